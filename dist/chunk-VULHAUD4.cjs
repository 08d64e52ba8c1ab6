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
  inFlywayOrder: () => inFlywayOrder,
  isFlywayFile: () => isFlywayFile,
  isMarkedByTool: () => isMarkedByTool,
  optsOutOfTransaction: () => optsOutOfTransaction,
  sectionsOf: () => sectionsOf,
  withVariables: () => withVariables
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_YBCJIXWN = require("./chunk-YBCJIXWN.cjs");
var import_node_path = require("node:path");
var import_node_path2 = require("node:path");
var VERSIONED = /^([VB])(\d+(?:[._]\d+)*)(?:__.*)?\.sql$/;
var REPEATABLE = /^R__/;
var CALLBACK = /^((before|after)(Each)?(Migrate|Undo|Clean|Info|Validate|Baseline|Repair|Repeatables|Versioned|Connect|CreateSchema)[A-Za-z]*)(__.*)?\.sql$/;
function isFlywayFile(path) {
  return [VERSIONED, REPEATABLE, CALLBACK].some((pattern) => pattern.test((0, import_node_path.basename)(path)));
}
function inFlywayOrder(paths) {
  const versioned = paths.flatMap(readVersion);
  if (versioned.length === 0) return [...paths];
  const callbacks = (...events) => events.flatMap((event) => byName(paths.filter((path) => CALLBACK.exec((0, import_node_path.basename)(path))?.[1] === event)));
  const withCallbacks = (path) => [
    ...callbacks("beforeEachMigrate"),
    path,
    ...callbacks("afterEachMigrate")
  ];
  const history = [
    ...callbacks("afterConnect", "beforeMigrate"),
    ...histories(versioned).flatMap(inVersionOrder).flatMap(withCallbacks),
    ...callbacks("afterVersioned", "beforeRepeatables"),
    ...byName(paths.filter((path) => REPEATABLE.test((0, import_node_path.basename)(path)))).flatMap(withCallbacks),
    ...callbacks("afterMigrateApplied", "afterMigrate")
  ];
  const first = paths.findIndex(isFlywayFile);
  return paths.flatMap((path, index) => index === first ? history : isFlywayFile(path) ? [] : [path]);
}
function readVersion(path) {
  const [, prefix, version] = VERSIONED.exec((0, import_node_path.basename)(path)) ?? [];
  return version === void 0 ? [] : [{ path, version: version.split(/[._]/).map(BigInt), isBaseline: prefix === "B" }];
}
function histories(files) {
  const versions = new Set(files.map(({ version, isBaseline }) => `${isBaseline} ${version}`));
  return versions.size === files.length ? [files] : [...(0, import_chunk_YBCJIXWN.groupBy)(files, ({ path }) => (0, import_node_path.dirname)(path)).values()];
}
function inVersionOrder(files) {
  const sorted = files.toSorted(compareVersions);
  const baseline = sorted.findLast(({ isBaseline }) => isBaseline);
  const applied = sorted.filter((file) => !baseline || file === baseline || compareVersions(file, baseline) > 0);
  return applied.map(({ path }) => path);
}
function compareVersions({ version: one }, { version: other }) {
  for (let index = 0; index < Math.max(one.length, other.length); index++) {
    const difference = (one[index] ?? 0n) - (other[index] ?? 0n);
    if (difference !== 0n) return difference < 0n ? -1 : 1;
  }
  return 0;
}
function byName(paths) {
  const description = (path) => (0, import_node_path.basename)(path, ".sql").replaceAll("_", " ");
  return paths.toSorted((one, other) => description(one) < description(other) ? -1 : 1);
}
var DIRECTIVES = {
  up: /--\s*(?:migrate:up|\+goose\s+up|\+migrate\s+up|up migration$)|(?:#\s*---|--)\s*!ups/,
  down: /--\s*(?:migrate:down|\+goose\s+down|\+migrate\s+down|down migration$|\/\/\s*@undo)|(?:#\s*---|--)\s*!downs|---- create above \/ drop below/,
  blockStart: /--\s*\+(?:goose|migrate)\s+StatementBegin/,
  blockEnd: /--\s*\+(?:goose|migrate)\s+StatementEnd/,
  variablesOn: /--\s*\+goose\s+ENVSUB\s+ON/,
  variablesOff: /--\s*\+goose\s+ENVSUB\s+OFF/,
  split: /--bun:split/
};
var LINES = Object.entries(DIRECTIVES).map(
  ([name, { source }]) => `(?<${name}>${source.replaceAll("\\s", "[ \\t]")})`
);
var DIRECTIVE = new RegExp(`^[ \\t]*(?:${LINES.join("|")})\\b.*|--> statement-breakpoint`, "gim");
var TOOL_COMMENT = /^--\s*(migrate:up|\+goose\s|\+migrate\s|atlas:)/im;
var NO_TRANSACTION = /^--\s*(\+goose\s+NO\s+TRANSACTION|migrate:up\b.*\btransaction:false|\+migrate\s+up\b.*\bnotransaction|atlas:txmode\s+none|no-transaction|-- tern: disable-tx|morph:nontransactional)/im;
function sectionsOf(text) {
  const sections = [];
  let state = { start: 0, isUp: true, isBlock: false, hasVariables: false };
  const closeAt = (end) => {
    if (state.isUp) sections.push({ ...state, end });
  };
  for (const { 0: line, index, groups = {} } of text.matchAll(DIRECTIVE)) {
    closeAt(index);
    state = {
      start: index + line.length,
      isUp: groups.up !== void 0 || state.isUp && groups.down === void 0,
      isBlock: groups.blockStart !== void 0 || state.isBlock && groups.blockEnd === void 0,
      hasVariables: groups.variablesOn !== void 0 || state.hasVariables && groups.variablesOff === void 0
    };
  }
  closeAt(text.length);
  return sections;
}
function isMarkedByTool(path, text) {
  return /^\d.*\.up\.sql$/.test((0, import_node_path2.basename)(path)) || TOOL_COMMENT.test(text);
}
function optsOutOfTransaction(path, text) {
  return (0, import_node_path2.basename)(path).includes(".autocommit.") || NO_TRANSACTION.test(text);
}
function withVariables(sql, env) {
  return sql.replace(
    /\$\$|\$(?:([a-z_]\w*)|\{(\w+)(?:(:?)-([^}]*))?\})/gi,
    (written, bare, braced, colon, fallback = "") => {
      const name = bare ?? braced;
      if (name === void 0) return written;
      return colon ? env[name] || fallback : env[name] ?? fallback;
    }
  );
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  inFlywayOrder,
  isFlywayFile,
  isMarkedByTool,
  optsOutOfTransaction,
  sectionsOf,
  withVariables
});
module.exports={__esModule:true,...module.exports};
