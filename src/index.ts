import { processHost } from "./base/process-host.ts";
import type { Fixtures, OpenOptions } from "./library/api.ts";
import { openFixtures } from "./library/open.ts";

export { FixloadError } from "./findings/error.ts";
export type { Finding, Place } from "./findings/finding.ts";
export type { Dependency, Report, TableReport } from "./findings/report.ts";
export type { Rule, Severity } from "./findings/rules.ts";
export type { Fixtures, OpenOptions, Row, Value } from "./library/api.ts";
export type { SetFacts } from "./model/set-facts.ts";
export { identify } from "./resolve/identify.ts";

/**
 * Connects to a database or starts one, then reads, renders, checks and orders the fixtures. It loads nothing yet.
 * Throws FixloadError, with every mistake that it found.
 */
export function open<Connection = unknown>(options: OpenOptions<Connection> = {}): Promise<Fixtures<Connection>> {
  return openFixtures(options, processHost(options.cwd === undefined ? {} : { cwd: options.cwd }));
}
