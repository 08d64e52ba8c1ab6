import type { Catalog, Column, Table } from "../model/catalog.ts";
import { NameIndex, plurals, underscore } from "./names.ts";

/** The catalog, searchable by the names that fixtures use. */
export class CatalogIndex {
  readonly catalog: Catalog;
  readonly #tables: NameIndex<Table>;
  readonly #qualified: NameIndex<Table>;
  readonly #columns = new Map<Table, NameIndex<Column>>();

  constructor(catalog: Catalog) {
    this.catalog = catalog;
    this.#tables = new NameIndex(catalog.tables, ({ name }) => [name]);
    this.#qualified = new NameIndex(catalog.tables, ({ schema, bareName }) => [`${schema}.${bareName}`]);
  }

  table(name: string): Table | undefined {
    return this.#tables.find(name) ?? this.#qualified.find(name);
  }

  /** The table that a singular name such as `user` or `Admin::User` stands for. */
  tableOfKind(kind: string): Table | undefined {
    const path = underscore(kind);
    const names = [path.replaceAll("/", "_"), path.replace(/.*\//, "")].flatMap(plurals);
    return names.map((name) => this.table(name)).find((table) => table !== undefined && table.kind !== "view");
  }

  column(table: Table, name: string): Column | undefined {
    const index = this.#columns.get(table) ?? new NameIndex(table.columns, (column) => [column.name]);
    this.#columns.set(table, index);
    return index.find(name);
  }

  /** All of them, or undefined. */
  columns(table: Table, names: string | readonly string[]): Column[] | undefined {
    const wanted = [names].flat();
    const found = wanted.flatMap((name) => this.column(table, name) ?? []);
    return found.length === wanted.length ? found : undefined;
  }
}

/** Whether rows of one may be rows of the other: the same table, or a partition and its root. */
export function sharesRows(one: Table, other: Table): boolean {
  return one === other || one.partitionOf === other || other.partitionOf === one;
}
