import { at } from "../base/certain.ts";
import type { Tuple } from "../engines/engine.ts";
import type { Table } from "../model/catalog.ts";
import { type Cell, Sql } from "../model/cell.ts";

/** By primary key, or by all columns without one, so that the same rows always come in the same order. */
export function sortRows<Item>(table: Table, items: readonly Item[], rowOf: (item: Item) => Tuple): Item[] {
  const columns = table.primaryKey.length > 0 ? table.primaryKey : table.columns;
  const keyed = items.map((item) => ({
    item,
    key: columns.map(({ index, type }) => sortable(rowOf(item)[index], type.kind === "integer")),
  }));
  keyed.sort((one, other) => {
    for (let position = 0; position < columns.length; position++) {
      const [left, right] = [at(one.key, position), at(other.key, position)];
      if (typeof left !== typeof right) return typeof left === "string" ? -1 : 1;
      if (left !== right) return left < right ? -1 : 1;
    }
    return 0;
  });
  return keyed.map(({ item }) => item);
}

function sortable(cell: Cell, isInteger: boolean): bigint | string {
  if (typeof cell === "string") return isInteger && /^-?\d+$/.test(cell) ? BigInt(cell) : `t${cell}`;
  if (cell instanceof Sql) return cell.expression;
  return cell ? `b${Buffer.from(cell).toString("latin1")}` : "";
}
