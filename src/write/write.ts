import { missingPrivilege } from "../checks/privileges.ts";
import { emptyTables } from "./empty.ts";
import { Gate, type Receipt } from "./gate/gate.ts";
import { type Copy, keepCopy } from "./keep-copy.ts";
import { type Phase, phasesOf } from "./phases.ts";
import type { Order, Plan } from "./plan.ts";
import { Inserter } from "./refusals/inserter.ts";
import { placeOfTable, type Scope } from "./scope.ts";
import { Sender } from "./sender.ts";
import type { Transaction } from "./transact.ts";

export interface Written {
  /** The order in which the rows did go in. */
  readonly order: Order;
  readonly milliseconds: Sender["milliseconds"];
  readonly pass: Receipt;
}

/**
 * The one write path: empties the tables, inserts the rows that are not left out, and takes both through the commit
 * gate. With errors among the findings, it serves only to find more.
 */
export async function writeRows(transaction: Transaction, scope: Scope, plan: Plan): Promise<Written> {
  const sender = new Sender(transaction, scope, plan);
  const inserter = new Inserter(transaction, plan, sender);
  const gate = new Gate(transaction, scope, plan);
  const write = async (phase: Phase, copy?: Copy): Promise<void> => {
    if (!(await emptyTables(transaction, scope, phase)) || !(await gate.confirmEmptied(phase))) return;
    const steps = await inserter.insert(phase, copy);
    if (steps) await gate.confirmStored(phase, steps, sender.triggerRows.replaced);
    if (transaction.findings.hasErrors && phase.isTransactional) await inserter.tryLeftOutRows();
  };
  for (const phase of phasesOf(transaction, scope, plan)) {
    if (phase.isTransactional) await inserter.restartingAfterRollbacks(() => write(phase));
    else if (transaction.options.purpose === "write" && !transaction.findings.hasErrors)
      await write(phase, await keepCopy(transaction, phase));
  }
  return { order: inserter.order, milliseconds: sender.milliseconds, pass: gate.close(sender.hasSwitchedChecksOff) };
}

/** Moves the counters past the fixtures' ids. A rollback does not undo that, so it is done last. */
export async function advanceCounters({ engine, findings }: Transaction, scope: Scope): Promise<void> {
  for (const { table, column, grant } of await engine.advanceCounters(scope.written.map(({ table }) => table))) {
    const message = `the sequence of ${table.name}.${column.name} could not be advanced, so a new row may get an id that a fixture has`;
    findings.add({ ...missingPrivilege(message, grant, placeOfTable(scope, table)), severity: "warning" });
  }
}
