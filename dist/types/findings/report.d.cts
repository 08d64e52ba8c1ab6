import type { Edit } from "./edit.cjs";
import type { Finding } from "./finding.cjs";
export type Command = "load" | "check" | "plan" | "clean";
/** A foreign key that puts one table after another. */
export interface Dependency {
    readonly table: string;
    readonly columns: readonly string[];
    /** The constraint's name, where the database gives it one. */
    readonly key?: string;
    /** The two tables are in one cycle, or are the same table. */
    readonly cycle: boolean;
}
export interface TableReport {
    readonly name: string;
    /** Rows loaded; for `check` and `plan`, rows that would be; 0 for `clean`. */
    readonly rows: number;
    /** Time spent writing. Tables that were sent together share their time by their rows. */
    readonly milliseconds?: number;
    readonly after: readonly Dependency[];
    /** How the rows of a cycle are loaded, in a few words. */
    readonly note?: string;
}
/** The outcome of a run. `--format json` prints it. */
export interface Report {
    readonly ok: boolean;
    readonly integrity: "kept" | "disabled";
    /** In load order; for `clean`, in the order they were emptied. */
    readonly tables: readonly TableReport[];
    /** In a stable order: by file, line and column. */
    readonly findings: readonly Finding[];
    readonly milliseconds: number;
    /** The database that Fixload started for the run, with its version. */
    readonly started?: string;
    /** How many findings are left out because the baseline has them. */
    readonly known?: number;
    /** From `fix`: the edits that it made. */
    readonly edits?: readonly Edit[];
    /** From `fix --dry-run`: the edits that it would make, as a unified diff. */
    readonly patch?: string;
}
