import { nearest } from "../findings/nearest.ts";
import { civilOf } from "../values/time/calendar.ts";
import { offsetInZone } from "../values/time/zones.ts";
import { type Read, text } from "./reader.ts";

/** A time as written, which needs `time-zone` to become an instant unless it has an offset. */
export interface WrittenTime {
  /** The date and the time of day in seconds, as if they were in UTC. */
  readonly wallClock: number;
  readonly microseconds: string;
  /** Seconds east of UTC. */
  readonly offset?: number;
}

const TIME =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?::(\d\d)(?:\.(\d+))?)? ?(?:(Z|UTC)|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?)?$/i;

export const readTime: Read<WrittenTime> = (node, path, reader) => {
  const written = text(node, path, reader);
  if (written === undefined) return undefined;
  const [, date, time = "00:00", seconds = "00", fraction = "", utc, sign, hours, minutes] = TIME.exec(written) ?? [];
  const plain = `${date}T${time}:${seconds}`;
  const wallClock = Date.parse(`${plain}Z`);
  // Date.parse turns February 30 into a day in March.
  if (Number.isNaN(wallClock) || !new Date(wallClock).toISOString().startsWith(plain)) {
    return reader.reject(
      node,
      `${path} must be a date and time, not "${written}"`,
      "Write it as 2026-01-15T12:00:00Z.",
    );
  }
  const offset = (Number(hours ?? 0) * 3600 + Number(minutes ?? 0) * 60) * (sign === "-" ? -1 : 1);
  const microseconds = fraction.padEnd(6, "0").slice(0, 6);
  return { wallClock: wallClock / 1000, microseconds, offset: utc || sign ? offset : undefined };
};

export const readZone: Read<string> = (node, path, reader) => {
  const name = text(node, path, reader);
  if (name === undefined) return undefined;
  // Intl takes tens of milliseconds to start.
  if (/^(Etc\/)?UTC$|^Z$/i.test(name)) return "UTC";
  return knownZone(name) ?? reader.reject(node, `unknown time zone "${name}"`, suggestZone(name));
};

/** In UTC, as `2026-01-15T12:00:00.000000Z`. Without a time, the present. */
export function instantOf(time: WrittenTime | undefined, zone: string): string {
  if (time === undefined) return new Date().toISOString().replace("Z", "000Z");
  const { wallClock, microseconds, offset = offsetInZone(civilOf(wallClock), zone) } = time;
  return new Date((wallClock - offset) * 1000).toISOString().replace(".000Z", `.${microseconds}Z`);
}

function knownZone(name: string): string | undefined {
  // Intl takes offsets from Node 22 on, but Ruby and the databases need a name.
  if (!/^[a-z]/i.test(name)) return undefined;
  try {
    const resolved = new Intl.DateTimeFormat("en-US", { timeZone: name }).resolvedOptions().timeZone;
    // Intl mends the letter case, but also turns Asia/Kolkata into Asia/Calcutta, which some systems no longer have.
    const isCurrentName = resolved.toLowerCase() !== name.toLowerCase() && /^[A-Z][a-z]+\/[A-Z][a-z]/.test(name);
    return isCurrentName ? name : resolved;
  } catch {
    return undefined;
  }
}

function suggestZone(name: string): string {
  const zones = Intl.supportedValuesOf("timeZone");
  const city = `/${name.toLowerCase().replaceAll(" ", "_")}`;
  const likely = zones.find((zone) => zone.toLowerCase().endsWith(city)) ?? nearest(name, zones);
  return likely === undefined ? "Use an IANA name such as Europe/Oslo, or UTC." : `Did you mean "${likely}"?`;
}
