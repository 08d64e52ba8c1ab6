import { groupBy } from "../base/group-by.ts";
import type { Finding, Occurrence } from "./finding.ts";

/** A column that was renamed or added gives one of these in every row, and one change mends them all. */
const REPEATING_RULES: readonly string[] = ["unknown-column", "missing-value"];

/** Makes one finding of those that have one cause in one file. The first stands for all, and lists the others. */
export function mergeRepeats(findings: readonly Finding[]): Finding[] {
  return Array.from(groupBy(findings.flatMap(separateRepeats), causeOf).values(), ([first, ...rest]) => {
    if (rest.length === 0) return first;
    const edits = [first, ...rest].flatMap((found) => found.edits ?? []);
    const others = rest.flatMap(occurrenceOf);
    return { ...first, count: rest.length + 1, others, ...(edits.length > 0 && { edits }) };
  });
}

/** The reverse of `mergeRepeats`: a finding for each place. */
export function separateRepeats(merged: Finding): Finding[] {
  const { count: _, others, edits = [], ...first } = merged;
  if (others === undefined) return [merged];
  const editsByLine = groupBy(edits, ({ line }) => line);
  const { row: _row, endColumn: _endColumn, ...shared } = first;
  return [first, ...others.map((other) => ({ ...shared, ...other }))].map((found) => {
    const own = editsByLine.get(found.line ?? 0)?.filter(({ column }) => isEditOf(found, column));
    return own?.length ? { ...found, edits: own } : found;
  });
}

/** An edit of a quoted key starts just inside the quote. */
function isEditOf({ column = 1, endColumn = column + 1 }: Finding, editColumn: number): boolean {
  return editColumn >= column && editColumn <= endColumn;
}

function causeOf(found: Finding): string | Finding {
  const { rule, severity, file, table, field, help, message } = found;
  // Such a message names what the application would be needed for, and no row.
  if (rule === "needs-application") return [rule, severity, file, message].join("\0");
  const canRepeat = REPEATING_RULES.includes(rule) && file !== undefined && field !== undefined;
  return canRepeat ? [rule, severity, file, table, field, help].join("\0") : found;
}

function occurrenceOf({ file, line, column, endColumn, excerpt, row, message }: Finding): Occurrence[] {
  if (file === undefined || line === undefined || column === undefined) return [];
  return [{ file, line, column, endColumn, excerpt, row, message }];
}
