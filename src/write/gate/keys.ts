import { missingPrivilege } from "../../checks/privileges.ts";
import { mayHaveTriggers } from "../../checks/triggers.ts";
import type { Engine } from "../../engines/engine.ts";
import { finding } from "../../findings/finding.ts";
import type { ForeignKey } from "../../model/catalog.ts";
import { isInsert, type Step } from "../../order/step.ts";
import { reportOutsideRows } from "../guard.ts";
import { findOrphans } from "../orphans.ts";
import type { Phase } from "../phases.ts";
import type { Plan } from "../plan.ts";
import type { Scope } from "../scope.ts";
import type { Transaction } from "../transact.ts";

/** Those of the keys by which some row refers to a parent that does not exist. */
export async function danglingKeys(engine: Engine, keys: readonly ForeignKey[]): Promise<ForeignKey[]> {
  const orphans = await engine.orphans(keys);
  return keys.filter((_, index) => orphans[index]?.length);
}

/** Wherever checks were off, the references are verified. */
export async function confirmKeys(
  transaction: Transaction,
  scope: Scope,
  plan: Plan,
  phase: Phase,
  steps: readonly Step[],
): Promise<void> {
  const { engine, findings, areChecksOff } = transaction;
  const { statuses } = plan;
  const uncheckedSteps = steps.filter(isInsert).filter(({ isUnchecked }) => areChecksOff || isUnchecked);
  const unchecked = new Set(uncheckedSteps.flatMap(({ portions }) => portions.map(({ tableRows }) => tableRows)));
  const links = plan.links.filter(({ child, isProven }) => unchecked.has(child) && !isProven);
  for (const { key, child } of links.filter(({ key }) => key.parent.lacks.includes("SELECT"))) {
    const problem = `rows of ${child.table.name} went in with checks off, and this role may not read ${key.parent.name} to verify them`;
    findings.add(missingPrivilege(problem, engine.grant(["SELECT"], key.parent), child.top));
  }
  // Once rows are left out, others may lack a parent through no fault of their own.
  const isComplete = statuses.leftOut.length === 0 && !findings.hasErrors;
  for (const { id, found, cause } of await findOrphans(engine, links, plan.evidence)) {
    const wasSuspected = id !== undefined && statuses.suspicionsOf(id).length > 0 && !statuses.isLeftOut(id);
    if (isComplete || wasSuspected) findings.add(found, cause);
  }
  if (!areChecksOff || !isComplete || !phase.isTransactional) return;
  reportOutsideRows(transaction, scope, await danglingKeys(engine, scope.outsideKeys));
  await confirmTriggersKeys(transaction, phase);
}

/** MySQL and SQLite fire triggers with checks off, so a table without fixtures may have gained unchecked rows too. */
async function confirmTriggersKeys({ engine, findings }: Transaction, { tables, emptied }: Phase): Promise<void> {
  if (!tables.some(({ table }) => mayHaveTriggers(table))) return;
  const filled = new Set(tables.filter(({ count }) => count > 0).map(({ table }) => table));
  const keys = emptied.filter((table) => !filled.has(table)).flatMap(({ foreignKeys }) => foreignKeys);
  const readable = keys.filter(({ parent }) => !parent.lacks.includes("SELECT"));
  for (const { table, parent } of await danglingKeys(engine, readable)) {
    const message = `a trigger added a row to ${table.name} that matches no row of ${parent.name}`;
    findings.add(
      finding("missing-parent", message, undefined, { help: "Add its parent to the fixtures.", table: table.name }),
    );
  }
}
