import { at } from "../base/certain.ts";
import { type Batch, batchOf } from "../engines/engine.ts";
import { orderEmptying } from "../order/emptying.ts";
import type { Phase } from "./phases.ts";
import type { Transaction } from "./transact.ts";

/** The old rows of a phase's tables. */
export interface Copy {
  /** Leaves the tables as they were when they had been emptied. */
  takeOutNewRows(): Promise<void>;
}

/** Reads the rows of tables that a rollback does not reach, and puts them back if the transaction is not committed. */
export async function keepCopy({ engine, onRollback }: Transaction, phase: Phase): Promise<Copy> {
  const tables = [...new Set([...phase.deleted, ...phase.tables.map(({ table }) => table)])];
  const copies = await engine.select(tables);
  const batches = tables.map((table, index) => batchOf(table, at(copies, index))).filter(({ rows }) => rows.length > 0);
  const putBack = async (wanted: readonly Batch[]): Promise<void> => {
    await engine.empty(orderEmptying(tables), { maySwitchChecksOff: false, watched: [] });
    await engine.apply([{ kind: "insert", batches: wanted, isCycle: false }]);
  };
  onRollback(() => putBack(batches));
  return { takeOutNewRows: () => putBack(batches.filter(({ table }) => !phase.deleted.includes(table))) };
}
