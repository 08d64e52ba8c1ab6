import { createHash } from "node:crypto";
import zlib from "node:zlib";
import type { Column } from "../model/catalog.ts";
import { uuidText } from "../values/text.ts";

/** The types of column that Rails tells apart when it derives an id. */
export type IdType = "integer" | "uuid" | "string";

/** Gives the id of a label. An application may replace Rails' way with its own. */
export type Identify = (label: string, type: IdType) => string;

const MAX_ID = 2 ** 30 - 1;
const OID_NAMESPACE = Buffer.from("6ba7b8129dad11d180b400c04fd430c8", "hex");

/** Node before 20.15 has no crc32, but a gzip stream ends with one. */
function crc32(text: string): number {
  if (zlib.crc32) return zlib.crc32(text);
  const stream = zlib.gzipSync(text, { level: 0 });
  return stream.readUInt32LE(stream.length - 8);
}

/**
 * The id that Rails derives from a label: an integer, or a UUID for a column of that type.
 *
 * @example
 * identify("george"); // 380982691
 * identify("george", "uuid"); // "cd6a9e3b-1b93-5f18-b25c-a4218d3f5849"
 */
export function identify(label: string): number;
export function identify(label: string, type: "uuid"): string;
export function identify(label: string, type?: "uuid"): number | string {
  if (type !== "uuid") return crc32(label) % MAX_ID;
  const hash = createHash("sha1").update(OID_NAMESPACE).update(label).digest();
  hash.writeUInt8((hash.readUInt8(6) & 0x0f) | 0x50, 6);
  hash.writeUInt8((hash.readUInt8(8) & 0x3f) | 0x80, 8);
  return uuidText(hash.toString("hex"));
}

export const identifyAsRails: Identify = (label, type) =>
  type === "uuid" ? identify(label, type) : String(identify(label));

/** A label's id for one column of a key. In a composite key, each further column gets twice that of the one before. */
export function keyFromLabel(idOf: Identify, label: string, { type }: Column, position: number): string {
  if (type.kind === "uuid") return idOf(label, "uuid");
  if (position === 0) return idOf(label, type.kind === "text" ? "string" : "integer");
  const id = idOf(label, "integer");
  return /^\d+$/.test(id) ? String((BigInt(id) << BigInt(position)) % BigInt(MAX_ID)) : id;
}
