import type { Place } from "./finding.cjs";
/** A change to some characters of one line that certainly mends a finding. `fixload fix` applies it. */
export interface Edit extends Place {
    /** One past the last character that is replaced. */
    readonly endColumn: number;
    /** The text that stands there now. */
    readonly before: string;
    /** The text to put in its place. */
    readonly after: string;
}
/**
 * The edit that turns `before` into `after` at a place. There is none unless the file itself has `before` there,
 * which protects text that a template tag or an escape sequence produced.
 */
export declare function editsAt(place: Place, before: string, after: string): Edit[];
