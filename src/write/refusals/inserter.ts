import { refusedChange } from "../../checks/refusals.ts";
import { writesOnInsert } from "../../checks/triggers.ts";
import { Rejection, rejectionOf } from "../../engines/rejection.ts";
import { rowNumber } from "../../model/row-number.ts";
import type { Step } from "../../order/step.ts";
import { takenIds } from "../drawn-ids.ts";
import type { Copy } from "../keep-copy.ts";
import type { Phase } from "../phases.ts";
import type { Order, Plan } from "../plan.ts";
import type { Sender } from "../sender.ts";
import type { Transaction } from "../transact.ts";
import { FALLBACKS, type Fallback } from "./fallbacks.ts";
import { Search } from "./search.ts";
import { traceAlone, traceRefusals, traceRowByRow } from "./trace.ts";

/** Two tables with repeated keys of their own would otherwise take turns at going last for ever. */
const MOST_TRIES_OF_A_FALLBACK = 8;

/** Inserts the rows of a plan. If the database refuses, it tries other orders, and then finds the rows at fault. */
export class Inserter {
  /** The order that was tried last. */
  order: Order;
  readonly #transaction: Transaction;
  readonly #plan: Plan;
  readonly #sender: Sender;
  readonly #search: Search;

  constructor(transaction: Transaction, plan: Plan, sender: Sender) {
    this.order = plan.order;
    this.#transaction = transaction;
    this.#plan = plan;
    this.#sender = sender;
    this.#search = new Search(transaction, plan, sender);
  }

  /** Resolves to the steps that are now in the database, or to undefined if it refused some. A phase without transactions comes with a copy of its old rows. */
  async insert(phase: Phase, copy: Copy | undefined): Promise<readonly Step[] | undefined> {
    const { findings, areChecksOff } = this.#transaction;
    const { statuses } = this.#plan;
    let rejection = await this.#insertAll(phase);
    if (rejection && copy) {
      await copy.takeOutNewRows();
      await traceRowByRow(this.#search, this.#stepsOf(phase));
    } else if (rejection) {
      rejection = await this.#tryFallbacks(phase, rejection);
      if (rejection) await traceRefusals(this.#search, this.#stepsOf(phase));
      // The commit gate has more to find with checks off, and a check goes on where only stand-ins were refused.
      const isWorthIt = (areChecksOff || !findings.hasErrors) && !this.#search.hasGivenUp;
      if (rejection && isWorthIt) rejection = await this.#insertAll(phase);
    }
    if (rejection && !findings.hasErrors) findings.add(refusedChange(rejection));
    const steps = this.#stepsOf(phase);
    if (!this.#search.hasGivenUp) statuses.accept(steps);
    return rejection ? undefined : steps;
  }

  /** A CHECK looks at one row alone, so it can judge even a row that is left out because its parent is. */
  tryLeftOutRows(): Promise<void> {
    return traceAlone(this.#search);
  }

  /** A SQLite trigger may roll back the whole transaction. Its row is then blamed, and the work starts again. */
  async restartingAfterRollbacks(work: () => Promise<void>): Promise<void> {
    const { engine, options } = this.#transaction;
    for (;;) {
      try {
        return await work();
      } catch (thrown) {
        const { table, row, endedTransaction } = thrown instanceof Rejection ? thrown.details : {};
        const tableRows = this.#plan.tables.find((each) => each.table.name === table);
        if (!(thrown instanceof Rejection) || !endedTransaction || !tableRows || row === undefined) throw thrown;
        const refused = { tableRows, row: rowNumber(row) };
        const wasLeftOut = this.#plan.statuses.isLeftOut(this.#plan.statuses.space.idOf(tableRows, refused.row));
        this.#search.blame(refused, thrown);
        // There is no transaction left to roll back, but ending it puts the settings back.
        await engine.end("rollback").catch(() => undefined);
        await engine.begin(options);
        if (wasLeftOut || this.#search.isSpent()) return;
      }
    }
  }

  async #tryFallbacks(phase: Phase, first: Rejection): Promise<Rejection | undefined> {
    let rejection: Rejection | undefined = first;
    for (const fallback of FALLBACKS) rejection &&= await this.#tryFallback(fallback, phase, rejection);
    return rejection;
  }

  /** Goes on for as long as the fallback gets further. Resolves to the objection to the order that is then kept. */
  async #tryFallback(fallback: Fallback, phase: Phase, first: Rejection): Promise<Rejection | undefined> {
    let rejection = first;
    for (let tries = 0; tries < MOST_TRIES_OF_A_FALLBACK; tries++) {
      const earlier = this.order;
      const changes = fallback.changesFor(rejection, earlier, this.#transaction);
      if (changes === undefined) break;
      this.order = this.#plan.orderWith({ ...earlier.fallbacks, ...changes });
      const next = await this.#insertAll(phase);
      if (next === undefined) return undefined;
      if (!fallback.isWorthKeeping(next, rejection)) {
        this.order = earlier;
        await this.#sender.triggerRows.start(this.#stepsOf(phase));
        break;
      }
      rejection = next;
    }
    return rejection;
  }

  async #insertAll(phase: Phase): Promise<Rejection | undefined> {
    const { engine } = this.#transaction;
    const steps = this.#stepsOf(phase);
    if (phase.isTransactional) await this.#reserveIds(phase);
    await this.#sender.triggerRows.start(steps);
    const work = async (): Promise<void> => {
      await this.#sender.send(steps, true);
      await engine.checkDeferred();
    };
    return phase.isTransactional ? engine.attempt(work) : rejectionOf(work);
  }

  /** Counters must be past the fixtures' ids before a trigger draws from them. */
  async #reserveIds({ tables }: Phase): Promise<void> {
    const mayDraw = this.order.fallbacks.expectsTriggerRows || tables.some(({ table }) => writesOnInsert(table));
    if (mayDraw) await this.#transaction.engine.reserveIds(tables.flatMap(takenIds));
  }

  #stepsOf({ isTransactional }: Phase): readonly Step[] {
    const own = this.order.steps.filter(({ portions }) =>
      portions.every(({ tableRows }) => tableRows.table.isTransactional === isTransactional),
    );
    return this.#plan.statuses.remainderOf(own);
  }
}
