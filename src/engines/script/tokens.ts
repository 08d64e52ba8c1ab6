/** How a dialect writes comments and quotes. */
export interface Lexicon {
  /** Gives the end of the comment that starts here, if one does. */
  commentEnd(script: string, at: number): number | undefined;
  /** A string or quoted name, as a sticky expression. One that is never closed runs to the end. */
  readonly quoted: RegExp;
}

export interface Token {
  readonly kind: "word" | "quoted" | "symbol";
  /** As it is written, with its quotes. */
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const SPACE = /\s+/y;
const WORD = /[\w\u0080-\uffff][\w$\u0080-\uffff]*/y;

export function matchAt(pattern: RegExp | undefined, text: string, at: number): RegExpExecArray | undefined {
  if (pattern === undefined) return undefined;
  pattern.lastIndex = at;
  return pattern.exec(text) ?? undefined;
}

export function endAt(pattern: RegExp | undefined, text: string, at: number): number | undefined {
  const match = matchAt(pattern, text, at);
  return match && at + match[0].length;
}

/** Gives the offset of the next thing that is neither space nor a comment. */
export function skipBlanks(script: string, start: number, lexicon: Lexicon): number {
  for (let at = start; ; ) {
    const end = endAt(SPACE, script, at) ?? lexicon.commentEnd(script, at);
    if (end === undefined) return at;
    at = end;
  }
}

export function tokenAt(script: string, start: number, lexicon: Lexicon): Token {
  const quotedEnd = endAt(lexicon.quoted, script, start);
  const wordEnd = quotedEnd === undefined ? endAt(WORD, script, start) : undefined;
  const end = quotedEnd ?? wordEnd ?? start + 1;
  const kind = quotedEnd !== undefined ? "quoted" : wordEnd !== undefined ? "word" : "symbol";
  return { kind, text: script.slice(start, end), start, end };
}

export function tokenize(sql: string, lexicon: Lexicon): Token[] {
  const tokens: Token[] = [];
  for (let at = skipBlanks(sql, 0, lexicon); at < sql.length; ) {
    const token = tokenAt(sql, at, lexicon);
    tokens.push(token);
    at = skipBlanks(sql, token.end, lexicon);
  }
  return tokens;
}

/** Whether the token is one of these keywords or symbols, which are given in capitals. */
export function isOneOf(token: Token | undefined, ...words: string[]): boolean {
  return token !== undefined && token.kind !== "quoted" && words.includes(token.text.toUpperCase());
}

/** The name that a token spells, without its quotes. */
export function nameOf({ kind, text }: Token): string {
  if (kind !== "quoted") return text;
  const quote = text.charAt(0);
  return text.slice(1, -1).replaceAll(quote + quote, quote);
}

/** The index of the parenthesis that closes the one at `open`, or the number of tokens if none does. */
export function closingParenthesis(tokens: readonly Token[], open: number): number {
  let depth = 0;
  for (let index = open; index < tokens.length; index++) {
    if (isOneOf(tokens[index], "(")) depth++;
    else if (isOneOf(tokens[index], ")") && --depth === 0) return index;
  }
  return tokens.length;
}
