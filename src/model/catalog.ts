/** What a column takes, as far as it can be told without asking the database. */
export type ColumnType =
  | { readonly kind: "integer"; readonly min: bigint; readonly max: bigint }
  | { readonly kind: "decimal"; readonly precision?: number; readonly scale?: number; readonly hasNan?: boolean }
  | { readonly kind: "float"; readonly infinity?: string; readonly hasNan?: boolean }
  /** MySQL's is a small integer, and takes other numbers too. */
  | { readonly kind: "boolean"; readonly takesIntegers?: boolean }
  | { readonly kind: "text"; readonly characters?: number; readonly bytes?: number; readonly refusesNul?: boolean }
  /** `native` matches the engine's own spellings, such as `infinity`, which go in as written. */
  | { readonly kind: "date"; readonly native: RegExp }
  | { readonly kind: "timestamp"; readonly precision: number; readonly native: RegExp }
  | { readonly kind: "time"; readonly precision: number }
  | { readonly kind: "bytes"; readonly bytes?: number }
  | { readonly kind: "bits"; readonly length?: number; readonly isVarying: boolean; readonly takesIntegers: boolean }
  | { readonly kind: "enum"; readonly values: readonly string[]; readonly ignoresCase: boolean }
  | { readonly kind: "array"; readonly element: ColumnType; readonly delimiter: string }
  /** `untyped` is a SQLite column that stores numbers as numbers and text as text; `other` is left to the database. */
  | { readonly kind: "json" | "uuid" | "hstore" | "set" | "untyped" | "other" };

/** A sequence, identity or auto-increment behind a column. */
export interface Counter {
  readonly name: string;
  readonly start: bigint;
  readonly step: bigint;
  /** Other columns draw from it too. */
  readonly isShared: boolean;
}

export type TypeOf<Kind> = Extract<ColumnType, { kind: Kind }>;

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
}

export type Right = "SELECT" | "INSERT" | "UPDATE" | "DELETE";

export interface Table {
  /** What users call it: with its schema only where the bare name would not find it. */
  readonly name: string;
  readonly schema: string;
  readonly bareName: string;
  /** `system` tables belong to an extension or to the engine; `elsewhere` is another database or server. */
  readonly kind: "table" | "view" | "system" | "elsewhere";
  readonly columns: Column[];
  readonly primaryKey: Column[];
  /** The primary key is among them. */
  readonly uniqueKeys: UniqueKey[];
  readonly foreignKeys: ForeignKey[];
  /** Whether a trigger or the like may change an inserted row. MySQL hides triggers from a role with row rights. */
  triggers: "none" | "unknown" | "some";
  /** Their code, where the role may read it. */
  triggerCode?: string;
  /** The partitioned table at the top of its tree. */
  partitionOf?: Table;
  readonly isTransactional: boolean;
  /** Row-level security may hide rows from this role. */
  readonly hidesRows: boolean;
  /** Rights that the role is known to lack. */
  readonly lacks: readonly Right[];
}

export interface Catalog {
  /** For SQLite, the file's name; empty in memory. */
  readonly databaseName: string;
  readonly tables: readonly Table[];
}

export function integerType(bits: number, isUnsigned = false): ColumnType {
  const span = 1n << BigInt(isUnsigned ? bits : bits - 1);
  return { kind: "integer", min: isUnsigned ? 0n : -span, max: span - 1n };
}

/** The named columns, or undefined unless there are some and all exist. */
export function columnsNamed(table: Table, names: readonly (string | null | undefined)[]): Column[] | undefined {
  const columns = names.flatMap((name) => table.columns.find((column) => column.name === name) ?? []);
  return columns.length === names.length && columns.length > 0 ? columns : undefined;
}

/** The same for a key whose columns may be spelled in another letter case than the table's. */
export function columnsInAnyCase(table: Table, names: readonly unknown[]): Column[] | undefined {
  const spelled = (name: unknown): string | undefined =>
    typeof name === "string"
      ? table.columns.find((column) => column.name.toLowerCase() === name.toLowerCase())?.name
      : undefined;
  return columnsNamed(table, names.map(spelled));
}
