import { at } from "../../base/certain.ts";
import type { Column, ForeignKey, Table } from "../../model/catalog.ts";
import type { Cell } from "../../model/cell.ts";
import type { Batch, Delete, Lookup, Selection, Update } from "../engine.ts";

/** How an engine writes names and values. With it, the statements here serve all engines. */
export interface Syntax {
  name(identifier: string): string;
  table(table: Table): string;
  /** The table as a source of its own rows. */
  from(table: Table): string;
  literal(cell: Cell, column: Column): string;
  /** An expression that reads the column without loss. */
  readable(column: Column, reference: string): string;
}

const KEYS_PER_STATEMENT = 500;
const MOST_ORPHANS = 1000;

export function slices<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

export function names(syntax: Syntax, columns: readonly Column[]): string {
  return columns.map((column) => syntax.name(column.name)).join(", ");
}

/** The columns that some row of the batch gives. With none, one column that takes its default. */
export function givenColumns({ table, cells, rows }: Batch): Column[] {
  const given = table.columns.filter(
    ({ index }) => cells[index] && rows.some((row) => cells[index]?.[row] !== undefined),
  );
  return given.length > 0 ? given : table.columns.filter((column) => !column.isGenerated).slice(0, 1);
}

export function valuesOf(syntax: Syntax, { cells }: Batch, columns: readonly Column[], row: number): string {
  let text = "";
  for (const column of columns) text += (text === "" ? "(" : ",") + syntax.literal(cells[column.index]?.[row], column);
  return `${text})`;
}

function equalities(
  syntax: Syntax,
  columns: readonly Column[],
  cellOf: (column: Column, position: number) => Cell,
): string[] {
  return columns.map(
    (column, position) => `${syntax.name(column.name)} = ${syntax.literal(cellOf(column, position), column)}`,
  );
}

function isAmong(syntax: Syntax, columns: readonly Column[], tuples: readonly (readonly Cell[])[]): string {
  const [only] = columns;
  if (only && columns.length === 1) {
    return `${syntax.name(only.name)} IN (${tuples.map(([cell]) => syntax.literal(cell, only)).join(",")})`;
  }
  return tuples
    .map((tuple) => `(${equalities(syntax, columns, (_, position) => tuple[position]).join(" AND ")})`)
    .join(" OR ");
}

function readables(syntax: Syntax, columns: readonly Column[]): string {
  return columns
    .map((column, position) => `${syntax.readable(column, `c.${syntax.name(column.name)}`)} AS c${position}`)
    .join(", ");
}

function refers(syntax: Syntax, key: ForeignKey): string {
  return key.columns.map((column) => `c.${syntax.name(column.name)} IS NOT NULL`).join(" AND ");
}

export function selectColumns(syntax: Syntax, { table, columns }: Selection): string {
  return `SELECT ${readables(syntax, columns)} FROM ${syntax.from(table)} c`;
}

export function selectAnyRow(syntax: Syntax, table: Table): string {
  return `SELECT 1 FROM ${syntax.from(table)} LIMIT 1`;
}

export function selectAnyReference(syntax: Syntax, key: ForeignKey): string {
  return `SELECT 1 FROM ${syntax.from(key.table)} c WHERE ${refers(syntax, key)} LIMIT 1`;
}

export function selectLargest(syntax: Syntax, table: Table, column: Column): string {
  return `SELECT max(${syntax.name(column.name)}) FROM ${syntax.from(table)}`;
}

export function selectOrphans(syntax: Syntax, key: ForeignKey): string {
  return (
    `SELECT DISTINCT ${readables(syntax, key.columns)} FROM ${syntax.from(key.table)} c` +
    ` WHERE ${refers(syntax, key)} AND NOT ${hasParent(syntax, key)} LIMIT ${MOST_ORPHANS}`
  );
}

/** The last column of a PERIOD key is a range, which the parents' ranges must cover together. */
function hasParent(syntax: Syntax, { columns, parent, parentColumns, isPeriod }: ForeignKey): string {
  const pairs = columns.map((column, position) => ({
    own: `c.${syntax.name(column.name)}`,
    parents: `p.${syntax.name(at(parentColumns, position).name)}`,
  }));
  const period = isPeriod ? pairs.pop() : undefined;
  const from = `FROM ${syntax.from(parent)} p WHERE ${pairs.map(({ own, parents }) => `${parents} = ${own}`).join(" AND ")}`;
  return period
    ? `coalesce(${period.own} <@ (SELECT range_agg(${period.parents}) ${from}), false)`
    : `EXISTS (SELECT 1 ${from})`;
}

export function selectExisting(syntax: Syntax, { table, columns, tuples }: Lookup): string[] {
  return slices(tuples, KEYS_PER_STATEMENT).map(
    (slice) =>
      `SELECT ${readables(syntax, columns)} FROM ${syntax.from(table)} c WHERE ${isAmong(syntax, columns, slice)}`,
  );
}

export function changeRows(syntax: Syntax, change: Update | Delete): string[] {
  const { table, cells, key, rows } = change;
  if (change.kind === "delete") {
    const tuples = rows.map((row) => key.map((column) => cells[column.index]?.[row]));
    return slices(tuples, KEYS_PER_STATEMENT).map(
      (slice) => `DELETE FROM ${syntax.from(table)} WHERE ${isAmong(syntax, key, slice)}`,
    );
  }
  // Assigning such a column to itself stops MySQL's ON UPDATE CURRENT_TIMESTAMP.
  const held = table.columns
    .filter((column) => column.isTouchedByUpdate && !change.columns.includes(column))
    .map(({ name }) => `${syntax.name(name)} = ${syntax.name(name)}`);
  return rows.map((row) => {
    const cellOf = (column: Column): Cell => cells[column.index]?.[row];
    const assignments = [...equalities(syntax, change.columns, cellOf), ...held];
    return `UPDATE ${syntax.from(table)} SET ${assignments.join(", ")} WHERE ${equalities(syntax, key, cellOf).join(" AND ")}`;
  });
}

/** Sets the references by these keys to NULL, where their columns allow it. */
export function clearReferences(syntax: Syntax, keys: readonly ForeignKey[]): string[] {
  return keys.flatMap(({ table, columns }) => {
    const nullable = columns.filter((column) => column.isNullable && !column.isGenerated);
    return nullable.length === 0
      ? []
      : [`UPDATE ${syntax.from(table)} SET ${equalities(syntax, nullable, () => null).join(", ")}`];
  });
}

/** Ends a run's transaction, which inside the user's own is a savepoint. */
export function endStatements(outcome: "commit" | "rollback", isNested: boolean): string[] {
  if (!isNested) return [outcome === "commit" ? "COMMIT" : "ROLLBACK"];
  return [...(outcome === "commit" ? [] : ["ROLLBACK TO SAVEPOINT fixload"]), "RELEASE SAVEPOINT fixload"];
}
