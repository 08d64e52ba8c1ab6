import { descriptorOf } from "../../../engines/registry.ts";
import { MYSQL } from "../adapters/mysql.ts";
import type { Check, Column, Index, Schema, Table } from "../schema.ts";
import type { Translation } from "./translation.ts";

/** InnoDB's limits, in characters of utf8mb4. Those of a row and a key leave room for columns that are not text. */
const LONGEST_ROW = 15_000;
const LONGEST_KEY = 768;
const OTHER_KEY_PART = 8;
const DEFAULT_LENGTH = 255;

/** A table's columns, changed where MySQL would refuse what other engines take. */
export function fitColumns(table: Table, schema: Schema, translation: Translation): Column[] {
  const fitted = table.columns.map((column) => fitToParent(column, table, schema, translation));
  if (translation.isNative) return fitted;
  const keys = new Set([...table.primaryKey, ...table.foreignKeys.flatMap(({ columns }) => columns)]);
  const columns = fitted.map((column) => {
    if (column.generated && usesChangingColumn(column.generated.sql, table)) {
      translation.note("a virtual column on a column that the server changes becomes an ordinary one", column.place);
      return { ...column, generated: undefined, isNullable: true };
    }
    if (column.type !== "text" || !keys.has(column.name)) return column;
    translation.note("text in a key becomes string", column.place);
    return { ...column, type: "string", limit: undefined };
  });
  return fitRow(columns, keys, translation);
}

/** MySQL wants the integers on both ends of a foreign key to be of one size. */
function fitToParent(column: Column, table: Table, schema: Schema, translation: Translation): Column {
  const parent = parentColumn(column, table, schema);
  if (!parent || !isInteger(column) || !isInteger(parent) || bytesOf(column) === bytesOf(parent)) return column;
  translation.note("a foreign key's column gets the type of the column that it refers to", column.place);
  return { ...column, type: parent.type, limit: parent.limit };
}

/** The longest strings become text, which is kept outside the row, until the row is short enough. */
function fitRow(columns: readonly Column[], keys: ReadonlySet<string>, translation: Translation): Column[] {
  const strings = columns.filter(({ type }) => type === "string");
  let length = strings.reduce((sum, column) => sum + lengthOf(column), 0);
  const moved = new Set<Column>();
  for (const column of strings.toSorted((one, other) => lengthOf(other) - lengthOf(one))) {
    if (length <= LONGEST_ROW || keys.has(column.name)) continue;
    translation.note("a string that makes the row too long becomes text", column.place);
    length -= lengthOf(column);
    moved.add(column);
  }
  return columns.map((column) =>
    moved.has(column) ? { ...column, type: "text", limit: lengthOf(column) * 4 } : column,
  );
}

/** An index that is short enough, on the start of its longer columns. */
export function fitIndex(index: Index, columns: readonly Column[], translation: Translation): Index | undefined {
  if (translation.isNative || index.type) return index;
  const parts = index.columns.map((part) => {
    const column = columns.find(({ name }) => name === part.name);
    return { part, type: column?.type, length: part.length ?? (column ? lengthOf(column) : 0) };
  });
  if (parts.some(({ type }) => type === "json")) return translation.note("an index on json is dropped", index.place);
  if (parts.reduce((sum, { length }) => sum + (length || OTHER_KEY_PART), 0) <= LONGEST_KEY) return index;
  translation.note("an index that is too long covers the start of its columns", index.place);
  const texts = parts.filter(({ length }) => length > 0).length;
  const share = Math.floor((LONGEST_KEY - (parts.length - texts) * OTHER_KEY_PART) / texts);
  return { ...index, columns: parts.map(({ part, length }) => (length > share ? { ...part, length: share } : part)) };
}

export function fitChecks(table: Table, translation: Translation): Check[] {
  if (translation.isNative) return table.checks;
  return table.checks.flatMap((check) =>
    usesChangingColumn(check.sql, table)
      ? (translation.note("a check on a column that the server changes is dropped", check.place) ?? [])
      : check,
  );
}

/** MySQL allows no expression on a column that counts up, or that a foreign key's action sets. */
function usesChangingColumn(sql: string, { columns, foreignKeys }: Table): boolean {
  const names = [
    ...columns.filter(({ isAutoIncrement }) => isAutoIncrement).map(({ name }) => name),
    ...foreignKeys
      .filter(({ onDelete, onUpdate = "restrict" }) => onDelete === "nullify" || onUpdate !== "restrict")
      .flatMap((key) => key.columns),
  ];
  return names.some((name) => sql.includes(descriptorOf(MYSQL.dialect).quoteName(name)));
}

function parentColumn({ name }: Column, table: Table, { tables }: Schema): Column | undefined {
  const key = table.foreignKeys.find(({ columns }) => columns.includes(name));
  const parentName = key?.parentColumns[key.columns.indexOf(name)];
  return tables.find((one) => one.name === key?.parent)?.columns.find((column) => column.name === parentName);
}

function isInteger({ type }: Column): boolean {
  return type === "integer" || type === "bigint";
}

function bytesOf({ type, limit = 4 }: Column): number {
  return type === "bigint" || limit > 4 ? 8 : limit;
}

/** In characters; 0 for a type of a small, fixed size. */
function lengthOf({ type, limit }: Column): number {
  if (type === "string") return limit ?? DEFAULT_LENGTH;
  if (type === "binary" && limit !== undefined && limit <= 0xfff) return limit;
  return type === "text" || type === "binary" ? Number.POSITIVE_INFINITY : 0;
}
