import type { Column } from "../model/catalog.ts";
import type { Cells } from "../model/cell.ts";
import { type RowNumber, rowNumber } from "../model/row-number.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import type { Row } from "./row-space.ts";

/** Some rows of one table. */
export interface Portion {
  readonly tableRows: TableRows;
  readonly rows: readonly RowNumber[];
  /** In place of the table's own, with NULL for references that a later step sets. */
  readonly cells?: Cells;
}

/** Rows that are written together, once the steps before are done. */
export type Step = InsertStep | UpdateStep | MakeRoomStep;

export interface InsertStep {
  readonly kind: "insert";
  readonly portions: readonly Portion[];
  /** The rows refer to each other, so none can go in alone. */
  readonly isCycle?: boolean;
  /** Foreign-key checks are off for these rows. */
  readonly isUnchecked?: boolean;
}

/** Sets references that went in as NULL. */
export interface UpdateStep {
  readonly kind: "update";
  readonly portions: readonly Portion[];
  /** By which each row is found. */
  readonly key: readonly Column[];
  readonly columns: readonly Column[];
}

/** Looks for rows that a trigger has made with the keys of these rows, which are yet to be inserted. */
export interface MakeRoomStep {
  readonly kind: "make-room";
  readonly portions: readonly Portion[];
}

export function wholeTable(tableRows: TableRows): Portion {
  const rows = new Array<RowNumber>(tableRows.count);
  for (let row = 0; row < rows.length; row++) rows[row] = rowNumber(row);
  return { tableRows, rows };
}

export function rowCount({ portions }: Step): number {
  return portions.reduce((sum, { rows }) => sum + rows.length, 0);
}

export function rowsOf({ portions }: Step): Row[] {
  return portions.flatMap(({ tableRows, rows }) => rows.map((row) => ({ tableRows, row })));
}

export function isInsert(step: Step): step is InsertStep {
  return step.kind === "insert";
}

/** The step with only the rows that pass the test. `position` counts through all of its portions. */
export function filterStep<Kind extends Step>(
  step: Kind,
  keep: (tableRows: TableRows, row: RowNumber, position: number) => boolean,
): Kind {
  let position = 0;
  const portions = step.portions.map((portion) => ({
    ...portion,
    rows: portion.rows.filter((row) => keep(portion.tableRows, row, position++)),
  }));
  return { ...step, portions: portions.filter(({ rows }) => rows.length > 0) };
}

export function sliceStep(step: Step, start: number, end: number): Step {
  return filterStep(step, (_tableRows, _row, position) => position >= start && position < end);
}
