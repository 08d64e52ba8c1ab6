import { createHash } from "node:crypto";
import zlib from "node:zlib";
import { uuidText } from "../values/text.ts";

export const MAX_ID = 2 ** 30 - 1;
const OID_NAMESPACE = Buffer.from("6ba7b8129dad11d180b400c04fd430c8", "hex");

/** Node before 20.15 has no crc32, but a gzip stream ends with one. */
function crc32(text: string): number {
  if (zlib.crc32) return zlib.crc32(text);
  const stream = zlib.gzipSync(text, { level: 0 });
  return stream.readUInt32LE(stream.length - 8);
}

/** The id that Rails derives from a label: an integer, or a UUID for a column of that type. */
export function identify(label: string): number;
export function identify(label: string, type: "uuid"): string;
export function identify(label: string, type?: "uuid"): number | string {
  if (type !== "uuid") return crc32(label) % MAX_ID;
  const hash = createHash("sha1").update(OID_NAMESPACE).update(label).digest();
  hash.writeUInt8((hash.readUInt8(6) & 0x0f) | 0x50, 6);
  hash.writeUInt8((hash.readUInt8(8) & 0x3f) | 0x80, 8);
  return uuidText(hash.toString("hex"));
}
