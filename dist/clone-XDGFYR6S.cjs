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
  cloneStructure: () => cloneStructure
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_IBO62PVH = require("./chunk-IBO62PVH.cjs");
var import_chunk_33AUAEAV = require("./chunk-33AUAEAV.cjs");
var import_chunk_2MH3N436 = require("./chunk-2MH3N436.cjs");
var import_chunk_6NG73J37 = require("./chunk-6NG73J37.cjs");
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
async function cloneStructure(dialect, url, timeoutSeconds, host) {
  const dump = await (0, import_chunk_HNK326GF.descriptorOf)(dialect).dumpStructure(url, { env: host.env, cwd: host.cwd, timeoutSeconds });
  if (typeof dump === "string") return dump;
  return (0, import_chunk_33AUAEAV.withDumpVariables)(dump, host.temporaryFolder, (env) => runDump({ ...dump, env }, host));
}
async function runDump({ programs, args, env }, host) {
  for (const name of programs) {
    const file = (0, import_chunk_IBO62PVH.onPath)(name, host.env);
    if (file === void 0) continue;
    let script = "";
    let complaints = "";
    const status = await (0, import_chunk_IBO62PVH.runProgram)({
      file,
      args,
      cwd: host.cwd,
      env: { ...host.env, ...env },
      onStdout: (text) => script += text,
      onStderr: (text) => complaints += text
    });
    if (status === 0) return script;
    const reason = (0, import_chunk_IBO62PVH.lastLines)(complaints.replace(/^.*unknown (option|variable) '(--)?loose-.*$/gim, ""));
    throw (0, import_chunk_BULAPFMI.cannotRun)(`${name} could not read the schema to clone`, reason); // node-do-not-add-exception-line
  }
  throw (0, import_chunk_BULAPFMI.cannotRun)( // node-do-not-add-exception-line
    `cloning a schema needs ${programs.join(" or ")}, which is not on the PATH`,
    "Install the database's client tools, or commit a dump of the structure and name that file as schema."
  );
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  cloneStructure
});
module.exports={__esModule:true,...module.exports};
