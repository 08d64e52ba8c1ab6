import { at } from "../../base/certain.ts";
import type { EnumMapping } from "../../model/set-facts.ts";
import type { Inflector } from "../../text/inflector.ts";
import type { Configuration } from "../configuration.ts";
import { evaluate, type Scope } from "../ruby/evaluate.ts";
import { ModuleName, nameOf, type Value } from "../ruby/value.ts";
import { followDeclarations } from "./declarations.ts";
import { type Code, type Definition, innermost, parentsOf } from "./definition.ts";
import { declare, inherit, type Model } from "./model.ts";
import { isDefinition, type Namespace } from "./namespace.ts";

const BASE = "ActiveRecord::Base";

/** Active Record's settings that bear on fixtures, with their defaults. */
const DEFAULTS = new Map<string, Value>([
  ["table_name_prefix", ""],
  ["table_name_suffix", ""],
  ["pluralize_table_names", true],
  ["record_timestamps", true],
  ["inheritance_column", "type"],
]);

/** Answers what Active Record would of an application's classes. Undefined is what cannot be known from the source. */
export class Models {
  readonly namespace: Namespace;
  readonly inflector: Inflector;
  readonly #settings: Configuration["settings"];
  readonly #models = new Map<Definition, Model>();
  /** What is being worked out just now. A constant or class that depends on itself is found here, and ends as unknown. */
  readonly #pending = new Set<object>();

  constructor(namespace: Namespace, { inflector, settings }: Configuration) {
    this.namespace = namespace;
    this.inflector = inflector;
    this.#settings = settings;
  }

  of(definition: Definition): Model {
    const known = this.#models.get(definition);
    if (known) return known;
    const parent = this.namespace.superclassOf(definition);
    const model = inherit(definition, parent && this.#once(definition, () => this.of(parent)));
    this.#models.set(definition, model);
    const scopeOf = (code: Code): Scope => this.#scope(code, definition);
    followDeclarations(definition, this.namespace, scopeOf, (call) => declare(model, call));
    return model;
  }

  /** Undefined for a class that descends from one that cannot be seen, as from a gem. */
  isRecord(definition: Definition): boolean | undefined {
    const lineage = this.#lineage(definition);
    // Only a model can be abstract, whatever it descends from.
    if (lineage.some(isAbstract)) return true;
    const root = at(lineage, lineage.length - 1).definition;
    return root.superclass === undefined ? root.name === BASE : undefined;
  }

  /** The topmost class that is not abstract: it and its descendants share a table. */
  baseClassOf(definition: Definition): Definition {
    const lineage = this.#lineage(definition);
    return lineage.find(({ superclass }) => !superclass || isAbstract(superclass))?.definition ?? definition;
  }

  tableOf(definition: Definition): string | undefined {
    const owner = this.#lineage(definition).find((model) => this.#has(model, "table_name"));
    if (owner) return nameOf(this.#own(owner, "table_name", definition));
    if (!this.isRecord(definition)) return undefined;
    const base = this.baseClassOf(definition);
    return isAbstract(this.of(base)) ? undefined : this.#once(this.of(base), () => this.#derivedTable(base));
  }

  /** A setting that subclasses inherit, such as `primary_key`. Without a class, the application's. */
  setting(definition: Definition | undefined, name: string): Value {
    const owner = definition && this.#lineage(definition).find((model) => this.#has(model, name));
    return owner ? this.#own(owner, name, definition) : (this.#settings.get(name) ?? DEFAULTS.get(name));
  }

  /** The value of a constant's expression, or the result of a class method. */
  valueOf(code: Code, self: Definition | undefined): Value {
    return this.#once(code.node, () => evaluate(code.node, this.#scope(code, self)));
  }

  /** What a class method without arguments returns. */
  ask(definition: Definition, method: string): Value {
    if (method === "table_name") return this.tableOf(definition);
    if (DEFAULTS.has(method) || this.of(definition).settings.has(method)) return this.setting(definition, method);
    const code = this.namespace.classMethod(definition, method);
    if (code) return this.#result(code, definition);
    const mapping = [...this.of(definition).enums].find(([name]) => this.inflector.plural(name) === method)?.[1];
    const pairs = Object.entries(mapping ?? {});
    return mapping && new Map(pairs.map(([key, value]) => [key, rubyValue(value)]));
  }

  #derivedTable(base: Definition): string | undefined {
    const parents = parentsOf(base.name).flatMap((name) => this.namespace.find(name) ?? []);
    const affix = (name: string): string | undefined => {
      const isEngine = ({ isIsolated }: Definition): boolean => isIsolated === true && name === "table_name_prefix";
      const owner = parents.find((one) => this.isRecord(one) || this.#has(this.of(one), name) || isEngine(one));
      if (owner && isEngine(owner) && !this.#has(this.of(owner), name)) return this.#enginePrefix(owner);
      return nameOf(this.setting(owner ?? base, name));
    };
    const inflect = (form: "singular" | "plural", word: string): string =>
      this.setting(base, "pluralize_table_names") === false ? word : this.inflector[form](word);
    // The table of a model inside a model begins with the outer one's: `Post::Tag` has `post_tags`.
    const [parent] = parents;
    const outer = parent && this.isRecord(parent) ? this.tableOf(parent) : undefined;
    const parts = [
      affix("table_name_prefix"),
      outer === undefined ? "" : `${inflect("singular", outer)}_`,
      inflect("plural", this.inflector.snakeName(base.name)),
      affix("table_name_suffix"),
    ];
    return parts.includes(undefined) ? undefined : parts.join("");
  }

  #enginePrefix({ name }: Definition): string | undefined {
    const prefix = nameOf(this.setting(undefined, "table_name_prefix"));
    const words = name.split("::").map((part) => this.inflector.snakeName(part));
    return prefix === undefined ? undefined : `${prefix}${words.join("_")}_`;
  }

  #lineage(definition: Definition): Model[] {
    const lineage: Model[] = [];
    for (let model: Model | undefined = this.of(definition); model; model = model.superclass) lineage.push(model);
    return lineage;
  }

  #has({ definition, settings }: Model, name: string): boolean {
    return settings.has(name) || definition.classMethods.has(name);
  }

  #own({ definition, settings }: Model, name: string, self: Definition): Value {
    const method = definition.classMethods.get(name);
    return method ? this.#result(method, self) : settings.get(name);
  }

  #result(method: NonNullable<ReturnType<Namespace["classMethod"]>>, self: Definition): Value {
    const { body, parameters } = method.node;
    return body && !parameters ? this.valueOf({ ...method, node: body }, self) : undefined;
  }

  #scope({ file, nesting }: Code, self: Definition | undefined): Scope {
    return {
      file,
      self: self && new ModuleName(self.name),
      constant: (path) => {
        const found = this.namespace.resolve(path, nesting) ?? (self && this.namespace.resolve(path, [self.name]));
        if (found === undefined) return path === "Hash" ? new ModuleName(path) : undefined;
        if (isDefinition(found)) return new ModuleName(found.name);
        return this.valueOf(found, this.namespace.find(innermost(found.nesting)));
      },
      ask: ({ name }, method) => {
        const receiver = this.namespace.find(name);
        return receiver && this.ask(receiver, method);
      },
    };
  }

  #once<Result>(key: object, work: () => Result): Result | undefined {
    if (this.#pending.has(key)) return undefined;
    this.#pending.add(key);
    try {
      return work();
    } finally {
      this.#pending.delete(key);
    }
  }
}

function rubyValue(stored: EnumMapping[string]): Value {
  return typeof stored === "number" && Number.isInteger(stored) ? BigInt(stored) : stored;
}

function isAbstract({ definition, settings }: Model): boolean {
  return definition.name === BASE || settings.get("abstract_class") === true;
}
