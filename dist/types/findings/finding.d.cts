import type { Edit } from "./edit.cjs";
import { type Rule, type Severity } from "./rules.cjs";
/** A position in a file as it was written. Lines and columns start at 1. */
export interface Place {
    /** From the repository's root, with forward slashes. */
    readonly file: string;
    readonly line: number;
    readonly column: number;
    /** One past the last character of the offending text, on the same line. */
    readonly endColumn?: number;
    /** The text of the line, for a code frame. Very long lines are cut at the end. */
    readonly excerpt?: string;
}
/** One mistake, or one thing worth knowing. It has a place unless no file is at fault. */
export interface Finding extends Partial<Place> {
    readonly severity: Severity;
    readonly rule: Rule;
    /** The problem, naming the row where there is one. */
    readonly message: string;
    /** The remedy. It may hold several lines. */
    readonly help?: string;
    /** The other place, where a mistake has two. */
    readonly related?: Place & {
        readonly message: string;
    };
    /** The table that it is about. */
    readonly table?: string;
    /** The row that it is about: its label, or for a row without one its key (`id=7`) or else its number (`#3`). */
    readonly row?: string;
    /** The column that it is about, or the key as written where there is no such column. */
    readonly field?: string;
    /** The changes that certainly mend it, at every one of its places. */
    readonly edits?: readonly Edit[];
    /** In how many places of the file the same cause shows, where that is more than one. */
    readonly count?: number;
    /** Those places but the first, such as an unknown key in further rows. */
    readonly others?: readonly Occurrence[];
}
/** A further place of a finding, with what would have been said there. */
export interface Occurrence extends Place {
    readonly message: string;
    readonly row?: string;
}
export type FindingDetails = Partial<Pick<Finding, "severity" | "help" | "related" | "table" | "row" | "field" | "edits">>;
export declare function finding(rule: Rule, message: string, place?: Place, details?: FindingDetails): Finding;
export declare function isError(found: Finding): boolean;
/** Whether it says that the run could not be made, and so nothing of the fixtures. */
export declare function preventedRun(found: Finding): boolean;
