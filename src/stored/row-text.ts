import type { Tuple } from "../engines/engine.ts";
import type { Column } from "../model/catalog.ts";
import { type Cell, hexOf, Sql } from "../model/cell.ts";

function cellText(cell: Cell): string {
  if (typeof cell === "string") return `t${cell}`;
  return cell instanceof Sql ? `s${cell.expression}` : cell ? `b${hexOf(cell)}` : "";
}

export function isSame(one: Cell, other: Cell): boolean {
  return one === other || (typeof one === "object" && cellText(one) === cellText(other));
}

/** Equal for two rows only if these columns are. */
export function textOf(row: Tuple, columns: readonly Column[]): string {
  const [only] = columns;
  return only && columns.length === 1
    ? cellText(row[only.index])
    : JSON.stringify(columns.map(({ index }) => cellText(row[index])));
}

/** The same for a key, which is no key of the row if it holds a NULL. */
export function keyTextOf(row: Tuple, key: readonly Column[]): string | undefined {
  return key.some(({ index }) => row[index] === null) ? undefined : textOf(row, key);
}
