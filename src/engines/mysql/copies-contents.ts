import type { Connection, RowDataPacket } from "mysql2/promise";
import { at, certain } from "../../base/certain.ts";
import { groupBy } from "../../base/group-by.ts";
import { codeOf } from "../../findings/error.ts";
import { mayNotCopy } from "../copier.ts";
import { quoteName, quoteText } from "./values.ts";

/**
 * The mark is a procedure of this name, whose comment is the name of its database. MySQL has no comments on databases,
 * and a table or a view would be met by every tool that lists tables.
 */
export const MARK = "fixload_copy";

/** Whatever the original holds goes in as it is, an id of 0 and a zero date included. */
const WHILE_COPYING = "SET foreign_key_checks = 0, sql_mode = 'NO_AUTO_VALUE_ON_ZERO', time_zone = '+00:00'";
/** Reading in this way takes no locks on the original's rows. */
const WITHOUT_LOCKS = "SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED";
/** The rows of such a table are kept somewhere else, where an insert would double them. */
const STORED_ELSEWHERE = /^(MRG_MyISAM|FEDERATED|CONNECT|SPIDER)$/i;
const DEFINER = /\bDEFINER=(`(?:[^`]|``)*`|"[^"]*")(@(`(?:[^`]|``)*`|"[^"]*"))?/;
const NAME = /`(?:[^`]|``)+`|[\p{L}\p{N}_$]+/u.source;
const TEXT_OR_QUALIFIED_NAME = new RegExp(`'(?:[^'\\\\]|\\\\.|'')*'|(${NAME})\\.(?=(${NAME}))|${NAME}`, "gsu");

export async function rowsOf(connection: Connection, sql: string): Promise<RowDataPacket[]> {
  return (await connection.query<RowDataPacket[]>(sql))[0];
}

interface Definition {
  readonly sql: string;
  /** A routine or a trigger keeps the mode that it was made in. */
  readonly mode?: string;
}

/** MySQL has no templates. This makes every object of one database again in another, which is empty. */
export async function copyContents(connection: Connection, from: string, to: string): Promise<void> {
  await connection.query(`${WHILE_COPYING}; ${WITHOUT_LOCKS}; USE ${quoteName(from)}`);
  const objects = await listObjects(connection);
  const names = new Set(objects.map(({ name }) => name));
  const definitions = new Map<string, Definition[]>();
  for (const [kind, ofKind] of groupBy(objects, (object) => object.kind)) {
    definitions.set(kind, []);
    for (const { name } of ofKind) {
      const { sql, mode } = await definitionOf(connection, kind, name, from);
      definitions.get(kind)?.push({ sql: requalified(sql, from, to, names), mode });
    }
  }
  const ofKinds = (...kinds: string[]): Definition[] => kinds.flatMap((kind) => definitions.get(kind) ?? []);
  const statements = [
    ...ofKinds("SEQUENCE", "TABLE").map(({ sql }) => sql),
    ...(await statementsForRows(connection, objects, from)),
  ];
  await connection.query([`USE ${quoteName(to)}`, ...statements].join(";\n"));
  for (const routine of ofKinds("FUNCTION", "PROCEDURE", "PACKAGE", "PACKAGE BODY")) await create(connection, routine);
  await createViews(connection, ofKinds("VIEW"));
  // Triggers come after the rows, or they would fire.
  for (const trigger of ofKinds("TRIGGER")) await create(connection, trigger);
  await connection.query(WHILE_COPYING);
}

function listObjects(connection: Connection): Promise<RowDataPacket[]> {
  const kind = "CASE WHEN table_type IN ('VIEW', 'SEQUENCE') THEN CAST(table_type AS CHAR) ELSE 'TABLE' END";
  const queries = [
    `SELECT table_name AS name, ${kind} AS kind, engine AS engine FROM information_schema.tables
     WHERE table_schema = DATABASE() AND table_type <> 'TEMPORARY'`,
    `SELECT routine_name AS name, routine_type AS kind FROM information_schema.routines
     WHERE routine_schema = DATABASE() AND routine_name <> '${MARK}'`,
    `SELECT trigger_name AS name, 'TRIGGER' AS kind FROM information_schema.triggers
     WHERE trigger_schema = DATABASE() ORDER BY action_order`,
  ];
  return connection.query<RowDataPacket[][]>(queries.join(";")).then(([results]) => results.flat());
}

async function definitionOf(connection: Connection, kind: string, name: string, from: string): Promise<Definition> {
  const row = at(await rowsOf(connection, `SHOW CREATE ${kind} ${quoteName(name)}`), 0);
  const [, sql] = Object.entries(row).find(([column]) => /^(Create |SQL Original)/.test(column)) ?? [];
  if (typeof sql === "string") {
    // Only an administrator may name another account as the definer.
    return { sql: kind === "TABLE" ? sql : sql.replace(DEFINER, ""), mode: row.sql_mode };
  }
  throw mayNotCopy(
    `the ${kind.toLowerCase()} ${name} is another account's, and its text is hidden, so ${from} cannot be copied`,
    "GRANT SHOW_ROUTINE ON *.* (MySQL 8) or GRANT SELECT ON mysql.proc (MariaDB) to this account",
  );
}

/** A trigger or a default that names the original's own table would otherwise go on reaching into the original. */
function requalified(sql: string, from: string, to: string, objects: ReadonlySet<string>): string {
  const bare = (name: string): string => name.replace(/^`|`$/g, "").replaceAll("``", "`");
  return sql.replace(TEXT_OR_QUALIFIED_NAME, (whole, qualifier?: string, name?: string) =>
    qualifier && name && bare(qualifier) === from && objects.has(bare(name)) ? `${quoteName(to)}.` : whole,
  );
}

async function statementsForRows(connection: Connection, objects: RowDataPacket[], from: string): Promise<string[]> {
  const columns = await rowsOf(
    connection,
    `SELECT table_name AS owner, column_name AS name FROM information_schema.columns
     WHERE table_schema = DATABASE() AND COALESCE(generation_expression, '') = '' ORDER BY ordinal_position`,
  );
  const columnsOf = groupBy(columns, ({ owner }) => owner);
  // A sequence of MariaDB is a table whose one row is its state.
  const stored = objects.filter(({ kind, engine }) => /TABLE|SEQUENCE/.test(kind) && !STORED_ELSEWHERE.test(engine));
  const inserts = stored.map(({ name }) => {
    const list = certain(columnsOf.get(name), `the columns of ${name}`)
      .map((column) => quoteName(column.name))
      .join(", ");
    return `INSERT INTO ${quoteName(name)} (${list}) SELECT ${list} FROM ${quoteName(from)}.${quoteName(name)}`;
  });
  return ["START TRANSACTION", ...inserts, "COMMIT"];
}

async function create(connection: Connection, { sql, mode }: Definition): Promise<void> {
  if (mode !== undefined) await connection.query(`SET sql_mode = ${quoteText(mode)}`);
  await connection.query(sql);
}

/** A view may read other views, so those that miss one are tried again while any succeeds. */
async function createViews(connection: Connection, views: readonly Definition[]): Promise<void> {
  await connection.query(WHILE_COPYING);
  const failures = new Map<Definition, unknown>();
  for (const view of views) {
    await create(connection, view).catch((error) => {
      if (codeOf(error) !== "ER_NO_SUCH_TABLE") throw error;
      failures.set(view, error);
    });
  }
  if (failures.size === 0) return;
  if (failures.size === views.length) throw at([...failures.values()], 0);
  await createViews(connection, [...failures.keys()]);
}
