import { grouped } from "../base/grouped.ts";
import { LIMITS } from "../text/limits.ts";
import { ReadError } from "../text/read-error.ts";

const ROWS_BETWEEN_SIGNS_OF_PROGRESS = 2000;

/** Counts what one file holds, since each row and each other entry takes memory however short it is. */
export class FileCount {
  readonly #onProgress: () => void;
  #rows = 0;
  #others = 0;

  constructor(onProgress: () => void) {
    this.#onProgress = onProgress;
  }

  addRow(offset: number): void {
    if (++this.#rows % ROWS_BETWEEN_SIGNS_OF_PROGRESS === 0) this.#onProgress();
    if (this.#rows <= LIMITS.rowsInFile) return;
    const message = `the file has more than ${grouped(LIMITS.rowsInFile)} rows`;
    throw new ReadError(message, offset, "Spread the set over a folder of smaller files.", "limit-exceeded");
  }

  addOther(offset: number): void {
    if (++this.#others <= LIMITS.otherEntriesInFile) return;
    const message = `the file has more than ${grouped(LIMITS.otherEntriesInFile)} entries that are not rows`;
    throw new ReadError(message, offset, "Check that the file holds fixtures.", "limit-exceeded");
  }
}
