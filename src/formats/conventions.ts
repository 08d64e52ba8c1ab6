import { type Conventions, TESTFIXTURES_ROWS } from "../model/conventions.ts";
import type { Project } from "../model/fixture.ts";

/** How rows stand in a file: under their labels, in a list, or under the name of their table. */
export type Layout = "labelled" | "list" | "tables";

const REPLACERS = { hasReplacers: true, hasRegexPrefix: true } as const;

/** What DBUnit and Database Rider do in any format, besides replacing. */
export const DBUNIT_RULES = {
  ...REPLACERS,
  rawSql: "none",
  isDayFirst: false,
  textInBinaryColumn: "base64",
} as const satisfies Partial<Conventions>;

/** The conventions of some rows: those of their format, and what the project's loader adds to them. */
export function conventionsFor(own: Conventions, layout: Layout, project: Project | undefined): Conventions {
  switch (project?.loader) {
    case "testfixtures":
      // go-testfixtures reads only YAML, and its lists need nothing added.
      if (!own.hasRubyScalars) return own;
      return project.isFollowedInFull ? TESTFIXTURES_ROWS : { ...own, rawSql: "unquoted", hasBracketedNow: true };
    case "dbunit":
      if (layout === "labelled") return own;
      if (!project.isFollowedInFull) return layout === "tables" ? { ...own, ...REPLACERS } : own;
      return { ...own, ...DBUNIT_RULES, hasNullWord: own.isSpreadsheet, nullWhenOmitted: "columns-of-any-row" };
    case "rails":
    case undefined:
      return own;
  }
}
