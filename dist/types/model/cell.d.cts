/** An expression that the user marked as SQL. */
export declare class Sql {
    readonly expression: string;
    constructor(expression: string);
}
/**
 * A value on its way to or from a column; undefined is the column's default. Text is canonical, so that equal
 * values mostly have equal text: booleans are 1 and 0, times are in UTC, UUIDs are in lower case.
 */
export type Cell = string | Uint8Array | Sql | null | undefined;
/** Cells by column index, then by row. A column that no row gives is left out. */
export type Cells = readonly (readonly Cell[] | undefined)[];
export declare function hexOf(bytes: Uint8Array): string;
