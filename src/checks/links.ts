import { groupBy } from "../base/group-by.ts";
import type { Lookup, Tuple } from "../engines/engine.ts";
import type { ForeignKey } from "../model/catalog.ts";
import { type RowNumber, rowNumber } from "../model/row-number.ts";
import { keysOf, type Link, NO_PARENT, UNKNOWN_PARENT } from "../order/link.ts";
import type { RowId, RowSpace } from "../order/row-space.ts";
import { sharesRows } from "../resolve/catalog-index.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import { loosely } from "../values/loosely.ts";
import { type KeyIndexes, keyReader, tupleText } from "./keys.ts";
import { type Certainty, certaintyDespiteTriggers, writesOnInsert } from "./triggers.ts";

/** A link as the fixtures alone give it. */
export interface FixtureLink {
  readonly link: Link;
  /** The rows whose key is in no fixture, by that key. */
  readonly unmatched: ReadonlyMap<string, readonly [RowNumber, ...RowNumber[]]>;
}

/** A row whose parent is neither among the fixtures nor among the rows that stay. */
export interface ParentlessRow {
  readonly link: Link;
  readonly row: RowNumber;
  readonly certainty: Certainty;
  /** A fixture has a key that the database may take for equal. */
  readonly hasLookalike: boolean;
}

/** Finds each row's parents among the fixtures. */
export function linkFixtures(space: RowSpace, indexes: KeyIndexes): FixtureLink[] {
  const families = groupBy(space.tables, ({ table }) => table.partitionOf ?? table);
  // Such a trigger may add a row to any table, or take one away.
  const hasWritingTriggers = space.tables.some(({ table }) => writesOnInsert(table));
  return space.tables.flatMap((child) =>
    keysOf(child.table).map((key) => {
      const family = families.get(key.parent.partitionOf ?? key.parent) ?? [];
      const parentTables = family.filter(({ table }) => sharesRows(table, key.parent));
      const { parents, unmatched } = matchRows(key, child, parentTables, space, indexes);
      const hasTriggers = hasWritingTriggers || [child, ...parentTables].some(({ table }) => table.triggers !== "none");
      const isProven = !hasTriggers && !parents.includes(UNKNOWN_PARENT);
      return { link: { key, child, parentTables, parents, isProven }, unmatched };
    }),
  );
}

function matchRows(
  key: ForeignKey,
  child: TableRows,
  parentTables: readonly TableRows[],
  space: RowSpace,
  indexes: KeyIndexes,
): Pick<Link, "parents"> & Pick<FixtureLink, "unmatched"> {
  const sources = parentTables.map((parent) => ({
    first: space.first(parent),
    rows: indexes.of(parent, key.parentColumns).rows,
  }));
  const parents = new Int32Array(child.count).fill(NO_PARENT);
  const unmatched = new Map<string, [RowNumber, ...RowNumber[]]>();
  const read = keyReader(child, key.columns);
  for (let index = 0; index < parents.length; index++) {
    const row = rowNumber(index);
    const text = read(row);
    if (text === null) continue;
    parents[row] = UNKNOWN_PARENT;
    // Whether one period lies within others is for the database to say.
    if (text === undefined || key.isPeriod) continue;
    for (const { first, rows } of sources) {
      const found = rows.get(text);
      if (found !== undefined) parents[row] = first + found;
    }
    if (parents[row] !== UNKNOWN_PARENT) continue;
    if (unmatched.get(text)?.push(row) === undefined) unmatched.set(text, [row]);
  }
  return { parents, unmatched };
}

export function lookupOf({ link: { key, child }, unmatched }: FixtureLink): Lookup {
  const tuples = Array.from(unmatched.values(), ([row]) => key.columns.map((column) => child.cell(row, column)));
  return { table: key.parent, columns: key.parentColumns, tuples };
}

/** `stored` has the unmatched keys that rows which stay in the database have; undefined if they could not be read. */
export function completeLink(
  { link, unmatched }: FixtureLink,
  stored: readonly Tuple[] | undefined,
  space: RowSpace,
  indexes: KeyIndexes,
): { link: Link; parentless: ParentlessRow[] } {
  if (unmatched.size === 0) return { link, parentless: [] };
  const { key, parentTables } = link;
  const isExact = [...key.columns, ...key.parentColumns].every((column) => column.comparesByText);
  const comparable = (text: string): string => (isExact ? text : loosely(text));
  const storedTexts = new Set(stored?.flatMap((tuple) => tupleText(tuple, key.parentColumns) ?? []).map(comparable));
  const lookalikeOf = (text: string): RowId | undefined => {
    for (const parent of isExact ? [] : parentTables) {
      const row = indexes.of(parent, key.parentColumns).findLoosely(text);
      if (row !== undefined) return space.idOf(parent, row);
    }
    return undefined;
  };
  const areAllKnown =
    stored !== undefined && !parentTables.some((parent) => indexes.of(parent, key.parentColumns).hasUnknown);
  // A key of a partition does not bind the rows that go to other partitions.
  const certainty = areAllKnown && !key.isLifted ? certaintyOfAbsence(link, space, isExact) : "possible";

  const parents = link.parents.slice();
  const parentless: ParentlessRow[] = [];
  for (const [text, rows] of unmatched) {
    const isStored = storedTexts.has(comparable(text));
    const lookalike = isStored ? undefined : lookalikeOf(text);
    const hasLookalike = lookalike !== undefined;
    for (const row of rows) {
      parents[row] = lookalike ?? (isStored || certainty === "certain" ? NO_PARENT : UNKNOWN_PARENT);
      if (!isStored) parentless.push({ link, row, certainty: hasLookalike ? "possible" : certainty, hasLookalike });
    }
  }
  return { link: { ...link, parents }, parentless };
}

function certaintyOfAbsence({ key, parentTables }: Link, space: RowSpace, isExact: boolean): Certainty {
  // A trigger seldom adds rows to a table that has fixtures of its own.
  const ifUnread = parentTables.some(({ count }) => count > 0) ? "likely" : "possible";
  const certainty = certaintyDespiteTriggers(
    space.tables.map(({ table }) => table),
    [key.parent.bareName, ...key.columns.map(({ name }) => name)],
    ifUnread,
  );
  return certainty === "certain" && !isExact ? "likely" : certainty;
}
