import { type AliasEvent, EVENT_ID, type Event, getScalarValue, SCALAR_STYLE, type ScalarEvent } from "js-yaml";
import type { Entry, Node, Scalar } from "../../model/node.ts";
import { LIMITS } from "../limits.ts";
import { ReadError } from "../read-error.ts";
import { Anchors } from "./anchors.ts";
import type { Cutter } from "./cutter.ts";
import { type Piece, parsePieces } from "./pieces.ts";
import { tooManyValues, tooManyValuesInFile } from "./syntax-errors.ts";

/** What differs between YAML and JSON, which is read as a strict kind of YAML. */
export interface Syntax {
  cutter(text: string): Cutter;
  /** Throws ReadError for a value that may not stand without quotes. */
  readonly checkPlain?: (text: string, offset: number) => void;
}

const NODE_WEIGHT = 4;
const FEW_KEYS = 16;

/** Builds nodes from a file's events, and parses the next piece of the file whenever it runs out of them. */
export class Composer {
  /** Ruby lets `<<` override the keys written before it. By the YAML specification, written keys always win. */
  mergesOverride = true;
  readonly #source: string;
  readonly #pieces: Iterator<Piece, void>;
  readonly #checkPlain: Syntax["checkPlain"];
  readonly #anchors = new Anchors();
  #piece: Piece = { text: "", offset: 0, events: [] };
  #index = 0;
  /** The end of the last text that was read. A value that is left empty stands there. */
  #position = 0;
  #weight = 0;
  #deepest = 0;
  #valuesInRow = 0;
  #valuesInFile = 0;

  constructor(source: string, syntax: Syntax) {
    this.#source = source;
    this.#pieces = parsePieces(source, syntax.cutter(source));
    this.#checkPlain = syntax.checkPlain;
  }

  /** The next event, or undefined at the end of the file. */
  peek(): Event | undefined {
    while (this.#index === this.#piece.events.length) {
      const next = this.#pieces.next();
      if (next.done) return undefined;
      this.#piece = next.value;
      this.#index = 0;
    }
    return this.#piece.events[this.#index];
  }

  /** The first key of the mapping that comes next, if that key's value is a mapping too. */
  peekKeyOfMapping(): string | undefined {
    const { text, events } = this.#piece;
    const key = events[this.#index + 1];
    const isFound = key?.type === EVENT_ID.SCALAR && events[this.#index + 2]?.type === EVENT_ID.MAPPING;
    return isFound ? getScalarValue(text, key) : undefined;
  }

  skip(): void {
    if (this.peek() !== undefined) this.#index++;
  }

  /** Where the collection that `peek` has just given starts in the file. */
  startOf(event: { readonly start: number }): number {
    return this.#piece.offset + event.start;
  }

  tagOf(event: { readonly tagStart: number; readonly tagEnd: number }): string | undefined {
    if (event.tagStart < 0) return undefined;
    return this.#piece.text.slice(event.tagStart, event.tagEnd).replace(/^!<tag:yaml\.org,2002:(.*)>$/, "!!$1");
  }

  /** The next node, to which the limits of one row apply. */
  row(): Node {
    this.#anchors.beginRow();
    this.#valuesInFile += this.#valuesInRow;
    if (this.#valuesInFile > LIMITS.valuesInFile) throw tooManyValuesInFile(this.#position);
    this.#valuesInRow = 0;
    return this.#node(1);
  }

  key(): Scalar {
    const key = this.#node(1);
    if (key.kind === "scalar") return key;
    throw new ReadError(
      "a key is a list or a mapping",
      key.start,
      "Keys are plain text. Quote the value if it starts with a bracket.",
    );
  }

  #node(depth: number): Node {
    const event = this.peek();
    this.#index++;
    if (event === undefined || event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) {
      throw new ReadError("a value is missing", this.#position);
    }
    if (event.type === EVENT_ID.ALIAS) return this.#alias(event, depth);
    if (++this.#valuesInRow > LIMITS.valuesInRow) throw tooManyValues(this.#position);
    const anchor = event.anchorStart < 0 ? undefined : this.#piece.text.slice(event.anchorStart, event.anchorEnd);
    const weightBefore = this.#weight;
    const deepestBefore = this.#deepest;
    this.#deepest = depth;
    this.#weight += NODE_WEIGHT;
    let node: Node;
    if (event.type === EVENT_ID.SCALAR) node = this.#scalar(event);
    else {
      const start = this.#piece.offset + event.start;
      const tag = this.tagOf(event);
      this.#position = start;
      node =
        event.type === EVENT_ID.SEQUENCE
          ? { kind: "list", items: this.#items(depth + 1), start, end: this.#position, tag }
          : { kind: "mapping", entries: this.#entries(depth + 1), start, end: this.#position, tag };
    }
    if (anchor !== undefined)
      this.#anchors.define(anchor, { node, weight: this.#weight - weightBefore, height: this.#deepest - depth });
    if (deepestBefore > this.#deepest) this.#deepest = deepestBefore;
    return node;
  }

  #scalar(event: ScalarEvent): Scalar {
    const { offset } = this.#piece;
    // A slice of the piece would keep the piece in memory, beside the file that it is a copy of.
    const text = event.fast
      ? this.#source.slice(offset + event.valueStart, offset + event.valueEnd)
      : getScalarValue(this.#piece.text, event);
    const quote = event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED ? 1 : 0;
    let start = this.#position;
    if (event.valueStart >= 0) {
      // A block scalar starts on the line of its | or >, which is the line before its text.
      const isBlock = event.style >= SCALAR_STYLE.LITERAL_BLOCK;
      start = isBlock ? Math.min(start + 2, offset + event.valueStart - 1) : offset + event.valueStart - quote;
      this.#position = offset + event.valueEnd + quote;
    }
    if (event.tagStart >= 0) start = offset + event.tagStart;
    this.#weight += text.length;
    const isPlain = event.style === SCALAR_STYLE.PLAIN;
    if (isPlain) this.#checkPlain?.(text, start);
    return {
      kind: "scalar",
      text,
      isPlain,
      isVerbatim: event.fast,
      start,
      end: this.#position,
      tag: this.tagOf(event),
    };
  }

  #items(depth: number): Node[] {
    const items: Node[] = [];
    while (this.peek()?.type !== EVENT_ID.POP) items.push(this.#node(depth));
    this.#index++;
    return items;
  }

  #entries(depth: number): Entry[] {
    const entries: Entry[] = [];
    let hasMerge = false;
    while (this.peek()?.type !== EVENT_ID.POP) {
      const entry = { key: this.key(), value: this.#node(depth) };
      hasMerge ||= entry.key.text === "<<";
      entries.push(entry);
    }
    this.#index++;
    return hasMerge || mayRepeatKey(entries) ? this.#withoutRepeats(entries) : entries;
  }

  /** Applies the merges, and keeps the last value of a key that is written twice. */
  #withoutRepeats(entries: readonly Entry[]): Entry[] {
    const byKey = new Map<string, Entry>();
    for (const entry of entries) {
      const merged = mergedEntries(entry);
      if (merged === undefined) byKey.set(entry.key.text, entry);
      for (const each of merged ?? []) {
        if (this.mergesOverride || !byKey.has(each.key.text)) byKey.set(each.key.text, each);
      }
    }
    return [...byKey.values()];
  }

  #alias(event: AliasEvent, depth: number): Node {
    const name = this.#piece.text.slice(event.anchorStart, event.anchorEnd);
    const start = this.#piece.offset + event.anchorStart - 1;
    const { node, weight, height } = this.#anchors.use(name, start, depth);
    this.#deepest = Math.max(this.#deepest, depth + height);
    this.#position = this.#piece.offset + event.anchorEnd;
    this.#weight += weight;
    return node;
  }
}

function mayRepeatKey(entries: readonly Entry[]): boolean {
  if (entries.length > FEW_KEYS) return true;
  for (let later = 1; later < entries.length; later++) {
    const text = entries[later]?.key.text;
    for (let earlier = 0; earlier < later; earlier++) if (entries[earlier]?.key.text === text) return true;
  }
  return false;
}

/** What a `<<` entry brings in, where the first of several mappings wins. Undefined for any other entry. */
export function mergedEntries({ key, value }: Entry): Entry[] | undefined {
  if (key.text !== "<<" || !key.isPlain || key.tag === "!!str") return undefined;
  const merged = new Map<string, Entry>();
  for (const source of value.kind === "list" ? value.items.toReversed() : [value]) {
    if (source.kind !== "mapping") return undefined;
    for (const entry of source.entries) merged.set(entry.key.text, entry);
  }
  return [...merged.values()];
}
