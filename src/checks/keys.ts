import type { Column } from "../model/catalog.ts";
import { type Cell, hexOf, Sql } from "../model/cell.ts";
import { type RowNumber, rowNumber } from "../model/row-number.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import { loosely } from "../values/loosely.ts";
import { shown } from "../values/shown.ts";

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

export function keyReader(tableRows: TableRows, columns: readonly Column[]): (row: RowNumber) => KeyText {
  const [only] = columns;
  if (only === undefined || columns.length > 1)
    return (row) =>
      tupleText(
        columns.map((column) => tableRows.cell(row, column)),
        columns,
      );
  const cells = tableRows.cells[only.index] ?? [];
  return (row) => cellText(cells[row], only);
}

/** Such as `email = "a@example.com"`. */
export function describeKey(columns: readonly Column[], text: string): string {
  const values = text.split("\0").map((value) => (/^-?\d{1,30}$/.test(value) ? value : shown(value)));
  const names = columns.map(({ name }) => name);
  return columns.length === 1 ? `${names[0]} = ${values[0]}` : `(${names.join(", ")}) = (${values.join(", ")})`;
}

/** The first row of a table for each value of some columns. */
export class KeyIndex {
  readonly rows = new Map<string, RowNumber>();
  /** Pairs of a row and the earlier row whose key it has. */
  readonly repeats: (readonly [RowNumber, RowNumber])[] = [];
  /** Some row's key is left to the database. */
  readonly hasUnknown: boolean;
  #loose: Map<string, RowNumber> | undefined;

  constructor(tableRows: TableRows, columns: readonly Column[]) {
    const read = keyReader(tableRows, columns);
    let hasUnknown = false;
    for (let index = 0, { count } = tableRows; index < count; index++) {
      const row = rowNumber(index);
      const text = read(row);
      if (text === undefined) hasUnknown = true;
      if (typeof text !== "string") continue;
      const earlier = this.rows.get(text);
      if (earlier === undefined) this.rows.set(text, row);
      else this.repeats.push([row, earlier]);
    }
    this.hasUnknown = hasUnknown;
  }

  findLoosely(text: string): RowNumber | undefined {
    this.#loose ??= new Map(Array.from(this.rows, ([key, row]) => [loosely(key), row] as const).reverse());
    return this.#loose.get(loosely(text));
  }
}

export class KeyIndexes {
  readonly #indexes = new Map<TableRows, Map<string, KeyIndex>>();

  /** The columns may be those of a partition of the table, or of its root: they are matched by name. */
  of(tableRows: TableRows, wanted: readonly Column[]): KeyIndex {
    const columns = wanted.flatMap(({ name }) => tableRows.table.columns.find((column) => column.name === name) ?? []);
    const name = columns.map(({ index }) => index).join();
    const own = this.#indexes.get(tableRows) ?? new Map<string, KeyIndex>();
    const index = own.get(name) ?? new KeyIndex(tableRows, columns);
    this.#indexes.set(tableRows, own.set(name, index));
    return index;
  }
}
