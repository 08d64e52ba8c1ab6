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
  freePort: () => freePort,
  startLocal: () => startLocal
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_3C4U7PKZ = require("./chunk-3C4U7PKZ.cjs");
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
var import_node_events = require("node:events");
var import_node_fs = require("node:fs");
var import_node_net = require("node:net");
var import_node_child_process = require("node:child_process");
var import_node_events2 = require("node:events");
var import_node_fs2 = require("node:fs");
var import_node_path = require("node:path");
var NOBODY = { uid: 65534, gid: 65534 };
var KEPT_VARIABLES = /^(PATH|PATHEXT|COMSPEC|SYSTEMROOT|WINDIR|TEMP|TMP|(DY)?LD_LIBRARY_PATH)$/i;
var LocalSite = class {
  folder;
  programs;
  login;
  /** Has the output of the latest program. */
  logFile;
  /** Holds `folder` and the note of the process to end, which the server's user must not be able to change. */
  #outer;
  #user;
  #env;
  #signal;
  constructor(installed, login, starting) {
    const { temporaryFolder, env } = starting.host;
    this.#user = installed.refusesRoot && process.getuid?.() === 0 ? NOBODY : void 0;
    const isUsable = !installed.isConfined && (this.#user === void 0 || isOpenToAll(temporaryFolder));
    this.#outer = (0, import_node_fs2.mkdtempSync)((0, import_node_path.join)(isUsable ? temporaryFolder : "/tmp", "fixload-"));
    (0, import_chunk_62NQHEKG.ensureRemoval)({ kind: "server", path: this.#outer, stopSignal: installed.stopSignal }, starting);
    this.folder = (0, import_node_path.join)(this.#outer, "server");
    this.logFile = (0, import_node_path.join)(this.#outer, "log");
    this.login = login;
    this.#env = Object.fromEntries(Object.entries(env).filter(([name]) => KEPT_VARIABLES.test(name)));
    this.#signal = starting.signal;
    (0, import_node_fs2.mkdirSync)(this.folder, { mode: 448 });
    this.programs = installed.programs;
    if (this.#user === void 0) return;
    (0, import_node_fs2.chmodSync)(this.#outer, 457);
    (0, import_node_fs2.chownSync)(this.folder, NOBODY.uid, NOBODY.gid);
    if (!isOpenToAll(installed.programs)) this.programs = copyInstallation(installed.programs, this.#outer);
  }
  write = (name, text) => {
    const path = (0, import_node_path.join)(this.folder, name);
    (0, import_node_fs2.writeFileSync)(path, text, { mode: 384 });
    if (this.#user !== void 0) (0, import_node_fs2.chownSync)(path, this.#user.uid, this.#user.gid);
    return path;
  };
  run = async (program) => {
    const status = await (await this.launch(program)).ended;
    if (status !== 0) throw new Error(`${(0, import_node_path.basename)(program.file)} failed`);
  };
  /** The program holds no pipe that a workflow's runner would wait for, and is out of reach of Ctrl-C. */
  async launch({ file, args }) {
    this.#signal?.throwIfAborted();
    const log = (0, import_node_fs2.openSync)(this.logFile, "w");
    const options = { cwd: this.folder, env: this.#env, detached: true, windowsHide: true, ...this.#user };
    const child = (0, import_node_child_process.spawn)(file, args, { ...options, stdio: ["ignore", log, log] });
    (0, import_node_fs2.closeSync)(log);
    if (child.pid !== void 0) this.note(child.pid);
    await (0, import_node_events2.once)(child, "spawn");
    const ended = (0, import_node_events2.once)(child, "exit").then(([status]) => {
      (0, import_chunk_62NQHEKG.forgetPid)(this.#outer);
      return status;
    });
    return { pid: (0, import_chunk_M3AGD4QW.certain)(child.pid, "the id of a started program"), ended, release: () => child.unref() };
  }
  note(pid) {
    (0, import_chunk_62NQHEKG.notePid)(this.#outer, pid);
  }
};
function isOpenToAll(folder) {
  const real = (0, import_node_fs2.realpathSync)(folder);
  return ((0, import_node_fs2.statSync)(real).mode & 1) !== 0 && ((0, import_node_path.dirname)(real) === real || isOpenToAll((0, import_node_path.dirname)(real)));
}
function copyInstallation(programs, into) {
  const copy = (0, import_node_path.join)(into, "installation");
  (0, import_node_fs2.cpSync)((0, import_node_path.dirname)(programs), copy, { recursive: true, verbatimSymlinks: true });
  for (const name of ["", ...(0, import_node_fs2.readdirSync)(copy, { recursive: true, encoding: "utf8" })]) {
    if (!(0, import_node_fs2.lstatSync)((0, import_node_path.join)(copy, name)).isSymbolicLink()) (0, import_node_fs2.chmodSync)((0, import_node_path.join)(copy, name), 493);
  }
  return (0, import_node_path.join)(copy, (0, import_node_path.basename)(programs));
}
var LOG_LINES = 20;
var PORT_ATTEMPTS = 3;
async function startLocal(request, starting) {
  const { dialect, installed } = request;
  const { host, signal } = starting;
  const login = { user: (0, import_chunk_3C4U7PKZ.serverStorageOf)(dialect).image.user, password: (0, import_chunk_62NQHEKG.newPassword)(host), database: import_chunk_H5NUHVVU.DATABASE_NAME };
  const site = new LocalSite(installed, login, starting);
  try {
    await installed.initialise(site);
    const url = await serveOnFreePort(request, site, starting);
    const identity = await (0, import_chunk_HNK326GF.descriptorOf)(dialect).hosting.identify(url, (0, import_chunk_62NQHEKG.oneAttempt)(host));
    return { url, description: `a local ${identity.name}`, started: { kind: "local", ...identity } };
  } catch (error) {
    signal?.throwIfAborted();
    const log = (0, import_node_fs.existsSync)(site.logFile) ? (0, import_node_fs.readFileSync)(site.logFile, "utf8").trim() : "";
    const ending = log.split("\n").slice(-LOG_LINES).join("\n").replaceAll(login.password, "***");
    throw (0, import_chunk_BULAPFMI.cannotRun)( // node-do-not-add-exception-line
      `the ${(0, import_chunk_HNK326GF.descriptorOf)(dialect).title} in ${installed.programs} did not start: ${(0, import_chunk_BULAPFMI.messageOf)(error)}`,
      ending === "" ? void 0 : `Its output ends:
${ending}`
    );
  }
}
async function serveOnFreePort(request, site, starting) {
  for (let attempt = 1; ; attempt++) {
    const port = await freePort();
    try {
      return await serve(request, site, port, starting);
    } catch (error) {
      const wasTaken = /already in use|only one usage/i.test((0, import_node_fs.readFileSync)(site.logFile, "utf8"));
      if (!wasTaken || attempt === PORT_ATTEMPTS) throw error;
    }
  }
}
async function serve(request, site, port, starting) {
  const { dialect, installed, timeoutSeconds } = request;
  const program = installed.serve(site, port);
  const launched = await site.launch(program);
  let { pid } = launched;
  if (program.pidFile !== void 0) {
    if (await launched.ended !== 0) throw new Error("it could not be launched");
    pid = Number.parseInt((0, import_node_fs.readFileSync)(program.pidFile, "utf8"), 10);
    site.note(pid);
  }
  launched.release();
  const [scheme] = (0, import_chunk_HNK326GF.descriptorOf)(dialect).schemes;
  const url = (0, import_chunk_ZABRTC2J.formatServerUrl)({ scheme, ...site.login, host: "127.0.0.1", port: String(port) });
  const waiting = { isRunning: async () => (0, import_chunk_62NQHEKG.isRunning)(pid), timeoutSeconds, pause: 20, signal: starting.signal };
  await (0, import_chunk_3C4U7PKZ.waitUntil)(() => installed.finish(url, (0, import_chunk_62NQHEKG.oneAttempt)(starting.host)), waiting);
  return url;
}
async function freePort() {
  const probe = (0, import_node_net.createServer)().listen(0, "127.0.0.1");
  await (0, import_node_events.once)(probe, "listening");
  const { port } = probe.address();
  await (0, import_node_events.once)(probe.close(), "close");
  return port;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  freePort,
  startLocal
});
module.exports={__esModule:true,...module.exports};
