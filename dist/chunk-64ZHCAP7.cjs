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
  applySchema: () => applySchema,
  checkSchemaExists: () => checkSchemaExists
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_6SC4FKDB = require("./chunk-6SC4FKDB.cjs");
var import_chunk_3F2YYFUC = require("./chunk-3F2YYFUC.cjs");
var import_chunk_LCE52DQA = require("./chunk-LCE52DQA.cjs");
var import_chunk_T76FWPP5 = require("./chunk-T76FWPP5.cjs");
var import_chunk_CRVGALQX = require("./chunk-CRVGALQX.cjs");
var import_chunk_O7MKAKBZ = require("./chunk-O7MKAKBZ.cjs");
var import_chunk_HNK326GF = require("./chunk-HNK326GF.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
function openScriptSession(target, options) {
  const source = (0, import_chunk_M3AGD4QW.certain)(target.connection ?? target.url, "the database's URL or connection");
  return (0, import_chunk_HNK326GF.descriptorOf)(target.dialect).openScript(source, options);
}
var TOOL_TABLES = {
  flyway_schema_history: "installed_rank int PRIMARY KEY, version varchar(50), description varchar(200), type varchar(20), script varchar(1000), checksum int, installed_by varchar(100), installed_on timestamp NULL, execution_time int, success boolean",
  goose_db_version: "id int, version_id bigint, is_applied boolean, tstamp timestamp NULL",
  gorp_migrations: "id varchar(255) PRIMARY KEY, applied_at timestamp NULL",
  schema_migrations: "version bigint PRIMARY KEY, dirty boolean"
};
function withToolTables(scripts) {
  const all = scripts.flatMap(({ statements: statements2 }) => statements2);
  const ofMigrations = scripts.filter(({ manner }) => manner !== import_chunk_3F2YYFUC.PLAIN).flatMap(({ statements: statements2 }) => statements2);
  const statements = Object.entries(TOOL_TABLES).flatMap(([name, columns]) => {
    const table = `\\s+(\\S+\\.)?\\W?${name}\\b`;
    const use = new RegExp(`\\b(FROM|INTO|JOIN|UPDATE|TABLE|TRUNCATE|ON)${table}`, "i");
    const making = new RegExp(`\\b(CREATE\\s+TABLE(\\s+IF\\s+NOT\\s+EXISTS)?|RENAME\\b.*\\bTO)${table}`, "i");
    const user = ofMigrations.find(({ sql }) => use.test(sql));
    if (user === void 0 || all.some(({ sql }) => making.test(sql))) return [];
    return [{ sql: `CREATE TABLE ${name} (${columns})`, start: 0, place: () => user.place(void 0) }];
  });
  return statements.length === 0 ? [...scripts] : [{ item: "", manner: import_chunk_3F2YYFUC.PLAIN, statements, findings: [] }, ...scripts];
}
var HALF_APPLIED = "Statements that were committed before this one stay applied: drop what they made before the next run.";
async function runScripts(scripts, session, isThrowaway, signal) {
  const refused = session.review?.(scripts.flatMap(({ statements }) => statements));
  if (refused) return [failure(...refused, false)];
  const notices = /* @__PURE__ */ new Map();
  let hasRun = false;
  const runScript = async ({ statements, manner }) => {
    await session.begin(manner.isTransaction);
    for (const statement of statements) {
      signal?.throwIfAborted();
      const objection2 = await session.run(statement);
      if (objection2?.isHarmless === false) return failure(statement, objection2, hasRun && !isThrowaway);
      if (objection2 === void 0) hasRun = true;
      else if (objection2 === import_chunk_LCE52DQA.ABOUT_DATABASE && statement.place(void 0) === void 0) continue;
      else if (!notices.has(objection2.message)) notices.set(objection2.message, notice(statement, objection2));
    }
    const objection = await session.commit();
    const last = statements.at(-1);
    return objection && last && failure(last, objection, !isThrowaway);
  };
  try {
    for (const [index, script] of scripts.entries()) {
      const previous = scripts[index - 1];
      if (previous && !(previous.manner.keepsSettings && previous.item === script.item)) await session.resetSettings();
      const error = await runScript(script);
      if (error) return [...notices.values(), error];
    }
    return [...notices.values()];
  } finally {
    await session.resetSettings().catch(() => {
    });
  }
}
function failure(statement, objection, isHalfApplied) {
  const place = statement.place(objection.offset);
  const quoted = place === void 0 && `in the cloned statement ${statement.sql.replace(/\n.*/s, "").slice(0, 200)}`;
  const help = [quoted, objection.help, isHalfApplied && HALF_APPLIED].filter(Boolean).join("\n");
  const rule = objection.otherDatabase === void 0 ? "schema-error" : "unsafe-database";
  return (0, import_chunk_T6WQAFDH.finding)(rule, `the schema cannot be applied: ${objection.message}`, place, help ? { help } : {});
}
function notice(statement, objection) {
  const message = `this statement and any like it were left out: ${objection.message}`;
  return (0, import_chunk_T6WQAFDH.finding)("schema-adapted", message, statement.place(void 0));
}
function checkSchemaExists(settings, product, host) {
  if ((0, import_chunk_6SC4FKDB.findSchema)(settings, product, true, host.cwd).entries.length > 0 || settings.schemaCommand !== void 0) return;
  if (settings.image !== void 0) return;
  const isRails = (0, import_node_fs.existsSync)((0, import_node_path.join)(host.cwd, "db/migrate")) || (0, import_chunk_O7MKAKBZ.isRailsProject)(host.cwd);
  const example = isRails ? "bin/rails db:migrate" : "npx prisma migrate deploy";
  const help = `Give schema, or a schema-command such as ${example}, or the URL of a database that has the tables. Looked for ${import_chunk_6SC4FKDB.USUAL_SCHEMAS.join(", ")}.`;
  throw (0, import_chunk_CRVGALQX.badOption)(settings, "schema", "there is no schema for the new database", help);
}
async function applySchema(target, settings, host, signal) {
  const { schemaCommand } = settings;
  const options = {
    env: host.env,
    cwd: host.cwd,
    timeoutSeconds: settings.connectTimeout,
    mayWrite: (name) => (0, import_chunk_T76FWPP5.mayBeChanged)(name, settings.confirmDatabase)
  };
  if (schemaCommand !== void 0 && target.connection !== void 0) {
    const help = "Give a database that another process can reach: a URL, or one to start other than in memory.";
    throw (0, import_chunk_CRVGALQX.badOption)(settings, "schemaCommand", "schema-command needs a database with a URL", help);
  }
  host.onProgress?.({ phase: "schema" });
  const session = await openScriptSession(target, options);
  const cancel = () => {
    session.cancel?.().catch((thrown) => host.onOutput?.(`The statement could not be cancelled: ${(0, import_chunk_BULAPFMI.messageOf)(thrown)}
`));
  };
  signal?.addEventListener("abort", cancel);
  const findings = await applyScripts(target, session, settings, host, signal).finally(() => {
    signal?.removeEventListener("abort", cancel);
    return session.close();
  });
  if (findings === void 0) return notApplied(settings);
  if (schemaCommand === void 0 || target.url === void 0 || findings.some(import_chunk_T6WQAFDH.isError)) return findings;
  signal?.throwIfAborted();
  const { runSchemaCommand } = await Promise.resolve().then(() => __toESM(require("./command-J2TVDPDC.cjs")));
  return [...findings, ...await runSchemaCommand(schemaCommand, target.clientUrl ?? target.url, settings, host)];
}
async function applyScripts(target, session, settings, host, signal) {
  if (session.hadTables) return void 0;
  const { entries, findings: ofEntries } = (0, import_chunk_6SC4FKDB.findSchema)(settings, session.product, target.isStarted, host.cwd);
  const scripts = [];
  for (const entry of entries) scripts.push(await (0, import_chunk_3F2YYFUC.readScript)(entry, target, session, settings, host));
  const statements = scripts.flatMap((script) => script.statements);
  if (session.hadTablesElsewhere?.(statements, settings.schemaCommand !== void 0)) return void 0;
  const findings = [...ofEntries, ...scripts.flatMap((script) => script.findings)];
  if (findings.some(import_chunk_T6WQAFDH.isError)) return findings;
  return [...findings, ...await runScripts(withToolTables(scripts), session, target.isThrowaway, signal)];
}
function notApplied({ schema, schemaCommand, places }) {
  if (schema.length === 0 && schemaCommand === void 0) return [];
  const what = schemaCommand === void 0 ? "the schema was not applied" : "schema-command was not run";
  const place = places?.schemaCommand ?? places?.schema;
  return [(0, import_chunk_T6WQAFDH.finding)("schema-skipped", `${what}, because the database has tables already`, place, { severity: "notice" })];
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  applySchema,
  checkSchemaExists
});
module.exports={__esModule:true,...module.exports};
