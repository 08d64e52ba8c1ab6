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
  Secrets: () => Secrets,
  chooseAnnotations: () => chooseAnnotations,
  copiesOf: () => copiesOf,
  defused: () => defused,
  duration: () => duration,
  encodePath: () => encodePath,
  failureReport: () => failureReport,
  filesAtCommit: () => filesAtCommit,
  isWebPage: () => isWebPage,
  joinUrls: () => joinUrls,
  limitYoungGeneration: () => limitYoungGeneration,
  perform: () => perform,
  printableLines: () => printableLines,
  renderJson: () => renderJson,
  renderMermaid: () => renderMermaid,
  renderSummary: () => renderSummary,
  renderText: () => renderText,
  rowCount: () => rowCount,
  ruleLink: () => ruleLink,
  withoutCommands: () => withoutCommands,
  workflowCommand: () => workflowCommand
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_JXRRXEHN = require("./chunk-JXRRXEHN.cjs");
var import_chunk_CNON7MKE = require("./chunk-CNON7MKE.cjs");
var import_chunk_YGYUB52D = require("./chunk-YGYUB52D.cjs");
var import_chunk_35BWRDSC = require("./chunk-35BWRDSC.cjs");
var import_chunk_WRGAMPFY = require("./chunk-WRGAMPFY.cjs");
var import_chunk_YG3SCVMH = require("./chunk-YG3SCVMH.cjs");
var import_chunk_O5NIEOPV = require("./chunk-O5NIEOPV.cjs");
var import_chunk_YBCJIXWN = require("./chunk-YBCJIXWN.cjs");
var import_chunk_SY4BOU7B = require("./chunk-SY4BOU7B.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
var import_node_v8 = require("node:v8");
var import_node_fs3 = require("node:fs");
var import_node_path3 = require("node:path");
var STOPPING_RULES = [
  "schema-error",
  "unsafe-database",
  "missing-privilege",
  "rows-outside-fixtures"
];
function entriesFor(findings) {
  return findings.flatMap(import_chunk_YG3SCVMH.separateRepeats).flatMap((found) => entryFor(found) ?? []);
}
function compareWithBaseline(findings, entries, mayBeKnown) {
  const unused = /* @__PURE__ */ new Map();
  for (const entry of entries) {
    const twins = unused.get(lineOf(entry));
    if (twins) twins.push(entry);
    else unused.set(lineOf(entry), [entry]);
  }
  const all = findings.flatMap(import_chunk_YG3SCVMH.separateRepeats);
  const fresh = all.filter((found) => {
    const entry = mayBeKnown(found) ? entryFor(found) : void 0;
    return entry === void 0 || unused.get(lineOf(entry))?.pop() === void 0;
  });
  return { fresh: (0, import_chunk_YG3SCVMH.mergeRepeats)(fresh), knownCount: all.length - fresh.length, unmatched: [...unused.values()].flat() };
}
function lineOf({ file, table, row, column, rule }) {
  return JSON.stringify({ file, table, row, column, rule });
}
function entryFor(found) {
  const { file, table, row, field: column, rule } = found;
  const stoppedCheck = (0, import_chunk_T6WQAFDH.preventedRun)(found) || (0, import_chunk_T6WQAFDH.isError)(found) && STOPPING_RULES.includes(rule);
  return file === void 0 || stoppedCheck ? void 0 : { file, table, row, column, rule };
}
var DEFAULT_NAME = "fixload-baseline.json";
var VERSION = 1;
function readBaselineFile(settings, host, mayBeNew) {
  const path = (0, import_node_path2.resolve)(host.cwd, settings.baseline ?? DEFAULT_NAME);
  const name = (0, import_node_path2.relative)(host.cwd, path).replaceAll(import_node_path2.sep, "/");
  const unusable = (problem, help) => new import_chunk_BULAPFMI.FixloadError([ // node-do-not-add-exception-line
    (0, import_chunk_T6WQAFDH.finding)("invalid-config", `the baseline ${name} ${problem}`, settings.places?.baseline, { help })
  ]);
  if (!(0, import_node_fs2.existsSync)(path)) {
    if (mayBeNew || settings.baseline === void 0) return { path, name, entries: [] };
    throw unusable("does not exist", "Write it with fixload check --write-baseline.");
  }
  try {
    return { path, name, entries: entriesIn((0, import_node_fs2.readFileSync)(path, "utf8")) };
  } catch (thrown) {
    const help = "Mend it, or delete it and run fixload check --write-baseline.";
    throw unusable(`cannot be read: ${(0, import_chunk_BULAPFMI.messageOf)(thrown)}`, help);
  }
}
function writeBaselineFile({ path, name, entries }) {
  const lines = entries.map((entry) => `
    ${lineOf(entry)}`).sort();
  try {
    (0, import_chunk_JXRRXEHN.replaceFile)(path, `{
  "version": ${VERSION},
  "findings": [${lines.join(",")}
  ]
}
`);
  } catch (thrown) {
    throw (0, import_chunk_BULAPFMI.cannotRun)( // node-do-not-add-exception-line
      `the baseline ${name} cannot be written: ${(0, import_chunk_BULAPFMI.messageOf)(thrown)}`,
      "Give baseline a path that this user may write, in a folder that exists."
    );
  }
}
function entriesIn(text) {
  if (/^(<{7}|>{7}) /m.test(text)) throw new Error("it has the marks of a merge conflict");
  const document = JSON.parse(text.replace(/^\ufeff/, "").replace(/,(?=\s*\]\s*\}\s*$)/, ""));
  const { version, findings } = Object(document);
  if (version !== VERSION)
    throw new Error(`its version is ${JSON.stringify(version)}, and this release reads ${VERSION}`);
  if (!Array.isArray(findings)) throw new Error('it has no list named "findings"');
  const wrong = findings.findIndex((entry) => !isEntry(entry));
  if (wrong >= 0) throw new Error(`entry ${wrong + 1} needs a file and a rule, and text for its other keys`);
  return findings;
}
function isEntry(value) {
  const { file, rule, table = "", row = "", column = "" } = Object(value);
  return [file, rule, table, row, column].every((part) => typeof part === "string");
}
async function withoutKnownWarnings(settings, host, work) {
  const { entries } = readBaselineFile(settings, host, false);
  const report = await work(host);
  const { fresh, knownCount } = compareWithBaseline(report.findings, entries, (found) => !(0, import_chunk_T6WQAFDH.isError)(found));
  return knownCount === 0 ? report : { ...report, findings: fresh, known: knownCount };
}
async function withBaseline(settings, host, writes, check2) {
  let baseline = readBaselineFile(settings, host, writes);
  if (baseline.entries.length === 0 && !writes) return check2(host);
  const pathsRead = /* @__PURE__ */ new Set();
  const report = await check2({ ...host, onFileRead: (path) => pathsRead.add(path) });
  const wasChecked = entryCoverage(report, pathsRead, settings, host);
  const isComplete = report.findings.filter(import_chunk_T6WQAFDH.isError).every((found) => entriesFor([found]).length > 0);
  if (writes && isComplete) {
    const { unmatched: unmatched2 } = compareWithBaseline(report.findings, baseline.entries, () => true);
    baseline = {
      ...baseline,
      entries: [...unmatched2.filter((entry) => !wasChecked(entry)), ...entriesFor(report.findings)]
    };
    writeBaselineFile(baseline);
  }
  const { fresh, knownCount, unmatched } = compareWithBaseline(report.findings, baseline.entries, () => true);
  const staleCount = isComplete ? unmatched.filter(wasChecked).length : 0;
  const notices = new import_chunk_YG3SCVMH.Collector(settings.rules, staleCount > 0 ? [staleBaseline(baseline, staleCount)] : []).all();
  const findings = [...notices, ...fresh];
  return { ...report, ok: !findings.some(import_chunk_T6WQAFDH.isError), findings, known: knownCount };
}
function entryCoverage(report, pathsRead, { only, exclude }, { root }) {
  const tables = new Set(report.tables.map(({ name }) => name));
  const isNarrowed = only.length + exclude.length > 0;
  return ({ file, table, rule }) => {
    const path = (0, import_node_path.resolve)(root, file);
    if (pathsRead.has(path)) return !isNarrowed || tables.has(table);
    return rule.startsWith("schema-") || !(0, import_node_fs.existsSync)(path);
  };
}
function staleBaseline({ name }, count) {
  const message = `${count} ${count === 1 ? "finding" : "findings"} in ${name} no longer ${count === 1 ? "occurs" : "occur"}`;
  return (0, import_chunk_T6WQAFDH.finding)("stale-baseline", message, void 0, {
    help: "Run fixload check --write-baseline, so that a mended mistake cannot come back unnoticed."
  });
}
function check(session, prepared) {
  return (0, import_chunk_CNON7MKE.transact)(session, "check", prepared.findings, async (transaction) => {
    const scope = await (0, import_chunk_CNON7MKE.findScope)(transaction, prepared);
    const isAllowed = await (0, import_chunk_CNON7MKE.guardScope)(transaction, scope);
    await (0, import_chunk_CNON7MKE.reportLooseEnds)(transaction, scope);
    const plan2 = await (0, import_chunk_CNON7MKE.makePlan)(transaction, scope);
    const written = isAllowed ? await (0, import_chunk_CNON7MKE.writeRows)(transaction, scope, plan2) : void 0;
    (0, import_chunk_CNON7MKE.reportUnjudged)(transaction, plan2);
    return { tables: (0, import_chunk_CNON7MKE.describePlan)(plan2, written), pass: written?.pass };
  });
}
function clean(session, prepared) {
  const earlier = prepared.findings.filter(({ rule }) => rule === "unknown-table" || prepared.tables.unreadFile);
  return (0, import_chunk_CNON7MKE.transact)(session, "write", earlier, async (transaction) => {
    const scope = { ...await (0, import_chunk_CNON7MKE.findScope)(transaction, prepared), written: [] };
    const isAllowed = await (0, import_chunk_CNON7MKE.guardScope)(transaction, scope) && !transaction.findings.hasErrors;
    const written = isAllowed ? await (0, import_chunk_CNON7MKE.writeRows)(transaction, scope, await (0, import_chunk_CNON7MKE.makePlan)(transaction, scope)) : void 0;
    const emptied = (0, import_chunk_CNON7MKE.orderEmptying)([...scope.emptied]).flatMap(({ tables }) => tables);
    return { tables: emptied.map(({ name }) => ({ name, rows: 0, after: [] })), pass: written?.pass };
  });
}
var COMMANDS = { load: import_chunk_CNON7MKE.load, check, plan: import_chunk_CNON7MKE.plan, clean };
async function runCommand(command, settings, host, database) {
  const started = performance.now();
  const elapsed = () => Math.round(performance.now() - started);
  const ofSchema = new import_chunk_YG3SCVMH.Collector(settings.rules, database.findings);
  if (ofSchema.hasErrors)
    return { ok: false, integrity: "kept", tables: [], findings: ofSchema.all(), milliseconds: elapsed() };
  const session = await (0, import_chunk_WRGAMPFY.openSession)(settings, host, database);
  try {
    const prepared = await (0, import_chunk_35BWRDSC.prepareFixtures)(session, database.findings);
    const report = await COMMANDS[command](session, prepared);
    return { ...report, milliseconds: elapsed() };
  } finally {
    await session.engine.close();
  }
}
async function perform(task, settings, host, database) {
  const report = await reportOf(task, settings, host, database);
  const { description, started } = database;
  if (description === void 0 || started === void 0) return report;
  const { name, version } = started;
  return {
    ...report,
    started: description.endsWith(name) ? `${description} ${version}` : `${description} (${name} ${version})`
  };
}
async function copiesOf(database, settings, host) {
  if (settings.copies === void 0) return void 0;
  return (await Promise.resolve().then(() => __toESM(require("./numbered-EYWBXW65.cjs")))).makeCopies(database, settings, host);
}
function joinUrls(urls) {
  return urls.map((url) => url.replaceAll(" ", "%20")).join(" ");
}
async function reportOf(task, settings, host, database) {
  const check2 = (own) => runCommand("check", settings, own, database);
  switch (task.command) {
    case "load":
      return withoutKnownWarnings(settings, host, (own) => runCommand("load", settings, own, database));
    case "check":
      return withBaseline(settings, host, task.writesBaseline === true, check2);
    case "fix": {
      const { fix, previewFix } = await Promise.resolve().then(() => __toESM(require("./fix-NTG5WX4N.cjs")));
      return withBaseline(settings, host, false, (own) => (task.isDryRun ? previewFix : fix)(check2, settings, own));
    }
    case "plan":
    case "clean":
      return runCommand(task.command, settings, host, database);
    case "verify": {
      const paths = task.expected && { fixtures: task.expected, projectFixtures: settings.fixtures };
      return (await Promise.resolve().then(() => __toESM(require("./verify-XDXJRBXM.cjs")))).verify({ ...settings, ...paths }, host, database);
    }
    case "types":
      return (await Promise.resolve().then(() => __toESM(require("./types-HNUWFM7F.cjs")))).types(task.out, settings, host, database);
    case "dump":
      return (await Promise.resolve().then(() => __toESM(require("./dump-ELYV6CJ6.cjs")))).dump(task, settings, host, database);
  }
}
function failureReport(thrown, milliseconds = 0) {
  const findings = thrown instanceof import_chunk_BULAPFMI.FixloadError ? thrown.findings : [(0, import_chunk_T6WQAFDH.finding)("cannot-run", (0, import_chunk_BULAPFMI.messageOf)(thrown), void 0, { help: helpFor(thrown) })];
  return { ok: false, integrity: "kept", tables: [], findings, milliseconds };
}
function helpFor(thrown) {
  if (!(thrown instanceof Error) || "syscall" in thrown) return void 0;
  const frames = thrown.stack?.split("\n").filter((line) => /^\s+at /.test(line)) ?? [];
  return ["Fixload did not expect this. Please report it with these lines:", ...frames].join("\n");
}
var BEST_BYTES = 16 * 1024 * 1024;
function limitYoungGeneration({ phase }) {
  if (phase !== "reading") return;
  const young = (0, import_node_v8.getHeapSpaceStatistics)().find(({ space_name }) => space_name === "new_space");
  if (young && young.space_size >= BEST_BYTES * 0.9) (0, import_node_v8.setFlagsFromString)("--semi-space-growth-factor=1");
}
function filesAtCommit({ env, root }) {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = env;
  const commit = detachedCommit(root) ?? env.GITHUB_SHA;
  return server && repository && commit ? `${server}/${repository}/blob/${commit}` : void 0;
}
function detachedCommit(root) {
  const head = (0, import_node_path3.join)(root, ".git/HEAD");
  return (0, import_node_fs3.existsSync)(head) ? /^[\da-f]{40,}/.exec((0, import_node_fs3.readFileSync)(head, "utf8"))?.[0] : void 0;
}
var UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\u200b\u2060\ufeff]/gu;
var NAMED = { "\n": "\\n", "\r": "\\r", "	": "\\t" };
function printable(text) {
  return text.replace(UNPRINTABLE, (character) => NAMED[character] ?? (0, import_chunk_O5NIEOPV.unicodeEscape)(character));
}
function printableLines(text) {
  return text.trimEnd().split(/\r?\n/).map((line) => printable(line.replaceAll("	", "    ")));
}
function shortened(text, length) {
  return text.length <= length ? text : `${text.slice(0, length - 1).toWellFormed()}\u2026`;
}
function workflowCommand(name, message, properties = {}) {
  const pairs = Object.entries(properties).flatMap(
    ([key, value]) => value === void 0 ? [] : `${key}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`
  );
  return `::${name}${pairs.length > 0 ? ` ${pairs.join(",")}` : ""}::${message.replace(/[%\r\n]/g, encodeURIComponent)}
`;
}
function withoutCommands(text, token = crypto.randomUUID()) {
  return `::stop-commands::${token}
${text}${text.endsWith("\n") ? "" : "\n"}::${token}::
`;
}
function defused(text) {
  return text.replace(/^((?:[^\S\r\n]|[\x85\p{Cf}])*:)(?=:)/gmu, "$1 ").replaceAll("##[", "## [");
}
var ambiguousMinimalCodePoint = 161;
var ambiguousMaximumCodePoint = 1114109;
var ambiguousRanges = [161, 161, 164, 164, 167, 168, 170, 170, 173, 174, 176, 180, 182, 186, 188, 191, 198, 198, 208, 208, 215, 216, 222, 225, 230, 230, 232, 234, 236, 237, 240, 240, 242, 243, 247, 250, 252, 252, 254, 254, 257, 257, 273, 273, 275, 275, 283, 283, 294, 295, 299, 299, 305, 307, 312, 312, 319, 322, 324, 324, 328, 331, 333, 333, 338, 339, 358, 359, 363, 363, 462, 462, 464, 464, 466, 466, 468, 468, 470, 470, 472, 472, 474, 474, 476, 476, 593, 593, 609, 609, 708, 708, 711, 711, 713, 715, 717, 717, 720, 720, 728, 731, 733, 733, 735, 735, 768, 879, 913, 929, 931, 937, 945, 961, 963, 969, 1025, 1025, 1040, 1103, 1105, 1105, 8208, 8208, 8211, 8214, 8216, 8217, 8220, 8221, 8224, 8226, 8228, 8231, 8240, 8240, 8242, 8243, 8245, 8245, 8251, 8251, 8254, 8254, 8308, 8308, 8319, 8319, 8321, 8324, 8364, 8364, 8451, 8451, 8453, 8453, 8457, 8457, 8467, 8467, 8470, 8470, 8481, 8482, 8486, 8486, 8491, 8491, 8531, 8532, 8539, 8542, 8544, 8555, 8560, 8569, 8585, 8585, 8592, 8601, 8632, 8633, 8658, 8658, 8660, 8660, 8679, 8679, 8704, 8704, 8706, 8707, 8711, 8712, 8715, 8715, 8719, 8719, 8721, 8721, 8725, 8725, 8730, 8730, 8733, 8736, 8739, 8739, 8741, 8741, 8743, 8748, 8750, 8750, 8756, 8759, 8764, 8765, 8776, 8776, 8780, 8780, 8786, 8786, 8800, 8801, 8804, 8807, 8810, 8811, 8814, 8815, 8834, 8835, 8838, 8839, 8853, 8853, 8857, 8857, 8869, 8869, 8895, 8895, 8978, 8978, 9312, 9449, 9451, 9547, 9552, 9587, 9600, 9615, 9618, 9621, 9632, 9633, 9635, 9641, 9650, 9651, 9654, 9655, 9660, 9661, 9664, 9665, 9670, 9672, 9675, 9675, 9678, 9681, 9698, 9701, 9711, 9711, 9733, 9734, 9737, 9737, 9742, 9743, 9756, 9756, 9758, 9758, 9792, 9792, 9794, 9794, 9824, 9825, 9827, 9829, 9831, 9834, 9836, 9837, 9839, 9839, 9886, 9887, 9919, 9919, 9926, 9933, 9935, 9939, 9941, 9953, 9955, 9955, 9960, 9961, 9963, 9969, 9972, 9972, 9974, 9977, 9979, 9980, 9982, 9983, 10045, 10045, 10102, 10111, 11094, 11097, 12872, 12879, 57344, 63743, 65024, 65039, 65533, 65533, 127232, 127242, 127248, 127277, 127280, 127337, 127344, 127373, 127375, 127376, 127387, 127404, 917760, 917999, 983040, 1048573, 1048576, 1114109];
var fullwidthMinimalCodePoint = 12288;
var fullwidthMaximumCodePoint = 65510;
var fullwidthRanges = [12288, 12288, 65281, 65376, 65504, 65510];
var wideMinimalCodePoint = 4352;
var wideMaximumCodePoint = 262141;
var wideRanges = [4352, 4447, 8986, 8987, 9001, 9002, 9193, 9196, 9200, 9200, 9203, 9203, 9725, 9726, 9748, 9749, 9776, 9783, 9800, 9811, 9855, 9855, 9866, 9871, 9875, 9875, 9889, 9889, 9898, 9899, 9917, 9918, 9924, 9925, 9934, 9934, 9940, 9940, 9962, 9962, 9970, 9971, 9973, 9973, 9978, 9978, 9981, 9981, 9989, 9989, 9994, 9995, 10024, 10024, 10060, 10060, 10062, 10062, 10067, 10069, 10071, 10071, 10133, 10135, 10160, 10160, 10175, 10175, 11035, 11036, 11088, 11088, 11093, 11093, 11904, 11929, 11931, 12019, 12032, 12245, 12272, 12287, 12289, 12350, 12353, 12438, 12441, 12543, 12549, 12591, 12593, 12686, 12688, 12773, 12783, 12830, 12832, 12871, 12880, 42124, 42128, 42182, 43360, 43388, 44032, 55203, 63744, 64255, 65040, 65049, 65072, 65106, 65108, 65126, 65128, 65131, 94176, 94180, 94192, 94198, 94208, 101594, 101631, 101664, 101760, 101874, 101888, 102801, 102816, 102866, 110576, 110579, 110581, 110587, 110589, 110590, 110592, 110888, 110898, 110898, 110928, 110930, 110933, 110933, 110948, 110952, 110960, 111355, 119552, 119638, 119648, 119670, 126980, 126980, 127183, 127183, 127374, 127374, 127377, 127386, 127406, 127406, 127488, 127490, 127504, 127547, 127552, 127560, 127568, 127569, 127584, 127589, 127744, 127776, 127789, 127797, 127799, 127868, 127870, 127891, 127904, 127946, 127951, 127955, 127968, 127984, 127988, 127988, 127992, 128062, 128064, 128064, 128066, 128252, 128255, 128317, 128331, 128334, 128336, 128359, 128378, 128378, 128405, 128406, 128420, 128420, 128507, 128591, 128640, 128709, 128716, 128716, 128720, 128722, 128725, 128729, 128732, 128735, 128747, 128748, 128756, 128764, 128986, 128986, 128992, 129003, 129008, 129008, 129292, 129338, 129340, 129349, 129351, 129535, 129648, 129660, 129664, 129734, 129736, 129736, 129740, 129757, 129759, 129771, 129775, 129786, 131072, 196605, 196608, 262141];
var isInRange = (ranges, codePoint) => {
  let low = 0;
  let high = Math.floor(ranges.length / 2) - 1;
  while (low <= high) {
    const mid = Math.floor((low + high) / 2);
    const i = mid * 2;
    if (codePoint < ranges[i]) {
      high = mid - 1;
    } else if (codePoint > ranges[i + 1]) {
      low = mid + 1;
    } else {
      return true;
    }
  }
  return false;
};
var commonCjkCodePoint = 19968;
var [wideFastPathStart, wideFastPathEnd] = /* @__PURE__ */ findWideFastPathRange(wideRanges);
function findWideFastPathRange(ranges) {
  let fastPathStart = ranges[0];
  let fastPathEnd = ranges[1];
  for (let index = 0; index < ranges.length; index += 2) {
    const start = ranges[index];
    const end = ranges[index + 1];
    if (commonCjkCodePoint >= start && commonCjkCodePoint <= end) {
      return [start, end];
    }
    if (end - start > fastPathEnd - fastPathStart) {
      fastPathStart = start;
      fastPathEnd = end;
    }
  }
  return [fastPathStart, fastPathEnd];
}
var isAmbiguous = (codePoint) => {
  if (codePoint < ambiguousMinimalCodePoint || codePoint > ambiguousMaximumCodePoint) {
    return false;
  }
  return isInRange(ambiguousRanges, codePoint);
};
var isFullwidth = (codePoint) => {
  if (codePoint < fullwidthMinimalCodePoint || codePoint > fullwidthMaximumCodePoint) {
    return false;
  }
  return isInRange(fullwidthRanges, codePoint);
};
var isWide = (codePoint) => {
  if (codePoint >= wideFastPathStart && codePoint <= wideFastPathEnd) {
    return true;
  }
  if (codePoint < wideMinimalCodePoint || codePoint > wideMaximumCodePoint) {
    return false;
  }
  return isInRange(wideRanges, codePoint);
};
function validate(codePoint) {
  if (!Number.isSafeInteger(codePoint)) {
    throw new TypeError(`Expected a code point, got \`${typeof codePoint}\`.`);
  }
}
function eastAsianWidth(codePoint, { ambiguousAsWide = false } = {}) {
  validate(codePoint);
  if (isFullwidth(codePoint) || isWide(codePoint) || ambiguousAsWide && isAmbiguous(codePoint)) {
    return 2;
  }
  return 1;
}
var WIDEST = 110;
var LEAD_IN = 30;
function widthOf(text) {
  if (/^[ -~]*$/.test(text)) return text.length;
  const simple = text.replace(new RegExp("\\u200d\\p{Extended_Pictographic}\\ufe0f?|\\p{Emoji_Modifier}", "gu"), "");
  let width = 0;
  for (const character of simple.replace(/.\ufe0f/gu, "  ").replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, "")) {
    width += eastAsianWidth((0, import_chunk_M3AGD4QW.certain)(character.codePointAt(0), "a code point"));
  }
  return width;
}
function excerptOf({ excerpt, column, endColumn = column }) {
  if (excerpt === void 0 || column > excerpt.length + 1) return void 0;
  const part = (start, end) => printable(excerpt.slice(start, end).replaceAll("	", "    "));
  const marked = part(column - 1, endColumn - 1);
  const rest = marked + part(endColumn - 1);
  const whole = part(0, column - 1);
  const restWidth = widthOf(rest);
  const before = cut(whole, Math.max(LEAD_IN, WIDEST - restWidth), "start");
  const indent = widthOf(before);
  const after = cut(rest, WIDEST - indent, "end");
  return { text: before + after, indent, length: Math.max(1, Math.min(widthOf(marked), widthOf(after))) };
}
function cut(text, cells, side) {
  if (widthOf(text) <= cells) return text;
  const characters = side === "end" ? [...text] : [...text].reverse();
  let left = cells - 1;
  const kept = characters.slice(
    0,
    characters.findIndex((character) => {
      left -= widthOf(character);
      return left < 0;
    })
  );
  return side === "end" ? `${kept.join("")}\u2026` : `\u2026${kept.reverse().join("")}`;
}
var MOST_SHOWN = 3;
function editedLines(edits = []) {
  const lines = [...(0, import_chunk_YBCJIXWN.groupBy)(edits, ({ line }) => line).values()].slice(0, MOST_SHOWN);
  return lines.flatMap((ofLine) => {
    const [first] = ofLine;
    if (first.excerpt === void 0) return [];
    const excerpt = ofLine.toSorted((one, other) => other.column - one.column).reduce(
      (text, edit) => text.slice(0, edit.column - 1) + edit.after + text.slice(edit.endColumn - 1),
      first.excerpt
    );
    const before = excerptOf(first);
    const after = excerptOf({ ...first, excerpt, endColumn: first.column + first.after.length });
    return before && after ? [{ line: first.line, before: before.text, after: after.text }] : [];
  });
}
function ruleLink(rule, page) {
  return page === void 0 ? `fixload explain ${rule}` : `${page}#${rule}`;
}
function isWebPage(page) {
  return page !== void 0 && /^https?:\/\//.test(page);
}
function lineLink({ file, line }, { filesAtCommit: filesAtCommit2 }) {
  if (filesAtCommit2 === void 0 || /^(\.\.\/|\/|[a-z]:)/i.test(file)) return void 0;
  return `${filesAtCommit2}/${encodePath(file)}#L${line}`;
}
function encodePath(path) {
  return path.toWellFormed().split("/").map(encodeURIComponent).join("/");
}
function counted(count, noun) {
  return `${(0, import_chunk_SY4BOU7B.grouped)(count)} ${noun}${count === 1 ? "" : "s"}`;
}
function duration(milliseconds) {
  if (milliseconds < 1) return "<1 ms";
  return milliseconds < 999.5 ? `${Math.round(milliseconds)} ms` : `${(milliseconds / 1e3).toFixed(1)} s`;
}
var MOST_LISTED = 10;
function describeOtherPlaces({ others }) {
  if (others === void 0) return void 0;
  const lines = [...new Set(others.map(({ line }) => line))];
  const listed = lines.slice(0, MOST_LISTED).join(", ") + (lines.length > MOST_LISTED ? ", \u2026" : "");
  return `in ${counted(others.length, "more place")}, on ${lines.length === 1 ? "line" : "lines"} ${listed}`;
}
function renderFinding(found, palette, rulesPage) {
  const { severity, rule, file, line = 1, column = 1, related, help } = found;
  const edited = editedLines(found.edits);
  const others = describeOtherPlaces(found);
  const margin = " ".repeat(String(Math.max(line, related?.line ?? 1, ...edited.map((each) => each.line))).length);
  const gutter = (number, mark) => `${String(number).padStart(margin.length)} ${mark}`;
  const [headline = "", ...details] = printableLines(found.message);
  const frame = (place, mark, paint, label2 = "") => {
    const heading = `${margin}${palette.frame("-->")} ${describePlace(place)}`;
    const excerpt = excerptOf(place);
    if (excerpt === void 0) return [`${heading} ${label2}`.trimEnd()];
    const underline = `${mark.repeat(excerpt.length)} ${label2}`.trimEnd();
    return [
      heading,
      `${palette.frame(gutter(place.line, "|"))} ${excerpt.text}`.trimEnd(),
      `${margin} ${palette.frame("|")} ${" ".repeat(excerpt.indent)}${paint(underline)}`
    ];
  };
  const note = (name, lines) => lines.map((text, index) => `${margin} ${index === 0 ? `${palette.frame("=")} ${name}:` : "       "} ${text}`);
  return [
    `${palette[severity](`${severity}[${rule}]`)}${palette.strong(`: ${headline}`)}`,
    ...details.map((text) => `${margin}   ${text}`),
    ...file === void 0 ? [] : frame({ ...found, file, line, column }, "^", palette[severity]),
    ...related === void 0 ? [] : frame(related, "-", palette.frame, printable(related.message)),
    ...others === void 0 ? [] : note("also", [others]),
    ...help === void 0 ? [] : note(palette.strong("help"), printableLines(help)),
    ...edited.flatMap((each) => [
      palette.removed(`${gutter(each.line, "-")} ${each.before}`),
      palette.added(`${gutter(each.line, "+")} ${each.after}`)
    ]),
    ...note("docs", [palette.faint(printable(ruleLink(rule, rulesPage)))])
  ].join("\n");
}
function describePlace({ file, line, column }) {
  return `${printable(file)}:${line}:${column}`;
}
function mostUrgentFirst(findings) {
  return import_chunk_T6WQAFDH.SEVERITIES.flatMap((severity) => spread(findings.filter((found) => found.severity === severity)));
}
function spread(findings) {
  const turn = (turns, key) => {
    const taken = turns.get(key) ?? 0;
    turns.set(key, taken + 1);
    return taken;
  };
  const byLine = /* @__PURE__ */ new Map();
  const byCause = /* @__PURE__ */ new Map();
  const rounds = [];
  const repeats = [];
  for (const found of findings) {
    const cause = `${found.rule} ${found.file}`;
    if (found.file !== void 0 && turn(byLine, `${cause} ${found.line}`) > 0) {
      repeats.push(found);
    } else {
      const round = turn(byCause, cause);
      rounds[round] ??= [];
      rounds[round].push(found);
    }
  }
  return [...rounds.flatMap(mostVariedFirst), ...repeats];
}
function mostVariedFirst(round) {
  const chosen = /* @__PURE__ */ new Set();
  const rules = /* @__PURE__ */ new Set();
  const files = /* @__PURE__ */ new Set();
  const passes = [
    ({ rule, file }) => !rules.has(rule) && !files.has(file),
    ({ rule }) => !rules.has(rule),
    ({ file }) => !files.has(file),
    () => true
  ];
  for (const isWanted of passes) {
    for (const found of round) {
      if (!isWanted(found)) continue;
      chosen.add(found);
      rules.add(found.rule);
      files.add(found.file);
    }
  }
  return [...chosen];
}
var SHOWN = 10;
var LONGEST_PART = 1150;
function chooseAnnotations(findings, rulesPage) {
  return import_chunk_T6WQAFDH.SEVERITIES.flatMap((severity) => {
    const all = findings.filter((found) => found.severity === severity);
    const chosen = new Set(spread(all).slice(0, SHOWN));
    const more = `The job summary has ${counted(all.length - SHOWN, `more ${severity}`)}.`;
    return all.filter((found) => chosen.has(found)).map((found, index) => annotate(found, rulesPage, all.length > SHOWN && index === SHOWN - 1 ? more : void 0));
  });
}
function annotate(found, rulesPage, footnote) {
  const { severity, rule, message, help, related, file, line, column, endColumn } = found;
  const others = describeOtherPlaces(found);
  const parts = [
    message,
    others && `Also ${others}.`,
    related && `${describePlace(related)}: ${related.message}`,
    help,
    isWebPage(rulesPage) ? ruleLink(rule, rulesPage) : void 0,
    footnote
  ].flatMap((part) => part === void 0 ? [] : shortened(printableLines(part).join("\n"), LONGEST_PART));
  const lastColumn = endColumn === void 0 ? void 0 : endColumn - 1;
  return {
    severity,
    message: defused(parts.join("\n")),
    properties: { title: rule, file, startLine: line, startColumn: column, endColumn: lastColumn }
  };
}
var NOTHING_DONE = {
  load: "Nothing was loaded",
  check: "The check failed",
  plan: "These fixtures cannot be loaded",
  clean: "Nothing was emptied",
  dump: "The dump failed",
  fix: "The check failed",
  verify: "The rows are not as expected",
  types: "No types were written"
};
function closingLine(report, command) {
  return command === "fix" && report.edits ? `${editsMade(report.edits)} ${outcome(report, command)}` : outcome(report, command);
}
function fixHint({ findings }, command) {
  const count = findings.filter(({ edits }) => edits?.length).length;
  if (count === 0 || command === "fix" || command === "verify") return void 0;
  return `fixload fix can mend ${counted(count, "finding")}.`;
}
function editsMade(edits) {
  const files = new Set(edits.map(({ file }) => file));
  return edits.length === 0 ? "No edit was made." : `Made ${counted(edits.length, "edit")} in ${counted(files.size, "file")}.`;
}
function outcome(report, command) {
  const counts = countsOf(report);
  if (!report.ok) {
    const couldNotRun = report.findings.some(import_chunk_T6WQAFDH.preventedRun);
    return `${couldNotRun ? "Fixload could not run" : NOTHING_DONE[command]}: ${counts}.`;
  }
  const rows = counted(rowCount(report), "row");
  const tables = counted(report.tables.length, "table");
  const done = {
    load: `Loaded ${rows} into ${tables}`,
    check: `Checked ${rows} for ${tables}`,
    plan: `Planned ${rows} for ${tables}`,
    clean: `Emptied ${tables}`,
    dump: `Dumped ${rows} from ${tables}`,
    fix: `Checked ${rows} for ${tables}`,
    verify: `Verified ${rows} in ${tables}`,
    types: `Wrote the types of ${tables}`
  }[command];
  const checks = report.integrity === "disabled" ? ", with foreign-key checks off" : "";
  return `${done} in ${duration(report.milliseconds)}${checks}${counts && ` (${counts})`}.`;
}
function rowCount({ tables }) {
  return tables.reduce((sum, { rows }) => sum + rows, 0);
}
function countsOf({ findings, known }) {
  const counts = import_chunk_T6WQAFDH.SEVERITIES.flatMap((severity) => {
    const count = findings.filter((found) => found.severity === severity).length;
    return count === 0 ? [] : counted(count, severity);
  });
  return [...counts, ...known ? [`${counted(known, "known finding")} in the baseline`] : []].join(", ");
}
function paletteFor(hasColour) {
  const paint = (code) => hasColour ? (text) => `\x1B[${code}m${text}\x1B[0m` : (text) => text;
  return {
    error: paint("1;31"),
    warning: paint("1;33"),
    notice: paint("1;36"),
    success: paint("1;32"),
    strong: paint("1"),
    frame: paint("1;34"),
    faint: paint("2"),
    removed: paint("31"),
    added: paint("32")
  };
}
function renderPlan(tables, palette) {
  const steps = tables.map((table) => ({ table, name: printable(table.name), rows: counted(table.rows, "row") }));
  const numberWidth = String(steps.length).length;
  const headWidth = Math.max(0, ...steps.map(({ name, rows }) => widthOf(name) + rows.length));
  const margin = " ".repeat(numberWidth + 4);
  return steps.flatMap(({ table, name, rows }, index) => {
    const gap = " ".repeat(headWidth - widthOf(name) - rows.length + 2);
    return [
      `${String(index + 1).padStart(numberWidth)}. ${palette.strong(name)}${gap}${rows}`,
      ...table.after.map((dependency) => margin + reason(table, dependency, palette)),
      ...table.note === void 0 ? [] : [margin + palette.notice(printable(table.note))]
    ];
  }).join("\n");
}
function reason(child, { table, columns, key, cycle }, palette) {
  const relation = table === child.name ? "refers to itself" : `${cycle ? "in a cycle with" : "after"} ${table}`;
  const by = columns.length === 0 ? "" : ` by ${columns.join(", ")}`;
  return printable(relation + by) + (key === void 0 ? "" : palette.faint(` (${printable(key)})`));
}
function renderText(report, options) {
  const { command, colour = false, rulesPage, maxFindings = Number.POSITIVE_INFINITY } = options;
  const palette = paletteFor(colour);
  const shown = chooseShown(report.findings, maxFindings);
  const hidden = report.findings.length - shown.length;
  const closing = [
    hidden > 0 && `${counted(hidden, "more finding")} not shown. To see all, set max-findings: --max-findings all`,
    fixHint(report, command),
    report.started && `Started ${printable(report.started)}.`,
    palette[report.ok ? "success" : "error"](closingLine(report, command))
  ];
  const blocks = [
    ...command === "plan" && report.tables.length > 0 ? [renderPlan(report.tables, palette)] : [],
    ...shown.map((found) => renderFinding(found, palette, rulesPage)),
    closing.filter(Boolean).join("\n")
  ];
  return `${blocks.join("\n\n")}
`;
}
function chooseShown(findings, most) {
  if (findings.length <= most) return findings;
  const chosen = new Set(mostUrgentFirst(findings).slice(0, most));
  return findings.filter((found) => chosen.has(found));
}
function renderJson(value) {
  return `${JSON.stringify(value, void 0, 2).replace(/#(?=#\[)|[\x7f-\x9f\u2028\u2029]/g, import_chunk_O5NIEOPV.unicodeEscape)}
`;
}
var CYCLE_STYLE = "stroke:#d1242f,stroke-width:2px";
var LONGEST_LABEL = 130;
function renderMermaid(tables, isDrawn = (_) => true) {
  const ids = new Map(tables.flatMap((table, index) => isDrawn(table) ? [[table.name, index + 1]] : []));
  const nodes = [];
  const edges = [];
  const cycleEdges = [];
  for (const table of tables) {
    const id = ids.get(table.name);
    if (id === void 0) continue;
    const style = isInCycle(table) ? ":::cycle" : "";
    nodes.push(`t${id}["${id} \xB7 ${label(table.name)}<br>${counted(table.rows, "row")}"]${style}`);
    for (const parent of new Set(table.after.map((dependency) => dependency.table))) {
      if (!ids.has(parent)) continue;
      const keys = table.after.filter((dependency) => dependency.table === parent);
      const isCycle = keys.some(({ cycle }) => cycle);
      const columns = keys.flatMap((key) => key.columns.map(label)).join(", ");
      if (isCycle) cycleEdges.push(edges.length);
      edges.push(`t${ids.get(parent)} ${isCycle ? "-.->" : "-->"}${columns && `|"${columns}"|`} t${id}`);
    }
  }
  const styles = [`classDef cycle ${CYCLE_STYLE}`, `linkStyle ${cycleEdges.join(",")} ${CYCLE_STYLE}`];
  const lines = [...nodes, ...edges, ...cycleEdges.length > 0 ? styles : []];
  return { text: `flowchart LR
${lines.map((line) => `  ${line}
`).join("")}`, edges: edges.length };
}
function isInCycle(table) {
  return table.after.some(({ cycle }) => cycle);
}
function label(name) {
  const unsafe = /[^\p{L}\p{N}_.]|(?<![\p{L}\p{N}])[_.]|[_.](?![\p{L}\p{N}])|(?<=www)\./giu;
  return shortened(printable(name), LONGEST_LABEL).replace(unsafe, (character) => `#${character.codePointAt(0)};`);
}
var ORDINARY_WORD = /^(.{0,5}|[a-z]{6,8}|postgresql|development|production)$/is;
var Secrets = class {
  #spellings = [];
  /** True if it is new, and distinctive enough to be masked wherever it appears. */
  add(secret) {
    if (ORDINARY_WORD.test(secret) || this.#spellings.includes(secret)) return false;
    const spellings = [secret, encodeURIComponent(secret.toWellFormed()), JSON.stringify(secret).slice(1, -1)];
    this.#spellings = [.../* @__PURE__ */ new Set([...this.#spellings, ...spellings])].sort((a, b) => b.length - a.length);
    return true;
  }
  scrub(text) {
    return this.#spellings.reduce((result, secret) => result.replaceAll(secret, "***"), (0, import_chunk_YGYUB52D.hidePasswords)(text));
  }
  /** Scrubs before rendering, which would escape, cut or wrap a password out of recognition. */
  scrubReport(report) {
    const findings = report.findings.map((found) => ({
      ...this.#scrubbed(found),
      ...found.related !== void 0 && { related: this.#scrubbed(found.related) },
      ...found.others !== void 0 && { others: found.others.map((other) => this.#scrubbed(other)) },
      ...found.edits !== void 0 && { edits: this.#scrubbedEdits(found.edits) }
    }));
    const { edits, patch } = report;
    return {
      ...report,
      findings,
      ...edits && { edits: this.#scrubbedEdits(edits) },
      ...patch && { patch: this.#withoutKnownSecrets(patch) }
    };
  }
  /** An edit with stars in its text would damage the file that it is applied to, so such an edit is not shown. */
  #scrubbedEdits(edits) {
    return edits.filter(({ before, after }) => this.scrub(before) === before && this.scrub(after) === after).map((edit) => ({ ...edit, excerpt: edit.excerpt && this.#starred(edit.excerpt) }));
  }
  #scrubbed(part) {
    const { message, help, excerpt, row } = part;
    return {
      ...part,
      message: this.scrub(message),
      ...help !== void 0 && { help: this.scrub(help) },
      ...row !== void 0 && { row: this.scrub(row) },
      ...excerpt !== void 0 && { excerpt: this.#starred(excerpt) }
    };
  }
  /** Keeps the length, so that an underline stays in place. */
  #starred(line) {
    return this.#withoutKnownSecrets((0, import_chunk_YGYUB52D.hidePasswords)(line));
  }
  /** A patch gets no more than this: to star out a fixture's own `password=…` would keep the patch from applying. */
  #withoutKnownSecrets(text) {
    return this.#spellings.reduce((rest, secret) => rest.replaceAll(secret, "*".repeat(secret.length)), text);
  }
};
var LONGEST_TEXT = 600;
function escaped(text) {
  return text.replace(/[&<>[\]`*|$@\\]/g, (character) => `&#${character.charCodeAt(0)};`);
}
function htmlText(text) {
  const [first = "", ...rest] = printableLines(shortened(text, LONGEST_TEXT)).map(escaped);
  return rest.length === 0 ? first : `${first}<pre>${rest.join("<br>")}</pre>`;
}
function htmlCode(text) {
  return `<code>${escaped(printable(shortened(text, LONGEST_TEXT)))}</code>`;
}
function htmlBlock(lines, language) {
  return `<pre${language ? ` lang="${language}"` : ""}>${lines.map(escaped).join("&#10;")}</pre>`;
}
function htmlLink(html, url) {
  return `<a href="${escaped(url).replaceAll('"', "%22")}">${html}</a>`;
}
function htmlRow(cells) {
  const tags = cells.map((cell) => typeof cell === "string" ? `<td>${cell}` : `<td align="right">${cell.number}`);
  return `<tr>${tags.join("</td>")}</td></tr>
`;
}
function htmlTable(headings, rows) {
  return `<table>
<tr>${headings.map((heading) => `<th>${heading}</th>`).join("")}</tr>
${rows.join("")}</table>`;
}
var MARKS = { error: "\u274C", warning: "\u26A0\uFE0F", notice: "\u2139\uFE0F" };
function summaryFinding(found, links) {
  const { severity, rule, message, help, related, file, line = 1, column = 1 } = found;
  const place = file === void 0 ? void 0 : { ...found, file, line, column };
  const heading = [MARKS[severity], place && placeLink(place, links), `${severity}: ${ruleName(rule, links)}`];
  const others = describeOtherPlaces(found);
  const words = [
    heading.filter(Boolean).join(" "),
    `<b>${htmlText(message)}</b>${others === void 0 ? "" : ` <i>Also ${others}.</i>`}`,
    help && htmlText(help)
  ];
  const blocks = [
    words.filter(Boolean).join("<br>"),
    diffOf(found) ?? (place && underlined(place)),
    related && `${placeLink(related, links)} ${htmlText(related.message)}${underlined(related) ?? ""}`
  ];
  return `${blocks.map((block) => block ? `<div>${block}</div>` : "").join("")}${place ? "" : "<br>"}
`;
}
function ruleName(rule, { rulesPage }) {
  return isWebPage(rulesPage) ? htmlLink(htmlCode(rule), ruleLink(rule, rulesPage)) : htmlCode(rule);
}
function placeLink(place, links) {
  const name = htmlCode(`${place.file}:${place.line}`);
  const url = lineLink(place, links);
  return url === void 0 ? name : htmlLink(name, url);
}
function underlined(place) {
  const excerpt = excerptOf(place);
  if (excerpt === void 0 || excerpt.text.trim() === "") return void 0;
  return htmlBlock([excerpt.text, " ".repeat(excerpt.indent) + "^".repeat(excerpt.length)]);
}
function diffOf({ edits }) {
  const lines = editedLines(edits).flatMap(({ before, after }) => [`- ${before}`, `+ ${after}`]);
  return lines.length === 0 ? void 0 : htmlBlock(lines, "diff");
}
var MOST_BYTES = 103e4;
var MOST_TABLE_BYTES = 25e4;
var MOST_DIAGRAM_CHARACTERS = 45e3;
var MOST_EDGES = 500;
var LONGEST_OPEN_LIST = 30;
function renderSummary(report, command, options = {}) {
  const { findings, tables } = report;
  const head = [
    `## ${report.ok ? "\u2705" : "\u274C"} Fixload ${command}`,
    [closingLine(report, command).replace("<", "&lt;"), fixHint(report, command)?.replace("fixload fix", "`$&`")].filter(Boolean).join(" "),
    ...report.started === void 0 ? [] : [`<p>Started ${htmlText(report.started)}.</p>`],
    ...findings.length > 0 ? [ruleTable(findings, options)] : []
  ];
  const tail = tables.length === 0 ? [] : [tableSection(tables), ...orderSection(tables, command)];
  const room = MOST_BYTES - (options.usedBytes ?? 0) - Buffer.byteLength([...head, ...tail].join(""));
  if (room < 0) return "";
  return `${[...head, ...findings.length > 0 ? [findingSection(findings, room, options)] : [], ...tail].join("\n\n")}

`;
}
function ruleTable(findings, links) {
  const rows = import_chunk_T6WQAFDH.SEVERITIES.flatMap((severity) => {
    const rules = findings.filter((found) => found.severity === severity).map(({ rule }) => rule);
    return [...new Set(rules)].map((rule) => {
      const count = rules.filter((other) => other === rule).length;
      return htmlRow([ruleName(rule, links), import_chunk_T6WQAFDH.RULES[rule].summary, { number: counted(count, severity) }]);
    });
  });
  return htmlTable(["Rule", "Meaning", "Found"], rows);
}
function findingSection(findings, room, links) {
  const fitted = fit(mostUrgentFirst(findings), (found) => summaryFinding(found, links), room);
  const shown = findings.flatMap((found) => fitted.get(found) ?? []);
  return section("Findings", shown.join("").trimEnd(), findings.length, shown.length);
}
function tableSection(tables) {
  const rows = [...fit(tables, tableRow, MOST_TABLE_BYTES).values()];
  return section("Tables", htmlTable(["", "Table", "Rows", "Time", "Refers to"], rows), tables.length, rows.length);
}
function tableRow({ name, rows, milliseconds, after, note }, index) {
  const parents = new Set(after.map(({ table, cycle }) => htmlCode(table) + (cycle ? " (cycle)" : "")));
  return htmlRow([
    { number: String(index + 1) },
    htmlCode(name),
    { number: (0, import_chunk_SY4BOU7B.grouped)(rows) },
    { number: milliseconds === void 0 ? "" : htmlText(duration(milliseconds)) },
    [...parents].join(", ") + (note === void 0 ? "" : `<br>${htmlText(note)}`)
  ]);
}
function orderSection(tables, command) {
  if (!["load", "check", "plan"].includes(command)) return [];
  const fits = ({ text, edges }) => text.length < MOST_DIAGRAM_CHARACTERS && edges < MOST_EDGES;
  const drawn = (caption, { text }) => [
    `### Load order

${caption}

\`\`\`mermaid
${text}\`\`\``
  ];
  const whole = renderMermaid(tables);
  if (fits(whole)) return drawn("Arrows lead from parent to child. Cycles are dotted and red.", whole);
  const cycles = renderMermaid(tables, isInCycle);
  if (cycles.edges > 0 && fits(cycles)) return drawn("The whole graph is too large to draw. Its cycles:", cycles);
  return ["The load order is too large to draw. The list of tables has it."];
}
function fit(items, render, bytes) {
  const rows = /* @__PURE__ */ new Map();
  let left = bytes;
  for (const [index, item] of items.entries()) {
    const row = render(item, index);
    left -= Buffer.byteLength(row);
    if (left < 0) break;
    rows.set(item, row);
  }
  return rows;
}
function section(title, html, total, shown) {
  const body = shown > LONGEST_OPEN_LIST ? `<details><summary>Show ${(0, import_chunk_SY4BOU7B.grouped)(shown)}</summary>
${html}
</details>` : html;
  const rest = total > shown ? `

${(0, import_chunk_SY4BOU7B.grouped)(total - shown)} more do not fit here. The JSON report has all.` : "";
  return `### ${title}

${body}${rest}`;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  Secrets,
  chooseAnnotations,
  copiesOf,
  defused,
  duration,
  encodePath,
  failureReport,
  filesAtCommit,
  isWebPage,
  joinUrls,
  limitYoungGeneration,
  perform,
  printableLines,
  renderJson,
  renderMermaid,
  renderSummary,
  renderText,
  rowCount,
  ruleLink,
  withoutCommands,
  workflowCommand
});
module.exports={__esModule:true,...module.exports};
