import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { globSync, isDynamicPattern } from "tinyglobby";
import { certain } from "../../base/certain.ts";
import { PRODUCTS } from "../../engines/registry.ts";

export const USUAL_SCHEMAS = ["db/structure.sql", "db/schema.sql", "db/schema.rb", "schema.sql"];

const MARKED = new RegExp(`(\\.(${PRODUCTS.flatMap(({ fileMarks }) => fileMarks).join("|")}))?\\.sql$`, "i");

/** The files that undo a migration, as golang-migrate, Diesel and Flyway name them. */
const UNDOES = /(^|[._-])down\.|^U\d[\d._]*__/;

const SQL_FORMAT = /^[^#\n]*\bschema_format\b[^#\n]*\bsql\b/m;

/** The absolute paths that a file, folder or glob gives for this product, in the order they are applied. */
export function schemaFiles(pattern: string, product: string, cwd: string): string[] {
  const path = resolve(cwd, pattern);
  const status = statSync(path, { throwIfNoEntry: false });
  if (status?.isDirectory()) return choose(globSync("**/*.sql", { cwd: path, absolute: true }), product);
  if (status === undefined && isDynamicPattern(pattern)) {
    return choose(globSync(pattern, { cwd, absolute: true, expandDirectories: false }), product);
  }
  return variants(path, product)
    .filter((variant) => existsSync(variant))
    .slice(0, 1);
}

export function usualSchemaFiles(product: string, cwd: string): string[] {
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
  return [...fileMarks.map((mark) => path.replace(/\.sql$/, `.${mark}.sql`)), path];
}

function choose(paths: readonly string[], product: string): string[] {
  const found = new Set(paths.filter((path) => !UNDOES.test(basename(path))));
  const plainPaths = new Set(Array.from(found, (path) => path.replace(MARKED, ".sql")));
  return [...plainPaths]
    .sort(new Intl.Collator("en", { numeric: true }).compare)
    .flatMap((path) => variants(path, product).find((variant) => found.has(variant)) ?? []);
}
