import { existsSync, statSync } from "node:fs";
import { basename, resolve } from "node:path";
import { globSync, isDynamicPattern } from "tinyglobby";
import type { Dialect } from "../../engines/dialect.ts";

export type Engine = Dialect | "mariadb";

export const USUAL_SCHEMAS = ["db/structure.sql", "db/schema.sql", "db/schema.rb", "schema.sql"];

/** The words that mark a file as one engine's, the best first. */
const MARKS: Readonly<Record<Engine, readonly string[]>> = {
  postgres: ["postgres", "postgresql"],
  mysql: ["mysql"],
  mariadb: ["mariadb", "mysql"],
  sqlite: ["sqlite", "sqlite3"],
};
const MARKED = new RegExp(`(\\.(${Object.values(MARKS).flat().join("|")}))?\\.sql$`, "i");

/** The files that undo a migration, as golang-migrate, Diesel and Flyway name them. */
const UNDOES = /(^|[._-])down\.|^U\d[\d._]*__/;

const NATURAL = new Intl.Collator("en", { numeric: true });

/** The absolute paths that a file, folder or glob gives for this engine, in the order they are applied. */
export function schemaFiles(pattern: string, engine: Engine, cwd: string): string[] {
  const path = resolve(cwd, pattern);
  const status = statSync(path, { throwIfNoEntry: false });
  if (status?.isDirectory()) return choose(globSync("**/*.sql", { cwd: path, absolute: true }), engine);
  if (status === undefined && isDynamicPattern(pattern)) {
    return choose(globSync(pattern, { cwd, absolute: true, expandDirectories: false }), engine);
  }
  return variants(path, engine)
    .filter((variant) => existsSync(variant))
    .slice(0, 1);
}

export function usualSchemaFiles(engine: Engine, cwd: string): string[] {
  return USUAL_SCHEMAS.flatMap((path) => schemaFiles(path, engine, cwd)).slice(0, 1);
}

function variants(path: string, engine: Engine): string[] {
  if (!path.endsWith(".sql")) return [path];
  return [...MARKS[engine].map((mark) => path.replace(/\.sql$/, `.${mark}.sql`)), path];
}

function choose(paths: readonly string[], engine: Engine): string[] {
  const found = new Set(paths.filter((path) => !UNDOES.test(basename(path))));
  const plainPaths = new Set(Array.from(found, (path) => path.replace(MARKED, ".sql")));
  return [...plainPaths]
    .sort(NATURAL.compare)
    .flatMap((path) => variants(path, engine).find((variant) => found.has(variant)) ?? []);
}
