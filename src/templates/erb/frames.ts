/**
 * The messages between Fixload and its Ruby process (ruby/channel.rb is the other end): a line with the byte
 * length of each field, then the fields. Ruby's messages start with a mark, since they share a pipe with
 * whatever the application prints.
 */
const MARK = Buffer.from("\0fixload\0");

export function encodeFrame(fields: readonly string[]): string {
  return `${fields.map((field) => Buffer.byteLength(field)).join(" ")}\n${fields.join("")}`;
}

/** Splits a stream into messages and the printed text between them. */
export class FrameReader {
  readonly #onFrame: (fields: Buffer[]) => void;
  readonly #onPrinted: (bytes: Buffer) => void;
  #chunks: Buffer[] = [];
  #size = 0;
  /** Of the message being read, once its first line is complete. */
  #lengths: number[] | undefined;
  #wanted = 0;

  constructor(onFrame: (fields: Buffer[]) => void, onPrinted: (bytes: Buffer) => void) {
    this.#onFrame = onFrame;
    this.#onPrinted = onPrinted;
  }

  push(chunk: Buffer): void {
    this.#chunks.push(chunk);
    this.#size += chunk.length;
    if (this.#size < this.#wanted) return;
    let rest: Buffer = Buffer.concat(this.#chunks);
    for (let before = -1; rest.length !== before; ) {
      before = rest.length;
      if (this.#lengths === undefined) rest = this.#readHeader(rest);
      if (this.#lengths !== undefined && rest.length >= this.#wanted) rest = this.#readFields(rest, this.#lengths);
    }
    this.#chunks = [rest];
    this.#size = rest.length;
  }

  #readHeader(bytes: Buffer): Buffer {
    const start = startOfMark(bytes);
    if (start > 0) this.#onPrinted(bytes.subarray(0, start));
    const end = bytes.indexOf("\n", start);
    if (end < 0) return bytes.subarray(start);
    const header = bytes.toString("latin1", start + MARK.length, end);
    this.#lengths = header.split(" ").map(Number);
    this.#wanted = this.#lengths.reduce((sum, length) => sum + length, 0);
    return bytes.subarray(end + 1);
  }

  #readFields(bytes: Buffer, lengths: readonly number[]): Buffer {
    let end = 0;
    const fields = lengths.map((length) => {
      end += length;
      return bytes.subarray(end - length, end);
    });
    this.#lengths = undefined;
    this.#wanted = 0;
    this.#onFrame(fields);
    return bytes.subarray(end);
  }
}

/** Where the mark starts, or a part of it that the next chunk may complete; else the end. */
function startOfMark(bytes: Buffer): number {
  const whole = bytes.indexOf(MARK);
  if (whole >= 0) return whole;
  for (let length = Math.min(MARK.length - 1, bytes.length); length > 0; length--) {
    if (bytes.subarray(-length).equals(MARK.subarray(0, length))) return bytes.length - length;
  }
  return bytes.length;
}
