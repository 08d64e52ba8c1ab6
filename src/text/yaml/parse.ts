import { EVENT_ID } from "js-yaml";
import { type Entry, isNull, type Node, type Scalar } from "../../model/node.ts";
import { ReadError } from "../read-error.ts";
import { blockCutter } from "./block-cutter.ts";
import { Composer, mergedEntries, type Syntax } from "./composer.ts";

/** Takes the contents of a list or a mapping one by one, so that its whole tree never has to exist. */
export interface CollectionReader {
  /** An entry of a mapping or an `!omap`. Repeated keys are all given. */
  entry(key: Scalar, value: Node): void;
  item(value: Node): void;
  /** Offers an entry whose value is a list. Its items go to the reader that is returned, in place of `entry`. */
  openList?(key: Scalar): CollectionReader | undefined;
  /** The same for a mapping whose first value, under `firstKey`, is a mapping too. */
  openMapping?(key: Scalar, firstKey: string): CollectionReader | undefined;
}

export interface DocumentReader extends CollectionReader {
  /** The file is one scalar. */
  scalar(value: Node): void;
}

export const YAML: Syntax = { cutter: blockCutter };

/** Gives the top level of a file to a reader. Throws ReadError. */
export function readDocument(text: string, reader: DocumentReader, syntax = YAML): void {
  const composer = new Composer(text, syntax);
  let hasContent = false;
  while (composer.peek() !== undefined) {
    composer.skip();
    const root = composer.peek();
    if (root?.type === EVENT_ID.MAPPING || root?.type === EVENT_ID.SEQUENCE) {
      if (hasContent) throw secondDocument(composer.startOf(root));
      hasContent = true;
      if (root.type === EVENT_ID.MAPPING) readEntries(composer, reader, true);
      else readItems(composer, reader, /^!!?omap$/.test(composer.tagOf(root) ?? ""));
    } else if (root?.type !== EVENT_ID.POP) {
      const value = composer.row();
      if (!isNull(value) && !(value.kind === "scalar" && value.text === "")) reader.scalar(value);
    }
    composer.skip();
  }
}

/** Only the mappings at the top level are Rails' rows, in which merges follow Ruby. */
function readEntries(composer: Composer, reader: CollectionReader, isTopLevel: boolean): void {
  composer.skip();
  while (composer.peek()?.type !== EVENT_ID.POP) {
    const key = composer.key();
    if (readOpened(composer, reader, key)) continue;
    composer.mergesOverride = isTopLevel && composer.peek()?.type !== EVENT_ID.SEQUENCE;
    const entry = { key, value: composer.row() };
    for (const each of mergedEntries(entry) ?? [entry]) reader.entry(each.key, each.value);
  }
  composer.skip();
}

/** Reads a key's value bit by bit if the reader asks for that. A value that is merged or has an anchor must be whole. */
function readOpened(composer: Composer, reader: CollectionReader, key: Scalar): boolean {
  const value = composer.peek();
  if (value?.type !== EVENT_ID.SEQUENCE && value?.type !== EVENT_ID.MAPPING) return false;
  if (value.anchorStart >= 0 || key.text === "<<") return false;
  if (value.type === EVENT_ID.SEQUENCE) {
    const inner = reader.openList?.(key);
    if (inner) readItems(composer, inner, false);
    return inner !== undefined;
  }
  const firstKey = composer.peekKeyOfMapping();
  const inner = firstKey === undefined ? undefined : reader.openMapping?.(key, firstKey);
  if (inner) readEntries(composer, inner, false);
  return inner !== undefined;
}

function readItems(composer: Composer, reader: CollectionReader, isOrderedMap: boolean): void {
  composer.skip();
  composer.mergesOverride = isOrderedMap;
  while (composer.peek()?.type !== EVENT_ID.POP) {
    const item = composer.row();
    if (!isOrderedMap) reader.item(item);
    else if (item.kind === "mapping") for (const { key, value } of item.entries) reader.entry(key, value);
    else
      throw new ReadError(
        "an entry of an !omap is not a label with its row",
        item.start,
        "Write it as `- label:` with the row below.",
      );
  }
  composer.skip();
}

function secondDocument(offset: number): ReadError {
  const help = "Remove the --- line above, or move these rows to a file of their own.";
  return new ReadError("a second YAML document starts here", offset, help, "invalid-fixture");
}

/** A whole document as one tree. Undefined when it is empty. */
export function parseYaml(text: string): Node | undefined {
  const entries = new Map<string, Entry>();
  const items: Node[] = [];
  let scalar: Node | undefined;
  readDocument(text, {
    entry: (key, value) => entries.set(key.text, { key, value }),
    item: (value) => items.push(value),
    scalar: (value) => {
      scalar = value;
    },
  });
  const [first] = entries.values();
  if (first) return { kind: "mapping", entries: [...entries.values()], start: first.key.start, end: text.length };
  if (items[0]) return { kind: "list", items, start: items[0].start, end: text.length };
  return scalar;
}
