import type { Report } from "../findings/report.ts";
import { orderEmptying } from "../order/emptying.ts";
import type { Prepared } from "../prepare/prepare.ts";
import { guardScope } from "../write/guard.ts";
import { makePlan } from "../write/plan.ts";
import { findScope } from "../write/scope.ts";
import type { Session } from "../write/session.ts";
import { transact } from "../write/transact.ts";
import { writeRows } from "../write/write.ts";

/** Empties the tables that a load would empty. It is a load of no rows, and passes the same gate. */
export function clean(session: Session, prepared: Prepared): Promise<Report> {
  // Emptying needs to know the tables, and nothing of their rows.
  const earlier = prepared.findings.filter(({ rule }) => rule === "unknown-table" || prepared.tables.unreadFile);
  return transact(session, "write", earlier, async (transaction) => {
    const scope = { ...(await findScope(transaction, prepared)), written: [] };
    const isAllowed = (await guardScope(transaction, scope)) && !transaction.findings.hasErrors;
    const written = isAllowed ? await writeRows(transaction, scope, await makePlan(transaction, scope)) : undefined;
    const emptied = orderEmptying([...scope.emptied]).flatMap(({ tables }) => tables);
    return { tables: emptied.map(({ name }) => ({ name, rows: 0, after: [] })), pass: written?.pass };
  });
}
