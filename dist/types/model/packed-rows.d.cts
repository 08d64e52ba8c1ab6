import type { Entry, Node } from "./node.cjs";
/**
 * The rows of one file with their positions, packed so that a million fit: there is no object for a row or for
 * an ordinary cell. Rows and cells are addressed by number.
 */
export declare class Rows {
    #private;
    /** Each distinct key, as written. */
    readonly keys: string[];
    readonly labels: (string | undefined)[];
    /** `text` is what the nodes were parsed from. */
    constructor(text?: string);
    get count(): number;
    add(label: string | undefined, start: number, entries: Iterable<Entry>): void;
    start(row: number): number;
    /** A row's cells are those from its first up to the next row's first. */
    firstCell(row: number): number;
    /** An index into `keys`. */
    key(cell: number): number;
    keyText(cell: number): string;
    /** The offset of the key's first character, or of its opening quote. */
    keyStart(cell: number): number;
    isPlain(cell: number): boolean;
    /** The text of an ordinary scalar, or the node of anything else. */
    value(cell: number): string | Node;
    node(cell: number): Node;
    /** The row's last cell whose key passes the test. */
    findCell(row: number, test: (key: number) => boolean): number | undefined;
}
