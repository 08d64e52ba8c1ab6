import type { TypeOf } from "../../model/catalog.ts";
import { type Converter, Objection } from "../objection.ts";
import type { ValueContext } from "../value-context.ts";
import { type Civil, civilOf, clockText, dateText, secondsOf } from "./calendar.ts";
import { withFrozenClock } from "./frozen-clock.ts";
import { DAY_COUNT, type Moment, parseClock, parseMoment } from "./moment.ts";
import { offsetInZone } from "./zones.ts";

/** Every day but 29 February can be told from its text alone, so most values need no parsing. */
const DAY = String.raw`[1-9]\d{3}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)`;
const TIME_OF_DAY = String.raw`(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d`;
const SURE_DATE = new RegExp(`^${DAY}$`);
const SURE_WITHOUT_ZONE = new RegExp(`^${DAY} ${TIME_OF_DAY}$`);
const SURE_IN_UTC = new RegExp(`^(${DAY})[T ](${TIME_OF_DAY})(?:\\.(\\d+))?(?:Z| UTC)$`);
/** MySQL's times may be negative, or longer than a day. */
const DURATION = /^-?\d{1,3}:[0-5]\d(:[0-5]\d(\.\d+)?)?$/;
/** Rails keeps a time of day as a time on this day. */
const DUMMY_DAY = { year: 2000, month: 1, day: 1 };

/** Cut to the column's precision, as Rails does; engines disagree on rounding. */
function fractionText(fraction: string, precision: number): string {
  const kept = fraction.slice(0, Math.min(precision, 6));
  return /[1-9]/.test(kept) ? `.${kept.padEnd(6, "0")}` : "";
}

export function inUtc(moment: Moment, timeZone: string): Civil {
  return civilOf(secondsOf(moment) - (moment.offset ?? offsetInZone(moment, timeZone)));
}

/** Gives the text back if it is one of the engine's own spellings, such as `infinity`. */
function readMoment(given: string, native: RegExp, context: ValueContext): Moment | Objection | string {
  const { isSpreadsheet, isDayFirst } = context.conventions;
  const text = withFrozenClock(given, context);
  // SQLite would take a spreadsheet's count of days for a Julian day.
  return native.test(text) && !(isSpreadsheet && DAY_COUNT.test(text)) ? text : parseMoment(text, isDayFirst);
}

export function dateConverter({ native }: TypeOf<"date">, context: ValueContext): Converter {
  return (text) => {
    if (SURE_DATE.test(text)) return text;
    const moment = readMoment(text, native, context);
    return typeof moment === "string" || moment instanceof Objection ? moment : dateText(moment);
  };
}

export function timestampConverter({ native, precision }: TypeOf<"timestamp">, context: ValueContext): Converter {
  const isUtc = context.timeZone === "UTC";
  return (text) => {
    if (isUtc && SURE_WITHOUT_ZONE.test(text)) return text;
    const [, day, time, fraction = ""] = SURE_IN_UTC.exec(text) ?? [];
    if (day !== undefined) return `${day} ${time}${fractionText(fraction, precision)}`;
    const moment = readMoment(text, native, context);
    if (typeof moment === "string" || moment instanceof Objection) return moment;
    const utc = inUtc(moment, context.timeZone);
    return `${dateText(utc)} ${clockText(utc)}${fractionText(moment.fraction, precision)}`;
  };
}

/** A time of day without a zone stays as written: without a date, no zone's offset is known. */
export function timeConverter(type: TypeOf<"time">, context: ValueContext): Converter {
  const prefix = context.isForRails && type.keepsText ? `${dateText(DUMMY_DAY)} ` : "";
  return (given) => {
    const text = withFrozenClock(given.trim(), context);
    const clock = /^(\d+[-/.]\d+[-/.]|[a-z]{3})/i.test(text) ? parseMoment(text, true) : parseClock(text);
    if (clock instanceof Objection)
      return DURATION.test(text) ? text : new Objection("is not a time of day", "Write it as 13:45:00.");
    const wall = { ...clock, ...DUMMY_DAY };
    return prefix + clockText(clock.offset ? inUtc(wall, "UTC") : wall) + fractionText(clock.fraction, type.precision);
  };
}
