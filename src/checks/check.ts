import type { Rejection, RejectionKind } from "../engines/rejection.ts";
import type { Finding } from "../findings/finding.ts";
import type { Rule } from "../findings/rules.ts";
import type { RowNumber } from "../model/row-number.ts";
import type { Row, RowSpace } from "../order/row-space.ts";
import type { FixtureTables } from "../resolve/fixture-tables.ts";
import type { KeyIndexes } from "./keys.ts";
import type { ParentlessRow } from "./links.ts";
import type { Certainty } from "./triggers.ts";

/** All that the checks look at. */
export interface Evidence {
  /** The rows that are to be written. */
  readonly space: RowSpace;
  readonly indexes: KeyIndexes;
  readonly parentless: readonly ParentlessRow[];
  /** These and the sets that are left out, for telling what a label meant. */
  readonly fixtures: FixtureTables;
  tolerates(rule: Rule): boolean;
}

export interface Explanation {
  readonly found: Finding;
  /** Findings of one rule and place count as one if this is equal too. */
  readonly cause: string;
}

/** What a check holds against a row. Unless it is certain, the database gets the last word. */
export interface Suspicion extends Row {
  /** How the database would refuse the row. */
  readonly kind: RejectionKind;
  readonly constraint?: string;
  readonly certainty: Certainty;
  readonly cause: string;
  /** The row of the same table with which it clashes. The database can object only if it gets both. */
  readonly rival?: RowNumber;
  /** The configuration lets the row go in without its parent. */
  readonly isAllowedOrphan?: boolean;
  explain(): Finding;
}

/** A row that cannot be written because of a mistake which has its finding already. */
export interface Consequence extends Row {
  readonly of: Finding;
}

/** One kind of mistake: how to see it in the fixtures, and how to tell of it when the database sees it first. */
export interface Check {
  inspect?(evidence: Evidence): Iterable<Suspicion | Consequence>;
  /** Undefined if the refusal is not of this check's kind. */
  explain?(refused: Row, rejection: Rejection, evidence: Evidence): Explanation | undefined;
}
