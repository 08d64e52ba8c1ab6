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
  MYSQL_SYNTAX: () => MYSQL_SYNTAX,
  PASSES_ROWS_ON: () => PASSES_ROWS_ON,
  SHOW_OPTIONAL_SETTINGS: () => SHOW_OPTIONAL_SETTINGS,
  TEXT_SETTINGS: () => TEXT_SETTINGS,
  borrowConnection: () => borrowConnection,
  cancelStatement: () => cancelStatement,
  changeSettings: () => changeSettings,
  databasesBehind: () => databasesBehind,
  keeping: () => keeping,
  restoreSettings: () => restoreSettings
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_7IZSUMKD = require("./chunk-7IZSUMKD.cjs");
var import_chunk_RSHF6SOR = require("./chunk-RSHF6SOR.cjs");
async function cancelStatement(threadId, options) {
  if (options.url === void 0) return;
  const { connectMysql } = await Promise.resolve().then(() => __toESM(require("./connect-VMGAFUH7.cjs")));
  const other = await connectMysql(options.url, { ...options, timeoutSeconds: 2 });
  try {
    await other.query(`KILL QUERY ${threadId}`);
  } finally {
    await other.end();
  }
}
var COMMENT = /(?:#|--(?=\s|$))[^\n]*|\/\*(?:M?!999999|(?!M?!)).*?\*\//sy;
var STORED_PROGRAM = /^CREATE\s+(OR\s+REPLACE\s+)?(DEFINER\s*=\s*\S+\s+)?(TRIGGER|PROCEDURE|FUNCTION|EVENT)\b/i;
var MYSQL_SYNTAX = {
  commentEnd: (script, at) => (0, import_chunk_7IZSUMKD.endAt)(COMMENT, script, at),
  quoted: /'[^'\\]*(?:(?:\\.|'')[^'\\]*)*'?|"[^"\\]*(?:(?:\\.|"")[^"\\]*)*"?|`[^`]*(?:``[^`]*)*`?/sy,
  opensBlock: (word, soFar) => word === "begin" && STORED_PROGRAM.test(soFar()),
  delimiterCommand: /DELIMITER[ \t]+(\S+).*/iy
};
async function borrowConnection(source, options) {
  if (typeof source === "string") {
    const own = await (await Promise.resolve().then(() => __toESM(require("./connect-VMGAFUH7.cjs")))).connectMysql(source, options);
    const release = () => own.end().catch(() => own.destroy());
    return { driver: own, connection: own, takesSeveralStatements: true, release };
  }
  const hasCallbacks = "promise" in source && typeof source.promise === "function";
  const promised = hasCallbacks ? source.promise() : source;
  if (!("getConnection" in promised)) return lent(promised, source, async () => {
  });
  const pooled = await promised.getConnection();
  return lent(pooled, hasCallbacks ? pooled.connection : pooled, async () => pooled.release());
}
function lent(driver, connection, release) {
  return { driver, connection, takesSeveralStatements: driver.config.multipleStatements === true, release };
}
var TEXT_SETTINGS = [
  "sql_mode",
  "time_zone",
  "character_set_client",
  "character_set_results",
  "collation_connection"
];
var NUMBER_SETTINGS = ["foreign_key_checks", "lock_wait_timeout", "innodb_lock_wait_timeout", "sql_safe_updates"];
var UNWANTED_MODES = ["NO_BACKSLASH_ESCAPES", "EMPTY_STRING_IS_NULL", "PAD_CHAR_TO_FULL_LENGTH", "ORACLE"];
var SETTINGS = keeping([...TEXT_SETTINGS, ...NUMBER_SETTINGS]);
function keeping(names) {
  const set = (assignment) => `SET ${names.map(assignment).join(", ")}`;
  return {
    save: set((name) => `@fixload_${name} = @@session.${name}`),
    restore: set((name) => `${name} = @fixload_${name}`),
    forget: set((name) => `@fixload_${name} = NULL`)
  };
}
function changeSettings(lockTimeoutSeconds, wantsChecksOff) {
  const modes = UNWANTED_MODES.reduce((kept, mode) => `REPLACE(${kept}, '${mode}', '')`, "@@session.sql_mode");
  const seconds = Math.ceil(lockTimeoutSeconds);
  return [
    SETTINGS.save,
    `SET NAMES utf8mb4, sql_mode = CONCAT(${modes}, ',STRICT_ALL_TABLES,NO_AUTO_VALUE_ON_ZERO'), time_zone = '+00:00',
      foreign_key_checks = ${wantsChecksOff ? 0 : 1}, lock_wait_timeout = ${seconds}, innodb_lock_wait_timeout = ${seconds}, sql_safe_updates = 0`
  ];
}
var SHOW_OPTIONAL_SETTINGS = "SHOW VARIABLES WHERE Variable_name IN ('innodb_snapshot_isolation', 'enforce_gtid_consistency') AND Value = 'ON'";
function restoreSettings() {
  return [SETTINGS.restore, SETTINGS.forget];
}
var PASSES_ROWS_ON = /^(MRG_MYISAM|FEDERATED|CONNECT|SPIDER)$/i;
function databasesBehind(engine, definition) {
  const tokens = (0, import_chunk_7IZSUMKD.tokenize)(definition, MYSQL_SYNTAX);
  const options = tokens.slice((0, import_chunk_7IZSUMKD.closingParenthesis)(tokens, 0) + 1);
  const option = (name) => optionValue(options, name);
  if (/^MRG/i.test(engine)) {
    return [...new Set(options.filter((_, index) => (0, import_chunk_7IZSUMKD.isOneOf)(options[index + 1], ".")).map(import_chunk_7IZSUMKD.nameOf))];
  }
  const inUrl = /^\w+:\/\/.*@[^/]*\/([^/]+)/s.exec(option("CONNECTION") ?? "")?.[1];
  const inComment = /\bdatabase\s+"([^"]+)"/.exec(option("COMMENT") ?? "")?.[1];
  return [option("DBNAME") ?? option("REMOTE_DATABASE") ?? inUrl ?? inComment ?? import_chunk_RSHF6SOR.UNKNOWN_DATABASE];
}
function optionValue(options, name) {
  const index = options.findIndex((token, at) => (0, import_chunk_7IZSUMKD.nameOf)(token).toUpperCase() === name && (0, import_chunk_7IZSUMKD.isOneOf)(options[at + 1], "="));
  const value = index < 0 ? void 0 : options[index + 2];
  return value && (0, import_chunk_7IZSUMKD.nameOf)(value);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  MYSQL_SYNTAX,
  PASSES_ROWS_ON,
  SHOW_OPTIONAL_SETTINGS,
  TEXT_SETTINGS,
  borrowConnection,
  cancelStatement,
  changeSettings,
  databasesBehind,
  keeping,
  restoreSettings
});
module.exports={__esModule:true,...module.exports};
