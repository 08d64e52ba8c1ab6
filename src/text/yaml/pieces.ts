import type { Event } from "js-yaml";
import { LIMITS, megabytes } from "../limits.ts";
import { ReadError } from "../read-error.ts";
import type { Cut, Cutter } from "./cutter.ts";
import { parseLeniently } from "./lenient.ts";
import { eventsOfSimpleLines } from "./simple-lines.ts";
import { tooManyValues } from "./syntax-errors.ts";

/** Some entries of a file. The events' offsets count from the start of `text`, which stands at `offset` in the file. */
export interface Piece {
  readonly text: string;
  readonly offset: number;
  readonly events: readonly Event[];
}

/** Small enough that a piece's events are collected young, which keeps a large file cheap. */
const LONGEST_PIECE = 8 * 1024;
const SHORTEST_PIECE = 256;

/** Parses a file piece by piece. One after the other, the pieces' events are those of the whole file. */
export function* parsePieces(text: string, cutter: Cutter): Generator<Piece> {
  let before: Cut | undefined;
  let length = SHORTEST_PIECE;
  for (;;) {
    const start = before?.offset ?? 0;
    const reopening = before?.reopening ?? "";
    const cut = cutter(start, start + length);
    const piece = reopening + text.slice(start, cut?.offset) + (cut?.closing ?? "");
    const offset = start - reopening.length;
    requireSmallEnough(piece, start);
    const simple = eventsOfSimpleLines(piece);
    const parsed = simple ? { events: simple, hasJoined: false } : parseLeniently(piece, offset, cut !== undefined);
    if (parsed === undefined || cut?.isConfirmedBy(parsed.events, piece) === false) {
      length = piece.length * 2;
      continue;
    }
    yield { text: piece, offset, events: parsed.events.slice(eventsToReopen(before), cut && -eventsToClose(cut)) };
    if (cut === undefined) return;
    before = cut;
    // Each joined line costs a new parse of its piece, so pieces stay short where there are such lines.
    length = parsed.hasJoined ? SHORTEST_PIECE : Math.min(length * 2, LONGEST_PIECE);
  }
}

/** The start of the document and of each collection, a key for each mapping, and the scalar. */
function eventsToReopen(cut: Cut | undefined): number {
  return cut === undefined ? 0 : 2 + cut.open.length + cut.open.filter((kind) => kind === "mapping").length;
}

/** The end of each collection, and of the document. */
function eventsToClose(cut: Cut): number {
  return cut.open.length + 1;
}

/** The parser makes an object for each value, so a piece with too many must be refused before it is parsed. */
function requireSmallEnough(piece: string, start: number): void {
  if (piece.length > LIMITS.pieceBytes) {
    const message = `more than ${megabytes(LIMITS.pieceBytes)} would have to be parsed in one piece`;
    throw new ReadError(message, start, "Split the rows over several files.", "limit-exceeded");
  }
  if (piece.length < LIMITS.valuesInRow) return;
  const markOrQuoted = /[,[{]|[-:?]\s|(?<![^\s,[{])(?:"[^"\n]*"|'[^'\n]*')/g;
  let values = 0;
  for (const [found] of piece.matchAll(markOrQuoted)) {
    if (!/^["']/.test(found) && ++values > LIMITS.valuesInRow) throw tooManyValues(start);
  }
}
