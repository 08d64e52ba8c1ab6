import type pg from "pg";
import { UNKNOWN_DATABASE } from "../../model/catalog.ts";
import { type Objection, writesElsewhere } from "../script/script-session.ts";
import { isOneOf, tokenize } from "../script/tokens.ts";
import { POSTGRES_SYNTAX } from "./script-syntax.ts";

// A connection reaches one database. It can change another only through a foreign table or dblink.

export const MAKES_FOREIGN_TABLE = /\bFOREIGN\s+(TABLE|SCHEMA)\b/i;

/** The locks of a transaction show what it has written, also from inside a DO block, a function or a trigger. */
const WRITTEN_DATABASES = `
  SELECT (SELECT option_value FROM pg_catalog.pg_options_to_table(ftoptions || srvoptions)
    WHERE option_name IN ('dbname', 'database') LIMIT 1) AS name
  FROM pg_catalog.pg_locks JOIN pg_catalog.pg_foreign_table ON ftrelid = relation
    JOIN pg_catalog.pg_foreign_server server ON server.oid = ftserver
  WHERE pid = pg_catalog.pg_backend_pid() AND (mode = 'RowExclusiveLock' OR ($1 AND mode = 'AccessExclusiveLock'))`;

/** To be asked after a statement, while it can still be undone. */
export async function foreignWrite(
  client: pg.ClientBase,
  sql: string,
  mayWrite: (database: string) => boolean,
): Promise<Objection | undefined> {
  // CREATE and ALTER take the same lock as TRUNCATE, and change nothing on the other side.
  const mayTruncate = /^(TRUNCATE|DO\b.*\bTRUNCATE)\b/is.test(sql);
  const { rows } = await client.query<{ name: string | null }>(WRITTEN_DATABASES, [mayTruncate]);
  const database = rows.map(({ name }) => name ?? UNKNOWN_DATABASE).find((name) => !mayWrite(name));
  return database === undefined ? undefined : writesElsewhere(database);
}

/** dblink commits by itself, so a statement that calls it is judged by its text, before it runs. */
export function dblinkWrite(sql: string, mayWrite: (database: string) => boolean): Objection | undefined {
  if (!/^(SELECT|DO|WITH)\b/i.test(sql)) return undefined;
  const code = /^DO\b/i.test(sql) ? sql.replace(/\$\w*\$/g, "  ") : sql;
  if (!/\bdblink/i.test(code)) return undefined;
  if (!tokenize(code, POSTGRES_SYNTAX).some((token) => isOneOf(token, "DBLINK_EXEC"))) return undefined;
  if (/dbname\s*=\s*'\s*\|\|\s*current_database\(\)/i.test(sql)) return undefined;
  const database = /\bdbname\s*=\s*([^\s']+)/.exec(sql)?.[1] ?? UNKNOWN_DATABASE;
  return mayWrite(database) ? undefined : writesElsewhere(database);
}
