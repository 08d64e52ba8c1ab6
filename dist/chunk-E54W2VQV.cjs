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
  chosenCodePage: () => chosenCodePage,
  decodeFixture: () => decodeFixture,
  openFile: () => openFile
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_WV3QSUBM = require("./chunk-WV3QSUBM.cjs");
var import_chunk_NDO5QF7Y = require("./chunk-NDO5QF7Y.cjs");
var import_chunk_3BZFWHXP = require("./chunk-3BZFWHXP.cjs");
var import_chunk_SY4BOU7B = require("./chunk-SY4BOU7B.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_node_fs = require("node:fs");
var HEAD_BYTES = 200;
var CODE_PAGE_EXAMPLES = "such as windows-1250, shift_jis, gbk, big5 or euc-kr";
async function chosenCodePage({ encoding, places }) {
  if (encoding === void 0) return void 0;
  const found = await (0, import_chunk_NDO5QF7Y.findCodePage)(encoding);
  if (found) return found;
  const help = `Name one ${CODE_PAGE_EXAMPLES}. UTF-8, UTF-16 and UTF-32 are recognised without it.`;
  throw new import_chunk_BULAPFMI.FixloadError([ // node-do-not-add-exception-line
    (0, import_chunk_T6WQAFDH.finding)("invalid-config", `encoding names ${encoding}, which is no code page`, places?.encoding, { help })
  ]);
}
async function decodeFixture(path, bytes, settings) {
  const name = (0, import_chunk_WV3QSUBM.formatOf)(path)?.declaredEncoding?.((0, import_chunk_NDO5QF7Y.bufferOf)(bytes).toString("latin1", 0, HEAD_BYTES));
  const declared = name === void 0 ? void 0 : await (0, import_chunk_NDO5QF7Y.findCodePage)(name);
  return (0, import_chunk_NDO5QF7Y.decodeFile)(bytes, { declared, chosen: await chosenCodePage(settings) });
}
async function openFile(file, { host, settings }, reader) {
  const sourceOf = (text) => new import_chunk_3BZFWHXP.Source(file.path, host.root, text);
  if (file.text !== void 0) return { file, source: sourceOf(file.text) };
  const empty = sourceOf("");
  const bytes = readBytes(empty, reader);
  if (!(bytes instanceof Uint8Array)) return { file, source: empty, failure: bytes };
  host.onFileRead?.(file.path, bytes);
  const decoded = await decodeFixture(file.path, bytes, settings);
  const source = sourceOf(decoded.text);
  return { file, source, failure: undecodable(decoded, source), warning: guessed(decoded, source) };
}
function readBytes({ path, top }, reader) {
  try {
    const { size } = (0, import_node_fs.statSync)(path);
    if (size <= import_chunk_SY4BOU7B.LIMITS.fileBytes) return reader.read(path, size);
    const message = `the file has ${(0, import_chunk_SY4BOU7B.megabytes)(size)}, and the limit is ${(0, import_chunk_SY4BOU7B.megabytes)(import_chunk_SY4BOU7B.LIMITS.fileBytes)}`;
    return (0, import_chunk_T6WQAFDH.finding)("limit-exceeded", message, top, { help: "Spread the set over a folder of smaller files." });
  } catch (thrown) {
    const help = "Check that it exists and that this user may read it.";
    return (0, import_chunk_T6WQAFDH.finding)("invalid-fixture", `the file cannot be read: ${(0, import_chunk_BULAPFMI.messageOf)(thrown)}`, top, { help });
  }
}
function undecodable({ text, encoding, toldBy }, source) {
  const offset = toldBy === "bytes" || encoding.name.startsWith("UTF-8 mixed") ? -1 : text.indexOf("\uFFFD");
  if (offset < 0) return void 0;
  const remedy = toldBy === "declaration" ? "correct its declaration" : "name its code page with `encoding`";
  return (0, import_chunk_T6WQAFDH.finding)("invalid-fixture", `this is no character of ${encoding.name}`, source.place(offset, offset + 1), {
    help: `Save the file as UTF-8, or ${remedy}.`
  });
}
function guessed({ encoding, toldBy }, source) {
  if (toldBy !== "guess") return void 0;
  return (0, import_chunk_T6WQAFDH.finding)("guessed-encoding", `the file is not valid UTF-8, and was read as ${encoding.name}`, source.top, {
    help: "Save it as UTF-8, or name its code page with `encoding`, so that nothing is guessed."
  });
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  chosenCodePage,
  decodeFixture,
  openFile
});
module.exports={__esModule:true,...module.exports};
