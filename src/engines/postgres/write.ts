import type { Column } from "../catalog.ts";
import { Sql } from "../cell.ts";
import type { Batch, Emptying, Insert } from "../engine.ts";
import { givenColumns, names, type Syntax, slices, valuesOf } from "../statements.ts";
import type { RawSequence } from "./catalog-query.ts";
import { copyField, quoteName, quoteText } from "./values.ts";

/** Below this, COPY's two round trips cost more than an INSERT that travels with other statements. */
const FEWEST_ROWS_TO_COPY = 200;
const ROWS_PER_INSERT = 1000;
const COPY_CHUNK_LENGTH = 64 * 1024;

/** Foreign keys are checked at the end of a statement, so one statement may hold a whole cycle. */
function together(statements: readonly string[]): string {
  if (statements.length === 1) return statements.join("");
  return `WITH ${statements.map((statement, index) => `part${index} AS (${statement})`).join(", ")} SELECT`;
}

export function emptyStatement(syntax: Syntax, { tables }: Emptying): string {
  return together(tables.map((table) => `DELETE FROM ${syntax.from(table)}`));
}

export function* insertStatements(syntax: Syntax, { batches, isCycle }: Insert): Generator<string> {
  if (isCycle) {
    yield together(batches.map((batch) => insertStatement(syntax, batch)));
    return;
  }
  for (const batch of batches) {
    for (const rows of slices(batch.rows, ROWS_PER_INSERT)) yield insertStatement(syntax, { ...batch, rows });
  }
}

function insertStatement(syntax: Syntax, batch: Batch): string {
  const columns = givenColumns(batch);
  const values = batch.rows.map((row) => valuesOf(syntax, batch, columns, row)).join(",");
  return `INSERT INTO ${syntax.table(batch.table)} (${names(syntax, columns)}) OVERRIDING SYSTEM VALUE VALUES ${values}`;
}

export interface Copy {
  readonly statement: string;
  readonly chunks: readonly Buffer[];
}

/** Undefined where INSERT serves better, or must: COPY takes no expression, and no default for just some rows. */
export function asCopy(syntax: Syntax, batch: Batch): Copy | undefined {
  if (batch.rows.length < FEWEST_ROWS_TO_COPY) return undefined;
  const columns = givenColumns(batch);
  const sources = columns.map((column) => batch.cells[column.index] ?? []);
  const chunks: Buffer[] = [];
  let chunk = "";
  for (const row of batch.rows) {
    for (let position = 0; position < sources.length; position++) {
      const cell = sources[position]?.[row];
      if (typeof cell !== "string" && (cell instanceof Sql || (cell === undefined && columns[position]?.hasDefault)))
        return undefined;
      chunk += copyField(cell) + (position === sources.length - 1 ? "\n" : "\t");
    }
    if (chunk.length >= COPY_CHUNK_LENGTH) {
      chunks.push(Buffer.from(chunk));
      chunk = "";
    }
  }
  chunks.push(Buffer.from(chunk));
  return { statement: `COPY ${syntax.table(batch.table)} (${names(syntax, columns)}) FROM STDIN`, chunks };
}

/**
 * Gives a row if the sequence is behind the column, and then moves it if the role may. It never moves back:
 * setval outlives a rollback, and rows that this role cannot see may hold later values.
 */
export function advanceStatement(from: string, column: Column, sequence: RawSequence): string {
  const name = quoteText(sequence.name);
  const [edge, isPast] = sequence.step.startsWith("-") ? ["min", "<"] : ["max", ">"];
  const last = sequence.mayRead ? `pg_sequence_last_value(${name})` : "NULL";
  return (
    `SELECT ${sequence.maySet ? `setval(${name}, edge::bigint)` : "1"}` +
    ` FROM (SELECT ${edge}(${quoteName(column.name)}) AS edge FROM ${from}` +
    ` WHERE ${quoteName(column.name)} BETWEEN ${sequence.min} AND ${sequence.max}) stored` +
    ` WHERE coalesce(edge ${isPast} ${last}, edge ${isPast}= ${sequence.start})`
  );
}
