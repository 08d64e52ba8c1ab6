import { nearest } from "../findings/nearest.ts";
import type { TypeOf } from "../model/catalog.ts";
import { booleanOf } from "./numbers.ts";
import { type Converter, type Encoded, Objection } from "./objection.ts";

const CANONICAL_UUID = /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/;
const LISTED_VALUES = 12;

export function textConverter({ characters, bytes, refusesNul }: TypeOf<"text">): Converter {
  return (text) => {
    if (characters !== undefined && text.length > characters) {
      // Databases drop spaces past the end without complaint.
      const points = [...text];
      if (points.slice(characters).some((point) => point !== " ")) {
        return new Objection(`has ${points.length} characters`, `The column holds at most ${characters}.`);
      }
    }
    // No character set spends less than a byte on a character. Whether it spends more is left to the database.
    if (bytes !== undefined && text.length > bytes && [...text].length > bytes) {
      return new Objection(`has ${Buffer.byteLength(text)} bytes`, `The column holds at most ${bytes}.`);
    }
    return refusesNul && text.includes("\0") ? nulObjection() : text;
  };
}

export function nulObjection(): Objection {
  return new Objection("holds a NUL character", "Remove it, or store the value in a binary column.");
}

export function enumConverter({ values, ignoresCase }: TypeOf<"enum">): Converter {
  const known = new Set(values);
  // MySQL also takes a value's position, which among numbers is more likely a slip.
  const takesPositions = ignoresCase && !values.some((value) => /^\d+$/.test(value));
  return (text) => {
    if (known.has(text)) return text;
    const loose = ignoresCase
      ? values.find((value) => value.localeCompare(text.trimEnd(), "en", { sensitivity: "base" }) === 0)
      : undefined;
    const found = loose ?? (takesPositions && /^\d+$/.test(text) ? values[Number(text) - 1] : undefined);
    if (found !== undefined) return found;
    const near = nearest(text, values);
    const listed = values.slice(0, LISTED_VALUES).join(", ") + (values.length > LISTED_VALUES ? ", …" : "");
    return new Objection(
      "is not one of its values",
      `${near ? `Did you mean ${near}? ` : ""}The values are ${listed}.`,
    );
  };
}

function uuidDigits(text: string): string | undefined {
  const digits = text
    .trim()
    .replace(/^\{(.*)\}$/, "$1")
    .replaceAll("-", "")
    .toLowerCase();
  return /^[\da-f]{32}$/.test(digits) ? digits : undefined;
}

export function uuidText(digits: string): string {
  return `${digits.slice(0, 8)}-${digits.slice(8, 12)}-${digits.slice(12, 16)}-${digits.slice(16, 20)}-${digits.slice(20, 32)}`;
}

export function convertUuid(text: string): Encoded {
  if (CANONICAL_UUID.test(text)) return text;
  const digits = uuidDigits(text);
  return digits
    ? uuidText(digits)
    : new Objection("is not a UUID", "Write 32 hexadecimal digits, as in 6f1c2d3e-0000-4000-8000-000000000001.");
}

export function fitBytes(bytes: Uint8Array, type: TypeOf<"bytes">): Encoded {
  if (type.bytes === undefined || bytes.length <= type.bytes) return bytes;
  return new Objection(`has ${bytes.length} bytes`, `The column holds at most ${type.bytes}.`);
}

export function bytesConverter(type: TypeOf<"bytes">): Converter {
  return (text) => {
    if (/^(0x|\\x)[\da-fA-F]*$/.test(text)) {
      if (text.length % 2 === 1)
        return new Objection("has an odd number of hexadecimal digits", "Write two digits for each byte.");
      return fitBytes(Buffer.from(text.slice(2), "hex"), type);
    }
    const uuid = type.bytes === 16 ? uuidDigits(text) : undefined;
    return fitBytes(uuid ? Buffer.from(uuid, "hex") : Buffer.from(text), type);
  };
}

export function bitsConverter({ length, isVarying, takesIntegers }: TypeOf<"bits">): Converter {
  return (text, isPlain) => {
    // To MySQL a bare 101 is a number, unless it is as long as the column or starts with a zero.
    const isNumber =
      takesIntegers && /^[1-9]\d*$/.test(text) && !(/^[01]+$/.test(text) && (!isPlain || text.length === length));
    let bits = isNumber ? BigInt(text).toString(2) : /^(?:0b|b')?([01]*)'?$/i.exec(text)?.[1];
    if (/^0x[\da-f]+$/i.test(text))
      bits = BigInt(text)
        .toString(2)
        .padStart(takesIntegers ? 0 : (text.length - 2) * 4, "0");
    if (length === 1) bits ??= booleanOf(text);
    if (bits === undefined) return new Objection("is not a string of bits", "Write zeros and ones, such as 0b0101.");
    if (length === undefined) return bits;
    if (takesIntegers) bits = bits.padStart(length, "0");
    const fits = isVarying ? bits.length <= length : bits.length === length;
    return fits
      ? bits
      : new Objection(
          `has ${bits.length} bits`,
          `The column holds ${isVarying || takesIntegers ? "at most" : "exactly"} ${length}.`,
        );
  };
}
