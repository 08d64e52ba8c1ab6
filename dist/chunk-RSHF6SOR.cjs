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
  UNKNOWN_DATABASE: () => UNKNOWN_DATABASE,
  columnsInAnyCase: () => columnsInAnyCase,
  columnsNamed: () => columnsNamed,
  integerType: () => integerType,
  newTable: () => newTable
});
module.exports = __toCommonJS(stdin_exports);
var UNKNOWN_DATABASE = "unknown";
function newTable(facts) {
  return {
    kind: "table",
    storedIn: [],
    isOutOfScope: false,
    columns: [],
    primaryKey: [],
    uniqueKeys: [],
    foreignKeys: [],
    orderingKeys: [],
    checks: [],
    allTriggers: [],
    hidesTriggers: false,
    triggers: "none",
    descendants: [],
    routesRows: false,
    isTransactional: true,
    hidesRows: false,
    lacks: [],
    mayTruncate: false,
    isOwned: false,
    ...facts
  };
}
function integerType(bits, isUnsigned = false) {
  const span = 1n << BigInt(isUnsigned ? bits : bits - 1);
  return { kind: "integer", min: isUnsigned ? 0n : -span, max: span - 1n };
}
function columnsNamed(table, names) {
  const columns = names.flatMap((name) => table.columns.find((column) => column.name === name) ?? []);
  return columns.length === names.length && columns.length > 0 ? columns : void 0;
}
function columnsInAnyCase(table, names) {
  const spelled = (name) => typeof name === "string" ? table.columns.find((column) => column.name.toLowerCase() === name.toLowerCase())?.name : void 0;
  return columnsNamed(table, names.map(spelled));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  UNKNOWN_DATABASE,
  columnsInAnyCase,
  columnsNamed,
  integerType,
  newTable
});
module.exports={__esModule:true,...module.exports};
