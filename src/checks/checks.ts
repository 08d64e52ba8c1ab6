import type { Rejection } from "../engines/rejection.ts";
import type { Collector } from "../findings/collector.ts";
import type { Link } from "../order/link.ts";
import type { Row } from "../order/row-space.ts";
import type { Check, Evidence, Explanation } from "./check.ts";
import { conditions } from "./conditions.ts";
import { duplicates } from "./duplicates.ts";
import { faultyRows } from "./faulty-rows.ts";
import { missingValues } from "./missing-values.ts";
import { parents } from "./parents.ts";
import { refusedRow } from "./refusals.ts";
import { refusedValues } from "./refused-values.ts";
import { RowStatuses } from "./row-statuses.ts";

const CHECKS: readonly Check[] = [faultyRows, missingValues, duplicates, parents, refusedValues, conditions];

/** Runs every check, reports what is certain, and gives each row its first status. */
export function checkRows(evidence: Evidence, links: readonly Link[], findings: Collector): RowStatuses {
  const statuses = new RowStatuses(evidence.space, links);
  for (const check of CHECKS) {
    for (const held of check.inspect?.(evidence) ?? []) {
      const id = evidence.space.idOf(held.tableRows, held.row);
      if ("of" in held) {
        statuses.leaveOut(id, "faulty", held.of);
        continue;
      }
      if (held.isAllowedOrphan) statuses.allowOrphan(id);
      if (held.certainty !== "certain") statuses.suspect(id, held);
      else {
        const found = held.explain();
        if (findings.add(found, held.cause)) statuses.leaveOut(id, "faulty", found);
      }
    }
  }
  return statuses;
}

/** The database's objection to one row, as the finding that a check would have given. */
export function explainRefusal(refused: Row, rejection: Rejection, evidence: Evidence): Explanation {
  for (const check of CHECKS) {
    const explanation = check.explain?.(refused, rejection, evidence);
    if (explanation) return explanation;
  }
  return refusedRow(refused, rejection);
}
