import { type Finding } from "./finding.cjs";
/**
 * The one error that Fixload throws. Its message lists the errors among its findings.
 *
 * @example
 * await open().catch((error) => {
 *   if (error instanceof FixloadError) console.table(error.findings, ["file", "line", "message"]);
 * });
 */
export declare class FixloadError extends Error {
    readonly name = "FixloadError";
    readonly findings: readonly Finding[];
    constructor(findings: readonly Finding[], options?: ErrorOptions);
}
/** For what stops a run through no fault of a fixture: usage, connection, start-up. */
export declare function cannotRun(message: string, help?: string): FixloadError;
export declare function messageOf(thrown: unknown): string;
export declare function codeOf(error: unknown): string;
/** For an attempt that another will follow: a failure gives undefined, and a defect of Fixload is thrown on. */
export declare function unlessDefect(error: unknown): undefined;
