import type { Report } from "../findings/report.ts";
import type { Table } from "../model/catalog.ts";
import type { Prepared } from "../prepare/prepare.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import type { Session } from "../write/session.ts";
import { load } from "./load.ts";
import { plan } from "./plan.ts";

/** @deprecated Use load and plan. */
export function execute(
  command: "load" | "plan",
  session: Session,
  prepared: Prepared,
  options: { alsoEmptied?: readonly Table[]; afterLoad?: (tables: readonly TableRows[]) => Promise<void> } = {},
): Promise<Report> {
  return command === "plan" ? plan(session, prepared) : load(session, prepared, { beforeCommit: options.afterLoad });
}
