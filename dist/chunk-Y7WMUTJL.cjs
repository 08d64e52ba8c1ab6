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
  FileCount: () => FileCount,
  djangoFixture: () => djangoFixture,
  isDjangoObject: () => isDjangoObject
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_SY4BOU7B = require("./chunk-SY4BOU7B.cjs");
var import_chunk_WBTGDMXM = require("./chunk-WBTGDMXM.cjs");
function isDjangoObject(item) {
  if (item.kind !== "mapping") return false;
  const values = new Map(item.entries.map(({ key, value }) => [key.text, value]));
  const model = values.get("model");
  return model?.kind === "scalar" && /^\w+\.\w+$/.test(model.text) && values.get("fields")?.kind === "mapping";
}
function djangoFixture(offset) {
  const message = "this is a Django fixture, which names models and fields, not tables and columns";
  const help = "Load it once with `manage.py loaddata`, and write the rows as fixtures with `fixload dump`.";
  return new import_chunk_WBTGDMXM.ReadError(message, offset, help, "invalid-fixture");
}
var ROWS_BETWEEN_SIGNS_OF_PROGRESS = 2e3;
var FileCount = class {
  #onProgress;
  #rows = 0;
  #others = 0;
  constructor(onProgress) {
    this.#onProgress = onProgress;
  }
  addRow(offset) {
    if (++this.#rows % ROWS_BETWEEN_SIGNS_OF_PROGRESS === 0) this.#onProgress();
    if (this.#rows <= import_chunk_SY4BOU7B.LIMITS.rowsInFile) return;
    const message = `the file has more than ${(0, import_chunk_SY4BOU7B.grouped)(import_chunk_SY4BOU7B.LIMITS.rowsInFile)} rows`;
    throw new import_chunk_WBTGDMXM.ReadError(message, offset, "Spread the set over a folder of smaller files.", "limit-exceeded");
  }
  addOther(offset) {
    if (++this.#others <= import_chunk_SY4BOU7B.LIMITS.otherEntriesInFile) return;
    const message = `the file has more than ${(0, import_chunk_SY4BOU7B.grouped)(import_chunk_SY4BOU7B.LIMITS.otherEntriesInFile)} entries that are not rows`;
    throw new import_chunk_WBTGDMXM.ReadError(message, offset, "Check that the file holds fixtures.", "limit-exceeded");
  }
};
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  FileCount,
  djangoFixture,
  isDjangoObject
});
module.exports={__esModule:true,...module.exports};
