import type { Fixtures, OpenOptions } from "./library/api.ts";
import { openFixtures } from "./library/open.ts";
import { processHost } from "./process-host.ts";

export { FixloadError } from "./findings/error.ts";
export type { Finding, Place } from "./findings/finding.ts";
export type { Rule, Severity } from "./findings/rules.ts";
export type { Fixtures, OpenOptions, Row, Value } from "./library/api.ts";
export type { SetFacts } from "./options/set-facts.ts";
export type { Dependency, Report, TableReport } from "./pipeline/report.ts";
export { identify } from "./resolve/identify.ts";

/**
 * Connects to a database or starts one, then reads, renders, checks and orders the fixtures. It loads nothing yet.
 * Throws FixloadError, with every mistake that it found.
 */
export function open<Connection = unknown>(options: OpenOptions<Connection> = {}): Promise<Fixtures<Connection>> {
  return openFixtures(options, processHost(options.cwd === undefined ? {} : { cwd: options.cwd }));
}
