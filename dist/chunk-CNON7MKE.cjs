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
  danglingKeys: () => danglingKeys,
  describePlan: () => describePlan,
  findScope: () => findScope,
  guardScope: () => guardScope,
  load: () => load,
  makePlan: () => makePlan,
  orderEmptying: () => orderEmptying,
  plan: () => plan,
  processHost: () => processHost,
  provision: () => provision,
  refusedChange: () => refusedChange,
  reportLooseEnds: () => reportLooseEnds,
  reportUnjudged: () => reportUnjudged,
  resolveSettings: () => resolveSettings,
  splitList: () => splitList,
  transact: () => transact,
  unsafeWrites: () => unsafeWrites,
  writeRows: () => writeRows
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_YGYUB52D = require("./chunk-YGYUB52D.cjs");
var import_chunk_T76FWPP5 = require("./chunk-T76FWPP5.cjs");
var import_chunk_VTBBTAIB = require("./chunk-VTBBTAIB.cjs");
var import_chunk_ABUWII6Y = require("./chunk-ABUWII6Y.cjs");
var import_chunk_H7W4CBSP = require("./chunk-H7W4CBSP.cjs");
var import_chunk_KLK6QTBJ = require("./chunk-KLK6QTBJ.cjs");
var import_chunk_35BWRDSC = require("./chunk-35BWRDSC.cjs");
var import_chunk_NCDRC2TE = require("./chunk-NCDRC2TE.cjs");
var import_chunk_5NS65Q7J = require("./chunk-5NS65Q7J.cjs");
var import_chunk_FPI3OV7Z = require("./chunk-FPI3OV7Z.cjs");
var import_chunk_WRGAMPFY = require("./chunk-WRGAMPFY.cjs");
var import_chunk_YG3SCVMH = require("./chunk-YG3SCVMH.cjs");
var import_chunk_HNK326GF = require("./chunk-HNK326GF.cjs");
var import_chunk_KGPOZ6S3 = require("./chunk-KGPOZ6S3.cjs");
var import_chunk_S5KIZF25 = require("./chunk-S5KIZF25.cjs");
var import_chunk_YBCJIXWN = require("./chunk-YBCJIXWN.cjs");
var import_chunk_RSHF6SOR = require("./chunk-RSHF6SOR.cjs");
var import_chunk_NDO5QF7Y = require("./chunk-NDO5QF7Y.cjs");
var import_chunk_3BZFWHXP = require("./chunk-3BZFWHXP.cjs");
var import_chunk_JD26I2L4 = require("./chunk-JD26I2L4.cjs");
var import_chunk_QYAOP6US = require("./chunk-QYAOP6US.cjs");
var import_chunk_3EYJ7WG5 = require("./chunk-3EYJ7WG5.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_WBTGDMXM = require("./chunk-WBTGDMXM.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_node_fs = require("node:fs");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
var import_promises = require("node:timers/promises");
var import_node_fs3 = require("node:fs");
var import_node_path3 = require("node:path");
function processHost(overrides = {}) {
  const cwd = (0, import_node_path.resolve)(overrides.cwd ?? ".");
  const env = overrides.env ?? process.env;
  return {
    ...overrides,
    cwd,
    env,
    root: overrides.root ?? repositoryAbove(cwd) ?? workspaceAround(cwd, env) ?? cwd,
    temporaryFolder: overrides.temporaryFolder ?? (env.RUNNER_TEMP || (0, import_node_os.tmpdir)())
  };
}
function repositoryAbove(start) {
  for (let folder = start; ; folder = (0, import_node_path.dirname)(folder)) {
    if ((0, import_node_fs.existsSync)((0, import_node_path.join)(folder, ".git"))) return folder;
    if ((0, import_node_path.dirname)(folder) === folder) return void 0;
  }
}
function workspaceAround(cwd, env) {
  if (!env.GITHUB_WORKSPACE) return void 0;
  const path = (0, import_node_path.relative)(env.GITHUB_WORKSPACE, cwd);
  return path.split(import_node_path.sep)[0] === ".." || (0, import_node_path.isAbsolute)(path) ? void 0 : (0, import_node_path.resolve)(env.GITHUB_WORKSPACE);
}
var URL_START = /^\s*[a-z][a-z\d+.-]*:\/\//i;
function splitList(text2) {
  return text2.split(/[\r\n]/).flatMap(splitLine).map((entry) => entry.trim()).filter((entry) => entry !== "");
}
function isUrl(text2) {
  return URL_START.test(text2);
}
function splitLine(line) {
  const entries = [];
  let start = 0;
  let depth = 0;
  for (const { 0: mark, index } of line.matchAll(/[,{}[\]()]/g)) {
    if ("{[(".includes(mark)) depth++;
    else if (mark !== ",") depth = Math.max(0, depth - 1);
    else if (depth === 0) {
      const entry = line.slice(start, index);
      if (isUrl(entry)) break;
      entries.push(entry);
      start = index + 1;
    }
  }
  return [...entries, line.slice(start)];
}
var Reader = class {
  findings = [];
  #source;
  constructor(source) {
    this.#source = source;
  }
  /** A key as this origin writes it: kebab-case in a file, camelCase in code. */
  spell(key) {
    return this.#source === void 0 ? key : (0, import_chunk_35BWRDSC.kebabCase)(key);
  }
  place({ start, end }) {
    const place = this.#source?.place(start, end);
    return place && { ...place, excerpt: (0, import_chunk_YGYUB52D.hidePasswords)(place.excerpt ?? "") };
  }
  reject(at2, message, help) {
    this.findings.push((0, import_chunk_T6WQAFDH.finding)("invalid-config", (0, import_chunk_YGYUB52D.hidePasswords)(message), this.place(at2), { help }));
    return void 0;
  }
};
function listed(words, conjunction = "or") {
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1)}`;
}
function suggest(word, candidates) {
  const begins = (candidate) => word.length > 2 && candidate.startsWith(word.toLowerCase());
  const likely = (0, import_chunk_JD26I2L4.nearest)(word, candidates) ?? candidates.find(begins);
  return likely === void 0 ? `Use ${listed(candidates)}.` : `Did you mean "${likely}"?`;
}
function describe(node) {
  return node.kind === "scalar" ? JSON.stringify(node.text) : `a ${node.kind}`;
}
var text = (node, path, reader) => {
  if (node.kind !== "scalar") {
    const help = "Give one value. In YAML, quote text that begins with a bracket or holds a colon and a space.";
    return reader.reject(node, `${path} must be text, not ${describe(node)}`, help);
  }
  if ((0, import_chunk_NDO5QF7Y.isNull)(node) || node.text.trim() === "") return reader.reject(node, `${path} is empty`, "Give it a value.");
  return node.text.trim();
};
var list = (node, path, reader) => {
  if (node.kind === "scalar") return splitList(node.text);
  if (node.kind === "list") return node.items.flatMap((item) => text(item, `an entry of ${path}`, reader) ?? []);
  return reader.reject(node, `${path} must be a list, not a mapping`, "Write it as [one, two].");
};
function choice(choices) {
  return (node, path, reader) => {
    const word = node.kind === "scalar" ? node.text.trim() : "";
    return choices.find((candidate) => candidate === word.toLowerCase()) ?? reader.reject(node, `${path} must be ${listed(choices)}, not ${describe(node)}`, suggest(word, choices));
  };
}
function booleanOf(node) {
  if (node.kind !== "scalar") return void 0;
  if (/^(true|yes|on)$/i.test(node.text)) return true;
  return /^(false|no|off)$/i.test(node.text) ? false : void 0;
}
var boolean = (node, path, reader) => booleanOf(node) ?? reader.reject(node, `${path} must be true or false, not ${describe(node)}`, "Use true or false.");
function entriesOf(node, path, reader) {
  if (node.kind === "mapping") return node.entries;
  if ((0, import_chunk_NDO5QF7Y.isNull)(node)) return [];
  return reader.reject(node, `${path} must be a mapping, not ${describe(node)}`, "Write it as { key: value }.");
}
function dictionary(read) {
  return (node, path, reader) => {
    const values = /* @__PURE__ */ Object.create(null);
    for (const { key, value } of entriesOf(node, path, reader) ?? []) {
      const checked = read(value, `${path}.${key.text}`, reader);
      if (checked !== void 0) values[key.text] = checked;
    }
    return values;
  };
}
function record(fields, required = []) {
  const keys = Object.keys(fields);
  return (node, path, reader) => {
    const entries = entriesOf(node, path || "the configuration", reader);
    if (entries === void 0) return void 0;
    const names = keys.map((key) => reader.spell(key));
    const values = {};
    const mistakesBefore = reader.findings.length;
    for (const { key, value } of entries) {
      const known = keys[names.indexOf(key.text)];
      if (known === void 0) {
        const message = path ? `unknown key "${key.text}" in ${path}` : `unknown option "${key.text}"`;
        reader.reject(key, message, suggest(key.text, names));
      } else if (!(0, import_chunk_NDO5QF7Y.isNull)(value)) {
        const checked = fields[known](value, path ? `${path}.${key.text}` : (0, import_chunk_35BWRDSC.kebabCase)(known), reader);
        if (checked !== void 0) values[known] = checked;
      }
    }
    const missing = required.filter((key) => values[key] === void 0);
    if (missing.length === 0) return values;
    if (reader.findings.length > mistakesBefore) return void 0;
    return reader.reject(node, `${path} lacks ${listed(missing, "and")}`, `It needs ${listed(required, "and")}.`);
  };
}
var TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::(\d\d)(?:\.(\d+))?)? ?(?:(Z|UTC)|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?)?$/i;
var readTime = (node, path, reader) => {
  const written = text(node, path, reader);
  if (written === void 0) return void 0;
  const [, date, time = "00:00", seconds2 = "00", fraction = "", utc, sign, hours, minutes] = TIME.exec(written) ?? [];
  const plain = `${date}T${time}:${seconds2}`;
  const wallClock = Date.parse(`${plain}Z`);
  if (Number.isNaN(wallClock) || !new Date(wallClock).toISOString().startsWith(plain)) {
    return reader.reject(
      node,
      `${path} must be a date and time, not "${written}"`,
      "Write it as 2026-01-15T12:00:00Z."
    );
  }
  const offset = (Number(hours ?? 0) * 3600 + Number(minutes ?? 0) * 60) * (sign === "-" ? -1 : 1);
  const microseconds = fraction.padEnd(6, "0").slice(0, 6);
  return { wallClock: wallClock / 1e3, microseconds, offset: utc || sign ? offset : void 0 };
};
var readZone = (node, path, reader) => {
  const name = text(node, path, reader);
  if (name === void 0) return void 0;
  if (/^(Etc\/)?UTC$|^Z$/i.test(name)) return "UTC";
  return knownZone(name) ?? reader.reject(node, `unknown time zone "${name}"`, suggestZone(name));
};
function instantOf(time, zone) {
  if (time === void 0) return (/* @__PURE__ */ new Date()).toISOString().replace("Z", "000Z");
  const { wallClock, microseconds, offset = (0, import_chunk_QYAOP6US.offsetInZone)((0, import_chunk_QYAOP6US.civilOf)(wallClock), zone) } = time;
  return new Date((wallClock - offset) * 1e3).toISOString().replace(".000Z", `.${microseconds}Z`);
}
function knownZone(name) {
  if (!/^[a-z]/i.test(name)) return void 0;
  try {
    const resolved = new Intl.DateTimeFormat("en-US", { timeZone: name }).resolvedOptions().timeZone;
    const isCurrentName = resolved.toLowerCase() !== name.toLowerCase() && /^[A-Z][a-z]+\/[A-Z][a-z]/.test(name);
    return isCurrentName ? name : resolved;
  } catch {
    return void 0;
  }
}
function suggestZone(name) {
  const zones = Intl.supportedValuesOf("timeZone");
  const city = `/${name.toLowerCase().replaceAll(" ", "_")}`;
  const likely = zones.find((zone) => zone.toLowerCase().endsWith(city)) ?? (0, import_chunk_JD26I2L4.nearest)(name, zones);
  return likely === void 0 ? "Use an IANA name such as Europe/Oslo, or UTC." : `Did you mean "${likely}"?`;
}
var NAMES = Object.keys(import_chunk_T6WQAFDH.RULES);
var anyLevel = choice(["error", "warning", "off"]);
function levelOf(rule) {
  return (node, path, reader) => {
    const level = anyLevel(node, path, reader);
    if (level === void 0 || level === "error" || (0, import_chunk_T6WQAFDH.isSurvivable)(rule)) return level;
    const help = `Remove this entry. The rules that can be lowered are ${listed(NAMES.filter(import_chunk_T6WQAFDH.isSurvivable), "and")}.`;
    return reader.reject(node, `${rule} cannot be "${level}", since no load can go on past it`, help);
  };
}
var readRules = record(
  Object.fromEntries(NAMES.map((rule) => [rule, levelOf(rule)]))
);
var columns = (node, path, reader) => {
  const names = list(node, path, reader);
  if (names?.length === 0) return reader.reject(node, `${path} is empty`, "Name a column.");
  return names?.length === 1 ? names[0] : names;
};
var storedValue = (node, path, reader) => {
  if (node.kind === "scalar") return (0, import_chunk_NDO5QF7Y.isNull)(node) ? null : node.text;
  return reader.reject(node, `${path} must be one value, not a ${node.kind}`, "Give the value that the column stores.");
};
var enumMapping = (node, path, reader) => {
  if (node.kind !== "list") return dictionary(storedValue)(node, path, reader);
  const positions = list(node, path, reader)?.map((name, position) => [name, String(position)]);
  return Object.setPrototypeOf(Object.fromEntries(positions ?? []), null);
};
var CLASS_FIELDS = {
  enums: dictionary(enumMapping),
  references: dictionary(
    record({ column: columns, table: text, primaryKey: columns, typeColumn: text })
  ),
  lists: dictionary(
    record({ through: text, own: text, other: text, table: text }, ["through", "own", "other"])
  ),
  encrypted: list
};
var readSets = dictionary(
  record({
    table: text,
    plain: boolean,
    primaryKey: columns,
    timestamps: (node, path, reader) => booleanOf(node) ?? list(node, path, reader),
    ...CLASS_FIELDS,
    inheritance: record(
      { column: text, classes: dictionary(record(CLASS_FIELDS)) },
      ["column", "classes"]
    )
  })
);
var LONGEST_WAIT = 86400;
var seconds = (node, path, reader) => {
  const written = text(node, path, reader);
  if (written === void 0) return void 0;
  const value = Number(/^(\d*\.?\d+) ?s?$/.exec(written)?.[1]);
  if (value > 0 && value <= LONGEST_WAIT) return value;
  const help = `Give a number above 0 and up to ${LONGEST_WAIT}, such as 30.`;
  return reader.reject(node, `${path} must be a number of seconds, not "${written}"`, help);
};
var MOST_COPIES = 256;
var count = (node, path, reader) => {
  const written = text(node, path, reader);
  if (written === void 0) return void 0;
  if (/^[1-9]\d*$/.test(written) && Number(written) <= MOST_COPIES) return Number(written);
  return reader.reject(node, `${path} must be a whole number, not "${written}"`, `Give one from 1 to ${MOST_COPIES}.`);
};
var limit = (node, path, reader) => {
  const written = text(node, path, reader);
  if (written === void 0) return void 0;
  if (written.toLowerCase() === "all") return Number.POSITIVE_INFINITY;
  if (/^[1-9]\d*$/.test(written)) return Number(written);
  return reader.reject(
    node,
    `${path} must be a whole number or all, not "${written}"`,
    "Give a number above 0, or all."
  );
};
function readerOf({ kind, choices = [] }) {
  return { text, list, seconds, count, limit, choice: choice(choices), time: readTime, zone: readZone }[kind];
}
var layer = record({
  ...Object.fromEntries(import_chunk_35BWRDSC.OPTIONS.map((option) => [option.key, readerOf(option)])),
  rules: readRules,
  sets: readSets
});
function readOptions(node, reader) {
  return layer(node, "", reader) ?? {};
}
function nodeOf(value) {
  const nowhere = { start: 0, end: 0 };
  const scalar = (written, isPlain = false) => ({ ...nowhere, kind: "scalar", text: written, isPlain });
  if (value === void 0 || value === null) return scalar("", true);
  if (value instanceof Date) return scalar(value.toJSON() ?? String(value));
  if (Array.isArray(value)) return { ...nowhere, kind: "list", items: value.map(nodeOf) };
  if (typeof value !== "object" || value instanceof URL) return scalar(String(value));
  const entries = Object.entries(value).map(([key, item]) => ({ key: scalar(key), value: nodeOf(item) }));
  return { ...nowhere, kind: "mapping", entries };
}
var DEFAULT_NAMES = ["fixload.yml", "fixload.yaml"];
function readConfigFile(given, host) {
  const name = given ?? DEFAULT_NAMES.find((candidate) => (0, import_node_fs2.existsSync)((0, import_node_path2.resolve)(host.cwd, candidate)));
  if (name === void 0) return { options: {}, findings: [] };
  const path = (0, import_node_path2.resolve)(host.cwd, name);
  let source;
  try {
    source = new import_chunk_3BZFWHXP.Source(path, host.root, (0, import_chunk_NDO5QF7Y.decodeText)((0, import_node_fs2.readFileSync)(path)).text);
  } catch (error) {
    const problem = (0, import_node_fs2.existsSync)(path) ? `cannot be read: ${(0, import_chunk_BULAPFMI.messageOf)(error)}` : "does not exist";
    const help = `Give config the path of a YAML file, from ${host.cwd}.`;
    const found = (0, import_chunk_T6WQAFDH.finding)("invalid-config", `the configuration file ${name} ${problem}`, void 0, { help });
    return { options: {}, findings: [found] };
  }
  const reader = new Reader(source);
  const options = rebased(readSource(source, reader), (0, import_node_path2.relative)(host.cwd, (0, import_node_path2.dirname)(path)).replaceAll(import_node_path2.sep, "/"));
  return { options, findings: reader.findings };
}
function readSource(source, reader) {
  let root;
  try {
    root = (0, import_chunk_NDO5QF7Y.parseYaml)(source.text);
  } catch (error) {
    if (!(error instanceof import_chunk_WBTGDMXM.ReadError)) throw error;
    const help = "Check the indentation, and quote text that begins with *, & or a bracket.";
    reader.reject({ start: error.offset, end: error.offset }, `this is not valid YAML: ${error.message}`, help);
  }
  if (root === void 0) return {};
  const places = {};
  const setPlaces = /* @__PURE__ */ new Map();
  for (const { key, value } of root.kind === "mapping" ? root.entries : []) {
    for (const set of key.text === "sets" && value.kind === "mapping" ? value.entries : []) {
      const place = reader.place(set.key);
      if (place) setPlaces.set(set.key.text, place);
    }
    const option = import_chunk_35BWRDSC.OPTIONS.find(({ name }) => name === key.text);
    if (option?.key === "config") {
      reader.reject(key, "a configuration file cannot name another one", "Give config as a flag or an input.");
    } else if (option !== void 0) {
      places[option.key] = reader.place(value);
    }
  }
  return { ...readOptions(root, reader), places, setPlaces };
}
function rebased(options, folder) {
  if (folder === "") return options;
  const moved = import_chunk_35BWRDSC.OPTIONS.flatMap(({ key, holdsPaths }) => {
    const value = options[key];
    if (!holdsPaths || value === void 0) return [];
    if (Array.isArray(value)) return [[key, value.map((path) => rebasedPath(path, folder))]];
    return [[key, (key === "database" ? rebasedDatabase : rebasedPath)(String(value), folder)]];
  });
  return { ...options, ...Object.fromEntries(moved) };
}
function rebasedPath(path, folder) {
  if (path.startsWith("!")) return `!${rebasedPath(path.slice(1), folder)}`;
  if (/^sqlite3?:/.test(path)) return rebasedDatabase(path, folder);
  return isUrl(path) || (0, import_node_path2.isAbsolute)(path) ? path : import_node_path2.posix.join(folder, path);
}
function rebasedDatabase(database, folder) {
  const [, scheme, file] = /^(sqlite3?:)([^:/].*)$/.exec(database) ?? [];
  if (file !== void 0) return scheme + ((0, import_node_path2.isAbsolute)(file) ? file : import_node_path2.posix.join(folder, file));
  return /^[^:]*\.ya?ml(\.\w+)?(#.*)?$/.test(database) ? rebasedPath(database, folder) : database;
}
var DEFAULTS = Object.fromEntries(import_chunk_35BWRDSC.OPTIONS.map(({ key, kind, fallback }) => [key, kind === "list" ? [] : fallback]));
async function resolveSettings(given, host) {
  const reader = new Reader();
  const present = Object.entries(given).filter(([, value]) => typeof value !== "string" || value.trim() !== "");
  const { config, ...own } = readOptions(nodeOf(Object.fromEntries(present)), reader);
  const file = readConfigFile(config, host);
  const findings = [...reader.findings, ...file.findings];
  if (findings.length > 0) throw new import_chunk_BULAPFMI.FixloadError(findings); // node-do-not-add-exception-line
  return merged(file.options, own);
}
function merged(file, own) {
  const { config: _, ...chosen } = { ...DEFAULTS, ...file, ...own };
  return {
    ...chosen,
    now: instantOf(chosen.now, chosen.timeZone ?? "UTC"),
    isTimeZoneGiven: (own.timeZone ?? file.timeZone) !== void 0,
    projectFixtures: file.fixtures ?? [],
    rules: { ...file.rules, ...own.rules },
    sets: Object.assign(/* @__PURE__ */ Object.create(null), file.sets, own.sets),
    places: Object.fromEntries(Object.entries(file.places ?? {}).filter(([key]) => !(key in own)))
  };
}
var CANCEL_MILLISECONDS = 1e3;
async function provision(settings, host, options = {}) {
  const { handOver, signal = host.signal } = options;
  let remove;
  let stopping;
  const stop = async () => stopping ??= remove?.();
  const onStop = (given) => {
    remove = given;
    stopping = void 0;
  };
  const ready = prepare(settings, options, { host, handOver, signal, onStop, stop }).finally(
    () => signal?.aborted && stop()
  );
  try {
    return { ...await (0, import_chunk_ABUWII6Y.untilAborted)(ready, signal), stop };
  } catch (error) {
    if (signal?.aborted && remove === void 0)
      await Promise.race([Promise.allSettled([ready]), (0, import_promises.setTimeout)(CANCEL_MILLISECONDS)]);
    await stop();
    throw error;
  }
}
async function prepare(settings, options, provisioning) {
  const { host } = provisioning;
  const { connection, isolated } = options;
  tellSecrets(settings.schema, host);
  if (connection !== void 0) {
    const help = "Give the database's URL in its place, and connect to the `url` of the fixtures.";
    if (isolated) throw (0, import_chunk_BULAPFMI.cannotRun)("an open connection cannot be moved to a database of its own", help); // node-do-not-add-exception-line
    const own = { dialect: (0, import_chunk_HNK326GF.dialectOfConnection)(connection), url: void 0, connection, isStarted: false };
    return (0, import_chunk_VTBBTAIB.withSchema)(own, settings, provisioning);
  }
  const choice2 = await (0, import_chunk_H7W4CBSP.chooseDatabase)(settings, host);
  if ("start" in choice2) return (await Promise.resolve().then(() => __toESM(require("./start-VBTPTW4Y.cjs")))).startDatabase(choice2, settings, provisioning);
  tellSecrets([choice2.url], host);
  const named = await (0, import_chunk_VTBBTAIB.findNamed)(choice2.url, settings, provisioning);
  if (!isolated || named.isStarted) return (0, import_chunk_VTBBTAIB.withSchema)(named, settings, provisioning);
  return (await Promise.resolve().then(() => __toESM(require("./isolate-5TX2TR4W.cjs")))).isolate(named, settings, provisioning);
}
function tellSecrets(urls, host) {
  for (const secret of [...urls.map(import_chunk_HNK326GF.passwordOfUrl), host.env.PGPASSWORD, host.env.MYSQL_PWD]) {
    if (secret) host.onSecret?.(secret);
  }
}
function cellText(cell, column) {
  if (typeof cell === "string" || cell === null) return cell;
  if (cell instanceof Uint8Array) return `0x${(0, import_chunk_3EYJ7WG5.hexOf)(cell)}`;
  return cell instanceof import_chunk_3EYJ7WG5.Sql || column?.hasDefault || column?.isGenerated ? void 0 : null;
}
function tupleText(tuple, columns2) {
  const texts = tuple.map((cell, position) => cellText(cell, columns2[position]));
  return texts.includes(null) ? null : texts.includes(void 0) ? void 0 : texts.join("\0");
}
function keyReader(tableRows, columns2) {
  const [only] = columns2;
  if (only === void 0 || columns2.length > 1)
    return (row) => tupleText(
      columns2.map((column) => tableRows.cell(row, column)),
      columns2
    );
  const cells = tableRows.cells[only.index] ?? [];
  return (row) => cellText(cells[row], only);
}
function describeKey(columns2, text2) {
  const values = text2.split("\0").map((value) => /^-?\d{1,30}$/.test(value) ? value : (0, import_chunk_NCDRC2TE.shown)(value));
  const names = columns2.map(({ name }) => name);
  return columns2.length === 1 ? `${names[0]} = ${values[0]}` : `(${names.join(", ")}) = (${values.join(", ")})`;
}
var KeyIndex = class {
  rows = /* @__PURE__ */ new Map();
  /** Pairs of a row and the earlier row whose key it has. */
  repeats = [];
  /** Some row's key is left to the database. */
  hasUnknown;
  #loose;
  constructor(tableRows, columns2) {
    const read = keyReader(tableRows, columns2);
    let hasUnknown = false;
    for (let index = 0, { count: count2 } = tableRows; index < count2; index++) {
      const row = (0, import_chunk_NCDRC2TE.rowNumber)(index);
      const text2 = read(row);
      if (text2 === void 0) hasUnknown = true;
      if (typeof text2 !== "string") continue;
      const earlier = this.rows.get(text2);
      if (earlier === void 0) this.rows.set(text2, row);
      else this.repeats.push([row, earlier]);
    }
    this.hasUnknown = hasUnknown;
  }
  findLoosely(text2) {
    this.#loose ??= new Map(Array.from(this.rows, ([key, row]) => [(0, import_chunk_WRGAMPFY.loosely)(key), row]).reverse());
    return this.#loose.get((0, import_chunk_WRGAMPFY.loosely)(text2));
  }
};
var KeyIndexes = class {
  #indexes = /* @__PURE__ */ new Map();
  /** The columns may be those of a partition of the table, or of its root: they are matched by name. */
  of(tableRows, wanted) {
    const columns2 = wanted.flatMap(({ name: name2 }) => tableRows.table.columns.find((column) => column.name === name2) ?? []);
    const name = columns2.map(({ index: index2 }) => index2).join();
    const own = this.#indexes.get(tableRows) ?? /* @__PURE__ */ new Map();
    const index = own.get(name) ?? new KeyIndex(tableRows, columns2);
    this.#indexes.set(tableRows, own.set(name, index));
    return index;
  }
};
var NO_PARENT = -1;
var UNKNOWN_PARENT = -2;
function needsParent(link) {
  return link.parents.some((parent) => parent !== NO_PARENT);
}
function keysOf({ foreignKeys, orderingKeys }) {
  return [...foreignKeys, ...orderingKeys];
}
async function findScope({ engine, settings, schema }, prepared) {
  const { readOnly, looseEnds } = prepared;
  const loaded = prepared.tables.all.map(({ table }) => table);
  const emptied = tablesToEmpty(settings.clean, loaded, readOnly, schema.catalog);
  const looked = /* @__PURE__ */ new Set([...loaded, ...emptied, ...looseEnds.flatMap(({ parent }) => parent ?? [])]);
  const occupied = new Set(await engine.occupied([...looked].filter((table) => !table.lacks.includes("SELECT"))));
  const deleted = new Set([...emptied].filter((table) => occupied.has(table)));
  const written = prepared.tables.all.filter(({ table }) => !readOnly.has(table) || !occupied.has(table));
  const outsideKeys = keysFromOutside(deleted, emptied, schema.catalog);
  return { prepared, written, emptied, occupied, deleted, outsideKeys };
}
function tablesToEmpty(clean, loaded, readOnly, catalog) {
  if (clean === "none") return /* @__PURE__ */ new Set();
  const kept = withPartitions(readOnly);
  const mayEmpty = (table) => !partsOf(table).some((each) => kept.has(each));
  const others = clean === "all" ? catalog.tables.filter(import_chunk_5NS65Q7J.isOrdinary) : [];
  const emptied = new Set([...loaded, ...others].filter(mayEmpty));
  if (clean !== "dependents") return emptied;
  const candidates = catalog.tables.filter((table) => table.kind === "table" && !table.partitionOf && mayEmpty(table));
  const keysFrom = (table) => keysOf(table).filter((key) => table.routesRows || !key.isLifted);
  for (const parent of emptied) {
    const parts = /* @__PURE__ */ new Set([...partsOf(parent), parent.partitionOf]);
    for (const table of candidates) if (keysFrom(table).some((key) => parts.has(key.parent))) emptied.add(table);
  }
  return emptied;
}
function partsOf(table) {
  return table.routesRows ? [table, ...table.descendants] : [table];
}
function withPartitions(tables) {
  return new Set([...tables].flatMap(partsOf));
}
function keysFromOutside(deleted, emptied, catalog) {
  const [going, inside] = [withPartitions(deleted), withPartitions(emptied)];
  return catalog.tables.filter((table) => !partsOf(table).some((each) => inside.has(each))).flatMap(keysOf).filter(({ parent, isLifted }) => !isLifted && partsOf(parent).some((each) => going.has(each)));
}
function isHidden(table) {
  return table.hidesRows || table.lacks.includes("SELECT");
}
function placeOfTable({ prepared }, table) {
  return prepared.tables.all.find((tableRows) => tableRows.table === table)?.top;
}
async function reportLooseEnds({ engine, findings }, scope) {
  const reported = /* @__PURE__ */ new Set();
  for (const [parent, ends] of (0, import_chunk_YBCJIXWN.groupBy)(scope.prepared.looseEnds, (end) => end.parent)) {
    for (const { cause, explain } of await danglingAmong(ends, parent, engine, scope)) {
      if (!reported.has(cause)) findings.add(explain(), "");
      reported.add(cause);
    }
  }
}
async function danglingAmong(ends, parent, engine, { emptied, occupied }) {
  if (parent === void 0 || emptied.has(parent)) return ends;
  if (isHidden(parent)) return [];
  if (!occupied.has(parent)) return ends;
  const dangling = [];
  for (const [column, ofColumn] of (0, import_chunk_YBCJIXWN.groupBy)(ends, ({ key }) => key?.column))
    if (column) dangling.push(await withoutStoredRow(ofColumn, parent, column, engine));
  return dangling.flat();
}
async function withoutStoredRow(ends, table, column, engine) {
  const columns2 = [column];
  const textOf = ({ key }) => tupleText([key?.cell], columns2);
  const known = ends.filter((end) => typeof textOf(end) === "string");
  const tuples = Array.from(new Set(known.map(({ key }) => key?.cell)), (cell) => [cell]);
  const stored = /* @__PURE__ */ new Set();
  await engine.attempt(async () => {
    for (const tuple of (0, import_chunk_M3AGD4QW.at)(await engine.existing([{ table, columns: columns2, tuples }]), 0))
      stored.add((0, import_chunk_WRGAMPFY.loosely)(String(tupleText(tuple, columns2))));
  });
  return known.filter((end) => !stored.has((0, import_chunk_WRGAMPFY.loosely)(String(textOf(end)))));
}
var conditions = {
  explain({ tableRows, row }, { message, details }) {
    const { table } = tableRows;
    const matching = [table, ...table.descendants].flatMap(({ checks }) => checks).filter(({ name }) => name === details.constraint);
    const [check] = matching;
    if (details.kind !== "check" || check === void 0) return void 0;
    const names = new Set(matching.flatMap(({ columns: columns3 }) => columns3.map(({ name }) => name)));
    const columns2 = table.columns.filter(({ name }) => names.has(name));
    const only = columns2.length === 1 ? columns2[0] : void 0;
    const problem = `the database refused ${tableRows.describe(row)}: ${message}`;
    const found = (0, import_chunk_T6WQAFDH.finding)("rejected-row", problem, tableRows.place(row, only ? [only] : []), {
      help: `Change ${only?.name ?? "the row"} so that this holds: ${check.condition}`,
      ...tableRows.about(row, only)
    });
    return { found, cause: check.name };
  }
};
var RENAME = "That is the id made from its label. Rename one of the rows, or give it its own id.";
var CHOOSE_DATASETS = "DBUnit and Database Rider choose the datasets for each test. Name the files of one test with `fixtures`.";
var duplicates = {
  *inspect({ space, indexes }) {
    for (const tableRows of space.tables) {
      const reported = /* @__PURE__ */ new Set();
      for (const { columns: columns2 } of tableRows.table.uniqueKeys) {
        const names = columns2.map(({ name }) => name);
        const certainty = (0, import_chunk_5NS65Q7J.certaintyDespiteTriggers)([tableRows.table], names);
        for (const [row, earlier] of indexes.of(tableRows, columns2).repeats) {
          if (reported.has(`${row} ${earlier}`)) continue;
          reported.add(`${row} ${earlier}`);
          const explain = () => duplicateKey({ tableRows, row }, earlier, columns2);
          const [whyLost] = columns2.flatMap(
            (column) => tableRows.whyLost(row, column) ?? tableRows.whyLost(earlier, column) ?? []
          );
          if (whyLost) yield { tableRows, row, of: whyLost };
          else yield { tableRows, row, kind: "unique", certainty, cause: "", rival: earlier, explain };
        }
      }
    }
  },
  explain(refused, { message, details }, { indexes }) {
    if (details.kind !== "unique") return void 0;
    const { tableRows, row } = refused;
    const columns2 = repeatedColumns(tableRows.table, details);
    const text2 = columns2.length > 0 ? keyReader(tableRows, columns2)(row) : void 0;
    const earlier = typeof text2 === "string" ? indexes.of(tableRows, columns2).findLoosely(text2) : void 0;
    if (earlier !== void 0 && earlier !== row) return { found: duplicateKey(refused, earlier, columns2), cause: "" };
    const place = tableRows.place(row, columns2);
    const found = (0, import_chunk_T6WQAFDH.finding)("duplicate-key", `${tableRows.describe(row)} repeats a key: ${message}`, place, {
      help: "Change the value. If the other row is in the database already, `clean` decides whether it is deleted first.",
      ...tableRows.about(row, columns2[0])
    });
    return { found, cause: "" };
  }
};
function repeatedColumns(table, { constraint, columns: columns2 = [] }) {
  const key = table.uniqueKeys.find(({ name }) => name === constraint);
  return key?.columns ?? table.columns.filter(({ name }) => columns2.includes(name));
}
function duplicateKey({ tableRows, row }, earlier, columns2) {
  const start = tableRows.place(row);
  const written = tableRows.place(row, columns2);
  const place = written.line < start.line ? start : written;
  const isPrimary = columns2.every((column) => tableRows.table.primaryKey.includes(column));
  const isFromLabel = isPrimary && !tableRows.isListItem(row) && written.line === start.line && written.column === start.column;
  const key = describeKey(columns2, (0, import_chunk_M3AGD4QW.certain)(keyReader(tableRows, columns2)(row) ?? void 0, "a repeated key"));
  const message = `${tableRows.describe(row)} has the same key as ${tableRows.describe(earlier)}: ${key}`;
  return (0, import_chunk_T6WQAFDH.finding)("duplicate-key", message, place, {
    help: areAlternatives(tableRows, row, earlier) ? CHOOSE_DATASETS : isFromLabel ? RENAME : "Change one of the two.",
    related: { ...tableRows.place(earlier, columns2), message: "the earlier row" },
    ...tableRows.about(row, columns2[0])
  });
}
function areAlternatives(tableRows, one, other) {
  const fileOf = (row) => tableRows.origin(row).part.fixture.file;
  return fileOf(one).project?.loader === "dbunit" && fileOf(one).path !== fileOf(other).path;
}
var faultyRows = {
  *inspect({ space }) {
    for (const tableRows of space.tables)
      for (const [row, { finding: finding2 }] of tableRows.faults) yield { tableRows, row, of: finding2 };
  }
};
var missingValues = {
  *inspect({ space }) {
    const writing = space.tables.map(({ table }) => table).filter(import_chunk_5NS65Q7J.writesOnInsert);
    for (const tableRows of space.tables) {
      const mayInherit = (0, import_chunk_5NS65Q7J.mayBeFilledBy)(writing, tableRows.table);
      for (const column of tableRows.table.columns) {
        if (column.isNullable || column.isGenerated) continue;
        const own = (0, import_chunk_5NS65Q7J.certaintyDespiteTriggers)([tableRows.table], [column.name]);
        const certainty = own === "certain" && mayInherit ? "likely" : own;
        for (const row of rowsWithout(tableRows, column)) {
          const explain = () => missingValue({ tableRows, row }, column);
          const earlier = tableRows.whyLost(row, column);
          if (earlier) yield { tableRows, row, of: earlier };
          else yield { tableRows, row, kind: "not-null", certainty, cause: column.name, explain };
        }
      }
    }
  },
  explain(refused, { details }) {
    const column = refused.tableRows.table.columns.find(({ name }) => name === details.columns?.[0]);
    if (details.kind !== "not-null" || column === void 0) return void 0;
    return { found: missingValue(refused, column), cause: column.name };
  }
};
function rowsWithout(tableRows, column) {
  const { count: count2 } = tableRows;
  const cells = tableRows.cells[column.index] ?? [];
  const rows2 = [];
  for (let row = 0; row < count2; row++) {
    const cell = cells[row];
    if (cell === null || cell === void 0 && !column.hasDefault) rows2.push((0, import_chunk_NCDRC2TE.rowNumber)(row));
  }
  return rows2;
}
function missingValue({ tableRows, row }, column) {
  const isNull2 = tableRows.cell(row, column) === null;
  const message = `${tableRows.describe(row)} ${isNull2 ? "gives NULL" : "has no value"} for ${column.name}, which is NOT NULL`;
  const help = isNull2 && column.hasDefault ? `Give it a value, or leave ${column.name} out to take its default.` : `Give the row a value for ${column.name}.`;
  const place = isNull2 ? tableRows.place(row, [column]) : tableRows.placeOfGap(row);
  return (0, import_chunk_T6WQAFDH.finding)("missing-value", message, place, { help, ...tableRows.about(row, column) });
}
var parents = {
  *inspect({ parentless, fixtures, tolerates }) {
    const lostKeys = /* @__PURE__ */ new Map();
    for (const { link, row, certainty, hasLookalike } of parentless) {
      const { key, child: tableRows } = link;
      if (!lostKeys.has(link)) lostKeys.set(link, whyKeyIsLost(link));
      const label = tableRows.labelGiving(row, key.columns);
      const earlier = key.columns.map((column) => tableRows.whyLost(row, column)).find((why) => why !== void 0) ?? fixtures.whyLacking(key.parent, label) ?? (label === void 0 ? lostKeys.get(link) : void 0);
      if (earlier) {
        yield { tableRows, row, of: earlier };
        continue;
      }
      yield {
        tableRows,
        row,
        kind: "foreign-key",
        constraint: key.name,
        certainty,
        cause: causeOf(key),
        isAllowedOrphan: !hasLookalike && tolerates(label === void 0 ? "missing-parent" : "unknown-label"),
        explain: () => missingParent({ tableRows, row }, key, fixtures)
      };
    }
  },
  explain(refused, { details }, { fixtures }) {
    const keys = keysOf(refused.tableRows.table);
    const key = keys.find(({ name }) => name === details.constraint || keys.length === 1);
    if (details.kind !== "foreign-key" || key === void 0) return void 0;
    return { found: missingParent(refused, key, fixtures), cause: causeOf(key) };
  }
};
function whyKeyIsLost({ key, parentTables }) {
  const faults = parentTables.flatMap(({ faults: faults2, standIns }) => [...faults2.values(), ...standIns.values()]);
  return faults.find(({ lost }) => key.parentColumns.some((column) => lost.has(column)))?.finding;
}
function causeOf(key) {
  return key.columns.map(({ name }) => name).join();
}
function missingParent({ tableRows, row }, key, fixtures) {
  const label = tableRows.labelGiving(row, key.columns);
  const parents2 = fixtures.known(key.parent);
  if (label !== void 0 && parents2.every((parent) => parent.rowLabelled(label) === void 0))
    return (0, import_chunk_NCDRC2TE.unknownLabel)(tableRows, row, key.columns, label, key.parent, parents2);
  const text2 = keyReader(tableRows, key.columns)(row);
  const wanted = typeof text2 === "string" ? `with ${describeKey(key.parentColumns, text2)}` : `for its ${causeOf(key)}`;
  const message = `${tableRows.describe(row)}: ${key.parent.name} has no row ${wanted}`;
  return (0, import_chunk_T6WQAFDH.finding)("missing-parent", message, tableRows.place(row, key.columns), {
    help: parentHelp(key.parent, label, fixtures),
    ...tableRows.about(row, key.columns[0])
  });
}
function parentHelp(parent, label, fixtures) {
  if (label === void 0) return `Add that row to the fixtures of ${parent.name}, or refer to one that exists.`;
  const isLoaded = fixtures.all.some(({ table }) => (0, import_chunk_WRGAMPFY.sharesRows)(table, parent));
  return isLoaded ? `Give the row ${label} its own key, so that its label can stand for it.` : `Load the fixtures of ${parent.name} too.`;
}
function refusedRow({ tableRows, row }, { message, details: { kind, constraint } }) {
  const rule = kind === "foreign-key" ? "missing-parent" : kind === "value" ? "invalid-value" : "rejected-row";
  const demands = constraint ? `the constraint ${constraint}` : `the constraints and triggers of ${tableRows.table.name}`;
  const found = (0, import_chunk_T6WQAFDH.finding)(rule, `the database refused ${tableRows.describe(row)}: ${message}`, tableRows.place(row), {
    help: `Change the row so that it satisfies ${demands}.`,
    ...tableRows.about(row)
  });
  return { found, cause: constraint ?? kind };
}
function refusedChange({ message, details }) {
  if (details.kind === "privilege") return (0, import_chunk_FPI3OV7Z.missingPrivilege)(message, details.grant);
  return (0, import_chunk_T6WQAFDH.finding)("rejected-row", `the database refused the change: ${message}`, void 0, {
    help: "No single fixture row causes it. Look at the triggers and constraints that the message names."
  });
}
var WELL_KNOWN_TEXT = /^\s*((MULTI)?(POINT|LINESTRING|POLYGON)|GEOM(ETRY)?COLLECTION)\s*(\([\w\s.,()+-]*\)|EMPTY)\s*$/i;
var LONGEST_SHAPE_SHOWN = 60;
var refusedValues = {
  explain({ tableRows, row }, { message, details }) {
    if (details.kind !== "value") return void 0;
    const shapeIn = (column2) => wellKnownText(tableRows.cell(row, column2), column2);
    const { columns: columns2 } = tableRows.table;
    const column = columns2.find(({ name }) => name === details.columns?.[0]) ?? columns2.find(shapeIn);
    if (column === void 0) return void 0;
    const shape = shapeIn(column);
    const help = shape ? `The column takes a geometry, not its text. Write it as !sql ST_GeomFromText('${shape.length > LONGEST_SHAPE_SHOWN ? "\u2026" : shape}').` : `Give a value that is valid for ${column.typeName}.`;
    const problem = `${tableRows.describe(row)}: the value for ${column.name} (${column.typeName}) is refused: ${message}`;
    const found = (0, import_chunk_T6WQAFDH.finding)("invalid-value", problem, tableRows.place(row, [column]), {
      help,
      ...tableRows.about(row, column)
    });
    return { found, cause: column.name };
  }
};
function wellKnownText(cell, { type }) {
  if (type.kind !== "bytes" || !type.isSpatial) return void 0;
  const text2 = cell instanceof Uint8Array ? Buffer.from(cell).toString() : cell;
  return typeof text2 === "string" && WELL_KNOWN_TEXT.test(text2) ? text2.trim() : void 0;
}
function wholeTable(tableRows) {
  const rows2 = new Array(tableRows.count);
  for (let row = 0; row < rows2.length; row++) rows2[row] = (0, import_chunk_NCDRC2TE.rowNumber)(row);
  return { tableRows, rows: rows2 };
}
function rowCount({ portions }) {
  return portions.reduce((sum2, { rows: rows2 }) => sum2 + rows2.length, 0);
}
function rowsOf({ portions }) {
  return portions.flatMap(({ tableRows, rows: rows2 }) => rows2.map((row) => ({ tableRows, row })));
}
function isInsert(step) {
  return step.kind === "insert";
}
function filterStep(step, keep) {
  let position = 0;
  const portions = step.portions.map((portion) => ({
    ...portion,
    rows: portion.rows.filter((row) => keep(portion.tableRows, row, position++))
  }));
  return { ...step, portions: portions.filter(({ rows: rows2 }) => rows2.length > 0) };
}
function sliceStep(step, start, end) {
  return filterStep(step, (_tableRows, _row, position) => position >= start && position < end);
}
var RowStatuses = class {
  space;
  #links;
  #statuses;
  #leftOut = [];
  #suspicions = /* @__PURE__ */ new Map();
  #allowedOrphans = /* @__PURE__ */ new Set();
  #firstReason;
  #children;
  constructor(space, links) {
    this.space = space;
    this.#links = links;
    this.#statuses = new Array(space.size).fill("waiting");
  }
  get leftOut() {
    return this.#leftOut;
  }
  /** Why the first row was left out. */
  get firstReason() {
    return this.#firstReason;
  }
  get allowedOrphans() {
    return this.#allowedOrphans;
  }
  of(id) {
    return (0, import_chunk_M3AGD4QW.at)(this.#statuses, id);
  }
  isLeftOut(id) {
    return this.of(id) !== "waiting" && this.of(id) !== "accepted";
  }
  hasWaiting(tableRows) {
    const first = this.space.first(tableRows);
    return this.#statuses.slice(first, first + tableRows.count).includes("waiting");
  }
  /** The only way to leave a row out. The reason must be a finding that stops a load. */
  leaveOut(id, status, reason) {
    if (!(0, import_chunk_T6WQAFDH.isError)(reason) && reason.rule !== "needs-application")
      throw new Error(`internal error: a row was left out without an error: ${reason.message}`);
    this.#firstReason ??= reason;
    for (const each of this.withDependents([id])) {
      this.#statuses[each] = "dependent";
      this.#leftOut.push(each);
    }
    this.#statuses[id] = status;
  }
  /** Records that the database has taken the rows of these steps. */
  accept(steps) {
    for (const { tableRows, rows: rows2 } of steps.filter(isInsert).flatMap(({ portions }) => portions)) {
      const first = this.space.first(tableRows);
      for (const row of rows2) {
        if (this.#statuses[first + row] !== "waiting")
          throw new Error(`internal error: ${tableRows.describe(row)} was written twice, or in spite of an error`);
        this.#statuses[first + row] = "accepted";
      }
    }
  }
  allowOrphan(id) {
    this.#allowedOrphans.add(id);
  }
  suspect(id, suspicion) {
    this.#suspicions.set(id, [...this.suspicionsOf(id), suspicion]);
  }
  suspicionsOf(id) {
    return this.#suspicions.get(id) ?? [];
  }
  /** The likely suspicions about rows that the database did not get to judge, but for rows with a stand-in. */
  unjudgedSuspicions() {
    const sortOf = ({ tableRows, kind, cause }) => `${tableRows.table.name} ${kind} ${cause}`;
    const likely = [...this.#suspicions.values()].flat().filter(({ certainty }) => certainty === "likely");
    const isJudged = ({ tableRows, row, rival = row }) => [row, rival].every((each) => this.of(this.space.idOf(tableRows, each)) === "accepted");
    const isAllowed = ({ tableRows, row }) => this.#allowedOrphans.has(this.space.idOf(tableRows, row));
    const cleared = new Set(likely.filter((each) => isJudged(each) && !isAllowed(each)).map(sortOf));
    return likely.filter((each) => !isJudged(each) && !cleared.has(sortOf(each))).filter(({ tableRows, row }) => tableRows.standIn(row) === void 0);
  }
  /** The steps without the rows that are left out, and without `more`. */
  remainderOf(steps, more = /* @__PURE__ */ new Set()) {
    if (this.#leftOut.length + more.size === 0) return steps;
    const isKept = (id) => !this.isLeftOut(id) && !more.has(id);
    return steps.map((step) => filterStep(step, (tableRows, row) => isKept(this.space.idOf(tableRows, row)))).filter((step) => rowCount(step) > 0);
  }
  /** These rows and all that refer to them, however indirectly, but for those that are left out already. */
  withDependents(ids) {
    const reached = new Set(ids.filter((id) => !this.isLeftOut(id)));
    for (const id of reached) for (const child of this.childrenOf(id)) if (!this.isLeftOut(child)) reached.add(child);
    return reached;
  }
  childrenOf(id) {
    this.#children ??= (0, import_chunk_KLK6QTBJ.graphOf)(this.space.size, (add) => {
      for (const { child, parents: parents2 } of this.#links) {
        const first = this.space.first(child);
        for (const [row, parent] of parents2.entries()) if (parent >= 0) add(parent, first + row);
      }
    });
    return [...(0, import_chunk_KLK6QTBJ.targetsOf)(this.#children, id)];
  }
};
var CHECKS = [faultyRows, missingValues, duplicates, parents, refusedValues, conditions];
function checkRows(evidence, links, findings) {
  const statuses = new RowStatuses(evidence.space, links);
  for (const check of CHECKS) {
    for (const held of check.inspect?.(evidence) ?? []) {
      const id = evidence.space.idOf(held.tableRows, held.row);
      if ("of" in held) {
        statuses.leaveOut(id, "faulty", held.of);
        continue;
      }
      if (held.isAllowedOrphan) statuses.allowOrphan(id);
      if (held.certainty !== "certain") statuses.suspect(id, held);
      else {
        const found = held.explain();
        if (findings.add(found, held.cause)) statuses.leaveOut(id, "faulty", found);
      }
    }
  }
  return statuses;
}
function explainRefusal(refused, rejection, evidence) {
  for (const check of CHECKS) {
    const explanation = check.explain?.(refused, rejection, evidence);
    if (explanation) return explanation;
  }
  return refusedRow(refused, rejection);
}
function linkFixtures(space, indexes) {
  const families = (0, import_chunk_YBCJIXWN.groupBy)(space.tables, ({ table }) => table.partitionOf ?? table);
  const hasWritingTriggers = space.tables.some(({ table }) => (0, import_chunk_5NS65Q7J.writesOnInsert)(table));
  return space.tables.flatMap(
    (child) => keysOf(child.table).map((key) => {
      const family = families.get(key.parent.partitionOf ?? key.parent) ?? [];
      const parentTables = family.filter(({ table }) => (0, import_chunk_WRGAMPFY.sharesRows)(table, key.parent));
      const { parents: parents2, unmatched } = matchRows(key, child, parentTables, space, indexes);
      const hasTriggers = hasWritingTriggers || [child, ...parentTables].some(({ table }) => table.triggers !== "none");
      const isProven = !hasTriggers && !parents2.includes(UNKNOWN_PARENT);
      return { link: { key, child, parentTables, parents: parents2, isProven }, unmatched };
    })
  );
}
function matchRows(key, child, parentTables, space, indexes) {
  const sources = parentTables.map((parent) => ({
    first: space.first(parent),
    rows: indexes.of(parent, key.parentColumns).rows
  }));
  const parents2 = new Int32Array(child.count).fill(NO_PARENT);
  const unmatched = /* @__PURE__ */ new Map();
  const read = keyReader(child, key.columns);
  for (let index = 0; index < parents2.length; index++) {
    const row = (0, import_chunk_NCDRC2TE.rowNumber)(index);
    const text2 = read(row);
    if (text2 === null) continue;
    parents2[row] = UNKNOWN_PARENT;
    if (text2 === void 0 || key.isPeriod) continue;
    for (const { first, rows: rows2 } of sources) {
      const found = rows2.get(text2);
      if (found !== void 0) parents2[row] = first + found;
    }
    if (parents2[row] !== UNKNOWN_PARENT) continue;
    if (unmatched.get(text2)?.push(row) === void 0) unmatched.set(text2, [row]);
  }
  return { parents: parents2, unmatched };
}
function lookupOf({ link: { key, child }, unmatched }) {
  const tuples = Array.from(unmatched.values(), ([row]) => key.columns.map((column) => child.cell(row, column)));
  return { table: key.parent, columns: key.parentColumns, tuples };
}
function completeLink({ link, unmatched }, stored, space, indexes) {
  if (unmatched.size === 0) return { link, parentless: [] };
  const { key, parentTables } = link;
  const isExact = [...key.columns, ...key.parentColumns].every((column) => column.comparesByText);
  const comparable = (text2) => isExact ? text2 : (0, import_chunk_WRGAMPFY.loosely)(text2);
  const storedTexts = new Set(stored?.flatMap((tuple) => tupleText(tuple, key.parentColumns) ?? []).map(comparable));
  const lookalikeOf = (text2) => {
    for (const parent of isExact ? [] : parentTables) {
      const row = indexes.of(parent, key.parentColumns).findLoosely(text2);
      if (row !== void 0) return space.idOf(parent, row);
    }
    return void 0;
  };
  const areAllKnown = stored !== void 0 && !parentTables.some((parent) => indexes.of(parent, key.parentColumns).hasUnknown);
  const certainty = areAllKnown && !key.isLifted ? certaintyOfAbsence(link, space, isExact) : "possible";
  const parents2 = link.parents.slice();
  const parentless = [];
  for (const [text2, rows2] of unmatched) {
    const isStored = storedTexts.has(comparable(text2));
    const lookalike = isStored ? void 0 : lookalikeOf(text2);
    const hasLookalike = lookalike !== void 0;
    for (const row of rows2) {
      parents2[row] = lookalike ?? (isStored || certainty === "certain" ? NO_PARENT : UNKNOWN_PARENT);
      if (!isStored) parentless.push({ link, row, certainty: hasLookalike ? "possible" : certainty, hasLookalike });
    }
  }
  return { link: { ...link, parents: parents2 }, parentless };
}
function certaintyOfAbsence({ key, parentTables }, space, isExact) {
  const ifUnread = parentTables.some(({ count: count2 }) => count2 > 0) ? "likely" : "possible";
  const certainty = (0, import_chunk_5NS65Q7J.certaintyDespiteTriggers)(
    space.tables.map(({ table }) => table),
    [key.parent.bareName, ...key.columns.map(({ name }) => name)],
    ifUnread
  );
  return certainty === "certain" && !isExact ? "likely" : certainty;
}
function withRoomMade(steps, mayAddRows) {
  const begun = /* @__PURE__ */ new Set();
  let hasTriggerRun = false;
  return steps.flatMap((step) => {
    const beginning = step.portions.map(({ tableRows }) => tableRows).filter((tableRows) => !begun.has(tableRows));
    const atRisk = beginning.filter(
      ({ table }) => hasTriggerRun && table.isTransactional && table.uniqueKeys.length > 0
    );
    for (const tableRows of beginning) {
      begun.add(tableRows);
      hasTriggerRun ||= mayAddRows(tableRows.table);
    }
    return [
      ...atRisk.map((tableRows) => ({ kind: "make-room", portions: [wholeTable(tableRows)] })),
      step
    ];
  });
}
var RowSpace = class {
  tables;
  size;
  #firsts = /* @__PURE__ */ new Map();
  constructor(tables) {
    this.tables = tables;
    let size = 0;
    for (const tableRows of tables) {
      this.#firsts.set(tableRows, size);
      size += tableRows.count;
    }
    this.size = size;
  }
  /** The id of the table's first row. Its other rows follow without a gap. */
  first(tableRows) {
    return (0, import_chunk_M3AGD4QW.certain)(this.#firsts.get(tableRows), "a table of the run");
  }
  idOf(tableRows, row) {
    return this.first(tableRows) + row;
  }
  locate(id) {
    const found = this.tables.findLast((tableRows2) => this.first(tableRows2) <= id && tableRows2.count > 0);
    const tableRows = (0, import_chunk_M3AGD4QW.certain)(found, "the table of a row");
    return { tableRows, row: (0, import_chunk_NCDRC2TE.rowNumber)(id - this.first(tableRows)) };
  }
};
function groupOf(tables, links, whole) {
  const space = new RowSpace(tables);
  const unplaced = /* @__PURE__ */ new Set();
  const inner = links.map((link) => {
    const firstChild = space.first(link.child);
    const parents2 = new Int32Array(link.parents.length).fill(NO_PARENT);
    for (const tableRows of link.parentTables.filter((each) => tables.includes(each))) {
      const first = whole.first(tableRows);
      const shift = space.first(tableRows) - first;
      link.parents.forEach((parent, row) => {
        const isInTable = parent >= first && parent < first + tableRows.count;
        if (parent === UNKNOWN_PARENT) unplaced.add(space.idOf(link.child, (0, import_chunk_NCDRC2TE.rowNumber)(row)));
        else if (isInTable && parent + shift !== firstChild + row) parents2[row] = parent + shift;
      });
    }
    return { link, parents: parents2 };
  });
  return { space, links: inner, unplaced };
}
function withoutReferences(group, isDropped) {
  const links = group.links.map(({ link, parents: parents2 }) => ({
    link,
    parents: parents2.map((parent, index) => {
      const row = (0, import_chunk_NCDRC2TE.rowNumber)(index);
      const child = group.space.idOf(link.child, row);
      return parent !== NO_PARENT && isDropped({ child, parent, link, row }) ? NO_PARENT : parent;
    })
  }));
  return { ...group, links };
}
function towardsParents(group) {
  return (0, import_chunk_KLK6QTBJ.graphOf)(group.space.size, (add) => forEachReference(group, add));
}
function towardsChildren(group) {
  return (0, import_chunk_KLK6QTBJ.graphOf)(group.space.size, (add) => forEachReference(group, (child, parent) => add(parent, child)));
}
function forEachReference({ space, links }, visit) {
  for (const { link, parents: parents2 } of links) {
    const first = space.first(link.child);
    for (let row = 0; row < parents2.length; row++) {
      const parent = (0, import_chunk_M3AGD4QW.at)(parents2, row);
      if (parent !== NO_PARENT) visit(first + row, parent);
    }
  }
}
var LONGEST_PATH_SHOWN = 8;
function breakCycles(whole, avoidsNulls) {
  const held = avoidsNulls ? { group: whole, cells: /* @__PURE__ */ new Map(), updates: [] } : holdBack(whole);
  const graph = towardsParents(held.group);
  const { of: cycleOf } = (0, import_chunk_KLK6QTBJ.components)(graph);
  const cycles = /* @__PURE__ */ new Map();
  const group = withoutReferences(held.group, (reference) => {
    const number = (0, import_chunk_M3AGD4QW.at)(cycleOf, reference.child);
    if (number !== cycleOf[reference.parent]) return false;
    const cycle = cycles.get(number) ?? {
      members: /* @__PURE__ */ new Set(),
      explain: () => unloadableCycle(whole, reference, pathAround(graph, cycleOf, reference.child))
    };
    cycles.set(number, cycle);
    cycle.members.add(reference.child);
    return true;
  });
  return { ...held, group, hardCycles: [...cycles.values()] };
}
function holdBack(whole) {
  const { of: cycleOf } = (0, import_chunk_KLK6QTBJ.components)(towardsParents(whole));
  const referenced = new Set(whole.links.flatMap(({ link }) => link.key.parentColumns));
  const waiting = new Map(whole.links.map(({ link }) => [link, waitingOf(link, referenced)]));
  const group = withoutReferences(whole, ({ child, parent, link, row }) => {
    if (cycleOf[child] !== cycleOf[parent]) return false;
    const update = waiting.get(link)?.byKey.find(({ key }) => key.every((each) => isKnown(link.child.cell(row, each))));
    update?.rows.push(row);
    return update !== void 0;
  });
  const cells = /* @__PURE__ */ new Map();
  const updates = [];
  for (const [{ child: tableRows }, way] of waiting) {
    if (way === void 0) continue;
    const { column, byKey } = way;
    for (const { key, rows: rows2 } of byKey.filter((update) => update.rows.length > 0)) {
      const before = cells.get(tableRows) ?? tableRows.cells;
      const values = [...(0, import_chunk_M3AGD4QW.certain)(before[column.index], "the cells of a reference")];
      for (const row of rows2) values[row] = null;
      cells.set(tableRows, before.with(column.index, values));
      updates.push({ kind: "update", portions: [{ tableRows, rows: rows2 }], key, columns: [column] });
    }
  }
  return { group, cells, updates };
}
function waitingOf({ key, child }, referenced) {
  const column = key.columns.find((each) => each.isNullable && !each.isGenerated && !referenced.has(each));
  const keys = child.table.uniqueKeys.filter(
    ({ columns: columns2 }) => columns2.every((each) => !each.isNullable || referenced.has(each))
  );
  return column && { column, byKey: keys.map(({ columns: columns2 }) => ({ key: columns2, rows: [] })) };
}
function isKnown(cell) {
  return cell !== void 0 && cell !== null && !(cell instanceof import_chunk_3EYJ7WG5.Sql);
}
function pathAround(graph, cycleOf, start) {
  const path = /* @__PURE__ */ new Set();
  let member = start;
  while (!path.has(member)) {
    path.add(member);
    const next = (0, import_chunk_KLK6QTBJ.targetsOf)(graph, member).find((parent) => cycleOf[parent] === cycleOf[start]);
    member = (0, import_chunk_M3AGD4QW.certain)(next, "the next row of a cycle");
  }
  return [...path].slice([...path].indexOf(member));
}
function unloadableCycle({ space }, { link, row }, loop) {
  const names = [...loop.slice(0, LONGEST_PATH_SHOWN), (0, import_chunk_M3AGD4QW.at)(loop, 0)].map((member) => {
    const { tableRows, row: row2 } = space.locate(member);
    return `${tableRows.table.name} (${tableRows.describe(row2)})`;
  });
  if (loop.length > LONGEST_PATH_SHOWN) names.splice(-1, 0, `${loop.length - LONGEST_PATH_SHOWN} more`);
  const { child, key } = link;
  const message = `${child.describe(row)} is in a cycle of NOT NULL keys, which this database cannot load with checks on`;
  return (0, import_chunk_T6WQAFDH.finding)("unloadable-cycle", message, child.place(row, key.columns), {
    help: cycleHelp(names),
    ...child.about(row, key.columns[0])
  });
}
function cycleHelp(path) {
  return `The cycle is ${path.join(" \u2192 ")}. Use \`integrity: auto\`, or let one of its columns be NULL.`;
}
var MOST_TURNS = 32;
function schedule(group, isUnchecked2, loadsCycles) {
  const { space } = group;
  const parents2 = towardsParents(group);
  const children = towardsChildren(group);
  const rank = (0, import_chunk_KLK6QTBJ.components)(parents2).of;
  const portionOf = (tableRows, members) => {
    const first = space.first(tableRows);
    members.sort((one, other) => (0, import_chunk_M3AGD4QW.at)(rank, one) - (0, import_chunk_M3AGD4QW.at)(rank, other));
    return { tableRows, rows: members.map((member) => (0, import_chunk_NCDRC2TE.rowNumber)(member - first)) };
  };
  const queues = [];
  const queueOf = [];
  for (const tableRows of space.tables) {
    const checked = { tableRows, isUnchecked: false, ready: [] };
    const unchecked = { tableRows, isUnchecked: true, ready: [] };
    queues.push(checked, unchecked);
    for (const row of wholeTable(tableRows).rows) queueOf.push(isUnchecked2(tableRows, row) ? unchecked : checked);
  }
  const waitsFor = parents2.starts.subarray(1).map((end, member) => end - (0, import_chunk_M3AGD4QW.at)(parents2.starts, member) + 1);
  const release = (member) => {
    waitsFor[member] = (0, import_chunk_M3AGD4QW.at)(waitsFor, member) - 1;
    if (waitsFor[member] === 0) (0, import_chunk_M3AGD4QW.at)(queueOf, member).ready.push(member);
  };
  const unplaced = new Set(group.unplaced);
  for (const member of waitsFor.keys()) if (!unplaced.has(member)) release(member);
  const steps = [];
  const isDone = new Uint8Array(space.size);
  while (!loadsCycles || steps.length < MOST_TURNS) {
    const queue = queues.find(({ ready }) => ready.length > 0);
    if (queue) {
      for (const member of queue.ready) {
        isDone[member] = 1;
        for (const child of (0, import_chunk_KLK6QTBJ.targetsOf)(children, member)) release(child);
      }
      const portion = portionOf(queue.tableRows, queue.ready.splice(0));
      steps.push({ kind: "insert", portions: [portion], isUnchecked: queue.isUnchecked });
    } else if (loadsCycles || unplaced.size === 0) break;
    else {
      for (const member of unplaced) release(member);
      unplaced.clear();
    }
  }
  const rest = space.tables.map((tableRows) => {
    const first = space.first(tableRows);
    const members = wholeTable(tableRows).rows.map((row) => first + row);
    return portionOf(
      tableRows,
      members.filter((member) => !isDone[member])
    );
  });
  return [...steps, ...splitOffUnchecked({ kind: "insert", portions: rest, isCycle: true }, isUnchecked2)];
}
function splitOffUnchecked(step, isUnchecked2) {
  return [
    { ...filterStep(step, isUnchecked2), isUnchecked: true },
    filterStep(step, (tableRows, row) => !isUnchecked2(tableRows, row))
  ];
}
function orderRows(groups, links, space, options) {
  const linksOf = (0, import_chunk_YBCJIXWN.groupBy)(links, ({ child }) => child);
  const orders = groups.map((tables) => {
    const inner = tables.flatMap((tableRows) => linksOf.get(tableRows) ?? []).filter((link) => link.parentTables.some((parent) => tables.includes(parent)) && needsParent(link));
    return orderGroup(tables, inner, space, options);
  });
  return {
    steps: orders.flatMap(({ steps }) => steps).filter((step) => rowCount(step) > 0),
    unloadable: orders.flatMap(({ unloadable }) => unloadable)
  };
}
function orderGroup(tables, inner, space, { loadsCycles, areChecksOff, maySwitchChecksOff, avoidsNulls, allowedOrphans }) {
  const hasOrphans = allowedOrphans.size > 0 && maySwitchChecksOff && !areChecksOff;
  const isOrphan = (tableRows, row) => hasOrphans && allowedOrphans.has(space.idOf(tableRows, row));
  if (areChecksOff || inner.length === 0) {
    const steps = tables.map((tableRows) => ({ kind: "insert", portions: [wholeTable(tableRows)] }));
    return { steps: hasOrphans ? steps.flatMap((step) => splitOffUnchecked(step, isOrphan)) : steps, unloadable: [] };
  }
  const whole = groupOf(tables, inner, space);
  if (loadsCycles) return { steps: schedule(whole, isOrphan, true), unloadable: [] };
  const { group, cells, updates, hardCycles } = breakCycles(whole, avoidsNulls);
  const inHardCycles = new Set(hardCycles.flatMap(({ members }) => [...members]));
  const isUnchecked2 = (tableRows, row) => isOrphan(tableRows, row) || inHardCycles.has(group.space.idOf(tableRows, row));
  const inserts = schedule(group, isUnchecked2, false).map((step) => ({
    ...step,
    portions: step.portions.map((portion) => ({ ...portion, cells: cells.get(portion.tableRows) }))
  }));
  const unloadable = (maySwitchChecksOff ? [] : hardCycles).map(({ members, explain }) => ({
    rows: Array.from(members, (member) => group.space.locate(member)),
    found: explain()
  }));
  return { steps: [...inserts, ...updates], unloadable };
}
function orderTables(tables, links, wanted, areChecksOff, last = []) {
  const all = (0, import_chunk_YBCJIXWN.groupBy)(links, ({ child }) => child);
  const used = (0, import_chunk_YBCJIXWN.groupBy)(links.filter(needsParent), ({ child }) => child);
  const given = [...tables.filter((each) => !last.includes(each)), ...last];
  const bySchema = (0, import_chunk_KLK6QTBJ.inDependencyOrder)(given, (child) => parentsOf(child, all)).flat();
  const late = /* @__PURE__ */ new Set();
  for (const child of bySchema) {
    const isWaiting = used.get(child)?.some(({ parents: parents2 }) => parents2.includes(UNKNOWN_PARENT));
    if (isWaiting || last.includes(child) || parentsOf(child, used).some((parent) => late.has(parent))) late.add(child);
  }
  const early = bySchema.filter((each) => !late.has(each));
  const groups = (0, import_chunk_KLK6QTBJ.inDependencyOrder)([...early, ...late], (child) => parentsOf(child, used));
  if (areChecksOff) return { groups: inWantedOrder(groups.flat(), wanted).map((each) => [each]) };
  if (wanted.length < 2) return { groups };
  const before = new Map(wanted.map((each, position) => [each, wanted.slice(Math.max(0, position - 1), position)]));
  const honoured = (0, import_chunk_KLK6QTBJ.inDependencyOrder)(groups.flat(), (child) => [
    ...parentsOf(child, used),
    ...before.get(child) ?? []
  ]);
  const mistake = honoured.length === groups.length ? void 0 : wrongOrder(groups, wanted, used);
  return { groups: (mistake ? groups : honoured).map((group) => inWantedOrder(group, wanted)), mistake };
}
function parentsOf(child, links) {
  return links.get(child)?.flatMap(({ parentTables }) => parentTables) ?? [];
}
function inWantedOrder(tables, wanted) {
  const queue = wanted.filter((each) => tables.includes(each));
  return tables.map((each) => wanted.includes(each) && queue.shift() || each);
}
function wrongOrder(groups, wanted, used) {
  for (const [position, child] of wanted.entries()) {
    const own = groups.find((group) => group.includes(child));
    const later = wanted.slice(position + 1).filter((each) => !own?.includes(each));
    const offences = (used.get(child) ?? []).flatMap((link2) => {
      const reached = new Set(link2.parentTables.filter((each) => each !== child));
      for (const each of reached) for (const parent of parentsOf(each, used)) if (parent !== child) reached.add(parent);
      const needed2 = later.find((each) => reached.has(each));
      const row2 = (0, import_chunk_NCDRC2TE.rowNumber)(link2.parents.findIndex((parent) => parent !== NO_PARENT));
      return needed2 ? [{ link: link2, needed: needed2, row: row2, place: child.place(row2, link2.key.columns) }] : [];
    });
    const [first] = offences.sort((one, other) => one.row - other.row || one.place.line - other.place.line);
    if (first === void 0) continue;
    const { link, needed, row, place } = first;
    const through = link.parentTables.includes(needed) ? "" : `, which needs ${needed.table.name}`;
    const message = `${child.describe(row)} refers to ${link.key.parent.name}${through}, but \`order\` loads ${child.table.name} before ${needed.table.name}`;
    const working = groups.flat().filter((each) => wanted.includes(each));
    const names = working.map((each) => each.labels.keys().next().value ?? each.table.name);
    return (0, import_chunk_T6WQAFDH.finding)("wrong-order", message, place, {
      help: `This order works: ${names.join(",")}. Or leave \`order\` out, and it is computed.`,
      ...child.about(row, link.key.columns[0])
    });
  }
  return void 0;
}
async function drawIds(transaction, scope, overlay) {
  const { written, emptied, occupied } = scope;
  const isLeftToCounter = counterKnowsBest(transaction, written);
  const draws = written.flatMap(findDraws).filter((draw) => !isLeftToCounter(draw));
  const staying = draws.filter(({ tableRows: { table } }) => occupied.has(table) && !emptied.has(table));
  const largest = await transaction.engine.largest(
    staying.map(({ tableRows, column }) => ({ table: tableRows.table, column }))
  );
  const largestOf = new Map(staying.map((draw, index) => [draw, largest[index]]));
  for (const draw of draws) numberRows(draw, largestOf.get(draw), overlay);
}
function findDraws(tableRows) {
  return tableRows.table.columns.flatMap((column) => {
    if (column.counter === void 0) return [];
    const cells = tableRows.cells[column.index] ?? [];
    const gaps = [];
    for (let row = 0, { count: count2 } = tableRows; row < count2; row++)
      if (cells[row] === void 0 || cells[row] === null && !column.isNullable) gaps.push((0, import_chunk_NCDRC2TE.rowNumber)(row));
    const rows2 = gaps.filter((row) => !tableRows.isLost(row, column));
    return rows2.length === 0 ? [] : [{ tableRows, column, counter: column.counter, rows: rows2 }];
  });
}
function counterKnowsBest({ options }, written) {
  const referenced = /* @__PURE__ */ new Set([
    ...written.flatMap(({ table }) => table.foreignKeys.flatMap(({ parentColumns }) => parentColumns)),
    ...written.flatMap(({ awaited }) => awaited.map(({ parentColumn }) => parentColumn))
  ]);
  const hasTriggers = written.some(({ table }) => table.triggers === "some");
  return ({ tableRows, column, counter, rows: rows2 }) => (hasTriggers || options.purpose === "write" && (counter.isShared || tableRows.table.hidesRows)) && (column.hasDefault || tableRows.table.triggers === "some") && !referenced.has(column) && rows2.length === tableRows.count && rows2.every((row) => tableRows.cell(row, column) === void 0);
}
function numberRows({ tableRows, column, counter, rows: rows2 }, largest, overlay) {
  const taken = new Set(tableRows.cells[column.index]);
  const { start, step } = counter;
  let next = largest !== void 0 && step > 0n && largest >= start ? largest + step : start;
  for (const row of rows2) {
    while (taken.has(String(next))) next += step;
    overlay.set(tableRows, row, column, String(next));
    next += step;
  }
}
function takenIds({ table, cells }) {
  return table.columns.flatMap((column) => {
    if (column.counter === void 0) return [];
    const { step } = column.counter;
    let furthest;
    for (const [row, cell] of (cells[column.index] ?? []).entries()) {
      if (isInteger(cell) && (furthest === void 0 || (BigInt(cell) - furthest.value) * step > 0n))
        furthest = { table, cells, rows: [row], column, value: BigInt(cell) };
    }
    return furthest ?? [];
  });
}
function isInteger(cell) {
  return typeof cell === "string" && /^-?\d+$/.test(cell);
}
var Overlay = class {
  #columns = /* @__PURE__ */ new Map();
  cell(tableRows, row, column) {
    const cells = this.#columns.get(tableRows)?.get(column.index);
    return cells ? cells[row] : tableRows.cell(row, column);
  }
  set(tableRows, row, column, cell) {
    const columns2 = this.#columns.get(tableRows) ?? /* @__PURE__ */ new Map();
    const cells = columns2.get(column.index) ?? copyOf(tableRows, column);
    this.#columns.set(tableRows, columns2.set(column.index, cells));
    cells[row] = cell;
  }
  /** The same rows, with this overlay's cells in place of their own. */
  over(tableRows) {
    const columns2 = this.#columns.get(tableRows);
    if (columns2 === void 0) return tableRows;
    return tableRows.withCells(
      tableRows.table.columns.map(({ index }) => columns2.get(index) ?? tableRows.cells[index])
    );
  }
};
function copyOf({ cells, count: count2 }, { index }) {
  return Array.from({ length: count2 }, (_, row) => cells[index]?.[row]);
}
async function completeKeys(transaction, scope) {
  const overlay = new Overlay();
  await drawIds(transaction, scope, overlay);
  for (const tableRows of scope.written) {
    await decideLabels(transaction, scope, tableRows, overlay);
    for (const { row, column, parent, parentRow, parentColumn } of tableRows.awaited) {
      const key = overlay.cell(parent, parentRow, parentColumn);
      if (key !== void 0 && key !== null) overlay.set(tableRows, row, column, key);
    }
  }
  return scope.written.map((tableRows) => overlay.over(tableRows));
}
async function decideLabels({ engine }, scope, tableRows, overlay) {
  for (const [{ parent, parentColumns }, cells] of (0, import_chunk_YBCJIXWN.groupBy)(tableRows.tentative, ({ key }) => key)) {
    const tuples = cells.map(({ row, column }) => [tableRows.cell(row, column)]);
    const mayHaveRows = !scope.emptied.has(parent) && !parent.lacks.includes("SELECT");
    const stored = mayHaveRows ? (0, import_chunk_M3AGD4QW.at)(await engine.existing([{ table: parent, columns: parentColumns, tuples }]), 0) : [];
    const comparable = cells[0].column.comparesByText ? String : import_chunk_WRGAMPFY.loosely;
    const storedTexts = new Set(stored.flatMap((tuple) => tupleText(tuple, parentColumns) ?? []).map(comparable));
    for (const { row, column, cell } of cells)
      if (!storedTexts.has(comparable(String(tableRows.cell(row, column))))) overlay.set(tableRows, row, column, cell);
  }
}
async function makePlan(transaction, scope) {
  const { findings, host } = transaction;
  host.onProgress?.({ phase: "checking" });
  const tables = await completeKeys(transaction, scope);
  const { links, evidence } = await gatherEvidence(transaction, scope, tables);
  const statuses = checkRows(evidence, links, findings);
  const wanted = scope.prepared.wanted.flatMap(({ table }) => tables.find((each) => each.table === table) ?? []);
  const orderWith = (fallbacks) => orderOf(transaction, statuses, links, wanted, fallbacks);
  const order = orderWith({});
  if (order.mistake) findings.add(order.mistake);
  for (const { rows: rows2, found } of order.unloadable) {
    findings.add(found);
    for (const { tableRows, row } of rows2) statuses.leaveOut(evidence.space.idOf(tableRows, row), "faulty", found);
  }
  return { tables, links, evidence, statuses, order, orderWith };
}
function reportUnjudged({ findings }, { statuses }) {
  for (const { explain, cause } of statuses.unjudgedSuspicions()) findings.add(explain(), cause);
}
function warnOfUnjudged({ findings }, { statuses }) {
  for (const { tableRows, explain, cause } of statuses.unjudgedSuspicions()) {
    if (tableRows.table.triggers !== "unknown") continue;
    const found = explain();
    const doubt = "This role cannot see triggers, and one may mend this. `check` tells for certain.";
    findings.add({ ...found, severity: "warning", help: [found.help, doubt].filter(Boolean).join(" ") }, cause);
  }
}
async function gatherEvidence(transaction, scope, tables) {
  const space = new RowSpace(tables);
  const indexes = new KeyIndexes();
  const fixtureLinks = linkFixtures(space, indexes);
  const stored = await findStoredParents(transaction, scope, fixtureLinks);
  const completed = fixtureLinks.map((each) => completeLink(each, stored.get(each), space, indexes));
  return {
    links: completed.map(({ link }) => link),
    evidence: {
      space,
      indexes,
      parentless: completed.flatMap(({ parentless }) => parentless),
      fixtures: scope.prepared.tables,
      tolerates: (rule) => transaction.findings.tolerates(rule)
    }
  };
}
async function findStoredParents({ engine }, scope, links) {
  const emptied = withPartitions(scope.emptied);
  const readable = links.filter(({ link, unmatched }) => unmatched.size > 0 && !isHidden(link.key.parent));
  const stored = /* @__PURE__ */ new Map();
  for (const each of readable) if (emptied.has(each.link.key.parent)) stored.set(each, []);
  const staying = readable.filter((each) => !stored.has(each));
  if (staying.length === 0) return stored;
  await engine.attempt(async () => {
    const found = await engine.existing(staying.map(lookupOf));
    for (const [index, each] of staying.entries()) stored.set(each, (0, import_chunk_M3AGD4QW.at)(found, index));
  });
  return stored;
}
function orderOf({ engine, settings, areChecksOff }, { space, allowedOrphans }, links, wanted, fallbacks) {
  const { avoidsNulls = false, expectsTriggerRows = false, filledByTriggers } = fallbacks;
  const mayAddRows = (table) => expectsTriggerRows ? table.triggers !== "none" : (0, import_chunk_5NS65Q7J.writesOnInsert)(table);
  const first = expectsTriggerRows ? space.tables.filter(({ table }) => mayAddRows(table)) : [];
  const tables = [.../* @__PURE__ */ new Set([...first, ...space.tables])];
  const { groups, mistake } = orderTables(tables, links, wanted, areChecksOff, filledByTriggers);
  const { steps, unloadable } = orderRows(groups, links, space, {
    loadsCycles: engine.loadsCycles,
    areChecksOff,
    maySwitchChecksOff: settings.integrity !== "keep",
    avoidsNulls,
    allowedOrphans
  });
  return { groups, mistake, steps: withRoomMade(steps, mayAddRows), unloadable, fallbacks };
}
var INTEGRITY_KEPT = (0, import_chunk_T6WQAFDH.finding)(
  "integrity-kept",
  "this role may not switch foreign-key checks off, so the rows are loaded in order",
  void 0,
  { help: "Nothing needs mending. To silence triggers too, use a role that may set session_replication_role." }
);
async function transact(session, purpose, earlier, work) {
  const started = performance.now();
  const { engine, settings, host } = session;
  const findings = new import_chunk_YG3SCVMH.Collector(settings.rules, earlier);
  const options = { purpose, wantsChecksOff: settings.integrity === "disable", signal: host.signal };
  const undos = [];
  let outcome = { tables: [] };
  let wereChecksOff = false;
  const run = async (areChecksOff) => {
    wereChecksOff = areChecksOff;
    if (options.wantsChecksOff && !areChecksOff) findings.add(INTEGRITY_KEPT);
    outcome = await work({ ...session, options, findings, areChecksOff, onRollback: (undo) => void undos.push(undo) });
    if (purpose !== "write" || findings.hasErrors) return false;
    if (outcome.pass === void 0) throw new Error("internal error: a write did not go through the commit gate");
    return true;
  };
  let isCommitted = false;
  try {
    isCommitted = await (0, import_chunk_FPI3OV7Z.inTransaction)(engine, options, run, Boolean);
  } catch (thrown) {
    if (!(thrown instanceof import_chunk_S5KIZF25.Rejection)) throw thrown;
    findings.add(refusedChange(thrown));
  } finally {
    for (const undo of isCommitted ? [] : undos) await runUndo(session, undo);
  }
  return {
    ok: !findings.hasErrors,
    integrity: wereChecksOff || outcome.pass?.wereChecksOff ? "disabled" : "kept",
    tables: outcome.tables,
    findings: findings.all(),
    milliseconds: Math.round(performance.now() - started)
  };
}
async function runUndo({ engine }, undo) {
  try {
    await (0, import_chunk_FPI3OV7Z.inTransaction)(engine, { purpose: "write", wantsChecksOff: false }, undo, () => true);
  } catch (thrown) {
    throw (0, import_chunk_BULAPFMI.cannotRun)( // node-do-not-add-exception-line
      `the run failed, and the tables without transactions did not get their old rows back: ${(0, import_chunk_BULAPFMI.messageOf)(thrown)}`,
      "All other tables are as they were. Load again to fill these."
    );
  }
}
function describePlan(plan2, written) {
  const { groups, steps } = written?.order ?? plan2.order;
  const links = (0, import_chunk_YBCJIXWN.groupBy)(plan2.links.filter(needsParent), ({ child }) => child);
  const notes = /* @__PURE__ */ new Map();
  for (const step of steps) {
    const note = noteOn(step);
    if (note) for (const { tableRows } of step.portions) notes.set(tableRows, note);
  }
  return groups.flatMap(
    (group) => group.map((tableRows) => ({
      name: tableRows.table.name,
      rows: written?.pass.stored.get(tableRows) ?? tableRows.count,
      milliseconds: written && Math.round((written.milliseconds.get(tableRows) ?? 0) * 10) / 10,
      after: (links.get(tableRows) ?? []).flatMap(
        ({ key, parentTables }) => parentTables.map((parent) => ({
          table: parent.table.name,
          columns: key.columns.map(({ name }) => name),
          key: key.name || void 0,
          cycle: group.includes(parent)
        }))
      ),
      note: notes.get(tableRows)
    }))
  );
}
function noteOn(step) {
  if (step.kind === "make-room") return void 0;
  if (step.kind === "update")
    return `${step.columns.map(({ name }) => name).join(", ")} goes in as NULL and is set afterwards`;
  if (step.isUnchecked) return "some rows go in with checks off, and are verified";
  return step.isCycle ? "rows that refer to each other go in together" : void 0;
}
function plan(session, prepared) {
  return transact(session, "read", prepared.findings, async (transaction) => {
    const scope = await findScope(transaction, prepared);
    await reportLooseEnds(transaction, scope);
    const planned = await makePlan(transaction, scope);
    if (transaction.findings.hasErrors) reportUnjudged(transaction, planned);
    else warnOfUnjudged(transaction, planned);
    return { tables: describePlan(planned) };
  });
}
var MOST_TABLES_NAMED = 5;
function unsafeWrites({ schema, settings: { confirmDatabase }, isThrowaway }, deletedFrom, insertedInto = []) {
  const isSafe = (name) => (0, import_chunk_T76FWPP5.mayBeChanged)(name, confirmDatabase);
  const ownName = schema.catalog.databaseName;
  const own = isThrowaway || isSafe(ownName) ? [] : deletedFrom.filter(({ kind }) => kind !== "elsewhere");
  const elsewhere = [.../* @__PURE__ */ new Set([...deletedFrom, ...insertedInto])].flatMap(
    (table) => table.storedIn.filter((name) => !isSafe(name)).map((name) => ({ name, table }))
  );
  const others = Array.from(
    (0, import_chunk_YBCJIXWN.groupBy)(elsewhere, ({ name }) => name),
    ([name, writes]) => unsafeOtherDatabase(
      name,
      writes.map(({ table }) => table)
    )
  );
  return own.length > 0 ? [unsafeOwnDatabase(ownName, own), ...others] : others;
}
function unsafeOwnDatabase(name, tables) {
  const message = `${name} is not a test database, and the rows of ${listOf(tables)} would be deleted`;
  return (0, import_chunk_T6WQAFDH.finding)("unsafe-database", message, void 0, {
    help: `If they may go, set confirm-database to ${name}. A name such as app_test or testdb needs no confirming.`
  });
}
function unsafeOtherDatabase(name, tables) {
  const database = name === import_chunk_RSHF6SOR.UNKNOWN_DATABASE ? "a database whose name is not known" : `${name}, which is not a test database`;
  return (0, import_chunk_T6WQAFDH.finding)("unsafe-database", `writing ${listOf(tables)} would change ${database}`, void 0, {
    help: `Leave those fixtures out. If that database may be changed, add ${name} to confirm-database, after a comma if it has a name already.`
  });
}
function listOf(tables) {
  const named = tables.slice(0, MOST_TABLES_NAMED).map(({ name }) => name);
  return named.join(", ") + (tables.length > named.length ? ` and ${tables.length - named.length} more tables` : "");
}
function rowsOutside(keys, scope) {
  const byTable = (0, import_chunk_YBCJIXWN.groupBy)(keys, ({ table }) => table.partitionOf ?? table);
  return Array.from(byTable.values(), ([{ table, parent, columns: columns2 }]) => {
    const message = `${table.name} is not being loaded, but its rows refer to rows of ${parent.name} that would be deleted (${columns2.map(({ name }) => name).join(", ")})`;
    const help = scope.prepared.readOnly.has(table) ? `${table.name} is read-only, so make ${parent.name} read-only too.` : `Use \`clean: dependents\` to empty ${table.name} too, give it fixtures, or make ${parent.name} \`read-only\`.`;
    return (0, import_chunk_T6WQAFDH.finding)("rows-outside-fixtures", message, placeOfTable(scope, parent), { help });
  });
}
async function guardScope(transaction, scope) {
  const { findings } = transaction;
  const inserted = scope.written.filter(({ count: count2 }) => count2 > 0).map(({ table }) => table);
  const obstacles = [
    ...lackingRights(transaction, scope, inserted),
    ...unsafeWrites(transaction, [...scope.deleted], inserted)
  ];
  for (const found of obstacles) findings.add(found);
  const inUse = await outsideKeysInUse(transaction, scope);
  reportOutsideRows(transaction, scope, inUse);
  return obstacles.length + inUse.length === 0;
}
function reportOutsideRows({ findings }, scope, keys) {
  const { misnamed, unreadFile } = scope.prepared.tables;
  const isExplained = ({ table }) => findings.hasErrors && (misnamed.has(table) || unreadFile !== void 0);
  const unexplained = keys.filter((key) => !isExplained(key));
  for (const found of rowsOutside(unexplained, scope)) findings.add(found);
}
function lackingRights({ engine, areChecksOff }, scope, inserted) {
  const needs = new Map([...scope.emptied].map((table) => [table, ["SELECT", "DELETE"]]));
  for (const table of inserted)
    needs.set(table, scope.emptied.has(table) ? ["SELECT", "INSERT", "DELETE"] : ["SELECT", "INSERT"]);
  const verified = new Set(areChecksOff ? scope.outsideKeys.map(({ table }) => table) : []);
  for (const table of verified) needs.set(table, needs.get(table) ?? ["SELECT"]);
  const lacking = [...needs].flatMap(([table, rights]) => {
    const missing = rights.filter((right) => table.lacks.includes(right));
    if (missing.length === 0) return [];
    const problem = `this role lacks ${missing.join(", ")} on ${table.name}`;
    return (0, import_chunk_FPI3OV7Z.missingPrivilege)(problem, engine.grant(missing, table), placeOfTable(scope, table));
  });
  return [...lacking, ...[...verified].filter(({ hidesRows }) => hidesRows).map(unverifiable)];
}
function unverifiable({ name }) {
  const message = `row-level security may hide rows of ${name}, so with checks off nothing can show that they keep their parents`;
  return (0, import_chunk_T6WQAFDH.finding)("missing-privilege", message, void 0, { help: "Use `integrity: auto`, or a role with BYPASSRLS." });
}
async function outsideKeysInUse({ engine, areChecksOff }, scope) {
  if (areChecksOff && scope.written.length > 0) return [];
  return engine.inUse(scope.outsideKeys.filter(({ table }) => !table.lacks.includes("SELECT")));
}
function orderEmptying(tables) {
  const families = (0, import_chunk_YBCJIXWN.groupBy)(tables, (table) => table.partitionOf ?? table);
  const familyOf = (table) => families.get(table.partitionOf ?? table) ?? [];
  return (0, import_chunk_KLK6QTBJ.inDependencyOrder)(tables, (table) => keysOf(table).flatMap(({ parent }) => familyOf(parent))).reverse().map((group) => ({
    tables: group.reverse(),
    keys: group.flatMap(keysOf).filter(({ parent }) => familyOf(parent).some((each) => group.includes(each)))
  }));
}
var MOST_PASSES = 4;
async function emptyTables(transaction, scope, phase) {
  let tables = phase.deleted;
  for (let pass = 0; pass < MOST_PASSES && tables.length > 0; pass++) {
    if (!await deleteRows(transaction, scope, tables)) return false;
    const mayBeRefilled = phase.isTransactional && tables.some(import_chunk_5NS65Q7J.mayHaveTriggers);
    tables = mayBeRefilled ? await transaction.engine.occupied(phase.emptied) : [];
  }
  return true;
}
async function deleteRows(transaction, scope, tables) {
  const { engine, settings } = transaction;
  const hiddenKeys = scope.outsideKeys.filter(({ table }) => isHidden(table));
  const options = { maySwitchChecksOff: settings.integrity !== "keep", watched: hiddenKeys.map(({ table }) => table) };
  let changed = [];
  const rejection = await (0, import_chunk_S5KIZF25.rejectionOf)(async () => {
    changed = await engine.empty(orderEmptying(tables), options);
  });
  if (rejection) reportRefusal(transaction, scope, tables, rejection);
  const cascaded = hiddenKeys.filter(({ table }) => changed.includes(table));
  reportOutsideRows(transaction, scope, cascaded);
  return rejection === void 0 && changed.length === 0;
}
function reportRefusal(transaction, scope, tables, rejection) {
  const { findings } = transaction;
  const { kind, constraint } = rejection.details;
  const cycle = orderEmptying(tables).find(({ keys }) => keys.some(({ name }) => name === constraint))?.tables;
  const outside = scope.outsideKeys.filter(({ name }) => name === constraint);
  if (kind !== "foreign-key") findings.add(refusedChange(rejection));
  else if (cycle) {
    const message = "the rows now in the database form a cycle that cannot be deleted with checks on";
    const help = cycleHelp([...cycle, ...cycle.slice(0, 1)].map(({ name }) => name));
    findings.add((0, import_chunk_T6WQAFDH.finding)("unloadable-cycle", message, void 0, { help }));
  } else if (outside.length > 0) reportOutsideRows(transaction, scope, outside);
  else {
    const message = `other rows refer to rows that would be deleted: ${rejection.message}`;
    const help = "Use `clean: dependents` to empty that table too, or give it fixtures.";
    findings.add((0, import_chunk_T6WQAFDH.finding)("rows-outside-fixtures", message, void 0, { help }));
  }
}
async function findAbsent(engine, tableRows, rows2) {
  const { table } = tableRows;
  const readsBack = ({ type: { kind }, comparesByText }) => kind === "text" || comparesByText && (kind === "integer" || kind === "uuid");
  const columns2 = table.uniqueKeys[0]?.columns;
  if (!columns2?.every(readsBack)) return [];
  const tuples = (0, import_chunk_M3AGD4QW.at)(await engine.selectColumns([{ table, columns: columns2 }]), 0);
  const present = new Set(tuples.flatMap((tuple) => tupleText(tuple, columns2) ?? []));
  const read = keyReader(tableRows, columns2);
  const isAbsentFrom = (texts, row, form) => {
    const text2 = read(row);
    return typeof text2 === "string" && !texts.has(form(text2));
  };
  const differing = rows2.filter((row) => isAbsentFrom(present, row, String));
  const alike = new Set(differing.length > 0 ? Array.from(present, import_chunk_WRGAMPFY.loosely) : []);
  return differing.filter((row) => isAbsentFrom(alike, row, import_chunk_WRGAMPFY.loosely));
}
function rows(count2) {
  return `${count2} ${count2 === 1 ? "row" : "rows"}`;
}
function notEmptied(table, count2, place) {
  const help = table.hidesRows ? "A row-level security policy keeps them. Let this role delete them, or make the table `read-only`." : "A trigger or a rule keeps them, or another client is writing. Make the table `read-only` to keep them, or on PostgreSQL use `integrity: disable` to silence triggers.";
  const message = `${table.name} still has ${rows(count2)} after it was emptied`;
  return (0, import_chunk_T6WQAFDH.finding)("rejected-row", message, place, { help, table: table.name });
}
function wrongCount({ table, top }, sent, gained) {
  return (0, import_chunk_T6WQAFDH.finding)("rejected-row", `${table.name} was given ${rows(sent)}, but has gained ${gained}`, top, {
    help: "The database refused none, and no trigger explains it. See whether the table's storage keeps rows, and whether `!sql` or another client writes to it.",
    table: table.name
  });
}
function droppedRows(tableRows, count2, first) {
  const { table, top } = tableRows;
  const help = `Change the fixtures so that ${table.name} keeps them, or switch this rule off if that is meant.`;
  const cause = "a trigger or an ON CONFLICT clause";
  if (first === void 0)
    return (0, import_chunk_T6WQAFDH.finding)("trigger-effect", `${cause} dropped ${rows(count2)} of ${table.name}`, top, {
      help,
      table: table.name
    });
  const more = count2 > 1 ? ` (and ${count2 - 1} more)` : "";
  const message = `${tableRows.describe(first)} is not in ${table.name}: ${cause} dropped it or changed its key${more}`;
  return (0, import_chunk_T6WQAFDH.finding)("trigger-effect", message, tableRows.place(first), { help, ...tableRows.about(first) });
}
function replacedRows(tableRows, replaced) {
  const first = (0, import_chunk_M3AGD4QW.at)(replaced, 0);
  const more = replaced.length > 1 ? ` (and ${replaced.length - 1} more)` : "";
  const message = `${tableRows.describe(first)} took the place of a row that a trigger had added to ${tableRows.table.name}${more}`;
  return (0, import_chunk_T6WQAFDH.finding)("trigger-effect", message, tableRows.place(first), {
    help: "If both rows are wanted, give the fixture another key. Otherwise nothing needs mending, and `rules` can switch this off.",
    ...tableRows.about(first)
  });
}
function movedRows({ table, top }, heirs) {
  const names = heirs.map(({ name }) => name).join(", ");
  const message = `a trigger moved rows of ${table.name} to ${names}, where the next load would double them`;
  return (0, import_chunk_T6WQAFDH.finding)("rejected-row", message, top, {
    help: `Give ${names} an empty fixture file, or use \`clean: all\`, so that the old rows are deleted there too.`,
    table: table.name
  });
}
function hiddenRows(tableRows, count2, isEmptied) {
  const { table, top } = tableRows;
  const hasKeys = table.uniqueKeys.some(({ columns: columns2 }) => {
    const read = keyReader(tableRows, columns2);
    return wholeTable(tableRows).rows.every((row) => typeof read(row) === "string");
  });
  const message = `row-level security hides ${rows(count2)} that went into ${table.name}, so this role can neither verify nor delete them`;
  return (0, import_chunk_T6WQAFDH.finding)("missing-privilege", message, top, {
    severity: hasKeys || !isEmptied ? "warning" : "error",
    help: "Load as the table's owner, or as a role with BYPASSRLS, or add a policy that shows this role all rows.",
    table: table.name
  });
}
async function countRows(engine, { tables }, more = [], isKnownEmpty = () => false) {
  const written = tables.filter(({ count: count2 }) => count2 > 0).flatMap(({ table }) => [table, ...heirsOf(table)]);
  const countable = [.../* @__PURE__ */ new Set([...written, ...more])].filter(
    ({ virtual, lacks }) => virtual?.storesRows !== false && !lacks.includes("SELECT")
  );
  const counts = await engine.countRows(countable.filter((table) => !isKnownEmpty(table)));
  for (const table of countable.filter(isKnownEmpty)) counts.set(table, 0);
  return counts;
}
function heirsOf({ routesRows, triggers, descendants }) {
  return routesRows || triggers === "none" ? [] : descendants;
}
async function confirmCounts(transaction, scope, insertion) {
  const after = await countRows(transaction.engine, insertion.phase);
  const hasWritingTriggers = insertion.phase.tables.some(({ table }) => (0, import_chunk_5NS65Q7J.writesOnInsert)(table) || table.hidesTriggers);
  const stored = /* @__PURE__ */ new Map();
  for (const balance of balancesOf(insertion, after)) {
    const { tableRows, sent, surplus, heirs } = balance;
    const { table } = tableRows;
    const isEmptied = scope.emptied.has(table);
    let missing = 0;
    if (surplus < 0 && heirs.size > 0) missing = judgeMoved(transaction, scope, balance);
    else if (surplus < 0 && table.hidesRows) transaction.findings.add(hiddenRows(tableRows, -surplus, isEmptied));
    else if (!insertion.hasTriggers) {
      const isShared = insertion.phase.tables.some((other) => other.table.descendants.includes(table));
      if (surplus < 0 || surplus > 0 && isEmptied && !isShared)
        transaction.findings.add(wrongCount(tableRows, sent, sent + surplus));
    } else if (surplus < 0 || hasWritingTriggers && isEmptied && after.has(table) && !table.hidesRows)
      missing = await judgeDropped(transaction, balance);
    stored.set(tableRows, Math.max(0, sent - missing));
  }
  return stored;
}
function balancesOf({ steps, before }, after) {
  const portions = (0, import_chunk_YBCJIXWN.groupBy)(
    steps.filter(isInsert).flatMap((step) => step.portions),
    ({ tableRows }) => tableRows.table
  );
  const sentTo = (table) => sum(portions.get(table)?.map(({ rows: rows2 }) => rows2.length) ?? []);
  const surplusOf = (table) => {
    const [then, now] = [before.get(table), after.get(table)];
    return then === void 0 || now === void 0 ? 0 : now - then - sum([...withPartitions([table])].map(sentTo));
  };
  return Array.from(portions, ([table, own]) => ({
    tableRows: own[0].tableRows,
    sent: sentTo(table),
    surplus: surplusOf(table),
    heirs: new Map(heirsOf(table).flatMap((heir) => surplusOf(heir) > 0 ? [[heir, surplusOf(heir)]] : [])),
    sentRows: () => own.flatMap(({ rows: rows2 }) => rows2)
  }));
}
function judgeMoved({ findings }, { emptied }, { tableRows, surplus, heirs }) {
  const kept = [...heirs.keys()].filter((heir) => !emptied.has(heir));
  if (kept.length > 0 && emptied.has(tableRows.table)) findings.add(movedRows(tableRows, kept));
  const missing = Math.max(0, -surplus - sum([...heirs.values()]));
  if (missing > 0) findings.add(droppedRows(tableRows, missing, void 0));
  return missing;
}
async function judgeDropped({ engine, findings }, { tableRows, surplus, sentRows }) {
  const absent = await findAbsent(engine, tableRows, sentRows());
  const missing = Math.max(-surplus, absent.length);
  if (missing > 0) findings.add(droppedRows(tableRows, missing, absent[0]));
  return missing;
}
function sum(numbers) {
  return numbers.reduce((total, each) => total + each, 0);
}
async function findOrphans(engine, links, evidence) {
  const asked = links.filter(({ isProven, key }) => !isProven && !key.parent.lacks.includes("SELECT")).flatMap((link) => declaredKeys(link.key).map((key) => ({ link, key })));
  const results = await engine.orphans(asked.map(({ key }) => key));
  return asked.flatMap(({ link }, index) => traceOrphans(link, (0, import_chunk_M3AGD4QW.at)(results, index), evidence));
}
function declaredKeys(key) {
  if (!key.isLifted) return [key];
  const partitions = key.table.routesRows ? key.table.descendants : [];
  return partitions.flatMap(keysOf).filter((each) => !each.isLifted && each.parent === key.parent && causeOf(each) === causeOf(key));
}
function traceOrphans({ key, child, parents: parents2 }, values, { space, fixtures }) {
  if (values.length === 0) return [];
  const texts = values.flatMap((tuple) => tupleText(tuple, key.columns) ?? []);
  const alike = new Set(texts.map(import_chunk_WRGAMPFY.loosely));
  const read = keyReader(child, key.columns);
  const { rows: all } = wholeTable(child);
  const matching = all.filter((row) => {
    const text2 = read(row);
    return typeof text2 === "string" && alike.has((0, import_chunk_WRGAMPFY.loosely)(text2));
  });
  const unknown = all.filter((row) => parents2[row] === UNKNOWN_PARENT && read(row) === void 0);
  const rows2 = matching.length === 0 && unknown.length === 1 ? unknown : matching;
  const cause = causeOf(key);
  if (rows2.length > 0) {
    return rows2.map((row) => ({
      id: space.idOf(child, row),
      found: missingParent({ tableRows: child, row }, key, fixtures),
      cause
    }));
  }
  const value = texts[0] === void 0 ? "" : ` = ${texts[0].replaceAll("\0", ", ")}`;
  const message = `a row of ${child.table.name} has ${cause}${value}, which matches no row of ${key.parent.name}`;
  const help = "The value comes from a default, a trigger or SQL, or the row was there before. Add its parent to the fixtures.";
  return [
    { id: void 0, found: (0, import_chunk_T6WQAFDH.finding)("missing-parent", message, child.top, { help, table: child.table.name }), cause }
  ];
}
async function danglingKeys(engine, keys) {
  const orphans = await engine.orphans(keys);
  return keys.filter((_, index) => orphans[index]?.length);
}
async function confirmKeys(transaction, scope, plan2, phase, steps) {
  const { engine, findings, areChecksOff } = transaction;
  const { statuses } = plan2;
  const uncheckedSteps = steps.filter(isInsert).filter(({ isUnchecked: isUnchecked2 }) => areChecksOff || isUnchecked2);
  const unchecked = new Set(uncheckedSteps.flatMap(({ portions }) => portions.map(({ tableRows }) => tableRows)));
  const links = plan2.links.filter(({ child, isProven }) => unchecked.has(child) && !isProven);
  for (const { key, child } of links.filter(({ key: key2 }) => key2.parent.lacks.includes("SELECT"))) {
    const problem = `rows of ${child.table.name} went in with checks off, and this role may not read ${key.parent.name} to verify them`;
    findings.add((0, import_chunk_FPI3OV7Z.missingPrivilege)(problem, engine.grant(["SELECT"], key.parent), child.top));
  }
  const isComplete = statuses.leftOut.length === 0 && !findings.hasErrors;
  for (const { id, found, cause } of await findOrphans(engine, links, plan2.evidence)) {
    const wasSuspected = id !== void 0 && statuses.suspicionsOf(id).length > 0 && !statuses.isLeftOut(id);
    if (isComplete || wasSuspected) findings.add(found, cause);
  }
  if (!areChecksOff || !isComplete || !phase.isTransactional) return;
  reportOutsideRows(transaction, scope, await danglingKeys(engine, scope.outsideKeys));
  await confirmTriggersKeys(transaction, phase);
}
async function confirmTriggersKeys({ engine, findings }, { tables, emptied }) {
  if (!tables.some(({ table }) => (0, import_chunk_5NS65Q7J.mayHaveTriggers)(table))) return;
  const filled = new Set(tables.filter(({ count: count2 }) => count2 > 0).map(({ table }) => table));
  const keys = emptied.filter((table) => !filled.has(table)).flatMap(({ foreignKeys }) => foreignKeys);
  const readable = keys.filter(({ parent }) => !parent.lacks.includes("SELECT"));
  for (const { table, parent } of await danglingKeys(engine, readable)) {
    const message = `a trigger added a row to ${table.name} that matches no row of ${parent.name}`;
    findings.add(
      (0, import_chunk_T6WQAFDH.finding)("missing-parent", message, void 0, { help: "Add its parent to the fixtures.", table: table.name })
    );
  }
}
var Gate = class {
  #transaction;
  #scope;
  #plan;
  #stored = /* @__PURE__ */ new Map();
  /** How many rows the tables of the current phase had when they had been emptied. */
  #before = /* @__PURE__ */ new Map();
  #isFirstPhase = true;
  constructor(transaction, scope, plan2) {
    this.#transaction = transaction;
    this.#scope = scope;
    this.#plan = plan2;
  }
  /** Resolves to whether the emptied tables really are empty. */
  async confirmEmptied(phase) {
    const { engine, findings } = this.#transaction;
    const { emptied, occupied } = this.#scope;
    const isUntouched = this.#isFirstPhase && phase.deleted.length === 0;
    this.#isFirstPhase = false;
    const isKnownEmpty = (table) => isUntouched && emptied.has(table) && !occupied.has(table);
    this.#before = await countRows(engine, phase, phase.emptied, isKnownEmpty);
    const left = [...this.#before].filter(([table, count2]) => count2 > 0 && phase.emptied.includes(table));
    for (const [table, count2] of left) findings.add(notEmptied(table, count2, placeOfTable(this.#scope, table)));
    return left.length === 0;
  }
  /** The keys that went in unchecked have their parents, and the tables hold as many rows as the steps had. */
  async confirmStored(phase, steps, replaced) {
    const [transaction, scope, plan2] = [this.#transaction, this.#scope, this.#plan];
    await confirmKeys(transaction, scope, plan2, phase, steps);
    if (transaction.findings.hasErrors) return;
    const hasTriggers = [...phase.deleted, ...plan2.tables.map(({ table }) => table)].some(import_chunk_5NS65Q7J.mayHaveTriggers);
    const stored = await confirmCounts(transaction, scope, { phase, steps, before: this.#before, hasTriggers });
    for (const [tableRows, count2] of stored) this.#stored.set(tableRows, count2);
    for (const [tableRows, rows2] of replaced) transaction.findings.add(replacedRows(tableRows, [...rows2]));
  }
  /** In a transaction that is to be committed, every row must have been accepted and counted, or there be an error. */
  close(wereChecksOff) {
    const { findings, options } = this.#transaction;
    const { statuses, tables } = this.#plan;
    if (options.purpose === "write" && !findings.hasErrors) {
      if (statuses.firstReason) findings.insist({ ...statuses.firstReason, severity: "error" });
      const unwritten = tables.find(
        (tableRows) => statuses.hasWaiting(tableRows) || tableRows.count > 0 && !this.#stored.has(tableRows)
      );
      if (unwritten && !findings.hasErrors)
        throw new Error(`internal error: some rows of ${unwritten.table.name} were neither stored nor reported`);
    }
    return { wereChecksOff, stored: this.#stored };
  }
};
async function keepCopy({ engine, onRollback }, phase) {
  const tables = [.../* @__PURE__ */ new Set([...phase.deleted, ...phase.tables.map(({ table }) => table)])];
  const copies = await engine.select(tables);
  const batches = tables.map((table, index) => (0, import_chunk_KGPOZ6S3.batchOf)(table, (0, import_chunk_M3AGD4QW.at)(copies, index))).filter(({ rows: rows2 }) => rows2.length > 0);
  const putBack = async (wanted) => {
    await engine.empty(orderEmptying(tables), { maySwitchChecksOff: false, watched: [] });
    await engine.apply([{ kind: "insert", batches: wanted, isCycle: false }]);
  };
  onRollback(() => putBack(batches));
  return { takeOutNewRows: () => putBack(batches.filter(({ table }) => !phase.deleted.includes(table))) };
}
function phasesOf({ engine }, scope, plan2) {
  const transactional = {
    isTransactional: true,
    emptied: [...scope.emptied].filter(({ isTransactional }) => isTransactional),
    deleted: [...scope.deleted].filter(({ isTransactional }) => isTransactional),
    tables: plan2.tables.filter(({ table }) => table.isTransactional)
  };
  const tables = plan2.tables.filter(({ table, count: count2 }) => !table.isTransactional && count2 > 0);
  const deleted = [...scope.emptied].filter(
    (table) => !table.isTransactional && (scope.deleted.has(table) || tables.some((each) => each.table === table))
  );
  if (tables.length + deleted.length === 0) return [transactional];
  const other = { isTransactional: false, emptied: deleted, deleted, tables };
  return engine.writesNontransactionalFirst ? [other, transactional] : [transactional, other];
}
var triggersFirst = {
  changesFor({ details }, { groups, fallbacks }) {
    const triggers = groups.flat().map(({ table }) => table.triggers);
    const mayCollide = (details.kindInTrigger ?? details.kind) === "unique" && triggers.some((each) => each !== "none");
    const mayInherit = details.kind === "not-null" && triggers.includes("unknown");
    return (mayCollide || mayInherit) && !fallbacks.expectsTriggerRows ? { expectsTriggerRows: true } : void 0;
  },
  isWorthKeeping: ({ message, details }, earlier) => details.kind !== "other" && message !== earlier.message
};
var filledTableLast = {
  changesFor({ details }, { groups, fallbacks: { filledByTriggers = [] } }) {
    const tables = groups.flat();
    const filled = tables.find(({ table }) => table.bareName === details.repeatedIn);
    const later = filled ? tables.slice(tables.indexOf(filled) + 1) : [];
    if (filled === void 0 || later.every(({ table }) => table.triggers === "none")) return void 0;
    const others = filledByTriggers.filter((each) => each !== filled);
    return { expectsTriggerRows: true, filledByTriggers: [...others, filled] };
  },
  isWorthKeeping: ({ message, details }, earlier) => (details.kindInTrigger ?? details.kind) !== "other" && message !== earlier.message
};
var withoutNulls = {
  changesFor(_, { steps, fallbacks }, { settings }) {
    const mayHelp = settings.integrity !== "keep" && steps.some(({ kind }) => kind === "update");
    return mayHelp && !fallbacks.avoidsNulls ? { avoidsNulls: true } : void 0;
  },
  isWorthKeeping: () => true
};
var FALLBACKS = [triggersFirst, filledTableLast, withoutNulls];
var MOST_TRACED_ROWS = 100;
var LONGEST_SEARCH_SECONDS = 60;
var Search = class {
  engine;
  findings;
  plan;
  sender;
  /** It stopped at a limit, so some rows were never tried. */
  hasGivenUp = false;
  #deadline;
  #traced = 0;
  constructor({ engine, findings }, plan2, sender) {
    this.engine = engine;
    this.findings = findings;
    this.plan = plan2;
    this.sender = sender;
  }
  /** Sends steps and undoes them. */
  probe(steps) {
    return this.engine.attempt(() => this.sender.send(steps), false);
  }
  /** Reports why the database refused a row, and leaves it out. */
  blame(refused, rejection) {
    const { statuses, evidence } = this.plan;
    const id = statuses.space.idOf(refused.tableRows, refused.row);
    const earlier = refused.tableRows.standIn(refused.row) ?? this.#earlierReason(id, refused, rejection);
    if (earlier) {
      statuses.leaveOut(id, "refused", earlier);
      return;
    }
    const confirmed = statuses.suspicionsOf(id).filter((suspicion) => isConfirmedBy(rejection.details, suspicion));
    for (const { explain, cause } of confirmed) this.refuse(id, { found: explain(), cause });
    if (confirmed.length > 0) return;
    this.#traced++;
    this.refuse(id, explainRefusal(refused, rejection, evidence));
  }
  /** What the database refuses is an error, whatever `rules` says. */
  refuse(id, { found, cause }) {
    const why = found.rule === "invalid-value" ? "" : " while its foreign-key checks are on";
    const help = `${found.help} \`rules\` allows it, but the database does not${why}.`;
    const error = { ...found, severity: "error", ...this.findings.tolerates(found.rule) && { help } };
    this.findings.insist(error, cause);
    if (id !== void 0) this.plan.statuses.leaveOut(id, "refused", error);
  }
  /** Whether a limit is reached, which it then reports. */
  isSpent() {
    this.#deadline ??= performance.now() + LONGEST_SEARCH_SECONDS * 1e3;
    if (this.#traced < MOST_TRACED_ROWS && performance.now() < this.#deadline) return false;
    this.hasGivenUp = true;
    const message = `the search for refused rows stops after ${MOST_TRACED_ROWS} rows or ${LONGEST_SEARCH_SECONDS} seconds, so there may be more`;
    this.findings.insist(
      (0, import_chunk_T6WQAFDH.finding)("limit-exceeded", message, void 0, { severity: "notice", help: "Mend these, and run again." })
    );
    return true;
  }
  /** A row whose parent only the database knows may lack it because that parent was left out. */
  #earlierReason(id, { tableRows, row }, { details }) {
    const { statuses, links } = this.plan;
    if (details.kind !== "foreign-key" || statuses.suspicionsOf(id).length > 0) return void 0;
    const possibleParents = links.filter(({ child, parents: parents2 }) => child === tableRows && parents2[row] === UNKNOWN_PARENT).flatMap(({ parentTables }) => parentTables);
    const isAffected = statuses.leftOut.some((each) => possibleParents.includes(statuses.space.locate(each).tableRows));
    return isAffected ? (0, import_chunk_M3AGD4QW.certain)(statuses.firstReason, "the reason for a row that is left out") : void 0;
  }
};
function isConfirmedBy({ kind, constraint, columns: columns2 }, suspicion) {
  if (suspicion.kind !== kind) return false;
  if (kind === "not-null") return columns2 === void 0 || columns2.includes(suspicion.cause);
  return !suspicion.constraint || !constraint || suspicion.constraint === constraint;
}
async function fewestThatFail(count2, fails) {
  let [low, high] = [1, count2];
  while (low < high) {
    const middle = low + high >> 1;
    if (await fails(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
async function traceDeferred(search, steps) {
  const { statuses } = search.plan;
  const leftOutEarlier = new Set(statuses.leftOut);
  for (let known = -1; known < statuses.leftOut.length && !search.isSpent(); ) {
    known = statuses.leftOut.length;
    const rejection = await tryAll(search, steps);
    if (rejection === void 0) return;
    const suspect = await inspectRows(search, steps, rejection);
    if (suspect) await traceInTable(search, steps, suspect, rejection, leftOutEarlier);
  }
}
function tryAll({ engine, sender, plan: plan2 }, steps, without) {
  return engine.attempt(async () => {
    await sender.send(plan2.statuses.remainderOf(steps, without));
    await engine.checkDeferred();
  }, false);
}
async function inspectRows(search, steps, { details }) {
  const { engine, sender, plan: plan2 } = search;
  let suspect;
  await engine.attempt(async () => {
    await sender.send(plan2.statuses.remainderOf(steps));
    if (details.kind === "foreign-key") {
      for (const orphan of await findOrphans(engine, plan2.links, plan2.evidence)) search.refuse(orphan.id, orphan);
      return;
    }
    const failing = await engine.tableFailingDeferred();
    suspect = plan2.tables.find(({ table }) => table === failing || table === failing?.partitionOf);
  }, false);
  return suspect;
}
async function traceInTable(search, steps, tableRows, rejection, leftOutEarlier) {
  const { statuses } = search.plan;
  const ids = wholeTable(tableRows).rows.map((row) => statuses.space.idOf(tableRows, row));
  const failsWith = async (length) => (await tryAll(search, steps, statuses.withDependents(ids.slice(length))))?.message === rejection.message;
  if (await failsWith(0)) return;
  const id = (0, import_chunk_M3AGD4QW.certain)(ids[await fewestThatFail(ids.length, failsWith) - 1], "a row of the table");
  const { firstReason } = statuses;
  if (firstReason && statuses.childrenOf(id).some((child) => leftOutEarlier.has(child)))
    statuses.leaveOut(id, "refused", firstReason);
  else search.blame(statuses.space.locate(id), rejection);
}
var MOST_ROWS_TRIED_ALONE = 500;
async function traceRefusals(search, steps) {
  await search.engine.attempt(() => bisect(search, steps), false);
  await traceDeferred(search, steps);
}
async function bisect(search, given) {
  const steps = search.plan.statuses.remainderOf(given);
  const [step] = steps;
  if (step === void 0 || search.isSpent()) return;
  const rejection = await search.engine.attempt(() => search.sender.send(steps));
  if (rejection === void 0) return;
  const count2 = rowCount(step);
  if (steps.length > 1) {
    await bisect(search, steps.slice(0, steps.length >> 1));
    await bisect(search, steps.slice(steps.length >> 1));
  } else if (rejection.details.kind === "privilege") refuseStep(search, step, rejection);
  else if (count2 === 1) search.blame((0, import_chunk_M3AGD4QW.at)(rowsOf(step), 0), rejection);
  else if (step.kind === "insert" && step.isCycle) {
    await blameInCycle(search, step, rejection);
    await bisect(search, steps);
  } else {
    await bisect(search, [sliceStep(step, 0, count2 >> 1)]);
    await bisect(search, [sliceStep(step, count2 >> 1, count2)]);
  }
}
function refuseStep({ findings, plan: { statuses } }, { portions }, { message, details }) {
  for (const { tableRows, rows: rows2 } of portions) {
    const found = (0, import_chunk_FPI3OV7Z.missingPrivilege)(message, details.grant, tableRows.top);
    findings.add(found);
    for (const row of rows2) statuses.leaveOut(statuses.space.idOf(tableRows, row), "refused", found);
  }
}
async function blameInCycle(search, step, rejection) {
  const rows2 = rowsOf(step);
  if (rejection.details.kind === "foreign-key")
    return search.blame(likeliestOrphan(search, rows2, rejection), rejection);
  const count2 = await fewestThatFail(
    rows2.length,
    async (length) => (await search.probe([sliceStep(step, 0, length)]))?.message === rejection.message
  );
  const refused = (0, import_chunk_M3AGD4QW.at)(rows2, count2 - 1);
  const own = rejection.details.kind === "value" ? await search.probe([insertOf(refused)]) : void 0;
  search.blame(refused, own?.message === rejection.message ? own : rejection);
}
function likeliestOrphan({ plan: { statuses } }, rows2, { details }) {
  const suspects = rows2.filter(
    ({ tableRows, row }) => statuses.suspicionsOf(statuses.space.idOf(tableRows, row)).some(({ kind }) => kind === "foreign-key")
  );
  const hasRefusedValues = ({ tableRows, row }) => {
    const key = keysOf(tableRows.table).find(({ name }) => name === details.constraint);
    return key !== void 0 && key.columns.map((column) => tableRows.cell(row, column)).join(", ") === details.values;
  };
  return suspects.find(hasRefusedValues) ?? rows2.find(hasRefusedValues) ?? suspects[0] ?? (0, import_chunk_M3AGD4QW.at)(rows2, 0);
}
async function traceRowByRow(search, steps) {
  for (const step of steps) {
    for (const row of rowsOf(step)) {
      const rejection = await (0, import_chunk_S5KIZF25.rejectionOf)(() => search.sender.send([insertOf(row)]));
      if (rejection?.details.kind === "privilege") return refuseStep(search, step, rejection);
      if (rejection) search.blame(row, rejection);
      if (search.isSpent()) return;
    }
  }
}
async function traceAlone(search) {
  const { statuses } = search.plan;
  for (const id of statuses.leftOut.slice(0, MOST_ROWS_TRIED_ALONE)) {
    const located = statuses.space.locate(id);
    const { table, faults } = located.tableRows;
    if (statuses.of(id) === "refused" || faults.has(located.row)) continue;
    if (table.triggers === "some" || !table.isTransactional) continue;
    if (search.hasGivenUp || search.isSpent()) return;
    const rejection = await search.probe([insertOf(located)]);
    if (rejection?.details.kind === "check") search.blame(located, rejection);
  }
}
function insertOf({ tableRows, row }) {
  return { kind: "insert", portions: [{ tableRows, rows: [row] }] };
}
var MOST_TRIES_OF_A_FALLBACK = 8;
var Inserter = class {
  /** The order that was tried last. */
  order;
  #transaction;
  #plan;
  #sender;
  #search;
  constructor(transaction, plan2, sender) {
    this.order = plan2.order;
    this.#transaction = transaction;
    this.#plan = plan2;
    this.#sender = sender;
    this.#search = new Search(transaction, plan2, sender);
  }
  /** Resolves to the steps that are now in the database, or to undefined if it refused some. A phase without transactions comes with a copy of its old rows. */
  async insert(phase, copy) {
    const { findings, areChecksOff } = this.#transaction;
    const { statuses } = this.#plan;
    let rejection = await this.#insertAll(phase);
    if (rejection && copy) {
      await copy.takeOutNewRows();
      await traceRowByRow(this.#search, this.#stepsOf(phase));
    } else if (rejection) {
      rejection = await this.#tryFallbacks(phase, rejection);
      if (rejection) await traceRefusals(this.#search, this.#stepsOf(phase));
      const isWorthIt = (areChecksOff || !findings.hasErrors) && !this.#search.hasGivenUp;
      if (rejection && isWorthIt) rejection = await this.#insertAll(phase);
    }
    if (rejection && !findings.hasErrors) findings.add(refusedChange(rejection));
    const steps = this.#stepsOf(phase);
    if (!this.#search.hasGivenUp) statuses.accept(steps);
    return rejection ? void 0 : steps;
  }
  /** A CHECK looks at one row alone, so it can judge even a row that is left out because its parent is. */
  tryLeftOutRows() {
    return traceAlone(this.#search);
  }
  /** A SQLite trigger may roll back the whole transaction. Its row is then blamed, and the work starts again. */
  async restartingAfterRollbacks(work) {
    const { engine, options } = this.#transaction;
    for (; ; ) {
      try {
        return await work();
      } catch (thrown) {
        const { table, row, endedTransaction } = thrown instanceof import_chunk_S5KIZF25.Rejection ? thrown.details : {};
        const tableRows = this.#plan.tables.find((each) => each.table.name === table);
        if (!(thrown instanceof import_chunk_S5KIZF25.Rejection) || !endedTransaction || !tableRows || row === void 0) throw thrown;
        const refused = { tableRows, row: (0, import_chunk_NCDRC2TE.rowNumber)(row) };
        const wasLeftOut = this.#plan.statuses.isLeftOut(this.#plan.statuses.space.idOf(tableRows, refused.row));
        this.#search.blame(refused, thrown);
        await engine.end("rollback").catch(() => void 0);
        await engine.begin(options);
        if (wasLeftOut || this.#search.isSpent()) return;
      }
    }
  }
  async #tryFallbacks(phase, first) {
    let rejection = first;
    for (const fallback of FALLBACKS) rejection &&= await this.#tryFallback(fallback, phase, rejection);
    return rejection;
  }
  /** Goes on for as long as the fallback gets further. Resolves to the objection to the order that is then kept. */
  async #tryFallback(fallback, phase, first) {
    let rejection = first;
    for (let tries = 0; tries < MOST_TRIES_OF_A_FALLBACK; tries++) {
      const earlier = this.order;
      const changes = fallback.changesFor(rejection, earlier, this.#transaction);
      if (changes === void 0) break;
      this.order = this.#plan.orderWith({ ...earlier.fallbacks, ...changes });
      const next = await this.#insertAll(phase);
      if (next === void 0) return void 0;
      if (!fallback.isWorthKeeping(next, rejection)) {
        this.order = earlier;
        await this.#sender.triggerRows.start(this.#stepsOf(phase));
        break;
      }
      rejection = next;
    }
    return rejection;
  }
  async #insertAll(phase) {
    const { engine } = this.#transaction;
    const steps = this.#stepsOf(phase);
    if (phase.isTransactional) await this.#reserveIds(phase);
    await this.#sender.triggerRows.start(steps);
    const work = async () => {
      await this.#sender.send(steps, true);
      await engine.checkDeferred();
    };
    return phase.isTransactional ? engine.attempt(work) : (0, import_chunk_S5KIZF25.rejectionOf)(work);
  }
  /** Counters must be past the fixtures' ids before a trigger draws from them. */
  async #reserveIds({ tables }) {
    const mayDraw = this.order.fallbacks.expectsTriggerRows || tables.some(({ table }) => (0, import_chunk_5NS65Q7J.writesOnInsert)(table));
    if (mayDraw) await this.#transaction.engine.reserveIds(tables.flatMap(takenIds));
  }
  #stepsOf({ isTransactional }) {
    const own = this.order.steps.filter(
      ({ portions }) => portions.every(({ tableRows }) => tableRows.table.isTransactional === isTransactional)
    );
    return this.#plan.statuses.remainderOf(own);
  }
};
var Stopwatch = class {
  #milliseconds;
  #host;
  #total;
  #done = 0;
  #since = performance.now();
  constructor(steps, milliseconds, host) {
    this.#milliseconds = milliseconds;
    this.#host = host;
    this.#total = rowsIn(steps.filter(isInsert));
  }
  /** Rows of several tables may travel in one message, so its time is shared among them by their number. */
  lap(finished) {
    const count2 = rowsIn(finished);
    if (count2 === 0) return;
    const now = performance.now();
    const perRow = (now - this.#since) / count2;
    this.#since = now;
    for (const { tableRows, rows: rows2 } of finished.flatMap(({ portions }) => portions))
      this.#milliseconds.set(tableRows, (this.#milliseconds.get(tableRows) ?? 0) + perRow * rows2.length);
    this.#done += rowsIn(finished.filter(isInsert));
    this.#host.onProgress?.({ phase: "writing", done: this.#done, total: this.#total });
  }
};
function rowsIn(steps) {
  return steps.reduce((sum2, step) => sum2 + rowCount(step), 0);
}
async function readKeys(engine, table) {
  const columns2 = [...new Set(table.uniqueKeys.flatMap((key) => key.columns))];
  const positions = table.columns.map((column) => columns2.indexOf(column));
  const tuples = (0, import_chunk_M3AGD4QW.at)(await engine.selectColumns([{ table, columns: columns2 }]), 0);
  return tuples.map((tuple) => positions.map((position) => tuple[position]));
}
function findCollisions(made, { tableRows, rows: rows2 }, indexes) {
  const wanted = new Set(made.length > 0 ? rows2 : []);
  return tableRows.table.uniqueKeys.flatMap(({ columns: key }) => {
    const index = indexes.of(tableRows, key);
    const isExact = key.every(({ comparesByText }) => comparesByText);
    return made.flatMap((stored) => {
      const cells = key.map((column) => stored[column.index]);
      const text2 = tupleText(cells, key);
      if (typeof text2 !== "string") return [];
      const row = index.rows.get(text2) ?? (isExact ? void 0 : index.findLoosely(text2));
      return row !== void 0 && wanted.has(row) ? [{ stored, row, key }] : [];
    });
  });
}
function countedColumn({ foreignKeys }, [column, ...others]) {
  const isCounted = column?.counter && others.length === 0 && !foreignKeys.some((key) => key.columns.includes(column));
  return isCounted ? column : void 0;
}
function sameRows(table, collisions) {
  const byStored = (0, import_chunk_YBCJIXWN.groupBy)(collisions, ({ stored }) => stored);
  return [...(0, import_chunk_YBCJIXWN.groupBy)(collisions, ({ row }) => row).values()].flatMap((own) => {
    const isAlone = own.every(({ stored }) => stored === own[0].stored) && byStored.get(own[0].stored)?.length === own.length;
    return isAlone && own.find(({ key }) => !countedColumn(table, key)) || [];
  });
}
function rekeying({ table, cells }, { stored, row, key }) {
  const columns2 = table.primaryKey.filter(({ index }) => {
    const cell = cells[index]?.[row];
    return cell !== void 0 && JSON.stringify(cell) !== JSON.stringify(stored[index]);
  });
  return columns2.length === 0 ? [] : [{ kind: "update", table, cells, rows: [row], key, columns: columns2 }];
}
function renumbering(table, column, { stored }, id) {
  const cells = [[stored[column.index]], [String(id)]];
  return {
    kind: "update",
    table,
    cells,
    rows: [0],
    key: [{ ...column, index: 0 }],
    columns: [{ ...column, index: 1 }]
  };
}
function deletion(table, { stored, key }) {
  return { kind: "delete", table, cells: stored.map((cell) => [cell]), rows: [0], key };
}
var TriggerRows = class {
  /** The fixture rows that have taken the place of a trigger's row. */
  replaced = /* @__PURE__ */ new Map();
  #engine;
  #scope;
  #plan;
  /** The keys of rows that were there before the run. A fixture never takes their place. */
  #oldRows = /* @__PURE__ */ new Map();
  /** The fixture rows that are to update a row and not to be inserted, each with the key that finds it. */
  #inPlace = /* @__PURE__ */ new Map();
  constructor(engine, scope, plan2) {
    this.#engine = engine;
    this.#scope = scope;
    this.#plan = plan2;
  }
  /** To be called before the steps, while none of them is done. */
  async start(steps) {
    const { occupied, emptied } = this.#scope;
    this.replaced.clear();
    this.#inPlace.clear();
    for (const { tableRows } of steps.flatMap(({ kind, portions }) => kind === "make-room" ? portions : [])) {
      const { table } = tableRows;
      if (occupied.has(table) && !emptied.has(table))
        this.#oldRows.set(table, new Set((await readKeys(this.#engine, table)).map((keys) => JSON.stringify(keys))));
    }
  }
  async makeRoom(portion) {
    const { tableRows } = portion;
    const { table } = tableRows;
    let stored = await readKeys(this.#engine, table);
    if (await this.#moveAside(portion, stored)) stored = await readKeys(this.#engine, table);
    const collisions = this.#collisionsOf(portion, stored);
    if (collisions.length === 0) return;
    this.replaced.set(tableRows, new Set(collisions.map(({ row }) => row)));
    const pairs = sameRows(table, collisions);
    const areRekeyed = await this.#tryToApply(pairs.flatMap((pair) => rekeying(tableRows, pair)));
    const kept = areRekeyed ? pairs : pairs.filter((pair) => rekeying(tableRows, pair).length === 0);
    const inPlace = this.#inPlace.get(tableRows) ?? /* @__PURE__ */ new Map();
    this.#inPlace.set(tableRows, inPlace);
    for (const { row } of collisions) inPlace.delete(row);
    for (const { row, key } of kept) inPlace.set(row, key);
    const others = collisions.filter(({ row }) => !inPlace.has(row));
    await this.#engine.apply(others.map((collision) => deletion(table, collision)));
  }
  /** Parts the rows of a batch into those to insert, and updates for those that take a row's place. */
  split(batch, tableRows) {
    const inPlace = this.#inPlace.get(tableRows);
    if (inPlace === void 0) return { inserted: batch, updates: [] };
    const { table, cells, rows: rows2 } = batch;
    const updates = rows2.flatMap((row) => {
      const key = inPlace.get(row);
      if (key === void 0) return [];
      const isSet = (column) => key.includes(column) || table.primaryKey.includes(column);
      const columns2 = table.columns.filter((column) => cells[column.index]?.[row] !== void 0 && !isSet(column));
      return columns2.length === 0 ? [] : [{ kind: "update", table, cells, rows: [row], key, columns: columns2 }];
    });
    return { inserted: { ...batch, rows: rows2.filter((row) => !inPlace.has(row)) }, updates };
  }
  #collisionsOf(portion, stored) {
    const oldRows = this.#oldRows.get(portion.tableRows.table);
    const made = oldRows ? stored.filter((keys) => !oldRows.has(JSON.stringify(keys))) : stored;
    return findCollisions(made, portion, this.#plan.evidence.indexes);
  }
  /**
   * SQLite's counters cannot be moved ahead, so a trigger's row may have drawn a fixture's id. It gets the id that it
   * would have drawn after the fixtures. Resolves to whether any row did.
   */
  async #moveAside(portion, stored) {
    const { table, cells } = portion.tableRows;
    const column = countedColumn(table, table.primaryKey);
    const tables = this.#plan.tables.map((each) => each.table);
    if (column === void 0 || !(0, import_chunk_5NS65Q7J.leavesToCounter)(tables, table, column)) return false;
    const chance = this.#collisionsOf(portion, stored).filter(({ key }) => countedColumn(table, key) === column);
    if (chance.length === 0) return false;
    let largest = 0n;
    for (const id of [...stored.map((keys) => keys[column.index]), ...cells[column.index] ?? []])
      if (isInteger(id) && BigInt(id) > largest) largest = BigInt(id);
    return this.#tryToApply(chance.map((each, index) => renumbering(table, column, each, largest + BigInt(index + 1))));
  }
  async #tryToApply(changes) {
    return changes.length === 0 || await this.#engine.attempt(() => this.#engine.apply(changes)) === void 0;
  }
};
var Sender = class {
  milliseconds = /* @__PURE__ */ new Map();
  triggerRows;
  /** Some step did go in with checks off. */
  hasSwitchedChecksOff = false;
  #transaction;
  constructor(transaction, scope, plan2) {
    this.#transaction = transaction;
    this.triggerRows = new TriggerRows(transaction.engine, scope, plan2);
  }
  async send(steps, isTimed = false) {
    const { engine, host } = this.#transaction;
    const stopwatch = isTimed ? new Stopwatch(steps, this.milliseconds, host) : void 0;
    for (const series of inSeries(steps)) {
      const [first] = series;
      const apply = () => this.#apply(series, stopwatch);
      if (first.kind === "make-room") for (const portion of first.portions) await this.triggerRows.makeRoom(portion);
      else if (!isUnchecked(first)) await apply();
      else if (await engine.withoutChecks(apply)) this.hasSwitchedChecksOff = true;
    }
  }
  async #apply(steps, stopwatch) {
    const changes = [];
    const ends = steps.map((step) => {
      if (step.kind !== "make-room") for (const change of this.#changesOf(step)) changes.push(change);
      return changes.length;
    });
    let timed = 0;
    await this.#transaction.engine.apply(changes, (applied) => {
      const finished = ends.findLastIndex((end) => end <= applied) + 1;
      stopwatch?.lap(steps.slice(timed, finished));
      timed = finished;
    });
  }
  #changesOf(step) {
    if (step.kind === "update")
      return step.portions.map((portion) => ({
        kind: "update",
        ...batchOf2(portion),
        key: step.key,
        columns: step.columns
      }));
    const parts = step.portions.map((portion) => this.triggerRows.split(batchOf2(portion), portion.tableRows));
    const batches = parts.map(({ inserted }) => inserted).filter(({ rows: rows2 }) => rows2.length > 0);
    const inserts = batches.length > 0 ? [{ kind: "insert", batches, isCycle: step.isCycle === true }] : [];
    return [...inserts, ...parts.flatMap(({ updates }) => updates)];
  }
};
function batchOf2({ tableRows, rows: rows2, cells = tableRows.cells }) {
  return { table: tableRows.table, cells, rows: rows2 };
}
function isUnchecked(step) {
  return step.kind === "insert" && step.isUnchecked === true;
}
function inSeries(steps) {
  const all = [];
  for (const step of steps) {
    const last = all.at(-1);
    const mayJoin = last && last[0].kind !== "make-room" && step.kind !== "make-room";
    if (mayJoin && isUnchecked(last[0]) === isUnchecked(step)) last.push(step);
    else all.push([step]);
  }
  return all;
}
async function writeRows(transaction, scope, plan2) {
  const sender = new Sender(transaction, scope, plan2);
  const inserter = new Inserter(transaction, plan2, sender);
  const gate = new Gate(transaction, scope, plan2);
  const write = async (phase, copy) => {
    if (!await emptyTables(transaction, scope, phase) || !await gate.confirmEmptied(phase)) return;
    const steps = await inserter.insert(phase, copy);
    if (steps) await gate.confirmStored(phase, steps, sender.triggerRows.replaced);
    if (transaction.findings.hasErrors && phase.isTransactional) await inserter.tryLeftOutRows();
  };
  for (const phase of phasesOf(transaction, scope, plan2)) {
    if (phase.isTransactional) await inserter.restartingAfterRollbacks(() => write(phase));
    else if (transaction.options.purpose === "write" && !transaction.findings.hasErrors)
      await write(phase, await keepCopy(transaction, phase));
  }
  return { order: inserter.order, milliseconds: sender.milliseconds, pass: gate.close(sender.hasSwitchedChecksOff) };
}
async function advanceCounters({ engine, findings }, scope) {
  for (const { table, column, grant } of await engine.advanceCounters(scope.written.map(({ table: table2 }) => table2))) {
    const message = `the sequence of ${table.name}.${column.name} could not be advanced, so a new row may get an id that a fixture has`;
    findings.add({ ...(0, import_chunk_FPI3OV7Z.missingPrivilege)(message, grant, placeOfTable(scope, table)), severity: "warning" });
  }
}
function keysDocument(tables) {
  const sets = tables.flatMap(
    (tableRows) => [...tableRows.labels].filter(([, labels]) => labels.size > 0).map(([set, labels]) => {
      const rows2 = Array.from(labels, ([label, row]) => {
        const key = tableRows.table.primaryKey.map(
          (column) => `${JSON.stringify(column.name)}: ${jsonOf(tableRows.cell(row, column), column)}`
        );
        return `    ${JSON.stringify(label)}: { ${key.join(", ")} }`;
      });
      return `  ${JSON.stringify(set)}: {
${rows2.join(",\n")}
  }`;
    })
  );
  return `{
${sets.sort().join(",\n")}
}
`;
}
function jsonOf(cell, { type }) {
  if (cell instanceof Uint8Array) return `"0x${(0, import_chunk_3EYJ7WG5.hexOf)(cell)}"`;
  if (typeof cell !== "string") return "null";
  return type.kind === "integer" ? cell : JSON.stringify(cell);
}
function writeKeysFile({ settings, host }, tables) {
  if (settings.keysFile === void 0) return;
  const path = (0, import_node_path3.resolve)(host.cwd, settings.keysFile);
  try {
    (0, import_node_fs3.mkdirSync)((0, import_node_path3.dirname)(path), { recursive: true });
    (0, import_node_fs3.writeFileSync)(path, keysDocument(tables));
  } catch (thrown) {
    throw (0, import_chunk_BULAPFMI.cannotRun)( // node-do-not-add-exception-line
      `the keys file cannot be written: ${(0, import_chunk_BULAPFMI.messageOf)(thrown)}`,
      "Give keys-file a path that this user may write."
    );
  }
}
function load(session, prepared, { beforeCommit } = {}) {
  return transact(session, "write", prepared.findings.map(refusingStandIns), async (transaction) => {
    const scope = await findScope(transaction, prepared);
    const isAllowed = await guardScope(transaction, scope);
    await reportLooseEnds(transaction, scope);
    const plan2 = await makePlan(transaction, scope);
    const written = isAllowed ? await writeRows(transaction, scope, plan2) : void 0;
    if (transaction.findings.hasErrors) reportUnjudged(transaction, plan2);
    else {
      const tables = prepared.tables.all.map((own) => plan2.tables.find(({ table }) => table === own.table) ?? own);
      await advanceCounters(transaction, scope);
      await beforeCommit?.(tables);
      writeKeysFile(session, tables);
    }
    return { tables: describePlan(plan2, written), pass: written?.pass };
  });
}
function refusingStandIns(found) {
  return found.rule === "needs-application" ? { ...found, severity: "error" } : found;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  danglingKeys,
  describePlan,
  findScope,
  guardScope,
  load,
  makePlan,
  orderEmptying,
  plan,
  processHost,
  provision,
  refusedChange,
  reportLooseEnds,
  reportUnjudged,
  resolveSettings,
  splitList,
  transact,
  unsafeWrites,
  writeRows
});
module.exports={__esModule:true,...module.exports};
