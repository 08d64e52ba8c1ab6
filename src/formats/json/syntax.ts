import { LIMITS } from "../../text/limits.ts";
import { ReadError } from "../../text/read-error.ts";
import type { Syntax } from "../../text/yaml/composer.ts";
import type { Cut, Cutter } from "../../text/yaml/cutter.ts";
import { tooDeep } from "../../text/yaml/syntax-errors.ts";

const JSON_WORD = /^(true|false|null|-?\d[\d.eE+-]*)$/;
/** A small file is parsed whole, which gives the most exact place for a missing bracket. */
const SHORTEST_PIECE = 32 * 1024;

/** JSON is read as YAML without bare words, so it may have single quotes and a comma after the last value. */
export const JSON_SYNTAX: Syntax = {
  cutter: commaCutter,
  checkPlain: (text, offset) => {
    if (JSON_WORD.test(text)) return;
    const help = "Put double quotes around text. The other values are numbers, true, false and null.";
    throw new ReadError(text === "" ? "a value is missing here" : "this is not a JSON value", offset, help);
  },
};

/** Comments become blanks, so that offsets stay the same. Throws ReadError. */
export function withoutComments(text: string): string {
  const parts: string[] = [];
  let copied = 0;
  for (let at = nextMark(text, 0, /["'#/]/g); at < text.length; ) {
    let end = at + 1;
    if (text.startsWith("//", at) || text.startsWith("/*", at)) {
      end = endOfComment(text, at);
      parts.push(text.slice(copied, at), text.slice(at, end).replace(/[^\r\n]/g, " "));
      copied = end;
    }
    at = nextMark(text, end, /["'#/]/g);
  }
  return copied === 0 ? text : parts.join("") + text.slice(copied);
}

/** Cuts after a comma, however deep it stands. */
function commaCutter(text: string): Cutter {
  if (!/^\s*[[{]/.test(text)) return () => undefined;
  const marks = /["'#[\]{},]/g;
  const open: ("list" | "mapping")[] = [];
  let offset = 0;
  return (start, target) => {
    for (let at = nextMark(text, offset, marks); at < text.length; at = nextMark(text, offset, marks)) {
      const mark = text[at];
      offset = at + 1;
      if (mark === "[" || mark === "{") {
        if (open.push(mark === "[" ? "list" : "mapping") > LIMITS.nesting) throw tooDeep(at);
      } else if (mark !== ",") {
        open.pop();
        if (open.length === 0) requireEnd(text, offset);
      } else if (at >= target && at >= start + SHORTEST_PIECE && open.length > 0) return cutAt(offset, [...open]);
    }
    return undefined;
  };
}

function cutAt(offset: number, open: Cut["open"]): Cut {
  return {
    offset,
    open,
    closing: open.reduce((inner, kind) => (kind === "list" ? "]" : "}") + inner, ""),
    reopening: `${open.map((kind) => (kind === "list" ? "[" : '{"":')).join("")}0,\n`,
    // Had the comma stood anywhere else, the closing brackets would not have parsed.
    isConfirmedBy: () => true,
  };
}

function requireEnd(text: string, offset: number): void {
  const another = /\s*,?\s*(?=\{)/y;
  another.lastIndex = offset;
  if (!another.test(text)) return;
  const help = "Put the rows in one list, with [ before them, commas between them and ] after them.";
  throw new ReadError("a second JSON value starts here, as in JSON Lines", another.lastIndex, help);
}

/** The offset of the next of the marks outside strings and # comments, or else the length of the text. */
function nextMark(text: string, from: number, marks: RegExp): number {
  for (marks.lastIndex = from; marks.test(text); ) {
    const at = marks.lastIndex - 1;
    const mark = text[at];
    if (mark === '"' || mark === "'") marks.lastIndex = endOfString(text, at, mark);
    else if (mark === "#") marks.lastIndex = endOfComment(text, at);
    else return at;
  }
  return text.length;
}

function endOfString(text: string, start: number, quote: string): number {
  for (let end = text.indexOf(quote, start + 1); end >= 0; end = text.indexOf(quote, end + 1)) {
    let backslashes = 0;
    while (quote === '"' && text[end - backslashes - 1] === "\\") backslashes++;
    if (backslashes % 2 === 0) return end + 1;
  }
  return text.length;
}

function endOfComment(text: string, start: number): number {
  const isBlock = text.startsWith("/*", start);
  const end = isBlock ? /\*\//g : /$/gm;
  end.lastIndex = start + (isBlock ? 2 : 1);
  if (!end.test(text)) throw new ReadError("this comment is never closed", start, "End it with */.");
  return end.lastIndex;
}
