import { nearest } from "../../findings/nearest.ts";
import { LIMITS } from "../../text/limits.ts";
import { FUNCTIONS } from "./functions.ts";
import { type Token, templateError } from "./lexer.ts";
import { Decimal, type Value } from "./values.ts";

export type Expression = { readonly start: number } & (
  | { readonly kind: "constant"; readonly value: Value }
  | { readonly kind: "dot" }
  | { readonly kind: "variable"; readonly name: string }
  | { readonly kind: "field"; readonly of: Expression; readonly name: string }
  | { readonly kind: "call"; readonly name: string; readonly args: readonly Expression[] }
);

/** The value of an action, and the variables that take it. */
export interface Pipeline {
  readonly variables: readonly string[];
  /** With `:=` the variables are new. With `=` they exist. */
  readonly isDeclaring: boolean;
  readonly value: Expression;
}

const CONSTANTS = new Map<string, Value>([
  ["true", true],
  ["false", false],
  ["nil", null],
]);
const ESCAPES: Readonly<Record<string, string>> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

/** Parses the tokens of the action at `start`. `a | f b` becomes the call `f b a`. Throws ReadError. */
export function parsePipeline(tokens: readonly Token[], start: number): Pipeline {
  const sign = tokens.findIndex(({ kind, text }) => kind !== "variable" && text !== ",");
  const hasVariables = sign > 0 && /^:?=$/.test(tokens[sign]?.text ?? "");
  const variables = hasVariables ? tokens.slice(0, sign).filter(({ kind }) => kind === "variable") : [];
  const parser = new ExpressionParser(hasVariables ? tokens.slice(sign + 1) : tokens, start);
  return {
    variables: variables.map(({ text }) => text),
    isDeclaring: tokens[sign]?.text === ":=",
    value: parser.whole(),
  };
}

class ExpressionParser {
  readonly #tokens: readonly Token[];
  readonly #start: number;
  #index = 0;

  constructor(tokens: readonly Token[], start: number) {
    this.#tokens = tokens;
    this.#start = start;
    if (tokens.length > LIMITS.nesting * 10) throw templateError("this action is too long", start, "Split it.");
  }

  whole(): Expression {
    const value = this.#pipe();
    const extra = this.#tokens[this.#index];
    if (extra) throw unexpected(extra);
    return value;
  }

  #pipe(): Expression {
    let value = this.#command([]);
    while (this.#take("|")) value = this.#command([value]);
    return value;
  }

  #command(piped: readonly Expression[]): Expression {
    const isFunction = this.#tokens[this.#index]?.kind === "word";
    const first = this.#operand();
    const args: Expression[] = [];
    while (/^[^|)]/.test(this.#tokens[this.#index]?.text ?? ")")) args.push(this.#operand());
    if (args.length + piped.length === 0) return first;
    if (isFunction && first.kind === "call") return { ...first, args: [...args, ...piped] };
    const help = "Methods of Go values cannot be called. Put the result in the template's data.";
    throw templateError("this is given arguments, but is no function", first.start, help);
  }

  #operand(): Expression {
    let value = this.#term();
    for (let next = this.#tokens[this.#index]; next?.kind === "field" && next.isAttached; ) {
      value = { kind: "field", of: value, name: next.text.slice(1), start: next.start };
      next = this.#tokens[++this.#index];
    }
    return value;
  }

  #term(): Expression {
    const token = this.#tokens[this.#index++];
    if (token === undefined) throw templateError("a value is missing in this action", this.#start);
    const { kind, text, start } = token;
    if (kind === "string") return { kind: "constant", value: unquoted(text), start };
    if (kind === "number") return { kind: "constant", value: numberOf(token), start };
    if (kind === "variable") return { kind, name: text, start };
    if (kind === "word") return wordOf(token);
    const dot = { kind: "dot", start } as const;
    if (kind === "field") return text === "." ? dot : { kind, of: dot, name: text.slice(1), start };
    if (text !== "(") throw unexpected(token);
    const inner = this.#pipe();
    if (!this.#take(")")) throw templateError("this bracket is never closed", start);
    return inner;
  }

  #take(sign: string): boolean {
    const isThere = this.#tokens[this.#index]?.text === sign;
    if (isThere) this.#index++;
    return isThere;
  }
}

function wordOf({ text: name, start }: Token): Expression {
  const constant = CONSTANTS.get(name);
  if (constant !== undefined) return { kind: "constant", value: constant, start };
  if (FUNCTIONS.has(name)) return { kind: "call", name, args: [], start };
  const near = nearest(name, [...FUNCTIONS.keys(), "range", "else", "with", "end"]);
  const help = `Functions that Go code adds cannot be run. Put the value in the template's data, and write {{$.${name}}}.`;
  throw templateError(`the function ${name} is not known`, start, near ? `Did you mean ${near}? ${help}` : help);
}

function numberOf(token: Token): Value {
  const digits = token.text.replace(/^[-+]|_/g, "").replace(/^0(?=\d+$)/, "0o");
  if (/^[\d.]+([eE].*)?$/.test(digits) && /\D/.test(digits))
    return new Decimal(String(Number(token.text.replaceAll("_", ""))));
  if (Number.isNaN(Number(digits))) throw unexpected(token);
  return token.text.startsWith("-") ? -BigInt(digits) : BigInt(digits);
}

export function unquoted(text: string): string {
  const inside = text.slice(1, -1);
  if (text.startsWith("`")) return inside.replaceAll("\r", "");
  return inside.replace(
    /\\(?:([0-7]{3})|(x[\da-f]{2}|u[\da-f]{4}|U00(?:0[\da-f]|10)[\da-f]{4})|(.))/gi,
    (...groups) => {
      const [, octal, hex, letter] = groups;
      if (letter !== undefined) return ESCAPES[letter] ?? letter;
      return String.fromCodePoint(octal ? Number.parseInt(octal, 8) : Number.parseInt(hex.slice(1), 16));
    },
  );
}

export function unexpected({ text, start }: Token): Error {
  return templateError(`${text} is not expected here`, start);
}
