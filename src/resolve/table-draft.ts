import type { Collector } from "../findings/collector.ts";
import type { Finding } from "../findings/finding.ts";
import type { Column, Table } from "../model/catalog.ts";
import type { Cell } from "../model/cell.ts";
import { type RowNumber, rowNumber } from "../model/row-number.ts";
import type { Part } from "./part.ts";
import { type AwaitedKey, RowRecords, type TentativeKey } from "./row-records.ts";
import { TableRows } from "./table-rows.ts";

/** A table's rows while they are resolved. Later steps see only the TableRows that it extends. */
export class TableDraft extends TableRows {
  /** False for sets that are left out of the run, and are read only to learn which key a label stands for. */
  readonly isSelected: boolean;
  readonly findings: Collector;
  override readonly records: RowRecords;
  readonly #columns: (Cell[] | undefined)[];

  constructor(table: Table, isSelected: boolean, findings: Collector) {
    const [columns, records] = [[], new RowRecords()];
    super(table, columns, records);
    this.isSelected = isSelected;
    this.findings = findings;
    this.records = records;
    this.#columns = columns;
  }

  addPart(part: Part): void {
    if (!this.records.parts.includes(part)) this.records.parts.push(part);
  }

  addRow(part: Part, source: number): RowNumber {
    this.records.partOfRow.push(part);
    return rowNumber(this.records.sourceOfRow.push(source) - 1);
  }

  set(row: RowNumber, column: Column, cell: Cell): void {
    let cells = this.#columns[column.index];
    if (cells === undefined) {
      // An array of its final length is not copied as it grows, and one without holes is read faster.
      cells = new Array<Cell>(this.count).fill(undefined);
      this.#columns[column.index] = cells;
    }
    while (cells.length < row) cells.push(undefined);
    cells[row] = cell;
  }

  awaitedAt(row: RowNumber, column: Column): AwaitedKey | undefined {
    return this.records.awaited.get(this.cellNumber(row, column));
  }

  addAwaited(key: AwaitedKey): void {
    this.records.awaited.set(this.cellNumber(key.row, key.column), key);
  }

  tentativeAt(row: RowNumber, column: Column): TentativeKey | undefined {
    return this.records.tentative.get(this.cellNumber(row, column));
  }

  addTentative(key: TentativeKey): void {
    this.records.tentative.set(this.cellNumber(key.row, key.column), key);
  }

  /**
   * Reports a mistake in a row, and returns whether it is an error. Only then is the row at fault, with the values of
   * `lost` unknown. Mistakes of one `cause` in one place, as in a template's loop, are reported once.
   */
  reject(row: RowNumber, found: Finding, cause: string, lost: readonly Column[] = []): boolean {
    const isError = this.findings.add(found, cause);
    if (isError) this.lose(row, found, lost);
    return isError;
  }

  /** Notes that the row's values for these columns are unknown, for a reason that has been reported. */
  lose(row: RowNumber, reason: Finding, columns: readonly Column[]): void {
    const reasons = reason.rule === "needs-application" ? this.records.standIns : this.records.faults;
    const earlier = reasons.get(row);
    reasons.set(row, { finding: earlier?.finding ?? reason, lost: new Set([...(earlier?.lost ?? []), ...columns]) });
  }
}

export interface DraftRow {
  readonly draft: TableDraft;
  readonly row: RowNumber;
}

export interface DraftCell extends DraftRow {
  readonly column: Column;
}

/** The rows that a part gave to a draft. They follow each other there, from `first` on. */
export interface PartRows {
  readonly draft: TableDraft;
  readonly part: Part;
  readonly first: RowNumber;
  /** Their numbers in the fixture, which lack the ignored and the replaced rows. */
  readonly sources: readonly number[];
}

export function forEachRow({ first, sources }: PartRows, visit: (row: RowNumber, source: number) => void): void {
  let row: number = first;
  for (const source of sources) visit(rowNumber(row++), source);
}

/** One value of a fixture, with the row of the draft that it belongs to. */
export interface WrittenCell extends DraftRow {
  readonly part: Part;
  readonly source: number;
  readonly cell: number;
}
