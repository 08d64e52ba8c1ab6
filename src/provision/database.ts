import type { Dialect } from "../engines/dialect.ts";
import type { Identity } from "../engines/hosting.ts";
import type { Finding } from "../findings/finding.ts";

/** A database that is ready for fixtures. */
export interface Database {
  readonly dialect: Dialect;
  /** With its password. Undefined for the user's own connection. */
  readonly url: string | undefined;
  /** The URL in the form that the project's own client reads. Absent where `url` is as the user wrote it. */
  readonly clientUrl?: string;
  /** An open driver connection to use in place of the URL: the user's own, or SQLite in memory. Engines leave it open. */
  readonly connection?: object;
  /** Fixload started it or made it as a copy, so it may be emptied whatever its name. */
  readonly isStarted: boolean;
  /** What was started, for people, such as `the embedded PostgreSQL`. */
  readonly description?: string;
  /** What was started, for the report. */
  readonly started?: StartedFacts;
  /** From starting it and applying the schema. With an error among them, nothing is loaded. */
  readonly findings: readonly Finding[];
  /** Removes what was started. Safe to call twice. */
  stop(): Promise<void>;
}

export interface StartedFacts extends Identity {
  readonly kind: "container" | "local" | "embedded" | "file";
}

/** A database that is ready, while the way to stop it is kept elsewhere. */
export type Ready = Omit<Database, "stop">;
