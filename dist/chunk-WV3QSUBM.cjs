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
  EXTENSIONS: () => EXTENSIONS,
  formatOf: () => formatOf,
  withoutFixtureExtension: () => withoutFixtureExtension
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_Y7WMUTJL = require("./chunk-Y7WMUTJL.cjs");
var import_chunk_NDO5QF7Y = require("./chunk-NDO5QF7Y.cjs");
var import_chunk_JD26I2L4 = require("./chunk-JD26I2L4.cjs");
var import_chunk_SY4BOU7B = require("./chunk-SY4BOU7B.cjs");
var import_chunk_6XJEUCYD = require("./chunk-6XJEUCYD.cjs");
var import_chunk_3BZ6DMHH = require("./chunk-3BZ6DMHH.cjs");
var import_chunk_WBTGDMXM = require("./chunk-WBTGDMXM.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_node_path = require("node:path");
var csv = {
  extensions: [".csv", ".tsv"],
  takesTemplates: false,
  read: async (input) => [(await Promise.resolve().then(() => __toESM(require("./csv-FQG2N4AG.cjs")))).readCsv(input)]
};
var NAMES = ["model_class", "ignore"];
var HELP = "It takes model_class and ignore.";
var FixtureSettings = class {
  modelClass;
  /** Labels that are not rows. */
  ignored = /* @__PURE__ */ new Set(["DEFAULTS"]);
  read(settings, mistakes) {
    if (settings.kind !== "mapping") {
      if (!(0, import_chunk_NDO5QF7Y.isNull)(settings)) mistakes.reject("_fixture is not a mapping", settings, HELP);
      return;
    }
    for (const { key, value } of settings.entries) {
      const texts = (value.kind === "list" ? value.items : [value]).flatMap(
        (item) => item.kind === "scalar" && !(0, import_chunk_NDO5QF7Y.isNull)(item) ? [(0, import_chunk_NDO5QF7Y.withoutColon)(item.text)] : []
      );
      if (key.text === "model_class") this.modelClass = texts[0];
      else if (key.text === "ignore") for (const label of texts) this.ignored.add(label);
      else {
        const near = (0, import_chunk_JD26I2L4.nearest)(key.text, NAMES);
        mistakes.reject(`_fixture has no setting ${key.text}`, key, near ? `Did you mean ${near}?` : HELP);
      }
    }
  }
};
var ROW_HELP = "A row is a mapping of column to value. Write {} for a row with no values.";
var RowReader = class {
  rows;
  mistakes = [];
  #count;
  constructor(text, count) {
    this.rows = new import_chunk_3BZ6DMHH.Rows(text);
    this.#count = count;
  }
  item(value) {
    if (value.kind === "mapping") this.add(void 0, value.start, value);
    else this.reject("this item of the list is not a row", value);
  }
  entry(key, value) {
    if (value.kind === "mapping") this.add(key.text, key.start, value);
    else this.reject(notARow({ key, value }), key);
  }
  add(label, start, row) {
    this.#count.addRow(start);
    this.rows.add(label, start, row.entries);
  }
  reject(message, { start, end }, help = ROW_HELP) {
    this.#count.addOther(start);
    this.mistakes.push({ message, start, end, help });
  }
};
function notARow({ key, value }) {
  if ((0, import_chunk_NDO5QF7Y.isNull)(value)) return `${key.text} has no columns`;
  return `${key.text} is ${value.kind === "list" ? "a list" : "text"}, not a row`;
}
function readShapes(input, syntax, conventions) {
  const reader = new ShapeReader(input, conventions);
  (0, import_chunk_NDO5QF7Y.readDocument)(input.text, reader, syntax);
  return reader.fixtures();
}
var ShapeReader = class {
  #input;
  #conventions;
  #count;
  #settings = new FixtureSettings();
  /** The rows at the top level, which belong to the file's own set. */
  #own;
  #others = [];
  #isList = false;
  constructor(input, conventions) {
    this.#input = input;
    this.#conventions = conventions;
    this.#count = new import_chunk_Y7WMUTJL.FileCount(input.onProgress);
    this.#own = new RowReader(input.text, this.#count);
  }
  entry(key, value) {
    const label = labelOf(key);
    if (label === "_fixture") this.#settings.read(value, this.#own);
    else if (value.kind === "mapping") this.#own.add(label, key.start, value);
    else if (this.#settings.ignored.has(key.text)) return;
    else if (value.kind === "list") {
      const table = this.#addTable(key, notARow({ key, value }));
      for (const item of value.items) table.item(item);
    } else if ((0, import_chunk_NDO5QF7Y.isNull)(value)) this.#addTable(key, notARow({ key, value }), true);
    else if (label !== "$schema") this.#addOther({ key, problem: notARow({ key, value }) });
  }
  openList(key) {
    return labelOf(key) === "_fixture" ? void 0 : this.#addTable(key, `${key.text} is a list, not a row`);
  }
  /** go-testfixtures takes named rows under a table's name. Elsewhere that is a row whose first value is a mapping. */
  openMapping(key, firstKey) {
    const { names, origin } = this.#input;
    if (origin.file.project?.loader !== "testfixtures" || this.#settings.modelClass !== void 0) return void 0;
    if (!names.isNamedForTable(key.text) || firstKey === "<<" || names.isColumn((0, import_chunk_NDO5QF7Y.withoutColon)(firstKey), origin.file))
      return void 0;
    return this.#addTable(key, `${key.text} holds the rows of a table, in a file of labelled rows`);
  }
  item(value) {
    const { names, origin } = this.#input;
    if (!this.#isList && (0, import_chunk_Y7WMUTJL.isDjangoObject)(value) && !names.isColumn("fields", origin.file))
      throw (0, import_chunk_Y7WMUTJL.djangoFixture)(value.start);
    this.#isList = true;
    this.#own.item(value);
  }
  scalar(value) {
    this.#own.reject("the file holds text, not rows", value, "Write a mapping of label to row, or a list of rows.");
  }
  fixtures() {
    const { ignored, modelClass } = this.#settings;
    const others = this.#others.filter(({ key }) => !ignored.has(key.text));
    const hasOwnRows = this.#own.rows.labels.some((label) => label === void 0 || !ignored.has(label));
    if (!hasOwnRows && this.#areTables(others)) return this.#tables(others);
    const unreadLabels = this.#own.mistakes.length > 0 ? void 0 : new Set(others.map(({ key }) => key.text));
    for (const { key, problem } of others) this.#own.reject(problem, key);
    const fixture = this.#fixture(this.#input.origin.file.set, this.#own, this.#isList ? "list" : "labelled");
    return [{ ...fixture, modelClass, ignoredLabels: ignored, unreadLabels }];
  }
  /** One list of rows shows it. Names with nothing under them are tables to empty, where they cannot be labels. */
  #areTables(entries) {
    const { names, origin } = this.#input;
    const holdsRows = ({ table, isNull: isNull2 }) => table !== void 0 && !isNull2 && (table.rows.count > 0 || table.mistakes.length === 0);
    if (entries.some(holdsRows)) return true;
    if (entries.length === 0 || !entries.every(({ key, isNull: isNull2 }) => isNull2 && names.hasTable(key.text))) return false;
    return origin.file.project?.loader === "dbunit" || !names.hasTable(origin.file.set);
  }
  #tables(entries) {
    for (const { key } of entries.filter(({ table }) => table === void 0)) {
      const help = "In a file of several tables, each has a list of rows.";
      this.#own.reject(`${key.text} is text, not a list of rows`, key, help);
    }
    this.#report(this.#own);
    const { place } = this.#input.origin;
    return entries.flatMap(
      ({ key, table }) => table ? [{ ...this.#fixture(key.text, table, "tables"), namePlace: place(key.start, key.end) }] : []
    );
  }
  #fixture(set, reader, layout) {
    const { origin } = this.#input;
    const { labelled, listed } = this.#conventions;
    const conventions = (0, import_chunk_3BZ6DMHH.conventionsFor)(layout === "labelled" ? labelled : listed, layout, origin.file.project);
    this.#report(reader);
    return { ...origin, set, conventions, rows: reader.rows, isIncomplete: reader.mistakes.length > 0 };
  }
  #report({ mistakes }) {
    const { origin, report } = this.#input;
    for (const { message, start, end, help } of mistakes)
      report((0, import_chunk_T6WQAFDH.finding)("invalid-fixture", message, origin.place(start, end), { help }));
  }
  #addTable(key, problem, isNull2 = false) {
    const table = new RowReader(this.#input.text, this.#count);
    this.#addOther({ key, problem, table, isNull: isNull2 });
    return table;
  }
  #addOther(entry) {
    this.#count.addOther(entry.key.start);
    this.#others.push(entry);
  }
};
function labelOf(key) {
  return key.isPlain ? (0, import_chunk_NDO5QF7Y.withoutColon)(key.text) : key.text;
}
var JSON_WORD = /^(true|false|null|-?\d[\d.eE+-]*)$/;
var SHORTEST_PIECE = 32 * 1024;
var JSON_SYNTAX = {
  cutter: commaCutter,
  checkPlain: (text, offset) => {
    if (JSON_WORD.test(text)) return;
    const help = "Put double quotes around text. The other values are numbers, true, false and null.";
    throw new import_chunk_WBTGDMXM.ReadError(text === "" ? "a value is missing here" : "this is not a JSON value", offset, help);
  }
};
function withoutComments(text) {
  const parts = [];
  let copied = 0;
  for (let at = nextMark(text, 0, /["'#/]/g); at < text.length; ) {
    let end = at + 1;
    if (text.startsWith("//", at) || text.startsWith("/*", at)) {
      end = endOfComment(text, at);
      parts.push(text.slice(copied, at), text.slice(at, end).replace(/[^\r\n]/g, " "));
      copied = end;
    }
    at = nextMark(text, end, /["'#/]/g);
  }
  return copied === 0 ? text : parts.join("") + text.slice(copied);
}
function commaCutter(text) {
  if (!/^\s*[[{]/.test(text)) return () => void 0;
  const marks = /["'#[\]{},]/g;
  const open = [];
  let offset = 0;
  return (start, target) => {
    for (let at = nextMark(text, offset, marks); at < text.length; at = nextMark(text, offset, marks)) {
      const mark = text[at];
      offset = at + 1;
      if (mark === "[" || mark === "{") {
        if (open.push(mark === "[" ? "list" : "mapping") > import_chunk_SY4BOU7B.LIMITS.nesting) throw (0, import_chunk_NDO5QF7Y.tooDeep)(at);
      } else if (mark !== ",") {
        open.pop();
        if (open.length === 0) requireEnd(text, offset);
      } else if (at >= target && at >= start + SHORTEST_PIECE && open.length > 0) return cutAt(offset, [...open]);
    }
    return void 0;
  };
}
function cutAt(offset, open) {
  return {
    offset,
    open,
    closing: open.reduce((inner, kind) => (kind === "list" ? "]" : "}") + inner, ""),
    reopening: `${open.map((kind) => kind === "list" ? "[" : '{"":').join("")}0,
`,
    // Had the comma stood anywhere else, the closing brackets would not have parsed.
    isConfirmedBy: () => true
  };
}
function requireEnd(text, offset) {
  const another = /\s*,?\s*(?=\{)/y;
  another.lastIndex = offset;
  if (!another.test(text)) return;
  const help = "Put the rows in one list, with [ before them, commas between them and ] after them.";
  throw new import_chunk_WBTGDMXM.ReadError("a second JSON value starts here, as in JSON Lines", another.lastIndex, help);
}
function nextMark(text, from, marks) {
  for (marks.lastIndex = from; marks.test(text); ) {
    const at = marks.lastIndex - 1;
    const mark = text[at];
    if (mark === '"' || mark === "'") marks.lastIndex = endOfString(text, at, mark);
    else if (mark === "#") marks.lastIndex = endOfComment(text, at);
    else return at;
  }
  return text.length;
}
function endOfString(text, start, quote) {
  for (let end = text.indexOf(quote, start + 1); end >= 0; end = text.indexOf(quote, end + 1)) {
    let backslashes = 0;
    while (quote === '"' && text[end - backslashes - 1] === "\\") backslashes++;
    if (backslashes % 2 === 0) return end + 1;
  }
  return text.length;
}
function endOfComment(text, start) {
  const isBlock = text.startsWith("/*", start);
  const end = isBlock ? /\*\//g : /$/gm;
  end.lastIndex = start + (isBlock ? 2 : 1);
  if (!end.test(text)) throw new import_chunk_WBTGDMXM.ReadError("this comment is never closed", start, "End it with */.");
  return end.lastIndex;
}
var json = {
  extensions: [".json"],
  takesTemplates: false,
  read: async (input) => {
    const text = withoutComments((0, import_chunk_6XJEUCYD.withoutFence)(input.text));
    return readShapes({ ...input, text }, JSON_SYNTAX, { labelled: import_chunk_3BZ6DMHH.LABELLED_ROWS, listed: import_chunk_3BZ6DMHH.PLAIN_ROWS });
  }
};
var xml = {
  extensions: [".xml"],
  takesTemplates: false,
  belongsTo: "dbunit",
  // Unicode is told by the bytes, which are right even where an editor has left the declaration behind.
  declaredEncoding: (head) => /^\s*<\?xml\s[^>]*?encoding\s*=\s*["'](?!utf-?\d)([^"']+)["']/i.exec(head)?.[1],
  read: async (input) => (await Promise.resolve().then(() => __toESM(require("./dataset-XYF7EQ24.cjs")))).readDataset(input)
};
var yaml = {
  extensions: [".yml", ".yaml"],
  takesTemplates: true,
  read: async (input) => readShapes(input, import_chunk_NDO5QF7Y.YAML, { labelled: import_chunk_3BZ6DMHH.RAILS_ROWS, listed: import_chunk_3BZ6DMHH.TESTFIXTURES_ROWS })
};
var FORMATS = [yaml, json, csv, xml];
var EXTENSIONS = FORMATS.flatMap(({ extensions }) => extensions);
function formatOf(path) {
  const extension = (0, import_node_path.extname)(path).toLowerCase();
  return FORMATS.find(({ extensions }) => extensions.includes(extension));
}
function withoutFixtureExtension(name) {
  return formatOf(name) ? name.slice(0, -(0, import_node_path.extname)(name).length) : name;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  EXTENSIONS,
  formatOf,
  withoutFixtureExtension
});
module.exports={__esModule:true,...module.exports};
