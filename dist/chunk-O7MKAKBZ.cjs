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
  isRailsProject: () => isRailsProject,
  railsRoots: () => railsRoots
});
module.exports = __toCommonJS(stdin_exports);
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var DUMMIES = ["dummy", "dummy_app", "internal", "rails_app", "test_app"].flatMap((name) => [
  (0, import_node_path.join)("test", name),
  (0, import_node_path.join)("spec", name)
]);
function railsRoots(folder) {
  if ((0, import_node_fs.existsSync)((0, import_node_path.join)(folder, "config/application.rb"))) return [folder];
  const dummy = DUMMIES.map((path) => (0, import_node_path.join)(folder, path)).find(isDummy);
  if (dummy !== void 0) return [folder, dummy];
  return hasRubyModels(folder) ? [folder] : [];
}
function isRailsProject(folder) {
  return railsRoots(folder).length > 0;
}
function isDummy(folder) {
  return ["config/application.rb", "db/schema.rb"].some((path) => (0, import_node_fs.existsSync)((0, import_node_path.join)(folder, path))) || hasRubyModels(folder);
}
function hasRubyModels(folder) {
  const models = (0, import_node_path.join)(folder, "app/models");
  if (!(0, import_node_fs.existsSync)(models) || !(0, import_node_fs.statSync)(models).isDirectory()) return false;
  return (0, import_node_fs.readdirSync)(models, { recursive: true, encoding: "utf8" }).some((path) => path.endsWith(".rb"));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  isRailsProject,
  railsRoots
});
module.exports={__esModule:true,...module.exports};
