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
  configuredUrl: () => configuredUrl
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_VFHBBVTJ = require("./chunk-VFHBBVTJ.cjs");
var import_chunk_3F2YYFUC = require("./chunk-3F2YYFUC.cjs");
var import_chunk_VULHAUD4 = require("./chunk-VULHAUD4.cjs");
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
var import_node_path = require("node:path");
async function configuredUrl(path, selector, settings, host) {
  const source = (0, import_chunk_3F2YYFUC.readSource)(path, host);
  const config = (0, import_chunk_VFHBBVTJ.selectDatabase)(source, await (0, import_chunk_VFHBBVTJ.render)(source, settings, host), selector);
  const folder = (0, import_node_path.dirname)(path);
  return urlOf(config, (0, import_node_path.basename)(folder) === "config" ? (0, import_node_path.dirname)(folder) : folder);
}
function urlOf({ values, fault }, applicationRoot) {
  const { url, adapter = "" } = values;
  const dialect = url ? (0, import_chunk_HNK326GF.dialectOfUrl)(url) : (0, import_chunk_HNK326GF.dialectOfScheme)(adapter);
  if (dialect === void 0) {
    const problem = url ? "this url is not of a database" : adapter ? `the adapter ${adapter} is not one` : "there is no adapter";
    throw fault(`${problem} that Fixload knows`, "Use postgresql, postgis, mysql2, trilogy or sqlite3.");
  }
  const { schemes, storage } = (0, import_chunk_HNK326GF.descriptorOf)(dialect);
  if (storage.kind === "file") {
    const fileUrl = url || values.database && storage.urlOf(values.database);
    if (!fileUrl) throw fault("this configuration names no database file");
    return storage.urlOf(storage.pathOf(fileUrl, applicationRoot));
  }
  const given = url ? (0, import_chunk_ZABRTC2J.parseServerUrl)(url) : void 0;
  const host = given?.host || values.host || "";
  const database = given?.database || values.database;
  if (!database) throw fault("this configuration names no database");
  return (0, import_chunk_ZABRTC2J.formatServerUrl)({
    scheme: schemes[0],
    user: given?.user || values.username || values.user,
    password: given?.password || values.password,
    host,
    port: given?.port || values.port,
    database,
    parameters: { ...storage.railsParameters(values, host), ...given?.parameters }
  });
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  configuredUrl
});
module.exports={__esModule:true,...module.exports};
