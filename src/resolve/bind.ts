import { type Finding, finding } from "../findings/finding.ts";
import { nearest } from "../findings/nearest.ts";
import type { Application } from "../model/application.ts";
import type { Table } from "../model/catalog.ts";
import type { Fixture } from "../model/fixture.ts";
import type { SetFacts } from "../model/set-facts.ts";
import type { CatalogIndex } from "./catalog-index.ts";
import { plurals, singular } from "./names.ts";

/** All that says which table a set fills, and how. */
export interface BindingContext {
  readonly schema: CatalogIndex;
  readonly sets: Readonly<Record<string, SetFacts>>;
  readonly application: Application | undefined;
}

export interface Binding {
  /** For a file in a set's folder, the folder's name. */
  readonly set: string;
  readonly table: Table;
  readonly facts: SetFacts;
}

/** `admin/users` is the table admin_users; else a file of the set `admin`. */
export function bindSet(name: string, modelClass: string | undefined, knowledge: BindingContext): Binding | undefined {
  const { schema, sets } = knowledge;
  const parts = name.split("/");
  const folders = parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join("/"));
  for (const set of folders) {
    const facts = factsOf(set, modelClass, knowledge);
    const isConfigured = Object.hasOwn(sets, set) && sets[set]?.table !== undefined;
    const table = facts.table === undefined ? undefined : schema.table(facts.table);
    if (isConfigured) return table && { set, table, facts };
    const found =
      table ??
      (modelClass ? schema.tableOfKind(modelClass) : undefined) ??
      schema.table(set) ??
      schema.table(set.replaceAll("/", "_")) ??
      schema.table(set.replace("/", "."));
    if (found) return { set, table: found, facts };
  }
  return undefined;
}

/** The configuration wins where both it and the models speak. */
function factsOf(set: string, modelClass: string | undefined, { sets, application }: BindingContext): SetFacts {
  const read = application?.factsFor(set, modelClass) ?? {};
  const given = Object.hasOwn(sets, set) ? sets[set] : undefined;
  if (given === undefined) return read;
  const merged = <Facts extends SetFacts>(base: Facts): Facts => ({
    ...base,
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
    enums: { ...base.enums, ...given.enums },
    references: { ...base.references, ...given.references },
    lists: { ...base.lists, ...given.lists },
  });
  const inheritance = given.inheritance ?? read.inheritance;
  const classes = Object.fromEntries(
    Object.entries(inheritance?.classes ?? {}).map(([name, facts]) => [name, merged(facts)]),
  );
  return { ...merged(read), plain: given.plain, inheritance: inheritance && { column: inheritance.column, classes } };
}

/** The table that was probably meant by a name that matches none. */
export function likelyTable(name: string, schema: CatalogIndex): Table | undefined {
  const flat = name.replaceAll("/", "_");
  const tables = schema.catalog.tables.filter(({ kind }) => kind !== "view");
  const inflected = [...plurals(flat), singular(flat), name.replace(/.*\//, "")]
    .map((each) => schema.table(each))
    .find(Boolean);
  const near = nearest(
    flat,
    tables.map((table) => table.name),
  );
  return inflected ?? tables.find((table) => table.bareName === flat) ?? tables.find((table) => table.name === near);
}

export function unknownTable(
  fixture: Fixture,
  binding: Binding | undefined,
  { schema, sets }: BindingContext,
): Finding {
  const place = fixture.namePlace ?? fixture.top;
  if (binding) {
    const help = "Give the rows to the tables that the view reads, or leave this set out with `exclude`.";
    return finding("unknown-table", `${binding.table.name} is a view, not a table`, place, { help });
  }
  const name =
    (Object.hasOwn(sets, fixture.set) ? sets[fixture.set]?.table : undefined) ?? fixture.set.replaceAll("/", "_");
  const likely = likelyTable(name, schema) ?? likelyTable(fixture.set, schema);
  if (fixture.namePlace && !likely && schema.table(fixture.file.set)) {
    const help = "Remove the dash below it: a labelled row is a mapping of column to value.";
    return finding("invalid-fixture", `${name} is a list, not a row, and no table has that name`, place, { help });
  }
  const lines = `sets:\n  ${fixture.set}:\n    table: ${likely?.name ?? "TABLE"}`;
  const help =
    schema.catalog.tables.length === 0
      ? "The database has no tables. Give a `schema` or a `schema-command`, or run your migrations first."
      : `${likely ? `Did you mean ${likely.name}? Rename it, or name` : "Leave the set out with `exclude`, or name"} its table in fixload.yml:\n${lines}`;
  return finding("unknown-table", `the database has no table ${name}`, place, { help });
}
