import type { Application } from "../model/application.cjs";
import type { Table } from "../model/catalog.cjs";
import type { SetFacts } from "../model/set-facts.cjs";
import type { CatalogIndex } from "./catalog-index.cjs";
/** All that says which table a set fills, and how. */
export interface BindingContext {
    readonly schema: CatalogIndex;
    readonly sets: Readonly<Record<string, SetFacts>>;
    readonly application: Application | undefined;
}
export interface Binding {
    /** For a file in a set's folder, the folder's name. */
    readonly set: string;
    readonly table: Table;
    readonly facts: SetFacts;
    /** The set is plain only because the application's own files have no model for it. A gem may have one. */
    readonly lacksModel: boolean;
}
/** Finds the table of a set. `admin/users` fills admin_users if that exists, and is else a file of the set `admin`. */
export declare function bindSet(name: string, modelClass: string | undefined, context: BindingContext): Binding | undefined;
/** The table that was probably meant by a name that matches none. */
export declare function likelyTable(name: string, schema: CatalogIndex): Table | undefined;
