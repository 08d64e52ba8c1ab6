import { at } from "../../base/certain.ts";
import { missingPrivilege } from "../../checks/privileges.ts";
import { type Rejection, rejectionOf } from "../../engines/rejection.ts";
import { keysOf } from "../../order/link.ts";
import type { Row } from "../../order/row-space.ts";
import { type InsertStep, rowCount, rowsOf, type Step, sliceStep } from "../../order/step.ts";
import { fewestThatFail, type Search } from "./search.ts";
import { traceDeferred } from "./trace-deferred.ts";

const MOST_ROWS_TRIED_ALONE = 500;

/** Finds the rows that the database objects to, by sending fewer and fewer. It leaves no row behind. */
export async function traceRefusals(search: Search, steps: readonly Step[]): Promise<void> {
  await search.engine.attempt(() => bisect(search, steps), false);
  await traceDeferred(search, steps);
}

/** Keeps what the database accepts, so that later rows find their parents. */
async function bisect(search: Search, given: readonly Step[]): Promise<void> {
  const steps = search.plan.statuses.remainderOf(given);
  const [step] = steps;
  if (step === undefined || search.isSpent()) return;
  const rejection = await search.engine.attempt(() => search.sender.send(steps));
  if (rejection === undefined) return;
  const count = rowCount(step);
  if (steps.length > 1) {
    await bisect(search, steps.slice(0, steps.length >> 1));
    await bisect(search, steps.slice(steps.length >> 1));
  } else if (rejection.details.kind === "privilege") refuseStep(search, step, rejection);
  else if (count === 1) search.blame(at(rowsOf(step), 0), rejection);
  else if (step.kind === "insert" && step.isCycle) {
    await blameInCycle(search, step, rejection);
    await bisect(search, steps);
  } else {
    await bisect(search, [sliceStep(step, 0, count >> 1)]);
    await bisect(search, [sliceStep(step, count >> 1, count)]);
  }
}

function refuseStep(
  { findings, plan: { statuses } }: Search,
  { portions }: Step,
  { message, details }: Rejection,
): void {
  for (const { tableRows, rows } of portions) {
    const found = missingPrivilege(message, details.grant, tableRows.top);
    findings.add(found);
    for (const row of rows) statuses.leaveOut(statuses.space.idOf(tableRows, row), "refused", found);
  }
}

/** Part of a cycle always breaks a foreign key, but any other objection is raised before that is checked. */
async function blameInCycle(search: Search, step: InsertStep, rejection: Rejection): Promise<void> {
  const rows = rowsOf(step);
  if (rejection.details.kind === "foreign-key")
    return search.blame(likeliestOrphan(search, rows, rejection), rejection);
  const count = await fewestThatFail(
    rows.length,
    async (length) => (await search.probe([sliceStep(step, 0, length)]))?.message === rejection.message,
  );
  const refused = at(rows, count - 1);
  // An engine can tell the column of a refused value only from a single row.
  const own = rejection.details.kind === "value" ? await search.probe([insertOf(refused)]) : undefined;
  search.blame(refused, own?.message === rejection.message ? own : rejection);
}

function likeliestOrphan({ plan: { statuses } }: Search, rows: readonly Row[], { details }: Rejection): Row {
  const suspects = rows.filter(({ tableRows, row }) =>
    statuses.suspicionsOf(statuses.space.idOf(tableRows, row)).some(({ kind }) => kind === "foreign-key"),
  );
  const hasRefusedValues = ({ tableRows, row }: Row): boolean => {
    const key = keysOf(tableRows.table).find(({ name }) => name === details.constraint);
    return key !== undefined && key.columns.map((column) => tableRows.cell(row, column)).join(", ") === details.values;
  };
  return suspects.find(hasRefusedValues) ?? rows.find(hasRefusedValues) ?? suspects[0] ?? at(rows, 0);
}

/** For tables without transactions, where nothing can be tried and undone. Their old rows are put back afterwards. */
export async function traceRowByRow(search: Search, steps: readonly Step[]): Promise<void> {
  for (const step of steps) {
    for (const row of rowsOf(step)) {
      const rejection = await rejectionOf(() => search.sender.send([insertOf(row)]));
      if (rejection?.details.kind === "privilege") return refuseStep(search, step, rejection);
      if (rejection) search.blame(row, rejection);
      if (search.isSpent()) return;
    }
  }
}

/** Sends each row that is left out by itself, to see whether a CHECK refuses it too. */
export async function traceAlone(search: Search): Promise<void> {
  const { statuses } = search.plan;
  for (const id of statuses.leftOut.slice(0, MOST_ROWS_TRIED_ALONE)) {
    const located = statuses.space.locate(id);
    const { table, faults } = located.tableRows;
    if (statuses.of(id) === "refused" || faults.has(located.row)) continue;
    if (table.triggers === "some" || !table.isTransactional) continue;
    if (search.hasGivenUp || search.isSpent()) return;
    const rejection = await search.probe([insertOf(located)]);
    if (rejection?.details.kind === "check") search.blame(located, rejection);
  }
}

function insertOf({ tableRows, row }: Row): InsertStep {
  return { kind: "insert", portions: [{ tableRows, rows: [row] }] };
}
