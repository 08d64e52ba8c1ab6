import { certain } from "../base/certain.ts";
import { type RowNumber, rowNumber } from "../model/row-number.ts";
import type { TableRows } from "../resolve/table-rows.ts";

/** A row's number among the rows of all tables that a run writes. A RowNumber counts within one table. */
export type RowId = number & { readonly brand: "RowId" };

/** One row of one table. */
export interface Row {
  readonly tableRows: TableRows;
  readonly row: RowNumber;
}

/** Numbers the rows of several tables in one sequence, so that graphs of rows can be arrays. */
export class RowSpace<Id extends number = RowId> {
  readonly tables: readonly TableRows[];
  readonly size: number;
  readonly #firsts = new Map<TableRows, number>();

  constructor(tables: readonly TableRows[]) {
    this.tables = tables;
    let size = 0;
    for (const tableRows of tables) {
      this.#firsts.set(tableRows, size);
      size += tableRows.count;
    }
    this.size = size;
  }

  /** The id of the table's first row. Its other rows follow without a gap. */
  first(tableRows: TableRows): Id {
    return certain(this.#firsts.get(tableRows), "a table of the run") as Id;
  }

  idOf(tableRows: TableRows, row: RowNumber): Id {
    return (this.first(tableRows) + row) as Id;
  }

  locate(id: Id): Row {
    const found = this.tables.findLast((tableRows) => this.first(tableRows) <= id && tableRows.count > 0);
    const tableRows = certain(found, "the table of a row");
    return { tableRows, row: rowNumber(id - this.first(tableRows)) };
  }
}
