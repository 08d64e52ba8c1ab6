import type { ColumnType } from "../model/catalog.ts";
import type { Node } from "../model/node.ts";
import { Objection } from "./objection.ts";
import { addToCivil, type Civil, clockText, dateText, type Unit } from "./time/calendar.ts";
import { frozenClock } from "./time/frozen-clock.ts";
import type { ValueContext } from "./value-context.ts";

const DAY_STEPS = {
  NOW: 0,
  YESTERDAY: -1,
  TOMORROW: 1,
  WEEK_BEFORE: -7,
  WEEK_AFTER: 7,
  MONTH_BEFORE: -30,
  MONTH_AFTER: 30,
  YEAR_BEFORE: -365,
  YEAR_AFTER: 365,
};
const SMALL_STEPS = { NOW: 0, PLUS_ONE: 1, MINUS_ONE: -1, PLUS_TEN: 10, MINUS_TEN: -10 };
const RIDER_UNITS = [
  ["DAY", "d", DAY_STEPS],
  ["HOUR", "h", SMALL_STEPS],
  ["MIN", "m", SMALL_STEPS],
  ["SEC", "s", SMALL_STEPS],
] as const;

/** Database Rider's times, such as `[DAY,YESTERDAY]`, each with its distance from now. */
const RIDER_TIMES = new Map<string, readonly [number, Unit]>(
  RIDER_UNITS.flatMap(([name, unit, steps]) =>
    Object.entries(steps).map(([word, amount]) => [`[${name},${word}]`, [amount, unit]] as const),
  ),
);
/** DBUnit's times, such as `[now+1y-2h]` and `[now-1d 10:00]`. */
const RELATIVE_TIME = /^\[[nN][oO][wW]((?:\s*[-+]\d{1,9}[yMdhms])*)\s*(\d\d?:\d\d[\d:.]*)?\]$/;
const SCRIPT = /^\s*(js|groovy):/;
const TIME_KINDS = new Set(["date", "timestamp", "time"]);

/** The text with DBUnit's and Database Rider's placeholders replaced, or null for `[null]`. */
export function replacePlaceholders(text: string, type: ColumnType, context: ValueContext): string | null | Objection {
  const language = SCRIPT.exec(text)?.[1];
  if (language !== undefined) {
    const help = "Write the value itself, or compute it with !sql. Tag it !!str if it is text.";
    return new Objection(`is a ${language}: script, and scripts are not run`, help);
  }
  if (!text.includes("[")) return text;
  // DBUnit's own guide registers [NULL]. In a text column of YAML or JSON, that may well be meant as text.
  if (text === "[null]" || (text === "[NULL]" && (type.kind !== "text" || context.conventions.isAllText))) return null;
  const { seconds, fraction, local } = frozenClock(context);
  if (text === "[UNIX_TIMESTAMP]") return String(seconds);
  const [, steps, clock] = (TIME_KINDS.has(type.kind) && RELATIVE_TIME.exec(text)) || [];
  if (steps !== undefined) {
    const moved = takeSteps(local, steps);
    return `${dateText(moved)} ${clock ?? `${clockText(moved)}.${fraction}`}`;
  }
  return text.replace(/\[[A-Z]+,[A-Z_]+\]/g, (placeholder) => {
    const step = RIDER_TIMES.get(placeholder);
    if (step === undefined) return placeholder;
    const moved = addToCivil(local, ...step);
    return `${dateText(moved)} ${clockText(moved)}`;
  });
}

function takeSteps(start: Civil, steps: string): Civil {
  let civil = start;
  for (const [step] of steps.matchAll(/[-+]\d+[yMdhms]/g))
    civil = addToCivil(civil, Number.parseInt(step, 10), step.slice(-1) as Unit);
  return civil;
}

/** Without quotes, YAML takes a placeholder for a list. It stays one in a column that is made for lists. */
export function placeholderInList(node: Node, type: ColumnType): string | undefined {
  if (node.kind !== "list" || type.kind === "json" || type.kind === "array") return undefined;
  const text = `[${node.items.map((item) => (item.kind === "scalar" && item.isPlain ? item.text : "?")).join()}]`;
  const isKnown = text === "[null]" || text === "[NULL]" || text === "[UNIX_TIMESTAMP]" || RIDER_TIMES.has(text);
  return isKnown || (TIME_KINDS.has(type.kind) && RELATIVE_TIME.test(text)) ? text : undefined;
}
