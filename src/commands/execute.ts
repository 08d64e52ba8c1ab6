import { undoDraw } from "../checks/counters.ts";
import { Rejection } from "../engines/rejection.ts";
import { Collector } from "../findings/collector.ts";
import { finding } from "../findings/finding.ts";
import type { Command, Report, TableReport } from "../findings/report.ts";
import type { Table } from "../model/catalog.ts";
import { orderEmptying } from "../order/tables.ts";
import type { Prepared } from "../prepare/prepare.ts";
import { makePlan, type Plan } from "../write/plan.ts";
import { findObstacles, findScope } from "../write/scope.ts";
import { Sender } from "../write/sender.ts";
import type { Session } from "../write/session.ts";
import { MOST_TRACED_ROWS, refusedLoad, Tracer } from "../write/tracer.ts";
import { inTransaction } from "../write/transaction.ts";
import { deletedTables, emptyTables, type Run, write } from "../write/write.ts";
import { describePlan } from "./describe-plan.ts";

const INTEGRITY_KEPT = finding(
  "integrity-kept",
  "this role may not switch foreign-key checks off, so the rows are loaded in order",
  undefined,
  {
    help: "Nothing needs mending. To silence triggers too, use a role that may set session_replication_role.",
  },
);

export interface ExecuteOptions {
  /** Tables to empty besides those that `clean` names. */
  readonly alsoEmptied?: readonly Table[];
  /** Runs in the transaction of a load that has succeeded, while the loads hold the ids that were drawn. */
  readonly afterLoad?: () => Promise<void>;
}

/** A command on the fixtures, in one transaction. */
export async function execute(
  command: Command,
  session: Session,
  prepared: Prepared,
  options: ExecuteOptions = {},
): Promise<Report> {
  const execution = new Execution(command, session, prepared, options);
  const started = performance.now();
  await execution.run();
  const { findings, tables, wereChecksOff } = execution;
  return {
    ok: !findings.hasErrors,
    integrity: wereChecksOff ? "disabled" : "kept",
    tables,
    findings: findings.all(),
    milliseconds: Math.round(performance.now() - started),
  };
}

class Execution {
  findings: Collector;
  tables: TableReport[] = [];
  wereChecksOff = false;
  readonly #command: Command;
  readonly #session: Session;
  readonly #prepared: Prepared;
  readonly #options: ExecuteOptions;
  /** Rows whose refusal rolled back a whole earlier try, by their numbers in the RowSpace. */
  readonly #fatalRows = new Set<number>();

  constructor(command: Command, session: Session, prepared: Prepared, options: ExecuteOptions) {
    this.#command = command;
    this.#session = session;
    this.#prepared = prepared;
    this.#options = options;
    this.findings = new Collector(session.settings.rules);
  }

  async run(): Promise<void> {
    const { engine, settings } = this.#session;
    const purpose = this.#command === "plan" ? "read" : this.#command === "check" ? "check" : "write";
    const options = { purpose, wantsChecksOff: settings.integrity === "disable" } as const;
    for (let known = -1; known < this.#fatalRows.size && this.#fatalRows.size < MOST_TRACED_ROWS; ) {
      known = this.#fatalRows.size;
      try {
        await inTransaction(
          engine,
          options,
          (areChecksOff) => this.#work(areChecksOff),
          () => purpose === "write" && !this.findings.hasErrors,
        );
      } catch (thrown) {
        if (!(thrown instanceof Rejection)) throw thrown;
        if (known === this.#fatalRows.size) this.findings.add(refusedLoad(thrown));
      }
    }
  }

  async #work(areChecksOff: boolean): Promise<void> {
    const [command, session, findings] = [this.#command, this.#session, this.findings];
    const prepared = this.#prepared;
    // Emptying needs to know the tables, and nothing of their rows.
    for (const found of prepared.findings)
      if (command !== "clean" || found.rule === "unknown-table" || prepared.loads.hasUnreadFile) findings.add(found);
    this.wereChecksOff = areChecksOff;
    if (session.settings.integrity === "disable" && !areChecksOff) findings.add(INTEGRITY_KEPT);
    const scope = await findScope(session, prepared, this.#options.alsoEmptied ?? []);
    const obstacles =
      command === "plan" ? [] : await findObstacles(session, prepared, scope, command !== "clean", areChecksOff);
    for (const found of obstacles) findings.add(found);
    const run: Run = {
      session,
      prepared,
      scope,
      findings,
      areChecksOff,
      willCommit: command !== "check",
    };
    if (command === "clean") return this.#clean(run);
    const plan = await makePlan(session, prepared, scope, findings, areChecksOff, command === "load");
    try {
      if (command !== "plan" && obstacles.length === 0) return await this.#write(run, plan);
      this.tables = describePlan(plan);
      if (findings.hasErrors) plan.verdicts.reportUntried(() => false);
    } finally {
      for (const draw of plan.draws) undoDraw(draw);
    }
  }

  async #clean(run: Run): Promise<void> {
    const emptied = orderEmptying([...run.scope.emptied]).flatMap(({ tables }) => tables);
    this.tables = emptied.map(({ name }) => ({ name, rows: 0, after: [] }));
    if (this.findings.hasErrors || !(await emptyTables(run, deletedTables(run, true)))) return;
    await run.session.engine.settle();
    await emptyTables(run, deletedTables(run, false));
  }

  async #write(run: Run, plan: Plan): Promise<void> {
    const { verdicts } = plan;
    const sender = new Sender(run.session, verdicts.space);
    for (const row of this.#fatalRows) verdicts.refused.add(row);
    const tracer = new Tracer(run.session.engine, sender, verdicts, run.prepared.loads);
    try {
      await write(run, plan, sender, tracer);
    } catch (thrown) {
      const { table, row } = thrown instanceof Rejection ? thrown.details : {};
      const load = verdicts.space.loads.find((each) => each.table.name === table);
      if (thrown instanceof Rejection && load && row !== undefined) {
        tracer.blame(load, row, thrown);
        this.#fatalRows.add(verdicts.space.base(load) + row);
      }
      throw thrown;
    }
    this.wereChecksOff ||= sender.hasSwitchedChecksOff;
    this.tables = describePlan(plan, sender.milliseconds);
    const isLate = (row: number): boolean => !verdicts.space.locate(row).load.table.isTransactional;
    if (this.findings.hasErrors || !run.willCommit)
      verdicts.reportUntried((row) => !tracer.hasGivenUp && !tracer.omitted.has(row) && !isLate(row));
    else await this.#options.afterLoad?.();
  }
}
