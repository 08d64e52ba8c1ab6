import type { Finding } from "../findings/finding.ts";
import type { Report } from "../findings/report.ts";
import type { Prepared } from "../prepare/prepare.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import { guardScope } from "../write/guard.ts";
import { reportLooseEnds } from "../write/loose-ends.ts";
import { makePlan, reportUnjudged } from "../write/plan.ts";
import { findScope } from "../write/scope.ts";
import type { Session } from "../write/session.ts";
import { transact } from "../write/transact.ts";
import { advanceCounters, writeRows } from "../write/write.ts";
import { describePlan } from "./describe-plan.ts";
import { writeKeysFile } from "./keys-file.ts";

export interface LoadOptions {
  /** Runs in the transaction of a load that has passed the commit gate. It gets the rows with their drawn ids. */
  beforeCommit?(tables: readonly TableRows[]): Promise<void>;
}

/** Replaces the rows of the tables by the fixtures, or changes nothing. */
export function load(session: Session, prepared: Prepared, { beforeCommit }: LoadOptions = {}): Promise<Report> {
  return transact(session, "write", prepared.findings.map(refusingStandIns), async (transaction) => {
    const scope = await findScope(transaction, prepared);
    const isAllowed = await guardScope(transaction, scope);
    await reportLooseEnds(transaction, scope);
    const plan = await makePlan(transaction, scope);
    const written = isAllowed ? await writeRows(transaction, scope, plan) : undefined;
    if (transaction.findings.hasErrors) reportUnjudged(transaction, plan);
    else {
      // A read-only table that has rows is not written, but its labels have keys all the same.
      const tables = prepared.tables.all.map((own) => plan.tables.find(({ table }) => table === own.table) ?? own);
      await advanceCounters(transaction, scope);
      await beforeCommit?.(tables);
      writeKeysFile(session, tables);
    }
    return { tables: describePlan(plan, written), pass: written?.pass };
  });
}

/** A stand-in lets a check go on, but must never be stored. */
function refusingStandIns(found: Finding): Finding {
  return found.rule === "needs-application" ? { ...found, severity: "error" } : found;
}
