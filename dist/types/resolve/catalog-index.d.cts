import type { Catalog, Column, Table } from "../model/catalog.cjs";
/** The catalog, searchable by the names that fixtures use. */
export declare class CatalogIndex {
    #private;
    readonly catalog: Catalog;
    constructor(catalog: Catalog);
    table(name: string): Table | undefined;
    /** The table that a singular name such as `user` or `Admin::User` stands for. */
    tableOfKind(kind: string): Table | undefined;
    column(table: Table, name: string): Column | undefined;
    /** All of them, or undefined. */
    columns(table: Table, names: string | readonly string[]): Column[] | undefined;
}
/** Whether rows of one may be rows of the other: the same table, or a partition and its root. */
export declare function sharesRows(one: Table, other: Table): boolean;
