import { type Conventions, RAILS_ROWS } from "../model/conventions.ts";
import { Objection } from "./objection.ts";

/** What a value depends on, besides its text and its column. */
export interface ValueContext {
  readonly conventions: Conventions;
  /** ActiveRecord will read the value, so it is stored in the form that Rails gives it on this engine. */
  readonly isForRails: boolean;
  /** The frozen clock, as `2026-01-15T12:00:00.000000Z`. */
  readonly now: string;
  readonly timeZone: string;
  /** As the database spells it. */
  readonly typeName?: string;
  /** That of a CSV file. */
  readonly delimiter?: string;
  /** Every value of this column in the file. */
  siblings(): Iterable<string>;
  /** The path of `!file` starts at the fixture's folder, and that of DBUnit's `[FILE]` at the project's. */
  readFile(path: string, from: "fixture" | "project"): Uint8Array | Objection;
}

/** For values that come from no file, read as those of a labelled row would be. */
export function withoutFile(timeZone: string, isForRails = false): ValueContext {
  return {
    conventions: RAILS_ROWS,
    isForRails,
    now: "1970-01-01T00:00:00.000000Z",
    timeZone,
    siblings: () => [],
    readFile: () => new Objection("names no file", "Only a fixture can name one."),
  };
}
