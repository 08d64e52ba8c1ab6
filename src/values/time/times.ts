import type { TypeOf } from "../../model/catalog.ts";
import { type Converter, Objection, type ValueContext } from "../objection.ts";
import { type Civil, civilOf, clockText, dateText, secondsOf } from "./calendar.ts";
import { type Moment, parseClock, parseMoment } from "./moment.ts";
import { offsetInZone } from "./zones.ts";

/** Days that every month has, so that most values need no parsing. */
const SURE_DATE = /^[1-9]\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])$/;
const SURE_TIMESTAMP = /^[1-9]\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8]) (?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d$/;

/** Cut to the column's precision, as Rails does; engines disagree on rounding. */
function fractionText(fraction: string, precision: number): string {
  const kept = fraction.slice(0, Math.min(precision, 6));
  return /[1-9]/.test(kept) ? `.${kept.padEnd(6, "0")}` : "";
}

export function inUtc(moment: Moment, timeZone: string): Civil {
  return civilOf(secondsOf(moment) - (moment.offset ?? offsetInZone(moment, timeZone)));
}

export function dateConverter({ native }: TypeOf<"date">, { format }: ValueContext): Converter {
  return (text) => {
    if (SURE_DATE.test(text) || (native.test(text) && !isSerialNumber(text, format))) return text;
    const moment = parseMoment(text, format === "yaml");
    return moment instanceof Objection ? moment : dateText(moment);
  };
}

export function timestampConverter(
  { native, precision }: TypeOf<"timestamp">,
  { format, timeZone }: ValueContext,
): Converter {
  const isUtc = timeZone === "UTC";
  return (text) => {
    if ((isUtc && SURE_TIMESTAMP.test(text)) || (native.test(text) && !isSerialNumber(text, format))) return text;
    const moment = parseMoment(text, format === "yaml");
    if (moment instanceof Objection) return moment;
    const utc = inUtc(moment, timeZone);
    return `${dateText(utc)} ${clockText(utc)}${fractionText(moment.fraction, precision)}`;
  };
}

/** A spreadsheet's count of days, which SQLite would take for a number. */
function isSerialNumber(text: string, format: ValueContext["format"]): boolean {
  return format === "csv" && /^\d{5}(\.\d+)?$/.test(text);
}

/** A time of day without a zone stays as written: without a date, no zone's offset is known. */
export function timeConverter({ precision }: TypeOf<"time">): Converter {
  return (given) => {
    const text = given.trim();
    const clock = /^\d+[-/.]\d+[-/.]/.test(text) ? parseMoment(text, true) : parseClock(text);
    // MySQL's times may be negative, or longer than a day.
    if (clock instanceof Objection)
      return /^-?\d{1,3}:[0-5]\d(:[0-5]\d(\.\d+)?)?$/.test(text)
        ? text
        : new Objection("is not a time of day", "Write it as 13:45:00.");
    const wall = { ...clock, year: 2000, month: 1, day: 1 };
    return clockText(clock.offset ? inUtc(wall, "UTC") : wall) + fractionText(clock.fraction, precision);
  };
}
