import type { DatabaseSync } from "node:sqlite";
import { at } from "../../base/certain.ts";
import { cannotRun, messageOf } from "../../findings/error.ts";
import type { ConnectOptions } from "../connection/connection.ts";
import { type Objection, type ScriptOptions, type ScriptSession, writesElsewhere } from "../script/script-session.ts";
import { splitScript } from "../script/splitter.ts";
import { openSqlite } from "./connect.ts";
import { Attachments } from "./script-attach.ts";
import { SQLITE_SYNTAX } from "./script-syntax.ts";

const ANY_TABLE = "SELECT 1 FROM sqlite_schema WHERE type = 'table' AND name NOT GLOB 'sqlite_*'";
const STRUCTURE = "SELECT sql FROM sqlite_schema WHERE sql IS NOT NULL ORDER BY rowid";

/** `.schema` lists the tables that SQLite makes for itself and for virtual tables. */
const OWN_TABLE = /^CREATE TABLE sqlite_(sequence|stat\d)\b/i;
const SHADOW_TABLE = /^CREATE TABLE (IF NOT EXISTS )?['"](\w+)_\w+['"]/i;

const NEEDS_NO_TRANSACTION = /(within|inside) a transaction/;

export async function openSqliteScript(source: string | object, options: ScriptOptions): Promise<ScriptSession> {
  const isOurs = typeof source === "string";
  const database = isOurs ? await openSqlite(source, { ...options, create: true }) : (source as DatabaseSync);
  const [foreignKeys] = Object.values(database.prepare("PRAGMA foreign_keys").get() ?? {});
  const isUsersTransaction = isInTransaction(database);
  const attachments = new Attachments(database, options);
  /** Whether the open transaction is the one that Fixload put around a file. */
  let isWrapped = false;
  const end = (sql: "COMMIT" | "ROLLBACK"): Objection | undefined => {
    isWrapped = false;
    return !isUsersTransaction && isInTransaction(database) ? run(database, attachments, sql) : undefined;
  };
  const resetSettings = async (): Promise<void> => {
    end("ROLLBACK");
    // As in sqlite3, which scripts are written for.
    database.exec("PRAGMA foreign_keys = OFF");
  };
  const close = async (): Promise<void> => {
    if (isOurs) return database.close();
    if (!isUsersTransaction) attachments.detachAll();
    database.exec(`PRAGMA foreign_keys = ${Number(foreignKeys)}`);
  };
  try {
    const patience = Math.ceil(options.timeoutSeconds * 1000);
    if (isOurs) database.exec(`PRAGMA busy_timeout = ${patience}; PRAGMA synchronous = OFF`);
    await resetSettings();
    return {
      product: "sqlite",
      hadTables: database.prepare(ANY_TABLE).get() !== undefined,
      split: (script) => splitScript(script, SQLITE_SYNTAX),
      async begin(wantsTransaction) {
        isWrapped = wantsTransaction && !isUsersTransaction;
        if (isWrapped) database.exec("BEGIN");
      },
      async run({ sql }) {
        const objection = run(database, attachments, sql);
        if (!isWrapped || !objection || !NEEDS_NO_TRANSACTION.test(objection.message)) return objection;
        return end("COMMIT") ?? run(database, attachments, sql);
      },
      commit: async () => end("COMMIT"),
      resetSettings,
      close,
    };
  } catch (error) {
    await close();
    throw cannotRun(`cannot read the database's tables: ${messageOf(error)}`);
  }
}

/** Node says so only since 22.16. Before that, a transaction shows by refusing another. */
function isInTransaction(database: DatabaseSync): boolean {
  if (database.isTransaction !== undefined) return database.isTransaction;
  try {
    database.exec("BEGIN; COMMIT");
    return false;
  } catch {
    return true;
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

function run(database: DatabaseSync, attachments: Attachments, sql: string): Objection | undefined {
  if (OWN_TABLE.test(sql)) return undefined;
  try {
    if (!attachments.attach(sql)) database.exec(sql);
    return undefined;
  } catch (error) {
    const message = messageOf(error);
    const otherFile = message.includes("readonly database") ? attachments.readOnlyFileIn(sql) : undefined;
    if (otherFile !== undefined) return writesElsewhere(otherFile);
    if (SHADOW_TABLE.test(sql) && isShadowTable(database, sql)) return undefined;
    // SQLite names the token and not its place, so only a token that stands once can be pointed at.
    const [, token] = /^near "(.+)": syntax error/s.exec(message) ?? [];
    const isFound = token !== undefined && sql.includes(token) && sql.indexOf(token) === sql.lastIndexOf(token);
    return { isHarmless: false, message, offset: isFound ? sql.indexOf(token) : undefined };
  }
}

function isShadowTable(database: DatabaseSync, sql: string): boolean {
  const name = at(sql.split(/['"]/), 1);
  return database.prepare("SELECT 1 FROM pragma_table_list WHERE type = 'shadow' AND name = ?").get(name) !== undefined;
}
