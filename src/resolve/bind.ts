import { nearest } from "../findings/nearest.ts";
import type { Application } from "../model/application.ts";
import type { Table } from "../model/catalog.ts";
import type { SetFacts } from "../model/set-facts.ts";
import type { CatalogIndex } from "./catalog-index.ts";
import { entryOf, plurals, singular } from "./names.ts";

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
  /** The set is plain only because the application's own files have no model for it. A gem may have one. */
  readonly lacksModel: boolean;
}

/** Finds the table of a set. `admin/users` fills admin_users if that exists, and is else a file of the set `admin`. */
export function bindSet(name: string, modelClass: string | undefined, context: BindingContext): Binding | undefined {
  const { schema, sets } = context;
  const parts = name.split("/");
  const folders = parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join("/"));
  for (const set of folders) {
    const facts = factsOf(set, modelClass, context);
    const isConfigured = entryOf(sets, set)?.table !== undefined;
    const lacksModel = facts.plain === true && entryOf(sets, set) === undefined;
    const table = facts.table === undefined ? undefined : schema.table(facts.table);
    if (isConfigured) return table && { set, table, facts, lacksModel };
    const found =
      table ??
      (modelClass ? schema.tableOfKind(modelClass) : undefined) ??
      schema.table(set) ??
      schema.table(set.replaceAll("/", "_")) ??
      schema.table(set.replace("/", "."));
    if (found) return { set, table: found, facts, lacksModel };
  }
  return undefined;
}

/** The configuration wins where both it and the models speak. */
function factsOf(set: string, modelClass: string | undefined, { sets, application }: BindingContext): SetFacts {
  const read = application?.factsFor(set, modelClass) ?? {};
  const given = entryOf(sets, set);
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
