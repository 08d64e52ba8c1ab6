import type { Rejection } from "../engines/rejection.ts";
import { type Finding, finding } from "../findings/finding.ts";
import type { Row } from "../order/row-space.ts";
import type { Explanation } from "./check.ts";
import { missingPrivilege } from "./privileges.ts";

/** For an objection to a row about which no check can say more. */
export function refusedRow(
  { tableRows, row }: Row,
  { message, details: { kind, constraint } }: Rejection,
): Explanation {
  const rule = kind === "foreign-key" ? "missing-parent" : kind === "value" ? "invalid-value" : "rejected-row";
  const demands = constraint
    ? `the constraint ${constraint}`
    : `the constraints and triggers of ${tableRows.table.name}`;
  const found = finding(rule, `the database refused ${tableRows.describe(row)}: ${message}`, tableRows.place(row), {
    help: `Change the row so that it satisfies ${demands}.`,
    ...tableRows.about(row),
  });
  return { found, cause: constraint ?? kind };
}

/** For an objection that belongs to no one row. */
export function refusedChange({ message, details }: Rejection): Finding {
  if (details.kind === "privilege") return missingPrivilege(message, details.grant);
  return finding("rejected-row", `the database refused the change: ${message}`, undefined, {
    help: "No single fixture row causes it. Look at the triggers and constraints that the message names.",
  });
}
