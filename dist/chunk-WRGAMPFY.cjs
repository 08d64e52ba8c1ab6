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
  Encoder: () => Encoder,
  NIL_HELP: () => NIL_HELP,
  NIL_TO_NULL: () => NIL_TO_NULL,
  Objection: () => Objection,
  bindSet: () => bindSet,
  columnsOf: () => columnsOf,
  discoverFixtures: () => discoverFixtures,
  entryOf: () => entryOf,
  fileNameOfSet: () => fileNameOfSet,
  findSiblings: () => findSiblings,
  fold: () => fold,
  guessName: () => guessName,
  isFilledWhenOmitted: () => isFilledWhenOmitted,
  isMigrationTable: () => isMigrationTable,
  isWithinSlips: () => isWithinSlips,
  isWord: () => isWord,
  keyColumnOf: () => keyColumnOf,
  keyOver: () => keyOver,
  likelyTable: () => likelyTable,
  listFixtureFiles: () => listFixtureFiles,
  loosely: () => loosely,
  notAmong: () => notAmong,
  openSession: () => openSession,
  quoted: () => quoted,
  readBindingContext: () => readBindingContext,
  roleOf: () => roleOf,
  roleWithoutLabels: () => roleWithoutLabels,
  sharesRows: () => sharesRows,
  singular: () => singular,
  timestampsOf: () => timestampsOf,
  uuidText: () => uuidText,
  withoutFile: () => withoutFile,
  withoutId: () => withoutId
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_PBM7D4AE = require("./chunk-PBM7D4AE.cjs");
var import_chunk_O5NIEOPV = require("./chunk-O5NIEOPV.cjs");
var import_chunk_O7MKAKBZ = require("./chunk-O7MKAKBZ.cjs");
var import_chunk_WV3QSUBM = require("./chunk-WV3QSUBM.cjs");
var import_chunk_HNK326GF = require("./chunk-HNK326GF.cjs");
var import_chunk_DUW5RP2P = require("./chunk-DUW5RP2P.cjs");
var import_chunk_R4VCZMTF = require("./chunk-R4VCZMTF.cjs");
var import_chunk_NDO5QF7Y = require("./chunk-NDO5QF7Y.cjs");
var import_chunk_JD26I2L4 = require("./chunk-JD26I2L4.cjs");
var import_chunk_QYAOP6US = require("./chunk-QYAOP6US.cjs");
var import_chunk_3EYJ7WG5 = require("./chunk-3EYJ7WG5.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_3BZ6DMHH = require("./chunk-3BZ6DMHH.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_node_path = require("node:path");
var import_node_fs = require("node:fs");
var import_node_path2 = require("node:path");
var import_node_path3 = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_path4 = require("node:path");
var import_node_buffer = require("node:buffer");
var ENGLISH = (0, import_chunk_R4VCZMTF.englishInflector)();
function fold(name) {
  return name.toLowerCase().replace(/[\s_-]+/g, "");
}
var NameIndex = class {
  #tiers = [(name) => name, (name) => name.toLowerCase(), fold].map((spell) => ({
    spell,
    items: /* @__PURE__ */ new Map()
  }));
  constructor(items, namesOf) {
    for (const item of items) {
      for (const name of namesOf(item)) {
        for (const tier of this.#tiers)
          tier.items.set(tier.spell(name), (tier.items.get(tier.spell(name)) ?? /* @__PURE__ */ new Set()).add(item));
      }
    }
  }
  find(name) {
    for (const { spell, items } of this.#tiers) {
      const found = items.get(spell(name));
      if (found) return found.size === 1 ? found.values().next().value : void 0;
    }
    return void 0;
  }
};
function entryOf(record, name) {
  return record && Object.hasOwn(record, name) ? record[name] : void 0;
}
function withoutId(name) {
  return /^(.+?)(?:_id|_ID|(?<=[a-z\d])(?:Id|ID))$/.exec(name)?.[1];
}
function inflect(name, form) {
  return name.replace(new RegExp("(?:\\p{Lu}?[^\\p{Lu}_./]+|\\p{Lu}+)$", "u"), (word) => {
    const inflected = ENGLISH[form](word.toLowerCase());
    if (word === word.toLowerCase()) return inflected;
    return word === word.toUpperCase() ? inflected.toUpperCase() : word.charAt(0) + inflected.slice(1);
  });
}
function singular(name) {
  return inflect(name, "singular");
}
function plurals(name) {
  return [inflect(name, "plural"), `${name}s`, `${name}es`, name];
}
function isPlural(name) {
  return singular(name) !== name || inflect(name, "plural") === name;
}
function underscore(className) {
  return (0, import_chunk_R4VCZMTF.snakeCase)(className.replace(/^::/, "").replaceAll("::", "/"));
}
function bindSet(name, modelClass, context) {
  const { schema, sets } = context;
  const parts = name.split("/");
  const folders = parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join("/"));
  for (const set of folders) {
    const facts = factsOf(set, modelClass, context);
    const isConfigured = entryOf(sets, set)?.table !== void 0;
    const lacksModel = facts.plain === true && entryOf(sets, set) === void 0;
    const table = facts.table === void 0 ? void 0 : schema.table(facts.table);
    if (isConfigured) return table && { set, table, facts, lacksModel };
    const found = table ?? (modelClass ? schema.tableOfKind(modelClass) : void 0) ?? schema.table(set) ?? schema.table(set.replaceAll("/", "_")) ?? schema.table(set.replace("/", "."));
    if (found) return { set, table: found, facts, lacksModel };
  }
  return void 0;
}
function factsOf(set, modelClass, { sets, application }) {
  const read = application?.factsFor(set, modelClass) ?? {};
  const given = entryOf(sets, set);
  if (given === void 0) return read;
  const merged = (base) => ({
    ...base,
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== void 0)),
    enums: { ...base.enums, ...given.enums },
    references: { ...base.references, ...given.references },
    lists: { ...base.lists, ...given.lists }
  });
  const inheritance = given.inheritance ?? read.inheritance;
  const classes = Object.fromEntries(
    Object.entries(inheritance?.classes ?? {}).map(([name, facts]) => [name, merged(facts)])
  );
  return { ...merged(read), plain: given.plain, inheritance: inheritance && { column: inheritance.column, classes } };
}
function likelyTable(name, schema) {
  const flat = name.replaceAll("/", "_");
  const tables = schema.catalog.tables.filter(({ kind }) => kind !== "view");
  const inflected = [...plurals(flat), singular(flat), name.replace(/.*\//, "")].map((each) => schema.table(each)).find(Boolean);
  const near = (0, import_chunk_JD26I2L4.nearest)(
    flat,
    tables.map((table) => table.name)
  );
  return inflected ?? tables.find((table) => table.bareName === flat) ?? tables.find((table) => table.name === near);
}
async function readApplication({ cwd }) {
  const roots = (0, import_chunk_O7MKAKBZ.railsRoots)(cwd);
  if (roots.length === 0) return void 0;
  const { readModels } = await Promise.resolve().then(() => __toESM(require("./read-models-5X63UING.cjs")));
  return readModels(roots);
}
async function readBindingContext({ settings, host, schema }) {
  return { schema, sets: settings.sets, application: await readApplication(host) };
}
var CatalogIndex = class {
  catalog;
  #tables;
  #qualified;
  #columns = /* @__PURE__ */ new Map();
  constructor(catalog) {
    this.catalog = catalog;
    this.#tables = new NameIndex(catalog.tables, ({ name }) => [name]);
    this.#qualified = new NameIndex(catalog.tables, ({ schema, bareName }) => [`${schema}.${bareName}`]);
  }
  table(name) {
    return this.#tables.find(name) ?? this.#qualified.find(name);
  }
  /** The table that a singular name such as `user` or `Admin::User` stands for. */
  tableOfKind(kind) {
    const path = underscore(kind);
    const names = [path.replaceAll("/", "_"), path.replace(/.*\//, "")].flatMap(plurals);
    return names.map((name) => this.table(name)).find((table) => table !== void 0 && table.kind !== "view");
  }
  column(table, name) {
    const index = this.#columns.get(table) ?? new NameIndex(table.columns, (column) => [column.name]);
    this.#columns.set(table, index);
    return index.find(name);
  }
  /** All of them, or undefined. */
  columns(table, names) {
    const wanted = [names].flat();
    const found = wanted.flatMap((name) => this.column(table, name) ?? []);
    return found.length === wanted.length ? found : void 0;
  }
};
function sharesRows(one, other) {
  return one === other || one.partitionOf === other || other.partitionOf === one;
}
async function openSession(settings, host, database, known) {
  const engine = await (0, import_chunk_HNK326GF.descriptorOf)(database.dialect).openEngine({
    url: database.url,
    connection: database.connection,
    env: host.env,
    cwd: host.cwd,
    timeoutSeconds: settings.connectTimeout,
    lockTimeoutSeconds: settings.lockTimeout,
    catalog: known?.catalog
  });
  try {
    const schema = known ?? new CatalogIndex(await engine.readCatalog());
    return {
      engine,
      schema,
      settings,
      host,
      isThrowaway: database.isStarted || schema.catalog.databaseName === ""
    };
  } catch (thrown) {
    await engine.close();
    throw thrown;
  }
}
function fileNameOfSet(set) {
  return set.replace(
    /^[.~]|[\\/:*?"<>|%]|[^ -\uffff]/g,
    (special2) => `%${special2.charCodeAt(0).toString(16).padStart(2, "0").toUpperCase()}`
  );
}
function setOfPath(path) {
  return (0, import_chunk_WV3QSUBM.withoutFixtureExtension)(path).replaceAll(import_node_path.sep, "/").replace(/%([0-7][\dA-F])/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}
function chooseFiles(found, choice) {
  const all = new Set(found.map(({ path }) => path));
  return found.filter((each) => hasFixtureFormat(each, choice)).filter((each) => each.foundBy === "name" || isReadByLoader(each, all, choice)).map((each) => ({
    path: each.path,
    set: setOf(each, choice),
    isNamed: each.foundBy === "name",
    project: choice.project
  }));
}
function isInSubfolder({ foundBy, shortName }) {
  return foundBy === "folder" && (0, import_node_path3.basename)(shortName) !== shortName;
}
function hasFixtureFormat({ path, foundBy }, { pattern, project }) {
  const format = (0, import_chunk_WV3QSUBM.formatOf)(path);
  if (format?.belongsTo === void 0) return format !== void 0;
  return format.belongsTo === project?.loader || foundBy !== "folder" && (0, import_chunk_WV3QSUBM.formatOf)(pattern) === format;
}
function isReadByLoader(found, all, choice) {
  const { project, names } = choice;
  const extension = (0, import_node_path3.extname)(found.path);
  if (project?.loader === "rails") {
    if (extension === ".yml") return true;
    const hasYmlBeside = all.has(`${(0, import_chunk_WV3QSUBM.withoutFixtureExtension)(found.path)}.yml`);
    return !project.isFollowedInFull && !hasYmlBeside && names.isNamedForTable(setOf(found, choice));
  }
  if (project?.loader !== "testfixtures") return true;
  if (project.isFollowedInFull) return !isInSubfolder(found) && (extension === ".yml" || extension === ".yaml");
  return !isInSubfolder(found) || isNamedByFolder(found, choice);
}
function isNamedByFolder({ name }, { names }) {
  const set = setOfPath(name);
  if (names.isNamedForTable(set) || names.isNamedForTable(set.replace("/", "."))) return true;
  return names.hasTable(set) && !names.hasTable(setOfPath((0, import_node_path3.basename)(name)));
}
function setOf(found, choice) {
  const { project, names } = choice;
  const [set, shortSet] = [setOfPath(found.name), setOfPath(found.shortName)];
  if (set === shortSet) return set;
  if (project?.loader !== "testfixtures") return names.hasTable(set) ? set : shortSet;
  return !project.isFollowedInFull && isNamedByFolder(found, choice) ? set : shortSet;
}
var DBUNIT = /dbunit|database-rider/i;
var MANIFESTS = [
  {
    names: ["go.mod"],
    comment: /\/\/.*/g,
    dependency: /go-testfixtures\/testfixtures|gopkg\.in\/testfixtures/,
    loader: "testfixtures"
  },
  { names: ["pom.xml"], comment: /<!--.*?-->/gs, dependency: DBUNIT, loader: "dbunit" },
  {
    names: ["build.gradle", "build.gradle.kts", "gradle/libs.versions.toml"],
    comment: /^\s*(?:\/\/|#).*|^\s*\/\*[\s\S]*?\*\//gm,
    dependency: DBUNIT,
    loader: "dbunit"
  }
];
function projectOf(folder, context) {
  const { host, settings, isRailsApplication } = context;
  if (settings.conventions !== "auto") return { loader: settings.conventions, isFollowedInFull: true };
  const loader = isRailsApplication ? "rails" : loaderAbove(folder, host.root) ?? loaderAbove(host.cwd, host.root);
  return loader && { loader, isFollowedInFull: false };
}
function loaderAbove(folder, root) {
  const path = (0, import_node_path4.relative)(root, folder);
  if (path.split(import_node_path4.sep)[0] === ".." || (0, import_node_path4.isAbsolute)(path)) return void 0;
  const manifest = MANIFESTS.find((each) => each.names.some((name) => namesLoader((0, import_node_path4.join)(folder, name), each)));
  return manifest?.loader ?? (path === "" ? void 0 : loaderAbove((0, import_node_path4.dirname)(folder), root));
}
function namesLoader(path, { comment, dependency }) {
  if (!(0, import_node_fs2.statSync)((0, import_node_path4.dirname)(path), { throwIfNoEntry: false })?.isDirectory()) return false;
  if (!(0, import_node_fs2.statSync)(path, { throwIfNoEntry: false })?.isFile()) return false;
  return dependency.test((0, import_chunk_NDO5QF7Y.decodeText)((0, import_node_fs2.readFileSync)(path)).text.replace(comment, ""));
}
var USUAL_FOLDERS = ["test/fixtures", "spec/fixtures", "testdata/fixtures", "db/fixtures", "fixtures"];
var FORMAT_HELP = `Fixtures are ${import_chunk_WV3QSUBM.EXTENSIONS.slice(0, -1).join(", ")} or ${import_chunk_WV3QSUBM.EXTENSIONS.at(-1)} files.`;
var MOST_FOLDERS_LISTED = 5;
async function discoverFixtures(context) {
  const { host, settings } = context;
  const files = /* @__PURE__ */ new Map();
  const findings = [];
  for (const pattern of settings.fixtures.length > 0 ? settings.fixtures : [await usualFolder(context)]) {
    const found = await (0, import_chunk_PBM7D4AE.findPaths)(pattern, host.cwd, usualFolders(context));
    const choice = choiceFor(pattern, found, context);
    const chosen = chooseFiles(found, choice);
    if (chosen.length === 0) findings.push(...explainNothing(found, choice, context));
    for (const file of chosen) if (!files.has(file.path)) files.set(file.path, file);
  }
  return { files: [...files.values()], findings };
}
async function findSiblings(files, context) {
  const siblings = [];
  for (const folder of usualFolders(context)) {
    if (!files.some(({ path, isNamed }) => isNamed && path.startsWith(folder + import_node_path2.sep))) continue;
    const found = await (0, import_chunk_PBM7D4AE.findPaths)(folder, context.host.cwd, []);
    siblings.push(...chooseFiles(found, choiceFor(folder, found, context)));
  }
  return siblings;
}
async function listFixtureFiles(folder) {
  const found = (0, import_node_fs.existsSync)(folder) ? await (0, import_chunk_PBM7D4AE.findPaths)(folder, folder, []) : [];
  return found.filter(({ path }) => (0, import_chunk_WV3QSUBM.formatOf)(path)).map((each) => ({ path: each.path, set: setOfPath(each.name), isNamed: false }));
}
function usualFolders({ host, otherRoots = [] }) {
  const roots = /* @__PURE__ */ new Set([host.cwd, ...otherRoots]);
  return [...roots].flatMap((root) => USUAL_FOLDERS.map((folder) => (0, import_node_path2.resolve)(root, folder)));
}
async function usualFolder(context) {
  const [first, ...later] = usualFolders(context).filter((folder) => (0, import_node_fs.existsSync)(folder));
  if (first === void 0) {
    const help = `Name one with \`fixtures\`, or create one of ${USUAL_FOLDERS.join(", ")}.`;
    throw (0, import_chunk_BULAPFMI.cannotRun)("no fixture folder was found", help); // node-do-not-add-exception-line
  }
  const mayGiveWay = later.length > 0 && (await listFixtureFiles(first)).length === 0;
  const chosen = (mayGiveWay ? await firstWithTable(later, context) : void 0) ?? first;
  return (0, import_node_path2.relative)(context.host.cwd, chosen).replaceAll(import_node_path2.sep, "/");
}
async function firstWithTable(folders, { hasTable }) {
  for (const folder of folders) if ((await listFixtureFiles(folder)).some(({ set }) => hasTable(set))) return folder;
  return void 0;
}
function choiceFor(pattern, [first], context) {
  return { pattern, names: context, project: first && projectOf((0, import_node_path2.dirname)(first.path), context) };
}
function explainNothing(found, { pattern, project }, context) {
  const { host, settings } = context;
  const stop = (message2, help2) => new import_chunk_BULAPFMI.FixloadError([(0, import_chunk_T6WQAFDH.finding)("cannot-run", message2, settings.places?.fixtures, { help: help2 })]); // node-do-not-add-exception-line
  const nested = found.filter((each) => isInSubfolder(each) && /\.ya?ml$/.test(each.path));
  if (project?.loader === "testfixtures" && nested.length > 0) {
    const folders = [...new Set(nested.map(({ path }) => (0, import_node_path2.relative)(host.cwd, (0, import_node_path2.dirname)(path)).replaceAll(import_node_path2.sep, "/")))];
    const more = folders.length > MOST_FOLDERS_LISTED ? ` and ${folders.length - MOST_FOLDERS_LISTED} more` : "";
    throw stop(
      `${pattern} holds only folders of scenarios, and go-testfixtures reads one folder at a time`,
      `Name one with \`fixtures\`: ${folders.slice(0, MOST_FOLDERS_LISTED).join(", ")}${more}.`
    );
  }
  if (!(0, import_node_fs.statSync)((0, import_node_path2.resolve)(host.cwd, pattern), { throwIfNoEntry: false })?.isDirectory())
    throw stop(`no fixture file matches ${pattern}`, `Paths start at the working directory. ${FORMAT_HELP}`);
  if (found.length === 0) return [];
  const passedOver = found.find(({ path }) => (0, import_chunk_WV3QSUBM.formatOf)(path));
  const help = passedOver ? `In this project, ${(0, import_node_path2.extname)(passedOver.path)} files are read when they are named: add them to \`fixtures\`, or set \`conventions\`.` : FORMAT_HELP;
  const message = `the folder ${pattern} holds no fixture file`;
  return [(0, import_chunk_T6WQAFDH.finding)("invalid-fixture", message, settings.places?.fixtures, { severity: "warning", help })];
}
var SHORTEST_CERTAIN = 3;
var SHORTEST_WITH_DISTANT_RIVALS = 5;
function guessName(written, names) {
  const wanted = written.toLowerCase();
  const close = names.filter((name2) => isWithinSlips(1, wanted, name2.toLowerCase()));
  const marks = marksOf(wanted);
  const name = close.find((each) => marksOf(each) === marks) ?? close[0] ?? (0, import_chunk_JD26I2L4.nearest)(written, names);
  if (name === void 0) return void 0;
  const isRival = (other) => other !== name && other.toLowerCase()[0] === wanted[0] && isWithinSlips(2, wanted, other.toLowerCase()) && marksOf(other) === marks;
  const isCertain = close.length === 1 && marksOf(name) === marks && written.length >= SHORTEST_CERTAIN && (written.length < SHORTEST_WITH_DISTANT_RIVALS || !names.some(isRival));
  return { name, isCertain };
}
function marksOf(name) {
  return name.toLowerCase().match(new RegExp("\\d+|(?<=[_ -])\\p{L}$", "gu"))?.join();
}
function isWithinSlips(slips, one, other) {
  if (one === other) return true;
  if (slips === 0 || Math.abs(one.length - other.length) > slips) return false;
  let at = 0;
  while (one[at] === other[at]) at++;
  const restIsWithin = (skipped, skippedInOther) => isWithinSlips(slips - 1, one.slice(at + skipped), other.slice(at + skippedInOther));
  const isSwapped = one[at] === other[at + 1] && one[at + 1] === other[at];
  return restIsWithin(1, 1) || restIsWithin(1, 0) || restIsWithin(0, 1) || isSwapped && restIsWithin(2, 2);
}
var Objection = class {
  problem;
  help;
  rule;
  cell;
  correction;
  constructor(problem, help, { rule = "invalid-value", cell, correction } = {}) {
    this.problem = problem;
    this.help = help;
    this.rule = rule;
    this.cell = cell;
    this.correction = correction;
  }
};
var NIL_TO_NULL = { before: "nil", after: "null", isSyntax: true };
var NIL_HELP = "Write null, or leave the value empty.";
var CANONICAL_UUID = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/;
var LISTED_VALUES = 12;
function textConverter({ characters, bytes, refusesNul }) {
  return (text) => {
    if (characters !== void 0 && text.length > characters) {
      const points = [...text];
      if (points.slice(characters).some((point) => point !== " ")) {
        return new Objection(`has ${points.length} characters`, `The column holds at most ${characters}.`);
      }
    }
    if (bytes !== void 0 && text.length > bytes && [...text].length > bytes) {
      return new Objection(`has ${Buffer.byteLength(text)} bytes`, `The column holds at most ${bytes}.`);
    }
    if (!refusesNul || !text.includes("\0")) return text;
    return new Objection("holds a NUL character", "Remove it, or store the value in a binary column.");
  };
}
function enumConverter({ values, ignoresCase }) {
  const known = new Set(values);
  const takesPositions = ignoresCase && !values.some((value) => /^\d+$/.test(value));
  return (text, isPlain) => {
    if (known.has(text)) return text;
    const loose = ignoresCase ? values.find((value) => value.localeCompare(text.trimEnd(), "en", { sensitivity: "base" }) === 0) : void 0;
    const found = loose ?? (takesPositions && /^\d+$/.test(text) ? values[Number(text) - 1] : void 0);
    if (found !== void 0) return found;
    if (text === "nil" && isPlain) return new Objection("is Ruby, not YAML", NIL_HELP, { correction: NIL_TO_NULL });
    const listed = values.slice(0, LISTED_VALUES).join(", ") + (values.length > LISTED_VALUES ? ", \u2026" : "");
    return notAmong(text, values, "is not one of its values", `The values are ${listed}.`);
  };
}
function notAmong(word, names, problem, help) {
  const guess = guessName(word, names);
  const correction = guess?.isCertain ? { before: word, after: guess.name } : void 0;
  return new Objection(problem, guess ? `Did you mean ${guess.name}? ${help}` : help, { correction });
}
function uuidDigits(text) {
  const digits = text.trim().replace(/^\{(.*)\}$/, "$1").replaceAll("-", "").toLowerCase();
  return /^[\da-f]{32}$/.test(digits) ? digits : void 0;
}
function uuidText(digits) {
  return `${digits.slice(0, 8)}-${digits.slice(8, 12)}-${digits.slice(12, 16)}-${digits.slice(16, 20)}-${digits.slice(20, 32)}`;
}
function convertUuid(text) {
  if (CANONICAL_UUID.test(text)) return text;
  const digits = uuidDigits(text);
  return digits ? uuidText(digits) : new Objection("is not a UUID", "Write 32 hexadecimal digits, as in 6f1c2d3e-0000-4000-8000-000000000001.");
}
var TWO_READINGS = /^[-+]?[1-9]\d{0,2}([.,])\d{3}$/;
var WITH_POINT = /^[-+]?(\d*|[1-9]\d{0,2}(,\d{3})+|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?(e[-+]?\d+)?$/i;
var WITH_COMMA = /^[-+]?(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?(e[-+]?\d+)?$/i;
function spreadsheetNumbers(context, isInteger) {
  let marks;
  return (given) => {
    const text = tidy(given);
    if (isInteger && /e\+?(1[1-9]|[2-9]\d)$/i.test(text)) {
      return new Objection(
        "has lost digits to a spreadsheet's rounding",
        "Format the column as text in the spreadsheet, and save it again."
      );
    }
    let mark = decimalMarkOf(text);
    const doubtful = TWO_READINGS.exec(text)?.[1];
    if (doubtful !== void 0) {
      marks ??= new Set(Array.from(context.siblings(), (sibling) => decimalMarkOf(tidy(sibling))));
      mark = chooseMark(doubtful, marks, context.delimiter === ";", isInteger);
      if (mark === void 0) {
        const [thousands, fraction] = [text.replace(doubtful, ""), `${text.replace(doubtful, ".")}0`];
        return new Objection(
          `is ambiguous: its "${doubtful}" may mark thousands or decimals`,
          `Write ${thousands} or ${fraction}.`
        );
      }
    }
    if (mark === ",") return text.replaceAll(".", "").replace(",", ".");
    return mark === "." ? text.replaceAll(",", "") : text;
  };
}
function tidy(text) {
  return text.replace(/[\uff0b-\uff19]/g, (wide) => wide.normalize("NFKC")).trim().replace("\u2212", "-").replace(/^(\d.*)-$/, "-$1").replace(/^\((.*)\)$/, "-$1").replace(/(?<=\d)[\s'\u2019](?=\d{3}\b)/g, "");
}
function decimalMarkOf(text) {
  if (TWO_READINGS.test(text) || !/[.,]/.test(text)) return void 0;
  return WITH_POINT.test(text) ? "." : WITH_COMMA.test(text) ? "," : void 0;
}
function chooseMark(doubtful, marks, hasSemicolons, isInteger) {
  if (marks.has(".") !== marks.has(",")) return marks.has(".") ? "." : ",";
  const usual = hasSemicolons ? "," : ".";
  if (isInteger) return doubtful === usual ? void 0 : usual;
  return doubtful === "." && !hasSemicolons ? "." : void 0;
}
var DECIMAL = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d{1,4}))?$/i;
var GROUPED = /^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;
var BOOLEANS = new Map([
  ...["true", "yes", "on", "y", "t", "1"].map((word) => [word, "1"]),
  ...["false", "no", "off", "n", "f", "0"].map((word) => [word, "0"])
]);
function booleanOf(text) {
  return BOOLEANS.get(text) ?? BOOLEANS.get(text.trim().toLowerCase());
}
function yamlInteger(text) {
  const [, sign, digits = ""] = /^([-+]?)(0x[\da-f_]+|0b[01_]+|0o?[0-7_]+|0|[1-9](?:_?\d)*)$/i.exec(text) ?? [];
  const bare = digits.replaceAll("_", "").replace(/^0(?=\d)/, "0o");
  if (!/^(0[xbo])?[\da-f]+$/i.test(bare) || /^0b$/i.test(bare)) return void 0;
  return String(sign === "-" ? -BigInt(bare) : BigInt(bare));
}
function speller(context, isInteger) {
  if (context.conventions.isSpreadsheet) return spreadsheetNumbers(context, isInteger);
  return (given, isPlain) => {
    const text = given.trim();
    const integer = isPlain || !/^[-+]?0\d/.test(text) ? yamlInteger(text) : void 0;
    if (integer !== void 0) return integer;
    if (isPlain && /^(true|false|yes|no|on|off)$/i.test(text)) return booleanOf(text) ?? text;
    return isPlain && GROUPED.test(text) ? text.replaceAll(",", "") : text.replace(/(?<=\d)_(?=\d)/g, "");
  };
}
function digitsOf(text) {
  const match = DECIMAL.exec(text);
  if (match === null) return void 0;
  const [, sign, whole = "", fraction = "", exponent = "0"] = match;
  const point = whole.length + Number(exponent);
  const all = "0".repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, "0");
  return {
    sign: sign === "-" ? "-" : "",
    whole: all.slice(0, Math.max(0, point)).replace(/^0+/, ""),
    fraction: all.slice(Math.max(0, point))
  };
}
function integerConverter({ min, max }, context) {
  const spell = speller(context, true);
  const short = new RegExp(`^(?:0|[1-9]\\d{0,${String(max).length - 2}})$`);
  return (given, isPlain) => {
    if (short.test(given)) return given;
    const text = /^-?[1-9]\d*$/.test(given) ? given : spell(given, isPlain);
    if (typeof text !== "string") return text;
    const digits = digitsOf(text);
    if (digits === void 0 || /[1-9]/.test(digits.fraction))
      return strayComma(given, /^[-+]?\d+,$/) ?? new Objection("is not a whole number", "Write digits, such as 42.");
    const value = BigInt(digits.sign + (digits.whole || "0"));
    return value >= min && value <= max ? String(value) : new Objection("is out of range", `The column takes ${min} to ${max}.`);
  };
}
function notANumber(text) {
  return strayComma(text, /^[-+]?\d+(\.\d+)?,$/) ?? new Objection("is not a number", "Write digits with a point, such as 12.5.");
}
function strayComma(text, numberWithComma) {
  if (!numberWithComma.test(text)) return void 0;
  const correction = { at: text.length - 1, before: ",", after: "", isSyntax: true };
  return new Objection("ends with a comma", "Remove the comma.", { correction });
}
function special(text, infinity, hasNan) {
  if (hasNan && /^\.?nan$/i.test(text)) return "NaN";
  return infinity && /^[-+]?(\.?inf|infinity)$/i.test(text) ? (text.startsWith("-") ? "-" : "") + infinity : void 0;
}
function decimalConverter(type, context) {
  const convert = allDigits(type, context);
  const { scale } = type;
  if (!context.isForRails || scale === void 0 || scale < 0) return convert;
  return (text, isPlain) => {
    const encoded = convert(text, isPlain);
    return typeof encoded === "string" ? toScaleAsRails(encoded, scale) : encoded;
  };
}
function toScaleAsRails(text, scale) {
  const [, sign, whole, fraction = ""] = /^(-?)(\d+)\.(\d+)$/.exec(text) ?? [];
  if (fraction.length <= scale) return text;
  const carry = scale > 0 && fraction.charAt(scale) >= "5" ? 1n : 0n;
  const units = BigInt(whole + fraction.slice(0, scale)) + carry;
  const digits = String(units).padStart(scale + 1, "0");
  return (units === 0n ? "" : sign) + (scale === 0 ? digits : `${digits.slice(0, -scale)}.${digits.slice(-scale)}`);
}
function allDigits({ precision, scale = 0, hasNan = false }, context) {
  const spell = speller(context, false);
  const room = precision === void 0 ? Number.POSITIVE_INFINITY : precision - scale;
  const ordinary = new RegExp(`^-?(?:0|[1-9]\\d{0,${Math.max(0, Math.min(room, 40) - 1)}})(?:\\.\\d+)?$`);
  const takesOrdinary = room > 0 && !context.conventions.isSpreadsheet;
  return (given, isPlain) => {
    if (takesOrdinary && ordinary.test(given)) return given;
    const text = spell(given, isPlain);
    if (typeof text !== "string") return text;
    const digits = digitsOf(text);
    if (digits === void 0) return special(text, hasNan ? "Infinity" : void 0, hasNan) ?? notANumber(given);
    if (digits.whole.length > Math.max(0, room))
      return new Objection("is too large", `The column has room for ${Math.max(0, room)} digits before the point.`);
    return `${digits.sign}${digits.whole || "0"}${digits.fraction && `.${digits.fraction}`}`;
  };
}
function floatConverter({ infinity, hasNan = false }, context) {
  const spell = speller(context, false);
  return (given, isPlain) => {
    const text = spell(given, isPlain);
    if (typeof text !== "string" || DECIMAL.test(text)) return text;
    return special(text, infinity, hasNan) ?? notANumber(given);
  };
}
function booleanConverter({ takesIntegers }) {
  return (text) => booleanOf(text) ?? (takesIntegers && /^-?\d{1,3}$/.test(text) ? text : new Objection("is not a boolean", "Write true or false."));
}
var NOT_A_STRING = new RegExp(
  `^(${[
    "|~|null|true|false|yes|no|on|off|:.+",
    String.raw`[-+]?(0b[01_,]+|0[0-7_,]*|[1-9]([_,]?\d)*|0x[\da-f_,]+|\d[\d_]*(:[0-5]?\d){1,2}(\.[\d_]*)?)`,
    String.raw`[-+]?(\d[\d_,]*\.\d*|\.\d+)(e[-+]\d+)?|[-+]?\.inf|\.nan`,
    String.raw`\d{4}-\d\d?-\d\d?((t| +)\d\d?:\d\d:\d\d(\.\d*)?( *(z|[-+]\d\d?:?(\d\d)?))?)?`
  ].join("|")})$`,
  "i"
);
var FITS_A_BLOCK = /^(?=[^\n]*\n+[^\n])(?!\s|.*( \n| $|\n\n$|[\u2028\u2029]))[\n\P{C}]+$/su;
function toRubyYaml(node) {
  const body = block(node, "");
  return body.startsWith("\n") ? `---${body}
` : `--- ${body}
`;
}
function block(node, indent) {
  if (node.kind === "scalar") {
    return node.tag?.endsWith("!binary") ? `!binary |-
${indent}${node.text.replace(/\s/g, "")}` : scalar(node, indent);
  }
  const lines = node.kind === "list" ? node.items.map((item) => `
${indent}-${spaced(block(item, `${indent}  `).replace(/^\n +/, ""))}`) : node.entries.map(
    ({ key, value }) => `
${indent}${scalar(key)}:${spaced(block(value, value.kind === "list" ? indent : `${indent}  `))}`
  );
  const body = lines.join("") || (node.kind === "list" ? "[]" : "{}");
  return node.tag === void 0 ? body : node.tag + spaced(body);
}
function spaced(text) {
  return text === "" || text.startsWith("\n") ? text : ` ${text}`;
}
function scalar(node, indent) {
  const { text, isPlain, tag } = node;
  if (tag !== void 0 && tag !== "!!str") return `${tag} ${isPlain && !text.includes("\n") ? text : quoted(text)}`;
  if (tag !== void 0 || !isPlain || !NOT_A_STRING.test(text)) return string(text, indent);
  if ((0, import_chunk_NDO5QF7Y.isNull)(node)) return indent === void 0 ? text : "";
  if (/^[a-z]+$/i.test(text)) return String(booleanOf(text) === "1");
  return yamlInteger(text.replaceAll(",", "")) ?? text.replace(/^(-?\d+\.\d+?)0+$/, "$1");
}
function string(text, indent) {
  if (indent !== void 0 && FITS_A_BLOCK.test(text)) {
    const lines = text.replace(/\n$/, "").replace(/^(?=.)/gm, indent);
    return `|${text.endsWith("\n") ? "" : "-"}
${lines}`;
  }
  if (/^[yn]$|^[^\p{L}\p{N}_][^"]*$|[\p{C}\u2028\u2029]/u.test(text)) return quoted(text);
  const needsQuotes = NOT_A_STRING.test(text) || /^[^\p{L}\p{N}_]|^0[0-7]*[89]|:( |$)| #| $/u.test(text);
  return needsQuotes ? `'${text.replaceAll("'", "''")}'` : text;
}
function quoted(text) {
  return JSON.stringify(text).replace(/[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g, import_chunk_O5NIEOPV.unicodeEscape);
}
function isWord(text) {
  return /^[a-z](?:[\w ./@-]*\w)?$/i.test(text) && !/^(y|n|yes|no|on|off|true|false|null)$/i.test(text);
}
function timeInRubyObject(node, part) {
  return node.tag === "!ruby/object:ActiveSupport::TimeWithZone" ? textUnder(part, node) : void 0;
}
function rangeInRubyObject(node) {
  if (node.tag !== "!ruby/range") return void 0;
  if (node.kind === "scalar") {
    const [, first2, dots, last2] = /^(.*?)(\.{2,3})(.*)$/.exec(node.text) ?? [];
    return dots && `[${first2},${last2}${dots === "..." ? ")" : "]"}`;
  }
  const [first, last] = ["begin", "end"].map((name) => textUnder(name, node) ?? "");
  return `[${first},${last}${textUnder("excl", node) === "true" ? ")" : "]"}`;
}
function textUnder(name, node) {
  const value = node.kind === "mapping" ? node.entries.find(({ key }) => key.text === name)?.value : void 0;
  return value?.kind === "scalar" && !(0, import_chunk_NDO5QF7Y.isNull)(value) ? value.text : void 0;
}
var MONTHS = "january february march april may june july august september october november december".split(" ");
var WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +/i;
var YEAR_FIRST = /^(\d{4})(?:([-/.])(\d\d?)\2(\d\d?)|(\d\d)(\d\d))(?!\d)/;
var YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d)/;
var DAY_AND_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[- ]([a-z]{3,9})\.?,?[- ](\d{4}|\d\d)(?![\d:])/i;
var NAME_AND_DAY = /^([a-z]{3,9})\.? +(\d\d?)(?:st|nd|rd|th)?,? (\d{4})(?!\d)/i;
var YEAR_AFTER_TIME = /^([a-z]{3} +\d\d?) (\d\d:\d\d.*) (\d{4})$/i;
var CLOCK = /^(?:(\d\d?):(\d\d?)(?::(\d\d?)(?:[.,](\d*))?)?|(\d\d)(\d\d)(\d\d)|(\d\d?)(?= ?[ap]\.?m))(?: ?([ap])\.?m\b\.?)?\s*(.*)$/i;
var ZONE = /^(?:UTC|GMT|(?:[a-z]{1,5}|[-+]\d+) (?=[-+]\d\d:))?([-+])(\d\d?)(?::?(\d\d)(?::(\d\d))?)?(?: +\(?(?:[a-z]+|[-+]\d+)\)?)?$/i;
var DAY_COUNT = /^\d{5}(\.\d+)?$/;
var MIDNIGHT = { hour: 0, minute: 0, second: 0, fraction: "", offset: void 0 };
var EXAMPLE = "Write it as 2024-01-31 or 2024-01-31 13:45:00.";
function parseMoment(given, isDayFirst) {
  const text = given.trim().replace(/\s/g, " ").replace(WEEKDAY, "").replace(/^\d{8}(?=\d{6}$)/, "$& ").replace(YEAR_AFTER_TIME, "$1 $3 $2");
  const date = parseDate(text, isDayFirst);
  if (date instanceof Objection) return date;
  const [written, year, month, day] = date;
  if (month < 1 || month > 12) return new Objection("is not a date", "A year has 12 months.");
  if (day < 1 || day > 28 && day > (0, import_chunk_QYAOP6US.daysInMonth)(year, month))
    return new Objection("is not a date", `That month has ${(0, import_chunk_QYAOP6US.daysInMonth)(year, month)} days.`);
  const rest = text.slice(written.length).replace(/^(t|,? +(at )?)/i, "");
  const clock = rest === "" ? MIDNIGHT : parseClock(rest);
  return clock instanceof Objection ? clock : { year, month, day, ...clock };
}
function parseDate(text, isDayFirst) {
  const iso = YEAR_FIRST.exec(text);
  if (iso) return [iso[0], Number(iso[1]), Number(iso[3] ?? iso[5]), Number(iso[4] ?? iso[6])];
  const numeric = YEAR_LAST.exec(text);
  const dayAndName = DAY_AND_NAME.exec(text);
  if ((numeric?.[4] ?? dayAndName?.[3])?.length === 2)
    return new Objection("is ambiguous: its year has two digits", EXAMPLE);
  if (numeric) {
    const [first, second, year2] = [Number(numeric[1]), Number(numeric[3]), Number(numeric[4])];
    if (second > 12 && isDayFirst)
      return new Objection("is not a date", `In YAML files the day comes first. ${EXAMPLE}`);
    if (second > 12) return [numeric[0], year2, first, second];
    if (isDayFirst || first > 12 || first === second || numeric[2] === ".") return [numeric[0], year2, second, first];
    const iso2 = (month2, day2) => [year2, month2, day2].map((part) => String(part).padStart(2, "0")).join("-");
    return new Objection(
      "is ambiguous: the day or the month may come first",
      `Write ${iso2(second, first)} or ${iso2(first, second)}.`
    );
  }
  if (DAY_COUNT.test(text))
    return new Objection("is a spreadsheet's count of days", `Format the column as dates. ${EXAMPLE}`);
  const nameAndDay = NAME_AND_DAY.exec(text);
  const [written, day, name = "", year] = dayAndName ?? [
    nameAndDay?.[0],
    nameAndDay?.[2],
    nameAndDay?.[1],
    nameAndDay?.[3]
  ];
  const month = MONTHS.findIndex((each) => each.startsWith(name.toLowerCase())) + 1;
  return written === void 0 || month === 0 ? new Objection("is not a date", EXAMPLE) : [written, Number(year), month, Number(day)];
}
function parseClock(text) {
  const match = CLOCK.exec(text);
  if (match === null) return new Objection("has no valid time of day", EXAMPLE);
  const written = Number(match[1] ?? match[5] ?? match[8]);
  const [minute, second, fraction = "", half, zone = ""] = [
    Number(match[2] ?? match[6] ?? 0),
    Number(match[3] ?? match[7] ?? 0),
    match[4],
    match[9],
    match[10]
  ];
  const hour = half === void 0 || written > 12 ? written : written % 12 + (half.toLowerCase() === "p" ? 12 : 0);
  if (minute > 59 || second > 60 || hour > 24 || hour === 24 && minute + second > 0) {
    return new Objection("has no valid time of day", "A day runs from 00:00:00 to 23:59:59.");
  }
  if (zone === "") return { hour, minute, second, fraction, offset: void 0 };
  const [, sign, hours, minutes = 0, seconds = 0] = ZONE.exec(zone) ?? [];
  const offset = sign ? (sign === "-" ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) : (0, import_chunk_QYAOP6US.offsetOfAbbreviation)(zone);
  if (offset === void 0 || Math.abs(offset) >= 86400)
    return new Objection(`has an unknown time zone, ${zone}`, "Write an offset, such as +02:00.");
  return { hour, minute, second, fraction, offset };
}
var JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?$/;
var RUBY_FLOAT = /^([-+]?)(\d[\d_]*)?\.(\d*)([eE][-+]\d+)?$/;
var RUBY_TIME = /^\d{4}-\d\d?-\d\d?(t| +)\d\d?:\d\d:\d\d(\.\d*)?( *(Z|[-+]\d\d?:?(\d\d)?))?$/i;
function documentOf(node, conventions) {
  return objectionInside(node) ?? toJson(node, conventions);
}
function objectionInside(node) {
  if (node.kind === "scalar") {
    if (node.tag === "!sql" || node.tag === "!file")
      return new Objection(`has ${node.tag} inside it`, `Only a whole value can be tagged ${node.tag}.`);
    const document = node.tag === "!json" ? convertDocument(node.text) : void 0;
    return document instanceof Objection ? new Objection(`has a part that ${document.problem}`, document.help) : void 0;
  }
  for (const child of node.kind === "list" ? node.items : node.entries.map(({ value }) => value)) {
    const objection = objectionInside(child);
    if (objection) return objection;
  }
  return void 0;
}
function toJson(node, conventions) {
  if (node.kind === "scalar") return scalarJson(node, conventions);
  if (node.kind === "list") return `[${node.items.map((item) => toJson(item, conventions)).join(",")}]`;
  const name = (key) => quote(key.isPlain && conventions.hasRubyScalars ? (0, import_chunk_NDO5QF7Y.withoutColon)(key.text) : key.text, conventions);
  return `{${node.entries.map(({ key, value }) => `${name(key)}:${toJson(value, conventions)}`).join(",")}}`;
}
function quote(text, conventions) {
  const json = JSON.stringify(text);
  if (!conventions.hasRubyScalars) return json;
  return json.replace(/[<>&\u2028\u2029]/g, import_chunk_O5NIEOPV.unicodeEscape);
}
function scalarJson(scalar2, conventions) {
  const { text, tag, isPlain } = scalar2;
  if ((0, import_chunk_NDO5QF7Y.isNull)(scalar2)) return "null";
  if (tag === "!json") return text;
  if (tag === void 0 ? !isPlain : !/^!!(int|float|bool)$/.test(tag)) return quote(text, conventions);
  const isRuby = conventions.hasRubyScalars;
  if (isRuby ? /^(true|false|yes|no|on|off)$/i.test(text) : /^(true|false)$/i.test(text))
    return String(booleanOf(text) === "1");
  if (!isRuby && JSON_NUMBER.test(text)) return text;
  const [, sign, whole = "0", fraction = "", exponent = ""] = /\d/.test(text) && RUBY_FLOAT.exec(text) || [];
  if (sign !== void 0)
    return `${sign.replace("+", "")}${BigInt(whole.replaceAll("_", ""))}.${fraction.replace(/0+$/, "") || "0"}${exponent}`;
  if (!isRuby) return yamlInteger(text) ?? quote(text, conventions);
  return yamlInteger(text) ?? quote(RUBY_TIME.test(text) ? rubyTime(text) : (0, import_chunk_NDO5QF7Y.withoutColon)(text), conventions);
}
function rubyTime(text) {
  const moment = parseMoment(text, true);
  if (moment instanceof Objection) return text;
  const offset = moment.offset ?? 0;
  const zone = offset === 0 ? "Z" : (offset < 0 ? "-" : "+") + (0, import_chunk_QYAOP6US.clockText)((0, import_chunk_QYAOP6US.civilOf)(Math.abs(offset))).slice(0, 5);
  return `${(0, import_chunk_QYAOP6US.dateText)(moment)}T${(0, import_chunk_QYAOP6US.clockText)(moment)}.${moment.fraction.padEnd(3, "0").slice(0, 3)}${zone}`;
}
function whyNotJson(text) {
  try {
    JSON.parse(text);
    return void 0;
  } catch (thrown) {
    return (0, import_chunk_BULAPFMI.messageOf)(thrown);
  }
}
function convertDocument(text) {
  const reason = whyNotJson(text);
  return reason === void 0 ? text : new Objection(
    "is not valid JSON",
    `${reason}. Write a mapping or a list, or put double quotes around a JSON string.`
  );
}
function jsonConverter(type, { conventions, isForRails }) {
  const takesJsonText = isForRails && type.isText === true;
  return (text, isPlain) => {
    if (conventions.isAllText) return convertDocument(text);
    const json = scalarJson({ kind: "scalar", text, isPlain, start: 0, end: 0 }, conventions);
    if (!json.startsWith('"')) return json;
    if (conventions.stringInJsonColumn === "document") return convertDocument(text);
    if (takesJsonText && whyNotJson(text) === void 0) return text;
    if (!/^\s*[[{]/.test(text) || whyNotJson(text) !== void 0) return json;
    const help = "Remove the quotes around it to store the document, or tag it !json. Tag it !!str if a string is meant.";
    return new Objection("is stored as a JSON string, not as a document", help, { rule: "json-as-string", cell: json });
  };
}
var HEXADECIMAL = /^(0x|\\x)[\da-fA-F]*$/;
var PREFIX = /^\[(TEXT|BASE64|FILE|URL)(?: +([\w-]+))?\]/i;
var CHARACTER_SETS = /* @__PURE__ */ new Map([
  ["UTF-8", "utf8"],
  ["UTF-16LE", "utf16le"],
  ["ISO-8859-1", "latin1"],
  ["US-ASCII", "ascii"]
]);
function bytesConverter(type, context) {
  const { hasReplacers, textInBinaryColumn } = context.conventions;
  const read = (text) => {
    if (HEXADECIMAL.test(text)) return fromHexadecimal(text.slice(2));
    const uuid = type.bytes === 16 ? uuidDigits(text) : void 0;
    if (uuid) return fromHexadecimal(uuid);
    if (textInBinaryColumn === "base64" && isBase64(text)) return fromBase64(text);
    return type.isVector ? fromVector(text) : Buffer.from(text);
  };
  return (text) => fitBytes(hasReplacers && fromPrefixed(text, context) || read(text), type);
}
function encodeBytes(bytes, type, convert) {
  if (type.kind === "bytes") return fitBytes(bytes, type);
  if (bytes instanceof Objection || type.kind === "untyped") return bytes;
  if (!(0, import_node_buffer.isUtf8)(bytes)) return new Objection("is not UTF-8 text", "Store these bytes in a binary column.");
  const text = Buffer.from(bytes).toString("utf8");
  return type.kind === "json" ? convertDocument(text) : convert(text, false);
}
function fitBytes(bytes, type) {
  if (bytes instanceof Objection || type.bytes === void 0 || bytes.length <= type.bytes) return bytes;
  return new Objection(`has ${bytes.length} bytes`, `The column holds at most ${type.bytes}.`);
}
function fromHexadecimal(digits) {
  return digits.length % 2 === 0 ? Buffer.from(digits, "hex") : new Objection("has an odd number of hexadecimal digits", "Write two digits for each byte.");
}
function fromVector(text) {
  const parts = /^\s*\[(.*)\]\s*$/s.exec(text)?.[1]?.split(",") ?? [""];
  const numbers = parts.map((part) => part.trim() === "" ? Number.NaN : Math.fround(Number(part)));
  if (!numbers.every(Number.isFinite)) return new Objection("is not a vector", "Write a list of numbers: [1, 2.5].");
  const bytes = Buffer.alloc(numbers.length * Float32Array.BYTES_PER_ELEMENT);
  for (const [index, number] of numbers.entries()) bytes.writeFloatLE(number, index * Float32Array.BYTES_PER_ELEMENT);
  return bytes;
}
function isBase64(text) {
  return /^[\w+/\s-]*(=[=\s]*)?$/.test(text) && text.replace(/[\s=]/g, "").length % 4 !== 1;
}
function fromBase64(text) {
  return isBase64(text) ? Buffer.from(text, "base64") : new Objection("is not Base64", "Encode the bytes as Base64, or use !file.");
}
function fromPrefixed(text, context) {
  const uuid = text.startsWith("uuid'") && text.endsWith("'") ? uuidDigits(text.slice(5, -1)) : void 0;
  if (uuid) return fromHexadecimal(uuid);
  const [prefix, kind, characterSet = "UTF-8"] = PREFIX.exec(text) ?? [];
  if (prefix === void 0) return void 0;
  const rest = text.slice(prefix.length);
  switch (kind?.toUpperCase()) {
    case "TEXT":
      return inCharacterSet(rest, characterSet);
    case "BASE64":
      return fromBase64(rest);
    case "FILE":
      return context.readFile(rest.trim(), "project");
    default:
      return new Objection(
        "is a URL, which is never fetched",
        "Put the file in the repository, and name it with [FILE]."
      );
  }
}
function inCharacterSet(text, name) {
  const encoding = CHARACTER_SETS.get(name.toUpperCase());
  const bytes = encoding && Buffer.from(text, encoding);
  if (bytes?.toString(encoding) === text) return bytes;
  const help = `Use one of ${[...CHARACTER_SETS.keys()].join(", ")} that has its characters, or write it as [BASE64].`;
  return new Objection(`cannot be written in ${name}`, help);
}
function encodeCollection(node, type, { conventions, typeName }, convert, encodeElement) {
  switch (type.kind) {
    case "json":
      return documentOf(node, conventions);
    case "other":
      return typeName === "point" && node.kind === "list" ? `(${node.items.map((item) => flatText(item, conventions)).join(",")})` : documentOf(node, conventions);
    case "text":
    case "untyped":
    case "bytes": {
      const isJson = conventions.collectionInTextColumn === "json" || type.kind === "bytes" && type.isVector;
      const text = isJson ? documentOf(node, conventions) : toRubyYaml(node);
      return text instanceof Objection ? text : convert(text, false);
    }
    case "array":
      if (node.kind === "list") return arrayText(node, type, encodeElement);
      return node.entries.length === 0 ? "{}" : new Objection("does not fit this column", "Write a list.");
    case "hstore":
      return node.kind === "mapping" ? hstoreText(node, conventions) : notOneValue();
    case "set":
      return node.kind === "list" ? node.items.map((item) => flatText(item, conventions)).join(",") : notOneValue();
    case "date":
    case "timestamp":
    case "time": {
      const time = timeInRubyObject(node, type.kind === "date" ? "time" : "utc");
      return time === void 0 ? notOneValue() : convert(time, false);
    }
    default:
      return notOneValue();
  }
}
function notOneValue() {
  return new Objection("does not fit this column", "Write one value. Quote it if it starts with a bracket.");
}
function arrayText(list, type, encodeElement) {
  const fields = [];
  for (const item of list.items) {
    let cell = item.kind === "list" ? arrayText(item, type, encodeElement) : encodeElement(item, type.element);
    if (cell instanceof Objection) {
      if (cell.rule === "invalid-value") return inElement(cell, item);
      cell = cell.cell;
    }
    if (cell instanceof import_chunk_3EYJ7WG5.Sql) return new Objection("has an element that is SQL", "Write the whole array with !sql.");
    if (cell === null || cell === void 0) fields.push("NULL");
    else if (typeof cell !== "string") fields.push(quoteElement(`\\x${(0, import_chunk_3EYJ7WG5.hexOf)(cell)}`));
    else fields.push(item.kind === "list" ? cell : quoteElement(cell));
  }
  return `{${fields.join(type.delimiter)}}`;
}
function inElement({ problem, help, correction }, element) {
  return new Objection(`has an element that ${problem}`, help, {
    correction: correction && element.kind === "scalar" ? { ...correction, element } : correction
  });
}
function hstoreText({ entries }, conventions) {
  const quoted2 = (node) => quoteElement(flatText(node, conventions));
  return entries.map(({ key, value }) => `${quoted2(key)}=>${(0, import_chunk_NDO5QF7Y.isNull)(value) ? "NULL" : quoted2(value)}`).join(",");
}
function flatText(node, conventions) {
  if (node.kind !== "scalar") return toJson(node, conventions);
  return conventions.hasRubyScalars && node.isPlain ? (0, import_chunk_NDO5QF7Y.withoutColon)(node.text) : node.text;
}
function quoteElement(text) {
  return `"${text.replace(/["\\]/g, "\\$&")}"`;
}
function bitsConverter({ length, isVarying, takesIntegers }) {
  return (text, isPlain) => {
    const isNumber = takesIntegers && /^[1-9]\d*$/.test(text) && !(/^[01]+$/.test(text) && (!isPlain || text.length === length));
    let bits = isNumber ? BigInt(text).toString(2) : /^(?:0b|b')?([01]*)'?$/i.exec(text)?.[1];
    if (/^0x[\da-f]+$/i.test(text))
      bits = BigInt(text).toString(2).padStart(takesIntegers ? 0 : (text.length - 2) * 4, "0");
    if (length === 1) bits ??= booleanOf(text);
    if (bits === void 0) return new Objection("is not a string of bits", "Write zeros and ones, such as 0b0101.");
    if (length === void 0) return bits;
    if (takesIntegers) bits = bits.padStart(length, "0");
    const fits = isVarying ? bits.length <= length : bits.length === length;
    return fits ? bits : new Objection(
      `has ${bits.length} bits`,
      `The column holds ${isVarying || takesIntegers ? "at most" : "exactly"} ${length}.`
    );
  };
}
var DAYS_FROM_NOW = /* @__PURE__ */ new Map([
  ["yesterday", -1],
  ["today", 0],
  ["tomorrow", 1]
]);
var LONGEST_WORD = "yesterday".length;
function frozenClock({ now, timeZone }) {
  const seconds = Math.floor(Date.parse(now) / 1e3);
  const offset = timeZone === "UTC" ? 0 : (0, import_chunk_QYAOP6US.offsetAt)(seconds, timeZone);
  return { seconds, fraction: now.slice(now.indexOf(".") + 1, -1), local: (0, import_chunk_QYAOP6US.civilOf)(seconds + offset) };
}
function withFrozenClock(text, { now, conventions }) {
  if (text.length > LONGEST_WORD) return text;
  const word = text.toLowerCase();
  if (word === "now" || conventions.hasBracketedNow && (word === "now()" || word === "<now>")) return now;
  const days = DAYS_FROM_NOW.get(word);
  if (days === void 0) return text;
  return `${(0, import_chunk_QYAOP6US.dateText)((0, import_chunk_QYAOP6US.addToCivil)(frozenClock({ now, timeZone: "UTC" }).local, days, "d"))}T00:00:00Z`;
}
var DAY = String.raw`[1-9]\d{3}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)`;
var TIME_OF_DAY = String.raw`(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d`;
var SURE_DATE = new RegExp(`^${DAY}$`);
var SURE_WITHOUT_ZONE = new RegExp(`^${DAY} ${TIME_OF_DAY}$`);
var SURE_IN_UTC = new RegExp(`^(${DAY})[T ](${TIME_OF_DAY})(?:\\.(\\d+))?(?:Z| UTC)$`);
var DURATION = /^-?\d{1,3}:[0-5]\d(:[0-5]\d(\.\d+)?)?$/;
var DUMMY_DAY = { year: 2e3, month: 1, day: 1 };
function fractionText(fraction, precision) {
  const kept = fraction.slice(0, Math.min(precision, 6));
  return /[1-9]/.test(kept) ? `.${kept.padEnd(6, "0")}` : "";
}
function inUtc(moment, timeZone) {
  return (0, import_chunk_QYAOP6US.civilOf)((0, import_chunk_QYAOP6US.secondsOf)(moment) - (moment.offset ?? (0, import_chunk_QYAOP6US.offsetInZone)(moment, timeZone)));
}
function readMoment(given, native, context) {
  const { isSpreadsheet, isDayFirst } = context.conventions;
  const text = withFrozenClock(given, context);
  return native.test(text) && !(isSpreadsheet && DAY_COUNT.test(text)) ? text : parseMoment(text, isDayFirst);
}
function dateConverter({ native }, context) {
  return (text) => {
    if (SURE_DATE.test(text)) return text;
    const moment = readMoment(text, native, context);
    return typeof moment === "string" || moment instanceof Objection ? moment : (0, import_chunk_QYAOP6US.dateText)(moment);
  };
}
function timestampConverter({ native, precision }, context) {
  const isUtc = context.timeZone === "UTC";
  return (text) => {
    if (isUtc && SURE_WITHOUT_ZONE.test(text)) return text;
    const [, day, time, fraction = ""] = SURE_IN_UTC.exec(text) ?? [];
    if (day !== void 0) return `${day} ${time}${fractionText(fraction, precision)}`;
    const moment = readMoment(text, native, context);
    if (typeof moment === "string" || moment instanceof Objection) return moment;
    const utc = inUtc(moment, context.timeZone);
    return `${(0, import_chunk_QYAOP6US.dateText)(utc)} ${(0, import_chunk_QYAOP6US.clockText)(utc)}${fractionText(moment.fraction, precision)}`;
  };
}
function timeConverter(type, context) {
  const prefix = context.isForRails && type.keepsText ? `${(0, import_chunk_QYAOP6US.dateText)(DUMMY_DAY)} ` : "";
  return (given) => {
    const text = withFrozenClock(given.trim(), context);
    const clock = /^(\d+[-/.]\d+[-/.]|[a-z]{3})/i.test(text) ? parseMoment(text, true) : parseClock(text);
    if (clock instanceof Objection)
      return DURATION.test(text) ? text : new Objection("is not a time of day", "Write it as 13:45:00.");
    const wall = { ...clock, ...DUMMY_DAY };
    return prefix + (0, import_chunk_QYAOP6US.clockText)(clock.offset ? inUtc(wall, "UTC") : wall) + fractionText(clock.fraction, type.precision);
  };
}
var PLAIN_NUMBER = /^-?(0|[1-9]\d{0,17})(\.\d+)?$/;
function converterFor(type, context) {
  switch (type.kind) {
    case "integer":
      return integerConverter(type, context);
    case "decimal":
      return decimalConverter(type, context);
    case "float":
      return floatConverter(type, context);
    case "boolean":
      return booleanConverter(type);
    case "text":
      return textConverter(type);
    case "date":
      return dateConverter(type, context);
    case "timestamp":
      return timestampConverter(type, context);
    case "time":
      return timeConverter(type, context);
    case "json":
      return jsonConverter(type, context);
    case "uuid":
      return convertUuid;
    case "bytes":
      return bytesConverter(type, context);
    case "bits":
      return bitsConverter(type);
    case "enum":
      return enumConverter(type);
    case "untyped":
      return (text, isPlain) => isPlain && PLAIN_NUMBER.test(text) ? new import_chunk_3EYJ7WG5.Sql(text) : text;
    default:
      return textConverter({ kind: "text", refusesNul: true });
  }
}
var DAY_STEPS = {
  NOW: 0,
  YESTERDAY: -1,
  TOMORROW: 1,
  WEEK_BEFORE: -7,
  WEEK_AFTER: 7,
  MONTH_BEFORE: -30,
  MONTH_AFTER: 30,
  YEAR_BEFORE: -365,
  YEAR_AFTER: 365
};
var SMALL_STEPS = { NOW: 0, PLUS_ONE: 1, MINUS_ONE: -1, PLUS_TEN: 10, MINUS_TEN: -10 };
var RIDER_UNITS = [
  ["DAY", "d", DAY_STEPS],
  ["HOUR", "h", SMALL_STEPS],
  ["MIN", "m", SMALL_STEPS],
  ["SEC", "s", SMALL_STEPS]
];
var RIDER_TIMES = new Map(
  RIDER_UNITS.flatMap(
    ([name, unit, steps]) => Object.entries(steps).map(([word, amount]) => [`[${name},${word}]`, [amount, unit]])
  )
);
var RELATIVE_TIME = /^\[[nN][oO][wW]((?:\s*[-+]\d{1,9}[yMdhms])*)\s*(\d\d?:\d\d[\d:.]*)?\]$/;
var SCRIPT = /^\s*(js|groovy):/;
var TIME_KINDS = /* @__PURE__ */ new Set(["date", "timestamp", "time"]);
function replacePlaceholders(text, type, context) {
  const language = SCRIPT.exec(text)?.[1];
  if (language !== void 0) {
    const help = "Write the value itself, or compute it with !sql. Tag it !!str if it is text.";
    return new Objection(`is a ${language}: script, and scripts are not run`, help);
  }
  if (!text.includes("[")) return text;
  if (text === "[null]" || text === "[NULL]" && (type.kind !== "text" || context.conventions.isAllText)) return null;
  const { seconds, fraction, local } = frozenClock(context);
  if (text === "[UNIX_TIMESTAMP]") return String(seconds);
  const [, steps, clock] = TIME_KINDS.has(type.kind) && RELATIVE_TIME.exec(text) || [];
  if (steps !== void 0) {
    const moved = takeSteps(local, steps);
    return `${(0, import_chunk_QYAOP6US.dateText)(moved)} ${clock ?? `${(0, import_chunk_QYAOP6US.clockText)(moved)}.${fraction}`}`;
  }
  return text.replace(/\[[A-Z]+,[A-Z_]+\]/g, (placeholder) => {
    const step = RIDER_TIMES.get(placeholder);
    if (step === void 0) return placeholder;
    const moved = (0, import_chunk_QYAOP6US.addToCivil)(local, ...step);
    return `${(0, import_chunk_QYAOP6US.dateText)(moved)} ${(0, import_chunk_QYAOP6US.clockText)(moved)}`;
  });
}
function takeSteps(start, steps) {
  let civil = start;
  for (const [step] of steps.matchAll(/[-+]\d+[yMdhms]/g))
    civil = (0, import_chunk_QYAOP6US.addToCivil)(civil, Number.parseInt(step, 10), step.slice(-1));
  return civil;
}
function placeholderInList(node, type) {
  if (node.kind !== "list" || type.kind === "json" || type.kind === "array") return void 0;
  const text = `[${node.items.map((item) => item.kind === "scalar" && item.isPlain ? item.text : "?").join()}]`;
  const isKnown = text === "[null]" || text === "[NULL]" || text === "[UNIX_TIMESTAMP]" || RIDER_TIMES.has(text);
  return isKnown || TIME_KINDS.has(type.kind) && RELATIVE_TIME.test(text) ? text : void 0;
}
var TAGS = ["!sql", "!file", "!binary", "!json", "!!str", "!!binary"];
var HARMLESS_TAG = /^!(!(int|float|bool|timestamp)|ruby\/.*)?$/;
var KEEPS_ANY_TEXT = /* @__PURE__ */ new Set(["text", "untyped", "bytes", "enum", "set"]);
var RAW_PREFIX = "RAW=";
var Encoder = class _Encoder {
  #type;
  #context;
  #convert;
  #isTextual;
  #elements;
  /** Many rows may share one anchor, so the last mapping or list is remembered. */
  #last;
  constructor(type, context) {
    this.#type = type;
    this.#context = context;
    this.#convert = converterFor(type, context);
    this.#isTextual = KEEPS_ANY_TEXT.has(type.kind);
  }
  /** An untagged scalar. */
  text(text, isPlain) {
    const { isSpreadsheet, hasReplacers, rawSql, hasRubyScalars } = this.#context.conventions;
    if (text.length < 5 || isSpreadsheet) {
      const nothing = isSpreadsheet ? this.#blankCell(text, isPlain) : this.#nothing(text, isPlain);
      if (nothing !== void 0) return nothing;
    }
    if (!isPlain && !text.isWellFormed())
      return new Objection("holds half of a surrogate pair", "Write the character itself, or both halves.");
    if (hasReplacers) {
      const replaced = replacePlaceholders(text, this.#type, this.#context);
      if (replaced !== text) return typeof replaced === "string" ? this.#convert(replaced, false) : replaced;
    }
    if (rawSql !== "none" && text.startsWith(RAW_PREFIX) && (isPlain || rawSql === "all"))
      return sql(text.slice(RAW_PREFIX.length));
    if (hasRubyScalars && isPlain && text[0] === ":" && text[1] !== ":")
      return this.#convert((0, import_chunk_NDO5QF7Y.withoutColon)(text), false);
    return this.#convert(text, isPlain);
  }
  node(node) {
    const range = this.#context.typeName?.endsWith("range") ? rangeInRubyObject(node) : void 0;
    if (range !== void 0) return this.#convert(range, false);
    if (node.kind === "scalar")
      return node.tag === void 0 ? this.text(node.text, node.isPlain) : this.#tagged(node, node.tag);
    if (this.#last?.node !== node) this.#last = { node, encoded: this.#collection(node) };
    return this.#last.encoded;
  }
  /** The ways to write no value in a spreadsheet's cell. */
  #blankCell(text, isPlain) {
    if (isPlain && (text === "" || text === "null" && this.#context.conventions.hasNullWord)) return null;
    if (this.#isTextual || text === "null" && this.#type.kind === "json") return void 0;
    return /^(NULL|\\N)?$/i.test(text.trim()) ? null : void 0;
  }
  /** The ways to write no value in other files. */
  #nothing(text, isPlain) {
    if (isPlain && (0, import_chunk_NDO5QF7Y.isNullText)(text)) return null;
    if (this.#isTextual) return void 0;
    const { kind } = this.#type;
    if (text === "" && this.#context.conventions.hasRubyScalars && kind !== "json" && kind !== "bits") return null;
    if (text !== "nil" || !isPlain) return void 0;
    const details = { rule: "nil-as-null", cell: null, correction: NIL_TO_NULL };
    return new Objection("is Ruby, not YAML; it is stored as NULL", NIL_HELP, details);
  }
  #tagged(scalar2, tag) {
    const { text } = scalar2;
    const type = this.#type;
    switch (tag) {
      case "!!null":
        return null;
      case "!sql":
        return sql(text);
      case "!file":
        return encodeBytes(this.#context.readFile(text, "fixture"), type, this.#convert);
      case "!binary":
      case "!!binary":
        return encodeBytes(fromBase64(text), type, this.#convert);
      case "!json": {
        const document = convertDocument(text);
        return type.kind === "json" || document instanceof Objection ? document : this.#convert(text, false);
      }
      case "!!str":
      case "!str":
        if (type.kind === "bytes") return encodeBytes(Buffer.from(text), type, this.#convert);
        return type.kind === "json" && this.#context.conventions.stringInJsonColumn === "string" ? toJson(scalar2, this.#context.conventions) : this.#convert(text, false);
      default:
        if (!HARMLESS_TAG.test(tag)) return unknownTag(tag);
        return this.#convert(tag.endsWith("BigDecimal") ? text.replace(/^\d+:/, "") : text, tag.startsWith("!!"));
    }
  }
  #collection(node) {
    const type = this.#type;
    const placeholder = this.#context.conventions.hasReplacers ? placeholderInList(node, type) : void 0;
    if (placeholder !== void 0) return this.text(placeholder, false);
    return encodeCollection(node, type, this.#context, this.#convert, (element, elementType) => {
      this.#elements ??= new _Encoder(elementType, this.#context);
      return this.#elements.node(element);
    });
  }
};
function sql(expression) {
  return expression.trim() === "" ? new Objection("is empty SQL", "Write an expression after it.") : new import_chunk_3EYJ7WG5.Sql(expression);
}
function unknownTag(tag) {
  if (tag === "!regex")
    return new Objection("is a pattern, which cannot be stored", "Use !regex only in the expected rows of `verify`.");
  const near = (0, import_chunk_JD26I2L4.nearest)(tag, TAGS);
  return new Objection(
    `has the unknown tag ${tag}`,
    near ? `Did you mean ${near}?` : `The tags are ${TAGS.join(", ")}. Quote text that starts with !.`
  );
}
function withoutFile(timeZone, isForRails = false) {
  return {
    conventions: import_chunk_3BZ6DMHH.RAILS_ROWS,
    isForRails,
    now: "1970-01-01T00:00:00.000000Z",
    timeZone,
    siblings: () => [],
    readFile: () => new Objection("names no file", "Only a fixture can name one.")
  };
}
var OTHER_TIMESTAMPS = ["createdat", "updatedat", "insertedat"];
function isFilledWhenOmitted({ name, isNullable, hasDefault }) {
  return import_chunk_DUW5RP2P.TIMESTAMPS.includes(name) || !isNullable && !hasDefault && OTHER_TIMESTAMPS.includes(fold(name));
}
function timestampsOf(table, wanted, now) {
  const isWanted = (column) => typeof wanted === "object" ? wanted.includes(column.name) : wanted !== false && isFilledWhenOmitted(column);
  return new Map(
    table.columns.filter((column) => isWanted(column) && !column.isGenerated).flatMap((column) => {
      const cell = new Encoder(column.type, withoutFile("UTC")).text(timeFor(column, now), false);
      return cell instanceof Objection ? [] : [[column, cell]];
    })
  );
}
function timeFor({ name, type }, now) {
  if (type.kind === "integer") return String(Math.floor(Date.parse(now) / 1e3));
  if (type.kind !== "text") return now;
  const isRailsName = import_chunk_DUW5RP2P.TIMESTAMPS.includes(name) || !OTHER_TIMESTAMPS.includes(fold(name));
  return isRailsName ? `${now.slice(0, 19).replace("T", " ")} UTC` : new Date(now).toISOString();
}
function keyOver(table, columns) {
  const covering = table.foreignKeys.filter((key) => columns.every((column) => key.columns.includes(column)));
  return covering.find((key) => key.columns.length === columns.length) ?? covering[0];
}
function pointerOver(table, columns, parent, parentColumns) {
  const key = keyOver(table, columns);
  if (key === void 0) return { columns, parent, parentColumns, key };
  const paired = columns.flatMap((column) => key.parentColumns[key.columns.indexOf(column)] ?? []);
  return { columns, parent: key.parent, parentColumns: paired, key };
}
function keyColumnOf(pointer, position, holder) {
  const parent = pointer.parent ?? holder;
  const key = pointer.parentColumns ?? parent.primaryKey;
  if (holder === parent && key.length === pointer.columns.length) return key[position];
  const candidates = key.length === 0 ? parent.columns : key;
  const wanted = key.length === pointer.columns.length ? key[position] : candidates.find(({ name }) => name === "id");
  return wanted && holder.columns.find(({ name }) => name === wanted.name);
}
function declaredList(key, facts, schema) {
  const through = schema.table(facts.through);
  const [own, other] = (through && schema.columns(through, [facts.own, facts.other])) ?? [];
  if (!through || !own || !other) return void 0;
  const parent = facts.table === void 0 ? schema.tableOfKind(other.name.replace(/_?id$/i, "")) ?? schema.table(key) : schema.table(facts.table);
  return { kind: "list", through, own, other: pointerOver(through, [other], parent) };
}
function conventionalLists(key, table, schema) {
  if (!isPlural(key)) return [];
  const target = schema.table(key) ?? schema.tableOfKind(singular(key));
  const names = [table.bareName, key, target?.bareName ?? key].flatMap((name) => [name, singular(name)]);
  const joinedNames = new Set(names.flatMap((first) => names.map((second) => fold(first + second))));
  const isWellNamed = (through) => joinedNames.has(fold(through.bareName));
  const joins = schema.catalog.tables.filter((through) => through.kind === "table" && through !== table && through !== target).flatMap((through) => {
    const named = schema.column(through, `${singular(key)}_id`);
    return (named ? [named] : columnsPointingAt(through, target)).flatMap((other) => {
      const owns = columnsPointingAt(through, table).filter((own) => own !== other);
      return (owns.length === 0 && isWellNamed(through) ? onlyOtherId(through, other) : owns).map(
        (own) => ({ kind: "list", through, own, other: pointerOver(through, [other], target) })
      );
    });
  });
  const isHasMany = target !== void 0 && target !== table && columnsPointingAt(target, table).length > 0;
  const choose = (isFilled) => {
    const usable = joins.filter((join2) => needsNothingElse(join2, isFilled));
    const wellNamed = usable.filter(({ through }) => isWellNamed(through));
    return wellNamed.length === 1 ? wellNamed : isHasMany ? [] : usable;
  };
  const simplest = choose(({ name }) => import_chunk_DUW5RP2P.TIMESTAMPS.includes(name));
  return simplest.length > 0 ? simplest : choose(isFilledWhenOmitted);
}
function columnsPointingAt(table, parent) {
  if (parent === void 0) return [];
  const usualName = fold(`${singular(parent.bareName)}_id`);
  return table.columns.filter((column) => {
    const key = keyOver(table, [column]);
    return key ? key.parent === parent : fold(column.name) === usualName;
  });
}
function onlyOtherId(through, other) {
  const ids = through.columns.filter((column) => column !== other && withoutId(column.name) !== void 0);
  return ids.length === 1 && keyOver(through, ids) === void 0 ? ids : [];
}
function needsNothingElse({ through, own, other }, isFilled) {
  return through.columns.filter((column) => column !== own && !other.columns.includes(column)).every((column) => column.isNullable || column.hasDefault || column.isGenerated || isFilled(column));
}
function referenceRole(pointer, typeColumn) {
  return { kind: "reference", ...pointer, typeColumn };
}
function declaredReference(key, facts, table, schema) {
  const columns = schema.columns(table, facts.column ?? `${key}_id`);
  if (columns === void 0) return void 0;
  const parent = facts.table === void 0 ? void 0 : schema.table(facts.table);
  const parentColumns = parent && facts.primaryKey ? schema.columns(parent, facts.primaryKey) : void 0;
  const typeColumn = facts.typeColumn === void 0 && parent ? void 0 : schema.column(table, facts.typeColumn ?? `${key}_type`);
  return referenceRole(pointerOver(table, columns, parent, parentColumns), typeColumn);
}
function conventionalReference(key, table, schema) {
  const column = schema.column(table, `${key}_id`);
  if (column) {
    const foreignKey = keyOver(table, [column]);
    const typeColumn = foreignKey ? void 0 : schema.column(table, `${key}_type`);
    const parent = typeColumn ? void 0 : schema.tableOfKind(key) ?? (key === "parent" ? table : void 0);
    return referenceRole(pointerOver(table, foreignKey?.columns ?? [column], parent), typeColumn);
  }
  const named = table.foreignKeys.filter(
    ({ columns, parentColumns }) => parentColumns.some(({ name }, position) => columns[position] === schema.column(table, key + name))
  );
  const [only, second] = named.length > 0 ? named : table.foreignKeys.filter(({ parent }) => fold(singular(parent.bareName)) === fold(key));
  return only && !second ? referenceRole(pointerOver(table, only.columns, only.parent)) : void 0;
}
function referenceInColumn(column, table, schema) {
  const key = keyOver(table, [column]);
  const takesWords = !["integer", "decimal", "uuid"].includes(column.type.kind);
  if (key)
    return takesWords && key.columns.length > 1 ? void 0 : referenceRole(pointerOver(table, [column], key.parent));
  const kind = withoutId(column.name);
  return kind === void 0 || takesWords ? void 0 : conventionalReference(kind, table, schema);
}
function roleOf(written, table, facts, schema) {
  const key = nameIn(written, table, schema);
  const column = schema.column(table, key);
  const [referenceFacts, listFacts] = [entryOf(facts.references, key), entryOf(facts.lists, key)];
  const declared = (referenceFacts && declaredReference(key, referenceFacts, table, schema)) ?? (listFacts && declaredList(key, listFacts, schema));
  const isOwnName = column !== void 0 && declared?.kind === "reference" && declared.columns.includes(column);
  if (declared && !isOwnName) return declared;
  if (column) {
    const reference2 = isOwnName && declared.columns.length === 1 ? declared : referenceInColumn(column, table, schema);
    return { ...columnRole(column, facts), reference: reference2 };
  }
  const reference = conventionalReference(key, table, schema);
  if (reference) return reference;
  const candidates = conventionalLists(key, table, schema);
  const [only, second] = candidates;
  return only && !second ? only : { kind: "unknown", candidates, missing: missingName(key, facts) };
}
function roleWithoutLabels(written, table, facts, schema) {
  const column = schema.column(table, nameIn(written, table, schema));
  return column ? columnRole(column, facts) : { kind: "unknown", candidates: [] };
}
function columnsOf(role) {
  if (role.kind === "column") return [role.column];
  if (role.kind !== "reference") return [];
  return role.typeColumn ? [...role.columns, role.typeColumn] : role.columns;
}
function nameIn(written, table, schema) {
  return schema.column(table, written) ? written : (0, import_chunk_NDO5QF7Y.withoutColon)(written);
}
function columnRole(column, facts) {
  const isEncrypted = facts.encrypted?.includes(column.name) === true;
  return { kind: "column", column, enum: entryOf(facts.enums, column.name), isEncrypted };
}
function missingName(key, facts) {
  const list = entryOf(facts.lists, key);
  const column = entryOf(facts.references, key)?.column;
  return list ? `the table ${list.through} with ${list.own} and ${list.other}` : column && `the column ${[column].flat().join(" and ")}`;
}
function loosely(text) {
  const parts = text.normalize("NFD").replace(new RegExp("\\p{M}", "gu"), "").toLowerCase().split("\0");
  return parts.map((part) => /^-?\d+\.\d+$/.test(part) ? part.replace(/\.?0+$/, "") : part.trimEnd()).join("\0");
}
var MIGRATION_TABLE = /^(_*(prisma_|sqlx_|drizzle_|django_|knex_|kysely_|mikro_orm_|gorp_|seaql_|diesel_schema_|schema_|data_|pg|ef)?migrations?(_?(lock|history|versions))?|ar_internal_metadata|flyway_schema_history|databasechangelog(lock)?|alembic_version|goose_db_version|sequelize(meta|data)|schema_(version|info|lock)|atlas_schema_revisions|doctrine_migration_versions|phinxlog|typeorm_metadata|_yoyo_\w+)$/i;
function isMigrationTable(name) {
  return MIGRATION_TABLE.test(name.slice(name.lastIndexOf(".") + 1));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  Encoder,
  NIL_HELP,
  NIL_TO_NULL,
  Objection,
  bindSet,
  columnsOf,
  discoverFixtures,
  entryOf,
  fileNameOfSet,
  findSiblings,
  fold,
  guessName,
  isFilledWhenOmitted,
  isMigrationTable,
  isWithinSlips,
  isWord,
  keyColumnOf,
  keyOver,
  likelyTable,
  listFixtureFiles,
  loosely,
  notAmong,
  openSession,
  quoted,
  readBindingContext,
  roleOf,
  roleWithoutLabels,
  sharesRows,
  singular,
  timestampsOf,
  uuidText,
  withoutFile,
  withoutId
});
module.exports={__esModule:true,...module.exports};
