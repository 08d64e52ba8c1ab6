import { mayHaveTriggers } from "../../checks/triggers.ts";
import type { Table } from "../../model/catalog.ts";
import type { RowNumber } from "../../model/row-number.ts";
import type { Step } from "../../order/step.ts";
import type { TableRows } from "../../resolve/table-rows.ts";
import type { Phase } from "../phases.ts";
import type { Plan } from "../plan.ts";
import { placeOfTable, type Scope } from "../scope.ts";
import type { Pass, Transaction } from "../transact.ts";
import { confirmCounts, countRows, type RowCounts } from "./counts.ts";
import { notEmptied, replacedRows } from "./explain.ts";
import { confirmKeys } from "./keys.ts";

export interface Receipt extends Pass {
  /** For each table that was written, how many of its fixture rows it holds. */
  readonly stored: ReadonlyMap<TableRows, number>;
}

/**
 * The commit gate. It asks the database what became of a write, whatever way the write took, and reports an error
 * where that is not what was planned. Nothing is committed without its receipt.
 */
export class Gate {
  readonly #transaction: Transaction;
  readonly #scope: Scope;
  readonly #plan: Plan;
  readonly #stored = new Map<TableRows, number>();
  /** How many rows the tables of the current phase had when they had been emptied. */
  #before: RowCounts = new Map();
  #isFirstPhase = true;

  constructor(transaction: Transaction, scope: Scope, plan: Plan) {
    this.#transaction = transaction;
    this.#scope = scope;
    this.#plan = plan;
  }

  /** Resolves to whether the emptied tables really are empty. */
  async confirmEmptied(phase: Phase): Promise<boolean> {
    const { engine, findings } = this.#transaction;
    const { emptied, occupied } = this.#scope;
    // Until something is written, a table that this transaction has just seen to be empty need not be counted.
    const isUntouched = this.#isFirstPhase && phase.deleted.length === 0;
    this.#isFirstPhase = false;
    const isKnownEmpty = (table: Table): boolean => isUntouched && emptied.has(table) && !occupied.has(table);
    this.#before = await countRows(engine, phase, phase.emptied, isKnownEmpty);
    const left = [...this.#before].filter(([table, count]) => count > 0 && phase.emptied.includes(table));
    for (const [table, count] of left) findings.add(notEmptied(table, count, placeOfTable(this.#scope, table)));
    return left.length === 0;
  }

  /** The keys that went in unchecked have their parents, and the tables hold as many rows as the steps had. */
  async confirmStored(
    phase: Phase,
    steps: readonly Step[],
    replaced: ReadonlyMap<TableRows, ReadonlySet<RowNumber>>,
  ): Promise<void> {
    const [transaction, scope, plan] = [this.#transaction, this.#scope, this.#plan];
    await confirmKeys(transaction, scope, plan, phase, steps);
    if (transaction.findings.hasErrors) return;
    const hasTriggers = [...phase.deleted, ...plan.tables.map(({ table }) => table)].some(mayHaveTriggers);
    const stored = await confirmCounts(transaction, scope, { phase, steps, before: this.#before, hasTriggers });
    for (const [tableRows, count] of stored) this.#stored.set(tableRows, count);
    for (const [tableRows, rows] of replaced) transaction.findings.add(replacedRows(tableRows, [...rows]));
  }

  /** In a transaction that is to be committed, every row must have been accepted and counted, or there be an error. */
  close(wereChecksOff: boolean): Receipt {
    const { findings, options } = this.#transaction;
    const { statuses, tables } = this.#plan;
    if (options.purpose === "write" && !findings.hasErrors) {
      if (statuses.firstReason) findings.insist({ ...statuses.firstReason, severity: "error" });
      const unwritten = tables.find(
        (tableRows) => statuses.hasWaiting(tableRows) || (tableRows.count > 0 && !this.#stored.has(tableRows)),
      );
      if (unwritten && !findings.hasErrors)
        throw new Error(`internal error: some rows of ${unwritten.table.name} were neither stored nor reported`);
    }
    return { wereChecksOff, stored: this.#stored };
  }
}
