import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, normalize, resolve, sep } from "node:path";
import { globSync, isDynamicPattern } from "tinyglobby";
import { certain } from "../../base/certain.ts";
import { PRODUCTS } from "../../engines/registry.ts";
import { withForwardSlashes } from "../../formats/paths.ts";
import { railsRoots } from "../../rails/roots.ts";

export const USUAL_SCHEMAS = ["db/structure.sql", "db/schema.sql", "db/schema.rb", "schema.sql"];

const MARKS = PRODUCTS.flatMap(({ fileMarks }) => fileMarks).join("|");
/** Pop, Buffalo's migration tool, has the mark before `.up.sql`, and one more engine. */
const MARKED = new RegExp(`\\.(${MARKS})(?=\\.sql$)|\\.(${MARKS}|cockroach)(?=(\\.autocommit)?\\.up\\.sql$)`, "i");
const ENDING = /((\.autocommit)?\.up)?\.sql$/;

/** The files that undo a migration, as golang-migrate, Diesel, Postgrator, yoyo and Flyway name them. */
const UNDOES = /(^|[._-])down\.|\.(undo|rollback)\.|^U\d[\d._]*__/;

/** Some applications keep their schema out of the repository, and an example of it in. */
const EXAMPLE_SCHEMAS = ["db/schema.rb.example", "db/schema.rb.sample"];

const SQL_FORMAT = /^[^#\n]*\bschema_format\b[^#\n]*\bsql\b/m;

/** The absolute paths that a file, folder or glob gives for this product, in the order they are applied. */
export function schemaFiles(pattern: string, product: string, cwd: string): string[] {
  const path = resolve(cwd, pattern);
  const status = statSync(path, { throwIfNoEntry: false });
  if (status?.isDirectory()) return choose(globSync("**/*.sql", { cwd: path, absolute: true }), product);
  const glob = withForwardSlashes(pattern, sep);
  if (status === undefined && isDynamicPattern(glob)) {
    return choose(globSync(glob, { cwd, absolute: true, expandDirectories: false }), product);
  }
  return variants(path, product)
    .filter((variant) => existsSync(variant))
    .slice(0, 1);
}

/** The one file that is the schema where none is named. A Rails engine has it in its dummy application. */
export function usualSchemaFiles(product: string, cwd: string): string[] {
  const roots = railsRoots(cwd);
  const usual = [cwd, ...roots.slice(1)].flatMap((root) => usualSchemaIn(root, product));
  const examples = roots.flatMap((root) => EXAMPLE_SCHEMAS.flatMap((path) => schemaFiles(path, product, root)));
  return [...usual, ...examples].slice(0, 1);
}

function usualSchemaIn(cwd: string, product: string): string[] {
  const found = USUAL_SCHEMAS.flatMap((path) => schemaFiles(path, product, cwd));
  const ruby = found.find((path) => path.endsWith(".rb"));
  return ruby !== undefined && found[0] !== ruby && railsLoadsRuby(cwd) ? [ruby] : found.slice(0, 1);
}

/** An application that went back to schema.rb often keeps its stale structure.sql. */
function railsLoadsRuby(cwd: string): boolean {
  if (!existsSync(resolve(cwd, "config/application.rb"))) return false;
  const configuration = globSync("config/**/*.{rb,yml}", { cwd, absolute: true });
  return !configuration.some((path) => SQL_FORMAT.test(readFileSync(path, "utf8")));
}

function variants(path: string, product: string): string[] {
  if (!path.endsWith(".sql")) return [path];
  const { fileMarks } = certain(
    PRODUCTS.find(({ name }) => name === product),
    `the product ${product}`,
  );
  return [
    ...fileMarks.flatMap((mark) => [path.replace(/\.sql$/, `.${mark}$&`), path.replace(ENDING, `.${mark}$&`)]),
    path,
  ];
}

function choose(paths: readonly string[], product: string): string[] {
  const found = new Set(paths.filter((path) => !UNDOES.test(basename(path))).map(normalize));
  const plainPaths = new Set(Array.from(found, (path) => path.replace(MARKED, "")));
  return [...plainPaths]
    .sort(new Intl.Collator("en", { numeric: true }).compare)
    .flatMap((path) => variants(path, product).find((variant) => found.has(variant)) ?? []);
}
