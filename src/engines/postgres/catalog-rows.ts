// What the catalog query gives, before it is made into tables and columns. Tables and types go by their oids.

export interface RawTable {
  readonly id: string;
  readonly schema: string;
  readonly name: string;
  readonly kind: string;
  readonly isVisible: boolean;
  readonly isSystem: boolean;
  readonly hasRules: boolean;
  /** A foreign table's. Null where its options name none. */
  readonly remoteDatabase: string | null;
  readonly isOwned: boolean;
  readonly mayTruncate: boolean;
  readonly hidesRows: boolean;
  readonly isReachable: boolean;
  readonly isOnSearchPath: boolean;
  /** SELECT, INSERT, UPDATE, DELETE. */
  readonly rights: readonly boolean[];
}

export type RawColumn = readonly [
  table: string,
  number: number,
  name: string,
  type: string,
  modifier: number,
  typeName: string,
  isNotNull: boolean,
  hasDefault: boolean,
  isGenerated: boolean,
  isDeterministic: boolean,
];

export interface RawType {
  readonly id: string;
  readonly name: string;
  /** A domain's. */
  readonly base: string | null;
  readonly modifier: number;
  readonly isNotNull: boolean;
  readonly hasDefault: boolean;
  readonly element: string | null;
  readonly delimiter: string;
  readonly labels: readonly string[] | null;
}

export interface RawSequence {
  readonly table: string;
  readonly column: number;
  readonly name: string;
  readonly start: string;
  readonly step: string;
  readonly min: string;
  readonly max: string;
  readonly mayRead: boolean;
  readonly maySet: boolean;
  /** False when the column only owns the sequence, and its default does not simply draw from it. */
  readonly isDefault: boolean;
}

export interface RawTrigger {
  readonly table: string;
  readonly name: string;
  /** The bits of `pg_trigger.tgtype`. A rule is given the same. */
  readonly type: number;
  readonly isRule: boolean;
  /** For a compiled function, only its name and arguments. */
  readonly code: string;
  readonly isCompiled: boolean;
}

export interface RawForeignKey {
  readonly table: string;
  readonly name: string;
  readonly columns: readonly number[];
  readonly parent: string;
  readonly parentColumns: readonly number[];
  /** The letters of `pg_constraint`. */
  readonly onDelete: string;
  readonly onUpdate: string;
  readonly hasPeriod: boolean;
}

export interface RawCatalog {
  readonly database: string;
  readonly role: string;
  readonly version: string;
  readonly hasSupabaseRoles: boolean;
  readonly tables: readonly RawTable[];
  readonly columns: readonly RawColumn[];
  readonly types: readonly RawType[];
  readonly sequences: readonly RawSequence[];
  readonly uniqueKeys: readonly (readonly [
    table: string,
    name: string,
    isPrimary: boolean,
    columns: number[],
    isImmediate: boolean,
  ])[];
  readonly foreignKeys: readonly RawForeignKey[];
  readonly checks: readonly (readonly [table: string, name: string, condition: string, columns: number[]])[];
  readonly triggers: readonly RawTrigger[];
  /** Partitions are among them. */
  readonly inheritance: readonly (readonly [child: string, parent: string])[];
  readonly deferrable: readonly (readonly [table: string, name: string])[];
}
