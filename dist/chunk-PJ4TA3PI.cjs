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
  IN_MEMORY: () => IN_MEMORY,
  openSqlite: () => openSqlite,
  sqliteFile: () => sqliteFile
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_PWP3EM66 = require("./chunk-PWP3EM66.cjs");
var import_chunk_ZABRTC2J = require("./chunk-ZABRTC2J.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_module = require("node:module");
var import_node_path2 = require("node:path");
var IN_MEMORY = ":memory:";
var PARAMETERS = {
  read: ["mode"],
  ignored: (0, import_chunk_PWP3EM66.anyOf)(`
    \\w*timeout cache cachesize pool\\w* connectionlimit checksamethread uri schema charset foreignkeys fk journal(mode)?
    sync(hronous)? txlock pragma loc timeformat mutex locking(mode)? recursivetriggers deferforeignkeys autovacuum`),
  unsupported: { immutable: "Take it out: Fixload opens a database for writing." }
};
function sqliteFile(url, cwd) {
  const parts = (0, import_chunk_M3AGD4QW.certain)(/^(?:jdbc:)?([^:]+):(.*?)(?:\?([\w-]+=[^/]*))?$/s.exec(url) ?? void 0, "the URL's scheme");
  const [scheme, rest, query] = [(0, import_chunk_M3AGD4QW.at)(parts, 1), (0, import_chunk_M3AGD4QW.at)(parts, 2), parts[3]];
  const mode = (0, import_chunk_PWP3EM66.readParameters)((0, import_chunk_ZABRTC2J.parseQuery)(query), PARAMETERS)("mode") ?? "rw";
  const path = rest.replace(/^\/\//, "");
  if (path === "") throw (0, import_chunk_BULAPFMI.cannotRun)("the SQLite URL names no file", "Write sqlite:FILE, or sqlite for a new database."); // node-do-not-add-exception-line
  if ((0, import_chunk_PWP3EM66.choiceOf)("mode", mode, ["rw", "rwc", "memory"]) === "memory" || /^\/?:memory:$/.test(path)) return IN_MEMORY;
  const folder = scheme === "file" && prismaResolvesPaths(cwd) ? (0, import_node_path.join)(cwd, "prisma") : cwd;
  const files = readingsOf(scheme, rest).map((reading) => (0, import_node_path.resolve)(folder, reading));
  return files.find((file) => (0, import_node_fs.existsSync)(file)) ?? (0, import_chunk_M3AGD4QW.at)(files, 0);
}
function readingsOf(scheme, rest) {
  const path = rest.replace(/^\/\//, "");
  const isRelative = rest.startsWith("///") && (scheme.includes("+") || /^\/(\.\.?[\\/]|[a-z]:[\\/])/i.test(path));
  if (isRelative) return [path.slice(1)];
  return [path, (0, import_chunk_ZABRTC2J.decode)(path), ...rest.startsWith("///") ? [path.slice(1)] : []];
}
function prismaResolvesPaths(cwd) {
  const schema = (0, import_node_path.join)(cwd, "prisma/schema.prisma");
  return (0, import_node_fs.existsSync)(schema) && /^\s*url\s*=/m.test((0, import_node_fs.readFileSync)(schema, "utf8"));
}
async function openSqlite(url, options) {
  const sqlite = loadSqlite();
  const file = sqliteFile(url, options.cwd);
  const isNew = file !== IN_MEMORY && !(0, import_node_fs2.existsSync)(file);
  if (isNew && !options.create) {
    throw (0, import_chunk_BULAPFMI.cannotRun)(`the SQLite database ${file} does not exist`, "Check the path, or give a schema to create it."); // node-do-not-add-exception-line
  }
  let database;
  try {
    if (isNew) (0, import_node_fs2.mkdirSync)((0, import_node_path2.dirname)(file), { recursive: true });
    database = new sqlite.DatabaseSync(file, { enableDoubleQuotedStringLiterals: true });
    proveDatabase(database);
    return database;
  } catch (error) {
    database?.close();
    throw (0, import_chunk_BULAPFMI.cannotRun)(`cannot open the SQLite database ${file}: ${(0, import_chunk_BULAPFMI.messageOf)(error)}`); // node-do-not-add-exception-line
  }
}
var SQLITE_BUSY = 5;
function proveDatabase(database) {
  try {
    database.exec("PRAGMA schema_version");
  } catch (error) {
    if (Reflect.get(Object(error), "errcode") !== SQLITE_BUSY) throw error;
  }
}
function loadSqlite() {
  const { emitWarning } = process;
  process.emitWarning = () => {
  };
  try {
    return process.getBuiltinModule?.("node:sqlite") ?? (0, import_node_module.createRequire)(__fileUrl)("node:sqlite");
  } catch {
    throw (0, import_chunk_BULAPFMI.cannotRun)( // node-do-not-add-exception-line
      `SQLite needs Node 22.13 or later, and this is Node ${process.versions.node}`,
      "Use a newer Node, or the database embedded, which is PostgreSQL and runs on Node 20."
    );
  } finally {
    process.emitWarning = emitWarning;
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  IN_MEMORY,
  openSqlite,
  sqliteFile
});
module.exports={__esModule:true,...module.exports};
