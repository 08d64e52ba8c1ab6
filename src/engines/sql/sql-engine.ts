import { at } from "../../base/certain.ts";
import type { Column, ForeignKey, Table } from "../../model/catalog.ts";
import type { Cell } from "../../model/cell.ts";
import type { BeginOptions, CounterBehind, Lookup, Selection, TableColumn, TakenId, Tuple } from "../engine.ts";
import { type Rejection, rejectionOf } from "../rejection.ts";
import { Cancellation } from "./cancellation.ts";
import type { SqlAccess } from "./sql-access.ts";
import * as statements from "./statements.ts";

/** The part of Engine that is the same in every dialect. */
export abstract class SqlEngine {
  protected abstract readonly syntax: statements.Syntax;
  #savepoints = 0;
  #cancellation: Cancellation | undefined;

  /** Runs statements in as few round trips as it can, and gives the rows of each. */
  protected abstract execute(sql: readonly string[]): Promise<Cell[][][]>;

  /** Asks the server to stop the statement that it is running for this engine. */
  protected abstract cancel(): Promise<void>;

  /** The canonical cell for what the driver read through `syntax.readable`. */
  protected abstract decoder(column: Column): ((read: Cell) => Cell) | undefined;

  protected abstract startTransaction(options: BeginOptions): Promise<boolean>;

  protected abstract endTransaction(outcome: "commit" | "rollback"): Promise<void>;

  /** Starts a transaction that changes no setting, or resolves to false when the connection is already in one. */
  protected abstract beginBare(): Promise<boolean>;

  get sql(): SqlAccess {
    return { syntax: this.syntax, run: (sql) => this.run(sql), decode: (rows, columns) => this.#decode(rows, columns) };
  }

  begin(options: BeginOptions): Promise<boolean> {
    this.#cancellation = options.signal && new Cancellation(options.signal, () => this.cancel());
    return this.startTransaction(options);
  }

  async end(outcome: "commit" | "rollback"): Promise<void> {
    const cancellation = this.#cancellation;
    this.#cancellation = undefined;
    await cancellation?.end();
    if (outcome === "rollback" || !cancellation?.signal.aborted) return this.endTransaction(outcome);
    await this.endTransaction("rollback");
    throw cancellation.signal.reason;
  }

  async attempt(work: () => Promise<unknown>, keep = true): Promise<Rejection | undefined> {
    const savepoint = this.#savepoint();
    await this.run([savepoint]);
    const rejection = await rejectionOf(work);
    await this.run([...(rejection || !keep ? [`ROLLBACK TO ${savepoint}`] : []), `RELEASE ${savepoint}`]);
    return rejection;
  }

  async isolate<Result>(work: () => Promise<Result>): Promise<Result> {
    const isOwn = await this.beginBare();
    const savepoint = this.#savepoint();
    if (!isOwn) await this.run([savepoint]);
    const undo = isOwn ? ["ROLLBACK"] : [`ROLLBACK TO ${savepoint}`, `RELEASE ${savepoint}`];
    let result: Result;
    try {
      result = await work();
    } catch (thrown) {
      // The test's own failure says more than a rollback that fails because of it.
      await this.run(undo).catch(() => undefined);
      throw thrown;
    }
    await this.run(undo);
    return result;
  }

  async occupied(tables: readonly Table[]): Promise<Table[]> {
    const results = await this.run(tables.map((table) => statements.selectAnyRow(this.syntax, table)));
    return tables.filter((_, index) => results[index]?.length);
  }

  async countRows(tables: readonly Table[]): Promise<Map<Table, number>> {
    const results = await this.run(tables.map((table) => this.countStatement(table)));
    return new Map(tables.map((table, index) => [table, Number(at(results, index)[0]?.[0])]));
  }

  async inUse(keys: readonly ForeignKey[]): Promise<ForeignKey[]> {
    const results = await this.run(keys.map((key) => statements.selectAnyReference(this.syntax, key)));
    return keys.filter((_, index) => results[index]?.length);
  }

  async orphans(keys: readonly ForeignKey[]): Promise<Tuple[][]> {
    const results = await this.run(keys.map((key) => statements.selectOrphans(this.syntax, key)));
    return keys.map((key, index) => this.#decode(at(results, index), key.columns));
  }

  async existing(lookups: readonly Lookup[]): Promise<Tuple[][]> {
    const queries = lookups.map((lookup) => statements.selectExisting(this.syntax, lookup));
    const results = await this.run(queries.flat());
    return lookups.map(({ columns }, index) =>
      this.#decode(results.splice(0, at(queries, index).length).flat(), columns),
    );
  }

  async largest(columns: readonly TableColumn[]): Promise<(bigint | undefined)[]> {
    const results = await this.run(
      columns.map(({ table, column }) => statements.selectLargest(this.syntax, table, column)),
    );
    return results.map((rows) => {
      const value = rows[0]?.[0];
      return typeof value === "string" && /^-?\d+$/.test(value) ? BigInt(value) : undefined;
    });
  }

  select(tables: readonly Table[]): Promise<Tuple[][]> {
    return this.selectColumns(tables.map((table) => ({ table, columns: table.columns })));
  }

  async selectColumns(selections: readonly Selection[]): Promise<Tuple[][]> {
    const results = await this.run(selections.map((selection) => statements.selectColumns(this.syntax, selection)));
    return selections.map(({ columns }, index) => this.#decode(at(results, index), columns));
  }

  /** In most engines the next id follows the largest by itself, and nothing else moves it within a transaction. */
  async advanceCounters(_tables: readonly Table[]): Promise<CounterBehind[]> {
    return [];
  }

  async reserveIds(_ids: readonly TakenId[]): Promise<void> {}

  literal(cell: Cell, column: Column): string {
    return this.syntax.literal(cell, column);
  }

  protected countStatement(table: Table): string {
    return `SELECT count(*) FROM ${this.syntax.from(table)}`;
  }

  /** Every statement goes through here, so that none is started, and none counts, once the run is interrupted. */
  protected async interruptibly<Result>(work: () => Promise<Result>): Promise<Result> {
    const signal = this.#cancellation?.signal;
    signal?.throwIfAborted();
    return work().finally(() => signal?.throwIfAborted());
  }

  protected async run(sql: readonly string[]): Promise<Cell[][][]> {
    return sql.length === 0 ? [] : this.interruptibly(() => this.execute(sql));
  }

  /** In MySQL a savepoint replaces an older one of its name, so nested ones need names of their own. */
  #savepoint(): string {
    return `SAVEPOINT fixload_${++this.#savepoints}`;
  }

  #decode(rows: Cell[][], columns: readonly Column[]): Cell[][] {
    for (const [position, column] of columns.entries()) {
      const decode = this.decoder(column);
      if (decode) for (const row of rows) if (row[position] !== null) row[position] = decode(row[position]);
    }
    return rows;
  }
}
