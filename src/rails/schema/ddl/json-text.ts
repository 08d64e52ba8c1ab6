import { unicodeEscape } from "../../../base/unicode-escape.ts";
import type { Literal } from "../schema.ts";

/** As Active Support writes JSON, which escapes the characters that matter in HTML. */
export function jsonText(value: Literal): string {
  if (typeof value === "bigint") return String(value);
  if (typeof value === "number" && Number.isSafeInteger(value)) return value.toFixed(1);
  if (Array.isArray(value)) return `[${value.map(jsonText).join(",")}]`;
  if (!(value instanceof Map)) return JSON.stringify(value).replace(/[<>&\u2028\u2029]/g, unicodeEscape);
  return `{${Array.from(value, ([key, item]) => `${jsonText(key)}:${jsonText(item)}`).join(",")}}`;
}
