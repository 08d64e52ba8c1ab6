import type { Tuple } from "../engines/engine.cjs";
import type { Column } from "../model/catalog.cjs";
/** One way to say which wanted row each found row is. It may leave rows out, and uses none twice. */
export type Pairing<Wanted> = (wanted: readonly Wanted[], found: readonly Tuple[]) => Iterable<readonly [Wanted, Tuple]>;
export interface Comparison<Wanted> {
    /** Each is given the rows that those before it left. */
    readonly pairings: readonly Pairing<Wanted>[];
    differingColumns(wanted: Wanted, found: Tuple): Column[];
}
export interface ChangedRow<Wanted> {
    readonly wanted: Wanted;
    readonly found: Tuple;
    readonly columns: readonly Column[];
}
export interface Difference<Wanted> {
    readonly missing: readonly Wanted[];
    readonly added: readonly Tuple[];
    readonly changed: readonly ChangedRow<Wanted>[];
}
export interface Diff<Wanted> extends Difference<Wanted> {
    /** Changed or not. */
    readonly pairs: ReadonlyMap<Wanted, Tuple>;
}
export declare function diffRows<Wanted>(wanted: readonly Wanted[], found: readonly Tuple[], { pairings, differingColumns }: Comparison<Wanted>): Diff<Wanted>;
export declare function isEmpty({ missing, added, changed }: Difference<unknown>): boolean;
/** Pairs rows that have the same text. A row without a text pairs with none. */
export declare function byText<Wanted>(textOfWanted: (row: Wanted) => string | undefined, textOfFound: (row: Tuple) => string | undefined): Pairing<Wanted>;
