import { EVENT_ID, type Event, parseEvents, YAMLException } from "js-yaml";
import { certain } from "../../base/certain.ts";
import { LIMITS } from "../limits.ts";
import { syntaxError, unclosed } from "./syntax-errors.ts";

const MOST_JOINED_LINES = 1000;

/**
 * Ruby's parser lets quotes and brackets continue at any indentation, and js-yaml does not. Such a line is
 * joined to the one before in a copy of equal length, so that offsets and values still come from the original.
 * Undefined means that the piece was cut inside quotes or brackets.
 */
export function parseLeniently(
  original: string,
  offset: number,
  isCut: boolean,
): { events: Event[]; hasJoined: boolean } | undefined {
  let text = original;
  for (let joined = 0, joinedLine = -1; ; ) {
    try {
      const events = parseEvents(text, { maxDepth: LIMITS.nesting });
      if (text !== original) for (const event of events) if (event.type === EVENT_ID.SCALAR) event.fast = false;
      return { events, hasJoined: text !== original };
    } catch (thrown) {
      if (!(thrown instanceof YAMLException)) throw thrown;
      const position = Math.min(certain(thrown.mark, "the place of a YAML error").position, text.length);
      const isOpen = thrown.reason === "deficient indentation" || thrown.reason.startsWith("unexpected end of the");
      const gapStart = text.slice(0, position).trimEnd().length;
      const line = text.lastIndexOf("\n", (isOpen ? gapStart : position) - 1) + 1;
      const isAtEnd = text.slice(position).trim() === "";
      if (isOpen && isAtEnd && isCut) return undefined;
      joined = line === joinedLine ? joined + 1 : 0;
      if (isOpen && !isAtEnd && joined < MOST_JOINED_LINES && /[\r\n]/.test(text.slice(gapStart, position))) {
        const before = text
          .slice(line, gapStart)
          .replace(/(?<=^|\s)#[^"'\\]*$/, (comment) => " ".repeat(comment.length));
        text = text.slice(0, line) + before + " ".repeat(position - gapStart) + text.slice(position);
        joinedLine = line;
      } else if (isOpen || line === joinedLine) throw unclosed(original, line, offset);
      else throw syntaxError(thrown.reason, original, position, offset);
    }
  }
}
