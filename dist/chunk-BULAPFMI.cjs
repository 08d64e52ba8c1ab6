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
  FixloadError: () => FixloadError,
  cannotRun: () => cannotRun,
  codeOf: () => codeOf,
  messageOf: () => messageOf,
  unlessDefect: () => unlessDefect
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_node_util = require("node:util");
var FixloadError = class extends Error {
  name = "FixloadError";
  findings;
  constructor(findings, options) {
    super(describe(findings.filter(import_chunk_T6WQAFDH.isError)), options);
    this.findings = findings;
  }
};
var LISTED = 20;
function describe(errors) {
  const lines = errors.slice(0, LISTED).map(({ file, line, column, message, help, others }) => {
    const place = file === void 0 ? "" : `${file}:${line}:${column}: `;
    const more = others === void 0 ? "" : ` (and in ${others.length} more)`;
    return place + message + more + (help === void 0 ? "" : `
  ${help.replaceAll("\n", "\n  ")}`);
  });
  if (errors.length > LISTED) lines.push(`\u2026 and ${errors.length - LISTED} more in error.findings`);
  return lines.join("\n");
}
function cannotRun(message, help) {
  return new FixloadError([(0, import_chunk_T6WQAFDH.finding)("cannot-run", message, void 0, { help })]); // node-do-not-add-exception-line
}
function isAnyError(thrown) {
  return thrown instanceof Error || import_node_util.types.isNativeError(thrown);
}
function messageOf(thrown) {
  return isAnyError(thrown) ? thrown.message : String(thrown);
}
function codeOf(error) {
  return isAnyError(error) && "code" in error ? String(error.code) : "";
}
function unlessDefect(error) {
  if (!(error instanceof FixloadError)) throw error;
  return void 0;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  FixloadError,
  cannotRun,
  codeOf,
  messageOf,
  unlessDefect
});
module.exports={__esModule:true,...module.exports};
