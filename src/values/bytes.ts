import { isUtf8 } from "node:buffer";
import type { ColumnType, TypeOf } from "../model/catalog.ts";
import { convertDocument } from "./json.ts";
import { type Converter, type Encoded, Objection } from "./objection.ts";
import { uuidDigits } from "./text.ts";
import type { ValueContext } from "./value-context.ts";

const HEXADECIMAL = /^(0x|\\x)[\da-fA-F]*$/;
/** DBUnit's ways to say what the text of a binary cell is: `[TEXT UTF-8]hello`. */
const PREFIX = /^\[(TEXT|BASE64|FILE|URL)(?: +([\w-]+))?\]/i;
const CHARACTER_SETS = new Map<string, BufferEncoding>([
  ["UTF-8", "utf8"],
  ["UTF-16LE", "utf16le"],
  ["ISO-8859-1", "latin1"],
  ["US-ASCII", "ascii"],
]);

export function bytesConverter(type: TypeOf<"bytes">, context: ValueContext): Converter {
  const { hasReplacers, textInBinaryColumn } = context.conventions;
  const read = (text: string): Uint8Array | Objection => {
    if (HEXADECIMAL.test(text)) return fromHexadecimal(text.slice(2));
    const uuid = type.bytes === 16 ? uuidDigits(text) : undefined;
    if (uuid) return fromHexadecimal(uuid);
    if (textInBinaryColumn === "base64" && isBase64(text)) return fromBase64(text);
    return type.isVector ? fromVector(text) : Buffer.from(text);
  };
  return (text) => fitBytes((hasReplacers && fromPrefixed(text, context)) || read(text), type);
}

/** Bytes from a tag, for a column of any type. `convert` is how that column reads text. */
export function encodeBytes(bytes: Uint8Array | Objection, type: ColumnType, convert: Converter): Encoded {
  if (type.kind === "bytes") return fitBytes(bytes, type);
  if (bytes instanceof Objection || type.kind === "untyped") return bytes;
  if (!isUtf8(bytes)) return new Objection("is not UTF-8 text", "Store these bytes in a binary column.");
  const text = Buffer.from(bytes).toString("utf8");
  return type.kind === "json" ? convertDocument(text) : convert(text, false);
}

function fitBytes(bytes: Uint8Array | Objection, type: TypeOf<"bytes">): Encoded {
  if (bytes instanceof Objection || type.bytes === undefined || bytes.length <= type.bytes) return bytes;
  return new Objection(`has ${bytes.length} bytes`, `The column holds at most ${type.bytes}.`);
}

function fromHexadecimal(digits: string): Uint8Array | Objection {
  return digits.length % 2 === 0
    ? Buffer.from(digits, "hex")
    : new Objection("has an odd number of hexadecimal digits", "Write two digits for each byte.");
}

/** MySQL takes any bytes for a vector's floats, four at a time, so the text itself would be stored as other numbers. */
function fromVector(text: string): Uint8Array | Objection {
  const parts = /^\s*\[(.*)\]\s*$/s.exec(text)?.[1]?.split(",") ?? [""];
  const numbers = parts.map((part) => (part.trim() === "" ? Number.NaN : Math.fround(Number(part))));
  if (!numbers.every(Number.isFinite)) return new Objection("is not a vector", "Write a list of numbers: [1, 2.5].");
  const bytes = Buffer.alloc(numbers.length * Float32Array.BYTES_PER_ELEMENT);
  for (const [index, number] of numbers.entries()) bytes.writeFloatLE(number, index * Float32Array.BYTES_PER_ELEMENT);
  return bytes;
}

function isBase64(text: string): boolean {
  return /^[\w+/\s-]*(=[=\s]*)?$/.test(text) && text.replace(/[\s=]/g, "").length % 4 !== 1;
}

export function fromBase64(text: string): Uint8Array | Objection {
  return isBase64(text)
    ? Buffer.from(text, "base64")
    : new Objection("is not Base64", "Encode the bytes as Base64, or use !file.");
}

function fromPrefixed(text: string, context: ValueContext): Uint8Array | Objection | undefined {
  const uuid = text.startsWith("uuid'") && text.endsWith("'") ? uuidDigits(text.slice(5, -1)) : undefined;
  if (uuid) return fromHexadecimal(uuid);
  const [prefix, kind, characterSet = "UTF-8"] = PREFIX.exec(text) ?? [];
  if (prefix === undefined) return undefined;
  const rest = text.slice(prefix.length);
  switch (kind?.toUpperCase()) {
    case "TEXT":
      return inCharacterSet(rest, characterSet);
    case "BASE64":
      return fromBase64(rest);
    case "FILE":
      return context.readFile(rest.trim(), "project");
    default:
      return new Objection(
        "is a URL, which is never fetched",
        "Put the file in the repository, and name it with [FILE].",
      );
  }
}

function inCharacterSet(text: string, name: string): Uint8Array | Objection {
  const encoding = CHARACTER_SETS.get(name.toUpperCase());
  const bytes = encoding && Buffer.from(text, encoding);
  if (bytes?.toString(encoding) === text) return bytes;
  const help = `Use one of ${[...CHARACTER_SETS.keys()].join(", ")} that has its characters, or write it as [BASE64].`;
  return new Objection(`cannot be written in ${name}`, help);
}
