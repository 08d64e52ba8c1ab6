import { EVENT_ID, type Event, parseEvents, YAMLException } from "js-yaml";
import { LIMITS, megabytes } from "../limits.ts";
import { syntaxError, unclosed } from "./syntax-errors.ts";
import { YamlError } from "./yaml-error.ts";

/** Whole top-level entries of a file. The events' offsets count from the start of `text`. */
export interface Piece {
  readonly text: string;
  readonly offset: number;
  readonly events: readonly Event[];
}

/** Small enough that a piece's events are collected young, which keeps a large file cheap. */
const LONGEST_PIECE = 32 * 1024;
const SHORTEST_PIECE = 256;
const MOST_JOINED_LINES = 1000;
const FIRST_CONTENT = /^(?!---|%|\s*#|\s*$).*/m;

/** Parses a file piece by piece, cut between its top-level entries. */
export function* parsePieces(text: string): Generator<Piece> {
  const first = FIRST_CONTENT.exec(text);
  const boundary = /^-\s/.test(`${first?.[0]} `)
    ? /\n-\s/g
    : /^[\w"']/.test(first?.[0] ?? "")
      ? /\n[\w"']/g
      : undefined;
  let offset = 0;
  let length = SHORTEST_PIECE;
  let extra = first?.index ?? 0;
  do {
    if (boundary) boundary.lastIndex = offset + length + extra;
    const end = (boundary?.exec(text)?.index ?? text.length - 1) + 1;
    const piece = text.slice(offset, end);
    const parsed = parseLeniently(piece, offset, end < text.length);
    if (parsed === undefined) {
      [length, extra] = [piece.length, extra * 2 + 1];
      continue;
    }
    yield { text: piece, offset, events: parsed.events };
    // Each joined line costs a new parse of its piece, so pieces stay short where there are such lines.
    [offset, length, extra] = [end, parsed.hasJoined ? SHORTEST_PIECE : Math.min(length * 2, LONGEST_PIECE), 0];
  } while (offset < text.length);
}

/**
 * Ruby's parser lets quotes and brackets continue at any indentation, and js-yaml does not. Such a line is
 * joined to the one before in a copy of equal length, so that offsets and values still come from the original.
 * Undefined means that the piece was cut inside quotes or brackets.
 */
function parseLeniently(
  original: string,
  offset: number,
  isCut: boolean,
): { events: Event[]; hasJoined: boolean } | undefined {
  if (original.length > LIMITS.pieceBytes) {
    const message = `more than ${megabytes(LIMITS.pieceBytes)} would have to be parsed in one piece`;
    throw new YamlError(message, offset, "Split the rows over several files.", "limit-exceeded");
  }
  let text = original;
  for (let joined = 0, joinedLine = -1; ; ) {
    try {
      const events = parseEvents(text, { maxDepth: LIMITS.nesting });
      if (text !== original) for (const event of events) if (event.type === EVENT_ID.SCALAR) event.fast = false;
      return { events, hasJoined: text !== original };
    } catch (thrown) {
      if (!(thrown instanceof YAMLException)) throw thrown;
      const position = Math.min(thrown.mark?.position ?? 0, text.length);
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
