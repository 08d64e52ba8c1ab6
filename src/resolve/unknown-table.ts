import { type Finding, finding } from "../findings/finding.ts";
import type { Table } from "../model/catalog.ts";
import type { Fixture } from "../model/fixture.ts";
import { isMigrationTable } from "../model/migration-tables.ts";
import { type Binding, type BindingContext, likelyTable } from "./bind.ts";
import type { ResolveContext } from "./context.ts";
import { factsHint } from "./facts-hint.ts";
import type { Drafts } from "./fixture-tables.ts";
import { entryOf } from "./names.ts";

/** Reports a fixture that fills no table, and notes which table may lack rows for that reason. */
export function reportUnbound(
  fixture: Fixture,
  view: Binding | undefined,
  drafts: Drafts,
  context: ResolveContext,
): void {
  const place = fixture.namePlace ?? fixture.top;
  if (fixture.isIncomplete && fixture.rows.count === 0) {
    // A file that cannot be read may be one of several tables, whose own name does not matter.
    drafts.unreadFile ??= drafts.whyIncomplete(fixture);
  } else if (view) {
    const help = "Give the rows to the tables that the view reads, or leave this set out with `exclude`.";
    const { name } = view.table;
    drafts.findings.add(finding("unknown-table", `${name} is a view, not a table`, place, { help, table: name }));
  } else if (context.replacesMigrationTool && isMigrationTable(fixture.set)) {
    const message = `${fixture.set} is left out: the migration tool makes that table, and Fixload applied the migrations without the tool`;
    const help = "Nothing needs mending. To have the table, run the tool with `schema-command`.";
    drafts.findings.add(finding("schema-skipped", message, place, { help, severity: "notice", table: fixture.set }));
  } else {
    const { found, likely } = unknownTable(fixture, context);
    if (drafts.findings.add(found) && likely) drafts.misnamed.set(likely, found);
  }
}

function unknownTable(
  fixture: Fixture,
  { schema, sets }: BindingContext,
): { found: Finding; likely: Table | undefined } {
  const place = fixture.namePlace ?? fixture.top;
  const table = entryOf(sets, fixture.set)?.table ?? fixture.set.replaceAll("/", "_");
  const likely = likelyTable(table, schema) ?? likelyTable(fixture.set, schema);
  const ofFile = schema.table(fixture.file.set);
  if (fixture.namePlace && !likely && ofFile) {
    const help = "Remove the dash below it: a labelled row is a mapping of column to value.";
    const message = `${table} is a list, not a row, and no table has that name`;
    return {
      found: finding("invalid-fixture", message, place, { help, table: ofFile.name, row: table }),
      likely: ofFile,
    };
  }
  const remedy = likely ? `Did you mean ${likely.name}? Rename it` : "Leave the set out with `exclude`";
  const help =
    schema.catalog.tables.length === 0
      ? "The database has no tables. Give a `schema` or a `schema-command`, or run your migrations first."
      : `${remedy}, or name its table ${factsHint(fixture.set, `table: ${likely?.name ?? "TABLE"}`)}`;
  return { found: finding("unknown-table", `the database has no table ${table}`, place, { help, table }), likely };
}
