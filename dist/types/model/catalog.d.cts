/** What a column takes, as far as it can be told without asking the database. */
export type ColumnType = {
    readonly kind: "integer";
    readonly min: bigint;
    readonly max: bigint;
} | {
    readonly kind: "decimal";
    readonly precision?: number;
    readonly scale?: number;
    readonly hasNan?: boolean;
}
/** A single one has four bytes, and keeps about seven digits. */
 | {
    readonly kind: "float";
    readonly isSingle?: boolean;
    readonly infinity?: string;
    readonly hasNan?: boolean;
}
/** MySQL's is a small integer, and takes other numbers too. */
 | {
    readonly kind: "boolean";
    readonly takesIntegers?: boolean;
} | {
    readonly kind: "text";
    readonly characters?: number;
    readonly bytes?: number;
    readonly refusesNul?: boolean;
}
/** `native` matches the engine's own spellings, such as `infinity`, which go in as written. */
 | {
    readonly kind: "date";
    readonly native: RegExp;
} | {
    readonly kind: "timestamp";
    readonly precision: number;
    readonly native: RegExp;
}
/** With `keepsText`, the text is stored as it is given and not as a time. */
 | {
    readonly kind: "time";
    readonly precision: number;
    readonly keepsText?: boolean;
} | {
    readonly kind: "bytes";
    readonly bytes?: number;
    readonly isSpatial?: boolean;
    readonly isVector?: boolean;
}
/** MariaDB's JSON is a text column with a check. */
 | {
    readonly kind: "json";
    readonly isText?: boolean;
} | {
    readonly kind: "bits";
    readonly length?: number;
    readonly isVarying: boolean;
    readonly takesIntegers: boolean;
} | {
    readonly kind: "enum";
    readonly values: readonly string[];
    readonly ignoresCase: boolean;
} | {
    readonly kind: "array";
    readonly element: ColumnType;
    readonly delimiter: string;
}
/** `untyped` is a SQLite column that stores numbers as numbers and text as text; `other` is left to the database. */
 | {
    readonly kind: "uuid" | "hstore" | "set" | "untyped" | "other";
};
/** A sequence, identity or auto-increment behind a column. */
export interface Counter {
    readonly name: string;
    readonly start: bigint;
    readonly step: bigint;
    /** Other columns draw from it too. */
    readonly isShared: boolean;
}
export type TypeOf<Kind> = Extract<ColumnType, {
    kind: Kind;
}>;
export interface Column {
    readonly name: string;
    /** Its position in the table's `columns`. */
    readonly index: number;
    readonly type: ColumnType;
    /** As the database spells it, for messages. */
    readonly typeName: string;
    readonly isNullable: boolean;
    readonly hasDefault: boolean;
    readonly isGenerated: boolean;
    /** Values are equal only when their canonical text is. False under collations that ignore case, for one. */
    readonly comparesByText: boolean;
    readonly counter?: Counter;
    /** It changes by itself when its row is updated. */
    readonly isTouchedByUpdate?: boolean;
    /** The engine added it, as MySQL's invisible key or SQLite's rowid, so it is no part of the application's rows. */
    readonly isAddedByServer?: boolean;
}
/** Partial and expression indexes are left out: only the database can judge them. */
export interface UniqueKey {
    readonly name: string;
    readonly columns: readonly Column[];
    readonly isDeferrable?: boolean;
}
export interface ForeignKey {
    /** Empty where the database gives it none. */
    readonly name: string;
    readonly table: Table;
    readonly columns: readonly Column[];
    readonly parent: Table;
    readonly parentColumns: readonly Column[];
    readonly onDelete: KeyAction;
    readonly onUpdate: KeyAction;
    /** Its last column is a range, which the parent's rows must cover. */
    readonly isPeriod?: boolean;
    /** It is declared on a descendant of `table`, and not on `table` itself. */
    readonly isLifted?: boolean;
}
/** What happens to the rows that refer to a row when that row goes, or its key changes. */
export type KeyAction = "no action" | "restrict" | "cascade" | "set null" | "set default" | "unknown";
export type TriggerEvent = "INSERT" | "UPDATE" | "DELETE" | "TRUNCATE";
/** A trigger that is switched on, or one of PostgreSQL's rules. */
export interface Trigger {
    readonly name: string;
    readonly events: readonly TriggerEvent[];
    readonly timing: "before" | "after" | "instead";
    readonly isRule: boolean;
    /** Undefined where the role may not read it, or it is compiled. */
    readonly code: string | undefined;
    /** Whether it writes rows, as far as its own code shows. A function that it calls in an expression is not read. */
    readonly writes: "yes" | "no" | "unknown";
}
export interface Check {
    /** The name that the database gives when it refuses a row. */
    readonly name: string;
    readonly condition: string;
    readonly columns: readonly Column[];
}
/** One of SQLite's tables that a module keeps, such as a search index. */
export interface VirtualTable {
    /** In lower case, such as `fts5` or `rtree`. */
    readonly module: string;
    /** The ordinary tables in which the module keeps its data. */
    readonly shadowTables: Table[];
    /** False for a search index that holds no text of its own, and for a module that keeps nothing. */
    readonly storesRows: boolean;
}
export type Right = "SELECT" | "INSERT" | "UPDATE" | "DELETE";
export interface Table {
    /** What users call it: with its schema only where the bare name would not find it. */
    readonly name: string;
    readonly schema: string;
    readonly bareName: string;
    /** `system` tables belong to an extension or to the engine; `elsewhere` is another database or server. */
    readonly kind: "table" | "view" | "system" | "elsewhere";
    /** The other databases whose rows change when this table is written. */
    readonly storedIn: readonly string[];
    /** It is in a schema of the hosting provider or of a tool, or outside the schemas that the URL names. */
    readonly isOutOfScope: boolean;
    readonly columns: Column[];
    readonly primaryKey: Column[];
    /** The primary key is among them. */
    readonly uniqueKeys: UniqueKey[];
    readonly foreignKeys: ForeignKey[];
    /**
     * Keys that decide the order of tables, but by which only the database can judge a row: PERIOD keys, and the keys of
     * partitions and inheriting tables, which hold for just some of this table's rows.
     */
    readonly orderingKeys: ForeignKey[];
    readonly checks: Check[];
    /** Its own. Those of its `descendants` fire too, for the rows that are stored there. */
    readonly allTriggers: readonly Trigger[];
    /** There may be triggers that are not listed. MySQL hides them from a role with row rights. */
    readonly hidesTriggers: boolean;
    /** Whether a trigger or the like may change an inserted row. */
    triggers: "none" | "unknown" | "some";
    /** The code of the triggers on INSERT, where the role may read it. */
    triggerCode?: string;
    /** The table at the top of its tree, if that table is partitioned or routes rows. */
    partitionOf?: Table;
    /** Its partitions, or the tables that inherit from it, at any depth. */
    readonly descendants: Table[];
    /**
     * Rows that are given to it are stored in its descendants, some of which may be made only then: it is partitioned,
     * or is a TimescaleDB hypertable, or a trigger or rule passes them on.
     */
    readonly routesRows: boolean;
    readonly virtual?: VirtualTable;
    readonly isTransactional: boolean;
    /** Row-level security may hide rows from this role. */
    readonly hidesRows: boolean;
    /** Rights that the role is known to lack. */
    readonly lacks: readonly Right[];
    /** The role has the right, and the engine can undo a TRUNCATE. */
    readonly mayTruncate: boolean;
    /** The role may alter the table, as to switch a trigger off. False where the engine does not say. */
    readonly isOwned: boolean;
}
/** Stands in `storedIn` for a database whose name the catalog does not give. */
export declare const UNKNOWN_DATABASE = "unknown";
/** An ordinary table, with no columns or keys yet, but for the facts that are given. */
export declare function newTable(facts: Pick<Table, "name" | "schema" | "bareName"> & Partial<Table>): Table;
export interface Catalog {
    /** For SQLite, the file's name; empty in memory. */
    readonly databaseName: string;
    readonly tables: readonly Table[];
}
export declare function integerType(bits: number, isUnsigned?: boolean): ColumnType;
/** The named columns, or undefined unless there are some and all exist. */
export declare function columnsNamed(table: Table, names: readonly (string | null | undefined)[]): Column[] | undefined;
/** The same for a key whose columns may be spelled in another letter case than the table's. */
export declare function columnsInAnyCase(table: Table, names: readonly unknown[]): Column[] | undefined;
