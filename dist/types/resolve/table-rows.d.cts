import type { Finding, Place } from "../findings/finding.cjs";
import type { Column, Table } from "../model/catalog.cjs";
import type { Cell, Cells } from "../model/cell.cjs";
import type { Fixture } from "../model/fixture.cjs";
import type { Node } from "../model/node.cjs";
import type { RowNumber } from "../model/row-number.cjs";
import type { Part } from "./part.cjs";
import type { AwaitedKey, Fault, ListItem, RowRecords, TentativeKey } from "./row-records.cjs";
/** The rows that one table is to get, by column, each traceable to where it was written. Nothing in it changes. */
export declare class TableRows {
    #private;
    readonly table: Table;
    readonly cells: Cells;
    protected readonly records: RowRecords;
    constructor(table: Table, cells: Cells, records: RowRecords);
    /** The same rows with other cells, such as ids that were drawn from a counter. */
    withCells(cells: Cells): TableRows;
    get count(): number;
    /** The fixtures of this table, or for a join table those whose lists fill it. */
    get parts(): readonly Part[];
    /** Rows by label, for each set. */
    get labels(): ReadonlyMap<string, ReadonlyMap<string, RowNumber>>;
    /** Rows that cannot be stored, each with its error. */
    get faults(): ReadonlyMap<RowNumber, Fault>;
    /** Rows in which a harmless value stands in for one that needs the application. */
    get standIns(): ReadonlyMap<RowNumber, Fault>;
    get awaited(): readonly AwaitedKey[];
    get tentative(): readonly TentativeKey[];
    /** Where the table's first set is named, or the top of its file. */
    get top(): Place | undefined;
    cell(row: RowNumber, column: Column): Cell;
    /** The finding that says why the cell's true value is not known, if it is not. */
    whyLost(row: RowNumber, column: Column): Finding | undefined;
    isLost(row: RowNumber, column: Column): boolean;
    /** The `needs-application` finding of a row that holds a stand-in. */
    standIn(row: RowNumber): Finding | undefined;
    /** In expected rows: what the whole of the cell's text must match. */
    pattern(row: RowNumber, column: Column): RegExp | undefined;
    /** In expected rows: for a row that lists no primary key, that of the fixture with the same label. */
    likelyKey(row: RowNumber): readonly Cell[] | undefined;
    rowLabelled(label: string): RowNumber | undefined;
    listItem(row: RowNumber): ListItem | undefined;
    isListItem(row: RowNumber): boolean;
    /** How messages name a row. */
    describe(row: RowNumber): string;
    /** The details by which a finding about a row is known again after lines have moved. */
    about(row: RowNumber, column?: Pick<Column, "name">): Pick<Finding, "table" | "row" | "field">;
    /** The value that gives the first of these columns that the row gives. For a row of a list, it is the item. */
    written(row: RowNumber, columns: readonly Column[]): {
        fixture: Fixture;
        node: Node;
    } | undefined;
    /** Where that value is written; else where the row starts. */
    place(row: RowNumber, columns?: readonly Column[]): Place;
    /** Where a column that the row leaves out would be written: the row, or the header of a CSV file. */
    placeOfGap(row: RowNumber): Place;
    /** The label by which the row gave these columns, if it did. */
    labelGiving(row: RowNumber, columns: readonly Column[]): string | undefined;
    origin(row: RowNumber): {
        part: Part;
        source: number;
    };
    /** One number for each cell of the table. */
    cellNumber(row: RowNumber, column: Column): number;
}
