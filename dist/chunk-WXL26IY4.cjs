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
  SQLITE_SYNTAX: () => SQLITE_SYNTAX,
  decoder: () => decoder,
  quoteName: () => quoteName,
  quoteText: () => quoteText,
  toCell: () => toCell
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_3EYJ7WG5 = require("./chunk-3EYJ7WG5.cjs");
function quoteName(identifier) {
  return `"${identifier.replaceAll('"', '""')}"`;
}
function quoteText(text) {
  return `'${text.replaceAll("'", "''")}'`;
}
function tableName({ bareName }) {
  return `main.${quoteName(bareName)}`;
}
function keepsStorageClass({ type, typeName }) {
  return type.kind === "untyped" || typeName.includes("blob");
}
var SQLITE_SYNTAX = {
  name: quoteName,
  table: tableName,
  from: tableName,
  literal(cell) {
    if (cell instanceof import_chunk_3EYJ7WG5.Sql) return `(${cell.expression}
)`;
    if (typeof cell !== "string") return cell ? `X'${(0, import_chunk_3EYJ7WG5.hexOf)(cell)}'` : "NULL";
    return cell.includes("\0") ? `CAST(X'${(0, import_chunk_3EYJ7WG5.hexOf)(Buffer.from(cell))}' AS TEXT)` : quoteText(cell);
  },
  readable(column, reference) {
    if (!keepsStorageClass(column)) return reference;
    return `CASE typeof(${reference}) WHEN 'text' THEN 't' || ${reference} WHEN 'blob' THEN ${reference} WHEN 'null' THEN NULL ELSE 'n' || quote(${reference}) END`;
  }
};
function toCell(value) {
  if (typeof value === "bigint") return String(value);
  if (typeof value !== "number") return value;
  return Number.isFinite(value) ? String(value) : value > 0 ? "9e999" : "-9e999";
}
function decoder(column) {
  if (!keepsStorageClass(column)) return void 0;
  return (read) => typeof read !== "string" ? read : read.startsWith("n") ? new import_chunk_3EYJ7WG5.Sql(read.slice(1)) : read.slice(1);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  SQLITE_SYNTAX,
  decoder,
  quoteName,
  quoteText,
  toCell
});
module.exports={__esModule:true,...module.exports};
