import { MARIADB, MYSQL } from "../adapters/mysql.ts";
import type { Column, Index, Schema, Table } from "../schema.ts";
import { Clauses, type DdlStatement, enumValues, words } from "./clauses.ts";
import { fitChecks, fitColumns, fitIndex } from "./mysql-limits.ts";
import type { Translation } from "./translation.ts";

const sql = new Clauses(MYSQL);

const INTEGERS = ["tinyint", "smallint", "mediumint", "int"];

export function mysqlDdl(schema: Schema, translation: Translation): DdlStatement[] {
  const keys = schema.tables.flatMap(({ name, foreignKeys }) =>
    foreignKeys.map((key) => ({ sql: `ALTER TABLE ${sql.name(name)} ADD ${sql.foreignKey(key)}`, place: key.place })),
  );
  return sql.script(schema, [...schema.tables.map((one) => table(one, schema, translation)), ...keys]);
}

function isMariaDb({ target }: Translation): boolean {
  return target === MARIADB;
}

function table(given: Table, schema: Schema, translation: Translation): DdlStatement {
  const { name, primaryKey, charset, collation, comment, options = "", place } = given;
  const columns = fitColumns(given, schema, translation);
  const indexes = given.indexes.flatMap((one) => fitIndex(one, columns, translation) ?? []);
  const indexStarts = [primaryKey[0], ...indexes.map((one) => one.columns[0]?.name)];
  const parts = [
    ...columns.map((one) => column(one, schema, translation)),
    primaryKey.length > 0 && `PRIMARY KEY ${sql.names(primaryKey)}`,
    ...indexes.map(index),
    // MySQL wants an AUTO_INCREMENT column to be the first of an index.
    ...columns
      .filter((one) => one.isAutoIncrement && !indexStarts.includes(one.name))
      .map((one) => `INDEX (${sql.name(one.name)})`),
    ...fitChecks(given, translation).map((check) => sql.check(check)),
  ];
  const hasOwnCharset = collation !== undefined || /\b(CHARSET|COLLATE)\b/i.test(options);
  const statement = sql.createTable(
    name,
    parts,
    // Rails creates its databases in utf8mb4, whatever the server's default.
    (charset || !hasOwnCharset) && `DEFAULT CHARSET=${sql.name(charset ?? "utf8mb4")}`,
    collation && `COLLATE=${sql.name(knownCollations(collation, given, translation))}`,
    comment && `COMMENT=${sql.text(comment)}`,
    knownCollations(options, given, translation),
  );
  return { sql: statement, place };
}

/** MySQL 8 and MariaDB each have newer collations that the other lacks. */
function knownCollations(text: string, { place }: Table | Column, translation: Translation): string {
  const foreign = isMariaDb(translation) ? /\b(utf8mb4)_(?:\w+_)?0900_(\w+)/g : /\b(utf8mb[34])_uca1400_(\w+)/g;
  return text.replace(foreign, (name, charset: string, kind: string) => {
    const nearest = `${charset}_${kind.endsWith("_ci") ? "unicode_520_ci" : "bin"}`;
    translation.note(`the collation ${name} becomes ${nearest}`, place);
    return nearest;
  });
}

function column(given: Column, schema: Schema, translation: Translation): string {
  const { name, charset, collation, generated, isNullable } = given;
  // The comment is how the loader tells such a column from any other char(36).
  const comment = given.type === "uuid" && !isMariaDb(translation) ? "uuid" : given.comment;
  return words(
    sql.name(name),
    type(given, schema, translation),
    given.isUnsigned && "unsigned",
    charset && `CHARACTER SET ${sql.name(charset)}`,
    collation && `COLLATE ${sql.name(knownCollations(collation, given, translation))}`,
    generated && `AS (${generated.sql}) ${generated.isStored ? "STORED" : "VIRTUAL"}`,
    // MariaDB takes neither on a generated column; older servers make a timestamp NOT NULL unless told.
    !(generated && isMariaDb(translation)) && (isNullable ? "NULL" : "NOT NULL"),
    given.default && `DEFAULT ${defaultOf(given)}`,
    given.isAutoIncrement && "AUTO_INCREMENT",
    comment && `COMMENT ${sql.text(comment)}`,
  );
}

function type(given: Column, schema: Schema, translation: Translation): string {
  const { type, limit, precision, scale, size } = given;
  switch (type) {
    case "integer":
      return INTEGERS[(limit ?? 4) - 1] ?? "bigint";
    case "string":
      return sql.sized("varchar", limit ?? 255);
    case "text":
      return `${size ?? sizeFor(limit)}text`;
    case "binary":
      return isVarbinary(given) ? sql.sized("varbinary", limit) : `${size ?? sizeFor(limit)}blob`;
    case "float":
      // Rails makes it single precision here, and double on other engines.
      return sql.sized(type, limit ?? (translation.isForeign ? 53 : 24));
    case "decimal":
      // Without a precision other engines keep every digit, and MySQL none after the point.
      return precision === undefined && translation.isForeign ? "decimal(65,30)" : sql.sized(type, precision, scale);
    case "datetime":
    case "timestamp":
    case "time":
      return sql.sized(type, precision);
    case "boolean":
      return "tinyint(1)";
    case "uuid":
      return isMariaDb(translation) ? "uuid" : "char(36)";
    case "enum": {
      const labels = enumValues(given, schema);
      return labels ? `enum${sql.texts(labels)}` : "varchar(255)";
    }
    default:
      return type;
  }
}

function isVarbinary({ type, limit }: Column): boolean {
  return type === "binary" && limit !== undefined && limit <= 0xfff;
}

function sizeFor(bytes = 0xffff): string {
  if (bytes <= 0xff) return "tiny";
  return bytes <= 0xffff ? "" : bytes <= 0xffffff ? "medium" : "long";
}

/** From MySQL 8.0.13, an expression needs brackets, and so does any default of text, blob or json. */
function defaultOf(given: Column): string | undefined {
  const { default: value, type, precision } = given;
  if (value === undefined) return undefined;
  if ("value" in value) {
    const literal = sql.literal(value.value, given);
    return ["text", "binary", "json"].includes(type) && !isVarbinary(given) ? `(${literal})` : literal;
  }
  const isNow = /^current_timestamp\b/i.test(value.sql) && (type === "datetime" || type === "timestamp");
  if (!isNow) return `(${value.sql})`;
  return value.sql.replace(/current_timestamp(\(\d?\))?/gi, sql.sized("CURRENT_TIMESTAMP", precision));
}

function index({ name, columns, expression, isUnique, type }: Index): string {
  const parts = columns.map((one) => words(sql.sized(sql.name(one.name), one.length), one.order));
  return words(
    isUnique ? "UNIQUE" : type?.toUpperCase(),
    `INDEX ${sql.name(name)} (${expression ?? parts.join(", ")})`,
  );
}
