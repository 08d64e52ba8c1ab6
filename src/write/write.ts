import { missingPrivilege, placeOfTable } from "../checks/safety.ts";
import { Rejection } from "../engines/rejection.ts";
import type { Collector } from "../findings/collector.ts";
import { finding } from "../findings/finding.ts";
import type { Table } from "../model/catalog.ts";
import type { Step } from "../order/step.ts";
import { orderEmptying } from "../order/tables.ts";
import type { Prepared } from "../prepare/prepare.ts";
import { findOrphans } from "./find-orphans.ts";
import type { Plan } from "./plan.ts";
import { isHidden, outsideFindings, type Scope } from "./scope.ts";
import type { Sender } from "./sender.ts";
import type { Session } from "./session.ts";
import { refusedLoad, type Tracer } from "./tracer.ts";
import { writeWithoutTransactions } from "./without-transactions.ts";

/** One run inside its transaction. */
export interface Run {
  readonly session: Session;
  readonly prepared: Prepared;
  readonly scope: Scope;
  readonly findings: Collector;
  readonly areChecksOff: boolean;
  /** False for `check`. */
  readonly willCommit: boolean;
}

export function deletedTables({ scope }: Run, areTransactional: boolean): Table[] {
  return [...scope.deleted].filter((table) => table.isTransactional === areTransactional);
}

/** A DELETE trigger may write to a table that was emptied before its own. */
export async function emptyRefilled({ engine, settings }: Session, emptied: ReadonlySet<Table>): Promise<void> {
  const refilled = await engine.occupied([...emptied].filter(({ isTransactional }) => isTransactional));
  if (refilled.length > 0)
    await engine.empty(orderEmptying(refilled), { maySwitchChecksOff: settings.integrity !== "keep", watched: [] });
}

/** Children first. Resolves to whether it worked. */
export async function emptyTables(
  { session, prepared, scope, findings }: Run,
  tables: readonly Table[],
): Promise<boolean> {
  const { engine, settings } = session;
  const groups = orderEmptying(tables);
  const hiddenKeys = scope.outsideKeys.filter(({ table }) => isHidden(table));
  try {
    const changed = await engine.empty(groups, {
      maySwitchChecksOff: settings.integrity !== "keep",
      watched: hiddenKeys.map(({ table }) => table),
    });
    for (const found of outsideFindings(
      hiddenKeys.filter(({ table }) => changed.includes(table)),
      prepared,
    ))
      findings.add(found);
    if (changed.length === 0 && tables.some(({ isTransactional }) => isTransactional))
      await emptyRefilled(session, scope.emptied);
    return changed.length === 0;
  } catch (thrown) {
    if (!(thrown instanceof Rejection)) throw thrown;
    const { kind, constraint } = thrown.details;
    const cycle = groups.find(({ keys }) => keys.some(({ name }) => name === constraint));
    const outside = scope.outsideKeys.filter(({ name }) => name === constraint);
    if (kind !== "foreign-key") findings.add(refusedLoad(thrown));
    else if (cycle) {
      const path = [...cycle.tables, cycle.tables[0]].map((table) => table?.name).join(" → ");
      const help = `The cycle is ${path}. Use \`integrity: auto\`, or let one of its columns be NULL.`;
      findings.add(
        finding(
          "unloadable-cycle",
          "the rows now in the database form a cycle that cannot be deleted with checks on",
          undefined,
          { help },
        ),
      );
    } else {
      const help = "Use `clean: dependents` to empty that table too, or give it fixtures.";
      findings.add(
        outsideFindings(outside, prepared)[0] ??
          finding(
            "rows-outside-fixtures",
            `other rows refer to rows that would be deleted: ${thrown.message}`,
            undefined,
            { help },
          ),
      );
    }
    return false;
  }
}

/** Empties the tables and inserts the sound rows. With errors among the findings, that serves only to find more. */
export async function write(run: Run, plan: Plan, sender: Sender, tracer: Tracer): Promise<void> {
  const { session, scope, findings, willCommit } = run;
  const { engine } = session;

  const isTransactional = ({ portions }: Step): boolean => portions.every(({ load }) => load.table.isTransactional);
  let steps = plan.steps.filter(isTransactional);
  if (!(await emptyTables(run, deletedTables(run, true)))) {
    tracer.hasGivenUp = true;
    return;
  }
  const insertAll = (): Promise<Rejection | undefined> =>
    engine.attempt(async () => {
      await sender.send(sender.without(steps, tracer.omitted), true);
      await engine.settle();
    });
  let rejection = await insertAll();
  // A CHECK or a trigger may refuse the NULL that stands in for a reference.
  if (rejection && session.settings.integrity !== "keep" && steps.some(({ update }) => update)) {
    steps = plan.stepsWithoutNulls().filter(isTransactional);
    rejection = await insertAll();
  }
  if (rejection) {
    await tracer.trace(steps);
    if (!findings.hasErrors) findings.add(refusedLoad(rejection));
    if (run.areChecksOff && !tracer.hasGivenUp) rejection = await insertAll();
  }
  if (rejection === undefined) await verify(run, { ...plan, steps }, sender, tracer);
  if (findings.hasErrors) await tracer.checkOmitted();
  if (findings.hasErrors || !willCommit) return;

  const late = plan.steps.filter((step) => !isTransactional(step));
  const lateDeleted = deletedTables(run, false);
  if (late.length + lateDeleted.length > 0) await writeWithoutTransactions(engine, lateDeleted, late, sender, tracer);
  if (findings.hasErrors) return;
  for (const { table, column, grant } of await engine.advanceCounters(scope.written.map((load) => load.table))) {
    const message = `the sequence of ${table.name}.${column.name} could not be advanced, so a new row may get an id that a fixture has`;
    findings.add({ ...missingPrivilege(message, grant, placeOfTable(table, scope.written)), severity: "warning" });
  }
}

/** Wherever checks were off, the references are verified. */
async function verify(
  { session, prepared, scope, findings, areChecksOff }: Run,
  { verdicts, steps }: Plan,
  sender: Sender,
  tracer: Tracer,
): Promise<void> {
  if (!areChecksOff && !sender.hasSwitchedChecksOff) return;
  const unchecked = new Set(
    steps
      .filter((step) => areChecksOff || step.isUnchecked)
      .flatMap(({ portions }) => portions.map(({ load }) => load)),
  );
  const isComplete = tracer.omitted.size === 0 && !findings.hasErrors;
  for (const { row, found, cause } of await findOrphans(
    session.engine,
    verdicts.links.filter(({ child }) => unchecked.has(child)),
    prepared.loads,
    verdicts,
  )) {
    if (isComplete || (row !== undefined && verdicts.doubts.has(row) && !tracer.omitted.has(row)))
      findings.add(found, cause);
  }
  if (!areChecksOff || !isComplete) return;
  const orphans = await session.engine.orphans(scope.outsideKeys);
  for (const found of outsideFindings(
    scope.outsideKeys.filter((_, index) => orphans[index]?.length),
    prepared,
  ))
    findings.add(found);
}
