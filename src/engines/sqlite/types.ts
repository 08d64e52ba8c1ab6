import { type ColumnType, integerType } from "../../model/catalog.ts";

/** Programs keep Unix times and Julian days in date columns too. Eight or fourteen digits are a date. */
const NUMBER = /^(?!\d{8}(\d{6})?$)-?\d+(\.\d+)?$/;

/** SQLite stores anything anywhere, so the declared name says what is meant, and else its own rules of affinity. */
export function columnType(declared: string): ColumnType {
  const name = declared.toLowerCase();
  const precision = Number(/\((\d)\)/.exec(name)?.[1] ?? 6);
  if (name.startsWith("bool") || name === "tinyint(1)") return { kind: "boolean", takesIntegers: true };
  if (/^(datetime|timestamp)/.test(name)) return { kind: "timestamp", precision, native: NUMBER };
  if (name === "date") return { kind: "date", native: NUMBER };
  if (/^time\b/.test(name)) return { kind: "time", precision, keepsText: true };
  if (name.startsWith("json")) return { kind: "json" };
  if (name === "uuid") return { kind: "uuid" };
  if (/\b(tiny|small|medium|big)?int(eger|\d+)?\b/.test(name)) return integerType(64);
  if (/char|clob|text|string/.test(name)) return { kind: "text" };
  if (/blob|binary|bytea/.test(name)) return { kind: "bytes" };
  if (/real|floa|doub/.test(name)) return { kind: "float", infinity: "9e999" };
  if (/^(decimal|numeric)/.test(name)) {
    const [size, scale = "0"] = /\(\s*\d+\s*(?:,\s*(\d+)\s*)?\)/.exec(name) ?? [];
    // SQLite enforces neither number. Only Rails rounds to the scale.
    return size === undefined ? { kind: "decimal" } : { kind: "decimal", scale: Number(scale) };
  }
  return { kind: name === "" || name === "any" ? "untyped" : "other" };
}
