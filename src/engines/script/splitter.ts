import type { Statement } from "./script.ts";

/** What a splitter must know of a dialect. Expressions without an anchor are sticky. */
export interface Syntax {
  /** Gives the end of the comment that starts here, if one does. */
  commentEnd(script: string, at: number): number | undefined;
  /** A string or quoted name. One that is never closed runs to the end, for the server to complain of. */
  readonly quoted: RegExp;
  /** Tested on a statement so far: whether this word opens a block that may hold semicolons. */
  opensBlock(word: string, statementSoFar: () => string): boolean;
  /** A line for the command-line client, which is a statement without a terminator. */
  readonly clientCommand?: RegExp;
  /** Its first group is the new terminator. */
  readonly delimiterCommand?: RegExp;
  /** A statement that is followed by rows, up to a line `\.`. */
  readonly takesRows?: RegExp;
}

const SPACE = /\s+/y;
const WORD = /[\w\u0080-\uffff][\w$\u0080-\uffff]*/y;
const END_OF_CONTROL_FLOW = /\s+(if|loop|while|repeat|case)\b/iy;
const ROWS = /[^\n]*\n?(.*?)(?:^\\\.\r?$|(?!.))/msy;

function matchAt(pattern: RegExp | undefined, text: string, at: number): RegExpExecArray | undefined {
  if (pattern === undefined) return undefined;
  pattern.lastIndex = at;
  return pattern.exec(text) ?? undefined;
}

export function endAt(pattern: RegExp | undefined, text: string, at: number): number | undefined {
  const match = matchAt(pattern, text, at);
  return match && at + match[0].length;
}

export function splitScript(script: string, syntax: Syntax): Statement[] {
  const statements: Statement[] = [];
  let delimiter = ";";
  for (let at = skipBlanks(script, 0, syntax); at < script.length; at = skipBlanks(script, at, syntax)) {
    const start = at;
    const change = matchAt(syntax.delimiterCommand, script, start);
    if (change !== undefined) {
      delimiter = change[1] ?? delimiter;
      at += change[0].length;
      continue;
    }
    const commandEnd = endAt(syntax.clientCommand, script, start);
    const end = commandEnd ?? statementEnd(script, start, delimiter, syntax);
    const sql = script.slice(start, end).trimEnd();
    at = commandEnd ?? end + delimiter.length;
    const rows = syntax.takesRows?.test(sql) ? matchAt(ROWS, script, at) : undefined;
    at += rows?.[0].length ?? 0;
    if (sql !== "") statements.push({ sql, start, ...(rows && { rows: rows[1] }) });
  }
  return statements;
}

function skipBlanks(script: string, start: number, syntax: Syntax): number {
  for (let at = start; ; ) {
    const end = endAt(SPACE, script, at) ?? syntax.commentEnd(script, at);
    if (end === undefined) return at;
    at = end;
  }
}

function statementEnd(script: string, start: number, delimiter: string, syntax: Syntax): number {
  let parentheses = 0;
  let blocks = 0;
  let previous = "";
  for (let at = start; at < script.length; at = skipBlanks(script, at, syntax)) {
    const isNested = delimiter === ";" && (parentheses > 0 || blocks > 0);
    if (!isNested && script.startsWith(delimiter, at)) return at;
    const quotedEnd = endAt(syntax.quoted, script, at);
    const text = quotedEnd === undefined ? (matchAt(WORD, script, at)?.[0] ?? script.charAt(at)) : "";
    // MySQL scripts write `END$$`.
    if (text.includes(delimiter, 1)) return at + text.indexOf(delimiter, 1);
    const token = text.toLowerCase();
    at = quotedEnd ?? at + text.length;
    if (token === "(") parentheses++;
    else if (token === ")") parentheses--;
    else if (previous !== "." && parentheses === 0 && syntax.opensBlock(token, () => script.slice(start, at))) blocks++;
    // The END of a CASE expression never follows a semicolon.
    else if (token === "end" && /^(;|begin|atomic)$/.test(previous) && !matchAt(END_OF_CONTROL_FLOW, script, at))
      blocks--;
    previous = token;
  }
  return script.length;
}
