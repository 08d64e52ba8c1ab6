import type { Column, Table } from "../../model/catalog.cjs";
import type { Tuple } from "../engine.cjs";
/** The rows of a table, with those of its partitions and inheriting tables, less those of some of them. */
export interface RowSource {
    readonly table: Table;
    readonly without: readonly Table[];
}
/** The rows from one position up to, but without, another. An end that is left out is open. */
export interface Range {
    readonly from?: Tuple;
    readonly before?: Tuple;
}
export interface SourceRanges {
    readonly source: RowSource;
    readonly ranges: readonly Range[];
}
/** Rows to read. Each condition that is given narrows them. */
export interface Selection {
    readonly source: RowSource;
    readonly range?: Range;
    /** The user's own SQL conditions. */
    readonly where?: readonly string[];
    readonly among?: {
        readonly columns: readonly Column[];
        readonly tuples: readonly Tuple[];
    };
}
/** Equal for two readings of a range only if its rows are the same. Undefined where that cannot be promised. */
export type Digest = string | undefined;
export interface RowUpdate {
    readonly kind: "update";
    readonly source: RowSource;
    /** Whole rows with their new values. */
    readonly rows: readonly Tuple[];
    readonly key: readonly Column[];
    readonly columns: readonly Column[];
}
/** Whole rows to insert, or to delete. Those to delete must be as `select` gave them in this transaction. */
export interface RowTransfer {
    readonly kind: "insert" | "delete";
    readonly source: RowSource;
    readonly rows: readonly Tuple[];
}
export type RowWrite = RowUpdate | RowTransfer;
/** What a search index that holds no rows of its own has in it. */
export interface IndexState {
    /** Of its pages. It is quick to read, but may change while the entries stay the same. */
    readonly pages: string;
    /** Of every word with its row and position. Empty if there are none. */
    readonly entries: string;
}
