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
  Source: () => Source,
  lastAtOrBefore: () => lastAtOrBefore
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_node_path = require("node:path");
function lastAtOrBefore(ascending, value) {
  let low = 0;
  let high = ascending.length - 1;
  while (low < high) {
    const middle = low + high + 1 >>> 1;
    if ((0, import_chunk_M3AGD4QW.at)(ascending, middle) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
var LONGEST_EXCERPT = 2e3;
var Source = class {
  /** Absolute. */
  path;
  /** From the repository's root. */
  name;
  text;
  #lineStarts;
  constructor(path, root, text) {
    this.path = path;
    this.name = (0, import_node_path.relative)(root, path).replaceAll(import_node_path.sep, "/");
    this.text = text;
  }
  /** For what is the whole file's fault. Unlike `place`, it does not index the lines. */
  get top() {
    return { file: this.name, line: 1, column: 1, excerpt: /^[^\r\n]*/.exec(this.text.slice(0, LONGEST_EXCERPT))?.[0] };
  }
  /** Offsets count UTF-16 units of `text`, from 0. */
  place(start, end = start) {
    const starts = this.#starts();
    const offset = Math.max(0, Math.min(start, this.text.length));
    const index = lastAtOrBefore(starts, offset);
    const lineStart = (0, import_chunk_M3AGD4QW.at)(starts, index);
    const lineEnd = starts[index + 1] ?? this.text.length;
    const line = this.text.slice(lineStart, lineEnd);
    const length = line.length - (line.endsWith("\r\n") ? 2 : /[\r\n]/.test(line.slice(-1)) ? 1 : 0);
    const column = offset - lineStart + 1;
    const endColumn = Math.min(end - lineStart, length) + 1;
    const excerpt = line.slice(0, Math.min(length, LONGEST_EXCERPT));
    return { file: this.name, line: index + 1, column, ...endColumn > column && { endColumn }, excerpt };
  }
  /** The text of a line (from 1), without its indentation. */
  placeOfLine(line) {
    const starts = this.#starts();
    const index = Math.max(0, Math.min(line, starts.length) - 1);
    const start = (0, import_chunk_M3AGD4QW.at)(starts, index);
    const end = starts[index + 1] ?? this.text.length;
    return this.place(start + Math.max(0, this.text.slice(start, end).search(/\S/)), end);
  }
  /** The reverse of `place`. */
  offsetOf(line, column) {
    return (0, import_chunk_M3AGD4QW.at)(this.#starts(), line - 1) + column - 1;
  }
  #starts() {
    this.#lineStarts ??= [0, ...Array.from(this.text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
    return this.#lineStarts;
  }
};
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  Source,
  lastAtOrBefore
});
module.exports={__esModule:true,...module.exports};
