import type { Column } from "../model/catalog.cjs";
/** The types of column that Rails tells apart when it derives an id. */
export type IdType = "integer" | "uuid" | "string";
/** Gives the id of a label. An application may replace Rails' way with its own. */
export type Identify = (label: string, type: IdType) => string;
/**
 * The id that Rails derives from a label: an integer, or a UUID for a column of that type.
 *
 * @example
 * identify("george"); // 380982691
 * identify("george", "uuid"); // "cd6a9e3b-1b93-5f18-b25c-a4218d3f5849"
 */
export declare function identify(label: string): number;
export declare function identify(label: string, type: "uuid"): string;
export declare const identifyAsRails: Identify;
/** A label's id for one column of a key. In a composite key, each further column gets twice that of the one before. */
export declare function keyFromLabel(idOf: Identify, label: string, { type }: Column, position: number): string;
