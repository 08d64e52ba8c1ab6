import { optionsOf } from "../ruby/call.ts";
import { nameOf, type Value } from "../ruby/value.ts";
import { ALIASES, isColumnType } from "./column-types.ts";
import type { Conventions } from "./conventions.ts";
import type { Column } from "./schema.ts";
import { type Statement, UnreadableStatement } from "./statement.ts";

/** The options of `create_table` that belong to its id column. */
const ID_OPTIONS = ["default", "limit", "precision", "unsigned", "auto_increment"];

export function readColumn(name: string, given: string, statement: Statement, conventions: Conventions): Column {
  if (given === "virtual") {
    const type = statement.text("type");
    if (type === undefined || type === given) throw new UnreadableStatement(`the virtual column ${name} has no type:`);
    return readColumn(name, type, statement, conventions);
  }
  const alias = ALIASES.get(given);
  const { adapter, version, datetimeType } = conventions;
  const railsType = given === "timestamp" ? adapter.spellings.timestampType : (alias?.type ?? given);
  const isRecentDatetime = railsType === "datetime" && version >= 7;
  const type = (isRecentDatetime && datetimeType) || railsType;
  const expression = statement.text("as");
  const isPrecise = isRecentDatetime && !statement.has("precision");
  const limit = statement.option("limit");
  return {
    name,
    place: statement.place,
    type,
    isRawType: !isColumnType(type),
    ...(limit instanceof Map
      ? { shape: shapeOf(statement.with({ options: optionsOf(limit) })) }
      : { limit: statement.integer("limit") }),
    precision: isPrecise ? 6 : statement.integer("precision"),
    scale: statement.integer("scale"),
    size: statement.choice("size", ["tiny", "medium", "long"]),
    enumType: statement.text("enum_type"),
    isNullable: statement.flag("null", true) && !alias?.isAutoIncrement,
    isArray: statement.flag("array"),
    isUnsigned: statement.flag("unsigned"),
    isAutoIncrement: statement.flag("auto_increment"),
    default: statement.default(),
    generated: expression === undefined ? undefined : { sql: expression, isStored: statement.flag("stored") },
    charset: statement.text("charset"),
    collation: statement.text("collation"),
    comment: statement.text("comment"),
    ...alias,
  };
}

function shapeOf(limit: Statement): Column["shape"] {
  const type = (limit.text("type") ?? "geometry").replace(/^st_|_/g, "");
  const dimensions = (limit.flag("has_z") ? "z" : "") + (limit.flag("has_m") ? "m" : "");
  return { type: type + dimensions, srid: limit.integer("srid") };
}

/** The key column that `create_table` makes by itself. */
export function readIdColumn(name: string, table: Statement, conventions: Conventions): Column {
  const id = table.option("id");
  const own = ID_OPTIONS.filter((option) => table.has(option)).map((option): [string, Value] => [
    option,
    table.option(option) ?? null,
  ]);
  // Before Rails 5.1, `id: :integer` made a key that is no counter.
  const implied: [string, Value][] = conventions.version < 5.1 && nameOf(id) === "integer" ? [["default", null]] : [];
  const statement = table.with({ options: new Map([...implied, ...own, ...(id instanceof Map ? optionsOf(id) : [])]) });
  const type = statement.text("type") ?? nameOf(id) ?? (conventions.version < 5.1 ? "integer" : "bigint");
  return asKey(readColumn(name, type, statement, conventions), statement);
}

/** A key that is given no default, not even nil, is a counter or a random UUID. */
export function asKey(column: Column, statement: Statement): Column {
  const key = { ...column, isNullable: false };
  if (statement.has("default")) return key;
  if (column.type === "uuid") return { ...key, default: { sql: "gen_random_uuid()" } };
  const isInteger = column.type === "integer" || column.type === "bigint";
  return { ...key, isAutoIncrement: isInteger && statement.flag("auto_increment", true) };
}
