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
  openSqliteScript: () => openSqliteScript,
  sqliteStructure: () => sqliteStructure
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_YKQHUYRF = require("./chunk-YKQHUYRF.cjs");
var import_chunk_QZ6E7YDT = require("./chunk-QZ6E7YDT.cjs");
var import_chunk_LCE52DQA = require("./chunk-LCE52DQA.cjs");
var import_chunk_7IZSUMKD = require("./chunk-7IZSUMKD.cjs");
var import_chunk_WXL26IY4 = require("./chunk-WXL26IY4.cjs");
var import_chunk_PJ4TA3PI = require("./chunk-PJ4TA3PI.cjs");
var import_chunk_PWP3EM66 = require("./chunk-PWP3EM66.cjs");
var import_chunk_JD26I2L4 = require("./chunk-JD26I2L4.cjs");
var import_chunk_3EYJ7WG5 = require("./chunk-3EYJ7WG5.cjs");
var import_chunk_ZABRTC2J = require("./chunk-ZABRTC2J.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.cjs");
var import_node_path = require("node:path");
var import_node_url = require("node:url");
var Attachments = class {
  #database;
  #options;
  #schemas = /* @__PURE__ */ new Map();
  constructor(database, options) {
    this.#database = database;
    this.#options = options;
  }
  /** Runs an ATTACH statement. Gives false for any other. */
  attach(sql) {
    if (!/^ATTACH\b/i.test(sql)) return false;
    const tokens = (0, import_chunk_7IZSUMKD.tokenize)(sql, import_chunk_YKQHUYRF.SQLITE_SYNTAX);
    const first = tokens[(0, import_chunk_7IZSUMKD.isOneOf)(tokens[1], "DATABASE") ? 2 : 1];
    const as = tokens.findLastIndex((token) => (0, import_chunk_7IZSUMKD.isOneOf)(token, "AS"));
    const schema = tokens[as + 1];
    if (first === void 0 || as < 0 || schema === void 0) throw new Error("ATTACH needs a file and AS");
    const given = String(
      this.#database.prepare(`SELECT ${sql.slice(first.start, tokens[as]?.start)} AS file`).get()?.file
    );
    const isInMemory = /^$|^(file:)?:memory:|^file:.*\bmode=memory\b/.test(given);
    const path = (0, import_node_path.resolve)(
      this.#options.cwd,
      given.startsWith("file:") ? (0, import_chunk_ZABRTC2J.decode)(given.replace(/^file:(\/\/)?|\?.*/g, "")) : given
    );
    const name = (0, import_node_path.basename)(path);
    const isReadOnly = !isInMemory && (/^file:.*\bmode=ro\b/.test(given) || !this.#options.mayWrite?.(name));
    const file = isInMemory ? given : isReadOnly ? `${(0, import_node_url.pathToFileURL)(path)}?mode=ro` : path;
    this.#database.prepare(`ATTACH ? AS ${(0, import_chunk_WXL26IY4.quoteName)((0, import_chunk_7IZSUMKD.nameOf)(schema))}`).run(file);
    this.#schemas.set((0, import_chunk_7IZSUMKD.nameOf)(schema), { name, isReadOnly });
    return true;
  }
  /** The file that a refused statement was most likely about. */
  readOnlyFileIn(sql) {
    const readOnly = [...this.#schemas].filter(([, { isReadOnly }]) => isReadOnly);
    const [, file] = readOnly.find(([schema]) => sql.includes(schema)) ?? readOnly[0] ?? [];
    return file?.name;
  }
  detachAll() {
    const attached = this.#database.prepare("SELECT name FROM pragma_database_list").all();
    for (const { name } of attached) {
      if (this.#schemas.has(String(name))) this.#database.exec(`DETACH ${(0, import_chunk_WXL26IY4.quoteName)(String(name))}`);
    }
  }
};
var ANY_TABLE = "SELECT 1 FROM sqlite_schema WHERE type = 'table' AND name NOT GLOB 'sqlite_*'";
var STRUCTURE = "SELECT sql FROM sqlite_schema WHERE sql IS NOT NULL ORDER BY rowid";
var OWN_TABLE = /^CREATE TABLE sqlite_(sequence|stat\d)\b/i;
var SHADOW_TABLE = /^CREATE TABLE (IF NOT EXISTS )?['"](\w+)_\w+['"]/i;
var NEEDS_NO_TRANSACTION = /(within|inside) a transaction/;
async function openSqliteScript(source, options) {
  const isOurs = typeof source === "string";
  const database = isOurs ? await (0, import_chunk_PJ4TA3PI.openSqlite)(source, { ...options, create: true }) : source;
  const [foreignKeys] = Object.values(database.prepare("PRAGMA foreign_keys").get() ?? {});
  const isUsersTransaction = isInTransaction(database);
  const attachments = new Attachments(database, options);
  let isWrapped = false;
  const end = (sql) => {
    isWrapped = false;
    return !isUsersTransaction && isInTransaction(database) ? run(database, attachments, sql) : void 0;
  };
  const resetSettings = async () => {
    end("ROLLBACK");
    database.exec("PRAGMA foreign_keys = OFF");
  };
  const close = async () => {
    if (isOurs) return database.close();
    if (!isUsersTransaction) attachments.detachAll();
    database.exec(`PRAGMA foreign_keys = ${Number(foreignKeys)}`);
  };
  try {
    const patience = Math.ceil(options.timeoutSeconds * 1e3);
    if (isOurs) database.exec(`PRAGMA busy_timeout = ${patience}; PRAGMA synchronous = OFF`);
    await resetSettings();
    return {
      product: "sqlite",
      hadTables: database.prepare(ANY_TABLE).get() !== void 0,
      split: (script) => (0, import_chunk_QZ6E7YDT.splitScript)(script, import_chunk_YKQHUYRF.SQLITE_SYNTAX),
      async begin(wantsTransaction) {
        isWrapped = wantsTransaction && !isUsersTransaction;
        if (isWrapped) database.exec("BEGIN");
      },
      async run({ sql }) {
        const objection = run(database, attachments, sql);
        if (!isWrapped || !objection || !NEEDS_NO_TRANSACTION.test(objection.message)) return objection;
        return end("COMMIT") ?? run(database, attachments, sql);
      },
      commit: async () => end("COMMIT"),
      resetSettings,
      close
    };
  } catch (error) {
    await close();
    throw (0, import_chunk_BULAPFMI.cannotRun)(`cannot read the database's tables: ${(0, import_chunk_BULAPFMI.messageOf)(error)}`); // node-do-not-add-exception-line
  }
}
function isInTransaction(database) {
  if (database.isTransaction !== void 0) return database.isTransaction;
  try {
    database.exec("BEGIN; COMMIT");
    return false;
  } catch {
    return true;
  }
}
async function sqliteStructure(url, options) {
  const database = await (0, import_chunk_PJ4TA3PI.openSqlite)(url, options);
  try {
    return Array.from(database.prepare(STRUCTURE).all(), ({ sql }) => `${sql}
;
`).join("");
  } finally {
    database.close();
  }
}
function run(database, attachments, sql) {
  if (OWN_TABLE.test(sql)) return void 0;
  try {
    if (!attachments.attach(sql)) database.exec(sql);
    return void 0;
  } catch (error) {
    const message = (0, import_chunk_BULAPFMI.messageOf)(error);
    const otherFile = message.includes("readonly database") ? attachments.readOnlyFileIn(sql) : void 0;
    if (otherFile !== void 0) return (0, import_chunk_LCE52DQA.writesElsewhere)(otherFile);
    if (SHADOW_TABLE.test(sql) && isShadowTable(database, sql)) return void 0;
    const [, token] = /^near "(.+)": syntax error/s.exec(message) ?? [];
    const isFound = token !== void 0 && sql.includes(token) && sql.indexOf(token) === sql.lastIndexOf(token);
    return { isHarmless: false, message, offset: isFound ? sql.indexOf(token) : void 0 };
  }
}
function isShadowTable(database, sql) {
  const name = (0, import_chunk_M3AGD4QW.at)(sql.split(/['"]/), 1);
  return database.prepare("SELECT 1 FROM pragma_table_list WHERE type = 'shadow' AND name = ?").get(name) !== void 0;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  openSqliteScript,
  sqliteStructure
});
module.exports={__esModule:true,...module.exports};
