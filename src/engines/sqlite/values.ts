import type { SQLOutputValue } from "node:sqlite";
import type { Column, Table } from "../../model/catalog.ts";
import { type Cell, hexOf, Sql } from "../../model/cell.ts";
import type { Syntax } from "../sql/statements.ts";

export function quoteName(identifier: string): string {
  return `"${identifier.replaceAll('"', '""')}"`;
}

export function quoteText(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

function tableName({ bareName }: Table): string {
  return `main.${quoteName(bareName)}`;
}

/** A column without affinity keeps 1 and '1' apart. */
function keepsStorageClass({ type, typeName }: Column): boolean {
  return type.kind === "untyped" || typeName.includes("blob");
}

export const SQLITE_SYNTAX: Syntax = {
  name: quoteName,
  table: tableName,
  from: tableName,
  literal(cell) {
    if (cell instanceof Sql) return `(${cell.expression}\n)`;
    if (typeof cell !== "string") return cell ? `X'${hexOf(cell)}'` : "NULL";
    // A NUL would end the statement.
    return cell.includes("\0") ? `CAST(X'${hexOf(Buffer.from(cell))}' AS TEXT)` : quoteText(cell);
  },
  readable(column, reference) {
    if (!keepsStorageClass(column)) return reference;
    return `CASE typeof(${reference}) WHEN 'text' THEN 't' || ${reference} WHEN 'blob' THEN ${reference} WHEN 'null' THEN NULL ELSE 'n' || quote(${reference}) END`;
  },
};

export function toCell(value: SQLOutputValue): Cell {
  if (typeof value === "bigint") return String(value);
  if (typeof value !== "number") return value;
  return Number.isFinite(value) ? String(value) : value > 0 ? "9e999" : "-9e999";
}

export function decoder(column: Column): ((read: Cell) => Cell) | undefined {
  if (!keepsStorageClass(column)) return undefined;
  return (read) => (typeof read !== "string" ? read : read.startsWith("n") ? new Sql(read.slice(1)) : read.slice(1));
}
