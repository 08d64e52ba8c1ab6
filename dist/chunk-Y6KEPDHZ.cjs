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
  MYSQL_SYNTAX: () => MYSQL_SYNTAX,
  decoder: () => decoder,
  quoteName: () => quoteName,
  quoteText: () => quoteText
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_OS4HM3WS = require("./chunk-OS4HM3WS.cjs");
var import_chunk_3EYJ7WG5 = require("./chunk-3EYJ7WG5.cjs");
function quoteName(identifier) {
  return `\`${identifier.replaceAll("`", "``")}\``;
}
function quoteText(text) {
  return /['\\]/.test(text) ? `'${text.replace(/['\\]/g, "$&$&")}'` : `'${text}'`;
}
function tableName({ schema, bareName }) {
  return `${quoteName(schema)}.${quoteName(bareName)}`;
}
var MYSQL_SYNTAX = {
  name: quoteName,
  table: tableName,
  from: tableName,
  literal(cell, { type, hasDefault }) {
    if (typeof cell === "string") {
      if (type.kind === "bits" && /^[01]+$/.test(cell)) return `b'${cell}'`;
      return type.kind === "integer" && /^-?\d+$/.test(cell) ? cell : quoteText(cell);
    }
    if (cell === null) return "NULL";
    if (cell === void 0) return hasDefault ? "DEFAULT" : "NULL";
    return cell instanceof import_chunk_3EYJ7WG5.Sql ? `(${cell.expression}
)` : `X'${(0, import_chunk_3EYJ7WG5.hexOf)(cell)}'`;
  },
  readable({ type, typeName }, reference) {
    if (type.kind === "bytes") return `HEX(${reference})`;
    if (type.kind === "bits") return `LPAD(BIN(${reference}), ${type.length}, '0')`;
    return typeName.startsWith("float") ? `${reference} + 0e0` : reference;
  }
};
function decoder({ type }) {
  if (type.kind === "bytes") return (read) => Buffer.from(String(read), "hex");
  return type.kind === "timestamp" || type.kind === "time" ? import_chunk_OS4HM3WS.canonicalFraction : void 0;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  MYSQL_SYNTAX,
  decoder,
  quoteName,
  quoteText
});
module.exports={__esModule:true,...module.exports};
