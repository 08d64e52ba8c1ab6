import { nearest } from "../findings/nearest.ts";

/** The name that a misspelt one was probably meant to be. */
export interface Guess {
  readonly name: string;
  /** No other name can be meant, so the text may be changed without asking. */
  readonly isCertain: boolean;
}

/** Shorter names are a slip away from too many others. */
const SHORTEST_CERTAIN = 3;
/** From this length on, a second name that starts alike and is two slips away casts doubt too. */
const SHORTEST_WITH_DISTANT_RIVALS = 5;

/**
 * A guess is certain when one slip explains the text and no other name is near. Two slips never are, since they also
 * lie between `unpublished` and `published`, or `min_price` and `max_price`.
 */
export function guessName(written: string, names: readonly string[]): Guess | undefined {
  const wanted = written.toLowerCase();
  const close = names.filter((name) => isWithinSlips(1, wanted, name.toLowerCase()));
  const marks = marksOf(wanted);
  const name = close.find((each) => marksOf(each) === marks) ?? close[0] ?? nearest(written, names);
  if (name === undefined) return undefined;
  const isRival = (other: string): boolean =>
    other !== name &&
    other.toLowerCase()[0] === wanted[0] &&
    isWithinSlips(2, wanted, other.toLowerCase()) &&
    marksOf(other) === marks;
  const isCertain =
    close.length === 1 &&
    marksOf(name) === marks &&
    written.length >= SHORTEST_CERTAIN &&
    (written.length < SHORTEST_WITH_DISTANT_RIVALS || !names.some(isRival));
  return { name, isCertain };
}

/** The numbers and single letters that tell `user_1` from `user_2` and `plan_a` from `plan_b`. They are no slips. */
function marksOf(name: string): string | undefined {
  return name
    .toLowerCase()
    .match(/\d+|(?<=[_ -])\p{L}$/gu)
    ?.join();
}

/** A slip is one character that is added, left out or mistyped, or two neighbours that are swapped. */
export function isWithinSlips(slips: number, one: string, other: string): boolean {
  if (one === other) return true;
  if (slips === 0 || Math.abs(one.length - other.length) > slips) return false;
  let at = 0;
  while (one[at] === other[at]) at++;
  const restIsWithin = (skipped: number, skippedInOther: number): boolean =>
    isWithinSlips(slips - 1, one.slice(at + skipped), other.slice(at + skippedInOther));
  const isSwapped = one[at] === other[at + 1] && one[at + 1] === other[at];
  return restIsWithin(1, 1) || restIsWithin(1, 0) || restIsWithin(0, 1) || (isSwapped && restIsWithin(2, 2));
}
