import { connectMysql } from "../../src/engines/mysql/connect.ts";
import { connectPostgres } from "../../src/engines/postgres/connect.ts";
import { dialectOfUrl } from "../../src/engines/registry.ts";
import { openSqlite } from "../../src/engines/sqlite/connect.ts";
import { CONNECT } from "./servers-process.ts";

export type TextRows = (string | null)[][];

/** Runs statements on a new connection, in UTC, and gives the rows of all of them as the database writes them. */
export function queryAsText(url: string, sql: string): Promise<TextRows> {
  return { postgres, mysql, sqlite }[dialectOfUrl(url) ?? "sqlite"](url, sql);
}

async function postgres(url: string, text: string): Promise<TextRows> {
  const client = await connectPostgres(url, CONNECT);
  try {
    const types = { getTypeParser: () => (cell: string) => cell };
    return [await client.query({ text, rowMode: "array", types })].flat().flatMap((result) => result.rows);
  } finally {
    await client.end();
  }
}

async function mysql(url: string, sql: string): Promise<TextRows> {
  const connection = await connectMysql(url, CONNECT);
  try {
    const [results] = await connection.query({
      sql: `SET time_zone = '+00:00'; DO 0; ${sql}`.replace(/[\s;]+$/, ""),
      rowsAsArray: true,
      typeCast: (field) => field.string("utf8"),
    });
    return (results as unknown[]).filter(Array.isArray).flat();
  } finally {
    connection.destroy();
  }
}

async function sqlite(url: string, sql: string): Promise<TextRows> {
  const database = await openSqlite(url, CONNECT);
  const asText = (cell: unknown) => (cell instanceof Uint8Array ? Buffer.from(cell).toString() : String(cell));
  try {
    database.exec("PRAGMA busy_timeout = 10000; PRAGMA foreign_keys = OFF");
    const rows: TextRows = [];
    for (let rest = sql; /[^\s;]/.test(rest); ) {
      const statement = database.prepare(rest, { readBigInts: true, returnArrays: true });
      rest = rest.slice(statement.sourceSQL.length);
      const found = statement.all() as unknown as unknown[][];
      for (const row of found) rows.push(row.map((cell) => (cell === null ? null : asText(cell))));
    }
    return rows;
  } finally {
    database.close();
  }
}
