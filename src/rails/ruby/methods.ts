import { camelCase, snakeCase } from "../../text/inflector.ts";
import { type Hash, ModuleName, nameOf, Range, textOf, type Value } from "./value.ts";

export type Block = (...given: Value[]) => Value;

const LONGEST_RANGE = 10_000;

/** The pure methods of Ruby and Active Support with which enums, names and constants are commonly put together. */
export function callMethod(receiver: Value, name: string, given: readonly Value[], block?: Block): Value {
  if (receiver === undefined) return undefined;
  if (["itself", "freeze", "dup", "clone"].includes(name)) return receiver;
  if (name === "!") return receiver === null || receiver === false;
  if (name === "==" || name === "!=")
    return isFlat([receiver, given[0]]) ? (receiver === given[0]) === (name === "==") : undefined;
  if (name === "in?") return callMethod(given[0], "include?", [receiver]);
  if (Array.isArray(receiver)) return arrayMethod(receiver, name, given, block);
  if (receiver instanceof Range) return name === "last" ? undefined : callMethod(itemsOf(receiver), name, given, block);
  if (name === "-@" && (typeof receiver === "number" || typeof receiver === "bigint")) return -receiver;
  if (receiver instanceof Map) return receiver.has(undefined) ? undefined : hashMethod(receiver, name, given, block);
  if (receiver instanceof ModuleName) return moduleMethod(receiver, name, given);
  if (typeof receiver === "bigint" && typeof given[0] === "bigint") return arithmetic(receiver, name, given[0]);
  const text = textOf(receiver);
  const result = text === undefined ? undefined : textMethod(text, name, given);
  const staysSymbol = typeof receiver === "symbol" && (name === "downcase" || name === "upcase");
  return staysSymbol && typeof result === "string" ? Symbol.for(result) : result;
}

function itemsOf({ first, last, excludesLast }: Range): Value {
  const length = Number(last - first) + (excludesLast ? 0 : 1);
  return length > LONGEST_RANGE ? undefined : Array.from({ length }, (_, index) => first + BigInt(index));
}

function moduleMethod({ name }: ModuleName, method: string, [first]: readonly Value[]): Value {
  if (name === "Hash" && method === "[]") return callMethod(first, "to_h", []);
  return method === "name" || method === "to_s" ? name : undefined;
}

function arithmetic(left: bigint, operator: string, right: bigint): Value {
  if (operator === "+") return left + right;
  if (operator === "-") return left - right;
  if (operator === "*") return left * right;
  if (operator === "|") return left | right;
  if (right < 0n || right > 64n) return undefined;
  if (operator === "<<") return left << right;
  return operator === "**" ? left ** right : undefined;
}

function textMethod(text: string, name: string, given: readonly Value[]): Value {
  const [first] = given;
  if (name === "+") return typeof first === "string" ? text + first : undefined;
  if (given.length > 0) return textQuestion(text, name, first);
  switch (name) {
    case "to_s":
    case "name":
      return text;
    case "to_sym":
      return Symbol.for(text);
    case "downcase":
      return text.toLowerCase();
    case "upcase":
      return text.toUpperCase();
    case "underscore":
      return text.split("::").map(snakeCase).join("/");
    case "camelize":
      return camelCase(text);
    case "demodulize":
      return text.split("::").at(-1);
    case "strip":
      return text.trim();
    case "squish":
      return text.trim().replace(/\s+/g, " ");
    default:
      return undefined;
  }
}

function textQuestion(text: string, name: string, argument: Value): Value {
  if (argument instanceof RegExp) return name === "=~" || name === "match?" ? argument.test(text) : undefined;
  if (typeof argument !== "string") return undefined;
  if (name === "include?") return text.includes(argument);
  return name === "start_with?" ? text.startsWith(argument) : undefined;
}

function arrayMethod(items: Value[], name: string, given: readonly Value[], block?: Block): Value {
  const [first] = given;
  const mapped = (): Value[] => (block ? items.map((item) => block(item)) : items);
  switch (name) {
    case "to_a":
    case "each":
      return items;
    case "map":
    case "collect":
      return mapped();
    case "each_with_index":
    case "with_index": {
      const start = typeof first === "bigint" ? first : 0n;
      const pairs = items.map((item, index): Value[] => [item, start + BigInt(index)]);
      // Only `map.with_index` takes a block in an expression whose value is used.
      return block && name === "with_index" ? pairs.map((pair) => block(...pair)) : pairs;
    }
    case "to_h":
      return hashOf(mapped());
    case "index_by":
      return block && new Map(items.map((item) => [block(item), item]));
    case "index_with":
      return new Map(items.map((item) => [item, block ? block(item) : first]));
    case "zip":
      return Array.isArray(first) ? items.map((item, index) => [item, itemAt(first, index)]) : undefined;
    case "flatten":
      return given.length === 0 ? flattened(items) : undefined;
    case "reverse":
      return items.toReversed();
    case "+":
    case "concat":
      return given.length === 1 && Array.isArray(first) ? [...items, ...first] : undefined;
    case "-":
      return Array.isArray(first) && isFlat([...items, ...first])
        ? items.filter((item) => !first.includes(item))
        : undefined;
    case "include?":
      return isFlat([...items, first]) ? items.includes(first) : undefined;
    case "uniq":
      return isFlat(items) && !block ? [...new Set(items)] : undefined;
    case "[]":
      return typeof first === "bigint" && given.length === 1 ? itemAt(items, Number(first)) : undefined;
    case "first":
    case "last":
      return given.length === 0 ? itemAt(items, name === "first" ? 0 : -1) : undefined;
    case "size":
    case "length":
      return BigInt(items.length);
    default:
      return undefined;
  }
}

function hashMethod(hash: Hash, name: string, given: readonly Value[], block?: Block): Value {
  const [first] = given;
  const withKeys = (change: Block): Hash => new Map(Array.from(hash, ([key, value]) => [change(key), value]));
  switch (name) {
    case "keys":
      return [...hash.keys()];
    case "values":
      return [...hash.values()];
    case "[]":
    case "fetch":
      return hash.get(hash.has(first) ? first : nameOf(first));
    case "invert":
      return new Map(Array.from(hash, ([key, value]) => [value, key]));
    case "merge":
      return given.every((other) => other instanceof Map)
        ? new Map([hash, ...given].flatMap((one) => [...one]))
        : undefined;
    case "slice":
    case "except":
      return isFlat(given)
        ? new Map([...hash].filter(([key]) => given.includes(key) === (name === "slice")))
        : undefined;
    case "stringify_keys":
      return withKeys(textOf);
    case "symbolize_keys":
      return withKeys((key) => callMethod(key, "to_sym", []));
    case "transform_keys":
      return block && withKeys(block);
    case "transform_values":
      return block && new Map(Array.from(hash, ([key, value]) => [key, block(value)]));
    case "with_indifferent_access":
      return withKeys((key) => nameOf(key) ?? key);
    case "to_a":
    case "to_h":
    case "map":
    case "size":
      return arrayMethod([...hash], name, given, block);
    default:
      return undefined;
  }
}

/** Undefined when an item is not known, since it might be an array of any length. */
function flattened(items: readonly Value[]): Value[] | undefined {
  const flat = (item: Value): Value[] => (Array.isArray(item) ? item.flatMap(flat) : [item]);
  const all = items.flatMap(flat);
  return all.includes(undefined) ? undefined : all;
}

function hashOf(pairs: readonly Value[]): Value {
  return pairs.every((pair) => Array.isArray(pair)) ? new Map(pairs.map(([key, value]) => [key, value])) : undefined;
}

function itemAt(items: readonly Value[], index: number): Value {
  return index < items.length && index >= -items.length ? items.at(index) : null;
}

/** Whether JavaScript compares all of these as Ruby does. */
function isFlat(items: readonly Value[]): boolean {
  return items.every((item) => item === null || (item !== undefined && typeof item !== "object"));
}
