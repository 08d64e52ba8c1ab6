import { type RowNumber, rowNumber } from "../model/row-number.ts";
import type { PartRows, WrittenCell } from "./table-draft.ts";

/** Some cells of one part, in the order of their rows. They are kept as numbers, since there may be millions. */
export class CellList {
  readonly #rows: PartRows;
  /** For each cell, its row in the draft and its number in the fixture. */
  readonly #numbers: number[] = [];

  constructor(rows: PartRows) {
    this.#rows = rows;
  }

  add(row: RowNumber, cell: number): void {
    this.#numbers.push(row, cell);
  }

  forEach(visit: (written: WrittenCell) => void): void {
    const { draft, part, first, sources } = this.#rows;
    for (let index = 0; index < this.#numbers.length; index += 2) {
      const row = this.#numbers[index];
      const cell = this.#numbers[index + 1];
      const source = row === undefined ? undefined : sources[row - first];
      if (row === undefined || cell === undefined || source === undefined)
        throw new RangeError("internal error: a cell lies outside its part");
      visit({ draft, part, row: rowNumber(row), source, cell });
    }
  }
}
