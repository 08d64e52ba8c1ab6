import { Sql } from "../../model/cell.ts";
import type { Batch, Change, Insert } from "../engine.ts";
import type { Counted } from "../sql/send-in-turn.ts";
import { changeRows, givenColumns, names, type Syntax, slices, valuesOf } from "../sql/statements.ts";
import { copyField } from "./values.ts";

/** What COPY saves on a row. It pays for its two round trips only if there are enough. */
const SAVED_MILLISECONDS = 0.01;
const FEWEST_ROWS_TO_COPY = 200;
const ROWS_PER_INSERT = 1000;
const LONGEST_QUERY = 16 * 1024 * 1024;
const COPY_CHUNK_LENGTH = 64 * 1024;

/** Foreign keys are checked at the end of a statement, so one statement may hold a whole cycle. */
export function asOneStatement(statements: readonly string[]): string {
  if (statements.length === 1) return statements.join("");
  return `WITH ${statements.map((statement, index) => `part${index} AS (${statement})`).join(", ")} SELECT`;
}

export function isWorthCopying({ rows }: Batch, roundTripMilliseconds: number): boolean {
  return rows.length >= Math.max(FEWEST_ROWS_TO_COPY, (2 * roundTripMilliseconds) / SAVED_MILLISECONDS);
}

/** Small batches travel together as statements, and each large one as a COPY. */
export function* messagesOf(
  changes: readonly Change[],
  syntax: Syntax,
  mayCopy: (batch: Batch) => boolean,
): Generator<Counted<string[] | Copy>> {
  let message: string[] = [];
  let [length, count] = [0, 0];
  for (const change of changes) {
    const batch = change.kind === "insert" && change.batches.length === 1 ? change.batches[0] : undefined;
    const copy = batch && mayCopy(batch) ? asCopy(syntax, batch) : undefined;
    if (copy) {
      if (message.length > 0) yield { message, count };
      [message, length] = [[], 0];
      yield { message: copy, count: ++count };
      continue;
    }
    for (const statement of change.kind === "insert" ? insertStatements(syntax, change) : changeRows(syntax, change)) {
      if (length > LONGEST_QUERY) {
        yield { message, count };
        [message, length] = [[], 0];
      }
      message.push(statement);
      length += statement.length;
    }
    count++;
  }
  yield { message, count };
}

function* insertStatements(syntax: Syntax, { batches, isCycle }: Insert): Generator<string> {
  if (isCycle) {
    yield asOneStatement(batches.map((batch) => insertStatement(syntax, batch)));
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

/** Undefined where INSERT must serve: COPY takes no expression, and no default for just some rows. */
function asCopy(syntax: Syntax, batch: Batch): Copy | undefined {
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
