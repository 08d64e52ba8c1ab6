import type { Column } from "../model/catalog.ts";
import type { Cell } from "../model/cell.ts";
import type { RowNumber } from "../model/row-number.ts";
import type { TableRows } from "../resolve/table-rows.ts";

/** Cells that one run gives to the fixtures, such as drawn ids. The fixtures stay as they are, for the next run. */
export class Overlay {
  readonly #columns = new Map<TableRows, Map<number, Cell[]>>();

  cell(tableRows: TableRows, row: RowNumber, column: Column): Cell {
    const cells = this.#columns.get(tableRows)?.get(column.index);
    return cells ? cells[row] : tableRows.cell(row, column);
  }

  set(tableRows: TableRows, row: RowNumber, column: Column, cell: Cell): void {
    const columns = this.#columns.get(tableRows) ?? new Map<number, Cell[]>();
    const cells = columns.get(column.index) ?? copyOf(tableRows, column);
    this.#columns.set(tableRows, columns.set(column.index, cells));
    cells[row] = cell;
  }

  /** The same rows, with this overlay's cells in place of their own. */
  over(tableRows: TableRows): TableRows {
    const columns = this.#columns.get(tableRows);
    if (columns === undefined) return tableRows;
    return tableRows.withCells(
      tableRows.table.columns.map(({ index }) => columns.get(index) ?? tableRows.cells[index]),
    );
  }
}

function copyOf({ cells, count }: TableRows, { index }: Column): Cell[] {
  return Array.from({ length: count }, (_, row) => cells[index]?.[row]);
}
