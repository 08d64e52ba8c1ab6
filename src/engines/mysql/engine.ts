import type { Catalog, Right, Table } from "../../model/catalog.ts";
import type { Cell } from "../../model/cell.ts";
import type { BeginOptions, Changes, Emptying, EmptyOptions, Engine } from "../engine.ts";
import { lockTimedOut } from "../failures.ts";
import type { EngineOptions } from "../open-engine.ts";
import { type Flight, relay } from "../sql/send-in-turn.ts";
import { SqlEngine } from "../sql/sql-engine.ts";
import { clearReferences, endStatements, selectAnyRow } from "../sql/statements.ts";
import { type MysqlCatalog, readMysqlCatalog } from "./catalog.ts";
import { type Counters, readCounters, restoreCounters } from "./counters.ts";
import { translate } from "./errors.ts";
import { openSession, type Session } from "./session.ts";
import { changeSettings, restoreSettings } from "./settings.ts";
import { decoder, MYSQL_SYNTAX } from "./values.ts";
import { messageBytes, messagesOf } from "./write.ts";

/** Loads of one database wait for each other on this lock. A name may have 64 characters. */
const LOAD_LOCK = "CONCAT('fixload ', RIGHT(DATABASE(), 56))";
const SMALLEST_PACKET = 1024 * 1024;

export async function openMysql(options: EngineOptions): Promise<Engine> {
  return new MysqlEngine(await openSession(options), options);
}

class MysqlEngine extends SqlEngine implements Engine {
  readonly loadsCycles = false;
  readonly isServer = true;
  readonly connection: object;
  protected readonly syntax = MYSQL_SYNTAX;
  protected readonly decoder = decoder;
  readonly #session: Session;
  readonly #lockTimeoutSeconds: number;
  #catalog: MysqlCatalog | undefined;
  #isNested = false;
  #areChecksOff = false;
  /** During a check: each table's next id from before it. */
  #counters: Counters | undefined;
  /** Of the tables without transactions, those that had rows at the start. */
  #occupiedAtStart: Table[] = [];

  constructor(session: Session, { lockTimeoutSeconds, catalog }: EngineOptions) {
    super();
    this.connection = session.connection;
    this.#session = session;
    this.#lockTimeoutSeconds = lockTimeoutSeconds;
    this.#catalog = catalog as MysqlCatalog | undefined;
  }

  async readCatalog(): Promise<Catalog> {
    await this.run(changeSettings(this.#lockTimeoutSeconds, false));
    try {
      this.#catalog = await readMysqlCatalog((sql) => this.run(sql));
      return this.#catalog;
    } finally {
      await this.run(restoreSettings());
    }
  }

  close(): Promise<void> {
    return this.#session.release();
  }

  async begin({ purpose, wantsChecksOff }: BeginOptions): Promise<boolean> {
    this.#isNested = await this.#guard(this.#session.isInTransaction());
    this.#areChecksOff = wantsChecksOff;
    this.#counters = undefined;
    // MariaDB refuses savepoints once a transaction has read an Aria table, so such tables are looked at before.
    const plain =
      this.#catalog?.tables.filter(({ kind, isTransactional }) => kind === "table" && !isTransactional) ?? [];
    const settings = changeSettings(this.#lockTimeoutSeconds, wantsChecksOff);
    const results = await this.run([
      ...settings,
      purpose === "read" ? "SELECT 1" : `SELECT GET_LOCK(${LOAD_LOCK}, ${Math.ceil(this.#lockTimeoutSeconds)})`,
      ...plain.map((table) => selectAnyRow(this.syntax, table)),
      this.#isNested ? "SAVEPOINT fixload" : "START TRANSACTION",
    ]);
    const [lock, ...firstRows] = results.slice(settings.length);
    if (lock?.[0]?.[0] !== "1") throw lockTimedOut(this.#lockTimeoutSeconds);
    this.#occupiedAtStart = plain.filter((_, index) => firstRows[index]?.length);
    if (purpose === "check" && !this.#isNested) this.#counters = await readCounters((sql) => this.run(sql));
    return wantsChecksOff;
  }

  async end(outcome: "commit" | "rollback"): Promise<void> {
    try {
      await this.run(endStatements(outcome, this.#isNested));
      if (this.#counters) await restoreCounters((sql) => this.run(sql), this.#counters);
    } finally {
      await this.run([`DO RELEASE_LOCK(${LOAD_LOCK})`, ...restoreSettings()]).catch(() => undefined);
    }
  }

  async withoutChecks(work: () => Promise<void>): Promise<boolean> {
    await this.run(["SET foreign_key_checks = 0"]);
    try {
      await work();
    } finally {
      await this.run([`SET foreign_key_checks = ${this.#areChecksOff ? 0 : 1}`]);
    }
    return true;
  }

  override async occupied(tables: readonly Table[]): Promise<Table[]> {
    const others = await super.occupied(tables.filter(({ isTransactional }) => isTransactional));
    return tables.filter((table) => others.includes(table) || this.#occupiedAtStart.includes(table));
  }

  async empty(groups: readonly Emptying[], { maySwitchChecksOff }: EmptyOptions): Promise<Table[]> {
    let waiting: string[] = [];
    for (const group of groups) {
      const deletes = group.tables.map((table) => `DELETE FROM ${this.syntax.table(table)}`);
      if (group.keys.length === 0 || this.#areChecksOff) {
        waiting.push(...deletes);
        continue;
      }
      await this.run(waiting);
      waiting = [];
      // MySQL checks row by row, so a cycle must be untied first.
      const rejection = await this.attempt(() => this.run([...clearReferences(this.syntax, group.keys), ...deletes]));
      if (rejection && maySwitchChecksOff) await this.withoutChecks(async () => void (await this.run(deletes)));
      else if (rejection && !(await this.#emptyFromTheLeaves(group))) throw rejection;
    }
    await this.run(waiting);
    return [];
  }

  async apply(changes: Changes, onApplied?: (count: number) => void): Promise<void> {
    const send = async (message: string[]): Promise<Flight> => ({
      sent: new Promise(setImmediate),
      done: this.run(message),
    });
    await relay(messagesOf(changes, this.#catalog?.packetBytes ?? SMALLEST_PACKET), send, onApplied);
  }

  /** MySQL defers nothing. */
  async settle(): Promise<void> {}

  async unsettledTable(): Promise<undefined> {}

  /** An insert moves AUTO_INCREMENT past its value by itself. */
  async advanceCounters(): Promise<[]> {
    return [];
  }

  grant(rights: readonly Right[], table: Table): string {
    return `GRANT ${rights.join(", ")} ON ${this.syntax.table(table)} TO ${this.#catalog?.account};`;
  }

  protected async run(sql: readonly string[]): Promise<Cell[][][]> {
    const room = this.#session.takesSeveralStatements ? messageBytes(this.#catalog?.packetBytes ?? SMALLEST_PACKET) : 0;
    const results: Cell[][][] = [];
    for (let start = 0, end = 0; start < sql.length; start = end) {
      let bytes = 0;
      do bytes += Buffer.byteLength(sql[end++] ?? "") + 2;
      while (end < sql.length && bytes + Buffer.byteLength(sql[end] ?? "") + 2 <= room);
      for (const rows of await this.#guard(this.#session.query(sql.slice(start, end)))) results.push(rows);
    }
    return results;
  }

  protected async beginBare(): Promise<boolean> {
    if (await this.#guard(this.#session.isInTransaction())) return false;
    await this.run(["START TRANSACTION"]);
    return true;
  }

  /** For NOT NULL keys with checks kept: deletes rows that nothing refers to, until none is left or a cycle is. */
  async #emptyFromTheLeaves({ tables, keys }: Emptying): Promise<boolean> {
    const isUntied = (await this.attempt(() => this.run(clearReferences(this.syntax, keys)))) === undefined;
    // Once only NOT NULL keys are left, rows that outlast a pass for each table lead into a cycle.
    for (let left = Number.POSITIVE_INFINITY, pass = 0; ; pass++) {
      const counts = await this.run(tables.map((table) => `SELECT count(*) FROM ${this.syntax.table(table)}`));
      const total = counts.reduce((sum, rows) => sum + Number(rows[0]?.[0]), 0);
      if (total === 0 || total === left || (isUntied && pass > tables.length)) return total === 0;
      left = total;
      // IGNORE passes over each row that a foreign key still holds.
      await this.run(tables.map((table) => `DELETE IGNORE FROM ${this.syntax.table(table)}`));
    }
  }

  #guard<Result>(pending: Promise<Result>): Promise<Result> {
    return pending.catch((thrown) => {
      throw translate(
        thrown,
        this.#catalog?.account ?? "",
        this.#catalog?.databaseName ?? "",
        this.#lockTimeoutSeconds,
      );
    });
  }
}
