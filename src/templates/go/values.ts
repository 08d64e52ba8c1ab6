import { isNull, type Node } from "../../model/node.ts";

/** A number with a fraction. It is printed as it was written, so that no digit of the data is lost. */
export class Decimal {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

/** A value in a template. Null is Go's nil, which is also what a missing key gives. */
export type Value = null | boolean | bigint | Decimal | string | readonly Value[] | ReadonlyMap<string, Value>;

/** What is wrong with a value or a call. The template's runner adds the place. */
export class ValueError extends Error {}

export function isList(value: Value): value is readonly Value[] {
  return Array.isArray(value);
}

export function isMap(value: Value): value is ReadonlyMap<string, Value> {
  return value instanceof Map;
}

export function valueOfNode(node: Node): Value {
  if (node.kind === "list") return node.items.map(valueOfNode);
  if (node.kind === "mapping") return new Map(node.entries.map(({ key, value }) => [key.text, valueOfNode(value)]));
  const { text } = node;
  if (isNull(node)) return null;
  if (!node.isPlain || node.tag === "!!str") return text;
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === "true";
  if (/^-?(0|[1-9]\d*)$/.test(text)) return BigInt(text);
  return /^-?\d+\.\d+([eE][-+]?\d+)?$/.test(text) ? new Decimal(text) : text;
}

/** False, zero, nil and whatever is empty are false. */
export function isTrue(value: Value): boolean {
  if (isList(value)) return value.length > 0;
  if (isMap(value)) return value.size > 0;
  return Boolean(value instanceof Decimal ? Number(value.text) : value);
}

/** Go goes through a map in the order of its keys' bytes. */
export function sortedEntries(map: ReadonlyMap<string, Value>): [string, Value][] {
  return [...map].sort(([one], [other]) => compareText(one, other));
}

export function compareText(one: string, other: string): number {
  return Buffer.compare(Buffer.from(one), Buffer.from(other));
}

/** As Go's `%v` prints it, but for nil, where Go's `<nil>` would end up in the database. */
export function textOf(value: Value): string {
  if (value === null) throw new ValueError("a value that is printed here is missing from the data");
  if (isList(value)) return `[${value.map(textOf).join(" ")}]`;
  if (!isMap(value)) return value instanceof Decimal ? value.text : String(value);
  const entries = sortedEntries(value).map(([key, each]) => `${key}:${textOf(each)}`);
  return `map[${entries.join(" ")}]`;
}

export function kindOf(value: Value): string {
  if (value === null) return "a missing value";
  if (typeof value === "string") return "text";
  if (typeof value === "boolean") return "a boolean";
  if (typeof value === "bigint") return "an integer";
  return isList(value) ? "a list" : isMap(value) ? "a mapping" : "a decimal";
}
