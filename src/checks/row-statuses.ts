import { at } from "../base/certain.ts";
import { type Finding, isError } from "../findings/finding.ts";
import { type Graph, graphOf, targetsOf } from "../order/graph.ts";
import type { Link } from "../order/link.ts";
import type { RowId, RowSpace } from "../order/row-space.ts";
import { filterStep, isInsert, rowCount, type Step } from "../order/step.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import type { Suspicion } from "./check.ts";

/**
 * A row is `waiting` until the database has `accepted` it, or it is left out: `faulty` by what the files say, `refused`
 * by the database, or `dependent` on a row that is left out.
 */
export type RowStatus = "waiting" | "accepted" | "faulty" | "refused" | "dependent";

/**
 * What is known of each row in one run. A row with an error is left out of the write with all that depend on it, so
 * that the database can judge the others, and none is blamed for another's fault.
 */
export class RowStatuses {
  readonly space: RowSpace;
  readonly #links: readonly Link[];
  readonly #statuses: RowStatus[];
  readonly #leftOut: RowId[] = [];
  readonly #suspicions = new Map<RowId, Suspicion[]>();
  readonly #allowedOrphans = new Set<RowId>();
  #firstReason: Finding | undefined;
  #children: Graph | undefined;

  constructor(space: RowSpace, links: readonly Link[]) {
    this.space = space;
    this.#links = links;
    this.#statuses = new Array<RowStatus>(space.size).fill("waiting");
  }

  get leftOut(): readonly RowId[] {
    return this.#leftOut;
  }

  /** Why the first row was left out. */
  get firstReason(): Finding | undefined {
    return this.#firstReason;
  }

  get allowedOrphans(): ReadonlySet<RowId> {
    return this.#allowedOrphans;
  }

  of(id: RowId): RowStatus {
    return at(this.#statuses, id);
  }

  isLeftOut(id: RowId): boolean {
    return this.of(id) !== "waiting" && this.of(id) !== "accepted";
  }

  hasWaiting(tableRows: TableRows): boolean {
    const first = this.space.first(tableRows);
    return this.#statuses.slice(first, first + tableRows.count).includes("waiting");
  }

  /** The only way to leave a row out. The reason must be a finding that stops a load. */
  leaveOut(id: RowId, status: "faulty" | "refused", reason: Finding): void {
    if (!isError(reason) && reason.rule !== "needs-application")
      throw new Error(`internal error: a row was left out without an error: ${reason.message}`);
    this.#firstReason ??= reason;
    for (const each of this.withDependents([id])) {
      this.#statuses[each] = "dependent";
      this.#leftOut.push(each);
    }
    this.#statuses[id] = status;
  }

  /** Records that the database has taken the rows of these steps. */
  accept(steps: readonly Step[]): void {
    for (const { tableRows, rows } of steps.filter(isInsert).flatMap(({ portions }) => portions)) {
      const first = this.space.first(tableRows);
      for (const row of rows) {
        if (this.#statuses[first + row] !== "waiting")
          throw new Error(`internal error: ${tableRows.describe(row)} was written twice, or in spite of an error`);
        this.#statuses[first + row] = "accepted";
      }
    }
  }

  allowOrphan(id: RowId): void {
    this.#allowedOrphans.add(id);
  }

  suspect(id: RowId, suspicion: Suspicion): void {
    this.#suspicions.set(id, [...this.suspicionsOf(id), suspicion]);
  }

  suspicionsOf(id: RowId): readonly Suspicion[] {
    return this.#suspicions.get(id) ?? [];
  }

  /** The likely suspicions about rows that the database did not get to judge, but for rows with a stand-in. */
  unjudgedSuspicions(): Suspicion[] {
    const sortOf = ({ tableRows, kind, cause }: Suspicion): string => `${tableRows.table.name} ${kind} ${cause}`;
    const likely = [...this.#suspicions.values()].flat().filter(({ certainty }) => certainty === "likely");
    const isJudged = ({ tableRows, row, rival = row }: Suspicion): boolean =>
      [row, rival].every((each) => this.of(this.space.idOf(tableRows, each)) === "accepted");
    const isAllowed = ({ tableRows, row }: Suspicion): boolean =>
      this.#allowedOrphans.has(this.space.idOf(tableRows, row));
    // A row that went in with the same kind of gap shows that a trigger fills it.
    const cleared = new Set(likely.filter((each) => isJudged(each) && !isAllowed(each)).map(sortOf));
    return likely
      .filter((each) => !isJudged(each) && !cleared.has(sortOf(each)))
      .filter(({ tableRows, row }) => tableRows.standIn(row) === undefined);
  }

  /** The steps without the rows that are left out, and without `more`. */
  remainderOf(steps: readonly Step[], more: ReadonlySet<RowId> = new Set()): readonly Step[] {
    if (this.#leftOut.length + more.size === 0) return steps;
    const isKept = (id: RowId): boolean => !this.isLeftOut(id) && !more.has(id);
    return steps
      .map((step) => filterStep(step, (tableRows, row) => isKept(this.space.idOf(tableRows, row))))
      .filter((step) => rowCount(step) > 0);
  }

  /** These rows and all that refer to them, however indirectly, but for those that are left out already. */
  withDependents(ids: readonly RowId[]): Set<RowId> {
    const reached = new Set(ids.filter((id) => !this.isLeftOut(id)));
    for (const id of reached) for (const child of this.childrenOf(id)) if (!this.isLeftOut(child)) reached.add(child);
    return reached;
  }

  childrenOf(id: RowId): RowId[] {
    this.#children ??= graphOf(this.space.size, (add) => {
      for (const { child, parents } of this.#links) {
        const first = this.space.first(child);
        for (const [row, parent] of parents.entries()) if (parent >= 0) add(parent, first + row);
      }
    });
    return [...targetsOf(this.#children, id)] as RowId[];
  }
}
