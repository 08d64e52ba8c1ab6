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
  openSqliteCopier: () => openSqliteCopier
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_IJW45DGC = require("./chunk-IJW45DGC.cjs");
var import_chunk_PJ4TA3PI = require("./chunk-PJ4TA3PI.cjs");
var import_chunk_PWP3EM66 = require("./chunk-PWP3EM66.cjs");
var import_chunk_JD26I2L4 = require("./chunk-JD26I2L4.cjs");
var import_chunk_ZABRTC2J = require("./chunk-ZABRTC2J.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.cjs");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_promises = require("node:timers/promises");
var MARK = "-fixload";
var MARK_HEADING = "Fixload made this copy, and may replace it.";
var CLOCK_TICK_MILLISECONDS = 12;
var LOCK = "-lock";
var SUFFIXES = ["-wal", "-shm", "-journal", "", LOCK, MARK];
var SQLITE_BUSY = 5;
var PAUSE_MILLISECONDS = 10;
function openSqliteCopier(url, options) {
  return new SqliteCopier((0, import_chunk_PJ4TA3PI.sqliteFile)(url, options.cwd), options);
}
var SqliteCopier = class {
  source;
  #sourceFile;
  #folder;
  #extension;
  #options;
  #held = /* @__PURE__ */ new Map();
  constructor(file, options) {
    const { dir, name, ext } = (0, import_node_path.parse)(file);
    this.source = name;
    this.#sourceFile = file;
    this.#folder = options.folder ?? dir;
    this.#extension = options.folder === void 0 ? ext : ".sqlite3";
    this.#options = options;
  }
  urlOf(name) {
    return `sqlite:${this.#fileOf(name)}`;
  }
  async listMarked() {
    const ending = this.#extension + MARK;
    const names = (0, import_node_fs.readdirSync)(this.#folder).flatMap(
      (file) => file.endsWith(ending) ? file.slice(0, -ending.length) : []
    );
    const marked = [];
    for (const name of names.filter((candidate) => isMarked(this.#fileOf(candidate)))) {
      marked.push({ name, isInUse: await this.#isLocked(this.#fileOf(name) + LOCK) });
    }
    return marked;
  }
  async copy(from, name) {
    const file = this.#fileOf(name);
    await claim(file, name);
    let original;
    try {
      original = await (0, import_chunk_PJ4TA3PI.openSqlite)(this.urlOf(from), this.#options);
      original.exec(`PRAGMA busy_timeout = ${Math.ceil(this.#options.timeoutSeconds * 1e3)}`);
      original.prepare("VACUUM INTO ?").run(file);
      if (original.prepare("PRAGMA journal_mode").get()?.journal_mode === "wal") await this.#useWal(name);
    } catch (error) {
      await this.drop(name);
      throw error;
    } finally {
      original?.close();
    }
  }
  async drop(name) {
    const file = this.#fileOf(name);
    if (name === this.source || !isMarked(file)) return;
    this.#release(name);
    for (const suffix of SUFFIXES) (0, import_node_fs.rmSync)(file + suffix, { force: true, maxRetries: 3 });
  }
  async hold(name) {
    this.#held.set(name, await this.#lock(this.#fileOf(name) + LOCK));
  }
  async exclusively(work) {
    const lock = await this.#lock((0, import_node_path.join)(this.#folder, `fixload${LOCK}`));
    try {
      return await work();
    } finally {
      lock.close();
    }
  }
  async close() {
    for (const name of this.#held.keys()) this.#release(name);
  }
  #fileOf(name) {
    return name === this.source ? this.#sourceFile : (0, import_node_path.join)(this.#folder, name + this.#extension);
  }
  #release(name) {
    this.#held.get(name)?.close();
    if (this.#held.delete(name)) (0, import_node_fs.rmSync)(this.#fileOf(name) + LOCK, { force: true });
  }
  /** VACUUM INTO keeps every setting of a file but this one. */
  async #useWal(name) {
    const copy = await (0, import_chunk_PJ4TA3PI.openSqlite)(this.urlOf(name), this.#options);
    try {
      copy.exec("PRAGMA journal_mode = WAL");
    } finally {
      copy.close();
    }
  }
  async #isLocked(file) {
    if (!(0, import_node_fs.existsSync)(file)) return false;
    const lock = await this.#tryLock(file);
    lock?.close();
    return lock === void 0;
  }
  async #lock(file) {
    for (; ; ) {
      const lock = await this.#tryLock(file);
      if (lock !== void 0) return lock;
      await (0, import_promises.setTimeout)(PAUSE_MILLISECONDS);
    }
  }
  /** Node has no locks on files, but SQLite has, and the system gives them back when their process ends. */
  async #tryLock(file) {
    const lock = await (0, import_chunk_PJ4TA3PI.openSqlite)(`sqlite:${file}`, { ...this.#options, create: true });
    try {
      lock.exec("PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE");
      return lock;
    } catch (error) {
      lock.close();
      if (Reflect.get(Object(error), "errcode") === SQLITE_BUSY) return void 0;
      throw error;
    }
  }
};
async function claim(file, name) {
  try {
    (0, import_node_fs.writeFileSync)(file, "", { flag: "wx" });
  } catch (error) {
    throw (0, import_chunk_BULAPFMI.codeOf)(error) === "EEXIST" ? (0, import_chunk_IJW45DGC.nameIsTaken)(name) : error;
  }
  const before = identityOf(file);
  await (0, import_promises.setTimeout)(CLOCK_TICK_MILLISECONDS);
  (0, import_node_fs.utimesSync)(file, /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date());
  const lasting = identityOf(file).filter((line) => before.includes(line));
  (0, import_node_fs.writeFileSync)(file + MARK, [MARK_HEADING, ...lasting].join("\n"));
}
function isMarked(file) {
  try {
    const [heading, ...identity] = (0, import_node_fs.readFileSync)(file + MARK, "utf8").split("\n");
    return heading === MARK_HEADING && (!(0, import_node_fs.existsSync)(file) || identity.every((line) => identityOf(file).includes(line)));
  } catch (error) {
    if ((0, import_chunk_BULAPFMI.codeOf)(error) === "ENOENT") return false;
    throw error;
  }
}
function identityOf(file) {
  const { ino, birthtimeNs } = (0, import_node_fs.statSync)(file, { bigint: true });
  return [`Number: ${ino}`, `Created: ${birthtimeNs}`];
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  openSqliteCopier
});
module.exports={__esModule:true,...module.exports};
