import type { Place } from "../../findings/finding.ts";
import { type Call, optionsOf, UNKNOWN_OPTIONS } from "../ruby/call.ts";
import { Lambda, nameOf, namesOf, Range, textOf, type Value } from "../ruby/value.ts";
import type { Default, Literal } from "./schema.ts";

/** A statement that cannot be turned into data. The message says why. */
export class UnreadableStatement extends Error {}

/** One call of a schema.rb. Each way to read an argument throws `UnreadableStatement` if it is something else. */
export class Statement {
  readonly name: string;
  readonly place: Place;
  readonly #call: Call;

  constructor(call: Call, place: Place) {
    this.name = call.name;
    this.place = place;
    this.#call = call;
    if (call.options.has(UNKNOWN_OPTIONS)) this.#fail("the options", "literal");
  }

  get values(): readonly Value[] {
    return this.#call.values;
  }

  get optionNames(): string[] {
    return [...this.#call.options.keys()];
  }

  /** The same statement with other arguments. */
  with(changes: Partial<Call>): Statement {
    return new Statement({ ...this.#call, ...changes }, this.place);
  }

  /** A statement with only the options that an option holds, as in `index: { unique: true }`. */
  nested(option: string, values: readonly Value[]): Statement {
    const value = this.option(option);
    return this.with({ values, options: value instanceof Map ? optionsOf(value) : new Map() });
  }

  argument(index: number): string {
    return nameOf(this.values[index]) ?? this.#fail(`argument ${index + 1}`, "a string or symbol");
  }

  argumentList(index: number): string[] {
    return namesOf(this.values[index]) ?? this.#fail(`argument ${index + 1}`, "strings or symbols");
  }

  has(option: string): boolean {
    return this.#call.options.has(option);
  }

  /** Undefined when it is not given, or is nil. */
  option(option: string): Value {
    const value = this.#call.options.get(option);
    return value === undefined && this.has(option) ? this.#fail(`${option}:`, "a literal") : (value ?? undefined);
  }

  flag(option: string, otherwise = false): boolean {
    const value = this.option(option);
    return value === undefined ? otherwise : value !== false;
  }

  text(option: string): string | undefined {
    return this.#read(option, nameOf, "a string or symbol");
  }

  list(option: string): string[] | undefined {
    return this.#read(option, namesOf, "strings or symbols");
  }

  integer(option: string): number | undefined {
    // Older dumps write some as strings.
    const convert = (value: Value): number | undefined =>
      /^\d+$/.test(String(textOf(value))) ? Number(textOf(value)) : undefined;
    return this.#read(option, convert, "an integer");
  }

  choice<const Choice extends string>(option: string, choices: readonly Choice[]): Choice | undefined {
    return this.#read(option, (value) => choices.find((one) => one === nameOf(value)), `one of ${choices.join(", ")}`);
  }

  default(): Default | undefined {
    return this.#read("default", defaultOf, "a literal, or a lambda that gives SQL");
  }

  #read<Result>(option: string, convert: (value: Value) => Result | undefined, expected: string): Result | undefined {
    const value = this.option(option);
    return value === undefined ? undefined : (convert(value) ?? this.#fail(`${option}:`, expected));
  }

  #fail(what: string, expected: string): never {
    throw new UnreadableStatement(`${what} of ${this.name} must be ${expected}`);
  }
}

function defaultOf(given: Value): Default | undefined {
  if (given instanceof Lambda) return typeof given.result === "string" ? { sql: given.result } : undefined;
  const value = literalOf(given);
  return value === undefined ? undefined : { value };
}

function literalOf(value: Value): Literal | undefined {
  if (typeof value === "symbol") return value.description;
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof Range) return `[${value.first},${value.last}${value.excludesLast ? ")" : "]"}`;
  if (Array.isArray(value)) {
    const items = value.map(literalOf);
    return items.every((item) => item !== undefined) ? items : undefined;
  }
  if (!(value instanceof Map)) return undefined;
  const entries = new Map<string, Literal>();
  for (const [key, item] of value) {
    const [name, literal] = [nameOf(key), literalOf(item)];
    if (name === undefined || literal === undefined) return undefined;
    entries.set(name, literal);
  }
  return entries;
}
