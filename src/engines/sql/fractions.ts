import type { Cell } from "../../model/cell.ts";

/** Engines differ in how many digits of a second they print. Cells have six, or none. */
export function canonicalFraction(read: Cell): Cell {
  if (typeof read !== "string" || !read.includes(".")) return read;
  return read.replace(/\.(\d+)$/, (_, digits: string) => (/^0+$/.test(digits) ? "" : `.${digits.padEnd(6, "0")}`));
}
