import { certain } from "../../base/certain.ts";
import { offsetAt } from "../../values/time/zones.ts";

/** A stretch of time in which a zone's clocks keep one offset. */
export interface Period {
  /** In seconds since 1970. */
  readonly start: number;
  /** In seconds east of UTC. */
  readonly offset: number;
  readonly isDaylight: boolean;
  readonly abbreviation: string;
}

/** No zone has changed its clocks and changed them back within this many seconds. */
const STEP = 4 * 86_400;

/** Intl knows a zone's letters (CET, JST) only in the languages of the places that use them. */
const LOCALES = ["en-US", "en-GB", "en-AU", "en-CA", "en-IN", "en-ZA", "ja-JP", "en-HK", "id-ID"];
const OTHER_LETTERS: Readonly<Record<string, string>> = {
  "China Standard Time": "CST",
  "Israel Daylight Time": "IDT",
  "Israel Standard Time": "IST",
  "Korean Standard Time": "KST",
  "Moscow Standard Time": "MSK",
};

/** Tried in turn, since Intl lists no aliases: it has Europe/Kiev, but only accepts Europe/Kyiv. */
const AREAS = ["Europe", "Asia", "America", "Africa", "Australia", "Pacific", "Atlantic"];

/** The IANA name for an IANA name, or for the city in one (`Mexico City`), as most of Rails' names are. */
export function zoneIdentifier(name: string): string | undefined {
  const city = name.replaceAll(" ", "_");
  return [name, ...AREAS.map((area) => `${area}/${city}`)].find((timeZone) => {
    try {
      return /^[A-Z]/.test(name) && Boolean(new Intl.DateTimeFormat("en-US", { timeZone }));
    } catch {
      return false;
    }
  });
}

/** The periods that touch a year. The first starts with the year, in UTC. */
export function periodsOfYear(timeZone: string, year: number): Period[] {
  const last = startOfYear(year + 1) - 1;
  let known = startOfYear(year);
  const starts = [known];
  while (known < last) {
    const offset = offsetAt(known, timeZone);
    let next = Math.min(known + STEP, last);
    if (offsetAt(next, timeZone) !== offset) {
      while (next - known > 1) {
        const middle = Math.floor((known + next) / 2);
        if (offsetAt(middle, timeZone) === offset) known = middle;
        else next = middle;
      }
      starts.push(next);
    }
    known = next;
  }
  return starts.map((start) => describePeriod(timeZone, start, offsetAt(start, timeZone)));
}

function describePeriod(timeZone: string, start: number, offset: number): Period {
  const longName = zoneName(new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "long" }), start);
  const abbreviation = OTHER_LETTERS[longName] ?? lettersOf(timeZone, start) ?? digitsOf(offset);
  return { start, offset, isDaylight: /Daylight|Summer/.test(longName), abbreviation };
}

function lettersOf(timeZone: string, seconds: number): string | undefined {
  for (const locale of LOCALES) {
    const name = zoneName(new Intl.DateTimeFormat(locale, { timeZone, timeZoneName: "short" }), seconds);
    if (/^[A-Z]+$/.test(name)) return name;
  }
  return undefined;
}

/** As the tz database writes a zone without letters: +04, +0545. */
function digitsOf(offset: number): string {
  const digits = new Date(Math.abs(offset) * 1000)
    .toISOString()
    .slice(11, 16)
    .replace(/:(00)?/, "");
  return (offset < 0 ? "-" : "+") + digits;
}

function zoneName(format: Intl.DateTimeFormat, seconds: number): string {
  const part = format.formatToParts(seconds * 1000).find(({ type }) => type === "timeZoneName");
  return certain(part, "the name of a zone").value;
}

function startOfYear(year: number): number {
  return new Date(0).setUTCFullYear(year) / 1000;
}
