import type { Host } from "../base/host.ts";
import type { FixtureFile } from "../model/fixture.ts";
import type { Settings } from "../options/settings.ts";
import type { TemplateLanguage } from "../templates/rendering.ts";

/** What is known of the database's names. A file's shape alone does not always tell a table from a label or a title. */
export interface KnownNames {
  /** Whether a set has a table, also as one part of a set that is spread over a folder. */
  hasTable(set: string): boolean;
  /** Whether the set's whole name is that of a table, or stands in `sets`. */
  isNamedForTable(set: string): boolean;
  /** Whether the file's table has a column of this name. */
  isColumn(name: string, file: FixtureFile): boolean;
}

/** What finding and reading fixture files needs from the run. */
export interface FixtureContext extends KnownNames {
  readonly host: Host;
  readonly settings: Pick<Settings, "fixtures" | "conventions" | "encoding" | "templateData" | "places">;
  readonly isRailsApplication: boolean;
  /** Further folders to look for the usual fixture folder in, such as a Rails engine's dummy application. */
  readonly otherRoots?: readonly string[];
  readonly renderErb: TemplateLanguage["render"];
}
