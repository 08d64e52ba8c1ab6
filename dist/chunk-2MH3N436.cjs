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
  foldersOnPath: () => foldersOnPath,
  foldersWith: () => foldersWith,
  homebrewFolders: () => homebrewFolders,
  programIn: () => programIn,
  versionedFolders: () => versionedFolders
});
module.exports = __toCommonJS(stdin_exports);
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
function programIn(folder, name) {
  return (0, import_node_path.join)(folder, process.platform === "win32" ? `${name}.exe` : name);
}
function foldersOnPath(env) {
  return (env.PATH ?? env.Path ?? "").split(import_node_path.delimiter).filter((folder) => folder !== "");
}
function versionedFolders(parent, name, inner = "bin") {
  if (!(0, import_node_fs.existsSync)(parent)) return [];
  return (0, import_node_fs.readdirSync)(parent).filter((entry) => name.test(entry)).sort((one, other) => other.localeCompare(one, "en", { numeric: true })).map((entry) => (0, import_node_path.join)(parent, entry, inner));
}
function homebrewFolders(formula, env) {
  const prefixes = [env.HOMEBREW_PREFIX, "/opt/homebrew", "/usr/local", "/home/linuxbrew/.linuxbrew"];
  return prefixes.flatMap((prefix) => prefix ? versionedFolders((0, import_node_path.join)(prefix, "opt"), formula) : []);
}
function foldersWith(name, folders) {
  return folders.map((folder) => programIn(folder, name)).filter((file) => (0, import_node_fs.existsSync)(file)).map((file) => (0, import_node_path.dirname)((0, import_node_fs.realpathSync)(file)));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  foldersOnPath,
  foldersWith,
  homebrewFolders,
  programIn,
  versionedFolders
});
module.exports={__esModule:true,...module.exports};
