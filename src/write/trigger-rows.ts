import { at } from "../base/certain.ts";
import { groupBy } from "../base/group-by.ts";
import { type KeyIndexes, tupleText } from "../checks/keys.ts";
import type { Batch, Change, Engine, Selection, Tuple } from "../engines/engine.ts";
import type { Column, Table } from "../model/catalog.ts";
import type { RowNumber } from "../model/row-number.ts";
import type { Portion, Step } from "../order/step.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import type { Scope } from "./scope.ts";

/** A stored row has the same values in a unique key as a fixture row. */
interface Collision {
  /** Its cells by column index, for the columns of unique keys. */
  readonly stored: Tuple;
  readonly row: RowNumber;
  readonly key: readonly Column[];
}

/**
 * Lets a fixture row take the place of a row that a trigger has made with the same key, such as the profile that a
 * sign-up trigger adds. Where it can, it updates that row, so that what refers to it stays and no trigger fires twice.
 */
export class TriggerRows {
  /** The fixture rows that have met a trigger's row. */
  readonly replaced = new Map<TableRows, Set<RowNumber>>();
  readonly #engine: Engine;
  readonly #scope: Scope;
  readonly #indexes: KeyIndexes;
  /** The keys of rows that were there before the run. A fixture never takes their place. */
  readonly #oldRows = new Map<Table, Set<string>>();
  /** The fixture rows that are to update a row and not to be inserted, each with the key that finds it. */
  readonly #inPlace = new Map<TableRows, Map<number, readonly Column[]>>();

  constructor(engine: Engine, scope: Scope, indexes: KeyIndexes) {
    this.#engine = engine;
    this.#scope = scope;
    this.#indexes = indexes;
  }

  /** To be called before the steps, while none of them is done. */
  async start(steps: readonly Step[]): Promise<void> {
    const { occupied, emptied } = this.#scope;
    this.replaced.clear();
    this.#inPlace.clear();
    for (const { tableRows } of steps.flatMap(({ kind, portions }) => (kind === "make-room" ? portions : []))) {
      const { table } = tableRows;
      if (occupied.has(table) && !emptied.has(table))
        this.#oldRows.set(table, new Set((await this.#keysIn(table)).map(identityOf)));
    }
  }

  async makeRoom({ tableRows, rows }: Portion): Promise<void> {
    const { table } = tableRows;
    const collisions = await this.#findCollisions(tableRows, new Set(rows));
    if (collisions.length === 0) return;
    const replaced = this.replaced.get(tableRows) ?? new Set();
    this.replaced.set(tableRows, replaced);
    for (const { row } of collisions) replaced.add(row);

    const byRow = groupBy(collisions, ({ row }) => row);
    const byStored = groupBy(collisions, ({ stored }) => stored);
    const isSameRow = ({ row, stored }: Collision): boolean =>
      byRow.get(row)?.every((other) => other.stored === stored) === true &&
      byStored.get(stored)?.every((other) => other.row === row) === true;
    // An equal id from a counter is mere chance, so that row's other cells must not show through.
    const pairs = [...byRow.values()].flatMap(
      (all) => all.find((each) => isSameRow(each) && !isCounted(table, each.key)) ?? [],
    );
    const rekeyings = pairs.flatMap((pair) => rekeying(tableRows, pair));
    const isRefused = rekeyings.length > 0 && (await this.#engine.attempt(() => this.#engine.apply(rekeyings)));
    const kept = isRefused ? pairs.filter((pair) => rekeying(tableRows, pair).length === 0) : pairs;
    const inPlace = this.#inPlace.get(tableRows) ?? new Map<number, readonly Column[]>();
    this.#inPlace.set(tableRows, inPlace);
    for (const row of rows) inPlace.delete(row);
    for (const { row, key, stored } of kept) {
      inPlace.set(row, key);
      byStored.delete(stored);
    }
    await this.#engine.apply(Array.from(byStored.values(), ([collision]) => deletion(table, collision)));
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

  async #findCollisions(tableRows: TableRows, rows: ReadonlySet<RowNumber>): Promise<Collision[]> {
    const { table } = tableRows;
    const oldRows = this.#oldRows.get(table);
    const made = (await this.#keysIn(table)).filter((stored) => !oldRows?.has(identityOf(stored)));
    return made.flatMap((stored) =>
      table.uniqueKeys.flatMap(({ columns: key }) => {
        const text = tupleText(
          key.map(({ index }) => stored[index]),
          key,
        );
        if (typeof text !== "string") return [];
        const index = this.#indexes.of(tableRows, key);
        const isExact = key.every(({ comparesByText }) => comparesByText);
        const row = index.rows.get(text) ?? (isExact ? undefined : index.findLoosely(text));
        return row !== undefined && rows.has(row) ? [{ stored, row, key }] : [];
      }),
    );
  }

  /** Each row of the table, with only the cells of its unique keys. */
  async #keysIn(table: Table): Promise<Tuple[]> {
    const selection: Selection = { table, columns: [...new Set(table.uniqueKeys.flatMap(({ columns }) => columns))] };
    const positions = table.columns.map((column) => selection.columns.indexOf(column));
    const tuples = at(await this.#engine.selectColumns([selection]), 0);
    return tuples.map((tuple) => positions.map((position) => tuple[position]));
  }
}

function identityOf(stored: Tuple): string {
  return JSON.stringify(stored);
}

function isCounted({ foreignKeys }: Table, key: readonly Column[]): boolean {
  return key.every((column) => column.counter && !foreignKeys.some(({ columns }) => columns.includes(column)));
}

/** Gives the stored row the fixture's primary key, if it has another. */
function rekeying({ table, cells }: TableRows, { stored, row, key }: Collision): Change[] {
  const columns = table.primaryKey.filter(({ index }) => {
    const cell = cells[index]?.[row];
    return cell !== undefined && JSON.stringify(cell) !== JSON.stringify(stored[index]);
  });
  return columns.length === 0 ? [] : [{ kind: "update", table, cells, rows: [row], key, columns }];
}

function deletion(table: Table, { stored, key }: Collision): Change {
  return { kind: "delete", table, cells: stored.map((cell) => [cell]), rows: [0], key };
}
