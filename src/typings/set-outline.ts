import { groupBy } from "../base/group-by.ts";
import type { Table } from "../model/catalog.ts";
import type { CatalogIndex } from "../resolve/catalog-index.ts";
import type { FixtureTables } from "../resolve/fixture-tables.ts";
import { type KeyRole, roleOf, type UnknownRole } from "../resolve/key-role.ts";
import { withoutId } from "../resolve/names.ts";
import type { Part } from "../resolve/part.ts";

export type KnownRole = Exclude<KeyRole, UnknownRole>;

/** What an editor or a compiler should know of a fixture set. */
export interface SetOutline {
  readonly name: string;
  readonly table: Table;
  readonly labels: readonly string[];
  /** Labels that `_fixture` says are no rows. */
  readonly ignoredLabels: readonly string[];
  /** Each key that a row may have. It has several roles where the classes that share a table disagree. */
  readonly keys: ReadonlyMap<string, readonly KnownRole[]>;
}

/** A compiler or an editor slows to a crawl on more labels than this, so such a set takes any label. */
export const MOST_LABELS = 5000;

export function outlineSets(tables: FixtureTables, schema: CatalogIndex): SetOutline[] {
  const outlines = tables.all.flatMap(({ table, parts, labels }) =>
    Array.from(
      // A join table also has the parts of the sets whose lists fill it.
      groupBy(
        parts.filter((part) => part.table === table),
        ({ set }) => set,
      ),
      ([name, ofSet]): SetOutline => ({
        name,
        table,
        labels: [...(labels.get(name)?.keys() ?? [])].sort(),
        ignoredLabels: ofSet.flatMap(({ fixture }) => [...(fixture.ignoredLabels ?? [])]),
        keys: keysOf(ofSet, schema),
      }),
    ),
  );
  return outlines.sort((one, other) => (one.name < other.name ? -1 : 1));
}

/** Every name that might be a key is put to the resolver, so that the outline cannot disagree with a load. */
function keysOf(parts: readonly [Part, ...Part[]], schema: CatalogIndex): Map<string, KnownRole[]> {
  const [{ table, facts }] = parts;
  const allFacts = [facts, ...Object.values(facts.inheritance?.classes ?? {})];
  const joined = schema.catalog.tables
    .filter(({ foreignKeys }) => foreignKeys.some(({ parent }) => parent === table))
    .flatMap(({ foreignKeys }) => foreignKeys.map(({ parent }) => parent.bareName));
  const names = new Set([
    ...table.columns.flatMap(({ name }) => [name, withoutId(name) ?? name]),
    ...allFacts.flatMap(({ references, lists }) => Object.keys({ ...references, ...lists })),
    ...joined,
    ...parts.flatMap(({ fixture }) => fixture.rows.keys),
  ]);
  const isUsable = (role: KeyRole): role is KnownRole =>
    role.kind !== "unknown" && !(role.kind === "column" && role.column.isGenerated);
  const entries = Array.from(names, (name): [string, KnownRole[]] => [
    name,
    allFacts.map((each) => roleOf(name, table, each, schema)).filter(isUsable),
  ]);
  return new Map(entries.filter(([, roles]) => roles.length > 0));
}
