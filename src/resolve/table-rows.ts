import { at } from "../base/certain.ts";
import type { Finding, Place } from "../findings/finding.ts";
import type { Column, Table } from "../model/catalog.ts";
import type { Cell, Cells } from "../model/cell.ts";
import type { Fixture } from "../model/fixture.ts";
import type { Node } from "../model/node.ts";
import type { RowNumber } from "../model/row-number.ts";
import { labelIn } from "./labels.ts";
import type { Part } from "./part.ts";
import type { AwaitedKey, Fault, ListItem, RowRecords, TentativeKey } from "./row-records.ts";

/** The rows that one table is to get, by column, each traceable to where it was written. Nothing in it changes. */
export class TableRows {
  readonly table: Table;
  readonly cells: Cells;
  protected readonly records: RowRecords;

  constructor(table: Table, cells: Cells, records: RowRecords) {
    this.table = table;
    this.cells = cells;
    this.records = records;
  }

  /** The same rows with other cells, such as ids that were drawn from a counter. */
  withCells(cells: Cells): TableRows {
    return new TableRows(this.table, cells, this.records);
  }

  get count(): number {
    return this.records.sourceOfRow.length;
  }

  /** The fixtures of this table, or for a join table those whose lists fill it. */
  get parts(): readonly Part[] {
    return this.records.parts;
  }

  /** Rows by label, for each set. */
  get labels(): ReadonlyMap<string, ReadonlyMap<string, RowNumber>> {
    return this.records.labels;
  }

  /** Rows that cannot be stored, each with its error. */
  get faults(): ReadonlyMap<RowNumber, Fault> {
    return this.records.faults;
  }

  /** Rows in which a harmless value stands in for one that needs the application. */
  get standIns(): ReadonlyMap<RowNumber, Fault> {
    return this.records.standIns;
  }

  get awaited(): readonly AwaitedKey[] {
    return [...this.records.awaited.values()];
  }

  get tentative(): readonly TentativeKey[] {
    return [...this.records.tentative.values()];
  }

  /** Where the table's first set is named, or the top of its file. */
  get top(): Place | undefined {
    const fixture = this.records.parts[0]?.fixture;
    return fixture && (fixture.namePlace ?? fixture.top);
  }

  cell(row: RowNumber, column: Column): Cell {
    return this.cells[column.index]?.[row];
  }

  /** The finding that says why the cell's true value is not known, if it is not. */
  whyLost(row: RowNumber, column: Column): Finding | undefined {
    const { faults, standIns } = this.records;
    if (faults.size + standIns.size === 0) return undefined;
    const reasons = [faults.get(row), standIns.get(row)];
    return reasons.find((reason) => reason?.lost.has(column))?.finding;
  }

  isLost(row: RowNumber, column: Column): boolean {
    return this.whyLost(row, column) !== undefined;
  }

  /** The `needs-application` finding of a row that holds a stand-in. */
  standIn(row: RowNumber): Finding | undefined {
    return this.records.standIns.get(row)?.finding;
  }

  /** In expected rows: what the whole of the cell's text must match. */
  pattern(row: RowNumber, column: Column): RegExp | undefined {
    return this.records.patterns.get(this.cellNumber(row, column));
  }

  /** In expected rows: for a row that lists no primary key, that of the fixture with the same label. */
  likelyKey(row: RowNumber): readonly Cell[] | undefined {
    return this.records.likelyKeys.get(row);
  }

  rowLabelled(label: string): RowNumber | undefined {
    for (const labels of this.records.labels.values()) {
      const row = labels.get(label);
      if (row !== undefined) return row;
    }
    return undefined;
  }

  listItem(row: RowNumber): ListItem | undefined {
    return this.records.listItems.get(row);
  }

  isListItem(row: RowNumber): boolean {
    return this.records.listItems.has(row);
  }

  /** How messages name a row. */
  describe(row: RowNumber): string {
    const { part, source } = this.origin(row);
    const label = part.fixture.rows.labels[source];
    const name = label === undefined ? `row ${source + 1} of ${this.table.name}` : `row ${label}`;
    const item = this.records.listItems.get(row);
    return item ? `the ${this.table.name} row for ${item.label} of ${name}` : name;
  }

  /** The details by which a finding about a row is known again after lines have moved. */
  about(row: RowNumber, column?: Pick<Column, "name">): Pick<Finding, "table" | "row" | "field"> {
    const { part, source } = this.origin(row);
    const name = part.fixture.rows.labels[source] ?? this.#writtenKey(row) ?? `#${source + 1}`;
    const item = this.records.listItems.get(row);
    return {
      table: this.table.name,
      row: item ? `${name}/${item.label}` : name,
      ...(column && { field: column.name }),
    };
  }

  /** The value that gives the first of these columns that the row gives. For a row of a list, it is the item. */
  written(row: RowNumber, columns: readonly Column[]): { fixture: Fixture; node: Node } | undefined {
    const { part, source } = this.origin(row);
    const { fixture } = part;
    const item = this.records.listItems.get(row);
    if (item) return { fixture, node: item.node };
    const cell = part.cellGiving(source, columns);
    return cell === undefined ? undefined : { fixture, node: fixture.rows.node(cell) };
  }

  /** Where that value is written; else where the row starts. */
  place(row: RowNumber, columns: readonly Column[] = []): Place {
    const { part, source } = this.origin(row);
    const { rows, place } = part.fixture;
    const node = this.written(row, columns)?.node;
    if (node) return place(node.start, node.end);
    return place(rows.start(source), rows.start(source) + (rows.labels[source]?.length ?? 0));
  }

  /** Where a column that the row leaves out would be written: the row, or the header of a CSV file. */
  placeOfGap(row: RowNumber): Place {
    const { headerStart, place } = this.origin(row).part.fixture;
    return headerStart === undefined ? this.place(row) : place(headerStart);
  }

  /** The label by which the row gave these columns, if it did. */
  labelGiving(row: RowNumber, columns: readonly Column[]): string | undefined {
    const item = this.records.listItems.get(row);
    if (item) return columns.includes(item.column) ? item.label : undefined;
    const { part, source } = this.origin(row);
    const { rows } = part.fixture;
    for (const column of columns) {
      const holdsLabel = this.records.labelsInColumns.has(this.cellNumber(row, column));
      const cell = holdsLabel
        ? part.cellGiving(source, [column])
        : part.findCell(source, (role) => role.kind === "reference" && role.columns.includes(column));
      const node = cell === undefined ? undefined : rows.node(cell);
      if (node?.kind === "scalar") return labelIn(node.text, node.isPlain, rows.labels[source]);
    }
    return undefined;
  }

  origin(row: RowNumber): { part: Part; source: number } {
    return { part: at(this.records.partOfRow, row), source: at(this.records.sourceOfRow, row) };
  }

  /** One number for each cell of the table. */
  cellNumber(row: RowNumber, column: Column): number {
    return row * this.table.columns.length + column.index;
  }

  /** Such as `id=7`, if the row gives its whole primary key. */
  #writtenKey(row: RowNumber): string | undefined {
    const pairs = this.table.primaryKey.map((column) => {
      const node = this.written(row, [column])?.node;
      return node?.kind === "scalar" && node.text !== "" ? `${column.name}=${node.text}` : undefined;
    });
    return pairs.length === 0 || pairs.includes(undefined) ? undefined : pairs.join();
  }
}
