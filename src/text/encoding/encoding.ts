/** A way of writing text as bytes. */
export interface Encoding {
  readonly name: string;
  /** Keeps a byte-order mark. Bytes that mean nothing become U+FFFD. */
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
  /** How many of the first `bytes` stand for `text`. It is given where encoding the text would not tell. */
  measure?(text: string, bytes: Buffer): number;
}
