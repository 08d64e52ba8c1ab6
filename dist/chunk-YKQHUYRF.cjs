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
  SQLITE_SYNTAX: () => SQLITE_SYNTAX
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_7IZSUMKD = require("./chunk-7IZSUMKD.cjs");
var COMMENT = /--[^\n]*|\/\*.*?(?:\*\/|$)/sy;
var SQLITE_SYNTAX = {
  commentEnd: (script, at) => (0, import_chunk_7IZSUMKD.endAt)(COMMENT, script, at),
  quoted: /'[^']*(?:''[^']*)*'?|"[^"]*(?:""[^"]*)*"?|`[^`]*(?:``[^`]*)*`?|\[[^\]]*\]?/y,
  opensBlock: (word, soFar) => word === "begin" && /^CREATE\s+(TEMP(ORARY)?\s+)?TRIGGER\b/i.test(soFar())
};
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  SQLITE_SYNTAX
});
module.exports={__esModule:true,...module.exports};
