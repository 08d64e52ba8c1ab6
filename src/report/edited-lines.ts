import { groupBy } from "../base/group-by.ts";
import type { Edit } from "../findings/edit.ts";
import { excerptOf } from "./excerpt.ts";

/** A line before and after its edits, printable and cut to a width that can be read. */
export interface EditedLine {
  readonly line: number;
  readonly before: string;
  readonly after: string;
}

/** A renamed column has the same edit in every row, and the first few show what is meant. */
const MOST_SHOWN = 3;

export function editedLines(edits: readonly Edit[] = []): EditedLine[] {
  const lines = [...groupBy(edits, ({ line }) => line).values()].slice(0, MOST_SHOWN);
  return lines.flatMap((ofLine) => {
    const [first] = ofLine;
    if (first.excerpt === undefined) return [];
    const excerpt = ofLine
      .toSorted((one, other) => other.column - one.column)
      .reduce(
        (text, edit) => text.slice(0, edit.column - 1) + edit.after + text.slice(edit.endColumn - 1),
        first.excerpt,
      );
    const before = excerptOf(first);
    const after = excerptOf({ ...first, excerpt, endColumn: first.column + first.after.length });
    return before && after ? [{ line: first.line, before: before.text, after: after.text }] : [];
  });
}
