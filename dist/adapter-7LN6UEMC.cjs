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
var import_chunk_GOOASLQV = require("./chunk-GOOASLQV.cjs");
var import_chunk_2PRZ5EA7 = require("./chunk-2PRZ5EA7.cjs");
var import_chunk_VULHAUD4 = require("./chunk-VULHAUD4.cjs");
var import_chunk_O7MKAKBZ = require("./chunk-O7MKAKBZ.cjs");
var import_chunk_KYYNWBYG = require("./chunk-KYYNWBYG.cjs");
var import_chunk_HU5O2TTX = require("./chunk-HU5O2TTX.cjs");
var import_chunk_L6X523BM = require("./chunk-L6X523BM.cjs");
var import_chunk_WXL26IY4 = require("./chunk-WXL26IY4.cjs");
var import_chunk_3GKVCRWH = require("./chunk-3GKVCRWH.cjs");
var import_chunk_Q5E2N5NW = require("./chunk-Q5E2N5NW.cjs");
var import_chunk_YBCJIXWN = require("./chunk-YBCJIXWN.cjs");
var import_chunk_Y6KEPDHZ = require("./chunk-Y6KEPDHZ.cjs");
var import_chunk_YLOGXXIX = require("./chunk-YLOGXXIX.cjs");
var import_chunk_6WRIJVHZ = require("./chunk-6WRIJVHZ.cjs");
var import_chunk_2OMHYSLV = require("./chunk-2OMHYSLV.cjs");
var import_chunk_3BZFWHXP = require("./chunk-3BZFWHXP.cjs");
var import_chunk_JD26I2L4 = require("./chunk-JD26I2L4.cjs");
var import_chunk_23O4FROB = require("./chunk-23O4FROB.cjs");
var import_chunk_LFNTNZHN = require("./chunk-LFNTNZHN.cjs");
var import_chunk_OS4HM3WS = require("./chunk-OS4HM3WS.cjs");
var import_chunk_3EYJ7WG5 = require("./chunk-3EYJ7WG5.cjs");
var import_chunk_VGJE7R6Y = require("./chunk-VGJE7R6Y.cjs");
var import_chunk_EGWDI4SH = require("./chunk-EGWDI4SH.cjs");
var import_chunk_FKBMQFT3 = require("./chunk-FKBMQFT3.cjs");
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
    const source = (0, import_chunk_2PRZ5EA7.readSource)(path, host);
    const withoutRuby = adapterIn(source, (0, import_chunk_GOOASLQV.asWritten)(source.text.replace(TAG, "")));
    const isSure = withoutRuby !== void 0 && !CONTROL_TAG.test(source.text);
    const rendered = isSure ? void 0 : await (0, import_chunk_GOOASLQV.render)(source, settings, host).catch(unlessDefect);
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
    const { values } = (0, import_chunk_GOOASLQV.findDatabase)(source, rendered, "test");
    const adapter = values.url?.match(/^\w+(?=:)/)?.[0] ?? values.adapter;
    return adapter !== void 0 && (0, import_chunk_Q5E2N5NW.holdsStandIn)(adapter) ? void 0 : adapter;
  } catch (error) {
    return unlessDefect(error);
  }
}
function unlessDefect(error) {
  if (!(error instanceof import_chunk_FKBMQFT3.FixloadError)) throw error;
  return void 0;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  applicationAdapter
});
module.exports={__esModule:true,...module.exports};
