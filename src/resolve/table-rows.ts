import type { Place } from "../findings/finding.ts";
import type { Column, Table } from "../model/catalog.ts";
import type { Cell } from "../model/cell.ts";
import type { Fixture } from "../model/fixture.ts";
import type { Node } from "../model/node.ts";
import type { KeyRole } from "./key-role.ts";

/** A fixture as it is read into a table. */
export interface Part {
  readonly fixture: Fixture;
  readonly set: string;
  /** What a key means in a row of the fixture. */
  meaning(row: number, key: number): KeyRole;
  /** What its keys mean in any of its rows. */
  allMeanings(): KeyRole[];
}

/** The label in a list that gave a row of a join table. */
export interface ListItem {
  readonly node: Node;
  readonly label: string;
  readonly column: Column;
}

export interface AwaitedKey {
  readonly row: number;
  readonly column: Column;
  readonly parent: TableRows;
  readonly parentRow: number;
  readonly parentColumn: Column;
}

/** The rows that one table is to get, by column, each traceable to where it was written. */
export class TableRows {
  readonly table: Table;
  readonly cells: (Cell[] | undefined)[] = [];
  /** The fixtures of this table, or for a join table those whose lists fill it. */
  readonly parts: Part[] = [];
  /** Rows by label, for each set. */
  readonly labels = new Map<string, Map<string, number>>();
  readonly listItems = new Map<number, ListItem>();
  /** Rows with an error. They keep their labels and keys, so that other rows are not blamed. */
  readonly broken = new Set<number>();
  /** For some broken rows, the columns whose values are lost. */
  readonly lost = new Map<number, Set<Column>>();
  /** References to rows that get their key from a counter, and so only when the run has drawn it. */
  readonly awaited: AwaitedKey[] = [];
  readonly #partOfRow: Part[] = [];
  readonly #sourceRows: number[] = [];

  constructor(table: Table) {
    this.table = table;
  }

  get count(): number {
    return this.#sourceRows.length;
  }

  addRow(part: Part, sourceRow: number): number {
    this.#partOfRow.push(part);
    return this.#sourceRows.push(sourceRow) - 1;
  }

  cell(row: number, column: Column): Cell {
    return this.cells[column.index]?.[row];
  }

  set(row: number, column: Column, cell: Cell): void {
    let cells = this.cells[column.index];
    if (cells === undefined) {
      cells = [];
      this.cells[column.index] = cells;
    }
    // Filling the gap keeps the array dense, which keeps it small and fast.
    while (cells.length < row) cells.push(undefined);
    cells[row] = cell;
  }

  markBroken(row: number, lost: readonly Column[] = []): void {
    this.broken.add(row);
    if (lost.length > 0) this.lost.set(row, new Set([...(this.lost.get(row) ?? []), ...lost]));
  }

  rowLabelled(label: string): number | undefined {
    for (const labels of this.labels.values()) {
      const row = labels.get(label);
      if (row !== undefined) return row;
    }
    return undefined;
  }

  /** How messages name a row. */
  describe(row: number): string {
    const { fixture, source } = this.#origin(row);
    const label = fixture.rows.labels[source];
    const name = label === undefined ? `row ${source + 1} of ${this.table.name}` : `row ${label}`;
    const item = this.listItems.get(row);
    return item ? `the ${this.table.name} row for ${item.label} of ${name}` : name;
  }

  /** Where the first of these columns that the row gives is written; else where the row starts. */
  place(row: number, columns: readonly Column[] = []): Place {
    const { fixture, source } = this.#origin(row);
    const cell = this.#cellGiving(row, columns);
    const node = this.listItems.get(row)?.node ?? (cell === undefined ? undefined : fixture.rows.node(cell));
    if (node) return fixture.place(node.start, node.end);
    const start = fixture.rows.start(source);
    return fixture.place(start, start + (fixture.rows.labels[source]?.length ?? 0));
  }

  /** Where a column that the row leaves out would be written: the row, or the header of a CSV file. */
  placeOfGap(row: number): Place {
    const { fixture } = this.#origin(row);
    return fixture.headerStart === undefined ? this.place(row) : fixture.place(fixture.headerStart);
  }

  /** The label by which the row gave these columns, if it did. */
  labelGiving(row: number, columns: readonly Column[]): string | undefined {
    const item = this.listItems.get(row);
    if (item) return columns.includes(item.column) ? item.label : undefined;
    const { fixture, part, source } = this.#origin(row);
    const cell = this.#cellGiving(row, columns, "reference");
    if (cell === undefined || part.meaning(source, fixture.rows.key(cell)).kind !== "reference") return undefined;
    const node = fixture.rows.node(cell);
    return node.kind === "scalar" ? labelIn(node.text, node.isPlain, fixture.rows.labels[source] ?? "") : undefined;
  }

  #cellGiving(row: number, columns: readonly Column[], only?: "reference"): number | undefined {
    const { fixture, part, source } = this.#origin(row);
    for (const column of columns) {
      const cell = fixture.rows.findCell(source, (key) => {
        const meaning = part.meaning(source, key);
        if (meaning.kind === "reference") return meaning.columns.includes(column) || meaning.typeColumn === column;
        return only === undefined && meaning.kind === "column" && meaning.column === column;
      });
      if (cell !== undefined) return cell;
    }
    return undefined;
  }

  #origin(row: number): { part: Part; fixture: Fixture; source: number } {
    const part = this.#partOfRow[row];
    if (part === undefined) throw new RangeError(`${this.table.name} has no row ${row}`);
    return { part, fixture: part.fixture, source: this.#sourceRows[row] ?? 0 };
  }
}

/** The label that a reference's text means, in the row labelled `own`. */
export function labelIn(text: string, isPlain: boolean, own: string): string {
  const label = isPlain && text.length > 1 && text.startsWith(":") ? text.slice(1) : text;
  return withOwnLabel(label, own);
}

export function withOwnLabel(text: string, label: string): string {
  return text.length >= 6 && text.includes("$LABEL") ? text.replaceAll("$LABEL", () => label) : text;
}
