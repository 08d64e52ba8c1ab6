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
  certaintyDespiteTriggers: () => certaintyDespiteTriggers,
  isOrdinary: () => isOrdinary,
  leavesToCounter: () => leavesToCounter,
  mayBeFilledBy: () => mayBeFilledBy,
  mayHaveTriggers: () => mayHaveTriggers,
  triggersOn: () => triggersOn,
  writesOnInsert: () => writesOnInsert
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_WRGAMPFY = require("./chunk-WRGAMPFY.cjs");
function isOrdinary(table) {
  return table.kind === "table" && !table.partitionOf && !table.isOutOfScope && !(0, import_chunk_WRGAMPFY.isMigrationTable)(table.bareName);
}
var OPAQUE_CODE = /\b(perform|call|ignore|return\s+null|execute)\b/i;
function certaintyDespiteTriggers(tables, names, ifUnread = "possible") {
  const certainties = tables.map(({ triggers, triggerCode }) => {
    if (triggers !== "some") return triggers === "none" ? "certain" : "likely";
    if (triggerCode === void 0) return ifUnread;
    const code = triggerCode.toLowerCase();
    const words = code.split(/[^\p{L}\d_]+/u);
    const isMentioned = (name) => words.includes(name.toLowerCase());
    return OPAQUE_CODE.test(code) || names.some(isMentioned) ? "possible" : "likely";
  });
  return certainties.includes("possible") ? "possible" : certainties.includes("likely") ? "likely" : "certain";
}
function triggersOn(table, event) {
  return [table, ...table.descendants].flatMap(({ allTriggers }) => allTriggers).filter(({ events }) => events.includes(event));
}
function writesOnInsert(table) {
  return triggersOn(table, "INSERT").some(({ writes, code }) => writes !== "no" || code?.includes("nextval"));
}
function mayBeFilledBy(tables, target) {
  const name = target.bareName.toLowerCase();
  return tables.flatMap((table) => table === target ? [] : triggersOn(table, "INSERT")).some(({ writes, code }) => writes !== "no" && (code === void 0 || code.toLowerCase().includes(name)));
}
var INSERT = /\binto\s+([^\s(]+)\s*(?:\(([^)]*)\)|values\s*\(\s*(null|default)\b)?/g;
function leavesToCounter(tables, target, column) {
  const wordsOf = (text = "") => text.split(/[^\p{L}\d_]+/u).filter(Boolean);
  const inserts = tables.flatMap((table) => triggersOn(table, "INSERT")).flatMap(({ code }) => [...code?.toLowerCase().matchAll(INSERT) ?? []]).filter(([, name]) => wordsOf(name).at(-1) === target.bareName.toLowerCase());
  const omits = ([, , columns, firstValue]) => columns === void 0 ? firstValue !== void 0 && column.index === 0 : !wordsOf(columns).includes(column.name.toLowerCase());
  return inserts.length > 0 && inserts.every(omits);
}
function mayHaveTriggers(table) {
  return [table, ...table.descendants].some(
    ({ triggers, allTriggers, hidesTriggers }) => triggers !== "none" || allTriggers.length > 0 || hidesTriggers
  );
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  certaintyDespiteTriggers,
  isOrdinary,
  leavesToCounter,
  mayBeFilledBy,
  mayHaveTriggers,
  triggersOn,
  writesOnInsert
});
module.exports={__esModule:true,...module.exports};
