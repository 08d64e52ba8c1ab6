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
  codePageNamed: () => codePageNamed
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_3HGJMKTK = require("./chunk-3HGJMKTK.cjs");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.cjs");
var import_iconv_lite = (0, import_chunk_PIRHQTI4.__toESM)((0, import_chunk_3HGJMKTK.require_lib)(), 1);
var ASCII = "id: +1-2, <Name>\n";
function codePageNamed(name) {
  if (!import_iconv_lite.default.encodingExists(name) || import_iconv_lite.default.decode(Buffer.from(ASCII), name) !== ASCII) return void 0;
  return {
    name,
    decode: (bytes) => import_iconv_lite.default.decode(bytes, name, { stripBOM: false }),
    encode: (text) => import_iconv_lite.default.encode(text, name)
  };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  codePageNamed
});
module.exports={__esModule:true,...module.exports};
