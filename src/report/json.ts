import { unicodeEscape } from "../base/unicode-escape.ts";

/** A runner obeys `##[` anywhere in a line, and a terminal obeys C1 controls. Escaped, they parse to the same text. */
export function renderJson(value: object): string {
  return `${JSON.stringify(value, undefined, 2).replace(/#(?=#\[)|[\x7f-\x9f\u2028\u2029]/g, unicodeEscape)}\n`;
}
