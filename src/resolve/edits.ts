import { type Edit, editsAt } from "../findings/edit.ts";
import type { Fixture } from "../model/fixture.ts";
import { type Node, withoutColon } from "../model/node.ts";
import type { Correction } from "../values/objection.ts";

/** Text that stands for itself without quotes in every format, also inside a list on one line. */
const BARE = /^(?!(y|n|yes|no|on|off|true|false|null)$)(?=.*\p{L})[\p{L}\p{N}_]([\p{L}\p{N}_ ./@-]*[\p{L}\p{N}_])?$/iu;
/** What would need escaping between quotes in some format, or would start a template's tag. */
const SPECIAL_IN_QUOTES = /["'\\&<{\p{C}]/u;
/** An anchor just before a value. Its aliases may stand in other columns, where the same text is right. */
const ENDS_IN_ANCHOR = /(^|\s)&\S+\s+(\[[^\]{]*)?["':]?$/;

/** The edit that makes a correction to a value. There is none if the file has other text there than the value has. */
export function editsOfValue(fixture: Fixture, value: Node, correction: Correction): Edit[] {
  const { before, after, isSyntax, element: node = value } = correction;
  if (node.kind !== "scalar" || node.isVerbatim !== true || node.tag !== undefined) return [];
  const at = correction.at ?? (node.text.startsWith(":") && !isSyntax ? 1 : 0);
  if (!node.text.startsWith(before, at) || (isSyntax && !node.isPlain)) return [];
  const isWhole = node.text === before;
  const spelled = isSyntax ? after : spell(after, fixture, node.isPlain ? (isWhole ? "whole" : "part") : "quoted");
  const start = node.start + (node.isPlain ? 0 : 1);
  const { excerpt, column } = fixture.place(start);
  if (spelled === undefined || ENDS_IN_ANCHOR.test(excerpt?.slice(0, column - 1) ?? "")) return [];
  return editsAt(fixture.place(start + at), before, spelled);
}

/** The edit that gives a cell's key another name. */
export function editsOfKey(fixture: Fixture, cell: number, name: string): Edit[] {
  const before = withoutColon(fixture.rows.keyText(cell));
  const start = fixture.rows.keyStart(cell);
  const { excerpt, column } = fixture.place(start);
  const opening = /^ *:?["']?/.exec(excerpt?.slice(column - 1) ?? "")?.[0] ?? "";
  const spelled = spell(name, fixture, /["']/.test(opening) ? "quoted" : opening.includes(":") ? "part" : "whole");
  return spelled === undefined ? [] : editsAt(fixture.place(start + opening.length), before, spelled);
}

/** How text must be written between quotes, as a whole scalar without them, or as a part of such a scalar. */
function spell(text: string, { conventions }: Fixture, where: "quoted" | "whole" | "part"): string | undefined {
  if (BARE.test(text)) return text;
  if (SPECIAL_IN_QUOTES.test(text) || where === "part") return undefined;
  if (where === "quoted") return text;
  // Quotes are not allowed around the name of an XML attribute.
  return conventions.isAllText && !conventions.isSpreadsheet ? undefined : `"${text}"`;
}
