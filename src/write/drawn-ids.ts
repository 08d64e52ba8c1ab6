import type { TakenId } from "../engines/engine.ts";
import type { Column, Counter } from "../model/catalog.ts";
import type { Cell } from "../model/cell.ts";
import { type RowNumber, rowNumber } from "../model/row-number.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import type { Overlay } from "./overlay.ts";
import type { Scope } from "./scope.ts";
import type { Transaction } from "./transact.ts";

/** Rows that leave a column to its counter. */
interface Draw {
  readonly tableRows: TableRows;
  readonly column: Column;
  readonly counter: Counter;
  readonly rows: readonly RowNumber[];
}

/**
 * Numbers rows here rather than in the database: they get the same ids on every load, never one that another row of
 * the file has, and no sequence moves in a run that is rolled back.
 */
export async function drawIds(transaction: Transaction, scope: Scope, overlay: Overlay): Promise<void> {
  const { written, emptied, occupied } = scope;
  const isLeftToCounter = counterKnowsBest(transaction, written);
  const draws = written.flatMap(findDraws).filter((draw) => !isLeftToCounter(draw));
  const staying = draws.filter(({ tableRows: { table } }) => occupied.has(table) && !emptied.has(table));
  const largest = await transaction.engine.largest(
    staying.map(({ tableRows, column }) => ({ table: tableRows.table, column })),
  );
  const largestOf = new Map(staying.map((draw, index) => [draw, largest[index]]));
  for (const draw of draws) numberRows(draw, largestOf.get(draw), overlay);
}

function findDraws(tableRows: TableRows): Draw[] {
  return tableRows.table.columns.flatMap((column) => {
    if (column.counter === undefined) return [];
    const cells = tableRows.cells[column.index] ?? [];
    const gaps: RowNumber[] = [];
    for (let row = 0, { count } = tableRows; row < count; row++)
      if (cells[row] === undefined || (cells[row] === null && !column.isNullable)) gaps.push(rowNumber(row));
    const rows = gaps.filter((row) => !tableRows.isLost(row, column));
    return rows.length === 0 ? [] : [{ tableRows, column, counter: column.counter, rows }];
  });
}

/** Where other rows may take or hold the next numbers, the counter knows best, unless a fixture depends on them. */
function counterKnowsBest({ options }: Transaction, written: readonly TableRows[]): (draw: Draw) => boolean {
  const referenced = new Set([
    ...written.flatMap(({ table }) => table.foreignKeys.flatMap(({ parentColumns }) => parentColumns)),
    ...written.flatMap(({ awaited }) => awaited.map(({ parentColumn }) => parentColumn)),
  ]);
  const hasTriggers = written.some(({ table }) => table.triggers === "some");
  return ({ tableRows, column, counter, rows }) =>
    (hasTriggers || (options.purpose === "write" && (counter.isShared || tableRows.table.hidesRows))) &&
    (column.hasDefault || tableRows.table.triggers === "some") &&
    !referenced.has(column) &&
    rows.length === tableRows.count &&
    rows.every((row) => tableRows.cell(row, column) === undefined);
}

/** `largest` is the largest value among the rows that stay in the table. */
function numberRows({ tableRows, column, counter, rows }: Draw, largest: bigint | undefined, overlay: Overlay): void {
  const taken = new Set(tableRows.cells[column.index]);
  const { start, step } = counter;
  let next = largest !== undefined && step > 0n && largest >= start ? largest + step : start;
  for (const row of rows) {
    while (taken.has(String(next))) next += step;
    overlay.set(tableRows, row, column, String(next));
    next += step;
  }
}

/** For each counter of the table, the row whose value is furthest along. */
export function takenIds({ table, cells }: TableRows): TakenId[] {
  return table.columns.flatMap((column) => {
    if (column.counter === undefined) return [];
    const { step } = column.counter;
    let furthest: TakenId | undefined;
    for (const [row, cell] of (cells[column.index] ?? []).entries()) {
      if (isInteger(cell) && (furthest === undefined || (BigInt(cell) - furthest.value) * step > 0n))
        furthest = { table, cells, rows: [row], column, value: BigInt(cell) };
    }
    return furthest ?? [];
  });
}

export function isInteger(cell: Cell): cell is string {
  return typeof cell === "string" && /^-?\d+$/.test(cell);
}
