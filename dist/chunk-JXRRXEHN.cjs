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
  replaceFile: () => replaceFile
});
module.exports = __toCommonJS(stdin_exports);
var import_node_crypto = require("node:crypto");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
function replaceFile(path, content, mayReplace = () => true) {
  const target = (0, import_node_fs.existsSync)(path) ? (0, import_node_fs.realpathSync)(path) : path;
  const old = (0, import_node_fs.statSync)(target, { throwIfNoEntry: false });
  if (old) (0, import_node_fs.accessSync)(target, import_node_fs.constants.W_OK);
  const draft = (0, import_node_path.join)((0, import_node_path.dirname)(target), `.${(0, import_node_path.basename)(target).slice(0, 100)}.${(0, import_node_crypto.randomBytes)(6).toString("hex")}`);
  try {
    (0, import_node_fs.writeFileSync)(draft, content, { flag: "wx", mode: old?.mode, flush: true });
    if (old) (0, import_node_fs.chmodSync)(draft, old.mode);
    if (old && process.getuid?.() === 0) (0, import_node_fs.chownSync)(draft, old.uid, old.gid);
    if (!mayReplace()) return false;
    (0, import_node_fs.renameSync)(draft, target);
    return true;
  } finally {
    (0, import_node_fs.rmSync)(draft, { force: true });
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  replaceFile
});
module.exports={__esModule:true,...module.exports};
