"use strict";const __fileUrl=require("node:url").pathToFileURL(__filename).href;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  readModels: () => readModels
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_C3QUL2BQ = require("./chunk-C3QUL2BQ.cjs");
var import_chunk_L47NPQJ4 = require("./chunk-L47NPQJ4.cjs");
var import_chunk_DUW5RP2P = require("./chunk-DUW5RP2P.cjs");
var import_chunk_R4VCZMTF = require("./chunk-R4VCZMTF.cjs");
var import_chunk_DSHGEGDV = require("./chunk-DSHGEGDV.cjs");
var import_chunk_LF4M6TDD = require("./chunk-LF4M6TDD.cjs");
var import_chunk_XUSQEJS7 = require("./chunk-XUSQEJS7.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.cjs");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var BUILT_IN_MODELS = `
class ActiveRecord::Base; end

module ActiveStorage
  def self.table_name_prefix = "#{ActiveRecord::Base.table_name_prefix}active_storage_"
  class Blob < ActiveRecord::Base; end
  class Attachment < ActiveRecord::Base
    belongs_to :record, polymorphic: true
    belongs_to :blob
  end
  class VariantRecord < ActiveRecord::Base
    belongs_to :blob
  end
end

module ActionText
  def self.table_name_prefix = "#{ActiveRecord::Base.table_name_prefix}action_text_"
  class RichText < ActiveRecord::Base
    belongs_to :record, polymorphic: true
  end
  class EncryptedRichText < RichText
    encrypts :body
  end
end

module ActionMailbox
  def self.table_name_prefix = "#{ActiveRecord::Base.table_name_prefix}action_mailbox_"
  class InboundEmail < ActiveRecord::Base
    enum :status, %i[pending processing delivered failed bounced]
  end
end

module ActsAsTaggableOn
  class Tag < ActiveRecord::Base; end
  class Tagging < ActiveRecord::Base
    belongs_to :tag
    belongs_to :taggable, polymorphic: true
    belongs_to :tagger, polymorphic: true
  end
end

module Doorkeeper
  def self.table_name_prefix = "oauth_"
  class Application < ActiveRecord::Base; end
  class AccessGrant < ActiveRecord::Base
    belongs_to :application
  end
  class AccessToken < ActiveRecord::Base
    belongs_to :application
  end
end

class PaperTrail::Version < ActiveRecord::Base
  belongs_to :item, polymorphic: true
end

class Audited::Audit < ActiveRecord::Base
  belongs_to :auditable, polymorphic: true
  belongs_to :associated, polymorphic: true
  belongs_to :user, polymorphic: true
end
`;
var INLINE_BLOCKS = /* @__PURE__ */ new Set([
  "class_eval",
  "class_exec",
  "module_eval",
  "instance_eval",
  "concerning",
  "included",
  "prepended"
]);
var DEEPEST_MACRO = 8;
function followDeclarations(model, namespace, scopeOf, declare2) {
  const self = new import_chunk_C3QUL2BQ.ModuleName(model.name);
  const superclass = namespace.superclassOf(model);
  const included = new Set(superclass ? namespace.ancestorsOf(superclass) : []);
  let depth = 0;
  const runStatements = (statements, shared) => {
    const locals = new Map(statements[0]?.[1].locals);
    for (const [node, outer] of statements) {
      const scope = { ...outer, locals };
      if (node instanceof import_chunk_L47NPQJ4.LocalVariableWriteNode) locals.set(node.name, (0, import_chunk_C3QUL2BQ.evaluate)(node.value, scope));
      else if (node instanceof import_chunk_L47NPQJ4.CallNode) run(node, scope, shared);
    }
  };
  const runBody = (body, scope, shared) => runStatements(
    (0, import_chunk_L47NPQJ4.possibleStatementsOf)(body).map((node) => [node, scope]),
    shared
  );
  const run = (node, scope, shared) => {
    const block = (0, import_chunk_L47NPQJ4.blockOf)(node);
    const receiver = node.receiver === null ? self : (0, import_chunk_C3QUL2BQ.evaluate)(node.receiver, scope);
    if (block && node.name === "each" && (Array.isArray(receiver) || receiver instanceof Map)) {
      for (const item of receiver) runBody(block.body, (0, import_chunk_C3QUL2BQ.bind)(block.parameters, [item], scope), shared);
    }
    if (!(receiver instanceof import_chunk_C3QUL2BQ.ModuleName) || receiver.name !== self.name) return;
    const call = (0, import_chunk_C3QUL2BQ.readCall)(node, scope);
    const options = new Map([...shared, ...call.options]);
    if (call.name === "include" || call.name === "prepend") {
      const names = call.values.flatMap((mixin) => (0, import_chunk_C3QUL2BQ.nameOf)(mixin) ?? []);
      for (const name of names.toReversed()) include(namespace.find(name));
    } else if (block && (call.name === "with_options" || INLINE_BLOCKS.has(call.name))) {
      runBody(block.body, (0, import_chunk_C3QUL2BQ.bind)(block.parameters, [self], scope), options);
    } else {
      declare2({ ...call, options });
      runMethod(namespace.classMethod(model, call.name), (0, import_chunk_C3QUL2BQ.evaluateList)((0, import_chunk_C3QUL2BQ.sentCall)(node).nodes, scope) ?? []);
    }
  };
  const runMethod = (method, given) => {
    if (method === void 0 || depth === DEEPEST_MACRO) return;
    depth++;
    runBody(method.node.body, (0, import_chunk_C3QUL2BQ.bind)(method.node.parameters, given, scopeOf(method)), /* @__PURE__ */ new Map());
    depth--;
  };
  const include = (mixin) => {
    if (mixin === void 0 || !mixin.isModule || included.has(mixin)) return;
    included.add(mixin);
    for (const code of mixin.statements) {
      const { node } = code;
      const isHook = node instanceof import_chunk_L47NPQJ4.CallNode && ["include", "included", "prepended"].includes(node.name);
      if (isHook) run(node, scopeOf(code), /* @__PURE__ */ new Map());
    }
    for (const hook of ["included", "prepended"]) runMethod(mixin.classMethods.get(hook), [self]);
  };
  runStatements(
    model.statements.map((code) => [code.node, scopeOf(code)]),
    /* @__PURE__ */ new Map()
  );
}
var TOP_LEVEL = "";
function innermost(nesting) {
  return nesting[0] ?? TOP_LEVEL;
}
function collectBody(body, owner, open) {
  for (const node of (0, import_chunk_L47NPQJ4.possibleStatementsOf)(body.node)) {
    if (node instanceof import_chunk_L47NPQJ4.ClassNode || node instanceof import_chunk_L47NPQJ4.ModuleNode) collectClass({ ...body, node }, open);
    else if (node instanceof import_chunk_L47NPQJ4.ConstantWriteNode || node instanceof import_chunk_L47NPQJ4.ConstantOrWriteNode) {
      owner.constants.set(node.name, { ...body, node: node.value });
    } else if (node instanceof import_chunk_L47NPQJ4.DefNode) {
      (node.receiver ? owner.classMethods : owner.instanceMethods).set(node.name, { ...body, node });
    } else if (node instanceof import_chunk_L47NPQJ4.SingletonClassNode) {
      collectMethods({ ...body, node: node.body }, owner.classMethods);
    } else if (node instanceof import_chunk_L47NPQJ4.CallNode && node.name === "class_methods") {
      collectMethods(blockBody({ ...body, node }), open(`${owner.name}::ClassMethods`).instanceMethods);
    } else {
      const isHook = node instanceof import_chunk_L47NPQJ4.CallNode && node.name === "included";
      if (isHook) collectConstants(blockBody({ ...body, node }), owner);
      owner.statements.push({ ...body, node });
    }
  }
}
function collectClass({ node, file, nesting }, open) {
  const path = (0, import_chunk_L47NPQJ4.constantPathOf)(node.constantPath);
  if (path === void 0) return;
  const definition = open(fullName(path, nesting));
  definition.isModule = node instanceof import_chunk_L47NPQJ4.ModuleNode;
  if (node instanceof import_chunk_L47NPQJ4.ClassNode && node.superclass)
    definition.superclass = { node: node.superclass, file, nesting };
  collectBody({ node: node.body, file, nesting: [definition.name, ...nesting] }, definition, open);
}
function blockBody(call) {
  return { ...call, node: (0, import_chunk_L47NPQJ4.blockOf)(call.node)?.body ?? null };
}
function collectMethods(body, methods) {
  for (const node of (0, import_chunk_L47NPQJ4.possibleStatementsOf)(body.node)) {
    if (node instanceof import_chunk_L47NPQJ4.DefNode) methods.set(node.name, { ...body, node });
  }
}
function collectConstants(body, owner) {
  for (const node of (0, import_chunk_L47NPQJ4.possibleStatementsOf)(body.node)) {
    if (node instanceof import_chunk_L47NPQJ4.ConstantWriteNode) owner.constants.set(node.name, { ...body, node: node.value });
  }
}
function fullName(path, nesting) {
  if (path.startsWith("::")) return path.slice(2);
  const isFromTop = nesting.length === 0 || path.startsWith(`${nesting.at(-1)}::`);
  return isFromTop ? path : `${nesting[0]}::${path}`;
}
function parentsOf(name) {
  const parts = name.split("::");
  return parts.slice(1).map((_, index) => parts.slice(0, -index - 1).join("::"));
}
var ASSOCIATIONS = /* @__PURE__ */ new Set(["belongs_to", "has_one", "has_many", "has_and_belongs_to_many"]);
var ACCESSORS = /^(delegate|class_attribute|[cm]attr_(accessor|reader))$/;
var TREES = /* @__PURE__ */ new Set(["acts_as_tree", "acts_as_nested_set", "has_closure_tree"]);
function inherit(definition, superclass) {
  return {
    definition,
    superclass,
    settings: /* @__PURE__ */ new Map(),
    enums: new Map(superclass?.enums),
    associations: new Map(superclass?.associations),
    aliases: new Map(superclass?.aliases),
    encrypted: new Set(superclass?.encrypted)
  };
}
function declare(model, call) {
  const { name: macro, values, options } = call;
  const [name, other] = values.map(import_chunk_C3QUL2BQ.nameOf);
  const owner = model.definition;
  if (macro.endsWith("=")) model.settings.set(macro.slice(0, -1), values[0]);
  else if (macro === "primary_abstract_class") model.settings.set("abstract_class", true);
  else if (ACCESSORS.test(macro)) declareAccessors(model, call);
  else if (macro === "enum") declareEnums(model, call);
  else if (macro === "encrypts") for (const attribute of (0, import_chunk_C3QUL2BQ.namesOf)(values.flat()) ?? []) model.encrypted.add(attribute);
  else if (TREES.has(macro)) declareParent(model, options);
  else if (name === void 0) return;
  else if (macro === "alias_attribute" && other !== void 0) model.aliases.set(name, other);
  else if (ASSOCIATIONS.has(macro)) model.associations.set(name, { macro, name, options, owner });
  else if (macro === "delegated_type") {
    const polymorphic = new Map([...options, ["polymorphic", true]]);
    model.associations.set(name, { macro: "belongs_to", name, options: polymorphic, owner });
  }
}
function declareAccessors({ settings }, { values, options }) {
  for (const name of values.flatMap((value) => (0, import_chunk_C3QUL2BQ.nameOf)(value) ?? [])) {
    if (options.has("default")) settings.set(name, options.get("default"));
    else if (name === "table_name_prefix") settings.set(name, "");
  }
}
function declareParent({ associations, definition: owner }, given) {
  const column = given.get("foreign_key") ?? given.get("parent_column") ?? given.get("parent_column_name") ?? "parent_id";
  const options = /* @__PURE__ */ new Map([
    ["class_name", `::${owner.name}`],
    ["foreign_key", column]
  ]);
  associations.set("parent", { macro: "belongs_to", name: "parent", options, owner });
}
function declareEnums({ enums }, { values, options }) {
  const [first, second] = values;
  const name = (0, import_chunk_C3QUL2BQ.nameOf)(first);
  const declared = name === void 0 ? first instanceof Map ? (0, import_chunk_C3QUL2BQ.optionsOf)(first) : options : /* @__PURE__ */ new Map([[name, values.length > 1 ? second : new Map(options)]]);
  for (const [attribute, members] of declared) {
    if (name === void 0 && attribute.startsWith("_")) continue;
    const mapping = enumMapping(members);
    if (mapping) enums.set(attribute, mapping);
    else enums.delete(attribute);
  }
}
function enumMapping(members) {
  const pairs = Array.isArray(members) ? members.map((label, index) => [label, BigInt(index)]) : [...members instanceof Map ? members : []];
  const known = pairs.flatMap(([key, value]) => {
    const label = (0, import_chunk_C3QUL2BQ.textOf)(key);
    const stored = storedValue(value);
    return label === void 0 || label === import_chunk_C3QUL2BQ.UNKNOWN_OPTIONS || stored === void 0 ? [] : [[label, stored]];
  });
  return known.length > 0 ? Object.fromEntries(known) : void 0;
}
function storedValue(value) {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  return value === null || typeof value === "boolean" || typeof value === "number" ? value : (0, import_chunk_C3QUL2BQ.nameOf)(value);
}
function isDefinition(constant) {
  return constant !== void 0 && "statements" in constant;
}
var Namespace = class {
  #definitions = /* @__PURE__ */ new Map();
  #byKey = /* @__PURE__ */ new Map();
  #ancestors = /* @__PURE__ */ new Map();
  #autoload;
  /** `autoload` is asked for the files, not yet added, that may define a name. */
  constructor(autoload) {
    this.#autoload = autoload;
  }
  add(file) {
    collectBody({ node: file.body, file, nesting: [] }, this.open(TOP_LEVEL), (name) => this.open(name));
  }
  /** Like `add`, but a class that is only reopened, and is not known, stays unknown: it is a gem's. */
  addInitializer(file) {
    const known = new Set(this.#definitions.keys());
    this.add(file);
    for (const { name, isModule, superclass } of this.all()) {
      if (known.has(name) || isModule || superclass || this.find(name)?.superclass) continue;
      this.#definitions.delete(name);
      this.#byKey.delete((0, import_chunk_R4VCZMTF.classKey)(name));
    }
  }
  all() {
    return [...this.#definitions.values()].filter(({ name }) => name !== TOP_LEVEL);
  }
  /** By its full name, or by a path in snake case such as `admin/api_key`. */
  find(name) {
    const key = (0, import_chunk_R4VCZMTF.classKey)(name);
    for (const file of this.#autoload(key)) this.add(file);
    return this.#definitions.get(name) ?? this.#definitions.get((0, import_chunk_R4VCZMTF.camelCase)(name)) ?? this.#byKey.get(key);
  }
  /** A class or module as it is named inside these others. Unlike `resolve`, it asks no ancestors. */
  findNear(path, nesting, fits = (_) => true) {
    if (path.startsWith("::")) return this.find(path.slice(2));
    const names = [...nesting.map((outer) => `${outer}::${path}`), path];
    return names.map((name) => this.find(name)).find((found) => found !== void 0 && fits(found));
  }
  /** Whether such a name is assigned at the top level, as in `Tag = Gem::Tag`. */
  hasConstant(name) {
    return [...this.open(TOP_LEVEL).constants.keys()].some((constant) => (0, import_chunk_R4VCZMTF.classKey)(constant) === (0, import_chunk_R4VCZMTF.classKey)(name));
  }
  resolve(path, nesting) {
    const [first = "", ...rest] = path.split("::");
    if (rest.length > 0) this.find(path.replace(/^::/, ""));
    let found = first === "" ? this.open(TOP_LEVEL) : this.#lookUp(first, nesting);
    for (const name of rest) found = isDefinition(found) ? this.#inherited(found, name) : void 0;
    return found;
  }
  superclassOf({ superclass, name }) {
    const path = (0, import_chunk_L47NPQJ4.constantPathOf)(superclass?.node ?? null);
    if (superclass === void 0 || path === void 0) return void 0;
    const outer = this.#resolveModule(path, superclass.nesting);
    const found = outer?.name === name ? this.#resolveModule(path, superclass.nesting.slice(1)) : outer;
    return found?.name === name ? void 0 : found;
  }
  /** Itself, the modules that it includes, and the same of its superclass. */
  ancestorsOf(definition) {
    const known = this.#ancestors.get(definition);
    if (known) return known;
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
  classMethodsOf(definition) {
    return this.ancestorsOf(definition).flatMap((ancestor) => {
      if (ancestor.isModule && ancestor !== definition) {
        return this.#definitions.get(`${ancestor.name}::ClassMethods`)?.instanceMethods ?? [];
      }
      return [ancestor.classMethods, ...this.#mixins(ancestor, "extend").map((mixin) => mixin.instanceMethods)];
    });
  }
  classMethod(definition, name) {
    return this.classMethodsOf(definition).find((methods) => methods.has(name))?.get(name);
  }
  #mixins(definition, ...methods) {
    return definition.statements.flatMap(({ node, nesting }) => {
      if (!(node instanceof import_chunk_L47NPQJ4.CallNode)) return [];
      const call = (0, import_chunk_C3QUL2BQ.sentCall)(node);
      const receiver = (0, import_chunk_L47NPQJ4.constantPathOf)(node.receiver);
      if (!methods.includes(call.name) || receiver && this.findNear(receiver, nesting) !== definition) return [];
      return call.nodes.flatMap((mixin) => this.#resolveModule((0, import_chunk_L47NPQJ4.constantPathOf)(mixin), nesting) ?? []);
    });
  }
  #resolveModule(path, nesting) {
    const found = path === void 0 ? void 0 : this.resolve(path, nesting);
    return isDefinition(found) ? found : void 0;
  }
  #lookUp(name, nesting) {
    for (const outer of nesting) {
      const found = this.#own(this.open(outer), name);
      if (found) return found;
    }
    return this.#inherited(this.open(innermost(nesting)), name) ?? this.#own(this.open(TOP_LEVEL), name);
  }
  #inherited(owner, name) {
    const own = this.#own(owner, name);
    if (own || owner.name === TOP_LEVEL) return own;
    for (const ancestor of this.ancestorsOf(owner)) {
      const found = this.#own(ancestor, name);
      if (found) return found;
    }
    return void 0;
  }
  #own(owner, name) {
    const fullName2 = owner.name === TOP_LEVEL ? name : `${owner.name}::${name}`;
    return owner.constants.get(name) ?? (this.find(fullName2) && this.#definitions.get(fullName2));
  }
  /** The definition of a full name, which is made if there is none. */
  open(name) {
    const known = this.#definitions.get(name);
    if (known) return known;
    const [parent] = parentsOf(name);
    if (parent) this.open(parent);
    const definition = {
      name,
      isModule: true,
      statements: [],
      constants: /* @__PURE__ */ new Map(),
      classMethods: /* @__PURE__ */ new Map(),
      instanceMethods: /* @__PURE__ */ new Map()
    };
    this.#definitions.set(name, definition);
    this.#byKey.set((0, import_chunk_R4VCZMTF.classKey)(name), definition);
    return definition;
  }
};
var BASE = "ActiveRecord::Base";
var DEFAULTS = /* @__PURE__ */ new Map([
  ["table_name_prefix", ""],
  ["table_name_suffix", ""],
  ["pluralize_table_names", true],
  ["record_timestamps", true],
  ["inheritance_column", "type"]
]);
var Models = class {
  namespace;
  inflector;
  #settings;
  #models = /* @__PURE__ */ new Map();
  /** What is being worked out just now. A constant or class that depends on itself is found here, and ends as unknown. */
  #pending = /* @__PURE__ */ new Set();
  constructor(namespace, { inflector, settings }) {
    this.namespace = namespace;
    this.inflector = inflector;
    this.#settings = settings;
  }
  of(definition) {
    const known = this.#models.get(definition);
    if (known) return known;
    const parent = this.namespace.superclassOf(definition);
    const model = inherit(definition, parent && this.#once(definition, () => this.of(parent)));
    this.#models.set(definition, model);
    const scopeOf = (code) => this.#scope(code, definition);
    followDeclarations(definition, this.namespace, scopeOf, (call) => declare(model, call));
    return model;
  }
  /** Undefined for a class that descends from one that cannot be seen, as from a gem. */
  isRecord(definition) {
    const lineage = this.#lineage(definition);
    if (lineage.some(isAbstract)) return true;
    const root = (0, import_chunk_M3AGD4QW.at)(lineage, lineage.length - 1).definition;
    return root.superclass === void 0 ? root.name === BASE : void 0;
  }
  /** The topmost class that is not abstract: it and its descendants share a table. */
  baseClassOf(definition) {
    const lineage = this.#lineage(definition);
    return lineage.find(({ superclass }) => !superclass || isAbstract(superclass))?.definition ?? definition;
  }
  tableOf(definition) {
    const owner = this.#lineage(definition).find((model) => this.#has(model, "table_name"));
    if (owner) return (0, import_chunk_C3QUL2BQ.nameOf)(this.#own(owner, "table_name", definition));
    if (!this.isRecord(definition)) return void 0;
    const base = this.baseClassOf(definition);
    return isAbstract(this.of(base)) ? void 0 : this.#once(this.of(base), () => this.#derivedTable(base));
  }
  /** A setting that subclasses inherit, such as `primary_key`. Without a class, the application's. */
  setting(definition, name) {
    const owner = definition && this.#lineage(definition).find((model) => this.#has(model, name));
    return owner ? this.#own(owner, name, definition) : this.#settings.get(name) ?? DEFAULTS.get(name);
  }
  /** The value of a constant's expression, or the result of a class method. */
  valueOf(code, self) {
    return this.#once(code.node, () => (0, import_chunk_C3QUL2BQ.evaluate)(code.node, this.#scope(code, self)));
  }
  /** What a class method without arguments returns. */
  ask(definition, method) {
    if (method === "table_name") return this.tableOf(definition);
    if (DEFAULTS.has(method) || this.of(definition).settings.has(method)) return this.setting(definition, method);
    const code = this.namespace.classMethod(definition, method);
    if (code) return this.#result(code, definition);
    const mapping = [...this.of(definition).enums].find(([name]) => this.inflector.plural(name) === method)?.[1];
    const pairs = Object.entries(mapping ?? {});
    return mapping && new Map(pairs.map(([key, value]) => [key, rubyValue(value)]));
  }
  #derivedTable(base) {
    const parents = parentsOf(base.name).flatMap((name) => this.namespace.find(name) ?? []);
    const affix = (name) => {
      const isEngine = ({ isIsolated }) => isIsolated === true && name === "table_name_prefix";
      const owner = parents.find((one) => this.isRecord(one) || this.#has(this.of(one), name) || isEngine(one));
      if (owner && isEngine(owner) && !this.#has(this.of(owner), name)) return this.#enginePrefix(owner);
      return (0, import_chunk_C3QUL2BQ.nameOf)(this.setting(owner ?? base, name));
    };
    const inflect = (form, word) => this.setting(base, "pluralize_table_names") === false ? word : this.inflector[form](word);
    const [parent] = parents;
    const outer = parent && this.isRecord(parent) ? this.tableOf(parent) : void 0;
    const parts = [
      affix("table_name_prefix"),
      outer === void 0 ? "" : `${inflect("singular", outer)}_`,
      inflect("plural", this.inflector.snakeName(base.name)),
      affix("table_name_suffix")
    ];
    return parts.includes(void 0) ? void 0 : parts.join("");
  }
  #enginePrefix({ name }) {
    const prefix = (0, import_chunk_C3QUL2BQ.nameOf)(this.setting(void 0, "table_name_prefix"));
    const words = name.split("::").map((part) => this.inflector.snakeName(part));
    return prefix === void 0 ? void 0 : `${prefix}${words.join("_")}_`;
  }
  #lineage(definition) {
    const lineage = [];
    for (let model = this.of(definition); model; model = model.superclass) lineage.push(model);
    return lineage;
  }
  #has({ definition, settings }, name) {
    return settings.has(name) || definition.classMethods.has(name);
  }
  #own({ definition, settings }, name, self) {
    const method = definition.classMethods.get(name);
    return method ? this.#result(method, self) : settings.get(name);
  }
  #result(method, self) {
    const { body, parameters } = method.node;
    return body && !parameters ? this.valueOf({ ...method, node: body }, self) : void 0;
  }
  #scope({ file, nesting }, self) {
    return {
      file,
      self: self && new import_chunk_C3QUL2BQ.ModuleName(self.name),
      constant: (path) => {
        const found = this.namespace.resolve(path, nesting) ?? (self && this.namespace.resolve(path, [self.name]));
        if (found === void 0) return path === "Hash" ? new import_chunk_C3QUL2BQ.ModuleName(path) : void 0;
        if (isDefinition(found)) return new import_chunk_C3QUL2BQ.ModuleName(found.name);
        return this.valueOf(found, this.namespace.find(innermost(found.nesting)));
      },
      ask: ({ name }, method) => {
        const receiver = this.namespace.find(name);
        return receiver && this.ask(receiver, method);
      }
    };
  }
  #once(key, work) {
    if (this.#pending.has(key)) return void 0;
    this.#pending.add(key);
    try {
      return work();
    } finally {
      this.#pending.delete(key);
    }
  }
};
function rubyValue(stored) {
  return typeof stored === "number" && Number.isInteger(stored) ? BigInt(stored) : stored;
}
function isAbstract({ definition, settings }) {
  return definition.name === BASE || settings.get("abstract_class") === true;
}
var MIXING = ["include", "prepend", "extend"];
var REOPENING = ["class_eval", "class_exec", "module_eval"];
var LOAD_HOOKS = /* @__PURE__ */ new Map([
  ["active_record", "ActiveRecord::Base"],
  ["active_storage_blob", "ActiveStorage::Blob"],
  ["active_storage_attachment", "ActiveStorage::Attachment"],
  ["active_storage_variant_record", "ActiveStorage::VariantRecord"],
  ["action_text_rich_text", "ActionText::RichText"],
  ["action_mailbox_inbound_email", "ActionMailbox::InboundEmail"]
]);
function applyPatches(file, namespace) {
  const visit = (node, nesting) => {
    if (node === null || node instanceof import_chunk_L47NPQJ4.DefNode) return;
    if (node instanceof import_chunk_L47NPQJ4.ClassNode || node instanceof import_chunk_L47NPQJ4.ModuleNode) {
      const path = (0, import_chunk_L47NPQJ4.constantPathOf)(node.constantPath);
      if (path !== void 0) visit(node.body, [fullName(path, nesting), ...nesting]);
      return;
    }
    if (node instanceof import_chunk_L47NPQJ4.CallNode) applyPatch({ node, file, nesting }, namespace);
    for (const child of node.compactChildNodes()) visit(child, nesting);
  };
  visit(file.body, []);
}
function applyPatch(code, namespace) {
  const { node, nesting } = code;
  const { name } = (0, import_chunk_C3QUL2BQ.sentCall)(node);
  const [first = null] = (0, import_chunk_L47NPQJ4.argumentsOf)(node);
  const named = (constant) => {
    const path = (0, import_chunk_L47NPQJ4.constantPathOf)(constant);
    return path === void 0 ? void 0 : namespace.findNear(path, nesting);
  };
  const reopen = (owner) => {
    const body = (0, import_chunk_L47NPQJ4.blockOf)(node)?.body;
    if (owner && body) collectBody({ ...code, node: body }, owner, (other) => namespace.open(other));
  };
  if (MIXING.includes(name)) named(node.receiver)?.statements.push(code);
  else if (REOPENING.includes(name)) reopen(named(node.receiver));
  else if (name === "on_load" && first instanceof import_chunk_L47NPQJ4.SymbolNode) {
    const className = LOAD_HOOKS.get(first.unescaped.value);
    if (className !== void 0) reopen(namespace.find(className));
  } else if (name === "isolate_namespace") {
    const module2 = named(first);
    if (module2) module2.isIsolated = true;
  }
}
function referenceFacts(association, models) {
  const { macro, name, options } = association;
  const column = macro === "belongs_to" ? foreignKey(association, models) : void 0;
  if (column === void 0 || column === name) return void 0;
  if (options.get("polymorphic")) return { column, typeColumn: (0, import_chunk_C3QUL2BQ.nameOf)(options.get("foreign_type")) ?? `${name}_type` };
  const target = targetOf(association, models);
  const table = target && models.tableOf(target);
  const primaryKey = keyOf(options.get("primary_key") ?? (target && models.setting(target, "primary_key")));
  const fits = primaryKey !== void 0 && Array.isArray(primaryKey) === Array.isArray(column);
  return { column, ...table && { table }, ...fits && { primaryKey } };
}
function listFacts(association, model, models) {
  if (association.macro === "has_and_belongs_to_many") return joinTableFacts(association, models);
  const { macro, name, options } = association;
  const through = associationNamed(options.get("through"), model);
  if (macro !== "has_many" || !through || through.macro === "belongs_to" || through.options.has("through"))
    return void 0;
  const join2 = targetOf(through, models);
  if (join2 === void 0) return void 0;
  const names = (0, import_chunk_C3QUL2BQ.namesOf)(options.get("source")) ?? [models.inflector.singular(name), name];
  const source = names.map((one) => models.of(join2).associations.get(one)).find((one) => one?.macro === "belongs_to");
  if (source === void 0) return void 0;
  const sourceType = (0, import_chunk_C3QUL2BQ.nameOf)(options.get("source_type"));
  const target = sourceType ? classNear(join2, sourceType, models) : targetOf(source, models);
  const table = target && models.tableOf(target);
  return list(models.tableOf(join2), foreignKey(through, models), foreignKey(source, models), table);
}
function keyOf(value) {
  const names = (0, import_chunk_C3QUL2BQ.namesOf)(value);
  return names?.length === 1 ? names[0] : names;
}
function associationNamed(value, { associations }) {
  const name = (0, import_chunk_C3QUL2BQ.nameOf)(value);
  return name === void 0 ? void 0 : associations.get(name);
}
function joinTableFacts(association, models) {
  const { name, options, owner } = association;
  const target = targetOf(association, models);
  const table = target && models.tableOf(target);
  const className = (0, import_chunk_C3QUL2BQ.nameOf)(options.get("class_name"));
  const other = className ? models.inflector.snakeName(className) : models.inflector.singular(name);
  return list(
    options.has("join_table") ? (0, import_chunk_C3QUL2BQ.nameOf)(options.get("join_table")) : joinTableName(models.tableOf(owner), table),
    foreignKey(association, models),
    options.has("association_foreign_key") ? keyOf(options.get("association_foreign_key")) : `${other}_id`,
    table
  );
}
function joinTableName(one, other) {
  if (one === void 0 || other === void 0) return void 0;
  const both = [one, other].sort().join(" ");
  return both.replace(/^(.*[_.])(.+) \1(.+)$/, "$1$2 $3").replace(" ", "_");
}
function list(through, own, other, table) {
  if (through === void 0 || typeof own !== "string" || typeof other !== "string") return void 0;
  return { through, own, other, ...table && { table } };
}
function foreignKey(association, models) {
  const { macro, name, options, owner } = association;
  const given = ["foreign_key", "query_constraints", import_chunk_C3QUL2BQ.UNKNOWN_OPTIONS].find((option) => options.has(option));
  if (given) return keyOf(options.get(given));
  if (macro === "belongs_to") return `${name}_id`;
  if (options.has("as")) return `${(0, import_chunk_C3QUL2BQ.nameOf)(options.get("as"))}_id`;
  const target = targetOf(association, models);
  const inverse = target && associationNamed(options.get("inverse_of"), models.of(target));
  return inverse?.macro === "belongs_to" ? foreignKey(inverse, models) : `${models.inflector.snakeName(owner.name)}_id`;
}
function targetOf({ macro, name, options, owner }, models) {
  const implied = macro === "belongs_to" || macro === "has_one" ? name : models.inflector.singular(name);
  const className = options.has("class_name") ? (0, import_chunk_C3QUL2BQ.nameOf)(options.get("class_name")) : implied;
  return className === void 0 || options.get("polymorphic") ? void 0 : classNear(owner, className, models);
}
function classNear(owner, name, { namespace }) {
  return namespace.findNear(name, [owner.name, ...parentsOf(owner.name)], ({ isModule }) => !isModule);
}
function modelFacts(definition, models) {
  const table = models.tableOf(definition);
  const primaryKey = keyOf(models.setting(definition, "primary_key") ?? models.setting(definition, "primary_keys"));
  const timestamps = timestampsOf(models.of(definition), models);
  const inheritance = inheritanceOf(definition, models);
  return {
    ...table && { table },
    ...primaryKey && { primaryKey },
    ...timestamps !== true && { timestamps },
    ...classFacts(models.of(definition), models),
    ...inheritance && { inheritance }
  };
}
function classFacts(model, models) {
  const associations = [...model.associations.values()];
  const byName = (factsOf) => Object.fromEntries(
    associations.flatMap((association) => {
      const facts = factsOf(association);
      return facts === void 0 ? [] : [[association.name, facts]];
    })
  );
  return {
    enums: Object.fromEntries(model.enums),
    references: byName((association) => referenceFacts(association, models)),
    lists: byName((association) => listFacts(association, model, models)),
    encrypted: [...model.encrypted]
  };
}
function timestampsOf({ definition, aliases }, models) {
  if (models.setting(definition, "record_timestamps") === false) return false;
  return import_chunk_DUW5RP2P.TIMESTAMPS.some((name) => aliases.has(name)) ? import_chunk_DUW5RP2P.TIMESTAMPS.map((name) => aliases.get(name) ?? name) : true;
}
function inheritanceOf(definition, models) {
  const column = (0, import_chunk_C3QUL2BQ.nameOf)(models.setting(definition, "inheritance_column"));
  const base = models.baseClassOf(definition);
  const family = models.namespace.all().filter((other) => other.superclass && models.baseClassOf(other) === base);
  if (!column || family.length < 2) return void 0;
  return { column, classes: Object.fromEntries(family.map((one) => [one.name, classFacts(models.of(one), models)])) };
}
function factsOfSet(set, modelClass, project) {
  const { models, configuration } = project;
  if (modelClass === void 0 && !configuration.fixtureClasses.has(set)) return factsByName(set, project);
  const model = modelNamed(configuration.fixtureClasses.get(set) ?? modelClass, models);
  return model && modelFacts(model, models);
}
function modelNamed(name, models) {
  const found = name ? models.namespace.find(name.replace(/^::/, "")) : void 0;
  return found && models.isRecord(found) !== false ? found : void 0;
}
function factsByName(set, { models, files, configuration }) {
  const path = models.setting(void 0, "pluralize_table_names") === false ? set : models.inflector.singular(set);
  const named = modelNamed(path, models);
  if (named && isSpeltAs(named, path, models)) return modelFacts(named, models);
  const guessed = configuration.hasAllInflections ? void 0 : guessedFacts(set, path, models);
  if (guessed) return guessed;
  const mayHaveModel = set.includes("/") || files.isUnreadable((0, import_chunk_R4VCZMTF.classKey)(path)) || models.namespace.hasConstant(path);
  if (mayHaveModel) return void 0;
  const [prefix = "", suffix = ""] = ["table_name_prefix", "table_name_suffix"].map(
    (setting) => (0, import_chunk_C3QUL2BQ.nameOf)(models.setting(void 0, setting))
  );
  return prefix || suffix ? { plain: true, table: prefix + set + suffix } : { plain: true };
}
function isSpeltAs({ name }, path, { inflector }) {
  const parts = name.split("::").map((part) => inflector.snakeName(part));
  return parts.join("/") === path.toLowerCase() || name === path || /[A-Z]{2}/.test(name);
}
function guessedFacts(set, path, models) {
  for (const candidate of [set, (0, import_chunk_R4VCZMTF.englishInflector)().singular(set)].filter((other) => other !== path)) {
    const model = modelNamed(candidate, models);
    if (model === void 0 || !models.isRecord(model) || !isSpeltAs(model, candidate, models)) continue;
    const { table, ...facts } = modelFacts(model, models);
    return models.setting(model, "table_name") === void 0 ? facts : { table, ...facts };
  }
  return void 0;
}
var PARTS = "{engines,plugins,packs,components,gems,modules,vendor/engines,vendor/plugins,vendor/gems}/*";
var FOLDERS = ["app", "lib", "config/initializers"];
var PATTERNS = [
  "config/application.rb",
  "{test,spec}/{*_helper.rb,support/**/*.rb}",
  ...FOLDERS.flatMap((name) => [`${name}/**/*.rb`, `${PARTS}/${name}/**/*.rb`])
];
var IGNORED = ["**/node_modules", "**/app/{assets,javascript,views}", "**/lib/generators"];
var AUTOLOAD_ROOT = /^(?:(?:vendor\/)?[^/]+\/[^/]+\/)??(?:app\/[^/]+|lib)\/(?:concerns\/)?/;
var CONFIGURATION = /^config\/|\/config\/initializers\//;
var TEST_SET_UP = /^(test|spec)\//;
var MAY_PATCH = /(^|\/)(lib|app\/(overrides|decorators))\//;
var PATCH_WORDS = /[A-Z]\w*\.(include|prepend|extend|send|class_eval|class_exec)[ ({]|on_load|isolate_namespace/;
var MODEL_WORDS = /< *(::)?(ActiveRecord::Base|ApplicationRecord)\b/;
var DEFINING_WORDS = /^\s*(class|module) /m;
async function findSourceFiles(roots, parse) {
  const models = [];
  const initializers = [];
  const overrides = [];
  const pathsByKey = /* @__PURE__ */ new Map();
  const handedOut = /* @__PURE__ */ new Set();
  const unreadable = /* @__PURE__ */ new Set();
  const read = (path, ...wanted) => {
    const text = readText(path);
    if (text !== void 0 && wanted.length > 0 && !wanted.some((words) => words.test(text))) return [];
    const file = text === void 0 ? void 0 : parse(text);
    if (file && !file.error) return [file];
    unreadable.add((0, import_chunk_R4VCZMTF.classKey)((0, import_node_path.basename)(path, ".rb")));
    return [];
  };
  for (const root of roots) {
    for (const name of (await (0, import_chunk_LF4M6TDD.glob)(PATTERNS, { cwd: root, ignore: IGNORED })).sort()) {
      const path = (0, import_node_path.join)(root, name);
      if (`/${name}`.includes("/app/models/")) models.push(...read(path));
      else if (CONFIGURATION.test(name)) initializers.push(...read(path, PATCH_WORDS, DEFINING_WORDS));
      else if (TEST_SET_UP.test(name)) initializers.push(...read(path, MODEL_WORDS));
      else {
        if (MAY_PATCH.test(name)) overrides.push(...read(path, PATCH_WORDS));
        for (const key of keysOf(name)) pathsByKey.set(key, [...pathsByKey.get(key) ?? [], path]);
      }
    }
  }
  return {
    models,
    initializers,
    overrides,
    autoload(key) {
      const paths = (pathsByKey.get(key) ?? []).filter((path) => !handedOut.has(path));
      for (const path of paths) handedOut.add(path);
      return paths.flatMap((path) => read(path));
    },
    isUnreadable: (key) => unreadable.has(key)
  };
}
function keysOf(name) {
  const names = [name.replace(AUTOLOAD_ROOT, ""), (0, import_node_path.basename)(name)];
  return new Set(names.map((one) => (0, import_chunk_R4VCZMTF.classKey)(one.slice(0, -".rb".length))));
}
function readText(path) {
  try {
    return (0, import_node_fs.readFileSync)(path, "utf8");
  } catch {
    return void 0;
  }
}
function templateModels(definitions, models) {
  const sorted = definitions.toSorted((one, other) => one.name < other.name ? -1 : 1);
  return sorted.map((definition) => {
    const { namespace, inflector } = models;
    const table = models.tableOf(definition);
    const constants = namespace.ancestorsOf(definition).toReversed().flatMap((owner) => Array.from(owner.constants, ([name, code]) => [name, models.valueOf(code, owner)]));
    const methods = namespace.classMethodsOf(definition).flatMap((defined) => [...defined.keys()]);
    const enums = Array.from(models.of(definition).enums, ([name, mapping]) => [inflector.plural(name), mapping]);
    return {
      name: definition.name,
      isModule: definition.isModule,
      ...table && { table },
      enums: Object.fromEntries(enums),
      constants: literals(constants),
      methods: literals(methods.map((name) => [name, models.ask(definition, name)]))
    };
  });
}
function literals(values) {
  const sources = Array.from(new Map(values), ([name, value]) => [name, (0, import_chunk_C3QUL2BQ.sourceOf)(value)]);
  return Object.fromEntries(sources.filter(([, source]) => source !== void 0));
}
var APPLICATION_RECORD = "class ApplicationRecord < ActiveRecord::Base; primary_abstract_class; end";
async function readModels(roots) {
  const parse = await (0, import_chunk_L47NPQJ4.loadParser)();
  const [files, configuration] = await Promise.all([findSourceFiles(roots, parse), (0, import_chunk_C3QUL2BQ.readConfiguration)(roots, parse)]);
  const { namespace, own, builtIn } = readClasses(files, parse);
  const models = new Models(namespace, configuration);
  if (!own.some((definition) => models.isRecord(definition) || models.tableOf(definition))) return void 0;
  return {
    roots,
    timeZone: configuration.timeZone,
    factsFor: (set, modelClass) => factsOfSet(set, modelClass, { models, files, configuration }),
    tableOf(className) {
      const model = modelNamed(className, models);
      return model && models.tableOf(model);
    },
    templateModels() {
      const records = namespace.all().filter((definition) => !builtIn.has(definition) && models.isRecord(definition));
      return templateModels([.../* @__PURE__ */ new Set([...own, ...records])], models);
    }
  };
}
function readClasses(files, parse) {
  const namespace = new Namespace(files.autoload);
  namespace.add(parse(BUILT_IN_MODELS));
  const builtIn = new Set(namespace.all());
  for (const file of files.models) namespace.add(file);
  const own = namespace.all().filter((definition) => !builtIn.has(definition));
  if (!namespace.find("ApplicationRecord")) namespace.add(parse(APPLICATION_RECORD));
  for (const file of files.initializers) namespace.addInitializer(file);
  for (const file of [...files.models, ...files.overrides, ...files.initializers]) applyPatches(file, namespace);
  return { namespace, builtIn, own };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  readModels
});
module.exports={__esModule:true,...module.exports};
