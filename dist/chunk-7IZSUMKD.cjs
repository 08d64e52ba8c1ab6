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
  closingParenthesis: () => closingParenthesis,
  endAt: () => endAt,
  isOneOf: () => isOneOf,
  matchAt: () => matchAt,
  nameOf: () => nameOf,
  skipBlanks: () => skipBlanks,
  tokenAt: () => tokenAt,
  tokenize: () => tokenize
});
module.exports = __toCommonJS(stdin_exports);
var SPACE = /\s+/y;
var WORD = /[\w\u0080-\uffff][\w$\u0080-\uffff]*/y;
function matchAt(pattern, text, at) {
  if (pattern === void 0) return void 0;
  pattern.lastIndex = at;
  return pattern.exec(text) ?? void 0;
}
function endAt(pattern, text, at) {
  const match = matchAt(pattern, text, at);
  return match && at + match[0].length;
}
function skipBlanks(script, start, lexicon) {
  for (let at = start; ; ) {
    const end = endAt(SPACE, script, at) ?? lexicon.commentEnd(script, at);
    if (end === void 0) return at;
    at = end;
  }
}
function tokenAt(script, start, lexicon) {
  const quotedEnd = endAt(lexicon.quoted, script, start);
  const wordEnd = quotedEnd === void 0 ? endAt(WORD, script, start) : void 0;
  const end = quotedEnd ?? wordEnd ?? start + 1;
  const kind = quotedEnd !== void 0 ? "quoted" : wordEnd !== void 0 ? "word" : "symbol";
  return { kind, text: script.slice(start, end), start, end };
}
function tokenize(sql, lexicon) {
  const tokens = [];
  for (let at = skipBlanks(sql, 0, lexicon); at < sql.length; ) {
    const token = tokenAt(sql, at, lexicon);
    tokens.push(token);
    at = skipBlanks(sql, token.end, lexicon);
  }
  return tokens;
}
function isOneOf(token, ...words) {
  return token !== void 0 && token.kind !== "quoted" && words.includes(token.text.toUpperCase());
}
function nameOf({ kind, text }) {
  if (kind !== "quoted") return text;
  const quote = text.charAt(0);
  return text.slice(1, -1).replaceAll(quote + quote, quote);
}
function closingParenthesis(tokens, open) {
  let depth = 0;
  for (let index = open; index < tokens.length; index++) {
    if (isOneOf(tokens[index], "(")) depth++;
    else if (isOneOf(tokens[index], ")") && --depth === 0) return index;
  }
  return tokens.length;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  closingParenthesis,
  endAt,
  isOneOf,
  matchAt,
  nameOf,
  skipBlanks,
  tokenAt,
  tokenize
});
module.exports={__esModule:true,...module.exports};
