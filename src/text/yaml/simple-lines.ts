import { CHOMPING_MODE, COLLECTION_STYLE, EVENT_ID, type Event, SCALAR_STYLE, type ScalarEvent } from "js-yaml";
import { certain } from "../../base/certain.ts";

/** Printable, and of no meaning to YAML inside a value. */
const ORDINARY = String.raw`[!"$-9;-~\u00a0-\ud7ff\ue000-\ufefe\uff00-\ufffd]`;
const PLAIN = String.raw`[-:]?[\w$(+/\u00a0-\ud7ff]${ORDINARY}*(?:(?: +|:)${ORDINARY}+)*`;
const VALUE = String.raw`(?:${PLAIN}|"[^"\\\0-\x1f]*"|'[^'\0-\x1f]*')`;
const KEY = String.raw`\w[\w-]*:`;
/** `key:`, `key: value` or a comment, and the first two or a value alone after the dash of a list's item. */
const SIMPLE_LINE = new RegExp(String.raw` *(?:(?:- )?${KEY}(?: ${VALUE})?|- ${VALUE}|#[^\0\r\n]*)?(?:\r?\n|$)`, "y");
const KEY_AT = new RegExp(String.raw`${KEY}(?:\s|$)`, "y");

/** A longer piece holds one very long value, which could exhaust the stack of the regular expression. */
const LONGEST_PIECE = 256 * 1024;
const DEEPEST = 10;
const NOWHERE = -1;
const POP: Event = { type: EVENT_ID.POP };

/**
 * The events that js-yaml gives for a piece made only of simple lines, as most large fixtures are, in under half its
 * time. Undefined for anything else, mistakes included, which are left to js-yaml. A test compares the two.
 */
export function eventsOfSimpleLines(text: string): Event[] | undefined {
  if (text.length > LONGEST_PIECE) return undefined;
  const blocks = new Blocks();
  for (let lineStart = 0; lineStart < text.length; lineStart = SIMPLE_LINE.lastIndex) {
    SIMPLE_LINE.lastIndex = lineStart;
    if (!SIMPLE_LINE.test(text)) return undefined;
    let [start, end] = [lineStart, SIMPLE_LINE.lastIndex];
    while (text[start] === " ") start++;
    while (end > start && (text[end - 1] === "\n" || text[end - 1] === "\r")) end--;
    if (start < end && text[start] !== "#" && !readLine(blocks, text, lineStart, start, end)) return undefined;
  }
  return blocks.finish();
}

function readLine(blocks: Blocks, text: string, lineStart: number, start: number, end: number): boolean {
  if (text[start] === "-") {
    if (!blocks.beginEntry(true, start - lineStart, start)) return false;
    KEY_AT.lastIndex = start + 2;
    if (KEY_AT.test(text)) return readLine(blocks, text, lineStart, start + 2, end);
    blocks.addValue(scalar(text, start + 2, end));
    return true;
  }
  if (!blocks.beginEntry(false, start - lineStart, start)) return false;
  const colon = text.indexOf(":", start);
  blocks.events.push(scalar(text, start, colon));
  if (colon + 1 < end) blocks.addValue(scalar(text, colon + 2, end));
  return true;
}

/** The lists and mappings that are open, as their indentation shows. */
class Blocks {
  readonly events: Event[] = [{ type: EVENT_ID.DOCUMENT, explicitStart: false, explicitEnd: false, directives: [] }];
  /** Each block's indentation, doubled, plus one for a list. So a list lies inside a mapping of the same indentation. */
  readonly #levels: number[] = [];
  #level = -1;
  #awaitsValue = true;

  /** Opens and closes blocks for an entry. False if it belongs to none of them. */
  beginEntry(isItem: boolean, indent: number, start: number): boolean {
    const level = indent * 2 + (isItem ? 1 : 0);
    if (level > this.#level) {
      if (!this.#awaitsValue || this.#levels.push(this.#level) > DEEPEST) return false;
      this.events.push(collection(isItem, start));
      this.#level = level;
      return true;
    }
    this.#closeTo(level);
    this.#awaitsValue = true;
    return level === this.#level;
  }

  addValue(value: Event): void {
    this.events.push(value);
    this.#awaitsValue = false;
  }

  finish(): Event[] | undefined {
    if (this.#levels.length === 0) return undefined;
    this.#closeTo(-1);
    this.events.push(POP);
    return this.events;
  }

  #closeTo(level: number): void {
    if (this.#awaitsValue) this.addValue(scalarEvent(NOWHERE, NOWHERE, SCALAR_STYLE.PLAIN));
    while (this.#level > level) {
      this.#level = certain(this.#levels.pop(), "the enclosing block");
      this.events.push(POP);
    }
  }
}

function scalar(text: string, start: number, end: number): ScalarEvent {
  if (text[start] === '"') return scalarEvent(start + 1, end - 1, SCALAR_STYLE.DOUBLE_QUOTED);
  if (text[start] === "'") return scalarEvent(start + 1, end - 1, SCALAR_STYLE.SINGLE_QUOTED);
  return scalarEvent(start, end, SCALAR_STYLE.PLAIN);
}

function scalarEvent(valueStart: number, valueEnd: number, style: ScalarEvent["style"]): ScalarEvent {
  return {
    type: EVENT_ID.SCALAR,
    valueStart,
    valueEnd,
    anchorStart: NOWHERE,
    anchorEnd: NOWHERE,
    tagStart: NOWHERE,
    tagEnd: NOWHERE,
    style,
    chomping: CHOMPING_MODE.CLIP,
    indent: NOWHERE,
    fast: valueStart !== NOWHERE,
  };
}

function collection(isList: boolean, start: number): Event {
  return {
    type: isList ? EVENT_ID.SEQUENCE : EVENT_ID.MAPPING,
    start,
    anchorStart: NOWHERE,
    anchorEnd: NOWHERE,
    tagStart: NOWHERE,
    tagEnd: NOWHERE,
    style: COLLECTION_STYLE.BLOCK,
  };
}
