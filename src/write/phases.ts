import type { Table } from "../model/catalog.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import type { Plan } from "./plan.ts";
import type { Scope } from "./scope.ts";
import type { Transaction } from "./transact.ts";

/** The tables that a rollback reaches, or those that it does not, such as MyISAM's. Each kind is written by itself. */
export interface Phase {
  readonly isTransactional: boolean;
  /** The tables that must be empty before rows go in. */
  readonly emptied: readonly Table[];
  /** Those of them that may have rows. */
  readonly deleted: readonly Table[];
  readonly tables: readonly TableRows[];
}

/** Tables without transactions are written last, when all else has succeeded, unless the server forbids that order. */
export function phasesOf({ engine }: Transaction, scope: Scope, plan: Plan): Phase[] {
  const transactional: Phase = {
    isTransactional: true,
    emptied: [...scope.emptied].filter(({ isTransactional }) => isTransactional),
    deleted: [...scope.deleted].filter(({ isTransactional }) => isTransactional),
    tables: plan.tables.filter(({ table }) => table.isTransactional),
  };
  const tables = plan.tables.filter(({ table, count }) => !table.isTransactional && count > 0);
  // By the time of this phase, a trigger may have written to a table that was empty at the start.
  const deleted = [...scope.emptied].filter(
    (table) => !table.isTransactional && (scope.deleted.has(table) || tables.some((each) => each.table === table)),
  );
  if (tables.length + deleted.length === 0) return [transactional];
  const other: Phase = { isTransactional: false, emptied: deleted, deleted, tables };
  return engine.writesNontransactionalFirst ? [other, transactional] : [transactional, other];
}
