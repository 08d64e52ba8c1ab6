import type { Statement } from "./script-session.ts";
import { endAt, type Lexicon, matchAt, skipBlanks, tokenAt } from "./tokens.ts";

/** What a splitter must know of a dialect. Expressions without an anchor are sticky. */
export interface Syntax extends Lexicon {
  /** Tested on a statement so far: whether this word opens a block that may hold semicolons. */
  opensBlock(word: string, statementSoFar: () => string): boolean;
  /** A line for the command-line client, which is a statement without a terminator. */
  readonly clientCommand?: RegExp;
  /** Its first group is the new terminator. */
  readonly delimiterCommand?: RegExp;
  /** A statement that is followed by rows, up to a line `\.`. */
  readonly takesRows?: RegExp;
}

const END_OF_CONTROL_FLOW = /\s+(if|loop|while|repeat|case)\b/iy;
const ROWS = /[^\n]*\n?(.*?)(?:^\\\.\r?$|(?!.))/msy;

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

function statementEnd(script: string, start: number, delimiter: string, syntax: Syntax): number {
  let parentheses = 0;
  let blocks = 0;
  let previous = "";
  for (let at = start; at < script.length; at = skipBlanks(script, at, syntax)) {
    const isNested = delimiter === ";" && (parentheses > 0 || blocks > 0);
    if (!isNested && script.startsWith(delimiter, at)) return at;
    const { kind, text: written, end } = tokenAt(script, at, syntax);
    const text = kind === "quoted" ? "" : written;
    // MySQL scripts write `END$$`.
    if (text.includes(delimiter, 1)) return at + text.indexOf(delimiter, 1);
    const token = text.toLowerCase();
    at = end;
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
