import { groupBy } from "../base/group-by.ts";
import type { Lookup, Tuple } from "../engines/engine.ts";
import { type Finding, finding } from "../findings/finding.ts";
import type { ForeignKey, Table } from "../model/catalog.ts";
import { type Link, NO_PARENT, UNKNOWN_PARENT } from "../order/row-space.ts";
import { sharesRows } from "../resolve/catalog-index.ts";
import { unknownLabel } from "../resolve/explain.ts";
import type { FixtureTables } from "../resolve/fixture-tables.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import { describeKey, keyReader, loosely, tupleText } from "./keys.ts";
import { type Certainty, certaintyDespiteTriggers, type Verdicts } from "./verdicts.ts";

/** The rows of a link whose key is in no fixture, by that key. */
export interface Unmatched {
  readonly link: Link;
  readonly rows: ReadonlyMap<string, readonly number[]>;
}

/** Finds each row's parents among the fixtures, and adds the links to the verdicts. */
export function linkParents(verdicts: Verdicts): Unmatched[] {
  const { space, indexes } = verdicts;
  const families = groupBy(space.loads, ({ table }) => table.partitionOf ?? table);
  const unmatched: Unmatched[] = [];
  for (const child of space.loads) {
    for (const key of child.table.foreignKeys) {
      const parentLoads =
        families.get(key.parent.partitionOf ?? key.parent)?.filter(({ table }) => sharesRows(table, key.parent)) ?? [];
      const sources = parentLoads.map((load) => ({
        base: space.base(load),
        rows: indexes.of(load, key.parentColumns).rows,
      }));
      const parents = new Int32Array(child.count).fill(NO_PARENT);
      const read = keyReader(child, key.columns);
      const missed: number[] = [];
      for (let row = 0; row < child.count; row++) {
        const text = read(row);
        if (text === null) continue;
        parents[row] = UNKNOWN_PARENT;
        if (text === undefined) continue;
        for (const { base, rows } of sources) {
          const found = rows.get(text);
          if (found !== undefined) parents[row] = base + found;
        }
        if (parents[row] === UNKNOWN_PARENT) missed.push(row);
      }
      const isProven =
        !parents.includes(UNKNOWN_PARENT) && certaintyDespiteTriggers([child, ...parentLoads], []) === "certain";
      const link = { key, child, parentLoads, parents, isProven };
      verdicts.links.push(link);
      if (missed.length > 0) unmatched.push({ link, rows: groupBy(missed, (row) => read(row) ?? "") });
    }
  }
  return unmatched;
}

export function lookupOf({ link: { key, child }, rows }: Unmatched): Lookup {
  const tuples = Array.from(rows.values(), ([row = 0]) => key.columns.map((column) => child.cell(row, column)));
  return { table: key.parent, columns: key.parentColumns, tuples };
}

/** `stored` has the matching keys among rows that stay in the database; undefined if they could not be read. */
export function judgeUnmatched(
  { link, rows }: Unmatched,
  stored: readonly Tuple[] | undefined,
  loads: FixtureTables,
  verdicts: Verdicts,
): void {
  const { key, child, parentLoads, parents } = link;
  const { space, indexes, findings } = verdicts;
  const storedTexts = new Set(stored?.map((tuple) => tupleText(tuple, key.parentColumns) ?? ""));
  const storedLoosely = new Set(Array.from(storedTexts, loosely));
  const isExact = [...key.columns, ...key.parentColumns].every((column) => column.comparesByText);
  const isHidden = stored === undefined || parentLoads.some((load) => indexes.of(load, key.parentColumns).hasUnknown);
  // A trigger seldom adds rows to a table that has fixtures of its own.
  const ifUnread = parentLoads.some(({ count }) => count > 0) ? "likely" : "possible";
  const despiteTriggers = certaintyDespiteTriggers(
    space.loads,
    [key.parent.bareName, ...key.columns.map(({ name }) => name)],
    ifUnread,
  );
  const certainty: Certainty =
    isHidden || despiteTriggers === "possible" ? "possible" : isExact ? despiteTriggers : "likely";
  const hasLostKeys = parentLoads.some(({ lost }) =>
    [...lost.values()].some((columns) => key.parentColumns.some((column) => columns.has(column))),
  );
  for (const [text, childRows] of rows) {
    const [alike] = isExact
      ? []
      : parentLoads.flatMap((load) => {
          const row = indexes.of(load, key.parentColumns).findLoosely(text);
          return row === undefined ? [] : [space.base(load) + row];
        });
    const isStored = storedTexts.has(text) || (!isExact && storedLoosely.has(loosely(text)));
    for (const row of childRows) {
      if (isStored) parents[row] = NO_PARENT;
      if (isStored || key.columns.some((column) => child.lost.get(row)?.has(column))) continue;
      const label = child.labelGiving(row, key.columns);
      const hasLabel = label !== undefined;
      if (loads.mayLack(key.parent, label) || (hasLostKeys && !hasLabel)) {
        verdicts.refuse(child, row);
        continue;
      }
      if (alike !== undefined || certainty === "certain") parents[row] = alike ?? NO_PARENT;
      if (alike === undefined && findings.tolerates(hasLabel ? "unknown-label" : "missing-parent"))
        verdicts.orphans.add(space.base(child) + row);
      const explain = (): Finding => missingParent(child, row, key, loads);
      verdicts.suspect(child, row, {
        kind: "foreign-key",
        constraint: key.name,
        certainty: alike === undefined ? certainty : "possible",
        cause: causeOf(key),
        explain,
      });
    }
  }
}

export function causeOf(key: ForeignKey): string {
  return key.columns.map(({ name }) => name).join();
}

export function missingParent(child: TableRows, row: number, key: ForeignKey, loads: FixtureTables): Finding {
  const label = child.labelGiving(row, key.columns);
  const parents = loads.known(key.parent);
  if (label !== undefined && parents.every((load) => load.rowLabelled(label) === undefined)) {
    return unknownLabel(child, row, key.columns, label, key.parent, parents);
  }
  const text = keyReader(child, key.columns)(row);
  const wanted = typeof text === "string" ? `with ${describeKey(key.parentColumns, text)}` : `for its ${causeOf(key)}`;
  const message = `${child.describe(row)}: ${key.parent.name} has no row ${wanted}`;
  return finding("missing-parent", message, child.place(row, key.columns), {
    help: parentHelp(key.parent, label, loads),
  });
}

function parentHelp(parent: Table, label: string | undefined, loads: FixtureTables): string {
  if (label === undefined) return `Add that row to the fixtures of ${parent.name}, or refer to one that exists.`;
  const isLoaded = loads.all.some(({ table }) => sharesRows(table, parent));
  return isLoaded
    ? `Give the row ${label} its own key, so that its label can stand for it.`
    : `Load the fixtures of ${parent.name} too.`;
}
