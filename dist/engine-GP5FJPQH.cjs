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
  openPostgres: () => openPostgres
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_OZOQLKIV = require("./chunk-OZOQLKIV.cjs");
var import_chunk_VH7XMP67 = require("./chunk-VH7XMP67.cjs");
var import_chunk_ANQBL5KU = require("./chunk-ANQBL5KU.cjs");
var import_chunk_7IZSUMKD = require("./chunk-7IZSUMKD.cjs");
var import_chunk_2IKE7UHR = require("./chunk-2IKE7UHR.cjs");
var import_chunk_KGPOZ6S3 = require("./chunk-KGPOZ6S3.cjs");
var import_chunk_S5KIZF25 = require("./chunk-S5KIZF25.cjs");
var import_chunk_YBCJIXWN = require("./chunk-YBCJIXWN.cjs");
var import_chunk_RSHF6SOR = require("./chunk-RSHF6SOR.cjs");
var import_chunk_LFNTNZHN = require("./chunk-LFNTNZHN.cjs");
var import_chunk_OS4HM3WS = require("./chunk-OS4HM3WS.cjs");
var import_chunk_3EYJ7WG5 = require("./chunk-3EYJ7WG5.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.cjs");
var NATIVE_TIME = /^([+-]?infinity|epoch|now|today|tomorrow|yesterday|\d{5,}-.*|\d{4}-.* BC)$/i;
var HEADER = 4;
function columnType(id, modifier, types) {
  const type = types.get(id);
  if (type === void 0) return { kind: "other" };
  if (type.base !== null) return columnType(type.base, modifier < 0 ? type.modifier : modifier, types);
  if (type.labels !== null) return { kind: "enum", values: type.labels, ignoresCase: false };
  if (type.element !== null && type.name.startsWith("_")) {
    return { kind: "array", element: columnType(type.element, modifier, types), delimiter: type.delimiter };
  }
  const isBounded = modifier >= 0;
  switch (type.name) {
    case "int2":
    case "int4":
    case "int8":
      return (0, import_chunk_RSHF6SOR.integerType)(Number(type.name.slice(3)) * 8);
    case "numeric":
      if (!isBounded) return { kind: "decimal", hasNan: true };
      return {
        kind: "decimal",
        hasNan: true,
        precision: modifier - HEADER >> 16,
        scale: (modifier - HEADER & 2047 ^ 1024) - 1024
      };
    case "float4":
    case "float8":
      return { kind: "float", isSingle: type.name === "float4", infinity: "Infinity", hasNan: true };
    case "bool":
      return { kind: "boolean" };
    case "text":
    case "citext":
    case "varchar":
    case "bpchar":
      return { kind: "text", characters: isBounded ? modifier - HEADER : void 0, refusesNul: true };
    // These two cut what is too long without a word.
    case "name":
    case "char":
      return { kind: "text", characters: type.name === "name" ? 63 : 1, refusesNul: true };
    case "date":
      return { kind: "date", native: NATIVE_TIME };
    case "timestamp":
    case "timestamptz":
      return { kind: "timestamp", precision: isBounded ? modifier : 6, native: NATIVE_TIME };
    case "time":
      return { kind: "time", precision: isBounded ? modifier : 6 };
    case "json":
    case "jsonb":
      return { kind: "json" };
    case "bytea":
      return { kind: "bytes" };
    case "bit":
    case "varbit":
      return {
        kind: "bits",
        length: isBounded ? modifier : void 0,
        isVarying: type.name === "varbit",
        takesIntegers: false
      };
    case "uuid":
    case "hstore":
      return { kind: type.name };
    default:
      return { kind: "other" };
  }
}
var COMPARED_BY_TEXT = /* @__PURE__ */ new Set(["int2", "int4", "int8", "bool", "text", "varchar", "uuid", "bytea"]);
function comparesByText(id, types) {
  const type = types.get(id);
  if (type === void 0) return false;
  return type.base === null ? type.labels !== null || COMPARED_BY_TEXT.has(type.name) : comparesByText(type.base, types);
}
function addColumns(raw, tables) {
  const types = new Map(raw.types.map((type) => [type.id, type]));
  const drawn = new Map(raw.sequences.map((each) => [`${each.table} ${each.column}`, each]));
  const users = (0, import_chunk_YBCJIXWN.groupBy)(
    [...drawn.values()].filter(({ table }) => !tables.get(table)?.partitionOf),
    ({ name }) => name
  );
  const byNumber = /* @__PURE__ */ new Map();
  const sequences = /* @__PURE__ */ new Map();
  for (const row of raw.columns) {
    const [id, number, name, typeId, modifier, typeName, isNotNull, hasOwnDefault, isGenerated, isDeterministic] = row;
    const table = (0, import_chunk_M3AGD4QW.certain)(tables.get(id), "a column's table");
    const type = columnType(typeId, modifier, types);
    const hasDefault = hasOwnDefault || types.get(typeId)?.hasDefault === true;
    const sequence = type.kind === "integer" || type.kind === "decimal" ? drawn.get(`${id} ${number}`) : void 0;
    const counted = sequence?.isDefault || !hasDefault ? sequence : void 0;
    const column = {
      name,
      index: table.columns.length,
      type,
      typeName,
      isNullable: !isNotNull && !types.get(typeId)?.isNotNull,
      hasDefault,
      isGenerated,
      comparesByText: isDeterministic && comparesByText(typeId, types),
      counter: counted && {
        name: counted.name,
        start: BigInt(counted.start),
        step: BigInt(counted.step),
        isShared: table.partitionOf !== void 0 || users.get(counted.name)?.length !== 1
      }
    };
    table.columns.push(column);
    byNumber.set(`${id} ${number}`, column);
    if (sequence) sequences.set(column, sequence);
  }
  const numbered = (table, numbers) => numbers.flatMap((number) => byNumber.get(`${table} ${number}`) ?? []);
  return { numbered, sequences };
}
var CALLS_NEXTVAL = `(SELECT format('%%:funcid %s %%', 'pg_catalog.nextval(regclass)'::regprocedure::oid))`;
var DRAWS = `'^[(]*nextval[(]+''(([^'']|'''')+)''(::[^()+*/|-]+|[(][0-9,]+[)]|[)])*$'`;
var CATALOG_QUERY = `
WITH RECURSIVE rel AS (
  SELECT c.oid, c.relname, c.relkind, c.relnamespace, c.relhasrules, c.relowner, n.nspname
  FROM pg_catalog.pg_class c JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace
  WHERE c.relkind IN ('r', 'p', 'v', 'm', 'f') AND n.nspname <> 'information_schema'
    AND (n.nspname NOT LIKE 'pg\\_%' OR n.oid = pg_my_temp_schema())
), att AS (
  SELECT a.attrelid, a.attnum, a.attname, a.atttypid, a.atttypmod, a.attnotnull, a.atthasdef, a.attidentity,
    a.attgenerated, a.attcollation
  FROM pg_catalog.pg_attribute a JOIN rel ON rel.oid = a.attrelid
  WHERE a.attnum > 0 AND NOT a.attisdropped AND rel.relkind NOT IN ('v', 'm')
), used(oid) AS (
  SELECT DISTINCT atttypid FROM att
  UNION SELECT CASE WHEN t.typtype = 'd' THEN t.typbasetype ELSE t.typelem END
  FROM used JOIN pg_catalog.pg_type t ON t.oid = used.oid
), defaults AS (
  SELECT d.adrelid AS rel, d.adnum::int AS col, pg_get_expr(d.adbin, d.adrelid) AS expression, 'pg_attrdef'::regclass AS class, d.oid
  FROM pg_catalog.pg_attrdef d WHERE d.adbin::text LIKE ${CALLS_NEXTVAL}
  UNION ALL SELECT attrelid, attnum, pg_get_expr(t.typdefaultbin, 0), 'pg_type'::regclass, t.oid
  FROM att JOIN pg_catalog.pg_type t ON t.oid = atttypid WHERE NOT atthasdef AND t.typdefaultbin::text LIKE ${CALLS_NEXTVAL}
), sequences AS (
  SELECT s.*, c.relname, c.relnamespace FROM pg_catalog.pg_sequence s JOIN pg_catalog.pg_class c ON c.oid = s.seqrelid
), drawn AS (
  SELECT rel, col, p.refobjid AS seq, true AS is_default
  FROM defaults d JOIN pg_catalog.pg_depend p ON p.classid = d.class AND p.objid = d.oid
  WHERE p.refclassid = 'pg_class'::regclass AND p.refobjsubid = 0 AND expression ~ ${DRAWS}
  UNION ALL SELECT rel, col, seqrelid, true FROM defaults JOIN sequences
    ON substring(expression FROM ${DRAWS}) IN (seqrelid::regclass::text, format('%s.%I', relnamespace::regnamespace, relname))
  WHERE expression LIKE '%nextval(%::text)%'
  UNION ALL SELECT p.refobjid, p.refobjsubid, p.objid, p.deptype = 'i' FROM pg_catalog.pg_depend p
  WHERE p.classid = 'pg_class'::regclass AND p.deptype IN ('i', 'a') AND p.refobjsubid > 0
), checks AS (
  SELECT conrelid AS rel, conname, pg_get_expr(conbin, conrelid, true) AS condition, coalesce(conkey, '{}') AS columns
  FROM pg_catalog.pg_constraint WHERE contype = 'c' AND conrelid IN (SELECT oid FROM rel)
  UNION ALL SELECT attrelid, conname, pg_get_expr(conbin, 0, true), ARRAY[attnum]
  FROM pg_catalog.pg_constraint JOIN att ON atttypid = contypid WHERE contype = 'c'
), triggers AS (
  SELECT tgrelid AS "table", tgname AS name, tgtype::int AS type, false AS "isRule",
    replace(encode(tgargs, 'escape'), E'\\\\000', ' ') || prosrc AS code, lanname IN ('c', 'internal') AS "isCompiled"
  FROM pg_catalog.pg_trigger JOIN pg_catalog.pg_proc p ON p.oid = tgfoid JOIN pg_catalog.pg_language l ON l.oid = prolang
  WHERE NOT tgisinternal AND tgenabled <> 'D'
  UNION ALL SELECT ev_class, rulename, CASE ev_type WHEN '2' THEN 16 WHEN '3' THEN 4 ELSE 8 END + is_instead::int * 64,
    true, regexp_replace(pg_get_ruledef(r.oid), '^.*?[[:space:]]DO[[:space:]]', ''), false
  FROM pg_catalog.pg_rewrite r JOIN rel ON rel.oid = ev_class WHERE ev_type <> '1' AND ev_enabled <> 'D'
)
SELECT json_build_object(
  'database', current_database(), 'role', quote_ident(current_user), 'version', version(),
  'hasSupabaseRoles', to_regrole('supabase_admin') IS NOT NULL,
  'tables', coalesce((SELECT json_agg(json_build_object(
    'id', oid, 'schema', nspname, 'name', relname, 'kind', relkind, 'isVisible', pg_table_is_visible(oid),
    'isSystem', oid IN (SELECT objid FROM pg_catalog.pg_depend WHERE classid = 'pg_class'::regclass AND deptype = 'e'),
    'hasRules', relhasrules,
    'remoteDatabase', CASE WHEN relkind = 'f' THEN (SELECT option_value FROM pg_catalog.pg_foreign_table f
      JOIN pg_catalog.pg_foreign_server s ON s.oid = ftserver, pg_options_to_table(ftoptions || srvoptions)
      WHERE ftrelid = rel.oid AND option_name IN ('dbname', 'database') LIMIT 1) END,
    'isOwned', pg_has_role(relowner, 'USAGE'), 'mayTruncate', has_table_privilege(oid, 'TRUNCATE'),
    'hidesRows', row_security_active(oid),
    'isReachable', has_schema_privilege(relnamespace, 'USAGE'), 'isOnSearchPath', nspname = ANY (current_schemas(false)),
    'rights', ARRAY[has_any_column_privilege(oid, 'SELECT'), has_any_column_privilege(oid, 'INSERT'),
      has_any_column_privilege(oid, 'UPDATE'), has_table_privilege(oid, 'DELETE')]
  ) ORDER BY nspname, relname) FROM rel), '[]'),
  'columns', coalesce((SELECT json_agg(json_build_array(
    attrelid, attnum, attname, atttypid, atttypmod, format_type(atttypid, atttypmod), attnotnull,
    atthasdef OR attidentity <> '', attgenerated <> '',
    attcollation NOT IN (SELECT oid FROM pg_catalog.pg_collation WHERE NOT collisdeterministic)
  ) ORDER BY attrelid, attnum) FROM att), '[]'),
  'types', coalesce((SELECT json_agg(json_build_object(
    'id', t.oid, 'name', typname, 'base', nullif(typbasetype, 0), 'modifier', typtypmod, 'isNotNull', typnotnull,
    'hasDefault', typdefault IS NOT NULL, 'element', CASE WHEN typcategory = 'A' THEN nullif(typelem, 0) END,
    'delimiter', typdelim,
    'labels', (SELECT array_agg(enumlabel ORDER BY enumsortorder) FROM pg_catalog.pg_enum WHERE enumtypid = t.oid)
  )) FROM used JOIN pg_catalog.pg_type t ON t.oid = used.oid), '[]'),
  'sequences', coalesce((SELECT json_agg(json_build_object(
    'table', rel, 'column', col, 'name', seq::regclass::text, 'start', seqstart::text, 'step', seqincrement::text,
    'min', seqmin::text, 'max', seqmax::text, 'isDefault', is_default,
    'mayRead', has_sequence_privilege(seqrelid, 'SELECT, USAGE'), 'maySet', has_sequence_privilege(seqrelid, 'UPDATE')
  ) ORDER BY is_default) FROM drawn JOIN sequences ON seqrelid = seq), '[]'),
  'uniqueKeys', coalesce((SELECT json_agg(json_build_array(
    indrelid, (SELECT relname FROM pg_catalog.pg_class WHERE oid = indexrelid), indisprimary, indkey[0:indnkeyatts - 1],
    indimmediate
  ) ORDER BY indisprimary DESC, indexrelid) FROM pg_catalog.pg_index
    WHERE indrelid IN (SELECT oid FROM rel) AND indisunique AND indisvalid AND NOT indisexclusion
      AND indpred IS NULL AND indexprs IS NULL), '[]'),
  'foreignKeys', coalesce((SELECT json_agg(json_build_object(
    'table', conrelid, 'name', conname, 'columns', conkey, 'parent', confrelid, 'parentColumns', confkey,
    'onDelete', confdeltype, 'onUpdate', confupdtype, 'hasPeriod', coalesce(to_jsonb(k) ->> 'conperiod', 'false') = 'true'
  ) ORDER BY conrelid, conkey, conname)
    FROM pg_catalog.pg_constraint k WHERE contype = 'f' AND coalesce(to_jsonb(k) ->> 'conenforced', 'true') = 'true'
      AND (conparentid = 0 OR confrelid = (SELECT confrelid FROM pg_catalog.pg_constraint WHERE oid = k.conparentid))), '[]'),
  'checks', coalesce((SELECT json_agg(json_build_array(rel, conname, condition, columns) ORDER BY conname) FROM checks), '[]'),
  'triggers', coalesce((SELECT json_agg(triggers ORDER BY name) FROM triggers), '[]'),
  'inheritance', coalesce((SELECT json_agg(json_build_array(inhrelid, inhparent)) FROM pg_catalog.pg_inherits JOIN rel ON rel.oid = inhrelid), '[]'),
  'deferrable', coalesce((SELECT json_agg(json_build_array(conrelid, format('%s.%I', connamespace::regnamespace, conname)))
    FROM pg_catalog.pg_constraint WHERE condeferrable), '[]')
)`;
var HYPERTABLES_QUERY = "SELECT schema_name, table_name FROM _timescaledb_catalog.hypertable";
var RIGHTS = ["SELECT", "INSERT", "UPDATE", "DELETE"];
var EVENT_BITS = [
  ["INSERT", 4],
  ["UPDATE", 16],
  ["DELETE", 8],
  ["TRUNCATE", 32]
];
var BEFORE_BIT = 2;
var INSTEAD_BIT = 64;
function buildTables(raw, { namesSchemas, hypertables }) {
  const rows = new Map(raw.tables.map((row) => [row.id, row]));
  const triggers = (0, import_chunk_YBCJIXWN.groupBy)(raw.triggers, ({ table }) => table);
  const children = (0, import_chunk_YBCJIXWN.groupBy)(raw.inheritance, ([, parent]) => parent);
  const descendantsOf = (id) => [
    ...new Set(children.get(id)?.flatMap(([child]) => [child, ...descendantsOf(child)]))
  ];
  const isSupabase = raw.hasSupabaseRoles || ["auth.users", "storage.objects"].every((name) => hasTable(raw, name));
  const tables = /* @__PURE__ */ new Map();
  for (const row of raw.tables) {
    const { id, schema, name } = row;
    const own = triggers.get(id) ?? [];
    const heirs = descendantsOf(id).flatMap((each) => rows.get(each) ?? []);
    const foreign = [row, ...heirs].filter(({ kind }) => kind === "f");
    const table = (0, import_chunk_RSHF6SOR.newTable)({
      name: row.isVisible ? name : `${schema}.${name}`,
      schema,
      bareName: name,
      kind: kindOf(row),
      storedIn: [...new Set(foreign.map(({ remoteDatabase }) => remoteDatabase ?? import_chunk_RSHF6SOR.UNKNOWN_DATABASE))],
      isOutOfScope: namesSchemas ? !row.isOnSearchPath : import_chunk_OZOQLKIV.RESERVED_SCHEMA.test(schema) || isSupabase && import_chunk_OZOQLKIV.SUPABASE_SCHEMA.test(schema),
      ...triggerFacts(own, row.hasRules),
      routesRows: row.kind === "p" || hypertables.has(`${schema}.${name}`) || own.some((each) => routes(each, heirs)),
      hidesRows: row.hidesRows,
      lacks: RIGHTS.filter((_, index) => !row.isReachable || !row.rights[index]),
      mayTruncate: row.mayTruncate && row.isReachable,
      isOwned: row.isOwned
    });
    tables.set(id, table);
  }
  for (const [id, table] of tables) {
    table.descendants.push(...descendantsOf(id).flatMap((each) => tables.get(each) ?? []));
  }
  const routers = [...tables.values()].filter(({ routesRows }) => routesRows);
  for (const router of routers.sort((one, other) => other.descendants.length - one.descendants.length)) {
    for (const descendant of router.descendants) {
      descendant.partitionOf ??= router;
      if (descendant.triggers === "some") router.triggers = "some";
    }
  }
  return tables;
}
function hasTable(raw, qualifiedName) {
  return raw.tables.some(({ schema, name }) => `${schema}.${name}` === qualifiedName);
}
function routes(row, heirs) {
  const { events, timing, writes } = toTrigger(row);
  if (!events.includes("INSERT") || timing === "after" || writes === "no" || heirs.length === 0) return false;
  const code = row.code.toLowerCase();
  const words = new Set(code.split(/[^\p{L}\p{N}_$]+/u));
  const reachesHeir = words.has("execute") || heirs.some(({ name }) => words.has(name.toLowerCase()));
  return reachesHeir && (row.isRule || /\breturn\s+null\b/.test(code));
}
function kindOf({ kind, isSystem, schema }) {
  if (kind === "v" || kind === "m") return "view";
  if (isSystem || schema === "_timescaledb_internal") return "system";
  return kind === "f" ? "elsewhere" : "table";
}
function triggerFacts(rows, hasRules) {
  const onInsert = rows.filter((row) => eventsOf(row).includes("INSERT"));
  return {
    allTriggers: rows.map(toTrigger),
    triggers: onInsert.length > 0 || hasRules ? "some" : "none",
    triggerCode: onInsert.length === 0 || hasRules ? void 0 : onInsert.map(({ code }) => code).join(" ")
  };
}
function toTrigger(row) {
  const { name, type, isRule, code, isCompiled } = row;
  return {
    name,
    events: eventsOf(row),
    timing: type & INSTEAD_BIT ? "instead" : type & BEFORE_BIT ? "before" : "after",
    isRule,
    code: isCompiled ? void 0 : code,
    writes: (0, import_chunk_ANQBL5KU.writesOf)(isCompiled ? void 0 : code)
  };
}
function eventsOf({ type }) {
  return EVENT_BITS.filter(([, bit]) => type & bit).map(([event]) => event);
}
var ACTIONS = {
  a: "no action",
  r: "restrict",
  c: "cascade",
  n: "set null",
  d: "set default"
};
async function readPostgresCatalog(select, namesSchemas) {
  const raw = JSON.parse(String((await select(CATALOG_QUERY))[0]?.[0]));
  const hasHypertables = raw.tables.some(
    ({ schema, name, isReachable, rights: [maySelect] }) => schema === "_timescaledb_catalog" && name === "hypertable" && isReachable && maySelect
  );
  const hypertables = hasHypertables ? await select(HYPERTABLES_QUERY) : [];
  return buildCatalog(raw, { namesSchemas, hypertables: new Set(hypertables.map((row) => row.join("."))) });
}
function buildCatalog(raw, surroundings) {
  const tables = buildTables(raw, surroundings);
  const tableOf = (id) => (0, import_chunk_M3AGD4QW.certain)(tables.get(id), "a table of the catalog");
  const { numbered, sequences } = addColumns(raw, tables);
  for (const [id, name, isPrimary, numbers, isImmediate] of raw.uniqueKeys) {
    const columns = numbered(id, numbers);
    if (columns.length === 0) continue;
    tableOf(id).uniqueKeys.push({ name, columns, isDeferrable: !isImmediate });
    if (isPrimary) tableOf(id).primaryKey.push(...columns);
  }
  for (const [id, name, condition, numbers] of raw.checks) {
    tableOf(id).checks.push({ name, condition, columns: numbered(id, numbers) });
  }
  addForeignKeys(raw, tables, numbered);
  for (const table of tables.values()) addKeysOfDescendants(table);
  return {
    databaseName: raw.database,
    tables: [...tables.values()],
    role: raw.role,
    isEmbedded: /emscripten|wasm|pglite/i.test(raw.version),
    raw: new Map(raw.tables.map((row) => [tableOf(row.id), row])),
    sequences,
    deferrable: raw.deferrable.map(([id, name]) => ({ table: tables.get(id), name }))
  };
}
function addForeignKeys(raw, tables, numbered) {
  for (const key of raw.foreignKeys) {
    const table = tables.get(key.table);
    const parent = tables.get(key.parent);
    if (table === void 0 || parent === void 0) continue;
    (key.hasPeriod ? table.orderingKeys : table.foreignKeys).push({
      name: key.name,
      table,
      columns: numbered(key.table, key.columns),
      parent,
      parentColumns: numbered(key.parent, key.parentColumns),
      onDelete: ACTIONS[key.onDelete] ?? "unknown",
      onUpdate: ACTIONS[key.onUpdate] ?? "unknown",
      isPeriod: key.hasPeriod
    });
  }
}
function addKeysOfDescendants(table) {
  for (const key of table.descendants.flatMap((each) => [...each.foreignKeys, ...each.orderingKeys])) {
    const columns = (0, import_chunk_RSHF6SOR.columnsNamed)(
      table,
      key.columns.map(({ name }) => name)
    );
    if (columns === void 0) continue;
    const isKnown = [...table.foreignKeys, ...table.orderingKeys].some(
      (known) => known.parent === key.parent && known.columns.every((column, index) => column === columns[index])
    );
    if (!isKnown) table.orderingKeys.push({ ...key, table, columns, isLifted: true });
  }
}
async function advanceCounters({ catalog, syntax, run }, tables) {
  const counted = tables.flatMap(
    (table) => table.columns.flatMap((column) => {
      const sequence = catalog.sequences.get(column);
      return sequence && !table.lacks.includes("SELECT") ? [{ table, column, sequence }] : [];
    })
  );
  const behind = await run(
    counted.map(
      ({ table, column, sequence }) => advanceStatement(sequence, (0, import_chunk_LFNTNZHN.quoteName)(column.name), syntax.from(table))
    )
  );
  return counted.filter(({ sequence }, index) => !sequence.maySet && behind[index]?.length).map(({ table, column, sequence }) => ({
    table,
    column,
    grant: `GRANT USAGE, UPDATE ON SEQUENCE ${sequence.name} TO ${catalog.role};`
  }));
}
async function reserveIds({ catalog, run }, ids) {
  await run(
    ids.flatMap(({ column, value }) => {
      const sequence = catalog.sequences.get(column);
      return sequence?.maySet ? [advanceStatement(sequence, "id", `(VALUES (${value})) taken (id)`)] : [];
    })
  );
}
function advanceStatement(sequence, column, from) {
  const name = (0, import_chunk_LFNTNZHN.quoteText)(sequence.name);
  const [edge, isPast] = sequence.step.startsWith("-") ? ["min", "<"] : ["max", ">"];
  const last = sequence.mayRead ? `pg_sequence_last_value(${name})` : "NULL";
  return `SELECT ${sequence.maySet ? `setval(${name}, edge::bigint)` : "1"} FROM (SELECT ${edge}(${column}) AS edge FROM ${from} WHERE ${column} BETWEEN ${sequence.min} AND ${sequence.max}) stored WHERE coalesce(edge ${isPast} ${last}, edge ${isPast}= ${sequence.start})`;
}
var CHECK_ALL = "SET CONSTRAINTS ALL IMMEDIATE";
async function checkDeferred(transaction) {
  if (transaction.catalog.deferrable.length === 0) return;
  const constraint = (await repeatedKey(transaction))?.name;
  if (constraint !== void 0) {
    throw new import_chunk_S5KIZF25.Rejection(`duplicate key value violates unique constraint "${constraint}"`, {
      kind: "unique",
      constraint
    });
  }
  if (!transaction.isNested) {
    await transaction.run([CHECK_ALL]);
    return;
  }
  const rejection = await transaction.probe(CHECK_ALL);
  if (rejection) throw rejection;
}
async function tableFailingDeferred(transaction) {
  const repeated = await repeatedKey(transaction);
  if (repeated) return repeated.table;
  for (const { table, name } of transaction.catalog.deferrable) {
    if (await transaction.probe(`SET CONSTRAINTS ${name} IMMEDIATE`)) return table;
  }
  return void 0;
}
async function repeatedKey({
  catalog,
  syntax,
  wereChecksOff,
  run
}) {
  const tables = wereChecksOff ? catalog.tables.filter(({ lacks }) => !lacks.includes("SELECT")) : [];
  const keys = tables.flatMap(
    (table) => table.uniqueKeys.filter(({ isDeferrable }) => isDeferrable).map((key) => ({ table, ...key }))
  );
  const results = await run(keys.map(({ table, columns }) => selectRepeat(syntax, table, columns)));
  return keys.find((_, index) => results[index]?.length);
}
function selectRepeat(syntax, table, columns) {
  const key = (0, import_chunk_2IKE7UHR.names)(syntax, columns);
  return `SELECT 1 FROM ${syntax.from(table)} WHERE (${key}) IS NOT NULL GROUP BY ${key} HAVING count(*) > 1 LIMIT 1`;
}
var FEWEST_BYTES = 64 * 1024;
async function truncateWherePossible(transaction, tables) {
  const { syntax, run, mayTruncate } = transaction;
  if (!mayTruncate || !tables.some(isAllowed)) return /* @__PURE__ */ new Set();
  const emptied = new Set(tables.flatMap((table) => table.routesRows ? [table, ...table.descendants] : table));
  const chosen = await chooseTables(transaction, emptied);
  if (chosen.size === 0) return chosen;
  const names2 = Array.from(chosen, syntax.from).join(", ");
  const bystanders = [...chosen].filter((table) => !emptied.has(table));
  const isDone = await transaction.tryWithoutWaiting(async () => {
    const [, ...firstRows] = await run([
      `LOCK TABLE ${names2} IN ACCESS EXCLUSIVE MODE NOWAIT`,
      ...bystanders.map((table) => (0, import_chunk_2IKE7UHR.selectAnyRow)(syntax, table))
    ]);
    if (firstRows.some((rows) => rows.length > 0)) return false;
    await run([`TRUNCATE ${names2}`]);
    return true;
  });
  return isDone ? chosen : /* @__PURE__ */ new Set();
}
function isAllowed({ mayTruncate, lacks, hidesRows, storedIn, allTriggers }) {
  const isWatched = allTriggers.some(({ events }) => events.includes("DELETE") || events.includes("TRUNCATE"));
  return mayTruncate && !lacks.includes("SELECT") && !hidesRows && storedIn.length === 0 && !isWatched;
}
async function chooseTables(transaction, emptied) {
  const { catalog, syntax, run, idOf } = transaction;
  const companions = companionsOf(catalog.tables);
  const withCompanions = (tables) => {
    const reached = new Set(tables);
    for (const table of reached) for (const other of companions.get(table) ?? []) reached.add(other);
    return reached;
  };
  const allowed = [...withCompanions(emptied)].filter(isAllowed);
  const bystanders = allowed.filter((table) => !emptied.has(table));
  const [sizes = [], published = [], ...firstRows] = await run([
    `SELECT sum(pg_relation_size(id)) FROM unnest('{${Array.from(emptied, idOf)}}'::oid[]) id`,
    // A subscriber would get one TRUNCATE in place of each row's DELETE, or nothing.
    "SELECT schemaname || '.' || tablename FROM pg_catalog.pg_publication_tables",
    ...bystanders.map((table) => (0, import_chunk_2IKE7UHR.selectAnyRow)(syntax, table))
  ]);
  if (Number(sizes[0]?.[0]) < FEWEST_BYTES * emptied.size) return /* @__PURE__ */ new Set();
  const publishedNames = new Set(published.flat());
  const chosen = new Set(allowed.filter(({ schema, bareName }) => !publishedNames.has(`${schema}.${bareName}`)));
  for (const [index, table] of bystanders.entries()) if (firstRows[index]?.length) chosen.delete(table);
  for (let size = -1; size !== chosen.size; ) {
    size = chosen.size;
    for (const table of chosen) if (companions.get(table)?.some((other) => !chosen.has(other))) chosen.delete(table);
  }
  return withCompanions([...emptied].filter((table) => chosen.has(table)));
}
function companionsOf(tables) {
  const companions = new Map(tables.map((table) => [table, []]));
  for (const table of tables) {
    for (const { parent } of [...table.foreignKeys, ...table.orderingKeys]) companions.get(parent)?.push(table);
    if (table.partitionOf === void 0) continue;
    companions.get(table.partitionOf)?.push(table);
    companions.get(table)?.push(table.partitionOf);
  }
  return companions;
}
var SAVED_MILLISECONDS = 0.01;
var FEWEST_ROWS_TO_COPY = 200;
var ROWS_PER_INSERT = 1e3;
var LONGEST_QUERY = 16 * 1024 * 1024;
var COPY_CHUNK_LENGTH = 64 * 1024;
function asOneStatement(statements) {
  if (statements.length === 1) return statements.join("");
  return `WITH ${statements.map((statement, index) => `part${index} AS (${statement})`).join(", ")} SELECT`;
}
function isWorthCopying({ rows }, roundTripMilliseconds) {
  return rows.length >= Math.max(FEWEST_ROWS_TO_COPY, 2 * roundTripMilliseconds / SAVED_MILLISECONDS);
}
function* messagesOf(changes, syntax, mayCopy) {
  let message = [];
  let [length, count] = [0, 0];
  for (const change of changes) {
    const batch = change.kind === "insert" && change.batches.length === 1 ? change.batches[0] : void 0;
    const copy = batch && mayCopy(batch) ? asCopy(syntax, batch) : void 0;
    if (copy) {
      if (message.length > 0) yield { message, count };
      [message, length] = [[], 0];
      yield { message: copy, count: ++count };
      continue;
    }
    for (const statement of change.kind === "insert" ? insertStatements(syntax, change) : (0, import_chunk_2IKE7UHR.changeRows)(syntax, change)) {
      if (length > LONGEST_QUERY) {
        yield { message, count };
        [message, length] = [[], 0];
      }
      message.push(statement);
      length += statement.length;
    }
    count++;
  }
  yield { message, count };
}
function* insertStatements(syntax, { batches, isCycle }) {
  if (isCycle) {
    yield asOneStatement(batches.map((batch) => insertStatement(syntax, batch)));
    return;
  }
  for (const batch of batches) {
    for (const rows of (0, import_chunk_2IKE7UHR.slices)(batch.rows, ROWS_PER_INSERT)) yield insertStatement(syntax, { ...batch, rows });
  }
}
function insertStatement(syntax, batch) {
  const columns = (0, import_chunk_2IKE7UHR.givenColumns)(batch);
  const values = batch.rows.map((row) => (0, import_chunk_2IKE7UHR.valuesOf)(syntax, batch, columns, row)).join(",");
  return `INSERT INTO ${syntax.table(batch.table)} (${(0, import_chunk_2IKE7UHR.names)(syntax, columns)}) OVERRIDING SYSTEM VALUE VALUES ${values}`;
}
function asCopy(syntax, batch) {
  const columns = (0, import_chunk_2IKE7UHR.givenColumns)(batch);
  const sources = columns.map((column) => batch.cells[column.index] ?? []);
  const chunks = [];
  let chunk = "";
  for (const row of batch.rows) {
    for (let position = 0; position < sources.length; position++) {
      const cell = sources[position]?.[row];
      if (typeof cell !== "string" && (cell instanceof import_chunk_3EYJ7WG5.Sql || cell === void 0 && columns[position]?.hasDefault))
        return void 0;
      chunk += (0, import_chunk_LFNTNZHN.copyField)(cell) + (position === sources.length - 1 ? "\n" : "	");
    }
    if (chunk.length >= COPY_CHUNK_LENGTH) {
      chunks.push(Buffer.from(chunk));
      chunk = "";
    }
  }
  chunks.push(Buffer.from(chunk));
  return { statement: `COPY ${syntax.table(batch.table)} (${(0, import_chunk_2IKE7UHR.names)(syntax, columns)}) FROM STDIN`, chunks };
}
async function emptyTables(transaction, groups, { watched }) {
  const { syntax, run, idOf } = transaction;
  const truncated = await truncateWherePossible(
    transaction,
    groups.flatMap(({ tables }) => tables)
  );
  const deletes = groups.map(({ tables }) => tables.filter((table) => !truncated.has(table))).filter((tables) => tables.length > 0).map((tables) => asOneStatement(tables.map((table) => `DELETE FROM ${syntax.from(table)}`)));
  const counts = watched.map(idOf).map((id) => `SELECT pg_stat_get_xact_tuples_deleted(${id}) + pg_stat_get_xact_tuples_updated(${id})`);
  const values = (await run([...counts, ...deletes, ...counts])).map((rows) => rows[0]?.[0]);
  return watched.filter((_, index) => values[index] !== values[counts.length + deletes.length + index]);
}
var KINDS = {
  23502: "not-null",
  23503: "foreign-key",
  23001: "foreign-key",
  23505: "unique",
  23514: "check"
};
var FATAL = /^(08|25|28|3B|40|53|57|58|XX)/;
var LOCK_NOT_AVAILABLE = "55P03";
var INSUFFICIENT_PRIVILEGE = "42501";
function fieldOf(thrown, name) {
  const value = thrown instanceof Error ? Reflect.get(thrown, name) : void 0;
  return typeof value === "string" ? value : void 0;
}
function translate(thrown, role, lockTimeoutSeconds) {
  const code = fieldOf(thrown, "severity") === void 0 ? void 0 : fieldOf(thrown, "code");
  if (code === LOCK_NOT_AVAILABLE) return (0, import_chunk_ANQBL5KU.lockTimedOut)(lockTimeoutSeconds);
  if (code === void 0 || FATAL.test(code)) return (0, import_chunk_ANQBL5KU.databaseFailed)(thrown);
  const message = (0, import_chunk_BULAPFMI.messageOf)(thrown);
  const denied = code === INSUFFICIENT_PRIVILEGE ? /^permission denied for (\w+) (.+)$/.exec(message) : null;
  if (denied) {
    const [, type = "", name] = denied;
    const rights = { table: "SELECT, INSERT, UPDATE, DELETE", sequence: "USAGE, UPDATE", function: "EXECUTE" }[type] ?? "USAGE";
    return new import_chunk_S5KIZF25.Rejection(message, {
      kind: "privilege",
      grant: `GRANT ${rights} ON ${type.toUpperCase()} ${name} TO ${role};`
    });
  }
  const isFromTrigger = /PL\/\w+ function|SQL (statement|function)/.test(fieldOf(thrown, "where") ?? "");
  const detail = fieldOf(thrown, "detail");
  const kind = KINDS[code] ?? (code.startsWith("22") ? "value" : "other");
  const key = /^Key \((.*?)\)=\((.*)\) (?:already exists|is not present)/s.exec(detail ?? "");
  const column = fieldOf(thrown, "column");
  return new import_chunk_S5KIZF25.Rejection(detail === void 0 || detail.startsWith("Failing row") ? message : `${message}: ${detail}`, {
    ...isFromTrigger ? { kind: "other", kindInTrigger: kind } : { kind },
    table: fieldOf(thrown, "table"),
    repeatedIn: kind === "unique" ? fieldOf(thrown, "table") : void 0,
    constraint: fieldOf(thrown, "constraint"),
    columns: column === void 0 ? key?.[1]?.split(/[^\p{L}\d_]+/u) : [column],
    values: key?.[2]
  });
}
function withRefusedColumn(thrown, { table, cells, rows: [row, ...others] }) {
  if (!(thrown instanceof import_chunk_S5KIZF25.Rejection) || row === void 0 || others.length > 0) return thrown;
  const { message, details } = thrown;
  if (details.kind !== "value" || details.columns) return thrown;
  const given = table.columns.filter(({ index }) => cells[index]?.[row] !== void 0);
  const isUnchecked = ({ type }) => type.kind === "other" || type.kind === "array";
  const quoted = given.filter(({ index }) => message.includes(`"${cells[index]?.[row]}"`));
  const typed = given.filter(({ typeName }) => ` ${message}`.includes(` ${typeName.replace(/\(.*/, "")}`));
  const candidates = [quoted.filter(isUnchecked), quoted, typed, given.filter(isUnchecked)];
  const columns = candidates.find(({ length }) => length === 1)?.map(({ name }) => name);
  return new import_chunk_S5KIZF25.Rejection(message, { ...details, columns });
}
function catalogSettings(lockTimeoutSeconds) {
  return { lock_timeout: `${Math.ceil(lockTimeoutSeconds * 1e3)}ms`, jit: "off" };
}
function transactionSettings(lockTimeoutSeconds) {
  return {
    ...catalogSettings(lockTimeoutSeconds),
    TimeZone: "UTC",
    DateStyle: "ISO",
    IntervalStyle: "postgres",
    bytea_output: "hex",
    extra_float_digits: "3"
  };
}
function setLocally(settings) {
  return Object.entries(settings).map(
    ([name, value]) => name === "search_path" ? `SELECT pg_catalog.set_config('search_path', ${(0, import_chunk_LFNTNZHN.quoteText)(value)}, true)` : `SET LOCAL ${name} = ${(0, import_chunk_LFNTNZHN.quoteText)(value)}`
  );
}
var CTID = (0, import_chunk_2IKE7UHR.systemColumn)("ctid");
var FIRST_WRAPAROUND = 4e9;
var PostgresStoredRows = class extends import_chunk_2IKE7UHR.StoredRows {
  positionOf({ table }) {
    return table.storedIn.length === 0 ? [CTID] : void 0;
  }
  countsWrites(table) {
    return table.storedIn.length === 0;
  }
  /** The transaction's own statistics count every write, also to rows that the role cannot see. */
  async fingerprints(tables) {
    const statements = tables.map((table) => {
      const contents = table.lacks.includes("SELECT") ? "''" : `(SELECT sha256(textsend(string_agg((t.*)::text, '' ORDER BY (t.*)::text)))::text FROM ${this.syntax.table(table)} t)`;
      if (!this.countsWrites(table)) return `SELECT ${contents}`;
      const counts = ["inserted", "updated", "deleted"].map((kind) => `pg_stat_get_xact_tuples_${kind}(c.oid)`);
      return `SELECT CASE WHEN current_setting('track_counts')::boolean THEN concat_ws(' ', c.relfilenode, ${counts})
          ELSE ${contents} END
        FROM pg_catalog.pg_class c JOIN pg_catalog.pg_namespace n ON n.oid = c.relnamespace
        WHERE n.nspname = ${(0, import_chunk_LFNTNZHN.quoteText)(table.schema)} AND c.relname = ${(0, import_chunk_LFNTNZHN.quoteText)(table.bareName)}`;
    });
    return (await this.engine.sql.run(statements)).map(String);
  }
  /** A table's owner may switch its triggers off. No other session sees that, since it is undone before the commit. */
  async withoutTriggers(tables, work) {
    const owned = [...new Set(tables.flatMap((table) => [table, ...table.descendants]))].filter(
      ({ isOwned, allTriggers }) => isOwned && allTriggers.length > 0
    );
    const enabled = await this.engine.sql.run(
      owned.map(
        (table) => `SELECT tgrelid::regclass, quote_ident(tgname) FROM pg_catalog.pg_trigger
          WHERE tgrelid = ${this.#idOf(table)} AND tgenabled = 'O' AND NOT tgisinternal
            AND current_setting('session_replication_role') <> 'replica'`
      )
    );
    const switchTo = (state) => enabled.flat().map(([table, trigger]) => `ALTER TABLE ONLY ${table} ${state} TRIGGER ${trigger}`);
    await this.engine.sql.run(switchTo("DISABLE"));
    await work();
    await this.engine.sql.run(switchTo("ENABLE"));
  }
  /** Foreign keys are checked at the end of a statement. Counting each part's rows makes the parts run in order. */
  async writeAtOnce(writes) {
    const statements = writes.flatMap((write) => {
      if (write.kind === "update") return this.updateStatements(write);
      return write.kind === "delete" ? this.deleteStatements(write) : [this.#insertStatement(write)];
    });
    const parts = statements.map((statement, index) => `part${index} AS (${statement} RETURNING 1)`);
    const counts = statements.map((_, index) => `SELECT count(*) FROM part${index}`);
    await this.engine.sql.run(
      parts.length > 1 ? [`WITH ${parts.join(", ")} ${counts.join(" UNION ALL ")}`] : statements
    );
  }
  /**
   * A version of a row never changes, and its file, its place in that file and the transaction that wrote it name
   * it for good. So no value needs to be read. VACUUM FULL moves rows, but to a new file. There is no digest once
   * transaction ids may have been used twice, nor for a table that others inherit from, whose files are not listed.
   */
  digestOf({ table }) {
    const id = this.#idOf(table);
    const parts = table.descendants.length > 0 ? ["tableoid", "ctid", "xmin"] : ["ctid", "xmin"];
    const versions = parts.map((part) => `array_send(array_agg(${part}))`).join(" || ");
    const isPartitioned = `(SELECT relkind = 'p' FROM pg_catalog.pg_class WHERE oid = ${id})`;
    const hasNoHeirs = `NOT EXISTS (SELECT FROM pg_catalog.pg_inherits WHERE inhparent = ${id})`;
    const [isKnown, files] = table.descendants.length > 0 ? [isPartitioned, `(SELECT array_agg(pg_relation_filenode(relid)) FROM pg_partition_tree(${id}))`] : [hasNoHeirs, `pg_relation_filenode(${id})`];
    return `CASE WHEN ${isKnown} AND txid_snapshot_xmax(txid_current_snapshot()) < ${FIRST_WRAPAROUND}
      THEN concat(${files}, sha256(${versions})) END`;
  }
  addressOf() {
    return "(tableoid::text || ctid::text)";
  }
  target({ table, without }) {
    const name = this.syntax.table(table);
    if (without.length === 0) return { name, conditions: [] };
    if (without.length === table.descendants.length) return { name: `ONLY ${name}`, conditions: [] };
    return { name, conditions: [`tableoid NOT IN (${without.map((each) => this.#idOf(each))})`] };
  }
  /** Before PostgreSQL 14, reading one range of places would read the whole table. */
  rangeRequirements() {
    return ["current_setting('server_version_num')::integer >= 140000"];
  }
  typed(cell, column) {
    return `CAST(${this.syntax.literal(cell, column)} AS ${column.typeName})`;
  }
  updateStatements({ source, rows, key, columns }) {
    const { name, conditions } = this.target(source);
    const given = [...columns, ...key];
    const values = rows.map((row) => `(${given.map((column) => this.typed(row[column.index], column))})`);
    const wanted = (column) => `fixload.column${given.indexOf(column) + 1}`;
    const assignments = columns.map((column) => `${(0, import_chunk_LFNTNZHN.quoteName)(column.name)} = ${wanted(column)}`);
    const matches = key.map((column) => `${this.reference(source.table, column)} = ${wanted(column)}`);
    return [
      `UPDATE ${name} SET ${assignments} FROM (VALUES ${values}) fixload${(0, import_chunk_2IKE7UHR.whereClause)([...conditions, ...matches])}`
    ];
  }
  #insertStatement({ source: { table }, rows }) {
    const columns = table.columns.filter(({ isGenerated }) => !isGenerated);
    const values = rows.map((row) => `(${columns.map((column) => this.syntax.literal(row[column.index], column))})`);
    return `INSERT INTO ${this.syntax.table(table)} (${(0, import_chunk_2IKE7UHR.names)(this.syntax, columns)}) OVERRIDING SYSTEM VALUE VALUES ${values}`;
  }
  #idOf(table) {
    return `${(0, import_chunk_LFNTNZHN.quoteText)(this.syntax.table(table))}::regclass`;
  }
};
var LOAD_LOCK = "28826613785256292";
var OLDEST_VERSION = 12;
var AS_TEXT = { getTypeParser: () => (text) => text };
var NO_ACTIVE_TRANSACTION = "25P01";
async function openPostgres(options) {
  return new PostgresEngine(
    await (0, import_chunk_OZOQLKIV.borrowClient)((0, import_chunk_M3AGD4QW.certain)(options.connection ?? options.url, "the database"), options),
    options
  );
}
var PostgresEngine = class extends import_chunk_ANQBL5KU.SqlEngine {
  loadsCycles = true;
  writesNontransactionalFirst = false;
  stored = new PostgresStoredRows(this);
  connection;
  syntax = import_chunk_LFNTNZHN.POSTGRES_SYNTAX;
  decoder = import_chunk_LFNTNZHN.decoder;
  #release;
  #lockTimeoutSeconds;
  /** What the URL asks for. A pooler would refuse it as a parameter of the connection. */
  #ownSettings;
  #catalog;
  /** Inside the user's transaction: the statements that put their settings back. */
  #restore;
  #wereChecksOff = false;
  #willCommit = false;
  /** The quickest answer so far, in milliseconds. */
  #roundTrip = Number.POSITIVE_INFINITY;
  constructor({ client, release, searchPath }, { lockTimeoutSeconds, catalog }) {
    super();
    this.connection = client;
    this.#release = release;
    this.#ownSettings = searchPath === void 0 ? {} : { search_path: searchPath };
    this.#lockTimeoutSeconds = lockTimeoutSeconds;
    this.#catalog = catalog;
  }
  async readCatalog() {
    const limits = await this.#isInTransaction() ? {} : catalogSettings(this.#lockTimeoutSeconds);
    const settings = setLocally({ ...limits, ...this.#ownSettings });
    const select = async (sql) => (0, import_chunk_M3AGD4QW.at)(await this.run([...settings, sql]), settings.length);
    this.#catalog = await readPostgresCatalog(select, "search_path" in this.#ownSettings).catch(
      (thrown) => this.#explainOldServer(thrown)
    );
    return this.#catalog;
  }
  async close() {
    await this.#release();
  }
  async withoutChecks(work) {
    const areOff = await this.#switchChecksOff();
    await work();
    if (areOff) await this.run(["SET LOCAL session_replication_role = DEFAULT"]);
    return areOff;
  }
  empty(groups, options) {
    return emptyTables(this.#transaction, groups, options);
  }
  async apply(changes, onApplied) {
    const send = async (message) => Array.isArray(message) ? { done: this.run(message) } : this.interruptibly(() => this.#copy(message));
    const messages = messagesOf(
      changes,
      this.syntax,
      (batch) => this.#mayCopy(batch.table) && isWorthCopying(batch, this.#roundTrip)
    );
    await (0, import_chunk_VH7XMP67.sendInTurn)(messages, send, onApplied).catch((thrown) => {
      const batches = changes.flatMap((change) => change.kind === "insert" ? change.batches : change);
      throw batches.length === 1 ? withRefusedColumn(thrown, (0, import_chunk_M3AGD4QW.at)(batches, 0)) : thrown;
    });
  }
  checkDeferred() {
    return checkDeferred(this.#transaction);
  }
  tableFailingDeferred() {
    return tableFailingDeferred(this.#transaction);
  }
  advanceCounters(tables) {
    return advanceCounters(this.#transaction, tables);
  }
  reserveIds(ids) {
    return reserveIds(this.#transaction, ids);
  }
  grant(rights, table) {
    const shown = (name) => /^[a-z_][a-z0-9_]*$/.test(name) ? name : (0, import_chunk_LFNTNZHN.quoteName)(name);
    const usage = this.#catalog?.raw.get(table)?.isReachable ? "" : `GRANT USAGE ON SCHEMA ${shown(table.schema)} TO ${this.#role}; `;
    return `${usage}GRANT ${rights.join(", ")} ON ${shown(table.schema)}.${shown(table.bareName)} TO ${this.#role};`;
  }
  async startTransaction({ purpose, wantsChecksOff }) {
    const settings = { ...transactionSettings(this.#lockTimeoutSeconds), ...this.#ownSettings };
    let start = `BEGIN ISOLATION LEVEL ${purpose === "read" ? "REPEATABLE READ READ ONLY" : "READ COMMITTED"}`;
    this.#restore = void 0;
    this.#wereChecksOff = false;
    this.#willCommit = purpose === "write";
    if (await this.#isInTransaction()) {
      const changed = [...Object.keys(settings), ...wantsChecksOff ? ["session_replication_role"] : []];
      const before = await this.run(changed.map((name) => `SHOW ${name}`));
      this.#restore = changed.flatMap((name, index) => setLocally({ [name]: String(before[index]?.[0]?.[0]) }));
      start = "SAVEPOINT fixload";
    }
    const lock = purpose === "read" ? [] : [`SELECT pg_advisory_xact_lock(${LOAD_LOCK})`];
    await this.run([start, ...setLocally(settings), ...lock]);
    const areOff = wantsChecksOff && await this.#switchChecksOff();
    if (wantsChecksOff && !areOff) this.#restore?.pop();
    return areOff;
  }
  async endTransaction(outcome) {
    const restore = outcome === "commit" ? this.#restore ?? [] : [];
    await this.run([...restore, ...(0, import_chunk_2IKE7UHR.endStatements)(outcome, this.#restore !== void 0)]);
  }
  /** The embedded database runs in one thread, and so hears nothing while it works. */
  async cancel() {
    if (!this.#catalog?.isEmbedded) await (0, import_chunk_OZOQLKIV.cancelStatement)(this.connection);
  }
  async execute(sql) {
    const sent = performance.now();
    try {
      const result = await this.connection.query({
        text: sql.join(";\n"),
        rowMode: "array",
        types: AS_TEXT
      });
      this.#roundTrip = Math.min(this.#roundTrip, performance.now() - sent);
      return [result].flat().map(({ rows }) => rows);
    } catch (thrown) {
      throw translate(thrown, this.#role, this.#lockTimeoutSeconds);
    }
  }
  async beginBare() {
    if (await this.#isInTransaction()) return false;
    await this.run(["BEGIN", ...setLocally(this.#ownSettings)]);
    return true;
  }
  /** The version is asked for only after a failure, so that it costs no round trip. */
  async #explainOldServer(thrown) {
    if (!(thrown instanceof import_chunk_S5KIZF25.Rejection) || await this.#isInTransaction()) throw thrown;
    const version = String((await this.run(["SHOW server_version"]))[0]?.[0]?.[0]);
    if (Number.parseInt(version, 10) >= OLDEST_VERSION) throw thrown;
    throw (0, import_chunk_BULAPFMI.cannotRun)( // node-do-not-add-exception-line
      `this is PostgreSQL ${version}, and Fixload needs ${OLDEST_VERSION} or later`,
      "Use a newer server."
    );
  }
  get #role() {
    return this.#catalog?.role ?? "CURRENT_USER";
  }
  async #isInTransaction() {
    const status = this.connection.getTransactionStatus?.();
    if (status === "I") return false;
    try {
      await this.connection.query("SAVEPOINT fixload_probe; RELEASE SAVEPOINT fixload_probe");
      return true;
    } catch (thrown) {
      if (fieldOf(thrown, "code") === NO_ACTIVE_TRANSACTION) return false;
      throw translate(thrown, this.#role, this.#lockTimeoutSeconds);
    }
  }
  get #transaction() {
    const catalog = (0, import_chunk_M3AGD4QW.certain)(this.#catalog, "the catalog");
    const isNested = this.#restore !== void 0;
    return {
      ...this.sql,
      catalog,
      isNested,
      wereChecksOff: this.#wereChecksOff,
      mayTruncate: this.#willCommit && !isNested,
      idOf: (table) => (0, import_chunk_M3AGD4QW.certain)(catalog.raw.get(table), `the oid of ${table.name}`).id,
      probe: (sql) => this.attempt(() => this.run([sql]), false),
      tryWithoutWaiting: (work) => this.#tryWithoutWaiting(work)
    };
  }
  async #tryWithoutWaiting(work) {
    const rejection = await this.attempt(async () => {
      const isDone = await work().catch((thrown) => thrown instanceof import_chunk_ANQBL5KU.LockTimeout ? false : Promise.reject(thrown));
      if (!isDone) throw new import_chunk_S5KIZF25.Rejection("the work was given up", { kind: "other" });
    });
    return rejection === void 0;
  }
  /** Managed services grant this in ways that no catalog shows, so it is tried. */
  async #switchChecksOff() {
    const rejection = await this.attempt(() => this.run(["SET LOCAL session_replication_role = replica"]));
    this.#wereChecksOff ||= rejection === void 0;
    return rejection === void 0;
  }
  /** COPY is refused under row-level security, and would skip a table's rules. */
  #mayCopy(table) {
    return !this.#catalog?.isEmbedded && !table.hidesRows && !this.#catalog?.raw.get(table)?.hasRules;
  }
  async #copy({ statement, chunks }) {
    const { default: copyStreams } = await Promise.resolve().then(() => __toESM(require("./pg-copy-streams-XNQU4MTJ.cjs")));
    const stream = this.connection.query(copyStreams.from(statement));
    const done = new Promise((resolve, reject) => {
      stream.on("finish", resolve);
      stream.on("error", (thrown) => reject(translate(thrown, this.#role, this.#lockTimeoutSeconds)));
    });
    const sent = new Promise((resolve) => stream.write(Buffer.concat(chunks), () => setImmediate(resolve)));
    stream.end();
    return { sent, done };
  }
};
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  openPostgres
});
module.exports={__esModule:true,...module.exports};
