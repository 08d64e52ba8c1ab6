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
  goTemplates: () => goTemplates
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_NDO5QF7Y = require("./chunk-NDO5QF7Y.cjs");
var import_chunk_3BZFWHXP = require("./chunk-3BZFWHXP.cjs");
var import_chunk_JD26I2L4 = require("./chunk-JD26I2L4.cjs");
var import_chunk_SY4BOU7B = require("./chunk-SY4BOU7B.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_WBTGDMXM = require("./chunk-WBTGDMXM.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.cjs");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var Decimal = class {
  text;
  constructor(text) {
    this.text = text;
  }
};
var ValueError = class extends Error {
};
function isList(value) {
  return Array.isArray(value);
}
function isMap(value) {
  return value instanceof Map;
}
function valueOfNode(node) {
  if (node.kind === "list") return node.items.map(valueOfNode);
  if (node.kind === "mapping") return new Map(node.entries.map(({ key, value }) => [key.text, valueOfNode(value)]));
  const { text } = node;
  if ((0, import_chunk_NDO5QF7Y.isNull)(node)) return null;
  if (!node.isPlain || node.tag === "!!str") return text;
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === "true";
  if (/^-?(0|[1-9]\d*)$/.test(text)) return BigInt(text);
  return /^-?\d+\.\d+([eE][-+]?\d+)?$/.test(text) ? new Decimal(text) : text;
}
function isTrue(value) {
  if (isList(value)) return value.length > 0;
  if (isMap(value)) return value.size > 0;
  return Boolean(value instanceof Decimal ? Number(value.text) : value);
}
function sortedEntries(map) {
  return [...map].sort(([one], [other]) => compareText(one, other));
}
function compareText(one, other) {
  return Buffer.compare(Buffer.from(one), Buffer.from(other));
}
function textOf(value) {
  if (value === null) throw new ValueError("a value that is printed here is missing from the data");
  if (isList(value)) return `[${value.map(textOf).join(" ")}]`;
  if (!isMap(value)) return value instanceof Decimal ? value.text : String(value);
  const entries = sortedEntries(value).map(([key, each]) => `${key}:${textOf(each)}`);
  return `map[${entries.join(" ")}]`;
}
function kindOf(value) {
  if (value === null) return "a missing value";
  if (typeof value === "string") return "text";
  if (typeof value === "boolean") return "a boolean";
  if (typeof value === "bigint") return "an integer";
  return isList(value) ? "a list" : isMap(value) ? "a mapping" : "a decimal";
}
function printf(format, values) {
  const rest = [...values];
  const directive = /%([-+0]*)(\d{0,4})(?:\.(\d{1,2}))?(.?)/gs;
  const text = format.replace(
    directive,
    (_, flags, width, digits, verb) => {
      if (verb === "%") return "%";
      const value = rest.shift();
      if (value === void 0) throw new ValueError(`printf has no value for %${verb}`);
      const bare = convert(verb, value, digits === void 0 ? void 0 : Number(digits));
      const isNumber = typeof value === "bigint" || value instanceof Decimal;
      const sign = isNumber && bare.startsWith("-") ? "-" : isNumber && verb !== "v" && flags.includes("+") ? "+" : "";
      const body = sign === "-" ? bare.slice(1) : bare;
      const gap = Math.max(0, Number(width) - sign.length - [...body].length);
      if (flags.includes("-")) return sign + body + " ".repeat(gap);
      return flags.includes("0") ? sign + "0".repeat(gap) + body : " ".repeat(gap) + sign + body;
    }
  );
  if (rest.length > 0) throw new ValueError("printf has more values than its format takes");
  return text;
}
function convert(verb, value, digits) {
  if (typeof value === "string" && (verb === "s" || verb === "v")) return [...value].slice(0, digits).join("");
  if (value instanceof Decimal && verb === "f") return fixed(Number(value.text), digits ?? 6);
  if (digits !== void 0) throw new ValueError(`printf cannot give %${verb} of ${kindOf(value)} a precision`);
  if (verb === "v" || verb === "t" && typeof value === "boolean") return textOf(value);
  if (typeof value === "string" && verb === "q") return JSON.stringify(value);
  if (typeof value === "string" && verb === "x") return Buffer.from(value).toString("hex");
  if (typeof value === "bigint" && verb === "d") return String(value);
  if (typeof value === "bigint" && verb === "x") return value.toString(16);
  if (typeof value === "bigint" && verb === "X") return value.toString(16).toUpperCase();
  throw new ValueError(`printf cannot print ${kindOf(value)} with %${verb}`);
}
function fixed(number, digits) {
  const exact = number.toFixed(100);
  const cut = exact.slice(0, exact.indexOf(".") + 1 + digits);
  const isHalfAboveEven = /^50*$/.test(exact.slice(cut.length)) && /[02468]\.?$/.test(cut);
  return isHalfAboveEven ? cut.replace(/\.$/, "") : number.toFixed(digits);
}
var FUNCTIONS = /* @__PURE__ */ new Map([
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
  ["println", taking(0, Infinity, (...values) => `${values.map(textOf).join(" ")}
`)],
  ["printf", taking(1, Infinity, (format, ...values) => printf(textOf(format), values))]
]);
function taking(fewest, most, compute) {
  return (...args) => {
    if (args.length >= fewest && args.length <= most) return compute(...args.map((argument) => argument()));
    const wanted = `${fewest === most ? "" : "at least "}${fewest} ${fewest === 1 ? "value" : "values"}`;
    throw new ValueError(`this function takes ${wanted}, not ${args.length}`);
  };
}
function firstThatIs(truth) {
  return (...args) => {
    if (args.length === 0) throw new ValueError("this function takes at least 1 value");
    let value = null;
    for (const argument of args) {
      value = argument();
      if (isTrue(value) === truth) break;
    }
    return value;
  };
}
function lengthOf(value) {
  if (typeof value === "string") return BigInt(Buffer.byteLength(value));
  if (isList(value)) return BigInt(value.length);
  if (isMap(value)) return BigInt(value.size);
  throw new ValueError(`${kindOf(value)} has no length`);
}
function itemOf(value, key) {
  if (isMap(value)) return value.get(textOf(key)) ?? null;
  if (!isList(value) || typeof key !== "bigint")
    throw new ValueError(`${kindOf(value)} cannot be indexed with ${kindOf(key)}`);
  const item = value[Number(key)];
  if (item === void 0) throw new ValueError(`a list of ${value.length} has no item ${key}`);
  return item;
}
function isEqual(one, other) {
  if (one === null || other === null || typeof one === "boolean" && typeof other === "boolean") return one === other;
  return compare(one, other) === 0;
}
function compare(one, other) {
  if (typeof one === "string" && typeof other === "string") return compareText(one, other);
  if (typeof one === "bigint" && typeof other === "bigint") return Number(one - other);
  if (one instanceof Decimal && other instanceof Decimal) return Number(one.text) - Number(other.text);
  throw new ValueError(`${kindOf(one)} cannot be compared with ${kindOf(other)}`);
}
function print(...values) {
  const hasSpace = (index) => index > 0 && typeof values[index] !== "string" && typeof values[index - 1] !== "string";
  return values.map((value, index) => (hasSpace(index) ? " " : "") + textOf(value)).join("");
}
var TOKEN_KINDS = ["string", "number", "field", "variable", "word", "sign"];
var NAME = String.raw`[\p{L}_][\p{L}\p{N}_]*`;
var TOKEN = new RegExp(
  [
    String.raw`("(?:[^"\\\n]|\\.)*"|\x60[^\x60]*\x60)`,
    String.raw`([-+]?(?:0[xXbBoO][\da-fA-F_]+|(?:\d[\d_]*\.?\d*|\.\d+)(?:[eE][-+]?\d+)?))`,
    String.raw`(\.(?:${NAME})?)`,
    String.raw`(\$[\p{L}\p{N}_]*)`,
    `(${NAME})`,
    "(:=|[=|(),])"
  ].join("|"),
  "uy"
);
var SPACE = /[ \t\r\n]*/y;
var CLOSING = /[ \t\r\n]+-\}\}[ \t\r\n]*|[ \t\r\n]*\}\}/y;
function templateError(message, offset, help) {
  return new import_chunk_WBTGDMXM.ReadError(message, offset, help, "template-error");
}
function* lex(source) {
  for (let offset = 0; offset < source.length; ) {
    const found = source.indexOf("{{", offset);
    const start = found < 0 ? source.length : found;
    const isTrimmed = /^\{\{-[ \t\r\n]/.test(source.slice(start, start + 4));
    let end = start;
    while (isTrimmed && end > offset && /[ \t\r\n]/.test(source.charAt(end - 1))) end--;
    if (end > offset) yield { kind: "text", start: offset, end };
    if (found < 0) return;
    const inside = start + (isTrimmed ? 4 : 2);
    if (source.startsWith("/*", inside)) offset = afterComment(source, start, inside);
    else {
      const tokens = [];
      offset = readTokens(source, start, inside, tokens);
      yield { kind: "action", start, tokens };
    }
  }
}
function afterComment(source, start, inside) {
  const end = source.indexOf("*/", inside + 2);
  const after = end < 0 ? void 0 : endOfMatch(CLOSING, source, end + 2);
  if (after === void 0) throw templateError("this comment is never closed", start, "End it with */}}.");
  return after;
}
function readTokens(source, start, inside, tokens) {
  for (let offset = inside; ; offset = TOKEN.lastIndex) {
    const after = endOfMatch(CLOSING, source, offset);
    if (after !== void 0) return after;
    const tokenStart = endOfMatch(SPACE, source, offset) ?? offset;
    TOKEN.lastIndex = tokenStart;
    const match = TOKEN.exec(source);
    const kind = TOKEN_KINDS.find((_, index) => match?.[index + 1] !== void 0);
    if (match === null || kind === void 0) {
      const isClosed = /^[^\r\n]*\}\}/.test(source.slice(tokenStart, tokenStart + 1e3));
      if (!isClosed || source.slice(inside, tokenStart).includes("\n"))
        throw templateError("this action is never closed", start, "End it with }}.");
      const help = 'Write {{"{{"}} for braces that are text.';
      throw templateError(`an action cannot hold ${source.charAt(tokenStart)} here`, tokenStart, help);
    }
    tokens.push({ kind, text: match[0], start: tokenStart, isAttached: tokenStart === offset });
  }
}
function endOfMatch(pattern, source, offset) {
  pattern.lastIndex = offset;
  return pattern.test(source) ? pattern.lastIndex : void 0;
}
function evaluate(expression, scope) {
  switch (expression.kind) {
    case "constant":
      return expression.value;
    case "dot":
      return scope.dot;
    case "variable":
      return variableNamed(expression.name, scope, expression.start).value;
    case "field": {
      const owner = evaluate(expression.of, scope);
      if (isMap(owner)) return owner.get(expression.name) ?? null;
      if (owner === null) throw missingValue(expression.of, scope);
      const help = expression.of.kind === "dot" ? `Inside range and with, the data's own is $.${expression.name}.` : void 0;
      throw templateError(`${kindOf(owner)} has no field ${expression.name}`, expression.start, help);
    }
    case "call": {
      const call = (0, import_chunk_M3AGD4QW.certain)(FUNCTIONS.get(expression.name), `the function ${expression.name}`);
      const args = expression.args.map((argument) => () => evaluate(argument, scope));
      return placed(expression.start, () => call(...args));
    }
  }
}
function variableNamed(name, { variables }, offset) {
  const variable = variables.findLast((each) => each.name === name);
  if (variable) return variable;
  throw templateError(`the variable ${name} is not declared`, offset, `Declare it with {{${name} := \u2026}}.`);
}
function placed(offset, compute) {
  try {
    return compute();
  } catch (thrown) {
    throw thrown instanceof ValueError ? templateError(thrown.message, offset) : thrown;
  }
}
function missingValue(expression, scope) {
  const help = "Add it to the file that `template-data` names.";
  if (expression.kind !== "field") return templateError("this has no value", expression.start, help);
  const { name, of, start } = expression;
  const owner = evaluate(of, scope);
  const near = isMap(owner) && !owner.has(name) ? (0, import_chunk_JD26I2L4.nearest)(name, owner.keys()) : void 0;
  return templateError(`the data has no value for ${name}`, start, near ? `Did you mean ${near}?` : help);
}
var Output = class {
  #parts = [];
  #starts = [];
  /** For the template's own text, where it starts. For what an action wrote, the action's start, inverted. */
  #origins = [];
  #length = 0;
  copy(source, start, end) {
    this.#add(source.slice(start, end), start);
  }
  write(text, actionStart) {
    this.#add(text, ~actionStart);
  }
  finish() {
    const [starts, origins] = [Int32Array.from(this.#starts), Int32Array.from(this.#origins)];
    return {
      text: this.#parts.join(""),
      sourceOffset: (offset) => {
        if (starts.length === 0) return 0;
        const part = (0, import_chunk_3BZFWHXP.lastAtOrBefore)(starts, offset);
        const origin = (0, import_chunk_M3AGD4QW.at)(origins, part);
        return origin < 0 ? ~origin : origin + offset - (0, import_chunk_M3AGD4QW.at)(starts, part);
      }
    };
  }
  #add(text, origin) {
    if (text === "") return;
    this.#parts.push(text);
    this.#starts.push(this.#length);
    this.#origins.push(origin);
    this.#length += text.length;
    if (this.#length <= import_chunk_SY4BOU7B.LIMITS.fileBytes) return;
    const message = `the template writes more than ${(0, import_chunk_SY4BOU7B.megabytes)(import_chunk_SY4BOU7B.LIMITS.fileBytes)}`;
    throw new import_chunk_WBTGDMXM.ReadError(message, origin < 0 ? ~origin : origin, "Make its loops shorter.", "limit-exceeded");
  }
};
var CONSTANTS = /* @__PURE__ */ new Map([
  ["true", true],
  ["false", false],
  ["nil", null]
]);
var ESCAPES = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "	", v: "\v" };
function parsePipeline(tokens, start) {
  const sign = tokens.findIndex(({ kind, text }) => kind !== "variable" && text !== ",");
  const hasVariables = sign > 0 && /^:?=$/.test(tokens[sign]?.text ?? "");
  const variables = hasVariables ? tokens.slice(0, sign).filter(({ kind }) => kind === "variable") : [];
  const parser = new ExpressionParser(hasVariables ? tokens.slice(sign + 1) : tokens, start);
  return {
    variables: variables.map(({ text }) => text),
    isDeclaring: tokens[sign]?.text === ":=",
    value: parser.whole()
  };
}
var ExpressionParser = class {
  #tokens;
  #start;
  #index = 0;
  constructor(tokens, start) {
    this.#tokens = tokens;
    this.#start = start;
    if (tokens.length > import_chunk_SY4BOU7B.LIMITS.nesting * 10) throw templateError("this action is too long", start, "Split it.");
  }
  whole() {
    const value = this.#pipe();
    const extra = this.#tokens[this.#index];
    if (extra) throw unexpected(extra);
    return value;
  }
  #pipe() {
    let value = this.#command([]);
    while (this.#take("|")) value = this.#command([value]);
    return value;
  }
  #command(piped) {
    const isFunction = this.#tokens[this.#index]?.kind === "word";
    const first = this.#operand();
    const args = [];
    while (/^[^|)]/.test(this.#tokens[this.#index]?.text ?? ")")) args.push(this.#operand());
    if (args.length + piped.length === 0) return first;
    if (isFunction && first.kind === "call") return { ...first, args: [...args, ...piped] };
    const help = "Methods of Go values cannot be called. Put the result in the template's data.";
    throw templateError("this is given arguments, but is no function", first.start, help);
  }
  #operand() {
    let value = this.#term();
    for (let next = this.#tokens[this.#index]; next?.kind === "field" && next.isAttached; ) {
      value = { kind: "field", of: value, name: next.text.slice(1), start: next.start };
      next = this.#tokens[++this.#index];
    }
    return value;
  }
  #term() {
    const token = this.#tokens[this.#index++];
    if (token === void 0) throw templateError("a value is missing in this action", this.#start);
    const { kind, text, start } = token;
    if (kind === "string") return { kind: "constant", value: unquoted(text), start };
    if (kind === "number") return { kind: "constant", value: numberOf(token), start };
    if (kind === "variable") return { kind, name: text, start };
    if (kind === "word") return wordOf(token);
    const dot = { kind: "dot", start };
    if (kind === "field") return text === "." ? dot : { kind, of: dot, name: text.slice(1), start };
    if (text !== "(") throw unexpected(token);
    const inner = this.#pipe();
    if (!this.#take(")")) throw templateError("this bracket is never closed", start);
    return inner;
  }
  #take(sign) {
    const isThere = this.#tokens[this.#index]?.text === sign;
    if (isThere) this.#index++;
    return isThere;
  }
};
function wordOf({ text: name, start }) {
  const constant = CONSTANTS.get(name);
  if (constant !== void 0) return { kind: "constant", value: constant, start };
  if (FUNCTIONS.has(name)) return { kind: "call", name, args: [], start };
  const near = (0, import_chunk_JD26I2L4.nearest)(name, [...FUNCTIONS.keys(), "range", "else", "with", "end"]);
  const help = `Functions that Go code adds cannot be run. Put the value in the template's data, and write {{$.${name}}}.`;
  throw templateError(`the function ${name} is not known`, start, near ? `Did you mean ${near}? ${help}` : help);
}
function numberOf(token) {
  const digits = token.text.replace(/^[-+]|_/g, "").replace(/^0(?=\d+$)/, "0o");
  if (/^[\d.]+([eE].*)?$/.test(digits) && /\D/.test(digits))
    return new Decimal(String(Number(token.text.replaceAll("_", ""))));
  if (Number.isNaN(Number(digits))) throw unexpected(token);
  return token.text.startsWith("-") ? -BigInt(digits) : BigInt(digits);
}
function unquoted(text) {
  const inside = text.slice(1, -1);
  if (text.startsWith("`")) return inside.replaceAll("\r", "");
  return inside.replace(
    /\\(?:([0-7]{3})|(x[\da-f]{2}|u[\da-f]{4}|U00(?:0[\da-f]|10)[\da-f]{4})|(.))/gi,
    (...groups) => {
      const [, octal, hex, letter] = groups;
      if (letter !== void 0) return ESCAPES[letter] ?? letter;
      return String.fromCodePoint(octal ? Number.parseInt(octal, 8) : Number.parseInt(hex.slice(1), 16));
    }
  );
}
function unexpected({ text, start }) {
  return templateError(`${text} is not expected here`, start);
}
function parseTemplate(source) {
  const parser = new Parser(source);
  const { body, closer } = parser.block(false);
  if (closer) throw templateError(`this ${keywordOf(closer)} belongs to no if, with or range`, closer.start);
  return { body, named: parser.named };
}
var Parser = class {
  named = /* @__PURE__ */ new Map();
  #parts;
  #depth = 0;
  constructor(source) {
    this.#parts = lex(source);
  }
  /** The statements up to the next `end` or `else`, which is the closer, or up to the end of the template. */
  block(isInLoop) {
    const body = [];
    for (let part = this.#parts.next().value; part; part = this.#parts.next().value) {
      if (part.kind === "text") body.push(part);
      else if (keywordOf(part) === "end" || keywordOf(part) === "else") return { body, closer: part };
      else body.push(...this.#statement(part, isInLoop));
    }
    return { body };
  }
  #statement(action, isInLoop) {
    const { start, tokens } = action;
    const kind = keywordOf(action);
    if (kind === "if" || kind === "with" || kind === "range") return [this.#branch(kind, action, isInLoop)];
    if (kind === "define" || kind === "block" || kind === "template") return this.#namedTemplate(action);
    if (kind !== "break" && kind !== "continue")
      return [{ kind: "value", start, pipeline: parsePipeline(tokens, start) }];
    if (!isInLoop) throw templateError(`${kind} stands outside a range`, start);
    requireAlone(action);
    return [{ kind, start }];
  }
  #branch(kind, action, isInLoop) {
    const { start, tokens } = action;
    if (++this.#depth > import_chunk_SY4BOU7B.LIMITS.nesting) throw templateError(`actions are nested ${this.#depth} deep`, start);
    const pipeline = parsePipeline(tokens.slice(1), start);
    const { body, closer } = this.block(isInLoop || kind === "range");
    let otherwise = [];
    if (closer === void 0 || keywordOf(closer) === "end") requireEnd(action, closer);
    else if (kind !== "range" && closer.tokens[1]?.text === kind)
      otherwise = [this.#branch(kind, { ...closer, tokens: closer.tokens.slice(1) }, isInLoop)];
    else {
      requireAlone(closer);
      otherwise = this.#blockToEnd(action, isInLoop);
    }
    this.#depth--;
    return { kind, start, pipeline, body, otherwise };
  }
  #namedTemplate(action) {
    const { start, tokens } = action;
    const [, quoted, ...rest] = tokens;
    if (quoted?.kind !== "string") throw templateError("the template's name is missing, or has no quotes", start);
    const name = unquoted(quoted.text);
    if (++this.#depth > import_chunk_SY4BOU7B.LIMITS.nesting) throw templateError(`actions are nested ${this.#depth} deep`, start);
    if (keywordOf(action) !== "template") this.named.set(name, this.#blockToEnd(action, false));
    this.#depth--;
    if (keywordOf(action) === "define") return [];
    return [{ kind: "template", start, name, pipeline: rest.length > 0 ? parsePipeline(rest, start) : void 0 }];
  }
  #blockToEnd(opener, isInLoop) {
    const { body, closer } = this.block(isInLoop);
    requireEnd(opener, closer);
    return body;
  }
};
function keywordOf({ tokens: [first] }) {
  return first?.kind === "word" ? first.text : void 0;
}
function requireEnd(opener, closer) {
  if (closer === void 0 || keywordOf(closer) !== "end")
    throw templateError(`this ${keywordOf(opener)} is never closed`, opener.start, "End it with {{end}}.");
  requireAlone(closer);
}
function requireAlone({ tokens: [, extra] }) {
  if (extra) throw unexpected(extra);
}
function runTemplate(source, data) {
  const template = parseTemplate(source);
  const run = new TemplateRun(source, template);
  run.block(template.body, scopeOf(data));
  return { output: run.output.finish(), warnings: [...run.warnings.values()] };
}
var TemplateRun = class {
  output = new Output();
  warnings = /* @__PURE__ */ new Map();
  #source;
  #named;
  #rounds = 0;
  #depth = 0;
  constructor(source, { named }) {
    this.#source = source;
    this.#named = named;
  }
  block(statements, { dot, variables }) {
    const scope = { dot, variables: [...variables] };
    for (const statement of statements) {
      if (++this.#depth > import_chunk_SY4BOU7B.LIMITS.nesting * 10)
        throw templateError("templates call each other without end", statement.start);
      const jump = this.#statement(statement, scope);
      this.#depth--;
      if (jump) return jump;
    }
    return void 0;
  }
  #statement(statement, scope) {
    switch (statement.kind) {
      case "break":
      case "continue":
        return statement.kind;
      case "if":
      case "with":
        return this.#condition(statement, { ...scope, variables: [...scope.variables] });
      case "range":
        return this.#range(statement, scope);
      case "template": {
        const { name, pipeline, start } = statement;
        const body = this.#named.get(name);
        if (body === void 0) throw templateError(`this file defines no template ${name}`, start);
        this.#countRound(start);
        return this.block(body, scopeOf(pipeline ? runPipeline(pipeline, scope) : null));
      }
      case "text":
        this.output.copy(this.#source, statement.start, statement.end);
        return void 0;
      case "value":
        this.#print(statement.pipeline, statement.start, scope);
        return void 0;
    }
  }
  /** For nil Go prints `<no value>`, which nobody wants in a database. */
  #print(pipeline, start, scope) {
    const value = runPipeline(pipeline, scope);
    if (pipeline.variables.length > 0) return;
    if (value === null) throw missingValue(pipeline.value, scope);
    const text = placed(start, () => textOf(value));
    this.output.write(text, start);
  }
  #condition({ kind, pipeline, body, otherwise }, scope) {
    const value = runPipeline(pipeline, scope);
    if (!isTrue(value)) return this.block(otherwise, scope);
    return this.block(body, kind === "with" ? { ...scope, dot: value } : scope);
  }
  #range(range, scope) {
    const { pipeline, body, otherwise, start } = range;
    const value = evaluate(pipeline.value, scope);
    if (value === null && otherwise.length === 0) this.warnings.set(range, missingValue(pipeline.value, scope));
    let isEmpty = true;
    for (const [key, item] of roundsOf(value, pipeline.value.start)) {
      isEmpty = false;
      this.#countRound(start);
      const round = { dot: item, variables: [...scope.variables] };
      assign(pipeline, pipeline.variables.length === 2 ? [key, item] : [item], round);
      if (this.block(body, round) === "break") break;
    }
    return isEmpty ? this.block(otherwise, scope) : void 0;
  }
  #countRound(offset) {
    if (++this.#rounds <= import_chunk_SY4BOU7B.LIMITS.templateRounds) return;
    const message = `the template's loops run more than ${(0, import_chunk_SY4BOU7B.grouped)(import_chunk_SY4BOU7B.LIMITS.templateRounds)} times`;
    throw new import_chunk_WBTGDMXM.ReadError(message, offset, "Make them shorter.", "limit-exceeded");
  }
};
function scopeOf(data) {
  return { dot: data, variables: [{ name: "$", value: data }] };
}
function runPipeline(pipeline, scope) {
  const value = evaluate(pipeline.value, scope);
  assign(pipeline, [value], scope);
  return value;
}
function assign({ variables, isDeclaring, value: { start } }, values, scope) {
  for (const [index, name] of variables.entries()) {
    const value = values[index];
    if (value === void 0) throw templateError(`there is no value for ${name}`, start);
    if (isDeclaring) scope.variables.push({ name, value });
    else variableNamed(name, scope, start).value = value;
  }
}
function* roundsOf(value, offset) {
  if (isList(value)) for (const [index, item] of value.entries()) yield [BigInt(index), item];
  else if (isMap(value)) yield* sortedEntries(value);
  else if (typeof value === "bigint") for (let count = 0n; count < value; count++) yield [count, count];
  else if (value !== null) throw templateError(`range cannot go through ${kindOf(value)}`, offset);
}
async function goTemplates(dataFile, host, place) {
  const data = await readData(dataFile, host, place);
  return { delimiters: ["{{", "}}"], render: async (sources) => sources.map((source) => render(source, data)) };
}
function render(source, data) {
  try {
    const { output, warnings } = runTemplate(source.text, data);
    const findings = warnings.map((warning) => {
      const found = findingOf(warning, source);
      return { ...found, severity: "warning", message: `${found.message}, so this range writes nothing` };
    });
    return { ...output, findings };
  } catch (thrown) {
    if (!(thrown instanceof import_chunk_WBTGDMXM.ReadError)) throw thrown;
    return { failure: findingOf(thrown, source) };
  }
}
function findingOf({ rule, message, offset, help }, source) {
  const word = /\{\{.*?\}\}|[.$]?[\p{L}\p{N}_]*/uy;
  word.lastIndex = offset;
  return (0, import_chunk_T6WQAFDH.finding)(rule, message, source.place(offset, word.test(source.text) ? word.lastIndex : offset), { help });
}
async function readData(given, host, place) {
  const path = (0, import_node_path.resolve)(host.cwd, given);
  let bytes;
  try {
    bytes = (0, import_node_fs.readFileSync)(path);
  } catch (thrown) {
    const help = `Give template-data the path of a YAML or JSON file, from ${host.cwd}.`;
    const message = `the template data ${given} cannot be read: ${(0, import_chunk_BULAPFMI.messageOf)(thrown)}`;
    throw new import_chunk_BULAPFMI.FixloadError([(0, import_chunk_T6WQAFDH.finding)("invalid-config", message, place, { help })]); // node-do-not-add-exception-line
  }
  const source = new import_chunk_3BZFWHXP.Source(path, host.root, (await (0, import_chunk_NDO5QF7Y.decodeFile)(bytes)).text);
  try {
    const node = (0, import_chunk_NDO5QF7Y.parseYaml)(source.text);
    return node === void 0 ? /* @__PURE__ */ new Map() : valueOfNode(node);
  } catch (thrown) {
    if (!(thrown instanceof import_chunk_WBTGDMXM.ReadError)) throw thrown;
    throw new import_chunk_BULAPFMI.FixloadError([{ ...findingOf(thrown, source), rule: "invalid-config" }]); // node-do-not-add-exception-line
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  goTemplates
});
module.exports={__esModule:true,...module.exports};
