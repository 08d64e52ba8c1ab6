import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { type Files, ROOT } from "./bundle-folder.ts";

const OF_PGLITE = [
  ...["btree_gin", "btree_gist", "citext", "cube", "earthdistance", "fuzzystrmatch", "hstore", "intarray", "ltree"],
  ...["pg_stat_statements", "pg_trgm", "pgcrypto", "tablefunc", "unaccent", "uuid-ossp"],
];

export const EMBEDDED_EXTENSIONS = [
  ...OF_PGLITE.map((name) => `node_modules/@electric-sql/pglite/dist/${name}.tar.gz`),
  "node_modules/@electric-sql/pglite-pgvector/dist/vector.tar.gz",
];

/** What the embedded PostgreSQL starts from. Its script stops the clock, so it runs in a process of its own. */
export async function collectEmbeddedFiles(): Promise<{ files: Files; inputs: string[] }> {
  const { stdout } = await promisify(execFile)(process.execPath, [join(ROOT, "scripts/embedded-files.ts")]);
  return { files: new Map([["assets/embedded-files.br", readFileSync(stdout)]]), inputs: EMBEDDED_EXTENSIONS };
}
