import { EVENT_ID } from "js-yaml";
import { type Entry, isNull, type Node, type Scalar } from "../../model/node.ts";
import { Composer, mergedEntries } from "./composer.ts";
import { parsePieces } from "./events.ts";
import { YamlError } from "./yaml-error.ts";

/** Takes a file's top-level entries one by one, so that its whole tree never has to exist. */
export interface TopLevelReader {
  /** An entry of a mapping or an `!omap`. Repeated keys are all given. */
  entry(key: Scalar, value: Node): void;
  item(value: Node): void;
  /** The file is one scalar. */
  scalar(value: Node): void;
}

export function readTopLevel(text: string, reader: TopLevelReader, isJson = false): void {
  const composer = new Composer();
  composer.isJson = isJson;
  let isOrderedMap = false;
  let hasContent = false;
  for (const piece of parsePieces(text)) {
    composer.begin(piece);
    for (let document = 0; composer.peek() !== undefined; document++) {
      composer.skip();
      const root = composer.peek();
      if (root?.type === EVENT_ID.MAPPING || root?.type === EVENT_ID.SEQUENCE) {
        if (document > 0 && hasContent) throw secondDocument(piece.offset + root.start);
        hasContent = true;
        isOrderedMap ||= /^!!?omap$/.test(composer.tagOf(root) ?? "");
        composer.skip();
        if (root.type === EVENT_ID.MAPPING) readEntries(composer, reader);
        else readItems(composer, reader, isOrderedMap);
        composer.skip();
      } else if (root?.type !== EVENT_ID.POP) {
        const value = composer.row();
        if (!isNull(value) && !(value.kind === "scalar" && value.text === "")) reader.scalar(value);
      }
      composer.skip();
    }
  }
}

function readEntries(composer: Composer, reader: TopLevelReader): void {
  while (composer.peek()?.type !== EVENT_ID.POP) {
    const key = composer.key();
    composer.mergesOverride = composer.peek()?.type !== EVENT_ID.SEQUENCE;
    const entry = { key, value: composer.row() };
    for (const each of mergedEntries(entry) ?? [entry]) reader.entry(each.key, each.value);
  }
}

function readItems(composer: Composer, reader: TopLevelReader, isOrderedMap: boolean): void {
  composer.mergesOverride = isOrderedMap;
  while (composer.peek()?.type !== EVENT_ID.POP) {
    const item = composer.row();
    if (!isOrderedMap) reader.item(item);
    else if (item.kind === "mapping") for (const { key, value } of item.entries) reader.entry(key, value);
    else
      throw new YamlError(
        "an entry of an !omap is not a label with its row",
        item.start,
        "Write it as `- label:` with the row below.",
      );
  }
}

function secondDocument(offset: number): YamlError {
  const help = "Remove the --- line above, or move these rows to a file of their own.";
  return new YamlError("a second YAML document starts here", offset, help, "invalid-fixture");
}

/** A whole document as one tree. Undefined when it is empty. */
export function parseYaml(text: string): Node | undefined {
  const entries = new Map<string, Entry>();
  const items: Node[] = [];
  let scalar: Node | undefined;
  readTopLevel(text, {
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
