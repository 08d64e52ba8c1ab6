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
  openMysql: () => openMysql
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_VH7XMP67 = require("./chunk-VH7XMP67.cjs");
var import_chunk_ANQBL5KU = require("./chunk-ANQBL5KU.cjs");
var import_chunk_MEJILHQZ = require("./chunk-MEJILHQZ.cjs");
var import_chunk_7IZSUMKD = require("./chunk-7IZSUMKD.cjs");
var import_chunk_2IKE7UHR = require("./chunk-2IKE7UHR.cjs");
var import_chunk_KGPOZ6S3 = require("./chunk-KGPOZ6S3.cjs");
var import_chunk_S5KIZF25 = require("./chunk-S5KIZF25.cjs");
var import_chunk_YBCJIXWN = require("./chunk-YBCJIXWN.cjs");
var import_chunk_RSHF6SOR = require("./chunk-RSHF6SOR.cjs");
var import_chunk_Y6KEPDHZ = require("./chunk-Y6KEPDHZ.cjs");
var import_chunk_OS4HM3WS = require("./chunk-OS4HM3WS.cjs");
var import_chunk_3EYJ7WG5 = require("./chunk-3EYJ7WG5.cjs");
var import_chunk_BULAPFMI = require("./chunk-BULAPFMI.cjs");
var import_chunk_T6WQAFDH = require("./chunk-T6WQAFDH.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.cjs");
var IS_OWN_GRANT = "CAST(REPLACE(GRANTEE, '''', SPACE(0)) AS BINARY) = CAST(CURRENT_USER() AS BINARY)";
var SERVER_QUERIES = [
  `SELECT DATABASE(), CURRENT_USER(), VERSION(), @@max_allowed_packet,
    (SELECT COUNT(*) FROM information_schema.USER_PRIVILEGES WHERE PRIVILEGE_TYPE = 'SELECT' AND ${IS_OWN_GRANT})`,
  "SELECT ENGINE FROM information_schema.ENGINES WHERE TRANSACTIONS = 'YES'"
];
function schemaQueries(schema) {
  return [
    `SELECT TABLE_NAME, TABLE_TYPE, ENGINE FROM information_schema.TABLES WHERE TABLE_SCHEMA = ${schema} ORDER BY TABLE_NAME`,
    `SELECT TABLE_NAME, COLUMN_NAME, DATA_TYPE, COLUMN_TYPE, IS_NULLABLE, COLUMN_DEFAULT, EXTRA, CHARACTER_MAXIMUM_LENGTH,
      CHARACTER_OCTET_LENGTH, COLUMN_COMMENT FROM information_schema.COLUMNS WHERE TABLE_SCHEMA = ${schema} ORDER BY ORDINAL_POSITION`,
    `SELECT TABLE_NAME, INDEX_NAME, COLUMN_NAME FROM information_schema.STATISTICS
      WHERE TABLE_SCHEMA = ${schema} AND NON_UNIQUE = 0 ORDER BY SEQ_IN_INDEX`,
    `SELECT EVENT_OBJECT_TABLE, TRIGGER_NAME, EVENT_MANIPULATION, ACTION_TIMING, ACTION_STATEMENT
      FROM information_schema.TRIGGERS WHERE EVENT_OBJECT_SCHEMA = ${schema}`,
    // MariaDB runs only what is in the first comment, and MySQL only what is in the second.
    `SELECT NULL, NULL, NULL FROM DUAL WHERE FALSE
      /*M!100310 UNION ALL SELECT TABLE_NAME, CONSTRAINT_NAME, CHECK_CLAUSE FROM information_schema.CHECK_CONSTRAINTS
        WHERE CONSTRAINT_SCHEMA = ${inComment(schema)} */
      /*!80016 UNION ALL SELECT t.TABLE_NAME, t.CONSTRAINT_NAME, c.CHECK_CLAUSE FROM information_schema.TABLE_CONSTRAINTS t
        JOIN information_schema.CHECK_CONSTRAINTS c USING (CONSTRAINT_SCHEMA, CONSTRAINT_NAME)
        WHERE t.TABLE_SCHEMA = ${inComment(schema)} AND t.CONSTRAINT_TYPE = 'CHECK' */`,
    `SELECT TABLE_NAME, CONSTRAINT_NAME, DELETE_RULE, UPDATE_RULE FROM information_schema.REFERENTIAL_CONSTRAINTS
      WHERE CONSTRAINT_SCHEMA = ${schema}`,
    // Keys from other databases count too: their rows could be deleted by a cascade.
    `SELECT TABLE_SCHEMA, TABLE_NAME, CONSTRAINT_NAME, COLUMN_NAME, REFERENCED_TABLE_SCHEMA, REFERENCED_TABLE_NAME,
      REFERENCED_COLUMN_NAME FROM information_schema.KEY_COLUMN_USAGE
      WHERE TABLE_SCHEMA NOT IN ('mysql', 'sys', 'information_schema', 'performance_schema')
      AND REFERENCED_TABLE_NAME IS NOT NULL AND (TABLE_SCHEMA = ${schema} OR REFERENCED_TABLE_SCHEMA = ${schema})
      ORDER BY TABLE_NAME, CONSTRAINT_NAME, ORDINAL_POSITION`,
    // Only grants that surely hold: a global one may be revoked for a database, and a pattern may be outranked.
    `SELECT 1 FROM information_schema.USER_PRIVILEGES
      WHERE PRIVILEGE_TYPE = 'TRIGGER' AND ${IS_OWN_GRANT} /*!80016 AND NOT @@partial_revokes */
      UNION ALL SELECT 1 FROM information_schema.SCHEMA_PRIVILEGES WHERE PRIVILEGE_TYPE = 'TRIGGER' AND ${IS_OWN_GRANT}
      AND CAST(REPLACE(TABLE_SCHEMA, '\\\\_', '_') AS BINARY) = CAST(${schema} AS BINARY)`
  ];
}
function inComment(expression) {
  return expression.replaceAll("*", "' '*' '");
}
var INTEGER_BITS = /* @__PURE__ */ new Map([
  ["tinyint", 8],
  ["smallint", 16],
  ["mediumint", 24],
  ["int", 32],
  ["bigint", 64]
]);
var ZERO_DATE = /^(0000-\d\d-\d\d|\d{4}-00-\d\d|\d{4}-\d\d-00)( [\d:.]+)?$/;
var SPATIAL = /^(geom.*|(multi)?(point|linestring|polygon))$/;
function columnType({ dataType, columnType: columnType2, characters, bytes }) {
  const [size, scale] = /\((\d+)(?:,(\d+))?\)/.exec(columnType2)?.slice(1) ?? [];
  const bits = INTEGER_BITS.get(dataType);
  if (columnType2.startsWith("tinyint(1)")) return { kind: "boolean", takesIntegers: true };
  if (bits !== void 0) return (0, import_chunk_RSHF6SOR.integerType)(bits, columnType2.includes("unsigned"));
  if (dataType.endsWith("char")) return { kind: "text", characters };
  if (dataType.endsWith("text")) return { kind: "text", bytes };
  if (dataType.endsWith("blob") || dataType.endsWith("binary")) return { kind: "bytes", bytes };
  if (SPATIAL.test(dataType)) return { kind: "bytes", isSpatial: true };
  if (dataType === "vector") return { kind: "bytes", isVector: true };
  switch (dataType) {
    case "decimal":
      return { kind: "decimal", precision: Number(size), scale: Number(scale ?? 0) };
    case "float":
    case "double":
      return { kind: "float", isSingle: dataType === "float" };
    case "date":
      return { kind: "date", native: ZERO_DATE };
    case "datetime":
    case "timestamp":
      return { kind: "timestamp", precision: Number(size ?? 0), native: ZERO_DATE };
    case "time":
      return { kind: "time", precision: Number(size ?? 0) };
    case "bit":
      return { kind: "bits", length: Number(size ?? 1), isVarying: false, takesIntegers: true };
    case "enum":
      if (columnType2.includes("?")) return { kind: "other" };
      return { kind: "enum", values: enumValues(columnType2), ignoresCase: true };
    case "json":
    case "uuid":
    case "set":
      return { kind: dataType };
    default:
      return { kind: "other" };
  }
}
function enumValues(columnType2) {
  return Array.from(
    columnType2.matchAll(/'((?:[^']|'')*)'/g),
    (match) => (0, import_chunk_M3AGD4QW.at)(match, 1).replaceAll("''", "'").replaceAll("\\\\", "\\")
  );
}
function buildTables(schema, [tables, columns, indexes, triggers, checks, , , triggerGrants], behind, { databaseName, isMariaDb, transactionalEngines }) {
  const columnsOf = byTable(columns);
  const indexesOf = byTable(indexes);
  const triggersOf = byTable(triggers);
  const checksOf = byTable(checks);
  const isOwn = schema === databaseName;
  const hidesTriggers = !isMariaDb && triggerGrants.length === 0;
  return tables.map(([name, type, engine]) => {
    const storedIn = [...isOwn ? [] : [schema], ...behind.get(name) ?? []];
    const allTriggers = triggersOf(name).map(toTrigger);
    const hasInsertTrigger = allTriggers.some(({ events }) => events.includes("INSERT"));
    const table = (0, import_chunk_RSHF6SOR.newTable)({
      name: isOwn ? name : `${schema}.${name}`,
      schema,
      bareName: name,
      kind: type.includes("VIEW") ? "view" : type === "SEQUENCE" ? "system" : storedIn.length > 0 ? "elsewhere" : "table",
      storedIn,
      columns: columnsOf(name).map((row, index) => toColumn(row, index, checksOf(name), isMariaDb)),
      allTriggers,
      hidesTriggers,
      triggers: hasInsertTrigger ? "some" : hidesTriggers ? "unknown" : "none",
      isTransactional: engine === void 0 || transactionalEngines.has(engine)
    });
    addUniqueKeys(
      table,
      indexesOf(name).filter(([, , column]) => column !== "row_end" || type === "BASE TABLE")
    );
    for (const [, check, written] of checksOf(name)) {
      const condition = isMariaDb ? written : written.replaceAll("\\'", "'");
      table.checks.push({
        name: check,
        condition,
        columns: (0, import_chunk_ANQBL5KU.columnsMentioned)(table, (0, import_chunk_7IZSUMKD.tokenize)(condition, import_chunk_MEJILHQZ.MYSQL_SYNTAX))
      });
    }
    return table;
  });
}
function byTable(rows) {
  const groups = (0, import_chunk_YBCJIXWN.groupBy)(rows, ([table]) => table);
  return (table) => groups.get(table) ?? [];
}
function addUniqueKeys(table, rows) {
  for (const [name, parts] of (0, import_chunk_YBCJIXWN.groupBy)(rows, ([, index]) => index)) {
    const columns = (0, import_chunk_RSHF6SOR.columnsNamed)(
      table,
      parts.map(([, , column]) => column)
    );
    if (columns === void 0) continue;
    table.uniqueKeys[name === "PRIMARY" ? "unshift" : "push"]({ name, columns });
    if (name === "PRIMARY") table.primaryKey.push(...columns);
  }
}
function toTrigger([, name, events, timing, code]) {
  return {
    name,
    // Newer versions of MariaDB let one trigger serve several events.
    events: events.split(","),
    timing: timing === "BEFORE" ? "before" : "after",
    isRule: false,
    code,
    writes: (0, import_chunk_ANQBL5KU.writesOf)(code)
  };
}
function toColumn(row, index, checks, isMariaDb) {
  const [table, name, dataType, typeName, nullable, given, extra = "", characters, bytes, comment] = row;
  const isUuid = typeName === "char(36)" && comment === "uuid";
  const isJsonText = dataType === "longtext" && checks.some(([, , condition]) => condition.replaceAll('"', "`").startsWith(`json_valid(\`${name}\`)`));
  const type = isJsonText ? { kind: "json", isText: true } : columnType({
    dataType: isUuid ? "uuid" : dataType,
    columnType: typeName,
    characters: characters === void 0 ? void 0 : Number(characters),
    bytes: bytes === void 0 ? void 0 : Number(bytes)
  });
  const isCounted = extra.includes("auto_increment");
  const isNullable = nullable === "YES";
  return {
    name,
    index,
    type,
    typeName: isJsonText ? "json" : typeName,
    isNullable,
    // MariaDB writes the word NULL for no default. A NOT NULL enum takes its first value.
    hasDefault: isCounted || given !== void 0 && !(isMariaDb && given === "NULL") || dataType === "enum" && !isNullable,
    isGenerated: /(STORED|VIRTUAL) GENERATED|PERSISTENT/.test(extra),
    comparesByText: type.kind === "integer" && !typeName.includes("zerofill") || type.kind === "uuid",
    counter: isCounted ? { name: `${table}.${name}`, start: 1n, step: 1n, isShared: false } : void 0,
    isTouchedByUpdate: /on update/i.test(extra),
    isAddedByServer: name === "my_row_id" && isCounted && extra.includes("INVISIBLE")
  };
}
async function readMysqlCatalog(run) {
  const [[[databaseName, user, version, packetBytes, globalSelects]], engines, ...own] = await select(run, [...SERVER_QUERIES, ...schemaQueries("DATABASE()")]);
  const server = {
    databaseName,
    isMariaDb: version.includes("MariaDB"),
    transactionalEngines: new Set(engines.flat())
  };
  const tables = [];
  const actions = /* @__PURE__ */ new Map();
  const keys = /* @__PURE__ */ new Map();
  const schemas = /* @__PURE__ */ new Set([databaseName]);
  for (const schema of schemas) {
    const rows = schema === databaseName ? own : await select(run, schemaQueries((0, import_chunk_Y6KEPDHZ.quoteText)(schema)));
    tables.push(...buildTables(schema, rows, await readDatabasesBehind(run, schema, rows), server));
    const [, , , , , actionRows, keyRows] = rows;
    for (const row of actionRows) actions.set(pathOf(schema, row[0], row[1]), row);
    for (const [path, parts] of (0, import_chunk_YBCJIXWN.groupBy)(keyRows, ([own2, table, name]) => pathOf(own2, table, name)))
      keys.set(path, parts);
    for (const [own2, , , , parent] of keyRows) schemas.add(own2).add(parent);
  }
  addForeignKeys(tables, keys, actions);
  const hostStart = user.lastIndexOf("@") + 1;
  const account = `${(0, import_chunk_Y6KEPDHZ.quoteText)(user.slice(0, hostStart - 1))}@${(0, import_chunk_Y6KEPDHZ.quoteText)(user.slice(hostStart))}`;
  return { databaseName, tables, account, isComplete: Number(globalSelects) > 0, packetBytes: Number(packetBytes) };
}
async function select(run, sql) {
  const results = await run(sql);
  return results.map((rows) => rows.map((row) => row.map((cell) => cell ?? void 0)));
}
async function readDatabasesBehind(run, schema, [tables]) {
  const behind = /* @__PURE__ */ new Map();
  for (const [name, , engine] of tables) {
    if (engine === void 0 || !import_chunk_MEJILHQZ.PASSES_ROWS_ON.test(engine)) continue;
    const databases = await select(run, [
      `SHOW CREATE TABLE ${(0, import_chunk_Y6KEPDHZ.quoteName)(schema)}.${(0, import_chunk_Y6KEPDHZ.quoteName)(name)}`
    ]).then(
      ([[[, definition]]]) => (0, import_chunk_MEJILHQZ.databasesBehind)(engine, definition),
      // A role with rights on single columns may not see the definition.
      () => [import_chunk_RSHF6SOR.UNKNOWN_DATABASE]
    );
    behind.set(name, databases);
  }
  return behind;
}
function pathOf(...names2) {
  return names2.join("\0");
}
function addForeignKeys(tables, keys, actions) {
  const exact = new Map(tables.map((table) => [pathOf(table.schema, table.bareName), table]));
  const anyCase = new Map(Array.from(exact, ([path, table]) => [path.toLowerCase(), table]));
  const find = (path) => exact.get(path) ?? anyCase.get(path.toLowerCase());
  for (const [path, parts] of keys) {
    const [schema, tableName, name, , parentSchema, parentName] = (0, import_chunk_M3AGD4QW.at)(parts, 0);
    const table = find(pathOf(schema, tableName));
    const parent = find(pathOf(parentSchema, parentName));
    if (table === void 0 || parent === void 0) continue;
    const columns = (0, import_chunk_RSHF6SOR.columnsInAnyCase)(
      table,
      parts.map(([, , , column]) => column)
    );
    const parentColumns = (0, import_chunk_RSHF6SOR.columnsInAnyCase)(
      parent,
      parts.map(([, , , , , , column]) => column)
    );
    if (columns === void 0 || parentColumns === void 0) continue;
    const [, , onDelete, onUpdate] = actions.get(path) ?? [];
    table.foreignKeys.push({
      name,
      table,
      columns,
      parent,
      parentColumns,
      onDelete: (0, import_chunk_ANQBL5KU.keyActionOf)(onDelete),
      onUpdate: (0, import_chunk_ANQBL5KU.keyActionOf)(onUpdate)
    });
  }
}
async function readCounters(run) {
  const [, rows = []] = await run([
    "SET @fixload_expiry = NULL /*!80003 , @fixload_expiry = @@session.information_schema_stats_expiry, information_schema_stats_expiry = 0 */",
    "SELECT TABLE_NAME, AUTO_INCREMENT FROM information_schema.TABLES WHERE TABLE_SCHEMA = DATABASE() AND AUTO_INCREMENT IS NOT NULL",
    "SET /*!80003 information_schema_stats_expiry = @fixload_expiry, */ @fixload_expiry = NULL"
  ]);
  return new Map(rows.map(([table, next]) => [String(table), String(next)]));
}
async function restoreCounters(run, before) {
  for (const [table, next] of await readCounters(run)) {
    const old = before.get(table) ?? "1";
    if (old === next) continue;
    try {
      await run(["SET lock_wait_timeout = 1", `ALTER TABLE ${(0, import_chunk_Y6KEPDHZ.quoteName)(table)} AUTO_INCREMENT = ${BigInt(old)}`]);
    } catch {
      return;
    }
  }
}
async function emptyWithoutCascades(engine, groups, options) {
  const rejection = await engine.attempt(() => emptyTables(engine, groups, options, false), false);
  if (rejection) throw rejection;
  await engine.withoutChecks(() => emptyTables(engine, groups, options, true));
}
async function emptyTables(engine, groups, options, areChecksOff) {
  const waiting = [];
  for (const group of groups) {
    if (group.keys.length === 0 || areChecksOff) waiting.push(...deletesOf(engine, group));
    else {
      await engine.sql.run(waiting.splice(0));
      await emptyCycle(engine, group, options);
    }
  }
  await engine.sql.run(waiting);
}
function deletesOf({ sql }, { tables }, verb = "DELETE") {
  return tables.map((table) => `${verb} FROM ${sql.syntax.table(table)}`);
}
async function emptyCycle(engine, group, { maySwitchChecksOff }) {
  const { run, syntax } = engine.sql;
  const deletes = deletesOf(engine, group);
  const rejection = await engine.attempt(() => run([...(0, import_chunk_2IKE7UHR.clearReferences)(syntax, group.keys), ...deletes]));
  if (rejection === void 0) return;
  if (maySwitchChecksOff) await engine.withoutChecks(async () => void await run(deletes));
  else if (!await emptyFromTheLeaves(engine, group)) throw namingTheKey(rejection, group);
}
function namingTheKey(rejection, { keys }) {
  const key = keys.find(({ columns }) => columns.every(({ isNullable }) => !isNullable));
  const { message, details } = rejection;
  return details.hidesKey && key ? new import_chunk_S5KIZF25.Rejection(message, { ...details, constraint: key.name }) : rejection;
}
async function emptyFromTheLeaves(engine, group) {
  const { run, syntax } = engine.sql;
  const areNullsSet = await engine.attempt(() => run((0, import_chunk_2IKE7UHR.clearReferences)(syntax, group.keys))) === void 0;
  for (let left = Number.POSITIVE_INFINITY, pass = 0; ; pass++) {
    const total = [...(await engine.countRows(group.tables)).values()].reduce((sum, count) => sum + count, 0);
    if (total === 0 || total === left || areNullsSet && pass > group.tables.length) return total === 0;
    left = total;
    await run(deletesOf(engine, group, "DELETE IGNORE"));
  }
}
var LOCK_WAIT_TIMEOUT = 1205;
var CASCADE_TOO_DEEP = 3008;
var COMMAND_DENIED = [1142, 1143];
var FATAL = [1020, 1021, 1030, 1037, 1038, 1041, 1053, 1114, 1213, 1290, 1305, 1317, 1785, 1792, 1836, 1927, 1969];
var KINDS = [
  ["not-null", [1048, 1364]],
  ["check", [3819, 4025]],
  ["unique", [1062, 1586, 1859]],
  ["foreign-key", [1216, 1217, 1451, 1452]],
  ["value", [1264, 1265, 1292, 1366, 1367, 1406, 1416, 3140]]
];
function translate(thrown, catalog, lockTimeoutSeconds) {
  const number = thrown instanceof Error && "sqlState" in thrown && "errno" in thrown ? Number(thrown.errno) : void 0;
  if (number === LOCK_WAIT_TIMEOUT) return (0, import_chunk_ANQBL5KU.lockTimedOut)(lockTimeoutSeconds);
  if (number === void 0 || FATAL.includes(number) || String(Reflect.get(Object(thrown), "sqlState")).startsWith("08"))
    return (0, import_chunk_ANQBL5KU.databaseFailed)(thrown);
  const message = (0, import_chunk_BULAPFMI.messageOf)(thrown);
  if (number === CASCADE_TOO_DEEP || message.startsWith("Got error 193 "))
    return new import_chunk_S5KIZF25.Rejection(`a cascade would go deeper than the server allows (${message})`, { kind: "other" });
  if (COMMAND_DENIED.includes(number)) {
    const table = /['`]([^'`]+)['`]$/.exec(message)?.[1];
    return new import_chunk_S5KIZF25.Rejection(message, {
      kind: "privilege",
      table,
      grant: catalog && `GRANT ${message.split(" ")[0]} ON \`${catalog.databaseName}\`.\`${table}\` TO ${catalog.account};`
    });
  }
  const kind = KINDS.find(([, numbers]) => numbers.includes(number))?.[0] ?? "other";
  const constraint = /(?:for key|constraint) ['`](?:[^'`.]*\.)?([^'`]+)['`]/i.exec(message)?.[1];
  return new import_chunk_S5KIZF25.Rejection(message, {
    kind,
    columns: /(?:column|field) (?:['`][^'`]*['`]\.)*['`](?:[^'`.]*\.)?([^'`]+)['`]/i.exec(message)?.slice(1),
    constraint,
    hidesKey: kind === "foreign-key" && constraint === void 0,
    // MariaDB does not name the table.
    repeatedIn: /for key '([^'.]+)\.[^']+'$/.exec(message)?.[1]
  });
}
var STATUS_IN_TRANSACTION = 1;
async function openMysqlSession(options) {
  const { driver, ...borrowed } = await (0, import_chunk_MEJILHQZ.borrowConnection)(
    (0, import_chunk_M3AGD4QW.certain)(options.connection ?? options.url, "the database"),
    options
  );
  return {
    ...borrowed,
    threadId: driver.threadId,
    async query(sql) {
      const [result] = await driver.query({
        sql: sql.join(";\n"),
        rowsAsArray: true,
        typeCast: asText,
        nestTables: false,
        namedPlaceholders: false
      });
      const results = sql.length > 1 && Array.isArray(result) ? result : [result];
      return results.map((rows) => Array.isArray(rows) ? rows : []);
    },
    async isInTransaction() {
      const [result] = await driver.query("DO 0");
      return "serverStatus" in result && (result.serverStatus & STATUS_IN_TRANSACTION) !== 0;
    }
  };
}
function asText(field) {
  return field.string("utf8");
}
var ORDERED_KINDS = /* @__PURE__ */ new Set(["integer", "decimal", "text", "uuid", "bytes", "date", "timestamp"]);
var SIMPLE_KINDS = /* @__PURE__ */ new Set(["integer", "decimal", "float", "boolean", "date", "timestamp", "time"]);
var LONGEST_RANGE_BYTES = 64 * 1024 * 1024;
var MysqlStoredRows = class extends import_chunk_2IKE7UHR.StoredRows {
  positionOf({ table }) {
    return (0, import_chunk_2IKE7UHR.hasKey)(table) && table.primaryKey.every(({ type }) => ORDERED_KINDS.has(type.kind)) ? table.primaryKey : [];
  }
  async fingerprints(tables) {
    const statements = tables.map(
      (table) => `SELECT count(*), SUM(CAST(CONV(LEFT(${this.addressOf(table)}, 16), 16, 10) AS UNSIGNED))
        FROM ${this.syntax.table(table)}`
    );
    return (await this.engine.sql.run(statements)).map(String);
  }
  /** MySQL has no way to switch a trigger off. */
  withoutTriggers(_tables, work) {
    return work();
  }
  async digests(requests) {
    if (requests.length === 0) return [];
    const { sql } = this.engine;
    await sql.run([`SET @fixload_length = @@group_concat_max_len, group_concat_max_len = ${LONGEST_RANGE_BYTES}`]);
    try {
      return await super.digests(requests);
    } finally {
      await sql.run(["SET group_concat_max_len = @fixload_length, @fixload_length = NULL"]);
    }
  }
  /**
   * GROUP_CONCAT cuts a long result without an error. INSERT puts a new UUID into a text of about that length and
   * leaves a shorter one alone, so the digest of a text that was cut never equals another. A row that is too long
   * for a packet is NULL, and gets a UUID too. CONCAT makes text of it, since in MariaDB it has a type of its own.
   */
  digestOf({ table }) {
    const rows = `IFNULL(GROUP_CONCAT(IFNULL(${this.#textOfRow(table)}, CONCAT(UUID()))), '')`;
    return `SHA2(INSERT(${rows}, LEAST(@@group_concat_max_len, @@max_allowed_packet) - 8, 1, UUID()), 256)`;
  }
  /** Rows that are the same in every column share it. */
  addressOf(table) {
    return `SHA2(${this.#textOfRow(table)}, 256)`;
  }
  /** CONCAT_WS leaves NULL out, and a value that may be empty or hold a comma has its length before it. */
  #textOfRow(table) {
    const columns = table.columns.filter(({ isGenerated }) => !isGenerated);
    const parts = columns.map((column) => {
      const name = this.syntax.name(column.name);
      if (SIMPLE_KINDS.has(column.type.kind)) return this.syntax.readable(column, name);
      return `LENGTH(${name}), ':', CAST(${name} AS BINARY)`;
    });
    return `CONCAT_WS('', ${[...parts, "''"].join(", ',', ")})`;
  }
};
var PACKET_MARGIN = 1024;
var LONGEST_MESSAGE = 4 * 1024 * 1024;
var ENOUGH_TO_SEND = 512 * 1024;
function messageBytes(packetBytes) {
  return Math.min(packetBytes - PACKET_MARGIN, LONGEST_MESSAGE);
}
function* inMessages(statements, packetBytes) {
  let message = [];
  let bytes = 0;
  for (const statement of statements) {
    const size = Buffer.byteLength(statement) + 2;
    if (bytes + size > messageBytes(packetBytes) && message.length > 0) {
      yield message;
      [message, bytes] = [[], 0];
    }
    message.push(statement);
    bytes += size;
  }
  yield message;
}
function* messagesOf(changes, packetBytes) {
  let message = [];
  let [bytes, count] = [0, 0];
  for (const change of changes) {
    for (const statement of changeStatements(change, packetBytes)) {
      const size = Buffer.byteLength(statement) + 2;
      if (bytes + size > messageBytes(packetBytes)) {
        yield { message, count };
        [message, bytes] = [[], 0];
      }
      message.push(statement);
      bytes += size;
    }
    count++;
    if (bytes < ENOUGH_TO_SEND) continue;
    yield { message, count };
    [message, bytes] = [[], 0];
  }
  yield { message, count };
}
function* changeStatements(change, packetBytes) {
  if (change.kind !== "insert") yield* (0, import_chunk_2IKE7UHR.changeRows)(import_chunk_Y6KEPDHZ.MYSQL_SYNTAX, change);
  else for (const batch of change.batches) yield* insertStatements(batch, packetBytes);
}
function* insertStatements(batch, packetBytes) {
  const columns = (0, import_chunk_2IKE7UHR.givenColumns)(batch);
  const head = `INSERT INTO ${import_chunk_Y6KEPDHZ.MYSQL_SYNTAX.table(batch.table)} (${(0, import_chunk_2IKE7UHR.names)(import_chunk_Y6KEPDHZ.MYSQL_SYNTAX, columns)}) VALUES `;
  const room = messageBytes(packetBytes) - Buffer.byteLength(head);
  let values = [];
  let bytes = 0;
  for (const row of batch.rows) {
    const value = (0, import_chunk_2IKE7UHR.valuesOf)(import_chunk_Y6KEPDHZ.MYSQL_SYNTAX, batch, columns, row);
    const size = Buffer.byteLength(value) + 1;
    if (bytes + size > room && values.length > 0) {
      yield head + values.join(",");
      [values, bytes] = [[], 0];
    }
    if (size > room) yield* insertInPieces(head, batch, columns, row, packetBytes);
    else {
      values.push(value);
      bytes += size;
    }
  }
  if (values.length > 0) yield head + values.join(",");
}
function* insertInPieces(head, batch, columns, row, packetBytes) {
  const pieceBytes = Math.floor(messageBytes(packetBytes) / 3);
  const variables = [];
  const values = [];
  for (const column of columns) {
    const cell = batch.cells[column.index]?.[row];
    const bytes = typeof cell === "string" ? Buffer.from(cell) : cell;
    if (!(bytes instanceof Uint8Array) || bytes.length < pieceBytes / columns.length) {
      values.push(import_chunk_Y6KEPDHZ.MYSQL_SYNTAX.literal(cell, column));
      continue;
    }
    if (bytes.length > packetBytes) {
      throw new import_chunk_S5KIZF25.Rejection(`its ${bytes.length} bytes are more than the server's max_allowed_packet of ${packetBytes}`, {
        kind: "value",
        columns: [column.name]
      });
    }
    const variable = `@fixload_${variables.length}`;
    variables.push(variable);
    for (let start = 0; start < bytes.length; start += pieceBytes) {
      yield `SET ${variable} = CONCAT(${start > 0 ? `${variable}, ` : ""}X'${(0, import_chunk_3EYJ7WG5.hexOf)(bytes.subarray(start, start + pieceBytes))}')`;
    }
    values.push(typeof cell === "string" ? `CONVERT(${variable} USING utf8mb4)` : variable);
  }
  yield `${head}(${values.join(",")})`;
  for (const variable of variables) yield `SET ${variable} = NULL`;
}
var LOAD_LOCK = "CONCAT('fixload ', RIGHT(DATABASE(), 56))";
var SMALLEST_PACKET = 1024 * 1024;
var START_READING = [
  "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ",
  "START TRANSACTION READ ONLY, WITH CONSISTENT SNAPSHOT"
];
async function openMysql(options) {
  return new MysqlEngine(await openMysqlSession(options), options);
}
var MysqlEngine = class extends import_chunk_ANQBL5KU.SqlEngine {
  loadsCycles = false;
  writesNontransactionalFirst = false;
  connection;
  stored = new MysqlStoredRows(this);
  syntax = import_chunk_Y6KEPDHZ.MYSQL_SYNTAX;
  decoder = import_chunk_Y6KEPDHZ.decoder;
  #session;
  #options;
  #catalog;
  #isNested = false;
  #areChecksOff = false;
  /** What ends the transaction's settings and its lock. */
  #restore = [];
  /** During a check: each table's next id from before it. */
  #counters;
  /** Of the tables without transactions, those that had rows at the start. */
  #occupiedAtStart = [];
  #emptied = /* @__PURE__ */ new Set();
  constructor(session, options) {
    super();
    this.connection = session.connection;
    this.#session = session;
    this.#options = options;
    this.#catalog = options.catalog;
  }
  async readCatalog() {
    await this.run((0, import_chunk_MEJILHQZ.changeSettings)(this.#options.lockTimeoutSeconds, false));
    try {
      this.#catalog = await readMysqlCatalog((sql) => this.run(sql));
      return this.#catalog;
    } finally {
      await this.run((0, import_chunk_MEJILHQZ.restoreSettings)());
    }
  }
  close() {
    return this.#session.release();
  }
  async withoutChecks(work) {
    await this.run(["SET foreign_key_checks = 0"]);
    try {
      await work();
    } finally {
      await this.run([`SET foreign_key_checks = ${this.#areChecksOff ? 0 : 1}`]);
    }
    return true;
  }
  async occupied(tables) {
    const others = await super.occupied(tables.filter(({ isTransactional }) => isTransactional));
    return tables.filter((table) => others.includes(table) || this.#occupiedAtStart.includes(table));
  }
  async empty(groups, options) {
    const tables = groups.flatMap((group) => group.tables);
    for (const table of tables) this.#emptied.add(table);
    const allowsTrial = tables.every(({ isTransactional, triggers }) => isTransactional && triggers !== "some");
    const mayCascadeUnseen = !this.#areChecksOff && !(0, import_chunk_M3AGD4QW.certain)(this.#catalog, "the catalog").isComplete;
    if (mayCascadeUnseen && allowsTrial && options.maySwitchChecksOff)
      await emptyWithoutCascades(this, groups, options);
    else await emptyTables(this, groups, options, this.#areChecksOff);
    return [];
  }
  async apply(changes, onApplied) {
    const send = async (message) => ({
      sent: new Promise(setImmediate),
      done: this.run(message)
    });
    await (0, import_chunk_VH7XMP67.sendInTurn)(messagesOf(changes, this.#packetBytes), send, onApplied);
  }
  /** A role with row rights can move AUTO_INCREMENT only by an insert, and a rollback leaves it where it then is. */
  async reserveIds(ids) {
    for (const batch of ids.filter(({ table }) => table.triggers !== "some")) {
      const insert = () => this.apply([{ kind: "insert", batches: [batch], isCycle: false }]);
      await this.attempt(() => this.withoutChecks(insert), false);
    }
  }
  /** MySQL defers nothing. */
  async checkDeferred() {
  }
  async tableFailingDeferred() {
  }
  grant(rights, table) {
    return `GRANT ${rights.join(", ")} ON ${this.syntax.table(table)} TO ${this.#catalog?.account};`;
  }
  async startTransaction({ purpose, wantsChecksOff }) {
    const { lockTimeoutSeconds } = this.#options;
    this.#isNested = await this.#translating(this.#session.isInTransaction());
    this.#areChecksOff = wantsChecksOff;
    this.#counters = void 0;
    this.#emptied.clear();
    this.#restore = [`DO RELEASE_LOCK(${LOAD_LOCK})`, ...(0, import_chunk_MEJILHQZ.restoreSettings)()];
    const nontransactional = (0, import_chunk_M3AGD4QW.certain)(this.#catalog, "the catalog").tables.filter(
      ({ kind, isTransactional, lacks }) => kind === "table" && !isTransactional && !lacks.includes("SELECT")
    );
    const settings = (0, import_chunk_MEJILHQZ.changeSettings)(lockTimeoutSeconds, wantsChecksOff);
    const results = await this.run([
      ...settings,
      import_chunk_MEJILHQZ.SHOW_OPTIONAL_SETTINGS,
      purpose === "read" ? "SELECT 1" : `SELECT GET_LOCK(${LOAD_LOCK}, ${Math.ceil(lockTimeoutSeconds)})`,
      ...nontransactional.map((table) => (0, import_chunk_2IKE7UHR.selectAnyRow)(this.syntax, table)),
      ...this.#isNested ? ["SAVEPOINT fixload"] : purpose === "read" ? START_READING : ["START TRANSACTION"]
    ]);
    const [switchedOn = [], lock, ...firstRows] = results.slice(settings.length);
    if (lock?.[0]?.[0] !== "1") throw (0, import_chunk_ANQBL5KU.lockTimedOut)(lockTimeoutSeconds);
    this.#occupiedAtStart = nontransactional.filter((_, index) => firstRows[index]?.length);
    this.writesNontransactionalFirst = switchedOn.flat().includes("enforce_gtid_consistency");
    if (switchedOn.flat().includes("innodb_snapshot_isolation")) {
      this.#restore.push("SET innodb_snapshot_isolation = ON");
      await this.run(["SET innodb_snapshot_isolation = OFF"]);
    }
    if (purpose === "check" && !this.#isNested) this.#counters = await readCounters((sql) => this.run(sql));
    return wantsChecksOff;
  }
  async endTransaction(outcome) {
    try {
      await this.run((0, import_chunk_2IKE7UHR.endStatements)(outcome, this.#isNested));
      if (this.#counters) await restoreCounters((sql) => this.run(sql), this.#counters);
    } finally {
      await this.run(this.#restore).catch(() => void 0);
    }
  }
  async beginBare() {
    if (await this.#translating(this.#session.isInTransaction())) return false;
    await this.run(["START TRANSACTION"]);
    return true;
  }
  cancel() {
    return (0, import_chunk_MEJILHQZ.cancelStatement)(this.#session.threadId, this.#options);
  }
  countStatement(table) {
    const hint = table.isTransactional ? " USE INDEX ()" : "";
    return super.countStatement(table) + hint + (this.#emptied.has(table) ? " LOCK IN SHARE MODE" : "");
  }
  async execute(sql) {
    const messages = this.#session.takesSeveralStatements ? inMessages(sql, this.#packetBytes) : sql.map((one) => [one]);
    const results = [];
    for (const message of messages)
      for (const rows of await this.#translating(this.#session.query(message))) results.push(rows);
    return results;
  }
  get #packetBytes() {
    return this.#catalog?.packetBytes ?? SMALLEST_PACKET;
  }
  #translating(pending) {
    return pending.catch((thrown) => {
      throw translate(thrown, this.#catalog, this.#options.lockTimeoutSeconds);
    });
  }
};
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  openMysql
});
module.exports={__esModule:true,...module.exports};
