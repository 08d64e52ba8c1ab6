import { certain } from "../../base/certain.ts";
import type { Catalog, Right, Table } from "../../model/catalog.ts";
import type { Cell } from "../../model/cell.ts";
import type { EngineOptions } from "../descriptor.ts";
import type { BeginOptions, Change, Emptying, EmptyOptions, Engine, TakenId } from "../engine.ts";
import { lockTimedOut } from "../failures.ts";
import { type Sending, sendInTurn } from "../sql/send-in-turn.ts";
import { SqlEngine } from "../sql/sql-engine.ts";
import { endStatements, selectAnyRow } from "../sql/statements.ts";
import type { StoredRows } from "../sql/stored-rows.ts";
import { cancelStatement } from "./cancel.ts";
import { type MysqlCatalog, readMysqlCatalog } from "./catalog.ts";
import { type Counters, readCounters, restoreCounters } from "./counters.ts";
import { emptyTables, emptyWithoutCascades } from "./empty.ts";
import { translate } from "./errors.ts";
import { type MysqlSession, openMysqlSession } from "./session.ts";
import { changeSettings, restoreSettings, SHOW_OPTIONAL_SETTINGS } from "./settings.ts";
import { MysqlStoredRows } from "./stored.ts";
import { decoder, MYSQL_SYNTAX } from "./values.ts";
import { inMessages, messagesOf } from "./write.ts";

/** Loads of one database wait for each other on this lock. A name may have 64 characters. */
const LOAD_LOCK = "CONCAT('fixload ', RIGHT(DATABASE(), 56))";
const SMALLEST_PACKET = 1024 * 1024;
const START_READING = [
  "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ",
  "START TRANSACTION READ ONLY, WITH CONSISTENT SNAPSHOT",
];

export async function openMysql(options: EngineOptions): Promise<Engine> {
  return new MysqlEngine(await openMysqlSession(options), options);
}

class MysqlEngine extends SqlEngine implements Engine {
  readonly loadsCycles = false;
  writesNontransactionalFirst = false;
  readonly connection: object;
  readonly stored: StoredRows = new MysqlStoredRows(this);
  protected readonly syntax = MYSQL_SYNTAX;
  protected readonly decoder = decoder;
  readonly #session: MysqlSession;
  readonly #options: EngineOptions;
  #catalog: MysqlCatalog | undefined;
  #isNested = false;
  #areChecksOff = false;
  /** What ends the transaction's settings and its lock. */
  #restore: string[] = [];
  /** During a check: each table's next id from before it. */
  #counters: Counters | undefined;
  /** Of the tables without transactions, those that had rows at the start. */
  #occupiedAtStart: Table[] = [];
  readonly #emptied = new Set<Table>();

  constructor(session: MysqlSession, options: EngineOptions) {
    super();
    this.connection = session.connection;
    this.#session = session;
    this.#options = options;
    this.#catalog = options.catalog as MysqlCatalog | undefined;
  }

  async readCatalog(): Promise<Catalog> {
    await this.run(changeSettings(this.#options.lockTimeoutSeconds, false));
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

  async empty(groups: readonly Emptying[], options: EmptyOptions): Promise<Table[]> {
    const tables = groups.flatMap((group) => group.tables);
    for (const table of tables) this.#emptied.add(table);
    // A trigger may rely on the cascades of its own statements, and a trial cannot be undone without a transaction.
    const allowsTrial = tables.every(({ isTransactional, triggers }) => isTransactional && triggers !== "some");
    const mayCascadeUnseen = !this.#areChecksOff && !certain(this.#catalog, "the catalog").isComplete;
    if (mayCascadeUnseen && allowsTrial && options.maySwitchChecksOff)
      await emptyWithoutCascades(this, groups, options);
    else await emptyTables(this, groups, options, this.#areChecksOff);
    return [];
  }

  async apply(changes: readonly Change[], onApplied?: (count: number) => void): Promise<void> {
    const send = async (message: string[]): Promise<Sending> => ({
      sent: new Promise(setImmediate),
      done: this.run(message),
    });
    await sendInTurn(messagesOf(changes, this.#packetBytes), send, onApplied);
  }

  /** A role with row rights can move AUTO_INCREMENT only by an insert, and a rollback leaves it where it then is. */
  override async reserveIds(ids: readonly TakenId[]): Promise<void> {
    for (const batch of ids.filter(({ table }) => table.triggers !== "some")) {
      const insert = (): Promise<void> => this.apply([{ kind: "insert", batches: [batch], isCycle: false }]);
      // If the row is refused, it is refused again when it is inserted for good, and is reported then.
      await this.attempt(() => this.withoutChecks(insert), false);
    }
  }

  /** MySQL defers nothing. */
  async checkDeferred(): Promise<void> {}

  async tableFailingDeferred(): Promise<undefined> {}

  grant(rights: readonly Right[], table: Table): string {
    return `GRANT ${rights.join(", ")} ON ${this.syntax.table(table)} TO ${this.#catalog?.account};`;
  }

  protected async startTransaction({ purpose, wantsChecksOff }: BeginOptions): Promise<boolean> {
    const { lockTimeoutSeconds } = this.#options;
    this.#isNested = await this.#translating(this.#session.isInTransaction());
    this.#areChecksOff = wantsChecksOff;
    this.#counters = undefined;
    this.#emptied.clear();
    this.#restore = [`DO RELEASE_LOCK(${LOAD_LOCK})`, ...restoreSettings()];
    // MariaDB refuses savepoints once a transaction has read an Aria table, so such tables are looked at before.
    const nontransactional = certain(this.#catalog, "the catalog").tables.filter(
      ({ kind, isTransactional, lacks }) => kind === "table" && !isTransactional && !lacks.includes("SELECT"),
    );
    const settings = changeSettings(lockTimeoutSeconds, wantsChecksOff);
    const results = await this.run([
      ...settings,
      SHOW_OPTIONAL_SETTINGS,
      purpose === "read" ? "SELECT 1" : `SELECT GET_LOCK(${LOAD_LOCK}, ${Math.ceil(lockTimeoutSeconds)})`,
      ...nontransactional.map((table) => selectAnyRow(this.syntax, table)),
      ...(this.#isNested ? ["SAVEPOINT fixload"] : purpose === "read" ? START_READING : ["START TRANSACTION"]),
    ]);
    const [switchedOn = [], lock, ...firstRows] = results.slice(settings.length);
    if (lock?.[0]?.[0] !== "1") throw lockTimedOut(lockTimeoutSeconds);
    this.#occupiedAtStart = nontransactional.filter((_, index) => firstRows[index]?.length);
    this.writesNontransactionalFirst = switchedOn.flat().includes("enforce_gtid_consistency");
    // With this on, MariaDB ends the transaction when a row that it waited for has changed.
    if (switchedOn.flat().includes("innodb_snapshot_isolation")) {
      this.#restore.push("SET innodb_snapshot_isolation = ON");
      await this.run(["SET innodb_snapshot_isolation = OFF"]);
    }
    if (purpose === "check" && !this.#isNested) this.#counters = await readCounters((sql) => this.run(sql));
    return wantsChecksOff;
  }

  protected async endTransaction(outcome: "commit" | "rollback"): Promise<void> {
    try {
      await this.run(endStatements(outcome, this.#isNested));
      if (this.#counters) await restoreCounters((sql) => this.run(sql), this.#counters);
    } finally {
      // This fails only if the session, and its settings with it, is gone. What happened to the rows matters more.
      await this.run(this.#restore).catch(() => undefined);
    }
  }

  protected async beginBare(): Promise<boolean> {
    if (await this.#translating(this.#session.isInTransaction())) return false;
    await this.run(["START TRANSACTION"]);
    return true;
  }

  protected cancel(): Promise<void> {
    return cancelStatement(this.#session.threadId, this.#options);
  }

  protected override countStatement(table: Table): string {
    // InnoDB would count a secondary index, and look up each uncommitted entry of it in the table.
    const hint = table.isTransactional ? " USE INDEX ()" : "";
    // The transaction's snapshot would still show rows that another client deleted while this one waited for them.
    return super.countStatement(table) + hint + (this.#emptied.has(table) ? " LOCK IN SHARE MODE" : "");
  }

  protected async execute(sql: readonly string[]): Promise<Cell[][][]> {
    const messages = this.#session.takesSeveralStatements
      ? inMessages(sql, this.#packetBytes)
      : sql.map((one) => [one]);
    const results: Cell[][][] = [];
    for (const message of messages)
      for (const rows of await this.#translating(this.#session.query(message))) results.push(rows);
    return results;
  }

  get #packetBytes(): number {
    return this.#catalog?.packetBytes ?? SMALLEST_PACKET;
  }

  #translating<Result>(pending: Promise<Result>): Promise<Result> {
    return pending.catch((thrown) => {
      throw translate(thrown, this.#catalog, this.#options.lockTimeoutSeconds);
    });
  }
}
