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
  lastLines: () => lastLines,
  onPath: () => onPath,
  runProgram: () => runProgram
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_2MH3N436 = require("./chunk-2MH3N436.cjs");
var import_chunk_6NG73J37 = require("./chunk-6NG73J37.cjs");
var import_node_fs = require("node:fs");
var import_node_string_decoder = require("node:string_decoder");
function onPath(name, env) {
  return (0, import_chunk_2MH3N436.foldersOnPath)(env).map((folder) => (0, import_chunk_2MH3N436.programIn)(folder, name)).find((path) => (0, import_node_fs.existsSync)(path));
}
async function runProgram({ file, args, cwd, env, onStdout, onStderr }) {
  const decoding = (listener) => {
    const decoder = new import_node_string_decoder.StringDecoder();
    return (data) => listener(decoder.write(data));
  };
  const status = await (0, import_chunk_6NG73J37.exec)(`"${file}"`, [...args], {
    cwd,
    env: Object.fromEntries(Object.entries(env).filter((pair) => pair[1] !== void 0)),
    silent: true,
    ignoreReturnCode: true,
    windowsVerbatimArguments: file === "cmd",
    listeners: { stdout: decoding(onStdout), stderr: decoding(onStderr) }
  });
  return status ?? 128;
}
function lastLines(output) {
  return output.trim().split(/\r?\n/).slice(-20).join("\n").slice(-3e3);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  lastLines,
  onPath,
  runProgram
});
module.exports={__esModule:true,...module.exports};
