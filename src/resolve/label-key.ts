import type { Column } from "../model/catalog.ts";
import { identify, MAX_ID } from "./identify.ts";

/** `position` is the column's in a composite key. */
export function keyFromLabel(label: string, column: Column, position: number): string {
  if (column.type.kind === "uuid") return identify(label, "uuid");
  return String((identify(label) * 2 ** position) % MAX_ID);
}
