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
  openSqliteEngine: () => openSqliteEngine
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_YKQHUYRF = require("./chunk-YKQHUYRF.cjs");
var import_chunk_ANQBL5KU = require("./chunk-ANQBL5KU.cjs");
var import_chunk_7IZSUMKD = require("./chunk-7IZSUMKD.cjs");
var import_chunk_2IKE7UHR = require("./chunk-2IKE7UHR.cjs");
var import_chunk_WXL26IY4 = require("./chunk-WXL26IY4.cjs");
var import_chunk_PJ4TA3PI = require("./chunk-PJ4TA3PI.cjs");
var import_chunk_KGPOZ6S3 = require("./chunk-KGPOZ6S3.cjs");
var import_chunk_S5KIZF25 = require("./chunk-S5KIZF25.cjs");
var import_chunk_YBCJIXWN = require("./chunk-YBCJIXWN.cjs");
var import_chunk_RSHF6SOR = require("./chunk-RSHF6SOR.cjs");
var import_chunk_PWP3EM66 = require("./chunk-PWP3EM66.cjs");
var import_chunk_JD26I2L4 = require("./chunk-JD26I2L4.cjs");
var import_chunk_3EYJ7WG5 = require("./chunk-3EYJ7WG5.cjs");
var import_chunk_ZABRTC2J = require("./chunk-ZABRTC2J.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.cjs");
var import_node_path = require("node:path");
var import_node_crypto = require("node:crypto");
function readTrigger(name, definition) {
  const tokens = (0, import_chunk_7IZSUMKD.tokenize)(definition, import_chunk_YKQHUYRF.SQLITE_SYNTAX);
  const eventIndex = tokens.findIndex((token) => (0, import_chunk_7IZSUMKD.isOneOf)(token, "INSERT", "UPDATE", "DELETE"));
  const event = (0, import_chunk_M3AGD4QW.certain)(tokens[eventIndex], "a trigger's event").text.toUpperCase();
  const timing = tokens[eventIndex - 1];
  const code = definition.slice(tokens.find((token) => (0, import_chunk_7IZSUMKD.isOneOf)(token, "BEGIN"))?.start);
  return {
    name,
    events: [event],
    timing: (0, import_chunk_7IZSUMKD.isOneOf)(timing, "AFTER") ? "after" : (0, import_chunk_7IZSUMKD.isOneOf)(timing, "OF") ? "instead" : "before",
    isRule: false,
    writes: (0, import_chunk_ANQBL5KU.writesOf)(code),
    code
  };
}
function readChecks(table, definition) {
  if (!/\bcheck\b/i.test(definition)) return [];
  const tokens = (0, import_chunk_7IZSUMKD.tokenize)(definition, import_chunk_YKQHUYRF.SQLITE_SYNTAX);
  return tokens.flatMap((token, index) => {
    const open = tokens[index + 1];
    if (!(0, import_chunk_7IZSUMKD.isOneOf)(token, "CHECK") || open?.text !== "(") return [];
    const close = (0, import_chunk_7IZSUMKD.closingParenthesis)(tokens, index + 1);
    const condition = definition.slice(open.end, tokens[close]?.start).trim();
    const given = (0, import_chunk_7IZSUMKD.isOneOf)(tokens[index - 2], "CONSTRAINT") ? tokens[index - 1] : void 0;
    const name = given === void 0 ? condition : (0, import_chunk_7IZSUMKD.nameOf)(given);
    return [{ name, condition, columns: (0, import_chunk_ANQBL5KU.columnsMentioned)(table, tokens.slice(index + 2, close)) }];
  });
}
function readVirtualTable(definition, shadowTables) {
  const tokens = (0, import_chunk_7IZSUMKD.tokenize)(definition, import_chunk_YKQHUYRF.SQLITE_SYNTAX);
  const module2 = (0, import_chunk_M3AGD4QW.certain)(tokens[tokens.findIndex((token) => (0, import_chunk_7IZSUMKD.isOneOf)(token, "USING")) + 1], "a virtual table's module");
  return {
    module: (0, import_chunk_7IZSUMKD.nameOf)(module2).toLowerCase(),
    shadowTables,
    storesRows: shadowTables.length > 0 && optionOf(tokens, "CONTENT") === void 0
  };
}
function tableIndexedByRowId(definition) {
  const tokens = (0, import_chunk_7IZSUMKD.tokenize)(definition, import_chunk_YKQHUYRF.SQLITE_SYNTAX);
  const key = optionOf(tokens, "CONTENT_ROWID") ?? "rowid";
  return key === "rowid" ? optionOf(tokens, "CONTENT") : void 0;
}
function optionOf(tokens, name) {
  const index = tokens.findIndex((token, at2) => (0, import_chunk_7IZSUMKD.isOneOf)(token, name) && (0, import_chunk_7IZSUMKD.isOneOf)(tokens[at2 + 1], "="));
  const value = index < 0 ? void 0 : tokens[index + 2];
  return value && (0, import_chunk_7IZSUMKD.nameOf)(value).toLowerCase();
}
var NUMBER = /^(?!\d{8}(\d{6})?$)-?\d+(\.\d+)?$/;
function columnType(declared) {
  const name = declared.toLowerCase();
  const precision = Number(/\((\d)\)/.exec(name)?.[1] ?? 6);
  if (name.startsWith("bool") || name === "tinyint(1)") return { kind: "boolean", takesIntegers: true };
  if (/^(datetime|timestamp)/.test(name)) return { kind: "timestamp", precision, native: NUMBER };
  if (name === "date") return { kind: "date", native: NUMBER };
  if (/^time\b/.test(name)) return { kind: "time", precision, keepsText: true };
  if (name.startsWith("json")) return { kind: "json" };
  if (name === "uuid") return { kind: "uuid" };
  if (/\b(tiny|small|medium|big)?int(eger|\d+)?\b/.test(name)) return (0, import_chunk_RSHF6SOR.integerType)(64);
  if (/char|clob|text|string/.test(name)) return { kind: "text" };
  if (/blob|binary|bytea/.test(name)) return { kind: "bytes" };
  if (/real|floa|doub/.test(name)) return { kind: "float", infinity: "9e999" };
  if (/^(decimal|numeric)/.test(name)) {
    const [size, scale = "0"] = /\(\s*\d+\s*(?:,\s*(\d+)\s*)?\)/.exec(name) ?? [];
    return size === void 0 ? { kind: "decimal" } : { kind: "decimal", scale: Number(scale) };
  }
  return { kind: name === "" || name === "any" ? "untyped" : "other" };
}
var TABLES = `SELECT list.name, list.type, list.wr, master.sql
  FROM pragma_table_list list JOIN sqlite_master master ON master.name = list.name AND master.type IN ('table', 'view')
  WHERE list.schema = 'main' AND list.name NOT LIKE 'sqlite\\_%' ESCAPE '\\' ORDER BY list.type <> 'shadow', list.name`;
var TRIGGERS = "SELECT name, tbl_name, sql FROM sqlite_master WHERE type = 'trigger'";
var UNIQUE_KEYS = `SELECT list.name AS key, list.origin, info.name FROM pragma_index_list(?) list, pragma_index_info(list.name) info
  WHERE list."unique" AND NOT list.partial ORDER BY list.seq DESC, info.seqno`;
function readSqliteCatalog(database) {
  const all = (sql, ...values) => database.prepare(sql).all(...values);
  const triggers = (0, import_chunk_YBCJIXWN.groupBy)(all(TRIGGERS), (row) => String(row.tbl_name).toLowerCase());
  const deferring = /* @__PURE__ */ new Set();
  const shadows = [];
  const rows = all(TABLES);
  const indexed = rows.filter(({ type }) => type === "virtual").map(({ sql }) => tableIndexedByRowId(String(sql)));
  const tables = rows.map((row) => {
    const name = String(row.name);
    const definition = String(row.sql);
    const own = triggers.get(name.toLowerCase())?.map((each) => readTrigger(String(each.name), String(each.sql)));
    const isShadowOfThis = (shadow) => shadow.name.slice(0, shadow.name.lastIndexOf("_")) === name;
    const table = (0, import_chunk_RSHF6SOR.newTable)({
      name,
      schema: "main",
      bareName: name,
      kind: row.type === "view" ? "view" : row.type === "table" ? "table" : "system",
      ...triggerFacts(own ?? [], definition),
      virtual: row.type === "virtual" ? readVirtualTable(definition, shadows.filter(isShadowOfThis)) : void 0,
      isOwned: true
    });
    if (row.type === "shadow") shadows.push(table);
    if (table.kind === "view") return table;
    if (/\bDEFERRED\b/i.test(definition)) deferring.add(table);
    addColumns(table, readableColumns(all, name), all(UNIQUE_KEYS, name), /\bCOLLATE\b/i.test(definition));
    if (table.virtual?.module.match(/^fts\d$/)) addRowId(table);
    if (table.kind === "table" && !Number(row.wr) && needsRowId(table, indexed)) addRowId(table);
    if (table.virtual?.module.startsWith("rtree"))
      table.uniqueKeys.push({ name: "", columns: table.columns.slice(0, 1) });
    table.checks.push(...readChecks(table, definition));
    return table;
  });
  const named = new Map(tables.map((table) => [table.name.toLowerCase(), table]));
  for (const table of tables)
    addForeignKeys(table, all("SELECT * FROM pragma_foreign_key_list(?) ORDER BY id DESC, seq", table.name), named);
  const file = String(all("SELECT file FROM pragma_database_list WHERE name = 'main'")[0]?.file);
  return { databaseName: (0, import_node_path.basename)(file), tables, deferring };
}
function triggerFacts(triggers, definition) {
  const onInsert = triggers.filter(({ events }) => events.includes("INSERT"));
  const resolvesConflicts = /\bON\s+CONFLICT\b/i.test(definition);
  return {
    allTriggers: triggers,
    triggers: onInsert.length > 0 || resolvesConflicts ? "some" : "none",
    triggerCode: onInsert.length === 0 || resolvesConflicts ? void 0 : onInsert.map(({ code }) => code).join(" ")
  };
}
function needsRowId({ name, columns, allTriggers }, indexed) {
  if (columns.some(({ counter }) => counter)) return false;
  return indexed.includes(name.toLowerCase()) || allTriggers.some(({ code }) => code?.match(/\.\W?rowid\b/i));
}
function addRowId(table) {
  if (table.columns.some(({ name }) => name.toLowerCase() === "rowid")) return;
  const column = {
    name: "rowid",
    index: table.columns.length,
    type: (0, import_chunk_RSHF6SOR.integerType)(64),
    typeName: "integer",
    isNullable: true,
    hasDefault: true,
    isGenerated: false,
    comparesByText: true,
    isAddedByServer: table.virtual === void 0
  };
  table.columns.push(column);
  if (table.virtual) table.uniqueKeys.push({ name: "", columns: [column] });
}
function readableColumns(all, table) {
  try {
    return all("SELECT * FROM pragma_table_xinfo(?) WHERE hidden <> 1", table);
  } catch (thrown) {
    if (String(thrown).includes("no such module")) return [];
    throw thrown;
  }
}
function addColumns(table, rows, indexes, hasCollation) {
  const keyRows = rows.filter((row) => Number(row.pk) > 0).sort((one, other) => Number(one.pk) - Number(other.pk));
  const rowId = keyRows.length === 1 && !indexes.some(({ origin }) => origin === "pk") ? keyRows[0] : void 0;
  for (const row of rows) {
    const type = columnType(String(row.type));
    table.columns.push({
      name: String(row.name),
      index: table.columns.length,
      type,
      typeName: String(row.type).toLowerCase(),
      isNullable: !Number(row.notnull) && row !== rowId,
      hasDefault: row === rowId || row.dflt_value !== null && String(row.dflt_value).toUpperCase() !== "NULL",
      isGenerated: Number(row.hidden) > 1,
      comparesByText: type.kind === "integer" || !hasCollation && (type.kind === "text" || type.kind === "uuid"),
      counter: row === rowId ? { name: table.name, start: 1n, step: 1n, isShared: false } : void 0
    });
  }
  table.primaryKey.push(
    ...(0, import_chunk_RSHF6SOR.columnsInAnyCase)(
      table,
      keyRows.map((row) => row.name)
    ) ?? []
  );
  if (table.primaryKey.length > 0) table.uniqueKeys.push({ name: "", columns: table.primaryKey });
  for (const [key, parts] of (0, import_chunk_YBCJIXWN.groupBy)(
    indexes.filter(({ origin }) => origin !== "pk"),
    (row) => String(row.key)
  )) {
    const columns = (0, import_chunk_RSHF6SOR.columnsInAnyCase)(
      table,
      parts.map((part) => part.name)
    );
    if (columns) table.uniqueKeys.push({ name: key, columns });
  }
}
function addForeignKeys(table, rows, tables) {
  for (const parts of (0, import_chunk_YBCJIXWN.groupBy)(rows, (row) => row.id).values()) {
    const parent = tables.get(String(parts[0].table).toLowerCase());
    if (parent === void 0) continue;
    const columns = (0, import_chunk_RSHF6SOR.columnsInAnyCase)(
      table,
      parts.map((part) => part.from)
    );
    const parentColumns = parts[0].to === null ? parent.primaryKey : (0, import_chunk_RSHF6SOR.columnsInAnyCase)(
      parent,
      parts.map((part) => part.to)
    );
    if (columns === void 0 || parentColumns?.length !== columns.length) continue;
    const onDelete = (0, import_chunk_ANQBL5KU.keyActionOf)(String(parts[0].on_delete));
    const onUpdate = (0, import_chunk_ANQBL5KU.keyActionOf)(String(parts[0].on_update));
    table.foreignKeys.push({ name: "", table, columns, parent, parentColumns, onDelete, onUpdate });
  }
}
var BUSY_OR_LOCKED = [5, 6];
var REJECTIONS = [1, 18, 19, 20];
var KINDS = /* @__PURE__ */ new Map([
  [20, "value"],
  [275, "check"],
  [787, "foreign-key"],
  [1299, "not-null"],
  [1555, "unique"],
  [2067, "unique"],
  [3091, "value"]
]);
function translate(thrown, lockTimeoutSeconds, details = {}) {
  const code = thrown instanceof Error && "errcode" in thrown ? Number(thrown.errcode) : 0;
  if (BUSY_OR_LOCKED.includes(code & 255)) return (0, import_chunk_ANQBL5KU.lockTimedOut)(lockTimeoutSeconds);
  const message = (0, import_chunk_BULAPFMI.messageOf)(thrown);
  if (!REJECTIONS.includes(code & 255) || message.startsWith("no such savepoint")) return (0, import_chunk_ANQBL5KU.databaseFailed)(thrown);
  const kind = KINDS.get(code) ?? "other";
  const constraint = /^CHECK constraint failed: (.*)|^UNIQUE constraint failed: index '(.*)'$/s.exec(message);
  const hasColumns = kind !== "other" && constraint === null;
  return new import_chunk_S5KIZF25.Rejection(message, {
    kind,
    constraint: constraint?.[1] ?? constraint?.[2],
    repeatedIn: /^UNIQUE constraint failed: (?!index ')([^.]+)\./.exec(message)?.[1],
    columns: hasColumns ? message.match(/(?<=\.)[^.]+?(?=, |$)/g) ?? void 0 : void 0,
    ...details
  });
}
var ROWID = (0, import_chunk_2IKE7UHR.systemColumn)("_rowid_");
var COLUMNS_PER_CALL = 100;
var SqliteStoredRows = class extends import_chunk_2IKE7UHR.StoredRows {
  positionOf({ table }) {
    if (table.virtual) return [];
    return (0, import_chunk_2IKE7UHR.hasKey)(table) ? table.primaryKey : [ROWID];
  }
  async fingerprints(tables) {
    const digests = await this.digests(tables.map((table) => ({ source: { table, without: [] }, ranges: [{}] })));
    return digests.map(String);
  }
  /** SQLite has no switch for triggers, but a transaction can drop them and make them again. */
  async withoutTriggers(tables, work) {
    const { sql } = this.engine;
    const owners = tables.map(({ bareName }) => (0, import_chunk_WXL26IY4.quoteText)(bareName));
    const found = await sql.run([
      `SELECT name, sql FROM main.sqlite_master WHERE type = 'trigger' AND tbl_name COLLATE NOCASE IN (${owners}) ORDER BY rowid`
    ]);
    const triggers = found.flat();
    await sql.run(triggers.map(([name]) => `DROP TRIGGER main.${(0, import_chunk_WXL26IY4.quoteName)(String(name))}`));
    await work();
    await sql.run(triggers.map(([, definition]) => String(definition)));
  }
  async indexState(table, known) {
    const { virtual } = table;
    if (virtual?.module !== "fts5" || virtual.storesRows) return void 0;
    const { sql } = this.engine;
    await sql.run(["SAVEPOINT fixload_flush", "RELEASE fixload_flush"]);
    const pages = (await this.fingerprints(virtual.shadowTables)).join();
    if (pages === known?.pages) return known;
    const results = await sql.run([
      `CREATE VIRTUAL TABLE temp.fixload_entries USING fts5vocab(main, ${(0, import_chunk_WXL26IY4.quoteName)(table.bareName)}, instance)`,
      `SELECT CAST(group_concat(json_array(term, doc, col, "offset")) AS BLOB) FROM temp.fixload_entries`,
      "DROP TABLE temp.fixload_entries"
    ]);
    return { pages, entries: this.toDigest(results.flat(2)[0]) };
  }
  async refillIndex(table, how) {
    const command = how === "empty" ? "delete-all" : "rebuild";
    await this.engine.sql.run([
      `INSERT INTO ${this.syntax.table(table)} (${(0, import_chunk_WXL26IY4.quoteName)(table.bareName)}) VALUES ('${command}')`
    ]);
  }
  /**
   * SQLite has no hash function, so a range comes out as one text, which costs far less than its cells one by one.
   * JSON keeps text, integers and NULL apart, but holds no bytes and may round a float. Those two are quoted.
   */
  digestOf({ table }) {
    const values = table.columns.map((column) => {
      const name = this.reference(table, column);
      return `CASE WHEN typeof(${name}) IN ('real', 'blob') THEN json_array(quote(${name})) ELSE ${name} END`;
    });
    const row = (0, import_chunk_2IKE7UHR.slices)(values, COLUMNS_PER_CALL).map((some) => `json_array(${some})`);
    return `CAST(group_concat(${row.join(" || ")}) AS BLOB)`;
  }
  toDigest(cell) {
    return cell instanceof Uint8Array ? (0, import_node_crypto.createHash)("sha256").update(cell).digest("hex") : "";
  }
  addressOf() {
    return ROWID.name;
  }
};
function insertBatch(database, batch, fail) {
  const columns = (0, import_chunk_2IKE7UHR.givenColumns)(batch);
  const sources = columns.map((column) => batch.cells[column.index] ?? []);
  const statements = /* @__PURE__ */ new Map();
  const head = (given) => `INSERT INTO ${import_chunk_WXL26IY4.SQLITE_SYNTAX.table(batch.table)} ${given.length === 0 ? "DEFAULT VALUES" : `(${(0, import_chunk_2IKE7UHR.names)(import_chunk_WXL26IY4.SQLITE_SYNTAX, given)}) VALUES `}`;
  const values = [];
  for (const row of batch.rows) {
    let omitted = "";
    let hasSql = false;
    values.length = 0;
    for (let position = 0; position < sources.length; position++) {
      const cell = sources[position]?.[row];
      if (typeof cell === "string") values.push(cell);
      else if (cell === void 0 && columns[position]?.hasDefault) omitted += `,${position},`;
      else if (cell instanceof import_chunk_3EYJ7WG5.Sql) hasSql = true;
      else values.push(cell ?? null);
    }
    try {
      let statement = hasSql ? void 0 : statements.get(omitted);
      if (statement === void 0) {
        const given = columns.filter((_, position) => !omitted.includes(`,${position},`));
        if (hasSql) {
          database.prepare(head(given) + (0, import_chunk_2IKE7UHR.valuesOf)(import_chunk_WXL26IY4.SQLITE_SYNTAX, batch, given, row)).run();
          continue;
        }
        statement = database.prepare(head(given) + (given.length === 0 ? "" : `(${given.map(() => "?").join(",")})`));
        statement.setReadBigInts(true);
        statements.set(omitted, statement);
      }
      statement.run(...values);
    } catch (thrown) {
      throw fail(thrown, row);
    }
  }
}
var MOST_ROWS_WITHOUT_INDEX = 200;
async function withKeysIndexed({ syntax, run }, keys, rowsToCome, work) {
  const answers = await run(
    keys.map(
      ({ table, columns }) => `SELECT 1 WHERE ${rowsToCome} + (SELECT count(*) FROM ${syntax.table(table)}) > ${MOST_ROWS_WITHOUT_INDEX}
          AND NOT EXISTS (SELECT 1 FROM pragma_index_list(${(0, import_chunk_WXL26IY4.quoteText)(table.bareName)}) list, pragma_index_info(list.name) info
            WHERE NOT list.partial AND info.seqno = 0 AND info.name = ${(0, import_chunk_WXL26IY4.quoteText)((0, import_chunk_M3AGD4QW.at)(columns, columns.length - 1).name)})`
    )
  );
  const unindexed = keys.filter((_, index) => answers[index]?.length);
  const nameOf2 = (index) => `main.fixload_key_${index}`;
  try {
    await run(
      unindexed.map(
        ({ table, columns }, index) => `CREATE INDEX ${nameOf2(index)} ON ${syntax.name(table.bareName)} (${(0, import_chunk_2IKE7UHR.names)(syntax, columns)})`
      )
    );
    await work();
  } finally {
    await run(unindexed.map((_, index) => `DROP INDEX IF EXISTS ${nameOf2(index)}`));
  }
}
var CACHE_SIZE = -2e5;
async function openSqliteEngine(options) {
  const database = options.connection ?? await (0, import_chunk_PJ4TA3PI.openSqlite)((0, import_chunk_M3AGD4QW.certain)(options.url, "the database"), options);
  return new SqliteEngine(database, options.connection === void 0, options);
}
var SqliteEngine = class extends import_chunk_ANQBL5KU.SqlEngine {
  loadsCycles = true;
  writesNontransactionalFirst = false;
  stored = new SqliteStoredRows(this);
  connection;
  syntax = import_chunk_WXL26IY4.SQLITE_SYNTAX;
  decoder = import_chunk_WXL26IY4.decoder;
  #isOwn;
  #lockTimeoutSeconds;
  /** Tables whose keys were not checked as their rows went in. */
  #unchecked = /* @__PURE__ */ new Set();
  #catalog;
  #restore = [];
  #isNested = false;
  #areChecksOff = false;
  constructor(database, isOwn, { lockTimeoutSeconds, catalog }) {
    super();
    this.connection = database;
    this.#isOwn = isOwn;
    this.#lockTimeoutSeconds = lockTimeoutSeconds;
    this.#catalog = catalog;
  }
  async readCatalog() {
    const restore = await this.#set({ busy_timeout: this.#lockTimeout });
    try {
      this.#catalog = readSqliteCatalog(this.connection);
      return this.#catalog;
    } catch (thrown) {
      const failure = translate(thrown, this.#lockTimeoutSeconds);
      throw failure instanceof import_chunk_BULAPFMI.FixloadError ? failure : (0, import_chunk_ANQBL5KU.databaseFailed)(thrown);
    } finally {
      await this.run(restore);
    }
  }
  async close() {
    if (this.#isOwn) this.connection.close();
  }
  async startTransaction({ purpose, wantsChecksOff }) {
    this.#unchecked.clear();
    this.#restore = await this.#set({ busy_timeout: this.#lockTimeout });
    this.#restore.push(...await this.#set({ foreign_keys: wantsChecksOff ? 0 : 1, cache_size: CACHE_SIZE }));
    if (purpose === "read") this.#restore.push(...await this.#set({ query_only: 1 }));
    this.#isNested = !await this.#begin(purpose === "read" ? "BEGIN" : "BEGIN IMMEDIATE");
    if (this.#isNested) await this.run(["SAVEPOINT fixload"]);
    this.#areChecksOff = (await this.run(["PRAGMA foreign_keys"]))[0]?.[0]?.[0] === "0";
    return this.#areChecksOff;
  }
  async endTransaction(outcome) {
    try {
      await this.run((0, import_chunk_2IKE7UHR.endStatements)(outcome, this.#isNested));
    } catch (thrown) {
      if (!this.#isNested) await this.run(["ROLLBACK"]).catch(() => void 0);
      throw thrown;
    } finally {
      await this.run(this.#restore);
    }
  }
  async withoutChecks(work) {
    await this.#deferring(work);
    return true;
  }
  async empty(groups) {
    for (const { tables, keys } of groups) {
      const deletes = tables.map((table) => `DELETE FROM ${this.syntax.table(table)}`);
      if (keys.length === 0) await this.run(deletes);
      else {
        await this.#amongCycles(keys, 0, async () => {
          if (await this.attempt(() => this.run(deletes)))
            await this.run([...(0, import_chunk_2IKE7UHR.clearReferences)(this.syntax, keys), ...deletes]);
        });
      }
    }
    return [];
  }
  async apply(changes, onApplied) {
    let count = 0;
    for (const change of changes) {
      if (change.kind !== "insert") await this.run((0, import_chunk_2IKE7UHR.changeRows)(this.syntax, change));
      else if (change.isCycle) await this.#insertCycle(change);
      else await this.#insert(change);
      onApplied?.(++count);
    }
  }
  async checkDeferred() {
    const table = await this.tableFailingDeferred();
    if (table) throw new import_chunk_S5KIZF25.Rejection("FOREIGN KEY constraint failed", { kind: "foreign-key", table: table.name });
  }
  async tableFailingDeferred() {
    if (this.#areChecksOff) return void 0;
    const tables = [...this.#unchecked];
    const violations = await this.run(
      tables.map(({ bareName }) => `SELECT 1 FROM pragma_foreign_key_check(${(0, import_chunk_WXL26IY4.quoteText)(bareName)}) LIMIT 1`)
    );
    return tables.find((_, index) => violations[index]?.length);
  }
  /** SQLite has no roles. */
  grant() {
    return "Make the database file writable.";
  }
  /** A statement runs in this thread, so no signal is heard before it has ended. */
  async cancel() {
  }
  async execute(sql) {
    try {
      return sql.map((text) => {
        const statement = this.connection.prepare(text);
        statement.setReadBigInts(true);
        statement.setReturnArrays?.(true);
        const rows = statement.all();
        return rows.map((row) => (Array.isArray(row) ? row : Object.values(row)).map(import_chunk_WXL26IY4.toCell));
      });
    } catch (thrown) {
      throw translate(thrown, this.#lockTimeoutSeconds);
    }
  }
  beginBare() {
    return this.#begin("BEGIN");
  }
  get #lockTimeout() {
    return Math.ceil(this.#lockTimeoutSeconds * 1e3);
  }
  async #begin(statement) {
    if (this.#isInTransaction()) return false;
    await this.run([statement]);
    return true;
  }
  /** Node before 22.16 does not say, so it is tried. */
  #isInTransaction() {
    if (typeof this.connection.isTransaction === "boolean") return this.connection.isTransaction;
    try {
      this.connection.exec("BEGIN; ROLLBACK");
      return false;
    } catch {
      return true;
    }
  }
  /** Resolves to the statements that put the settings back. */
  async #set(settings) {
    const names2 = Object.keys(settings);
    const before = await this.run(names2.map((name) => `PRAGMA ${name}`));
    await this.run(names2.map((name) => `PRAGMA ${name} = ${settings[name]}`));
    return names2.map((name, index) => `PRAGMA ${name} = ${Number(before[index]?.[0]?.[0])}`);
  }
  /** Switching the deferral off forgets what it found, so the caller sees to it that the keys are verified. */
  async #deferring(work) {
    const restore = await this.#set({ defer_foreign_keys: 1 });
    try {
      await work();
    } finally {
      await this.run(restore);
    }
  }
  #amongCycles(keys, rowsToCome, work) {
    return this.#deferring(() => withKeysIndexed(this.sql, this.#areChecksOff ? [] : keys, rowsToCome, work));
  }
  #insertCycle(insert) {
    const tables = insert.batches.map(({ table }) => table);
    const keys = tables.flatMap(({ foreignKeys }) => foreignKeys).filter(({ parent }) => tables.includes(parent));
    const count = insert.batches.reduce((sum, { rows }) => sum + rows.length, 0);
    return this.#amongCycles(keys, count, () => this.#insert(insert));
  }
  #insert({ batches, isCycle }) {
    return this.interruptibly(async () => {
      for (const batch of batches) {
        if (isCycle || this.#catalog?.deferring.has(batch.table)) this.#unchecked.add(batch.table);
        insertBatch(
          this.connection,
          batch,
          (thrown, row) => translate(thrown, this.#lockTimeoutSeconds, {
            table: batch.table.name,
            row,
            endedTransaction: !this.#isInTransaction()
          })
        );
      }
    });
  }
};
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  openSqliteEngine
});
module.exports={__esModule:true,...module.exports};
