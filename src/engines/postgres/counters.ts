import type { Table } from "../../model/catalog.ts";
import type { CounterBehind, TakenId } from "../engine.ts";
import type { RawSequence } from "./catalog-rows.ts";
import type { PostgresTransaction } from "./transaction.ts";
import { quoteName, quoteText } from "./values.ts";

/** Moves sequences past the values that the tables hold. Resolves to those that the role may not move. */
export async function advanceCounters(
  { catalog, syntax, run }: PostgresTransaction,
  tables: readonly Table[],
): Promise<CounterBehind[]> {
  const counted = tables.flatMap((table) =>
    table.columns.flatMap((column) => {
      const sequence = catalog.sequences.get(column);
      return sequence && !table.lacks.includes("SELECT") ? [{ table, column, sequence }] : [];
    }),
  );
  const behind = await run(
    counted.map(({ table, column, sequence }) =>
      advanceStatement(sequence, quoteName(column.name), syntax.from(table)),
    ),
  );
  return counted
    .filter(({ sequence }, index) => !sequence.maySet && behind[index]?.length)
    .map(({ table, column, sequence }) => ({
      table,
      column,
      grant: `GRANT USAGE, UPDATE ON SEQUENCE ${sequence.name} TO ${catalog.role};`,
    }));
}

/** Moves sequences past values that are yet to be inserted, where the role may. */
export async function reserveIds({ catalog, run }: PostgresTransaction, ids: readonly TakenId[]): Promise<void> {
  await run(
    ids.flatMap(({ column, value }) => {
      const sequence = catalog.sequences.get(column);
      return sequence?.maySet ? [advanceStatement(sequence, "id", `(VALUES (${value})) taken (id)`)] : [];
    }),
  );
}

/**
 * Gives a row if the sequence is behind the column, and then moves it if the role may. It never moves back:
 * setval outlives a rollback, and rows that this role cannot see may hold later values.
 */
function advanceStatement(sequence: RawSequence, column: string, from: string): string {
  const name = quoteText(sequence.name);
  const [edge, isPast] = sequence.step.startsWith("-") ? ["min", "<"] : ["max", ">"];
  const last = sequence.mayRead ? `pg_sequence_last_value(${name})` : "NULL";
  return (
    `SELECT ${sequence.maySet ? `setval(${name}, edge::bigint)` : "1"}` +
    ` FROM (SELECT ${edge}(${column}) AS edge FROM ${from} WHERE ${column} BETWEEN ${sequence.min} AND ${sequence.max}) stored` +
    ` WHERE coalesce(edge ${isPast} ${last}, edge ${isPast}= ${sequence.start})`
  );
}
