import type { Tuple } from "../engines/engine.cjs";
import type { Column, Table } from "../model/catalog.cjs";
/**
 * A stored value. Integers are numbers, or bigints where a number could not hold them. Decimals, dates and times
 * are text, with times in UTC. JSON and arrays are parsed, and binary data is a Buffer.
 */
export type Value = null | boolean | number | bigint | string | Uint8Array | readonly Value[] | {
    readonly [key: string]: Value;
};
/** A stored row's values, by the names of their columns. */
export type Row = Readonly<Record<string, Value>>;
/** A column that the server has added, such as SQLite's rowid, is shown only where it is the primary key. */
export declare function valuesOf(table: Table, row: Tuple, columns?: readonly Column[]): Row;
