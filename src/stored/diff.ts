// The one diff of rows. reset() and changes() compare a table with its snapshot, and verify with expected rows.

import { groupBy } from "../base/group-by.ts";
import type { Tuple } from "../engines/engine.ts";
import type { Column } from "../model/catalog.ts";

/** One way to say which wanted row each found row is. It may leave rows out, and uses none twice. */
export type Pairing<Wanted> = (
  wanted: readonly Wanted[],
  found: readonly Tuple[],
) => Iterable<readonly [Wanted, Tuple]>;

export interface Comparison<Wanted> {
  /** Each is given the rows that those before it left. */
  readonly pairings: readonly Pairing<Wanted>[];
  differingColumns(wanted: Wanted, found: Tuple): Column[];
}

export interface ChangedRow<Wanted> {
  readonly wanted: Wanted;
  readonly found: Tuple;
  readonly columns: readonly Column[];
}

export interface Difference<Wanted> {
  readonly missing: readonly Wanted[];
  readonly added: readonly Tuple[];
  readonly changed: readonly ChangedRow<Wanted>[];
}

export interface Diff<Wanted> extends Difference<Wanted> {
  /** Changed or not. */
  readonly pairs: ReadonlyMap<Wanted, Tuple>;
}

export function diffRows<Wanted>(
  wanted: readonly Wanted[],
  found: readonly Tuple[],
  { pairings, differingColumns }: Comparison<Wanted>,
): Diff<Wanted> {
  const pairs = new Map<Wanted, Tuple>();
  let [missing, added] = [wanted, found];
  for (const pairing of pairings) {
    if (missing.length === 0 || added.length === 0) break;
    const taken = new Set<Tuple>();
    for (const [one, other] of pairing(missing, added)) {
      pairs.set(one, other);
      taken.add(other);
    }
    missing = missing.filter((row) => !pairs.has(row));
    added = added.filter((row) => !taken.has(row));
  }
  const changed: ChangedRow<Wanted>[] = [];
  for (const [one, other] of pairs) {
    const columns = differingColumns(one, other);
    if (columns.length > 0) changed.push({ wanted: one, found: other, columns });
  }
  return { missing, added, changed, pairs };
}

export function isEmpty({ missing, added, changed }: Difference<unknown>): boolean {
  return missing.length + added.length + changed.length === 0;
}

/** Pairs rows that have the same text. A row without a text pairs with none. */
export function byText<Wanted>(
  textOfWanted: (row: Wanted) => string | undefined,
  textOfFound: (row: Tuple) => string | undefined,
): Pairing<Wanted> {
  return (wanted, found) => {
    const waiting = groupBy(found, textOfFound);
    waiting.delete(undefined);
    const pairs: [Wanted, Tuple][] = [];
    for (const row of wanted) {
      const partner = waiting.get(textOfWanted(row))?.pop();
      if (partner) pairs.push([row, partner]);
    }
    return pairs;
  };
}
