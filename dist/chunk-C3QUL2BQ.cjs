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
  Lambda: () => Lambda,
  ModuleName: () => ModuleName,
  Range: () => Range,
  UNKNOWN_OPTIONS: () => UNKNOWN_OPTIONS,
  bind: () => bind,
  evaluate: () => evaluate,
  evaluateList: () => evaluateList,
  isTruthy: () => isTruthy,
  nameOf: () => nameOf,
  namesOf: () => namesOf,
  optionsOf: () => optionsOf,
  readCall: () => readCall,
  readConfiguration: () => readConfiguration,
  sentCall: () => sentCall,
  sourceOf: () => sourceOf,
  textOf: () => textOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_L47NPQJ4 = require("./chunk-L47NPQJ4.cjs");
var import_chunk_R4VCZMTF = require("./chunk-R4VCZMTF.cjs");
var import_chunk_DSHGEGDV = require("./chunk-DSHGEGDV.cjs");
var import_chunk_LF4M6TDD = require("./chunk-LF4M6TDD.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var ModuleName = class {
  name;
  constructor(name) {
    this.name = name;
  }
};
var Lambda = class {
  result;
  constructor(result) {
    this.result = result;
  }
};
var Range = class {
  first;
  last;
  excludesLast;
  constructor(first, last, excludesLast) {
    this.first = first;
    this.last = last;
    this.excludesLast = excludesLast;
  }
};
function nameOf(value) {
  if (typeof value === "symbol") return value.description;
  if (value instanceof ModuleName) return value.name;
  return typeof value === "string" ? value : void 0;
}
function namesOf(value) {
  const names = (Array.isArray(value) ? value : [value]).map(nameOf);
  return names.every((name) => name !== void 0) ? names : void 0;
}
function textOf(value) {
  if (value === null) return "";
  return typeof value === "bigint" || typeof value === "boolean" ? String(value) : nameOf(value);
}
function sourceOf(value) {
  if (value === null) return "nil";
  if (typeof value === "string") return quote(value);
  if (typeof value === "symbol") return `:${quote((0, import_chunk_M3AGD4QW.certain)(value.description, "a symbol's name"))}`;
  if (typeof value === "boolean" || typeof value === "bigint") return String(value);
  if (typeof value === "number") return Number.isFinite(value) ? value.toExponential() : void 0;
  if (value instanceof Range) return `(${value.first}${value.excludesLast ? "..." : ".."}${value.last})`;
  if (Array.isArray(value)) return enclose("[", value.map(sourceOf), ", ", "]");
  if (!(value instanceof Map)) return void 0;
  const pairs = Array.from(value, (pair) => enclose("", pair.map(sourceOf), " => ", ""));
  return enclose("{", pairs, ", ", "}");
}
function quote(text) {
  return `'${text.replaceAll("\\", "\\\\").replaceAll("'", "\\'")}'`;
}
function enclose(open, parts, separator, close) {
  return parts.includes(void 0) ? void 0 : open + parts.join(separator) + close;
}
var LONGEST_RANGE = 1e4;
function callMethod(receiver, name, given, block2) {
  if (receiver === void 0) return void 0;
  if (["itself", "freeze", "dup", "clone"].includes(name)) return receiver;
  if (name === "!") return receiver === null || receiver === false;
  if (name === "==" || name === "!=")
    return isFlat([receiver, given[0]]) ? receiver === given[0] === (name === "==") : void 0;
  if (name === "in?") return callMethod(given[0], "include?", [receiver]);
  if (Array.isArray(receiver)) return arrayMethod(receiver, name, given, block2);
  if (receiver instanceof Range) return name === "last" ? void 0 : callMethod(itemsOf(receiver), name, given, block2);
  if (name === "-@" && (typeof receiver === "number" || typeof receiver === "bigint")) return -receiver;
  if (receiver instanceof Map) return receiver.has(void 0) ? void 0 : hashMethod(receiver, name, given, block2);
  if (receiver instanceof ModuleName) return moduleMethod(receiver, name, given);
  if (typeof receiver === "bigint" && typeof given[0] === "bigint") return arithmetic(receiver, name, given[0]);
  const text = textOf(receiver);
  const result = text === void 0 ? void 0 : textMethod(text, name, given);
  const staysSymbol = typeof receiver === "symbol" && (name === "downcase" || name === "upcase");
  return staysSymbol && typeof result === "string" ? Symbol.for(result) : result;
}
function itemsOf({ first, last, excludesLast }) {
  const length = Number(last - first) + (excludesLast ? 0 : 1);
  return length > LONGEST_RANGE ? void 0 : Array.from({ length }, (_, index) => first + BigInt(index));
}
function moduleMethod({ name }, method, [first]) {
  if (name === "Hash" && method === "[]") return callMethod(first, "to_h", []);
  return method === "name" || method === "to_s" ? name : void 0;
}
function arithmetic(left, operator, right) {
  if (operator === "+") return left + right;
  if (operator === "-") return left - right;
  if (operator === "*") return left * right;
  if (operator === "|") return left | right;
  if (right < 0n || right > 64n) return void 0;
  if (operator === "<<") return left << right;
  return operator === "**" ? left ** right : void 0;
}
function textMethod(text, name, given) {
  const [first] = given;
  if (name === "+") return typeof first === "string" ? text + first : void 0;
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
      return text.split("::").map(import_chunk_R4VCZMTF.snakeCase).join("/");
    case "camelize":
      return (0, import_chunk_R4VCZMTF.camelCase)(text);
    case "demodulize":
      return text.split("::").at(-1);
    case "strip":
      return text.trim();
    case "squish":
      return text.trim().replace(/\s+/g, " ");
    default:
      return void 0;
  }
}
function textQuestion(text, name, argument) {
  if (argument instanceof RegExp) return name === "=~" || name === "match?" ? argument.test(text) : void 0;
  if (typeof argument !== "string") return void 0;
  if (name === "include?") return text.includes(argument);
  return name === "start_with?" ? text.startsWith(argument) : void 0;
}
function arrayMethod(items, name, given, block2) {
  const [first] = given;
  const mapped = () => block2 ? items.map((item) => block2(item)) : items;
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
      const pairs = items.map((item, index) => [item, start + BigInt(index)]);
      return block2 && name === "with_index" ? pairs.map((pair) => block2(...pair)) : pairs;
    }
    case "to_h":
      return hashOf(mapped());
    case "index_by":
      return block2 && new Map(items.map((item) => [block2(item), item]));
    case "index_with":
      return new Map(items.map((item) => [item, block2 ? block2(item) : first]));
    case "zip":
      return Array.isArray(first) ? items.map((item, index) => [item, itemAt(first, index)]) : void 0;
    case "flatten":
      return given.length === 0 ? flattened(items) : void 0;
    case "reverse":
      return items.toReversed();
    case "+":
    case "concat":
      return given.length === 1 && Array.isArray(first) ? [...items, ...first] : void 0;
    case "-":
      return Array.isArray(first) && isFlat([...items, ...first]) ? items.filter((item) => !first.includes(item)) : void 0;
    case "include?":
      return isFlat([...items, first]) ? items.includes(first) : void 0;
    case "uniq":
      return isFlat(items) && !block2 ? [...new Set(items)] : void 0;
    case "[]":
      return typeof first === "bigint" && given.length === 1 ? itemAt(items, Number(first)) : void 0;
    case "first":
    case "last":
      return given.length === 0 ? itemAt(items, name === "first" ? 0 : -1) : void 0;
    case "size":
    case "length":
      return BigInt(items.length);
    default:
      return void 0;
  }
}
function hashMethod(hash2, name, given, block2) {
  const [first] = given;
  const withKeys = (change) => new Map(Array.from(hash2, ([key, value]) => [change(key), value]));
  switch (name) {
    case "keys":
      return [...hash2.keys()];
    case "values":
      return [...hash2.values()];
    case "[]":
    case "fetch":
      return hash2.get(hash2.has(first) ? first : nameOf(first));
    case "invert":
      return new Map(Array.from(hash2, ([key, value]) => [value, key]));
    case "merge":
      return given.every((other) => other instanceof Map) ? new Map([hash2, ...given].flatMap((one) => [...one])) : void 0;
    case "slice":
    case "except":
      return isFlat(given) ? new Map([...hash2].filter(([key]) => given.includes(key) === (name === "slice"))) : void 0;
    case "stringify_keys":
      return withKeys(textOf);
    case "symbolize_keys":
      return withKeys((key) => callMethod(key, "to_sym", []));
    case "transform_keys":
      return block2 && withKeys(block2);
    case "transform_values":
      return block2 && new Map(Array.from(hash2, ([key, value]) => [key, block2(value)]));
    case "with_indifferent_access":
      return withKeys((key) => nameOf(key) ?? key);
    case "to_a":
    case "to_h":
    case "map":
    case "size":
      return arrayMethod([...hash2], name, given, block2);
    default:
      return void 0;
  }
}
function flattened(items) {
  const flat = (item) => Array.isArray(item) ? item.flatMap(flat) : [item];
  const all = items.flatMap(flat);
  return all.includes(void 0) ? void 0 : all;
}
function hashOf(pairs) {
  return pairs.every((pair) => Array.isArray(pair)) ? new Map(pairs.map(([key, value]) => [key, value])) : void 0;
}
function itemAt(items, index) {
  return index < items.length && index >= -items.length ? items.at(index) : null;
}
function isFlat(items) {
  return items.every((item) => item === null || item !== void 0 && typeof item !== "object");
}
var FLOATS = /* @__PURE__ */ new Map([
  ["Float::INFINITY", Number.POSITIVE_INFINITY],
  ["Float::NAN", Number.NaN]
]);
function evaluate(node, scope) {
  if (node instanceof import_chunk_L47NPQJ4.StringNode) return node.unescaped.value;
  if (node instanceof import_chunk_L47NPQJ4.SymbolNode) return Symbol.for(node.unescaped.value);
  if (node instanceof import_chunk_L47NPQJ4.IntegerNode) return integer(scope.file.slice(node.location), node.isOctal());
  if (node instanceof import_chunk_L47NPQJ4.FloatNode) return node.value;
  if (node instanceof import_chunk_L47NPQJ4.TrueNode) return true;
  if (node instanceof import_chunk_L47NPQJ4.FalseNode) return false;
  if (node instanceof import_chunk_L47NPQJ4.NilNode) return null;
  if (node instanceof import_chunk_L47NPQJ4.SelfNode) return scope.self;
  if (node instanceof import_chunk_L47NPQJ4.ArrayNode) return evaluateList(node.elements, scope);
  if (node instanceof import_chunk_L47NPQJ4.HashNode || node instanceof import_chunk_L47NPQJ4.KeywordHashNode) return hash(node.elements, scope);
  if (node instanceof import_chunk_L47NPQJ4.RangeNode) return range(node, scope);
  if (node instanceof import_chunk_L47NPQJ4.CallNode) return scope.answer?.(node) ?? call(node, scope);
  if (node instanceof import_chunk_L47NPQJ4.AndNode || node instanceof import_chunk_L47NPQJ4.OrNode) return logical(node, scope);
  if (node instanceof import_chunk_L47NPQJ4.IfNode) return choice(node, scope);
  if (node instanceof import_chunk_L47NPQJ4.ElseNode) return evaluate(node.statements, scope);
  if (node instanceof import_chunk_L47NPQJ4.RegularExpressionNode) return patternOf(node);
  if (node instanceof import_chunk_L47NPQJ4.LocalVariableReadNode) return scope.locals?.get(node.name);
  if (node instanceof import_chunk_L47NPQJ4.ItLocalVariableReadNode) return scope.locals?.get("_1");
  if (node instanceof import_chunk_L47NPQJ4.ImplicitNode) return evaluate(node.value, scope);
  if (node instanceof import_chunk_L47NPQJ4.LambdaNode) return new Lambda(evaluate(node.body, scope));
  if (node instanceof import_chunk_L47NPQJ4.ParenthesesNode) return evaluate(node.body, scope);
  if (node instanceof import_chunk_L47NPQJ4.EmbeddedStatementsNode) return evaluate(node.statements, scope);
  if (node instanceof import_chunk_L47NPQJ4.InterpolatedStringNode) return interpolate(node.parts, scope);
  if (node instanceof import_chunk_L47NPQJ4.InterpolatedSymbolNode) return callMethod(interpolate(node.parts, scope), "to_sym", []);
  if (node instanceof import_chunk_L47NPQJ4.StatementsNode) {
    const [only, ...others] = (0, import_chunk_L47NPQJ4.statementsOf)(node);
    return others.length === 0 ? evaluate(only, scope) : void 0;
  }
  const path = (0, import_chunk_L47NPQJ4.constantPathOf)(node ?? null);
  return path === void 0 ? void 0 : FLOATS.get(path.replace(/^::/, "")) ?? scope.constant?.(path);
}
function isTruthy(value) {
  return value === void 0 ? void 0 : value !== null && value !== false;
}
function evaluateList(nodes, scope) {
  const values = [];
  for (const node of nodes) {
    const items = node instanceof import_chunk_L47NPQJ4.SplatNode ? callMethod(evaluate(node.expression, scope), "to_a", []) : [evaluate(node, scope)];
    if (!Array.isArray(items)) return void 0;
    values.push(...items);
  }
  return values;
}
function bind(parameters, given, scope) {
  const locals = new Map(scope.locals);
  const assign = (targets, values) => {
    for (const [index, target] of targets.entries()) {
      const value = values[index];
      if (target instanceof import_chunk_L47NPQJ4.MultiTargetNode) assign(target.lefts, Array.isArray(value) ? value : []);
      else if (target instanceof import_chunk_L47NPQJ4.OptionalParameterNode && index >= values.length) {
        locals.set(target.name, evaluate(target.value, scope));
      } else if ("name" in target && target.name !== null) locals.set(target.name, value);
    }
  };
  const list = parameters instanceof import_chunk_L47NPQJ4.BlockParametersNode ? parameters.parameters : parameters;
  const [first] = given;
  const spread = given.length === 1 && Array.isArray(first) && !(parameters instanceof import_chunk_L47NPQJ4.ParametersNode) ? first : given;
  if (list instanceof import_chunk_L47NPQJ4.ParametersNode) {
    const targets = [...list.requireds, ...list.optionals];
    assign(targets, targets.length > 1 ? spread : given);
  } else {
    const values = list instanceof import_chunk_L47NPQJ4.NumberedParametersNode && list.maximum > 1 ? spread : given;
    for (const [index, value] of values.entries()) locals.set(`_${index + 1}`, value);
  }
  return { ...scope, locals };
}
function integer(source, isOctal) {
  const digits = source.replaceAll("_", "").replace(/^[-+]?(0[do])?/i, "");
  const magnitude = BigInt(isOctal ? `0o${digits}` : digits);
  return source.startsWith("-") ? -magnitude : magnitude;
}
function hash(elements, scope) {
  const pairs = elements.flatMap((element) => {
    if (element instanceof import_chunk_L47NPQJ4.AssocNode) return [[evaluate(element.key, scope), evaluate(element.value, scope)]];
    const spread = element instanceof import_chunk_L47NPQJ4.AssocSplatNode ? evaluate(element.value, scope) : void 0;
    return spread instanceof Map ? [...spread] : [[void 0, void 0]];
  });
  return new Map(pairs);
}
function interpolate(parts, scope) {
  const texts = parts.map((part) => textOf(evaluate(part, scope)));
  return texts.includes(void 0) ? void 0 : texts.join("");
}
function range(node, scope) {
  const [first, last] = [evaluate(node.left, scope), evaluate(node.right, scope)];
  return typeof first === "bigint" && typeof last === "bigint" ? new Range(first, last, node.isExcludeEnd()) : void 0;
}
function logical(node, scope) {
  const left = evaluate(node.left, scope);
  if (left === void 0) return void 0;
  return isTruthy(left) === node instanceof import_chunk_L47NPQJ4.OrNode ? left : evaluate(node.right, scope);
}
function choice(node, scope) {
  const holds = isTruthy(evaluate(node.predicate, scope));
  return holds === void 0 ? void 0 : evaluate(holds ? node.statements : node.subsequent, scope);
}
function patternOf(node) {
  try {
    const source = node.unescaped.value.replaceAll("\\A", "^").replace(/\\z/gi, "$");
    return new RegExp(source, node.isIgnoreCase() ? "i" : "");
  } catch {
    return void 0;
  }
}
function call(node, scope) {
  const receiver = node.receiver === null ? scope.self : evaluate(node.receiver, scope);
  if (receiver === void 0) return void 0;
  const given = evaluateList((0, import_chunk_L47NPQJ4.argumentsOf)(node), scope);
  if (given === void 0) return void 0;
  const answer = receiver instanceof ModuleName && given.length === 0 ? scope.ask?.(receiver, node.name) : void 0;
  return answer === void 0 ? callMethod(receiver, node.name, given, block(node.block, scope)) : answer;
}
function block(node, scope) {
  if (node instanceof import_chunk_L47NPQJ4.BlockNode) return (...given) => evaluate(node.body, bind(node.parameters, given, scope));
  if (!(node instanceof import_chunk_L47NPQJ4.BlockArgumentNode)) return void 0;
  const method = nameOf(evaluate(node.expression, scope));
  return (receiver) => method === void 0 ? void 0 : callMethod(receiver, method, []);
}
var UNKNOWN_OPTIONS = "**";
function readCall(node, scope) {
  const { name, nodes } = sentCall(node);
  const values = evaluateList(nodes, scope) ?? [void 0];
  const last = values.at(-1);
  const hasKeywords = nodes.at(-1) instanceof import_chunk_L47NPQJ4.KeywordHashNode;
  if (last instanceof Map && (hasKeywords || name !== "enum" && values.length > 1)) {
    return { name, values: values.slice(0, -1), options: optionsOf(last) };
  }
  return { name, values, options: /* @__PURE__ */ new Map() };
}
function sentCall(node) {
  const nodes = (0, import_chunk_L47NPQJ4.argumentsOf)(node);
  const [first, ...rest] = nodes;
  const isSent = /^(send|public_send|__send__)$/.test(node.name) && first instanceof import_chunk_L47NPQJ4.SymbolNode;
  return isSent ? { name: first.unescaped.value, nodes: rest } : { name: node.name, nodes };
}
function optionsOf(hash2) {
  return new Map(Array.from(hash2, ([key, value]) => [nameOf(key) ?? UNKNOWN_OPTIONS, value]));
}
var FILES = [
  "config/application.rb",
  "config/environments/test.rb",
  "config/initializers/**/*.rb",
  "{test,spec}/{*_helper.rb,support/**/*.rb}"
];
var KEYWORDS = [
  "inflections",
  "active_record.",
  "ActiveRecord::Base.",
  "set_fixture_class",
  "time_zone",
  "datetime_type"
];
async function readConfiguration(roots, parse) {
  const groups = await Promise.all(
    FILES.flatMap((pattern) => roots.map((cwd) => (0, import_chunk_LF4M6TDD.glob)(pattern, { cwd, absolute: true })))
  );
  const paths = groups.flatMap((group) => group.sort());
  const configuration = {
    inflector: new import_chunk_R4VCZMTF.Inflector(),
    hasAllInflections: paths.some((path) => path.includes("/config/initializers/")),
    settings: /* @__PURE__ */ new Map(),
    fixtureClasses: /* @__PURE__ */ new Map()
  };
  for (const text of await Promise.all(paths.map(import_chunk_DSHGEGDV.readIfThere))) {
    if (!KEYWORDS.some((word) => text.includes(word))) continue;
    const file = parse(text);
    const scope = { file, constant: (path) => new ModuleName(path) };
    for (const call2 of (0, import_chunk_L47NPQJ4.callsIn)(file.body)) readSetting(call2, scope, configuration);
  }
  return configuration;
}
function readSetting(node, scope, configuration) {
  if (node.name === "inflections") {
    const [locale] = readCall(node, scope).values;
    if ((nameOf(locale) ?? "en") !== "en") return;
    for (const rule of (0, import_chunk_L47NPQJ4.callsIn)((0, import_chunk_L47NPQJ4.blockOf)(node) ?? null)) {
      if (!readInflection(rule, scope, configuration.inflector)) configuration.hasAllInflections = false;
    }
  } else if (node.name === "set_fixture_class") {
    const classes = evaluate((0, import_chunk_L47NPQJ4.argumentsOf)(node)[0], scope);
    for (const [set, model] of classes instanceof Map ? classes : []) {
      const name = nameOf(set);
      if (name !== void 0) configuration.fixtureClasses.set(name, nameOf(model));
    }
  } else if (node.name === "time_zone=" && isConfig(node.receiver)) {
    configuration.timeZone = nameOf(withoutEnvironment((0, import_chunk_L47NPQJ4.argumentsOf)(node)[0], scope));
  } else if (node.name === "datetime_type=" || node.name.endsWith("=") && isActiveRecord(node.receiver)) {
    configuration.settings.set(node.name.slice(0, -1), readCall(node, scope).values[0]);
  }
}
function isConfig(node) {
  return (node instanceof import_chunk_L47NPQJ4.CallNode || node instanceof import_chunk_L47NPQJ4.LocalVariableReadNode) && /^config/.test(node.name);
}
function withoutEnvironment(node, scope) {
  if (node instanceof import_chunk_L47NPQJ4.OrNode)
    return withoutEnvironment(node.left, scope) ?? withoutEnvironment(node.right, scope);
  const isFetch = node instanceof import_chunk_L47NPQJ4.CallNode && node.name === "fetch" && (0, import_chunk_L47NPQJ4.constantPathOf)(node.receiver) === "ENV";
  return evaluate(isFetch ? (0, import_chunk_L47NPQJ4.argumentsOf)(node)[1] ?? (0, import_chunk_L47NPQJ4.blockOf)(node)?.body : node, scope);
}
function isActiveRecord(node) {
  if (node instanceof import_chunk_L47NPQJ4.CallNode) return node.name === "active_record";
  return (0, import_chunk_L47NPQJ4.constantPathOf)(node)?.endsWith("ActiveRecord::Base") ?? false;
}
function readInflection(node, scope, inflector) {
  const { name, values } = readCall(node, scope);
  const words = namesOf(values.flat());
  const [first, second] = values.map(nameOf);
  if (name === "plural" || name === "singular") {
    const pattern = values[0] instanceof RegExp ? values[0] : first;
    if (pattern === void 0 || second === void 0) return false;
    inflector.addRule(name, pattern, second.replace(/\\(\d)/g, "$$$1"));
  } else if (name === "irregular" && first && second) inflector.addIrregular(first, second);
  else if (name === "acronym" && first) inflector.addAcronym(first);
  else if (name === "uncountable" && words) for (const word of words) inflector.addUncountable(word);
  else return name === "human";
  return true;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  Lambda,
  ModuleName,
  Range,
  UNKNOWN_OPTIONS,
  bind,
  evaluate,
  evaluateList,
  isTruthy,
  nameOf,
  namesOf,
  optionsOf,
  readCall,
  readConfiguration,
  sentCall,
  sourceOf,
  textOf
});
module.exports={__esModule:true,...module.exports};
