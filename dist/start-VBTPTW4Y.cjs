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
  startDatabase: () => startDatabase
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_64ZHCAP7 = require("./chunk-64ZHCAP7.cjs");
var import_chunk_6SC4FKDB = require("./chunk-6SC4FKDB.cjs");
var import_chunk_3F2YYFUC = require("./chunk-3F2YYFUC.cjs");
var import_chunk_VULHAUD4 = require("./chunk-VULHAUD4.cjs");
var import_chunk_LCE52DQA = require("./chunk-LCE52DQA.cjs");
var import_chunk_T76FWPP5 = require("./chunk-T76FWPP5.cjs");
var import_chunk_H7W4CBSP = require("./chunk-H7W4CBSP.cjs");
var import_chunk_CRVGALQX = require("./chunk-CRVGALQX.cjs");
var import_chunk_PBM7D4AE = require("./chunk-PBM7D4AE.cjs");
var import_chunk_O7MKAKBZ = require("./chunk-O7MKAKBZ.cjs");
var import_chunk_E54W2VQV = require("./chunk-E54W2VQV.cjs");
var import_chunk_WV3QSUBM = require("./chunk-WV3QSUBM.cjs");
var import_chunk_HNK326GF = require("./chunk-HNK326GF.cjs");
var import_chunk_WXL26IY4 = require("./chunk-WXL26IY4.cjs");
var import_chunk_PJ4TA3PI = require("./chunk-PJ4TA3PI.cjs");
var import_chunk_YBCJIXWN = require("./chunk-YBCJIXWN.cjs");
var import_chunk_Y6KEPDHZ = require("./chunk-Y6KEPDHZ.cjs");
var import_chunk_PWP3EM66 = require("./chunk-PWP3EM66.cjs");
var import_chunk_Y7WMUTJL = require("./chunk-Y7WMUTJL.cjs");
var import_chunk_LF4M6TDD = require("./chunk-LF4M6TDD.cjs");
var import_chunk_NDO5QF7Y = require("./chunk-NDO5QF7Y.cjs");
var import_chunk_3BZFWHXP = require("./chunk-3BZFWHXP.cjs");
var import_chunk_JD26I2L4 = require("./chunk-JD26I2L4.cjs");
var import_chunk_SY4BOU7B = require("./chunk-SY4BOU7B.cjs");
var import_chunk_H5NUHVVU = require("./chunk-H5NUHVVU.cjs");
var import_chunk_LFNTNZHN = require("./chunk-LFNTNZHN.cjs");
var import_chunk_OS4HM3WS = require("./chunk-OS4HM3WS.cjs");
var import_chunk_3EYJ7WG5 = require("./chunk-3EYJ7WG5.cjs");
var import_chunk_ZABRTC2J = require("./chunk-ZABRTC2J.cjs");
var import_chunk_62NQHEKG = require("./chunk-62NQHEKG.cjs");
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
var import_node_fs2 = require("node:fs");
var import_node_os = require("node:os");
var import_node_path2 = require("node:path");
async function containerObstacle(env) {
  if (process.versions.node.localeCompare("22.22", "en", { numeric: true }) < 0) {
    return `containers need Node 22.22 or later, and this is Node ${process.versions.node}`;
  }
  return socketObstacle(env) ?? (await Promise.resolve().then(() => __toESM(require("./docker-C76BPAXL.cjs")))).engineObstacle();
}
function socketObstacle(env) {
  const candidates = socketsToTry(env);
  if (candidates === void 0) return void 0;
  const sockets = candidates.filter((socket) => (0, import_node_fs2.existsSync)(socket));
  if (sockets.some(mayOpen)) return void 0;
  if (sockets.length > 0) return `this user may not open Docker's socket ${sockets[0]}`;
  return env.DOCKER_HOST ? `there is no Docker engine at ${env.DOCKER_HOST}` : "no Docker engine was found";
}
function socketsToTry(env) {
  if (env.DOCKER_HOST) return /^unix:\/\/(.+)/.exec(env.DOCKER_HOST)?.slice(1);
  if (process.platform === "win32" || (0, import_node_fs2.existsSync)((0, import_node_path2.join)((0, import_node_os.homedir)(), ".testcontainers.properties"))) return void 0;
  const folders = [
    "/var/run",
    ...env.XDG_RUNTIME_DIR ? [env.XDG_RUNTIME_DIR] : [],
    (0, import_node_path2.join)((0, import_node_os.homedir)(), ".docker/run"),
    (0, import_node_path2.join)((0, import_node_os.homedir)(), ".docker/desktop"),
    `/run/user/${process.getuid?.()}`
  ];
  return folders.map((folder) => (0, import_node_path2.join)(folder, "docker.sock"));
}
function mayOpen(socket) {
  try {
    (0, import_node_fs2.accessSync)(socket, import_node_fs2.constants.R_OK | import_node_fs2.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
async function startEmbedded({ host, handOver, onStop }) {
  const request = { password: (0, import_chunk_62NQHEKG.newPassword)(host), outlives: handOver !== void 0 };
  const daemon = (0, import_chunk_62NQHEKG.startDaemon)(
    (0, import_chunk_M3AGD4QW.certain)((0, import_chunk_HNK326GF.descriptorOf)(import_chunk_H7W4CBSP.DEFAULT_DIALECT).hosting.embeddedDaemon, "the embedded server"),
    host.env
  );
  const ended = new Promise((resolve) => {
    daemon.on("error", (error) => resolve({ failure: error.message }));
    daemon.on("exit", (status, signal) => resolve({ failure: `its process ended with ${signal ?? status}` }));
  });
  onStop(async () => {
    daemon.ref();
    daemon.kill("SIGKILL");
    await ended;
  });
  if (daemon.pid !== void 0) {
    handOver?.({ kind: "process", pid: daemon.pid });
    daemon.send(request);
  }
  const answer = await Promise.race([ended, new Promise((resolve) => daemon.once("message", resolve))]);
  if ("failure" in answer) throw (0, import_chunk_BULAPFMI.cannotRun)(`the embedded database did not start: ${answer.failure}`); // node-do-not-add-exception-line
  (0, import_chunk_62NQHEKG.release)(daemon);
  const { url, identity } = answer;
  return { url, description: `the embedded ${identity.name}`, started: { kind: "embedded", ...identity } };
}
async function waysToStart(choice, settings, host) {
  const { start, image, askedBy } = choice;
  const dialect = (0, import_chunk_H7W4CBSP.dialectOfChoice)(choice);
  const { storage } = (0, import_chunk_HNK326GF.descriptorOf)(dialect);
  const embedded = { product: dialect, start: startEmbedded };
  if (storage.kind === "file") return [{ product: start, start: (starting) => startFile(dialect, storage, starting) }];
  if (start === import_chunk_H7W4CBSP.EMBEDDED) return [embedded];
  if (start.startsWith(import_chunk_H7W4CBSP.LOCAL)) {
    const local2 = await localWay(dialect, settings, host);
    if (local2 === void 0) throw notInstalled(start, dialect);
    return [local2];
  }
  const obstacle = await containerObstacle(host.env);
  if (obstacle === void 0) return [containerWay(choice, dialect, settings)];
  const canBeEmbedded = (0, import_chunk_HNK326GF.descriptorOf)(dialect).hosting.embeddedDaemon !== void 0 && image === void 0;
  const canBeLocal = canBeEmbedded || askedBy !== void 0 && settings.image === void 0;
  const local = canBeLocal ? await localWay(dialect, settings, host) : void 0;
  if (canBeEmbedded) return local === void 0 ? [embedded] : [local, embedded];
  if (local === void 0) throw noContainer(choice, dialect, obstacle);
  return [local];
}
function containerWay({ start, image = start }, dialect, settings) {
  const request = { dialect, image, timeoutSeconds: settings.connectTimeout };
  return {
    product: start,
    start: async (starting) => (await Promise.resolve().then(() => __toESM(require("./start-42HN6QQY.cjs")))).startContainer(request, starting)
  };
}
async function localWay(dialect, settings, host) {
  const installed = await (0, import_chunk_HNK326GF.descriptorOf)(dialect).hosting.findInstalled?.(host.env, host.cwd);
  if (installed === void 0) return void 0;
  const request = { dialect, installed, timeoutSeconds: settings.connectTimeout };
  return {
    product: installed.product,
    start: async (starting) => (await Promise.resolve().then(() => __toESM(require("./start-IQ74MPZV.cjs")))).startLocal(request, starting)
  };
}
async function startFile(dialect, storage, starting) {
  const { host, handOver, onStop } = starting;
  const path = (0, import_node_fs.mkdtempSync)((0, import_node_path.join)(host.temporaryFolder, "fixload-"));
  handOver?.({ kind: "folder", path });
  onStop(() => (0, import_chunk_62NQHEKG.removeResource)({ kind: "folder", path }));
  const url = storage.urlOf((0, import_node_path.join)(path, import_chunk_H5NUHVVU.DATABASE_NAME + storage.extension));
  (await storage.open(url, { ...(0, import_chunk_62NQHEKG.oneAttempt)(host), create: true })).close();
  const identity = await (0, import_chunk_HNK326GF.descriptorOf)(dialect).hosting.identify(url, (0, import_chunk_62NQHEKG.oneAttempt)(host));
  return { url, description: `a ${identity.name} database`, started: { kind: "file", ...identity } };
}
function notInstalled(start, dialect) {
  const { title } = (0, import_chunk_HNK326GF.descriptorOf)(dialect);
  return (0, import_chunk_BULAPFMI.cannotRun)(
    `cannot start ${start}: no ${title} server was found on this machine`,
    `${(0, import_chunk_HNK326GF.descriptorOf)(dialect).hosting.howToInstall} Or set database to ${dialect} where Docker runs, or to the URL of a server.`
  );
}
function noContainer({ start, image, askedBy }, dialect, obstacle) {
  const wanted = `${image ?? start}${askedBy === void 0 ? "" : `, which ${askedBy} asks for`}`;
  const { title } = (0, import_chunk_HNK326GF.descriptorOf)(dialect);
  const withNothingInstalled = (0, import_chunk_HNK326GF.descriptorOf)(dialect).hosting.embeddedDaemon ? `or to embedded, a ${title} that needs no Docker` : "or, with a db/schema.rb or a schema file for that engine, to embedded or sqlite, which need no Docker";
  const help = [
    "Run where Docker is, such as on ubuntu-latest. Colima, Rancher Desktop and Podman need DOCKER_HOST to name their",
    "socket, and the user must have the right to open it.",
    `Otherwise set database to the URL of a running server, to ${import_chunk_H7W4CBSP.LOCAL}${dialect} where one is installed,`,
    `${withNothingInstalled}.`
  ];
  return (0, import_chunk_BULAPFMI.cannotRun)(`cannot start ${wanted}: ${obstacle}`, help.join(" "));
}
async function startDatabase(choice, settings, provisioning) {
  const { host, signal } = provisioning;
  const dialect = (0, import_chunk_H7W4CBSP.dialectOfChoice)(choice);
  const [first, second] = await waysToStart(choice, settings, host);
  (0, import_chunk_64ZHCAP7.checkSchemaExists)(settings, first.product, host);
  const start = (way) => {
    signal?.throwIfAborted();
    host.onProgress?.({ phase: "starting" });
    return way.start(provisioning);
  };
  const withSchema = async (started2) => {
    const clientUrl = await (0, import_chunk_H7W4CBSP.clientUrlOf)(started2.url, dialect, settings, host);
    const database = { ...started2, dialect, clientUrl, isStarted: true };
    return { ...database, findings: await (0, import_chunk_64ZHCAP7.applySchema)({ ...database, isThrowaway: true }, settings, host, signal) };
  };
  if (second === void 0) return withSchema(await start(first));
  const fallBack = async () => {
    await provisioning.stop();
    return withSchema(await start(second));
  };
  const started = await start(first).catch(asFailure);
  if (started instanceof import_chunk_BULAPFMI.FixloadError) {
    return withNotice(await fallBack(), "the installed server failed", (0, import_chunk_M3AGD4QW.at)(started.findings, 0));
  }
  const installed = await withSchema(started);
  const refusal = installed.findings.find(import_chunk_T6WQAFDH.isError);
  if (refusal === void 0) return installed;
  const embedded = await fallBack();
  const secondRefusal = embedded.findings.find(import_chunk_T6WQAFDH.isError);
  const { name, version } = started.started;
  if (secondRefusal === void 0)
    return withNotice(embedded, `the installed ${name} ${version} refused the schema`, refusal);
  return isAfter(refusal, secondRefusal) ? { ...embedded, findings: installed.findings } : embedded;
}
function withNotice(database, cause, error) {
  const message = `${database.description} is used, because ${cause} (${error.message})`;
  const help = "To go straight to it, set database to embedded. It runs one transaction at a time.";
  const notice = { ...error, rule: "schema-adapted", severity: "notice", message, help };
  return { ...database, findings: [notice, ...database.findings] };
}
function asFailure(error) {
  if (!(error instanceof import_chunk_BULAPFMI.FixloadError)) throw error;
  return error;
}
function isAfter(one, other) {
  const position = ({ file, line }) => `${file}:${line}`;
  return position(one).localeCompare(position(other), "en", { numeric: true }) > 0;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  startDatabase
});
module.exports={__esModule:true,...module.exports};
