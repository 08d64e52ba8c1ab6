import { LIMITS, withCommas } from "../text/limits.ts";
import { ReadError } from "../text/read-error.ts";

/** Counts what one file holds, since each row and each other entry takes memory however short it is. */
export class FileCount {
  #rows = 0;
  #others = 0;

  addRow(offset: number): void {
    if (++this.#rows <= LIMITS.rowsInFile) return;
    const message = `the file has more than ${withCommas(LIMITS.rowsInFile)} rows`;
    throw new ReadError(message, offset, "Spread the set over a folder of smaller files.", "limit-exceeded");
  }

  addOther(offset: number): void {
    if (++this.#others <= LIMITS.otherEntriesInFile) return;
    const message = `the file has more than ${withCommas(LIMITS.otherEntriesInFile)} entries that are not rows`;
    throw new ReadError(message, offset, "Check that the file holds fixtures.", "limit-exceeded");
  }
}
