import { type ColumnType, integerType } from "../../model/catalog.ts";
import type { RawType } from "./catalog-rows.ts";

const NATIVE_TIME = /^([+-]?infinity|epoch|now|today|tomorrow|yesterday|\d{5,}-.*|\d{4}-.* BC)$/i;
/** A type modifier counts a four-byte header. */
const HEADER = 4;

export function columnType(id: string, modifier: number, types: ReadonlyMap<string, RawType>): ColumnType {
  const type = types.get(id);
  if (type === undefined) return { kind: "other" };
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
      return integerType(Number(type.name.slice(3)) * 8);
    case "numeric":
      if (!isBounded) return { kind: "decimal", hasNan: true };
      // The scale is an eleven-bit signed number.
      return {
        kind: "decimal",
        hasNan: true,
        precision: (modifier - HEADER) >> 16,
        scale: (((modifier - HEADER) & 0x7ff) ^ 1024) - 1024,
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
      return { kind: "text", characters: isBounded ? modifier - HEADER : undefined, refusesNul: true };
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
        length: isBounded ? modifier : undefined,
        isVarying: type.name === "varbit",
        takesIntegers: false,
      };
    case "uuid":
    case "hstore":
      return { kind: type.name };
    default:
      return { kind: "other" };
  }
}

const COMPARED_BY_TEXT = new Set(["int2", "int4", "int8", "bool", "text", "varchar", "uuid", "bytea"]);

export function comparesByText(id: string, types: ReadonlyMap<string, RawType>): boolean {
  const type = types.get(id);
  if (type === undefined) return false;
  return type.base === null
    ? type.labels !== null || COMPARED_BY_TEXT.has(type.name)
    : comparesByText(type.base, types);
}
