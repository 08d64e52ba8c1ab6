import type { Adapter } from "./adapter.ts";

export const POSTGRES: Adapter = {
  dialect: "postgres",
  title: "PostgreSQL",
  adapterNames: ["PostgreSQL"],
  abilities: new Set([
    "namespaces",
    "extensions",
    "arrays",
    "infinity",
    "exclusions",
    "deferrableKeys",
    "concatenation",
    "partialIndexes",
    "expressionIndexes",
    "foreignExpressionIndexes",
    "indexOptions",
  ]),
  // The last line has the types of the pgvector and PostGIS gems.
  ownTypes: new Set(
    `bit bit_varying box cidr circle citext daterange enum hstore inet int4range int8range interval jsonb line lseg ltree
    macaddr money numrange oid path point polygon timestamptz tsrange tstzrange tsvector uuid xml
    cube halfvec sparsevec vector geography geometry`.split(/\s+/),
  ),
  marks: {
    words: `create_schema enable_extension create_enum create_function create_trigger exclusion_constraint
      unique_constraint array: opclass:`.split(/\s+/),
    // MySQL's table options begin with ENGINE, and may go on to partitions too.
    sql: /^(?!ENGINE\b).*(::|\bARRAY\[|\b(PARTITION BY|INHERITS) ?(RANGE|LIST|HASH)? ?\(|\b(nextval|uuid_generate_v\d|jsonb_\w+|num_nonnulls)\()/is,
    // Its collations are the system's locales, so any name that no other engine has counts.
    collations: /^(?!(nocase|rtrim|binary|(utf8|utf16|utf32|latin\d|ascii|ucs2|cp\d)\w*)$)/i,
  },
  spellings: {
    true: "TRUE",
    false: "FALSE",
    bytes: (hex) => `E'\\\\x${hex}'`,
    randomUuid: "gen_random_uuid()",
    emptyJsonObject: "'{}'",
    emptyJsonArray: "'[]'",
    characterCount: ["char_length", "length"],
    sharedFunctions: [],
    referenceType: "bigint",
    timestampType: "timestamp",
    indexedJsonType: "jsonb",
  },
  names: { longestBytes: 63, indexes: "namespace", checks: "table", foreignKeys: "table" },
};
