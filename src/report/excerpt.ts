import { eastAsianWidth } from "get-east-asian-width";
import { certain } from "../base/certain.ts";
import type { Place } from "../findings/finding.ts";
import { printable } from "./printable.ts";

/** A source line as a terminal shows it. `indent` and `length` place the underline, in terminal cells. */
export interface Excerpt {
  readonly text: string;
  readonly indent: number;
  readonly length: number;
}

const WIDEST = 110;
const LEAD_IN = 30;

export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  // An emoji takes two cells however many are joined in it, and so does a symbol that asks to be drawn as one.
  const simple = text.replace(/\u200d\p{Extended_Pictographic}\ufe0f?|\p{Emoji_Modifier}/gu, "");
  let width = 0;
  for (const character of simple.replace(/.\ufe0f/gu, "  ").replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, "")) {
    width += eastAsianWidth(certain(character.codePointAt(0), "a code point"));
  }
  return width;
}

/** A long line is cut around the offending text. Undefined when that text lies beyond what was kept of the line. */
export function excerptOf({ excerpt, column, endColumn = column }: Place): Excerpt | undefined {
  if (excerpt === undefined || column > excerpt.length + 1) return undefined;
  const part = (start: number, end?: number): string => printable(excerpt.slice(start, end).replaceAll("\t", "    "));
  const marked = part(column - 1, endColumn - 1);
  const rest = marked + part(endColumn - 1);
  const whole = part(0, column - 1);
  const restWidth = widthOf(rest);
  const before = cut(whole, Math.max(LEAD_IN, WIDEST - restWidth), "start");
  const indent = widthOf(before);
  const after = cut(rest, WIDEST - indent, "end");
  return { text: before + after, indent, length: Math.max(1, Math.min(widthOf(marked), widthOf(after))) };
}

function cut(text: string, cells: number, side: "start" | "end"): string {
  if (widthOf(text) <= cells) return text;
  const characters = side === "end" ? [...text] : [...text].reverse();
  let left = cells - 1;
  const kept = characters.slice(
    0,
    characters.findIndex((character) => {
      left -= widthOf(character);
      return left < 0;
    }),
  );
  return side === "end" ? `${kept.join("")}…` : `…${kept.reverse().join("")}`;
}
