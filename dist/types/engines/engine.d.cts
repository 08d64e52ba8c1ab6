import type { Catalog, Column, ForeignKey, Right, Table } from "../model/catalog.cjs";
import type { Cell, Cells } from "../model/cell.cjs";
import type { Rejection } from "./rejection.cjs";
import type { SqlAccess } from "./sql/sql-access.cjs";
import type { StoredRows } from "./sql/stored-rows.cjs";
export interface Batch {
    readonly table: Table;
    readonly cells: Cells;
    /** Which rows of `cells`, in order. */
    readonly rows: readonly number[];
}
/** In a cycle, the rows refer to each other, so the engine must check their keys only when all are in. */
export interface Insert {
    readonly kind: "insert";
    readonly batches: readonly Batch[];
    readonly isCycle: boolean;
}
export interface Update extends Batch {
    readonly kind: "update";
    readonly key: readonly Column[];
    readonly columns: readonly Column[];
}
export interface Delete extends Batch {
    readonly kind: "delete";
    readonly key: readonly Column[];
}
export type Change = Insert | Update | Delete;
/** Tables to empty together: one, or those of a cycle. */
export interface Emptying {
    readonly tables: readonly Table[];
    /** The foreign keys among them. */
    readonly keys: readonly ForeignKey[];
}
export interface EmptyOptions {
    readonly maySwitchChecksOff: boolean;
    /** Tables that must not change, and whose rows this role cannot see. */
    readonly watched: readonly Table[];
}
/** Values of some columns, such as a key. */
export type Tuple = readonly Cell[];
export interface Lookup {
    readonly table: Table;
    readonly columns: readonly Column[];
    readonly tuples: readonly Tuple[];
}
export interface TableColumn {
    readonly table: Table;
    readonly column: Column;
}
/** Some columns of a table. */
export interface Selection {
    readonly table: Table;
    readonly columns: readonly Column[];
}
/** One row that is about to be inserted, with a value that its column's counter must not hand out. */
export interface TakenId extends Batch {
    readonly column: Column;
    readonly value: bigint;
}
/** A counter that is behind its column, with the statement that would let this role move it. */
export interface CounterBehind extends TableColumn {
    readonly grant: string;
}
export interface BeginOptions {
    /** `read` sees one snapshot, can write nothing, and does not wait for other loads. */
    readonly purpose: "read" | "check" | "write";
    readonly wantsChecksOff: boolean;
    /** When it aborts, the running statement is cancelled and no other is started. */
    readonly signal?: AbortSignal;
}
/** All that the core asks of a database. Methods throw Rejection or FixloadError. */
export interface Engine {
    /** Whether an Insert may be a cycle. */
    readonly loadsCycles: boolean;
    /** Once a transaction has begun: the server refuses to write a table without transactions after one that has them. */
    readonly writesNontransactionalFirst: boolean;
    /** The driver's own connection, for a test's queries. */
    readonly connection: object;
    readonly sql: SqlAccess;
    readonly stored: StoredRows;
    readCatalog(): Promise<Catalog>;
    close(): Promise<void>;
    /** Resolves to whether foreign-key checks are off. Inside the user's own transaction it nests. */
    begin(options: BeginOptions): Promise<boolean>;
    /** Ends the transaction, and puts back every setting that was changed for it. */
    end(outcome: "commit" | "rollback"): Promise<void>;
    /** Runs a test in a transaction with the session's own settings, and rolls it back. */
    isolate<Result>(work: () => Promise<Result>): Promise<Result>;
    /** Runs work that is undone if it is rejected, or if `keep` is false. */
    attempt(work: () => Promise<unknown>, keep?: boolean): Promise<Rejection | undefined>;
    /** Runs work with foreign-key checks off where the role may. Resolves to whether they were. */
    withoutChecks(work: () => Promise<void>): Promise<boolean>;
    /** Those of the tables that have a row. */
    occupied(tables: readonly Table[]): Promise<Table[]>;
    /** How many rows each table has. */
    countRows(tables: readonly Table[]): Promise<Map<Table, number>>;
    /** Those of the keys by which some row refers to a parent. */
    inUse(keys: readonly ForeignKey[]): Promise<ForeignKey[]>;
    /** For each key, its values that match no parent. */
    orphans(keys: readonly ForeignKey[]): Promise<Tuple[][]>;
    /** For each lookup, the stored values that equal one of its tuples. */
    existing(lookups: readonly Lookup[]): Promise<Tuple[][]>;
    largest(columns: readonly TableColumn[]): Promise<(bigint | undefined)[]>;
    /** For each table, all its rows. */
    select(tables: readonly Table[]): Promise<Tuple[][]>;
    /** The same for some of their columns. */
    selectColumns(selections: readonly Selection[]): Promise<Tuple[][]>;
    /** In the order given. Resolves to the watched tables that changed. */
    empty(groups: readonly Emptying[], options: EmptyOptions): Promise<Table[]>;
    /** In the order given. `onApplied` is told how many are done. */
    apply(changes: readonly Change[], onApplied?: (count: number) => void): Promise<void>;
    /** Runs the checks that would wait for the commit. */
    checkDeferred(): Promise<void>;
    /** After `checkDeferred` was rejected: the table whose rows are at fault, if that can be found. */
    tableFailingDeferred(): Promise<Table | undefined>;
    /** Moves counters past the stored values. Resolves to those that the role may not move. */
    advanceCounters(tables: readonly Table[]): Promise<CounterBehind[]>;
    /** Moves counters past values that are not stored yet, where the engine and the role can. */
    reserveIds(ids: readonly TakenId[]): Promise<void>;
    /** The statement that gives this role a right. */
    grant(rights: readonly Right[], table: Table): string;
    /** A cell as a SQL expression. */
    literal(cell: Cell, column: Column): string;
}
/** Stored rows as a batch that inserts them again. */
export declare function batchOf(table: Table, rows: readonly Tuple[]): Batch;
