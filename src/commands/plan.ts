import type { Report } from "../findings/report.ts";
import type { Prepared } from "../prepare/prepare.ts";
import { reportLooseEnds } from "../write/loose-ends.ts";
import { makePlan, reportUnjudged, warnOfUnjudged } from "../write/plan.ts";
import { findScope } from "../write/scope.ts";
import type { Session } from "../write/session.ts";
import { transact } from "../write/transact.ts";
import { describePlan } from "./describe-plan.ts";

/** Checks and orders the fixtures, and only reads from the database. */
export function plan(session: Session, prepared: Prepared): Promise<Report> {
  return transact(session, "read", prepared.findings, async (transaction) => {
    const scope = await findScope(transaction, prepared);
    await reportLooseEnds(transaction, scope);
    const planned = await makePlan(transaction, scope);
    if (transaction.findings.hasErrors) reportUnjudged(transaction, planned);
    else warnOfUnjudged(transaction, planned);
    return { tables: describePlan(planned) };
  });
}
