"use strict";const __fileUrl=require("node:url").pathToFileURL(__filename).href;
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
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
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var stdin_exports = {};
__export(stdin_exports, {
  findNamed: () => findNamed,
  hasSchema: () => hasSchema,
  withSchema: () => withSchema
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_H7W4CBSP = require("./chunk-H7W4CBSP.cjs");
var import_chunk_HNK326GF = require("./chunk-HNK326GF.cjs");
var import_chunk_62NQHEKG = require("./chunk-62NQHEKG.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_node_fs = require("node:fs");
async function findNamed(given, settings, { host, onStop }) {
  const dialect = (0, import_chunk_M3AGD4QW.certain)((0, import_chunk_HNK326GF.dialectOfUrl)(given), "the dialect of the URL");
  const { storage } = (0, import_chunk_HNK326GF.descriptorOf)(dialect);
  const withClientUrl = async (url2) => {
    return { dialect, url: url2, clientUrl: await (0, import_chunk_H7W4CBSP.clientUrlOf)(url2, dialect, settings, host), isStarted: false };
  };
  if (storage.kind === "server") {
    const isFromDatabaseYml = settings.database !== void 0 && settings.database !== given;
    return isFromDatabaseYml ? withClientUrl(given) : { dialect, url: given, isStarted: false };
  }
  const file = storage.pathOf(given, host.cwd);
  const url = storage.urlOf(file);
  if (file !== void 0) return { ...await withClientUrl(url), ...!(0, import_node_fs.existsSync)(file) && { newFile: file } };
  const connection = await storage.open(url, (0, import_chunk_62NQHEKG.oneAttempt)(host));
  onStop(async () => connection.close());
  const identity = await (0, import_chunk_HNK326GF.descriptorOf)(dialect).hosting.identify(url, (0, import_chunk_62NQHEKG.oneAttempt)(host));
  const description = `a ${identity.name} database in memory`;
  return { dialect, url, connection, isStarted: true, description, started: { kind: "file", ...identity } };
}
function hasSchema({ schema, schemaCommand }) {
  return schema.length > 0 || schemaCommand !== void 0;
}
async function withSchema({ newFile, ...database }, settings, starting) {
  if (!database.isStarted && !hasSchema(settings)) return { ...database, findings: [] };
  let isApplied = false;
  try {
    const { applySchema } = await Promise.resolve().then(() => __toESM(require("./apply-352JJMAP.cjs")));
    const isThrowaway = database.isStarted || newFile !== void 0;
    const findings = await applySchema({ ...database, isThrowaway }, settings, starting.host, starting.signal);
    isApplied = !findings.some(import_chunk_T6WQAFDH.isError);
    return { ...database, findings };
  } finally {
    if (newFile !== void 0 && !isApplied) (0, import_node_fs.rmSync)(newFile, { force: true });
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  findNamed,
  hasSchema,
  withSchema
});
module.exports={__esModule:true,...module.exports};
