import { type AliasEvent, EVENT_ID, type Event, getScalarValue, SCALAR_STYLE, type ScalarEvent } from "js-yaml";
import { nearest } from "../../findings/nearest.ts";
import type { Entry, Node, Scalar } from "../../model/node.ts";
import { LIMITS, megabytes } from "../limits.ts";
import type { Piece } from "./events.ts";
import { tooDeep } from "./syntax-errors.ts";
import { YamlError } from "./yaml-error.ts";

interface Anchor {
  readonly node: Node;
  /** About how long it would be if its aliases were written out. */
  readonly weight: number;
  readonly height: number;
}

const NODE_WEIGHT = 4;
const FEW_KEYS = 16;
const JSON_WORD = /^(true|false|null|-?\d[\d.eE+-]*)$/;
/** A cell that is an alias, or a merge, shares one value. Below that, each alias is written out anew. */
const CELL_DEPTH = 2;

/** Builds nodes from events. One serves all the pieces of a file, which share their anchors. */
export class Composer {
  /** Ruby lets `<<` override the keys written before it. By the YAML specification, written keys always win. */
  mergesOverride = true;
  /** JSON has no bare words, and no empty values. */
  isJson = false;
  readonly #anchors = new Map<string, Anchor>();
  #piece: Piece = { text: "", offset: 0, events: [] };
  #index = 0;
  #position = 0;
  #weight = 0;
  #deepest = 0;
  #aliasedInFile = 0;
  #aliasedInRow = 0;
  #aliasedInValues = 0;

  begin(piece: Piece): void {
    this.#piece = piece;
    this.#index = 0;
  }

  peek(): Event | undefined {
    return this.#piece.events[this.#index];
  }

  skip(): void {
    this.#index++;
  }

  tagOf(event: { readonly tagStart: number; readonly tagEnd: number }): string | undefined {
    if (event.tagStart < 0) return undefined;
    return this.#piece.text.slice(event.tagStart, event.tagEnd).replace(/^!<tag:yaml\.org,2002:(.*)>$/, "!!$1");
  }

  /** The next node, whose aliases are counted as one row's. */
  row(): Node {
    this.#aliasedInRow = 0;
    return this.#node(1);
  }

  key(): Scalar {
    const key = this.#node(1);
    if (key.kind === "scalar") return key;
    throw new YamlError(
      "a key is a list or a mapping",
      key.start,
      "Keys are plain text. Quote the value if it starts with a bracket.",
    );
  }

  #node(depth: number): Node {
    const event = this.#piece.events[this.#index++];
    if (event === undefined || event.type === EVENT_ID.POP || event.type === EVENT_ID.DOCUMENT) {
      throw new YamlError("a value is missing", this.#position);
    }
    if (event.type === EVENT_ID.ALIAS) return this.#alias(event, depth);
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
    if (event.anchorStart >= 0) {
      const name = this.#piece.text.slice(event.anchorStart, event.anchorEnd);
      this.#anchors.set(name, { node, weight: this.#weight - weightBefore, height: this.#deepest - depth });
    }
    if (deepestBefore > this.#deepest) this.#deepest = deepestBefore;
    return node;
  }

  #scalar(event: ScalarEvent): Scalar {
    const { text: source, offset } = this.#piece;
    const text = event.fast ? source.slice(event.valueStart, event.valueEnd) : getScalarValue(source, event);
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
    if (this.isJson && isPlain && !JSON_WORD.test(text)) {
      throw new YamlError(
        text === "" ? "a value is missing here" : "this is not a JSON value",
        start,
        "Put double quotes around text. The other values are numbers, true, false and null.",
      );
    }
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
    return hasMerge || mayRepeatKey(entries) ? this.#settle(entries) : entries;
  }

  #settle(entries: readonly Entry[]): Entry[] {
    const settled = new Map<string, Entry>();
    for (const entry of entries) {
      const merged = mergedEntries(entry);
      if (merged === undefined) settled.set(entry.key.text, entry);
      for (const each of merged ?? []) {
        if (this.mergesOverride || !settled.has(each.key.text)) settled.set(each.key.text, each);
      }
    }
    return [...settled.values()];
  }

  #alias(event: AliasEvent, depth: number): Node {
    const name = this.#piece.text.slice(event.anchorStart, event.anchorEnd);
    const start = this.#piece.offset + event.anchorStart - 1;
    const anchor = this.#anchors.get(name);
    if (anchor === undefined) {
      const near = nearest(name, this.#anchors.keys());
      const help = near
        ? `Did you mean *${near}?`
        : "An anchor (&name) must be complete before its alias. Quote text that starts with *.";
      throw new YamlError(`the alias *${name} names no anchor`, start, help);
    }
    if (depth + anchor.height > LIMITS.nesting) throw tooDeep(start);
    this.#deepest = Math.max(this.#deepest, depth + anchor.height);
    this.#position = this.#piece.offset + event.anchorEnd;
    this.#weight += anchor.weight;
    this.#aliasedInRow += anchor.weight;
    this.#aliasedInFile += anchor.weight;
    if (depth > CELL_DEPTH) this.#aliasedInValues += anchor.weight * (depth - CELL_DEPTH);
    const inValues = LIMITS.aliasBytesInValues + start * LIMITS.aliasGrowth;
    if (this.#aliasedInValues > inValues) throw tooManyAliases("file's lists and mappings", inValues, start);
    if (this.#aliasedInRow > LIMITS.aliasBytesInRow) throw tooManyAliases("row", LIMITS.aliasBytesInRow, start);
    if (this.#aliasedInFile > LIMITS.aliasBytesInFile) throw tooManyAliases("file", LIMITS.aliasBytesInFile, start);
    return anchor.node;
  }
}

function tooManyAliases(scope: string, limit: number, offset: number): YamlError {
  const message = `aliases expand this ${scope} by more than ${megabytes(limit)}`;
  return new YamlError(
    message,
    offset,
    "Look for anchors that hold aliases of other anchors: they multiply.",
    "limit-exceeded",
  );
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
