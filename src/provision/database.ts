import type { Dialect } from "../engines/dialect.ts";
import type { Finding } from "../findings/finding.ts";

/** A database that is ready for fixtures. */
export interface Database {
  readonly dialect: Dialect;
  /** With its password. Undefined for the user's own connection. */
  readonly url: string | undefined;
  /** An open driver connection to use in place of the URL: the user's own, or SQLite in memory. Engines leave it open. */
  readonly connection?: object;
  /** Fixload started it, so it may be emptied whatever its name. */
  readonly isStarted: boolean;
  /** What was started, for people, such as `the embedded PostgreSQL`. */
  readonly description?: string;
  /** From applying the schema. With an error among them, nothing is loaded. */
  readonly findings: readonly Finding[];
  /** Removes what was started. Safe to call twice. */
  stop(): Promise<void>;
}
