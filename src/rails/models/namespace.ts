import * as prism from "@ruby/prism/src/nodes.js";
import { camelCase, classKey } from "../../text/inflector.ts";
import type { RubyFile } from "../../text/ruby/parser.ts";
import { constantPathOf } from "../../text/ruby/syntax.ts";
import { sentCall } from "../ruby/call.ts";
import { type Code, collectBody, type Definition, innermost, parentsOf, TOP_LEVEL } from "./definition.ts";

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
    collectBody({ node: file.body, file, nesting: [] }, this.open(TOP_LEVEL), (name) => this.open(name));
  }

  /** Like `add`, but a class that is only reopened, and is not known, stays unknown: it is a gem's. */
  addInitializer(file: RubyFile): void {
    const known = new Set(this.#definitions.keys());
    this.add(file);
    for (const { name, isModule, superclass } of this.all()) {
      if (known.has(name) || isModule || superclass || this.find(name)?.superclass) continue;
      this.#definitions.delete(name);
      this.#byKey.delete(classKey(name));
    }
  }

  all(): Definition[] {
    return [...this.#definitions.values()].filter(({ name }) => name !== TOP_LEVEL);
  }

  /** By its full name, or by a path in snake case such as `admin/api_key`. */
  find(name: string): Definition | undefined {
    const key = classKey(name);
    for (const file of this.#autoload(key)) this.add(file);
    return this.#definitions.get(name) ?? this.#definitions.get(camelCase(name)) ?? this.#byKey.get(key);
  }

  /** A class or module as it is named inside these others. Unlike `resolve`, it asks no ancestors. */
  findNear(path: string, nesting: readonly string[], fits = (_: Definition): boolean => true): Definition | undefined {
    if (path.startsWith("::")) return this.find(path.slice(2));
    const names = [...nesting.map((outer) => `${outer}::${path}`), path];
    return names.map((name) => this.find(name)).find((found) => found !== undefined && fits(found));
  }

  /** Whether such a name is assigned at the top level, as in `Tag = Gem::Tag`. */
  hasConstant(name: string): boolean {
    return [...this.open(TOP_LEVEL).constants.keys()].some((constant) => classKey(constant) === classKey(name));
  }

  resolve(path: string, nesting: readonly string[]): Constant | undefined {
    const [first = "", ...rest] = path.split("::");
    // In `A::B::C`, A and B may be only folders. They exist once the file of C has been added.
    if (rest.length > 0) this.find(path.replace(/^::/, ""));
    let found = first === "" ? this.open(TOP_LEVEL) : this.#lookUp(first, nesting);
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
    // It is stored before it is complete, because finding a mixin may ask for these ancestors again.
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
      if (!(node instanceof prism.CallNode)) return [];
      const call = sentCall(node);
      const receiver = constantPathOf(node.receiver);
      if (!methods.includes(call.name) || (receiver && this.findNear(receiver, nesting) !== definition)) return [];
      return call.nodes.flatMap((mixin) => this.#resolveModule(constantPathOf(mixin), nesting) ?? []);
    });
  }

  #resolveModule(path: string | undefined, nesting: readonly string[]): Definition | undefined {
    const found = path === undefined ? undefined : this.resolve(path, nesting);
    return isDefinition(found) ? found : undefined;
  }

  #lookUp(name: string, nesting: readonly string[]): Constant | undefined {
    for (const outer of nesting) {
      const found = this.#own(this.open(outer), name);
      if (found) return found;
    }
    return this.#inherited(this.open(innermost(nesting)), name) ?? this.#own(this.open(TOP_LEVEL), name);
  }

  #inherited(owner: Definition, name: string): Constant | undefined {
    const own = this.#own(owner, name);
    if (own || owner.name === TOP_LEVEL) return own;
    for (const ancestor of this.ancestorsOf(owner)) {
      const found = this.#own(ancestor, name);
      if (found) return found;
    }
    return undefined;
  }

  #own(owner: Definition, name: string): Constant | undefined {
    const fullName = owner.name === TOP_LEVEL ? name : `${owner.name}::${name}`;
    return owner.constants.get(name) ?? (this.find(fullName) && this.#definitions.get(fullName));
  }

  /** The definition of a full name, which is made if there is none. */
  open(name: string): Definition {
    const known = this.#definitions.get(name);
    if (known) return known;
    // A folder is a module, even if no file defines it.
    const [parent] = parentsOf(name);
    if (parent) this.open(parent);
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
