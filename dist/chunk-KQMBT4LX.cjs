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
  comparableOf: () => comparableOf,
  describeCell: () => describeCell,
  describeRow: () => describeRow,
  isComputed: () => isComputed,
  isPartOfRoot: () => isPartOfRoot,
  isSame: () => isSame,
  keyTextOf: () => keyTextOf,
  parseArray: () => parseArray,
  reportOf: () => reportOf,
  reportOnStoredRows: () => reportOnStoredRows,
  sortRows: () => sortRows,
  sourceOf: () => sourceOf,
  sourcesByTable: () => sourcesByTable,
  textOf: () => textOf
});
module.exports = __toCommonJS(stdin_exports);
var import_chunk_WRGAMPFY = require("./chunk-WRGAMPFY.cjs");
var import_chunk_YG3SCVMH = require("./chunk-YG3SCVMH.cjs");
var import_chunk_3EYJ7WG5 = require("./chunk-3EYJ7WG5.cjs");
var import_chunk_M3AGD4QW = require("./chunk-M3AGD4QW.cjs");
var import_chunk_PIRHQTI4 = require("./chunk-PIRHQTI4.cjs");
var require_postgres_array = (0, import_chunk_PIRHQTI4.__commonJS)({
  "node_modules/postgres-array/index.js"(exports2) {
    "use strict";
    var BACKSLASH = "\\";
    var DQUOT = '"';
    var LBRACE = "{";
    var RBRACE = "}";
    var LBRACKET = "[";
    var EQUALS = "=";
    var COMMA = ",";
    var NULL_STRING = "NULL";
    function makeParseArrayWithTransform(transform) {
      const haveTransform = transform != null;
      return function parseArray3(str) {
        const rbraceIndex = str.length - 1;
        if (rbraceIndex === 1) {
          return [];
        }
        if (str[rbraceIndex] !== RBRACE) {
          throw new Error("Invalid array text - must end with }");
        }
        let position = 0;
        if (str[position] === LBRACKET) {
          position = str.indexOf(EQUALS) + 1;
        }
        if (str[position++] !== LBRACE) {
          throw new Error("Invalid array text - must start with {");
        }
        const output = [];
        let current = output;
        const stack = [];
        let currentStringStart = position;
        let currentString = "";
        let expectValue = true;
        for (; position < rbraceIndex; ++position) {
          let char = str[position];
          if (char === DQUOT) {
            currentStringStart = ++position;
            let dquot = str.indexOf(DQUOT, currentStringStart);
            let backSlash = str.indexOf(BACKSLASH, currentStringStart);
            while (backSlash !== -1 && backSlash < dquot) {
              position = backSlash;
              const part2 = str.slice(currentStringStart, position);
              currentString += part2;
              currentStringStart = ++position;
              if (dquot === position++) {
                dquot = str.indexOf(DQUOT, position);
              }
              backSlash = str.indexOf(BACKSLASH, position);
            }
            position = dquot;
            const part = str.slice(currentStringStart, position);
            currentString += part;
            current.push(haveTransform ? transform(currentString) : currentString);
            currentString = "";
            expectValue = false;
          } else if (char === LBRACE) {
            const newArray = [];
            current.push(newArray);
            stack.push(current);
            current = newArray;
            currentStringStart = position + 1;
            expectValue = true;
          } else if (char === COMMA) {
            expectValue = true;
          } else if (char === RBRACE) {
            expectValue = false;
            const arr = stack.pop();
            if (arr === void 0) {
              throw new Error("Invalid array text - too many '}'");
            }
            current = arr;
          } else if (expectValue) {
            currentStringStart = position;
            while ((char = str[position]) !== COMMA && char !== RBRACE && position < rbraceIndex) {
              ++position;
            }
            const part = str.slice(currentStringStart, position--);
            current.push(
              part === NULL_STRING ? null : haveTransform ? transform(part) : part
            );
            expectValue = false;
          } else {
            throw new Error("Was expecting delimeter");
          }
        }
        return output;
      };
    }
    var parseArray2 = makeParseArrayWithTransform();
    exports2.parse = (source, transform) => transform != null ? makeParseArrayWithTransform(transform)(source) : parseArray2(source);
  }
});
function reportOnStoredRows(settings, host, database, steps) {
  return reportOf(new import_chunk_YG3SCVMH.Collector(settings.rules, database.findings), async (findings) => {
    if (findings.hasErrors) return [];
    const session = await (0, import_chunk_WRGAMPFY.openSession)(settings, host, database);
    try {
      return await steps(session, findings);
    } finally {
      await session.engine.close();
    }
  });
}
async function reportOf(findings, work) {
  const started = performance.now();
  const tables = await work(findings);
  const milliseconds = Math.round(performance.now() - started);
  return { ok: !findings.hasErrors, integrity: "kept", tables, findings: findings.all(), milliseconds };
}
function sourceOf(table, isApart) {
  const apart = table.descendants.filter(isApart);
  return { table, without: [...new Set(apart.flatMap((each) => [each, ...each.descendants]))] };
}
function membersOf({ table, without }) {
  return [table, ...table.descendants.filter((each) => !without.includes(each))];
}
function isPartOfRoot({ partitionOf, columns }) {
  return partitionOf !== void 0 && columns.length === partitionOf.columns.length;
}
function sourcesByTable(sources) {
  return new Map(sources.flatMap((source) => membersOf(source).map((table) => [table, source])));
}
function sortRows(table, items, rowOf) {
  const columns = table.primaryKey.length > 0 ? table.primaryKey : table.columns;
  const keyed = items.map((item) => ({
    item,
    key: columns.map(({ index, type }) => sortable(rowOf(item)[index], type.kind === "integer"))
  }));
  keyed.sort((one, other) => {
    for (let position = 0; position < columns.length; position++) {
      const [left, right] = [(0, import_chunk_M3AGD4QW.at)(one.key, position), (0, import_chunk_M3AGD4QW.at)(other.key, position)];
      if (typeof left !== typeof right) return typeof left === "string" ? -1 : 1;
      if (left !== right) return left < right ? -1 : 1;
    }
    return 0;
  });
  return keyed.map(({ item }) => item);
}
function sortable(cell, isInteger) {
  if (typeof cell === "string") return isInteger && /^-?\d+$/.test(cell) ? BigInt(cell) : `t${cell}`;
  if (cell instanceof import_chunk_3EYJ7WG5.Sql) return cell.expression;
  return cell ? `b${Buffer.from(cell).toString("latin1")}` : "";
}
var import_postgres_array = (0, import_chunk_PIRHQTI4.__toESM)(require_postgres_array(), 1);
function parseArray(text) {
  return (0, import_postgres_array.parse)(text);
}
var NUMBER = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d{1,4}))?$/i;
var USUAL_TIMESTAMP = /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d$/;
var JSON_SCALAR = /("(?:[^"\\]+|\\.)*")|-?\d[\d.eE+-]*/g;
var HSTORE_PAIR = /"(?:[^"\\]|\\.)*"\s*=>\s*(?:NULL|"(?:[^"\\]|\\.)*")/g;
function comparableOf({ type, typeName }) {
  const ofText = textComparable(type, typeName);
  return (cell) => {
    if (cell === null || cell === void 0) return null;
    if (typeof cell === "string") return ofText(cell);
    return cell instanceof import_chunk_3EYJ7WG5.Sql ? numberText(cell.expression) : bytesText(cell);
  };
}
function isComputed(cell) {
  return cell instanceof import_chunk_3EYJ7WG5.Sql && !NUMBER.test(cell.expression);
}
function textComparable(type, typeName) {
  switch (type.kind) {
    case "integer":
      return (text) => /^[1-9]\d*$/.test(text) ? text : numberText(text);
    case "decimal":
      return (text) => numberText(text, type.scale);
    case "float":
      return floatText(type.isSingle === true);
    case "text":
      return /^(n?char(acter)?|bpchar)(\(|$)/.test(typeName) ? (text) => text.replace(/ +$/, "") : String;
    case "bytes":
      return (text) => bytesText(Buffer.from(text));
    case "json":
      return jsonText;
    case "set":
      return (text) => text.split(",").sort().join();
    case "hstore":
      return (text) => (text.match(HSTORE_PAIR) ?? [text]).sort().join();
    case "array":
      return type.delimiter === "," ? arrayText(textComparable(type.element, typeName.replace(/\[\]$/, ""))) : String;
    case "timestamp":
      return timestampText(respelled(type));
    case "boolean":
    case "date":
    case "time":
    case "uuid":
      return respelled(type);
    default:
      return String;
  }
}
function respelled(type) {
  const encoder = new import_chunk_WRGAMPFY.Encoder(type, (0, import_chunk_WRGAMPFY.withoutFile)("UTC"));
  return (text) => {
    const encoded = encoder.text(text, false);
    return typeof encoded === "string" ? encoded : text;
  };
}
function timestampText(respell) {
  return (text) => {
    if (USUAL_TIMESTAMP.test(text)) return text;
    if (!/^\d{9,13}$/.test(text)) return respell(text);
    return respell(new Date(Number(text) * (text.length > 11 ? 1 : 1e3)).toISOString());
  };
}
function numberText(text, decimals) {
  const [match, sign, whole = "", fraction = "", exponent = "0"] = NUMBER.exec(text) ?? [];
  if (match === void 0) return text;
  let digits = BigInt(whole + fraction);
  let scale = fraction.length - Number(exponent);
  if (decimals !== void 0 && scale > decimals) {
    const unit = 10n ** BigInt(scale - decimals);
    [digits, scale] = [(digits + unit / 2n) / unit, decimals];
  }
  if (digits === 0n) return "0";
  const all = scale > 0 ? String(digits).padStart(scale + 1, "0") : String(digits) + "0".repeat(-scale);
  const unsigned = scale > 0 ? `${all.slice(0, -scale)}.${all.slice(-scale)}`.replace(/\.?0*$/, "") : all;
  return sign === "-" ? `-${unsigned}` : unsigned;
}
function bytesText(bytes) {
  return `\0${(0, import_chunk_3EYJ7WG5.hexOf)(bytes)}`;
}
function floatText(isSingle) {
  return (text) => NUMBER.test(text) ? String(isSingle ? Math.fround(Number(text)) : Number(text)) : text;
}
function jsonText(text) {
  const marked = text.replace(
    JSON_SCALAR,
    (token, quoted) => quoted ? `"t${token.slice(1)}` : `"n${numberText(token)}"`
  );
  const sorted = (_key, value) => typeof value !== "object" || value === null || Array.isArray(value) ? value : Object.fromEntries(Object.entries(value).sort(([one], [other]) => one < other ? -1 : 1));
  try {
    return JSON.stringify(JSON.parse(marked, sorted));
  } catch {
    return text;
  }
}
function arrayText(ofElement) {
  const convert = (item) => item === null ? null : typeof item === "string" ? ofElement(item) : item.map(convert);
  return (text) => text.startsWith("{") ? JSON.stringify(convert(parseArray(text))) : text;
}
function cellText(cell) {
  if (typeof cell === "string") return `t${cell}`;
  return cell instanceof import_chunk_3EYJ7WG5.Sql ? `s${cell.expression}` : cell ? `b${(0, import_chunk_3EYJ7WG5.hexOf)(cell)}` : "";
}
function isSame(one, other) {
  return one === other || typeof one === "object" && cellText(one) === cellText(other);
}
function textOf(row, columns) {
  const [only] = columns;
  return only && columns.length === 1 ? cellText(row[only.index]) : JSON.stringify(columns.map(({ index }) => cellText(row[index])));
}
function keyTextOf(row, key) {
  return key.some(({ index }) => row[index] === null) ? void 0 : textOf(row, key);
}
var LONGEST_SHOWN = 60;
var MOST_COLUMNS_SHOWN = 4;
var NUMBER_KINDS = /* @__PURE__ */ new Set(["integer", "decimal", "float"]);
function describeCell(cell, { type }) {
  if (cell === null || cell === void 0) return "NULL";
  if (cell instanceof import_chunk_3EYJ7WG5.Sql) return cut(cell.expression);
  if (typeof cell !== "string") return cut(`0x${(0, import_chunk_3EYJ7WG5.hexOf)(cell)}`);
  if (type.kind === "boolean" && (cell === "1" || cell === "0")) return String(cell === "1");
  return NUMBER_KINDS.has(type.kind) || type.kind === "json" ? cut(cell) : JSON.stringify(cut(cell));
}
function describeRow({ primaryKey, columns }, row) {
  const shown = primaryKey.length > 0 ? primaryKey : columns.slice(0, MOST_COLUMNS_SHOWN);
  return `(${shown.map((column) => `${column.name} = ${describeCell(row[column.index], column)}`).join(", ")})`;
}
function cut(text) {
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN).toWellFormed()}\u2026` : text;
}
// Annotate the CommonJS export names for ESM import in node:
0 && (module.exports = {
  comparableOf,
  describeCell,
  describeRow,
  isComputed,
  isPartOfRoot,
  isSame,
  keyTextOf,
  parseArray,
  reportOf,
  reportOnStoredRows,
  sortRows,
  sourceOf,
  sourcesByTable,
  textOf
});
module.exports={__esModule:true,...module.exports};
