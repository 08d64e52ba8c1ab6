import type { Column, Table } from "../model/catalog.cjs";
import { type ListFacts } from "../model/set-facts.cjs";
import type { CatalogIndex } from "./catalog-index.cjs";
import { type Pointer } from "./pointer.cjs";
/** A key whose value is several labels, each of which becomes a row of a join table. */
export interface ListRole {
    readonly kind: "list";
    readonly through: Table;
    /** The join table's column for the row that has the list. */
    readonly own: Column;
    readonly other: Pointer;
}
export declare function declaredList(key: string, facts: ListFacts, schema: CatalogIndex): ListRole | undefined;
/** The tables that could join this one to the rows that `key` names, and need nothing else in a row. */
export declare function conventionalLists(key: string, table: Table, schema: CatalogIndex): ListRole[];
