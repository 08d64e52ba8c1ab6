import type { LabelledRows } from "./labelled-rows.cjs";
import { type Row } from "./row-values.cjs";
import { type TableDifference } from "./snapshot.cjs";
/** A row that was there after the load. */
export interface KnownRow {
    /** Left out for a row that is no labelled fixture. */
    readonly label?: string;
    /** Its primary key. Without one it is a unique key, or else the whole row. */
    readonly key: Row;
}
export interface UpdatedRow extends KnownRow {
    /** Only the columns that differ. */
    readonly from: Row;
    readonly to: Row;
}
/** Each list is in the order of the table's primary key. */
export interface TableChanges {
    readonly inserted: readonly Row[];
    readonly updated: readonly UpdatedRow[];
    readonly deleted: readonly KnownRow[];
}
/** By table. A table that has not changed is left out. */
export type Changes = Readonly<Record<string, TableChanges>>;
export declare function describeChanges(differences: readonly TableDifference[], labels: LabelledRows): Changes;
