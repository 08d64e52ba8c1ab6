import type { Dialect } from "../../../engines/dialect.ts";

/** What one of Rails' database adapters can do, how it spells things, and how its schemas can be recognised. */
export interface Adapter {
  readonly dialect: Dialect;
  /** For people, such as `MariaDB`. */
  readonly title: string;
  /** What `connection.adapter_name` may answer. */
  readonly adapterNames: readonly string[];
  readonly abilities: ReadonlySet<Ability>;
  /** Rails' column types that it has besides those of every adapter. */
  readonly ownTypes: ReadonlySet<string>;
  readonly marks: Marks;
  readonly spellings: Spellings;
  readonly names: NameRules;
}

/** What a schema may ask for and some engine lacks. */
export type Ability =
  /** `create_schema`, and table names such as `audit.logs`. */
  | "namespaces"
  | "extensions"
  | "virtualTables"
  | "arrays"
  | "charsets"
  | "unsigned"
  /** `size:` of text and binary columns. */
  | "sizes"
  /** Types written as `enum('a','b')` or `set('a','b')`. */
  | "inlineEnums"
  /** Infinity and NaN. */
  | "infinity"
  /** Virtual columns that are not stored, in every supported version. */
  | "unstoredColumns"
  | "exclusions"
  | "deferrableKeys"
  /** Foreign keys to columns that are not unique. */
  | "keysToAnyColumns"
  /** `type: :fulltext` and `type: :spatial`. */
  | "searchIndexes"
  | "partialIndexes"
  | "expressionIndexes"
  /** MySQL 8 indexes expressions, but refuses most of those that were written for another engine. */
  | "foreignExpressionIndexes"
  | "indexLengths"
  /** `using:`, `opclass:`, `include:`, `nulls_not_distinct:` and `deferrable:`. */
  | "indexOptions"
  /** `||` joins texts. On MySQL it means OR. */
  | "concatenation";

/** A schema.rb does not say which engine it was dumped from, but these give it away. */
export interface Marks {
  /** Statements, and options with their colon. Its own types count too. */
  readonly words: readonly string[];
  readonly sql: RegExp;
  /** What marks another engine's SQL, although this one takes it too. */
  readonly borrowedSql?: RegExp;
  readonly collations: RegExp;
}

export interface Spellings {
  readonly true: string;
  readonly false: string;
  /** Left out where a binary column takes text. */
  bytes?(hex: string): string;
  readonly randomUuid: string;
  readonly emptyJsonObject: string;
  readonly emptyJsonArray: string;
  /** The functions that count the characters of a text. Fixload writes the first. */
  readonly characterCount: readonly [string, ...string[]];
  /** Functions that mean the same on every engine that lists them here. */
  readonly sharedFunctions: readonly string[];
  /** Whether a schema's SQL has `\'` for a quote, as MySQL's catalog gives it. */
  readonly escapesQuotes?: boolean;
  /** The type of the column that `t.references` makes. */
  readonly referenceType: string;
  /** The type that `t.timestamp` stands for. */
  readonly timestampType: string;
  /** The type for json in an index, where json itself cannot be indexed. */
  readonly indexedJsonType?: string;
}

/** Whether a name must be unique in its table, or in the whole namespace. An index there shares names with tables. */
export type NameScope = "table" | "namespace";

export interface NameRules {
  readonly longestBytes: number;
  readonly indexes: NameScope;
  readonly checks: NameScope;
  readonly foreignKeys: NameScope;
}
