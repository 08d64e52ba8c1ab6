import type { Host } from "../base/host.ts";
import { isInsert, rowCount, type Step } from "../order/step.ts";
import type { TableRows } from "../resolve/table-rows.ts";

/** Keeps the time that each table takes, and tells the host of the progress. It starts at once. */
export class Stopwatch {
  readonly #milliseconds: Map<TableRows, number>;
  readonly #host: Host;
  readonly #total: number;
  #done = 0;
  #since = performance.now();

  constructor(steps: readonly Step[], milliseconds: Map<TableRows, number>, host: Host) {
    this.#milliseconds = milliseconds;
    this.#host = host;
    this.#total = rowsIn(steps.filter(isInsert));
  }

  /** Rows of several tables may travel in one message, so its time is shared among them by their number. */
  lap(finished: readonly Step[]): void {
    const count = rowsIn(finished);
    if (count === 0) return;
    const now = performance.now();
    const perRow = (now - this.#since) / count;
    this.#since = now;
    for (const { tableRows, rows } of finished.flatMap(({ portions }) => portions))
      this.#milliseconds.set(tableRows, (this.#milliseconds.get(tableRows) ?? 0) + perRow * rows.length);
    this.#done += rowsIn(finished.filter(isInsert));
    this.#host.onProgress?.({ phase: "writing", done: this.#done, total: this.#total });
  }
}

function rowsIn(steps: readonly Step[]): number {
  return steps.reduce((sum, step) => sum + rowCount(step), 0);
}
