import { existsSync, mkdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import type { DatabaseSync } from "node:sqlite";
import { cannotRun, messageOf } from "../../findings/error.ts";
import type { ConnectOptions } from "../connection/connection.ts";
import { IN_MEMORY, sqliteFile } from "./connect-url.ts";

export { IN_MEMORY, sqliteFile };

/** A missing file is an error unless `create` is set, so that a slip in its name does not leave an empty database. */
export async function openSqlite(
  url: string,
  options: ConnectOptions & { readonly create?: boolean },
): Promise<DatabaseSync> {
  const sqlite = loadSqlite();
  const file = sqliteFile(url, options.cwd);
  const isNew = file !== IN_MEMORY && !existsSync(file);
  if (isNew && !options.create) {
    throw cannotRun(`the SQLite database ${file} does not exist`, "Check the path, or give a schema to create it.");
  }
  let database: DatabaseSync | undefined;
  try {
    if (isNew) mkdirSync(dirname(file), { recursive: true });
    // Old schemas write strings in double quotes, and other drivers let them.
    database = new sqlite.DatabaseSync(file, { enableDoubleQuotedStringLiterals: true });
    proveDatabase(database);
    return database;
  } catch (error) {
    database?.close();
    throw cannotRun(`cannot open the SQLite database ${file}: ${messageOf(error)}`);
  }
}

const SQLITE_BUSY = 5;

/** Any file opens: only reading shows that it is no database. Waiting for a lock is left to whoever uses it. */
function proveDatabase(database: DatabaseSync): void {
  try {
    database.exec("PRAGMA schema_version");
  } catch (error) {
    if (Reflect.get(Object(error), "errcode") !== SQLITE_BUSY) throw error;
  }
}

/** Loads it synchronously, so that the only warning held back is Node's about this module being experimental. */
function loadSqlite(): typeof import("node:sqlite") {
  const { emitWarning } = process;
  process.emitWarning = () => {};
  try {
    // Under Jest, require is its own, and does not know this module.
    return process.getBuiltinModule?.("node:sqlite") ?? createRequire(import.meta.url)("node:sqlite");
  } catch {
    throw cannotRun(
      `SQLite needs Node 22.13 or later, and this is Node ${process.versions.node}`,
      "Use a newer Node, or the database embedded, which is PostgreSQL and runs on Node 20.",
    );
  } finally {
    process.emitWarning = emitWarning;
  }
}
