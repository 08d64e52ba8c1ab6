import type { Tuple } from "../engines/engine.ts";
import type { Column, ColumnType, Table } from "../model/catalog.ts";
import { type Cell, Sql } from "../model/cell.ts";
import { type ArrayItem, parseArray } from "../values/array.ts";

/**
 * A stored value. Integers are numbers, or bigints where a number could not hold them. Decimals, dates and times
 * are text, with times in UTC. JSON and arrays are parsed, and binary data is a Buffer.
 */
export type Value =
  null | boolean | number | bigint | string | Uint8Array | readonly Value[] | { readonly [key: string]: Value };

/** A stored row's values, by the names of their columns. */
export type Row = Readonly<Record<string, Value>>;

/** A column that the server has added, such as SQLite's rowid, is shown only where it is the primary key. */
export function valuesOf(table: Table, row: Tuple, columns: readonly Column[] = table.columns): Row {
  const shown = columns.filter((column) => !column.isAddedByServer || table.primaryKey.includes(column));
  return Object.fromEntries(shown.map(({ name, index, type }) => [name, toValue(row[index], type)]));
}

function toValue(cell: Cell | ArrayItem, type: ColumnType): Value {
  if (cell === null || cell === undefined) return null;
  if (cell instanceof Uint8Array) return Buffer.from(cell);
  if (cell instanceof Sql) return numberOf(cell.expression);
  if (typeof cell !== "string") return cell.map((item) => toValue(item, type));
  switch (type.kind) {
    case "integer":
    case "float":
      return numberOf(cell, type.kind === "float");
    case "boolean":
      return cell === "1" || cell === "t" ? true : cell === "0" || cell === "f" ? false : numberOf(cell);
    case "json":
      return parsed(cell);
    case "array":
      return type.delimiter === "," ? toValue(parseArray(cell), type.element) : cell;
    default:
      return cell;
  }
}

/** SQLite may hold text in any column. */
function numberOf(text: string, isFloat = false): Value {
  const number = Number(text);
  if (!isFloat && /^-?\d+$/.test(text) && !Number.isSafeInteger(number)) return BigInt(text);
  return text.trim() === "" || (Number.isNaN(number) && text !== "NaN") ? text : number;
}

function parsed(text: string): Value {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
