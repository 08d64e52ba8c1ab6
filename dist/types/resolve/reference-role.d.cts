import type { Column, Table } from "../model/catalog.cjs";
import type { ReferenceFacts } from "../model/set-facts.cjs";
import type { CatalogIndex } from "./catalog-index.cjs";
import { type Pointer } from "./pointer.cjs";
/** A key whose value is the label of another row, as in `author: ann`. */
export interface ReferenceRole extends Pointer {
    readonly kind: "reference";
    /** It takes the `(Type)` of a polymorphic reference. */
    readonly typeColumn: Column | undefined;
}
export declare function declaredReference(key: string, facts: ReferenceFacts, table: Table, schema: CatalogIndex): ReferenceRole | undefined;
/** `manager` stands for `manager_id`, for a key's column such as `manager_code`, or for the only key to `managers`. */
export declare function conventionalReference(key: string, table: Table, schema: CatalogIndex): ReferenceRole | undefined;
/**
 * What a label in the column itself would stand for. Any word is a valid value of a text column, so there a label needs
 * a foreign key of that one column, which shows whether the word is a real key.
 */
export declare function referenceInColumn(column: Column, table: Table, schema: CatalogIndex): ReferenceRole | undefined;
