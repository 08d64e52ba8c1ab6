import { isUtf8 } from "node:buffer";
import { lastAtOrBefore } from "../../base/binary-search.ts";
import { at, certain } from "../../base/certain.ts";
import { finding } from "../../findings/finding.ts";
import type { Source } from "../../findings/source.ts";
import type { Rendering } from "../rendering.ts";

/**
 * Builds a rendering from what ruby/template.rb sends: the output and four lists of 32-bit numbers.
 * A piece is a run of the template's own text, or a tag. `pieceStarts` and `pieceEnds` bound it in the template (a
 * tag is empty there). Each time a piece is written, its number is added to `written` and the size of the output so
 * far to `writtenAt`. Offsets count bytes, and are converted only when a finding needs one.
 */
export function mapOutput(source: Source, fields: readonly Buffer[]): Rendering {
  const output = at(fields, 0);
  const text = output.toString();
  let locate: ((offset: number) => number) | undefined;
  const packed = fields.slice(1, 5).map(numbers);
  const sourceOffset = (offset: number): number => {
    locate ??= locator(source.text, text, packed);
    return locate(offset);
  };
  if (isUtf8(output)) return { text, sourceOffset };
  const place = source.place(sourceOffset(firstInvalid(output, text)));
  const help = "Write bytes with `binary(path)`, or as Base64 after `!binary`.";
  return { failure: finding("template-error", "the template wrote bytes that are not UTF-8", place, { help }) };
}

function locator(template: string, output: string, lists: readonly Uint32Array[]): (offset: number) => number {
  const [pieceStarts, pieceEnds, written, writtenAt] = [at(lists, 0), at(lists, 1), at(lists, 2), at(lists, 3)];
  convertToUtf16(pieceStarts, template);
  convertToUtf16(pieceEnds, template);
  convertToUtf16(writtenAt, output);
  return (offset) => {
    const index = lastAtOrBefore(writtenAt, offset);
    const piece = written[index];
    if (piece === undefined) return 0;
    const into = Math.max(0, offset - at(writtenAt, index));
    return Math.min(at(pieceStarts, piece) + into, at(pieceEnds, piece));
  };
}

/** Copies, so that the message's buffer can be freed. */
function numbers(bytes: Buffer): Uint32Array {
  return new Uint32Array(new Uint8Array(bytes).buffer);
}

/** Turns ascending offsets in the text's UTF-8 form into offsets in the string. */
function convertToUtf16(offsets: Uint32Array, text: string): void {
  if (Buffer.byteLength(text) === text.length) return;
  let bytes = 0;
  let units = 0;
  offsets.forEach((wanted, index) => {
    while (bytes < wanted && units < text.length) {
      const point = certain(text.codePointAt(units), "a character");
      bytes += point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
      units += point < 0x10000 ? 1 : 2;
    }
    offsets[index] = units;
  });
}

/** The offset in `decoded` of the first replacement character that the decoder put there. */
function firstInvalid(bytes: Buffer, decoded: string): number {
  const encoded = Buffer.from(decoded);
  const differs = encoded.findIndex((byte, index) => byte !== bytes[index]);
  return bytes.toString("utf8", 0, differs + 1).length - 1;
}
