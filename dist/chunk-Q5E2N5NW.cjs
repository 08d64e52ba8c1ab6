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
  STAND_IN_WORD: () => STAND_IN_WORD,
  holdsStandIn: () => holdsStandIn
});
module.exports = __toCommonJS(stdin_exports);
var STAND_IN_WORD = "fixloadstandin";
var STAND_IN = new RegExp(`${STAND_IN_WORD}\\d+x`, "i");
function holdsStandIn(text) {
  return text.length > STAND_IN_WORD.length && STAND_IN.test(text);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  STAND_IN_WORD,
  holdsStandIn
});
module.exports={__esModule:true,...module.exports};
