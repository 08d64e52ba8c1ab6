import { assignCounters, type Draw, findDraws } from "../checks/counters.ts";
import { checkDuplicates } from "../checks/duplicates.ts";
import { checkMissingValues } from "../checks/missing-values.ts";
import { judgeUnmatched, linkParents, lookupOf, type Unmatched } from "../checks/parents.ts";
import { isAmong } from "../checks/safety.ts";
import { Verdicts } from "../checks/verdicts.ts";
import type { Tuple } from "../engines/engine.ts";
import type { Collector } from "../findings/collector.ts";
import { RowSpace } from "../order/row-space.ts";
import { orderRows } from "../order/rows.ts";
import type { Step } from "../order/step.ts";
import { orderTables } from "../order/tables.ts";
import type { Prepared } from "../prepare/prepare.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import { isHidden, type Scope } from "./scope.ts";
import type { Session } from "./session.ts";

export interface Plan {
  readonly verdicts: Verdicts;
  readonly groups: readonly (readonly TableRows[])[];
  readonly steps: readonly Step[];
  readonly draws: readonly Draw[];
  /** The steps if no cycle may be broken with a NULL. */
  stepsWithoutNulls(): readonly Step[];
}

/** Checks the rows and orders them. It reads from the database, and writes nothing. */
export async function makePlan(
  session: Session,
  prepared: Prepared,
  scope: Scope,
  findings: Collector,
  areChecksOff: boolean,
  willCommit: boolean,
): Promise<Plan> {
  const { engine, settings, host } = session;
  host.onProgress?.({ phase: "checking" });
  for (const { parent, finding } of prepared.looseEnds) {
    if (parent === undefined || scope.emptied.has(parent) || !(scope.occupied.has(parent) || isHidden(parent)))
      findings.add(finding, "");
  }
  const draws = await drawCounters(session, scope, willCommit);
  const verdicts = new Verdicts(new RowSpace(scope.written), findings);
  for (const load of scope.written) {
    checkMissingValues(load, verdicts);
    checkDuplicates(load, verdicts);
  }
  const unmatched = linkParents(verdicts);
  const stored = await findStored(session, scope, unmatched);
  for (const each of unmatched) judgeUnmatched(each, stored.get(each), prepared.loads, verdicts);

  const wanted = prepared.wanted.filter((load) => scope.written.includes(load));
  const { groups, mistake } = orderTables(scope.written, verdicts.links, wanted, areChecksOff);
  if (mistake) findings.add(mistake);
  const options = {
    loadsCycles: engine.loadsCycles,
    areChecksOff,
    maySwitchChecksOff: settings.integrity !== "keep",
    orphans: verdicts.orphans,
  };
  const order = orderRows(groups, verdicts.links, verdicts.space, options);
  for (const found of order.findings) findings.add(found);
  for (const row of order.unloadable) verdicts.refused.add(row);
  return {
    verdicts,
    groups,
    steps: order.steps,
    draws,
    stepsWithoutNulls: () => orderRows(groups, verdicts.links, verdicts.space, { ...options, avoidsNulls: true }).steps,
  };
}

async function drawCounters(
  { engine }: Session,
  { written, emptied, occupied }: Scope,
  willCommit: boolean,
): Promise<Draw[]> {
  const referenced = new Set(
    written.flatMap(({ table }) => table.foreignKeys.flatMap(({ parentColumns }) => parentColumns)),
  );
  const hasTriggers = written.some(({ table }) => table.triggers === "some");
  // Where other rows may take or hold the next numbers, the sequence knows best, if no fixture depends on them.
  const isLeftToSequence = ({ load, column, counter, rows, written: cells }: Draw): boolean =>
    rows.length === load.count &&
    !referenced.has(column) &&
    cells.every((cell) => cell === undefined) &&
    (hasTriggers || (willCommit && (counter.isShared || load.table.hidesRows)));
  const draws = findDraws(written).filter((draw) => !isLeftToSequence(draw));
  const staying = draws.filter(({ load }) => occupied.has(load.table) && !emptied.has(load.table));
  const largest = await engine.largest(staying.map(({ load, column }) => ({ table: load.table, column })));
  for (const draw of draws) assignCounters(draw, largest[staying.indexOf(draw)]);
  for (const load of written) {
    for (const { row, column, parent, parentRow, parentColumn } of load.awaited) {
      load.set(row, column, parent.cell(parentRow, parentColumn) ?? load.cell(row, column));
    }
  }
  return draws;
}

/** The unmatched keys that rows which stay in the database have. A parent that cannot be read gets no entry. */
async function findStored(
  { engine }: Session,
  { emptied }: Scope,
  unmatched: readonly Unmatched[],
): Promise<Map<Unmatched, readonly Tuple[]>> {
  const stored = new Map<Unmatched, readonly Tuple[]>();
  const readable = unmatched.filter(({ link }) => !isHidden(link.key.parent));
  const staying = readable.filter(({ link }) => !isAmong(link.key.parent, emptied));
  for (const each of readable) if (!staying.includes(each)) stored.set(each, []);
  if (staying.length === 0) return stored;
  await engine.attempt(async () => {
    const found = await engine.existing(staying.map(lookupOf));
    for (const [index, each] of staying.entries()) stored.set(each, found[index] ?? []);
  });
  return stored;
}
