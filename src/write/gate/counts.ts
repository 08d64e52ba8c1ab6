import { groupBy } from "../../base/group-by.ts";
import { writesOnInsert } from "../../checks/triggers.ts";
import type { Engine } from "../../engines/engine.ts";
import type { Table } from "../../model/catalog.ts";
import type { RowNumber } from "../../model/row-number.ts";
import { isInsert, type Step } from "../../order/step.ts";
import type { TableRows } from "../../resolve/table-rows.ts";
import type { Phase } from "../phases.ts";
import { type Scope, withPartitions } from "../scope.ts";
import type { Transaction } from "../transact.ts";
import { findAbsent } from "./absent-rows.ts";
import { droppedRows, hiddenRows, movedRows, wrongCount } from "./explain.ts";

export type RowCounts = ReadonlyMap<Table, number>;

export interface Insertion {
  readonly phase: Phase;
  readonly steps: readonly Step[];
  readonly before: RowCounts;
  /** Some trigger may have had a hand in it. */
  readonly hasTriggers: boolean;
}

/** Counts the tables that get rows, those to which a trigger may pass them on, and `more`. */
export async function countRows(
  engine: Engine,
  { tables }: Phase,
  more: readonly Table[] = [],
  isKnownEmpty: (table: Table) => boolean = () => false,
): Promise<RowCounts> {
  const written = tables.filter(({ count }) => count > 0).flatMap(({ table }) => [table, ...heirsOf(table)]);
  // A search index without content of its own shows another table's rows, or none.
  const countable = [...new Set([...written, ...more])].filter(
    ({ virtual, lacks }) => virtual?.storesRows !== false && !lacks.includes("SELECT"),
  );
  const counts = await engine.countRows(countable.filter((table) => !isKnownEmpty(table)));
  for (const table of countable.filter(isKnownEmpty)) counts.set(table, 0);
  return counts;
}

/** The inheriting tables that the table's own triggers could fill, where the catalog has not seen that they do. */
function heirsOf({ routesRows, triggers, descendants }: Table): Table[] {
  return routesRows || triggers === "none" ? [] : descendants;
}

/** What one table was sent, and what became of it. */
interface Balance {
  readonly tableRows: TableRows;
  readonly sent: number;
  /** How many more rows the table has gained than it was sent. Negative if some are missing. */
  readonly surplus: number;
  /** The inheriting tables that have gained rows which they were not sent, with their number. */
  readonly heirs: ReadonlyMap<Table, number>;
  sentRows(): RowNumber[];
}

/** Compares what each table has gained with what it was sent. Resolves to how many of its fixture rows each holds. */
export async function confirmCounts(
  transaction: Transaction,
  scope: Scope,
  insertion: Insertion,
): Promise<Map<TableRows, number>> {
  const after = await countRows(transaction.engine, insertion.phase);
  const hasWritingTriggers = insertion.phase.tables.some(({ table }) => writesOnInsert(table) || table.hidesTriggers);
  const stored = new Map<TableRows, number>();
  for (const balance of balancesOf(insertion, after)) {
    const { tableRows, sent, surplus, heirs } = balance;
    const { table } = tableRows;
    const isEmptied = scope.emptied.has(table);
    let missing = 0;
    if (surplus < 0 && heirs.size > 0) missing = judgeMoved(transaction, scope, balance);
    else if (surplus < 0 && table.hidesRows) transaction.findings.add(hiddenRows(tableRows, -surplus, isEmptied));
    else if (!insertion.hasTriggers) {
      // Other clients may add rows to a table that keeps its own, and a partition may get some through its root.
      const isShared = insertion.phase.tables.some((other) => other.table.descendants.includes(table));
      if (surplus < 0 || (surplus > 0 && isEmptied && !isShared))
        transaction.findings.add(wrongCount(tableRows, sent, sent + surplus));
    } else if (surplus < 0 || (hasWritingTriggers && isEmptied && after.has(table) && !table.hidesRows))
      missing = await judgeDropped(transaction, balance);
    stored.set(tableRows, Math.max(0, sent - missing));
  }
  return stored;
}

function balancesOf({ steps, before }: Insertion, after: RowCounts): Balance[] {
  const portions = groupBy(
    steps.filter(isInsert).flatMap((step) => step.portions),
    ({ tableRows }) => tableRows.table,
  );
  const sentTo = (table: Table): number => sum(portions.get(table)?.map(({ rows }) => rows.length) ?? []);
  const surplusOf = (table: Table): number => {
    const [then, now] = [before.get(table), after.get(table)];
    return then === undefined || now === undefined ? 0 : now - then - sum([...withPartitions([table])].map(sentTo));
  };
  return Array.from(portions, ([table, own]) => ({
    tableRows: own[0].tableRows,
    sent: sentTo(table),
    surplus: surplusOf(table),
    heirs: new Map(heirsOf(table).flatMap((heir) => (surplusOf(heir) > 0 ? [[heir, surplusOf(heir)] as const] : []))),
    sentRows: () => own.flatMap(({ rows }) => rows),
  }));
}

/** Rows that have moved to a table which is not emptied would be doubled by the next load. Gives the number lost. */
function judgeMoved({ findings }: Transaction, { emptied }: Scope, { tableRows, surplus, heirs }: Balance): number {
  const kept = [...heirs.keys()].filter((heir) => !emptied.has(heir));
  if (kept.length > 0 && emptied.has(tableRows.table)) findings.add(movedRows(tableRows, kept));
  const missing = Math.max(0, -surplus - sum([...heirs.values()]));
  if (missing > 0) findings.add(droppedRows(tableRows, missing, undefined));
  return missing;
}

/** A trigger's own rows may make up the number, so the keys are compared too. Resolves to the number lost. */
async function judgeDropped(
  { engine, findings }: Transaction,
  { tableRows, surplus, sentRows }: Balance,
): Promise<number> {
  const absent = await findAbsent(engine, tableRows, sentRows());
  const missing = Math.max(-surplus, absent.length);
  if (missing > 0) findings.add(droppedRows(tableRows, missing, absent[0]));
  return missing;
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}
