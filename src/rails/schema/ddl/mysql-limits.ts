import type { Check, Column, Index, Schema, Table } from "../schema.ts";
import type { Crossing } from "./crossing.ts";
import { quoteName } from "./quoting.ts";

/** InnoDB's limits, in characters of utf8mb4. Those of a row and a key leave room for columns that are not text. */
const LONGEST_ROW = 15_000;
const LONGEST_KEY = 768;
const OTHER_KEY_PART = 8;
const DEFAULT_LENGTH = 255;

/** A table's columns, changed where MySQL would refuse what other engines take. */
export function fitColumns(table: Table, schema: Schema, crossing: Crossing): Column[] {
  if (crossing.origin === "mysql") return table.columns;
  const keys = new Set([...table.primaryKey, ...table.foreignKeys.flatMap(({ columns }) => columns)]);
  const columns = table.columns.map((column) => {
    const parent = parentColumn(column, table, schema);
    if (parent && isInteger(column) && isInteger(parent) && bytesOf(column) !== bytesOf(parent)) {
      crossing.adapt("a foreign key's column gets the type of the column that it refers to", column.place);
      return { ...column, type: parent.type, limit: parent.limit };
    }
    if (column.generated && usesChangingColumn(column.generated.sql, table)) {
      crossing.adapt("a virtual column on a column that the server changes becomes an ordinary one", column.place);
      return { ...column, generated: undefined, isNullable: true };
    }
    if (column.type !== "text" || !keys.has(column.name)) return column;
    crossing.adapt("text in a key becomes string", column.place);
    return { ...column, type: "string", limit: undefined };
  });

  const strings = columns.filter(({ type }) => type === "string");
  let length = strings.reduce((sum, column) => sum + lengthOf(column), 0);
  const moved = new Set<Column>();
  for (const column of strings.toSorted((one, other) => lengthOf(other) - lengthOf(one))) {
    if (length <= LONGEST_ROW || keys.has(column.name)) continue;
    crossing.adapt("a string that makes the row too long becomes text", column.place);
    length -= lengthOf(column);
    moved.add(column);
  }
  return columns.map((column) =>
    moved.has(column) ? { ...column, type: "text", limit: lengthOf(column) * 4 } : column,
  );
}

/** An index that is short enough, on the start of its longer columns. */
export function fitIndex(index: Index, columns: readonly Column[], crossing: Crossing): Index | undefined {
  if (crossing.origin === "mysql" || index.type) return index;
  const parts = index.columns.map((part) => {
    const column = columns.find(({ name }) => name === part.name);
    return { part, type: column?.type, length: part.length ?? (column ? lengthOf(column) : 0) };
  });
  if (parts.some(({ type }) => type === "json")) return crossing.adapt("an index on json is dropped", index.place);
  if (parts.reduce((sum, { length }) => sum + (length || OTHER_KEY_PART), 0) <= LONGEST_KEY) return index;
  crossing.adapt("an index that is too long covers the start of its columns", index.place);
  const texts = parts.filter(({ length }) => length > 0).length;
  const share = Math.floor((LONGEST_KEY - (parts.length - texts) * OTHER_KEY_PART) / texts);
  return { ...index, columns: parts.map(({ part, length }) => (length > share ? { ...part, length: share } : part)) };
}

export function fitChecks(table: Table, crossing: Crossing): Check[] {
  if (crossing.origin === "mysql") return table.checks;
  return table.checks.flatMap((check) =>
    usesChangingColumn(check.sql, table)
      ? (crossing.adapt("a check on a column that the server changes is dropped", check.place) ?? [])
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
  return names.some((name) => sql.includes(quoteName(name, "mysql")));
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
