import { groupBy } from "../../base/group-by.ts";
import type { Tuple } from "../../engines/engine.ts";
import type { Demand } from "./candidates.ts";

/** A value that more rows share says little, and trying them all would take the square of the time. */
const MOST_TRIED_PER_VALUE = 20;

/**
 * For rows that match nothing in full: the stored row that each was most likely meant to be, so that a finding can
 * point at the cell that differs. It must agree in at least half of what is listed.
 */
export function nearMatches<Item extends Demand>(items: readonly Item[], rows: readonly Tuple[]): [Item, Tuple][] {
  const indexes = new Map<number, Map<unknown, Tuple[]>>();
  const rowsWith = (column: number, value: unknown): readonly Tuple[] => {
    const index = indexes.get(column) ?? groupBy<Tuple, unknown>(rows, (row) => row[column]);
    indexes.set(column, index);
    return index.get(value)?.slice(0, MOST_TRIED_PER_VALUE) ?? [];
  };
  const offers = items.flatMap((item) => {
    const { values, tests } = item;
    const listed = [...values.entries()].filter(([, value]) => value !== undefined);
    const tried = new Set([
      ...listed.flatMap(([column, value]) => rowsWith(column, value)),
      ...(tests.length > 0 ? rows.slice(0, MOST_TRIED_PER_VALUE) : []),
    ]);
    return Array.from(tried, (row) => {
      const agreeing =
        listed.filter(([column, value]) => row[column] === value).length +
        tests.filter((test) => test.passes(row)).length;
      return { item, row, share: agreeing / (listed.length + tests.length) };
    }).filter(({ share }) => share >= 1 / 2);
  });
  const pairs = new Map<Item, Tuple>();
  const taken = new Set<Tuple>();
  for (const { item, row } of offers.sort((one, other) => other.share - one.share)) {
    if (pairs.has(item) || taken.has(row)) continue;
    pairs.set(item, row);
    taken.add(row);
  }
  return [...pairs];
}
