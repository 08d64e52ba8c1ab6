import type { DatabaseSync } from "node:sqlite";
import { cannotRun, messageOf } from "../../findings/error.ts";
import type { ConnectOptions } from "../connection/connection.ts";
import type { Objection, ScriptSession, Statement } from "../script/script.ts";
import { splitScript } from "../script/splitter.ts";
import { openSqlite } from "./connect.ts";
import { SQLITE_SYNTAX } from "./script-syntax.ts";

const ANY_TABLE = "SELECT 1 FROM sqlite_schema WHERE type = 'table' AND name NOT GLOB 'sqlite_*'";
const STRUCTURE = "SELECT sql FROM sqlite_schema WHERE sql IS NOT NULL ORDER BY rowid";

/** `.schema` lists the tables that SQLite makes for itself and for virtual tables. */
const OWN_TABLE = /^CREATE TABLE sqlite_(sequence|stat\d)\b/i;
const SHADOW_TABLE = /^CREATE TABLE (IF NOT EXISTS )?['"](\w+)_\w+['"]/i;

export async function openSqliteScript(source: string | object, options: ConnectOptions): Promise<ScriptSession> {
  const isOurs = typeof source === "string";
  const database = isOurs ? await openSqlite(source, { ...options, create: true }) : (source as DatabaseSync);
  const [foreignKeys] = Object.values(database.prepare("PRAGMA foreign_keys").get() ?? {});
  const wasInTransaction = database.isTransaction;
  const resetSettings = async (): Promise<void> => {
    if (database.isTransaction && !wasInTransaction) database.exec("ROLLBACK");
    // As in sqlite3, which scripts are written for.
    database.exec("PRAGMA foreign_keys = OFF");
  };
  const close = async (): Promise<void> => {
    if (isOurs) database.close();
    else database.exec(`PRAGMA foreign_keys = ${Number(foreignKeys)}`);
  };
  try {
    const patience = Math.ceil(options.timeoutSeconds * 1000);
    if (isOurs) database.exec(`PRAGMA busy_timeout = ${patience}; PRAGMA synchronous = OFF`);
    await resetSettings();
    return {
      product: "sqlite",
      isMariaDb: false,
      hadTables: database.prepare(ANY_TABLE).get() !== undefined,
      split: (script) => splitScript(script, SQLITE_SYNTAX),
      run: async (statement) => run(database, statement),
      resetSettings,
      close,
    };
  } catch (error) {
    await close();
    throw cannotRun(`cannot read the database's tables: ${messageOf(error)}`);
  }
}

/** What `sqlite3 .schema` prints. */
export async function sqliteStructure(url: string, options: ConnectOptions): Promise<string> {
  const database = await openSqlite(url, options);
  try {
    return Array.from(database.prepare(STRUCTURE).all(), ({ sql }) => `${sql}\n;\n`).join("");
  } finally {
    database.close();
  }
}

function run(database: DatabaseSync, { sql }: Statement): Objection | undefined {
  if (OWN_TABLE.test(sql)) return undefined;
  try {
    database.exec(sql);
    return undefined;
  } catch (error) {
    const message = messageOf(error);
    if (SHADOW_TABLE.test(sql) && isShadowTable(database, sql)) return undefined;
    // SQLite names the token and not its place, so only a token that stands once can be pointed at.
    const [, token] = /^near "(.+)": syntax error/s.exec(message) ?? [];
    const isFound = token !== undefined && sql.includes(token) && sql.indexOf(token) === sql.lastIndexOf(token);
    return { isHarmless: false, message, offset: isFound ? sql.indexOf(token) : undefined };
  }
}

function isShadowTable(database: DatabaseSync, sql: string): boolean {
  const [, name = ""] = sql.split(/['"]/);
  return database.prepare("SELECT 1 FROM pragma_table_list WHERE type = 'shadow' AND name = ?").get(name) !== undefined;
}
