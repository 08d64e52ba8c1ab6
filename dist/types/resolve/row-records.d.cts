import type { Finding } from "../findings/finding.cjs";
import type { Column, ForeignKey } from "../model/catalog.cjs";
import type { Cell } from "../model/cell.cjs";
import type { Scalar } from "../model/node.cjs";
import type { RowNumber } from "../model/row-number.cjs";
import type { Part } from "./part.cjs";
import type { TableRows } from "./table-rows.cjs";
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
export declare class RowRecords {
    /** For each row, the part that gave it and its number there. */
    readonly partOfRow: Part[];
    readonly sourceOfRow: number[];
    readonly parts: Part[];
    readonly labels: Map<string, Map<string, RowNumber>>;
    readonly listItems: Map<RowNumber, ListItem>;
    readonly faults: Map<RowNumber, Fault>;
    readonly standIns: Map<RowNumber, Fault>;
    readonly likelyKeys: Map<RowNumber, readonly Cell[]>;
    /** The rest are kept by `cellNumber`. */
    readonly awaited: Map<number, AwaitedKey>;
    readonly tentative: Map<number, TentativeKey>;
    readonly patterns: Map<number, RegExp>;
    readonly labelsInColumns: Set<number>;
}
