import type { Column, Table } from "../model/catalog.cjs";
import type { ClassFacts, EnumMapping } from "../model/set-facts.cjs";
import type { CatalogIndex } from "./catalog-index.cjs";
import { type ListRole } from "./list-role.cjs";
import { type ReferenceRole } from "./reference-role.cjs";
export interface ColumnRole {
    readonly kind: "column";
    readonly column: Column;
    readonly enum?: EnumMapping;
    readonly isEncrypted: boolean;
    /** What a label stands for if it is written in the column itself, as in `created_by: ann`. */
    readonly reference?: ReferenceRole;
}
export interface UnknownRole {
    readonly kind: "unknown";
    /** The join tables that it might be a list for, when there are several. */
    readonly candidates: readonly ListRole[];
    /** What the facts about this key name that does not exist. */
    readonly missing?: string;
}
/** What a key of a row stands for. */
export type KeyRole = ColumnRole | ReferenceRole | ListRole | UnknownRole;
/** The role of a key in a labelled row. Facts come first, then columns, then foreign keys, then naming conventions. */
export declare function roleOf(written: string, table: Table, facts: ClassFacts, schema: CatalogIndex): KeyRole;
/** In rows without labels, a key can only be a column. */
export declare function roleWithoutLabels(written: string, table: Table, facts: ClassFacts, schema: CatalogIndex): KeyRole;
/** The columns of its own table that a key gives. */
export declare function columnsOf(role: KeyRole): readonly Column[];
