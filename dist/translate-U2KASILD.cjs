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
  translateSchema: () => translateSchema
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_C3QUL2BQ = require("./chunk-C3QUL2BQ.cjs");
var import_chunk_L47NPQJ4 = require("./chunk-L47NPQJ4.cjs");
var import_chunk_O5NIEOPV = require("./chunk-O5NIEOPV.cjs");
var import_chunk_HNK326GF = require("./chunk-HNK326GF.cjs");
var import_chunk_WXL26IY4 = require("./chunk-WXL26IY4.cjs");
var import_chunk_PJ4TA3PI = require("./chunk-PJ4TA3PI.cjs");
var import_chunk_R4VCZMTF = require("./chunk-R4VCZMTF.cjs");
var import_chunk_DSHGEGDV = require("./chunk-DSHGEGDV.cjs");
var import_chunk_Y6KEPDHZ = require("./chunk-Y6KEPDHZ.cjs");
var import_chunk_PWP3EM66 = require("./chunk-PWP3EM66.cjs");
var import_chunk_LF4M6TDD = require("./chunk-LF4M6TDD.cjs");
var import_chunk_3BZFWHXP = require("./chunk-3BZFWHXP.cjs");
var import_chunk_JD26I2L4 = require("./chunk-JD26I2L4.cjs");
var import_chunk_LFNTNZHN = require("./chunk-LFNTNZHN.cjs");
var import_chunk_XUSQEJS7 = require("./chunk-XUSQEJS7.cjs");
var import_chunk_OS4HM3WS = require("./chunk-OS4HM3WS.cjs");
var import_chunk_3EYJ7WG5 = require("./chunk-3EYJ7WG5.cjs");
var import_chunk_ZABRTC2J = require("./chunk-ZABRTC2J.cjs");
var import_chunk_EGWDI4SH = require("./chunk-EGWDI4SH.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.cjs");
var import_node_path = require("node:path");
var import_node_crypto = require("node:crypto");
var import_node_path2 = require("node:path");
var import_node_path3 = require("node:path");
var import_node_path4 = require("node:path");
var import_node_crypto2 = require("node:crypto");
var import_node_crypto3 = require("node:crypto");
var SHARED_ABILITIES = [
  "charsets",
  "unsigned",
  "sizes",
  "inlineEnums",
  "unstoredColumns",
  "keysToAnyColumns",
  "searchIndexes",
  "indexLengths"
];
var MYSQL = {
  dialect: "mysql",
  title: "MySQL",
  adapterNames: ["Mysql2", "Trilogy"],
  abilities: /* @__PURE__ */ new Set([...SHARED_ABILITIES, "expressionIndexes"]),
  ownTypes: /* @__PURE__ */ new Set(),
  marks: {
    words: ["charset:", "unsigned:", "size:", "length:"],
    sql: /`|\b_utf8|\bENGINE ?=|\bON UPDATE\b|\b(uuid|uuid_to_bin|curdate)\(/i,
    collations: /^(utf8|utf16|utf32|latin\d|ascii|ucs2|cp\d)\w*$/i
  },
  spellings: {
    true: "TRUE",
    false: "FALSE",
    randomUuid: "uuid()",
    emptyJsonObject: "json_object()",
    emptyJsonArray: "json_array()",
    // Its `length` counts bytes.
    characterCount: ["char_length"],
    sharedFunctions: ["json_valid"],
    escapesQuotes: true,
    referenceType: "bigint",
    timestampType: "timestamp"
  },
  names: { longestBytes: 64, indexes: "table", checks: "namespace", foreignKeys: "namespace" }
};
var MARIADB = {
  ...MYSQL,
  title: "MariaDB",
  abilities: new Set(SHARED_ABILITIES),
  names: { ...MYSQL.names, checks: "table" }
};
var POSTGRES = {
  dialect: "postgres",
  title: "PostgreSQL",
  adapterNames: ["PostgreSQL"],
  abilities: /* @__PURE__ */ new Set([
    "namespaces",
    "extensions",
    "arrays",
    "infinity",
    "exclusions",
    "deferrableKeys",
    "concatenation",
    "partialIndexes",
    "expressionIndexes",
    "foreignExpressionIndexes",
    "indexOptions"
  ]),
  // The last line has the types of the pgvector and PostGIS gems.
  ownTypes: new Set(
    `bit bit_varying box cidr circle citext daterange enum hstore inet int4range int8range interval jsonb line lseg ltree
    macaddr money numrange oid path point polygon timestamptz tsrange tstzrange tsvector uuid xml
    cube halfvec sparsevec vector geography geometry`.split(/\s+/)
  ),
  marks: {
    words: `create_schema enable_extension create_enum create_function create_trigger exclusion_constraint
      unique_constraint array: opclass:`.split(/\s+/),
    // MySQL's table options begin with ENGINE, and may go on to partitions too.
    sql: /^(?!ENGINE\b).*(::|\bARRAY\[|\b(PARTITION BY|INHERITS) ?(RANGE|LIST|HASH)? ?\(|\b(nextval|uuid_generate_v\d|jsonb_\w+|num_nonnulls)\()/is,
    // Its collations are the system's locales, so any name that no other engine has counts.
    collations: /^(?!(nocase|rtrim|binary|(utf8|utf16|utf32|latin\d|ascii|ucs2|cp\d)\w*)$)/i
  },
  spellings: {
    true: "TRUE",
    false: "FALSE",
    bytes: (hex) => `E'\\\\x${hex}'`,
    randomUuid: "gen_random_uuid()",
    emptyJsonObject: "'{}'",
    emptyJsonArray: "'[]'",
    characterCount: ["char_length", "length"],
    sharedFunctions: [],
    referenceType: "bigint",
    timestampType: "timestamp",
    indexedJsonType: "jsonb"
  },
  names: { longestBytes: 63, indexes: "namespace", checks: "table", foreignKeys: "table" }
};
var RANDOM_PARTS = [4, 2, 2, 2, 6].map((bytes) => `hex(randomblob(${bytes}))`).join(", ");
var SQLITE = {
  dialect: "sqlite",
  title: "SQLite",
  adapterNames: ["SQLite"],
  abilities: /* @__PURE__ */ new Set([
    "virtualTables",
    "unstoredColumns",
    "deferrableKeys",
    "partialIndexes",
    "expressionIndexes",
    "foreignExpressionIndexes",
    "concatenation"
  ]),
  ownTypes: /* @__PURE__ */ new Set(),
  marks: {
    words: ["create_virtual_table"],
    sql: /\b(strftime|datetime|julianday|unixepoch|randomblob|typeof|iif)\(|\b(GLOB|WITHOUT ROWID|STRICT)\b/i,
    borrowedSql: /`/g,
    collations: /^(nocase|rtrim|binary)$/i
  },
  spellings: {
    // SQLite takes TRUE and FALSE too, but Active Record 7 reads such a default as nil.
    true: "1",
    false: "0",
    bytes: (hex) => `x'${hex}'`,
    randomUuid: `lower(printf('%s-%s-4%.3s-a%.3s-%s', ${RANDOM_PARTS}))`,
    emptyJsonObject: "'{}'",
    emptyJsonArray: "'[]'",
    characterCount: ["length", "char_length"],
    sharedFunctions: ["json_valid"],
    referenceType: "integer",
    timestampType: "datetime"
  },
  names: { longestBytes: Number.POSITIVE_INFINITY, indexes: "namespace", checks: "table", foreignKeys: "table" }
};
var BY_DIALECT = { postgres: POSTGRES, mysql: MYSQL, sqlite: SQLITE };
var ADAPTERS = Object.values(BY_DIALECT);
function adapterFor(dialect, { isMariaDb: isMariaDb2 }) {
  return isMariaDb2 && dialect === MARIADB.dialect ? MARIADB : BY_DIALECT[dialect];
}
async function addBookkeeping(schema, source, migration, { tableName, version }) {
  const { place } = schema;
  const column4 = (name, type4, isNullable = false) => ({
    name,
    type: type4,
    isNullable,
    place,
    ...type4 === "datetime" && version >= 6 && { precision: 6 }
  });
  const add = (name, key, others, values) => {
    const columns = [key, ...others];
    if (schema.tables.some((table4) => table4.name === name)) return;
    schema.tables.push({
      name,
      place,
      columns,
      primaryKey: [key.name],
      indexes: [],
      checks: [],
      exclusions: [],
      foreignKeys: []
    });
    if (values.length > 0) schema.rows.push({ table: name, columns: columns.map((one) => one.name), values });
  };
  const versions = await migrationsUpTo(migration, source);
  add(
    tableName("schema_migrations"),
    column4("version", "string"),
    [],
    versions.map((version2) => [version2])
  );
  const now = (/* @__PURE__ */ new Date()).toISOString().replace("T", " ").replace("Z", "");
  const checksum = (0, import_node_crypto.createHash)("sha1").update(source.text).digest("hex");
  add(
    tableName("ar_internal_metadata"),
    column4("key", "string"),
    [column4("value", "string", true), column4("created_at", "datetime"), column4("updated_at", "datetime")],
    [
      ["environment", "test", now, now],
      ["schema_sha1", checksum, now, now]
    ]
  );
}
async function migrationsUpTo(last, source) {
  const files = await (0, import_chunk_LF4M6TDD.glob)("**/[0-9]*_*.rb", { cwd: (0, import_node_path2.join)((0, import_node_path2.dirname)(source.path), "migrate") });
  const numbers = (texts) => texts.flatMap((text) => text && /^\d+$/.test(text) ? BigInt(text) : []);
  const [limit] = numbers([last]);
  const earlier = numbers(files.map((file) => file.split("/").at(-1)?.split("_")[0])).filter(
    (one) => limit !== void 0 && one < limit
  );
  const [, listed = ""] = source.text.split(/^__END__\r?$/m);
  return [.../* @__PURE__ */ new Set([...earlier, ...numbers([last, ...listed.split(/\s+/)])])].map(String);
}
async function lockedGems(roots) {
  const locks = await Promise.all(roots.map((root) => (0, import_chunk_DSHGEGDV.readIfThere)((0, import_node_path3.join)(root, "Gemfile.lock"))));
  const lines = locks.join("\n").matchAll(/^ {4}([\w.-]+) \((\d[^)]*)\)/gm);
  return new Map(Array.from(lines, ([, name = "", version = ""]) => [name, version]));
}
var LAST_UNNAMED_VERSION = 6.1;
async function readConventions(root, adapter, parse) {
  const [{ inflector, settings }, gems] = await Promise.all([(0, import_chunk_C3QUL2BQ.readConfiguration)([root], parse), lockedGems([root])]);
  const setting = (name) => (0, import_chunk_C3QUL2BQ.nameOf)(settings.get(name));
  const [prefix = "", suffix = ""] = [setting("table_name_prefix"), setting("table_name_suffix")];
  const datetimeType = setting("datetime_type");
  const version = gems.get("activerecord");
  return {
    adapter,
    version: version === void 0 ? LAST_UNNAMED_VERSION : Number.parseFloat(version),
    inflector,
    datetimeType: datetimeType !== void 0 && adapter.ownTypes.has(datetimeType) ? datetimeType : void 0,
    tableName: (name) => prefix + name + suffix
  };
}
var ADAPTER = /^\s*adapter:\s*["']?(\S*?)["']?\s/gm;
var TEST_ENVIRONMENT = /^test:.*\r?\n((?:[\s#].*\r?\n|\r?\n)*)/m;
var DATABASE_NAME = /^ {2}(\w+):\s*(?:&\w+\s*)?$/gm;
async function readDatabaseHints(root) {
  const text = `${await (0, import_chunk_DSHGEGDV.readIfThere)((0, import_node_path4.join)(root, "config/database.yml"))}
`;
  const [dialect, ...others] = new Set(namesIn(text, ADAPTER).map(import_chunk_HNK326GF.dialectOfScheme));
  const [, environment = ""] = TEST_ENVIRONMENT.exec(text) ?? [];
  return { dialect: others.length === 0 ? dialect : void 0, testDatabases: namesIn(environment, DATABASE_NAME) };
}
function namesIn(text, pattern) {
  return Array.from(text.matchAll(pattern), ([, name = ""]) => name);
}
var SCHEMA_COMMAND_HELP = "Let Rails create the schema: set `schema-command` to `bin/rails db:schema:load`, or give a structure.sql as `schema`.";
var COMMON_TYPES = new Set(
  "bigint binary boolean date datetime decimal float integer json string text time timestamp".split(" ")
);
var ALIASES = new Map([
  ["primary_key", { type: "bigint", isAutoIncrement: true }],
  ["serial", { type: "integer", isAutoIncrement: true }],
  ["bigserial", { type: "bigint", isAutoIncrement: true }],
  ["numeric", { type: "decimal" }],
  ["blob", { type: "binary" }],
  ["st_point", { type: "geometry" }],
  ["st_polygon", { type: "geometry" }],
  ...["tiny", "medium", "long"].flatMap((size) => [
    [`${size}text`, { type: "text", size }],
    [`${size}blob`, { type: "binary", size }]
  ]),
  ...["integer", "bigint", "float", "decimal"].map((type4) => [
    `unsigned_${type4}`,
    { type: type4, isUnsigned: true }
  ])
]);
function isColumnType(name) {
  return COMMON_TYPES.has(name) || ALIASES.has(name) || ADAPTERS.some(({ ownTypes }) => ownTypes.has(name));
}
var REPLACEMENTS = new Map([
  ["jsonb", { type: "json" }],
  ["hstore", { type: "json" }],
  ["timestamptz", { type: "datetime", precision: 6 }],
  ["money", { type: "decimal", precision: 19, scale: 2 }],
  ["oid", { type: "bigint" }],
  ...["citext", "inet", "cidr", "macaddr", "ltree", "interval"].map((type4) => [
    type4,
    { type: "string" }
  ])
]);
var RAW_REPLACEMENTS = [
  [/^(enum|set|n?(var)?char)/i, "string"],
  [/^((tiny|small|medium|big)?int(eger)?\b|year|bit\b)/i, "bigint"],
  [/^(double|real|float)/i, "float"],
  [/^(decimal|numeric)/i, "decimal"],
  [/^(datetime|timestamp)/i, "datetime"],
  [/^(\w*blob|\w*binary|bytea)/i, "binary"]
];
var COMMON_DEFAULTS = [
  [
    /^\(?((current_timestamp|localtimestamp|(now|(clock|statement|transaction|utc)_timestamp)(?=\())(\(\d?\))?( on update .*)?|datetime\('now'\)|strftime\('%Y-%m-%d %H:%M:%f', 'now'\)|timezone\('utc'::text, now\(\)\))\)?$/i,
    () => "CURRENT_TIMESTAMP"
  ],
  [/^\(?(current_date|curdate\(\)|date\('now'\)|\('now'::text\)::date)\)?$/i, () => "CURRENT_DATE"],
  [/^\(?(\w+\.)?(gen_random_uuid|uuid_generate_v\d|uuid(v\d)?)\(\)\)?$/i, ({ randomUuid }) => randomUuid],
  [/^\(?json_object\(\)\)?$/i, ({ emptyJsonObject }) => emptyJsonObject],
  [/^\(?json_array\(\)\)?$/i, ({ emptyJsonArray }) => emptyJsonArray]
];
function adaptColumn(given, table4, translation) {
  const { place, collation, generated } = given;
  const column4 = { ...given, ...replacementType(given, table4, translation) };
  if (column4.isUnsigned && !translation.has("unsigned")) translation.note("unsigned: is dropped", place);
  if (column4.size && !translation.has("sizes")) translation.note("size: is dropped", place);
  const keepsCollation = collation === void 0 || translation.target.marks.collations.test(collation);
  if (!keepsCollation || column4.charset && !translation.has("charsets"))
    translation.note("charset: and collation: are dropped", place);
  const sql4 = generated && translation.expression(generated.sql, table4);
  if (generated && !sql4) translation.note("a virtual column in another engine's SQL becomes an ordinary one", place);
  const fallback = column4.default && adaptDefault(column4.default, column4, table4, translation);
  const isUnfilled = Boolean(generated && !sql4 || column4.default && !fallback) && !table4.primaryKey.includes(column4.name);
  const mustStore = !translation.isNative && !translation.has("unstoredColumns");
  return {
    ...column4,
    collation: keepsCollation ? collation : void 0,
    default: fallback,
    generated: generated && sql4 ? { sql: sql4, isStored: generated.isStored || mustStore } : void 0,
    isNullable: column4.isNullable || isUnfilled
  };
}
function replacementType({ name, type: type4, isRawType, isArray, place }, table4, translation) {
  const unsized = { limit: void 0, precision: void 0, scale: void 0 };
  if (isArray && !translation.has("arrays")) {
    translation.note("an array becomes json", place);
    return { ...unsized, type: "json", isArray: false, isRawType: false };
  }
  const isIndexed = table4.indexes.some(({ columns }) => columns.some((column4) => column4.name === name));
  const { spellings, ownTypes } = translation.target;
  if (type4 === "json" && isIndexed && spellings.indexedJsonType) {
    translation.note(`json in an index becomes ${spellings.indexedJsonType}`, place);
    return { type: spellings.indexedJsonType };
  }
  if (isRawType) {
    const isInlineEnum = /^(enum|set) ?\(/i.test(type4);
    if (isInlineEnum ? translation.has("inlineEnums") : translation.accepts(type4)) return void 0;
    const replacement2 = RAW_REPLACEMENTS.find(([pattern]) => pattern.test(type4))?.[1] ?? "text";
    translation.note(`a type in another engine's SQL becomes ${replacement2}`, place);
    return { ...unsized, type: replacement2, isRawType: false };
  }
  if (COMMON_TYPES.has(type4) || ownTypes.has(type4) || type4 === "enum" || type4 === "uuid") return void 0;
  const replacement = { ...unsized, type: "text", ...REPLACEMENTS.get(type4) };
  translation.note(`${type4} becomes ${replacement.type}`, place);
  return replacement;
}
function adaptDefault(given, column4, table4, translation) {
  if ("value" in given) {
    const isHeld = translation.has("infinity") || typeof given.value !== "number" || Number.isFinite(given.value);
    return isHeld ? given : translation.note("a default of infinity or NaN is dropped", column4.place);
  }
  const { sql: sql4 } = given;
  const common = COMMON_DEFAULTS.find(([pattern]) => pattern.test(sql4))?.[1];
  const isRandomUuid = sql4 === "gen_random_uuid()";
  if (translation.isNative && translation.accepts(sql4) && !isRandomUuid) return { sql: sql4 };
  if (common && /\bon update\b/i.test(sql4)) translation.note("ON UPDATE in a default is dropped", column4.place);
  const adapted = common ? common(translation.target.spellings) : translation.expression(sql4, table4);
  return adapted === void 0 ? translation.note("a default in another engine's SQL is dropped", column4.place) : { sql: adapted };
}
var SAFE_LENGTH = 63;
function withDistinctNames(tables, translation) {
  const rules = translation.target.names;
  const taken = {
    indexes: new Set(tables.map(({ name }) => name.toLowerCase())),
    checks: /* @__PURE__ */ new Set(),
    foreignKeys: /* @__PURE__ */ new Set()
  };
  const rename = (thing, table4, kind) => {
    const prefix = scopePrefix(table4, rules[kind], translation);
    const isTooLong = Buffer.byteLength(thing.name) > rules.longestBytes;
    const isTaken = (name2) => taken[kind].has((prefix + name2).toLowerCase());
    let { name } = thing;
    if (isTooLong || isTaken(name)) {
      const reason = isTooLong ? "too long" : "taken";
      translation.note(`an index or constraint whose name is ${reason} is renamed`, thing.place);
      name = longerName(table4, thing.name);
      for (let attempt = 2; isTaken(name); attempt++) name = longerName(table4, `${thing.name}_${attempt}`);
    }
    taken[kind].add((prefix + name).toLowerCase());
    return { ...thing, name };
  };
  return tables.map((table4) => ({
    ...table4,
    indexes: table4.indexes.map((index4) => rename(index4, table4, "indexes")),
    checks: table4.checks.map((check) => rename(check, table4, "checks")),
    foreignKeys: table4.foreignKeys.map((key) => rename(key, table4, "foreignKeys"))
  }));
}
function scopePrefix({ name }, scope, translation) {
  if (scope === "table") return `${name} `;
  return translation.has("namespaces") ? name.slice(0, name.indexOf(".") + 1) : "";
}
function longerName(table4, name) {
  const full = `${table4.name.replace(".", "_")}_${name}`;
  if (Buffer.byteLength(full) <= SAFE_LENGTH) return full;
  return `${name.replace(/\W/g, "_").slice(0, 50)}_${(0, import_node_crypto2.createHash)("sha256").update(full).digest("hex").slice(0, 10)}`;
}
function adaptSchema(schema, translation) {
  const drop = (things, change) => {
    for (const { place } of things) translation.note(change, place);
    return [];
  };
  if (!translation.has("virtualTables")) {
    for (const { name, place } of schema.virtualTables) {
      translation.report((0, import_chunk_T6WQAFDH.finding)("schema-skipped", `the virtual table ${name} is left out: only SQLite has it`, place));
    }
  }
  const tables = schema.tables.map((table4) => adaptTable(table4, schema, translation));
  return {
    ...schema,
    namespaces: translation.has("namespaces") ? schema.namespaces : drop(schema.namespaces, "create_schema is dropped"),
    extensions: translation.has("extensions") ? schema.extensions : drop(schema.extensions, "enable_extension is dropped"),
    scripts: schema.scripts.filter((script) => canRun(script, translation)),
    tables: withDistinctNames(tables, translation)
  };
}
function canRun({ sql: sql4, place }, translation) {
  const isVirtualTable = /^\s*CREATE\s+VIRTUAL\s/i.test(sql4);
  if (isVirtualTable ? translation.has("virtualTables") : translation.accepts(sql4)) return true;
  const isHarmless = isVirtualTable || /^\s*(COMMENT|CREATE\s+(OR\s+REPLACE\s+|MATERIALIZED\s+)?(VIEW|INDEX))\s/i.test(sql4);
  const message = `this SQL is written for another engine than ${translation.target.title}`;
  translation.report(
    isHarmless ? (0, import_chunk_T6WQAFDH.finding)("schema-skipped", `${message}, and is left out: it cannot affect the rows`, place) : (0, import_chunk_T6WQAFDH.finding)("schema-error", message, place, {
      help: `Use that engine as \`database\`. Or: ${SCHEMA_COMMAND_HELP}`
    })
  );
  return false;
}
function adaptTable(table4, schema, translation) {
  const { place, options } = table4;
  if ((table4.charset || table4.collation) && !translation.has("charsets"))
    translation.note("charset: and collation: are dropped", place);
  if (!translation.has("exclusions"))
    for (const one of table4.exclusions) translation.note("exclusion_constraint is dropped", one.place);
  return {
    ...table4,
    name: localName(table4.name, translation),
    options: options && (translation.accepts(options) ? options : translation.note("options: of create_table are dropped", place)),
    columns: table4.columns.map((column4) => adaptColumn(column4, table4, translation)),
    indexes: table4.indexes.flatMap((index4) => adaptIndex(index4, table4, translation) ?? []),
    checks: withoutRepeats(table4.checks).flatMap((check) => adaptCheck(check, table4, translation) ?? []),
    foreignKeys: table4.foreignKeys.flatMap((key) => adaptForeignKey(key, schema, translation) ?? [])
  };
}
function localName(table4, translation) {
  return translation.has("namespaces") ? table4 : table4.replace(/^public\./, "");
}
function withoutRepeats(checks) {
  return checks.filter((check) => check === checks.find(({ name, sql: sql4 }) => name === check.name && sql4 === check.sql));
}
function adaptCheck(check, table4, translation) {
  const sql4 = translation.expression(check.sql, table4);
  if (sql4 === void 0) return translation.note("a check in another engine's SQL is dropped", check.place);
  return { ...check, sql: sql4 };
}
function adaptIndex(index4, table4, translation) {
  const { place } = index4;
  const using = index4.using === "btree" ? void 0 : index4.using;
  if (index4.type && !translation.has("searchIndexes"))
    return translation.note(`a ${index4.type} index is dropped`, place);
  if (using && !translation.has("indexOptions") && !index4.isUnique)
    return translation.note("an index with using: is dropped", place);
  if (index4.where && !translation.has("partialIndexes"))
    return translation.note("an index with where: is dropped", place);
  if (index4.expression && !translation.has(translation.isNative ? "expressionIndexes" : "foreignExpressionIndexes")) {
    return translation.note("an index on an expression is dropped", place);
  }
  const where = index4.where && translation.expression(index4.where, table4);
  const expression = index4.expression && translation.expression(index4.expression, table4);
  if (index4.where && !where || index4.expression && !expression)
    return translation.note("an index in another engine's SQL is dropped", place);
  if (!translation.has("indexLengths") && index4.columns.some(({ length }) => length))
    translation.note("length: of an index is dropped", place);
  if (translation.has("indexOptions")) return { ...index4, using, where, expression };
  const options = {
    opclass: index4.columns.some(({ opclass }) => opclass),
    include: index4.include,
    nulls_not_distinct: index4.nullsNotDistinct,
    deferrable: index4.deferrable
  };
  for (const [option, value] of Object.entries(options)) if (value) translation.note(`${option}: is dropped`, place);
  const columns = index4.columns.map(({ name, length, order }) => ({
    name,
    length,
    order: order?.toUpperCase().startsWith("DESC") ? "DESC" : void 0
  }));
  return { ...index4, where, expression, columns };
}
function adaptForeignKey(key, schema, translation) {
  const parent = schema.tables.find(({ name }) => name === key.parent);
  const losesAbility = translation.origin?.abilities.has("keysToAnyColumns") && !translation.has("keysToAnyColumns");
  if (losesAbility && parent && !isUnique(key.parentColumns, parent)) {
    return translation.note("a foreign key to columns that are not unique is dropped", key.place);
  }
  const deferrable = key.deferrable && (translation.has("deferrableKeys") ? key.deferrable : translation.note("deferrable: is dropped", key.place));
  return { ...key, parent: localName(key.parent, translation), deferrable };
}
function isUnique(columns, { primaryKey, indexes }) {
  const keys = [
    primaryKey,
    ...indexes.filter((index4) => index4.isUnique).map((index4) => index4.columns.map(({ name }) => name))
  ];
  return keys.some((key) => key.length === columns.length && key.every((name) => columns.includes(name)));
}
function jsonText(value) {
  if (typeof value === "bigint") return String(value);
  if (typeof value === "number" && Number.isSafeInteger(value)) return value.toFixed(1);
  if (Array.isArray(value)) return `[${value.map(jsonText).join(",")}]`;
  if (!(value instanceof Map)) return JSON.stringify(value).replace(/[<>&\u2028\u2029]/g, import_chunk_O5NIEOPV.unicodeEscape);
  return `{${Array.from(value, ([key, item]) => `${jsonText(key)}:${jsonText(item)}`).join(",")}}`;
}
var ACTIONS = { cascade: "CASCADE", nullify: "SET NULL", restrict: "RESTRICT" };
function words(...parts) {
  return parts.filter(Boolean).join(" ");
}
var Clauses = class {
  #adapter;
  #engine;
  constructor(adapter) {
    this.#adapter = adapter;
    this.#engine = (0, import_chunk_HNK326GF.descriptorOf)(adapter.dialect);
  }
  name(name) {
    return this.#engine.quoteName(name);
  }
  names(names) {
    return `(${names.map((name) => this.name(name)).join(", ")})`;
  }
  /** A dot parts a namespace from a name only where there are namespaces. */
  qualified(name) {
    return (this.#adapter.abilities.has("namespaces") ? name.split(".") : [name]).map((part) => this.name(part)).join(".");
  }
  text(text) {
    return this.#engine.quoteText(text);
  }
  texts(texts) {
    return `(${texts.map((text) => this.text(text)).join(", ")})`;
  }
  literal(value, { type: type4 }) {
    if (type4 === "json" || type4 === "jsonb" || typeof value === "object") return this.text(jsonText(value));
    const { spellings } = this.#adapter;
    if (type4 === "boolean") return /^(0|f|false|off)$/i.test(String(value)) ? spellings.false : spellings.true;
    if (type4 === "binary" && spellings.bytes) return spellings.bytes(Buffer.from(String(value)).toString("hex"));
    if (type4 === "float" && /^-?\d+$/.test(String(value))) return `${value}.0`;
    const isNumber = /^(integer|bigint|float|decimal|money)$/.test(type4) && /^-?\d+(\.\d+)?$/.test(String(value));
    return isNumber ? String(value) : this.text(String(value));
  }
  /** `decimal(10, 2)`, or the bare type where there are no sizes. */
  sized(type4, ...sizes) {
    return sizes[0] === void 0 ? type4 : `${type4}(${sizes.filter((size) => size !== void 0).join(",")})`;
  }
  deferral(deferrable) {
    return deferrable && `DEFERRABLE INITIALLY ${deferrable.toUpperCase()}`;
  }
  foreignKey(key) {
    return words(
      `CONSTRAINT ${this.name(key.name)} FOREIGN KEY ${this.names(key.columns)}`,
      `REFERENCES ${this.qualified(key.parent)} ${this.names(key.parentColumns)}`,
      key.onDelete && `ON DELETE ${ACTIONS[key.onDelete]}`,
      key.onUpdate && `ON UPDATE ${ACTIONS[key.onUpdate]}`,
      this.deferral(key.deferrable)
    );
  }
  check({ name, sql: sql4 }) {
    return `CONSTRAINT ${this.name(name)} CHECK (${sql4})`;
  }
  createTable(name, parts, ...options) {
    return words(`CREATE TABLE ${this.qualified(name)} (
  ${parts.filter(Boolean).join(",\n  ")}
)`, ...options);
  }
  /** All statements in order: the schema's functions, these tables, the rest of its own SQL, and its rows. */
  script({ scripts, rows, place }, tables) {
    const own = (isEarly) => scripts.filter(({ isBeforeTables }) => isBeforeTables === isEarly).map(({ sql: sql4, place: place2 }) => ({ sql: sql4, place: place2 }));
    return [...own(true), ...tables, ...own(false), ...rows.map((some) => ({ sql: this.#insert(some), place }))];
  }
  #insert({ table: table4, columns, values }) {
    return `INSERT INTO ${this.qualified(table4)} ${this.names(columns)} VALUES ${values.map((row) => this.texts(row)).join(", ")}`;
  }
};
function enumValues({ enumType }, { enums }) {
  const bare = (name) => name?.replace(/^public\./, "");
  return enums.find(({ name }) => bare(name) === bare(enumType))?.values;
}
var LONGEST_ROW = 15e3;
var LONGEST_KEY = 768;
var OTHER_KEY_PART = 8;
var DEFAULT_LENGTH = 255;
function fitColumns(table4, schema, translation) {
  const fitted = table4.columns.map((column4) => fitToParent(column4, table4, schema, translation));
  if (translation.isNative) return fitted;
  const keys = /* @__PURE__ */ new Set([...table4.primaryKey, ...table4.foreignKeys.flatMap(({ columns: columns2 }) => columns2)]);
  const columns = fitted.map((column4) => {
    if (column4.generated && usesChangingColumn(column4.generated.sql, table4)) {
      translation.note("a virtual column on a column that the server changes becomes an ordinary one", column4.place);
      return { ...column4, generated: void 0, isNullable: true };
    }
    if (column4.type !== "text" || !keys.has(column4.name)) return column4;
    translation.note("text in a key becomes string", column4.place);
    return { ...column4, type: "string", limit: void 0 };
  });
  return fitRow(columns, keys, translation);
}
function fitToParent(column4, table4, schema, translation) {
  const parent = parentColumn(column4, table4, schema);
  if (!parent || !isInteger(column4) || !isInteger(parent) || bytesOf(column4) === bytesOf(parent)) return column4;
  translation.note("a foreign key's column gets the type of the column that it refers to", column4.place);
  return { ...column4, type: parent.type, limit: parent.limit };
}
function fitRow(columns, keys, translation) {
  const strings = columns.filter(({ type: type4 }) => type4 === "string");
  let length = strings.reduce((sum, column4) => sum + lengthOf(column4), 0);
  const moved = /* @__PURE__ */ new Set();
  for (const column4 of strings.toSorted((one, other) => lengthOf(other) - lengthOf(one))) {
    if (length <= LONGEST_ROW || keys.has(column4.name)) continue;
    translation.note("a string that makes the row too long becomes text", column4.place);
    length -= lengthOf(column4);
    moved.add(column4);
  }
  return columns.map(
    (column4) => moved.has(column4) ? { ...column4, type: "text", limit: lengthOf(column4) * 4 } : column4
  );
}
function fitIndex(index4, columns, translation) {
  if (translation.isNative || index4.type) return index4;
  const parts = index4.columns.map((part) => {
    const column4 = columns.find(({ name }) => name === part.name);
    return { part, type: column4?.type, length: part.length ?? (column4 ? lengthOf(column4) : 0) };
  });
  if (parts.some(({ type: type4 }) => type4 === "json")) return translation.note("an index on json is dropped", index4.place);
  if (parts.reduce((sum, { length }) => sum + (length || OTHER_KEY_PART), 0) <= LONGEST_KEY) return index4;
  translation.note("an index that is too long covers the start of its columns", index4.place);
  const texts = parts.filter(({ length }) => length > 0).length;
  const share = Math.floor((LONGEST_KEY - (parts.length - texts) * OTHER_KEY_PART) / texts);
  return { ...index4, columns: parts.map(({ part, length }) => length > share ? { ...part, length: share } : part) };
}
function fitChecks(table4, translation) {
  if (translation.isNative) return table4.checks;
  return table4.checks.flatMap(
    (check) => usesChangingColumn(check.sql, table4) ? translation.note("a check on a column that the server changes is dropped", check.place) ?? [] : check
  );
}
function usesChangingColumn(sql4, { columns, foreignKeys }) {
  const names = [
    ...columns.filter(({ isAutoIncrement }) => isAutoIncrement).map(({ name }) => name),
    ...foreignKeys.filter(({ onDelete, onUpdate = "restrict" }) => onDelete === "nullify" || onUpdate !== "restrict").flatMap((key) => key.columns)
  ];
  return names.some((name) => sql4.includes((0, import_chunk_HNK326GF.descriptorOf)(MYSQL.dialect).quoteName(name)));
}
function parentColumn({ name }, table4, { tables }) {
  const key = table4.foreignKeys.find(({ columns }) => columns.includes(name));
  const parentName = key?.parentColumns[key.columns.indexOf(name)];
  return tables.find((one) => one.name === key?.parent)?.columns.find((column4) => column4.name === parentName);
}
function isInteger({ type: type4 }) {
  return type4 === "integer" || type4 === "bigint";
}
function bytesOf({ type: type4, limit = 4 }) {
  return type4 === "bigint" || limit > 4 ? 8 : limit;
}
function lengthOf({ type: type4, limit }) {
  if (type4 === "string") return limit ?? DEFAULT_LENGTH;
  if (type4 === "binary" && limit !== void 0 && limit <= 4095) return limit;
  return type4 === "text" || type4 === "binary" ? Number.POSITIVE_INFINITY : 0;
}
var sql = new Clauses(MYSQL);
var INTEGERS = ["tinyint", "smallint", "mediumint", "int"];
function mysqlDdl(schema, translation) {
  const keys = schema.tables.flatMap(
    ({ name, foreignKeys }) => foreignKeys.map((key) => ({ sql: `ALTER TABLE ${sql.name(name)} ADD ${sql.foreignKey(key)}`, place: key.place }))
  );
  return sql.script(schema, [...schema.tables.map((one) => table(one, schema, translation)), ...keys]);
}
function isMariaDb({ target }) {
  return target === MARIADB;
}
function table(given, schema, translation) {
  const { name, primaryKey, charset, collation, comment, options = "", place } = given;
  const columns = fitColumns(given, schema, translation);
  const indexes = given.indexes.flatMap((one) => fitIndex(one, columns, translation) ?? []);
  const indexStarts = [primaryKey[0], ...indexes.map((one) => one.columns[0]?.name)];
  const parts = [
    ...columns.map((one) => column(one, schema, translation)),
    primaryKey.length > 0 && `PRIMARY KEY ${sql.names(primaryKey)}`,
    ...indexes.map(index),
    // MySQL wants an AUTO_INCREMENT column to be the first of an index.
    ...columns.filter((one) => one.isAutoIncrement && !indexStarts.includes(one.name)).map((one) => `INDEX (${sql.name(one.name)})`),
    ...fitChecks(given, translation).map((check) => sql.check(check))
  ];
  const hasOwnCharset = collation !== void 0 || /\b(CHARSET|COLLATE)\b/i.test(options);
  const statement = sql.createTable(
    name,
    parts,
    // Rails creates its databases in utf8mb4, whatever the server's default.
    (charset || !hasOwnCharset) && `DEFAULT CHARSET=${sql.name(charset ?? "utf8mb4")}`,
    collation && `COLLATE=${sql.name(knownCollations(collation, given, translation))}`,
    comment && `COMMENT=${sql.text(comment)}`,
    knownCollations(options, given, translation)
  );
  return { sql: statement, place };
}
function knownCollations(text, { place }, translation) {
  const foreign = isMariaDb(translation) ? /\b(utf8mb4)_(?:\w+_)?0900_(\w+)/g : /\b(utf8mb[34])_uca1400_(\w+)/g;
  return text.replace(foreign, (name, charset, kind) => {
    const nearest = `${charset}_${kind.endsWith("_ci") ? "unicode_520_ci" : "bin"}`;
    translation.note(`the collation ${name} becomes ${nearest}`, place);
    return nearest;
  });
}
function column(given, schema, translation) {
  const { name, charset, collation, generated, isNullable } = given;
  const comment = given.type === "uuid" && !isMariaDb(translation) ? "uuid" : given.comment;
  return words(
    sql.name(name),
    type(given, schema, translation),
    given.isUnsigned && "unsigned",
    charset && `CHARACTER SET ${sql.name(charset)}`,
    collation && `COLLATE ${sql.name(knownCollations(collation, given, translation))}`,
    generated && `AS (${generated.sql}) ${generated.isStored ? "STORED" : "VIRTUAL"}`,
    // MariaDB takes neither on a generated column; older servers make a timestamp NOT NULL unless told.
    !(generated && isMariaDb(translation)) && (isNullable ? "NULL" : "NOT NULL"),
    given.default && `DEFAULT ${defaultOf(given)}`,
    given.isAutoIncrement && "AUTO_INCREMENT",
    comment && `COMMENT ${sql.text(comment)}`
  );
}
function type(given, schema, translation) {
  const { type: type4, limit, precision, scale, size } = given;
  switch (type4) {
    case "integer":
      return INTEGERS[(limit ?? 4) - 1] ?? "bigint";
    case "string":
      return sql.sized("varchar", limit ?? 255);
    case "text":
      return `${size ?? sizeFor(limit)}text`;
    case "binary":
      return isVarbinary(given) ? sql.sized("varbinary", limit) : `${size ?? sizeFor(limit)}blob`;
    case "float":
      return sql.sized(type4, limit ?? (translation.isForeign ? 53 : 24));
    case "decimal":
      return precision === void 0 && translation.isForeign ? "decimal(65,30)" : sql.sized(type4, precision, scale);
    case "datetime":
    case "timestamp":
    case "time":
      return sql.sized(type4, precision);
    case "boolean":
      return "tinyint(1)";
    case "uuid":
      return isMariaDb(translation) ? "uuid" : "char(36)";
    case "enum": {
      const labels = enumValues(given, schema);
      return labels ? `enum${sql.texts(labels)}` : "varchar(255)";
    }
    default:
      return type4;
  }
}
function isVarbinary({ type: type4, limit }) {
  return type4 === "binary" && limit !== void 0 && limit <= 4095;
}
function sizeFor(bytes = 65535) {
  if (bytes <= 255) return "tiny";
  return bytes <= 65535 ? "" : bytes <= 16777215 ? "medium" : "long";
}
function defaultOf(given) {
  const { default: value, type: type4, precision } = given;
  if (value === void 0) return void 0;
  if ("value" in value) {
    const literal2 = sql.literal(value.value, given);
    return ["text", "binary", "json"].includes(type4) && !isVarbinary(given) ? `(${literal2})` : literal2;
  }
  const isNow = /^current_timestamp\b/i.test(value.sql) && (type4 === "datetime" || type4 === "timestamp");
  if (!isNow) return `(${value.sql})`;
  return value.sql.replace(/current_timestamp(\(\d?\))?/gi, sql.sized("CURRENT_TIMESTAMP", precision));
}
function index({ name, columns, expression, isUnique: isUnique2, type: type4 }) {
  const parts = columns.map((one) => words(sql.sized(sql.name(one.name), one.length), one.order));
  return words(
    isUnique2 ? "UNIQUE" : type4?.toUpperCase(),
    `INDEX ${sql.name(name)} (${expression ?? parts.join(", ")})`
  );
}
var sql2 = new Clauses(POSTGRES);
var OPTIONAL_EXTENSIONS = /^(amcheck|hypopg|pgaudit|pgstattuple|pg_(stat_\w+|buffercache|prewarm|repack|cron|qualstats))$/;
function postgresDdl(schema) {
  const { namespaces, extensions, enums, tables, scripts, place } = schema;
  return [
    ...namespaces.map(({ name, place: place2 }) => ({ sql: `CREATE SCHEMA IF NOT EXISTS ${sql2.name(name)}`, place: place2 })),
    ...extensions.flatMap(extension),
    ...enums.map(({ name, values, place: place2 }) => ({
      sql: `CREATE TYPE ${sql2.qualified(name)} AS ENUM ${sql2.texts(values)}`,
      place: place2
    })),
    // A function may name tables that come after it.
    ...scripts.length > 0 ? [{ sql: "SET check_function_bodies = false", place }] : [],
    ...sql2.script(schema, [...tables.flatMap(table2), ...tables.flatMap(laterConstraints)])
  ];
}
function extension({ name: path, place }) {
  const [name = "", namespace] = path.split(".").reverse();
  const create = words(
    `CREATE EXTENSION IF NOT EXISTS ${sql2.name(name)}`,
    namespace && `SCHEMA ${sql2.name(namespace)}`
  );
  if (name === "plpgsql") return [];
  if (OPTIONAL_EXTENSIONS.test(name))
    return [{ sql: `DO ${sql2.text(`BEGIN ${create}; EXCEPTION WHEN OTHERS THEN NULL; END`)}`, place }];
  const hasOwnSchema = namespace !== void 0 && namespace !== "public" && namespace !== "pg_catalog";
  return [
    ...hasOwnSchema ? [{ sql: `CREATE SCHEMA IF NOT EXISTS ${sql2.name(namespace)}`, place }] : [],
    { sql: create, place }
  ];
}
function table2(given) {
  const { name, columns, primaryKey, indexes, checks, exclusions, options, place } = given;
  const parts = [
    ...columns.map(column2),
    primaryKey.length > 0 && `PRIMARY KEY ${sql2.names(primaryKey)}`,
    ...checks.filter(({ isValidated }) => isValidated).map((check) => sql2.check(check)),
    ...indexes.filter(({ isConstraint }) => isConstraint).map(uniqueConstraint),
    ...exclusions.map(exclusion)
  ];
  const comment = (subject, { comment: comment2, place: place2 }) => comment2 ? [{ sql: `COMMENT ON ${subject} IS ${sql2.text(comment2)}`, place: place2 }] : [];
  return [
    { sql: sql2.createTable(name, parts, options), place },
    ...indexes.filter(({ isConstraint }) => !isConstraint).map((one) => ({ sql: index2(one, name), place: one.place })),
    ...comment(`TABLE ${sql2.qualified(name)}`, given),
    ...columns.flatMap((one) => comment(`COLUMN ${sql2.qualified(name)}.${sql2.name(one.name)}`, one))
  ];
}
function laterConstraints({ name, foreignKeys, checks }) {
  return [...foreignKeys, ...checks.filter(({ isValidated }) => !isValidated)].map((one) => ({
    sql: words(
      `ALTER TABLE ${sql2.qualified(name)} ADD`,
      "sql" in one ? sql2.check(one) : sql2.foreignKey(one),
      !one.isValidated && "NOT VALID"
    ),
    place: one.place
  }));
}
function column2(given) {
  const { name, collation, generated, default: fallback } = given;
  return words(
    sql2.name(name),
    type2(given) + (given.isArray ? "[]" : ""),
    collation && `COLLATE ${sql2.name(collation)}`,
    generated && `GENERATED ALWAYS AS (${generated.sql}) ${generated.isStored ? "STORED" : "VIRTUAL"}`,
    fallback && `DEFAULT ${"sql" in fallback ? fallback.sql : literal(fallback.value, given)}`,
    !given.isNullable && "NOT NULL"
  );
}
function type2({ type: type4, isRawType, limit, precision, scale, enumType, shape, isAutoIncrement }) {
  if (isRawType) return type4;
  switch (type4) {
    case "integer":
    case "bigint": {
      const bytes = type4 === "bigint" ? 8 : limit ?? 4;
      const size = bytes <= 2 ? "small" : bytes <= 4 ? "" : "big";
      return isAutoIncrement ? `${size}serial` : `${size}int`;
    }
    case "string":
      return sql2.sized("character varying", limit);
    case "decimal":
      return sql2.sized("numeric", precision, scale);
    case "datetime":
      return sql2.sized("timestamp", precision);
    case "time":
    case "timestamp":
    case "timestamptz":
    case "interval":
      return sql2.sized(type4, precision);
    case "binary":
      return "bytea";
    case "enum":
      return sql2.qualified(enumType ?? type4);
    case "geometry":
    case "geography":
      return sql2.sized(type4, shape?.type, shape?.srid);
    case "float":
    case "bit":
    case "bit_varying":
    case "vector":
    case "halfvec":
    case "sparsevec":
      return sql2.sized(type4.replace("_", " "), limit);
    default:
      return type4;
  }
}
function literal(value, given) {
  const { type: type4, isArray } = given;
  if (isArray && Array.isArray(value)) return sql2.text(arrayText(value, type4));
  if (isArray && typeof value === "string" && value.startsWith("{")) return sql2.text(value);
  if (type4 === "hstore" || type4 === "point") return sql2.text(textOf2(value, type4));
  if (type4 === "uuid" && typeof value === "string" && /^[\w.]+\(\)$/.test(value)) return value;
  return sql2.literal(value, given);
}
function arrayText(items, type4) {
  const isDimension = (item) => Array.isArray(item) && !/^(jsonb?|point)$/.test(type4);
  return `{${items.map((item) => isDimension(item) ? arrayText(item, type4) : element(item, type4)).join(",")}}`;
}
function element(item, type4) {
  return item === null ? "NULL" : `"${textOf2(item, type4).replace(/["\\]/g, "\\$&")}"`;
}
function textOf2(value, type4) {
  if (type4 === "json" || type4 === "jsonb") return jsonText(value);
  if (type4 === "point" && Array.isArray(value)) return `(${value.join(",")})`;
  if (!(value instanceof Map)) return String(value);
  return Array.from(value, ([key, item]) => `${element(key, "text")}=>${element(item, "text")}`).join(", ");
}
function index2(given, table4) {
  const columns = given.columns.map(({ name, opclass, order }) => words(sql2.name(name), opclass, order));
  return words(
    given.isUnique ? "CREATE UNIQUE INDEX" : "CREATE INDEX",
    `${sql2.name(given.name)} ON ${sql2.qualified(table4)}`,
    given.using && `USING ${sql2.name(given.using)}`,
    `(${given.expression ?? columns.join(", ")})`,
    given.include && `INCLUDE ${sql2.names(given.include)}`,
    given.nullsNotDistinct && "NULLS NOT DISTINCT",
    given.where && `WHERE ${given.where}`
  );
}
function uniqueConstraint({ name, columns, nullsNotDistinct, deferrable }) {
  const names = sql2.names(columns.map((one) => one.name));
  return words(
    `CONSTRAINT ${sql2.name(name)} UNIQUE`,
    nullsNotDistinct && "NULLS NOT DISTINCT",
    names,
    sql2.deferral(deferrable)
  );
}
function exclusion({ name, sql: elements, using, where, deferrable }) {
  return words(
    `CONSTRAINT ${sql2.name(name)} EXCLUDE`,
    using && `USING ${sql2.name(using)}`,
    `(${elements})`,
    where && `WHERE (${where})`,
    sql2.deferral(deferrable)
  );
}
var sql3 = new Clauses(SQLITE);
function sqliteDdl(schema, translation) {
  return sql3.script(schema, [
    ...schema.tables.flatMap((one) => table3(one, schema, translation)),
    ...schema.virtualTables.map(({ name, module: module2, arguments: given, place }) => ({
      sql: `CREATE VIRTUAL TABLE ${sql3.name(name)} USING ${sql3.name(module2)} (${given.join(", ")})`,
      place
    }))
  ]);
}
function table3(given, schema, translation) {
  const { name, columns, primaryKey, indexes, checks, foreignKeys, options, place } = given;
  const counter = columns.find(
    (one) => one.isAutoIncrement && primaryKey.length === 1 && primaryKey.includes(one.name)
  );
  for (const one of columns) {
    if (one.isAutoIncrement && one !== counter)
      translation.note("a column that is not the primary key does not count up", one.place);
  }
  const parts = [
    ...columns.map(
      (one) => one === counter ? `${sql3.name(one.name)} integer PRIMARY KEY AUTOINCREMENT NOT NULL` : column3(one, schema)
    ),
    !counter && primaryKey.length > 0 && `PRIMARY KEY ${sql3.names(primaryKey)}`,
    ...checks.map((check) => checkClause(check, translation)),
    ...foreignKeys.map((key) => sql3.foreignKey(key))
  ];
  return [
    // Active Record finds collations, virtual columns and deferred keys in this text, if it is all on one line.
    { sql: words(`CREATE TABLE ${sql3.name(name)} (${parts.filter(Boolean).join(", ")})`, options), place },
    ...indexes.map((one) => ({ sql: index3(one, name), place: one.place }))
  ];
}
function checkClause(check, { isNative }) {
  const isWord = /^[a-z_]\w*$/i.test(check.name) && (isNative || check.name.includes("_"));
  return isWord ? `CONSTRAINT ${check.name} CHECK (${check.sql})` : sql3.check(check);
}
function column3(given, schema) {
  const { name, collation, generated, default: fallback } = given;
  const labels = given.type === "enum" ? enumValues(given, schema) : void 0;
  return words(
    sql3.name(name),
    type3(given),
    collation && `COLLATE ${sql3.name(collation)}`,
    generated && `GENERATED ALWAYS AS (${generated.sql}) ${generated.isStored ? "STORED" : "VIRTUAL"}`,
    fallback && `DEFAULT ${"sql" in fallback ? inBrackets(fallback.sql) : sql3.literal(fallback.value, given)}`,
    !given.isNullable && "NOT NULL",
    labels && `CHECK (${sql3.name(name)} IN ${sql3.texts(labels)})`
  );
}
function inBrackets(expression) {
  return /^\(\w+\([^()]*\)\)$/.test(expression) ? expression : `(${expression})`;
}
function type3({ type: type4, limit, precision, scale }) {
  switch (type4) {
    case "string":
    case "enum":
      return sql3.sized("varchar", limit);
    case "integer":
    case "float":
    case "text":
      return sql3.sized(type4, limit);
    case "decimal":
      return sql3.sized(type4, precision, scale);
    case "datetime":
    case "timestamp":
      return sql3.sized("datetime", precision);
    case "time":
      return sql3.sized(type4, precision);
    case "binary":
      return sql3.sized("blob", limit);
    default:
      return type4;
  }
}
function index3({ name, columns, expression, isUnique: isUnique2, where }, table4) {
  const parts = expression ?? columns.map((one) => words(sql3.name(one.name), one.order)).join(", ");
  return words(
    isUnique2 ? "CREATE UNIQUE INDEX" : "CREATE INDEX",
    `${sql3.name(name)} ON ${sql3.name(table4)} (${parts})`,
    where && `WHERE ${where}`
  );
}
var QUOTED_TEXT = /'(?:[^']|'')*'/g;
var TOKEN = /'(?:[^']|'')*'|"(?:[^"]|"")*"|`(?:[^`]|``)*`|\d+(?:\.\d+)?|\w+|[-+*/<>=~!@#%^&|?]+|\S/g;
var KEYWORDS = new Set("AND ASC BETWEEN CASE DESC ELSE END FALSE IN IS NOT NULL OR THEN TRUE WHEN".split(" "));
var OPERATORS = new Set("( ) , + - * = < > <= >= <> !=".split(" "));
var FUNCTIONS = new Set("abs coalesce lower ltrim nullif replace round rtrim substr trim upper".split(" "));
var IMPLIED_CAST = /::(?:text|character varying|bpchar|numeric|double precision|smallint|integer|bigint)\b(?:\[\])?/g;
function portableSql(sql4, table4, origin, target) {
  const { quoteName, quoteText } = (0, import_chunk_HNK326GF.descriptorOf)(target.dialect);
  const texts = [];
  const code = (origin?.spellings.escapesQuotes ? sql4.replaceAll("\\'", "'") : sql4).replace(
    QUOTED_TEXT,
    (text) => `'${texts.push(text.slice(1, -1).replaceAll("''", "'")) - 1}'`
  );
  const enums = new Set(table4.columns.map((column4) => column4.enumType));
  const tokens = standardise(code, enums).match(TOKEN) ?? [];
  const translated = tokens.map((token, index4) => {
    if (/^'\d+'$/.test(token)) return quoteText((0, import_chunk_M3AGD4QW.at)(texts, Number(token.slice(1, -1))));
    if (/^[01]$/.test(token) && followsBoolean(tokens, index4, table4)) {
      return token === "1" ? target.spellings.true : target.spellings.false;
    }
    if (/^\d/.test(token) || OPERATORS.has(token) || KEYWORDS.has(token.toUpperCase())) return token;
    if (token === "||") {
      return [origin ?? target, target].every(({ abilities }) => abilities.has("concatenation")) ? token : void 0;
    }
    if (tokens[index4 + 1] === "(") return functionName(token.toLowerCase(), origin, target);
    const column4 = columnOf(token, table4);
    return column4 && !column4.isArray ? quoteName(column4.name) : void 0;
  });
  if (translated.includes(void 0)) return void 0;
  return translated.map((token, index4) => tokens[index4 + 1] === "(" ? token : `${token} `).join("").trim();
}
function columnOf(token, { columns }) {
  const name = /^["`]/.test(token) ? token.slice(1, -1) : token;
  return columns.find((column4) => column4.name.toLowerCase() === name.toLowerCase());
}
function followsBoolean(tokens, index4, table4) {
  if (index4 < 2 || !/^(=|<>|!=)$/.test((0, import_chunk_M3AGD4QW.at)(tokens, index4 - 1))) return false;
  return columnOf((0, import_chunk_M3AGD4QW.at)(tokens, index4 - 2), table4)?.type === "boolean";
}
function standardise(code, enums) {
  return code.replace(IMPLIED_CAST, "").replace(/::(\w+)/g, (cast, type4) => enums.has(type4) ? "" : cast).replace(/\b_(utf8\w*|latin1|ascii)(?=')/g, "").replace(
    /(= ANY|<> ALL) \((?:\(ARRAY\[([^\]]*)\]\)|ARRAY\[([^\]]*)\])\)/g,
    (_, test, inner, bare) => `${test === "= ANY" ? "IN" : "NOT IN"} (${inner ?? bare})`
  );
}
function functionName(name, origin, { spellings }) {
  if (name === "ifnull") return "coalesce";
  const countsCharacters = origin?.spellings.characterCount ?? ["length", "char_length"];
  if (countsCharacters.includes(name)) return spellings.characterCount[0];
  return FUNCTIONS.has(name) || spellings.sharedFunctions.includes(name) ? name : void 0;
}
function originOfSchema({ words: words2, tables }, target) {
  const marked = [...words2.map(originOfWord), ...tables.flatMap(sqlIn).map((sql4) => originOfSql(sql4, target))];
  const counts = /* @__PURE__ */ new Map();
  for (const adapter of marked) if (adapter) counts.set(adapter, (counts.get(adapter) ?? 0) + 1);
  return [...counts].sort((one, other) => other[1] - one[1])[0]?.[0];
}
function originOfSql(sql4, { marks: { borrowedSql } }) {
  const code = sql4.replace(QUOTED_TEXT, "''");
  const telling = borrowedSql ? code.replace(borrowedSql, "") : code;
  return ADAPTERS.find(({ marks }) => marks.sql.test(telling));
}
function originOfWord(word) {
  if (word === "uuid") return void 0;
  return ADAPTERS.find(({ marks, ownTypes }) => marks.words.includes(word) || ownTypes.has(word));
}
function sqlIn({ columns, indexes, checks, options }) {
  return [
    options,
    ...columns.flatMap((column4) => [
      column4.generated?.sql,
      column4.default && "sql" in column4.default ? column4.default.sql : void 0
    ]),
    ...indexes.flatMap(({ expression, where }) => [expression, where]),
    ...checks.map(({ sql: sql4 }) => sql4)
  ].filter((sql4) => sql4 !== void 0);
}
var Translation = class {
  /** Undefined when nothing shows it. */
  origin;
  target;
  /** Whether the schema is known to come from the target's engine. */
  isNative;
  /** Whether it is known to come from another. */
  isForeign;
  #changes = /* @__PURE__ */ new Map();
  #findings = [];
  /** `configured` is the dialect that the application's database.yml names. */
  constructor(schema, target, configured) {
    this.origin = originOfSchema(schema, target) ?? (configured === target.dialect ? target : void 0);
    this.target = target;
    this.isNative = this.origin?.dialect === target.dialect;
    this.isForeign = !this.isNative && (this.origin ?? configured) !== void 0;
  }
  /** Whether the target has an ability. */
  has(ability) {
    return this.target.abilities.has(ability);
  }
  /** Whether a piece of the schema's own SQL can go to the target as it is. */
  accepts(sql4) {
    return (this.#originOf(sql4) ?? this.target).dialect === this.target.dialect;
  }
  /** An expression over a table's columns as the target takes it. Undefined if only another engine understands it. */
  expression(sql4, table4) {
    const origin = this.#originOf(sql4);
    if (origin?.dialect === this.target.dialect) return sql4;
    return portableSql(sql4, table4, origin, this.target) ?? (origin === void 0 ? sql4 : void 0);
  }
  /**
   * Notes a change, such as "unsigned: is dropped". All changes with the same words make one notice. It gives
   * undefined, so that a caller can note and drop a thing in one expression.
   */
  note(change, place) {
    const known = this.#changes.get(change) ?? { place, count: 0 };
    this.#changes.set(change, { ...known, count: known.count + 1 });
  }
  report(found) {
    this.#findings.push(found);
  }
  findings() {
    const notices = Array.from(this.#changes, ([change, { place, count }]) => {
      const others = count === 1 ? "" : ` (here and in ${count - 1} more ${count === 2 ? "place" : "places"})`;
      const help = "Use the engine that the schema was dumped from to have it exactly as written.";
      return (0, import_chunk_T6WQAFDH.finding)("schema-adapted", `on ${this.target.title}, ${change}${others}`, place, { help });
    });
    return [...this.#findings, ...notices];
  }
  #originOf(sql4) {
    return originOfSql(sql4, this.target) ?? this.origin;
  }
};
var WRITERS = { postgres: postgresDdl, mysql: mysqlDdl, sqlite: sqliteDdl };
function schemaDdl(schema, target, configured) {
  const translation = new Translation(schema, target, configured);
  const statements = WRITERS[target.dialect](adaptSchema(schema, translation), translation);
  return { statements, findings: translation.findings() };
}
var RAILS_OWN = /* @__PURE__ */ new Set(["cable", "cache", "queue"]);
async function addOtherDatabases(schema, names, read) {
  const findings = [];
  for (const name of names.filter((one) => !RAILS_OWN.has(one))) {
    const parsed = await read(`${name}_schema.rb`);
    if (parsed === void 0) continue;
    const { schema: other, findings: own } = parsed;
    if (other === void 0 || own.some(import_chunk_T6WQAFDH.isError)) {
      const message = `the tables of the database ${name} are left out: only Rails can run its schema`;
      findings.push((0, import_chunk_T6WQAFDH.finding)("schema-skipped", message, schema.place));
    } else if (merge(other, schema)) {
      const message = `the tables of the database ${name} are created in the one database that was started`;
      const help = "The application looks for them in a database of their own, so it will not find their rows.";
      findings.push((0, import_chunk_T6WQAFDH.finding)("schema-adapted", message, other.place, { help, severity: "warning" }));
    }
  }
  return findings;
}
function merge(other, schema) {
  const count = schema.tables.length;
  const addNew = (things, to) => {
    to.push(...things.filter(({ name }) => !to.some((known) => known.name === name)));
  };
  addNew(other.tables, schema.tables);
  if (schema.tables.length === count) return false;
  addNew(other.namespaces, schema.namespaces);
  addNew(other.extensions, schema.extensions);
  addNew(other.enums, schema.enums);
  return true;
}
var UnreadableStatement = class extends Error {
};
var Statement = class _Statement {
  name;
  place;
  #call;
  constructor(call, place) {
    this.name = call.name;
    this.place = place;
    this.#call = call;
    if (call.options.has(import_chunk_C3QUL2BQ.UNKNOWN_OPTIONS)) this.#fail("the options", "literal");
  }
  get values() {
    return this.#call.values;
  }
  get optionNames() {
    return [...this.#call.options.keys()];
  }
  /** The same statement with other arguments. */
  with(changes) {
    return new _Statement({ ...this.#call, ...changes }, this.place);
  }
  /** A statement with only the options that an option holds, as in `index: { unique: true }`. */
  nested(option, values) {
    const value = this.option(option);
    return this.with({ values, options: value instanceof Map ? (0, import_chunk_C3QUL2BQ.optionsOf)(value) : /* @__PURE__ */ new Map() });
  }
  argument(index4) {
    return (0, import_chunk_C3QUL2BQ.nameOf)(this.values[index4]) ?? this.#fail(`argument ${index4 + 1}`, "a string or symbol");
  }
  argumentList(index4) {
    return (0, import_chunk_C3QUL2BQ.namesOf)(this.values[index4]) ?? this.#fail(`argument ${index4 + 1}`, "strings or symbols");
  }
  has(option) {
    return this.#call.options.has(option);
  }
  /** Undefined when it is not given, or is nil. */
  option(option) {
    const value = this.#call.options.get(option);
    return value === void 0 && this.has(option) ? this.#fail(`${option}:`, "a literal") : value ?? void 0;
  }
  flag(option, otherwise = false) {
    const value = this.option(option);
    return value === void 0 ? otherwise : value !== false;
  }
  text(option) {
    return this.#read(option, import_chunk_C3QUL2BQ.nameOf, "a string or symbol");
  }
  list(option) {
    return this.#read(option, import_chunk_C3QUL2BQ.namesOf, "strings or symbols");
  }
  integer(option) {
    const convert = (value) => /^\d+$/.test(String((0, import_chunk_C3QUL2BQ.textOf)(value))) ? Number((0, import_chunk_C3QUL2BQ.textOf)(value)) : void 0;
    return this.#read(option, convert, "an integer");
  }
  choice(option, choices) {
    return this.#read(option, (value) => choices.find((one) => one === (0, import_chunk_C3QUL2BQ.nameOf)(value)), `one of ${choices.join(", ")}`);
  }
  default() {
    return this.#read("default", defaultOf2, "a literal, or a lambda that gives SQL");
  }
  #read(option, convert, expected) {
    const value = this.option(option);
    return value === void 0 ? void 0 : convert(value) ?? this.#fail(`${option}:`, expected);
  }
  #fail(what, expected) {
    throw new UnreadableStatement(`${what} of ${this.name} must be ${expected}`);
  }
};
function defaultOf2(given) {
  if (given instanceof import_chunk_C3QUL2BQ.Lambda) return typeof given.result === "string" ? { sql: given.result } : void 0;
  const value = literalOf(given);
  return value === void 0 ? void 0 : { value };
}
function literalOf(value) {
  if (typeof value === "symbol") return value.description;
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof import_chunk_C3QUL2BQ.Range) return `[${value.first},${value.last}${value.excludesLast ? ")" : "]"}`;
  if (Array.isArray(value)) {
    const items = value.map(literalOf);
    return items.every((item) => item !== void 0) ? items : void 0;
  }
  if (!(value instanceof Map)) return void 0;
  const entries = /* @__PURE__ */ new Map();
  for (const [key, item] of value) {
    const [name, literal2] = [(0, import_chunk_C3QUL2BQ.nameOf)(key), literalOf(item)];
    if (name === void 0 || literal2 === void 0) return void 0;
    entries.set(name, literal2);
  }
  return entries;
}
var ID_OPTIONS = ["default", "limit", "precision", "unsigned", "auto_increment"];
function readColumn(name, given, statement, conventions) {
  if (given === "virtual") {
    const type5 = statement.text("type");
    if (type5 === void 0 || type5 === given) throw new UnreadableStatement(`the virtual column ${name} has no type:`);
    return readColumn(name, type5, statement, conventions);
  }
  const alias = ALIASES.get(given);
  const { adapter, version, datetimeType } = conventions;
  const railsType = given === "timestamp" ? adapter.spellings.timestampType : alias?.type ?? given;
  const isRecentDatetime = railsType === "datetime" && version >= 7;
  const type4 = isRecentDatetime && datetimeType || railsType;
  const expression = statement.text("as");
  const isPrecise = isRecentDatetime && !statement.has("precision");
  const limit = statement.option("limit");
  return {
    name,
    place: statement.place,
    type: type4,
    isRawType: !isColumnType(type4),
    ...limit instanceof Map ? { shape: shapeOf(statement.with({ options: (0, import_chunk_C3QUL2BQ.optionsOf)(limit) })) } : { limit: statement.integer("limit") },
    precision: isPrecise ? 6 : statement.integer("precision"),
    scale: statement.integer("scale"),
    size: statement.choice("size", ["tiny", "medium", "long"]),
    enumType: statement.text("enum_type"),
    isNullable: statement.flag("null", true) && !alias?.isAutoIncrement,
    isArray: statement.flag("array"),
    isUnsigned: statement.flag("unsigned"),
    isAutoIncrement: statement.flag("auto_increment"),
    default: statement.default(),
    generated: expression === void 0 ? void 0 : { sql: expression, isStored: statement.flag("stored") },
    charset: statement.text("charset"),
    collation: statement.text("collation"),
    comment: statement.text("comment"),
    ...alias
  };
}
function shapeOf(limit) {
  const type4 = (limit.text("type") ?? "geometry").replace(/^st_|_/g, "");
  const dimensions = (limit.flag("has_z") ? "z" : "") + (limit.flag("has_m") ? "m" : "");
  return { type: type4 + dimensions, srid: limit.integer("srid") };
}
function readIdColumn(name, table4, conventions) {
  const id = table4.option("id");
  const own = ID_OPTIONS.filter((option) => table4.has(option)).map((option) => [
    option,
    table4.option(option) ?? null
  ]);
  const implied = conventions.version < 5.1 && (0, import_chunk_C3QUL2BQ.nameOf)(id) === "integer" ? [["default", null]] : [];
  const statement = table4.with({ options: new Map([...implied, ...own, ...id instanceof Map ? (0, import_chunk_C3QUL2BQ.optionsOf)(id) : []]) });
  const type4 = statement.text("type") ?? (0, import_chunk_C3QUL2BQ.nameOf)(id) ?? (conventions.version < 5.1 ? "integer" : "bigint");
  return asKey(readColumn(name, type4, statement, conventions), statement);
}
function asKey(column4, statement) {
  const key = { ...column4, isNullable: false };
  if (statement.has("default")) return key;
  if (column4.type === "uuid") return { ...key, default: { sql: "gen_random_uuid()" } };
  const isInteger2 = column4.type === "integer" || column4.type === "bigint";
  return { ...key, isAutoIncrement: isInteger2 && statement.flag("auto_increment", true) };
}
var ENGLISH = (0, import_chunk_R4VCZMTF.englishInflector)();
var ACTIONS2 = ["cascade", "nullify", "restrict"];
function readIndex(table4, statement) {
  const names = statement.argumentList(0);
  const [first = ""] = names;
  const isExpression = typeof statement.values[0] === "string" && /\W/.test(first) && !hasColumn(table4, first);
  const words2 = isExpression ? (first.match(/\w+/g) ?? []).join("_") : names.join("_and_");
  return {
    name: statement.text("name") ?? `index_${unqualified(table4.name)}_on_${words2}`,
    place: statement.place,
    columns: isExpression ? [] : names.map((name) => indexColumn(name, statement)),
    expression: isExpression ? first : void 0,
    isUnique: statement.flag("unique") || statement.text("type") === "unique",
    nullsNotDistinct: statement.flag("nulls_not_distinct"),
    where: statement.text("where"),
    using: statement.text("using"),
    type: statement.text("type") === "unique" ? void 0 : statement.choice("type", ["fulltext", "spatial"]),
    include: statement.list("include")
  };
}
function indexColumn(name, statement) {
  const forColumn = (option) => {
    const value = statement.option(option);
    return statement.with({
      options: /* @__PURE__ */ new Map([[option, (value instanceof Map ? (0, import_chunk_C3QUL2BQ.optionsOf)(value).get(name) : value) ?? null]])
    });
  };
  return {
    name,
    order: forColumn("order").text("order"),
    length: forColumn("length").integer("length"),
    opclass: forColumn("opclass").text("opclass")
  };
}
function readUniqueConstraint(table4, statement) {
  const names = statement.argumentList(0);
  return {
    name: statement.text("name") ?? railsName("uniq", `${table4.name}_${names.join("_and_")}_unique`),
    place: statement.place,
    columns: names.map((name) => ({ name })),
    isUnique: true,
    isConstraint: true,
    deferrable: deferral(statement),
    nullsNotDistinct: statement.flag("nulls_not_distinct")
  };
}
function readCheck(table4, statement) {
  const sql4 = statement.argument(0);
  const name = statement.text("name") ?? railsName("chk", `${table4.name}_${sql4}_chk`);
  return { name, place: statement.place, sql: sql4, isValidated: statement.flag("validate", true) };
}
function readExclusion(table4, statement) {
  const sql4 = statement.argument(0);
  return {
    name: statement.text("name") ?? railsName("excl", `${table4.name}_${sql4}_excl`),
    place: statement.place,
    sql: sql4,
    using: statement.text("using"),
    where: statement.text("where"),
    deferrable: deferral(statement)
  };
}
function readForeignKey(table4, statement, { inflector, tableName }) {
  const parent = statement.argument(0);
  const parentColumns = statement.list("primary_key") ?? ["id"];
  const suffixes = parentColumns.length > 1 ? parentColumns : ["id"];
  const columns = statement.list("column") ?? suffixes.map((suffix) => impliedColumn(table4, parent, suffix, inflector));
  return {
    name: statement.text("name") ?? railsName("fk", `${table4.name}_${columns.join("_and_")}_fk`),
    place: statement.place,
    columns,
    parent: tableName(parent),
    parentColumns,
    onDelete: statement.choice("on_delete", ACTIONS2),
    onUpdate: statement.choice("on_update", ACTIONS2),
    deferrable: deferral(statement),
    isValidated: statement.flag("validate", true)
  };
}
function impliedColumn(table4, parent, suffix, inflector) {
  const name = unqualified(parent);
  const stems = [name, name.slice(name.indexOf("_") + 1)];
  const candidates = stems.flatMap((stem) => [inflector.singular(stem), ENGLISH.singular(stem), stem]);
  return `${candidates.find((stem) => hasColumn(table4, `${stem}_${suffix}`)) ?? candidates[0]}_${suffix}`;
}
function hasColumn(table4, name) {
  return table4.columns.some((column4) => column4.name === name);
}
function deferral(statement) {
  const value = statement.option("deferrable");
  if (typeof value === "boolean") return value ? "immediate" : void 0;
  return statement.choice("deferrable", ["immediate", "deferred"]);
}
function railsName(kind, identity) {
  return `${kind}_rails_${(0, import_node_crypto3.createHash)("sha256").update(identity).digest("hex").slice(0, 10)}`;
}
function unqualified(table4) {
  return table4.slice(table4.indexOf(".") + 1);
}
function readTable(statement, conventions) {
  const key = statement.list("primary_key") ?? ["id"];
  const isComposite = Array.isArray(statement.option("primary_key"));
  const hasId = statement.flag("id", true);
  return {
    name: conventions.tableName(statement.argument(0)),
    place: statement.place,
    columns: hasId && !isComposite ? key.map((name) => readIdColumn(name, statement, conventions)) : [],
    primaryKey: hasId ? key : [],
    indexes: [],
    checks: [],
    exclusions: [],
    foreignKeys: [],
    charset: statement.text("charset"),
    collation: statement.text("collation"),
    comment: statement.text("comment"),
    options: statement.text("options")
  };
}
function addToTable(table4, statement, conventions) {
  const { name, values } = statement;
  const names = () => values.map((_, index4) => statement.argument(index4));
  if (name === "index") table4.indexes.push(readIndex(table4, statement));
  else if (name === "unique_constraint") table4.indexes.push(readUniqueConstraint(table4, statement));
  else if (name === "check_constraint") table4.checks.push(readCheck(table4, statement));
  else if (name === "exclusion_constraint") table4.exclusions.push(readExclusion(table4, statement));
  else if (name === "foreign_key") table4.foreignKeys.push(readForeignKey(table4, statement, conventions));
  else if (name === "column") addColumn(table4, statement.argument(0), statement.argument(1), statement, conventions);
  else if (name === "timestamps") addTimestamps(table4, statement, conventions);
  else if (name === "references" || name === "belongs_to") {
    for (const reference of names()) addReference(table4, reference, statement, conventions);
  } else if (name === "virtual" || isColumnType(name)) {
    for (const column4 of names()) addColumn(table4, column4, name, statement, conventions);
  } else return false;
  return true;
}
function addColumn(table4, name, type4, statement, conventions) {
  const column4 = readColumn(name, type4, statement, conventions);
  const isKey = type4 === "primary_key" || statement.flag("primary_key");
  if (isKey) table4.primaryKey.splice(0, table4.primaryKey.length, name);
  table4.columns.push(
    isKey ? asKey(column4, statement) : { ...column4, isNullable: column4.isNullable && !table4.primaryKey.includes(name) }
  );
  if (statement.flag("index")) table4.indexes.push(readIndex(table4, statement.nested("index", [[name]])));
}
function addTimestamps(table4, statement, conventions) {
  const options = /* @__PURE__ */ new Map([["null", conventions.version < 5]]);
  if (conventions.version >= 6) options.set("precision", 6n);
  for (const option of statement.optionNames) options.set(option, statement.option(option) ?? null);
  for (const name of ["created_at", "updated_at"])
    addColumn(table4, name, "datetime", statement.with({ options }), conventions);
}
function addReference(table4, name, statement, conventions) {
  const { adapter, version, inflector } = conventions;
  const idType = version < 5.1 ? "integer" : adapter.spellings.referenceType;
  const id = readColumn(`${name}_id`, statement.text("type") ?? idType, statement, conventions);
  const type4 = { name: `${name}_type`, type: "string", isNullable: id.isNullable, place: id.place };
  const columns = statement.flag("polymorphic") ? [type4, id] : [id];
  table4.columns.push(...columns);
  if (statement.flag("index", version >= 5)) {
    const options = statement.nested("index", [columns.map((column4) => column4.name)]);
    const index4 = readIndex(table4, options);
    const isNamedAfterReference = columns.length > 1 && version >= 6.1 && !options.has("name");
    table4.indexes.push(isNamedAfterReference ? { ...index4, name: `index_${table4.name}_on_${name}` } : index4);
  }
  if (statement.flag("foreign_key")) {
    const parent = statement.nested("foreign_key", []).text("to_table") ?? inflector.plural(name);
    const key = readForeignKey(table4, statement.nested("foreign_key", [parent]), conventions);
    table4.foreignKeys.push({ ...key, columns: [id.name] });
  }
}
var HARMLESS = /^(create|add)_(\w+_)?(view|statistics|search_index|text_search_\w+|aggregate|publication)$|_comment$/;
var TABLE_CHANGES = new Map([
  ...[
    "index",
    "foreign_key",
    "check_constraint",
    "unique_constraint",
    "exclusion_constraint",
    "column",
    "timestamps"
  ].map((name) => [`add_${name}`, name]),
  ["add_reference", "references"]
]);
var SchemaBuilder = class {
  schema;
  findings = [];
  #conventions;
  /** Every table and view that was named. If one was left out with a finding, its indexes need no further finding. */
  #named = /* @__PURE__ */ new Set();
  constructor(place, conventions) {
    this.schema = {
      place,
      namespaces: [],
      extensions: [],
      enums: [],
      tables: [],
      virtualTables: [],
      scripts: [],
      rows: [],
      words: []
    };
    this.#conventions = conventions;
  }
  /** Adds a statement of the schema, or of a table's block. Gives the table that it creates, if it does. */
  add(statement, table4) {
    const { name } = statement;
    this.schema.words.push(name, ...statement.optionNames.map((option) => `${option}:`));
    if (table4) {
      if (!addToTable(table4, statement, this.#conventions)) throw new UnreadableStatement(`t.${name} is not known`);
      return void 0;
    }
    if (name.startsWith("create_")) this.#named.add((0, import_chunk_C3QUL2BQ.textOf)(statement.values[0]));
    if (name === "create_table") {
      const created = readTable(statement, this.#conventions);
      this.schema.tables.push(created);
      return created;
    }
    const change = TABLE_CHANGES.get(name);
    if (change) this.#changeTable(statement, change);
    else if (HARMLESS.test(name)) this.#skip(statement);
    else this.#addObject(statement);
    return void 0;
  }
  #addObject(statement) {
    const { name: kind, place } = statement;
    const { namespaces, extensions, enums, virtualTables, scripts, tables } = this.schema;
    if (kind === "create_schema") namespaces.push({ name: statement.argument(0), place });
    else if (kind === "enable_extension") extensions.push({ name: statement.argument(0), place });
    else if (kind === "create_enum")
      enums.push({ name: statement.argument(0), values: statement.argumentList(1), place });
    else if (kind === "execute")
      scripts.push({ sql: statement.argument(0), isBeforeTables: tables.length === 0, place });
    else if (kind === "create_virtual_table") {
      virtualTables.push({
        name: statement.argument(0),
        module: statement.argument(1),
        arguments: statement.argumentList(2),
        place
      });
    } else {
      const sql4 = kind === "create_function" || kind === "create_trigger" ? statement.text("sql_definition") : void 0;
      if (sql4 === void 0) throw new UnreadableStatement(`${kind} is not known`);
      scripts.push({ sql: sql4, isBeforeTables: kind === "create_function", place });
    }
  }
  #changeTable(statement, change) {
    const name = statement.argument(0);
    const table4 = this.schema.tables.find((one) => one.name === this.#conventions.tableName(name));
    if (table4)
      addToTable(table4, statement.with({ name: change, values: statement.values.slice(1) }), this.#conventions);
    else if (!this.#named.has(name)) {
      const message = `${statement.name} names the table ${name}, which this schema does not create`;
      this.findings.push((0, import_chunk_T6WQAFDH.finding)("schema-error", message, statement.place, { help: SCHEMA_COMMAND_HELP }));
    }
  }
  #skip({ name, values, place }) {
    const subject = [name, (0, import_chunk_C3QUL2BQ.textOf)(values[0])].join(" ").trim();
    const help = `Nothing to do, unless your tests need it. ${SCHEMA_COMMAND_HELP}`;
    this.findings.push((0, import_chunk_T6WQAFDH.finding)("schema-skipped", `${subject} is left out: it cannot affect the rows`, place, { help }));
  }
};
var SchemaScope = class {
  file;
  locals = /* @__PURE__ */ new Map();
  #adapter;
  #adapterName;
  constructor(file, text, adapter) {
    this.file = file;
    this.#adapter = adapter;
    const { adapterNames } = adapter;
    this.#adapterName = adapterNames.find((name) => text.toLowerCase().includes(name.toLowerCase())) ?? adapterNames[0];
  }
  answer = (call) => {
    const receiver = (0, import_chunk_L47NPQJ4.constantPathOf)(call.receiver);
    const argument = (0, import_chunk_C3QUL2BQ.nameOf)((0, import_chunk_C3QUL2BQ.evaluate)((0, import_chunk_L47NPQJ4.argumentsOf)(call)[0], this));
    if (call.name === "adapter_name") return this.#adapterName;
    if (receiver === "Rails" && call.name === "env" || receiver === "ENV" && argument === "RAILS_ENV")
      return "test";
    const isOfEnvironment = call.receiver instanceof import_chunk_L47NPQJ4.CallNode && call.receiver.name === "env";
    if (isOfEnvironment && /^(test|development|production)\?$/.test(call.name)) return call.name === "test?";
    if (call.name !== "respond_to?" || argument === void 0 || !isColumnType(argument)) return void 0;
    return COMMON_TYPES.has(argument) || this.#adapter.ownTypes.has(argument);
  };
  /** The statements of a body that run. A condition that cannot be decided is given whole, as a statement. */
  *statementsIn(body) {
    for (const node of (0, import_chunk_L47NPQJ4.statementsOf)(body ?? null)) {
      if (node instanceof import_chunk_L47NPQJ4.LocalVariableWriteNode && !callsSchema(node.value)) {
        this.locals.set(node.name, (0, import_chunk_C3QUL2BQ.evaluate)(node.value, this));
        continue;
      }
      const branch = this.#branchOf(node);
      if (branch === void 0) yield node;
      else yield* this.statementsIn(branch);
    }
  }
  /** Null for a branch with nothing in it. Undefined when this is no condition, or one that cannot be decided. */
  #branchOf(node) {
    if (!(node instanceof import_chunk_L47NPQJ4.IfNode || node instanceof import_chunk_L47NPQJ4.UnlessNode)) return void 0;
    const holds = (0, import_chunk_C3QUL2BQ.isTruthy)((0, import_chunk_C3QUL2BQ.evaluate)(node.predicate, this));
    if (holds === void 0) return void 0;
    if (node instanceof import_chunk_L47NPQJ4.IfNode) return holds ? node.statements : node.subsequent;
    return holds ? node.elseClause : node.statements;
  }
};
function callsSchema(node) {
  const calls = [...(0, import_chunk_L47NPQJ4.callsIn)(node)];
  const isQuestion = calls.some(({ name }) => name === "adapter_name");
  return !isQuestion && calls.some(({ receiver, name }) => receiver === null || name === "connection");
}
var PREAMBLE = ["require", "require_relative", "load_schema_migrations"];
function parseSchema(source, file, conventions) {
  const placeOf = ({ startOffset, length }) => source.place(file.offsetOf(startOffset), file.offsetOf(startOffset + length));
  if (file.error) {
    const help = "Look for a merge conflict, or dump the schema again with `bin/rails db:schema:dump`.";
    return {
      findings: [
        (0, import_chunk_T6WQAFDH.finding)("schema-error", `this is not valid Ruby: ${file.error.message}`, placeOf(file.error.location), {
          help
        })
      ]
    };
  }
  const top = (0, import_chunk_L47NPQJ4.statementsOf)(file.body);
  const define = top.find((node) => node instanceof import_chunk_L47NPQJ4.CallNode && node.name === "define" && (0, import_chunk_L47NPQJ4.blockOf)(node));
  if (!(define instanceof import_chunk_L47NPQJ4.CallNode)) {
    const message = "this file has no ActiveRecord::Schema.define block";
    return { findings: [(0, import_chunk_T6WQAFDH.finding)("schema-error", message, source.place(0), { help: SCHEMA_COMMAND_HELP })] };
  }
  const [version] = define.receiver instanceof import_chunk_L47NPQJ4.CallNode ? (0, import_chunk_L47NPQJ4.argumentsOf)(define.receiver) : [];
  const builder = new SchemaBuilder(placeOf(define.location), {
    ...conventions,
    version: Number((0, import_chunk_C3QUL2BQ.evaluate)(version, { file }) ?? conventions.version)
  });
  const { schema, findings } = builder;
  const scope = new SchemaScope(file, source.text, conventions.adapter);
  const read = (nodes, table4) => {
    for (const node of nodes) {
      const place = placeOf(node.location);
      try {
        const call = declaration(node, table4 !== void 0);
        const created = builder.add(new Statement((0, import_chunk_C3QUL2BQ.readCall)(call, scope), place), table4);
        if (created) read(scope.statementsIn((0, import_chunk_L47NPQJ4.blockOf)(call)?.body), created);
      } catch (thrown) {
        if (!(thrown instanceof UnreadableStatement)) throw thrown;
        findings.push(
          (0, import_chunk_T6WQAFDH.finding)("schema-error", `only Rails can run this statement: ${thrown.message}`, place, {
            help: SCHEMA_COMMAND_HELP
          })
        );
      }
    }
  };
  read(scope.statementsIn((0, import_chunk_L47NPQJ4.blockOf)(define)?.body));
  read(top.filter((node) => node !== define && !(node instanceof import_chunk_L47NPQJ4.CallNode && PREAMBLE.includes(node.name))));
  for (const comment of file.comments.filter((one) => file.slice(one).startsWith("# Could not dump table"))) {
    const help = "If the table has fixtures, keep the schema as SQL: config.active_record.schema_format = :sql";
    findings.push((0, import_chunk_T6WQAFDH.finding)("schema-skipped", "Rails left a table out of this schema", placeOf(comment), { help }));
  }
  return { schema, migration: (0, import_chunk_C3QUL2BQ.textOf)((0, import_chunk_C3QUL2BQ.readCall)(define, { file }).options.get("version")), findings };
}
function declaration(node, isInTable) {
  if (node instanceof import_chunk_L47NPQJ4.CallNode) {
    const { receiver } = node;
    const isOfTable = receiver instanceof import_chunk_L47NPQJ4.LocalVariableReadNode || receiver instanceof import_chunk_L47NPQJ4.ItLocalVariableReadNode;
    if (isInTable ? isOfTable : receiver === null) return node;
    const first = [...(0, import_chunk_L47NPQJ4.callsIn)(receiver)].find((call) => call.receiver === null);
    if (first) throw new UnreadableStatement(`${first.name} is not known`);
  }
  throw new UnreadableStatement("it is Ruby code, not a declaration");
}
async function translateSchema(source, dialect, destination) {
  const root = (0, import_node_path.dirname)((0, import_node_path.dirname)(source.path));
  const parse = await (0, import_chunk_L47NPQJ4.loadParser)();
  const conventions = await readConventions(root, adapterFor(dialect, destination), parse);
  const hints = await readDatabaseHints(root);
  const read = (file) => parseSchema(file, parse(file.text), conventions);
  const { schema, migration, findings: own } = read(source);
  if (schema === void 0 || own.some(import_chunk_T6WQAFDH.isError)) return { statements: [], findings: [...own] };
  const { started } = destination;
  const others = started ? await addOtherDatabases(schema, hints.testDatabases, siblingReader(source, started.root, read)) : [];
  await addBookkeeping(schema, source, migration, conventions);
  const ddl = schemaDdl(schema, conventions.adapter, hints.dialect);
  const findings = [...own, ...others, ...ddl.findings];
  return { statements: findings.some(import_chunk_T6WQAFDH.isError) ? [] : ddl.statements, findings };
}
function siblingReader(source, root, read) {
  return async (fileName) => {
    const path = (0, import_node_path.join)((0, import_node_path.dirname)(source.path), fileName);
    const text = await (0, import_chunk_DSHGEGDV.readIfThere)(path);
    return text === "" ? void 0 : read(new import_chunk_3BZFWHXP.Source(path, root, text));
  };
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  translateSchema
});
module.exports={__esModule:true,...module.exports};
