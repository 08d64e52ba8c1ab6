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
  inShell: () => inShell,
  runSchemaCommand: () => runSchemaCommand
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_IBO62PVH = require("./chunk-IBO62PVH.cjs");
var import_chunk_2MH3N436 = require("./chunk-2MH3N436.cjs");
var import_chunk_6NG73J37 = require("./chunk-6NG73J37.cjs");
var import_chunk_YGYUB52D = require("./chunk-YGYUB52D.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.cjs");
var import_node_util = require("node:util");
async function runSchemaCommand(command, url, settings, host) {
  let output = "";
  const onOutput = (text) => {
    output = (output + text).slice(-2e4);
    host.onOutput?.(text);
  };
  const status = await (0, import_chunk_IBO62PVH.runProgram)({
    ...inShell(command),
    cwd: host.cwd,
    env: { ...host.env, DATABASE_URL: url },
    onStdout: onOutput,
    onStderr: onOutput
  });
  if (status === 0) return [];
  const ending = (0, import_chunk_IBO62PVH.lastLines)((0, import_chunk_YGYUB52D.hidePasswords)((0, import_node_util.stripVTControlCharacters)(output)));
  const message = `schema-command failed with status ${status}`;
  return [
    (0, import_chunk_T6WQAFDH.finding)("schema-error", message, settings.places?.schemaCommand, {
      help: ending ? `Its output ends:
${ending}` : void 0
    })
  ];
}
function inShell(command, platform = process.platform) {
  if (platform !== "win32") return { file: "/bin/sh", args: ["-ec", `exec </dev/null; ${command}`] };
  const lines = command.replace(/\^\r?\n/g, "").split(/\r?\n/).map((line) => line.trim()).filter((line) => !/^($|::|@?rem\b)/i.test(line));
  const commands = lines.map((line) => /^(@|(if|for)\s)/i.test(line) ? line : `<NUL ${line}`);
  return { file: "cmd", args: ["/d", "/s", "/c", `"${commands.join("&& ")}"`] };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  inShell,
  runSchemaCommand
});
module.exports={__esModule:true,...module.exports};
