import type { Place } from "../findings/finding.ts";
import type { RuleLevels } from "../findings/rules.ts";
import type { SetFacts } from "../model/set-facts.ts";

export type Format = "text" | "json" | "github" | "sarif" | "mermaid";

/** Checked options with their defaults. A list is empty, and anything else undefined, when not given. */
export interface Settings {
  readonly fixtures: readonly string[];
  /** For `verify`, whose `fixtures` are the expected rows: the ordinary fixtures, whose labels those rows may use. */
  readonly projectFixtures: readonly string[];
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
  readonly copies: number | undefined;
  readonly conventions: "auto" | "rails" | "testfixtures" | "dbunit";
  /** As given. Undefined leaves the code page to be guessed. */
  readonly encoding: string | undefined;
  readonly templateData: string | undefined;
  readonly helpers: readonly string[];
  /** `auto`, `embedded`, `off` or a command. */
  readonly ruby: string;
  /** An instant in UTC, as `2026-01-15T12:00:00.000000Z`. */
  readonly now: string;
  /** An IANA name such as `Europe/Oslo`, or `UTC`. */
  readonly timeZone: string;
  /** False when `timeZone` is only the default, so that an application's own zone may serve its templates. */
  readonly isTimeZoneGiven: boolean;
  readonly baseline: string | undefined;
  readonly match: "exact" | "contains";
  /** Where to write the JSON file of set, label and primary key. */
  readonly keysFile: string | undefined;
  /** In seconds, as are the next two. */
  readonly connectTimeout: number;
  readonly lockTimeout: number;
  readonly templateTimeout: number;
  readonly rules: RuleLevels;
  readonly sets: Readonly<Record<string, SetFacts>>;
  /** What the CLI prints. Undefined leaves the choice to it. */
  readonly format: Format | undefined;
  /** Where each option that came from the configuration file is written, for a finding about its value. */
  readonly places?: Readonly<Partial<Record<keyof Settings, Place>>>;
  /** Where the configuration file names each entry of `sets`. */
  readonly setPlaces?: ReadonlyMap<string, Place>;
  /** How many findings the text report shows. */
  readonly maxFindings: number;
}
