import type { Tuple } from "../engines/engine.cjs";
import type { Table } from "../model/catalog.cjs";
import type { TableRows } from "../resolve/table-rows.cjs";
import { type Row } from "./row-values.cjs";
/** The rows that a load gave to one table, and those that the table then held. */
export interface LoadedTable {
    /** With the ids that were drawn. */
    readonly given: TableRows;
    /** The table through which the rows were read: the same, or the one that it is a partition of. */
    readonly holder: Table;
    storedRows(): readonly Tuple[];
}
/** Finds stored rows by set and label, and labels by stored row. */
export declare class LabelledRows {
    #private;
    constructor(tables: readonly LoadedTable[]);
    find(set: string, label: string): Row;
    /** For a row as it was loaded. Of rows that are the same in every column, one label stands for all. */
    labelOf(holder: Table, row: Tuple): string | undefined;
}
