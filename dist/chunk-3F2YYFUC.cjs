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
  PLAIN: () => PLAIN,
  readScript: () => readScript,
  readSource: () => readSource
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_VULHAUD4 = require("./chunk-VULHAUD4.cjs");
var import_chunk_E54W2VQV = require("./chunk-E54W2VQV.cjs");
var import_chunk_HNK326GF = require("./chunk-HNK326GF.cjs");
var import_chunk_NDO5QF7Y = require("./chunk-NDO5QF7Y.cjs");
var import_chunk_3BZFWHXP = require("./chunk-3BZFWHXP.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_node_fs = require("node:fs");
var import_node_fs2 = require("node:fs");
var import_node_path = require("node:path");
var PLAIN = { isTransaction: false, keepsSettings: false };
var DUMP = /^(--|\/\*M?!.*\n--) (PostgreSQL database dump|(MySQL|MariaDB) dump)|set_config\('search_path', '', false\)/m;
function mannerOf(path, text) {
  const isFlyway = (0, import_chunk_VULHAUD4.isFlywayFile)(path);
  if (!isFlyway && !hasVersion(path) && !(0, import_chunk_VULHAUD4.isMarkedByTool)(path, text)) return PLAIN;
  const isDump = DUMP.test(text);
  return {
    // A transaction holds a lock on each table that it makes, and a dump may make more than the server has room for.
    isTransaction: !isDump && !(0, import_chunk_VULHAUD4.optsOutOfTransaction)(path, text) && !optsOutBeside(path),
    // Flyway puts its connection back as it was before each migration.
    keepsSettings: !isDump && !isFlyway
  };
}
function hasVersion(path) {
  return /^\d/.test((0, import_node_path.basename)(/^(migration|up)\.sql$/.test((0, import_node_path.basename)(path)) ? (0, import_node_path.dirname)(path) : path));
}
function optsOutBeside(path) {
  return [`${path}.conf`, (0, import_node_path.join)((0, import_node_path.dirname)(path), "metadata.toml")].some(
    (file) => (0, import_node_fs2.existsSync)(file) && /^(executeInTransaction|run_in_transaction)\s*=\s*false/m.test((0, import_node_fs2.readFileSync)(file, "utf8"))
  );
}
var RUBY_FILE = /\.rb(\.\w+)?$/;
var STORED_PROGRAM = /^CREATE\b[^(]*\b(TRIGGER|PROCEDURE|FUNCTION|EVENT)\b/i;
async function readScript({ location, item }, { dialect, isStarted }, session, settings, host) {
  const plain = { item, manner: PLAIN, findings: [] };
  if ((0, import_chunk_HNK326GF.dialectOfUrl)(location) !== void 0) {
    const { cloneStructure } = await Promise.resolve().then(() => __toESM(require("./clone-XDGFYR6S.cjs")));
    const statements2 = session.split(await cloneStructure(dialect, location, settings.connectTimeout, host));
    return { ...plain, statements: statements2.map((statement) => ({ ...statement, place: () => void 0 })) };
  }
  const { text } = await (0, import_chunk_NDO5QF7Y.decodeFile)(readBytes(location), { chosen: await (0, import_chunk_E54W2VQV.chosenCodePage)(settings) });
  const source = new import_chunk_3BZFWHXP.Source(location, host.root, text);
  if (RUBY_FILE.test(location)) {
    const { translateSchema } = await Promise.resolve().then(() => __toESM(require("./translate-U2KASILD.cjs")));
    const { statements: statements2, findings } = await translateSchema(source, dialect, {
      isMariaDb: session.isMariaDb === true,
      started: isStarted ? { root: host.root } : void 0
    });
    return {
      ...plain,
      findings,
      statements: statements2.map(({ sql, place }) => ({ sql, start: 0, place: () => place }))
    };
  }
  const statements = (0, import_chunk_VULHAUD4.sectionsOf)(source.text).flatMap(
    (section) => splitSection(source.text, section, session).map((statement) => ({
      ...statement,
      sql: section.hasVariables ? (0, import_chunk_VULHAUD4.withVariables)(statement.sql, host.env) : statement.sql,
      place: (offset) => placeIn(source, statement, section.hasVariables ? void 0 : offset)
    }))
  );
  return { ...plain, statements, manner: mannerOf(location, source.text) };
}
function splitSection(text, { start, end, isBlock }, session) {
  const statements = session.split(text.slice(start, end)).map((each) => ({ ...each, start: start + each.start }));
  const [first] = statements;
  const last = statements.at(-1);
  if (!isBlock || !first || !last || !STORED_PROGRAM.test(first.sql)) return statements;
  return [{ start: first.start, sql: text.slice(first.start, last.start + last.sql.length) }];
}
function placeIn(source, { start, sql }, offset) {
  if (offset === void 0) return source.place(start, start + sql.length);
  return source.place(start + offset, start + offset + Math.max(1, sql.slice(offset).search(/(?!^[`"])\W|$/)));
}
function readSource(path, host) {
  return new import_chunk_3BZFWHXP.Source(path, host.root, (0, import_chunk_NDO5QF7Y.decodeText)(readBytes(path)).text);
}
function readBytes(path) {
  try {
    return (0, import_node_fs.readFileSync)(path);
  } catch (error) {
    throw (0, import_chunk_BULAPFMI.cannotRun)(`cannot read ${path}: ${(0, import_chunk_BULAPFMI.messageOf)(error)}`); // node-do-not-add-exception-line
  }
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  PLAIN,
  readScript,
  readSource
});
module.exports={__esModule:true,...module.exports};
