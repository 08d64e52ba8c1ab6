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
  DBUNIT_RULES: () => DBUNIT_RULES,
  LABELLED_ROWS: () => LABELLED_ROWS,
  PLAIN_ROWS: () => PLAIN_ROWS,
  RAILS_ROWS: () => RAILS_ROWS,
  Rows: () => Rows,
  TESTFIXTURES_ROWS: () => TESTFIXTURES_ROWS,
  conventionsFor: () => conventionsFor,
  verbatimScalar: () => verbatimScalar
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var PLAIN_ROWS = {
  usesLabels: false,
  hasRubyScalars: false,
  stringInJsonColumn: "document",
  collectionInTextColumn: "json",
  rawSql: "none",
  isDayFirst: false,
  hasBracketedNow: false,
  isAllText: false,
  isSpreadsheet: false,
  hasNullWord: false,
  hasHeader: false,
  hasReplacers: false,
  hasRegexPrefix: false,
  textInBinaryColumn: "utf8",
  nullWhenOmitted: "none"
};
var LABELLED_ROWS = {
  ...PLAIN_ROWS,
  usesLabels: true,
  stringInJsonColumn: "string",
  collectionInTextColumn: "ruby-yaml"
};
var RAILS_ROWS = { ...LABELLED_ROWS, hasRubyScalars: true, isDayFirst: true };
var TESTFIXTURES_ROWS = { ...PLAIN_ROWS, rawSql: "all", isDayFirst: true, hasBracketedNow: true };
var NODE_WIDTH = 3;
var PLAIN = 0;
var QUOTED = 1;
var LIST = 2;
var MAPPING = 3;
var PackedNodes = class {
  #text;
  /** What cannot be sliced from the text: a whole node, or a quoted text. Its head is its index here, inverted. */
  #whole = [];
  #numbers = new Int32Array(0);
  #length = 0;
  #cursor = 0;
  constructor(text) {
    this.#text = text;
  }
  /** Returns the node's address. One that starts before its row comes from an alias, and stays shared. */
  add(node, rowStart) {
    const address = this.#length;
    if (node.tag !== void 0 || node.start < rowStart) this.#keep(node, node);
    else if (node.kind === "scalar" && !node.isVerbatim) this.#keep(node.isPlain ? node : node.text, node);
    else if (node.kind === "scalar") this.#push(node.isPlain ? PLAIN : QUOTED, node);
    else if (node.kind === "list") {
      this.#push(node.items.length * 4 + LIST, node);
      for (const item of node.items) this.add(item, rowStart);
    } else {
      this.#push(node.entries.length * 4 + MAPPING, node);
      for (const { key, value } of node.entries) {
        this.add(key, rowStart);
        this.add(value, rowStart);
      }
    }
    return address;
  }
  get(address) {
    this.#cursor = address;
    return this.#next();
  }
  #next() {
    const head = (0, import_chunk_M3AGD4QW.at)(this.#numbers, this.#cursor++);
    const start = (0, import_chunk_M3AGD4QW.at)(this.#numbers, this.#cursor++);
    const end = (0, import_chunk_M3AGD4QW.at)(this.#numbers, this.#cursor++);
    if (head < 0) {
      const kept = (0, import_chunk_M3AGD4QW.at)(this.#whole, ~head);
      if (typeof kept !== "string") return kept;
      return { kind: "scalar", text: kept, isPlain: false, isVerbatim: false, start, end, tag: void 0 };
    }
    if (head === PLAIN || head === QUOTED) return verbatimScalar(this.#text, start, end, head === PLAIN);
    const count = { length: head >> 2 };
    return (head & 3) === LIST ? { kind: "list", items: Array.from(count, () => this.#next()), start, end, tag: void 0 } : { kind: "mapping", entries: Array.from(count, () => this.#nextEntry()), start, end, tag: void 0 };
  }
  #nextEntry() {
    const key = this.#next();
    if (key.kind !== "scalar") throw new Error("internal error: a packed key is no scalar");
    return { key, value: this.#next() };
  }
  #keep(kept, node) {
    this.#push(~(this.#whole.push(kept) - 1), node);
  }
  #push(head, { start, end }) {
    if (this.#length === this.#numbers.length) this.#numbers = enlarged(this.#numbers, NODE_WIDTH);
    this.#numbers[this.#length++] = head;
    this.#numbers[this.#length++] = start;
    this.#numbers[this.#length++] = end;
  }
};
function verbatimScalar(source, start, end, isPlain) {
  const text = isPlain ? source.slice(start, end) : source.slice(start + 1, end - 1);
  return { kind: "scalar", text, isPlain, isVerbatim: true, start, end, tag: void 0 };
}
function enlarged(numbers, width) {
  const factor = numbers.length < 1e6 ? 4 : 1.5;
  const larger = new Int32Array(Math.ceil(numbers.length / width * factor + 64) * width);
  larger.set(numbers);
  return larger;
}
var CELL_WIDTH = 4;
var KEY = 0;
var KEY_START = 1;
var VALUE_START = 2;
var VALUE_END = 3;
var Rows = class {
  /** Each distinct key, as written. */
  keys = [];
  labels = [];
  #keyNumbers = /* @__PURE__ */ new Map();
  #starts = [];
  #firstCells = [0];
  #text;
  #nodes;
  #cellCount = 0;
  #cells = new Int32Array(0);
  /** `text` is what the nodes were parsed from. */
  constructor(text = "") {
    this.#text = text;
    this.#nodes = new PackedNodes(text);
  }
  get count() {
    return this.labels.length;
  }
  add(label, start, entries) {
    let cellAbove = this.firstCell(Math.max(0, this.count - 1));
    for (const { key, value } of entries) {
      if (this.#cellCount * CELL_WIDTH === this.#cells.length) this.#cells = enlarged(this.#cells, CELL_WIDTH);
      const keyAbove = this.key(cellAbove++);
      const keyNumber = this.keys[keyAbove] === key.text ? keyAbove : this.#numberOf(key.text);
      const isQuoted = value.kind === "scalar" && !value.isPlain;
      const isOrdinary = value.kind === "scalar" && value.isVerbatim === true && value.tag === void 0;
      const base = this.#cellCount++ * CELL_WIDTH;
      this.#cells[base + KEY] = keyNumber * 2 + (isQuoted ? 1 : 0);
      this.#cells[base + KEY_START] = key.start;
      this.#cells[base + VALUE_START] = value.start;
      this.#cells[base + VALUE_END] = isOrdinary ? value.end : ~this.#nodes.add(value, start);
    }
    this.labels.push(label);
    this.#starts.push(start);
    this.#firstCells.push(this.#cellCount);
  }
  start(row) {
    return (0, import_chunk_M3AGD4QW.at)(this.#starts, row);
  }
  /** A row's cells are those from its first up to the next row's first. */
  firstCell(row) {
    return (0, import_chunk_M3AGD4QW.at)(this.#firstCells, row);
  }
  /** An index into `keys`. */
  key(cell) {
    return this.#field(cell, KEY) >> 1;
  }
  keyText(cell) {
    return (0, import_chunk_M3AGD4QW.at)(this.keys, this.key(cell));
  }
  /** The offset of the key's first character, or of its opening quote. */
  keyStart(cell) {
    return this.#field(cell, KEY_START);
  }
  isPlain(cell) {
    return (this.#field(cell, KEY) & 1) === 0;
  }
  /** The text of an ordinary scalar, or the node of anything else. */
  value(cell) {
    const end = this.#field(cell, VALUE_END);
    if (end < 0) return this.#nodes.get(~end);
    const quote = this.isPlain(cell) ? 0 : 1;
    return this.#text.slice(this.#field(cell, VALUE_START) + quote, end - quote);
  }
  node(cell) {
    const end = this.#field(cell, VALUE_END);
    if (end < 0) return this.#nodes.get(~end);
    return verbatimScalar(this.#text, this.#field(cell, VALUE_START), end, this.isPlain(cell));
  }
  /** The row's last cell whose key passes the test. */
  findCell(row, test) {
    for (let cell = this.firstCell(row + 1) - 1; cell >= this.firstCell(row); cell--) {
      if (test(this.key(cell))) return cell;
    }
    return void 0;
  }
  /** This runs several times for each cell, and is faster than `at`, which sees every kind of array. */
  #field(cell, field) {
    const number = this.#cells[cell * CELL_WIDTH + field];
    if (number === void 0) throw new RangeError(`internal error: no cell ${cell} among ${this.#cellCount}`);
    return number;
  }
  #numberOf(key) {
    let number = this.#keyNumbers.get(key);
    if (number === void 0) {
      number = this.keys.push(key) - 1;
      this.#keyNumbers.set(key, number);
    }
    return number;
  }
};
var REPLACERS = { hasReplacers: true, hasRegexPrefix: true };
var DBUNIT_RULES = {
  ...REPLACERS,
  rawSql: "none",
  isDayFirst: false,
  textInBinaryColumn: "base64"
};
function conventionsFor(own, layout, project) {
  switch (project?.loader) {
    case "testfixtures":
      if (!own.hasRubyScalars) return own;
      return project.isFollowedInFull ? TESTFIXTURES_ROWS : { ...own, rawSql: "unquoted", hasBracketedNow: true };
    case "dbunit":
      if (layout === "labelled") return own;
      if (!project.isFollowedInFull) return layout === "tables" ? { ...own, ...REPLACERS } : own;
      return { ...own, ...DBUNIT_RULES, hasNullWord: own.isSpreadsheet, nullWhenOmitted: "columns-of-any-row" };
    case "rails":
    case void 0:
      return own;
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  DBUNIT_RULES,
  LABELLED_ROWS,
  PLAIN_ROWS,
  RAILS_ROWS,
  Rows,
  TESTFIXTURES_ROWS,
  conventionsFor,
  verbatimScalar
});
module.exports={__esModule:true,...module.exports};
