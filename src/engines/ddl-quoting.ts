import type { Literal } from "../rails/schema/schema.ts";
import type { Dialect } from "./dialect.ts";

export function quoteName(name: string, dialect: Dialect): string {
  const mark = dialect === "mysql" ? "`" : '"';
  return mark + name.replaceAll(mark, mark + mark) + mark;
}

export function quoteText(text: string, dialect: Dialect): string {
  const quoted = `'${text.replaceAll("'", "''")}'`;
  if (dialect === "sqlite" || !text.includes("\\")) return quoted;
  return (dialect === "postgres" ? "E" : "") + quoted.replaceAll("\\", "\\\\");
}

export function jsonText(value: Literal): string {
  if (typeof value === "bigint") return String(value);
  if (Array.isArray(value)) return `[${value.map(jsonText).join(",")}]`;
  if (!(value instanceof Map)) return JSON.stringify(value);
  return `{${Array.from(value, ([key, item]) => `${JSON.stringify(key)}:${jsonText(item)}`).join(",")}}`;
}
