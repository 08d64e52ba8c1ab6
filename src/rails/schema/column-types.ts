import type { Column } from "./schema.ts";

const COMMON_TYPES = new Set(
  "bigint binary boolean date datetime decimal float integer json string text time timestamp".split(" "),
);

/** With those of the pgvector and PostGIS gems. */
export const POSTGRES_TYPES: ReadonlySet<string> = new Set(
  `bit bit_varying box cidr circle citext daterange enum hstore inet int4range int8range interval jsonb line lseg ltree
  macaddr money numrange oid path point polygon timestamptz tsrange tstzrange tsvector uuid xml
  cube halfvec sparsevec vector geography geometry`.split(/\s+/),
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
  return COMMON_TYPES.has(name) || POSTGRES_TYPES.has(name) || ALIASES.has(name);
}
