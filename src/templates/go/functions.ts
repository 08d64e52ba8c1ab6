import { printf } from "./printf.ts";
import { compareText, Decimal, isList, isMap, isTrue, kindOf, textOf, type Value, ValueError } from "./values.ts";

/** Each argument is computed when it is called for, so that `and` and `or` can stop early. */
type TemplateFunction = (...args: (() => Value)[]) => Value;

/** Go's own functions. A project's own are Go code, which Fixload cannot run. */
export const FUNCTIONS: ReadonlyMap<string, TemplateFunction> = new Map([
  ["and", firstThatIs(false)],
  ["or", firstThatIs(true)],
  ["not", taking(1, 1, (value) => !isTrue(value))],
  ["len", taking(1, 1, lengthOf)],
  ["index", taking(1, Infinity, (value, ...keys) => keys.reduce(itemOf, value))],
  ["eq", taking(2, Infinity, (value, ...others) => others.some((other) => isEqual(value, other)))],
  ["ne", taking(2, 2, (one, other) => !isEqual(one, other))],
  ["lt", taking(2, 2, (one, other) => compare(one, other) < 0)],
  ["le", taking(2, 2, (one, other) => compare(one, other) <= 0)],
  ["gt", taking(2, 2, (one, other) => compare(one, other) > 0)],
  ["ge", taking(2, 2, (one, other) => compare(one, other) >= 0)],
  ["print", taking(0, Infinity, print)],
  ["println", taking(0, Infinity, (...values) => `${values.map(textOf).join(" ")}\n`)],
  ["printf", taking(1, Infinity, (format, ...values) => printf(textOf(format), values))],
]);

function taking(fewest: number, most: number, compute: (...values: Value[]) => Value): TemplateFunction {
  return (...args) => {
    if (args.length >= fewest && args.length <= most) return compute(...args.map((argument) => argument()));
    const wanted = `${fewest === most ? "" : "at least "}${fewest} ${fewest === 1 ? "value" : "values"}`;
    throw new ValueError(`this function takes ${wanted}, not ${args.length}`);
  };
}

/** The first argument of this truth, or else the last one. */
function firstThatIs(truth: boolean): TemplateFunction {
  return (...args) => {
    if (args.length === 0) throw new ValueError("this function takes at least 1 value");
    let value: Value = null;
    for (const argument of args) {
      value = argument();
      if (isTrue(value) === truth) break;
    }
    return value;
  };
}

function lengthOf(value: Value): Value {
  if (typeof value === "string") return BigInt(Buffer.byteLength(value));
  if (isList(value)) return BigInt(value.length);
  if (isMap(value)) return BigInt(value.size);
  throw new ValueError(`${kindOf(value)} has no length`);
}

function itemOf(value: Value, key: Value): Value {
  if (isMap(value)) return value.get(textOf(key)) ?? null;
  if (!isList(value) || typeof key !== "bigint")
    throw new ValueError(`${kindOf(value)} cannot be indexed with ${kindOf(key)}`);
  const item = value[Number(key)];
  if (item === undefined) throw new ValueError(`a list of ${value.length} has no item ${key}`);
  return item;
}

function isEqual(one: Value, other: Value): boolean {
  if (one === null || other === null || (typeof one === "boolean" && typeof other === "boolean")) return one === other;
  return compare(one, other) === 0;
}

function compare(one: Value, other: Value): number {
  if (typeof one === "string" && typeof other === "string") return compareText(one, other);
  if (typeof one === "bigint" && typeof other === "bigint") return Number(one - other);
  if (one instanceof Decimal && other instanceof Decimal) return Number(one.text) - Number(other.text);
  throw new ValueError(`${kindOf(one)} cannot be compared with ${kindOf(other)}`);
}

/** A space stands between two values when neither is text. */
function print(...values: Value[]): string {
  const hasSpace = (index: number): boolean =>
    index > 0 && typeof values[index] !== "string" && typeof values[index - 1] !== "string";
  return values.map((value, index) => (hasSpace(index) ? " " : "") + textOf(value)).join("");
}
