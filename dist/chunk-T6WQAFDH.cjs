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
  RULES: () => RULES,
  SEVERITIES: () => SEVERITIES,
  finding: () => finding,
  isError: () => isError,
  isSurvivable: () => isSurvivable,
  preventedRun: () => preventedRun
});
module.exports = __toCommonJS(stdin_exports);
var SEVERITIES = ["error", "warning", "notice"];
var RULES = {
  "yaml-syntax": { severity: "error", summary: "The file cannot be parsed" },
  "invalid-fixture": { severity: "error", summary: "The file does not hold rows" },
  "guessed-encoding": { severity: "warning", summary: "The file is not Unicode", isSurvivable: true },
  "template-error": { severity: "error", summary: "A template failed" },
  "needs-application": { severity: "warning", summary: "A template needs the application or a gem" },
  "limit-exceeded": { severity: "error", summary: "A limit of size, nesting, aliases or time was passed" },
  "unknown-table": { severity: "error", summary: "No table matches the fixture set", isSurvivable: true },
  "unknown-column": { severity: "error", summary: "No column matches the key", isSurvivable: true },
  "unknown-label": { severity: "error", summary: "A reference names no row", isSurvivable: true },
  "missing-parent": { severity: "error", summary: "A foreign key matches no row", isSurvivable: true },
  "wrong-order": { severity: "error", summary: "The given order puts a row before its parent" },
  "unloadable-cycle": { severity: "error", summary: "A cycle cannot be loaded with checks on" },
  "duplicate-key": { severity: "error", summary: "Two rows share a primary or unique key" },
  "duplicate-label": { severity: "warning", summary: "Two rows share a label", isSurvivable: true },
  "missing-value": { severity: "error", summary: "A NOT NULL column has no value" },
  "invalid-value": { severity: "error", summary: "A value does not fit its column", isSurvivable: true },
  "generated-column": { severity: "error", summary: "A generated column is given a value", isSurvivable: true },
  "json-as-string": { severity: "warning", summary: "JSON text is stored as a JSON string", isSurvivable: true },
  "nil-as-null": { severity: "warning", summary: "Ruby's nil is stored as NULL", isSurvivable: true },
  "stored-plain": { severity: "warning", summary: "An encrypted attribute is stored plain", isSurvivable: true },
  "rejected-row": { severity: "error", summary: "The database refused a row" },
  "trigger-effect": {
    severity: "warning",
    summary: "A trigger dropped, replaced or would change rows",
    isSurvivable: true
  },
  "row-differs": { severity: "error", summary: "The database does not hold the expected rows" },
  "rows-outside-fixtures": { severity: "error", summary: "Rows without fixtures would be lost or orphaned" },
  "unsafe-database": { severity: "error", summary: "Rows would be deleted outside a test database" },
  "missing-privilege": { severity: "error", summary: "The role lacks a right" },
  "integrity-kept": { severity: "notice", summary: "Checks could not be switched off", isSurvivable: true },
  "schema-error": { severity: "error", summary: "The schema could not be applied" },
  "schema-skipped": { severity: "warning", summary: "A schema statement was left out", isSurvivable: true },
  "schema-adapted": { severity: "notice", summary: "Another engine's option was dropped", isSurvivable: true },
  "stale-baseline": {
    severity: "notice",
    summary: "The baseline has findings that no longer occur",
    isSurvivable: true
  },
  "invalid-config": { severity: "error", summary: "An option or the configuration file is wrong" },
  "cannot-run": { severity: "error", summary: "Fixload could not start, connect or go on" }
};
function isSurvivable(rule) {
  return "isSurvivable" in RULES[rule];
}
function finding(rule, message, place, details = {}) {
  const { severity = RULES[rule].severity, ...rest } = details;
  return { severity, rule, message, ...rest, ...place };
}
function isError(found) {
  return found.severity === "error";
}
function preventedRun(found) {
  return isError(found) && (found.rule === "cannot-run" || found.rule === "invalid-config");
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  RULES,
  SEVERITIES,
  finding,
  isError,
  isSurvivable,
  preventedRun
});
module.exports={__esModule:true,...module.exports};
