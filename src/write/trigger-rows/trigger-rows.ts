import { leavesToCounter } from "../../checks/triggers.ts";
import type { Batch, Change, Engine, Tuple } from "../../engines/engine.ts";
import type { Column, Table } from "../../model/catalog.ts";
import type { RowNumber } from "../../model/row-number.ts";
import type { Portion, Step } from "../../order/step.ts";
import type { TableRows } from "../../resolve/table-rows.ts";
import { isInteger } from "../drawn-ids.ts";
import type { Plan } from "../plan.ts";
import type { Scope } from "../scope.ts";
import {
  type Collision,
  countedColumn,
  deletion,
  findCollisions,
  readKeys,
  rekeying,
  renumbering,
  sameRows,
} from "./collisions.ts";

/**
 * Lets a fixture row take the place of a row that a trigger has made with the same key, such as the profile that a
 * sign-up trigger adds. Where it can, it updates that row, so that what refers to it stays and no trigger fires twice.
 */
export class TriggerRows {
  /** The fixture rows that have taken the place of a trigger's row. */
  readonly replaced = new Map<TableRows, Set<RowNumber>>();
  readonly #engine: Engine;
  readonly #scope: Scope;
  readonly #plan: Plan;
  /** The keys of rows that were there before the run. A fixture never takes their place. */
  readonly #oldRows = new Map<Table, Set<string>>();
  /** The fixture rows that are to update a row and not to be inserted, each with the key that finds it. */
  readonly #inPlace = new Map<TableRows, Map<number, readonly Column[]>>();

  constructor(engine: Engine, scope: Scope, plan: Plan) {
    this.#engine = engine;
    this.#scope = scope;
    this.#plan = plan;
  }

  /** To be called before the steps, while none of them is done. */
  async start(steps: readonly Step[]): Promise<void> {
    const { occupied, emptied } = this.#scope;
    this.replaced.clear();
    this.#inPlace.clear();
    for (const { tableRows } of steps.flatMap(({ kind, portions }) => (kind === "make-room" ? portions : []))) {
      const { table } = tableRows;
      if (occupied.has(table) && !emptied.has(table))
        this.#oldRows.set(table, new Set((await readKeys(this.#engine, table)).map((keys) => JSON.stringify(keys))));
    }
  }

  async makeRoom(portion: Portion): Promise<void> {
    const { tableRows } = portion;
    const { table } = tableRows;
    let stored = await readKeys(this.#engine, table);
    if (await this.#moveAside(portion, stored)) stored = await readKeys(this.#engine, table);
    const collisions = this.#collisionsOf(portion, stored);
    if (collisions.length === 0) return;
    this.replaced.set(tableRows, new Set(collisions.map(({ row }) => row)));

    const pairs = sameRows(table, collisions);
    const areRekeyed = await this.#tryToApply(pairs.flatMap((pair) => rekeying(tableRows, pair)));
    const kept = areRekeyed ? pairs : pairs.filter((pair) => rekeying(tableRows, pair).length === 0);
    const inPlace = this.#inPlace.get(tableRows) ?? new Map<number, readonly Column[]>();
    this.#inPlace.set(tableRows, inPlace);
    for (const { row } of collisions) inPlace.delete(row);
    for (const { row, key } of kept) inPlace.set(row, key);
    const others = collisions.filter(({ row }) => !inPlace.has(row));
    await this.#engine.apply(others.map((collision) => deletion(table, collision)));
  }

  /** Parts the rows of a batch into those to insert, and updates for those that take a row's place. */
  split(batch: Batch, tableRows: TableRows): { inserted: Batch; updates: Change[] } {
    const inPlace = this.#inPlace.get(tableRows);
    if (inPlace === undefined) return { inserted: batch, updates: [] };
    const { table, cells, rows } = batch;
    const updates = rows.flatMap((row): Change[] => {
      const key = inPlace.get(row);
      if (key === undefined) return [];
      // `makeRoom` has set the primary key, and an identity column may not even be set to what it is.
      const isSet = (column: Column): boolean => key.includes(column) || table.primaryKey.includes(column);
      const columns = table.columns.filter((column) => cells[column.index]?.[row] !== undefined && !isSet(column));
      return columns.length === 0 ? [] : [{ kind: "update", table, cells, rows: [row], key, columns }];
    });
    return { inserted: { ...batch, rows: rows.filter((row) => !inPlace.has(row)) }, updates };
  }

  #collisionsOf(portion: Portion, stored: readonly Tuple[]): Collision[] {
    const oldRows = this.#oldRows.get(portion.tableRows.table);
    const made = oldRows ? stored.filter((keys) => !oldRows.has(JSON.stringify(keys))) : stored;
    return findCollisions(made, portion, this.#plan.evidence.indexes);
  }

  /**
   * SQLite's counters cannot be moved ahead, so a trigger's row may have drawn a fixture's id. It gets the id that it
   * would have drawn after the fixtures. Resolves to whether any row did.
   */
  async #moveAside(portion: Portion, stored: readonly Tuple[]): Promise<boolean> {
    const { table, cells } = portion.tableRows;
    const column = countedColumn(table, table.primaryKey);
    const tables = this.#plan.tables.map((each) => each.table);
    if (column === undefined || !leavesToCounter(tables, table, column)) return false;
    const chance = this.#collisionsOf(portion, stored).filter(({ key }) => countedColumn(table, key) === column);
    if (chance.length === 0) return false;
    let largest = 0n;
    for (const id of [...stored.map((keys) => keys[column.index]), ...(cells[column.index] ?? [])])
      if (isInteger(id) && BigInt(id) > largest) largest = BigInt(id);
    return this.#tryToApply(chance.map((each, index) => renumbering(table, column, each, largest + BigInt(index + 1))));
  }

  async #tryToApply(changes: readonly Change[]): Promise<boolean> {
    return changes.length === 0 || (await this.#engine.attempt(() => this.#engine.apply(changes))) === undefined;
  }
}
