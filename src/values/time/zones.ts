import { type Civil, secondsOf } from "./calendar.ts";

/** Hours east of UTC. Where an abbreviation stands for several zones, this is the one that Ruby takes. */
const HOURS_BY_ABBREVIATION: readonly (readonly [number, string])[] = [
  [-11, "SST"],
  [-10, "HST"],
  [-9, "AKST HDT"],
  [-8, "PST AKDT"],
  [-7, "MST PDT"],
  [-6, "CST MDT"],
  [-5, "EST CDT"],
  [-4, "AST EDT CLT"],
  [-3.5, "NST"],
  [-3, "ADT ART BRT CLST"],
  [-2.5, "NDT"],
  [-2, "BRST"],
  [0, "Z UT UTC GMT WET"],
  [1, "CET MET BST WEST WAT"],
  [2, "CEST MEST EET SAST CAT"],
  [3, "EEST MSK EAT IDT"],
  [4, "MSD"],
  [5, "PKT"],
  [5.5, "IST"],
  [7, "WIB ICT"],
  [8, "AWST HKT SGT WITA PHT"],
  [9, "JST KST WIT"],
  [9.5, "ACST"],
  [10, "AEST"],
  [10.5, "ACDT"],
  [11, "AEDT"],
  [12, "NZST"],
  [13, "NZDT"],
];
const ABBREVIATIONS = new Map(
  HOURS_BY_ABBREVIATION.flatMap(([hours, names]) => names.split(" ").map((name) => [name, hours * 3600] as const)),
);
const DAY = 86_400;
const clocks = new Map<string, Intl.DateTimeFormat>();

export function offsetOfAbbreviation(name: string): number | undefined {
  return ABBREVIATIONS.get(name.toUpperCase());
}

/** Seconds east of UTC for a wall-clock time. Around a change of clocks it is the offset before the change. */
export function offsetInZone(civil: Civil, zone: string): number {
  if (zone === "UTC") return 0;
  const wall = secondsOf(civil);
  const before = offsetAt(wall - DAY, zone);
  if (offsetAt(wall - before, zone) === before) return before;
  const after = offsetAt(wall + DAY, zone);
  return offsetAt(wall - after, zone) === after ? after : before;
}

/** Seconds east of UTC at an instant, which is in seconds since 1970. */
export function offsetAt(instant: number, zone: string): number {
  const clock = clocks.get(zone) ?? new Intl.DateTimeFormat("en-US", { timeZone: zone, timeZoneName: "longOffset" });
  clocks.set(zone, clock);
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /GMT([-+\u2212])(\d+):(\d+)(?::(\d+))?/.exec(clock.format(instant * 1000)) ?? [];
  return (sign === "+" ? 1 : -1) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}
