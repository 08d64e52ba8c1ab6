import type { Column } from "../model/catalog.ts";
import { type Cell, hexOf, Sql } from "../model/cell.ts";
import { shown } from "../resolve/explain.ts";
import type { TableRows } from "../resolve/table-rows.ts";

/** A key's values as one text. Null if one is NULL, and so matches nothing; undefined if only the database knows. */
export type KeyText = string | null | undefined;

function cellText(cell: Cell, column: Column | undefined): KeyText {
  if (typeof cell === "string" || cell === null) return cell;
  if (cell instanceof Uint8Array) return `0x${hexOf(cell)}`;
  return cell instanceof Sql || column?.hasDefault || column?.isGenerated ? undefined : null;
}

export function tupleText(tuple: readonly Cell[], columns: readonly Column[]): KeyText {
  const texts = tuple.map((cell, position) => cellText(cell, columns[position]));
  return texts.includes(null) ? null : texts.includes(undefined) ? undefined : texts.join("\0");
}

export function keyReader(load: TableRows, columns: readonly Column[]): (row: number) => KeyText {
  const [only] = columns;
  if (only === undefined || columns.length > 1)
    return (row) =>
      tupleText(
        columns.map((column) => load.cell(row, column)),
        columns,
      );
  const cells = load.cells[only.index] ?? [];
  return (row) => cellText(cells[row], only);
}

/** What a collation or a numeric type might take for equal. It only ever suggests: the database decides. */
export function loosely(text: string): string {
  const parts = text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().split("\0");
  return parts.map((part) => (/^-?\d+\.\d+$/.test(part) ? part.replace(/\.?0+$/, "") : part.trimEnd())).join("\0");
}

/** Such as `email = "a@example.com"`. */
export function describeKey(columns: readonly Column[], text: string): string {
  const values = text.split("\0").map((value) => (/^-?\d{1,30}$/.test(value) ? value : shown(value)));
  const names = columns.map(({ name }) => name);
  return columns.length === 1 ? `${names[0]} = ${values[0]}` : `(${names.join(", ")}) = (${values.join(", ")})`;
}

/** The first row of a load for each value of some columns. */
export class KeyIndex {
  readonly rows = new Map<string, number>();
  /** Pairs of a row and the earlier row whose key it has. */
  readonly repeats: (readonly [number, number])[] = [];
  /** Some row's key is left to the database. */
  readonly hasUnknown: boolean;
  #loose: Map<string, number> | undefined;

  constructor(load: TableRows, columns: readonly Column[]) {
    const read = keyReader(load, columns);
    let hasUnknown = false;
    for (let row = 0; row < load.count; row++) {
      const text = read(row);
      if (text === undefined) hasUnknown = true;
      if (typeof text !== "string") continue;
      const earlier = this.rows.get(text);
      if (earlier === undefined) this.rows.set(text, row);
      else this.repeats.push([row, earlier]);
    }
    this.hasUnknown = hasUnknown;
  }

  findLoosely(text: string): number | undefined {
    this.#loose ??= new Map(Array.from(this.rows, ([key, row]) => [loosely(key), row] as const).reverse());
    return this.#loose.get(loosely(text));
  }
}

export class KeyIndexes {
  readonly #indexes = new Map<TableRows, Map<string, KeyIndex>>();

  /** The columns may be those of the load's partition or root: they are matched by name. */
  of(load: TableRows, wanted: readonly Column[]): KeyIndex {
    const columns = wanted.flatMap(({ name }) => load.table.columns.find((column) => column.name === name) ?? []);
    const name = columns.map(({ index }) => index).join();
    const own = this.#indexes.get(load) ?? new Map<string, KeyIndex>();
    const index = own.get(name) ?? new KeyIndex(load, columns);
    this.#indexes.set(load, own.set(name, index));
    return index;
  }
}
