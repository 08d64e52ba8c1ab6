import { COLLECTION_STYLE, EVENT_ID, type Event } from "js-yaml";
import type { Cut, Cutter } from "./cutter.ts";

/** A list or mapping whose entries each begin a line. */
interface Block {
  readonly kind: "list" | "mapping";
  readonly indent: string;
  /** Matches the line break before each of its entries. */
  readonly boundary: RegExp;
}

/** A top-level entry that goes on for longer than this is cut between its own entries, as a table's rows are. */
const LONG_ENTRY = 32 * 1024;

/** Cuts YAML between the entries of its top level, or between those of one long top-level entry. */
export function blockCutter(text: string): Cutter {
  const root = blockFrom(text, 0);
  if (root === undefined) return () => undefined;
  let entryEnd = -1;
  let inner: Block | undefined;
  return (start, target) => {
    if (entryEnd < target) {
      entryEnd = nextEntry(text, root, target);
      const isLong = root.kind === "mapping" && entryEnd - target > LONG_ENTRY;
      inner = isLong ? blockInEntry(text, root, start, target) : undefined;
    }
    const innerEnd = inner ? nextEntry(text, inner, target) : entryEnd;
    if (inner && innerEnd < entryEnd) return cutAt(innerEnd, [root, inner]);
    return entryEnd < text.length ? cutAt(entryEnd, [root]) : undefined;
  };
}

/** The block that the next line with content seems to begin. */
function blockFrom(text: string, offset: number): Block | undefined {
  const content = /^(?!---|%)( *)(?:(-)(?!\S)|[^\s#])/gm;
  content.lastIndex = offset;
  const [, indent, dash] = content.exec(text) ?? [];
  if (indent === undefined) return undefined;
  const entry = dash ? String.raw`-\s` : String.raw`[^\s#%:.-]|:\S`;
  return { kind: dash ? "list" : "mapping", indent, boundary: new RegExp(`[\r\n]${indent}(?:${entry})`, "g") };
}

/** The block inside the top-level entry that holds `target`. */
function blockInEntry(text: string, root: Block, start: number, target: number): Block | undefined {
  let keyLine = start === 0 ? Math.max(0, text.search(/^(?!---|%) *[^\s#]/m)) : start;
  for (let next = keyLine; next < target; next = nextEntry(text, root, next + 1)) keyLine = next;
  return blockFrom(text, keyLine + 1);
}

/** Where the first entry's line at or after an offset begins, or else the end of the text. */
function nextEntry(text: string, { boundary }: Block, offset: number): number {
  boundary.lastIndex = offset - 1;
  const found = boundary.exec(text);
  return found === null ? text.length : found.index + 1;
}

function cutAt(offset: number, blocks: readonly Block[]): Cut {
  const lines = blocks.map(({ kind, indent }) => indent + (kind === "list" ? "-" : "_:"));
  return {
    offset,
    open: blocks.map(({ kind }) => kind),
    closing: "",
    reopening: `${lines.join("\n")} _\n`,
    isConfirmedBy: (events, piece) => {
      const last = lastNodes(events);
      return blocks.every((block, depth) => isBlock(last[depth], block, piece));
    },
  };
}

/** The last node at each depth of the last document. There is none if `...` has ended that document. */
function lastNodes(events: readonly Event[]): Event[] {
  let last: Event[] = [];
  let isEnded = false;
  let depth = 0;
  for (const event of events) {
    const { type } = event;
    if (type === EVENT_ID.POP) depth--;
    else if (type === EVENT_ID.DOCUMENT) [last, isEnded, depth] = [[], event.explicitEnd, 0];
    else {
      if (depth < 2) last[depth] = event;
      if (type === EVENT_ID.MAPPING || type === EVENT_ID.SEQUENCE) depth++;
    }
  }
  return isEnded ? [] : last;
}

function isBlock(event: Event | undefined, { kind, indent }: Block, piece: string): boolean {
  if (event?.type !== EVENT_ID.MAPPING && event?.type !== EVENT_ID.SEQUENCE) return false;
  const lineStart = event.start - indent.length;
  return (
    (event.type === EVENT_ID.SEQUENCE) === (kind === "list") &&
    event.style === COLLECTION_STYLE.BLOCK &&
    piece.slice(lineStart, event.start) === indent &&
    (lineStart === 0 || /[\r\n]/.test(piece.charAt(lineStart - 1)))
  );
}
