import type { Value } from "../ruby/value.ts";
import { isColumnType } from "./column-types.ts";
import { asKey, readColumn, readIdColumn } from "./columns.ts";
import { readCheck, readExclusion, readForeignKey, readIndex, readUniqueConstraint } from "./constraints.ts";
import type { Conventions } from "./conventions.ts";
import type { Table } from "./schema.ts";
import type { Statement } from "./statement.ts";

/** The table of `create_table`, before the statements of its block. */
export function readTable(statement: Statement, conventions: Conventions): Table {
  const key = statement.list("primary_key") ?? ["id"];
  const isComposite = Array.isArray(statement.option("primary_key"));
  const hasId = statement.flag("id", true);
  return {
    name: conventions.tableName(statement.argument(0)),
    place: statement.place,
    columns: hasId && !isComposite ? key.map((name) => readIdColumn(name, statement, conventions)) : [],
    primaryKey: hasId ? key : [],
    indexes: [],
    checks: [],
    exclusions: [],
    foreignKeys: [],
    charset: statement.text("charset"),
    collation: statement.text("collation"),
    comment: statement.text("comment"),
    options: statement.text("options"),
  };
}

/** Applies `t.index`, `t.string` and so on. Tells whether the statement is one that a table has. */
export function addToTable(table: Table, statement: Statement, conventions: Conventions): boolean {
  const { name, values } = statement;
  const names = (): string[] => values.map((_, index) => statement.argument(index));
  if (name === "index") table.indexes.push(readIndex(table, statement));
  else if (name === "unique_constraint") table.indexes.push(readUniqueConstraint(table, statement));
  else if (name === "check_constraint") table.checks.push(readCheck(table, statement));
  else if (name === "exclusion_constraint") table.exclusions.push(readExclusion(table, statement));
  else if (name === "foreign_key") table.foreignKeys.push(readForeignKey(table, statement, conventions));
  else if (name === "column") addColumn(table, statement.argument(0), statement.argument(1), statement, conventions);
  else if (name === "timestamps") addTimestamps(table, statement, conventions);
  else if (name === "references" || name === "belongs_to") {
    for (const reference of names()) addReference(table, reference, statement, conventions);
  } else if (name === "virtual" || isColumnType(name)) {
    for (const column of names()) addColumn(table, column, name, statement, conventions);
  } else return false;
  return true;
}

function addColumn(table: Table, name: string, type: string, statement: Statement, conventions: Conventions): void {
  const column = readColumn(name, type, statement, conventions);
  const isKey = type === "primary_key" || statement.flag("primary_key");
  if (isKey) table.primaryKey.splice(0, table.primaryKey.length, name);
  table.columns.push(
    isKey ? asKey(column, statement) : { ...column, isNullable: column.isNullable && !table.primaryKey.includes(name) },
  );
  if (statement.flag("index")) table.indexes.push(readIndex(table, statement.nested("index", [[name]])));
}

function addTimestamps(table: Table, statement: Statement, conventions: Conventions): void {
  const options = new Map<string, Value>([["null", conventions.version < 5]]);
  if (conventions.version >= 6) options.set("precision", 6n);
  for (const option of statement.optionNames) options.set(option, statement.option(option) ?? null);
  for (const name of ["created_at", "updated_at"])
    addColumn(table, name, "datetime", statement.with({ options }), conventions);
}

function addReference(table: Table, name: string, statement: Statement, conventions: Conventions): void {
  const { adapter, version, inflector } = conventions;
  const idType = version < 5.1 ? "integer" : adapter.spellings.referenceType;
  const id = readColumn(`${name}_id`, statement.text("type") ?? idType, statement, conventions);
  const type = { name: `${name}_type`, type: "string", isNullable: id.isNullable, place: id.place };
  const columns = statement.flag("polymorphic") ? [type, id] : [id];
  table.columns.push(...columns);
  if (statement.flag("index", version >= 5)) {
    const options = statement.nested("index", [columns.map((column) => column.name)]);
    const index = readIndex(table, options);
    // From Rails 6.1 the index of a polymorphic reference is named after the reference, and not after its columns.
    const isNamedAfterReference = columns.length > 1 && version >= 6.1 && !options.has("name");
    table.indexes.push(isNamedAfterReference ? { ...index, name: `index_${table.name}_on_${name}` } : index);
  }
  if (statement.flag("foreign_key")) {
    const parent = statement.nested("foreign_key", []).text("to_table") ?? inflector.plural(name);
    const key = readForeignKey(table, statement.nested("foreign_key", [parent]), conventions);
    table.foreignKeys.push({ ...key, columns: [id.name] });
  }
}
