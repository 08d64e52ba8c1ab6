import type { Place } from "./finding.ts";

/** A change to some characters of one line that certainly mends a finding. `fixload fix` applies it. */
export interface Edit extends Place {
  /** One past the last character that is replaced. */
  readonly endColumn: number;
  /** The text that stands there now. */
  readonly before: string;
  /** The text to put in its place. */
  readonly after: string;
}

/**
 * The edit that turns `before` into `after` at a place. There is none unless the file itself has `before` there,
 * which protects text that a template tag or an escape sequence produced.
 */
export function editsAt(place: Place, before: string, after: string): Edit[] {
  const { file, line, column, excerpt } = place;
  const endColumn = column + before.length;
  const isWrittenThere = before !== "" && excerpt?.slice(column - 1, endColumn - 1) === before;
  return isWrittenThere ? [{ file, line, column, endColumn, excerpt, before, after }] : [];
}
