interface Located {
    /** Offsets in the text that was parsed. */
    readonly start: number;
    readonly end: number;
    /** As written, such as `!binary` or `!!str`. */
    readonly tag?: string;
}
/** A scalar keeps its text: what it means is decided by the column that it meets. */
export interface Scalar extends Located {
    readonly kind: "scalar";
    readonly text: string;
    /** Written without quotes, so `null`, `~` and nothing at all mean null. */
    readonly isPlain: boolean;
    /** Its text stands in the file as it is, inside the quotes if it has any: nothing was escaped or folded. */
    readonly isVerbatim?: boolean;
}
export interface List extends Located {
    readonly kind: "list";
    readonly items: readonly Node[];
}
export interface Entry {
    readonly key: Scalar;
    readonly value: Node;
}
/** Merges are applied. A key that is written twice stands once, with its last value. */
export interface Mapping extends Located {
    readonly kind: "mapping";
    readonly entries: readonly Entry[];
}
export type Node = Scalar | List | Mapping;
export declare function isNullText(text: string): boolean;
export declare function isNull(node: Node): boolean;
/** Ruby reads `:name` as a symbol, which Rails takes for the plain name. */
export declare function withoutColon(text: string): string;
export {};
