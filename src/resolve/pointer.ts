import type { Column, ForeignKey, Table } from "../model/catalog.ts";

/** Columns that a label fills with its row's key. */
export interface Pointer {
  readonly columns: readonly Column[];
  /** Unknown where neither a key, a fact nor a name tells it. */
  readonly parent: Table | undefined;
  /** Unknown where they are simply the parent's primary key. */
  readonly parentColumns: readonly Column[] | undefined;
  /** The foreign key that covers the columns. With one, a label that names no row is found when keys are checked. */
  readonly key: ForeignKey | undefined;
}

/** The foreign key that has these columns, and if possible no others. */
export function keyOver(table: Table, columns: readonly Column[]): ForeignKey | undefined {
  const covering = table.foreignKeys.filter((key) => columns.every((column) => key.columns.includes(column)));
  return covering.find((key) => key.columns.length === columns.length) ?? covering[0];
}

/** A foreign key knows the parent better than a fact or a name does, so `parent` counts only without one. */
export function pointerOver(
  table: Table,
  columns: readonly Column[],
  parent: Table | undefined,
  parentColumns?: readonly Column[],
): Pointer {
  const key = keyOver(table, columns);
  if (key === undefined) return { columns, parent, parentColumns, key };
  const paired = columns.flatMap((column) => key.parentColumns[key.columns.indexOf(column)] ?? []);
  return { columns, parent: key.parent, parentColumns: paired, key };
}

/** The column that a pointer's column takes its value from. `holder` is the parent, or a partition of it. */
export function keyColumnOf(pointer: Pointer, position: number, holder: Table): Column | undefined {
  const parent = pointer.parent ?? holder;
  const key = pointer.parentColumns ?? parent.primaryKey;
  if (holder === parent && key.length === pointer.columns.length) return key[position];
  // A reference of one column to a table with a composite key, or with none, stands for its id.
  const candidates = key.length === 0 ? parent.columns : key;
  const wanted = key.length === pointer.columns.length ? key[position] : candidates.find(({ name }) => name === "id");
  return wanted && holder.columns.find(({ name }) => name === wanted.name);
}
