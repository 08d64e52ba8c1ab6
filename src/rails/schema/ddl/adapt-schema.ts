import { finding } from "../../../findings/finding.ts";
import { SCHEMA_COMMAND_HELP } from "../help.ts";
import type { Check, ForeignKey, Index, Named, Schema, Script, Table } from "../schema.ts";
import { adaptColumn } from "./adapt-column.ts";
import { withDistinctNames } from "./distinct-names.ts";
import type { Translation } from "./translation.ts";

/** The schema without what the engine lacks, and with its SQL in the engine's words. */
export function adaptSchema(schema: Schema, translation: Translation): Schema {
  const drop = (things: readonly Named[], change: string): [] => {
    for (const { place } of things) translation.note(change, place);
    return [];
  };
  if (!translation.has("virtualTables")) {
    for (const { name, place } of schema.virtualTables) {
      translation.report(finding("schema-skipped", `the virtual table ${name} is left out: only SQLite has it`, place));
    }
  }
  const tables = schema.tables.map((table) => adaptTable(table, schema, translation));
  return {
    ...schema,
    namespaces: translation.has("namespaces") ? schema.namespaces : drop(schema.namespaces, "create_schema is dropped"),
    extensions: translation.has("extensions")
      ? schema.extensions
      : drop(schema.extensions, "enable_extension is dropped"),
    scripts: schema.scripts.filter((script) => canRun(script, translation)),
    tables: withDistinctNames(tables, translation),
  };
}

function canRun({ sql, place }: Script, translation: Translation): boolean {
  const isVirtualTable = /^\s*CREATE\s+VIRTUAL\s/i.test(sql);
  if (isVirtualTable ? translation.has("virtualTables") : translation.accepts(sql)) return true;
  const isHarmless =
    isVirtualTable || /^\s*(COMMENT|CREATE\s+(OR\s+REPLACE\s+|MATERIALIZED\s+)?(VIEW|INDEX))\s/i.test(sql);
  const message = `this SQL is written for another engine than ${translation.target.title}`;
  translation.report(
    isHarmless
      ? finding("schema-skipped", `${message}, and is left out: it cannot affect the rows`, place)
      : finding("schema-error", message, place, {
          help: `Use that engine as \`database\`. Or: ${SCHEMA_COMMAND_HELP}`,
        }),
  );
  return false;
}

function adaptTable(table: Table, schema: Schema, translation: Translation): Table {
  const { place, options } = table;
  if ((table.charset || table.collation) && !translation.has("charsets"))
    translation.note("charset: and collation: are dropped", place);
  if (!translation.has("exclusions"))
    for (const one of table.exclusions) translation.note("exclusion_constraint is dropped", one.place);
  return {
    ...table,
    name: localName(table.name, translation),
    options:
      options &&
      (translation.accepts(options) ? options : translation.note("options: of create_table are dropped", place)),
    columns: table.columns.map((column) => adaptColumn(column, table, translation)),
    indexes: table.indexes.flatMap((index) => adaptIndex(index, table, translation) ?? []),
    checks: withoutRepeats(table.checks).flatMap((check) => adaptCheck(check, table, translation) ?? []),
    foreignKeys: table.foreignKeys.flatMap((key) => adaptForeignKey(key, schema, translation) ?? []),
  };
}

function localName(table: string, translation: Translation): string {
  return translation.has("namespaces") ? table : table.replace(/^public\./, "");
}

/** On MariaDB, Rails dumps a JSON column's check once for each table that has a column of that name. */
function withoutRepeats(checks: readonly Check[]): Check[] {
  return checks.filter((check) => check === checks.find(({ name, sql }) => name === check.name && sql === check.sql));
}

function adaptCheck(check: Check, table: Table, translation: Translation): Check | undefined {
  const sql = translation.expression(check.sql, table);
  if (sql === undefined) return translation.note("a check in another engine's SQL is dropped", check.place);
  return { ...check, sql };
}

function adaptIndex(index: Index, table: Table, translation: Translation): Index | undefined {
  const { place } = index;
  const using = index.using === "btree" ? undefined : index.using;
  if (index.type && !translation.has("searchIndexes"))
    return translation.note(`a ${index.type} index is dropped`, place);
  if (using && !translation.has("indexOptions") && !index.isUnique)
    return translation.note("an index with using: is dropped", place);
  // Without its condition a unique index would refuse rows that are valid.
  if (index.where && !translation.has("partialIndexes"))
    return translation.note("an index with where: is dropped", place);
  if (index.expression && !translation.has(translation.isNative ? "expressionIndexes" : "foreignExpressionIndexes")) {
    return translation.note("an index on an expression is dropped", place);
  }
  const where = index.where && translation.expression(index.where, table);
  const expression = index.expression && translation.expression(index.expression, table);
  if ((index.where && !where) || (index.expression && !expression))
    return translation.note("an index in another engine's SQL is dropped", place);

  if (!translation.has("indexLengths") && index.columns.some(({ length }) => length))
    translation.note("length: of an index is dropped", place);
  if (translation.has("indexOptions")) return { ...index, using, where, expression };
  const options = {
    opclass: index.columns.some(({ opclass }) => opclass),
    include: index.include,
    nulls_not_distinct: index.nullsNotDistinct,
    deferrable: index.deferrable,
  };
  for (const [option, value] of Object.entries(options)) if (value) translation.note(`${option}: is dropped`, place);
  const columns = index.columns.map(({ name, length, order }) => ({
    name,
    length,
    order: order?.toUpperCase().startsWith("DESC") ? "DESC" : undefined,
  }));
  return { ...index, where, expression, columns };
}

function adaptForeignKey(key: ForeignKey, schema: Schema, translation: Translation): ForeignKey | undefined {
  const parent = schema.tables.find(({ name }) => name === key.parent);
  const losesAbility = translation.origin?.abilities.has("keysToAnyColumns") && !translation.has("keysToAnyColumns");
  if (losesAbility && parent && !isUnique(key.parentColumns, parent)) {
    return translation.note("a foreign key to columns that are not unique is dropped", key.place);
  }
  const deferrable =
    key.deferrable &&
    (translation.has("deferrableKeys") ? key.deferrable : translation.note("deferrable: is dropped", key.place));
  return { ...key, parent: localName(key.parent, translation), deferrable };
}

function isUnique(columns: readonly string[], { primaryKey, indexes }: Table): boolean {
  const keys = [
    primaryKey,
    ...indexes.filter((index) => index.isUnique).map((index) => index.columns.map(({ name }) => name)),
  ];
  return keys.some((key) => key.length === columns.length && key.every((name) => columns.includes(name)));
}
