import * as prism from "@ruby/prism/src/nodes.js";
import { camelCase, classKey } from "../../text/inflector.ts";
import type { RubyFile } from "../../text/ruby/parser.ts";
import { argumentsOf, constantPathOf } from "../../text/ruby/syntax.ts";
import { type Code, collectDefinitions, type Definition, parentsOf } from "./definition.ts";

/** What a constant stands for: a class or module, or the expression that was assigned to it. */
export type Constant = Definition | Code;

export function isDefinition(constant: Constant | undefined): constant is Definition {
  return constant !== undefined && "statements" in constant;
}

/** An application's classes and modules, found by name as Ruby finds them. */
export class Namespace {
  readonly #definitions = new Map<string, Definition>();
  readonly #byKey = new Map<string, Definition>();
  readonly #ancestors = new Map<Definition, Definition[]>();
  readonly #autoload: (key: string) => RubyFile[];

  /** `autoload` is asked for the files, not yet added, that may define a name. */
  constructor(autoload: (key: string) => RubyFile[]) {
    this.#autoload = autoload;
  }

  add(file: RubyFile): void {
    collectDefinitions(file, (name) => this.#open(name));
  }

  all(): Definition[] {
    return [...this.#definitions.values()].filter(({ name }) => name !== "");
  }

  /** By its full name, or by a path in snake case such as `admin/api_key`. */
  find(name: string): Definition | undefined {
    const key = classKey(name);
    for (const file of this.#autoload(key)) this.add(file);
    return this.#definitions.get(name) ?? this.#definitions.get(camelCase(name)) ?? this.#byKey.get(key);
  }

  /** Whether such a name is assigned at the top level, as in `Tag = Gem::Tag`. */
  hasConstant(name: string): boolean {
    return [...this.#open("").constants.keys()].some((constant) => classKey(constant) === classKey(name));
  }

  resolve(path: string, nesting: readonly string[]): Constant | undefined {
    const [first = "", ...rest] = path.split("::");
    // The modules on the way may be no more than the folders of the last one's file.
    if (rest.length > 0) this.find(path.replace(/^::/, ""));
    let found = first === "" ? this.#open("") : this.#lookUp(first, nesting);
    for (const name of rest) found = isDefinition(found) ? this.#inherited(found, name) : undefined;
    return found;
  }

  superclassOf({ superclass, name }: Definition): Definition | undefined {
    const path = constantPathOf(superclass?.node ?? null);
    if (superclass === undefined || path === undefined) return undefined;
    // In `module Admin; class User < User`, the superclass is named before the class exists.
    const outer = this.#resolveModule(path, superclass.nesting);
    const found = outer?.name === name ? this.#resolveModule(path, superclass.nesting.slice(1)) : outer;
    return found?.name === name ? undefined : found;
  }

  /** Itself, the modules that it includes, and the same of its superclass. */
  ancestorsOf(definition: Definition): Definition[] {
    const known = this.#ancestors.get(definition);
    if (known) return known;
    // Finding a mixin may ask for these ancestors again.
    const ancestors = [definition];
    this.#ancestors.set(definition, ancestors);
    const superclass = this.superclassOf(definition);
    if (superclass) ancestors.push(...this.ancestorsOf(superclass).filter((one) => one !== definition));
    for (const mixin of this.#mixins(definition, "include", "prepend")) {
      ancestors.splice(1, 0, ...this.ancestorsOf(mixin).filter((one) => !ancestors.includes(one)));
    }
    return ancestors;
  }

  /** Its own, inherited ones, and those that its concerns give it. The nearest of a name comes first. */
  classMethodsOf(definition: Definition): Definition["classMethods"][] {
    return this.ancestorsOf(definition).flatMap((ancestor) => {
      if (ancestor.isModule && ancestor !== definition) {
        return this.#definitions.get(`${ancestor.name}::ClassMethods`)?.instanceMethods ?? [];
      }
      return [ancestor.classMethods, ...this.#mixins(ancestor, "extend").map((mixin) => mixin.instanceMethods)];
    });
  }

  classMethod(definition: Definition, name: string): Code<prism.DefNode> | undefined {
    return this.classMethodsOf(definition)
      .find((methods) => methods.has(name))
      ?.get(name);
  }

  #mixins(definition: Definition, ...methods: string[]): Definition[] {
    return definition.statements.flatMap(({ node, nesting }) => {
      if (!(node instanceof prism.CallNode && methods.includes(node.name))) return [];
      return argumentsOf(node).flatMap((mixin) => this.#resolveModule(constantPathOf(mixin), nesting) ?? []);
    });
  }

  #resolveModule(path: string | undefined, nesting: readonly string[]): Definition | undefined {
    const found = path === undefined ? undefined : this.resolve(path, nesting);
    return isDefinition(found) ? found : undefined;
  }

  #lookUp(name: string, nesting: readonly string[]): Constant | undefined {
    for (const outer of nesting) {
      const found = this.#own(this.#open(outer), name);
      if (found) return found;
    }
    return this.#inherited(this.#open(nesting[0] ?? ""), name) ?? this.#own(this.#open(""), name);
  }

  #inherited(owner: Definition, name: string): Constant | undefined {
    const own = this.#own(owner, name);
    if (own || owner.name === "") return own;
    for (const ancestor of this.ancestorsOf(owner)) {
      const found = this.#own(ancestor, name);
      if (found) return found;
    }
    return undefined;
  }

  #own(owner: Definition, name: string): Constant | undefined {
    const fullName = owner.name === "" ? name : `${owner.name}::${name}`;
    return owner.constants.get(name) ?? (this.find(fullName) && this.#definitions.get(fullName));
  }

  #open(name: string): Definition {
    const known = this.#definitions.get(name);
    if (known) return known;
    // A folder is a module, even if no file defines it.
    const [parent] = parentsOf(name);
    if (parent) this.#open(parent);
    const definition: Definition = {
      name,
      isModule: true,
      statements: [],
      constants: new Map(),
      classMethods: new Map(),
      instanceMethods: new Map(),
    };
    this.#definitions.set(name, definition);
    this.#byKey.set(classKey(name), definition);
    return definition;
  }
}
