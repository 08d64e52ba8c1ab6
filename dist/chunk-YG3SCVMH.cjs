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
  Collector: () => Collector,
  byPlace: () => byPlace,
  mergeRepeats: () => mergeRepeats,
  separateRepeats: () => separateRepeats
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_YBCJIXWN = require("./chunk-YBCJIXWN.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var REPEATING_RULES = ["unknown-column", "missing-value"];
function mergeRepeats(findings) {
  return Array.from((0, import_chunk_YBCJIXWN.groupBy)(findings.flatMap(separateRepeats), causeOf).values(), ([first, ...rest]) => {
    if (rest.length === 0) return first;
    const edits = [first, ...rest].flatMap((found) => found.edits ?? []);
    const others = rest.flatMap(occurrenceOf);
    return { ...first, count: rest.length + 1, others, ...edits.length > 0 && { edits } };
  });
}
function separateRepeats(merged) {
  const { count: _, others, edits = [], ...first } = merged;
  if (others === void 0) return [merged];
  const editsByLine = (0, import_chunk_YBCJIXWN.groupBy)(edits, ({ line }) => line);
  const { row: _row, endColumn: _endColumn, ...shared } = first;
  return [first, ...others.map((other) => ({ ...shared, ...other }))].map((found) => {
    const own = editsByLine.get(found.line ?? 0)?.filter(({ column }) => isEditOf(found, column));
    return own?.length ? { ...found, edits: own } : found;
  });
}
function isEditOf({ column = 1, endColumn = column + 1 }, editColumn) {
  return editColumn >= column && editColumn <= endColumn;
}
function causeOf(found) {
  const { rule, severity, file, table, field, help, message } = found;
  if (rule === "needs-application") return [rule, severity, file, message].join("\0");
  const canRepeat = REPEATING_RULES.includes(rule) && file !== void 0 && field !== void 0;
  return canRepeat ? [rule, severity, file, table, field, help].join("\0") : found;
}
function occurrenceOf({ file, line, column, endColumn, excerpt, row, message }) {
  if (file === void 0 || line === void 0 || column === void 0) return [];
  return [{ file, line, column, endColumn, excerpt, row, message }];
}
var Collector = class {
  #levels;
  #causes = /* @__PURE__ */ new Map();
  #hasErrors = false;
  constructor(levels, initial = []) {
    this.#levels = levels;
    for (const found of initial) this.add(found);
  }
  get hasErrors() {
    return this.#hasErrors;
  }
  /** Whether the configuration lets a load go on in spite of this rule. */
  tolerates(rule) {
    const level = this.#levels[rule];
    return (0, import_chunk_T6WQAFDH.isSurvivable)(rule) && (level === "warning" || level === "off");
  }
  /**
   * Returns whether it is an error. Findings of one rule, place and `cause` count as one: a loop, an anchor or a
   * header gives the same mistake to many rows.
   */
  add(found, cause = found.message) {
    const level = this.#levels[found.rule];
    if (this.tolerates(found.rule) && level === "off") return false;
    const severity = this.tolerates(found.rule) ? "warning" : level === "error" ? level : found.severity;
    return this.insist({ ...found, severity }, cause);
  }
  /** Adds a finding with its own severity, for when the load cannot go on whatever the configuration says. */
  insist(found, cause = found.message) {
    const key = [found.rule, found.file, found.line, found.column, cause].join("\0");
    const known = this.#causes.get(key);
    if (known === void 0 || (0, import_chunk_T6WQAFDH.isError)(found) && !(0, import_chunk_T6WQAFDH.isError)(known.found))
      this.#causes.set(key, { found, messages: /* @__PURE__ */ new Set([found.message]) });
    else known.messages.add(found.message);
    this.#hasErrors ||= (0, import_chunk_T6WQAFDH.isError)(found);
    return (0, import_chunk_T6WQAFDH.isError)(found);
  }
  /** By file, line and column; those without a place come first. */
  all() {
    const findings = Array.from(
      this.#causes.values(),
      ({ found, messages: { size } }) => size === 1 ? found : { ...found, message: `${found.message} (and ${size - 1} more ${size === 2 ? "row" : "rows"} from here)` }
    );
    return mergeRepeats(findings.sort(byPlace));
  }
};
function byPlace(one, other) {
  return compare(one.file ?? "", other.file ?? "") || (one.line ?? 0) - (other.line ?? 0) || (one.column ?? 0) - (other.column ?? 0);
}
function compare(one, other) {
  return one < other ? -1 : one > other ? 1 : 0;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  Collector,
  byPlace,
  mergeRepeats,
  separateRepeats
});
module.exports={__esModule:true,...module.exports};
