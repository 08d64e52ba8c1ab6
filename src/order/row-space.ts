import type { ForeignKey } from "../model/catalog.ts";
import type { TableRows } from "../resolve/table-rows.ts";

export const NO_PARENT = -1;
/** The row has a parent, but only the database can say which. */
export const UNKNOWN_PARENT = -2;

/** One foreign key, as the rows of one load use it. */
export interface Link {
  readonly key: ForeignKey;
  readonly child: TableRows;
  /** The loads that hold rows of the parent table. */
  readonly parentLoads: readonly TableRows[];
  /** For each row of the child: its parent's number in the RowSpace, or one of the two constants. */
  readonly parents: Int32Array;
  /** Every row was seen to have its parent, so no query needs to show it. */
  isProven: boolean;
}

/** Numbers the rows of all loads in one run, so that graphs of rows can be arrays. */
export class RowSpace {
  readonly loads: readonly TableRows[];
  readonly size: number;
  readonly #bases = new Map<TableRows, number>();

  constructor(loads: readonly TableRows[]) {
    this.loads = loads;
    let size = 0;
    for (const load of loads) {
      this.#bases.set(load, size);
      size += load.count;
    }
    this.size = size;
  }

  base(load: TableRows): number {
    return this.#bases.get(load) ?? 0;
  }

  locate(number: number): { readonly load: TableRows; readonly row: number } {
    const load = this.loads.findLast((each) => this.base(each) <= number && each.count > 0);
    if (load === undefined) throw new RangeError(`there is no row ${number}`);
    return { load, row: number - this.base(load) };
  }
}

export function needsParent(link: Link): boolean {
  return link.parents.some((parent) => parent !== NO_PARENT);
}
