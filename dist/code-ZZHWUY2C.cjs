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
  guardedFile: () => guardedFile,
  guardedTemplate: () => guardedTemplate,
  searchFiles: () => searchFiles
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_L47NPQJ4 = require("./chunk-L47NPQJ4.cjs");
var import_chunk_XUSQEJS7 = require("./chunk-XUSQEJS7.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.cjs");
var LOCAL_WRITES = [
  import_chunk_L47NPQJ4.LocalVariableWriteNode,
  import_chunk_L47NPQJ4.LocalVariableOrWriteNode,
  import_chunk_L47NPQJ4.LocalVariableOperatorWriteNode,
  import_chunk_L47NPQJ4.LocalVariableTargetNode
];
var OTHER_VARIABLE_WRITES = [
  import_chunk_L47NPQJ4.InstanceVariableWriteNode,
  import_chunk_L47NPQJ4.InstanceVariableOrWriteNode,
  import_chunk_L47NPQJ4.InstanceVariableOperatorWriteNode,
  import_chunk_L47NPQJ4.InstanceVariableTargetNode,
  import_chunk_L47NPQJ4.ClassVariableWriteNode,
  import_chunk_L47NPQJ4.ClassVariableOrWriteNode,
  import_chunk_L47NPQJ4.ClassVariableOperatorWriteNode,
  import_chunk_L47NPQJ4.GlobalVariableWriteNode
];
var OTHER_VARIABLE_READS = [import_chunk_L47NPQJ4.InstanceVariableReadNode, import_chunk_L47NPQJ4.ClassVariableReadNode];
var CONSTANT_WRITES = [import_chunk_L47NPQJ4.ConstantWriteNode, import_chunk_L47NPQJ4.ConstantOrWriteNode, import_chunk_L47NPQJ4.ConstantTargetNode];
var PATH_WRITES = [import_chunk_L47NPQJ4.ConstantPathWriteNode, import_chunk_L47NPQJ4.ConstantPathOrWriteNode];
var ATTRIBUTE_WRITES = [import_chunk_L47NPQJ4.CallOrWriteNode, import_chunk_L47NPQJ4.CallOperatorWriteNode];
var INDEX_WRITES = [import_chunk_L47NPQJ4.IndexOrWriteNode, import_chunk_L47NPQJ4.IndexOperatorWriteNode];
var SCOPES = [import_chunk_L47NPQJ4.DefNode, import_chunk_L47NPQJ4.LambdaNode, import_chunk_L47NPQJ4.ClassNode, import_chunk_L47NPQJ4.ModuleNode, import_chunk_L47NPQJ4.SingletonClassNode];
var CALLBACK = /^(?:(?:before|after|around)(?!_initialize)\w*|\w*teardown|\w+_setup|define_\w*method|lambda|proc)$/;
var MUTATOR = /^(?:\w+!|\[\]=|<<|push|append|unshift|concat|insert|update|store|add|delete|clear|replace)$/;
function changesOf(statement, file) {
  const nodes = nodesOf(statement, 0, (node) => isOneOf(node, SCOPES) || registersCallback(node));
  return Array.from(nodes).flatMap(([node, depth]) => changeBy(node, depth, file) ?? []);
}
function localsOf(statement) {
  const names = Array.from(nodesOf(statement, 0, (node) => isOneOf(node, SCOPES))).flatMap(
    ([node, depth]) => isOneOf(node, [import_chunk_L47NPQJ4.LocalVariableReadNode, ...LOCAL_WRITES]) && node.depth >= depth ? [node.name] : []
  );
  return [...new Set(names)];
}
function* nodesOf(node, depth, isClosed) {
  yield [node, depth];
  if (isClosed(node)) return;
  const inner = node instanceof import_chunk_L47NPQJ4.BlockNode ? depth + 1 : depth;
  for (const child of node.compactChildNodes()) yield* nodesOf(child, inner, isClosed);
}
function registersCallback(node) {
  if (!(node instanceof import_chunk_L47NPQJ4.CallNode) || (0, import_chunk_L47NPQJ4.blockOf)(node) === void 0) return false;
  return CALLBACK.test(node.name) || node.name === "setup" && node.receiver === null;
}
function changeBy(node, depth, file) {
  if (isOneOf(node, LOCAL_WRITES)) return node.depth >= depth ? { kind: "variable", text: node.name } : void 0;
  if (isOneOf(node, OTHER_VARIABLE_WRITES)) return { kind: "variable", text: node.name };
  if (isOneOf(node, CONSTANT_WRITES)) return { kind: "assigned constant", text: node.name };
  if (isOneOf(node, PATH_WRITES)) return assignedConstant((0, import_chunk_L47NPQJ4.constantPathOf)(node.target));
  if (isOneOf(node, [import_chunk_L47NPQJ4.ClassNode, import_chunk_L47NPQJ4.ModuleNode])) return assignedConstant((0, import_chunk_L47NPQJ4.constantPathOf)(node.constantPath));
  if (isOneOf(node, ATTRIBUTE_WRITES)) return attribute(node.receiver, node.readName, depth, file);
  if (isOneOf(node, INDEX_WRITES)) return mutated(node.receiver, depth, file);
  if (!(node instanceof import_chunk_L47NPQJ4.CallNode)) return void 0;
  if (/^\w+=$/.test(node.name)) return attribute(node.receiver, node.name.slice(0, -1), depth, file);
  if (node.name === "const_set") return assignedConstant(constantSetBy(node, file));
  return MUTATOR.test(node.name) ? mutated(node.receiver, depth, file) : void 0;
}
function assignedConstant(path) {
  return path === void 0 ? void 0 : { kind: "assigned constant", text: path };
}
function constantSetBy(call, file) {
  const [first] = (0, import_chunk_L47NPQJ4.argumentsOf)(call);
  const name = first && /^[:"']([A-Z]\w*)["']?$/.exec(file.slice(first.location))?.[1];
  const owner = (0, import_chunk_L47NPQJ4.constantPathOf)(call.receiver);
  return name && owner ? `${owner.replace(/^(?:::)?Object$/, "")}::${name}` : name;
}
function mutated(node, depth, file) {
  if (node instanceof import_chunk_L47NPQJ4.LocalVariableReadNode) {
    return node.depth >= depth ? { kind: "variable", text: node.name } : void 0;
  }
  if (isOneOf(node, OTHER_VARIABLE_READS)) return { kind: "variable", text: node.name };
  if (node instanceof import_chunk_L47NPQJ4.CallNode) {
    if (node.name === "[]") return mutated(node.receiver, depth, file);
    return isGetter(node) ? attribute(node.receiver, node.name, depth, file) : void 0;
  }
  const path = (0, import_chunk_L47NPQJ4.constantPathOf)(node);
  return path === void 0 ? void 0 : { kind: "mutated constant", text: path };
}
function attribute(owner, name, depth, file) {
  const holder = owner === null || owner instanceof import_chunk_L47NPQJ4.SelfNode ? "self" : mutated(owner, depth, file)?.text;
  return holder === void 0 ? void 0 : { kind: "attribute", text: `${holder}.${name}` };
}
function isGetter(call) {
  return /^[a-z_]\w*$/.test(call.name) && call.arguments_ === null && call.block === null;
}
function isOneOf(node, types) {
  return types.some((type) => node instanceof type);
}
var Insertions = class {
  #bytes;
  #added = [];
  constructor(text) {
    this.#bytes = Buffer.from(text);
  }
  /** What is wrapped later lies inside what was wrapped earlier. */
  wrap({ location }, before, after = "") {
    const order = this.#added.length + 1;
    this.#added.push({ at: location.startOffset, order, code: before });
    this.#added.push({ at: location.startOffset + location.length, order: -order, code: after });
  }
  toString() {
    let copied = 0;
    const parts = this.#added.toSorted((one, other) => one.at - other.at || one.order - other.order).map(({ at, code }) => {
      const text = this.#bytes.toString("utf8", copied, at);
      copied = at;
      return text + code;
    });
    return parts.join("") + this.#bytes.toString("utf8", copied);
  }
};
var IRRELEVANT_MACRO = /^(?:validate\w*|(?:before|after|around)_\w+|belongs_to|has_(?:one|many|and_belongs|rich)\w*|default_scope|accepts_nested_attributes_for|attr_readonly|(?:alias_)?attribute|serialize|store\w*|encrypts|normalizes|broadcasts\w*|\w+_abstract_class)$/;
var REQUIRE = /^require(?:_relative|_dependency)?$/;
function guardFile(text, file, statements, isWanted = () => true) {
  const code = new Insertions(text);
  const guardAll = (siblings) => {
    for (const statement of siblings) {
      if (isWanted(statement)) {
        guard(statement, file, code);
        guardAll(statement.inner);
      } else code.wrap(statement.node, "begin; ", "; end if false");
    }
  };
  guardAll(statements);
  if (file.body !== null) guardExpressions(file.body, code);
  return String(code);
}
function guard({ node, inner }, file, code) {
  const head = isOneOf(node, [import_chunk_L47NPQJ4.IfNode, import_chunk_L47NPQJ4.UnlessNode]) ? node.predicate : inner.length > 0 ? null : node;
  const locals = head === null ? [] : localsOf(head).filter((name) => !isAssignedBy(node, name));
  const check = locals.length > 0 ? `::Fixload::Unknown.refuse_locals(binding, %i[${locals.join(" ")}]); ` : "";
  const forgetting = [...new Set(changesOf(node, file).map(forget))].map(
    (line) => `; ::Fixload::Skipped.attempt { ${line} }`
  );
  const recovery = `_unknown = ::Fixload::Skipped.statement($!, self)${forgetting.join("")}`;
  code.wrap(node, `begin; ${check}`, `; rescue ::Exception; ${recovery}; end`);
  if (isOneOf(node, [import_chunk_L47NPQJ4.ClassNode, import_chunk_L47NPQJ4.ModuleNode])) watchModule(node, code);
  if (callsOwn(node, IRRELEVANT_MACRO)) code.wrap(node, "begin; ", `; end if respond_to?(:${node.name}, true)`);
}
function isAssignedBy(node, name) {
  return node instanceof import_chunk_L47NPQJ4.LocalVariableWriteNode && node.name === name && !localsOf(node.value).includes(name);
}
function forget({ kind, text }) {
  if (kind === "variable" || kind === "attribute") return `${text} = _unknown`;
  const [, owner, name] = (0, import_chunk_M3AGD4QW.certain)(/^(?:(.*)::)?([^:]+)$/.exec(text) ?? void 0, "the name of a constant");
  const nesting = kind === "assigned constant" ? "::Module.nesting.first(1)" : "::Module.nesting";
  const owners = owner === void 0 ? nesting : `[${owner}]`;
  return `::Fixload::Skipped.constant(_unknown, ${owners}, :${name}, assigned: ${kind === "assigned constant"})`;
}
function watchModule(node, code) {
  const superclass = node instanceof import_chunk_L47NPQJ4.ClassNode ? node.superclass : null;
  code.wrap(superclass ?? node.constantPath, "", "; ::Fixload::Loader.open(self);");
  if (superclass) code.wrap(superclass, "(begin; ", "; rescue ::Exception; ::Fixload::Skipped.superclass($!); end)");
  code.wrap({ location: node.endKeywordLoc }, "; ::Fixload::Loader.close(self); ");
}
function guardExpressions(node, code) {
  if (callsOwn(node, REQUIRE) && node.arguments_ !== null) code.wrap(node, "::Fixload::Requires.");
  const name = node instanceof import_chunk_L47NPQJ4.DefinedNode ? (0, import_chunk_L47NPQJ4.constantPathOf)(node.value) : void 0;
  if (name !== void 0) code.wrap(node, `(::Fixload::Constants.try { ${name} }; `, ")");
  const rescued = node instanceof import_chunk_L47NPQJ4.RescueNode ? node.exceptions.filter(import_chunk_L47NPQJ4.constantPathOf) : [];
  for (const type of rescued) code.wrap(type, "::Fixload::Constants.error_class { ", " }");
  for (const child of node.compactChildNodes()) guardExpressions(child, code);
}
function callsOwn(node, name) {
  return node instanceof import_chunk_L47NPQJ4.CallNode && node.receiver === null && name.test(node.name);
}
function guardTemplate(text, file) {
  const code = new Insertions(text);
  const guardIn = (node) => {
    for (const child of node.compactChildNodes()) {
      const pieces = piecesWrittenBy(child, file);
      if (node instanceof import_chunk_L47NPQJ4.StatementsNode) {
        const variables = changesOf(child, file).flatMap(({ kind, text: text2 }) => kind === "variable" ? `${text2} = ` : []);
        const recovery = `${variables.join("")}_fixload.recover($!, _erbout, [${pieces}])`;
        code.wrap(child, "begin; ", `; rescue ::Exception; ${recovery}; end`);
      }
      if (pieces.length > 0 && !isWrite(child, file)) guardIn(child);
    }
  };
  if (file.body !== null) guardIn(file.body);
  return String(code);
}
function piecesWrittenBy(node, file) {
  if (!isWrite(node, file)) return node.compactChildNodes().flatMap((child) => piecesWrittenBy(child, file));
  return (0, import_chunk_L47NPQJ4.argumentsOf)(node).slice(1, 2).map(({ location }) => file.slice(location));
}
function isWrite(node, file) {
  if (!(node instanceof import_chunk_L47NPQJ4.CallNode) || node.name !== "write" || node.receiver === null) return false;
  return file.slice(node.receiver.location) === "_fixload";
}
var DECLARING = /^(?:included|prepended|class_methods|(?:class|module)_eval|configure|config|setup|on_load|to_prepare|(?:before|after)_initialize)$/;
function outline(body, module2 = "") {
  if (body instanceof import_chunk_L47NPQJ4.ElseNode) return outline(body.statements, module2);
  if (body instanceof import_chunk_L47NPQJ4.IfNode) return branchesOf(body, module2);
  if (!(body instanceof import_chunk_L47NPQJ4.StatementsNode)) return [];
  return body.body.map((node) => ({ node, module: module2, inner: innerOf(node, module2) }));
}
function openedBy({ node, module: module2 }) {
  const name = isOneOf(node, [import_chunk_L47NPQJ4.ClassNode, import_chunk_L47NPQJ4.ModuleNode]) ? (0, import_chunk_L47NPQJ4.constantPathOf)(node.constantPath) : void 0;
  return name === void 0 ? void 0 : fullName(module2, name);
}
function fullName(module2, name) {
  return name.startsWith("::") || module2 === "" ? name.replace(/^::/, "") : `${module2}::${name}`;
}
function isDeclaring(call) {
  const isTestSetup = call.name === "setup" && call.receiver === null;
  return DECLARING.test(call.name) && !isTestSetup && (0, import_chunk_L47NPQJ4.blockOf)(call) !== void 0;
}
function innerOf(node, module2) {
  if (isOneOf(node, [import_chunk_L47NPQJ4.ClassNode, import_chunk_L47NPQJ4.ModuleNode, import_chunk_L47NPQJ4.SingletonClassNode])) {
    return outline(node.body, openedBy({ node, module: module2 }) ?? module2);
  }
  if (isOneOf(node, [import_chunk_L47NPQJ4.IfNode, import_chunk_L47NPQJ4.UnlessNode])) return branchesOf(node, module2);
  return node instanceof import_chunk_L47NPQJ4.CallNode && isDeclaring(node) ? outline((0, import_chunk_L47NPQJ4.blockOf)(node)?.body ?? null, module2) : [];
}
function branchesOf(node, module2) {
  const otherwise = node instanceof import_chunk_L47NPQJ4.IfNode ? node.subsequent : node.elseClause;
  return [...outline(node.statements, module2), ...outline(otherwise, module2)];
}
var MIXING = /^(?:include|prepend|extend)$/;
var RAILS_CONFIG = /^(?:self|app|Rails|Rails\.application|(?:\w+::)*Application)\.config(?:uration)?\./;
function concernsConstants(names) {
  return (statement, file) => {
    const { node, module: module2 } = statement;
    const isNamed = (written) => written !== void 0 && modulesAround(module2).some((around) => names.includes(fullName(around, written)));
    const opened = openedBy(statement);
    if (opened !== void 0) return names.includes(opened);
    if (node instanceof import_chunk_L47NPQJ4.DefNode) {
      return node.receiver === null ? module2 === "" && names.includes("Object") : isNamed((0, import_chunk_L47NPQJ4.constantPathOf)(node.receiver));
    }
    const isDeclaration = node instanceof import_chunk_L47NPQJ4.CallNode && (isDeclaring(node) || MIXING.test(node.name));
    if (isDeclaration && isNamed((0, import_chunk_L47NPQJ4.constantPathOf)(node.receiver))) return true;
    return ownChanges(statement, file).some(
      ({ kind, text }) => kind === "assigned constant" ? names.includes(fullName(module2, text)) : isNamed(text.split(".")[0])
    );
  };
}
function concernsSetting(name) {
  return (statement, file) => ownChanges(statement, file).some(
    ({ text }) => RAILS_CONFIG.test(text) && `${text.replace(RAILS_CONFIG, "")}.`.startsWith(`${name}.`)
  );
}
var concernsTemplates = ({ node }, file) => node instanceof import_chunk_L47NPQJ4.CallNode && node.receiver !== null && /context_class$/.test(file.slice(node.receiver.location));
function selectStatements(statements, file, concern) {
  const selected = /* @__PURE__ */ new Set();
  const selectWhole = (statement) => {
    selected.add(statement);
    if (!isApplicationClass(statement.node)) statement.inner.forEach(selectWhole);
  };
  const selectAmong = (siblings) => {
    let locals;
    for (const statement of siblings.toReversed()) {
      const { node, inner } = statement;
      const isNeeded = locals !== void 0 && isPreparation(statement, locals);
      if (isNeeded || concern(statement, file)) selectWhole(statement);
      else if (selectAmong(inner) !== void 0) selected.add(statement);
      else continue;
      locals = /* @__PURE__ */ new Set([...locals ?? [], ...localsOf(node)]);
    }
    return locals;
  };
  selectAmong(statements);
  return selected;
}
function isPreparation({ node, module: module2 }, locals) {
  if (node instanceof import_chunk_L47NPQJ4.DefNode) return module2 === "" || node.receiver !== null;
  if (node instanceof import_chunk_L47NPQJ4.CallNode && node.name === "require") return true;
  return localsOf(node).some((name) => locals.has(name));
}
function ownChanges({ node, inner }, file) {
  return inner.length > 0 ? [] : changesOf(node, file);
}
function modulesAround(module2) {
  const names = module2.split("::");
  return [...names.map((_, index) => names.slice(0, index + 1).join("::")), ""];
}
function isApplicationClass(node) {
  return isOneOf(node, [import_chunk_L47NPQJ4.ClassNode]) && /^(?:::)?Rails::Application$/.test(String((0, import_chunk_L47NPQJ4.constantPathOf)(node.superclass)));
}
async function guardedFile(text) {
  const file = (await (0, import_chunk_L47NPQJ4.loadParser)())(text);
  return guardFile(text, file, outline(file.body));
}
async function guardedTemplate(code) {
  return guardTemplate(code, (await (0, import_chunk_L47NPQJ4.loadParser)())(code));
}
async function searchFiles(search, paths, files) {
  const parse = await (0, import_chunk_L47NPQJ4.loadParser)();
  const likely = new RegExp(`\\b${search.word.replace(/\W/g, "")}\\b`);
  return paths.flatMap((path) => {
    const text = files.text(path);
    if (!likely.test(text)) return [];
    const file = parse(text);
    const statements = outline(file.body);
    const selected = selectStatements(statements, file, concernOf(search));
    return selected.size === 0 ? [] : [[path, guardFile(text, file, statements, (each) => selected.has(each))]];
  });
}
function concernOf({ kind, names, word }) {
  if (kind === "constants") return concernsConstants(names);
  return kind === "setting" ? concernsSetting(word) : concernsTemplates;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  guardedFile,
  guardedTemplate,
  searchFiles
});
module.exports={__esModule:true,...module.exports};
