import { Objection } from "../objection.ts";
import { type Civil, daysInMonth } from "./calendar.ts";
import { offsetOfAbbreviation } from "./zones.ts";

export interface Clock {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  /** The digits after the point. */
  readonly fraction: string;
  /** Seconds east of UTC, where a zone was written. */
  readonly offset: number | undefined;
}

export type Moment = Civil & Clock;

const MONTHS = "january february march april may june july august september october november december".split(" ");
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? +/i;
const YEAR_FIRST = /^(\d{4})(?:([-/.])(\d\d?)\2(\d\d?)|(\d\d)(\d\d))(?!\d)/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d)/;
const DAY_AND_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[- ]([a-z]{3,9})\.?,?[- ](\d{4}|\d\d)(?![\d:])/i;
const NAME_AND_DAY = /^([a-z]{3,9})\.? +(\d\d?)(?:st|nd|rd|th)?,? (\d{4})(?!\d)/i;
/** As `date` and Ruby 1.8 print it: Jan 5 10:00:00 UTC 2024. */
const YEAR_AFTER_TIME = /^([a-z]{3} +\d\d?) (\d\d:\d\d.*) (\d{4})$/i;
const CLOCK =
  /^(?:(\d\d?):(\d\d?)(?::(\d\d?)(?:[.,](\d*))?)?|(\d\d)(\d\d)(\d\d)|(\d\d?)(?= ?[ap]\.?m))(?: ?([ap])\.?m\b\.?)?\s*(.*)$/i;
/** An offset. Rails' console writes the zone's name before it (`CET +01:00`), and Go writes it after (`+0100 CET`). */
const ZONE =
  /^(?:UTC|GMT|(?:[a-z]{1,5}|[-+]\d+) (?=[-+]\d\d:))?([-+])(\d\d?)(?::?(\d\d)(?::(\d\d))?)?(?: +\(?(?:[a-z]+|[-+]\d+)\)?)?$/i;
/** How a spreadsheet saves a date whose cell is not formatted as one. */
export const DAY_COUNT = /^\d{5}(\.\d+)?$/;
const MIDNIGHT: Clock = { hour: 0, minute: 0, second: 0, fraction: "", offset: undefined };
const EXAMPLE = "Write it as 2024-01-31 or 2024-01-31 13:45:00.";

/** With `isDayFirst`, 03/04/2024 is in April, as for Rails and go-testfixtures. Without it such a date is refused. */
export function parseMoment(given: string, isDayFirst: boolean): Moment | Objection {
  const text = given
    .trim()
    .replace(/\s/g, " ")
    .replace(WEEKDAY, "")
    .replace(/^\d{8}(?=\d{6}$)/, "$& ")
    .replace(YEAR_AFTER_TIME, "$1 $3 $2");
  const date = parseDate(text, isDayFirst);
  if (date instanceof Objection) return date;
  const [written, year, month, day] = date;
  if (month < 1 || month > 12) return new Objection("is not a date", "A year has 12 months.");
  if (day < 1 || (day > 28 && day > daysInMonth(year, month)))
    return new Objection("is not a date", `That month has ${daysInMonth(year, month)} days.`);
  const rest = text.slice(written.length).replace(/^(t|,? +(at )?)/i, "");
  const clock = rest === "" ? MIDNIGHT : parseClock(rest);
  return clock instanceof Objection ? clock : { year, month, day, ...clock };
}

type Day = readonly [written: string, year: number, month: number, day: number];

function parseDate(text: string, isDayFirst: boolean): Day | Objection {
  const iso = YEAR_FIRST.exec(text);
  if (iso) return [iso[0], Number(iso[1]), Number(iso[3] ?? iso[5]), Number(iso[4] ?? iso[6])];
  const numeric = YEAR_LAST.exec(text);
  const dayAndName = DAY_AND_NAME.exec(text);
  if ((numeric?.[4] ?? dayAndName?.[3])?.length === 2)
    return new Objection("is ambiguous: its year has two digits", EXAMPLE);
  if (numeric) {
    const [first, second, year] = [Number(numeric[1]), Number(numeric[3]), Number(numeric[4])];
    if (second > 12 && isDayFirst)
      return new Objection("is not a date", `In YAML files the day comes first. ${EXAMPLE}`);
    if (second > 12) return [numeric[0], year, first, second];
    // Nobody writes the month first with dots.
    if (isDayFirst || first > 12 || first === second || numeric[2] === ".") return [numeric[0], year, second, first];
    const iso = (month: number, day: number): string =>
      [year, month, day].map((part) => String(part).padStart(2, "0")).join("-");
    return new Objection(
      "is ambiguous: the day or the month may come first",
      `Write ${iso(second, first)} or ${iso(first, second)}.`,
    );
  }
  if (DAY_COUNT.test(text))
    return new Objection("is a spreadsheet's count of days", `Format the column as dates. ${EXAMPLE}`);
  const nameAndDay = NAME_AND_DAY.exec(text);
  const [written, day, name = "", year] = dayAndName ?? [
    nameAndDay?.[0],
    nameAndDay?.[2],
    nameAndDay?.[1],
    nameAndDay?.[3],
  ];
  const month = MONTHS.findIndex((each) => each.startsWith(name.toLowerCase())) + 1;
  return written === undefined || month === 0
    ? new Objection("is not a date", EXAMPLE)
    : [written, Number(year), month, Number(day)];
}

export function parseClock(text: string): Clock | Objection {
  const match = CLOCK.exec(text);
  if (match === null) return new Objection("has no valid time of day", EXAMPLE);
  const written = Number(match[1] ?? match[5] ?? match[8]);
  const [minute, second, fraction = "", half, zone = ""] = [
    Number(match[2] ?? match[6] ?? 0),
    Number(match[3] ?? match[7] ?? 0),
    match[4],
    match[9],
    match[10],
  ];
  const hour = half === undefined || written > 12 ? written : (written % 12) + (half.toLowerCase() === "p" ? 12 : 0);
  if (minute > 59 || second > 60 || hour > 24 || (hour === 24 && minute + second > 0)) {
    return new Objection("has no valid time of day", "A day runs from 00:00:00 to 23:59:59.");
  }
  if (zone === "") return { hour, minute, second, fraction, offset: undefined };
  const [, sign, hours, minutes = 0, seconds = 0] = ZONE.exec(zone) ?? [];
  const offset = sign
    ? (sign === "-" ? -1 : 1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds))
    : offsetOfAbbreviation(zone);
  if (offset === undefined || Math.abs(offset) >= 86_400)
    return new Objection(`has an unknown time zone, ${zone}`, "Write an offset, such as +02:00.");
  return { hour, minute, second, fraction, offset };
}
