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
  withoutFence: () => withoutFence
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_WBTGDMXM = require("./chunk-WBTGDMXM.cjs");
var OPENING = /^[^"`]{0,2000}?^```[\w-]*[ \t]*$/my;
function withoutFence(text, isData = () => false) {
  OPENING.lastIndex = 0;
  const opening = OPENING.exec(text)?.[0];
  if (opening === void 0 || isData(opening)) return text;
  const closing = text.lastIndexOf("\n```");
  const end = closing < opening.length ? text.length : closing + 1;
  const after = text.slice(end + 3).search(/\S/);
  if (after >= 0) {
    const help = "Remove the lines with ``` and all that stands outside them.";
    throw new import_chunk_WBTGDMXM.ReadError("text follows the Markdown code block", end + 3 + after, help, "invalid-fixture");
  }
  return opening.replace(/[^\r\n]/g, " ") + text.slice(opening.length, end);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  withoutFence
});
module.exports={__esModule:true,...module.exports};
