import type { Column, Counter } from "../model/catalog.ts";
import type { TableRows } from "../resolve/table-rows.ts";

/** Rows that leave a column to its sequence. */
export interface Draw {
  readonly load: TableRows;
  readonly column: Column;
  readonly counter: Counter;
  readonly rows: readonly number[];
  readonly written: readonly (null | undefined)[];
}

export function findDraws(loads: readonly TableRows[]): Draw[] {
  return loads.flatMap((load) =>
    load.table.columns.flatMap((column) => {
      if (column.counter === undefined) return [];
      const rows: number[] = [];
      const written: (null | undefined)[] = [];
      for (let row = 0; row < load.count; row++) {
        const cell = load.cell(row, column);
        if ((cell !== undefined && (cell !== null || column.isNullable)) || load.lost.get(row)?.has(column)) continue;
        rows.push(row);
        written.push(cell);
      }
      return rows.length === 0 ? [] : [{ load, column, counter: column.counter, rows, written }];
    }),
  );
}

/**
 * Numbers the rows here rather than in the database: they get the same ids on every load, never one that another
 * row of the file has, and no sequence moves in a run that is rolled back. `largest` is that of the rows that stay.
 */
export function assignCounters({ load, column, counter, rows }: Draw, largest: bigint | undefined): void {
  const taken = new Set(load.cells[column.index]);
  let next =
    largest !== undefined && counter.step > 0n && largest >= counter.start ? largest + counter.step : counter.start;
  for (const row of rows) {
    while (taken.has(String(next))) next += counter.step;
    load.set(row, column, String(next));
    next += counter.step;
  }
}

/** So that another run of the same loads starts from what the files say. */
export function undoDraw({ load, column, rows, written }: Draw): void {
  for (const [position, row] of rows.entries()) load.set(row, column, written[position]);
}
