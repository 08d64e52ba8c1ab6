import type { Dialect } from "../../../engines/dialect.ts";
import { POSTGRES_TYPES } from "../column-types.ts";
import type { Column, Default, Table } from "../schema.ts";
import type { Crossing } from "./crossing.ts";

/** What holds the values of PostgreSQL's own types elsewhere. Those not named become text. */
const STAND_INS = new Map<string, Partial<Column>>([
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
const RAW_STAND_INS: readonly (readonly [RegExp, string])[] = [
  [/^(enum|set|n?(var)?char)/i, "string"],
  [/^((tiny|small|medium|big)?int(eger)?\b|year|bit\b)/i, "bigint"],
  [/^(double|real|float)/i, "float"],
  [/^(decimal|numeric)/i, "decimal"],
  [/^(datetime|timestamp)/i, "datetime"],
  [/^(\w*blob|\w*binary|bytea)/i, "binary"],
];

const SQLITE_UUID = `lower(printf('%s-%s-4%.3s-a%.3s-%s', ${[4, 2, 2, 2, 6].map((bytes) => `hex(randomblob(${bytes}))`).join(", ")}))`;

/** Defaults that every engine has, each in its own words. */
const COMMON_DEFAULTS: readonly (readonly [RegExp, Record<Dialect, string> | string])[] = [
  [
    /^\(?((current_timestamp|localtimestamp|(now|(clock|statement|transaction|utc)_timestamp)(?=\())(\(\d?\))?( on update .*)?|datetime\('now'\)|strftime\('%Y-%m-%d %H:%M:%f', 'now'\)|timezone\('utc'::text, now\(\)\))\)?$/i,
    "CURRENT_TIMESTAMP",
  ],
  [/^\(?(current_date|curdate\(\)|date\('now'\)|\('now'::text\)::date)\)?$/i, "CURRENT_DATE"],
  [
    /^\(?(\w+\.)?(gen_random_uuid|uuid_generate_v\d|uuid(v\d)?)\(\)\)?$/i,
    { postgres: "gen_random_uuid()", mysql: "uuid()", sqlite: SQLITE_UUID },
  ],
  [/^\(?json_object\(\)\)?$/i, { postgres: "'{}'", mysql: "json_object()", sqlite: "'{}'" }],
  [/^\(?json_array\(\)\)?$/i, { postgres: "'[]'", mysql: "json_array()", sqlite: "'[]'" }],
];

export function adaptColumn(given: Column, table: Table, crossing: Crossing): Column {
  const { target, origin } = crossing;
  const { place, collation, generated } = given;
  const column = { ...given, ...standIn(given, table, crossing) };
  if (target !== "mysql" && column.isUnsigned) crossing.adapt("unsigned: is dropped", place);
  if (target !== "mysql" && column.size) crossing.adapt("size: is dropped", place);
  const keepsCollation = collation === undefined || dialectOfCollation(collation) === target;
  if (!keepsCollation || (target !== "mysql" && column.charset))
    crossing.adapt("charset: and collation: are dropped", place);

  const sql = generated && crossing.expression(generated.sql, table);
  if (generated && !sql) crossing.adapt("a virtual column in another engine's SQL becomes an ordinary one", place);
  const fallback = column.default && adaptDefault(column.default, column, table, crossing);
  // Fixtures leave out what the database used to fill in.
  const isUnfilled =
    Boolean((generated && !sql) || (column.default && !fallback)) && !table.primaryKey.includes(column.name);
  return {
    ...column,
    collation: keepsCollation ? collation : undefined,
    default: fallback,
    // PostgreSQL has had only stored ones until version 18.
    generated:
      generated && sql
        ? { sql, isStored: generated.isStored || (target === "postgres" && origin !== target) }
        : undefined,
    isNullable: column.isNullable || isUnfilled,
  };
}

function standIn(
  { name, type, isRawType, isArray, place }: Column,
  table: Table,
  crossing: Crossing,
): Partial<Column> | undefined {
  const unsized = { limit: undefined, precision: undefined, scale: undefined };
  if (isArray && crossing.target !== "postgres") {
    crossing.adapt("an array becomes json", place);
    return { ...unsized, type: "json", isArray: false, isRawType: false };
  }
  const isIndexed = table.indexes.some(({ columns }) => columns.some((column) => column.name === name));
  if (type === "json" && isIndexed && crossing.target === "postgres") {
    crossing.adapt("json in an index becomes jsonb", place);
    return { type: "jsonb" };
  }
  if (isRawType) {
    const isMysqls = /^(enum|set) ?\(/i.test(type);
    if (isMysqls ? crossing.target === "mysql" : crossing.isNative(type)) return undefined;
    const replacement = RAW_STAND_INS.find(([pattern]) => pattern.test(type))?.[1] ?? "text";
    crossing.adapt(`a type in another engine's SQL becomes ${replacement}`, place);
    return { ...unsized, type: replacement, isRawType: false };
  }
  // Each engine's writer has its own way with enums and UUIDs.
  if (crossing.target === "postgres" || !POSTGRES_TYPES.has(type) || type === "enum" || type === "uuid")
    return undefined;
  const replacement = { ...unsized, type: "text", ...STAND_INS.get(type) };
  crossing.adapt(`${type} becomes ${replacement.type}`, place);
  return replacement;
}

function dialectOfCollation(collation: string): Dialect {
  if (/^(nocase|rtrim|binary)$/i.test(collation)) return "sqlite";
  return /^(utf8|utf16|utf32|latin\d|ascii|ucs2|cp\d)\w*$/.test(collation) ? "mysql" : "postgres";
}

function adaptDefault(given: Default, column: Column, table: Table, crossing: Crossing): Default | undefined {
  if ("value" in given) {
    const isHeld = crossing.target === "postgres" || typeof given.value !== "number" || Number.isFinite(given.value);
    return isHeld ? given : crossing.adapt("a default of infinity or NaN is dropped", column.place);
  }
  const { sql } = given;
  const common = COMMON_DEFAULTS.find(([pattern]) => pattern.test(sql))?.[1];
  // Rails' own default for a UUID key is PostgreSQL's, whatever the schema's engine.
  const isNative =
    crossing.origin === crossing.target &&
    crossing.isNative(sql) &&
    (crossing.target === "postgres" || sql !== "gen_random_uuid()");
  if (isNative) return { sql };
  if (common && /\bon update\b/i.test(sql)) crossing.adapt("ON UPDATE in a default is dropped", column.place);
  const adapted = typeof common === "object" ? common[crossing.target] : (common ?? crossing.expression(sql, table));
  return adapted === undefined
    ? crossing.adapt("a default in another engine's SQL is dropped", column.place)
    : { sql: adapted };
}
