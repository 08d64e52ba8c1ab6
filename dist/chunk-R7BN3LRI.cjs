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
  Selection: () => Selection,
  answersTo: () => answersTo,
  isSelected: () => isSelected
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_WRGAMPFY = require("./chunk-WRGAMPFY.cjs");
var import_chunk_WV3QSUBM = require("./chunk-WV3QSUBM.cjs");
var import_chunk_JD26I2L4 = require("./chunk-JD26I2L4.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
function answersTo(name, set, table) {
  const wanted = (0, import_chunk_WRGAMPFY.fold)((0, import_chunk_WV3QSUBM.withoutFixtureExtension)(name).replace(/\/$/, ""));
  return (0, import_chunk_WRGAMPFY.fold)(set) === wanted || (0, import_chunk_WRGAMPFY.fold)(set).startsWith(`${wanted}/`) || table !== void 0 && (0, import_chunk_WRGAMPFY.fold)(table) === wanted;
}
function isSelected({ only, exclude }, set, table) {
  const matches = (name) => answersTo(name, set, table);
  return (only.length === 0 || only.some(matches)) && !exclude.some(matches);
}
var Selection = class {
  #reader;
  #settings;
  #files;
  /** Each name in `only` is that of some file. Otherwise any file may hold the set among its tables. */
  #hasFileForEachName;
  constructor(files, reader) {
    this.#reader = reader;
    this.#settings = reader.surroundings.settings;
    this.#files = files;
    this.#hasFileForEachName = this.#settings.only.every((name) => files.some((file) => this.#answers(file, name)));
  }
  /** The files that are selected, or may hold a selected table. A file that is named for no table may hold any. */
  filesToRead() {
    const mayHoldSelected = (file) => !this.#hasFileForEachName || !this.#reader.tableOf(file);
    return this.#files.filter((file) => this.#isSelected(file) || mayHoldSelected(file) && !this.isExcluded(file));
  }
  /** The fixtures of the run, and the findings of their files. */
  choose(read) {
    const fixtures = read.filter(
      (fixture) => this.#isSelected(fixture) || this.#isSelected(fixture.file) && !this.isExcluded(fixture) || this.#mayHideSelected(fixture)
    );
    const withFixtures = new Set(read.map(({ file }) => file.path));
    const withNone = this.#files.filter((file) => !withFixtures.has(file.path) && this.#isSelected(file));
    const files = /* @__PURE__ */ new Set([...fixtures.map(({ file }) => file), ...withNone]);
    return { fixtures, findings: [...files].flatMap((file) => this.#reader.findingsOf(file)) };
  }
  isExcluded(set) {
    return this.#settings.exclude.some((name) => this.#answers(set, name));
  }
  readOnlyTables() {
    return new Set(this.#settings.readOnly.flatMap((name) => this.#tableNamed(name) ?? []));
  }
  /** The tables that `order` names, in that order. */
  inGivenOrder(tables) {
    const named = this.#settings.order.flatMap(
      (name) => tables.filter(({ labels, table }) => [...labels.keys()].some((set) => answersTo(name, set, table.name)))
    );
    return [...new Set(named)];
  }
  /** Throws if an option names nothing, since a slip there would load, or empty, something else than was meant. */
  requireKnownNames(read) {
    const sets = [...this.#files, ...read];
    const unknownSets = ["only", "exclude", "order"].flatMap(
      (option) => this.#settings[option].filter((name) => !sets.some((set) => this.#answers(set, name))).map((name) => {
        const help = suggest(
          name,
          sets.map(({ set }) => set)
        ) ?? "A set is named like its file, without the extension.";
        const message = `${option} names ${name}, which is no fixture set`;
        return (0, import_chunk_T6WQAFDH.finding)("invalid-config", message, this.#settings.places?.[option], { help });
      })
    );
    const { tables } = this.#reader.surroundings.schema.catalog;
    const unknownTables = this.#settings.readOnly.filter((name) => this.#tableNamed(name) === void 0).map((name) => {
      const help = suggest(
        name,
        tables.map((table) => table.name)
      ) ?? "Name a table of the database.";
      return (0, import_chunk_T6WQAFDH.finding)(
        "invalid-config",
        `read-only names ${name}, which is no table`,
        this.#settings.places?.readOnly,
        { help }
      );
    });
    const causes = unknownSets.length > 0 ? read.filter(isUnreadable).flatMap(({ file }) => this.#reader.findingsOf(file)) : [];
    const findings = [...unknownSets, ...unknownTables, ...causes.filter(import_chunk_T6WQAFDH.isError)];
    if (findings.length > 0) throw new import_chunk_BULAPFMI.FixloadError(findings); // node-do-not-add-exception-line
  }
  /** An unreadable file of several tables may hold rows of a selected one. Rails has no such files. */
  #mayHideSelected(fixture) {
    const mayHoldTables = this.#reader.binding.application === void 0 && !this.#reader.tableOf(fixture);
    return isUnreadable(fixture) && mayHoldTables && !this.isExcluded(fixture);
  }
  #isSelected(set) {
    const { only, exclude } = this.#settings;
    return only.length + exclude.length === 0 || isSelected(this.#settings, set.set, this.#reader.tableOf(set)?.name);
  }
  #answers(set, name) {
    return answersTo(name, set.set, this.#reader.tableOf(set)?.name);
  }
  #tableNamed(name) {
    return this.#reader.surroundings.schema.table(name) ?? this.#reader.tableOf({ set: name });
  }
};
function isUnreadable({ isIncomplete, rows }) {
  return isIncomplete && rows.count === 0;
}
function suggest(name, candidates) {
  const near = (0, import_chunk_JD26I2L4.nearest)(name, candidates);
  return near && `Did you mean ${near}?`;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  Selection,
  answersTo,
  isSelected
});
module.exports={__esModule:true,...module.exports};
