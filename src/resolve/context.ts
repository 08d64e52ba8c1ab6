import type { Finding } from "../findings/finding.ts";
import type { RuleLevels } from "../findings/rules.ts";
import type { Table } from "../model/catalog.ts";
import type { FixtureFile } from "../model/fixture.ts";
import type { Objection } from "../values/objection.ts";
import type { BindingContext } from "./bind.ts";
import type { Identify } from "./identify.ts";

/** What resolving needs besides the fixtures. */
export interface ResolveContext extends BindingContext {
  /** Rows that are to be compared with the database get only the cells that they list. */
  readonly purpose: "store" | "compare";
  readonly now: string;
  readonly timeZone: string;
  readonly rules: RuleLevels;
  /** Rails loads these fixtures too, or its models will read the rows. */
  readonly isForRails: boolean;
  /** Fixload applied the schema in place of the project's migration tool, which would have made a table of its own. */
  readonly replacesMigrationTool: boolean;
  readonly identify: Identify;
  /** What was found while the file was read. */
  findingsOf(file: FixtureFile): readonly Finding[];
  /** `exclude` names it, so no list may fill it. */
  isExcluded(table: Table): boolean;
  /** Whether the rows that the table has now may stay, although the run has fixtures for it. */
  mayKeepRows(table: Table): boolean;
  /** The bytes of a file that a fixture names. */
  readFile(path: string, from: "fixture" | "project", fixture: FixtureFile): Uint8Array | Objection;
}
