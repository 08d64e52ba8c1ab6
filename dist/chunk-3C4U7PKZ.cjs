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
  serverStorageOf: () => serverStorageOf,
  waitUntil: () => waitUntil
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_HNK326GF = require("./chunk-HNK326GF.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_promises = require("node:timers/promises");
var SHORTEST_WAIT_SECONDS = 120;
async function waitUntil(ask, waiting) {
  const seconds = Math.max(waiting.timeoutSeconds, SHORTEST_WAIT_SECONDS);
  const deadline = Date.now() + seconds * 1e3;
  for (; ; ) {
    try {
      return await ask();
    } catch (error) {
      if (!await waiting.isRunning()) throw new Error("it stopped before it answered");
      const [reason] = (0, import_chunk_BULAPFMI.messageOf)(error).split("\n");
      if (Date.now() > deadline) throw new Error(`it did not answer in ${seconds} s (${reason})`);
      await (0, import_promises.setTimeout)(waiting.pause, void 0, { signal: waiting.signal });
    }
  }
}
function serverStorageOf(dialect) {
  const { storage, title } = (0, import_chunk_HNK326GF.descriptorOf)(dialect);
  if (storage.kind !== "server") throw new Error(`internal error: ${title} has no server`);
  return storage;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  serverStorageOf,
  waitUntil
});
module.exports={__esModule:true,...module.exports};
