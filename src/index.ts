import { processHost } from "./base/process-host.ts";
import type { Fixtures, OpenOptions } from "./library/api.ts";
import { openFixtures } from "./library/open.ts";

export type { Edit } from "./findings/edit.ts";
export { FixloadError } from "./findings/error.ts";
export type { Finding, Occurrence, Place } from "./findings/finding.ts";
export type { Dependency, Report, TableReport } from "./findings/report.ts";
export type { Rule, Severity } from "./findings/rules.ts";
export type {
  Changes,
  ExpectedRow,
  ExpectedRows,
  FixtureSets,
  Fixtures,
  KnownRow,
  OpenOptions,
  Row,
  TableChanges,
  UpdatedRow,
  Value,
  VerifyOptions,
} from "./library/api.ts";
export type { SetFacts } from "./model/set-facts.ts";
export { identify } from "./resolve/identify.ts";

/**
 * Connects to a database or starts one, then reads, renders, checks and orders the fixtures. It loads nothing yet.
 * Throws FixloadError, with every mistake that it found.
 *
 * @example
 * const fixtures = await open({ database: process.env.DATABASE_URL, isolated: true });
 * beforeEach(() => fixtures.reset());
 * afterAll(() => fixtures.close());
 */
export async function open<Connection = unknown>(options: OpenOptions<Connection> = {}): Promise<Fixtures<Connection>> {
  return openFixtures(options, processHost(typeof options?.cwd === "string" ? { cwd: options.cwd } : {}));
}
