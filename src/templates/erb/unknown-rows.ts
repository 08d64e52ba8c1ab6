import { at } from "../../base/certain.ts";
import { holdsStandIn } from "../../model/stand-in.ts";
import type { RenderedText } from "../rendering.ts";

const LINE_AT_MARGIN = /^(?=[^\s#])/m;
const ANCHOR = /:\s+&\S/;

/**
 * A stand-in may have been written for whole rows, or for some of a row's columns. Such a row cannot be checked, so
 * spaces take its place, which keeps every offset as it was.
 */
export function withoutUnknownRows(text: string): Pick<RenderedText, "text" | "isIncomplete"> {
  const rows = splitRows(text);
  const unknown = new Set(rows.filter(isUnknown));
  // Other rows may refer to an anchor, and would be left with a false syntax error.
  if (Array.from(unknown).some((row) => ANCHOR.test(row))) return { text: blank(text), isIncomplete: true };
  return {
    text: rows.map((row) => (unknown.has(row) ? blank(row) : row)).join(""),
    isIncomplete: unknown.size > 0 || rows.some((row) => !isListItem(row) && holdsStandIn(keyOf(firstLine(row)))),
  };
}

/** A row is a line that starts at the margin, with the indented lines, comments and empty lines after it. */
function splitRows(text: string): string[] {
  const rows: string[] = [];
  for (const part of text.split(LINE_AT_MARGIN)) {
    const previous = rows.at(-1);
    if (previous !== undefined && continuesRow(part, previous)) rows[rows.length - 1] += part;
    else rows.push(part);
  }
  return rows;
}

/** A tag at the margin may write its own indentation, as `<%= settings.to_yaml.indent(4) %>` does. */
function continuesRow(part: string, row: string): boolean {
  const line = firstLine(part);
  if (!holdsStandIn(line) || keyOf(line) !== line) return false;
  return /\n +[^\s#]/.test(part) || /(?::|[|>][-+\d]*)$/.test(row.trimEnd());
}

function isUnknown(row: string): boolean {
  if (!holdsStandIn(row)) return false;
  if (isListItem(row)) return hasUnknownKey(row.replace("-", " ").split("\n"));
  return isWholeRow(firstLine(row)) || hasUnknownKey(row.split("\n").slice(1));
}

/** Whether the first line of a row is `STAND-IN` or `label: STAND-IN`. */
function isWholeRow(line: string): boolean {
  const label = keyOf(line);
  const value = line.slice(label.length + 1).replace(/\s#.*/, "");
  return label === line ? holdsStandIn(line) : holdsStandIn(value) && !value.includes("{");
}

/** Whether a stand-in is in the place of a column's name, among the lines after a row's label. */
function hasUnknownKey(lines: readonly string[]): boolean {
  const meant = lines.filter((line) => /^\s*[^\s#]/.test(line));
  const indentation = meant.reduce((least, line) => Math.min(least, line.search(/\S/)), Number.POSITIVE_INFINITY);
  return meant.some((line) => {
    const key = keyOf(line);
    const isItem = key.trimStart().startsWith("- ");
    return line.search(/\S/) === indentation && !isItem && holdsStandIn(key.trim() === "<<" ? line : key);
  });
}

/** What stands before a line's colon, or the whole line if it has none. */
function keyOf(line: string): string {
  return at(line.split(/:(?:\s|$)/), 0);
}

function isListItem(row: string): boolean {
  return row.startsWith("- ");
}

function firstLine(text: string): string {
  return at(text.split("\n", 1), 0);
}

function blank(text: string): string {
  return text.replace(/[^\r\n]/g, " ");
}
