import type { Connection, RowDataPacket } from "mysql2/promise";
import { cannotRun, messageOf } from "../../findings/error.ts";
import type { ConnectOptions } from "../connection/connection.ts";
import {
  type DumpCommand,
  type Objection,
  OTHER_DATABASE,
  type ScriptSession,
  type Statement,
} from "../script/script.ts";
import { splitScript } from "../script/splitter.ts";
import { borrowConnection } from "./borrow.ts";
import { mysqlAddress } from "./connect.ts";
import { MYSQL_SYNTAX } from "./script-syntax.ts";
import { keeping, TEXT_SETTINGS } from "./settings.ts";

const ABOUT_SERVER = `
  SELECT VERSION() AS version, COUNT(*) AS tables FROM information_schema.tables
  WHERE table_schema = DATABASE() AND table_type <> 'VIEW'`;

const SETTINGS = keeping(["foreign_key_checks", "unique_checks", ...TEXT_SETTINGS]);

const ABOUT_DATABASES = /^(\/\*!\d+\s*)?(USE\b|(CREATE|DROP|ALTER)\s+(DATABASE|SCHEMA)\b)/i;
const ABOUT_REPLICATION = /^(\/\*!\d+\s*)?SET\s[^;]{0,60}\b(GTID_PURGED|SQL_LOG_BIN)\b/i;
const NAME = /`[^`]*`|'[^']*'|"[^"]*"|[\w.%-]+/.source;
const DEFINER = new RegExp(`(?<=^[^(']{0,200})\\bDEFINER\\s*=\\s*(${NAME})@(${NAME})`, "i");

export async function openMysqlScript(source: string | object, options: ConnectOptions): Promise<ScriptSession> {
  const { driver: connection, release } = await borrowConnection(source, options);
  try {
    const [[server]] = await connection.query<RowDataPacket[]>({ sql: ABOUT_SERVER, rowsAsArray: false });
    await connection.query(SETTINGS.save);
    const isMariaDb = /mariadb/i.test(server?.version);
    return {
      product: isMariaDb ? "mariadb" : "mysql",
      isMariaDb,
      hadTables: Number(server?.tables) > 0,
      split: (script) => splitScript(script, MYSQL_SYNTAX),
      run: (statement) => run(connection, statement),
      resetSettings: async () => void (await connection.query(SETTINGS.restore)),
      close: () => connection.query(SETTINGS.forget).then(release, release),
    };
  } catch (error) {
    await release();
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
