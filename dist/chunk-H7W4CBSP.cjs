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
  DEFAULT_DIALECT: () => DEFAULT_DIALECT,
  EMBEDDED: () => EMBEDDED,
  LOCAL: () => LOCAL,
  chooseDatabase: () => chooseDatabase,
  clientUrlOf: () => clientUrlOf,
  dialectOfChoice: () => dialectOfChoice
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_CRVGALQX = require("./chunk-CRVGALQX.cjs");
var import_chunk_O7MKAKBZ = require("./chunk-O7MKAKBZ.cjs");
var import_chunk_HNK326GF = require("./chunk-HNK326GF.cjs");
var import_chunk_JD26I2L4 = require("./chunk-JD26I2L4.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_node_fs = require("node:fs");
var import_node_path = require("node:path");
var import_node_fs2 = require("node:fs");
var import_node_path2 = require("node:path");
var DEFAULT_DIALECT = "postgres";
var EMBEDDED = "embedded";
var LOCAL = "local-";
var PRODUCT_NAMES = import_chunk_HNK326GF.PRODUCTS.map(({ name }) => name);
var LOCAL_NAMES = import_chunk_HNK326GF.DIALECTS.filter((dialect) => (0, import_chunk_HNK326GF.descriptorOf)(dialect).hosting.findInstalled).map(
  (dialect) => LOCAL + dialect
);
var STARTS = [...PRODUCT_NAMES, EMBEDDED, ...LOCAL_NAMES];
var ALIASES = /* @__PURE__ */ new Map([
  ["postgresql", "postgres"],
  ["sqlite3", "sqlite"],
  ["local-postgresql", "local-postgres"]
]);
var POSTGIS_IMAGE = "postgis/postgis:17-3.5";
var FORMS = "Give a postgres://, mysql:// or mariadb:// URL, sqlite:FILE or a Rails database.yml, or start one with postgres[:TAG], mysql[:TAG], mariadb[:TAG], local-postgres, local-mysql, sqlite or embedded.";
async function chooseDatabase(settings, host) {
  if (settings.database !== void 0) return readOption(settings.database, settings, host);
  const url = host.env.DATABASE_URL?.trim();
  if (url && (0, import_chunk_HNK326GF.dialectOfUrl)(url) === void 0) throw (0, import_chunk_BULAPFMI.cannotRun)("DATABASE_URL is not a URL that Fixload knows", FORMS); // node-do-not-add-exception-line
  return url ? { url } : chooseDefault(settings, host);
}
function dialectOfChoice({ start }) {
  return (0, import_chunk_HNK326GF.dialectOfProduct)(start.replace(LOCAL, "")) ?? DEFAULT_DIALECT;
}
async function readOption(text, settings, host) {
  if ((0, import_chunk_HNK326GF.dialectOfUrl)(text) !== void 0) return { url: text };
  const [, name = text, tag] = /^([\w-]+)(?::(\w[\w.-]*(?:@sha256:\w+)?))?$/.exec(text) ?? [];
  const start = ALIASES.get(name) ?? name;
  if (PRODUCT_NAMES.includes(start)) return { start, image: settings.image ?? (tag && `${start}:${tag}`) };
  if (STARTS.includes(start) && tag === void 0) return { start };
  const [, file, selector] = /^(.+\.ya?ml(?:\.\w+)*)(?:#(.*))?$/.exec(text) ?? [];
  if (file !== void 0 && !file.includes("://")) {
    const { configuredUrl } = await Promise.resolve().then(() => __toESM(require("./configured-url-Q3JEKKOZ.cjs")));
    return { url: await configuredUrl((0, import_node_path.resolve)(host.cwd, file), selector || "test", settings, host) };
  }
  const isQuotable = /^[\w./-]+(:[\d.]+)?$/.test(text);
  const guess = isQuotable && /\.(db|sqlite3?)$/.test(text) ? `sqlite:${text}` : (0, import_chunk_JD26I2L4.nearest)(name, STARTS);
  const help = guess === void 0 ? FORMS : `Did you mean ${guess}? ${FORMS}`;
  const what = isQuotable ? `"${text}"` : "the value of database";
  throw (0, import_chunk_CRVGALQX.badOption)(settings, "database", `${what} is not a database that Fixload knows`, help);
}
async function chooseDefault(settings, host) {
  const { image } = settings;
  const withImages = import_chunk_HNK326GF.DIALECTS.map(import_chunk_HNK326GF.descriptorOf).filter(({ storage }) => storage.kind === "server");
  const named = withImages.flatMap(({ products }) => products).find(({ name }) => image?.includes(name));
  if (named !== void 0) return { start: named.name, image };
  const found = await railsAdapter(settings, host);
  if (found === void 0) return { start: DEFAULT_DIALECT, image };
  const { adapter, file } = found;
  const start = adapter.split("_").map(import_chunk_HNK326GF.dialectOfScheme).find(Boolean);
  if (start === void 0) throw (0, import_chunk_BULAPFMI.cannotRun)(`${file} names the adapter ${adapter}, which Fixload does not know`, FORMS); // node-do-not-add-exception-line
  return { start, image: image ?? (adapter === "postgis" ? POSTGIS_IMAGE : void 0), askedBy: file };
}
var adapters = /* @__PURE__ */ new WeakMap();
function railsAdapter(settings, host) {
  const adapter = adapters.get(settings) ?? readRailsAdapter(settings, host);
  adapters.set(settings, adapter);
  return adapter;
}
async function readRailsAdapter(settings, host) {
  const hasConfig = (0, import_node_fs.statSync)((0, import_node_path.join)(host.cwd, "config"), { throwIfNoEntry: false })?.isDirectory();
  if (!hasConfig && !(0, import_chunk_O7MKAKBZ.isRailsProject)(host.cwd)) return void 0;
  return (await Promise.resolve().then(() => __toESM(require("./adapter-DRENHSCA.cjs")))).applicationAdapter(settings, host);
}
var PYTHON_LIST = /^(pyproject\.toml|requirements.*\.(txt|in)|Pipfile|setup\.(py|cfg)|(poetry|uv|pdm)\.lock)$/;
var GO_LIST = /^go\.(mod|work)$/;
var OTHER_LIST = /^(package\.json|Gemfile(\.lock)?)$/;
var GO_TOOL = /\b(dbmate|goose|atlas|sql-migrate|migrate\s+-(path|source|database))\b/;
async function clientUrlOf(url, dialect, settings, host) {
  return (0, import_chunk_HNK326GF.descriptorOf)(dialect).hosting.clientUrl(url, await projectClients(settings, host), host.cwd);
}
async function projectClients(settings, host) {
  const { folder, names } = nearestPackageLists(host.cwd, host.root);
  const text = names.map((name) => (0, import_node_fs2.readFileSync)((0, import_node_path2.join)(folder, name), "utf8")).join("\n");
  const words = Array.from(text.toLowerCase().matchAll(/[\w-]+/g), ([word]) => [word, ...word.split(/[-_]/)]);
  const packages = new Set(words.flat());
  if (packages.has("sqlmodel") || packages.has("alembic")) packages.add("sqlalchemy");
  const adapter = (await railsAdapter(settings, host))?.adapter;
  if (adapter !== void 0 || packages.has("activerecord"))
    return { language: "ruby", packages, railsAdapter: adapter };
  const usesGoTool = packages.has("dbmate") || settings.schemaCommand && GO_TOOL.test(settings.schemaCommand);
  if (usesGoTool || names.some((name) => GO_LIST.test(name))) return { language: "go", packages };
  return { language: names.some((name) => PYTHON_LIST.test(name)) ? "python" : "other", packages };
}
function nearestPackageLists(folder, root) {
  const names = (0, import_node_fs2.readdirSync)(folder).filter((name) => [PYTHON_LIST, GO_LIST, OTHER_LIST].some((list) => list.test(name))).filter((name) => (0, import_node_fs2.statSync)((0, import_node_path2.join)(folder, name), { throwIfNoEntry: false })?.isFile());
  const isLast = names.length > 0 || folder === root || (0, import_node_path2.dirname)(folder) === folder;
  return isLast ? { folder, names } : nearestPackageLists((0, import_node_path2.dirname)(folder), root);
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  DEFAULT_DIALECT,
  EMBEDDED,
  LOCAL,
  chooseDatabase,
  clientUrlOf,
  dialectOfChoice
});
module.exports={__esModule:true,...module.exports};
