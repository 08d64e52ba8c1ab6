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
  asWritten: () => asWritten,
  findDatabase: () => findDatabase,
  render: () => render,
  selectDatabase: () => selectDatabase
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_Q5E2N5NW = require("./chunk-Q5E2N5NW.cjs");
var import_chunk_NDO5QF7Y = require("./chunk-NDO5QF7Y.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_WBTGDMXM = require("./chunk-WBTGDMXM.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
function isTemplate(text) {
  return text.includes("<%");
}
async function render(source, settings, host) {
  if (!isTemplate(source.text)) return asWritten(source.text);
  const { renderTemplates } = await Promise.resolve().then(() => __toESM(require("./render-SB7P2JSH.cjs")));
  const rendering = (0, import_chunk_M3AGD4QW.at)(await renderTemplates([source], settings, host), 0);
  if ("failure" in rendering) throw withoutExcerpt(rendering.failure);
  if (rendering.isIncomplete) throw withoutExcerpt((0, import_chunk_M3AGD4QW.certain)(rendering.findings?.[0], "the finding about a template"));
  return rendering;
}
function asWritten(text) {
  return { text, sourceOffset: (offset) => offset };
}
var TUNING = /pool|connections|timeout|frequency/;
function selectDatabase(source, rendered, selector) {
  const config = findDatabase(source, rendered, selector);
  const [key] = Object.entries(config.values).find(([name, text]) => (0, import_chunk_Q5E2N5NW.holdsStandIn)(text) && !TUNING.test(name)) ?? [];
  if (key === void 0) return config;
  const help = "Give the database's URL as `database`, or set `ruby` to the application's own, such as `bin/rails runner`.";
  throw config.fault(`only the application can compute the ${key} of this database`, help);
}
function findDatabase(source, rendered, selector) {
  const faultAt = (offset, message, help) => withoutExcerpt((0, import_chunk_T6WQAFDH.finding)("invalid-config", message, source.place(rendered.sourceOffset(offset)), { help }));
  const child = (parent, name2, what) => {
    const entries = parent?.kind === "mapping" ? parent.entries : [];
    const found = entries.find(({ key }) => key.text === name2);
    if (found !== void 0) return found.value;
    const names = entries.map(({ key }) => key.text).join(", ") || "none";
    const help = `It has: ${names}. Choose one as FILE#environment or FILE#environment.database.`;
    throw faultAt(parent?.start ?? 0, `${source.name} has no ${what} "${name2}"`, help);
  };
  let root;
  try {
    root = (0, import_chunk_NDO5QF7Y.parseYaml)(rendered.text);
  } catch (error) {
    throw error instanceof import_chunk_WBTGDMXM.ReadError ? faultAt(error.offset, error.message, error.help) : error;
  }
  const [environment = "", name] = selector.split(".");
  let node = child(root, environment, "environment");
  if (isSeveral(node)) node = child(node, name ?? mainDatabase(node), "database");
  else if (name !== void 0 && name !== "primary")
    throw faultAt(node.start, `the environment ${environment} has only one database`);
  return {
    values: node.kind === "scalar" ? { url: node.text } : scalarsOf(node),
    fault: (message, help) => faultAt(node.start, message, help)
  };
}
function isSeveral(node) {
  return node.kind === "mapping" && node.entries.length > 0 && node.entries.every(({ value }) => value.kind === "mapping");
}
function mainDatabase({ entries }) {
  const names = entries.filter(({ value }) => scalarsOf(value).replica !== "true").map(({ key }) => key.text);
  return names.includes("primary") ? "primary" : names[0] ?? "primary";
}
function scalarsOf(node) {
  const entries = node.kind === "mapping" ? node.entries : [];
  return Object.fromEntries(
    entries.flatMap(({ key, value }) => value.kind === "scalar" && !(0, import_chunk_NDO5QF7Y.isNull)(value) ? [[key.text, value.text]] : [])
  );
}
function withoutExcerpt({ excerpt: _excerpt, related: _related, ...rest }) {
  return new import_chunk_BULAPFMI.FixloadError([{ ...rest, severity: "error" }]); // node-do-not-add-exception-line
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  asWritten,
  findDatabase,
  render,
  selectDatabase
});
module.exports={__esModule:true,...module.exports};
