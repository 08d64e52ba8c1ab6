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
  mayNotCopy: () => mayNotCopy,
  nameIsTaken: () => nameIsTaken,
  withDatabase: () => withDatabase
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
function nameIsTaken(name) {
  return (0, import_chunk_BULAPFMI.cannotRun)(
    `${name} exists and is not a copy that Fixload made, so it was not replaced`,
    "Drop or rename it, or load a database of another name."
  );
}
function mayNotCopy(problem, grant) {
  const help = `Have an administrator run: ${grant}`;
  return new import_chunk_BULAPFMI.FixloadError([(0, import_chunk_T6WQAFDH.finding)("missing-privilege", problem, void 0, { help })]); // node-do-not-add-exception-line
}
function withDatabase(url, name) {
  const encoded = encodeURIComponent(name);
  return url.trim().replace(/^([^:]+:\/\/[^/?]*)(\/[^?]*)?/, (_, server) => `${server}/${encoded}`).replace(/(?<=[?&]dbname=)[^&]*/, () => encoded);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  mayNotCopy,
  nameIsTaken,
  withDatabase
});
module.exports={__esModule:true,...module.exports};
