import type { TableRows } from "../resolve/table-rows.ts";

/** Rows of several tables may travel in one message, so its time is shared among them by their number. */
export class Stopwatch {
  readonly #milliseconds: Map<TableRows, number>;
  #since = performance.now();

  /** It starts at once, and adds each table's time to `milliseconds`. */
  constructor(milliseconds: Map<TableRows, number>) {
    this.#milliseconds = milliseconds;
  }

  /** Books the time since the last lap that had rows. Returns the number of rows. */
  lap(written: readonly (readonly [load: TableRows, rows: number])[]): number {
    const total = written.reduce((sum, [, rows]) => sum + rows, 0);
    if (total === 0) return 0;
    const now = performance.now();
    for (const [load, rows] of written)
      this.#milliseconds.set(load, (this.#milliseconds.get(load) ?? 0) + ((now - this.#since) * rows) / total);
    this.#since = now;
    return total;
  }
}
