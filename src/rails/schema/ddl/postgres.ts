import { POSTGRES } from "../adapters/postgres.ts";
import type { Column, Exclusion, Index, Literal, Named, Schema, Table } from "../schema.ts";
import { Clauses, type DdlStatement, words } from "./clauses.ts";
import { jsonText } from "./json-text.ts";

const sql = new Clauses(POSTGRES);

/** Extensions for watching or tuning a server. No table needs one, and a test server may lack it or the right to it. */
const OPTIONAL_EXTENSIONS =
  /^(amcheck|hypopg|pgaudit|pgstattuple|pg_(stat_\w+|buffercache|prewarm|repack|cron|qualstats))$/;

export function postgresDdl(schema: Schema): DdlStatement[] {
  const { namespaces, extensions, enums, tables, scripts, place } = schema;
  return [
    ...namespaces.map(({ name, place }) => ({ sql: `CREATE SCHEMA IF NOT EXISTS ${sql.name(name)}`, place })),
    ...extensions.flatMap(extension),
    ...enums.map(({ name, values, place }) => ({
      sql: `CREATE TYPE ${sql.qualified(name)} AS ENUM ${sql.texts(values)}`,
      place,
    })),
    // A function may name tables that come after it.
    ...(scripts.length > 0 ? [{ sql: "SET check_function_bodies = false", place }] : []),
    ...sql.script(schema, [...tables.flatMap(table), ...tables.flatMap(laterConstraints)]),
  ];
}

function extension({ name: path, place }: Named): DdlStatement[] {
  const [name = "", namespace] = path.split(".").reverse();
  const create = words(
    `CREATE EXTENSION IF NOT EXISTS ${sql.name(name)}`,
    namespace && `SCHEMA ${sql.name(namespace)}`,
  );
  if (name === "plpgsql") return [];
  if (OPTIONAL_EXTENSIONS.test(name))
    return [{ sql: `DO ${sql.text(`BEGIN ${create}; EXCEPTION WHEN OTHERS THEN NULL; END`)}`, place }];
  const hasOwnSchema = namespace !== undefined && namespace !== "public" && namespace !== "pg_catalog";
  return [
    ...(hasOwnSchema ? [{ sql: `CREATE SCHEMA IF NOT EXISTS ${sql.name(namespace)}`, place }] : []),
    { sql: create, place },
  ];
}

function table(given: Table): DdlStatement[] {
  const { name, columns, primaryKey, indexes, checks, exclusions, options, place } = given;
  const parts = [
    ...columns.map(column),
    primaryKey.length > 0 && `PRIMARY KEY ${sql.names(primaryKey)}`,
    ...checks.filter(({ isValidated }) => isValidated).map((check) => sql.check(check)),
    ...indexes.filter(({ isConstraint }) => isConstraint).map(uniqueConstraint),
    ...exclusions.map(exclusion),
  ];
  const comment = (subject: string, { comment, place }: Table | Column): DdlStatement[] =>
    comment ? [{ sql: `COMMENT ON ${subject} IS ${sql.text(comment)}`, place }] : [];
  return [
    { sql: sql.createTable(name, parts, options), place },
    ...indexes.filter(({ isConstraint }) => !isConstraint).map((one) => ({ sql: index(one, name), place: one.place })),
    ...comment(`TABLE ${sql.qualified(name)}`, given),
    ...columns.flatMap((one) => comment(`COLUMN ${sql.qualified(name)}.${sql.name(one.name)}`, one)),
  ];
}

function laterConstraints({ name, foreignKeys, checks }: Table): DdlStatement[] {
  return [...foreignKeys, ...checks.filter(({ isValidated }) => !isValidated)].map((one) => ({
    sql: words(
      `ALTER TABLE ${sql.qualified(name)} ADD`,
      "sql" in one ? sql.check(one) : sql.foreignKey(one),
      !one.isValidated && "NOT VALID",
    ),
    place: one.place,
  }));
}

function column(given: Column): string {
  const { name, collation, generated, default: fallback } = given;
  return words(
    sql.name(name),
    type(given) + (given.isArray ? "[]" : ""),
    collation && `COLLATE ${sql.name(collation)}`,
    generated && `GENERATED ALWAYS AS (${generated.sql}) ${generated.isStored ? "STORED" : "VIRTUAL"}`,
    fallback && `DEFAULT ${"sql" in fallback ? fallback.sql : literal(fallback.value, given)}`,
    !given.isNullable && "NOT NULL",
  );
}

function type({ type, isRawType, limit, precision, scale, enumType, shape, isAutoIncrement }: Column): string {
  if (isRawType) return type;
  switch (type) {
    case "integer":
    case "bigint": {
      const bytes = type === "bigint" ? 8 : (limit ?? 4);
      const size = bytes <= 2 ? "small" : bytes <= 4 ? "" : "big";
      return isAutoIncrement ? `${size}serial` : `${size}int`;
    }
    case "string":
      return sql.sized("character varying", limit);
    case "decimal":
      return sql.sized("numeric", precision, scale);
    case "datetime":
      return sql.sized("timestamp", precision);
    case "time":
    case "timestamp":
    case "timestamptz":
    case "interval":
      return sql.sized(type, precision);
    case "binary":
      return "bytea";
    case "enum":
      return sql.qualified(enumType ?? type);
    case "geometry":
    case "geography":
      return sql.sized(type, shape?.type, shape?.srid);
    case "float":
    case "bit":
    case "bit_varying":
    case "vector":
    case "halfvec":
    case "sparsevec":
      return sql.sized(type.replace("_", " "), limit);
    default:
      return type;
  }
}

function literal(value: Literal, given: Column): string {
  const { type, isArray } = given;
  if (isArray && Array.isArray(value)) return sql.text(arrayText(value, type));
  if (isArray && typeof value === "string" && value.startsWith("{")) return sql.text(value);
  if (type === "hstore" || type === "point") return sql.text(textOf(value, type));
  // Older schemas give a UUID's function as a string.
  if (type === "uuid" && typeof value === "string" && /^[\w.]+\(\)$/.test(value)) return value;
  return sql.literal(value, given);
}

/** Active Record reads an array's default only in this form, and not as `ARRAY[…]`. */
function arrayText(items: readonly Literal[], type: string): string {
  const isDimension = (item: Literal): item is Literal[] => Array.isArray(item) && !/^(jsonb?|point)$/.test(type);
  return `{${items.map((item) => (isDimension(item) ? arrayText(item, type) : element(item, type))).join(",")}}`;
}

function element(item: Literal, type: string): string {
  return item === null ? "NULL" : `"${textOf(item, type).replace(/["\\]/g, "\\$&")}"`;
}

/** PostgreSQL's own text for a value. */
function textOf(value: Literal, type: string): string {
  if (type === "json" || type === "jsonb") return jsonText(value);
  if (type === "point" && Array.isArray(value)) return `(${value.join(",")})`;
  if (!(value instanceof Map)) return String(value);
  return Array.from(value, ([key, item]) => `${element(key, "text")}=>${element(item, "text")}`).join(", ");
}

function index(given: Index, table: string): string {
  const columns = given.columns.map(({ name, opclass, order }) => words(sql.name(name), opclass, order));
  return words(
    given.isUnique ? "CREATE UNIQUE INDEX" : "CREATE INDEX",
    `${sql.name(given.name)} ON ${sql.qualified(table)}`,
    given.using && `USING ${sql.name(given.using)}`,
    `(${given.expression ?? columns.join(", ")})`,
    given.include && `INCLUDE ${sql.names(given.include)}`,
    given.nullsNotDistinct && "NULLS NOT DISTINCT",
    given.where && `WHERE ${given.where}`,
  );
}

function uniqueConstraint({ name, columns, nullsNotDistinct, deferrable }: Index): string {
  const names = sql.names(columns.map((one) => one.name));
  return words(
    `CONSTRAINT ${sql.name(name)} UNIQUE`,
    nullsNotDistinct && "NULLS NOT DISTINCT",
    names,
    sql.deferral(deferrable),
  );
}

function exclusion({ name, sql: elements, using, where, deferrable }: Exclusion): string {
  return words(
    `CONSTRAINT ${sql.name(name)} EXCLUDE`,
    using && `USING ${sql.name(using)}`,
    `(${elements})`,
    where && `WHERE (${where})`,
    sql.deferral(deferrable),
  );
}
