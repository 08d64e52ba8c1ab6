import sax from "sax";
import { certain } from "../../base/certain.ts";
import type { Entry, Scalar } from "../../model/node.ts";
import { verbatimScalar } from "../../model/packed-nodes.ts";
import { LIMITS, megabytes } from "../../text/limits.ts";
import { ReadError } from "../../text/read-error.ts";
import { syntaxError } from "./syntax-errors.ts";

const CHUNK = 64 * 1024;
const ENTITIES: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

export interface Element {
  /** Its place is that of the name in the start tag. */
  readonly name: Scalar;
  /** 0 for the root. */
  readonly depth: number;
  readonly attributes: readonly Entry[];
}

export interface ElementReader {
  element(element: Element): void;
  /** Text that is not blank, inside an element of this depth. */
  text(text: string, start: number, depth: number): void;
}

/**
 * Gives a document's elements to a reader one by one. sax reads no file and no URL, and knows only the five entities
 * that XML itself defines, so a DTD is passed over and never expanded. Throws ReadError.
 */
export function readElements(text: string, reader: ElementReader): void {
  // sax keeps a value in many times its own size, and checks this limit between chunks.
  Object.assign(sax, { MAX_BUFFER_LENGTH: LIMITS.xmlValueBytes });
  const options = { position: true, strictEntities: true };
  const parser = sax.parser(true, options);
  let depth = 0;
  let lastTagEnd = 0;
  parser.onopentag = ({ name }) => {
    const start = text.indexOf(name, parser.startTagPosition);
    const attributes = attributesOf(text, start + name.length);
    lastTagEnd = parser.position;
    reader.element({ name: verbatimScalar(text, start, start + name.length, true), depth: depth++, attributes });
  };
  parser.onclosetag = () => {
    depth--;
    lastTagEnd = parser.position;
  };
  parser.oncomment = () => {
    lastTagEnd = parser.position + 1;
  };
  parser.ontext = parser.oncdata = (content) => {
    if (/\S/.test(content)) reader.text(content, lastTagEnd + text.slice(lastTagEnd).search(/\S/), depth - 1);
  };
  parser.onerror = ({ message }) => {
    if (!message.startsWith("Max buffer"))
      throw syntaxError(message, text, parser.position, parser.startTagPosition - 1);
    const problem = `a value or comment is longer than ${megabytes(LIMITS.xmlValueBytes)}`;
    throw new ReadError(problem, parser.startTagPosition, "Load it from a file with [FILE].", "limit-exceeded");
  };
  for (let offset = 0; offset < text.length; offset += CHUNK) parser.write(text.slice(offset, offset + CHUNK));
  parser.close();
}

/** sax has found the tag to be sound, but it gives no positions, and silently drops an attribute that is repeated. */
function attributesOf(text: string, offset: number): Entry[] {
  const attribute = /(\s+)([^\s=/>]+)\s*=\s*(["'])/y;
  const entries: Entry[] = [];
  const names = new Set<string>();
  for (attribute.lastIndex = offset; ; ) {
    const match = attribute.exec(text);
    if (match === null) return entries;
    const [, gap = "", name = "", quote = ""] = match;
    const key = verbatimScalar(text, match.index + gap.length, match.index + gap.length + name.length, true);
    if (names.has(name)) throw new ReadError(`${name} is given twice`, key.start, "Remove one of the two.");
    names.add(name);
    const end = text.indexOf(quote, attribute.lastIndex) + 1;
    entries.push({ key, value: unescaped(verbatimScalar(text, attribute.lastIndex - 1, end, false)) });
    attribute.lastIndex = end;
  }
}

/** In XML, a line break or a tab in an attribute is a space, unless it is written as `&#10;` or `&#9;`. */
function unescaped(value: Scalar): Scalar {
  if (!/[&\t\r\n]/.test(value.text)) return value;
  const text = value.text
    .replace(/\r\n|[\t\r\n]/g, " ")
    .replace(/&(#?)(\w+);/g, (_, isNumber: string, name: string) =>
      isNumber ? String.fromCodePoint(Number(`0${name}`)) : certain(ENTITIES[name.toLowerCase()], `the entity ${name}`),
    );
  return { ...value, text, isVerbatim: false };
}
