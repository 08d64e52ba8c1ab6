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
  inTransaction: () => inTransaction,
  missingPrivilege: () => missingPrivilege,
  reading: () => reading
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
function missingPrivilege(problem, grant, place) {
  return (0, import_chunk_T6WQAFDH.finding)("missing-privilege", problem, place, { help: grant && `Have its owner run: ${grant}` });
}
async function inTransaction(engine, options, work, shouldCommit) {
  options.signal?.throwIfAborted();
  let result;
  try {
    result = await work(await engine.begin(options));
  } catch (thrown) {
    await engine.end("rollback").catch(() => void 0);
    throw thrown;
  }
  await engine.end(shouldCommit(result) ? "commit" : "rollback");
  return result;
}
function reading(engine, work, signal) {
  return inTransaction(engine, { purpose: "read", wantsChecksOff: false, signal }, work, () => false);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  inTransaction,
  missingPrivilege,
  reading
});
module.exports={__esModule:true,...module.exports};
