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
  Interruption: () => Interruption,
  statusOfSignal: () => statusOfSignal
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_ABUWII6Y = require("./chunk-ABUWII6Y.cjs");
var import_chunk_HNK326GF = require("./chunk-HNK326GF.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_node_os = require("node:os");
var import_promises = require("node:timers/promises");
var SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];
var ECHO_MILLISECONDS = 2e3;
var CANCEL_MILLISECONDS = 2e3;
function statusOfSignal(signal) {
  return 128 + import_node_os.constants.signals[signal];
}
var Interruption = class {
  #controller = new AbortController();
  signal = this.#controller.signal;
  /** The exit status, once a signal has ended the run. */
  status;
  /** While set, signals are the business of the user's command. */
  delegate;
  constructor() {
    this.#listen("on");
    process.on("uncaughtException", (error) => this.#controller.abort(error));
    process.once("beforeExit", () => this.#controller.abort(new Error("the run was left waiting for nothing")));
  }
  /**
   * Does a command's work on a database. After a signal the work has a moment to cancel its statement and roll back,
   * and is then abandoned.
   */
  async supervise(database, work) {
    this.signal.throwIfAborted();
    const mustBeKillable = (0, import_chunk_HNK326GF.descriptorOf)(database.dialect).storage.kind === "file" && !database.isStarted;
    if (mustBeKillable) this.#listen("off");
    const working = work();
    try {
      return await (0, import_chunk_ABUWII6Y.untilAborted)(working, this.signal).catch((thrown) => {
        if (!this.signal.aborted) throw thrown;
        return Promise.race([working, (0, import_promises.setTimeout)(CANCEL_MILLISECONDS).then(() => Promise.reject(thrown))]);
      });
    } finally {
      if (mustBeKillable) this.#listen("on");
    }
  }
  #listen(how) {
    for (const signal of SIGNALS) process[how](signal, this.#onSignal);
  }
  #onSignal = (signal) => {
    if (this.delegate !== void 0) {
      this.delegate(signal);
    } else if (this.status === void 0) {
      this.status = statusOfSignal(signal);
      this.#controller.abort((0, import_chunk_BULAPFMI.cannotRun)(`interrupted by ${signal}`));
      void (0, import_promises.setTimeout)(ECHO_MILLISECONDS, void 0, { ref: false }).then(() => this.#listen("off"));
    }
  };
};
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  Interruption,
  statusOfSignal
});
module.exports={__esModule:true,...module.exports};
