import type { Change } from "../engines/engine.ts";
import type { RowSpace } from "../order/row-space.ts";
import { filterStep, rowCount, type Step } from "../order/step.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import type { Session } from "./session.ts";
import { Stopwatch } from "./stopwatch.ts";

/** Hands steps to the engine, and keeps the time that each table took. */
export class Sender {
  readonly milliseconds = new Map<TableRows, number>();
  /** Some step did go in with checks off. */
  hasSwitchedChecksOff = false;
  readonly #session: Session;
  readonly #space: RowSpace;

  constructor(session: Session, space: RowSpace) {
    this.#session = session;
    this.#space = space;
  }

  /** The steps without some rows, which are given by their numbers in the RowSpace. */
  without(steps: readonly Step[], omitted: ReadonlySet<number>): Step[] {
    if (omitted.size === 0) return [...steps];
    return steps
      .map((step) => filterStep(step, (load, row) => !omitted.has(this.#space.base(load) + row)))
      .filter((step) => rowCount(step) > 0);
  }

  async send(steps: readonly Step[], isTimed = false): Promise<void> {
    const { engine } = this.#session;
    const clock = isTimed ? this.#clock(steps) : undefined;
    for (let start = 0, end = 0; start < steps.length; start = end) {
      const isUnchecked = steps[start]?.isUnchecked === true;
      while (end < steps.length && (steps[end]?.isUnchecked === true) === isUnchecked) end++;
      const apply = (): Promise<void> =>
        engine.apply(steps.slice(start, end).flatMap(changesOf), clock && ((count) => clock(start + count)));
      if (!isUnchecked) await apply();
      else if (await engine.withoutChecks(apply)) this.hasSwitchedChecksOff = true;
    }
  }

  /** Gives a function to call with the number of steps that are done. */
  #clock(steps: readonly Step[]): (count: number) => void {
    const total = steps.reduce((sum, step) => sum + rowCount(step), 0);
    const stopwatch = new Stopwatch(this.milliseconds);
    let [counted, done] = [0, 0];
    return (count) => {
      const portions = steps.slice(counted, count).flatMap((step) => step.portions);
      const written = stopwatch.lap(portions.map(({ load, rows }) => [load, rows.length]));
      if (written === 0) return;
      [counted, done] = [count, done + written];
      this.#session.host.onProgress?.({ phase: "writing", done, total });
    };
  }
}

/** One for each step, since an update has one portion. */
function changesOf({ portions, update, isCycle = false }: Step): Change[] {
  const batches = portions.map(({ load, rows, cells }) => ({ table: load.table, cells: cells ?? load.cells, rows }));
  return update
    ? batches.map((batch) => ({ kind: "update", ...batch, ...update }))
    : [{ kind: "insert", batches, isCycle }];
}
