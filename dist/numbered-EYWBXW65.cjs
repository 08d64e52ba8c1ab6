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
  makeCopies: () => makeCopies
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_MBUT4CW3 = require("./chunk-MBUT4CW3.cjs");
var import_chunk_H7W4CBSP = require("./chunk-H7W4CBSP.cjs");
var import_chunk_CRVGALQX = require("./chunk-CRVGALQX.cjs");
var import_chunk_O7MKAKBZ = require("./chunk-O7MKAKBZ.cjs");
var import_chunk_HNK326GF = require("./chunk-HNK326GF.cjs");
var import_chunk_WXL26IY4 = require("./chunk-WXL26IY4.cjs");
var import_chunk_PJ4TA3PI = require("./chunk-PJ4TA3PI.cjs");
var import_chunk_Y6KEPDHZ = require("./chunk-Y6KEPDHZ.cjs");
var import_chunk_PWP3EM66 = require("./chunk-PWP3EM66.cjs");
var import_chunk_JD26I2L4 = require("./chunk-JD26I2L4.cjs");
var import_chunk_LFNTNZHN = require("./chunk-LFNTNZHN.cjs");
var import_chunk_OS4HM3WS = require("./chunk-OS4HM3WS.cjs");
var import_chunk_3EYJ7WG5 = require("./chunk-3EYJ7WG5.cjs");
var import_chunk_ZABRTC2J = require("./chunk-ZABRTC2J.cjs");
var import_chunk_EGWDI4SH = require("./chunk-EGWDI4SH.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.cjs");
async function makeCopies(database, settings, host) {
  const { copies: count } = settings;
  if (!count) return { urls: [], clientUrls: [], remove: async () => {
  } };
  const { dialect, url, connection } = database;
  if (url === void 0 || connection !== void 0) {
    const help = "Give a database that another process can reach: a URL, or one to start other than in memory.";
    throw (0, import_chunk_CRVGALQX.badOption)(settings, "copies", "copies needs a database with a URL", help);
  }
  const withCopier = async (work) => {
    const copier = await (0, import_chunk_HNK326GF.descriptorOf)(dialect).hosting.openCopier(url, (0, import_chunk_MBUT4CW3.copierOptions)(settings, host));
    return work(copier).finally(() => copier.close());
  };
  const urls = await withCopier((copier) => replaceNumbered(copier, count, host.signal));
  return {
    urls,
    clientUrls: await Promise.all(urls.map((copy) => (0, import_chunk_MBUT4CW3.clientUrlOfCopy)(copy, database, settings, host))),
    // A started database takes its copies with it.
    remove: async () => database.isStarted ? void 0 : withCopier(dropNumbered)
  };
}
async function replaceNumbered(copier, count, signal) {
  const names = Array.from({ length: count }, (_, index) => `${copier.source}_${index + 1}`);
  await dropNumbered(copier);
  try {
    for (const name of names) {
      signal?.throwIfAborted();
      await copier.copy(name === names[0] ? copier.source : `${copier.source}_1`, name);
    }
  } catch (error) {
    await dropNumbered(copier);
    throw error;
  }
  return names.map((name) => copier.urlOf(name));
}
async function dropNumbered(copier) {
  for (const { name } of await copier.listMarked()) {
    if (/^(.*)_\d+$/s.exec(name)?.[1] === copier.source) await copier.drop(name);
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  makeCopies
});
module.exports={__esModule:true,...module.exports};
