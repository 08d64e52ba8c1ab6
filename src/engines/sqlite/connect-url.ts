import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { at, certain } from "../../base/certain.ts";
import { cannotRun } from "../../findings/error.ts";
import { anyOf, choiceOf, type KnownParameters, readParameters } from "../connection/parameters.ts";
import { decode, parseQuery } from "../connection/url.ts";

export const IN_MEMORY = ":memory:";

const PARAMETERS: KnownParameters = {
  read: ["mode"],
  ignored: anyOf(`
    \\w*timeout cache cachesize pool\\w* connectionlimit checksamethread uri schema charset foreignkeys fk journal(mode)?
    sync(hronous)? txlock pragma loc timeformat mutex locking(mode)? recursivetriggers deferforeignkeys autovacuum`),
  unsupported: { immutable: "Take it out: Fixload opens a database for writing." },
};

/** The absolute path that a SQLite URL names, or `:memory:`. */
export function sqliteFile(url: string, cwd: string): string {
  const parts = certain(/^(?:jdbc:)?([^:]+):(.*?)(?:\?([\w-]+=[^/]*))?$/s.exec(url) ?? undefined, "the URL's scheme");
  const [scheme, rest, query] = [at(parts, 1), at(parts, 2), parts[3]];
  const mode = readParameters(parseQuery(query), PARAMETERS)("mode") ?? "rw";
  const path = rest.replace(/^\/\//, "");
  if (path === "") throw cannotRun("the SQLite URL names no file", "Write sqlite:FILE, or sqlite for a new database.");
  if (choiceOf("mode", mode, ["rw", "rwc", "memory"]) === "memory" || /^\/?:memory:$/.test(path)) return IN_MEMORY;
  const folder = scheme === "file" && prismaResolvesPaths(cwd) ? join(cwd, "prisma") : cwd;
  const files = readingsOf(scheme, rest).map((reading) => resolve(folder, reading));
  return files.find((file) => existsSync(file)) ?? at(files, 0);
}

/** The paths that different clients would see in what follows the scheme, the likeliest first. */
function readingsOf(scheme: string, rest: string): string[] {
  const path = rest.replace(/^\/\//, "");
  // For SQLAlchemy and Django the third slash only ends an empty host. For most others it is the root.
  const isRelative = rest.startsWith("///") && (scheme.includes("+") || /^\/(\.\.?[\\/]|[a-z]:[\\/])/i.test(path));
  if (isRelative) return [path.slice(1)];
  // Rails decodes the path.
  return [path, decode(path), ...(rest.startsWith("///") ? [path.slice(1)] : [])];
}

/** A URL that a Prisma schema holds is relative to that schema. Since Prisma 7 it is in the project's configuration. */
function prismaResolvesPaths(cwd: string): boolean {
  const schema = join(cwd, "prisma/schema.prisma");
  return existsSync(schema) && /^\s*url\s*=/m.test(readFileSync(schema, "utf8"));
}
