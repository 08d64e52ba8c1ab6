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
  NO_ROWS: () => NO_ROWS,
  columnsSetByTriggers: () => columnsSetByTriggers,
  documentOf: () => documentOf,
  followRoutes: () => followRoutes,
  keyText: () => keyText,
  literalText: () => literalText,
  routeToParent: () => routeToParent,
  writtenByTriggers: () => writtenByTriggers,
  yamlText: () => yamlText
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_KQMBT4LX = require("./chunk-KQMBT4LX.cjs");
var import_chunk_2IKE7UHR = require("./chunk-2IKE7UHR.cjs");
var import_chunk_5NS65Q7J = require("./chunk-5NS65Q7J.cjs");
var import_chunk_WRGAMPFY = require("./chunk-WRGAMPFY.cjs");
var import_chunk_YBCJIXWN = require("./chunk-YBCJIXWN.cjs");
var import_chunk_RSHF6SOR = require("./chunk-RSHF6SOR.cjs");
var import_chunk_NDO5QF7Y = require("./chunk-NDO5QF7Y.cjs");
var import_chunk_3EYJ7WG5 = require("./chunk-3EYJ7WG5.cjs");
var import_chunk_WBTGDMXM = require("./chunk-WBTGDMXM.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var BARE_KINDS = /* @__PURE__ */ new Set(["integer", "decimal", "float", "date", "timestamp", "uuid"]);
var LISTED_KINDS = /* @__PURE__ */ new Set(["integer", "text", "enum", "uuid"]);
var SPECIAL_TEXT = /\$LABEL|^RAW=|^\s*(regex|js|groovy):|\[(null|now|unix_timestamp|(day|hour|min|sec),|(text|base64|file|url)\b)/i;
function yamlText(text) {
  return (0, import_chunk_WRGAMPFY.quoted)(text).replaceAll("<%", "\\x3C%").replace(/\{(?=\{)/g, "\\x7B");
}
function literalText(text) {
  return SPECIAL_TEXT.test(text) ? `!!str ${yamlText(text)}` : yamlText(text);
}
function cellWriter(column, literal) {
  const { type } = column;
  const encoder = new import_chunk_WRGAMPFY.Encoder(type, (0, import_chunk_WRGAMPFY.withoutFile)("UTC"));
  const railsEncoder = new import_chunk_WRGAMPFY.Encoder(type, (0, import_chunk_WRGAMPFY.withoutFile)("UTC", true));
  const loadsBack = (cell, encode) => encode(encoder) === cell && encode(railsEncoder) === cell;
  const asSql = (cell) => `!sql ${yamlText(cell instanceof import_chunk_3EYJ7WG5.Sql ? cell.expression : literal(cell))}`;
  return (cell) => {
    if (cell === null || cell === void 0) return "null";
    if (cell instanceof import_chunk_3EYJ7WG5.Sql) return encoder.text(cell.expression, true) instanceof import_chunk_3EYJ7WG5.Sql ? cell.expression : asSql(cell);
    if (typeof cell !== "string") {
      return type.kind === "bytes" || type.kind === "untyped" ? `!binary "${Buffer.from(cell).toString("base64")}"` : asSql(cell);
    }
    if (type.kind === "json") return jsonText(cell, encoder, column.typeName === "jsonb") ?? asSql(cell);
    if (type.kind === "boolean" && (cell === "1" || cell === "0")) return String(cell === "1");
    if (type.kind === "array" && LISTED_KINDS.has(type.element.kind) && cell.startsWith("{")) {
      return flowList((0, import_chunk_KQMBT4LX.parseArray)(cell), type.element.kind === "integer");
    }
    const text = type.kind === "timestamp" ? cell.replace(/^(\d{4}-(?!00)\d\d-(?!00)\d\d) ([\d:.]+)$/, "$1T$2Z") : cell;
    const isBare = (0, import_chunk_WRGAMPFY.isWord)(text) || BARE_KINDS.has(type.kind) && /^-?\w[\w.:+-]*$/.test(text) && !text.endsWith(":");
    if (isBare && loadsBack(cell, (by) => by.text(text, true))) return text;
    if (!SPECIAL_TEXT.test(text) && loadsBack(cell, (by) => by.text(text, false))) return yamlText(text);
    return loadsBack(cell, (by) => by.node(tagged("!!str", text))) ? `!!str ${yamlText(text)}` : asSql(cell);
  };
}
function tagged(tag, text) {
  return { kind: "scalar", text, isPlain: false, tag, start: 0, end: 0 };
}
function flowList(items, isNumeric) {
  const written = items.map(
    (item) => item === null ? "null" : typeof item !== "string" ? flowList(item, isNumeric) : isNumeric ? item : literalText(item)
  );
  return `[${written.join(", ")}]`;
}
function jsonText(cell, encoder, ignoresLayout) {
  if (encoder.node(tagged("!json", cell)) instanceof import_chunk_WRGAMPFY.Objection) return void 0;
  const isOneLine = /^[ -~\u00a0-\u2027]*$/.test(cell) && !/<%|\{\{/.test(cell);
  if (!isOneLine) return `!json ${yamlText(cell)}`;
  const compact = ignoresLayout ? cell.replace(/("(?:[^"\\]|\\.)*")| /g, "$1") : cell;
  const isBare = /^[[{]/.test(cell) && !SPECIAL_TEXT.test(cell.slice(1)) && loadsAs(cell, encoder) === compact;
  return isBare ? cell : `!json '${cell.replaceAll("'", "''")}'`;
}
function loadsAs(yaml, encoder) {
  try {
    const node = (0, import_chunk_NDO5QF7Y.parseYaml)(`value: ${yaml}`);
    return node?.kind === "mapping" && node.entries[0] ? encoder.node(node.entries[0].value) : void 0;
  } catch (thrown) {
    if (thrown instanceof import_chunk_WBTGDMXM.ReadError) return void 0;
    throw thrown;
  }
}
var NO_ROWS = "# No rows: loading this file empties the table.\n";
function* documentOf(dumped, context) {
  const { table, rows, labels } = dumped;
  if (rows.length === 0) yield NO_ROWS;
  const writers = table.columns.filter(({ isGenerated, isAddedByServer }) => !isGenerated && !isAddedByServer).map((column) => lineWriter(dumped, column, context));
  for (const [position, row] of rows.entries()) {
    const lines = writers.map((write) => write(row)).join("");
    yield `${position > 0 ? "\n" : ""}${labels[position]}:${lines || " {}"}
`;
  }
}
function keyText(name) {
  return (0, import_chunk_WRGAMPFY.isWord)(name) ? name : name === "<<" ? '!!str "<<"' : yamlText(name);
}
function lineWriter(dumped, column, context) {
  const { table, facts } = dumped;
  const write = cellWriter(column, (cell) => context.literal(cell, column));
  const parentLabels = labelsByKey(table, column, context);
  const referenceKey = context.refersByLabel ? referenceKeyOf(dumped, column, context) : void 0;
  const enums = [facts, ...Object.values(facts.inheritance?.classes ?? {})].flatMap(
    (each) => Object.entries(each.enums?.[column.name] ?? {})
  );
  const enumNames = new Set(enums.filter(([name, value]) => name !== String(value)).map(([name]) => name));
  const mayHoldLabel = column.type.kind === "text" && table.foreignKeys.some(({ columns }) => columns.includes(column));
  const needsTag = (text) => enumNames.has(text) || mayHoldLabel && !parentLabels.has(text);
  const isTimestamp = (0, import_chunk_WRGAMPFY.isFilledWhenOmitted)(column) || [facts.timestamps].flat().includes(column.name);
  const showsNull = column.hasDefault || isTimestamp || table.primaryKey.includes(column);
  const key = keyText(column.name);
  return (row) => {
    const cell = row[column.index];
    if (cell === null && !showsNull) return "";
    if (typeof cell !== "string") return `
  ${key}: ${write(cell)}`;
    if (needsTag(cell)) return `
  ${key}: !!str ${yamlText(cell)}`;
    const label = referenceKey && parentLabels.get(cell);
    return label ? `
  ${referenceKey}: ${label}` : `
  ${key}: ${write(cell)}`;
  };
}
function foreignKeyOf(table, column) {
  return table.foreignKeys.find(({ columns }) => columns.length === 1 && columns[0] === column);
}
function labelsByKey(table, column, { tables }) {
  const key = foreignKeyOf(table, column);
  const parent = key && tables.get(key.parent);
  if (key === void 0 || parent === void 0) return /* @__PURE__ */ new Map();
  const { index } = (0, import_chunk_M3AGD4QW.at)(key.parentColumns, 0);
  return new Map(parent.rows.map((row, position) => [row[index], (0, import_chunk_M3AGD4QW.at)(parent.labels, position)]));
}
function referenceKeyOf({ table, facts }, column, { schema }) {
  const parentColumn = foreignKeyOf(table, column)?.parentColumns[0];
  if (parentColumn === void 0 || parentColumn.isGenerated || parentColumn.isAddedByServer) return void 0;
  const key = column.name.replace(/_[^_]+$|Id$/, "");
  const role = (0, import_chunk_WRGAMPFY.roleOf)(key, table, facts, schema);
  const isReference = role.kind === "reference" && role.columns.length === 1 && role.columns[0] === column && role.parentColumns?.[0] === parentColumn;
  const isReferredTo = schema.catalog.tables.some(
    ({ foreignKeys }) => foreignKeys.some(({ parentColumns }) => parentColumns.includes(column))
  );
  return isReference && !isReferredTo ? keyText(key) : void 0;
}
function routeToParent(key, sources) {
  const endOf = (table, own) => {
    const source = sources.get(table);
    const columns = source && (0, import_chunk_RSHF6SOR.columnsNamed)(
      source.table,
      own.map(({ name }) => name)
    );
    return source && columns && { source, columns };
  };
  const [from, to] = [endOf(key.table, key.columns), endOf(key.parent, key.parentColumns)];
  return from && to && { from, to };
}
async function followRoutes(engine, given, routes) {
  const walks = (0, import_chunk_YBCJIXWN.groupBy)(
    routes.map((route) => ({ ...route, followed: /* @__PURE__ */ new Set([void 0]) })),
    ({ from }) => from.source
  );
  const reached = /* @__PURE__ */ new Map();
  const keepNew = (source, rows) => {
    const { table } = source;
    const known = reached.get(source) ?? { rows: [], texts: /* @__PURE__ */ new Set() };
    reached.set(source, known);
    const identity = (0, import_chunk_2IKE7UHR.hasKey)(table) && table.descendants.length === 0 ? table.primaryKey : table.columns;
    const fresh = rows.filter((row) => !known.texts.has((0, import_chunk_KQMBT4LX.textOf)(row, identity)));
    for (const row of fresh) {
      known.rows.push(row);
      known.texts.add((0, import_chunk_KQMBT4LX.textOf)(row, identity));
    }
    return [source, fresh];
  };
  let latest = Array.from(given, ([source, rows]) => keepNew(source, rows));
  while (latest.length > 0) {
    const selections = latest.flatMap(
      ([source, rows]) => (walks.get(source) ?? []).flatMap(({ from, to, followed }) => {
        const tuples = [];
        for (const row of rows) {
          const text = (0, import_chunk_KQMBT4LX.keyTextOf)(row, from.columns);
          if (!followed.has(text)) tuples.push((0, import_chunk_2IKE7UHR.cellsOf)(row, from.columns));
          followed.add(text);
        }
        return tuples.length === 0 ? [] : [{ source: to.source, among: { columns: to.columns, tuples } }];
      })
    );
    const found = await engine.stored.select(selections);
    latest = selections.map(({ source }, index) => keepNew(source, (0, import_chunk_M3AGD4QW.at)(found, index)));
  }
  return new Map(Array.from(reached, ([source, { rows }]) => [source, rows]));
}
var ASSIGNMENT = /(?:^|[;,]|\b(?:set|begin|then|else)\b)\s*new\.["`]?(\w+)["`]?\s*:?=|\binto\s+new\.["`]?(\w+)/gi;
var TARGET = /\b(?:(?:insert|replace)\s+(?:\w+\s+)*?into|(?<!key\s+)update(?:\s+(?:ignore|low_priority))*|delete\s+(?:\w+\s+)*?from)\s+(?:["`]?([\w$-]+)["`]?\s*\.\s*)?["`]?([\w$-]+)/gi;
function columnsSetByTriggers({ allTriggers, columns }) {
  const names = allTriggers.filter(({ events, timing }) => timing === "before" && events.includes("INSERT")).flatMap(({ code }) => [...code?.matchAll(ASSIGNMENT) ?? []]).map(([, set, into]) => (set ?? into)?.toLowerCase());
  return columns.filter(({ name }) => names.includes(name.toLowerCase()));
}
function writtenByTriggers(table, event, { tables }) {
  const written = /* @__PURE__ */ new Set();
  const fired = new Set((0, import_chunk_5NS65Q7J.triggersOn)(table, event));
  const isNamed = (own, name) => own.toLowerCase() === name?.toLowerCase();
  for (const { code, writes } of fired) {
    for (const [, schema, name] of writes === "yes" && code ? code.matchAll(TARGET) : []) {
      const inSchema = tables.filter((each) => isNamed(each.schema, schema ?? table.schema));
      const target = inSchema.find(({ bareName }) => isNamed(bareName, name));
      if (target) written.add(target);
      else if (schema && !schema.startsWith("pg_") && !inSchema.some(({ kind }) => kind !== "elsewhere"))
        written.add(`${schema}.${name}`);
      for (const trigger of target?.allTriggers ?? []) fired.add(trigger);
    }
  }
  return [...written];
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  NO_ROWS,
  columnsSetByTriggers,
  documentOf,
  followRoutes,
  keyText,
  literalText,
  routeToParent,
  writtenByTriggers,
  yamlText
});
module.exports={__esModule:true,...module.exports};
