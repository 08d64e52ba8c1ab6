import { isAscii, isUtf8 } from "node:buffer";
import { certain } from "../../base/certain.ts";
import type { Encoding } from "./encoding.ts";

export const UTF_8: Encoding = {
  name: "UTF-8",
  decode: (bytes) => bytes.toString(isAscii(bytes) ? "latin1" : "utf8"),
  encode: (text) => Buffer.from(text),
};

/** UTF-16 and UTF-32 are known by their mark, or by the zero bytes of a first ASCII character. */
export function wideEncodingOf(bytes: Buffer): Encoding | undefined {
  const [first, second, third, fourth] = bytes;
  if (bytes.length >= 4 && bytes.length % 4 === 0) {
    if (first === 0 && second === 0) return utf32("BE");
    if (third === 0 && fourth === 0) return utf32("LE");
  }
  if ((first === 0xff && second === 0xfe) || second === 0) return utf16("LE");
  if ((first === 0xfe && second === 0xff) || first === 0) return utf16("BE");
  return undefined;
}

export function hasUtf8Mark(bytes: Buffer): boolean {
  return bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
}

/** UTF-8 with some bytes pasted in from a code page that has one byte for each character. */
export function utf8MixedWith(other: Encoding): Encoding {
  const decodeRun = (run: string): string => {
    const bytes = Buffer.from(run, "latin1");
    return (isUtf8(bytes) ? UTF_8 : other).decode(bytes);
  };
  return {
    name: `UTF-8 mixed with ${other.name}`,
    decode: (bytes) => bytes.toString("latin1").replace(/[\x80-\xff]+/g, decodeRun),
    encode: UTF_8.encode,
    measure: (text, bytes) => {
      let size = 0;
      for (const character of text) {
        const width = Buffer.byteLength(character);
        size += bytes.toString("utf8", size, size + width) === character ? width : 1;
      }
      return size;
    },
  };
}

function utf16(order: "LE" | "BE"): Encoding {
  return {
    name: `UTF-16${order}`,
    decode: (bytes) => new TextDecoder(`utf-16${order}`, { ignoreBOM: true }).decode(bytes),
    encode: (text) => (order === "LE" ? Buffer.from(text, "utf16le") : Buffer.from(text, "utf16le").swap16()),
  };
}

function utf32(order: "LE" | "BE"): Encoding {
  return {
    name: `UTF-32${order}`,
    decode: (bytes) => {
      const units = Buffer.alloc(bytes.length);
      let size = 0;
      for (let offset = 0; offset < bytes.length; offset += 4) {
        const point = order === "LE" ? bytes.readUInt32LE(offset) : bytes.readUInt32BE(offset);
        size += units.write(String.fromCodePoint(point > 0x10ffff ? 0xfffd : point), size, "utf16le");
      }
      return units.toString("utf16le", 0, size);
    },
    encode: (text) => {
      const points = Array.from(text, (character) => certain(character.codePointAt(0), "a character"));
      const bytes = Buffer.alloc(points.length * 4);
      for (const [index, point] of points.entries()) bytes.writeUInt32LE(point, index * 4);
      return order === "LE" ? bytes : bytes.swap32();
    },
  };
}
