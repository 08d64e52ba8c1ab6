// Turns a table's difference from its snapshot into the writes that undo it.

import { randomUUID } from "node:crypto";
import { certain } from "../../base/certain.ts";
import { groupBy } from "../../base/group-by.ts";
import type { Tuple } from "../../engines/engine.ts";
import type { RowSource, RowTransfer, RowUpdate } from "../../engines/sql/stored-selection.ts";
import type { Column } from "../../model/catalog.ts";
import type { Cell } from "../../model/cell.ts";
import { loosely } from "../../values/loosely.ts";
import type { ChangedRow } from "../diff.ts";
import { keyTextOf, textOf } from "../row-text.ts";
import { identifyingKeys, type TableDifference } from "../snapshot.ts";

export function transfer(kind: RowTransfer["kind"], source: RowSource, rows: readonly Tuple[]): RowTransfer[] {
  return rows.length === 0 ? [] : [{ kind, source, rows }];
}

export function deletesOf({ source, added }: TableDifference): RowTransfer[] {
  return transfer("delete", source, added);
}

export function insertsOf({ source, missing }: TableDifference): RowTransfer[] {
  return transfer("insert", source, missing);
}

/** One update for each set of columns, so that a trigger on other columns does not fire. */
export function updatesOf({ source, changed }: Pick<TableDifference, "source" | "changed">): RowUpdate[] {
  const keys = identifyingKeys(source.table);
  const keyed = changed.map((row) => {
    const key = keys.find((columns) => keyTextOf(row.wanted, columns) === textOf(row.found, columns));
    return { ...row, key: certain(key, "the key of a changed row") };
  });
  const alike = groupBy(keyed, ({ key, columns }) => `${keys.indexOf(key)} ${columns.map(({ index }) => index)}`);
  return Array.from(alike.values(), (rows) => {
    const [{ key, columns }] = rows;
    return { kind: "update", source, key, columns, rows: rows.map(({ wanted }) => wanted) };
  });
}

/** The same difference, in which each changed row is to be deleted and inserted again. */
export function asReplacement(difference: TableDifference): TableDifference {
  const { added, missing, changed } = difference;
  return {
    ...difference,
    added: [...added, ...changed.map(({ found }) => found)],
    missing: [...missing, ...changed.map(({ wanted }) => wanted)],
    changed: [],
  };
}

/** Moves rows off the unique values that other rows are to get back, as when two rows have swapped theirs. */
export function stepsAside({ source, changed }: TableDifference, snapshotRows: () => readonly Tuple[]): RowUpdate[] {
  const spares = new Map<Column, () => Cell>();
  const aside = source.table.uniqueKeys.flatMap(({ columns: key }) => {
    const moving = changed.filter(({ columns }) => columns.some((column) => key.includes(column)));
    const wanted = new Set(moving.map((row) => loosely(textOf(row.wanted, key))));
    return moving.flatMap((row): ChangedRow<Tuple>[] => {
      const held = keyTextOf(row.found, key);
      const column = row.columns.find((each) => key.includes(each) && hasSpareValues(each));
      if (held === undefined || !wanted.has(loosely(held)) || column === undefined) return [];
      const spare =
        spares.get(column) ?? spareValues(column, () => [...snapshotRows(), ...changed.map(({ found }) => found)]);
      spares.set(column, spare);
      return [{ found: row.found, wanted: row.found.with(column.index, spare()), columns: [column] }];
    });
  });
  return updatesOf({ source, changed: aside });
}

function hasSpareValues({ isNullable, type }: Column): boolean {
  return isNullable || ["integer", "text", "uuid"].includes(type.kind);
}

/** Gives a new value each time, which no row has. */
function spareValues({ isNullable, type, index }: Column, rows: () => readonly Tuple[]): () => Cell {
  if (isNullable) return () => null;
  if (type.kind === "uuid") return randomUUID;
  const taken = new Set(rows().map((row) => loosely(String(row[index]))));
  let count = 0;
  return () => {
    while (taken.has(String(++count)));
    return String(count);
  };
}
