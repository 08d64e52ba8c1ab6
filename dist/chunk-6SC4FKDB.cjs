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
  USUAL_SCHEMAS: () => USUAL_SCHEMAS,
  findSchema: () => findSchema
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_VULHAUD4 = require("./chunk-VULHAUD4.cjs");
var import_chunk_CRVGALQX = require("./chunk-CRVGALQX.cjs");
var import_chunk_PBM7D4AE = require("./chunk-PBM7D4AE.cjs");
var import_chunk_O7MKAKBZ = require("./chunk-O7MKAKBZ.cjs");
var import_chunk_HNK326GF = require("./chunk-HNK326GF.cjs");
var import_chunk_LF4M6TDD = require("./chunk-LF4M6TDD.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
var import_node_fs3 = require("node:fs");
var import_node_path3 = require("node:path");
var USUAL_SCHEMAS = ["db/structure.sql", "db/schema.sql", "db/schema.rb", "schema.sql"];
var MARKS = import_chunk_HNK326GF.PRODUCTS.flatMap(({ fileMarks }) => fileMarks).join("|");
var MARKED = new RegExp(`\\.(${MARKS})(?=\\.sql$)|\\.(${MARKS}|cockroach)(?=(\\.autocommit)?\\.up\\.sql$)`, "i");
var ENDING = /((\.autocommit)?\.up)?\.sql$/;
var UNDOES = /(^|[._-])down\.|\.(undo|rollback)\.|^U\d[\d._]*__/;
var EXAMPLE_SCHEMAS = ["db/schema.rb.example", "db/schema.rb.sample"];
var SQL_FORMAT = /^[^#\n]*\bschema_format\b[^#\n]*\bsql\b/m;
function schemaFiles(pattern, product, cwd) {
  const path = (0, import_node_path2.resolve)(cwd, pattern);
  const status = (0, import_node_fs2.statSync)(path, { throwIfNoEntry: false });
  if (status?.isDirectory()) return choose((0, import_chunk_LF4M6TDD.globSync)("**/*.sql", { cwd: path, absolute: true }), product);
  const glob = (0, import_chunk_PBM7D4AE.withForwardSlashes)(pattern, import_node_path2.sep);
  if (status === void 0 && (0, import_chunk_LF4M6TDD.isDynamicPattern)(glob)) {
    return choose((0, import_chunk_LF4M6TDD.globSync)(glob, { cwd, absolute: true, expandDirectories: false }), product);
  }
  return variants(path, product).filter((variant) => (0, import_node_fs2.existsSync)(variant)).slice(0, 1);
}
function usualSchemaFiles(product, cwd) {
  const roots = (0, import_chunk_O7MKAKBZ.railsRoots)(cwd);
  const usual = [cwd, ...roots.slice(1)].flatMap((root) => usualSchemaIn(root, product));
  const examples = roots.flatMap((root) => EXAMPLE_SCHEMAS.flatMap((path) => schemaFiles(path, product, root)));
  return [...usual, ...examples].slice(0, 1);
}
function usualSchemaIn(cwd, product) {
  const found = USUAL_SCHEMAS.flatMap((path) => schemaFiles(path, product, cwd));
  const ruby = found.find((path) => path.endsWith(".rb"));
  return ruby !== void 0 && found[0] !== ruby && railsLoadsRuby(cwd) ? [ruby] : found.slice(0, 1);
}
function railsLoadsRuby(cwd) {
  if (!(0, import_node_fs2.existsSync)((0, import_node_path2.resolve)(cwd, "config/application.rb"))) return false;
  const configuration = (0, import_chunk_LF4M6TDD.globSync)("config/**/*.{rb,yml}", { cwd, absolute: true });
  return !configuration.some((path) => SQL_FORMAT.test((0, import_node_fs2.readFileSync)(path, "utf8")));
}
function variants(path, product) {
  if (!path.endsWith(".sql")) return [path];
  const { fileMarks } = (0, import_chunk_M3AGD4QW.certain)(
    import_chunk_HNK326GF.PRODUCTS.find(({ name }) => name === product),
    `the product ${product}`
  );
  return [
    ...fileMarks.flatMap((mark) => [path.replace(/\.sql$/, `.${mark}$&`), path.replace(ENDING, `.${mark}$&`)]),
    path
  ];
}
function choose(paths, product) {
  const found = new Set(paths.filter((path) => !UNDOES.test((0, import_node_path2.basename)(path))).map(import_node_path2.normalize));
  const plainPaths = new Set(Array.from(found, (path) => path.replace(MARKED, "")));
  return [...plainPaths].sort(new Intl.Collator("en", { numeric: true }).compare).flatMap((path) => variants(path, product).find((variant) => found.has(variant)) ?? []);
}
var PROGRAM = /^(\d+_.*(?<!_test)\.go|V\d[\d._]*__.*\.(java|kt))$/;
function migrationsOf(folder, paths) {
  const journal = (0, import_node_path3.join)(folder, "meta/_journal.json");
  if ((0, import_node_fs3.existsSync)(journal)) return drizzleTags(journal).map((tag) => (0, import_node_path3.join)(folder, `${tag}.sql`));
  const own = paths.filter((path) => (0, import_node_path3.dirname)(path) === folder);
  const texts = new Map(own.map((path) => [path, (0, import_node_fs3.readFileSync)(path, "utf8")]));
  const marked = [...texts].filter(([path, text]) => (0, import_chunk_VULHAUD4.isMarkedByTool)(path, text)).map(([path]) => path);
  if (marked.length === 0 && !(0, import_node_fs3.existsSync)((0, import_node_path3.join)(folder, "atlas.sum"))) return [...paths];
  const migrations = own.filter((path) => /^\d/.test((0, import_node_path3.basename)(path)) || marked.includes(path));
  const checkpoint = migrations.findLastIndex((path) => texts.get(path)?.match(/^--\s*atlas:checkpoint\b/m));
  return migrations.slice(Math.max(checkpoint, 0));
}
function programsIn(folder) {
  return (0, import_node_fs3.readdirSync)(folder).filter((name) => PROGRAM.test(name));
}
function drizzleTags(journal) {
  try {
    const { entries } = JSON.parse((0, import_node_fs3.readFileSync)(journal, "utf8"));
    return entries.map(({ tag }) => tag);
  } catch (error) {
    throw (0, import_chunk_BULAPFMI.cannotRun)(`cannot read Drizzle's journal ${journal}: ${(0, import_chunk_BULAPFMI.messageOf)(error)}`); // node-do-not-add-exception-line
  }
}
function findSchema(settings, product, isStarted, cwd) {
  const looksAround = settings.schema.length === 0 && isStarted && settings.schemaCommand === void 0;
  const items = looksAround ? usualSchemaFiles(product, cwd) : settings.schema;
  const itemOf = /* @__PURE__ */ new Map();
  const findings = [];
  for (const item of items) {
    const { locations, leftOut } = locationsOf(item, settings, product, cwd);
    for (const location of locations) if (!itemOf.has(location)) itemOf.set(location, item);
    findings.push(
      ...leftOut.map((message) => (0, import_chunk_T6WQAFDH.finding)("schema-skipped", message, settings.places?.schema, { severity: "notice" }))
    );
  }
  const entries = (0, import_chunk_VULHAUD4.inFlywayOrder)([...itemOf.keys()]).map((location) => ({
    location,
    item: (0, import_chunk_M3AGD4QW.certain)(itemOf.get(location), "the item that a schema file comes from")
  }));
  return { entries, findings };
}
function locationsOf(item, settings, product, cwd) {
  const dialect = (0, import_chunk_HNK326GF.dialectOfUrl)(item);
  if (dialect !== void 0 && dialect === (0, import_chunk_HNK326GF.dialectOfProduct)(product)) return { locations: [item], leftOut: [] };
  if (dialect !== void 0) {
    const help = "Clone a database of the same engine, or give a schema file.";
    throw (0, import_chunk_CRVGALQX.badOption)(settings, "schema", `a ${dialect} database's schema cannot be cloned into ${product}`, help);
  }
  const files = schemaFiles(item, product, cwd);
  if (files.length === 0) {
    if (item.includes("://")) throw (0, import_chunk_CRVGALQX.badOption)(settings, "schema", "the schema is a URL, but not of a database");
    const help = `Name a SQL file, a folder or glob of them, or a schema.rb. Paths start at ${cwd}.`;
    throw (0, import_chunk_CRVGALQX.badOption)(settings, "schema", `the schema ${item} matches no file for ${product}`, help);
  }
  const folder = (0, import_node_path.resolve)(cwd, item);
  if (!(0, import_node_fs.statSync)(folder, { throwIfNoEntry: false })?.isDirectory()) return { locations: files, leftOut: [] };
  const locations = migrationsOf(folder, files);
  const passedOver = files.filter((file) => !locations.includes(file)).map((file) => (0, import_node_path.relative)(folder, file));
  const programs = programsIn(folder);
  const leftOut = [
    passedOver.length > 0 && `${item} has SQL that its migration tool would not apply, and nor did Fixload: ${some(passedOver)}`,
    programs.length > 0 && `${item} has migrations that only schema-command can run: ${some(programs)}`
  ];
  return { locations, leftOut: leftOut.filter((message) => message !== false) };
}
function some(names) {
  return names.slice(0, 3).join(", ") + (names.length > 3 ? ` and ${names.length - 3} more` : "");
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  USUAL_SCHEMAS,
  findSchema
});
module.exports={__esModule:true,...module.exports};
