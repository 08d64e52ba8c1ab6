import type { Change, Engine, Tuple } from "../engines/engine.ts";
import { batchOf } from "../engines/engine.ts";
import { Rejection } from "../engines/rejection.ts";
import type { Table } from "../model/catalog.ts";
import { orderEmptying } from "../order/tables.ts";
import { isSame, type Snapshot, type StoredTable, textOf } from "./snapshot.ts";

/** What would make a table as it was. */
export interface Difference {
  readonly table: Table;
  readonly inserts: Change[];
  readonly updates: Change[];
  readonly deletes: Change[];
  /** Without a primary key no row can be singled out, so all are replaced. */
  readonly isEmptiedFirst: boolean;
}

/** A cascade or a trigger may answer a repair with new changes, which the next round repairs. */
const MOST_ROUNDS = 3;

export async function findDifferences(
  engine: Engine,
  snapshot: Snapshot,
  tables: readonly Table[],
): Promise<Difference[]> {
  const current = await engine.select(tables);
  return tables.flatMap((table, index) => {
    const stored = snapshot.get(table);
    return (stored && differenceOf(stored, current[index] ?? [])) ?? [];
  });
}

/** Undoes differences row by row. Resolves to false, having changed nothing, if the database will not have it. */
export async function repair(
  engine: Engine,
  snapshot: Snapshot,
  tables: readonly Table[],
  found: readonly Difference[],
): Promise<boolean> {
  // Rows that were added may be what a changed row refers to, or may hold the unique key of one that was deleted.
  for (const deletesFirst of [false, true]) {
    let differences = found;

    const rounds = async (): Promise<void> => {
      for (let round = 0; differences.length > 0; round++) {
        if (round === MOST_ROUNDS) throw new Rejection("the rows keep changing", { kind: "other" });
        await undo(engine, differences, deletesFirst);
        differences = await findDifferences(engine, snapshot, tables);
      }
      await engine.settle();
    };
    if ((await engine.attempt(rounds)) === undefined) return true;
  }
  return false;
}

async function undo(engine: Engine, differences: readonly Difference[], deletesFirst: boolean): Promise<void> {
  const byTable = new Map(differences.map((difference) => [difference.table, difference]));
  const childrenFirst = orderEmptying([...byTable.keys()]).flatMap(({ tables }) =>
    tables.flatMap((table) => byTable.get(table) ?? []),
  );
  const parentsFirst = childrenFirst.toReversed();
  const emptied = childrenFirst
    .filter(({ isEmptiedFirst }) => isEmptiedFirst)
    .map(({ table }) => ({ tables: [table], keys: [] }));
  if (emptied.length > 0) await engine.empty(emptied, { maySwitchChecksOff: false, watched: [] });
  const deletes = childrenFirst.flatMap((difference) => difference.deletes);
  const restores = [
    ...parentsFirst.flatMap(({ inserts }) => inserts),
    ...parentsFirst.flatMap(({ updates }) => updates),
  ];
  await engine.apply(deletesFirst ? [...deletes, ...restores] : [...restores, ...deletes]);
  // A test may have restarted a sequence along with its table.
  await engine.advanceCounters(parentsFirst.filter(({ inserts }) => inserts.length > 0).map(({ table }) => table));
}

function differenceOf(stored: StoredTable, current: readonly Tuple[]): Difference | undefined {
  const { table, rows } = stored;
  const key = table.primaryKey;
  const insertsOf = (some: readonly Tuple[]): Change[] =>
    some.length === 0 ? [] : [{ kind: "insert", batches: [batchOf(table, some)], isCycle: false }];
  if (
    current.length === rows.length &&
    current.every((row, position) => row.every((cell, index) => isSame(cell, rows[position]?.[index])))
  )
    return undefined;
  if (key.length === 0) {
    const [before, after] = [rows, current].map((some) =>
      some
        .map((row) => textOf(row, table.columns))
        .sort()
        .join("\n"),
    );
    return before === after && rows.length === current.length
      ? undefined
      : { table, inserts: insertsOf(rows), updates: [], deletes: [], isEmptiedFirst: true };
  }
  const missing = new Set(rows);
  const added: Tuple[] = [];
  const updates: Change[] = [];
  for (const row of current) {
    const old = stored.byKey.get(textOf(row, key));
    if (old === undefined) added.push(row);
    else {
      missing.delete(old);
      const columns = table.columns.filter(({ index, isGenerated }) => !isGenerated && !isSame(row[index], old[index]));
      if (columns.length > 0) updates.push({ kind: "update", ...batchOf(table, [old]), key, columns });
    }
  }
  if (missing.size + added.length + updates.length === 0) return undefined;
  const deletes: Change[] = added.length === 0 ? [] : [{ kind: "delete", ...batchOf(table, added), key }];
  return { table, inserts: insertsOf([...missing]), updates, deletes, isEmptiedFirst: false };
}
