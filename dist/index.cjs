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
  FixloadError: () => import_chunk_BULAPFMI.FixloadError,
  identify: () => import_chunk_NCDRC2TE.identify,
  open: () => open
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_GQGRVBCW = require("./chunk-GQGRVBCW.cjs");
var import_chunk_P6LDUZRF = require("./chunk-P6LDUZRF.cjs");
var import_chunk_KQMBT4LX = require("./chunk-KQMBT4LX.cjs");
var import_chunk_2IKE7UHR = require("./chunk-2IKE7UHR.cjs");
var import_chunk_CNON7MKE = require("./chunk-CNON7MKE.cjs");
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
var import_chunk_R7BN3LRI = require("./chunk-R7BN3LRI.cjs");
var import_chunk_WRGAMPFY = require("./chunk-WRGAMPFY.cjs");
var import_chunk_YG3SCVMH = require("./chunk-YG3SCVMH.cjs");
var import_chunk_CRVGALQX = require("./chunk-CRVGALQX.cjs");
var import_chunk_PBM7D4AE = require("./chunk-PBM7D4AE.cjs");
var import_chunk_O5NIEOPV = require("./chunk-O5NIEOPV.cjs");
var import_chunk_QBJ7CVAJ = require("./chunk-QBJ7CVAJ.cjs");
var import_chunk_O7MKAKBZ = require("./chunk-O7MKAKBZ.cjs");
var import_chunk_E54W2VQV = require("./chunk-E54W2VQV.cjs");
var import_chunk_WV3QSUBM = require("./chunk-WV3QSUBM.cjs");
var import_chunk_HNK326GF = require("./chunk-HNK326GF.cjs");
var import_chunk_WXL26IY4 = require("./chunk-WXL26IY4.cjs");
var import_chunk_PJ4TA3PI = require("./chunk-PJ4TA3PI.cjs");
var import_chunk_Q5E2N5NW = require("./chunk-Q5E2N5NW.cjs");
var import_chunk_DUW5RP2P = require("./chunk-DUW5RP2P.cjs");
var import_chunk_R4VCZMTF = require("./chunk-R4VCZMTF.cjs");
var import_chunk_DSHGEGDV = require("./chunk-DSHGEGDV.cjs");
var import_chunk_KGPOZ6S3 = require("./chunk-KGPOZ6S3.cjs");
var import_chunk_S5KIZF25 = require("./chunk-S5KIZF25.cjs");
var import_chunk_YBCJIXWN = require("./chunk-YBCJIXWN.cjs");
var import_chunk_RSHF6SOR = require("./chunk-RSHF6SOR.cjs");
var import_chunk_Y6KEPDHZ = require("./chunk-Y6KEPDHZ.cjs");
var import_chunk_PWP3EM66 = require("./chunk-PWP3EM66.cjs");
var import_chunk_Y7WMUTJL = require("./chunk-Y7WMUTJL.cjs");
var import_chunk_LF4M6TDD = require("./chunk-LF4M6TDD.cjs");
var import_chunk_NDO5QF7Y = require("./chunk-NDO5QF7Y.cjs");
var import_chunk_3BZFWHXP = require("./chunk-3BZFWHXP.cjs");
var import_chunk_JD26I2L4 = require("./chunk-JD26I2L4.cjs");
var import_chunk_SY4BOU7B = require("./chunk-SY4BOU7B.cjs");
var import_chunk_QYAOP6US = require("./chunk-QYAOP6US.cjs");
var import_chunk_LFNTNZHN = require("./chunk-LFNTNZHN.cjs");
var import_chunk_XUSQEJS7 = require("./chunk-XUSQEJS7.cjs");
var import_chunk_OS4HM3WS = require("./chunk-OS4HM3WS.cjs");
var import_chunk_3EYJ7WG5 = require("./chunk-3EYJ7WG5.cjs");
var import_chunk_ZABRTC2J = require("./chunk-ZABRTC2J.cjs");
var import_chunk_62NQHEKG = require("./chunk-62NQHEKG.cjs");
var import_chunk_EGWDI4SH = require("./chunk-EGWDI4SH.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_6XJEUCYD = require("./chunk-6XJEUCYD.cjs");
var import_chunk_3BZ6DMHH = require("./chunk-3BZ6DMHH.cjs");
var import_chunk_WBTGDMXM = require("./chunk-WBTGDMXM.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.cjs");
var import_node_async_hooks = require("node:async_hooks");
var import_node_util = require("node:util");
var import_node_util2 = require("node:util");
var import_node_crypto = require("node:crypto");
var HELP = "Give a path, or rows by table, such as { users: [{ name: 'Ann' }] }.";
function expectedSources(expected) {
  if (typeof expected === "string") return (0, import_chunk_CNON7MKE.splitList)(expected);
  if (Array.isArray(expected) && expected.every((path) => typeof path === "string")) return expected;
  if (!isRecord(expected)) throw (0, import_chunk_BULAPFMI.cannotRun)("verify() was given neither a path nor rows", HELP); // node-do-not-add-exception-line
  return Object.entries(expected).map(([set, rows]) => ({ set, text: documentOf(set, rows) }));
}
function documentOf(set, rows) {
  if (!Array.isArray(rows) && !isRecord(rows))
    throw (0, import_chunk_BULAPFMI.cannotRun)(`the expected rows of ${set} are not a list or an object`, HELP); // node-do-not-add-exception-line
  const labelled = Array.isArray(rows) ? Array.from(rows, (row, index) => [`${set}[${index}]`, row]) : Object.entries(rows);
  const lines = labelled.map(([label, row]) => {
    if (!isRecord(row)) throw (0, import_chunk_BULAPFMI.cannotRun)(`the expected row ${label} is not an object`, HELP); // node-do-not-add-exception-line
    const cells = definedEntries(row).map(
      ([key, value]) => `
  ${(0, import_chunk_P6LDUZRF.keyText)(key)}: ${yamlOf(value, `${key} of ${label}`)}`
    );
    return `${(0, import_chunk_P6LDUZRF.keyText)(label)}:${cells.join("") || " {}"}
`;
  });
  return lines.join("");
}
function yamlOf(value, where, isNested = false) {
  if (typeof value === "string") return (0, import_chunk_P6LDUZRF.literalText)(value);
  if (value === null || ["boolean", "number", "bigint"].includes(typeof value))
    return String(value).replace(/^(-?\d)e/, "$1.0e");
  if (import_node_util.types.isUint8Array(value)) return `!binary "${Buffer.from(value).toString("base64")}"`;
  if (import_node_util.types.isDate(value) && !Number.isNaN(value.getTime())) return (0, import_chunk_P6LDUZRF.yamlText)(value.toISOString());
  if (import_node_util.types.isRegExp(value) && !isNested) {
    const flags = value.flags.replace(/[^ims]/g, "");
    return `!regex ${(0, import_chunk_P6LDUZRF.yamlText)((flags && `(?${flags})`) + value.source)}`;
  }
  if (Array.isArray(value)) return `[${Array.from(value, (item) => yamlOf(item ?? null, where, true)).join(", ")}]`;
  if (isRecord(value))
    return `{${definedEntries(value).map(([key, item]) => `${(0, import_chunk_P6LDUZRF.yamlText)(key)}: ${yamlOf(item, where, true)}`).join(", ")}}`;
  throw (0, import_chunk_BULAPFMI.cannotRun)( // node-do-not-add-exception-line
    `the expected value for ${where} is not one that can be compared`,
    "Give text, a number, a boolean, null, a Date, bytes, a list or plain object of those, or for a whole cell a RegExp."
  );
}
function definedEntries(record) {
  return Object.entries(record).filter(([, value]) => value !== void 0);
}
function isRecord(value) {
  return Object.prototype.toString.call(value) === "[object Object]";
}
var NOT_FOR_THE_LIBRARY = /* @__PURE__ */ new Map([
  ["copies", "Use `isolated: true`, which gives each handle a database of its own."],
  ["baseline", "It serves `fixload check`. Lower a rule with `rules` instead."]
]);
function readLibraryOptions(options) {
  if (!isPlainObject(options))
    refuse("open() takes an object of options", "Write it as open({ database: url }), or open({ database: pool }).");
  const { database, cwd, isolated = false, ...shared } = options;
  if (typeof isolated !== "boolean") refuse("isolated must be true or false", "Use true or false.");
  if (cwd !== void 0 && typeof cwd !== "string") refuse("cwd must be text", "Give the path of a folder.");
  if (database === null) refuse("database is null", "Give a URL or a connection, or leave the option out.");
  for (const [name, value] of Object.entries(shared)) {
    const help = value === void 0 ? void 0 : NOT_FOR_THE_LIBRARY.get(name);
    if (help) refuse(`${name} is not an option of the library`, help);
    if (!isData(value))
      refuse(`${name} has a value that is not understood`, "Give text, a number, a list or a plain object.");
  }
  const url = database instanceof URL ? database.href : database;
  return typeof url === "string" ? { connection: void 0, isolated, shared: { ...shared, database: url } } : { connection: database, isolated, shared };
}
function readMatch(options, usual) {
  const help = 'Write it as { match: "contains" } or { match: "exact" }.';
  if (!isPlainObject(options)) refuse("the options of verify() must be an object", help);
  const { match = usual, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown !== void 0) refuse(`verify() has no option "${unknown}"`, help);
  if (match !== "exact" && match !== "contains") refuse("match must be exact or contains", help);
  return match;
}
function isData(value) {
  if (Array.isArray(value)) return value.every(isData);
  if (isPlainObject(value)) return Object.values(value).every(isData);
  if (typeof value === "object") return value === null || import_node_util2.types.isDate(value) || value instanceof URL;
  return typeof value !== "function" && typeof value !== "symbol";
}
function isPlainObject(value) {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}
function refuse(message, help) {
  throw new import_chunk_BULAPFMI.FixloadError([(0, import_chunk_T6WQAFDH.finding)("invalid-config", message, void 0, { help })]); // node-do-not-add-exception-line
}
function rethrow(thrown) {
  if (thrown instanceof import_chunk_BULAPFMI.FixloadError) throw thrown;
  const found = thrown instanceof import_chunk_S5KIZF25.Rejection ? (0, import_chunk_CNON7MKE.refusedChange)(thrown) : (0, import_chunk_T6WQAFDH.finding)("cannot-run", (0, import_chunk_BULAPFMI.messageOf)(thrown));
  throw new import_chunk_BULAPFMI.FixloadError([found], { cause: thrown }); // node-do-not-add-exception-line
}
var Handle = class {
  url;
  findings;
  #database;
  #session;
  #loaded;
  #test = new import_node_async_hooks.AsyncLocalStorage();
  #queue = Promise.resolve();
  #closing;
  constructor(database, session, loaded, findings) {
    this.url = database.url;
    this.findings = findings;
    this.#database = database;
    this.#session = session;
    this.#loaded = loaded;
  }
  load() {
    return this.#inTurn((session) => this.#loaded.load(session).catch(rethrow));
  }
  reset() {
    return this.#inTurn((session) => this.#loaded.reset(session).catch(rethrow));
  }
  row(set, label) {
    return this.#loaded.row(set, label);
  }
  changes() {
    return this.#inTurn((session) => this.#loaded.changes(session).catch(rethrow));
  }
  verify(expected, options = {}) {
    return this.#inTurn(async (session) => {
      const { fixtures, match, rules } = session.settings;
      const settings = { ...session.settings, projectFixtures: fixtures, match: readMatch(options, match) };
      const report = await (0, import_chunk_KQMBT4LX.reportOf)(
        new import_chunk_YG3SCVMH.Collector(rules),
        (findings) => (0, import_chunk_GQGRVBCW.verifyRows)(expectedSources(expected), { ...session, settings }, findings)
      ).catch(rethrow);
      if (!report.ok) throw new import_chunk_BULAPFMI.FixloadError(report.findings); // node-do-not-add-exception-line
      return report;
    });
  }
  transaction(test) {
    return this.#inTurn((session) => {
      const turn = { session, isOver: false };
      const run = async () => this.#test.run(turn, () => test(session.engine.connection));
      return session.engine.isolate(run).finally(() => {
        turn.isOver = true;
      });
    });
  }
  close() {
    this.#closing ??= this.#queue.then(async () => {
      try {
        if (this.#database.connection === void 0) await this.#session.engine.close();
      } finally {
        await this.#database.stop();
      }
    });
    return this.#closing;
  }
  /** One connection serves one call at a time. A call from inside a test's transaction is part of that turn. */
  #inTurn(work) {
    const turn = this.#test.getStore();
    if (turn && !turn.isOver) return work(turn.session);
    if (this.#closing) return Promise.reject((0, import_chunk_BULAPFMI.cannotRun)("the fixtures have been closed", "Open them again."));
    const result = this.#queue.then(() => this.#withSession(work));
    this.#queue = result.catch(() => void 0);
    return result;
  }
  /** The user's pool lends a connection for one call only, so that even a pool of one still serves their code. */
  async #withSession(work) {
    if (this.#database.connection === void 0) return work(this.#session);
    const { settings, host, schema } = this.#session;
    const session = await (0, import_chunk_WRGAMPFY.openSession)(settings, host, this.#database, schema).catch(rethrow);
    try {
      return await work(session);
    } finally {
      await session.engine.close();
    }
  }
};
function valuesOf(table, row, columns = table.columns) {
  const shown = columns.filter((column) => !column.isAddedByServer || table.primaryKey.includes(column));
  return Object.fromEntries(shown.map(({ name, index, type }) => [name, toValue(row[index], type)]));
}
function toValue(cell, type) {
  if (cell === null || cell === void 0) return null;
  if (cell instanceof Uint8Array) return Buffer.from(cell);
  if (cell instanceof import_chunk_3EYJ7WG5.Sql) return numberOf(cell.expression);
  if (typeof cell !== "string") return cell.map((item) => toValue(item, type));
  switch (type.kind) {
    case "integer":
    case "float":
      return numberOf(cell, type.kind === "float");
    case "boolean":
      return cell === "1" || cell === "t" ? true : cell === "0" || cell === "f" ? false : numberOf(cell);
    case "json":
      return parsed(cell);
    case "array":
      return type.delimiter === "," ? toValue((0, import_chunk_KQMBT4LX.parseArray)(cell), type.element) : cell;
    default:
      return cell;
  }
}
function numberOf(text, isFloat = false) {
  const number = Number(text);
  if (!isFloat && /^-?\d+$/.test(text) && !Number.isSafeInteger(number)) return BigInt(text);
  return text.trim() === "" || Number.isNaN(number) && text !== "NaN" ? text : number;
}
function parsed(text) {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
var FEWEST_ROWS_TO_DIGEST = 100;
var FEWEST_ROWS_IN_RANGE = 1e3;
var MOST_RANGES = 256;
var Snapshot = class _Snapshot {
  #copies;
  constructor(copies) {
    this.#copies = new Map(copies.map((copy) => [copy.source, copy]));
  }
  static async take(engine, sources) {
    const positions = await engine.stored.positions(sources);
    const copies = sources.map((source, index) => {
      const own = (0, import_chunk_M3AGD4QW.at)(positions, index);
      const ranges = engine.stored.positionOf(source)?.length ? rangesOf(own) : [{}];
      const parts = ranges.map((range) => ({ range, digest: void 0, rows: [] }));
      return { source, isDigested: own.length >= FEWEST_ROWS_TO_DIGEST, parts };
    });
    for (const readings of await readChangedParts(engine, copies)) remember(readings);
    return new _Snapshot(copies);
  }
  rowsOf(source) {
    return this.#copyOf(source).parts.flatMap(({ rows }) => rows);
  }
  /**
   * How the sources differ from the snapshot now. `mayHaveChanged` spares a large table's digests where the caller
   * knows better.
   */
  async compare(engine, sources, mayHaveChanged = () => true) {
    const copies = sources.map((source) => {
      const copy = this.#copyOf(source);
      return copy.isDigested ? { ...copy, parts: copy.parts.filter(({ range }) => mayHaveChanged(source, range)) } : copy;
    });
    const differences = [];
    for (const [index, readings] of (await readChangedParts(engine, copies)).entries()) {
      const difference = differenceOf((0, import_chunk_M3AGD4QW.at)(sources, index), readings);
      if (difference) differences.push(difference);
      else remember(readings);
    }
    return differences;
  }
  #copyOf(source) {
    return (0, import_chunk_M3AGD4QW.certain)(this.#copies.get(source), `the snapshot of ${source.table.name}`);
  }
};
function identifyingKeys({ primaryKey, uniqueKeys }) {
  return primaryKey.length > 0 ? [primaryKey] : uniqueKeys.map(({ columns }) => columns);
}
function differenceOf(source, readings) {
  if (readings.every(({ part, rows }) => areSameInOrder(part.rows, rows))) return void 0;
  const before = readings.flatMap(({ part }) => part.rows);
  const now = readings.flatMap(({ rows }) => rows);
  const difference = (0, import_chunk_GQGRVBCW.diffRows)(before, now, comparisonOf(source.table));
  return (0, import_chunk_GQGRVBCW.isEmpty)(difference) ? void 0 : { ...difference, source, ranges: readings.map(({ part }) => part.range) };
}
function comparisonOf(table) {
  const columns = table.columns.filter(({ isGenerated }) => !isGenerated);
  const wholeText = (row) => (0, import_chunk_KQMBT4LX.textOf)(row, columns);
  const byKeys = identifyingKeys(table).map((key) => {
    const keyText2 = (row) => (0, import_chunk_KQMBT4LX.keyTextOf)(row, key);
    return (0, import_chunk_GQGRVBCW.byText)(keyText2, keyText2);
  });
  const isKeyEnough = (0, import_chunk_2IKE7UHR.hasKey)(table) && table.descendants.length === 0;
  return {
    pairings: isKeyEnough ? byKeys : [(0, import_chunk_GQGRVBCW.byText)(wholeText, wholeText), ...byKeys],
    differingColumns: (wanted, found) => columns.filter(({ index }) => !(0, import_chunk_KQMBT4LX.isSame)(wanted[index], found[index]))
  };
}
function areSameInOrder(before, now) {
  if (before.length !== now.length) return false;
  for (let position = 0; position < before.length; position++) {
    const [one, other] = [(0, import_chunk_M3AGD4QW.at)(before, position), (0, import_chunk_M3AGD4QW.at)(now, position)];
    for (let index = 0; index < one.length; index++) if (!(0, import_chunk_KQMBT4LX.isSame)(one[index], other[index])) return false;
  }
  return true;
}
function rangesOf(positions) {
  const size = Math.max(FEWEST_ROWS_IN_RANGE, Math.ceil(positions.length / MOST_RANGES));
  const edges = positions.filter((_, index) => index > 0 && index % size === 0);
  return [void 0, ...edges].map((from, index) => ({ from, before: edges[index] }));
}
async function readChangedParts(engine, copies) {
  const digested = copies.filter(({ isDigested, parts }) => isDigested && parts.length > 0);
  const digests = await engine.stored.digests(
    digested.map(({ source, parts }) => ({ source, ranges: parts.map(({ range }) => range) }))
  );
  const digestsOf = new Map(digested.map((copy, index) => [copy, (0, import_chunk_M3AGD4QW.at)(digests, index)]));
  const changed = copies.map(
    (copy) => copy.parts.map((part, index) => ({ source: copy.source, part, digest: digestsOf.get(copy)?.[index] })).filter(({ part, digest }) => digest === void 0 || digest !== part.digest)
  );
  const rows = await engine.stored.select(changed.flat().map(({ source, part }) => ({ source, range: part.range })));
  let next = 0;
  return changed.map((parts) => parts.map(({ part, digest }) => ({ part, digest, rows: (0, import_chunk_M3AGD4QW.at)(rows, next++) })));
}
function remember(readings) {
  for (const { part, digest, rows } of readings) Object.assign(part, { digest, rows });
}
function describeChanges(differences, labels) {
  const tables = differences.map(
    (difference) => [difference.source.table.name, changesOf(difference, labels)]
  );
  return Object.fromEntries(tables.sort(([one], [other]) => one < other ? -1 : 1));
}
function changesOf({ source: { table }, added, changed, missing }, labels) {
  const known = (row) => {
    const label = labels.labelOf(table, row);
    const key = identifyingKeys(table).find((columns) => columns.every(({ index }) => row[index] !== null));
    return { ...label !== void 0 && { label }, key: valuesOf(table, row, key) };
  };
  return {
    inserted: (0, import_chunk_KQMBT4LX.sortRows)(table, added, (row) => row).map((row) => valuesOf(table, row)),
    updated: (0, import_chunk_KQMBT4LX.sortRows)(table, changed, ({ wanted }) => wanted).map(({ wanted, found }) => {
      const columns = table.columns.filter(({ index }) => !(0, import_chunk_KQMBT4LX.isSame)(wanted[index], found[index]));
      return { ...known(wanted), from: valuesOf(table, wanted, columns), to: valuesOf(table, found, columns) };
    }),
    deleted: (0, import_chunk_KQMBT4LX.sortRows)(table, missing, (row) => row).map(known)
  };
}
function identifyRows(table, given, stored) {
  const doubtful = (0, import_chunk_P6LDUZRF.columnsSetByTriggers)(table).filter(
    (column) => table.uniqueKeys.some(({ columns }) => columns.includes(column))
  );
  if (doubtful.length === 0) return identify2(table, given, stored);
  const blanked = given.map(
    (row) => row.map((cell, index) => doubtful.includes((0, import_chunk_M3AGD4QW.at)(table.columns, index)) ? void 0 : cell)
  );
  const withoutKeys = identify2(table, blanked, stored);
  const wereKept = doubtful.every((column) => {
    const text = comparableText([column]);
    const values = new Set(stored.map(text));
    return given.every((row, number) => {
      const own = withoutKeys[number];
      return !isKnown(row, column) || (own ? text(own) === text(row) : values.has(text(row)));
    });
  });
  return wereKept ? identify2(table, given, stored) : withoutKeys;
}
function identify2(table, given, stored) {
  const keyOf = (row) => table.uniqueKeys.find(
    ({ columns }) => columns.every((column) => isKnown(row, column) && row[column.index] !== null)
  )?.columns;
  const isComplete = stored.length === given.length && !given.every(keyOf);
  const kept = table.columns.filter((column) => !isComplete || !isOverwritten(column, given, stored));
  const columnsOf = given.map((row) => keyOf(row) ?? kept.filter((column) => isKnown(row, column)));
  const shapes = (0, import_chunk_YBCJIXWN.groupBy)(
    given.keys(),
    (number) => (0, import_chunk_M3AGD4QW.at)(columnsOf, number).map(({ index }) => index).join()
  );
  const claims = [...shapes.values()].flatMap((numbers) => {
    const text = comparableText((0, import_chunk_M3AGD4QW.at)(columnsOf, numbers[0]));
    const fitting = (0, import_chunk_YBCJIXWN.groupBy)(stored, text);
    return Array.from((0, import_chunk_YBCJIXWN.groupBy)(numbers, (number) => text((0, import_chunk_M3AGD4QW.at)(given, number)))).filter(
      ([, twins]) => areAlike(
        table,
        twins.map((number) => (0, import_chunk_M3AGD4QW.at)(given, number))
      )
    ).map(([own, twins]) => ({ numbers: twins, candidates: fitting.get(own) ?? [] }));
  });
  const owners = settleClaims(table, claims);
  const found = given.map(() => void 0);
  for (const [row, number] of owners) found[number] = row;
  return found;
}
function settleClaims(table, claims) {
  const owners = /* @__PURE__ */ new Map();
  const contested = [];
  for (const { numbers, candidates } of claims.toSorted(
    (one, other) => one.candidates.length - other.candidates.length
  )) {
    const free = candidates.filter((row) => !owners.has(row));
    if (free.length < numbers.length) contested.push(candidates);
    else if (free.length === numbers.length || areAlike(table, free))
      for (const [position, number] of numbers.entries()) owners.set((0, import_chunk_M3AGD4QW.at)(free, position), number);
  }
  for (const row of contested.flat()) owners.delete(row);
  return owners;
}
function isKnown(row, { index }) {
  return row[index] !== void 0 && !(0, import_chunk_KQMBT4LX.isComputed)(row[index]);
}
function comparableText(columns) {
  const readers = columns.map((column) => ({ index: column.index, read: (0, import_chunk_KQMBT4LX.comparableOf)(column) }));
  return (row) => JSON.stringify(readers.map(({ index, read }) => read(row[index])));
}
function areAlike({ columns }, rows) {
  return rows.length === 1 || new Set(rows.map((row) => (0, import_chunk_KQMBT4LX.textOf)(row, columns))).size === 1;
}
function isOverwritten(column, given, stored) {
  const text = comparableText([column]);
  const values = new Set(stored.map(text));
  return given.every((row) => !isKnown(row, column) || !values.has(text(row)));
}
var LabelledRows = class {
  #tables;
  #identified = /* @__PURE__ */ new Map();
  #labels = /* @__PURE__ */ new Map();
  constructor(tables) {
    this.#tables = tables;
  }
  find(set, label) {
    const sets = this.#tables.flatMap(
      (table) => Array.from(table.given.labels, ([name, labels]) => ({ table, name, labels }))
    );
    const named = sets.filter(({ name }) => name === set);
    const meant = named.length > 0 ? named : sets.filter(({ name, table }) => (0, import_chunk_R7BN3LRI.answersTo)(set, name, table.given.table.name));
    if (meant.length === 0)
      throw notFound(
        "unknown-table",
        `there is no fixture set ${set}`,
        suggestion(
          set,
          sets.map(({ name }) => name)
        )
      );
    const [found, other] = meant.filter(({ labels }) => labels.has(label));
    if (found === void 0) {
      const labels = meant.flatMap(({ labels: labels2 }) => [...labels2.keys()]);
      throw notFound("unknown-label", `${set} has no row labelled ${label}`, suggestion(label, labels));
    }
    if (other)
      throw notFound(
        "unknown-label",
        `both ${found.name} and ${other.name} have a row labelled ${label}`,
        "Name one of the two sets."
      );
    const row = this.#rowsOf(found.table)[(0, import_chunk_M3AGD4QW.certain)(found.labels.get(label), "a labelled row")];
    if (row !== void 0) return valuesOf(found.table.holder, row);
    const help = "A trigger may have dropped or changed it. If the database chooses its key, give it a value that no other row has.";
    throw notFound(
      "unknown-label",
      `the row ${label} of ${set} is not in the database, or cannot be told from another`,
      help
    );
  }
  /** For a row as it was loaded. Of rows that are the same in every column, one label stands for all. */
  labelOf(holder, row) {
    const labels = this.#labels.get(holder) ?? new Map(this.#labelsByText(holder));
    this.#labels.set(holder, labels);
    return labels.get((0, import_chunk_KQMBT4LX.textOf)(row, holder.columns));
  }
  *#labelsByText(holder) {
    for (const table of this.#tables.filter((each) => each.holder === holder)) {
      for (const [label, number] of [...table.given.labels.values()].flatMap((labels) => [...labels])) {
        const row = this.#rowsOf(table)[number];
        if (row) yield [(0, import_chunk_KQMBT4LX.textOf)(row, holder.columns), label];
      }
    }
  }
  #rowsOf(table) {
    const rows = this.#identified.get(table) ?? identifyRows(table.holder, givenRows(table), table.storedRows());
    this.#identified.set(table, rows);
    return rows;
  }
};
function givenRows({ given, holder }) {
  const columns = holder.columns.map(({ name }) => given.table.columns.find((column) => column.name === name));
  return Array.from((0, import_chunk_NCDRC2TE.rowNumbers)(given.count), (row) => columns.map((column) => column && given.cell(row, column)));
}
function suggestion(name, names) {
  const near = (0, import_chunk_JD26I2L4.nearest)(name, names);
  return near && `Did you mean ${near}?`;
}
function notFound(rule, message, help) {
  return new import_chunk_BULAPFMI.FixloadError([(0, import_chunk_T6WQAFDH.finding)(rule, message, void 0, { help })]); // node-do-not-add-exception-line
}
var LEADS_THERE = "Make the table that leads there read-only, or have the test undo its own change.";
var Obstacle = class extends Error {
  help;
  /** No other way is tried, because it could do harm or because no rollback undoes what this one has done. */
  isFinal;
  constructor(message, help, isFinal2 = false) {
    super(message);
    this.help = help;
    this.isFinal = isFinal2;
  }
};
function keepsChanging({ source: { table }, changed, missing, added }) {
  const [first] = changed;
  const [row] = [...missing, ...added];
  const problem = first ? `${first.columns.map(({ name }) => name).join(", ")} of the row ${(0, import_chunk_KQMBT4LX.describeRow)(table, first.wanted)} cannot be set back` : `the row ${(0, import_chunk_KQMBT4LX.describeRow)(table, (0, import_chunk_M3AGD4QW.certain)(row, "a row that differs"))} cannot be ${missing.length > 0 ? "put back" : "removed"}`;
  return new Obstacle(
    `in ${table.name}, ${problem}, because a trigger or a rule changes it again`,
    `Connect as a role that may switch the trigger off, such as the table's owner on PostgreSQL. Or make ${table.name} read-only, or call load() in place of reset().`
  );
}
function wouldChange({ name, kind }) {
  const why = kind === "elsewhere" ? "in another database" : "read-only";
  return new Obstacle(`a cascade or a trigger would change ${name}, which is ${why}`, LEADS_THERE);
}
function hasChanged({ name }) {
  return new Obstacle(`a trigger has changed ${name}, which is not reset and has no transactions`, LEADS_THERE, true);
}
function wouldOrphan(child, parent) {
  return new Obstacle(
    `a row of ${child.name} would refer to no row of ${parent.name}, and only one of the two is reset`,
    "Have the test undo its change to the table that is not reset, or let both be reset."
  );
}
function referredToUnseen({ name }) {
  return new Obstacle(
    `a table that this role cannot see refers to a row that was added to ${name}`,
    "Have the test undo its change to that table.",
    true
  );
}
function indexDiffers(table) {
  return new Obstacle(
    `the search index ${table.name} holds no text from which its entries could be made again`,
    `Keep it up to date with triggers, or make ${table.name} read-only.`
  );
}
var EVENTS = { insert: "INSERT", update: "UPDATE", delete: "DELETE" };
var Guard = class {
  #engine;
  #watched;
  #fingerprints = /* @__PURE__ */ new Map();
  /** For keys between a table that is reset and one that is not: the values that had no parent to begin with. */
  #orphans = /* @__PURE__ */ new Map();
  constructor(engine, watched) {
    this.#engine = engine;
    this.#watched = watched;
  }
  /** Notes the state of all that the writes could reach. */
  async beforeWriting(writes, isUnchecked) {
    for (const write of writes) this.#refuseLastingHarm(write);
    const tables = writes.map(({ source }) => source.table);
    const suspects = this.#reachable(tables).filter((table) => !this.#fingerprints.has(table));
    const fingerprints = await this.#engine.stored.fingerprints(suspects);
    for (const [index, table] of suspects.entries()) this.#fingerprints.set(table, (0, import_chunk_M3AGD4QW.at)(fingerprints, index));
    if (!isUnchecked) return;
    const keys = this.#crossingKeys(tables).filter((key) => !this.#orphans.has(key));
    const orphans = await this.#engine.orphans(keys);
    for (const [index, key] of keys.entries()) this.#orphans.set(key, new Set((0, import_chunk_M3AGD4QW.at)(orphans, index).map(tupleText)));
  }
  /** Throws an Obstacle if harm was done. */
  async verify() {
    const tables = [...this.#fingerprints.keys()];
    const fingerprints = await this.#engine.stored.fingerprints(tables);
    const changed = tables.find((table, index) => fingerprints[index] !== this.#fingerprints.get(table));
    if (changed) throw changed.isTransactional ? wouldChange(changed) : hasChanged(changed);
    const keys = [...this.#orphans.keys()];
    const orphans = await this.#engine.orphans(keys);
    const broken = keys.find(
      (key, index) => (0, import_chunk_M3AGD4QW.at)(orphans, index).some((tuple) => !this.#orphans.get(key)?.has(tupleText(tuple)))
    );
    if (broken) throw wouldOrphan(broken.table, broken.parent);
  }
  /** For what could not be seen afterwards, in an unknown database, or not be undone, in a table without transactions. */
  #refuseLastingHarm({ source, kind }) {
    const { catalog, untouchable } = this.#watched;
    for (const target of (0, import_chunk_P6LDUZRF.writtenByTriggers)(source.table, EVENTS[kind], catalog)) {
      if (typeof target === "string") throw wouldChange({ name: target, kind: "elsewhere" });
      if (!target.isTransactional && untouchable.includes(target)) throw wouldChange(target);
    }
  }
  /** The untouchable tables that a cascade or a trigger could change. A large one is costly to read, so few are. */
  #reachable(written) {
    const { untouchable, catalog } = this.#watched;
    if (untouchable.length === 0) return [];
    const cascaded = this.#watched.cascadeFrom(written);
    if (![...cascaded].some(import_chunk_5NS65Q7J.mayHaveTriggers)) return untouchable.filter((table) => cascaded.has(table));
    const code = catalog.tables.flatMap((table) => table.allTriggers.map((trigger) => trigger.code?.toLowerCase()));
    const mayBeWritten = ({ hidesTriggers, bareName }) => hidesTriggers || code.some((text) => text === void 0 || text.includes(bareName.toLowerCase()));
    const triggered = this.#watched.cascadeFrom([...written, ...catalog.tables.filter(mayBeWritten)]);
    return untouchable.filter((table) => triggered.has(table) || this.#engine.stored.countsWrites(table));
  }
  #crossingKeys(written) {
    const { keys, sourceOf: sourceOf2 } = this.#watched;
    return keys.filter(({ table, parent }) => {
      const [one, other] = [table, parent].flatMap((each) => sourceOf2.get(each) ?? []);
      const isReadable = [table, parent].every(({ lacks }) => !lacks.includes("SELECT"));
      return one !== void 0 && other === void 0 && isReadable && (written.includes(one.table) || written.some(import_chunk_5NS65Q7J.mayHaveTriggers));
    });
  }
};
function tupleText(tuple) {
  return JSON.stringify(tuple);
}
var Watched = class {
  sources;
  sourceOf;
  /** Read-only tables, and those of other databases. */
  untouchable;
  /** Search indexes that hold no rows of their own. */
  indexes;
  keys;
  /** From children to parents. */
  routes;
  /** Parents first. The sources of a group refer to each other. */
  groups;
  catalog;
  #keysByParent;
  constructor(catalog, loaded, readOnly) {
    const rootOf = (table) => (0, import_chunk_KQMBT4LX.isPartOfRoot)(table) && table.partitionOf || table;
    const given = new Set(loaded.map(rootOf));
    const frozen = new Set([...readOnly].flatMap((table) => [table, ...table.descendants.filter(import_chunk_KQMBT4LX.isPartOfRoot)]));
    const isUntouchable = (table) => frozen.has(table) || table.kind === "elsewhere" && !given.has(rootOf(table));
    const isOwn = (table) => given.has(table) || table.virtual !== void 0 || !(0, import_chunk_KQMBT4LX.isPartOfRoot)(table) && (0, import_chunk_5NS65Q7J.isOrdinary)(table.partitionOf ?? table);
    const own = catalog.tables.filter(
      (table) => isOwn(table) && !isUntouchable(table) && !table.lacks.includes("SELECT") && table.columns.length > 0
    );
    this.catalog = catalog;
    this.untouchable = catalog.tables.filter(isUntouchable);
    this.indexes = own.filter(({ virtual }) => virtual?.storesRows === false);
    this.sources = own.filter((table) => !this.indexes.includes(table)).map((table) => (0, import_chunk_KQMBT4LX.sourceOf)(table, (each) => !(0, import_chunk_KQMBT4LX.isPartOfRoot)(each) || isUntouchable(each)));
    this.sourceOf = (0, import_chunk_KQMBT4LX.sourcesByTable)(this.sources);
    this.keys = catalog.tables.flatMap(({ foreignKeys }) => foreignKeys);
    this.#keysByParent = (0, import_chunk_YBCJIXWN.groupBy)(this.keys, ({ parent }) => parent);
    this.routes = this.keys.flatMap((key) => (0, import_chunk_P6LDUZRF.routeToParent)(key, this.sourceOf) ?? []);
    const triggeredFirst = this.sources.toSorted(
      (one, other) => Number((0, import_chunk_5NS65Q7J.mayHaveTriggers)(other.table)) - Number((0, import_chunk_5NS65Q7J.mayHaveTriggers)(one.table))
    );
    this.groups = (0, import_chunk_KLK6QTBJ.inDependencyOrder)(
      triggeredFirst,
      ({ table }) => [...table.foreignKeys, ...table.orderingKeys].flatMap(({ parent }) => this.sourceOf.get(parent) ?? [])
    );
  }
  /** The tables, and those that a change to their rows may cascade to. */
  cascadeFrom(tables) {
    const reached = new Set(tables);
    for (const table of reached) {
      for (const descendant of table.descendants) reached.add(descendant);
      for (const key of this.keysTo(table)) if (cascades(key)) reached.add(key.table);
    }
    return reached;
  }
  keysTo(table) {
    return this.#keysByParent.get(table) ?? [];
  }
  /** Whether deleting its rows, to insert them again, loses no row that the snapshot lacks and no guard would miss. */
  isReplaceable({ table }) {
    const children = [table, ...table.descendants].flatMap((each) => this.keysTo(each).filter(cascades));
    return [...this.cascadeFrom(children.map((key) => key.table))].every(
      (each) => this.untouchable.includes(each) || this.sourceOf.has(each) && !each.hidesRows
    );
  }
};
function cascades({ onDelete, onUpdate }) {
  return [onDelete, onUpdate].some((action) => action !== "no action" && action !== "restrict");
}
function transfer(kind, source, rows) {
  return rows.length === 0 ? [] : [{ kind, source, rows }];
}
function deletesOf({ source, added }) {
  return transfer("delete", source, added);
}
function insertsOf({ source, missing }) {
  return transfer("insert", source, missing);
}
function updatesOf({ source, changed }) {
  const keys = identifyingKeys(source.table);
  const keyed = changed.map((row) => {
    const key = keys.find((columns) => (0, import_chunk_KQMBT4LX.keyTextOf)(row.wanted, columns) === (0, import_chunk_KQMBT4LX.textOf)(row.found, columns));
    return { ...row, key: (0, import_chunk_M3AGD4QW.certain)(key, "the key of a changed row") };
  });
  const alike = (0, import_chunk_YBCJIXWN.groupBy)(keyed, ({ key, columns }) => `${keys.indexOf(key)} ${columns.map(({ index }) => index)}`);
  return Array.from(alike.values(), (rows) => {
    const [{ key, columns }] = rows;
    return { kind: "update", source, key, columns, rows: rows.map(({ wanted }) => wanted) };
  });
}
function asReplacement(difference) {
  const { added, missing, changed } = difference;
  return {
    ...difference,
    added: [...added, ...changed.map(({ found }) => found)],
    missing: [...missing, ...changed.map(({ wanted }) => wanted)],
    changed: []
  };
}
function stepsAside({ source, changed }, snapshotRows) {
  const spares = /* @__PURE__ */ new Map();
  const aside = source.table.uniqueKeys.flatMap(({ columns: key }) => {
    const moving = changed.filter(({ columns }) => columns.some((column) => key.includes(column)));
    const wanted = new Set(moving.map((row) => (0, import_chunk_WRGAMPFY.loosely)((0, import_chunk_KQMBT4LX.textOf)(row.wanted, key))));
    return moving.flatMap((row) => {
      const held = (0, import_chunk_KQMBT4LX.keyTextOf)(row.found, key);
      const column = row.columns.find((each) => key.includes(each) && hasSpareValues(each));
      if (held === void 0 || !wanted.has((0, import_chunk_WRGAMPFY.loosely)(held)) || column === void 0) return [];
      const spare = spares.get(column) ?? spareValues(column, () => [...snapshotRows(), ...changed.map(({ found }) => found)]);
      spares.set(column, spare);
      return [{ found: row.found, wanted: row.found.with(column.index, spare()), columns: [column] }];
    });
  });
  return updatesOf({ source, changed: aside });
}
function hasSpareValues({ isNullable, type }) {
  return isNullable || ["integer", "text", "uuid"].includes(type.kind);
}
function spareValues({ isNullable, type, index }, rows) {
  if (isNullable) return () => null;
  if (type.kind === "uuid") return import_node_crypto.randomUUID;
  const taken = new Set(rows().map((row) => (0, import_chunk_WRGAMPFY.loosely)(String(row[index]))));
  let count = 0;
  return () => {
    while (taken.has(String(++count))) ;
    return String(count);
  };
}
var ROUNDS_IN_CYCLE = 3;
var MOST_ROUNDS = 3 * ROUNDS_IN_CYCLE;
var Rounds = class {
  /** The tables that were given rows. */
  refilled = /* @__PURE__ */ new Set();
  #engine;
  #watched;
  #snapshot;
  #guard;
  #areChecksOff;
  constructor(engine, watched, snapshot, guard, areChecksOff) {
    this.#engine = engine;
    this.#watched = watched;
    this.#snapshot = snapshot;
    this.#guard = guard;
    this.#areChecksOff = areChecksOff;
  }
  /** Resolves only when a comparison has found no difference. */
  async undo(found, { order, replacesFirst = false }) {
    let differences = this.#parentsFirst(found);
    for (let round = 0; differences.length > 0; round++) {
      if (round === MOST_ROUNDS)
        throw keepsChanging(differences.find(({ changed }) => changed.length > 0) ?? (0, import_chunk_M3AGD4QW.at)(differences, 0));
      const replaces = round % ROUNDS_IN_CYCLE === (replacesFirst ? 0 : ROUNDS_IN_CYCLE - 1);
      const isReplaced = ({ source }) => replaces && (replacesFirst || (0, import_chunk_5NS65Q7J.mayHaveTriggers)(source.table)) && this.#isReplaceable(source);
      const planned = differences.map((each) => isReplaced(each) ? asReplacement(each) : each);
      const isPlain = order === "in-turn" && !replaces;
      if (isPlain) await this.#writeInTurn(planned);
      else if (order === "in-stages") await this.#writeInStages(planned);
      else await this.#writeAtOnce(planned);
      await this.#engine.checkDeferred();
      const reach = isPlain ? this.#rangesReached(planned) : void 0;
      differences = this.#parentsFirst(await this.#snapshot.compare(this.#engine, this.#watched.sources, reach));
    }
  }
  /** Added rows go last, since a changed row may still refer to one. */
  async #writeInTurn(differences) {
    const deletes = differences.toReversed().flatMap(deletesOf);
    await this.#write([...differences.flatMap(insertsOf), ...differences.flatMap(updatesOf), ...deletes], false);
  }
  /** Added rows go first, since one may hold a unique value that another row needs. */
  async #writeAtOnce(differences) {
    const deletes = differences.toReversed().flatMap(deletesOf);
    await this.#write(
      differences.flatMap((each) => stepsAside(each, () => [...this.#snapshot.rowsOf(each.source), ...each.added])),
      false
    );
    await this.#write([...deletes, ...differences.flatMap(updatesOf), ...differences.flatMap(insertsOf)], true);
  }
  async #writeInStages(differences) {
    const { routes, groups } = this.#watched;
    const toChildren = routes.filter(({ from }) => this.#isReplaceable(from.source)).map(({ from, to }) => ({ from: to, to: from }));
    const leaving = await (0, import_chunk_P6LDUZRF.followRoutes)(
      this.#engine,
      new Map(differences.map(({ source, added }) => [source, added])),
      toChildren
    );
    const childrenFirst = groups.flat().toReversed();
    await this.#write(
      childrenFirst.flatMap((source) => transfer("delete", source, leaving.get(source) ?? [])),
      true
    );
    for (const group of groups.filter((sources) => sources.some((source) => leaving.has(source))))
      await this.#writeAtOnce(await this.#snapshot.compare(this.#engine, group));
  }
  async #write(writes, isAtOnce) {
    if (writes.length === 0) return;
    await this.#guard.beforeWriting(writes, isAtOnce || this.#areChecksOff);
    await (isAtOnce ? this.#engine.stored.writeAtOnce(writes) : this.#engine.stored.write(writes));
    for (const { kind, source } of writes) if (kind === "insert") this.refilled.add(source.table);
  }
  /** Where plain writes can have changed rows. Undefined for anywhere, as when a trigger or a cascade may have run. */
  #rangesReached(written) {
    if (written.some((difference) => this.#mayReachOtherRows(difference))) return void 0;
    const ranges = new Map(written.map(({ source, ranges: ranges2 }) => [source, ranges2]));
    const isCutByKey = (source) => this.#engine.stored.positionOf(source)?.every((column) => source.table.primaryKey.includes(column)) === true;
    return (source, range) => ranges.has(source) && (!isCutByKey(source) || ranges.get(source)?.includes(range) === true);
  }
  /** No row of the snapshot refers to an added row's primary key, but one may to its other unique values. */
  #mayReachOtherRows({ source: { table }, added, changed }) {
    const isOwnKey = (column) => column.comparesByText && table.primaryKey.includes(column);
    const keys = [table, ...table.descendants].flatMap((each) => this.#watched.keysTo(each).filter(cascades));
    const mayMove = (key) => key.parentColumns.length < table.primaryKey.length || !key.parentColumns.every(isOwnKey);
    return (0, import_chunk_5NS65Q7J.mayHaveTriggers)(table) || added.length + changed.length > 0 && keys.some(mayMove);
  }
  #isReplaceable(source) {
    return this.#areChecksOff || this.#watched.isReplaceable(source);
  }
  #parentsFirst(differences) {
    const bySource = new Map(differences.map((difference) => [difference.source, difference]));
    return this.#watched.groups.flat().flatMap((source) => bySource.get(source) ?? []);
  }
};
async function refuseUnseenReferrers(engine, watched, differences) {
  const childrenFirst = watched.groups.flat().toReversed();
  const inTurn = childrenFirst.flatMap((source) => differences.filter((each) => each.source === source));
  await engine.attempt(async () => {
    for (const difference of inTurn) {
      const deletes = deletesOf(difference);
      const rejection = await engine.attempt(() => engine.stored.write(deletes));
      if (rejection === void 0) continue;
      await engine.stored.writeAtOnce(deletes);
      const { table } = difference.source;
      const keys = watched.keysTo(table);
      if (!rejection.details.hidesKey || keys.some((key) => key.table === table)) continue;
      const readable = keys.filter((key) => !key.table.lacks.includes("SELECT"));
      if ((await (0, import_chunk_CNON7MKE.danglingKeys)(engine, readable)).length === 0) throw referredToUnseen(table);
    }
  }, false);
}
var WAYS = [
  { order: "in-turn" },
  { order: "at-once" },
  { order: "in-stages" },
  { order: "at-once", replacesFirst: true },
  { order: "in-stages", replacesFirst: true },
  { order: "at-once", isSilent: true },
  { order: "at-once", replacesFirst: true, isSilent: true }
];
async function restore(session, state) {
  const { engine, settings } = session;
  const failures = [];
  for (const way of WAYS.filter(({ isSilent }) => !isSilent || settings.integrity !== "keep")) {
    const options = { purpose: "write", wantsChecksOff: way.isSilent || settings.integrity === "disable" };
    const work = async (areChecksOff) => {
      const last = failures.at(-1);
      if (last instanceof import_chunk_S5KIZF25.Rejection && last.details.hidesKey)
        await refuseUnseenReferrers(engine, state.watched, await state.snapshot.compare(engine, state.watched.sources));
      await restoreBy(way, session, state, areChecksOff);
    };
    try {
      return await (0, import_chunk_FPI3OV7Z.inTransaction)(engine, options, work, () => true);
    } catch (thrown) {
      if (!(thrown instanceof Obstacle || thrown instanceof import_chunk_S5KIZF25.Rejection)) throw thrown;
      if (isFinal(thrown, state.watched)) throw new import_chunk_BULAPFMI.FixloadError([explain(thrown)]); // node-do-not-add-exception-line
      failures.push(thrown);
    }
  }
  throw new import_chunk_BULAPFMI.FixloadError([explain(mostTelling(failures))]); // node-do-not-add-exception-line
}
async function restoreBy(way, session, state, areChecksOff) {
  const { engine } = session;
  const { watched, snapshot, indexes } = state;
  const differences = await snapshot.compare(engine, watched.sources);
  if (differences.length > 0) {
    requireTestDatabase(session, differences.map(tableOf));
    const guard = new Guard(engine, watched);
    const rounds = new Rounds(engine, watched, snapshot, guard, areChecksOff);
    const undo = () => rounds.undo(differences, way);
    const silenced = watched.sources.map(({ table }) => table);
    await (way.isSilent ? engine.stored.withoutTriggers(silenced, undo) : undo());
    await guard.verify();
    await engine.advanceCounters([...rounds.refilled]);
  }
  const stale = await indexes.changed(engine);
  if (stale.length === 0) return;
  requireTestDatabase(session, stale);
  await indexes.refill(engine, stale);
}
function tableOf({ source }) {
  return source.table;
}
function requireTestDatabase(session, changed) {
  const findings = (0, import_chunk_CNON7MKE.unsafeWrites)(session, changed);
  if (findings.length > 0) throw new import_chunk_BULAPFMI.FixloadError(findings); // node-do-not-add-exception-line
}
function isFinal(failure, { catalog, keys }) {
  if (failure instanceof Obstacle) return failure.isFinal;
  const { kind, constraint } = failure.details;
  const listsEveryKey = catalog.tables.every(
    ({ routesRows, orderingKeys }) => !routesRows && orderingKeys.length === 0
  );
  return kind === "foreign-key" && constraint !== void 0 && listsEveryKey && !keys.some(({ name }) => name === constraint);
}
function mostTelling(failures) {
  const isOfOrder = (failure) => failure instanceof import_chunk_S5KIZF25.Rejection && ["foreign-key", "unique"].includes(failure.details.kind);
  const obstacle = failures.find((failure) => failure instanceof Obstacle);
  return obstacle ?? failures.find((failure) => !isOfOrder(failure)) ?? (0, import_chunk_M3AGD4QW.at)(failures, failures.length - 1);
}
function explain(failure) {
  const message = `the database could not be reset: ${failure.message}`;
  if (failure instanceof Obstacle) return (0, import_chunk_T6WQAFDH.finding)("rejected-row", message, void 0, { help: failure.help });
  if (failure.details.kind === "privilege") return (0, import_chunk_FPI3OV7Z.missingPrivilege)(message, failure.details.grant);
  const help = "Have the test undo that change itself, or make the table read-only.";
  return (0, import_chunk_T6WQAFDH.finding)("rejected-row", message, void 0, { help });
}
var SearchIndexes = class _SearchIndexes {
  #states;
  constructor(states) {
    this.#states = states;
  }
  static async take(engine, tables) {
    const states = /* @__PURE__ */ new Map();
    for (const table of tables) {
      const state = await engine.stored.indexState(table);
      if (state) states.set(table, state);
    }
    return new _SearchIndexes(states);
  }
  async changed(engine) {
    const tables = [];
    for (const [table, known] of this.#states) {
      const state = await engine.stored.indexState(table, known);
      if (state?.entries === known.entries) this.#states.set(table, state);
      else tables.push(table);
    }
    return tables;
  }
  /** For indexes that no trigger has kept in step. The rows that they are about must be back already. */
  async refill(engine, tables) {
    for (const table of tables) {
      const how = this.#states.get(table)?.entries === "" ? "empty" : "rebuild";
      if (await engine.attempt(() => engine.stored.refillIndex(table, how))) throw indexDiffers(table);
    }
    const [wrong] = await this.changed(engine);
    if (wrong) throw indexDiffers(wrong);
  }
};
var Loaded = class {
  #prepared;
  #watched;
  #memory;
  constructor(prepared, schema) {
    this.#prepared = prepared;
    this.#watched = new Watched(
      schema.catalog,
      prepared.tables.all.map(({ table }) => table),
      prepared.readOnly
    );
  }
  async load(session) {
    let memory;
    const report = await (0, import_chunk_CNON7MKE.load)(session, this.#prepared, {
      beforeCommit: async (tables) => {
        memory = await this.#memorize(session.engine, tables);
      }
    });
    if (!report.ok) throw new import_chunk_BULAPFMI.FixloadError(report.findings); // node-do-not-add-exception-line
    this.#memory = (0, import_chunk_M3AGD4QW.certain)(memory, "the snapshot of a load");
    return report;
  }
  async reset(session) {
    await (this.#memory ? restore(session, this.#memory) : this.load(session));
  }
  row(set, label) {
    return this.#recall().labels.find(set, label);
  }
  async changes({ engine }) {
    const { snapshot, watched, labels } = this.#recall();
    return describeChanges(await (0, import_chunk_FPI3OV7Z.reading)(engine, () => snapshot.compare(engine, watched.sources)), labels);
  }
  async #memorize(engine, tables) {
    const watched = this.#watched;
    const indexes = await SearchIndexes.take(engine, watched.indexes);
    const loaded = tables.filter(({ table }) => !table.lacks.includes("SELECT")).map((given) => ({ given, source: watched.sourceOf.get(given.table) ?? { table: given.table, without: [] } }));
    const snapshot = await Snapshot.take(engine, [
      .../* @__PURE__ */ new Set([...watched.sources, ...loaded.map(({ source }) => source)])
    ]);
    const labels = new LabelledRows(
      loaded.map(({ given, source }) => ({ given, holder: source.table, storedRows: () => snapshot.rowsOf(source) }))
    );
    return { watched, snapshot, indexes, labels };
  }
  #recall() {
    if (this.#memory) return this.#memory;
    throw (0, import_chunk_BULAPFMI.cannotRun)("the fixtures are not loaded yet", "Await load() or reset() first."); // node-do-not-add-exception-line
  }
};
async function openFixtures(options, host) {
  let database;
  let session;
  try {
    const { connection, isolated, shared } = readLibraryOptions(options);
    const settings = await (0, import_chunk_CNON7MKE.resolveSettings)(shared, host);
    database = await (0, import_chunk_CNON7MKE.provision)(settings, host, { connection, isolated });
    if (database.findings.some(import_chunk_T6WQAFDH.isError)) throw new import_chunk_BULAPFMI.FixloadError(database.findings); // node-do-not-add-exception-line
    session = await (0, import_chunk_WRGAMPFY.openSession)(settings, host, database);
    const prepared = await (0, import_chunk_35BWRDSC.prepareFixtures)(session, database.findings);
    const { ok, findings } = await (0, import_chunk_CNON7MKE.plan)(session, prepared);
    if (!ok) throw new import_chunk_BULAPFMI.FixloadError(findings); // node-do-not-add-exception-line
    if (database.connection) await session.engine.close();
    return new Handle(database, session, new Loaded(prepared, session.schema), findings);
  } catch (thrown) {
    try {
      await session?.engine.close();
    } finally {
      await database?.stop();
    }
    return rethrow(thrown);
  }
}
async function open(options = {}) {
  return openFixtures(options, (0, import_chunk_CNON7MKE.processHost)(typeof options?.cwd === "string" ? { cwd: options.cwd } : {}));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  FixloadError,
  identify,
  open
});
module.exports={__esModule:true,...module.exports};
