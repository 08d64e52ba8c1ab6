// Tells which stored row each fixture row became. Where that is in doubt, the answer is none and never a guess.

import { at } from "../base/certain.ts";
import { groupBy } from "../base/group-by.ts";
import type { Tuple } from "../engines/engine.ts";
import type { Column, Table } from "../model/catalog.ts";
import { comparableOf, isComputed } from "./comparable.ts";
import { textOf } from "./row-text.ts";
import { columnsSetByTriggers } from "./triggers.ts";

/** Given rows that are the same in all that they give, by their numbers, with the stored rows that fit them. */
interface Claim {
  readonly numbers: readonly number[];
  readonly candidates: readonly Tuple[];
}

/** For each given row, the stored row. A cell that the fixture left to the database is undefined or SQL. */
export function identifyRows(table: Table, given: readonly Tuple[], stored: readonly Tuple[]): (Tuple | undefined)[] {
  const doubtful = columnsSetByTriggers(table).filter((column) =>
    table.uniqueKeys.some(({ columns }) => columns.includes(column)),
  );
  if (doubtful.length === 0) return identify(table, given, stored);
  // A trigger may give a row the key that another row asked for, so such a key counts only if all else bears it out.
  const blanked = given.map((row) =>
    row.map((cell, index) => (doubtful.includes(at(table.columns, index)) ? undefined : cell)),
  );
  const withoutKeys = identify(table, blanked, stored);
  const wereKept = doubtful.every((column) => {
    const text = comparableText([column]);
    const values = new Set(stored.map(text));
    return given.every((row, number) => {
      const own = withoutKeys[number];
      return !isKnown(row, column) || (own ? text(own) === text(row) : values.has(text(row)));
    });
  });
  return wereKept ? identify(table, given, stored) : withoutKeys;
}

/** By a key where the row gives one, and else by all that it gives. */
function identify(table: Table, given: readonly Tuple[], stored: readonly Tuple[]): (Tuple | undefined)[] {
  const keyOf = (row: Tuple): readonly Column[] | undefined =>
    table.uniqueKeys.find(({ columns }) =>
      columns.every((column) => isKnown(row, column) && row[column.index] !== null),
    )?.columns;
  // With a row gone or added, one that fits in the other columns may well be another.
  const isComplete = stored.length === given.length && !given.every(keyOf);
  const kept = table.columns.filter((column) => !isComplete || !isOverwritten(column, given, stored));
  const columnsOf = given.map((row) => keyOf(row) ?? kept.filter((column) => isKnown(row, column)));
  const shapes = groupBy(given.keys(), (number) =>
    at(columnsOf, number)
      .map(({ index }) => index)
      .join(),
  );
  const claims = [...shapes.values()].flatMap((numbers) => {
    const text = comparableText(at(columnsOf, numbers[0]));
    const fitting = groupBy(stored, text);
    return Array.from(groupBy(numbers, (number) => text(at(given, number))))
      .filter(([, twins]) =>
        areAlike(
          table,
          twins.map((number) => at(given, number)),
        ),
      )
      .map(([own, twins]) => ({ numbers: twins, candidates: fitting.get(own) ?? [] }));
  });
  const owners = settleClaims(table, claims);
  const found: (Tuple | undefined)[] = given.map(() => undefined);
  for (const [row, number] of owners) found[number] = row;
  return found;
}

/** Rows with the fewest candidates have no choice, and what they take is no longer a candidate of the others. */
function settleClaims(table: Table, claims: readonly Claim[]): Map<Tuple, number> {
  const owners = new Map<Tuple, number>();
  const contested: (readonly Tuple[])[] = [];
  for (const { numbers, candidates } of claims.toSorted(
    (one, other) => one.candidates.length - other.candidates.length,
  )) {
    const free = candidates.filter((row) => !owners.has(row));
    if (free.length < numbers.length) contested.push(candidates);
    else if (free.length === numbers.length || areAlike(table, free))
      for (const [position, number] of numbers.entries()) owners.set(at(free, position), number);
  }
  for (const row of contested.flat()) owners.delete(row);
  return owners;
}

function isKnown(row: Tuple, { index }: Column): boolean {
  return row[index] !== undefined && !isComputed(row[index]);
}

function comparableText(columns: readonly Column[]): (row: Tuple) => string {
  const readers = columns.map((column) => ({ index: column.index, read: comparableOf(column) }));
  return (row) => JSON.stringify(readers.map(({ index, read }) => read(row[index])));
}

/** Nothing tells such rows apart, so any may stand for any. */
function areAlike({ columns }: Table, rows: readonly Tuple[]): boolean {
  return rows.length === 1 || new Set(rows.map((row) => textOf(row, columns))).size === 1;
}

/** Whether the database has put values of its own in place of all those given, as a trigger that stamps the time does. */
function isOverwritten(column: Column, given: readonly Tuple[], stored: readonly Tuple[]): boolean {
  const text = comparableText([column]);
  const values = new Set(stored.map(text));
  return given.every((row) => !isKnown(row, column) || !values.has(text(row)));
}
