import type { Place } from "../../findings/finding.ts";

/** What a schema.rb describes, with Rails' defaults filled in and nothing yet decided for an engine. */
export interface Schema {
  /** The `define` line. */
  readonly place: Place;
  /** PostgreSQL's schemas. */
  readonly namespaces: Named[];
  readonly extensions: Named[];
  readonly enums: EnumType[];
  readonly tables: Table[];
  readonly virtualTables: VirtualTable[];
  /** SQL that the file holds as it is: `execute`, and the fx gem's functions and triggers. */
  readonly scripts: Script[];
  readonly rows: Rows[];
  /** The name of each statement, and of each option with its colon. They show which engine it was dumped from. */
  readonly words: string[];
}

export interface Named {
  readonly name: string;
  readonly place: Place;
}

export interface EnumType extends Named {
  readonly values: readonly string[];
}

export interface VirtualTable extends Named {
  readonly module: string;
  readonly arguments: readonly string[];
}

export interface Script {
  readonly sql: string;
  /** Functions come before the tables, whose defaults and checks may call them. */
  readonly isBeforeTables: boolean;
  readonly place: Place;
}

export interface Rows {
  readonly table: string;
  readonly columns: readonly string[];
  readonly values: readonly (readonly string[])[];
}

export interface Table extends Named {
  readonly columns: Column[];
  readonly primaryKey: string[];
  readonly indexes: Index[];
  readonly checks: Check[];
  readonly exclusions: Exclusion[];
  readonly foreignKeys: ForeignKey[];
  readonly charset?: string;
  readonly collation?: string;
  readonly comment?: string;
  /** SQL after the column list. */
  readonly options?: string;
}

export type Literal = null | boolean | string | number | bigint | readonly Literal[] | ReadonlyMap<string, Literal>;

export type Default = { readonly value: Literal } | { readonly sql: string };

export interface Column extends Named {
  /** Rails' name for it, such as `string`; SQL where `isRawType`. */
  readonly type: string;
  readonly isRawType?: boolean;
  readonly limit?: number;
  readonly precision?: number;
  readonly scale?: number;
  /** MySQL's `tiny`, `medium` or `long`. */
  readonly size?: string;
  readonly enumType?: string;
  /** PostGIS's subtype and reference system. */
  readonly shape?: { readonly type: string; readonly srid?: number };
  readonly isNullable: boolean;
  readonly isArray?: boolean;
  readonly isUnsigned?: boolean;
  readonly isAutoIncrement?: boolean;
  readonly default?: Default;
  readonly generated?: { readonly sql: string; readonly isStored: boolean };
  readonly charset?: string;
  readonly collation?: string;
  readonly comment?: string;
}

export type Deferral = "immediate" | "deferred";

export interface IndexColumn {
  readonly name: string;
  readonly order?: string;
  readonly length?: number;
  readonly opclass?: string;
}

export interface Index extends Named {
  readonly columns: readonly IndexColumn[];
  /** SQL in place of the columns. */
  readonly expression?: string;
  readonly isUnique: boolean;
  /** Made by `unique_constraint`. */
  readonly isConstraint?: boolean;
  readonly deferrable?: Deferral;
  readonly nullsNotDistinct?: boolean;
  readonly where?: string;
  readonly using?: string;
  /** MySQL's `fulltext` or `spatial`. */
  readonly type?: string;
  readonly include?: readonly string[];
}

export interface Check extends Named {
  readonly sql: string;
  readonly isValidated: boolean;
}

export interface Exclusion extends Named {
  readonly sql: string;
  readonly using?: string;
  readonly where?: string;
  readonly deferrable?: Deferral;
}

export type KeyAction = "cascade" | "nullify" | "restrict";

export interface ForeignKey extends Named {
  readonly columns: readonly string[];
  readonly parent: string;
  readonly parentColumns: readonly string[];
  readonly onDelete?: KeyAction;
  readonly onUpdate?: KeyAction;
  readonly deferrable?: Deferral;
  readonly isValidated: boolean;
}
