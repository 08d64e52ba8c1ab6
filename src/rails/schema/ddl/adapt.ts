import { finding } from "../../../findings/finding.ts";
import { SCHEMA_COMMAND_HELP } from "../help.ts";
import type { ForeignKey, Index, Named, Schema, Script, Table } from "../schema.ts";
import { adaptColumn } from "./adapt-column.ts";
import type { Crossing } from "./crossing.ts";
import { withDistinctNames } from "./names.ts";

/** The schema without what the engine lacks, and with its SQL in the engine's words. */
export function adaptSchema(schema: Schema, crossing: Crossing): Schema {
  const { target } = crossing;
  const isPostgres = target === "postgres";
  const drop = (things: readonly Named[], change: string): [] => {
    for (const { place } of things) crossing.adapt(change, place);
    return [];
  };
  if (target !== "sqlite") {
    for (const { name, place } of schema.virtualTables) {
      crossing.report(finding("schema-skipped", `the virtual table ${name} is left out: only SQLite has it`, place));
    }
  }
  const tables = schema.tables.map((table) => adaptTable(table, schema, crossing));
  return {
    ...schema,
    namespaces: isPostgres ? schema.namespaces : drop(schema.namespaces, "create_schema is dropped"),
    extensions: isPostgres ? schema.extensions : drop(schema.extensions, "enable_extension is dropped"),
    scripts: schema.scripts.filter((script) => canRun(script, crossing)),
    tables: withDistinctNames(tables, crossing),
  };
}

function canRun({ sql, place }: Script, crossing: Crossing): boolean {
  const isVirtualTable = /^\s*CREATE\s+VIRTUAL\s/i.test(sql);
  if (isVirtualTable ? crossing.target === "sqlite" : crossing.isNative(sql)) return true;
  const isHarmless =
    isVirtualTable || /^\s*(COMMENT|CREATE\s+(OR\s+REPLACE\s+|MATERIALIZED\s+)?(VIEW|INDEX))\s/i.test(sql);
  const message = `this SQL is written for another engine than ${crossing.targetName}`;
  crossing.report(
    isHarmless
      ? finding("schema-skipped", `${message}, and is left out: it cannot affect the rows`, place)
      : finding("schema-error", message, place, {
          help: `Use that engine as \`database\`. Or: ${SCHEMA_COMMAND_HELP}`,
        }),
  );
  return false;
}

function adaptTable(table: Table, schema: Schema, crossing: Crossing): Table {
  const { target } = crossing;
  const { place, options } = table;
  if (target !== "mysql" && (table.charset || table.collation))
    crossing.adapt("charset: and collation: are dropped", place);
  if (target !== "postgres")
    for (const one of table.exclusions) crossing.adapt("exclusion_constraint is dropped", one.place);
  return {
    ...table,
    name: localName(table.name, crossing),
    options:
      options && (crossing.isNative(options) ? options : crossing.adapt("options: of create_table are dropped", place)),
    columns: table.columns.map((column) => adaptColumn(column, table, crossing)),
    indexes: table.indexes.flatMap((index) => adaptIndex(index, table, crossing) ?? []),
    checks: table.checks.flatMap((check) => {
      const sql =
        crossing.expression(check.sql, table) ??
        crossing.adapt("a check in another engine's SQL is dropped", check.place);
      return sql === undefined ? [] : { ...check, sql };
    }),
    foreignKeys: table.foreignKeys.flatMap((key) => adaptForeignKey(key, schema, crossing) ?? []),
  };
}

function localName(table: string, { target }: Crossing): string {
  return target === "postgres" ? table : table.replace(/^public\./, "");
}

function adaptIndex(index: Index, table: Table, crossing: Crossing): Index | undefined {
  const { target } = crossing;
  const { place } = index;
  const using = index.using === "btree" ? undefined : index.using;
  if (index.type && target !== "mysql") return crossing.adapt(`a ${index.type} index is dropped`, place);
  if (using && target !== "postgres" && !index.isUnique)
    return crossing.adapt("an index with using: is dropped", place);
  // Without its condition a unique index would refuse rows that are valid.
  if (index.where && target === "mysql") return crossing.adapt("an index with where: is dropped", place);
  if (index.expression && target === "mysql" && (crossing.isMariaDb || crossing.origin !== target)) {
    return crossing.adapt("an index on an expression is dropped", place);
  }
  const where = index.where && crossing.expression(index.where, table);
  const expression = index.expression && crossing.expression(index.expression, table);
  if ((index.where && !where) || (index.expression && !expression))
    return crossing.adapt("an index in another engine's SQL is dropped", place);

  if (target !== "mysql" && index.columns.some(({ length }) => length))
    crossing.adapt("length: of an index is dropped", place);
  if (target === "postgres") return { ...index, using, where, expression };
  const own = {
    opclass: index.columns.some(({ opclass }) => opclass),
    include: index.include,
    nulls_not_distinct: index.nullsNotDistinct,
    deferrable: index.deferrable,
  };
  for (const [option, value] of Object.entries(own)) if (value) crossing.adapt(`${option}: is dropped`, place);
  const columns = index.columns.map(({ name, length, order }) => ({
    name,
    length,
    order: /^desc/i.test(order ?? "") ? "DESC" : undefined,
  }));
  return { ...index, where, expression, columns };
}

function adaptForeignKey(key: ForeignKey, schema: Schema, crossing: Crossing): ForeignKey | undefined {
  const parent = schema.tables.find(({ name }) => name === key.parent);
  if (crossing.origin === "mysql" && crossing.target !== "mysql" && parent && !isUnique(key.parentColumns, parent)) {
    return crossing.adapt("a foreign key to columns that are not unique is dropped", key.place);
  }
  const deferrable =
    key.deferrable &&
    (crossing.target === "mysql" ? crossing.adapt("deferrable: is dropped", key.place) : key.deferrable);
  return { ...key, parent: localName(key.parent, crossing), deferrable };
}

function isUnique(columns: readonly string[], { primaryKey, indexes }: Table): boolean {
  const keys = [
    primaryKey,
    ...indexes.filter((index) => index.isUnique).map((index) => index.columns.map(({ name }) => name)),
  ];
  return keys.some((key) => key.length === columns.length && key.every((name) => columns.includes(name)));
}
