import iconv from "iconv-lite";
import type { Encoding } from "./encoding.ts";

const ASCII = "id: +1-2, <Name>\n";

/** Undefined for a name that is not known, and for what is no code page, such as `utf-16` or `base64`. */
export function codePageNamed(name: string): Encoding | undefined {
  if (!iconv.encodingExists(name) || iconv.decode(Buffer.from(ASCII), name) !== ASCII) return undefined;
  return {
    name,
    decode: (bytes) => iconv.decode(bytes, name, { stripBOM: false }),
    encode: (text) => iconv.encode(text, name),
  };
}
