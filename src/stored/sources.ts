import type { RowSource } from "../engines/sql/stored-selection.ts";
import type { Table } from "../model/catalog.ts";

/** A table with the rows of its partitions and inheriting tables, but for those that are dealt with apart. */
export function sourceOf(table: Table, isApart: (descendant: Table) => boolean): RowSource {
  const apart = table.descendants.filter(isApart);
  return { table, without: [...new Set(apart.flatMap((each) => [each, ...each.descendants]))] };
}

/** The tables in which a source's rows lie. */
export function membersOf({ table, without }: RowSource): Table[] {
  return [table, ...table.descendants.filter((each) => !without.includes(each))];
}

/** Whether its rows can be read and written through the table that routes them, with no column lost. */
export function isPartOfRoot({ partitionOf, columns }: Table): boolean {
  return partitionOf !== undefined && columns.length === partitionOf.columns.length;
}

/** For each table, the source that holds its rows. */
export function sourcesByTable(sources: readonly RowSource[]): Map<Table, RowSource> {
  return new Map(sources.flatMap((source) => membersOf(source).map((table) => [table, source] as const)));
}
