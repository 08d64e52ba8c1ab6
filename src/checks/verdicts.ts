import type { RejectionDetails } from "../engines/rejection.ts";
import type { Collector } from "../findings/collector.ts";
import type { Finding } from "../findings/finding.ts";
import { type Graph, graphOf, targetsOf } from "../order/graph.ts";
import type { Link, RowSpace } from "../order/row-space.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import { KeyIndexes } from "./keys.ts";

/** `likely` is reported even if the row never reaches the database; `possible` only if the database agrees. */
export type Certainty = "certain" | "likely" | "possible";

/** A mistake that a trigger or a collation may make no mistake. */
export interface Doubt {
  readonly kind: RejectionDetails["kind"];
  readonly constraint?: string;
  readonly certainty: Certainty;
  readonly cause: string;
  explain(): Finding;
}

/** Code that runs other code, or drops a row, may do anything. */
const OPAQUE_CODE = /\b(perform|call|ignore|return\s+null|execute)\b/i;

/** How sure a mistake about these names is. `ifUnread` is for triggers whose code the role cannot read. */
export function certaintyDespiteTriggers(
  loads: readonly TableRows[],
  names: readonly string[],
  ifUnread: Certainty = "possible",
): Certainty {
  const certainties = loads.map(({ table: { triggers, triggerCode } }): Certainty => {
    if (triggers !== "some") return triggers === "none" ? "certain" : "likely";
    if (triggerCode === undefined) return ifUnread;
    const code = triggerCode.toLowerCase();
    const words = code.split(/[^\p{L}\d_]+/u);
    const isMentioned = (name: string): boolean => words.includes(name.toLowerCase());
    return OPAQUE_CODE.test(code) || names.some(isMentioned) ? "possible" : "likely";
  });
  return certainties.includes("possible") ? "possible" : certainties.includes("likely") ? "likely" : "certain";
}

/**
 * What is known of each row in one run. A row with an error is left out of the write with all that depend on
 * it, so that the database can judge the others, and none is blamed for another's fault.
 */
export class Verdicts {
  readonly space: RowSpace;
  readonly findings: Collector;
  readonly indexes = new KeyIndexes();
  readonly links: Link[] = [];
  readonly doubts = new Map<number, Doubt[]>();
  /** Rows that the configuration allows to lack a parent. */
  readonly orphans = new Set<number>();
  /** Rows that are at fault themselves. */
  readonly refused = new Set<number>();
  #children: Graph | undefined;

  constructor(space: RowSpace, findings: Collector) {
    this.space = space;
    this.findings = findings;
    for (const load of space.loads) for (const row of load.broken) this.refuse(load, row);
  }

  refuse(load: TableRows, row: number): void {
    this.refused.add(this.space.base(load) + row);
  }

  suspect(load: TableRows, row: number, doubt: Doubt): void {
    const number = this.space.base(load) + row;
    if (doubt.certainty !== "certain") this.doubts.set(number, [...(this.doubts.get(number) ?? []), doubt]);
    else if (this.findings.add(doubt.explain(), doubt.cause)) this.refused.add(number);
  }

  /** These rows, and all that refer to them however indirectly. It needs the links to be complete. */
  withDependents(rows: Iterable<number>): Set<number> {
    const reached = new Set(rows);
    for (const row of reached) for (const child of this.childrenOf(row)) reached.add(child);
    return reached;
  }

  childrenOf(row: number): Int32Array {
    this.#children ??= graphOf(this.space.size, (add) => {
      for (const { child, parents } of this.links) {
        const base = this.space.base(child);
        for (const [childRow, parent] of parents.entries()) if (parent >= 0) add(parent, base + childRow);
      }
    });
    return targetsOf(this.#children, row);
  }

  /** Reports the likely doubts about rows that the database did not get to judge. */
  reportUntried(wasTried: (row: number) => boolean): void {
    const sortOf = (row: number, { kind, cause }: Doubt): string =>
      `${this.space.locate(row).load.table.name} ${kind} ${cause}`;
    const all = [...this.doubts].flatMap(([row, doubts]) =>
      doubts.map((doubt) => ({ row, doubt, isTried: wasTried(row) })),
    );
    // A row that went in with the same kind of gap shows that a trigger fills it.
    const filled = new Set(
      all
        .filter(({ row, doubt, isTried }) => isTried && doubt.certainty === "likely" && !this.orphans.has(row))
        .map(({ row, doubt }) => sortOf(row, doubt)),
    );
    for (const { row, doubt, isTried } of all) {
      if (!isTried && doubt.certainty === "likely" && !filled.has(sortOf(row, doubt)))
        this.findings.add(doubt.explain(), doubt.cause);
    }
  }
}
