import type { Place } from "../findings/finding.cjs";
import type { Conventions } from "./conventions.cjs";
import type { Rows } from "./packed-rows.cjs";
/** Another tool that loads fixtures, and whose rules Fixload can follow. */
export type Loader = "rails" | "testfixtures" | "dbunit";
/** The project that a file lies in, where that is known to use a loader. */
export interface Project {
    readonly loader: Loader;
    /**
     * The user named the loader, so its rules are followed in full. A loader that was only detected adds what cannot
     * change the meaning of a file that is valid without it.
     */
    readonly isFollowedInFull: boolean;
}
export interface FixtureFile {
    /** Absolute. */
    readonly path: string;
    /** Its path inside the fixture folder, without the extension: `admin/users`. */
    readonly set: string;
    /** Named by the user, not found in a folder. */
    readonly isNamed: boolean;
    /** Left out where no loader is known. */
    readonly project?: Project;
    /** Stands in for the file's content, for rows that were given in code. */
    readonly text?: string;
}
/** The rows that one file gives to one set. */
export interface Fixture {
    readonly set: string;
    readonly file: FixtureFile;
    readonly conventions: Conventions;
    readonly rows: Rows;
    /** The start of the file as written. */
    readonly top: Place;
    /** Where the set is named in a file of several tables. */
    readonly namePlace?: Place;
    /** From `_fixture`. */
    readonly modelClass?: string;
    readonly ignoredLabels?: ReadonlySet<string>;
    /** Some rows could not be read, so nothing can be said of what the set lacks. */
    readonly isIncomplete: boolean;
    /** The labels of those rows, if all are known. */
    readonly unreadLabels?: ReadonlySet<string>;
    /** For CSV: the delimiter hints at how numbers are written. */
    readonly delimiter?: string;
    /** For CSV: where the header starts in the text. */
    readonly headerStart?: number;
    /** From offsets in the parsed text to the file as written. */
    place(start: number, end?: number): Place;
}
/** What every fixture of one file shares. */
export type Origin = Pick<Fixture, "file" | "top" | "place">;
export declare function placeOfKey({ rows, place }: Fixture, cell: number): Place;
