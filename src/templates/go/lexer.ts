import { ReadError } from "../../text/read-error.ts";

const TOKEN_KINDS = ["string", "number", "field", "variable", "word", "sign"] as const;
const NAME = String.raw`[\p{L}_][\p{L}\p{N}_]*`;
/** One group for each kind of token, in the order above. */
const TOKEN = new RegExp(
  [
    String.raw`("(?:[^"\\\n]|\\.)*"|\x60[^\x60]*\x60)`,
    String.raw`([-+]?(?:0[xXbBoO][\da-fA-F_]+|(?:\d[\d_]*\.?\d*|\.\d+)(?:[eE][-+]?\d+)?))`,
    String.raw`(\.(?:${NAME})?)`,
    String.raw`(\$[\p{L}\p{N}_]*)`,
    `(${NAME})`,
    "(:=|[=|(),])",
  ].join("|"),
  "uy",
);
const SPACE = /[ \t\r\n]*/y;
const CLOSING = /[ \t\r\n]+-\}\}[ \t\r\n]*|[ \t\r\n]*\}\}/y;

export interface Token {
  readonly kind: (typeof TOKEN_KINDS)[number];
  readonly text: string;
  readonly start: number;
  /** No space stands before it, so a field belongs to what it follows: `$row.Name`, but `index $row .Name`. */
  readonly isAttached: boolean;
}

/** A run of the template's own text. */
export interface Text {
  readonly kind: "text";
  readonly start: number;
  readonly end: number;
}

/** What stands between `{{` and `}}`. */
export interface Action {
  readonly kind: "action";
  readonly start: number;
  readonly tokens: readonly Token[];
}

export function templateError(message: string, offset: number, help?: string): ReadError {
  return new ReadError(message, offset, help, "template-error");
}

/** Splits a template into text and actions. Comments are dropped, and `{{- ` and ` -}}` trim the space beside them. */
export function* lex(source: string): Generator<Text | Action> {
  for (let offset = 0; offset < source.length; ) {
    const found = source.indexOf("{{", offset);
    const start = found < 0 ? source.length : found;
    const isTrimmed = /^\{\{-[ \t\r\n]/.test(source.slice(start, start + 4));
    let end = start;
    while (isTrimmed && end > offset && /[ \t\r\n]/.test(source.charAt(end - 1))) end--;
    if (end > offset) yield { kind: "text", start: offset, end };
    if (found < 0) return;
    const inside = start + (isTrimmed ? 4 : 2);
    if (source.startsWith("/*", inside)) offset = afterComment(source, start, inside);
    else {
      const tokens: Token[] = [];
      offset = readTokens(source, start, inside, tokens);
      yield { kind: "action", start, tokens };
    }
  }
}

function afterComment(source: string, start: number, inside: number): number {
  const end = source.indexOf("*/", inside + 2);
  const after = end < 0 ? undefined : endOfMatch(CLOSING, source, end + 2);
  if (after === undefined) throw templateError("this comment is never closed", start, "End it with */}}.");
  return after;
}

/** Returns where the text after the action begins. */
function readTokens(source: string, start: number, inside: number, tokens: Token[]): number {
  for (let offset = inside; ; offset = TOKEN.lastIndex) {
    const after = endOfMatch(CLOSING, source, offset);
    if (after !== undefined) return after;
    const tokenStart = endOfMatch(SPACE, source, offset) ?? offset;
    TOKEN.lastIndex = tokenStart;
    const match = TOKEN.exec(source);
    const kind = TOKEN_KINDS.find((_, index) => match?.[index + 1] !== undefined);
    if (match === null || kind === undefined) {
      const isClosed = /^[^\r\n]*\}\}/.test(source.slice(tokenStart, tokenStart + 1000));
      if (!isClosed || source.slice(inside, tokenStart).includes("\n"))
        throw templateError("this action is never closed", start, "End it with }}.");
      const help = 'Write {{"{{"}} for braces that are text.';
      throw templateError(`an action cannot hold ${source.charAt(tokenStart)} here`, tokenStart, help);
    }
    tokens.push({ kind, text: match[0], start: tokenStart, isAttached: tokenStart === offset });
  }
}

function endOfMatch(pattern: RegExp, source: string, offset: number): number | undefined {
  pattern.lastIndex = offset;
  return pattern.test(source) ? pattern.lastIndex : undefined;
}
