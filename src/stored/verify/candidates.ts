import { groupBy } from "../../base/group-by.ts";
import type { Tuple } from "../../engines/engine.ts";
import type { Comparable } from "../comparable.ts";

/** Something that a stored row must pass, other than holding a value. Tests with one id are the same test. */
export interface Test {
  readonly id: string;
  passes(row: Tuple): boolean;
}

/** What a stored row must be like. */
export interface Demand {
  /** By column. Undefined allows any value. */
  readonly values: readonly (Comparable | undefined)[];
  readonly tests: readonly Test[];
}

/** Items that demand the same, with every stored row that meets their demand. */
export interface Kind<Item> extends Demand {
  readonly items: readonly Item[];
  readonly signature: string;
  candidates: readonly Tuple[];
}

/**
 * Splits the demands and the rows together, by one column after another, so that no demand is tried on a row that
 * it has already been parted from. The columns that split most finely come first.
 */
export function findCandidates<Item>(
  items: readonly Item[],
  demandOf: (item: Item) => Demand,
  rows: readonly Tuple[],
): Kind<Item>[] {
  const demands = items.map((item) => ({ item, demand: demandOf(item) }));
  const alike = groupBy(demands, ({ demand: { values, tests } }) =>
    JSON.stringify([values.map((value) => (value === undefined ? 0 : value)), tests.map(({ id }) => id)]),
  );
  const kinds = Array.from(alike, ([signature, own]): Kind<Item> => {
    const { values, tests } = own[0].demand;
    return { values, tests, signature, items: own.map(({ item }) => item), candidates: [] };
  });
  const variety = kinds[0]?.values.map((_, index) => new Set(kinds.map(({ values }) => values[index])).size) ?? [];
  const columns = [...variety.entries()].sort(([, one], [, other]) => other - one).map(([index]) => index);
  const split = (some: readonly Kind<Item>[], among: readonly Tuple[], depth: number): void => {
    const column = columns[depth];
    if (column === undefined || some.length === 1 || among.length <= 1) {
      for (const kind of some) kind.candidates = among.filter((row) => meets(row, kind));
      return;
    }
    const kindsByValue = groupBy(some, ({ values }) => values[column]);
    const isListed = kindsByValue.size > 1 || !kindsByValue.has(undefined);
    const rowsByValue = groupBy(isListed ? among : [], (row) => row[column]);
    for (const [value, own] of kindsByValue)
      split(own, value === undefined ? among : (rowsByValue.get(value) ?? []), depth + 1);
  };
  split(kinds, rows, 0);
  return kinds;
}

function meets(row: Tuple, { values, tests }: Demand): boolean {
  return (
    values.every((value, index) => value === undefined || value === row[index]) &&
    tests.every((test) => test.passes(row))
  );
}
