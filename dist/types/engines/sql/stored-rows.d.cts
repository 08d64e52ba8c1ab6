import type { Column, Table } from "../../model/catalog.cjs";
import type { Cell } from "../../model/cell.cjs";
import { type Engine, type Tuple } from "../engine.cjs";
import { type Syntax } from "./statements.cjs";
import type { Digest, IndexState, RowSource, RowTransfer, RowUpdate, RowWrite, Selection, SourceRanges } from "./stored-selection.cjs";
/** Reads and restores stored rows. This is the part that is the same in every dialect. */
export declare abstract class StoredRows {
    #private;
    protected readonly engine: Engine;
    constructor(engine: Engine);
    /** The columns by which the source can be cut into ranges. With none it is one range; undefined, it has no digests. */
    abstract positionOf(source: RowSource): readonly Column[] | undefined;
    /** For each table, a text that changes when this transaction changes its rows. */
    abstract fingerprints(tables: readonly Table[]): Promise<string[]>;
    /** Runs work with the tables' triggers off, as far as the role may. They are on again before the transaction ends. */
    abstract withoutTriggers(tables: readonly Table[], work: () => Promise<void>): Promise<void>;
    /** An aggregate over the rows of a range. */
    protected abstract digestOf(source: RowSource): string;
    /** An expression that tells a row of a table without a key from the rows that differ from it. */
    protected abstract addressOf(table: Table): string;
    /** Whether the table's fingerprint is had without reading its rows. */
    countsWrites(_table: Table): boolean;
    /** Undefined unless the table is a search index whose entries cannot be read as rows. */
    indexState(_table: Table, _known?: IndexState): Promise<IndexState | undefined>;
    /** Empties such an index, or makes it again from the table that it is about. */
    refillIndex(table: Table, _how: "empty" | "rebuild"): Promise<void>;
    /** The rows of each selection. Those of a table without a key end with one more cell, by which they are deleted. */
    select(selections: readonly Selection[]): Promise<Tuple[][]>;
    /** For each source, the position of every row, in order. */
    positions(sources: readonly RowSource[]): Promise<Tuple[][]>;
    /** For each source, a digest of each of its ranges. No row leaves the server. */
    digests(requests: readonly SourceRanges[]): Promise<Digest[][]>;
    /** The cells as the column would give them back. SQL expressions are computed. */
    evaluate(column: Column, cells: readonly Cell[]): Promise<Cell[]>;
    /** In the order given, with foreign keys checked after each. */
    write(writes: readonly RowWrite[]): Promise<void>;
    /** In the order given, but foreign keys need hold only at the end. They may go unchecked, so the caller verifies them. */
    writeAtOnce(writes: readonly RowWrite[]): Promise<void>;
    protected get syntax(): Syntax;
    /** The source as a statement names it, and the conditions that keep the rows of other tables out. */
    protected target({ table }: RowSource): {
        name: string;
        conditions: string[];
    };
    /** Conditions on the server. Where they fail, no table is cut into ranges. */
    protected rangeRequirements(): string[];
    protected toDigest(cell: Cell): Digest;
    /** A cell as an expression of the column's type. */
    protected typed(cell: Cell, column: Column): string;
    protected from(source: RowSource, more?: readonly string[]): string;
    /** With the table's name, since SQLite takes a quoted name alone for text once the column is gone. */
    protected reference(table: Table, column: Column): string;
    protected updateStatements({ source, rows, key, columns }: RowUpdate): string[];
    protected deleteStatements({ source, rows }: RowTransfer): string[];
}
/** SQLite lets a primary key be NULL, and such a key does not single out a row. */
export declare function hasKey({ primaryKey }: Table): boolean;
export declare function cellsOf(row: Tuple, columns: readonly Column[]): Tuple;
/** A column that the engine gives every row, and that the catalog does not list. */
export declare function systemColumn(name: string): Column;
