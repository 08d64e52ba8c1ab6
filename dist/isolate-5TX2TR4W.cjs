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
  isolate: () => isolate
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_MBUT4CW3 = require("./chunk-MBUT4CW3.cjs");
var import_chunk_VTBBTAIB = require("./chunk-VTBBTAIB.cjs");
var import_chunk_H7W4CBSP = require("./chunk-H7W4CBSP.cjs");
var import_chunk_CRVGALQX = require("./chunk-CRVGALQX.cjs");
var import_chunk_O7MKAKBZ = require("./chunk-O7MKAKBZ.cjs");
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
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_crypto2 = require("node:crypto");
var COPY = new RegExp(`^${import_chunk_H5NUHVVU.DATABASE_NAME}_[\\da-f]{12}_[\\da-f]{12}$`);
var TEMPLATE = new RegExp(`^${import_chunk_H5NUHVVU.DATABASE_NAME}_[\\da-f]{12}$`);
var PrivateCopy = class {
  name;
  #template;
  #copier;
  #work;
  constructor(copier, work) {
    const random = () => (0, import_node_crypto2.randomBytes)(6).toString("hex");
    this.#template = `${import_chunk_H5NUHVVU.DATABASE_NAME}_${work?.digest.slice(0, 12) ?? random()}`;
    this.name = `${this.#template}_${random()}`;
    this.#copier = copier;
    this.#work = work;
  }
  async make() {
    const copier = this.#copier;
    await copier.hold(this.name);
    await copier.exclusively(async () => {
      const remaining = await dropLeftovers(copier);
      if (this.#work === void 0) return;
      if (!remaining.includes(this.#template)) {
        await copier.copy(copier.source, this.#template);
        await this.#work.perform(this.#template);
      }
      await copier.copy(this.#template, this.name);
    });
    if (this.#work === void 0) await copier.copy(copier.source, this.name);
  }
  async remove() {
    await this.#copier.drop(this.name);
    if (this.#work !== void 0) await this.#copier.exclusively(() => dropLeftovers(this.#copier));
  }
};
async function dropLeftovers(copier) {
  const marked = await copier.listMarked();
  const live = marked.filter(({ name, isInUse }) => COPY.test(name) && isInUse);
  const remaining = [];
  for (const { name } of marked) {
    const isLeft = (COPY.test(name) || TEMPLATE.test(name)) && !live.some((copy) => copy.name.startsWith(name));
    if (isLeft) await copier.drop(name);
    else remaining.push(name);
  }
  return remaining;
}
async function isolate(named, settings, provisioning) {
  const { host, signal, onStop } = provisioning;
  const { dialect } = named;
  if (named.newFile !== void 0 && (0, import_chunk_VTBBTAIB.hasSchema)(settings)) {
    return (await Promise.resolve().then(() => __toESM(require("./start-VBTPTW4Y.cjs")))).startDatabase({ start: dialect }, settings, provisioning);
  }
  const url = (0, import_chunk_M3AGD4QW.certain)(named.url, "the URL of the database to copy");
  const { storage, hosting } = (0, import_chunk_HNK326GF.descriptorOf)(dialect);
  const folder = storage.kind === "file" ? folderOfCopies(host) : void 0;
  const copier = await hosting.openCopier(url, { ...(0, import_chunk_MBUT4CW3.copierOptions)(settings, host), folder });
  onStop(() => copier.close());
  const findings = [];
  const describe = async (name) => {
    const clientUrl = await (0, import_chunk_MBUT4CW3.clientUrlOfCopy)(copier.urlOf(name), named, settings, host);
    return { dialect, url: copier.urlOf(name), clientUrl, isStarted: true, findings };
  };
  const applySchemaTo = async (name) => {
    const { applySchema } = await Promise.resolve().then(() => __toESM(require("./apply-352JJMAP.cjs")));
    findings.push(...await applySchema({ ...await describe(name), isThrowaway: true }, settings, host, signal));
    if (findings.some(import_chunk_T6WQAFDH.isError)) throw new import_chunk_BULAPFMI.FixloadError(findings); // node-do-not-add-exception-line
  };
  const schema = (0, import_chunk_VTBBTAIB.hasSchema)(settings) ? await schemaToShare(dialect, url, settings, host) : void 0;
  const contents = await copier.digestIfSlow?.();
  const work = {
    digest: (0, import_node_crypto.createHash)("sha256").update(JSON.stringify([url, contents, schema])).digest("hex"),
    perform: schema === void 0 ? async () => {
    } : applySchemaTo
  };
  const copy = new PrivateCopy(copier, (schema ?? contents) === void 0 ? void 0 : work);
  onStop(() => copy.remove().finally(() => copier.close()));
  await copy.make();
  if ((0, import_chunk_VTBBTAIB.hasSchema)(settings) && schema === void 0) await applySchemaTo(copy.name);
  return describe(copy.name);
}
async function schemaToShare(dialect, url, settings, host) {
  const session = await (0, import_chunk_HNK326GF.descriptorOf)(dialect).openScript(url, (0, import_chunk_MBUT4CW3.copierOptions)(settings, host));
  await session.close();
  if (session.hadTables || session.hadTablesElsewhere?.([], true)) return void 0;
  const { findSchema } = await Promise.resolve().then(() => __toESM(require("./entries-BT52QWN4.cjs")));
  const { entries } = findSchema(settings, session.product, false, host.cwd);
  const texts = entries.map(({ location }) => (0, import_node_fs.existsSync)(location) ? (0, import_node_fs.readFileSync)(location, "latin1") : location);
  return [host.cwd, settings.schemaCommand, ...texts];
}
function folderOfCopies({ temporaryFolder }) {
  const user = process.getuid?.();
  const folder = (0, import_node_path.join)(temporaryFolder, user === void 0 ? "fixload-copies" : `fixload-copies-${user}`);
  (0, import_node_fs.mkdirSync)(folder, { recursive: true, mode: 448 });
  if (user === void 0 || (0, import_node_fs.statSync)(folder).uid === user) return folder;
  throw (0, import_chunk_BULAPFMI.cannotRun)(`${folder} belongs to another user`, "Remove it, or set TMPDIR to another folder."); // node-do-not-add-exception-line
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  isolate
});
module.exports={__esModule:true,...module.exports};
