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
  withDumpVariables: () => withDumpVariables
});
module.exports = __toCommonJS(stdin_exports);
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
async function withDumpVariables({ env, files = {} }, temporaryFolder, work) {
  const folder = (0, import_node_fs.mkdtempSync)((0, import_node_path.join)(temporaryFolder, "fixload-dump-"));
  try {
    const variables = { ...env };
    for (const [name, text] of Object.entries(files)) {
      variables[name] = (0, import_node_path.join)(folder, name);
      (0, import_node_fs.writeFileSync)(variables[name], text);
    }
    return await work(variables);
  } finally {
    (0, import_node_fs.rmSync)(folder, { recursive: true, force: true });
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  withDumpVariables
});
module.exports={__esModule:true,...module.exports};
