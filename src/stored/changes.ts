import type { Tuple } from "../engines/engine.ts";
import type { LabelledRows } from "./labelled-rows.ts";
import { isSame } from "./row-text.ts";
import { type Row, valuesOf } from "./row-values.ts";
import { identifyingKeys, type TableDifference } from "./snapshot.ts";
import { sortRows } from "./sort-rows.ts";

/** A row that was there after the load. */
export interface KnownRow {
  /** Left out for a row that is no labelled fixture. */
  readonly label?: string;
  /** Its primary key. Without one it is a unique key, or else the whole row. */
  readonly key: Row;
}

export interface UpdatedRow extends KnownRow {
  /** Only the columns that differ. */
  readonly from: Row;
  readonly to: Row;
}

/** Each list is in the order of the table's primary key. */
export interface TableChanges {
  readonly inserted: readonly Row[];
  readonly updated: readonly UpdatedRow[];
  readonly deleted: readonly KnownRow[];
}

/** By table. A table that has not changed is left out. */
export type Changes = Readonly<Record<string, TableChanges>>;

export function describeChanges(differences: readonly TableDifference[], labels: LabelledRows): Changes {
  const tables = differences.map(
    (difference) => [difference.source.table.name, changesOf(difference, labels)] as const,
  );
  return Object.fromEntries(tables.sort(([one], [other]) => (one < other ? -1 : 1)));
}

function changesOf(
  { source: { table }, added, changed, missing }: TableDifference,
  labels: LabelledRows,
): TableChanges {
  const known = (row: Tuple): KnownRow => {
    const label = labels.labelOf(table, row);
    const key = identifyingKeys(table).find((columns) => columns.every(({ index }) => row[index] !== null));
    return { ...(label !== undefined && { label }), key: valuesOf(table, row, key) };
  };
  return {
    inserted: sortRows(table, added, (row) => row).map((row) => valuesOf(table, row)),
    updated: sortRows(table, changed, ({ wanted }) => wanted).map(({ wanted, found }) => {
      const columns = table.columns.filter(({ index }) => !isSame(wanted[index], found[index]));
      return { ...known(wanted), from: valuesOf(table, wanted, columns), to: valuesOf(table, found, columns) };
    }),
    deleted: sortRows(table, missing, (row) => row).map(known),
  };
}
