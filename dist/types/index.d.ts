import type { Fixtures, OpenOptions } from "./library/api.js";
export { FixloadError } from "./findings/error.js";
export type { Finding, Place } from "./findings/finding.js";
export type { Rule, Severity } from "./findings/rules.js";
export type { Fixtures, OpenOptions, Row, Value } from "./library/api.js";
export type { SetFacts } from "./options/set-facts.js";
export type { Dependency, Report, TableReport } from "./pipeline/report.js";
export { identify } from "./resolve/identify.js";
/**
 * Connects to a database or starts one, then reads, renders, checks and orders the fixtures. It loads nothing yet.
 * Throws FixloadError, with every mistake that it found.
 */
export declare function open<Connection = unknown>(options?: OpenOptions<Connection>): Promise<Fixtures<Connection>>;
