import { at } from "../../base/certain.ts";
import type { Tuple } from "../../engines/engine.ts";
import type { Column, ForeignKey, Table } from "../../model/catalog.ts";
import type { Cell } from "../../model/cell.ts";
import type { SetFacts } from "../../model/set-facts.ts";
import type { CatalogIndex } from "../../resolve/catalog-index.ts";
import { roleOf } from "../../resolve/key-role.ts";
import { isFilledWhenOmitted } from "../../resolve/timestamps.ts";
import { isWord } from "../../values/ruby-yaml.ts";
import { cellWriter, yamlText } from "./scalars.ts";

export const NO_ROWS = "# No rows: loading this file empties the table.\n";

export interface DumpedTable {
  readonly table: Table;
  readonly rows: readonly Tuple[];
  readonly labels: readonly string[];
  readonly facts: SetFacts;
}

/** What the documents of one dump share. */
export interface DumpContext {
  readonly tables: ReadonlyMap<Table, DumpedTable>;
  readonly schema: CatalogIndex;
  /** False under conventions in which a label names no row. */
  readonly refersByLabel: boolean;
  /** A cell as a SQL expression. */
  literal(cell: Cell, column: Column): string;
}

/** One table as a labelled fixture, row by row. */
export function* documentOf(dumped: DumpedTable, context: DumpContext): Generator<string> {
  const { table, rows, labels } = dumped;
  if (rows.length === 0) yield NO_ROWS;
  const writers = table.columns
    .filter(({ isGenerated, isAddedByServer }) => !isGenerated && !isAddedByServer)
    .map((column) => lineWriter(dumped, column, context));
  for (const [position, row] of rows.entries()) {
    const lines = writers.map((write) => write(row)).join("");
    yield `${position > 0 ? "\n" : ""}${labels[position]}:${lines || " {}"}\n`;
  }
}

export function keyText(name: string): string {
  return isWord(name) ? name : name === "<<" ? '!!str "<<"' : yamlText(name);
}

function lineWriter(dumped: DumpedTable, column: Column, context: DumpContext): (row: Tuple) => string {
  const { table, facts } = dumped;
  const write = cellWriter(column, (cell) => context.literal(cell, column));
  const parentLabels = labelsByKey(table, column, context);
  const referenceKey = context.refersByLabel ? referenceKeyOf(dumped, column, context) : undefined;
  const enums = [facts, ...Object.values(facts.inheritance?.classes ?? {})].flatMap((each) =>
    Object.entries(each.enums?.[column.name] ?? {}),
  );
  const enumNames = new Set(enums.filter(([name, value]) => name !== String(value)).map(([name]) => name));
  const mayHoldLabel = column.type.kind === "text" && table.foreignKeys.some(({ columns }) => columns.includes(column));
  // Written plainly, such text could be taken for a name in an enum, or for the label of a row of some other file.
  const needsTag = (text: string): boolean => enumNames.has(text) || (mayHoldLabel && !parentLabels.has(text));
  // Left out, these would be filled in.
  const isTimestamp = isFilledWhenOmitted(column) || [facts.timestamps].flat().includes(column.name);
  const showsNull = column.hasDefault || isTimestamp || table.primaryKey.includes(column);
  const key = keyText(column.name);
  return (row) => {
    const cell = row[column.index];
    if (cell === null && !showsNull) return "";
    if (typeof cell !== "string") return `\n  ${key}: ${write(cell)}`;
    if (needsTag(cell)) return `\n  ${key}: !!str ${yamlText(cell)}`;
    const label = referenceKey && parentLabels.get(cell);
    return label ? `\n  ${referenceKey}: ${label}` : `\n  ${key}: ${write(cell)}`;
  };
}

function foreignKeyOf(table: Table, column: Column): ForeignKey | undefined {
  return table.foreignKeys.find(({ columns }) => columns.length === 1 && columns[0] === column);
}

/** The labels of the dumped rows that the column may refer to, by the value that does so. */
function labelsByKey(table: Table, column: Column, { tables }: DumpContext): Map<Cell, string> {
  const key = foreignKeyOf(table, column);
  const parent = key && tables.get(key.parent);
  if (key === undefined || parent === undefined) return new Map();
  const { index } = at(key.parentColumns, 0);
  return new Map(parent.rows.map((row, position) => [row[index], at(parent.labels, position)]));
}

/** Such as `user` for `user_id`, but only where the loader would turn a label back into this very value. */
function referenceKeyOf({ table, facts }: DumpedTable, column: Column, { schema }: DumpContext): string | undefined {
  const parentColumn = foreignKeyOf(table, column)?.parentColumns[0];
  if (parentColumn === undefined || parentColumn.isGenerated || parentColumn.isAddedByServer) return undefined;
  const key = column.name.replace(/_[^_]+$|Id$/, "");
  const role = roleOf(key, table, facts, schema);
  const isReference =
    role.kind === "reference" &&
    role.columns.length === 1 &&
    role.columns[0] === column &&
    role.parentColumns?.[0] === parentColumn;
  // A key that other rows refer to is written out, so that no label depends on another.
  const isReferredTo = schema.catalog.tables.some(({ foreignKeys }) =>
    foreignKeys.some(({ parentColumns }) => parentColumns.includes(column)),
  );
  return isReference && !isReferredTo ? keyText(key) : undefined;
}
