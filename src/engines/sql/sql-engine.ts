import type { Column, ForeignKey, Table } from "../../model/catalog.ts";
import type { Cell } from "../../model/cell.ts";
import type { Lookup, TableColumn, Tuple } from "../engine.ts";
import { Rejection } from "../rejection.ts";
import type { SqlAccess } from "./sql-access.ts";
import * as statements from "./statements.ts";

/** The part of Engine that is the same in every dialect. */
export abstract class SqlEngine {
  protected abstract readonly syntax: statements.Syntax;
  #savepoints = 0;

  /** Runs statements in as few round trips as it can, and gives the rows of each. */
  protected abstract run(sql: readonly string[]): Promise<Cell[][][]>;

  /** The canonical cell for what the driver read through `syntax.readable`. */
  protected abstract decoder(column: Column): ((read: Cell) => Cell) | undefined;

  /** Starts a transaction, or resolves to false when the user's connection is already in one. */
  protected abstract beginBare(): Promise<boolean>;

  get sql(): SqlAccess {
    return { syntax: this.syntax, run: (sql) => this.run(sql), decode: (rows, columns) => this.#decode(rows, columns) };
  }

  async attempt(work: () => Promise<unknown>, keep = true): Promise<Rejection | undefined> {
    const savepoint = this.#savepoint();
    const release = `RELEASE ${savepoint}`;
    const undo = [`ROLLBACK TO ${savepoint}`, release];
    await this.run([savepoint]);
    try {
      await work();
    } catch (thrown) {
      if (!(thrown instanceof Rejection) || thrown.details.endedTransaction) throw thrown;
      await this.run(undo);
      return thrown;
    }
    await this.run(keep ? [release] : undo);
    return undefined;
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

  async inUse(keys: readonly ForeignKey[]): Promise<ForeignKey[]> {
    const results = await this.run(keys.map((key) => statements.selectAnyReference(this.syntax, key)));
    return keys.filter((_, index) => results[index]?.length);
  }

  async orphans(keys: readonly ForeignKey[]): Promise<Tuple[][]> {
    const results = await this.run(keys.map((key) => statements.selectOrphans(this.syntax, key)));
    return keys.map((key, index) => this.#decode(results[index], key.columns));
  }

  async existing(lookups: readonly Lookup[]): Promise<Tuple[][]> {
    const queries = lookups.map((lookup) => statements.selectExisting(this.syntax, lookup));
    const results = await this.run(queries.flat());
    return lookups.map(({ columns }, index) => this.#decode(results.splice(0, queries[index]?.length).flat(), columns));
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

  async select(tables: readonly Table[]): Promise<Tuple[][]> {
    const results = await this.run(tables.map((table) => statements.selectAll(this.syntax, table)));
    return tables.map((table, index) => this.#decode(results[index], table.columns));
  }

  literal(cell: Cell, column: Column): string {
    return this.syntax.literal(cell, column);
  }

  /** In MySQL a savepoint replaces an older one of its name, so nested ones need names of their own. */
  #savepoint(): string {
    return `SAVEPOINT fixload_${++this.#savepoints}`;
  }

  #decode(rows: Cell[][] = [], columns: readonly Column[]): Cell[][] {
    for (const [position, column] of columns.entries()) {
      const decode = this.decoder(column);
      if (decode) for (const row of rows) if (row[position] !== null) row[position] = decode(row[position]);
    }
    return rows;
  }
}

/** Engines differ in how many digits of a second they print. Cells have six, or none. */
export function canonicalFraction(read: Cell): Cell {
  if (typeof read !== "string" || !read.includes(".")) return read;
  return read.replace(/\.(\d+)$/, (_, digits: string) => (/^0+$/.test(digits) ? "" : `.${digits.padEnd(6, "0")}`));
}
