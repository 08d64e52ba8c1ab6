import { certain } from "../../base/certain.ts";

/** A class or module as a value. */
export class ModuleName {
  readonly name: string;

  constructor(name: string) {
    this.name = name;
  }
}

/** A lambda without parameters, by what it returns. */
export class Lambda {
  readonly result: Value;

  constructor(result: Value) {
    this.result = result;
  }
}

/** A range of integers. */
export class Range {
  readonly first: bigint;
  readonly last: bigint;
  readonly excludesLast: boolean;

  constructor(first: bigint, last: bigint, excludesLast: boolean) {
    this.first = first;
    this.last = last;
    this.excludesLast = excludesLast;
  }
}

/**
 * A Ruby value that is known without running anything. An Integer is a bigint, a Float a number and a Symbol a
 * registered symbol. Undefined is what only the running application knows; an array or hash may hold some.
 */
export type Value =
  | undefined
  | null
  | boolean
  | string
  | symbol
  | bigint
  | number
  | Value[]
  | Hash
  | Range
  | ModuleName
  | Lambda
  | RegExp;

export type Hash = Map<Value, Value>;

/** The text of whatever Ruby programs name things with: a string, a symbol or a class. */
export function nameOf(value: Value): string | undefined {
  if (typeof value === "symbol") return value.description;
  if (value instanceof ModuleName) return value.name;
  return typeof value === "string" ? value : undefined;
}

/** One name or an array of them, as an array. */
export function namesOf(value: Value): string[] | undefined {
  const names = (Array.isArray(value) ? value : [value]).map(nameOf);
  return names.every((name) => name !== undefined) ? names : undefined;
}

/** Ruby's `to_s`, for scalars. */
export function textOf(value: Value): string | undefined {
  if (value === null) return "";
  return typeof value === "bigint" || typeof value === "boolean" ? String(value) : nameOf(value);
}

/** Ruby source for a value that is wholly literal. */
export function sourceOf(value: Value): string | undefined {
  if (value === null) return "nil";
  if (typeof value === "string") return quote(value);
  if (typeof value === "symbol") return `:${quote(certain(value.description, "a symbol's name"))}`;
  if (typeof value === "boolean" || typeof value === "bigint") return String(value);
  if (typeof value === "number") return Number.isFinite(value) ? value.toExponential() : undefined;
  if (value instanceof Range) return `(${value.first}${value.excludesLast ? "..." : ".."}${value.last})`;
  if (Array.isArray(value)) return enclose("[", value.map(sourceOf), ", ", "]");
  if (!(value instanceof Map)) return undefined;
  const pairs = Array.from(value, (pair) => enclose("", pair.map(sourceOf), " => ", ""));
  return enclose("{", pairs, ", ", "}");
}

function quote(text: string): string {
  return `'${text.replaceAll("\\", "\\\\").replaceAll("'", "\\'")}'`;
}

function enclose(open: string, parts: (string | undefined)[], separator: string, close: string): string | undefined {
  return parts.includes(undefined) ? undefined : open + parts.join(separator) + close;
}
