import type { Dialect } from "../../../engines/dialect.ts";
import * as mysql from "../../../engines/mysql/values.ts";
import * as postgres from "../../../engines/postgres/values.ts";
import * as sqlite from "../../../engines/sqlite/values.ts";
import type { Literal } from "../schema.ts";

const QUOTING = { mysql, postgres, sqlite };

export function quoteName(name: string, dialect: Dialect): string {
  return QUOTING[dialect].quoteName(name);
}

export function quoteText(text: string, dialect: Dialect): string {
  return QUOTING[dialect].quoteText(text);
}

export function jsonText(value: Literal): string {
  if (typeof value === "bigint") return String(value);
  if (Array.isArray(value)) return `[${value.map(jsonText).join(",")}]`;
  if (!(value instanceof Map)) return JSON.stringify(value);
  return `{${Array.from(value, ([key, item]) => `${JSON.stringify(key)}:${jsonText(item)}`).join(",")}}`;
}
