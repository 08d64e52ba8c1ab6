import { certain } from "../../base/certain.ts";
import type { Rejection } from "../../engines/rejection.ts";
import type { RowId } from "../../order/row-space.ts";
import { type Step, wholeTable } from "../../order/step.ts";
import type { TableRows } from "../../resolve/table-rows.ts";
import { findOrphans } from "../orphans.ts";
import { fewestThatFail, type Search } from "./search.ts";

/** Finds the rows at fault for constraints that wait until all rows are in, for as long as each round finds one. */
export async function traceDeferred(search: Search, steps: readonly Step[]): Promise<void> {
  const { statuses } = search.plan;
  const leftOutEarlier = new Set(statuses.leftOut);
  for (let known = -1; known < statuses.leftOut.length && !search.isSpent(); ) {
    known = statuses.leftOut.length;
    const rejection = await tryAll(search, steps);
    if (rejection === undefined) return;
    const suspect = await inspectRows(search, steps, rejection);
    if (suspect) await traceInTable(search, steps, suspect, rejection, leftOutEarlier);
  }
}

function tryAll(
  { engine, sender, plan }: Search,
  steps: readonly Step[],
  without?: ReadonlySet<RowId>,
): Promise<Rejection | undefined> {
  return engine.attempt(async () => {
    await sender.send(plan.statuses.remainderOf(steps, without));
    await engine.checkDeferred();
  }, false);
}

/** Puts the rows in once more. Orphans are then found by a query; for another constraint, it resolves to its table. */
async function inspectRows(
  search: Search,
  steps: readonly Step[],
  { details }: Rejection,
): Promise<TableRows | undefined> {
  const { engine, sender, plan } = search;
  let suspect: TableRows | undefined;
  await engine.attempt(async () => {
    await sender.send(plan.statuses.remainderOf(steps));
    if (details.kind === "foreign-key") {
      for (const orphan of await findOrphans(engine, plan.links, plan.evidence)) search.refuse(orphan.id, orphan);
      return;
    }
    const failing = await engine.tableFailingDeferred();
    suspect = plan.tables.find(({ table }) => table === failing || table === failing?.partitionOf);
  }, false);
  return suspect;
}

/** Finds the first row of the table with which the constraint fails. */
async function traceInTable(
  search: Search,
  steps: readonly Step[],
  tableRows: TableRows,
  rejection: Rejection,
  leftOutEarlier: ReadonlySet<RowId>,
): Promise<void> {
  const { statuses } = search.plan;
  const ids = wholeTable(tableRows).rows.map((row) => statuses.space.idOf(tableRows, row));
  const failsWith = async (length: number): Promise<boolean> =>
    (await tryAll(search, steps, statuses.withDependents(ids.slice(length))))?.message === rejection.message;
  if (await failsWith(0)) return;
  const id = certain(ids[(await fewestThatFail(ids.length, failsWith)) - 1], "a row of the table");
  // Such a constraint often adds up a row's children, so one that was left out may be the real cause.
  const { firstReason } = statuses;
  if (firstReason && statuses.childrenOf(id).some((child) => leftOutEarlier.has(child)))
    statuses.leaveOut(id, "refused", firstReason);
  else search.blame(statuses.space.locate(id), rejection);
}
