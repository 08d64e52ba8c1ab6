/** What a collation or a numeric type might take for equal. It only ever suggests: the database decides. */
export function loosely(text: string): string {
  const parts = text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().split("\0");
  return parts.map((part) => (/^-?\d+\.\d+$/.test(part) ? part.replace(/\.?0+$/, "") : part.trimEnd())).join("\0");
}
