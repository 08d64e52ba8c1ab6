import { isUtf8 } from "node:buffer";
import type { Encoding } from "./encoding.ts";

const SAMPLE_BYTES = 1_000_000;

/** The code page to assume unless another one fits clearly better. Telling and reading it needs no library. */
export function usualCodePage(bytes: Buffer): Encoding {
  // Western words have an accent here and there. Cyrillic words are high bytes throughout.
  const runs = sampleOf(bytes).match(/[\xc0-\xff]+/g) ?? [];
  const isCyrillic = runs.filter((run) => run.length >= 4).length * 2 > runs.length;
  return singleByte(isCyrillic ? "windows-1251" : "windows-1252");
}

export function isMostlyUtf8(bytes: Buffer): boolean {
  const runs = sampleOf(bytes).match(/[\x80-\xff]+/g) ?? [];
  return runs.filter((run) => isUtf8(Buffer.from(run, "latin1"))).length * 2 >= runs.length;
}

function sampleOf(bytes: Buffer): string {
  return bytes.toString("latin1", 0, SAMPLE_BYTES);
}

function singleByte(name: string): Encoding {
  // Streaming avoids a shortcut in some Node versions that reads windows-1252 as Latin-1.
  const decode = (bytes: Uint8Array): string => new TextDecoder(name).decode(bytes, { stream: true });
  const characters = decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  const byteOf = (character: string): number => characters.indexOf(characters.includes(character) ? character : "?");
  return { name, decode, encode: (text) => Buffer.from(Array.from(text, byteOf)), measure: (text) => text.length };
}
