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
  LIMITS: () => LIMITS,
  grouped: () => grouped,
  megabytes: () => megabytes
});
module.exports = __toCommonJS(stdin_exports);
var MEGABYTE = 1024 * 1024;
var LIMITS = {
  fileBytes: 256 * MEGABYTE,
  rowsInFile: 1e7,
  /** What stands beside the rows of a YAML or JSON file: the names of tables, and mistakes. */
  otherEntriesInFile: 2e4,
  /** What must be parsed in one go, which is one row unless the file is written in an unusual way. */
  pieceBytes: 64 * MEGABYTE,
  /** Keys and values in one row or piece, however deeply they are nested. */
  valuesInRow: 5e6,
  valuesInFile: 5e7,
  xmlValueBytes: 16 * MEGABYTE,
  nesting: 100,
  aliasBytesInRow: 16 * MEGABYTE,
  /** For aliases inside a value, weighed by their depth, plus `aliasGrowth` times the text before them. */
  aliasBytesInValues: 16 * MEGABYTE,
  aliasGrowth: 16,
  aliasBytesInFile: 256 * MEGABYTE,
  /** The rounds of all loops in one Go template. */
  templateRounds: 1e7
};
function megabytes(bytes) {
  return `${Math.ceil(bytes / MEGABYTE)} MB`;
}
function grouped(count) {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  LIMITS,
  grouped,
  megabytes
});
module.exports={__esModule:true,...module.exports};
