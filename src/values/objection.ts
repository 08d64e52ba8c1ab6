import type { Cell } from "../model/cell.ts";
import type { Scalar } from "../model/node.ts";

/** A change to a scalar's text that certainly mends it. */
export interface Correction {
  /** Where `before` starts in the scalar's text, unless at its beginning or just after the colon of a symbol. */
  readonly at?: number;
  readonly before: string;
  readonly after: string;
  /** `after` is YAML's own syntax, such as `null`, and must not be quoted. */
  readonly isSyntax?: boolean;
  /** The scalar, where it is an element of the value. */
  readonly element?: Scalar;
}

interface ObjectionDetails {
  readonly rule?: "invalid-value" | "json-as-string" | "nil-as-null";
  /** What is stored if the rule is only a warning. */
  readonly cell?: Cell;
  readonly correction?: Correction;
}

/** What is wrong with a value. `problem` continues a sentence that starts with the value. */
export class Objection {
  readonly problem: string;
  readonly help: string;
  readonly rule: NonNullable<ObjectionDetails["rule"]>;
  readonly cell: Cell;
  readonly correction: Correction | undefined;

  constructor(problem: string, help: string, { rule = "invalid-value", cell, correction }: ObjectionDetails = {}) {
    this.problem = problem;
    this.help = help;
    this.rule = rule;
    this.cell = cell;
    this.correction = correction;
  }
}

export type Encoded = Cell | Objection;

/** Turns a scalar's text into a cell. `isPlain` says that it was written without quotes. */
export type Converter = (text: string, isPlain: boolean) => Encoded;

export const NIL_TO_NULL: Correction = { before: "nil", after: "null", isSyntax: true };

export const NIL_HELP = "Write null, or leave the value empty.";
