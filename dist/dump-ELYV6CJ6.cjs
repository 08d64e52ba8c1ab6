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
  dump: () => dump
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_P6LDUZRF = require("./chunk-P6LDUZRF.cjs");
var import_chunk_KQMBT4LX = require("./chunk-KQMBT4LX.cjs");
var import_chunk_2IKE7UHR = require("./chunk-2IKE7UHR.cjs");
var import_chunk_5NS65Q7J = require("./chunk-5NS65Q7J.cjs");
var import_chunk_FPI3OV7Z = require("./chunk-FPI3OV7Z.cjs");
var import_chunk_R7BN3LRI = require("./chunk-R7BN3LRI.cjs");
var import_chunk_WRGAMPFY = require("./chunk-WRGAMPFY.cjs");
var import_chunk_YG3SCVMH = require("./chunk-YG3SCVMH.cjs");
var import_chunk_PBM7D4AE = require("./chunk-PBM7D4AE.cjs");
var import_chunk_O5NIEOPV = require("./chunk-O5NIEOPV.cjs");
var import_chunk_O7MKAKBZ = require("./chunk-O7MKAKBZ.cjs");
var import_chunk_WV3QSUBM = require("./chunk-WV3QSUBM.cjs");
var import_chunk_HNK326GF = require("./chunk-HNK326GF.cjs");
var import_chunk_WXL26IY4 = require("./chunk-WXL26IY4.cjs");
var import_chunk_PJ4TA3PI = require("./chunk-PJ4TA3PI.cjs");
var import_chunk_DUW5RP2P = require("./chunk-DUW5RP2P.cjs");
var import_chunk_R4VCZMTF = require("./chunk-R4VCZMTF.cjs");
var import_chunk_KGPOZ6S3 = require("./chunk-KGPOZ6S3.cjs");
var import_chunk_S5KIZF25 = require("./chunk-S5KIZF25.cjs");
var import_chunk_YBCJIXWN = require("./chunk-YBCJIXWN.cjs");
var import_chunk_RSHF6SOR = require("./chunk-RSHF6SOR.cjs");
var import_chunk_Y6KEPDHZ = require("./chunk-Y6KEPDHZ.cjs");
var import_chunk_PWP3EM66 = require("./chunk-PWP3EM66.cjs");
var import_chunk_Y7WMUTJL = require("./chunk-Y7WMUTJL.cjs");
var import_chunk_NDO5QF7Y = require("./chunk-NDO5QF7Y.cjs");
var import_chunk_JD26I2L4 = require("./chunk-JD26I2L4.cjs");
var import_chunk_SY4BOU7B = require("./chunk-SY4BOU7B.cjs");
var import_chunk_QYAOP6US = require("./chunk-QYAOP6US.cjs");
var import_chunk_LFNTNZHN = require("./chunk-LFNTNZHN.cjs");
var import_chunk_OS4HM3WS = require("./chunk-OS4HM3WS.cjs");
var import_chunk_3EYJ7WG5 = require("./chunk-3EYJ7WG5.cjs");
var import_chunk_ZABRTC2J = require("./chunk-ZABRTC2J.cjs");
var import_chunk_EGWDI4SH = require("./chunk-EGWDI4SH.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_6XJEUCYD = require("./chunk-6XJEUCYD.cjs");
var import_chunk_3BZ6DMHH = require("./chunk-3BZ6DMHH.cjs");
var import_chunk_WBTGDMXM = require("./chunk-WBTGDMXM.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.cjs");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_promises = require("node:timers/promises");
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
var QUOTED = /'[^']*'|"[^"]*"|`[^`]*`/g;
var WHERE_HELP = 'Write it as --where "TABLE: CONDITION", such as --where "posts: id < 100".';
function chooseTables(names, where, { schema, settings }, findings) {
  const named = names.flatMap((name) => findTable(name, schema, findings) ?? []);
  const asked = names.length > 0 ? named : schema.catalog.tables.filter(import_chunk_5NS65Q7J.isOrdinary);
  const wider = asked.flatMap(
    ({ descendants }) => descendants.filter((each) => each.partitionOf && !(0, import_chunk_KQMBT4LX.isPartOfRoot)(each))
  );
  const chosen = new Map(
    [...asked, ...wider].filter(({ name }) => (0, import_chunk_R7BN3LRI.isSelected)(settings, name, name)).map((table) => [table, []])
  );
  for (const { name, condition } of where.map(splitCondition)) {
    const table = findTable(name, schema, findings);
    if (table && !chosen.has(table))
      throw (0, import_chunk_BULAPFMI.cannotRun)(`--where names ${name}, which is not being dumped`, `Add ${name} to the tables to dump.`); // node-do-not-add-exception-line
    if (table) chosen.get(table)?.push(condition);
  }
  return chosen;
}
function splitCondition(text) {
  const [, name, condition] = /^\s*([^:]*[^:\s])\s*:(?!:)\s*(\S.*?)[\s;]*$/s.exec(text) ?? [];
  if (name === void 0 || condition === void 0)
    throw (0, import_chunk_BULAPFMI.cannotRun)(`--where "${text}" is not a table and a condition`, WHERE_HELP); // node-do-not-add-exception-line
  if (condition.replace(QUOTED, "").includes(";"))
    throw (0, import_chunk_BULAPFMI.cannotRun)(`--where "${text}" holds more than one statement`, WHERE_HELP); // node-do-not-add-exception-line
  return { name, condition };
}
function findTable(name, schema, findings) {
  const table = schema.table(name);
  if (table && table.kind !== "view") return table;
  const likely = table ? void 0 : (0, import_chunk_WRGAMPFY.likelyTable)(name, schema);
  const message = table ? `${name} is a view, not a table` : `the database has no table ${name}`;
  const help = likely ? `Did you mean ${likely.name}?` : "Name tables of the database, or none to dump them all.";
  findings.insist((0, import_chunk_T6WQAFDH.finding)("unknown-table", message, void 0, { help }));
  return void 0;
}
var CHUNK_LENGTH = 256 * 1024;
async function writeAll(documents, signal) {
  const drafts = [];
  const removeDrafts = () => {
    for (const draft of drafts) (0, import_node_fs.rmSync)(draft, { force: true });
  };
  signal?.addEventListener("abort", removeDrafts);
  try {
    for (const [path, document] of documents) {
      signal?.throwIfAborted();
      (0, import_node_fs.mkdirSync)((0, import_node_path.dirname)(path), { recursive: true });
      const file = (0, import_node_fs.openSync)(draftOf(path), "w");
      drafts.push(draftOf(path));
      await writeDocument(file, document, signal).finally(() => (0, import_node_fs.closeSync)(file));
    }
    signal?.throwIfAborted();
    for (const path of documents.keys()) (0, import_node_fs.renameSync)(draftOf(path), path);
    return new Map(Array.from(documents.keys(), (path) => [path, (0, import_node_fs.statSync)(path).size]));
  } catch (thrown) {
    removeDrafts();
    signal?.throwIfAborted();
    throw (0, import_chunk_BULAPFMI.cannotRun)( // node-do-not-add-exception-line
      `the dump cannot be written: ${(0, import_chunk_BULAPFMI.messageOf)(thrown)}`,
      "Give --out a folder that this user may write."
    );
  } finally {
    signal?.removeEventListener("abort", removeDrafts);
  }
}
function draftOf(path) {
  return (0, import_node_path.join)((0, import_node_path.dirname)(path), `.${(0, import_node_path.basename)(path)}.draft`);
}
async function writeDocument(file, document, signal) {
  let chunk = "";
  for (const text of document) {
    chunk += text;
    if (chunk.length < CHUNK_LENGTH) continue;
    (0, import_node_fs.writeFileSync)(file, chunk);
    chunk = "";
    await (0, import_promises.setImmediate)(void 0, { signal });
  }
  (0, import_node_fs.writeFileSync)(file, chunk);
}
var TABLE_NAME = /^["']?([^\s"'#:][^"'\n:]*)["']?\s*:|"([^"\n]+)"\s*:\s*\[|<([\w.]+)[\s/>]/gm;
var DumpFolder = class {
  path;
  #given;
  #binding;
  constructor(given, cwd, binding) {
    this.path = (0, import_node_path2.resolve)(cwd, given);
    this.#given = given;
    this.#binding = binding;
  }
  /** The configuration may give a table's name to a set of another table. */
  setOf(table) {
    return this.#tableOf(table.name) === table ? table.name : `${table.schema}.${table.bareName}`;
  }
  pathOf(table) {
    return (0, import_node_path2.join)(this.path, `${(0, import_chunk_WRGAMPFY.fileNameOfSet)(this.setOf(table))}.yml`);
  }
  /** A path in the folder as the user would write it. */
  shown(path) {
    return (0, import_node_path2.join)(this.#given, (0, import_node_path2.relative)(this.path, path));
  }
  requireNoFiles(tables) {
    const existing = tables.map((table) => this.pathOf(table)).filter(import_node_fs2.existsSync);
    if (existing.length === 0) return;
    throw (0, import_chunk_BULAPFMI.cannotRun)( // node-do-not-add-exception-line
      `${this.#list(existing)} ${existing.length > 1 ? "exist" : "exists"} already, so nothing was written`,
      "Add --overwrite to replace them, or choose another --out."
    );
  }
  /** For the empty tables of a database that is new, and so cannot be the one whose rows were meant. */
  requireNoFixturesIn(tables) {
    const hasRows = (path) => (0, import_node_fs2.existsSync)(path) && !["", import_chunk_P6LDUZRF.NO_ROWS.trim()].includes((0, import_node_fs2.readFileSync)(path, "utf8").trim());
    const written = tables.map((table) => this.pathOf(table)).filter(hasRows);
    if (written.length === 0) return;
    throw (0, import_chunk_BULAPFMI.cannotRun)( // node-do-not-add-exception-line
      `the database is new or has no rows, and its empty tables would blank ${this.#list(written)}, so nothing was written`,
      "Give --database the URL of the database whose rows you want."
    );
  }
  /** A load reads all the files of a table, so a dump beside one of them would double its rows. */
  async requireNoOtherFiles(tables) {
    const own = new Set(tables.map((table) => this.pathOf(table)));
    for (const file of await (0, import_chunk_WRGAMPFY.listFixtureFiles)(this.path)) {
      const table = own.has(file.path) ? void 0 : this.#tablesIn(file).find((each) => tables.includes(each));
      if (table === void 0) continue;
      throw (0, import_chunk_BULAPFMI.cannotRun)( // node-do-not-add-exception-line
        `${this.shown(file.path)} holds rows of ${table.name} too, and a load would add them to those of the dump, so nothing was written`,
        `Remove that file, leave ${table.name} out with --exclude, or choose another --out.`
      );
    }
  }
  /** The files are not parsed, since that could run their templates. */
  #tablesIn({ set, path }) {
    const named = this.#tableOf(set);
    if (named) return [named];
    if (this.#binding.application && (0, import_node_path2.extname)(path) !== ".yml") return [];
    const text = (0, import_node_fs2.readFileSync)(path, "utf8");
    const modelClass = /^\s+model_class:\s*["']?([\w:]+)/m.exec(text)?.[1];
    if (modelClass) return [(0, import_chunk_WRGAMPFY.bindSet)(set, modelClass, this.#binding)?.table ?? []].flat();
    const names = new Set(Array.from(text.matchAll(TABLE_NAME), ([, yaml, json, xml]) => String(yaml ?? json ?? xml)));
    return [...names].flatMap((name) => this.#tableOf(name) ?? []);
  }
  #tableOf(set) {
    return (0, import_chunk_WRGAMPFY.bindSet)(set, void 0, this.#binding)?.table;
  }
  #list([first, ...more]) {
    const name = this.shown((0, import_chunk_M3AGD4QW.certain)(first, "a file to name"));
    return more.length === 0 ? name : `${name} and ${more.length} more ${more.length === 1 ? "file" : "files"}`;
  }
};
var NAMING_COLUMNS = ["slug", "login", "username", "name", "title", "label", "code", "key", "email"];
var LONGEST_LABEL = 40;
var RESERVED = /^(y|n|yes|no|on|off|true|false|null|\d.*)$/;
function slug(cell) {
  if (typeof cell !== "string") return "";
  const ascii = cell.slice(0, 200).normalize("NFD").replace(new RegExp("\\p{M}", "gu"), "").toLowerCase();
  return ascii.replace(/[^a-z0-9]+/g, "_").slice(0, LONGEST_LABEL).replace(/^_|_$/g, "");
}
function labelRows(table, rows) {
  const naming = NAMING_COLUMNS.flatMap((name) => table.columns.filter((column) => column.name.toLowerCase() === name));
  const kind = slug((0, import_chunk_WRGAMPFY.singular)(table.bareName)).replace(/^(?=\d|$)/, "row");
  const hasShortKey = table.primaryKey.length > 0 && table.primaryKey.every(({ type }) => type.kind === "integer" || type.kind === "text");
  const taken = /* @__PURE__ */ new Set();
  return rows.map((row, position) => {
    const key = hasShortKey && table.primaryKey.map(({ index }) => slug(row[index])).join("_") || String(position + 1);
    const name = naming.map(({ index }) => slug(row[index])).find(Boolean);
    let label = name === void 0 ? `${kind}_${key}` : RESERVED.test(name) ? `${kind}_${name}` : name;
    if (taken.has(label)) label += `_${key}`;
    while (taken.has(label)) label += `_${position + 1}`;
    taken.add(label);
    return label;
  });
}
async function readSlice(session, request) {
  const { engine, host } = session;
  const { tables, withParents } = request;
  const toSource = (table) => (0, import_chunk_KQMBT4LX.sourceOf)(table, (each) => !(0, import_chunk_KQMBT4LX.isPartOfRoot)(each) || tables.has(each));
  const selections = Array.from(tables, ([table, where]) => ({ source: toSource(table), where }));
  const read = async () => {
    const slice = /* @__PURE__ */ new Map();
    for (const selection of selections) {
      const rows = await engine.stored.select([selection]).catch((thrown) => refuse(thrown, selection.source.table, selection.where));
      slice.set(selection.source, (0, import_chunk_M3AGD4QW.at)(rows, 0));
    }
    if (!withParents) return slice;
    const others = followable(session).filter((table) => !tables.has(table)).map(toSource);
    const routes = routesToParents([...others, ...slice.keys()], request, session.schema);
    const reached = await (0, import_chunk_P6LDUZRF.followRoutes)(engine, slice, routes).catch((thrown) => refuse(thrown));
    return new Map([...reached].filter(([source, rows]) => slice.has(source) || rows.length > 0));
  };
  return (0, import_chunk_FPI3OV7Z.reading)(engine, read, host.signal);
}
function followable({ schema, settings }) {
  return schema.catalog.tables.filter(
    (table) => table.kind === "table" && !(0, import_chunk_KQMBT4LX.isPartOfRoot)(table) && !settings.exclude.some((name) => (0, import_chunk_R7BN3LRI.answersTo)(name, table.name, table.name))
  );
}
function routesToParents(sources, request, schema) {
  const byTable = (0, import_chunk_KQMBT4LX.sourcesByTable)(sources);
  const references = [...byTable.keys()].flatMap((table) => [
    ...table.foreignKeys,
    ...declaredReferences(table, request.factsOf(table), schema)
  ]);
  return references.flatMap((reference) => (0, import_chunk_P6LDUZRF.routeToParent)(reference, byTable) ?? []).filter(({ to }) => request.tables.get(to.source.table)?.length !== 0);
}
function declaredReferences(table, facts, schema) {
  return Object.keys(facts.references ?? {}).flatMap((name) => {
    const role = (0, import_chunk_WRGAMPFY.roleOf)(name, table, facts, schema);
    if (role.kind !== "reference" || role.key || role.typeColumn || role.parent === void 0) return [];
    const { columns, parent, parentColumns = parent.primaryKey } = role;
    return columns.length === parentColumns.length ? [{ table, columns, parent, parentColumns }] : [];
  });
}
function refuse(thrown, table, where = []) {
  if (!(thrown instanceof import_chunk_S5KIZF25.Rejection)) throw thrown;
  const { kind, grant } = thrown.details;
  if (kind === "privilege") throw new import_chunk_BULAPFMI.FixloadError([(0, import_chunk_FPI3OV7Z.missingPrivilege)(thrown.message, grant)]); // node-do-not-add-exception-line
  if (table === void 0 || where.length === 0) throw (0, import_chunk_BULAPFMI.cannotRun)(`the rows cannot be read: ${thrown.message}`); // node-do-not-add-exception-line
  throw (0, import_chunk_BULAPFMI.cannotRun)( // node-do-not-add-exception-line
    `the database refuses the condition on ${table.name}: ${thrown.message}`,
    "Write what would follow WHERE, in the database's own SQL. It may only read."
  );
}
function warningsAbout(slice, withParents) {
  const sources = (0, import_chunk_KQMBT4LX.sourcesByTable)([...slice.keys()]);
  return [...slice].flatMap(([{ table }, rows]) => [
    ...hiddenRows(table),
    ...rows.length > 0 ? triggerEffects(table) : [],
    ...table.foreignKeys.flatMap((key) => parentsLeftOut(key, rows, slice, sources, withParents)),
    ...table.columns.flatMap((column) => valuesOutsideEnum(table, column, rows))
  ]);
}
function tooLargeToLoad(path, bytes) {
  if (bytes <= import_chunk_SY4BOU7B.LIMITS.fileBytes) return [];
  const message = `${path} has ${(0, import_chunk_SY4BOU7B.megabytes)(bytes)}, and a load reads no file above ${(0, import_chunk_SY4BOU7B.megabytes)(import_chunk_SY4BOU7B.LIMITS.fileBytes)}`;
  return [warning("limit-exceeded", message, { help: "Dump fewer rows with --where, or split the file." })];
}
function hiddenRows({ hidesRows, name }) {
  const help = "Dump as the table's owner, or as a role with BYPASSRLS.";
  const message = `row-level security may hide rows of ${name} from this role`;
  return hidesRows ? [warning("missing-privilege", message, { help, table: name })] : [];
}
function triggerEffects(table) {
  const writers = table.allTriggers.filter(
    ({ events, writes, timing }) => events.includes("INSERT") && writes !== "no" && !(table.routesRows && timing !== "after")
  );
  const effects = [
    ...writers.map(({ name, writes }) => `${name} ${writes === "yes" ? "writes" : "may write"} rows`),
    ...(0, import_chunk_P6LDUZRF.columnsSetByTriggers)(table).map(({ name }) => `a trigger sets ${name}`)
  ];
  if (effects.length === 0) return [];
  const message = `loading ${table.name} runs its triggers again, so the rows may not come back as they were dumped: ${effects.join(", ")}`;
  const help = "Take what the triggers make out of the files, or on PostgreSQL load with `integrity: disable`.";
  return [warning("trigger-effect", message, { help, table: table.name })];
}
function parentsLeftOut(key, rows, slice, sources, withParents) {
  const { table, parent, columns } = key;
  const to = (0, import_chunk_P6LDUZRF.routeToParent)(key, sources)?.to;
  const parents = new Set(to && slice.get(to.source)?.map(keyReader(to.columns)));
  const keyOf = keyReader(columns);
  const lacking = rows.filter((row) => columns.every(({ index }) => row[index] !== null) && !parents.has(keyOf(row)));
  const [first] = lacking;
  if (first === void 0) return [];
  const field = columns.map(({ name }) => name).join(", ");
  const who = lacking.length === 1 ? `the row ${(0, import_chunk_KQMBT4LX.describeRow)(table, first)} of ${table.name} refers` : `${lacking.length} rows of ${table.name} refer`;
  const message = `${who} to rows of ${parent.name} that the dump leaves out (${field}), so it will not load into an empty database`;
  const help = withParents ? `${parent.name} is excluded or in another database, or the database itself lacks those rows.` : "Add --parents to dump those rows too. If that does not help, the database itself lacks them.";
  return [warning("missing-parent", message, { help, table: table.name, field })];
}
function keyReader(columns) {
  const readers = columns.map((column) => {
    const comparable = (0, import_chunk_KQMBT4LX.comparableOf)(column);
    const isLoose = column.type.kind === "text" && !column.comparesByText;
    return (row) => isLoose ? (0, import_chunk_WRGAMPFY.loosely)(String(comparable(row[column.index]))) : comparable(row[column.index]);
  });
  return (row) => readers.map((read) => read(row)).join("\0");
}
function valuesOutsideEnum(table, column, rows) {
  const { type, index } = column;
  if (type.kind !== "enum") return [];
  const values = /* @__PURE__ */ new Set([null, ...type.values]);
  const row = rows.find((each) => !values.has(each[index]));
  if (row === void 0) return [];
  const message = `the row ${(0, import_chunk_KQMBT4LX.describeRow)(table, row)} of ${table.name} has ${column.name} = ${(0, import_chunk_KQMBT4LX.describeCell)(row[index], column)}, which its enum lacks, so it will not load`;
  return [
    warning("invalid-value", message, { help: "Mend the value in the file.", table: table.name, field: column.name })
  ];
}
function warning(rule, message, details) {
  return (0, import_chunk_T6WQAFDH.finding)(rule, message, void 0, { ...details, severity: "warning" });
}
function dump(request, settings, host, database) {
  return (0, import_chunk_KQMBT4LX.reportOnStoredRows)(
    settings,
    host,
    database,
    (session, findings) => dumpTables(request, session, database.isStarted, findings)
  );
}
async function dumpTables({ out, tables: names, overwrite, where = [], parents: withParents = false }, session, isStarted, findings) {
  const { engine, host } = session;
  const chosen = chooseTables(names, where, session, findings);
  for (const table of [...chosen.keys()].filter(({ lacks }) => lacks.includes("SELECT")))
    findings.add((0, import_chunk_FPI3OV7Z.missingPrivilege)(`this role lacks SELECT on ${table.name}`, engine.grant(["SELECT"], table)));
  if (findings.hasErrors) return [];
  const binding = await (0, import_chunk_WRGAMPFY.readBindingContext)(session);
  const folder = new DumpFolder(out, host.cwd, binding);
  const factsOf = (table) => (0, import_chunk_WRGAMPFY.bindSet)(folder.setOf(table), void 0, binding)?.facts ?? {};
  if (!overwrite) folder.requireNoFiles([...chosen.keys()]);
  const slice = await readSlice(session, { tables: chosen, withParents, factsOf });
  const dumped = Array.from(slice, ([{ table }, stored]) => {
    const rows = (0, import_chunk_KQMBT4LX.sortRows)(table, stored, (row) => row);
    return { table, rows, labels: labelRows(table, rows), facts: factsOf(table) };
  });
  const tables = dumped.map(({ table }) => table);
  if (!overwrite) folder.requireNoFiles(tables);
  const empty = dumped.filter(({ rows }) => rows.length === 0).map(({ table }) => table);
  const hasNoRows = names.length + where.length === 0 && empty.length === tables.length;
  if (isStarted || hasNoRows) folder.requireNoFixturesIn(empty);
  await folder.requireNoOtherFiles(tables);
  for (const found of warningsAbout(slice, withParents)) findings.add(found);
  if (findings.hasErrors) return [];
  const sizes = await writeAll(documentsByPath(dumped, folder, session), host.signal);
  for (const found of [...sizes].flatMap(([path, bytes]) => tooLargeToLoad(folder.shown(path), bytes)))
    findings.add(found);
  return dumped.map(({ table, rows }) => ({ name: table.name, rows: rows.length, after: [] }));
}
function documentsByPath(dumped, folder, { engine, schema, settings }) {
  const context = {
    tables: new Map(dumped.map((each) => [each.table, each])),
    schema,
    refersByLabel: settings.conventions !== "testfixtures",
    literal: (cell, column) => engine.literal(cell, column)
  };
  return new Map(dumped.map((each) => [folder.pathOf(each.table), (0, import_chunk_P6LDUZRF.documentOf)(each, context)]));
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  dump
});
module.exports={__esModule:true,...module.exports};
