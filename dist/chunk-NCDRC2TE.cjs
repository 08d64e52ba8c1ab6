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
  identify: () => identify,
  resolveFully: () => resolveFully,
  rowNumber: () => rowNumber,
  rowNumbers: () => rowNumbers,
  shown: () => shown,
  unknownLabel: () => unknownLabel,
  withReader: () => withReader
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_WRGAMPFY = require("./chunk-WRGAMPFY.cjs");
var import_chunk_YG3SCVMH = require("./chunk-YG3SCVMH.cjs");
var import_chunk_QBJ7CVAJ = require("./chunk-QBJ7CVAJ.cjs");
var import_chunk_E54W2VQV = require("./chunk-E54W2VQV.cjs");
var import_chunk_WV3QSUBM = require("./chunk-WV3QSUBM.cjs");
var import_chunk_Q5E2N5NW = require("./chunk-Q5E2N5NW.cjs");
var import_chunk_YBCJIXWN = require("./chunk-YBCJIXWN.cjs");
var import_chunk_NDO5QF7Y = require("./chunk-NDO5QF7Y.cjs");
var import_chunk_SY4BOU7B = require("./chunk-SY4BOU7B.cjs");
var import_chunk_3EYJ7WG5 = require("./chunk-3EYJ7WG5.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_3BZ6DMHH = require("./chunk-3BZ6DMHH.cjs");
var import_chunk_WBTGDMXM = require("./chunk-WBTGDMXM.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_node_crypto = require("node:crypto");
var import_node_zlib = __toESM(require("node:zlib"));
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
var MAX_ID = 2 ** 30 - 1;
var OID_NAMESPACE = Buffer.from("6ba7b8129dad11d180b400c04fd430c8", "hex");
function crc32(text) {
  if (import_node_zlib.default.crc32) return import_node_zlib.default.crc32(text);
  const stream = import_node_zlib.default.gzipSync(text, { level: 0 });
  return stream.readUInt32LE(stream.length - 8);
}
function identify(label, type) {
  if (type !== "uuid") return crc32(label) % MAX_ID;
  const hash = (0, import_node_crypto.createHash)("sha1").update(OID_NAMESPACE).update(label).digest();
  hash.writeUInt8(hash.readUInt8(6) & 15 | 80, 6);
  hash.writeUInt8(hash.readUInt8(8) & 63 | 128, 8);
  return (0, import_chunk_WRGAMPFY.uuidText)(hash.toString("hex"));
}
var identifyAsRails = (label, type) => type === "uuid" ? identify(label, type) : String(identify(label));
function keyFromLabel(idOf, label, { type }, position) {
  if (type.kind === "uuid") return idOf(label, "uuid");
  if (position === 0) return idOf(label, type.kind === "text" ? "string" : "integer");
  const id = idOf(label, "integer");
  return /^\d+$/.test(id) ? String((BigInt(id) << BigInt(position)) % BigInt(MAX_ID)) : id;
}
var FileBytes = class {
  #buffer = Buffer.alloc(0);
  /** The bytes are valid until the next call. `size` is only a guess: a pipe has none, and a file may have grown. */
  read(path, size) {
    const descriptor = (0, import_node_fs.openSync)(path, "r");
    try {
      for (let length = 0; ; ) {
        if (this.#buffer.length <= Math.max(size, length)) {
          const larger = Buffer.allocUnsafeSlow(2 * Math.max(size, length) + 1);
          this.#buffer.copy(larger, 0, 0, length);
          this.#buffer = larger;
        }
        const count = (0, import_node_fs.readSync)(descriptor, this.#buffer, length, this.#buffer.length - length, null);
        if (count === 0) return this.#buffer.subarray(0, length);
        length += count;
      }
    } finally {
      (0, import_node_fs.closeSync)(descriptor);
    }
  }
};
async function renderFiles(files, context) {
  const languages = await languagesOf(context);
  const languageOf = ({ file, source, failure }) => failure === void 0 && (0, import_chunk_WV3QSUBM.formatOf)(file.path)?.takesTemplates ? languages.find(({ delimiters: [open] }) => source.text.includes(open)) : void 0;
  const templates = /* @__PURE__ */ new Map();
  for (const [language, group] of (0, import_chunk_YBCJIXWN.groupBy)(files, languageOf)) {
    if (language === void 0) continue;
    const renderings = await language.render(group.map(({ source }) => source));
    for (const [index, file] of group.entries()) {
      const output = (0, import_chunk_M3AGD4QW.at)(renderings, index);
      templates.set(
        file,
        "failure" in output ? output : { ...output, place: placeInTemplate(file.source, output, language) }
      );
    }
  }
  return templates;
}
function placeInTemplate(source, output, language) {
  const [open, close] = language.delimiters;
  return (start, end = start) => {
    const from = output.sourceOffset(start);
    const tagEnd = source.text.startsWith(open, from) ? source.text.indexOf(close, from) + close.length : 0;
    return source.place(from, Math.max(tagEnd, end > start ? output.sourceOffset(end - 1) + 1 : from));
  };
}
async function languagesOf({ settings, host, renderErb }) {
  const languages = [];
  if (settings.templateData !== void 0) {
    const { goTemplates } = await Promise.resolve().then(() => __toESM(require("./language-LLYF5CJS.cjs")));
    languages.push(await goTemplates(settings.templateData, host, settings.places?.templateData));
  }
  if (settings.conventions === "auto" || settings.conventions === "rails")
    languages.push({ delimiters: ["<%", "%>"], render: renderErb });
  return languages;
}
var SWITCH_ON = "Give its data in a YAML or JSON file with `template-data`, which switches Go templates on.";
function goTemplateBehind(failure, source) {
  const action = /(?<=^[ \t]*|[:-] +)\{\{.*?\}\}/m.exec(source.text);
  if (action === null) return void 0;
  const place = source.place(action.index, action.index + action[0].length);
  if (place.line > failure.line) return void 0;
  const help = `${SWITCH_ON} Quote the value if the braces are text.`;
  return (0, import_chunk_T6WQAFDH.finding)("invalid-fixture", "this is a Go template, and `template-data` is not given", place, { help });
}
function goTemplateInText(source) {
  for (const action of source.text.matchAll(/\{\{-?\s*(?:[.$]|[A-Za-z_]\w*(?=[ }])).{0,500}?\}\}/g)) {
    const place = source.place(action.index, action.index + action[0].length);
    if (place.excerpt?.trimStart().startsWith("#")) continue;
    const help = `${SWITCH_ON} If the braces are text, write the first as \\x7B inside double quotes.`;
    return (0, import_chunk_T6WQAFDH.finding)("invalid-fixture", "this looks like a Go template, and is stored as it is written", place, {
      severity: "warning",
      help
    });
  }
  return void 0;
}
async function* readEach(files, context) {
  await (0, import_chunk_E54W2VQV.chosenCodePage)(context.settings);
  const written = await openFiles(files, context);
  const templates = await renderFiles(written, context);
  let done = 0;
  const onProgress = () => context.host.onProgress?.({ phase: "reading", done, total: files.length });
  for (const each of written) {
    const contents = await parse(each, templates.get(each), context, onProgress);
    done++;
    onProgress();
    yield each.warning ? { ...contents, findings: [each.warning, ...contents.findings] } : contents;
  }
}
async function openFiles(files, context) {
  const written = [];
  const reader = new FileBytes();
  for (const file of files) written.push(await (0, import_chunk_E54W2VQV.openFile)(file, context, reader));
  return written;
}
async function parse(written, template, context, onProgress) {
  const { file, source, failure } = written;
  if (failure) return unreadable(written, [failure]);
  if (template && "failure" in template) return unreadable(written, [template.failure]);
  const format = (0, import_chunk_M3AGD4QW.certain)((0, import_chunk_WV3QSUBM.formatOf)(file.path), `the format of ${file.path}`);
  const origin = { file, top: source.top, place: template?.place ?? source.place.bind(source) };
  const mayBeGoTemplate = format.takesTemplates && context.settings.templateData === void 0;
  const ofTemplate = template?.findings ?? [];
  const findings = [...ofTemplate];
  try {
    const { text } = template ?? source;
    const report = (found) => findings.push(found);
    const fixtures = await format.read({ text, origin, names: context, report, onProgress });
    const quoted = mayBeGoTemplate && file.project?.loader === "testfixtures" && goTemplateInText(source);
    if (quoted) findings.push(quoted);
    return { file, fixtures: template?.isIncomplete ? fixtures.map(withUnknownRows) : fixtures, findings };
  } catch (thrown) {
    if (!(thrown instanceof import_chunk_WBTGDMXM.ReadError)) throw thrown;
    const place = origin.place(thrown.offset);
    const cause = mayBeGoTemplate ? goTemplateBehind(place, source) : void 0;
    return unreadable(written, [
      ...ofTemplate,
      cause ?? (0, import_chunk_T6WQAFDH.finding)(thrown.rule, thrown.message, place, { help: thrown.help })
    ]);
  }
}
function unreadable({ file, source }, findings) {
  const origin = { file, top: source.top, place: source.place.bind(source) };
  const fixture = { ...origin, set: file.set, conventions: import_chunk_3BZ6DMHH.RAILS_ROWS, rows: new import_chunk_3BZ6DMHH.Rows(), isIncomplete: true };
  return { file, fixtures: [fixture], findings };
}
function withUnknownRows(fixture) {
  return { ...fixture, isIncomplete: true, unreadLabels: void 0 };
}
async function withReader(surroundings, work) {
  const reader = new FixtureReader(surroundings, await (0, import_chunk_WRGAMPFY.readBindingContext)(surroundings));
  try {
    return await work(reader);
  } finally {
    await reader.erb.stop();
  }
}
var FixtureReader = class {
  surroundings;
  binding;
  erb;
  #context;
  #read = /* @__PURE__ */ new Map();
  constructor(surroundings, binding) {
    const { settings, host, schema } = surroundings;
    this.surroundings = surroundings;
    this.binding = binding;
    this.erb = new import_chunk_QBJ7CVAJ.Erb(settings, host, binding.application);
    this.#context = {
      host,
      settings,
      isRailsApplication: binding.application !== void 0,
      otherRoots: binding.application?.roots,
      hasTable: (set) => this.tableOf({ set }) !== void 0,
      isNamedForTable: (set) => Object.hasOwn(settings.sets, set) || schema.table(set.replaceAll("/", "_")) !== void 0,
      isColumn: (name, file) => {
        const table = this.tableOf(file);
        return table !== void 0 && schema.column(table, name) !== void 0;
      },
      renderErb: (sources) => this.erb.render(sources)
    };
  }
  tableOf({ set, modelClass }) {
    return (0, import_chunk_WRGAMPFY.bindSet)(set, modelClass, this.binding)?.table;
  }
  /** Without patterns, the files of the usual folder. */
  find(patterns) {
    return (0, import_chunk_WRGAMPFY.discoverFixtures)({ ...this.#context, settings: { ...this.#context.settings, fixtures: patterns } });
  }
  /** These files, and those that lie beside one which was named on its own. */
  async withSiblings(files) {
    const paths = new Set(files.map(({ path }) => path));
    return [...files, ...(await (0, import_chunk_WRGAMPFY.findSiblings)(files, this.#context)).filter(({ path }) => !paths.has(path))];
  }
  async read(files) {
    const unread = files.filter(({ path }) => !this.#read.has(path));
    for await (const contents of readEach(unread, this.#context)) this.#read.set(contents.file.path, contents);
    return files.flatMap(({ path }) => this.#read.get(path)?.fixtures ?? []);
  }
  /** None for a file that has not been read. */
  findingsOf({ path }) {
    return this.#read.get(path)?.findings ?? [];
  }
};
function rowNumber(position) {
  return position;
}
function rowNumbers(count) {
  return new Array(count).keys();
}
var Part = class {
  fixture;
  set;
  table;
  facts;
  /** Ids, timestamps and `$LABEL` are filled in. Rails does none of that for a set without a model. */
  isFilledIn;
  /** The columns that get an id from the row's label. */
  idColumns;
  #schema;
  #roles = /* @__PURE__ */ new Map();
  constructor(fixture, { set, table, facts, lacksModel }, schema) {
    this.fixture = fixture;
    this.set = set;
    this.table = table;
    this.facts = facts;
    this.#schema = schema;
    const needsModel = (key2) => ["reference", "list"].includes(this.roleOfKey(key2, facts).kind);
    const isPlain = facts.plain === true && !(lacksModel && fixture.rows.keys.some(needsModel));
    this.isFilledIn = fixture.conventions.usesLabels && !isPlain;
    const key = facts.primaryKey && schema.columns(table, facts.primaryKey) || table.primaryKey;
    this.idColumns = this.isFilledIn ? key : [];
  }
  /** By the numbers of the fixture's keys. They differ between rows only under single-table inheritance. */
  rolesIn(source) {
    const facts = this.factsOf(source);
    let roles = this.#roles.get(facts);
    if (roles === void 0) {
      roles = this.fixture.rows.keys.map((key) => this.roleOfKey(key, facts));
      this.#roles.set(facts, roles);
    }
    return roles;
  }
  roleOfKey(key, facts) {
    return (this.fixture.conventions.usesLabels ? import_chunk_WRGAMPFY.roleOf : import_chunk_WRGAMPFY.roleWithoutLabels)(key, this.table, facts, this.#schema);
  }
  roleOfCell(source, cell) {
    return (0, import_chunk_M3AGD4QW.certain)(this.rolesIn(source)[this.fixture.rows.key(cell)], "the role of a key");
  }
  /** The roles that its keys have in the rows that were read so far. */
  allRoles() {
    return [...this.#roles.values()].flat();
  }
  /** The row's last cell whose role passes the test. */
  findCell(source, test) {
    const roles = this.rolesIn(source);
    return this.fixture.rows.findCell(source, (key) => test((0, import_chunk_M3AGD4QW.at)(roles, key)));
  }
  /** The cell that gives the first of these columns that the row gives at all. */
  cellGiving(source, columns) {
    for (const column of columns) {
      const cell = this.findCell(source, (role) => (0, import_chunk_WRGAMPFY.columnsOf)(role).includes(column));
      if (cell !== void 0) return cell;
    }
    return void 0;
  }
  /** Those of the class that the row names, or else of the set. */
  factsOf(source) {
    const { inheritance } = this.facts;
    if (inheritance === void 0) return this.facts;
    const { rows } = this.fixture;
    const cell = rows.findCell(source, (key) => rows.keys[key] === inheritance.column);
    const node = cell === void 0 ? void 0 : rows.node(cell);
    return node?.kind === "scalar" && (0, import_chunk_WRGAMPFY.entryOf)(inheritance.classes, node.text.replace(/^:+/, "")) || this.facts;
  }
};
function factsHint(set, line) {
  return `in fixload.yml:
sets:
  ${set}:
    ${line}`;
}
function reportUnbound(fixture, view, drafts, context) {
  const place = fixture.namePlace ?? fixture.top;
  if (fixture.isIncomplete && fixture.rows.count === 0) {
    drafts.unreadFile ??= drafts.whyIncomplete(fixture);
  } else if (view) {
    const help = "Give the rows to the tables that the view reads, or leave this set out with `exclude`.";
    const { name } = view.table;
    drafts.findings.add((0, import_chunk_T6WQAFDH.finding)("unknown-table", `${name} is a view, not a table`, place, { help, table: name }));
  } else if (context.replacesMigrationTool && (0, import_chunk_WRGAMPFY.isMigrationTable)(fixture.set)) {
    const message = `${fixture.set} is left out: the migration tool makes that table, and Fixload applied the migrations without the tool`;
    const help = "Nothing needs mending. To have the table, run the tool with `schema-command`.";
    drafts.findings.add((0, import_chunk_T6WQAFDH.finding)("schema-skipped", message, place, { help, severity: "notice", table: fixture.set }));
  } else {
    const { found, likely } = unknownTable(fixture, context);
    if (drafts.findings.add(found) && likely) drafts.misnamed.set(likely, found);
  }
}
function unknownTable(fixture, { schema, sets }) {
  const place = fixture.namePlace ?? fixture.top;
  const table = (0, import_chunk_WRGAMPFY.entryOf)(sets, fixture.set)?.table ?? fixture.set.replaceAll("/", "_");
  const likely = (0, import_chunk_WRGAMPFY.likelyTable)(table, schema) ?? (0, import_chunk_WRGAMPFY.likelyTable)(fixture.set, schema);
  const ofFile = schema.table(fixture.file.set);
  if (fixture.namePlace && !likely && ofFile) {
    const help2 = "Remove the dash below it: a labelled row is a mapping of column to value.";
    const message = `${table} is a list, not a row, and no table has that name`;
    return {
      found: (0, import_chunk_T6WQAFDH.finding)("invalid-fixture", message, place, { help: help2, table: ofFile.name, row: table }),
      likely: ofFile
    };
  }
  const remedy = likely ? `Did you mean ${likely.name}? Rename it` : "Leave the set out with `exclude`";
  const help = schema.catalog.tables.length === 0 ? "The database has no tables. Give a `schema` or a `schema-command`, or run your migrations first." : `${remedy}, or name its table ${factsHint(fixture.set, `table: ${likely?.name ?? "TABLE"}`)}`;
  return { found: (0, import_chunk_T6WQAFDH.finding)("unknown-table", `the database has no table ${table}`, place, { help, table }), likely };
}
function addRows(fixtures, isSelected, drafts, context) {
  const parts = fixtures.flatMap((fixture) => {
    const binding = (0, import_chunk_WRGAMPFY.bindSet)(fixture.set, fixture.modelClass, context);
    if (binding && binding.table.kind !== "view") return [new Part(fixture, binding, context.schema)];
    if (isSelected) reportUnbound(fixture, binding, drafts, context);
    return [];
  });
  const sets = (0, import_chunk_YBCJIXWN.groupBy)(parts, ({ set, table }) => `${set}\0${table.name}`).values();
  return [...sets].flatMap((set) => addSet(set, drafts.draftOf(set[0].table, isSelected)));
}
function addSet(parts, draft) {
  const ignored = new Set(parts.flatMap(({ fixture }) => [...fixture.ignoredLabels ?? []]));
  const everyRow = parts.map((part) => {
    const sources = [];
    part.fixture.rows.labels.forEach((label, source) => {
      if (label === void 0 || !ignored.has(label)) sources.push(source);
    });
    return { part, sources };
  });
  let kept = everyRow;
  let { labels, repeats } = numberLabels(kept, draft.count);
  if (repeats > 0) {
    kept = withoutReplacedRows(everyRow, draft);
    ({ labels } = numberLabels(kept, draft.count));
  }
  if (!draft.labels.get(parts[0].set)?.size) draft.records.labels.set(parts[0].set, labels);
  return kept.map(({ part, sources }) => {
    const first = rowNumber(draft.count);
    draft.addPart(part);
    for (const source of sources) draft.addRow(part, source);
    return { draft, part, first, sources };
  });
}
function numberLabels(set, first) {
  const labels = /* @__PURE__ */ new Map();
  let [row, labelled] = [first, 0];
  for (const { part, sources } of set) {
    for (const source of sources) {
      const label = part.fixture.rows.labels[source];
      if (label !== void 0) {
        labels.set(label, rowNumber(row));
        labelled++;
      }
      row++;
    }
  }
  return { labels, repeats: labelled - labels.size };
}
function withoutReplacedRows(set, draft) {
  const latest = /* @__PURE__ */ new Map();
  const replaced = new Map(set.map(({ part }) => [part, /* @__PURE__ */ new Set()]));
  for (const { part, sources } of set) {
    for (const source of sources) {
      const label = part.fixture.rows.labels[source];
      if (label === void 0) continue;
      const earlier = latest.get(label);
      latest.set(label, { part, source });
      if (earlier === void 0 || earlier.part !== part && !part.fixture.conventions.usesLabels) continue;
      replaced.get(earlier.part)?.add(earlier.source);
      draft.findings.add(duplicateLabel(label, { part, source }, earlier), "");
    }
  }
  return set.map(({ part, sources }) => ({ part, sources: sources.filter((each) => !replaced.get(part)?.has(each)) }));
}
function duplicateLabel(label, later, earlier) {
  const placeOf = ({ part: { fixture }, source }) => fixture.place(fixture.rows.start(source), fixture.rows.start(source) + label.length);
  return (0, import_chunk_T6WQAFDH.finding)("duplicate-label", `the label ${label} is used twice, and only this row is loaded`, placeOf(later), {
    help: "Give one of the two another label, or remove it.",
    related: { ...placeOf(earlier), message: "the row that is dropped" },
    table: later.part.table.name,
    row: label
  });
}
var CellList = class {
  #rows;
  /** For each cell, its row in the draft and its number in the fixture. */
  #numbers = [];
  constructor(rows) {
    this.#rows = rows;
  }
  add(row, cell) {
    this.#numbers.push(row, cell);
  }
  forEach(visit) {
    const { draft, part, first, sources } = this.#rows;
    for (let index = 0; index < this.#numbers.length; index += 2) {
      const row = this.#numbers[index];
      const cell = this.#numbers[index + 1];
      const source = row === void 0 ? void 0 : sources[row - first];
      if (row === void 0 || cell === void 0 || source === void 0)
        throw new RangeError("internal error: a cell lies outside its part");
      visit({ draft, part, row: rowNumber(row), source, cell });
    }
  }
};
var RowRecords = class {
  /** For each row, the part that gave it and its number there. */
  partOfRow = [];
  sourceOfRow = [];
  parts = [];
  labels = /* @__PURE__ */ new Map();
  listItems = /* @__PURE__ */ new Map();
  faults = /* @__PURE__ */ new Map();
  standIns = /* @__PURE__ */ new Map();
  likelyKeys = /* @__PURE__ */ new Map();
  /** The rest are kept by `cellNumber`. */
  awaited = /* @__PURE__ */ new Map();
  tentative = /* @__PURE__ */ new Map();
  patterns = /* @__PURE__ */ new Map();
  labelsInColumns = /* @__PURE__ */ new Set();
};
var OWN_LABEL = "$LABEL";
function labelIn(text, isPlain, own) {
  return withOwnLabel(isPlain ? (0, import_chunk_NDO5QF7Y.withoutColon)(text) : text, own);
}
function withOwnLabel(text, own) {
  const hasWord = own !== void 0 && text.length >= OWN_LABEL.length && text.includes(OWN_LABEL);
  return hasWord ? text.replaceAll(OWN_LABEL, () => own) : text;
}
var TableRows = class _TableRows {
  table;
  cells;
  records;
  constructor(table, cells, records) {
    this.table = table;
    this.cells = cells;
    this.records = records;
  }
  /** The same rows with other cells, such as ids that were drawn from a counter. */
  withCells(cells) {
    return new _TableRows(this.table, cells, this.records);
  }
  get count() {
    return this.records.sourceOfRow.length;
  }
  /** The fixtures of this table, or for a join table those whose lists fill it. */
  get parts() {
    return this.records.parts;
  }
  /** Rows by label, for each set. */
  get labels() {
    return this.records.labels;
  }
  /** Rows that cannot be stored, each with its error. */
  get faults() {
    return this.records.faults;
  }
  /** Rows in which a harmless value stands in for one that needs the application. */
  get standIns() {
    return this.records.standIns;
  }
  get awaited() {
    return [...this.records.awaited.values()];
  }
  get tentative() {
    return [...this.records.tentative.values()];
  }
  /** Where the table's first set is named, or the top of its file. */
  get top() {
    const fixture = this.records.parts[0]?.fixture;
    return fixture && (fixture.namePlace ?? fixture.top);
  }
  cell(row, column) {
    return this.cells[column.index]?.[row];
  }
  /** The finding that says why the cell's true value is not known, if it is not. */
  whyLost(row, column) {
    const { faults, standIns } = this.records;
    if (faults.size + standIns.size === 0) return void 0;
    const reasons = [faults.get(row), standIns.get(row)];
    return reasons.find((reason) => reason?.lost.has(column))?.finding;
  }
  isLost(row, column) {
    return this.whyLost(row, column) !== void 0;
  }
  /** The `needs-application` finding of a row that holds a stand-in. */
  standIn(row) {
    return this.records.standIns.get(row)?.finding;
  }
  /** In expected rows: what the whole of the cell's text must match. */
  pattern(row, column) {
    return this.records.patterns.get(this.cellNumber(row, column));
  }
  /** In expected rows: for a row that lists no primary key, that of the fixture with the same label. */
  likelyKey(row) {
    return this.records.likelyKeys.get(row);
  }
  rowLabelled(label) {
    for (const labels of this.records.labels.values()) {
      const row = labels.get(label);
      if (row !== void 0) return row;
    }
    return void 0;
  }
  listItem(row) {
    return this.records.listItems.get(row);
  }
  isListItem(row) {
    return this.records.listItems.has(row);
  }
  /** How messages name a row. */
  describe(row) {
    const { part, source } = this.origin(row);
    const label = part.fixture.rows.labels[source];
    const name = label === void 0 ? `row ${source + 1} of ${this.table.name}` : `row ${label}`;
    const item = this.records.listItems.get(row);
    return item ? `the ${this.table.name} row for ${item.label} of ${name}` : name;
  }
  /** The details by which a finding about a row is known again after lines have moved. */
  about(row, column) {
    const { part, source } = this.origin(row);
    const name = part.fixture.rows.labels[source] ?? this.#writtenKey(row) ?? `#${source + 1}`;
    const item = this.records.listItems.get(row);
    return {
      table: this.table.name,
      row: item ? `${name}/${item.label}` : name,
      ...column && { field: column.name }
    };
  }
  /** The value that gives the first of these columns that the row gives. For a row of a list, it is the item. */
  written(row, columns) {
    const { part, source } = this.origin(row);
    const { fixture } = part;
    const item = this.records.listItems.get(row);
    if (item) return { fixture, node: item.node };
    const cell = part.cellGiving(source, columns);
    return cell === void 0 ? void 0 : { fixture, node: fixture.rows.node(cell) };
  }
  /** Where that value is written; else where the row starts. */
  place(row, columns = []) {
    const { part, source } = this.origin(row);
    const { rows, place } = part.fixture;
    const node = this.written(row, columns)?.node;
    if (node) return place(node.start, node.end);
    return place(rows.start(source), rows.start(source) + (rows.labels[source]?.length ?? 0));
  }
  /** Where a column that the row leaves out would be written: the row, or the header of a CSV file. */
  placeOfGap(row) {
    const { headerStart, place } = this.origin(row).part.fixture;
    return headerStart === void 0 ? this.place(row) : place(headerStart);
  }
  /** The label by which the row gave these columns, if it did. */
  labelGiving(row, columns) {
    const item = this.records.listItems.get(row);
    if (item) return columns.includes(item.column) ? item.label : void 0;
    const { part, source } = this.origin(row);
    const { rows } = part.fixture;
    for (const column of columns) {
      const holdsLabel = this.records.labelsInColumns.has(this.cellNumber(row, column));
      const cell = holdsLabel ? part.cellGiving(source, [column]) : part.findCell(source, (role) => role.kind === "reference" && role.columns.includes(column));
      const node = cell === void 0 ? void 0 : rows.node(cell);
      if (node?.kind === "scalar") return labelIn(node.text, node.isPlain, rows.labels[source]);
    }
    return void 0;
  }
  origin(row) {
    return { part: (0, import_chunk_M3AGD4QW.at)(this.records.partOfRow, row), source: (0, import_chunk_M3AGD4QW.at)(this.records.sourceOfRow, row) };
  }
  /** One number for each cell of the table. */
  cellNumber(row, column) {
    return row * this.table.columns.length + column.index;
  }
  /** Such as `id=7`, if the row gives its whole primary key. */
  #writtenKey(row) {
    const pairs = this.table.primaryKey.map((column) => {
      const node = this.written(row, [column])?.node;
      return node?.kind === "scalar" && node.text !== "" ? `${column.name}=${node.text}` : void 0;
    });
    return pairs.length === 0 || pairs.includes(void 0) ? void 0 : pairs.join();
  }
};
var TableDraft = class extends TableRows {
  /** False for sets that are left out of the run, and are read only to learn which key a label stands for. */
  isSelected;
  findings;
  records;
  #columns;
  constructor(table, isSelected, findings) {
    const [columns, records] = [[], new RowRecords()];
    super(table, columns, records);
    this.isSelected = isSelected;
    this.findings = findings;
    this.records = records;
    this.#columns = columns;
  }
  addPart(part) {
    if (!this.records.parts.includes(part)) this.records.parts.push(part);
  }
  addRow(part, source) {
    this.records.partOfRow.push(part);
    return rowNumber(this.records.sourceOfRow.push(source) - 1);
  }
  set(row, column, cell) {
    let cells = this.#columns[column.index];
    if (cells === void 0) {
      cells = new Array(this.count).fill(void 0);
      this.#columns[column.index] = cells;
    }
    while (cells.length < row) cells.push(void 0);
    cells[row] = cell;
  }
  awaitedAt(row, column) {
    return this.records.awaited.get(this.cellNumber(row, column));
  }
  addAwaited(key) {
    this.records.awaited.set(this.cellNumber(key.row, key.column), key);
  }
  tentativeAt(row, column) {
    return this.records.tentative.get(this.cellNumber(row, column));
  }
  addTentative(key) {
    this.records.tentative.set(this.cellNumber(key.row, key.column), key);
  }
  /**
   * Reports a mistake in a row, and returns whether it is an error. Only then is the row at fault, with the values of
   * `lost` unknown. Mistakes of one `cause` in one place, as in a template's loop, are reported once.
   */
  reject(row, found, cause, lost = []) {
    const isError2 = this.findings.add(found, cause);
    if (isError2) this.lose(row, found, lost);
    return isError2;
  }
  /** Notes that the row's values for these columns are unknown, for a reason that has been reported. */
  lose(row, reason, columns) {
    const reasons = reason.rule === "needs-application" ? this.records.standIns : this.records.faults;
    const earlier = reasons.get(row);
    reasons.set(row, { finding: earlier?.finding ?? reason, lost: /* @__PURE__ */ new Set([...earlier?.lost ?? [], ...columns]) });
  }
};
function forEachRow({ first, sources }, visit) {
  let row = first;
  for (const source of sources) visit(rowNumber(row++), source);
}
var LEADING_INTEGER = /^\s*[-+]?\d+(_\d+)*/;
var LEADING_NUMBER = /^\s*[-+]?(\d+(_\d+)*(\.\d+)?|\.\d+)(e[-+]?\d+)?/i;
function castAsRails(node, type, encoder) {
  if (node.kind !== "scalar" || node.tag !== void 0) return void 0;
  const number = (text) => {
    const encoded = encoder.text(text.replaceAll("_", ""), false);
    return encoded instanceof import_chunk_WRGAMPFY.Objection ? void 0 : encoded;
  };
  switch (type.kind) {
    case "integer": {
      const digits = LEADING_INTEGER.exec(node.text)?.[0];
      return digits === void 0 ? null : number(digits);
    }
    case "decimal":
    case "float":
      return number(LEADING_NUMBER.exec(node.text)?.[0] ?? "0");
    case "boolean":
      return "1";
    case "date":
    case "timestamp":
    case "time":
    case "uuid":
      return null;
    default:
      return void 0;
  }
}
var LONGEST_SHOWN = 60;
function shown(text) {
  return JSON.stringify(text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}\u2026` : text);
}
function editsAt(place, before, after) {
  const { file, line, column, excerpt } = place;
  const endColumn = column + before.length;
  const isWrittenThere = before !== "" && excerpt?.slice(column - 1, endColumn - 1) === before;
  return isWrittenThere ? [{ file, line, column, endColumn, excerpt, before, after }] : [];
}
var BARE = new RegExp("^(?!(y|n|yes|no|on|off|true|false|null)$)(?=.*\\p{L})[\\p{L}\\p{N}_]([\\p{L}\\p{N}_ ./@-]*[\\p{L}\\p{N}_])?$", "iu");
var SPECIAL_IN_QUOTES = /["'\\&<{\p{C}]/u;
var ENDS_IN_ANCHOR = /(^|\s)&\S+\s+(\[[^\]{]*)?["':]?$/;
function editsOfValue(fixture, value, correction) {
  const { before, after, isSyntax, element: node = value } = correction;
  if (node.kind !== "scalar" || node.isVerbatim !== true || node.tag !== void 0) return [];
  const at2 = correction.at ?? (node.text.startsWith(":") && !isSyntax ? 1 : 0);
  if (!node.text.startsWith(before, at2) || isSyntax && !node.isPlain) return [];
  const isWhole = node.text === before;
  const spelled2 = isSyntax ? after : spell(after, fixture, node.isPlain ? isWhole ? "whole" : "part" : "quoted");
  const start = node.start + (node.isPlain ? 0 : 1);
  const { excerpt, column } = fixture.place(start);
  if (spelled2 === void 0 || ENDS_IN_ANCHOR.test(excerpt?.slice(0, column - 1) ?? "")) return [];
  return editsAt(fixture.place(start + at2), before, spelled2);
}
function editsOfKey(fixture, cell, name) {
  const before = (0, import_chunk_NDO5QF7Y.withoutColon)(fixture.rows.keyText(cell));
  const start = fixture.rows.keyStart(cell);
  const { excerpt, column } = fixture.place(start);
  const opening = /^ *:?["']?/.exec(excerpt?.slice(column - 1) ?? "")?.[0] ?? "";
  const spelled2 = spell(name, fixture, /["']/.test(opening) ? "quoted" : opening.includes(":") ? "part" : "whole");
  return spelled2 === void 0 ? [] : editsAt(fixture.place(start + opening.length), before, spelled2);
}
function spell(text, { conventions }, where) {
  if (BARE.test(text)) return text;
  if (SPECIAL_IN_QUOTES.test(text) || where === "part") return void 0;
  if (where === "quoted") return text;
  return conventions.isAllText && !conventions.isSpreadsheet ? void 0 : `"${text}"`;
}
var RIDER_PREFIX = "regex:";
var FLAGS = /^\(\?([ims]+)\)/;
function patternIn(node, { hasRegexPrefix }) {
  if (node.kind !== "scalar") return void 0;
  const hasPrefix = hasRegexPrefix && node.tag === void 0 && node.text.startsWith(RIDER_PREFIX);
  if (node.tag !== "!regex" && !hasPrefix) return void 0;
  const written = hasPrefix ? node.text.slice(RIDER_PREFIX.length).trim() : node.text;
  const flags = FLAGS.exec(written)?.[1] ?? "";
  try {
    const alone = new RegExp(written.replace(FLAGS, ""), /\\p\{/i.test(written) ? `${flags}u` : flags);
    return new RegExp(`(?<![^])(?:${alone.source})(?![^])`, alone.flags);
  } catch (thrown) {
    return new import_chunk_WRGAMPFY.Objection("is not a regular expression", `${(0, import_chunk_BULAPFMI.messageOf)(thrown)}.`);
  }
}
var WORD = new RegExp("^\\p{L}[\\p{L}\\d_ -]*$", "u");
function rejectValue(at2, role, objection, reader) {
  const { draft, part, row, cell } = at2;
  const { column } = role;
  const node = part.fixture.rows.node(cell);
  const { rule, problem, help, correction } = withBetterHelp(objection, node, role, at2, reader.isForRails);
  const value = node.kind === "scalar" ? shown(node.text) : `a ${node.kind}`;
  const message = `${draft.describe(row)}: ${value} for ${column.name} (${column.typeName}) ${problem}`;
  const edits = correction && editsOfValue(part.fixture, node, correction);
  const details = { help, ...draft.about(row, column), ...edits?.length ? { edits } : {} };
  const found = (0, import_chunk_T6WQAFDH.finding)(rule, message, part.fixture.place(node.start, node.end), details);
  if (rule !== "invalid-value") {
    draft.findings.add(found, column.name);
    draft.set(row, column, objection.cell);
  } else if (!draft.reject(row, found, column.name, [column]) && reader.isForRails) {
    draft.set(row, column, castAsRails(node, column.type, reader.encoderOf(column)));
  }
}
function withBetterHelp(objection, node, { column, enum: mapping }, { part }, isForRails) {
  if (node.kind !== "scalar" || objection.rule !== "invalid-value" || objection.correction?.isSyntax) return objection;
  const withHelp = (help) => new import_chunk_WRGAMPFY.Objection(objection.problem, help);
  if (/\{\{.*\}\}/.test(node.text))
    return withHelp("This looks like a Go template. Give `template-data` to have it run.");
  if (node.tag === void 0 && patternIn(node, part.fixture.conventions) instanceof RegExp)
    return withHelp(
      "This is a pattern of an expected dataset. Give such a file to `verify`, and leave it out of `fixtures`."
    );
  const word = (0, import_chunk_NDO5QF7Y.withoutColon)(node.text);
  if (!WORD.test(word)) return objection;
  if (mapping) {
    const names = Object.keys(mapping);
    return (0, import_chunk_WRGAMPFY.notAmong)(word, names, "is not a name in its enum", `The enum's names are ${names.join(", ")}.`);
  }
  if (part.isFilledIn && column.name.endsWith("_id")) {
    return withHelp(
      isForRails ? `To refer to a row by its label, write ${column.name.slice(0, -3)}: ${word}.` : `Write the key of the row that is meant, or add a row labelled ${word} to the fixtures.`
    );
  }
  if (!part.isFilledIn || column.type.kind !== "integer") return objection;
  const hint = factsHint(part.set, `enums: { ${column.name}: { ${word}: NUMBER } }`);
  return withHelp(`${objection.help} If it is a name in an enum, give the numbers ${hint}`);
}
function idTooLarge(draft, row, column, set) {
  const message = `${draft.describe(row)}: the id made from its label does not fit ${column.name} (${column.typeName})`;
  const help = `Give the row its own ${column.name}, or leave ids to the database ${factsHint(set, "plain: true")}`;
  return (0, import_chunk_T6WQAFDH.finding)("invalid-value", message, draft.place(row), { help, ...draft.about(row, column) });
}
function notALabel({ draft, part, row, cell }, node) {
  const { rows, place } = part.fixture;
  const message = `${draft.describe(row)} has a ${node.kind} where a label should be`;
  return (0, import_chunk_T6WQAFDH.finding)("invalid-value", message, place(node.start, node.end), {
    help: "Write the label of the row that is meant.",
    ...draft.about(row, { name: rows.keyText(cell) })
  });
}
var KINDS_WITH_IDS = /* @__PURE__ */ new Set(["integer", "uuid", "text", "decimal", "untyped", "other"]);
function fillOmitted(filled, context) {
  const { draft, part } = filled;
  for (const [position, column] of part.idColumns.entries())
    if (!column.isGenerated && KINDS_WITH_IDS.has(column.type.kind)) fillIds(filled, column, position, context);
  const cells = part.isFilledIn ? (0, import_chunk_WRGAMPFY.timestampsOf)(part.table, part.facts.timestamps, context.now) : /* @__PURE__ */ new Map();
  for (const column of columnsNullWhenOmitted(filled)) cells.set(column, null);
  for (const [column, cell] of cells) {
    forEachRow(filled, (row) => {
      if (draft.cell(row, column) === void 0) draft.set(row, column, cell);
    });
  }
}
function fillIds(filled, column, position, { identify: identify2 }) {
  const { draft, part, reader } = filled;
  const encoder = reader.encoderOf(column);
  const isWanted = (row) => draft.cell(row, column) === void 0 && draft.faults.get(row)?.lost.has(column) !== true;
  forEachRow(filled, (row, source) => {
    const label = part.fixture.rows.labels[source];
    if (label === void 0 || !isWanted(row)) return;
    const id = encoder.text(keyFromLabel(identify2, label, column, position), true);
    if (!(id instanceof import_chunk_WRGAMPFY.Objection)) draft.set(row, column, id);
    else if (draft.labelGiving(row, [column]) === void 0)
      draft.reject(row, idTooLarge(draft, row, column, part.set), column.name, [column]);
  });
}
function columnsNullWhenOmitted({ part, sources: [first] }) {
  const { nullWhenOmitted } = part.fixture.conventions;
  if (nullWhenOmitted === "none" || first === void 0) return [];
  return part.rolesIn(first).flatMap(import_chunk_WRGAMPFY.columnsOf).filter((column) => column.isNullable && !column.isGenerated).filter((column) => nullWhenOmitted === "columns-of-any-row" || part.cellGiving(first, [column]) !== void 0);
}
function placeOfKey({ rows, place }, cell) {
  return place(rows.keyStart(cell), rows.keyStart(cell) + rows.keyText(cell).length);
}
var LabelIndex = class {
  #labels;
  /** A hash table in typed arrays, since there is an entry for every character of every label. */
  #firstEntries;
  #nextEntries;
  #labelOfEntry;
  constructor(labels) {
    const size = labels.reduce((sum, label) => sum + label.toLowerCase().length + 1, 1);
    this.#labels = labels;
    this.#firstEntries = new Int32Array(size).fill(-1);
    this.#nextEntries = new Int32Array(size);
    this.#labelOfEntry = new Int32Array(size);
    let entry = 0;
    for (const [position, label] of labels.entries()) {
      for (const hash of hashesOfShortenings(label.toLowerCase())) {
        this.#nextEntries[entry] = (0, import_chunk_M3AGD4QW.at)(this.#firstEntries, hash % size);
        this.#labelOfEntry[entry] = position;
        this.#firstEntries[hash % size] = entry++;
      }
    }
  }
  /** In the order of the labels. */
  near(text) {
    const wanted = text.toLowerCase();
    const found = /* @__PURE__ */ new Set();
    for (const hash of hashesOfShortenings(wanted)) {
      const first = (0, import_chunk_M3AGD4QW.at)(this.#firstEntries, hash % this.#firstEntries.length);
      for (let entry = first; entry >= 0; entry = (0, import_chunk_M3AGD4QW.at)(this.#nextEntries, entry))
        found.add((0, import_chunk_M3AGD4QW.at)(this.#labelOfEntry, entry));
    }
    return [...found].sort((one, other) => one - other).map((position) => (0, import_chunk_M3AGD4QW.at)(this.#labels, position)).filter((label) => (0, import_chunk_WRGAMPFY.isWithinSlips)(2, wanted, label.toLowerCase()));
  }
};
var FNV_PRIME = 16777619;
function hashesOfShortenings(text) {
  const hashes = [];
  let ofStart = 2166136261;
  for (let omitted = 0; omitted <= text.length; omitted++) {
    let hash = ofStart;
    for (let index = omitted + 1; index < text.length; index++)
      hash = Math.imul(hash ^ text.charCodeAt(index), FNV_PRIME);
    hashes.push(hash >>> 1);
    ofStart = Math.imul(ofStart ^ text.charCodeAt(omitted), FNV_PRIME);
  }
  return hashes;
}
var MOST_COMPARED = 64;
var indexes = /* @__PURE__ */ new WeakMap();
function unknownLabel(rows, row, columns, label, parent, parents) {
  const report = (problem2, help2, correction) => {
    const edits = correction ? editsOfLabel(rows, row, columns, correction) : [];
    const details = { help: help2, ...rows.about(row, columns[0]), ...edits.length > 0 && { edits } };
    return (0, import_chunk_T6WQAFDH.finding)("unknown-label", `${rows.describe(row)}: ${problem2}`, rows.place(row, columns), details);
  };
  if (label === "nil") {
    const help2 = `nil is Ruby, and to YAML it is a word. ${import_chunk_WRGAMPFY.NIL_HELP}`;
    return report("nil is taken for a label", help2, !rows.isListItem(row) && import_chunk_WRGAMPFY.NIL_TO_NULL);
  }
  const problem = `${parent ? `${parent.name} has no row` : "no row is"} labelled ${label}`;
  const guess = guessLabel(label, parents);
  if (guess)
    return report(problem, `Did you mean ${guess.name}?`, guess.isCertain && { before: label, after: guess.name });
  const help = `Add a row ${label}${parent ? ` to the fixtures of ${parent.name}` : ""}, or refer to one that exists.`;
  return report(problem, help, void 0);
}
function guessLabel(label, parents) {
  const candidates = parents.flatMap(({ labels }) => [...labels.values()]).flatMap((labels) => {
    if (labels.size <= MOST_COMPARED) return [...labels.keys()];
    const index = indexes.get(labels) ?? new LabelIndex([...labels.keys()]);
    indexes.set(labels, index);
    return index.near(label);
  });
  return (0, import_chunk_WRGAMPFY.guessName)(label, [...new Set(candidates)]);
}
function editsOfLabel(rows, row, columns, correction) {
  const written = rows.written(row, columns);
  if (written?.node.kind !== "scalar" || rows.listItem(row)?.labelsOfList.includes(correction.after)) return [];
  return editsOfValue(written.fixture, written.node, correction);
}
var LIKE_A_LABEL = new RegExp("^(?![-+]?[\\d.]+e[-+]?\\d+$|\\{?[\\da-f]{6,}-[\\da-f]{3,}-|\\{\\{).*\\p{L}", "iu");
function takesLabels({ set }, { name }, { isForRails, sets }) {
  return !isForRails || (0, import_chunk_WRGAMPFY.entryOf)((0, import_chunk_WRGAMPFY.entryOf)(sets, set)?.references, name) !== void 0;
}
function labelInCell({ part, source, cell }) {
  const { rows } = part.fixture;
  const node = rows.node(cell);
  return node.kind === "scalar" && node.tag === void 0 ? labelIn(node.text, node.isPlain, rows.labels[source]) : void 0;
}
function takeWordAsLabel(at2, role, finder, context) {
  const { reference, column } = role;
  const label = labelInCell(at2);
  if (reference === void 0 || label === void 0 || role.enum || !takesLabels(at2.part, column, context))
    return false;
  const isLabel = finder.find(reference, label, at2) !== void 0 || reference.typeColumn !== void 0 && label.endsWith(")") || reference.key !== void 0 && LIKE_A_LABEL.test(label) && finder.hasLabelledRows(reference.key.parent);
  if (isLabel) at2.draft.records.labelsInColumns.add(at2.draft.cellNumber(at2.row, column));
  return isLabel;
}
function linkKeysOrLabels(cells, finder, linker, context) {
  const copies = cells.flatMap((at2) => copyFor(at2, finder, context) ?? []);
  for (const copy of copies) linker.copy(copy);
}
function copyFor(at2, finder, context) {
  const { draft, part, row, source, cell } = at2;
  const role = part.roleOfCell(source, cell);
  const label = labelInCell(at2);
  if (role.kind !== "column" || role.reference?.parent === void 0 || label === void 0) return void 0;
  const { column, reference } = role;
  const { parent } = role.reference;
  const text = draft.cell(row, column);
  const copy = { to: { draft, row, column }, label, position: 0, isChecked: reference.key !== void 0 };
  const holder = finder.findByKey(reference, text, column.comparesByText ? void 0 : import_chunk_WRGAMPFY.loosely);
  if (holder) return holder.draft.cell(holder.row, holder.column) === text ? { ...copy, from: holder } : void 0;
  const target = finder.find(reference, label, at2);
  const from = target && writtenKeyOf(target, reference);
  const mayBeStored = finder.mayKeepRows(parent);
  const isMisspelt = () => !mayBeStored && !draft.findings.tolerates("missing-parent") && guessLabel(label, finder.rowsOf(parent)) !== void 0;
  if (from || !target && isMisspelt()) draft.records.labelsInColumns.add(draft.cellNumber(row, column));
  const unlessStored = mayBeStored && context.purpose === "store" ? reference.key : void 0;
  return from && { ...copy, from, unlessStored };
}
function writtenKeyOf({ draft, row }, pointer) {
  const column = (0, import_chunk_WRGAMPFY.keyColumnOf)(pointer, 0, draft.table);
  const isWritten = column && (draft.cell(row, column) !== void 0 || draft.isLost(row, column));
  return isWritten ? { draft, row, column } : void 0;
}
var CellReader = class {
  /** Its values are stored as Rails would store them. */
  isForRails;
  #part;
  #context;
  #encoders = [];
  constructor(part, context) {
    this.isForRails = context.isForRails && part.fixture.conventions.hasRubyScalars;
    this.#part = part;
    this.#context = context;
  }
  read(source, cell, { column, enum: mapping }) {
    const { rows } = this.#part.fixture;
    const encoder = this.encoderOf(column);
    const value = rows.value(cell);
    if (typeof value === "string") return this.#readText(encoder, value, rows.isPlain(cell), mapping, source);
    if (value.kind !== "scalar" || value.tag !== void 0) return encoder.node(value);
    return this.#readText(encoder, value.text, value.isPlain, mapping, source);
  }
  encoderOf(column) {
    return this.#encoders[column.index] ?? this.#createEncoder(column);
  }
  #readText(encoder, written, isPlain, mapping, source) {
    const part = this.#part;
    const text = part.isFilledIn ? withOwnLabel(written, part.fixture.rows.labels[source]) : written;
    const name = mapping && labelIn(text, isPlain, void 0);
    if (mapping && name !== void 0 && Object.hasOwn(mapping, name)) {
      const mapped = mapping[name];
      return mapped === null ? null : encoder.text(String(mapped), false);
    }
    return encoder.text(text, isPlain && text === written);
  }
  #createEncoder(column) {
    const { conventions, delimiter, file } = this.#part.fixture;
    const { now, timeZone, readFile } = this.#context;
    const encoder = new import_chunk_WRGAMPFY.Encoder(column.type, {
      conventions,
      isForRails: this.isForRails,
      now,
      timeZone,
      delimiter,
      typeName: column.typeName,
      siblings: () => this.#textsOf(column),
      readFile: (path, from) => readFile(path, from, file)
    });
    this.#encoders[column.index] = encoder;
    return encoder;
  }
  *#textsOf(column) {
    const { rows } = this.#part.fixture;
    for (let source = 0; source < rows.count; source++) {
      const cell = this.#part.cellGiving(source, [column]);
      const node = cell === void 0 ? void 0 : rows.node(cell);
      if (node?.kind === "scalar") yield node.text;
    }
  }
};
function takeStandIn(at2, role, reasons) {
  const { draft, part, row, cell } = at2;
  const node = part.fixture.rows.node(cell);
  if (role.kind === "unknown" || !hasStandIn(node)) return false;
  const { line } = part.fixture.place(node.start);
  const reason = reasons.find((found) => found.line === line) ?? reasons[0];
  if (reason === void 0) return false;
  const columns = (0, import_chunk_WRGAMPFY.columnsOf)(role);
  draft.lose(row, reason, columns);
  for (const column of columns) {
    const isKey = part.idColumns.includes(column) || (0, import_chunk_WRGAMPFY.keyOver)(part.table, [column]) !== void 0;
    if (!isKey && !column.isGenerated) draft.set(row, column, harmlessValue(column, row));
  }
  return true;
}
function hasStandIn(node) {
  if (node.kind === "scalar") return (0, import_chunk_Q5E2N5NW.holdsStandIn)(node.text);
  return node.kind === "list" ? node.items.some(hasStandIn) : node.entries.some(({ value }) => hasStandIn(value));
}
function harmlessValue({ type, isNullable }, row) {
  if (isNullable) return null;
  switch (type.kind) {
    case "integer":
      return String(type.max - BigInt(row) % type.max);
    case "decimal":
    case "float":
    case "boolean":
      return "1";
    case "text":
    case "untyped":
      return `${row}${import_chunk_Q5E2N5NW.STAND_IN_WORD}`.slice(0, type.kind === "text" ? type.characters : void 0);
    case "bytes":
      return Buffer.from(String(row));
    case "uuid":
      return identify(`${row}${import_chunk_Q5E2N5NW.STAND_IN_WORD}`, "uuid");
    case "date":
      return "2000-01-01";
    case "timestamp":
      return "2000-01-01 00:00:00";
    case "time":
      return "00:00:00";
    case "enum":
      return type.values[0];
    case "json":
    case "array":
      return "{}";
    default:
      return void 0;
  }
}
function fillWritten(partRows, finder, warned, context) {
  const { draft, part } = partRows;
  const { rows, file, conventions } = part.fixture;
  const reader = new CellReader(part, context);
  const waiting = { references: new CellList(partRows), keysOrLabels: [], lists: [], unknownKeys: [] };
  const standInReasons = context.findingsOf(file).filter(({ rule }) => rule === "needs-application");
  const isStoring = context.purpose === "store";
  const fillColumn = (written, role) => {
    const { row, source, cell } = written;
    const { column } = role;
    if (isStoring && role.isEncrypted) warnOfPlainText(written, column, warned);
    if (draft.cell(row, column) !== void 0) rejectRepeat(written, column);
    const pattern = isStoring ? void 0 : patternIn(rows.node(cell), conventions);
    const encoded = pattern ?? reader.read(source, cell, role);
    if (typeof encoded === "string") {
      draft.set(row, column, encoded);
      if (role.reference && column.type.kind === "text" && takesLabels(part, column, context))
        waiting.keysOrLabels.push(written);
    } else if (encoded instanceof RegExp) draft.records.patterns.set(draft.cellNumber(row, column), encoded);
    else if (!(encoded instanceof import_chunk_WRGAMPFY.Objection)) draft.set(row, column, encoded);
    else if (encoded.rule === "invalid-value" && takeWordAsLabel(written, role, finder, context))
      waiting.references.add(row, cell);
    else rejectValue(written, role, encoded, reader);
  };
  forEachRow(partRows, (row, source) => {
    const roles = part.rolesIn(source);
    for (let cell = rows.firstCell(source), end = rows.firstCell(source + 1); cell < end; cell++) {
      const role = (0, import_chunk_M3AGD4QW.certain)(roles[rows.key(cell)], "the role of a key");
      const written = { draft, part, row, source, cell };
      if (standInReasons.length > 0 && takeStandIn(written, role, standInReasons)) continue;
      if (role.kind === "column" && role.column.isGenerated && isStoring) rejectGenerated(written, role.column);
      else if (role.kind === "column") fillColumn(written, role);
      else if (role.kind === "reference") waiting.references.add(row, cell);
      else if (role.kind === "list") waiting.lists.push(written);
      else waiting.unknownKeys.push(written);
    }
  });
  return { ...partRows, ...waiting, reader };
}
function rejectGenerated({ draft, part, row, cell }, column) {
  if ((0, import_chunk_NDO5QF7Y.isNull)(part.fixture.rows.node(cell))) return;
  const message = `${draft.describe(row)} gives a value for ${draft.table.name}.${column.name}, which the database computes`;
  const details = { help: `Remove ${column.name} from the row.`, ...draft.about(row, column) };
  draft.findings.add((0, import_chunk_T6WQAFDH.finding)("generated-column", message, placeOfKey(part.fixture, cell), details), column.name);
}
function warnOfPlainText({ draft, part, cell }, column, warned) {
  if (warned.has(column) || (0, import_chunk_NDO5QF7Y.isNull)(part.fixture.rows.node(cell))) return;
  warned.add(column);
  const table = draft.table.name;
  const message = `the application encrypts ${table}.${column.name}, but its fixtures are stored as plain text`;
  const help = "Set config.active_record.encryption.support_unencrypted_data in tests, so that Rails can read it.";
  draft.findings.add(
    (0, import_chunk_T6WQAFDH.finding)("stored-plain", message, placeOfKey(part.fixture, cell), { help, table, field: column.name })
  );
}
function rejectRepeat({ draft, part, row, cell }, column) {
  const message = `${draft.describe(row)} gives ${column.name} twice, in two spellings`;
  const details = { help: "Remove one of the two.", ...draft.about(row, column) };
  draft.reject(row, (0, import_chunk_T6WQAFDH.finding)("invalid-fixture", message, placeOfKey(part.fixture, cell), details), column.name);
}
var IntendedKeys = class {
  #filled;
  #finder;
  #context;
  /** The columns that a row must give itself. */
  #required;
  /** For each class and unknown key, the known keys that are like it. */
  #similar = /* @__PURE__ */ new Map();
  constructor(filled, finder, context) {
    const { table, idColumns, isFilledIn, facts } = filled.part;
    const timestamps = (0, import_chunk_WRGAMPFY.timestampsOf)(table, isFilledIn && facts.timestamps, context.now);
    this.#filled = filled;
    this.#finder = finder;
    this.#context = context;
    this.#required = (context.purpose === "store" ? table.columns : []).filter(
      ({ isNullable, hasDefault, isGenerated, counter }) => !isNullable && !hasDefault && !isGenerated && !counter
    ).filter((column) => !idColumns.includes(column) && !timestamps.has(column));
  }
  /** For the unknown keys of one row. A certain misspelling comes before a rename, and that before a mere likeness. */
  ofRow(cells) {
    const likenesses = cells.map((at2) => this.#likeness(at2));
    const spokenFor = likenesses.flatMap((likeness) => likeness?.isCertain ? likeness.columns : []);
    const renames = cells.map((at2, index) => likenesses[index]?.isCertain ? void 0 : this.#rename(at2, spokenFor));
    const isOnlyRename = renames.filter(Boolean).length === 1;
    const intended = likenesses.map((likeness, index) => isOnlyRename && renames[index] || likeness);
    const hasRival = (key) => intended.some(
      (other) => other !== key && (other?.name === key.name || other?.columns.some((each) => key.columns.includes(each)))
    );
    return intended.map((key) => key && hasRival(key) ? { ...key, isCertain: false } : key);
  }
  #likeness(at2) {
    const written = (0, import_chunk_NDO5QF7Y.withoutColon)(at2.part.fixture.rows.keyText(at2.cell));
    const similar = this.#similarTo(written, at2.part.factsOf(at2.source));
    const free = [...similar].filter(([, role2]) => !this.#isGiven(at2, role2));
    const fitting = free.filter(([, role2]) => this.#fits(at2, role2));
    const rivals = free.filter(
      (key) => fitting.includes(key) || !fitting.some(([, role2]) => (0, import_chunk_WRGAMPFY.columnsOf)(role2)[0] === (0, import_chunk_WRGAMPFY.columnsOf)(key[1])[0])
    );
    const guess = (0, import_chunk_WRGAMPFY.guessName)(
      written,
      rivals.map(([name]) => name)
    ) ?? (0, import_chunk_WRGAMPFY.guessName)(written, [...similar.keys()]);
    const role = guess && similar.get(guess.name);
    if (!guess || !role) return void 0;
    const isCertain = guess.isCertain && fitting.some(([name]) => name === guess.name);
    return { name: guess.name, columns: (0, import_chunk_WRGAMPFY.columnsOf)(role), isRename: false, isCertain };
  }
  #rename(at2, spokenFor) {
    const { part, source, cell } = at2;
    const [column, second] = this.#required.filter(
      (each) => !spokenFor.includes(each) && part.cellGiving(source, [each]) === void 0
    );
    if (column === void 0 || second || (0, import_chunk_NDO5QF7Y.isNull)(part.fixture.rows.node(cell))) return void 0;
    const name = [(0, import_chunk_WRGAMPFY.withoutId)(column.name), column.name].find((each) => {
      const role = each === void 0 ? void 0 : part.roleOfKey(each, part.factsOf(source));
      return role && (0, import_chunk_WRGAMPFY.columnsOf)(role).includes(column) && this.#fits(at2, role) && this.#namesRow(at2, role);
    });
    return name === void 0 ? void 0 : { name, columns: [column], isRename: true, isCertain: part.table.triggers !== "some" };
  }
  #similarTo(written, facts) {
    const ofClass = this.#similar.get(facts) ?? /* @__PURE__ */ new Map();
    let similar = ofClass.get(written);
    if (similar === void 0) {
      const { part } = this.#filled;
      const names = [
        ...part.table.columns.flatMap(({ name }) => [name, (0, import_chunk_WRGAMPFY.withoutId)(name) ?? name]),
        ...Object.keys({ ...facts.references, ...facts.lists }),
        ...this.#context.schema.catalog.tables.map(({ bareName }) => bareName)
      ].filter((name) => (0, import_chunk_WRGAMPFY.guessName)(written, [name]));
      const roles = names.map((name) => [name, part.roleOfKey(name, facts)]);
      similar = new Map(roles.filter(([, role]) => role.kind !== "unknown"));
      this.#similar.set(facts, ofClass.set(written, similar));
    }
    return similar;
  }
  #isGiven({ part, source }, role) {
    if (role.kind === "reference") return part.cellGiving(source, role.columns.slice(-1)) !== void 0;
    if (role.kind !== "list") return part.cellGiving(source, (0, import_chunk_WRGAMPFY.columnsOf)(role)) !== void 0;
    return part.findCell(source, (other) => other.kind === "list" && other.through === role.through) !== void 0;
  }
  /** A value with a slip of its own that can be mended fits too. */
  #fits(at2, role) {
    const node = at2.part.fixture.rows.node(at2.cell);
    if (role.kind !== "column") return node.kind === "scalar" ? !/^\d+$/.test(node.text) : role.kind === "list";
    if (role.column.isGenerated) return false;
    const encoded = this.#filled.reader.read(at2.source, at2.cell, role);
    if (!(encoded instanceof import_chunk_WRGAMPFY.Objection) || encoded.rule !== "invalid-value" || encoded.correction) return true;
    return role.reference !== void 0 && takesLabels(at2.part, role.column, this.#context) && this.#namesRow(at2, role.reference);
  }
  /** Any word fits a reference, so a rename to one needs a word that is a label there. */
  #namesRow(at2, role) {
    if (role.kind !== "reference") return true;
    const { rows } = at2.part.fixture;
    const node = rows.node(at2.cell);
    const label = node.kind === "scalar" ? labelIn(node.text, node.isPlain, rows.labels[at2.source]) : void 0;
    return label !== void 0 && this.#finder.find(role, label, at2) !== void 0;
  }
};
var MOST_COLUMNS_LISTED = 20;
function rejectUnknownKeys(filled, finder, context) {
  if (filled.unknownKeys.length === 0) return;
  const { fixture } = filled.part;
  const intendedKeys = new IntendedKeys(filled, finder, context);
  const keys = [...(0, import_chunk_YBCJIXWN.groupBy)(filled.unknownKeys, ({ row }) => row).values()].flatMap((cells) => {
    const intended = intendedKeys.ofRow(cells);
    return cells.map((written, index) => {
      const [text, place] = [fixture.rows.keyText(written.cell), placeOfKey(fixture, written.cell)];
      return { written, text, place, intended: intended[index] };
    });
  });
  const sameText = (0, import_chunk_YBCJIXWN.groupBy)(keys, ({ text }) => text);
  for (const ofText of sameText.values()) {
    const isRenamed = agree(ofText);
    for (const ofPlace of (0, import_chunk_YBCJIXWN.groupBy)(ofText, ({ place }) => `${place.line}:${place.column}`).values()) {
      const isCertain = ofPlace[0].intended?.isRename ? isRenamed : agree(ofPlace);
      for (const key of ofPlace)
        filled.draft.reject(key.written.row, unknownColumn(key, isCertain), "", key.intended?.columns);
    }
  }
}
function agree(keys) {
  return keys.every(({ intended }) => intended?.isCertain && intended.name === (0, import_chunk_M3AGD4QW.at)(keys, 0).intended?.name);
}
function unknownColumn({ written, text, place, intended }, isCertain) {
  const { draft, part, row, source, cell } = written;
  const { fixture, set, table } = part;
  const subject = fixture.conventions.hasHeader ? "" : `${draft.describe(row)}: `;
  const about = fixture.conventions.hasHeader ? { table: table.name, field: text } : draft.about(row, { name: text });
  const role = part.roleOfCell(source, cell);
  const { candidates = [], missing } = role.kind === "unknown" ? role : {};
  const [first] = candidates;
  if (first) {
    const tables = [...new Set(candidates.map(({ through }) => through.name))].join(" or ");
    const line = `lists: { ${text}: { through: ${first.through.name}, own: ${first.own.name}, other: ${first.other.columns[0]?.name} } }`;
    const help = `Say which ${factsHint(set, line)}`;
    return (0, import_chunk_T6WQAFDH.finding)("unknown-column", `${subject}the list ${text} could go into ${tables}`, place, { help, ...about });
  }
  if (missing) {
    const help = "Correct its entry under `sets` in fixload.yml, or its association in the model.";
    const message = `${subject}${text} stands for ${missing}, which the database lacks`;
    return (0, import_chunk_T6WQAFDH.finding)("unknown-column", message, place, { help, ...about });
  }
  const edits = intended && isCertain && !mayServeOtherTables(written) ? editsOfKey(fixture, cell, spelled(text, intended.name, fixture)) : [];
  const details = { help: helpFor(written, intended), ...about, ...edits.length > 0 && { edits } };
  return (0, import_chunk_T6WQAFDH.finding)("unknown-column", `${subject}${table.name} has no column ${text}`, place, details);
}
function mayServeOtherTables({ part: { fixture }, source, cell }) {
  if (fixture.namePlace === void 0 || fixture.conventions.isAllText) return false;
  const start = fixture.rows.start(source);
  const ownLine = fixture.place(start);
  const lineAbove = fixture.place(Math.max(0, start - ownLine.column));
  const hasAnchor = /(^|\s)[&*]\w/.test(`${ownLine.excerpt}`) || /(^|\s)&\S+\s*(#.*)?$/.test(`${lineAbove.excerpt}`);
  return hasAnchor || fixture.rows.keyStart(cell) < start;
}
function spelled(written, name, { conventions }) {
  return conventions.usesLabels || new RegExp("\\p{Ll}", "u").test(written) ? name : name.toUpperCase();
}
function helpFor({ part: { fixture, set, table }, cell }, intended) {
  if (intended?.isRename) return `Was it renamed to ${intended.name}? That is NOT NULL, and is given no value.`;
  if (intended) return `Did you mean ${intended.name}?`;
  const names = table.columns.slice(0, MOST_COLUMNS_LISTED).map(({ name }) => name);
  const columns = `Its columns are ${names.join(", ")}${names.length < table.columns.length ? ", \u2026" : "."}`;
  if (!fixture.conventions.usesLabels) return columns;
  const key = fixture.rows.keyText(cell);
  const isList = fixture.rows.node(cell).kind === "list" || (0, import_chunk_WRGAMPFY.singular)(key) !== key;
  const line = isList ? `lists: { ${key}: { through: JOIN_TABLE, own: COLUMN, other: COLUMN } }` : `references: { ${key}: { column: COLUMN, table: TABLE } }`;
  return `${columns} If it refers to ${isList ? "other rows" : "another row"}, say how ${factsHint(set, line)}`;
}
var Drafts = class {
  unreadFile;
  misnamed = /* @__PURE__ */ new Map();
  findings;
  #context;
  #selected = /* @__PURE__ */ new Map();
  #consulted = /* @__PURE__ */ new Map();
  #known = /* @__PURE__ */ new Map();
  constructor(context) {
    this.findings = new import_chunk_YG3SCVMH.Collector(context.rules);
    this.#context = context;
  }
  get all() {
    return [...this.#selected.values()];
  }
  get allKnown() {
    return [...this.#selected.values(), ...this.#consulted.values()];
  }
  /** The mistakes of a set that is only consulted go to a collector of their own, which nobody reads. */
  draftOf(table, isSelected) {
    const drafts = isSelected ? this.#selected : this.#consulted;
    let draft = drafts.get(table);
    if (draft === void 0) {
      draft = new TableDraft(table, isSelected, isSelected ? this.findings : new import_chunk_YG3SCVMH.Collector(this.#context.rules));
      drafts.set(table, draft);
      this.#known.clear();
    }
    return draft;
  }
  known(table) {
    let drafts = this.#known.get(table);
    if (drafts === void 0) {
      drafts = this.allKnown.filter((draft) => (0, import_chunk_WRGAMPFY.sharesRows)(draft.table, table));
      this.#known.set(table, drafts);
    }
    return drafts;
  }
  whyLacking(table, label) {
    const drafts = (table ? this.known(table) : this.all).filter((draft) => draft.isSelected || label !== void 0);
    const incomplete = drafts.flatMap(({ records }) => records.parts).map(({ fixture }) => fixture).find(
      ({ isIncomplete, unreadLabels }) => isIncomplete && (label === void 0 || unreadLabels?.has(label) !== false)
    );
    if (incomplete) return this.whyIncomplete(incomplete);
    if (table === void 0) return this.unreadFile ?? this.misnamed.values().next().value;
    return this.misnamed.get(table) ?? (drafts.length === 0 ? this.unreadFile : void 0);
  }
  whyIncomplete({ file }) {
    const findings = this.#context.findingsOf(file);
    return findings.find(import_chunk_T6WQAFDH.isError) ?? findings.find(({ rule }) => rule === "needs-application");
  }
};
var DanglingReferences = class {
  #drafts;
  #finder;
  #context;
  #misses = [];
  /** References to rows whose fixtures are left out. */
  #unloaded = [];
  constructor(drafts, finder, context) {
    this.#drafts = drafts;
    this.#finder = finder;
    this.#context = context;
  }
  /** A label names no row. If its row may be in a file that could not be read, that file's finding is the reason. */
  noteMiss({ draft, row }, pointer, label) {
    const reason = this.#drafts.whyLacking(pointer.parent, label);
    if (reason) {
      draft.findings.add(reason);
      draft.lose(row, reason, pointer.columns);
    } else if (draft.isSelected && (pointer.key === void 0 || this.#context.purpose === "compare")) {
      this.#misses.push({ draft, row, pointer, label });
    }
  }
  /** A label names a row, whose cell holds `key`. */
  noteCopy({ to, from, label, isChecked }, key) {
    const isStoring = this.#context.purpose === "store";
    if (isChecked && isStoring || !to.draft.isSelected) return;
    const { table } = from.draft;
    const warning = (problem, help) => (0, import_chunk_T6WQAFDH.finding)("missing-parent", `${to.draft.describe(to.row)}: ${problem}`, to.draft.place(to.row, [to.column]), {
      severity: "warning",
      help,
      ...to.draft.about(to.row, to.column)
    });
    if (key === void 0 || key === null || key instanceof import_chunk_3EYJ7WG5.Sql && key.expression.includes("(")) {
      const problem = `the ${from.column.name} of ${label} in ${table.name} is left to the database, so this may match no row`;
      const help = `Give the row ${label} its own ${from.column.name}, so that its label can stand for it.`;
      to.draft.findings.add(warning(problem, help), "");
    } else if (isStoring && !from.draft.isSelected) {
      const explain = () => warning(`the row ${label} of ${table.name} is not loaded`, `Load the fixtures of ${table.name} too.`);
      this.#unloaded.push({ parent: table, key: { column: from.column, cell: key }, cause: table, explain });
    }
  }
  /** It needs every key to be final. */
  looseEnds() {
    const unknown = this.#misses.filter((miss) => !this.#isMatchedAnyway(miss)).map((miss) => {
      const { draft, row, pointer, label } = miss;
      const { columns, parent } = pointer;
      const column = parent && (0, import_chunk_WRGAMPFY.keyColumnOf)(pointer, 0, parent);
      const explain = () => ({
        ...unknownLabel(draft, row, columns, label, parent, parent ? this.#drafts.known(parent) : []),
        severity: "warning"
      });
      return { parent, key: column && { column, cell: draft.cell(row, (0, import_chunk_M3AGD4QW.at)(columns, 0)) }, cause: miss, explain };
    });
    return [...unknown, ...this.#unloaded];
  }
  /** A row may have the label's id without the label. Where the table is not known, any row with the label will do. */
  #isMatchedAnyway({ draft, row, pointer, label }) {
    if (pointer.parent === void 0) return this.#finder.findIn(this.#drafts.allKnown, label) !== void 0;
    return pointer.columns.slice(0, 1).some((column) => this.#finder.findByKey(pointer, draft.cell(row, column)));
  }
};
function addJoinRows(lists, drafts, finder, linker, context) {
  const timestamps = /* @__PURE__ */ new Map();
  for (const list of lists) {
    const { draft, part, row, source, cell } = list;
    const role = part.roleOfCell(source, cell);
    const node = part.fixture.rows.node(cell);
    if (role.kind !== "list" || (0, import_chunk_NDO5QF7Y.isNull)(node) || context.isExcluded(role.through)) continue;
    const { through, own, other } = role;
    const join = drafts.draftOf(through, true);
    join.addPart(part);
    const ownLabel = (0, import_chunk_M3AGD4QW.certain)(part.fixture.rows.labels[source], "the label of a row with a list");
    const keyColumn = keyColumnFor(role, list);
    const filled = timestamps.get(role) ?? (0, import_chunk_WRGAMPFY.timestampsOf)(through, context.purpose === "store", context.now);
    timestamps.set(role, filled);
    const items = itemsOf(node);
    for (const item of items) if (item.kind !== "scalar") draft.reject(row, notALabel(list, item), "");
    const scalars = items.filter((item) => item.kind === "scalar");
    const labelsOfList = scalars.map(({ text, isPlain }) => labelIn(text, isPlain, ownLabel));
    for (const [index, item] of scalars.entries()) {
      const joinRow = { draft: join, row: join.addRow(part, source) };
      const label = (0, import_chunk_M3AGD4QW.at)(labelsOfList, index);
      join.records.listItems.set(joinRow.row, { node: item, label, labelsOfList, column: (0, import_chunk_M3AGD4QW.at)(other.columns, 0) });
      for (const [column, now] of filled) join.set(joinRow.row, column, now);
      if (keyColumn) {
        const from = { draft, row, column: keyColumn };
        linker.copy({ to: { ...joinRow, column: own }, from, label: ownLabel, position: 0, isChecked: true });
      } else join.set(joinRow.row, own, keyFromLabel(context.identify, ownLabel, own, 0));
      linker.link(joinRow, other, label, finder.find(other, label, joinRow));
    }
  }
}
function keyColumnFor({ through, own }, { draft: { table } }) {
  const key = through.foreignKeys.find(({ columns }) => columns.length === 1 && columns[0] === own);
  return table.columns.find((column) => column === key?.parentColumns[0]) ?? table.primaryKey.at(-1);
}
function itemsOf(node) {
  if (node.kind === "list") return node.items;
  return node.kind === "scalar" ? splitAtCommas(node) : [node];
}
function splitAtCommas(scalar) {
  const isInPlace = scalar.isVerbatim && scalar.tag === void 0;
  const quotes = scalar.isPlain ? 0 : 2;
  return Array.from(scalar.text.matchAll(/[^,\s](?:[^,]*[^,\s])?/g), ({ 0: text, index }) => {
    const start = scalar.start + index;
    return isInPlace ? { ...scalar, text, start, end: start + text.length + quotes } : { ...scalar, text };
  });
}
var LabelFinder = class {
  /** Tables whose sets that are left out might have a label that was not found. Undefined stands for any table. */
  searched = /* @__PURE__ */ new Set();
  #drafts;
  #context;
  #rowsByKey = /* @__PURE__ */ new Map();
  constructor(drafts, context) {
    this.#drafts = drafts;
    this.#context = context;
  }
  /** `from` is the row that has the reference. */
  find({ parent, columns }, label, from) {
    const found = parent ? this.findIn(this.#drafts.known(parent), label) : this.#onlyRowWith(label, columns, from);
    if (found === void 0 && (parent === void 0 || this.mayKeepRows(parent))) this.searched.add(parent);
    return found;
  }
  findIn(drafts, label) {
    for (const draft of drafts) {
      const row = draft.rowLabelled(label);
      if (row !== void 0) return { draft, row };
    }
    return void 0;
  }
  /** The cell of a parent row that has this key. `spell` makes keys equal that a collation may take for equal. */
  findByKey(pointer, key, spell2) {
    for (const draft of pointer.parent ? this.rowsOf(pointer.parent) : []) {
      const column = (0, import_chunk_WRGAMPFY.keyColumnOf)(pointer, 0, draft.table);
      if (column === void 0) continue;
      const rows = this.#indexOf(draft, column, spell2);
      const row = rows.get(key) ?? (spell2 && typeof key === "string" ? rows.get(spell2(key)) : void 0);
      if (row !== void 0) return { draft, row, column };
    }
    return void 0;
  }
  rowsOf(parent) {
    return this.#drafts.known(parent);
  }
  hasLabelledRows(parent) {
    return this.rowsOf(parent).some(
      ({ records }) => records.parts.some(
        ({ fixture }) => fixture.conventions.usesLabels && (fixture.rows.count > 0 || fixture.isIncomplete)
      )
    );
  }
  /** Whether the table may hold other rows, after the run, than those of its selected fixtures. */
  mayKeepRows(parent) {
    return this.#context.mayKeepRows(parent) || !this.rowsOf(parent).some(({ isSelected }) => isSelected);
  }
  /** Where nothing names the parent table: the one whose fixtures have the label, if its key would fit. */
  #onlyRowWith(label, columns, from) {
    const fits = ({ primaryKey }) => primaryKey.length === 1 && columns.length === 1 && primaryKey[0]?.type.kind === columns[0]?.type.kind;
    const found = this.#drafts.allKnown.flatMap((draft) => fits(draft.table) && this.findIn([draft], label) || []).filter(({ draft, row }) => draft !== from.draft || row !== from.row);
    return found.every(({ draft }) => draft.table === found[0]?.draft.table) ? found[0] : void 0;
  }
  #indexOf(draft, column, spell2) {
    const indexes2 = this.#rowsByKey.get(draft) ?? /* @__PURE__ */ new Map();
    let rows = indexes2.get(column);
    if (rows === void 0) {
      const keys = Array.from(draft.cells[column.index] ?? [], (key, row) => [key, rowNumber(row)]);
      const loose = spell2 ? keys.map(([key, row]) => [typeof key === "string" ? spell2(key) : key, row]) : [];
      rows = new Map([...loose, ...keys]);
      this.#rowsByKey.set(draft, indexes2.set(column, rows));
    }
    return rows;
  }
};
function noteLikelyKeys(expected, finder) {
  const { draft, part } = expected;
  const { table } = draft;
  if (!part.fixture.conventions.usesLabels) return;
  const fixtures = finder.rowsOf(table).filter((each) => !each.isSelected && each.table === table);
  forEachRow(expected, (row, source) => {
    const label = part.fixture.rows.labels[source];
    if (label === void 0 || table.primaryKey.every((column) => draft.cell(row, column) !== void 0)) return;
    finder.searched.add(table);
    const fixture = finder.findIn(fixtures, label);
    const key = table.primaryKey.map((column) => draft.cell(row, column) ?? fixture?.draft.cell(fixture.row, column));
    if (key.every((cell) => cell !== void 0 && cell !== null)) draft.records.likelyKeys.set(row, key);
  });
}
var Linker = class {
  /** The columns that references fill. A copy from one of them must wait until all copies are known. */
  #unfinished;
  #waiting = /* @__PURE__ */ new Map();
  #dangling;
  #context;
  constructor(unfinished, dangling, context) {
    this.#unfinished = unfinished;
    this.#dangling = dangling;
    this.#context = context;
  }
  /** Without a target, the columns get the id that Rails derives from the label. `kept` are columns to leave alone. */
  link(from, pointer, label, target, kept) {
    const { draft, row } = from;
    let position = -1;
    for (const column of pointer.columns) {
      position++;
      if (kept?.includes(column)) continue;
      const keyColumn = target && (0, import_chunk_WRGAMPFY.keyColumnOf)(pointer, position, target.draft.table);
      const value = target && keyColumn ? this.#finalKey(target, keyColumn) : keyFromLabel(this.#context.identify, label, column, position);
      if (value !== void 0) {
        this.#forgetCopyTo(from, column);
        draft.set(row, column, value);
      } else if (target && keyColumn) {
        const [to, isChecked] = [{ draft, row, column }, pointer.key !== void 0];
        this.copy({ to, from: { ...target, column: keyColumn }, label, position, isChecked });
      }
    }
    if (target === void 0) this.#dangling.noteMiss(from, pointer, label);
  }
  /** A later copy to a cell replaces an earlier one. */
  copy(copy) {
    const { draft, row, column } = copy.to;
    if (this.#unfinished.has(copy.from.column)) {
      const waiting = this.#waiting.get(draft) ?? /* @__PURE__ */ new Map();
      this.#waiting.set(draft, waiting.set(draft.cellNumber(row, column), copy));
    } else {
      this.#forgetCopyTo(copy.to, column);
      this.#transfer(copy);
    }
  }
  /** Makes the copies that had to wait, each after the one that it reads from. In a cycle, one reads what is there. */
  finishCopies() {
    const seen = /* @__PURE__ */ new Set();
    for (const copies of this.#waiting.values()) {
      for (const start of copies.values()) {
        const chain = [];
        for (let next = start; next && !seen.has(next); next = this.#copyTo(next.from)) {
          seen.add(next);
          chain.push(next);
        }
        for (const copy of chain.reverse()) this.#transfer(copy);
      }
    }
  }
  /** The key, in the usual case that it is known already and nothing needs saying about it. */
  #finalKey({ draft, row }, column) {
    const key = draft.cell(row, column);
    const isFinal = draft.isSelected && !this.#unfinished.has(column) && !draft.isLost(row, column);
    return isFinal && typeof key === "string" ? key : void 0;
  }
  #forgetCopyTo({ draft, row }, column) {
    this.#waiting.get(draft)?.delete(draft.cellNumber(row, column));
  }
  #copyTo({ draft, row, column }) {
    return this.#waiting.get(draft)?.get(draft.cellNumber(row, column));
  }
  #transfer(copy) {
    const { to, from, unlessStored } = copy;
    const key = from.draft.cell(from.row, from.column);
    const reason = from.draft.whyLost(from.row, from.column);
    if (reason) {
      if (!from.draft.isSelected) to.draft.findings.add(reason);
      to.draft.lose(to.row, reason, [to.column]);
    }
    const isAwaited = reason === void 0 && this.#passOnAwaited(copy, key);
    if (reason === void 0 && !isAwaited) this.#dangling.noteCopy(copy, key);
    const isLeftOpen = isAwaited && this.#context.purpose === "compare";
    const value = key ?? (isLeftOpen ? void 0 : keyFromLabel(this.#context.identify, copy.label, to.column, copy.position));
    const tentative = from.draft.tentativeAt(from.row, from.column);
    const [parentKey, cell] = [unlessStored ?? tentative?.key, tentative ? tentative.cell : value];
    if (parentKey) to.draft.addTentative({ row: to.row, column: to.column, key: parentKey, cell });
    if (unlessStored === void 0) to.draft.set(to.row, to.column, value);
  }
  /** Returns whether the key is known only later: when it is drawn, or when an expected row has found its stored one. */
  #passOnAwaited({ to, from, isChecked }, key) {
    const root = from.draft.awaitedAt(from.row, from.column) ?? (this.#comesLater(from, key, isChecked) && {
      parent: from.draft,
      parentRow: from.row,
      parentColumn: from.column
    });
    if (root) to.draft.addAwaited({ ...root, row: to.row, column: to.column });
    return root !== false;
  }
  #comesLater({ draft, column }, key, isChecked) {
    if (key !== void 0 && key !== null || !draft.isSelected) return false;
    if (this.#context.purpose === "compare") return key === void 0;
    return column.counter !== void 0 && (key === null || isChecked || !this.#context.isForRails);
  }
};
var TYPE_SUFFIX = /\s*\(([^)]*)\)\s*$/;
function linkReferences(cells, finder, linker, context) {
  const tableOfType = typeFinder(context);
  cells.forEach((at2) => {
    const { draft, part, row, source, cell } = at2;
    const role = part.roleOfCell(source, cell);
    const reference = role.kind === "column" ? role.reference : role;
    if (reference?.kind !== "reference") throw new Error("internal error: a cell that is no reference is linked");
    const { columns, typeColumn } = reference;
    const node = part.fixture.rows.node(cell);
    if (node.kind !== "scalar") {
      draft.reject(row, notALabel(at2, node), "", columns);
      return;
    }
    if ((0, import_chunk_NDO5QF7Y.isNull)(node) || node.isPlain && node.text === "false") {
      const nullable = context.purpose === "compare" ? columns.filter(({ isNullable }) => isNullable) : [];
      for (const column of nullable) if (!givesItself(at2, column) || columns.length === 1) draft.set(row, column, null);
      return;
    }
    const text = labelIn(node.text, node.isPlain, part.fixture.rows.labels[source]);
    const type = typeColumn && TYPE_SUFFIX.exec(text);
    if (type) draft.set(row, typeColumn, type[1]);
    const label = type ? text.slice(0, type.index) : text;
    const pointer = typeColumn && !reference.parent ? { ...reference, parent: tableOfType(draft.cell(row, typeColumn)) } : reference;
    const kept = columns.length > 1 ? columns.filter((column) => givesItself(at2, column)) : void 0;
    linker.link(at2, pointer, label, finder.find(pointer, label, at2), kept);
  });
}
function typeFinder({ schema, application }) {
  const tables = /* @__PURE__ */ new Map();
  return (type) => {
    if (typeof type !== "string") return void 0;
    if (!tables.has(type)) {
      const ofModel = application?.tableOf(type);
      tables.set(type, (ofModel === void 0 ? void 0 : schema.table(ofModel)) ?? schema.tableOfKind(type));
    }
    return tables.get(type);
  };
}
function givesItself({ part, source }, column) {
  const cell = part.findCell(source, (role) => {
    if (role.kind === "column") return role.column === column;
    return role.kind === "reference" && role.columns.length === 1 && role.columns[0] === column;
  });
  return cell !== void 0;
}
function resolveFixtures(selected, consulted, context) {
  const drafts = new Drafts(context);
  const finder = new LabelFinder(drafts, context);
  const ownRows = addRows(selected, true, drafts, context);
  const otherRows = addRows(consulted, false, drafts, context);
  const warned = /* @__PURE__ */ new Set();
  const own = ownRows.map((rows) => fillWritten(rows, finder, warned, context));
  const others = otherRows.map((rows) => onlyKeys(fillWritten(rows, finder, /* @__PURE__ */ new Set(), context), context));
  const parts = [...own, ...others];
  for (const part of parts) rejectUnknownKeys(part, finder, context);
  for (const part of context.purpose === "store" ? parts : others) fillOmitted(part, context);
  const dangling = new DanglingReferences(drafts, finder, context);
  const linker = new Linker(columnsFilledByLabels(parts), dangling, context);
  for (const { references } of parts) linkReferences(references, finder, linker, context);
  linker.finishCopies();
  linkKeysOrLabels(
    parts.flatMap(({ keysOrLabels }) => keysOrLabels),
    finder,
    linker,
    context
  );
  for (const { lists } of own) addJoinRows(lists, drafts, finder, linker, context);
  linker.finishCopies();
  if (context.purpose === "compare") for (const part of own) noteLikelyKeys(part, finder);
  return {
    tables: drafts,
    looseEnds: dangling.looseEnds(),
    findings: drafts.findings.all(),
    searched: finder.searched
  };
}
function onlyKeys(filled, { schema }) {
  const { part } = filled;
  const referenced = schema.catalog.tables.flatMap((table) => table.foreignKeys).flatMap((key) => key.parentColumns);
  const keys = /* @__PURE__ */ new Set([...part.table.primaryKey, ...referenced]);
  const givesKey = ({ source, cell }) => (0, import_chunk_WRGAMPFY.columnsOf)(part.roleOfCell(source, cell)).some((column) => keys.has(column));
  const references = new CellList(filled);
  filled.references.forEach((written) => {
    if (givesKey(written)) references.add(written.row, written.cell);
  });
  return { ...filled, references, keysOrLabels: filled.keysOrLabels.filter(givesKey) };
}
function columnsFilledByLabels(parts) {
  const roles = parts.flatMap(({ part }) => part.allRoles());
  return new Set(roles.filter((role) => role.kind !== "column" || role.reference).flatMap(import_chunk_WRGAMPFY.columnsOf));
}
function readAttachment(path, fixturePath, root) {
  const isInside = (file, folder) => {
    const inside = (0, import_node_path2.relative)(folder, file);
    return !(0, import_node_path2.isAbsolute)(inside) && inside.split(import_node_path2.sep).every((part) => part !== ".." && part !== ".git");
  };
  const home = isInside(fixturePath, root) ? root : (0, import_node_path2.dirname)(fixturePath);
  const isThere = (0, import_node_fs2.existsSync)(path);
  if (!(isThere ? isInside((0, import_node_fs2.realpathSync)(path), (0, import_node_fs2.realpathSync)(home)) : isInside(path, home))) {
    return new import_chunk_WRGAMPFY.Objection(
      "is outside the repository's files",
      "Move the file into the repository, for instance to files/ beside the fixture."
    );
  }
  if (!isThere || !(0, import_node_fs2.statSync)(path).isFile())
    return new import_chunk_WRGAMPFY.Objection(
      "names no file",
      `No file is at ${(0, import_node_path2.relative)(root, path).replaceAll(import_node_path2.sep, "/")}. The path of !file starts at the fixture's own folder.`
    );
  if ((0, import_node_fs2.statSync)(path).size > import_chunk_SY4BOU7B.LIMITS.fileBytes)
    return new import_chunk_WRGAMPFY.Objection(`is larger than ${(0, import_chunk_SY4BOU7B.megabytes)(import_chunk_SY4BOU7B.LIMITS.fileBytes)}`, "Use a smaller file.");
  try {
    return (0, import_node_fs2.readFileSync)(path);
  } catch {
    return new import_chunk_WRGAMPFY.Objection("cannot be read", "Check that this user may read it.");
  }
}
var ReplacedIds = class {
  #erb;
  #answers = { integer: /* @__PURE__ */ new Map(), uuid: /* @__PURE__ */ new Map(), string: /* @__PURE__ */ new Map() };
  #questions = /* @__PURE__ */ new Map();
  constructor(erb) {
    this.#erb = erb;
  }
  identify = (label, type) => {
    const answer = this.#answers[type].get(label);
    if (answer !== void 0) return answer;
    this.#questions.set(type, (this.#questions.get(type) ?? /* @__PURE__ */ new Set()).add(label));
    return identifyAsRails(label, type);
  };
  /** Asks Ruby for the ids that had to be guessed, and returns whether there were any. */
  async ask() {
    const questions = [...this.#questions];
    this.#questions.clear();
    for (const [type, asked] of questions) {
      const labels = [...asked];
      const ids = await this.#erb.identify(labels, type);
      for (const [index, label] of labels.entries()) this.#answers[type].set(label, (0, import_chunk_M3AGD4QW.at)(ids, index));
    }
    return questions.length > 0;
  }
};
async function resolveFully(fixtures, purpose, reader) {
  const usesLabels = fixtures.some(({ conventions }) => conventions.usesLabels);
  const ids = usesLabels && await reader.erb.replacesIdentify() ? new ReplacedIds(reader.erb) : void 0;
  const context = { ...contextOf(reader), ...purpose, identify: ids?.identify ?? identifyAsRails };
  const consulted = /* @__PURE__ */ new Set();
  for (; ; ) {
    const files = purpose.otherFiles.filter((file) => consulted.has(file));
    const resolved = resolveFixtures(fixtures, await reader.read(files), context);
    const more = purpose.otherFiles.filter((file) => !consulted.has(file) && mayHaveLabel(file, resolved, reader));
    for (const file of more) consulted.add(file);
    if (more.length === 0 && !await ids?.ask()) return resolved;
  }
}
function mayHaveLabel(file, { searched }, reader) {
  const table = searched.size > 0 ? reader.tableOf(file) : void 0;
  return table !== void 0 && [...searched].some((each) => each === void 0 || (0, import_chunk_WRGAMPFY.sharesRows)(each, table));
}
function contextOf(reader) {
  const { settings, host } = reader.surroundings;
  const { now, timeZone, rules, conventions } = settings;
  return {
    ...reader.binding,
    now,
    timeZone,
    rules,
    isForRails: conventions === "rails" || conventions === "auto" && reader.binding.application !== void 0,
    replacesMigrationTool: settings.schema.length > 0 && settings.schemaCommand === void 0,
    findingsOf: (file) => reader.findingsOf(file),
    readFile: (path, from, fixture) => readAttachment((0, import_node_path.resolve)(from === "fixture" ? (0, import_node_path.dirname)(fixture.path) : host.cwd, path), fixture.path, host.root)
  };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  identify,
  resolveFully,
  rowNumber,
  rowNumbers,
  shown,
  unknownLabel,
  withReader
});
module.exports={__esModule:true,...module.exports};
