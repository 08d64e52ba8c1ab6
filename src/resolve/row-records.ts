import type { Finding } from "../findings/finding.ts";
import type { Column, ForeignKey } from "../model/catalog.ts";
import type { Cell } from "../model/cell.ts";
import type { Scalar } from "../model/node.ts";
import type { RowNumber } from "../model/row-number.ts";
import type { Part } from "./part.ts";
import type { TableRows } from "./table-rows.ts";

/** Why some values of a row are not known. The row keeps its label and its other cells, so no other row is blamed. */
export interface Fault {
  /** It has been reported. */
  readonly finding: Finding;
  readonly lost: ReadonlySet<Column>;
}

/** A cell that is to get the number which a parent row draws from its counter. Until then it has the label's id. */
export interface AwaitedKey {
  readonly row: RowNumber;
  readonly column: Column;
  /** The cell that draws, however many references lie between. */
  readonly parent: TableRows;
  readonly parentRow: RowNumber;
  readonly parentColumn: Column;
}

/**
 * A cell whose text is a label, and may also be the key of a row that only the database has. It holds that text, and
 * is to get `cell` unless such a row stays in the parent table of `key`.
 */
export interface TentativeKey {
  readonly row: RowNumber;
  readonly column: Column;
  readonly key: ForeignKey;
  readonly cell: Cell;
}

/** The label in a list that gave a row of a join table. */
export interface ListItem {
  readonly node: Scalar;
  readonly label: string;
  readonly labelsOfList: readonly string[];
  readonly column: Column;
}

/** All that is known of a table's rows besides their cells. Only a TableDraft adds to it. */
export class RowRecords {
  /** For each row, the part that gave it and its number there. */
  readonly partOfRow: Part[] = [];
  readonly sourceOfRow: number[] = [];
  readonly parts: Part[] = [];
  readonly labels = new Map<string, Map<string, RowNumber>>();
  readonly listItems = new Map<RowNumber, ListItem>();
  readonly faults = new Map<RowNumber, Fault>();
  readonly standIns = new Map<RowNumber, Fault>();
  readonly likelyKeys = new Map<RowNumber, readonly Cell[]>();
  /** The rest are kept by `cellNumber`. */
  readonly awaited = new Map<number, AwaitedKey>();
  readonly tentative = new Map<number, TentativeKey>();
  readonly patterns = new Map<number, RegExp>();
  readonly labelsInColumns = new Set<number>();
}
