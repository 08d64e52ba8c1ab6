import type { Cell } from "../model/cell.ts";
import type { Format } from "../model/fixture.ts";

/** What is wrong with a value. `problem` continues a sentence that starts with the value. */
export class Objection {
  readonly problem: string;
  readonly help: string;
  readonly rule: "invalid-value" | "json-as-string" | "nil-as-null";
  /** What is stored if the rule is only a warning. */
  readonly cell: Cell;

  constructor(problem: string, help: string, rule: Objection["rule"] = "invalid-value", cell?: Cell) {
    this.problem = problem;
    this.help = help;
    this.rule = rule;
    this.cell = cell;
  }
}

export type Encoded = Cell | Objection;

export type Converter = (text: string, isPlain: boolean) => Encoded;

/** What a value's meaning depends on, besides its column. */
export interface ValueContext {
  readonly shape: "labelled" | "list";
  readonly format: Format;
  readonly timeZone: string;
  readonly delimiter?: string;
  /** Every value of this column in the file. */
  siblings(): Iterable<string>;
  /** For `!file`. */
  readFile(path: string): Uint8Array | Objection;
}

/** For values that come from no file, read as those of a labelled row would be. */
export function withoutFile(timeZone: string): ValueContext {
  const readFile = (): Objection => new Objection("names no file", "Only a fixture can name one.");
  return { shape: "labelled", format: "yaml", timeZone, siblings: () => [], readFile };
}
