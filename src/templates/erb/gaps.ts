import { at } from "../../base/certain.ts";
import { groupBy } from "../../base/group-by.ts";
import type { Finding, Place } from "../../findings/finding.ts";
import type { Source } from "../../findings/source.ts";
import { holdsStandIn } from "../../model/stand-in.ts";
import type { RenderedText } from "../rendering.ts";
import { describeGap, placeOfTags } from "./failure.ts";

/** Something that a template could not compute without the application, as ruby/recorder.rb reports it. */
export interface Gap {
  readonly reason: string;
  /** Of the template. */
  readonly line: number;
  /** What was written in place of the value. A statement that writes nothing has none. */
  readonly standIn: string | null;
  /** The line of the application's code that met it, as `app/models/user.rb:7`. */
  readonly origin: string | null;
  /** Whether a newer Ruby might have got further. */
  readonly mayBeRubyVersion: boolean;
}

/** Adds a warning for each reason, and takes out the stand-ins that stand for more than a value. */
export function withGaps(rendered: RenderedText, source: Source, gaps: readonly Gap[]): RenderedText {
  const placeOf = ({ standIn, line }: Gap): Place => {
    const offset = standIn === null ? -1 : rendered.text.indexOf(standIn);
    const start = offset < 0 ? -1 : rendered.sourceOffset(offset);
    if (start < 0 || !source.text.startsWith("<%=", start)) return placeOfTags(source, line);
    return source.place(start, source.text.indexOf("%>", start) + "%>".length);
  };
  const findings = Array.from(groupBy(gaps, ({ reason }) => reason).values()).map(([first, ...later]): Finding => {
    const found = describeGap(first.reason, placeOf(first), first.origin);
    const others = later.map((gap) => ({ ...placeOf(gap), message: found.message }));
    return others.length === 0 ? found : { ...found, count: others.length + 1, others };
  });
  return { ...rendered, ...withoutUnknownRows(rendered.text), findings };
}

/** A row is a line that starts at the margin, with the indented lines, comments and empty lines after it. */
const ROW = /^(?=[^\s#])/m;

/**
 * A stand-in may have been written for whole rows, or for some of a row's columns. Such a row cannot be checked, so
 * spaces take its place, which keeps every offset as it was.
 */
function withoutUnknownRows(text: string): Pick<RenderedText, "text" | "isIncomplete"> {
  let isIncomplete = false;
  const rows = text.split(ROW).map((row) => {
    if (!holdsStandIn(row)) return row;
    const lines = row.split("\n");
    const first = at(lines, 0);
    const label = keyOf(first);
    const isListItem = first.startsWith("- ");
    const isUnknown = isListItem
      ? hasUnknownKey(lines.with(0, first.replace("-", " ")))
      : isWholeRow(first, label) || hasUnknownKey(lines.slice(1));
    isIncomplete ||= isUnknown || (!isListItem && holdsStandIn(label));
    return isUnknown ? row.replace(/[^\r\n]/g, " ") : row;
  });
  return { text: rows.join(""), isIncomplete };
}

/** Whether the first line of a row is `STAND-IN` or `label: STAND-IN`. */
function isWholeRow(line: string, label: string): boolean {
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
