import type { ValueContext } from "../value-context.ts";
import { addToCivil, type Civil, civilOf, dateText } from "./calendar.ts";
import { offsetAt } from "./zones.ts";

export interface FrozenClock {
  /** Since 1970. */
  readonly seconds: number;
  /** The digits after the point. */
  readonly fraction: string;
  /** The wall clock in the run's time zone. */
  readonly local: Civil;
}

const DAYS_FROM_NOW = new Map([
  ["yesterday", -1],
  ["today", 0],
  ["tomorrow", 1],
]);
const LONGEST_WORD = "yesterday".length;

export function frozenClock({ now, timeZone }: Pick<ValueContext, "now" | "timeZone">): FrozenClock {
  const seconds = Math.floor(Date.parse(now) / 1000);
  const offset = timeZone === "UTC" ? 0 : offsetAt(seconds, timeZone);
  return { seconds, fraction: now.slice(now.indexOf(".") + 1, -1), local: civilOf(seconds + offset) };
}

/**
 * The instant that `now`, `today`, `yesterday` or `tomorrow` stands for; any other text comes back as it is. Days start
 * at midnight in UTC, as they do for PostgreSQL when it reads these words from Fixload.
 */
export function withFrozenClock(text: string, { now, conventions }: ValueContext): string {
  if (text.length > LONGEST_WORD) return text;
  const word = text.toLowerCase();
  if (word === "now" || (conventions.hasBracketedNow && (word === "now()" || word === "<now>"))) return now;
  const days = DAYS_FROM_NOW.get(word);
  if (days === undefined) return text;
  return `${dateText(addToCivil(frozenClock({ now, timeZone: "UTC" }).local, days, "d"))}T00:00:00Z`;
}
