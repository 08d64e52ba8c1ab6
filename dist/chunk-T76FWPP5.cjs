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
  mayBeChanged: () => mayBeChanged
});
module.exports = __toCommonJS(stdin_exports);
var WORD_END = new RegExp("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})", "u");
var TEST = /^test(s|ing)?$/;
var PRODUCTION = /^(test)?(prod|production|live)(db)?$/;
var ORDINARY = /^test(imon|ament|atri|ator|ifi|ify|icl|icul|oster|udin|emunh|igo|(a|ae|acy|aceous|amur|ate|es|ier|iest|ily|iness|is|o|on|udo|y)$)/;
function isTestName(name) {
  const words = name.split(WORD_END).map((word) => word.toLowerCase());
  if (words.some((word) => TEST.test(word))) return true;
  if (words.some((word) => PRODUCTION.test(word))) return false;
  return words.some((word) => word.startsWith("test") && !ORDINARY.test(word));
}
function mayBeChanged(name, confirmed) {
  return isTestName(name) || confirmed === name || confirmed?.split(",").some((each) => each.trim() === name) === true;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  mayBeChanged
});
module.exports={__esModule:true,...module.exports};
