import { certain } from "../../base/certain.ts";
import type { Explanation, Suspicion } from "../../checks/check.ts";
import { explainRefusal } from "../../checks/checks.ts";
import type { Engine } from "../../engines/engine.ts";
import type { Rejection, RejectionDetails } from "../../engines/rejection.ts";
import type { Collector } from "../../findings/collector.ts";
import { type Finding, finding } from "../../findings/finding.ts";
import { UNKNOWN_PARENT } from "../../order/link.ts";
import type { Row, RowId } from "../../order/row-space.ts";
import type { Step } from "../../order/step.ts";
import type { Plan } from "../plan.ts";
import type { Sender } from "../sender.ts";
import type { Transaction } from "../transact.ts";

const MOST_TRACED_ROWS = 100;
const LONGEST_SEARCH_SECONDS = 60;

/** The search for the rows that the database objects to: its means, its limits, and what it does with a row it finds. */
export class Search {
  readonly engine: Engine;
  readonly findings: Collector;
  readonly plan: Plan;
  readonly sender: Sender;
  /** It stopped at a limit, so some rows were never tried. */
  hasGivenUp = false;
  #deadline: number | undefined;
  #traced = 0;

  constructor({ engine, findings }: Transaction, plan: Plan, sender: Sender) {
    this.engine = engine;
    this.findings = findings;
    this.plan = plan;
    this.sender = sender;
  }

  /** Sends steps and undoes them. */
  probe(steps: readonly Step[]): Promise<Rejection | undefined> {
    return this.engine.attempt(() => this.sender.send(steps), false);
  }

  /** Reports why the database refused a row, and leaves it out. */
  blame(refused: Row, rejection: Rejection): void {
    const { statuses, evidence } = this.plan;
    const id = statuses.space.idOf(refused.tableRows, refused.row);
    const earlier = refused.tableRows.standIn(refused.row) ?? this.#earlierReason(id, refused, rejection);
    if (earlier) {
      statuses.leaveOut(id, "refused", earlier);
      return;
    }
    const confirmed = statuses.suspicionsOf(id).filter((suspicion) => isConfirmedBy(rejection.details, suspicion));
    for (const { explain, cause } of confirmed) this.refuse(id, { found: explain(), cause });
    if (confirmed.length > 0) return;
    this.#traced++;
    this.refuse(id, explainRefusal(refused, rejection, evidence));
  }

  /** What the database refuses is an error, whatever `rules` says. */
  refuse(id: RowId | undefined, { found, cause }: Explanation): void {
    const why = found.rule === "invalid-value" ? "" : " while its foreign-key checks are on";
    const help = `${found.help} \`rules\` allows it, but the database does not${why}.`;
    const error: Finding = { ...found, severity: "error", ...(this.findings.tolerates(found.rule) && { help }) };
    this.findings.insist(error, cause);
    if (id !== undefined) this.plan.statuses.leaveOut(id, "refused", error);
  }

  /** Whether a limit is reached, which it then reports. */
  isSpent(): boolean {
    this.#deadline ??= performance.now() + LONGEST_SEARCH_SECONDS * 1000;
    if (this.#traced < MOST_TRACED_ROWS && performance.now() < this.#deadline) return false;
    this.hasGivenUp = true;
    const message = `the search for refused rows stops after ${MOST_TRACED_ROWS} rows or ${LONGEST_SEARCH_SECONDS} seconds, so there may be more`;
    this.findings.insist(
      finding("limit-exceeded", message, undefined, { severity: "notice", help: "Mend these, and run again." }),
    );
    return true;
  }

  /** A row whose parent only the database knows may lack it because that parent was left out. */
  #earlierReason(id: RowId, { tableRows, row }: Row, { details }: Rejection): Finding | undefined {
    const { statuses, links } = this.plan;
    if (details.kind !== "foreign-key" || statuses.suspicionsOf(id).length > 0) return undefined;
    const possibleParents = links
      .filter(({ child, parents }) => child === tableRows && parents[row] === UNKNOWN_PARENT)
      .flatMap(({ parentTables }) => parentTables);
    const isAffected = statuses.leftOut.some((each) => possibleParents.includes(statuses.space.locate(each).tableRows));
    return isAffected ? certain(statuses.firstReason, "the reason for a row that is left out") : undefined;
  }
}

function isConfirmedBy({ kind, constraint, columns }: RejectionDetails, suspicion: Suspicion): boolean {
  if (suspicion.kind !== kind) return false;
  if (kind === "not-null") return columns === undefined || columns.includes(suspicion.cause);
  return !suspicion.constraint || !constraint || suspicion.constraint === constraint;
}

/** The smallest length for which `fails` holds, given that it does for `count`. */
export async function fewestThatFail(count: number, fails: (length: number) => Promise<boolean>): Promise<number> {
  let [low, high] = [1, count];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (await fails(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
