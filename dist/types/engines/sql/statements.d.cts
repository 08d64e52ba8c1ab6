import type { Column, ForeignKey, Table } from "../../model/catalog.cjs";
import type { Cell } from "../../model/cell.cjs";
import type { Batch, Delete, Lookup, Selection, Update } from "../engine.cjs";
/** How an engine writes names and values. With it, the statements here serve all engines. */
export interface Syntax {
    name(identifier: string): string;
    table(table: Table): string;
    /** The table as a source of its own rows. */
    from(table: Table): string;
    literal(cell: Cell, column: Column): string;
    /** An expression that reads the column without loss. */
    readable(column: Column, reference: string): string;
}
export declare function slices<Item>(items: readonly Item[], size: number): Item[][];
export declare function names(syntax: Syntax, columns: readonly Column[]): string;
/** The columns that some row of the batch gives. With none, one column that takes its default. */
export declare function givenColumns({ table, cells, rows }: Batch): Column[];
export declare function valuesOf(syntax: Syntax, { cells }: Batch, columns: readonly Column[], row: number): string;
export declare function selectColumns(syntax: Syntax, { table, columns }: Selection): string;
export declare function selectAnyRow(syntax: Syntax, table: Table): string;
export declare function selectAnyReference(syntax: Syntax, key: ForeignKey): string;
export declare function selectLargest(syntax: Syntax, table: Table, column: Column): string;
export declare function selectOrphans(syntax: Syntax, key: ForeignKey): string;
export declare function selectExisting(syntax: Syntax, { table, columns, tuples }: Lookup): string[];
export declare function changeRows(syntax: Syntax, change: Update | Delete): string[];
/** Sets the references by these keys to NULL, where their columns allow it. */
export declare function clearReferences(syntax: Syntax, keys: readonly ForeignKey[]): string[];
/** Ends a run's transaction, which inside the user's own is a savepoint. */
export declare function endStatements(outcome: "commit" | "rollback", isNested: boolean): string[];
