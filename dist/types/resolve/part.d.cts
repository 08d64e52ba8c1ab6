import type { Column, Table } from "../model/catalog.cjs";
import type { Fixture } from "../model/fixture.cjs";
import type { ClassFacts, SetFacts } from "../model/set-facts.cjs";
import type { Binding } from "./bind.cjs";
import type { CatalogIndex } from "./catalog-index.cjs";
import { type KeyRole } from "./key-role.cjs";
/** One fixture's part in a table: what the keys of its rows stand for there. A `source` is a row's number in the fixture. */
export declare class Part {
    #private;
    readonly fixture: Fixture;
    readonly set: string;
    readonly table: Table;
    readonly facts: SetFacts;
    /** Ids, timestamps and `$LABEL` are filled in. Rails does none of that for a set without a model. */
    readonly isFilledIn: boolean;
    /** The columns that get an id from the row's label. */
    readonly idColumns: readonly Column[];
    constructor(fixture: Fixture, { set, table, facts, lacksModel }: Binding, schema: CatalogIndex);
    /** By the numbers of the fixture's keys. They differ between rows only under single-table inheritance. */
    rolesIn(source: number): readonly KeyRole[];
    roleOfKey(key: string, facts: ClassFacts): KeyRole;
    roleOfCell(source: number, cell: number): KeyRole;
    /** The roles that its keys have in the rows that were read so far. */
    allRoles(): KeyRole[];
    /** The row's last cell whose role passes the test. */
    findCell(source: number, test: (role: KeyRole) => boolean): number | undefined;
    /** The cell that gives the first of these columns that the row gives at all. */
    cellGiving(source: number, columns: readonly Column[]): number | undefined;
    /** Those of the class that the row names, or else of the set. */
    factsOf(source: number): ClassFacts;
}
