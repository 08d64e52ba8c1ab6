import { at } from "../../base/certain.ts";
import { groupBy } from "../../base/group-by.ts";
import { type KeyIndexes, tupleText } from "../../checks/keys.ts";
import type { Change, Engine, Tuple } from "../../engines/engine.ts";
import type { Column, Table } from "../../model/catalog.ts";
import type { RowNumber } from "../../model/row-number.ts";
import type { Portion } from "../../order/step.ts";
import type { TableRows } from "../../resolve/table-rows.ts";

/** A stored row has the same values in a unique key as a fixture row. */
export interface Collision {
  /** As `readKeys` gives it. */
  readonly stored: Tuple;
  readonly row: RowNumber;
  readonly key: readonly Column[];
}

/** Each row of the table by column index, with only the cells of its unique keys. */
export async function readKeys(engine: Engine, table: Table): Promise<Tuple[]> {
  const columns = [...new Set(table.uniqueKeys.flatMap((key) => key.columns))];
  const positions = table.columns.map((column) => columns.indexOf(column));
  const tuples = at(await engine.selectColumns([{ table, columns }]), 0);
  return tuples.map((tuple) => positions.map((position) => tuple[position]));
}

export function findCollisions(made: readonly Tuple[], { tableRows, rows }: Portion, indexes: KeyIndexes): Collision[] {
  const wanted = new Set(made.length > 0 ? rows : []);
  return tableRows.table.uniqueKeys.flatMap(({ columns: key }) => {
    const index = indexes.of(tableRows, key);
    const isExact = key.every(({ comparesByText }) => comparesByText);
    return made.flatMap((stored) => {
      const cells = key.map((column) => stored[column.index]);
      const text = tupleText(cells, key);
      if (typeof text !== "string") return [];
      const row = index.rows.get(text) ?? (isExact ? undefined : index.findLoosely(text));
      return row !== undefined && wanted.has(row) ? [{ stored, row, key }] : [];
    });
  });
}

/** The column, if the key is just an id from a counter. Two rows may then share it by mere chance. */
export function countedColumn({ foreignKeys }: Table, [column, ...others]: readonly Column[]): Column | undefined {
  const isCounted = column?.counter && others.length === 0 && !foreignKeys.some((key) => key.columns.includes(column));
  return isCounted ? column : undefined;
}

/** One collision for each fixture row and stored row that stand for the same thing, and collide with no other. */
export function sameRows(table: Table, collisions: readonly Collision[]): Collision[] {
  const byStored = groupBy(collisions, ({ stored }) => stored);
  return [...groupBy(collisions, ({ row }) => row).values()].flatMap((own) => {
    const isAlone =
      own.every(({ stored }) => stored === own[0].stored) && byStored.get(own[0].stored)?.length === own.length;
    return (isAlone && own.find(({ key }) => !countedColumn(table, key))) || [];
  });
}

/** Gives the stored row the fixture's primary key, if it has another. */
export function rekeying({ table, cells }: TableRows, { stored, row, key }: Collision): Change[] {
  const columns = table.primaryKey.filter(({ index }) => {
    const cell = cells[index]?.[row];
    return cell !== undefined && JSON.stringify(cell) !== JSON.stringify(stored[index]);
  });
  return columns.length === 0 ? [] : [{ kind: "update", table, cells, rows: [row], key, columns }];
}

/** Gives the stored row another id. An update reads the new and the old value by column index, so each gets its own. */
export function renumbering(table: Table, column: Column, { stored }: Collision, id: bigint): Change {
  const cells = [[stored[column.index]], [String(id)]];
  return {
    kind: "update",
    table,
    cells,
    rows: [0],
    key: [{ ...column, index: 0 }],
    columns: [{ ...column, index: 1 }],
  };
}

export function deletion(table: Table, { stored, key }: Collision): Change {
  return { kind: "delete", table, cells: stored.map((cell) => [cell]), rows: [0], key };
}
