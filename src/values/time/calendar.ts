/** Whole seconds on a wall clock. The fraction travels beside it as text, since a Date has no microseconds. */
export interface Civil {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
}

/** Years, months, days, hours, minutes and seconds, by the letters of a date's format. */
export type Unit = "y" | "M" | "d" | "h" | "m" | "s";

const SECONDS_IN = { d: 86_400, h: 3600, m: 60, s: 1 };

export function daysInMonth(year: number, month: number): number {
  return civilOf(secondsOf({ year, month: month + 1, day: 0, hour: 0, minute: 0, second: 0 })).day;
}

/** Seconds since 1970, as if the wall clock were in UTC. */
export function secondsOf({ year, month, day, hour, minute, second }: Civil): number {
  // Date.UTC would take the years up to 99 for those from 1900.
  return new Date(0).setUTCFullYear(year, month - 1, day) / 1000 + hour * 3600 + minute * 60 + second;
}

export function civilOf(seconds: number): Civil {
  const date = new Date(seconds * 1000);
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
  };
}

/** A month after 31 January is the last day of February. */
export function addToCivil(civil: Civil, amount: number, unit: Unit): Civil {
  if (unit !== "y" && unit !== "M") return civilOf(secondsOf(civil) + amount * SECONDS_IN[unit]);
  const first = civilOf(secondsOf({ ...civil, month: civil.month + amount * (unit === "y" ? 12 : 1), day: 1 }));
  return { ...first, day: Math.min(civil.day, daysInMonth(first.year, first.month)) };
}

function two(part: number): string {
  return part < 10 ? `0${part}` : String(part);
}

export function dateText({ year, month, day }: Pick<Civil, "year" | "month" | "day">): string {
  return `${String(year).padStart(4, "0")}-${two(month)}-${two(day)}`;
}

export function clockText({ hour, minute, second }: Civil): string {
  return `${two(hour)}:${two(minute)}:${two(second)}`;
}
