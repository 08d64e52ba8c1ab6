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
  splitScript: () => splitScript
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_7IZSUMKD = require("./chunk-7IZSUMKD.cjs");
var END_OF_CONTROL_FLOW = /\s+(if|loop|while|repeat|case)\b/iy;
var ROWS = /[^\n]*\n?(.*?)(?:^\\\.\r?$|(?!.))/msy;
function splitScript(script, syntax) {
  const statements = [];
  let delimiter = ";";
  for (let at = (0, import_chunk_7IZSUMKD.skipBlanks)(script, 0, syntax); at < script.length; at = (0, import_chunk_7IZSUMKD.skipBlanks)(script, at, syntax)) {
    const start = at;
    const change = (0, import_chunk_7IZSUMKD.matchAt)(syntax.delimiterCommand, script, start);
    if (change !== void 0) {
      delimiter = change[1] ?? delimiter;
      at += change[0].length;
      continue;
    }
    const commandEnd = (0, import_chunk_7IZSUMKD.endAt)(syntax.clientCommand, script, start);
    const end = commandEnd ?? statementEnd(script, start, delimiter, syntax);
    const sql = script.slice(start, end).trimEnd();
    at = commandEnd ?? end + delimiter.length;
    const rows = syntax.takesRows?.test(sql) ? (0, import_chunk_7IZSUMKD.matchAt)(ROWS, script, at) : void 0;
    at += rows?.[0].length ?? 0;
    if (sql !== "") statements.push({ sql, start, ...rows && { rows: rows[1] } });
  }
  return statements;
}
function statementEnd(script, start, delimiter, syntax) {
  let parentheses = 0;
  let blocks = 0;
  let previous = "";
  for (let at = start; at < script.length; at = (0, import_chunk_7IZSUMKD.skipBlanks)(script, at, syntax)) {
    const isNested = delimiter === ";" && (parentheses > 0 || blocks > 0);
    if (!isNested && script.startsWith(delimiter, at)) return at;
    const { kind, text: written, end } = (0, import_chunk_7IZSUMKD.tokenAt)(script, at, syntax);
    const text = kind === "quoted" ? "" : written;
    if (text.includes(delimiter, 1)) return at + text.indexOf(delimiter, 1);
    const token = text.toLowerCase();
    at = end;
    if (token === "(") parentheses++;
    else if (token === ")") parentheses--;
    else if (previous !== "." && parentheses === 0 && syntax.opensBlock(token, () => script.slice(start, at))) blocks++;
    else if (token === "end" && /^(;|begin|atomic)$/.test(previous) && !(0, import_chunk_7IZSUMKD.matchAt)(END_OF_CONTROL_FLOW, script, at))
      blocks--;
    previous = token;
  }
  return script.length;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  splitScript
});
module.exports={__esModule:true,...module.exports};
