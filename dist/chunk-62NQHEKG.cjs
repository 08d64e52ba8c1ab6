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
  ensureRemoval: () => ensureRemoval,
  forgetPid: () => forgetPid,
  isRunning: () => isRunning,
  newPassword: () => newPassword,
  notePid: () => notePid,
  oneAttempt: () => oneAttempt,
  release: () => release,
  removeResource: () => removeResource,
  startDaemon: () => startDaemon
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_EGWDI4SH = require("./chunk-EGWDI4SH.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_node_fs = require("node:fs");
var import_promises = require("node:fs/promises");
var import_node_path = require("node:path");
var import_promises2 = require("node:timers/promises");
var import_node_crypto = require("node:crypto");
var import_promises3 = require("node:fs/promises");
var import_node_child_process = require("node:child_process");
var import_node_path2 = require("node:path");
var PID_FILE = "pid";
var LONGEST_STOP_MILLISECONDS = 1e4;
function notePid(folder, pid) {
  (0, import_node_fs.writeFileSync)((0, import_node_path.join)(folder, PID_FILE), String(pid));
}
function forgetPid(folder) {
  (0, import_node_fs.rmSync)((0, import_node_path.join)(folder, PID_FILE), { force: true });
}
async function removeServer(folder, stopSignal) {
  const file = (0, import_node_path.join)(folder, PID_FILE);
  const pid = (0, import_node_fs.existsSync)(file) ? Number((0, import_node_fs.readFileSync)(file, "utf8")) : 0;
  if (pid > 0) {
    if (process.platform === "win32") signalProcess(pid, "SIGKILL");
    else signalProcess(-pid, stopSignal);
    if (!await endsInTime(pid)) await killProcess(pid);
  }
  await (0, import_promises.rm)(folder, { recursive: true, force: true, maxRetries: 10 });
}
async function killProcess(pid) {
  signalProcess(pid, "SIGKILL");
  if (!await endsInTime(pid)) throw new Error(`the database's process ${pid} still runs after it was killed`);
}
async function endsInTime(pid) {
  const deadline = Date.now() + LONGEST_STOP_MILLISECONDS;
  while (isRunning(pid)) {
    if (Date.now() > deadline) return false;
    await (0, import_promises2.setTimeout)(5);
  }
  return true;
}
function signalProcess(pid, signal) {
  try {
    return process.kill(pid, signal);
  } catch (error) {
    if ((0, import_chunk_BULAPFMI.codeOf)(error) !== "ESRCH") throw error;
    return false;
  }
}
function isRunning(pid) {
  if (process.platform !== "linux") return signalProcess(pid, 0);
  try {
    const status = (0, import_node_fs.readFileSync)(`/proc/${pid}/status`, "utf8");
    return !(/^State:\s+Z/m.test(status) && /^Threads:\s+1$/m.test(status));
  } catch {
    return signalProcess(pid, 0);
  }
}
function startDaemon(script, env, args = []) {
  return (0, import_node_child_process.spawn)(process.execPath, [script, ...args], {
    cwd: (0, import_node_path2.dirname)(script),
    // The user's loaders and debugger are meant for their own code.
    env: { ...env, NODE_OPTIONS: void 0 },
    stdio: ["ignore", "ignore", "ignore", "ipc"],
    detached: true,
    windowsHide: true
  });
}
function release(daemon) {
  daemon.unref();
  daemon.channel?.unref();
}
function newPassword(host) {
  const password = (0, import_node_crypto.randomBytes)(16).toString("hex");
  host.onSecret?.(password);
  return password;
}
function oneAttempt(host) {
  return { env: {}, cwd: host.cwd, timeoutSeconds: 0 };
}
function ensureRemoval(resource, starting, isThere = () => true) {
  const { host, handOver, onStop } = starting;
  handOver?.(resource);
  const script = (0, import_chunk_EGWDI4SH.entryPath)("src/provision/reaper-daemon.ts");
  const reaper = handOver ? void 0 : startDaemon(script, host.env, [JSON.stringify(resource)]);
  if (reaper !== void 0) release(reaper);
  onStop(async () => {
    await removeResource(resource);
    if (isThere()) reaper?.kill("SIGKILL");
  });
}
async function removeResource(resource) {
  if (resource.kind === "folder") return (0, import_promises3.rm)(resource.path, { recursive: true, force: true, maxRetries: 3 });
  if (resource.kind === "container") return (await Promise.resolve().then(() => __toESM(require("./docker-C76BPAXL.cjs")))).removeContainer(resource.name);
  if (resource.kind === "server") return removeServer(resource.path, resource.stopSignal);
  return killProcess(resource.pid);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  ensureRemoval,
  forgetPid,
  isRunning,
  newPassword,
  notePid,
  oneAttempt,
  release,
  removeResource,
  startDaemon
});
module.exports={__esModule:true,...module.exports};
