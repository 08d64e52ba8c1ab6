import type { Batch, Change } from "../engines/engine.ts";
import type { InsertStep, Portion, Step, UpdateStep } from "../order/step.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import type { Plan } from "./plan.ts";
import type { Scope } from "./scope.ts";
import { Stopwatch } from "./stopwatch.ts";
import type { Transaction } from "./transact.ts";
import { TriggerRows } from "./trigger-rows/trigger-rows.ts";

/** Hands steps to the engine, as many at a time as can travel together. */
export class Sender {
  readonly milliseconds = new Map<TableRows, number>();
  readonly triggerRows: TriggerRows;
  /** Some step did go in with checks off. */
  hasSwitchedChecksOff = false;
  readonly #transaction: Transaction;

  constructor(transaction: Transaction, scope: Scope, plan: Plan) {
    this.#transaction = transaction;
    this.triggerRows = new TriggerRows(transaction.engine, scope, plan);
  }

  async send(steps: readonly Step[], isTimed = false): Promise<void> {
    const { engine, host } = this.#transaction;
    const stopwatch = isTimed ? new Stopwatch(steps, this.milliseconds, host) : undefined;
    for (const series of inSeries(steps)) {
      const [first] = series;
      const apply = (): Promise<void> => this.#apply(series, stopwatch);
      if (first.kind === "make-room") for (const portion of first.portions) await this.triggerRows.makeRoom(portion);
      else if (!isUnchecked(first)) await apply();
      else if (await engine.withoutChecks(apply)) this.hasSwitchedChecksOff = true;
    }
  }

  async #apply(steps: readonly Step[], stopwatch: Stopwatch | undefined): Promise<void> {
    const changes: Change[] = [];
    const ends = steps.map((step) => {
      if (step.kind !== "make-room") for (const change of this.#changesOf(step)) changes.push(change);
      return changes.length;
    });
    let timed = 0;
    await this.#transaction.engine.apply(changes, (applied) => {
      const finished = ends.findLastIndex((end) => end <= applied) + 1;
      stopwatch?.lap(steps.slice(timed, finished));
      timed = finished;
    });
  }

  #changesOf(step: InsertStep | UpdateStep): Change[] {
    if (step.kind === "update")
      return step.portions.map((portion) => ({
        kind: "update",
        ...batchOf(portion),
        key: step.key,
        columns: step.columns,
      }));
    const parts = step.portions.map((portion) => this.triggerRows.split(batchOf(portion), portion.tableRows));
    const batches = parts.map(({ inserted }) => inserted).filter(({ rows }) => rows.length > 0);
    const inserts: Change[] = batches.length > 0 ? [{ kind: "insert", batches, isCycle: step.isCycle === true }] : [];
    return [...inserts, ...parts.flatMap(({ updates }) => updates)];
  }
}

function batchOf({ tableRows, rows, cells = tableRows.cells }: Portion): Batch {
  return { table: tableRows.table, cells, rows };
}

function isUnchecked(step: Step): boolean {
  return step.kind === "insert" && step.isUnchecked === true;
}

/** Steps that follow each other and are alike in their checks. One that makes room stands alone, for it reads first. */
function inSeries(steps: readonly Step[]): [Step, ...Step[]][] {
  const all: [Step, ...Step[]][] = [];
  for (const step of steps) {
    const last = all.at(-1);
    const mayJoin = last && last[0].kind !== "make-room" && step.kind !== "make-room";
    if (mayJoin && isUnchecked(last[0]) === isUnchecked(step)) last.push(step);
    else all.push([step]);
  }
  return all;
}
