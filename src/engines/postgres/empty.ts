import type { Table } from "../../model/catalog.ts";
import type { Emptying, EmptyOptions } from "../engine.ts";
import { truncateWherePossible } from "./empty-by-truncate.ts";
import type { PostgresTransaction } from "./transaction.ts";
import { asOneStatement } from "./write.ts";

/** Resolves to the watched tables that changed. */
export async function emptyTables(
  transaction: PostgresTransaction,
  groups: readonly Emptying[],
  { watched }: EmptyOptions,
): Promise<Table[]> {
  const { syntax, run, idOf } = transaction;
  const truncated = await truncateWherePossible(
    transaction,
    groups.flatMap(({ tables }) => tables),
  );
  const deletes = groups
    .map(({ tables }) => tables.filter((table) => !truncated.has(table)))
    .filter((tables) => tables.length > 0)
    .map((tables) => asOneStatement(tables.map((table) => `DELETE FROM ${syntax.from(table)}`)));
  // The transaction's own statistics count what a cascade does to rows that the role cannot see.
  const counts = watched
    .map(idOf)
    .map((id) => `SELECT pg_stat_get_xact_tuples_deleted(${id}) + pg_stat_get_xact_tuples_updated(${id})`);
  const values = (await run([...counts, ...deletes, ...counts])).map((rows) => rows[0]?.[0]);
  return watched.filter((_, index) => values[index] !== values[counts.length + deletes.length + index]);
}
