import type { Tuple } from "../engines/engine.ts";
import type { Column, Table } from "../model/catalog.ts";
import { type Cell, hexOf, Sql } from "../model/cell.ts";

const LONGEST_SHOWN = 60;
const MOST_COLUMNS_SHOWN = 4;
const NUMBER_KINDS = new Set(["integer", "decimal", "float"]);

/** A cell as a message shows it. */
export function describeCell(cell: Cell, { type }: Column): string {
  if (cell === null || cell === undefined) return "NULL";
  if (cell instanceof Sql) return cut(cell.expression);
  if (typeof cell !== "string") return cut(`0x${hexOf(cell)}`);
  if (type.kind === "boolean" && (cell === "1" || cell === "0")) return String(cell === "1");
  return NUMBER_KINDS.has(type.kind) || type.kind === "json" ? cut(cell) : JSON.stringify(cut(cell));
}

/** Such as `(id = 7)`: by its primary key, or without one by its first columns. */
export function describeRow({ primaryKey, columns }: Table, row: Tuple): string {
  const shown = primaryKey.length > 0 ? primaryKey : columns.slice(0, MOST_COLUMNS_SHOWN);
  return `(${shown.map((column) => `${column.name} = ${describeCell(row[column.index], column)}`).join(", ")})`;
}

function cut(text: string): string {
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN).toWellFormed()}…` : text;
}
