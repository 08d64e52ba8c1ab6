import type { RuleLevels } from "../findings/rules.ts";
import type { SetFacts } from "./set-facts.ts";

/** Checked options with their defaults. A list is empty, and anything else undefined, when not given. */
export interface Settings {
  readonly fixtures: readonly string[];
  /** As given. DATABASE_URL and the other defaults are applied when the database is provisioned. */
  readonly database: string | undefined;
  readonly image: string | undefined;
  readonly schema: readonly string[];
  readonly schemaCommand: string | undefined;
  readonly only: readonly string[];
  readonly exclude: readonly string[];
  readonly order: readonly string[];
  readonly integrity: "keep" | "auto" | "disable";
  readonly clean: "fixtures" | "dependents" | "all" | "none";
  readonly readOnly: readonly string[];
  readonly confirmDatabase: string | undefined;
  readonly helpers: readonly string[];
  /** `auto`, `embedded`, `off` or a command. */
  readonly ruby: string;
  /** An instant in UTC, as `2026-01-15T12:00:00.000000Z`. */
  readonly now: string;
  /** An IANA name such as `Europe/Oslo`, or `UTC`. */
  readonly timeZone: string;
  /** Where to write the JSON file of set, label and primary key. */
  readonly keysFile: string | undefined;
  /** In seconds, as are the next two. */
  readonly connectTimeout: number;
  readonly lockTimeout: number;
  readonly templateTimeout: number;
  readonly rules: RuleLevels;
  readonly sets: Readonly<Record<string, SetFacts>>;
}
