import { at } from "../../base/certain.ts";
import { groupBy } from "../../base/group-by.ts";
import type { Tuple } from "../../engines/engine.ts";
import type { Kind } from "./candidates.ts";

/** A kind of item in search of rows. */
interface Seeker<Item> {
  readonly kind: Kind<Item>;
  lacking: number;
  /** The candidates before it are taken. A row that is taken changes hands, but is never free again. */
  firstFree: number;
  /** The candidates before it have been tried in this phase. */
  nextToTry: number;
}

/**
 * Gives as many items as possible a row of their own. An item whose candidates are all taken has the holder of one
 * move on to another, and so on along a path that ends at a free row. Each phase looks at each candidate once.
 */
export function matchMost<Item>(kinds: readonly Kind<Item>[]): [Item, Tuple][] {
  const seekers = kinds
    .toSorted(
      (one, other) => one.candidates.length - other.candidates.length || (one.signature < other.signature ? -1 : 1),
    )
    .map((kind): Seeker<Item> => ({ kind, lacking: kind.items.length, firstFree: 0, nextToTry: 0 }));
  const holders = new Map<Tuple, Seeker<Item>>();
  for (let hasGrown = true; hasGrown; ) {
    hasGrown = false;
    const tried = new Set<Tuple>();
    for (const seeker of seekers) seeker.nextToTry = 0;
    for (const seeker of seekers) {
      while (seeker.lacking > 0 && findRow(seeker, holders, tried)) {
        seeker.lacking--;
        hasGrown = true;
      }
    }
  }
  return [...groupBy(holders, ([, { kind }]) => kind)].flatMap(([{ items }, held]) =>
    held.map(([row], position): [Item, Tuple] => [at(items, position), row]),
  );
}

/** With a path of its own in place of recursion, since a path may be as long as the table. */
function findRow<Item>(start: Seeker<Item>, holders: Map<Tuple, Seeker<Item>>, tried: Set<Tuple>): boolean {
  const path: { readonly taker: Seeker<Item>; readonly row: Tuple }[] = [];
  for (let seeker: Seeker<Item> | undefined = start; seeker !== undefined; ) {
    const { candidates }: Kind<Item> = seeker.kind;
    while (seeker.firstFree < candidates.length && holders.has(at(candidates, seeker.firstFree))) seeker.firstFree++;
    const free = candidates[seeker.firstFree];
    if (free) {
      for (const { taker, row } of [...path, { taker: seeker, row: free }]) holders.set(row, taker);
      return true;
    }
    const row: Tuple | undefined = candidates[seeker.nextToTry++];
    if (row === undefined) seeker = path.pop()?.taker;
    else if (!tried.has(row) && holders.get(row) !== seeker) {
      tried.add(row);
      path.push({ taker: seeker, row });
      seeker = holders.get(row);
    }
  }
  return false;
}
