import type { Report } from "../findings/report.ts";
import type { Prepared } from "../prepare/prepare.ts";
import { guardScope } from "../write/guard.ts";
import { reportLooseEnds } from "../write/loose-ends.ts";
import { makePlan, reportUnjudged } from "../write/plan.ts";
import { findScope } from "../write/scope.ts";
import type { Session } from "../write/session.ts";
import { transact } from "../write/transact.ts";
import { writeRows } from "../write/write.ts";
import { describePlan } from "./describe-plan.ts";

/** Does what a load does, and rolls it back. */
export function check(session: Session, prepared: Prepared): Promise<Report> {
  return transact(session, "check", prepared.findings, async (transaction) => {
    const scope = await findScope(transaction, prepared);
    const isAllowed = await guardScope(transaction, scope);
    await reportLooseEnds(transaction, scope);
    const plan = await makePlan(transaction, scope);
    const written = isAllowed ? await writeRows(transaction, scope, plan) : undefined;
    reportUnjudged(transaction, plan);
    return { tables: describePlan(plan, written), pass: written?.pass };
  });
}
