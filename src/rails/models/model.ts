import type { EnumMapping } from "../../model/set-facts.ts";
import { type Call, type Options, optionsOf, UNKNOWN_OPTIONS } from "../ruby/call.ts";
import { nameOf, namesOf, textOf, type Value } from "../ruby/value.ts";
import type { Definition } from "./definition.ts";

export interface Association {
  readonly macro: string;
  readonly name: string;
  readonly options: Options;
  /** The class that declared it, which its default keys and class are named after. */
  readonly owner: Definition;
}

/** What a class declares, with what it inherits. */
export interface Model {
  readonly definition: Definition;
  readonly superclass: Model | undefined;
  /** What the class itself assigns, such as `table_name`. Undefined where the value cannot be read. */
  readonly settings: Map<string, Value>;
  readonly enums: Map<string, EnumMapping>;
  readonly associations: Map<string, Association>;
  readonly aliases: Map<string, string>;
  readonly encrypted: Set<string>;
}

const ASSOCIATIONS = new Set(["belongs_to", "has_one", "has_many", "has_and_belongs_to_many"]);
/** Macros that give a class or module a setting of its own. */
const ACCESSORS = /^(delegate|class_attribute|[cm]attr_(accessor|reader))$/;
/** Macros of gems that each declare `belongs_to :parent`. */
const TREES = new Set(["acts_as_tree", "acts_as_nested_set", "has_closure_tree"]);

export function inherit(definition: Definition, superclass: Model | undefined): Model {
  return {
    definition,
    superclass,
    settings: new Map(),
    enums: new Map(superclass?.enums),
    associations: new Map(superclass?.associations),
    aliases: new Map(superclass?.aliases),
    encrypted: new Set(superclass?.encrypted),
  };
}

export function declare(model: Model, call: Call): void {
  const { name: macro, values, options } = call;
  const [name, other] = values.map(nameOf);
  const owner = model.definition;
  if (macro.endsWith("=")) model.settings.set(macro.slice(0, -1), values[0]);
  else if (macro === "primary_abstract_class") model.settings.set("abstract_class", true);
  else if (ACCESSORS.test(macro)) declareAccessors(model, call);
  else if (macro === "enum") declareEnums(model, call);
  else if (macro === "encrypts") for (const attribute of namesOf(values.flat()) ?? []) model.encrypted.add(attribute);
  else if (TREES.has(macro)) declareParent(model, options);
  else if (name === undefined) return;
  else if (macro === "alias_attribute" && other !== undefined) model.aliases.set(name, other);
  else if (ASSOCIATIONS.has(macro)) model.associations.set(name, { macro, name, options, owner });
  else if (macro === "delegated_type") {
    const polymorphic = new Map([...options, ["polymorphic", true]]);
    model.associations.set(name, { macro: "belongs_to", name, options: polymorphic, owner });
  }
}

function declareAccessors({ settings }: Model, { values, options }: Call): void {
  for (const name of values.flatMap((value) => nameOf(value) ?? [])) {
    if (options.has("default")) settings.set(name, options.get("default"));
    // What an engine's users set this to cannot be read. Most leave it empty, and a set's name still finds its table.
    else if (name === "table_name_prefix") settings.set(name, "");
  }
}

function declareParent({ associations, definition: owner }: Model, given: Options): void {
  const column =
    given.get("foreign_key") ?? given.get("parent_column") ?? given.get("parent_column_name") ?? "parent_id";
  const options = new Map<string, Value>([
    ["class_name", `::${owner.name}`],
    ["foreign_key", column],
  ]);
  associations.set("parent", { macro: "belongs_to", name: "parent", options, owner });
}

function declareEnums({ enums }: Model, { values, options }: Call): void {
  const [first, second] = values;
  const name = nameOf(first);
  // Before Rails 7, each keyword was an enum, and options began with an underscore.
  const declared: Options =
    name === undefined
      ? first instanceof Map
        ? optionsOf(first)
        : options
      : new Map([[name, values.length > 1 ? second : new Map(options)]]);
  for (const [attribute, members] of declared) {
    if (name === undefined && attribute.startsWith("_")) continue;
    const mapping = enumMapping(members);
    if (mapping) enums.set(attribute, mapping);
    else enums.delete(attribute);
  }
}

/** The members that can be read: each is right, whatever the others are. */
function enumMapping(members: Value): EnumMapping | undefined {
  const pairs = Array.isArray(members)
    ? members.map((label, index): [Value, Value] => [label, BigInt(index)])
    : [...(members instanceof Map ? members : [])];
  const known = pairs.flatMap(([key, value]) => {
    const label = textOf(key);
    const stored = storedValue(value);
    return label === undefined || label === UNKNOWN_OPTIONS || stored === undefined ? [] : [[label, stored] as const];
  });
  return known.length > 0 ? Object.fromEntries(known) : undefined;
}

function storedValue(value: Value): EnumMapping[string] | undefined {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  return value === null || typeof value === "boolean" || typeof value === "number" ? value : nameOf(value);
}
