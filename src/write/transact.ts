import { refusedChange } from "../checks/refusals.ts";
import type { BeginOptions } from "../engines/engine.ts";
import { Rejection } from "../engines/rejection.ts";
import { Collector } from "../findings/collector.ts";
import { cannotRun, messageOf } from "../findings/error.ts";
import { type Finding, finding } from "../findings/finding.ts";
import type { Report, TableReport } from "../findings/report.ts";
import type { Session } from "./session.ts";
import { inTransaction } from "./transaction.ts";

/** A command's open transaction, with the findings so far. */
export interface Transaction extends Session {
  readonly options: BeginOptions;
  readonly findings: Collector;
  /** Foreign-key checks are off for all of it. */
  readonly areChecksOff: boolean;
  /** For changes that a rollback does not reach. `undo` runs in a transaction of its own. */
  onRollback(undo: () => Promise<void>): void;
}

/** What the commit gate gives for writes that it has verified. */
export interface Pass {
  readonly wereChecksOff: boolean;
}

export interface Outcome {
  readonly tables: readonly TableReport[];
  readonly pass?: Pass;
}

const INTEGRITY_KEPT = finding(
  "integrity-kept",
  "this role may not switch foreign-key checks off, so the rows are loaded in order",
  undefined,
  { help: "Nothing needs mending. To silence triggers too, use a role that may set session_replication_role." },
);

/**
 * Runs a command's work in one transaction, and reports on it. The transaction is committed only if its purpose is to
 * write, there is no error among the findings, and the work has a pass from the commit gate.
 */
export async function transact(
  session: Session,
  purpose: BeginOptions["purpose"],
  earlier: readonly Finding[],
  work: (transaction: Transaction) => Promise<Outcome>,
): Promise<Report> {
  const started = performance.now();
  const { engine, settings, host } = session;
  const findings = new Collector(settings.rules, earlier);
  const options = { purpose, wantsChecksOff: settings.integrity === "disable", signal: host.signal };
  const undos: (() => Promise<void>)[] = [];
  let outcome: Outcome = { tables: [] };
  let wereChecksOff = false;
  const run = async (areChecksOff: boolean): Promise<boolean> => {
    wereChecksOff = areChecksOff;
    if (options.wantsChecksOff && !areChecksOff) findings.add(INTEGRITY_KEPT);
    outcome = await work({ ...session, options, findings, areChecksOff, onRollback: (undo) => void undos.push(undo) });
    if (purpose !== "write" || findings.hasErrors) return false;
    if (outcome.pass === undefined) throw new Error("internal error: a write did not go through the commit gate");
    return true;
  };
  let isCommitted = false;
  try {
    isCommitted = await inTransaction(engine, options, run, Boolean);
  } catch (thrown) {
    if (!(thrown instanceof Rejection)) throw thrown;
    findings.add(refusedChange(thrown));
  } finally {
    for (const undo of isCommitted ? [] : undos) await runUndo(session, undo);
  }
  return {
    ok: !findings.hasErrors,
    integrity: wereChecksOff || outcome.pass?.wereChecksOff ? "disabled" : "kept",
    tables: outcome.tables,
    findings: findings.all(),
    milliseconds: Math.round(performance.now() - started),
  };
}

async function runUndo({ engine }: Session, undo: () => Promise<void>): Promise<void> {
  try {
    await inTransaction(engine, { purpose: "write", wantsChecksOff: false }, undo, () => true);
  } catch (thrown) {
    throw cannotRun(
      `the run failed, and the tables without transactions did not get their old rows back: ${messageOf(thrown)}`,
      "All other tables are as they were. Load again to fill these.",
    );
  }
}
