import type { Adapter } from "../adapters/adapter.ts";
import { ADAPTERS } from "../adapters/adapters.ts";
import type { Schema, Table } from "../schema.ts";
import { QUOTED_TEXT } from "./portable-sql.ts";

/** The adapter that a schema was dumped from, by the most marks. Undefined if it has none, as is usual for SQLite. */
export function originOfSchema({ words, tables }: Schema, target: Adapter): Adapter | undefined {
  const marked = [...words.map(originOfWord), ...tables.flatMap(sqlIn).map((sql) => originOfSql(sql, target))];
  const counts = new Map<Adapter, number>();
  for (const adapter of marked) if (adapter) counts.set(adapter, (counts.get(adapter) ?? 0) + 1);
  return [...counts].sort((one, other) => other[1] - one[1])[0]?.[0];
}

/** The adapter whose own syntax a piece of SQL has, if any. Syntax that the target takes too shows nothing. */
export function originOfSql(sql: string, { marks: { borrowedSql } }: Adapter): Adapter | undefined {
  const code = sql.replace(QUOTED_TEXT, "''");
  const telling = borrowedSql ? code.replace(borrowedSql, "") : code;
  return ADAPTERS.find(({ marks }) => marks.sql.test(telling));
}

function originOfWord(word: string): Adapter | undefined {
  // Applications give every engine a `uuid` type of their own.
  if (word === "uuid") return undefined;
  return ADAPTERS.find(({ marks, ownTypes }) => marks.words.includes(word) || ownTypes.has(word));
}

function sqlIn({ columns, indexes, checks, options }: Table): string[] {
  return [
    options,
    ...columns.flatMap((column) => [
      column.generated?.sql,
      column.default && "sql" in column.default ? column.default.sql : undefined,
    ]),
    ...indexes.flatMap(({ expression, where }) => [expression, where]),
    ...checks.map(({ sql }) => sql),
  ].filter((sql) => sql !== undefined);
}
