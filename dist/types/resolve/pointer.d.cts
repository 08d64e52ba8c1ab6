import type { Column, ForeignKey, Table } from "../model/catalog.cjs";
/** Columns that a label fills with its row's key. */
export interface Pointer {
    readonly columns: readonly Column[];
    /** Unknown where neither a key, a fact nor a name tells it. */
    readonly parent: Table | undefined;
    /** Unknown where they are simply the parent's primary key. */
    readonly parentColumns: readonly Column[] | undefined;
    /** The foreign key that covers the columns. With one, a label that names no row is found when keys are checked. */
    readonly key: ForeignKey | undefined;
}
/** The foreign key that has these columns, and if possible no others. */
export declare function keyOver(table: Table, columns: readonly Column[]): ForeignKey | undefined;
/** A foreign key knows the parent better than a fact or a name does, so `parent` counts only without one. */
export declare function pointerOver(table: Table, columns: readonly Column[], parent: Table | undefined, parentColumns?: readonly Column[]): Pointer;
/** The column that a pointer's column takes its value from. `holder` is the parent, or a partition of it. */
export declare function keyColumnOf(pointer: Pointer, position: number, holder: Table): Column | undefined;
