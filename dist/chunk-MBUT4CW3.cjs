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
  clientUrlOfCopy: () => clientUrlOfCopy,
  copierOptions: () => copierOptions
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_H7W4CBSP = require("./chunk-H7W4CBSP.cjs");
function copierOptions(settings, { env, cwd, temporaryFolder }) {
  return { env, cwd, temporaryFolder, timeoutSeconds: settings.connectTimeout };
}
async function clientUrlOfCopy(url, original, settings, host) {
  return original.clientUrl === void 0 ? url : (0, import_chunk_H7W4CBSP.clientUrlOf)(url, original.dialect, settings, host);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  clientUrlOfCopy,
  copierOptions
});
module.exports={__esModule:true,...module.exports};
