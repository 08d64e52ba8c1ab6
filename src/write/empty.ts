import { refusedChange } from "../checks/refusals.ts";
import { mayHaveTriggers } from "../checks/triggers.ts";
import { type Rejection, rejectionOf } from "../engines/rejection.ts";
import { finding } from "../findings/finding.ts";
import type { Table } from "../model/catalog.ts";
import { cycleHelp } from "../order/break-cycles.ts";
import { orderEmptying } from "../order/emptying.ts";
import { reportOutsideRows } from "./guard.ts";
import type { Phase } from "./phases.ts";
import { isHidden, type Scope } from "./scope.ts";
import type { Transaction } from "./transact.ts";

/** A DELETE trigger may write to a table that was emptied before its own, which then needs another pass. */
const MOST_PASSES = 4;

/** Deletes the old rows, children first. Resolves to false, with an error, if the database or containment forbids it. */
export async function emptyTables(transaction: Transaction, scope: Scope, phase: Phase): Promise<boolean> {
  let tables = phase.deleted;
  for (let pass = 0; pass < MOST_PASSES && tables.length > 0; pass++) {
    if (!(await deleteRows(transaction, scope, tables))) return false;
    const mayBeRefilled = phase.isTransactional && tables.some(mayHaveTriggers);
    tables = mayBeRefilled ? await transaction.engine.occupied(phase.emptied) : [];
  }
  return true;
}

async function deleteRows(transaction: Transaction, scope: Scope, tables: readonly Table[]): Promise<boolean> {
  const { engine, settings } = transaction;
  const hiddenKeys = scope.outsideKeys.filter(({ table }) => isHidden(table));
  const options = { maySwitchChecksOff: settings.integrity !== "keep", watched: hiddenKeys.map(({ table }) => table) };
  let changed: readonly Table[] = [];
  const rejection = await rejectionOf(async () => {
    changed = await engine.empty(orderEmptying(tables), options);
  });
  if (rejection) reportRefusal(transaction, scope, tables, rejection);
  const cascaded = hiddenKeys.filter(({ table }) => changed.includes(table));
  reportOutsideRows(transaction, scope, cascaded);
  return rejection === undefined && changed.length === 0;
}

function reportRefusal(transaction: Transaction, scope: Scope, tables: readonly Table[], rejection: Rejection): void {
  const { findings } = transaction;
  const { kind, constraint } = rejection.details;
  const cycle = orderEmptying(tables).find(({ keys }) => keys.some(({ name }) => name === constraint))?.tables;
  const outside = scope.outsideKeys.filter(({ name }) => name === constraint);
  if (kind !== "foreign-key") findings.add(refusedChange(rejection));
  else if (cycle) {
    const message = "the rows now in the database form a cycle that cannot be deleted with checks on";
    const help = cycleHelp([...cycle, ...cycle.slice(0, 1)].map(({ name }) => name));
    findings.add(finding("unloadable-cycle", message, undefined, { help }));
  } else if (outside.length > 0) reportOutsideRows(transaction, scope, outside);
  else {
    const message = `other rows refer to rows that would be deleted: ${rejection.message}`;
    const help = "Use `clean: dependents` to empty that table too, or give it fixtures.";
    findings.add(finding("rows-outside-fixtures", message, undefined, { help }));
  }
}
