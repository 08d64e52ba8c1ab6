import { at } from "./certain.ts";

/** The index of the last number that is not above the value; 0 if there is none. */
export function lastAtOrBefore(ascending: ArrayLike<number>, value: number): number {
  let low = 0;
  let high = ascending.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (at(ascending, middle) <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}
