import type { ForeignKey, Table } from "../model/catalog.ts";
import type { TableRows } from "../resolve/table-rows.ts";

/** The row's key is NULL, or its parent is not among the fixtures. */
export const NO_PARENT = -1;
/** The row has a parent, but only the database can say which. */
export const UNKNOWN_PARENT = -2;

/** One foreign key, as the rows of one table use it. */
export interface Link {
  readonly key: ForeignKey;
  readonly child: TableRows;
  /** The fixtures that hold rows of the parent table: its own, and those of its partitions. */
  readonly parentTables: readonly TableRows[];
  /** For each row of the child: its parent's RowId, or one of the two constants. */
  readonly parents: Int32Array;
  /** Every row was seen to have its parent, so no query needs to show it. */
  readonly isProven: boolean;
}

export function needsParent(link: Link): boolean {
  return link.parents.some((parent) => parent !== NO_PARENT);
}

/** All keys that may put the table after another. */
export function keysOf({ foreignKeys, orderingKeys }: Table): ForeignKey[] {
  return [...foreignKeys, ...orderingKeys];
}
