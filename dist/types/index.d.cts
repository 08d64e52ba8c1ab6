import type { Fixtures, OpenOptions } from "./library/api.cjs";
export type { Edit } from "./findings/edit.cjs";
export { FixloadError } from "./findings/error.cjs";
export type { Finding, Occurrence, Place } from "./findings/finding.cjs";
export type { Dependency, Report, TableReport } from "./findings/report.cjs";
export type { Rule, Severity } from "./findings/rules.cjs";
export type { Changes, ExpectedRow, ExpectedRows, FixtureSets, Fixtures, KnownRow, OpenOptions, Row, TableChanges, UpdatedRow, Value, VerifyOptions, } from "./library/api.cjs";
export type { SetFacts } from "./model/set-facts.cjs";
export { identify } from "./resolve/identify.cjs";
/**
 * Connects to a database or starts one, then reads, renders, checks and orders the fixtures. It loads nothing yet.
 * Throws FixloadError, with every mistake that it found.
 *
 * @example
 * const fixtures = await open({ database: process.env.DATABASE_URL, isolated: true });
 * beforeEach(() => fixtures.reset());
 * afterAll(() => fixtures.close());
 */
export declare function open<Connection = unknown>(options?: OpenOptions<Connection>): Promise<Fixtures<Connection>>;
