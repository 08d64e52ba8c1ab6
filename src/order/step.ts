import type { Column } from "../model/catalog.ts";
import type { Cells } from "../model/cell.ts";
import type { TableRows } from "../resolve/table-rows.ts";

export interface Portion {
  readonly load: TableRows;
  readonly rows: readonly number[];
  /** In place of the load's own, with NULL for references that a later step sets. */
  readonly cells?: Cells;
}

/** Rows that are written together, once the steps before are done. */
export interface Step {
  readonly portions: readonly Portion[];
  /** The rows refer to each other, so none can go in alone. */
  readonly isCycle?: boolean;
  /** Foreign-key checks are off for these rows. */
  readonly isUnchecked?: boolean;
  /** The rows are in already: this sets the references that were held back. */
  readonly update?: { readonly key: readonly Column[]; readonly columns: readonly Column[] };
}

export function rowCount({ portions }: Step): number {
  return portions.reduce((sum, { rows }) => sum + rows.length, 0);
}

/** The step with only those rows, counted through its portions, that pass the test. */
export function filterStep(step: Step, keep: (load: TableRows, row: number, position: number) => boolean): Step {
  let position = 0;
  const portions = step.portions.map((portion) => ({
    ...portion,
    rows: portion.rows.filter((row) => keep(portion.load, row, position++)),
  }));
  return { ...step, portions: portions.filter(({ rows }) => rows.length > 0) };
}
