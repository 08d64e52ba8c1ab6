// Expected rows that are given in code are written as YAML, so that they are read as those of a file are.

import { types } from "node:util";
import { cannotRun } from "../findings/error.ts";
import { splitList } from "../options/lists.ts";
import type { ExpectedText } from "../prepare/expected.ts";
import { keyText } from "../stored/dump/document.ts";
import { literalText, yamlText } from "../stored/dump/scalars.ts";

const HELP = "Give a path, or rows by table, such as { users: [{ name: 'Ann' }] }.";

export function expectedSources(expected: unknown): (string | ExpectedText)[] {
  if (typeof expected === "string") return splitList(expected);
  if (Array.isArray(expected) && expected.every((path) => typeof path === "string")) return expected;
  if (!isRecord(expected)) throw cannotRun("verify() was given neither a path nor rows", HELP);
  return Object.entries(expected).map(([set, rows]) => ({ set, text: documentOf(set, rows) }));
}

/** The rows of a list get labels too, since only labelled rows may refer to others by label. */
function documentOf(set: string, rows: unknown): string {
  if (!Array.isArray(rows) && !isRecord(rows))
    throw cannotRun(`the expected rows of ${set} are not a list or an object`, HELP);
  const labelled = Array.isArray(rows)
    ? Array.from(rows, (row, index) => [`${set}[${index}]`, row] as const)
    : Object.entries(rows);
  const lines = labelled.map(([label, row]) => {
    if (!isRecord(row)) throw cannotRun(`the expected row ${label} is not an object`, HELP);
    const cells = definedEntries(row).map(
      ([key, value]) => `\n  ${keyText(key)}: ${yamlOf(value, `${key} of ${label}`)}`,
    );
    return `${keyText(label)}:${cells.join("") || " {}"}\n`;
  });
  return lines.join("");
}

function yamlOf(value: unknown, where: string, isNested = false): string {
  if (typeof value === "string") return literalText(value);
  if (value === null || ["boolean", "number", "bigint"].includes(typeof value))
    return String(value).replace(/^(-?\d)e/, "$1.0e");
  if (types.isUint8Array(value)) return `!binary "${Buffer.from(value).toString("base64")}"`;
  if (types.isDate(value) && !Number.isNaN(value.getTime())) return yamlText(value.toISOString());
  if (types.isRegExp(value) && !isNested) {
    const flags = value.flags.replace(/[^ims]/g, "");
    return `!regex ${yamlText((flags && `(?${flags})`) + value.source)}`;
  }
  if (Array.isArray(value)) return `[${Array.from(value, (item) => yamlOf(item ?? null, where, true)).join(", ")}]`;
  if (isRecord(value))
    return `{${definedEntries(value)
      .map(([key, item]) => `${yamlText(key)}: ${yamlOf(item, where, true)}`)
      .join(", ")}}`;
  throw cannotRun(
    `the expected value for ${where} is not one that can be compared`,
    "Give text, a number, a boolean, null, a Date, bytes, a list or plain object of those, or for a whole cell a RegExp.",
  );
}

function definedEntries(record: object): [string, unknown][] {
  return Object.entries(record).filter(([, value]) => value !== undefined);
}

/** Under Jest, a test's objects come from another realm, so their prototype is not this one's Object. */
function isRecord(value: unknown): value is object {
  return Object.prototype.toString.call(value) === "[object Object]";
}
