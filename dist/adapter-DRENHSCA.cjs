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
  applicationAdapter: () => applicationAdapter
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_VFHBBVTJ = require("./chunk-VFHBBVTJ.cjs");
var import_chunk_3F2YYFUC = require("./chunk-3F2YYFUC.cjs");
var import_chunk_VULHAUD4 = require("./chunk-VULHAUD4.cjs");
var import_chunk_O7MKAKBZ = require("./chunk-O7MKAKBZ.cjs");
var import_chunk_E54W2VQV = require("./chunk-E54W2VQV.cjs");
var import_chunk_WV3QSUBM = require("./chunk-WV3QSUBM.cjs");
var import_chunk_HNK326GF = require("./chunk-HNK326GF.cjs");
var import_chunk_WXL26IY4 = require("./chunk-WXL26IY4.cjs");
var import_chunk_PJ4TA3PI = require("./chunk-PJ4TA3PI.cjs");
var import_chunk_Q5E2N5NW = require("./chunk-Q5E2N5NW.cjs");
var import_chunk_YBCJIXWN = require("./chunk-YBCJIXWN.cjs");
var import_chunk_Y6KEPDHZ = require("./chunk-Y6KEPDHZ.cjs");
var import_chunk_PWP3EM66 = require("./chunk-PWP3EM66.cjs");
var import_chunk_Y7WMUTJL = require("./chunk-Y7WMUTJL.cjs");
var import_chunk_NDO5QF7Y = require("./chunk-NDO5QF7Y.cjs");
var import_chunk_3BZFWHXP = require("./chunk-3BZFWHXP.cjs");
var import_chunk_JD26I2L4 = require("./chunk-JD26I2L4.cjs");
var import_chunk_SY4BOU7B = require("./chunk-SY4BOU7B.cjs");
var import_chunk_LFNTNZHN = require("./chunk-LFNTNZHN.cjs");
var import_chunk_OS4HM3WS = require("./chunk-OS4HM3WS.cjs");
var import_chunk_3EYJ7WG5 = require("./chunk-3EYJ7WG5.cjs");
var import_chunk_ZABRTC2J = require("./chunk-ZABRTC2J.cjs");
var import_chunk_EGWDI4SH = require("./chunk-EGWDI4SH.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_6XJEUCYD = require("./chunk-6XJEUCYD.cjs");
var import_chunk_3BZ6DMHH = require("./chunk-3BZ6DMHH.cjs");
var import_chunk_WBTGDMXM = require("./chunk-WBTGDMXM.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.cjs");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var EXAMPLE = /^(example\.)?database[._-]?.*\.ya?ml(\.\w+)*$/;
var TAG = /<%.*?%>/gs;
var CONTROL_TAG = /<%[^=#]/;
var FIRST_ADAPTER = /^[^#\n]*\badapter:.*?\b(postgresql|postgis|mysql2?|trilogy|sqlite3)\b/m;
async function applicationAdapter(settings, host) {
  const roots = /* @__PURE__ */ new Set([host.cwd, ...(0, import_chunk_O7MKAKBZ.railsRoots)(host.cwd)]);
  for (const path of [...roots].flatMap((root) => databaseFiles((0, import_node_path.join)(root, "config")))) {
    const source = (0, import_chunk_3F2YYFUC.readSource)(path, host);
    const withoutRuby = adapterIn(source, (0, import_chunk_VFHBBVTJ.asWritten)(source.text.replace(TAG, "")));
    const isSure = withoutRuby !== void 0 && !CONTROL_TAG.test(source.text);
    const rendered = isSure ? void 0 : await (0, import_chunk_VFHBBVTJ.render)(source, settings, host).catch(import_chunk_BULAPFMI.unlessDefect);
    const adapter = (rendered && adapterIn(source, rendered)) ?? withoutRuby ?? FIRST_ADAPTER.exec(source.text)?.[1];
    if (adapter !== void 0) return { adapter, file: source.name };
  }
  return void 0;
}
function databaseFiles(folder) {
  if (!(0, import_node_fs.statSync)(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  const names = (0, import_node_fs.readdirSync)(folder).filter((name) => EXAMPLE.test(name));
  const rank = (name) => name === "database.yml" ? 0 : /example|sample/.test(name) ? 1 : 2;
  names.sort((one, other) => rank(one) - rank(other) || one.length - other.length || one.localeCompare(other, "en"));
  return names.map((name) => (0, import_node_path.join)(folder, name));
}
function adapterIn(source, rendered) {
  try {
    const { values } = (0, import_chunk_VFHBBVTJ.findDatabase)(source, rendered, "test");
    const adapter = values.url?.match(/^\w+(?=:)/)?.[0] ?? values.adapter;
    return adapter !== void 0 && (0, import_chunk_Q5E2N5NW.holdsStandIn)(adapter) ? void 0 : adapter;
  } catch (error) {
    return (0, import_chunk_BULAPFMI.unlessDefect)(error);
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  applicationAdapter
});
module.exports={__esModule:true,...module.exports};
