import type { DatabaseSync, SQLOutputValue } from "node:sqlite";
import { certain } from "../../base/certain.ts";
import { FixloadError } from "../../findings/error.ts";
import type { Catalog, ForeignKey, Table } from "../../model/catalog.ts";
import type { Cell } from "../../model/cell.ts";
import type { EngineOptions } from "../descriptor.ts";
import type { BeginOptions, Change, Emptying, Engine, Insert } from "../engine.ts";
import { databaseFailed } from "../failures.ts";
import { Rejection } from "../rejection.ts";
import { SqlEngine } from "../sql/sql-engine.ts";
import { changeRows, clearReferences, endStatements } from "../sql/statements.ts";
import type { StoredRows } from "../sql/stored-rows.ts";
import { readSqliteCatalog, type SqliteCatalog } from "./catalog.ts";
import { openSqlite } from "./connect.ts";
import { translate } from "./errors.ts";
import { SqliteStoredRows } from "./stored.ts";
import { decoder, quoteText, SQLITE_SYNTAX, toCell } from "./values.ts";
import { insertBatch } from "./write.ts";
import { withKeysIndexed } from "./write-indexes.ts";

/** In KiB. With the default of 2 MB, a large load would spill to the file again and again. */
const CACHE_SIZE = -200_000;

export async function openSqliteEngine(options: EngineOptions): Promise<Engine> {
  const database =
    (options.connection as DatabaseSync | undefined) ??
    (await openSqlite(certain(options.url, "the database"), options));
  return new SqliteEngine(database, options.connection === undefined, options);
}

class SqliteEngine extends SqlEngine implements Engine {
  readonly loadsCycles = true;
  readonly writesNontransactionalFirst = false;
  readonly stored: StoredRows = new SqliteStoredRows(this);
  readonly connection: DatabaseSync;
  protected readonly syntax = SQLITE_SYNTAX;
  protected readonly decoder = decoder;
  readonly #isOwn: boolean;
  readonly #lockTimeoutSeconds: number;
  /** Tables whose keys were not checked as their rows went in. */
  readonly #unchecked = new Set<Table>();
  #catalog: SqliteCatalog | undefined;
  #restore: string[] = [];
  #isNested = false;
  #areChecksOff = false;

  constructor(database: DatabaseSync, isOwn: boolean, { lockTimeoutSeconds, catalog }: EngineOptions) {
    super();
    this.connection = database;
    this.#isOwn = isOwn;
    this.#lockTimeoutSeconds = lockTimeoutSeconds;
    this.#catalog = catalog as SqliteCatalog | undefined;
  }

  async readCatalog(): Promise<Catalog> {
    const restore = await this.#set({ busy_timeout: this.#lockTimeout });
    try {
      this.#catalog = readSqliteCatalog(this.connection);
      return this.#catalog;
    } catch (thrown) {
      const failure = translate(thrown, this.#lockTimeoutSeconds);
      throw failure instanceof FixloadError ? failure : databaseFailed(thrown);
    } finally {
      await this.run(restore);
    }
  }

  async close(): Promise<void> {
    if (this.#isOwn) this.connection.close();
  }

  protected async startTransaction({ purpose, wantsChecksOff }: BeginOptions): Promise<boolean> {
    this.#unchecked.clear();
    this.#restore = await this.#set({ busy_timeout: this.#lockTimeout });
    this.#restore.push(...(await this.#set({ foreign_keys: wantsChecksOff ? 0 : 1, cache_size: CACHE_SIZE })));
    if (purpose === "read") this.#restore.push(...(await this.#set({ query_only: 1 })));
    this.#isNested = !(await this.#begin(purpose === "read" ? "BEGIN" : "BEGIN IMMEDIATE"));
    if (this.#isNested) await this.run(["SAVEPOINT fixload"]);
    // Inside the user's transaction the setting cannot be changed, so it is read back.
    this.#areChecksOff = (await this.run(["PRAGMA foreign_keys"]))[0]?.[0]?.[0] === "0";
    return this.#areChecksOff;
  }

  protected async endTransaction(outcome: "commit" | "rollback"): Promise<void> {
    try {
      await this.run(endStatements(outcome, this.#isNested));
    } catch (thrown) {
      // A failed COMMIT leaves the transaction open.
      if (!this.#isNested) await this.run(["ROLLBACK"]).catch(() => undefined);
      throw thrown;
    } finally {
      await this.run(this.#restore);
    }
  }

  async withoutChecks(work: () => Promise<void>): Promise<boolean> {
    await this.#deferring(work);
    return true;
  }

  async empty(groups: readonly Emptying[]): Promise<Table[]> {
    for (const { tables, keys } of groups) {
      const deletes = tables.map((table) => `DELETE FROM ${this.syntax.table(table)}`);
      if (keys.length === 0) await this.run(deletes);
      else {
        await this.#amongCycles(keys, 0, async () => {
          // A cascade down a long chain passes SQLite's depth limit, unless its references are set to NULL first.
          if (await this.attempt(() => this.run(deletes)))
            await this.run([...clearReferences(this.syntax, keys), ...deletes]);
        });
      }
    }
    return [];
  }

  async apply(changes: readonly Change[], onApplied?: (count: number) => void): Promise<void> {
    let count = 0;
    for (const change of changes) {
      if (change.kind !== "insert") await this.run(changeRows(this.syntax, change));
      else if (change.isCycle) await this.#insertCycle(change);
      else await this.#insert(change);
      onApplied?.(++count);
    }
  }

  async checkDeferred(): Promise<void> {
    const table = await this.tableFailingDeferred();
    if (table) throw new Rejection("FOREIGN KEY constraint failed", { kind: "foreign-key", table: table.name });
  }

  async tableFailingDeferred(): Promise<Table | undefined> {
    if (this.#areChecksOff) return undefined;
    const tables = [...this.#unchecked];
    const violations = await this.run(
      tables.map(({ bareName }) => `SELECT 1 FROM pragma_foreign_key_check(${quoteText(bareName)}) LIMIT 1`),
    );
    return tables.find((_, index) => violations[index]?.length);
  }

  /** SQLite has no roles. */
  grant(): string {
    return "Make the database file writable.";
  }

  /** A statement runs in this thread, so no signal is heard before it has ended. */
  protected async cancel(): Promise<void> {}

  protected async execute(sql: readonly string[]): Promise<Cell[][][]> {
    try {
      return sql.map((text) => {
        const statement = this.connection.prepare(text);
        statement.setReadBigInts(true);
        // Rows as arrays are far cheaper, but Node has them only from 22.16.
        statement.setReturnArrays?.(true);
        const rows: (Record<string, SQLOutputValue> | SQLOutputValue[])[] = statement.all();
        return rows.map((row) => (Array.isArray(row) ? row : Object.values(row)).map(toCell));
      });
    } catch (thrown) {
      throw translate(thrown, this.#lockTimeoutSeconds);
    }
  }

  protected beginBare(): Promise<boolean> {
    return this.#begin("BEGIN");
  }

  get #lockTimeout(): number {
    return Math.ceil(this.#lockTimeoutSeconds * 1000);
  }

  async #begin(statement: string): Promise<boolean> {
    if (this.#isInTransaction()) return false;
    await this.run([statement]);
    return true;
  }

  /** Node before 22.16 does not say, so it is tried. */
  #isInTransaction(): boolean {
    if (typeof this.connection.isTransaction === "boolean") return this.connection.isTransaction;
    try {
      this.connection.exec("BEGIN; ROLLBACK");
      return false;
    } catch {
      return true;
    }
  }

  /** Resolves to the statements that put the settings back. */
  async #set(settings: Readonly<Record<string, number>>): Promise<string[]> {
    const names = Object.keys(settings);
    const before = await this.run(names.map((name) => `PRAGMA ${name}`));
    await this.run(names.map((name) => `PRAGMA ${name} = ${settings[name]}`));
    return names.map((name, index) => `PRAGMA ${name} = ${Number(before[index]?.[0]?.[0])}`);
  }

  /** Switching the deferral off forgets what it found, so the caller sees to it that the keys are verified. */
  async #deferring(work: () => Promise<void>): Promise<void> {
    const restore = await this.#set({ defer_foreign_keys: 1 });
    try {
      await work();
    } finally {
      await this.run(restore);
    }
  }

  #amongCycles(keys: readonly ForeignKey[], rowsToCome: number, work: () => Promise<void>): Promise<void> {
    return this.#deferring(() => withKeysIndexed(this.sql, this.#areChecksOff ? [] : keys, rowsToCome, work));
  }

  #insertCycle(insert: Insert): Promise<void> {
    const tables = insert.batches.map(({ table }) => table);
    const keys = tables.flatMap(({ foreignKeys }) => foreignKeys).filter(({ parent }) => tables.includes(parent));
    const count = insert.batches.reduce((sum, { rows }) => sum + rows.length, 0);
    return this.#amongCycles(keys, count, () => this.#insert(insert));
  }

  #insert({ batches, isCycle }: Insert): Promise<void> {
    return this.interruptibly(async () => {
      for (const batch of batches) {
        if (isCycle || this.#catalog?.deferring.has(batch.table)) this.#unchecked.add(batch.table);
        insertBatch(this.connection, batch, (thrown, row) =>
          translate(thrown, this.#lockTimeoutSeconds, {
            table: batch.table.name,
            row,
            endedTransaction: !this.#isInTransaction(),
          }),
        );
      }
    });
  }
}
