import type { Engine, Tuple } from "../engines/engine.cjs";
import type { Range, RowSource } from "../engines/sql/stored-selection.cjs";
import type { Column, Table } from "../model/catalog.cjs";
import { type Difference } from "./diff.cjs";
export interface TableDifference extends Difference<Tuple> {
    readonly source: RowSource;
    /** The ranges that had to be read. */
    readonly ranges: readonly Range[];
}
/**
 * The rows of some tables at one moment. A large table is kept in ranges, each with a digest that the server
 * computes, so that a comparison reads only the ranges that have changed.
 */
export declare class Snapshot {
    #private;
    private constructor();
    static take(engine: Engine, sources: readonly RowSource[]): Promise<Snapshot>;
    rowsOf(source: RowSource): Tuple[];
    /**
     * How the sources differ from the snapshot now. `mayHaveChanged` spares a large table's digests where the caller
     * knows better.
     */
    compare(engine: Engine, sources: readonly RowSource[], mayHaveChanged?: (source: RowSource, range: Range) => boolean): Promise<TableDifference[]>;
}
/** The keys by which a stored row is known to be the same row after a change. */
export declare function identifyingKeys({ primaryKey, uniqueKeys }: Table): (readonly Column[])[];
