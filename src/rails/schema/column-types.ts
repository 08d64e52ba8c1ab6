import { ADAPTERS } from "./adapters/adapters.ts";
import type { Column } from "./schema.ts";

/** The types that every adapter has. */
export const COMMON_TYPES: ReadonlySet<string> = new Set(
  "bigint binary boolean date datetime decimal float integer json string text time timestamp".split(" "),
);

/** Methods of a table that stand for another type with options. */
export const ALIASES = new Map<string, Partial<Column>>([
  ["primary_key", { type: "bigint", isAutoIncrement: true }],
  ["serial", { type: "integer", isAutoIncrement: true }],
  ["bigserial", { type: "bigint", isAutoIncrement: true }],
  ["numeric", { type: "decimal" }],
  ["blob", { type: "binary" }],
  ["st_point", { type: "geometry" }],
  ["st_polygon", { type: "geometry" }],
  ...["tiny", "medium", "long"].flatMap((size): [string, Partial<Column>][] => [
    [`${size}text`, { type: "text", size }],
    [`${size}blob`, { type: "binary", size }],
  ]),
  ...["integer", "bigint", "float", "decimal"].map((type): [string, Partial<Column>] => [
    `unsigned_${type}`,
    { type, isUnsigned: true },
  ]),
]);

export function isColumnType(name: string): boolean {
  return COMMON_TYPES.has(name) || ALIASES.has(name) || ADAPTERS.some(({ ownTypes }) => ownTypes.has(name));
}
