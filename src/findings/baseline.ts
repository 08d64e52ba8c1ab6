import { type Finding, isError, preventedRun } from "./finding.ts";
import { mergeRepeats, separateRepeats } from "./repeats.ts";
import type { Rule } from "./rules.ts";

/** A known finding. It has no line, so that it stays known when lines are added above it. */
export interface BaselineEntry {
  readonly file: string;
  readonly table?: string;
  readonly row?: string;
  readonly column?: string;
  readonly rule: string;
}

export interface Comparison {
  /** The findings that the baseline does not have. */
  readonly fresh: Finding[];
  readonly knownCount: number;
  /** The entries that matched no finding. */
  readonly unmatched: BaselineEntry[];
}

/** As errors, these mean that the rows were never tried. A check that hid one would pass without having checked. */
const STOPPING_RULES: readonly Rule[] = [
  "schema-error",
  "unsafe-database",
  "missing-privilege",
  "rows-outside-fixtures",
];

/** The entries that would make these findings known: one for each place. */
export function entriesFor(findings: readonly Finding[]): BaselineEntry[] {
  return findings.flatMap(separateRepeats).flatMap((found) => entryFor(found) ?? []);
}

/** Each entry excuses one finding, so a second mistake of the same kind in the same row is new. */
export function compareWithBaseline(
  findings: readonly Finding[],
  entries: readonly BaselineEntry[],
  mayBeKnown: (found: Finding) => boolean,
): Comparison {
  const unused = new Map<string, BaselineEntry[]>();
  for (const entry of entries) {
    const twins = unused.get(lineOf(entry));
    if (twins) twins.push(entry);
    else unused.set(lineOf(entry), [entry]);
  }
  const all = findings.flatMap(separateRepeats);
  const fresh = all.filter((found) => {
    const entry = mayBeKnown(found) ? entryFor(found) : undefined;
    return entry === undefined || unused.get(lineOf(entry))?.pop() === undefined;
  });
  return { fresh: mergeRepeats(fresh), knownCount: all.length - fresh.length, unmatched: [...unused.values()].flat() };
}

/** An entry as one line of JSON, with its keys always in the same order. */
export function lineOf({ file, table, row, column, rule }: BaselineEntry): string {
  return JSON.stringify({ file, table, row, column, rule });
}

function entryFor(found: Finding): BaselineEntry | undefined {
  const { file, table, row, field: column, rule } = found;
  const stoppedCheck = preventedRun(found) || (isError(found) && STOPPING_RULES.includes(rule));
  return file === undefined || stoppedCheck ? undefined : { file, table, row, column, rule };
}
