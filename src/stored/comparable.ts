import type { Column, ColumnType } from "../model/catalog.ts";
import { type Cell, hexOf, Sql } from "../model/cell.ts";
import { type ArrayItem, parseArray } from "../values/array.ts";
import { Encoder } from "../values/encoder.ts";
import { withoutFile } from "../values/value-context.ts";

/** The same for two cells of a column exactly when they mean the same value. Null is NULL. */
export type Comparable = string | null;

const NUMBER = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d{1,4}))?$/i;
const USUAL_TIMESTAMP = /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d$/;
const JSON_SCALAR = /("(?:[^"\\]+|\\.)*")|-?\d[\d.eE+-]*/g;
const HSTORE_PAIR = /"(?:[^"\\]|\\.)*"\s*=>\s*(?:NULL|"(?:[^"\\]|\\.)*")/g;

/** Serves both for cells that were read from the database and for cells that a file gives. */
export function comparableOf({ type, typeName }: Pick<Column, "type" | "typeName">): (cell: Cell) => Comparable {
  const ofText = textComparable(type, typeName);
  return (cell) => {
    if (cell === null || cell === undefined) return null;
    if (typeof cell === "string") return ofText(cell);
    // A number in a SQLite column without a type is given as SQL.
    return cell instanceof Sql ? numberText(cell.expression) : bytesText(cell);
  };
}

/** Whether only the database can tell its value. */
export function isComputed(cell: Cell): cell is Sql {
  return cell instanceof Sql && !NUMBER.test(cell.expression);
}

function textComparable(type: ColumnType, typeName: string): (text: string) => string {
  switch (type.kind) {
    case "integer":
      return (text) => (/^[1-9]\d*$/.test(text) ? text : numberText(text));
    case "decimal":
      return (text) => numberText(text, type.scale);
    case "float":
      return floatText(type.isSingle === true);
    case "text":
      return /^(n?char(acter)?|bpchar)(\(|$)/.test(typeName) ? (text) => text.replace(/ +$/, "") : String;
    case "bytes":
      // SQLite lets a binary column hold text.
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

/** SQLite keeps such values as whoever wrote them spelled them. */
function respelled(type: ColumnType): (text: string) => string {
  const encoder = new Encoder(type, withoutFile("UTC"));
  return (text) => {
    const encoded = encoder.text(text, false);
    return typeof encoded === "string" ? encoded : text;
  };
}

/** In SQLite, many programs keep a time as seconds since 1970, and Prisma as milliseconds. */
function timestampText(respell: (text: string) => string): (text: string) => string {
  return (text) => {
    if (USUAL_TIMESTAMP.test(text)) return text;
    if (!/^\d{9,13}$/.test(text)) return respell(text);
    return respell(new Date(Number(text) * (text.length > 11 ? 1 : 1000)).toISOString());
  };
}

/** Without needless zeros, and rounded half away from zero to the decimals that a column keeps. */
function numberText(text: string, decimals?: number): string {
  const [match, sign, whole = "", fraction = "", exponent = "0"] = NUMBER.exec(text) ?? [];
  if (match === undefined) return text;
  let digits = BigInt(whole + fraction);
  let scale = fraction.length - Number(exponent);
  if (decimals !== undefined && scale > decimals) {
    const unit = 10n ** BigInt(scale - decimals);
    [digits, scale] = [(digits + unit / 2n) / unit, decimals];
  }
  if (digits === 0n) return "0";
  const all = scale > 0 ? String(digits).padStart(scale + 1, "0") : String(digits) + "0".repeat(-scale);
  const unsigned = scale > 0 ? `${all.slice(0, -scale)}.${all.slice(-scale)}`.replace(/\.?0*$/, "") : all;
  return sign === "-" ? `-${unsigned}` : unsigned;
}

function bytesText(bytes: Uint8Array): string {
  return `\0${hexOf(bytes)}`;
}

function floatText(isSingle: boolean): (text: string) => string {
  return (text) => (NUMBER.test(text) ? String(isSingle ? Math.fround(Number(text)) : Number(text)) : text);
}

/** Layout and the order of keys do not count. Numbers keep all their digits. */
function jsonText(text: string): string {
  const marked = text.replace(JSON_SCALAR, (token, quoted) =>
    quoted ? `"t${token.slice(1)}` : `"n${numberText(token)}"`,
  );
  const sorted = (_key: string, value: unknown): unknown =>
    typeof value !== "object" || value === null || Array.isArray(value)
      ? value
      : Object.fromEntries(Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1)));
  try {
    return JSON.stringify(JSON.parse(marked, sorted));
  } catch {
    // SQLite lets a JSON column hold any text.
    return text;
  }
}

function arrayText(ofElement: (text: string) => string): (text: string) => string {
  const convert = (item: ArrayItem): unknown =>
    item === null ? null : typeof item === "string" ? ofElement(item) : item.map(convert);
  return (text) => (text.startsWith("{") ? JSON.stringify(convert(parseArray(text))) : text);
}
