import { SQLITE } from "../adapters/sqlite.ts";
import type { Check, Column, Index, Schema, Table } from "../schema.ts";
import { Clauses, type DdlStatement, enumValues, words } from "./clauses.ts";
import type { Translation } from "./translation.ts";

const sql = new Clauses(SQLITE);

export function sqliteDdl(schema: Schema, translation: Translation): DdlStatement[] {
  return sql.script(schema, [
    ...schema.tables.flatMap((one) => table(one, schema, translation)),
    ...schema.virtualTables.map(({ name, module, arguments: given, place }) => ({
      sql: `CREATE VIRTUAL TABLE ${sql.name(name)} USING ${sql.name(module)} (${given.join(", ")})`,
      place,
    })),
  ]);
}

/** Foreign keys cannot be added later, but may name a table that does not exist yet. */
function table(given: Table, schema: Schema, translation: Translation): DdlStatement[] {
  const { name, columns, primaryKey, indexes, checks, foreignKeys, options, place } = given;
  const counter = columns.find(
    (one) => one.isAutoIncrement && primaryKey.length === 1 && primaryKey.includes(one.name),
  );
  for (const one of columns) {
    if (one.isAutoIncrement && one !== counter)
      translation.note("a column that is not the primary key does not count up", one.place);
  }
  const parts = [
    ...columns.map((one) =>
      one === counter ? `${sql.name(one.name)} integer PRIMARY KEY AUTOINCREMENT NOT NULL` : column(one, schema),
    ),
    !counter && primaryKey.length > 0 && `PRIMARY KEY ${sql.names(primaryKey)}`,
    ...checks.map((check) => checkClause(check, translation)),
    ...foreignKeys.map((key) => sql.foreignKey(key)),
  ];
  return [
    // Active Record finds collations, virtual columns and deferred keys in this text, if it is all on one line.
    { sql: words(`CREATE TABLE ${sql.name(name)} (${parts.filter(Boolean).join(", ")})`, options), place },
    ...indexes.map((one) => ({ sql: index(one, name), place: one.place })),
  ];
}

/** Active Record sees a check only if its name has no quotes. No reserved word has an underscore. */
function checkClause(check: Check, { isNative }: Translation): string {
  const isWord = /^[a-z_]\w*$/i.test(check.name) && (isNative || check.name.includes("_"));
  return isWord ? `CONSTRAINT ${check.name} CHECK (${check.sql})` : sql.check(check);
}

function column(given: Column, schema: Schema): string {
  const { name, collation, generated, default: fallback } = given;
  const labels = given.type === "enum" ? enumValues(given, schema) : undefined;
  return words(
    sql.name(name),
    type(given),
    collation && `COLLATE ${sql.name(collation)}`,
    generated && `GENERATED ALWAYS AS (${generated.sql}) ${generated.isStored ? "STORED" : "VIRTUAL"}`,
    fallback && `DEFAULT ${"sql" in fallback ? inBrackets(fallback.sql) : sql.literal(fallback.value, given)}`,
    !given.isNullable && "NOT NULL",
    labels && `CHECK (${sql.name(name)} IN ${sql.texts(labels)})`,
  );
}

/** Active Record reads a default's text back, so it gets no second pair of brackets. */
function inBrackets(expression: string): string {
  return /^\(\w+\([^()]*\)\)$/.test(expression) ? expression : `(${expression})`;
}

function type({ type, limit, precision, scale }: Column): string {
  switch (type) {
    case "string":
    case "enum":
      return sql.sized("varchar", limit);
    case "integer":
    case "float":
    case "text":
      return sql.sized(type, limit);
    case "decimal":
      return sql.sized(type, precision, scale);
    case "datetime":
    case "timestamp":
      return sql.sized("datetime", precision);
    case "time":
      return sql.sized(type, precision);
    case "binary":
      return sql.sized("blob", limit);
    default:
      return type;
  }
}

function index({ name, columns, expression, isUnique, where }: Index, table: string): string {
  const parts = expression ?? columns.map((one) => words(sql.name(one.name), one.order)).join(", ");
  return words(
    isUnique ? "CREATE UNIQUE INDEX" : "CREATE INDEX",
    `${sql.name(name)} ON ${sql.name(table)} (${parts})`,
    where && `WHERE ${where}`,
  );
}
