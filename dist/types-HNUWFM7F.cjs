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
  types: () => types
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_JXRRXEHN = require("./chunk-JXRRXEHN.cjs");
var import_chunk_35BWRDSC = require("./chunk-35BWRDSC.cjs");
var import_chunk_NCDRC2TE = require("./chunk-NCDRC2TE.cjs");
var import_chunk_R7BN3LRI = require("./chunk-R7BN3LRI.cjs");
var import_chunk_WRGAMPFY = require("./chunk-WRGAMPFY.cjs");
var import_chunk_YG3SCVMH = require("./chunk-YG3SCVMH.cjs");
var import_chunk_PBM7D4AE = require("./chunk-PBM7D4AE.cjs");
var import_chunk_O5NIEOPV = require("./chunk-O5NIEOPV.cjs");
var import_chunk_QBJ7CVAJ = require("./chunk-QBJ7CVAJ.cjs");
var import_chunk_O7MKAKBZ = require("./chunk-O7MKAKBZ.cjs");
var import_chunk_E54W2VQV = require("./chunk-E54W2VQV.cjs");
var import_chunk_WV3QSUBM = require("./chunk-WV3QSUBM.cjs");
var import_chunk_HNK326GF = require("./chunk-HNK326GF.cjs");
var import_chunk_WXL26IY4 = require("./chunk-WXL26IY4.cjs");
var import_chunk_PJ4TA3PI = require("./chunk-PJ4TA3PI.cjs");
var import_chunk_Q5E2N5NW = require("./chunk-Q5E2N5NW.cjs");
var import_chunk_DUW5RP2P = require("./chunk-DUW5RP2P.cjs");
var import_chunk_R4VCZMTF = require("./chunk-R4VCZMTF.cjs");
var import_chunk_DSHGEGDV = require("./chunk-DSHGEGDV.cjs");
var import_chunk_YBCJIXWN = require("./chunk-YBCJIXWN.cjs");
var import_chunk_Y6KEPDHZ = require("./chunk-Y6KEPDHZ.cjs");
var import_chunk_PWP3EM66 = require("./chunk-PWP3EM66.cjs");
var import_chunk_Y7WMUTJL = require("./chunk-Y7WMUTJL.cjs");
var import_chunk_LF4M6TDD = require("./chunk-LF4M6TDD.cjs");
var import_chunk_NDO5QF7Y = require("./chunk-NDO5QF7Y.cjs");
var import_chunk_3BZFWHXP = require("./chunk-3BZFWHXP.cjs");
var import_chunk_JD26I2L4 = require("./chunk-JD26I2L4.cjs");
var import_chunk_SY4BOU7B = require("./chunk-SY4BOU7B.cjs");
var import_chunk_QYAOP6US = require("./chunk-QYAOP6US.cjs");
var import_chunk_LFNTNZHN = require("./chunk-LFNTNZHN.cjs");
var import_chunk_XUSQEJS7 = require("./chunk-XUSQEJS7.cjs");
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
var import_node_path = require("node:path");
var import_node_fs = require("node:fs");
var import_node_path2 = require("node:path");
var GENERATED_MARK = "Written by fixload types. Run that again in place of editing this file.";
function schemaDocument(title, schema) {
  const head = { $comment: GENERATED_MARK, $schema: "http://json-schema.org/draft-07/schema#", title };
  return `${JSON.stringify({ ...head, ...schema }, void 0, 2)}
`;
}
function mappingOf(properties) {
  return { type: ["object", "null"], properties, additionalProperties: false };
}
var TEXT = { type: "string" };
var LIST = { type: ["string", "array"], items: TEXT };
var byName = (value) => ({ type: ["object", "null"], additionalProperties: value });
var CLASS_FACTS = {
  enums: byName({ type: ["object", "array"] }),
  references: byName(mappingOf({ column: LIST, table: TEXT, "primary-key": LIST, "type-column": TEXT })),
  lists: byName({
    ...mappingOf({ through: TEXT, own: TEXT, other: TEXT, table: TEXT }),
    required: ["through", "own", "other"]
  }),
  encrypted: LIST
};
var SET_FACTS = mappingOf({
  table: TEXT,
  plain: { type: "boolean" },
  "primary-key": LIST,
  timestamps: { ...LIST, type: ["boolean", "string", "array"] },
  ...CLASS_FACTS,
  inheritance: {
    ...mappingOf({ column: TEXT, classes: byName(mappingOf(CLASS_FACTS)) }),
    required: ["column", "classes"]
  }
});
function configSchemaOf(sets) {
  const options = import_chunk_35BWRDSC.OPTIONS.filter(({ key }) => key !== "config").map((option) => [
    option.name,
    { description: (0, import_chunk_35BWRDSC.describeOption)(option), ...schemaOfValue(option) }
  ]);
  const rules = Object.keys(import_chunk_T6WQAFDH.RULES).map((rule) => [
    rule,
    { description: import_chunk_T6WQAFDH.RULES[rule].summary, enum: (0, import_chunk_T6WQAFDH.isSurvivable)(rule) ? ["error", "warning", "off"] : ["error"] }
  ]);
  const facts = { $ref: "#/definitions/set" };
  return schemaDocument("fixload.yml", {
    ...mappingOf({
      ...Object.fromEntries(options),
      rules: mappingOf(Object.fromEntries(rules)),
      sets: { ...byName(facts), properties: Object.fromEntries(sets.map((set) => [set, facts])) }
    }),
    definitions: { set: SET_FACTS }
  });
}
function schemaOfValue({ kind, choices }) {
  if (choices) return { enum: choices };
  if (kind === "list") return LIST;
  return kind === "seconds" || kind === "count" || kind === "limit" ? { type: ["number", "string"] } : TEXT;
}
var MOST_LABELS = 5e3;
function outlineSets(tables, schema) {
  const outlines = tables.all.flatMap(
    ({ table, parts, labels }) => Array.from(
      // A join table also has the parts of the sets whose lists fill it.
      (0, import_chunk_YBCJIXWN.groupBy)(
        parts.filter((part) => part.table === table),
        ({ set }) => set
      ),
      ([name, ofSet]) => ({
        name,
        table,
        labels: [...labels.get(name)?.keys() ?? []].sort(),
        ignoredLabels: ofSet.flatMap(({ fixture }) => [...fixture.ignoredLabels ?? []]),
        keys: keysOf(ofSet, schema)
      })
    )
  );
  return outlines.sort((one, other) => one.name < other.name ? -1 : 1);
}
function keysOf(parts, schema) {
  const [{ table, facts }] = parts;
  const allFacts = [facts, ...Object.values(facts.inheritance?.classes ?? {})];
  const joined = schema.catalog.tables.filter(({ foreignKeys }) => foreignKeys.some(({ parent }) => parent === table)).flatMap(({ foreignKeys }) => foreignKeys.map(({ parent }) => parent.bareName));
  const names = /* @__PURE__ */ new Set([
    ...table.columns.flatMap(({ name }) => [name, (0, import_chunk_WRGAMPFY.withoutId)(name) ?? name]),
    ...allFacts.flatMap(({ references, lists }) => Object.keys({ ...references, ...lists })),
    ...joined,
    ...parts.flatMap(({ fixture }) => fixture.rows.keys)
  ]);
  const isUsable = (role) => role.kind !== "unknown" && !(role.kind === "column" && role.column.isGenerated);
  const entries = Array.from(names, (name) => [
    name,
    allFacts.map((each) => (0, import_chunk_WRGAMPFY.roleOf)(name, table, each, schema)).filter(isUsable)
  ]);
  return new Map(entries.filter(([, roles]) => roles.length > 0));
}
var LARGEST_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
function declarationsOf(sets) {
  const members = sets.flatMap(({ name, table, labels }) => [
    `    ${quoted(name)}: {`,
    `      labels: ${labels.length > MOST_LABELS ? "string" : unionOf(labels)};`,
    "      row: {",
    ...table.columns.map((column) => `        readonly ${quoted(column.name)}: ${typeOfColumn(column)};`),
    "      };",
    "    };"
  ]);
  const head = [`// ${GENERATED_MARK}`, 'import "fixload";', "", 'declare module "fixload" {'];
  return [...head, "  interface FixtureSets {", ...members, "  }", "}", ""].join("\n");
}
function typeOfColumn({ type, isNullable }) {
  return typeOfValue(type) + (isNullable ? " | null" : "");
}
function typeOfValue(type) {
  switch (type.kind) {
    case "integer":
      return type.max > LARGEST_SAFE ? "number | bigint" : "number";
    case "float":
      return "number";
    case "boolean":
      return "boolean";
    case "bytes":
      return "Uint8Array";
    case "enum":
      return unionOf(type.values);
    case "array":
      return type.delimiter === "," ? `readonly (${typeOfValue(type.element)} | null)[]` : "string";
    case "json":
    case "untyped":
      return 'import("fixload").Value';
    default:
      return "string";
  }
}
function unionOf(texts) {
  return texts.length === 0 ? "never" : texts.map(quoted).join(" | ");
}
function quoted(text) {
  return JSON.stringify(text);
}
var NULL = { type: "null" };
var TEXT2 = { type: "string" };
var COMPUTED = { type: "string", pattern: "<%|\\{\\{|\\$LABEL|^[:\\[]|^RAW=|\\(" };
var NUMBER_AS_TEXT = { type: "string", pattern: "^\\s*([-+.\\d]|NaN|Inf|$)" };
function setSchemaOf({ name, table, keys, ignoredLabels }, tables) {
  const labelsOf = (parent) => labelSchema(parent, tables);
  const properties = Array.from(keys, ([key, roles]) => [
    key,
    { description: describe(roles[0]), anyOf: distinct(roles.flatMap((role) => choicesOf(role, labelsOf))) }
  ]);
  const row = { $ref: "#/definitions/row" };
  const notRows = Object.fromEntries(["_fixture", "DEFAULTS", ...ignoredLabels].map((label) => [label, {}]));
  return schemaDocument(`Fixtures of ${name}`, {
    type: ["object", "array", "null"],
    items: row,
    // go-testfixtures and Database Rider may put the list under its table's name.
    properties: { ...notRows, [table.name]: { anyOf: [row, { type: "array", items: row }] } },
    additionalProperties: row,
    definitions: { row: mappingOf({ ...Object.fromEntries(properties), "<<": {} }) }
  });
}
function choicesOf(role, labelsOf) {
  if (role.kind === "reference") return [labelsOf(role.parent), COMPUTED, NULL];
  if (role.kind === "list") {
    const label = { anyOf: [labelsOf(role.other.parent), COMPUTED] };
    return [{ type: "array", items: label }, label, { type: "string", pattern: "," }, NULL];
  }
  const labels = role.reference ? [labelsOf(role.reference.parent)] : [];
  const canBeNull = role.column.isNullable || role.column.counter !== void 0;
  return [...valuesOf(role), ...labels, COMPUTED, ...canBeNull ? [NULL] : []];
}
function valuesOf({ column: { type }, enum: names }) {
  if (names) return [enumOf([...Object.keys(names), ...Object.values(names).map(String)])];
  if (type.kind === "enum") return [enumOf(type.values)];
  if (type.kind === "integer" || type.kind === "decimal" || type.kind === "float")
    return [{ type: "number" }, NUMBER_AS_TEXT];
  if (type.kind === "boolean") return [{ type: ["boolean", "integer"] }, TEXT2];
  return [{ type: ["string", "number", "boolean", "object", "array"] }];
}
function labelSchema(parent, tables) {
  const sets = parent ? tables.known(parent).flatMap(({ labels }) => [...labels.values()]) : [];
  const count = sets.reduce((sum, { size }) => sum + size, 0);
  if (count === 0 || count > MOST_LABELS) return { type: ["string", "number"] };
  return enumOf(sets.flatMap((labels) => [...labels.keys()]).sort());
}
function enumOf(texts) {
  const unquoted = texts.flatMap(
    (text) => /^(-?(0|[1-9]\d*)|true|false)$/.test(text) ? [JSON.parse(text)] : []
  );
  return { enum: [.../* @__PURE__ */ new Set([...texts, ...unquoted])] };
}
function describe(role) {
  const facts = ({ typeName, isNullable, hasDefault }) => `${typeName}${isNullable ? "" : " NOT NULL"}${hasDefault ? ", with a default" : ""}`;
  if (role?.kind === "reference") return `The label of a row${role.parent ? ` of ${role.parent.name}` : ""}`;
  if (role?.kind === "list") return `Labels, each of which becomes a row of ${role.through.name}`;
  return role && facts(role.column);
}
function distinct(schemas) {
  return [...new Map(schemas.map((schema) => [JSON.stringify(schema), schema])).values()];
}
function writeTypings(folder, files) {
  const isGenerated = (name) => {
    const path = (0, import_node_path2.join)(folder, name);
    return (0, import_node_fs.statSync)(path).isFile() && (0, import_node_fs.readFileSync)(path, "utf8").slice(0, 500).includes(GENERATED_MARK);
  };
  try {
    const foreign = [...files.keys()].find((name) => (0, import_node_fs.existsSync)((0, import_node_path2.join)(folder, name)) && !isGenerated(name));
    if (foreign !== void 0)
      throw (0, import_chunk_BULAPFMI.cannotRun)(`${(0, import_node_path2.join)(folder, foreign)} is there, and Fixload did not write it`, "Give --out another folder."); // node-do-not-add-exception-line
    (0, import_node_fs.mkdirSync)(folder, { recursive: true });
    for (const [name, text] of files) (0, import_chunk_JXRRXEHN.replaceFile)((0, import_node_path2.join)(folder, name), text);
    for (const name of (0, import_node_fs.readdirSync)(folder))
      if (name.endsWith(".schema.json") && !files.has(name) && isGenerated(name)) (0, import_node_fs.rmSync)((0, import_node_path2.join)(folder, name));
  } catch (thrown) {
    if (thrown instanceof import_chunk_BULAPFMI.FixloadError) throw thrown;
    throw (0, import_chunk_BULAPFMI.cannotRun)( // node-do-not-add-exception-line
      `the types cannot be written: ${(0, import_chunk_BULAPFMI.messageOf)(thrown)}`,
      "Give --out a folder that this user may write."
    );
  }
}
var HIDING_RULES = [
  "schema-error",
  "yaml-syntax",
  "invalid-fixture",
  "template-error",
  "limit-exceeded",
  "unknown-table"
];
async function types(out, settings, host, database) {
  const started = performance.now();
  const session = await (0, import_chunk_WRGAMPFY.openSession)(settings, host, database);
  const pathsRead = [];
  const reading = { ...session, host: { ...host, onFileRead: (path) => pathsRead.push(path) } };
  const prepared = await (0, import_chunk_35BWRDSC.prepareFixtures)(reading, database.findings).finally(() => session.engine.close());
  const hiding = prepared.findings.filter(({ rule }) => HIDING_RULES.includes(rule));
  const findings = new import_chunk_YG3SCVMH.Collector(settings.rules, hiding).all();
  const ok = !findings.some(import_chunk_T6WQAFDH.isError);
  const sets = outlineSets(prepared.tables, session.schema);
  const files = new Map([
    ["fixtures.d.ts", declarationsOf(sets)],
    ["fixload.yml.schema.json", configSchemaOf(sets.map(({ name }) => name))],
    ...sets.map((set) => [schemaFileName(set.name), setSchemaOf(set, prepared.tables)])
  ]);
  if (ok) writeTypings(folderApartFromFixtures((0, import_node_path.resolve)(host.cwd, out), pathsRead), files);
  const tables = prepared.tables.all.map(({ table, count }) => ({ name: table.name, rows: count, after: [] }));
  return { ok, integrity: "kept", tables, findings, milliseconds: Math.round(performance.now() - started) };
}
function schemaFileName(set) {
  const escaped = set.replace(/[^\p{L}\p{N}_ /-]/gu, (mark) => `%${Buffer.from(mark).toString("hex").toUpperCase()}`);
  return `${escaped.replaceAll("/", ".")}.schema.json`;
}
function folderApartFromFixtures(folder, fixturePaths) {
  const folders = new Set(fixturePaths.map((path) => (0, import_node_path.resolve)(path, "..")));
  const isHidden = (inside) => inside.split(import_node_path.sep).some((part) => part.startsWith("."));
  const home = [...folders].find(
    (each) => (folder + import_node_path.sep).startsWith(each + import_node_path.sep) && !isHidden(folder.slice(each.length))
  );
  if (home === void 0) return folder;
  throw (0, import_chunk_BULAPFMI.cannotRun)( // node-do-not-add-exception-line
    `the schemas would be taken for fixtures in ${home}`,
    "Give --out a folder beside the fixtures, such as test/types."
  );
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  types
});
module.exports={__esModule:true,...module.exports};
