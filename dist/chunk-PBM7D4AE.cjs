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
  findPaths: () => findPaths,
  withForwardSlashes: () => withForwardSlashes
});
module.exports = __toCommonJS(stdin_exports);
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
async function findPaths(given, cwd, homes) {
  const isGlob = !(0, import_node_fs.existsSync)((0, import_node_path.resolve)(cwd, given));
  const pattern = withForwardSlashes(given, import_node_path.sep);
  const globBase = isGlob ? (0, import_node_path.resolve)(cwd, pattern.replace(/[^/]*[*?[{].*$/s, "")) : void 0;
  const matches = isGlob ? await expand(pattern, cwd) : [(0, import_node_path.resolve)(cwd, given)];
  const found = matches.flatMap((match) => {
    const home = homes.find((folder) => match.startsWith(folder + import_node_path.sep));
    if (!(0, import_node_fs.statSync)(match).isDirectory()) {
      const name = (0, import_node_path.relative)(home ?? globBase ?? (0, import_node_path.dirname)(match), match);
      return [{ path: match, name, shortName: (0, import_node_path.basename)(match), foundBy: isGlob ? "glob" : "name" }];
    }
    return walk(match, /* @__PURE__ */ new Set()).map((path) => ({
      path,
      name: (0, import_node_path.relative)(home ?? match, path),
      shortName: (0, import_node_path.relative)(match, path),
      foundBy: "folder"
    }));
  });
  return found.filter(({ name, foundBy }) => foundBy === "name" || !name.startsWith(`files${import_node_path.sep}`));
}
function withForwardSlashes(pattern, separator) {
  return pattern.replaceAll(separator, "/");
}
async function expand(pattern, cwd) {
  const { glob } = await Promise.resolve().then(() => __toESM(require("./dist-34ZOLHXU.cjs")));
  const matches = await glob(pattern, { cwd, absolute: true, onlyFiles: false, expandDirectories: false });
  return matches.map((match) => (0, import_node_path.resolve)(match)).sort();
}
function walk(folder, visited) {
  const real = (0, import_node_fs.realpathSync)(folder);
  if (visited.has(real)) return [];
  visited.add(real);
  const files = [];
  const folders = [];
  for (const name of (0, import_node_fs.readdirSync)(folder).sort()) {
    if (name.startsWith(".") || name.startsWith("~$") || name === "node_modules") continue;
    const path = (0, import_node_path.join)(folder, name);
    ((0, import_node_fs.statSync)(path, { throwIfNoEntry: false })?.isDirectory() ? folders : files).push(path);
  }
  return [...files, ...folders.flatMap((path) => walk(path, visited))];
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  findPaths,
  withForwardSlashes
});
module.exports={__esModule:true,...module.exports};
