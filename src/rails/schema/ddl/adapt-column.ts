import type { Spellings } from "../adapters/adapter.ts";
import { COMMON_TYPES } from "../column-types.ts";
import type { Column, Default, Table } from "../schema.ts";
import type { Translation } from "./translation.ts";

/** What holds the values of PostgreSQL's own types elsewhere. Those not named become text. */
const REPLACEMENTS = new Map<string, Partial<Column>>([
  ["jsonb", { type: "json" }],
  ["hstore", { type: "json" }],
  ["timestamptz", { type: "datetime", precision: 6 }],
  ["money", { type: "decimal", precision: 19, scale: 2 }],
  ["oid", { type: "bigint" }],
  ...["citext", "inet", "cidr", "macaddr", "ltree", "interval"].map((type): [string, Partial<Column>] => [
    type,
    { type: "string" },
  ]),
]);

/** For a type that is given as another engine's SQL. The first that matches counts, and any other becomes text. */
const RAW_REPLACEMENTS: readonly (readonly [RegExp, string])[] = [
  [/^(enum|set|n?(var)?char)/i, "string"],
  [/^((tiny|small|medium|big)?int(eger)?\b|year|bit\b)/i, "bigint"],
  [/^(double|real|float)/i, "float"],
  [/^(decimal|numeric)/i, "decimal"],
  [/^(datetime|timestamp)/i, "datetime"],
  [/^(\w*blob|\w*binary|bytea)/i, "binary"],
];

/** Defaults that every engine has, each in its own words. */
const COMMON_DEFAULTS: readonly (readonly [RegExp, (spellings: Spellings) => string])[] = [
  [
    /^\(?((current_timestamp|localtimestamp|(now|(clock|statement|transaction|utc)_timestamp)(?=\())(\(\d?\))?( on update .*)?|datetime\('now'\)|strftime\('%Y-%m-%d %H:%M:%f', 'now'\)|timezone\('utc'::text, now\(\)\))\)?$/i,
    () => "CURRENT_TIMESTAMP",
  ],
  [/^\(?(current_date|curdate\(\)|date\('now'\)|\('now'::text\)::date)\)?$/i, () => "CURRENT_DATE"],
  [/^\(?(\w+\.)?(gen_random_uuid|uuid_generate_v\d|uuid(v\d)?)\(\)\)?$/i, ({ randomUuid }) => randomUuid],
  [/^\(?json_object\(\)\)?$/i, ({ emptyJsonObject }) => emptyJsonObject],
  [/^\(?json_array\(\)\)?$/i, ({ emptyJsonArray }) => emptyJsonArray],
];

/** A column with a type, a default and an expression that the target has. */
export function adaptColumn(given: Column, table: Table, translation: Translation): Column {
  const { place, collation, generated } = given;
  const column = { ...given, ...replacementType(given, table, translation) };
  if (column.isUnsigned && !translation.has("unsigned")) translation.note("unsigned: is dropped", place);
  if (column.size && !translation.has("sizes")) translation.note("size: is dropped", place);
  const keepsCollation = collation === undefined || translation.target.marks.collations.test(collation);
  if (!keepsCollation || (column.charset && !translation.has("charsets")))
    translation.note("charset: and collation: are dropped", place);

  const sql = generated && translation.expression(generated.sql, table);
  if (generated && !sql) translation.note("a virtual column in another engine's SQL becomes an ordinary one", place);
  const fallback = column.default && adaptDefault(column.default, column, table, translation);
  // Fixtures give no value for a column that the database filled in, so it must take NULL once that is dropped.
  const isUnfilled =
    Boolean((generated && !sql) || (column.default && !fallback)) && !table.primaryKey.includes(column.name);
  const mustStore = !translation.isNative && !translation.has("unstoredColumns");
  return {
    ...column,
    collation: keepsCollation ? collation : undefined,
    default: fallback,
    generated: generated && sql ? { sql, isStored: generated.isStored || mustStore } : undefined,
    isNullable: column.isNullable || isUnfilled,
  };
}

/** The type that holds a column's values where the target lacks its own. Undefined when it needs none. */
function replacementType(
  { name, type, isRawType, isArray, place }: Column,
  table: Table,
  translation: Translation,
): Partial<Column> | undefined {
  const unsized = { limit: undefined, precision: undefined, scale: undefined };
  if (isArray && !translation.has("arrays")) {
    translation.note("an array becomes json", place);
    return { ...unsized, type: "json", isArray: false, isRawType: false };
  }
  const isIndexed = table.indexes.some(({ columns }) => columns.some((column) => column.name === name));
  const { spellings, ownTypes } = translation.target;
  if (type === "json" && isIndexed && spellings.indexedJsonType) {
    translation.note(`json in an index becomes ${spellings.indexedJsonType}`, place);
    return { type: spellings.indexedJsonType };
  }
  if (isRawType) {
    const isInlineEnum = /^(enum|set) ?\(/i.test(type);
    if (isInlineEnum ? translation.has("inlineEnums") : translation.accepts(type)) return undefined;
    const replacement = RAW_REPLACEMENTS.find(([pattern]) => pattern.test(type))?.[1] ?? "text";
    translation.note(`a type in another engine's SQL becomes ${replacement}`, place);
    return { ...unsized, type: replacement, isRawType: false };
  }
  // Each engine's writer has its own way with enums and UUIDs.
  if (COMMON_TYPES.has(type) || ownTypes.has(type) || type === "enum" || type === "uuid") return undefined;
  const replacement = { ...unsized, type: "text", ...REPLACEMENTS.get(type) };
  translation.note(`${type} becomes ${replacement.type}`, place);
  return replacement;
}

function adaptDefault(given: Default, column: Column, table: Table, translation: Translation): Default | undefined {
  if ("value" in given) {
    const isHeld = translation.has("infinity") || typeof given.value !== "number" || Number.isFinite(given.value);
    return isHeld ? given : translation.note("a default of infinity or NaN is dropped", column.place);
  }
  const { sql } = given;
  const common = COMMON_DEFAULTS.find(([pattern]) => pattern.test(sql))?.[1];
  // A UUID key gets PostgreSQL's function as its default, whatever engine the schema is from.
  const isRandomUuid = sql === "gen_random_uuid()";
  if (translation.isNative && translation.accepts(sql) && !isRandomUuid) return { sql };
  if (common && /\bon update\b/i.test(sql)) translation.note("ON UPDATE in a default is dropped", column.place);
  const adapted = common ? common(translation.target.spellings) : translation.expression(sql, table);
  return adapted === undefined
    ? translation.note("a default in another engine's SQL is dropped", column.place)
    : { sql: adapted };
}
