import type { Engine, Tuple } from "../engines/engine.ts";
import type { Column, Table } from "../model/catalog.ts";
import { type Cell, hexOf, Sql } from "../model/cell.ts";

/** A table's rows as they were stored. */
export class StoredTable {
  readonly table: Table;
  readonly rows: readonly Tuple[];
  #byKey: Map<string, Tuple> | undefined;

  constructor(table: Table, rows: readonly Tuple[]) {
    this.table = table;
    this.rows = rows;
  }

  get byKey(): ReadonlyMap<string, Tuple> {
    this.#byKey ??= new Map(this.rows.map((row) => [textOf(row, this.table.primaryKey), row]));
    return this.#byKey;
  }
}

export type Snapshot = ReadonlyMap<Table, StoredTable>;

export async function takeSnapshot(engine: Engine, tables: readonly Table[]): Promise<Snapshot> {
  const rows = await engine.select(tables);
  return new Map(tables.map((table, index) => [table, new StoredTable(table, rows[index] ?? [])]));
}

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
