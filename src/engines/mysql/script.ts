import type { Connection, Pool, RowDataPacket } from "mysql2/promise";
import { cannotRun, messageOf } from "../../findings/error.ts";
import type { ConnectOptions } from "../connection.ts";
import { type DumpCommand, type Objection, OTHER_DATABASE, type ScriptSession, type Statement } from "../script.ts";
import { splitScript } from "../script-splitter.ts";
import { connectMysql, mysqlAddress } from "./connect.ts";
import { MYSQL_SYNTAX } from "./script-syntax.ts";

const ABOUT_SERVER = `
  SELECT VERSION() AS version, COUNT(*) AS tables FROM information_schema.tables
  WHERE table_schema = DATABASE() AND table_type <> 'VIEW'`;

const SETTINGS = [
  "foreign_key_checks",
  "unique_checks",
  "sql_mode",
  "time_zone",
  "character_set_client",
  "character_set_results",
  "collation_connection",
];
const SAVE_SETTINGS = `SET ${SETTINGS.map((name) => `@fixload_${name} = @@${name}`).join(", ")}`;
const RESTORE_SETTINGS = `SET ${SETTINGS.map((name) => `${name} = @fixload_${name}`).join(", ")}`;
const FORGET_SETTINGS = `SET ${SETTINGS.map((name) => `@fixload_${name} = NULL`).join(", ")}`;

const ABOUT_DATABASES = /^(\/\*!\d+\s*)?(USE\b|(CREATE|DROP|ALTER)\s+(DATABASE|SCHEMA)\b)/i;
const ABOUT_REPLICATION = /^(\/\*!\d+\s*)?SET\s[^;]{0,60}\b(GTID_PURGED|SQL_LOG_BIN)\b/i;
const NAME = /`[^`]*`|'[^']*'|"[^"]*"|[\w.%-]+/.source;
const DEFINER = new RegExp(`(?<=^[^(']{0,200})\\bDEFINER\\s*=\\s*(${NAME})@(${NAME})`, "i");

export async function openMysqlScript(source: string | object, options: ConnectOptions): Promise<ScriptSession> {
  const { connection, close } = await connectionOf(source, options);
  try {
    const [[server]] = await connection.query<RowDataPacket[]>({ sql: ABOUT_SERVER, rowsAsArray: false });
    await connection.query(SAVE_SETTINGS);
    return {
      isMariaDb: /mariadb/i.test(server?.version),
      hadTables: Number(server?.tables) > 0,
      split: (script) => splitScript(script, MYSQL_SYNTAX),
      run: (statement) => run(connection, statement),
      resetSettings: async () => void (await connection.query(RESTORE_SETTINGS)),
      close: () => connection.query(FORGET_SETTINGS).then(close, close),
    };
  } catch (error) {
    await close();
    throw cannotRun(`cannot read the database's tables: ${messageOf(error)}`);
  }
}

/** Only options that the tools of MySQL and MariaDB share. Both use TLS where the server offers it. */
export function mysqlDumpCommand(url: string, options: ConnectOptions): DumpCommand {
  const { host, port, socketPath, user, password, database, tls } = mysqlAddress(url, options.env);
  const address = socketPath ? [`--socket=${socketPath}`] : ["--protocol=tcp", `--host=${host}`, `--port=${port}`];
  const files = { "ssl-ca": tls.caFile, "ssl-cert": tls.certificateFile, "ssl-key": tls.keyFile };
  // `loose` has a tool pass over an option that it does not know.
  const demand = {
    require: ["--loose-ssl-mode=REQUIRED", "--loose-ssl"],
    "verify-ca": ["--loose-ssl-mode=VERIFY_CA", "--loose-ssl-verify-server-cert"],
    "verify-full": ["--loose-ssl-mode=VERIFY_IDENTITY", "--loose-ssl-verify-server-cert"],
    disable: ["--loose-ssl-mode=DISABLED", "--loose-skip-ssl"],
    allow: [],
    prefer: [],
  }[tls.mode ?? "prefer"];
  return {
    programs: ["mysqldump", "mariadb-dump"],
    args: [
      "--no-defaults",
      ...address,
      `--user=${user}`,
      ...demand,
      ...Object.entries(files).flatMap(([name, file]) => (file ? [`--${name}=${file}`] : [])),
      ...["--no-data", "--routines", "--skip-lock-tables", "--no-tablespaces", "--loose-column-statistics=0"],
      ...["--default-character-set=utf8mb4", "--", database],
    ],
    env: { MYSQL_PWD: password },
  };
}

async function connectionOf(
  source: string | object,
  options: ConnectOptions,
): Promise<{ connection: Connection; close(): Promise<void> }> {
  if (typeof source === "string") {
    const connection = await connectMysql(source, options);
    return { connection, close: () => connection.end().catch(() => connection.destroy()) };
  }
  const own: Connection | Pool =
    "promise" in source && typeof source.promise === "function" ? source.promise() : source;
  if (!("getConnection" in own)) return { connection: own, close: async () => {} };
  const connection = await own.getConnection();
  return { connection, close: async () => connection.release() };
}

async function run(connection: Connection, { sql }: Statement): Promise<Objection | undefined> {
  if (ABOUT_DATABASES.test(sql)) return OTHER_DATABASE;
  if (ABOUT_REPLICATION.test(sql)) return undefined;
  try {
    // A trigger or view whose definer has no account here would be created, and then fail whenever it is used.
    await connection.query(sql.replace(DEFINER, (definer) => definer.replace(/./g, " ")));
    return undefined;
  } catch (error) {
    const message = messageOf(error);
    const [, near, line] = /near '(.*)' at line (\d+)$/s.exec(message) ?? [];
    if (near === undefined) return { isHarmless: false, message };
    const rest = near.replace(/\.\.\.$/, "");
    const [nearLine = ""] = rest.split("\n");
    // The line is where the parser stopped, which on MariaDB may be past the text that it quotes.
    const offset = sql.lastIndexOf(rest, sql.split("\n", Number(line)).join("\n").length);
    return {
      isHarmless: false,
      message: near === "" ? "syntax error at the end of the statement" : `syntax error near '${nearLine.trim()}'`,
      offset: offset < 0 ? undefined : offset,
    };
  }
}
