/** Whole seconds on a wall clock. The fraction travels beside it as text. */
export interface Civil {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
}

const DAY = 86_400;
/** The Gregorian calendar repeats every 400 years. Counting from 1 March puts the leap day last. */
const ERA_DAYS = 146_097;
const DAYS_TO_1970 = 719_468;

export function daysInMonth(year: number, month: number): number {
  if (month !== 2) return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}

function daysBeforeYear(yearOfEra: number): number {
  return yearOfEra * 365 + Math.floor(yearOfEra / 4) - Math.floor(yearOfEra / 100);
}

export function secondsOf({ year, month, day, hour, minute, second }: Civil): number {
  const marchYear = month > 2 ? year : year - 1;
  const era = Math.floor(marchYear / 400);
  const dayOfYear = Math.floor((153 * ((month + 9) % 12) + 2) / 5) + day - 1;
  const days = era * ERA_DAYS + daysBeforeYear(marchYear - era * 400) + dayOfYear - DAYS_TO_1970;
  return days * DAY + hour * 3600 + minute * 60 + second;
}

export function civilOf(seconds: number): Civil {
  const days = Math.floor(seconds / DAY) + DAYS_TO_1970;
  const inDay = ((seconds % DAY) + DAY) % DAY;
  const era = Math.floor(days / ERA_DAYS);
  const dayOfEra = days - era * ERA_DAYS;
  const yearOfEra = Math.floor(
    (dayOfEra - Math.floor(dayOfEra / 1460) + Math.floor(dayOfEra / 36_524) - Math.floor(dayOfEra / (ERA_DAYS - 1))) /
      365,
  );
  const dayOfYear = dayOfEra - daysBeforeYear(yearOfEra);
  const marchMonth = Math.floor((5 * dayOfYear + 2) / 153);
  const month = ((marchMonth + 2) % 12) + 1;
  return {
    year: era * 400 + yearOfEra + (month > 2 ? 0 : 1),
    month,
    day: dayOfYear - Math.floor((153 * marchMonth + 2) / 5) + 1,
    hour: Math.floor(inDay / 3600),
    minute: Math.floor(inDay / 60) % 60,
    second: inDay % 60,
  };
}

function two(part: number): string {
  return part < 10 ? `0${part}` : String(part);
}

export function dateText({ year, month, day }: Civil): string {
  return `${String(year).padStart(4, "0")}-${two(month)}-${two(day)}`;
}

export function clockText({ hour, minute, second }: Civil): string {
  return `${two(hour)}:${two(minute)}:${two(second)}`;
}
