import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isMarkedByTool, optsOutOfTransaction } from "./directives.ts";
import { isFlywayFile } from "./flyway.ts";

/** How a file is run. */
export interface Manner {
  readonly isTransaction: boolean;
  /** What it sets, such as a search path, still holds in the next migration. */
  readonly keepsSettings: boolean;
}

/** As the engine's command-line client runs a file. */
export const PLAIN: Manner = { isTransaction: false, keepsSettings: false };

const DUMP =
  /^(--|\/\*M?!.*\n--) (PostgreSQL database dump|(MySQL|MariaDB) dump)|set_config\('search_path', '', false\)/m;

export function mannerOf(path: string, text: string): Manner {
  const isFlyway = isFlywayFile(path);
  if (!isFlyway && !hasVersion(path) && !isMarkedByTool(path, text)) return PLAIN;
  const isDump = DUMP.test(text);
  return {
    // A transaction holds a lock on each table that it makes, and a dump may make more than the server has room for.
    isTransaction: !isDump && !optsOutOfTransaction(path, text) && !optsOutBeside(path),
    // Flyway puts its connection back as it was before each migration.
    keepsSettings: !isDump && !isFlyway,
  };
}

/** Prisma, Diesel and Hasura have the version in the name of a folder. */
function hasVersion(path: string): boolean {
  return /^\d/.test(basename(/^(migration|up)\.sql$/.test(basename(path)) ? dirname(path) : path));
}

/** Flyway and Diesel keep that in a file of settings. */
function optsOutBeside(path: string): boolean {
  return [`${path}.conf`, join(dirname(path), "metadata.toml")].some(
    (file) =>
      existsSync(file) && /^(executeInTransaction|run_in_transaction)\s*=\s*false/m.test(readFileSync(file, "utf8")),
  );
}
