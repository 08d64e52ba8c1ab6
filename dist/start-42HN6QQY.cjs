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
  startContainer: () => startContainer
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_3C4U7PKZ = require("./chunk-3C4U7PKZ.cjs");
var import_chunk_4G3D7XD7 = require("./chunk-4G3D7XD7.cjs");
var import_chunk_DLAAQ46D = require("./chunk-DLAAQ46D.cjs");
var import_chunk_JXFWYZ47 = require("./chunk-JXFWYZ47.cjs");
var import_chunk_HBJOUEMC = require("./chunk-HBJOUEMC.cjs");
var import_chunk_HNK326GF = require("./chunk-HNK326GF.cjs");
var import_chunk_WXL26IY4 = require("./chunk-WXL26IY4.cjs");
var import_chunk_PJ4TA3PI = require("./chunk-PJ4TA3PI.cjs");
var import_chunk_Y6KEPDHZ = require("./chunk-Y6KEPDHZ.cjs");
var import_chunk_PWP3EM66 = require("./chunk-PWP3EM66.cjs");
var import_chunk_JD26I2L4 = require("./chunk-JD26I2L4.cjs");
var import_chunk_H5NUHVVU = require("./chunk-H5NUHVVU.cjs");
var import_chunk_LFNTNZHN = require("./chunk-LFNTNZHN.cjs");
var import_chunk_OS4HM3WS = require("./chunk-OS4HM3WS.cjs");
var import_chunk_3EYJ7WG5 = require("./chunk-3EYJ7WG5.cjs");
var import_chunk_ZABRTC2J = require("./chunk-ZABRTC2J.cjs");
var import_chunk_62NQHEKG = require("./chunk-62NQHEKG.cjs");
var import_chunk_EGWDI4SH = require("./chunk-EGWDI4SH.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.cjs");
var import_node_crypto = require("node:crypto");
async function startContainer(request, starting) {
  const { host, signal } = starting;
  signal?.throwIfAborted();
  const { dialect, image, timeoutSeconds } = request;
  const { usualPort: port, image: recipe } = (0, import_chunk_3C4U7PKZ.serverStorageOf)(dialect);
  const name = `fixload-${(0, import_node_crypto.randomBytes)(6).toString("hex")}`;
  const login = { user: recipe.user, password: (0, import_chunk_62NQHEKG.newPassword)(host), database: import_chunk_H5NUHVVU.DATABASE_NAME };
  let isCreated = false;
  (0, import_chunk_62NQHEKG.ensureRemoval)({ kind: "container", name }, starting, () => isCreated || !signal?.aborted);
  try {
    const environment = recipe.environment(login.password, login.database);
    const address = await (0, import_chunk_4G3D7XD7.runContainer)({ name, image, port, environment, flags: recipe.flags });
    isCreated = true;
    const url = (0, import_chunk_ZABRTC2J.formatServerUrl)({ scheme: (0, import_chunk_HNK326GF.descriptorOf)(dialect).schemes[0], ...login, ...address });
    const waiting = { isRunning: () => (0, import_chunk_4G3D7XD7.isRunning)(name), timeoutSeconds, pause: 200, signal };
    const identity = await (0, import_chunk_3C4U7PKZ.waitUntil)(() => (0, import_chunk_HNK326GF.descriptorOf)(dialect).hosting.identify(url, (0, import_chunk_62NQHEKG.oneAttempt)(host)), waiting);
    return { url, description: `a container of ${image}`, started: { kind: "container", ...identity } };
  } catch (error) {
    const log = await (0, import_chunk_4G3D7XD7.containerLog)(name);
    await (0, import_chunk_4G3D7XD7.removeContainer)(name);
    const help = log === "" ? "Check the image's name and tag, and that it can be pulled." : `Its log ends:
${log}`;
    throw (0, import_chunk_BULAPFMI.cannotRun)( // node-do-not-add-exception-line
      `the container of ${image} did not start: ${(0, import_chunk_BULAPFMI.messageOf)(error).trim()}`,
      help.replaceAll(login.password, "***")
    );
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  startContainer
});
module.exports={__esModule:true,...module.exports};
