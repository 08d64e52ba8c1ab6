import { bufferOf, type DecodedText } from "./decode.ts";

/** New text for a range of a decoded text. Offsets count UTF-16 units, and `end` is one past the last. */
export interface Replacement {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/**
 * The bytes of a file with some ranges of its text replaced. Every other byte is copied as it is, and the new text is
 * written in the file's encoding. Undefined when that encoding cannot hold the new text. Ranges must not overlap.
 */
export function replaceRanges(
  bytes: Uint8Array,
  { encoding, marks }: DecodedText,
  replacements: readonly Replacement[],
): Buffer | undefined {
  let rest = bufferOf(bytes);
  const whole = encoding.decode(rest);
  let offset = 0;
  const takeUpTo = (end: number): { text: string; bytes: Buffer } => {
    if (end < offset || end > whole.length) throw new RangeError("internal error: ranges overlap or pass the end");
    const text = whole.slice(offset, end);
    const taken = rest.subarray(0, encoding.measure?.(text, rest) ?? encoding.encode(text).length);
    [offset, rest] = [end, rest.subarray(taken.length)];
    return { text, bytes: taken };
  };
  const parts = replacements
    .toSorted((one, other) => one.start - other.start)
    .flatMap(({ start, end, text }) => {
      const kept = takeUpTo(marks + start);
      takeUpTo(marks + end);
      return [kept, { text, bytes: encoding.encode(text) }];
    });
  const result = Buffer.concat([...parts.map((part) => part.bytes), rest]);
  const expected = parts.map((part) => part.text).join("") + whole.slice(offset);
  return encoding.decode(result) === expected ? result : undefined;
}
