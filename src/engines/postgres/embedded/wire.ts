/** As much of PostgreSQL's wire protocol as it takes to pass messages on. */

/** The type of a message is its first byte. A client's opening messages have none. */
export function typeOf(message: Buffer): string {
  return message.toString("latin1", 0, 1);
}

/** The zero-terminated strings that follow a message's type and length. */
export function stringsOf(message: Buffer, count: number): string[] {
  const strings: string[] = [];
  for (let start = 5; strings.length < count && start < message.length; ) {
    const end = message.indexOf(0, start);
    if (end < 0) break;
    strings.push(message.toString("utf8", start, end));
    start = end + 1;
  }
  return strings;
}

export function encode(type: string, body: string | Buffer = ""): Buffer {
  const message = Buffer.concat([Buffer.from(`${type}\0\0\0\0`), Buffer.from(body)]);
  message.writeUInt32BE(message.length - 1, 1);
  return message;
}

/** After a FATAL one the server hangs up. */
export function errorMessage(severity: "ERROR" | "FATAL", code: string, text: string): Buffer {
  return encode("E", `S${severity}\0V${severity}\0C${code}\0M${text}\0\0`);
}

/** The result of a query that gives one text. */
export function oneCell(column: string, text: string): Buffer {
  // The column is of no table, has the type text (25) and no fixed size, and is sent as text.
  const description = Buffer.from("00000000" + "0000" + "00000019" + "ffff" + "ffffffff" + "0000", "hex");
  const length = Buffer.alloc(4);
  length.writeUInt32BE(Buffer.byteLength(text));
  return Buffer.concat([
    encode("T", Buffer.concat([Buffer.from(`\0\x01${column}\0`), description])),
    encode("D", Buffer.concat([Buffer.from("\0\x01"), length, Buffer.from(text)])),
    encode("C", "SELECT 1\0"),
  ]);
}

export const SYNC = encode("S");
/** The server is ready for a query, and no transaction is open. */
export const IDLE = encode("Z", "I");

/** Cuts a stream of bytes into messages. */
export class MessageReader {
  #chunks: Buffer[] = [];
  #length = 0;

  push(chunk: Buffer): void {
    this.#chunks.push(chunk);
    this.#length += chunk.length;
  }

  /** Undefined until a whole message has come. */
  next(): Buffer | undefined {
    if (this.#length < 5) return undefined;
    const head = this.#first(5);
    // An opening message starts with its length, which is far too small for its first byte to be other than 0.
    const size = Math.max(5, head[0] === 0 ? head.readUInt32BE(0) : 1 + head.readUInt32BE(1));
    if (this.#length < size) return undefined;
    const whole = this.#first(size);
    this.#chunks[0] = whole.subarray(size);
    this.#length -= size;
    return whole.subarray(0, size);
  }

  #first(size: number): Buffer {
    const [first] = this.#chunks;
    if (first !== undefined && first.length >= size) return first;
    const joined = Buffer.concat(this.#chunks);
    this.#chunks = [joined];
    return joined;
  }
}

export function withoutType(type: string, messages: Buffer): Buffer {
  const reader = new MessageReader();
  reader.push(messages);
  const kept: Buffer[] = [];
  for (let message = reader.next(); message !== undefined; message = reader.next()) {
    if (typeOf(message) !== type) kept.push(message);
  }
  return Buffer.concat(kept);
}
