import type { Engine, Tuple } from "../../engines/engine.ts";
import type { Column, Table } from "../../model/catalog.ts";
import type { Cell } from "../../model/cell.ts";
import type { SetFacts } from "../../model/set-facts.ts";
import { TIMESTAMPS } from "../../model/set-facts.ts";
import type { CatalogIndex } from "../../resolve/catalog-index.ts";
import { meaningOf } from "../../resolve/key-role.ts";
import { isWord } from "../../values/ruby-yaml.ts";
import { cellWriter, yamlText } from "./scalars.ts";

export interface DumpedTable {
  readonly table: Table;
  readonly rows: readonly Tuple[];
  readonly labels: readonly string[];
  readonly facts: SetFacts;
}

/** One table as a labelled fixture, row by row. */
export function* documentOf(
  { table, rows, labels }: DumpedTable,
  all: ReadonlyMap<Table, DumpedTable>,
  schema: CatalogIndex,
  engine: Engine,
): Generator<string> {
  if (rows.length === 0) yield "# No rows: loading this file empties the table.\n";
  const writers = table.columns
    .filter((column) => !column.isGenerated)
    .map((column) => lineWriter(table, column, all, schema, engine));
  for (const [position, row] of rows.entries()) {
    const lines = writers.map((write) => write(row)).join("");
    yield `${position > 0 ? "\n" : ""}${labels[position]}:${lines || " {}"}\n`;
  }
}

function keyText(name: string): string {
  return isWord(name) ? name : name === "<<" ? '!!str "<<"' : yamlText(name);
}

function lineWriter(
  table: Table,
  column: Column,
  all: ReadonlyMap<Table, DumpedTable>,
  schema: CatalogIndex,
  engine: Engine,
): (row: Tuple) => string {
  const write = cellWriter(column, (cell) => engine.literal(cell, column));
  const reference = referenceOf(table, column, all, schema);
  const facts = all.get(table)?.facts ?? {};
  const enums = [facts, ...Object.values(facts.inheritance?.classes ?? {})].flatMap((each) =>
    Object.entries(each.enums?.[column.name] ?? {}),
  );
  // Written plainly, these would be taken for names in an enum.
  const mapped = new Set<Cell>(enums.filter(([name, value]) => name !== String(value)).map(([name]) => name));
  // Left out, these would be filled in.
  const showsNull = column.hasDefault || TIMESTAMPS.includes(column.name) || table.primaryKey.includes(column);
  const key = keyText(column.name);
  return (row) => {
    const cell = row[column.index];
    if (cell === null && !showsNull) return "";
    if (typeof cell === "string" && mapped.has(cell)) return `\n  ${key}: !!str ${yamlText(cell)}`;
    const label = typeof cell === "string" ? reference?.labels.get(cell) : undefined;
    return reference && label ? `\n  ${reference.key}: ${label}` : `\n  ${key}: ${write(cell)}`;
  };
}

/** Only where the loader would turn the label back into this very value. */
function referenceOf(
  table: Table,
  column: Column,
  all: ReadonlyMap<Table, DumpedTable>,
  schema: CatalogIndex,
): { key: string; labels: Map<Cell, string> } | undefined {
  const foreignKey = table.foreignKeys.find(({ columns }) => columns.length === 1 && columns[0] === column);
  const parent = foreignKey && all.get(foreignKey.parent);
  const parentColumn = foreignKey?.parentColumns[0];
  if (parent === undefined || parentColumn === undefined || parentColumn.isGenerated) return undefined;
  const key = column.name.replace(/_[^_]+$|Id$/, "");
  const meaning = meaningOf(key, table, all.get(table)?.facts ?? {}, true, schema);
  if (
    meaning.kind !== "reference" ||
    meaning.columns.length !== 1 ||
    meaning.columns[0] !== column ||
    meaning.parentColumns?.[0] !== parentColumn
  )
    return undefined;
  // A key that other rows refer to is written out, so that no label depends on another.
  if (
    schema.catalog.tables.some(({ foreignKeys }) =>
      foreignKeys.some(({ parentColumns }) => parentColumns.includes(column)),
    )
  )
    return undefined;
  return {
    key: keyText(key),
    labels: new Map(parent.rows.map((row, position) => [row[parentColumn.index], parent.labels[position] ?? ""])),
  };
}
