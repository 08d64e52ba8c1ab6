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
  POSTGRES_SYNTAX: () => POSTGRES_SYNTAX,
  copyField: () => copyField,
  decoder: () => decoder,
  quoteName: () => quoteName,
  quoteText: () => quoteText
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_OS4HM3WS = require("./chunk-OS4HM3WS.cjs");
var import_chunk_3EYJ7WG5 = require("./chunk-3EYJ7WG5.cjs");
function quoteName(identifier) {
  return `"${identifier.replaceAll('"', '""')}"`;
}
function quoteText(text) {
  return /['\\]/.test(text) ? `E'${text.replace(/['\\]/g, "$&$&")}'` : `'${text}'`;
}
function tableName({ schema, bareName }) {
  return `${quoteName(schema)}.${quoteName(bareName)}`;
}
var POSTGRES_SYNTAX = {
  name: quoteName,
  table: tableName,
  // The rows of a table that merely inherits from this one are its own, and ONLY leaves them alone.
  from: (table) => table.routesRows ? tableName(table) : `ONLY ${tableName(table)}`,
  readable: (_, reference) => reference,
  literal(cell) {
    if (typeof cell === "string") return quoteText(cell);
    if (cell === null) return "NULL";
    if (cell === void 0) return "DEFAULT";
    return cell instanceof import_chunk_3EYJ7WG5.Sql ? `(${cell.expression}
)` : quoteText(`\\x${(0, import_chunk_3EYJ7WG5.hexOf)(cell)}`);
  }
};
var COPY_SPECIAL = /[\\\t\n\r]/;
var COPY_ESCAPES = { "\\": "\\\\", "	": "\\t", "\n": "\\n", "\r": "\\r" };
function copyField(cell) {
  if (typeof cell === "string") {
    return COPY_SPECIAL.test(cell) ? cell.replace(/[\\\t\n\r]/g, (special) => COPY_ESCAPES[special] ?? special) : cell;
  }
  return cell instanceof Uint8Array ? `\\\\x${(0, import_chunk_3EYJ7WG5.hexOf)(cell)}` : "\\N";
}
function decoder({ type }) {
  switch (type.kind) {
    case "boolean":
      return (read) => read === "t" ? "1" : "0";
    case "bytes":
      return (read) => Buffer.from(String(read).slice(2), "hex");
    case "timestamp":
      return (read) => (0, import_chunk_OS4HM3WS.canonicalFraction)(String(read).replace(/\+00$/, ""));
    case "time":
      return import_chunk_OS4HM3WS.canonicalFraction;
    default:
      return void 0;
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  POSTGRES_SYNTAX,
  copyField,
  decoder,
  quoteName,
  quoteText
});
module.exports={__esModule:true,...module.exports};
