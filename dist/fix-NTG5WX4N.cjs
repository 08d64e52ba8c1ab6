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
  fix: () => fix,
  previewFix: () => previewFix
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_JXRRXEHN = require("./chunk-JXRRXEHN.cjs");
var import_chunk_YG3SCVMH = require("./chunk-YG3SCVMH.cjs");
var import_chunk_E54W2VQV = require("./chunk-E54W2VQV.cjs");
var import_chunk_WV3QSUBM = require("./chunk-WV3QSUBM.cjs");
var import_chunk_YBCJIXWN = require("./chunk-YBCJIXWN.cjs");
var import_chunk_Y7WMUTJL = require("./chunk-Y7WMUTJL.cjs");
var import_chunk_NDO5QF7Y = require("./chunk-NDO5QF7Y.cjs");
var import_chunk_3BZFWHXP = require("./chunk-3BZFWHXP.cjs");
var import_chunk_JD26I2L4 = require("./chunk-JD26I2L4.cjs");
var import_chunk_SY4BOU7B = require("./chunk-SY4BOU7B.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_6XJEUCYD = require("./chunk-6XJEUCYD.cjs");
var import_chunk_3BZ6DMHH = require("./chunk-3BZ6DMHH.cjs");
var import_chunk_WBTGDMXM = require("./chunk-WBTGDMXM.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.cjs");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var CONTEXT_LINES = 3;
function unifiedDiff(file, before, after) {
  const oldLines = before.split(/(?<=\n)/);
  const newLines = after.split(/(?<=\n)/);
  const hunks = [];
  for (const [index, line] of oldLines.entries()) {
    if (line === newLines[index]) continue;
    const [start, end] = [Math.max(0, index - CONTEXT_LINES), Math.min(oldLines.length, index + CONTEXT_LINES + 1)];
    const last = hunks.at(-1);
    if (last && start <= last.end) last.end = end;
    else hunks.push({ start, end });
  }
  const body = hunks.map(({ start, end }) => {
    const range = `${start + 1},${end - start}`;
    const lines = oldLines.slice(start, end).map((line, offset) => {
      const edited = (0, import_chunk_M3AGD4QW.at)(newLines, start + offset);
      return line === edited ? marked(" ", line) : marked("-", line) + marked("+", edited);
    });
    return `@@ -${range} +${range} @@
${lines.join("")}`;
  });
  return body.length === 0 ? "" : `--- ${pathOf(`a/${file}`)}
+++ ${pathOf(`b/${file}`)}
${body.join("")}`;
}
function marked(mark, line) {
  return line.endsWith("\n") ? mark + line : `${mark}${line}
\\ No newline at end of file
`;
}
function pathOf(path) {
  return /["\\\t\r\n]/.test(path) ? JSON.stringify(path) : path;
}
function replaceRanges(bytes, { encoding, marks }, replacements) {
  let rest = (0, import_chunk_NDO5QF7Y.bufferOf)(bytes);
  const whole = encoding.decode(rest);
  let offset = 0;
  const takeUpTo = (end) => {
    if (end < offset || end > whole.length) throw new RangeError("internal error: ranges overlap or pass the end");
    const text = whole.slice(offset, end);
    const taken = rest.subarray(0, encoding.measure?.(text, rest) ?? encoding.encode(text).length);
    [offset, rest] = [end, rest.subarray(taken.length)];
    return { text, bytes: taken };
  };
  const parts = replacements.toSorted((one, other) => one.start - other.start).flatMap(({ start, end, text }) => {
    const kept = takeUpTo(marks + start);
    takeUpTo(marks + end);
    return [kept, { text, bytes: encoding.encode(text) }];
  });
  const result = Buffer.concat([...parts.map((part) => part.bytes), rest]);
  const expected = parts.map((part) => part.text).join("") + whole.slice(offset);
  return encoding.decode(result) === expected ? result : void 0;
}
async function editFiles(all, bytesRead, settings, { root }) {
  const editing = { files: [], refusals: [] };
  for (const [name, ofFile] of (0, import_chunk_YBCJIXWN.groupBy)(all, ({ file }) => file)) {
    const path = (0, import_node_path.resolve)(root, name);
    const oldBytes = bytesRead.get(path);
    const edits = withoutConflicts(ofFile);
    if (oldBytes === void 0 || edits.length === 0) continue;
    const decoded = await (0, import_chunk_E54W2VQV.decodeFixture)(path, oldBytes, settings);
    const source = new import_chunk_3BZFWHXP.Source(path, root, decoded.text);
    const ranges = edits.map(({ line, column, before, after }) => {
      const start = source.offsetOf(line, column);
      if (!source.text.startsWith(before, start)) throw new Error(`an edit of ${name}:${line} does not match the file`);
      return { start, end: start + before.length, text: after };
    });
    const newBytes = replaceRanges(oldBytes, decoded, ranges);
    if (newBytes === void 0) {
      editing.refusals.push(notEdited(name, "its encoding cannot hold the new text", "Save it as UTF-8."));
    } else {
      const pieces = ranges.map(({ end, text }, index) => text + source.text.slice(end, ranges[index + 1]?.start));
      const newText = source.text.slice(0, ranges[0]?.start) + pieces.join("");
      editing.files.push({ path, name, edits, oldText: source.text, newText, oldBytes, newBytes });
    }
  }
  return editing;
}
function saveEditedFile({ path, name, oldBytes, newBytes }) {
  try {
    const wasReplaced = (0, import_chunk_JXRRXEHN.replaceFile)(path, newBytes, () => (0, import_node_fs.readFileSync)(path).equals(oldBytes));
    return wasReplaced ? void 0 : notEdited(name, "it changed while it was being checked", "Run fixload fix again.");
  } catch (thrown) {
    return notEdited(name, (0, import_chunk_BULAPFMI.messageOf)(thrown), "Check that this user may write the file and its folder.");
  }
}
function withoutConflicts(edits) {
  return [...(0, import_chunk_YBCJIXWN.groupBy)(edits, ({ line }) => line)].sort(([one], [other]) => one - other).flatMap(([, ofLine]) => {
    const distinct = [
      ...new Map(ofLine.map((edit) => [`${edit.column} ${edit.endColumn} ${edit.after}`, edit])).values()
    ];
    const overlaps = (edit) => distinct.some((other) => other !== edit && other.column < edit.endColumn && edit.column < other.endColumn);
    return distinct.filter((edit) => !overlaps(edit)).sort((one, other) => one.column - other.column);
  });
}
function notEdited(name, reason, help) {
  return (0, import_chunk_T6WQAFDH.finding)("cannot-run", `${name} was not edited: ${reason}`, void 0, { help });
}
var MOST_ROUNDS = 10;
async function fix(check, settings, host) {
  const made = [];
  for (let round = 0; ; round++) {
    const { report, files, refusals } = await checkAndEdit(check, settings, host);
    if (files.length === 0 || round === MOST_ROUNDS) return withRefusals({ ...report, edits: made }, refusals);
    for (const file of files) {
      host.signal?.throwIfAborted();
      const refusal = saveEditedFile(file);
      if (refusal) refusals.push(refusal);
      else for (const edit of file.edits) made.push(edit);
    }
    if (refusals.length > 0) return withRefusals({ ...await check(host), edits: made }, refusals);
  }
}
async function previewFix(check, settings, host) {
  const { report, files, refusals } = await checkAndEdit(check, settings, host);
  const patch = files.map(({ name, oldText, newText }) => unifiedDiff(name, oldText, newText)).join("");
  return withRefusals({ ...report, patch }, refusals);
}
async function checkAndEdit(check, settings, host) {
  const bytesRead = /* @__PURE__ */ new Map();
  const onFileRead = (path, bytes) => {
    bytesRead.set(path, Buffer.from(bytes));
    host.onFileRead?.(path, bytes);
  };
  const report = await check({ ...host, onFileRead });
  const edits = report.findings.flatMap((found) => found.edits ?? []);
  return { report, ...await editFiles(edits, bytesRead, settings, host) };
}
function withRefusals(report, refusals) {
  return refusals.length === 0 ? report : { ...report, ok: false, findings: [...refusals, ...report.findings].sort(import_chunk_YG3SCVMH.byPlace) };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  fix,
  previewFix
});
module.exports={__esModule:true,...module.exports};
