import type { Connection, RowDataPacket } from "mysql2/promise";
import { cannotRun, messageOf } from "../../findings/error.ts";
import { ABOUT_DATABASE, type Objection, type ScriptOptions, type ScriptSession } from "../script/script-session.ts";
import { splitScript } from "../script/splitter.ts";
import { borrowConnection } from "./borrow.ts";
import { cancelStatement } from "./cancel.ts";
import { Containment, preparedExpressionIn, withReplacements, writtenOffset } from "./script-containment.ts";
import { MYSQL_SYNTAX } from "./script-syntax.ts";
import { keeping, TEXT_SETTINGS } from "./settings.ts";

const ABOUT_SERVER = `
  SELECT VERSION(), DATABASE(), COUNT(*) FROM information_schema.tables
  WHERE table_schema = DATABASE() AND table_type <> 'VIEW'`;

const SETTINGS = keeping(["foreign_key_checks", "unique_checks", "autocommit", ...TEXT_SETTINGS]);

const ABOUT_REPLICATION = /^(\/\*!\d+\s*)?SET\s[^;]{0,60}\b(GTID_PURGED|SQL_LOG_BIN)\b/i;
const NAME = /`[^`]*`|'[^']*'|"[^"]*"|[\w.%-]+/.source;
const DEFINER = new RegExp(`(?<=^[^(']{0,200})\\bDEFINER\\s*=\\s*(${NAME})@(${NAME})`, "i");
const STATUS_IN_TRANSACTION = 1;

export async function openMysqlScript(source: string | object, options: ScriptOptions): Promise<ScriptSession> {
  const { driver: connection, release } = await borrowConnection(source, options);
  try {
    const [[version, database, tables] = []] = await select(connection, ABOUT_SERVER);
    if (!database) throw new Error("the connection has no database");
    const databases = (await select(connection, "SELECT schema_name FROM information_schema.schemata")).flat();
    const containment = new Containment(database, databases.map(String), options.mayWrite ?? (() => false));
    const [status] = await connection.query(SETTINGS.save);
    const isUsersTransaction = "serverStatus" in status && (status.serverStatus & STATUS_IN_TRANSACTION) !== 0;
    const isMariaDb = /mariadb/i.test(String(version));
    return {
      product: isMariaDb ? "mariadb" : "mysql",
      isMariaDb,
      hadTables: Number(tables) > 0,
      split: (script) => splitScript(script, MYSQL_SYNTAX),
      review(statements) {
        for (const { sql } of statements) containment.learnNames(sql);
        for (const statement of statements) {
          const { refusal } = containment.judge(statement.sql);
          if (refusal) return [statement, refusal];
        }
        return undefined;
      },
      // Every CREATE and ALTER commits, so a transaction around a file would end at once.
      begin: async () => {},
      run: ({ sql }) => run(connection, containment, sql),
      commit: async () => (isUsersTransaction ? undefined : run(connection, containment, "COMMIT")),
      async resetSettings() {
        if (!isUsersTransaction) await connection.query("ROLLBACK");
        await connection.query(SETTINGS.restore);
      },
      cancel: () =>
        cancelStatement(connection.threadId, { ...options, url: typeof source === "string" ? source : undefined }),
      close: () => connection.query(SETTINGS.forget).then(release, release),
    };
  } catch (error) {
    await release();
    throw cannotRun(`cannot read the database's tables: ${messageOf(error)}`);
  }
}

async function select(connection: Connection, sql: string): Promise<(string | null)[][]> {
  const [rows] = await connection.query<RowDataPacket[][]>({
    sql,
    rowsAsArray: true,
    typeCast: (field) => field.string("utf8"),
  });
  return rows as unknown as (string | null)[][];
}

async function run(connection: Connection, containment: Containment, written: string): Promise<Objection | undefined> {
  if (ABOUT_REPLICATION.test(written)) return undefined;
  containment.learnNames(written);
  const { replacements, leavesOut, refusal } = containment.judge(written);
  if (refusal) return refusal;
  // A trigger or view whose definer has no account here would be created, and then fail whenever it is used.
  const sql = withReplacements(written, replacements).replace(DEFINER, (definer) => definer.replace(/./g, " "));
  try {
    const expression = preparedExpressionIn(sql);
    if (expression) return await prepare(connection, containment, sql, expression);
    await connection.query(sql);
    return leavesOut ? ABOUT_DATABASE : undefined;
  } catch (error) {
    const { message, offset } = describe(messageOf(error), sql);
    return { isHarmless: false, message, offset: offset && writtenOffset(offset, replacements) };
  }
}

/** Has the server work out the text of the statement to prepare, and contains that text like any other. */
async function prepare(
  connection: Connection,
  containment: Containment,
  sql: string,
  { start, end }: { readonly start: number; readonly end: number },
): Promise<Objection | undefined> {
  const [[text] = []] = await select(
    connection,
    `SELECT CAST(CONVERT((${sql.slice(start, end)}) USING utf8mb4) AS BINARY)`,
  );
  if (!text) return { isHarmless: false, message: "the statement to prepare is empty or NULL" };
  const { replacements, leavesOut, refusal } = containment.judge(text);
  if (refusal) return { ...refusal, offset: undefined };
  const hex = Buffer.from(withReplacements(text, replacements)).toString("hex");
  await connection.query(`SET @fixload_statement = CONVERT(X'${hex}' USING utf8mb4)`);
  await connection.query(withReplacements(sql, [{ start, end, text: "@fixload_statement" }]));
  return leavesOut ? ABOUT_DATABASE : undefined;
}

/** Shortens the server's message for a syntax error, and finds its place in the statement. */
function describe(message: string, sql: string): Pick<Objection, "message" | "offset"> {
  const [, near, line] = /near '(.*)' at line (\d+)$/s.exec(message) ?? [];
  if (near === undefined) return { message };
  if (near === "") return { message: "syntax error at the end of the statement" };
  const rest = near.replace(/\.\.\.$/, "");
  // The line is where the parser stopped, which on MariaDB may be past the text that it quotes.
  const offset = sql.lastIndexOf(rest, sql.split("\n", Number(line)).join("\n").length);
  return {
    message: `syntax error near '${rest.replace(/\n.*/s, "").trim()}'`,
    offset: offset < 0 ? undefined : offset,
  };
}
