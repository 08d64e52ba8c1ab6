import { at } from "../base/certain.ts";
import { groupBy } from "../base/group-by.ts";
import type { Engine, Tuple } from "../engines/engine.ts";
import { cellsOf, hasKey } from "../engines/sql/stored-rows.ts";
import type { RowSource } from "../engines/sql/stored-selection.ts";
import { type Column, columnsNamed, type ForeignKey, type Table } from "../model/catalog.ts";
import { keyTextOf, textOf } from "./row-text.ts";

export interface KeyEnd {
  readonly source: RowSource;
  readonly columns: readonly Column[];
}

/** A way from rows to the rows that have the same values in some other columns. */
export interface Route {
  readonly from: KeyEnd;
  readonly to: KeyEnd;
}

export type Reference = Pick<ForeignKey, "table" | "columns" | "parent" | "parentColumns">;

/** From a key's child to its parent, if both lie in some source. */
export function routeToParent(key: Reference, sources: ReadonlyMap<Table, RowSource>): Route | undefined {
  const endOf = (table: Table, own: readonly Column[]): KeyEnd | undefined => {
    const source = sources.get(table);
    const columns =
      source &&
      columnsNamed(
        source.table,
        own.map(({ name }) => name),
      );
    return source && columns && { source, columns };
  };
  const [from, to] = [endOf(key.table, key.columns), endOf(key.parent, key.parentColumns)];
  return from && to && { from, to };
}

/** The given rows, and all the stored rows that the routes lead to from them, however indirectly. No other is read. */
export async function followRoutes(
  engine: Engine,
  given: ReadonlyMap<RowSource, readonly Tuple[]>,
  routes: readonly Route[],
): Promise<Map<RowSource, Tuple[]>> {
  const walks = groupBy(
    routes.map((route) => ({ ...route, followed: new Set<string | undefined>([undefined]) })),
    ({ from }) => from.source,
  );
  const reached = new Map<RowSource, { rows: Tuple[]; texts: Set<string> }>();
  const keepNew = (source: RowSource, rows: readonly Tuple[]): [RowSource, Tuple[]] => {
    const { table } = source;
    const known = reached.get(source) ?? { rows: [], texts: new Set<string>() };
    reached.set(source, known);
    const identity = hasKey(table) && table.descendants.length === 0 ? table.primaryKey : table.columns;
    // Rows that are alike come in the same reading, so each of them is kept.
    const fresh = rows.filter((row) => !known.texts.has(textOf(row, identity)));
    for (const row of fresh) {
      known.rows.push(row);
      known.texts.add(textOf(row, identity));
    }
    return [source, fresh];
  };
  let latest = Array.from(given, ([source, rows]) => keepNew(source, rows));
  while (latest.length > 0) {
    const selections = latest.flatMap(([source, rows]) =>
      (walks.get(source) ?? []).flatMap(({ from, to, followed }) => {
        const tuples: Tuple[] = [];
        for (const row of rows) {
          const text = keyTextOf(row, from.columns);
          if (!followed.has(text)) tuples.push(cellsOf(row, from.columns));
          followed.add(text);
        }
        return tuples.length === 0 ? [] : [{ source: to.source, among: { columns: to.columns, tuples } }];
      }),
    );
    const found = await engine.stored.select(selections);
    latest = selections.map(({ source }, index) => keepNew(source, at(found, index)));
  }
  return new Map(Array.from(reached, ([source, { rows }]) => [source, rows]));
}
