import type { Node } from "../model/node.ts";
import { readTime, readZone, type WrittenTime } from "./clock.ts";
import { OPTIONS, type OptionDeclaration } from "./declarations.ts";
import { readRules } from "./read-rules.ts";
import { readSets } from "./read-sets.ts";
import { choice, type Fields, list, type Read, type Reader, record, text } from "./reader.ts";
import type { Settings } from "./settings.ts";

/** The sound options of one origin, without defaults. */
export interface Layer extends Partial<Omit<Settings, "now" | "isTimeZoneGiven" | "projectFixtures">> {
  readonly now?: WrittenTime;
  readonly config?: string;
}

const LONGEST_WAIT = 86_400;

const seconds: Read<number> = (node, path, reader) => {
  const written = text(node, path, reader);
  if (written === undefined) return undefined;
  const value = Number(/^(\d*\.?\d+) ?s?$/.exec(written)?.[1]);
  if (value > 0 && value <= LONGEST_WAIT) return value;
  const help = `Give a number above 0 and up to ${LONGEST_WAIT}, such as 30.`;
  return reader.reject(node, `${path} must be a number of seconds, not "${written}"`, help);
};

const MOST_COPIES = 256;

const count: Read<number> = (node, path, reader) => {
  const written = text(node, path, reader);
  if (written === undefined) return undefined;
  if (/^[1-9]\d*$/.test(written) && Number(written) <= MOST_COPIES) return Number(written);
  return reader.reject(node, `${path} must be a whole number, not "${written}"`, `Give one from 1 to ${MOST_COPIES}.`);
};

const limit: Read<number> = (node, path, reader) => {
  const written = text(node, path, reader);
  if (written === undefined) return undefined;
  if (written.toLowerCase() === "all") return Number.POSITIVE_INFINITY;
  if (/^[1-9]\d*$/.test(written)) return Number(written);
  return reader.reject(
    node,
    `${path} must be a whole number or all, not "${written}"`,
    "Give a number above 0, or all.",
  );
};

function readerOf({ kind, choices = [] }: OptionDeclaration): Read<unknown> {
  return { text, list, seconds, count, limit, choice: choice(choices), time: readTime, zone: readZone }[kind];
}

const layer = record({
  ...Object.fromEntries(OPTIONS.map((option) => [option.key, readerOf(option)])),
  rules: readRules,
  sets: readSets,
} as Fields<Layer>);

export function readOptions(node: Node, reader: Reader): Layer {
  return layer(node, "", reader) ?? {};
}

/** Options from a front end in the shape of parsed YAML, so that one reader checks both. */
export function nodeOf(value: unknown): Node {
  const nowhere = { start: 0, end: 0 };
  const scalar = (written: string, isPlain = false) =>
    ({ ...nowhere, kind: "scalar", text: written, isPlain }) as const;
  if (value === undefined || value === null) return scalar("", true);
  if (value instanceof Date) return scalar(value.toJSON() ?? String(value));
  if (Array.isArray(value)) return { ...nowhere, kind: "list", items: value.map(nodeOf) };
  if (typeof value !== "object" || value instanceof URL) return scalar(String(value));
  const entries = Object.entries(value).map(([key, item]) => ({ key: scalar(key), value: nodeOf(item) }));
  return { ...nowhere, kind: "mapping", entries };
}
