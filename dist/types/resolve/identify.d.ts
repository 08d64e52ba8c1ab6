export declare const MAX_ID: number;
/** The id that Rails derives from a label: an integer, or a UUID for a column of that type. */
export declare function identify(label: string): number;
export declare function identify(label: string, type: "uuid"): string;
