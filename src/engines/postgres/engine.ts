import type { ClientBase, QueryArrayResult } from "pg";
import { at, certain } from "../../base/certain.ts";
import { cannotRun } from "../../findings/error.ts";
import type { Catalog, Right, Table } from "../../model/catalog.ts";
import type { Cell } from "../../model/cell.ts";
import type { EngineOptions } from "../descriptor.ts";
import type { BeginOptions, Change, CounterBehind, Emptying, EmptyOptions, Engine, TakenId } from "../engine.ts";
import { LockTimeout } from "../failures.ts";
import { Rejection } from "../rejection.ts";
import { type Sending, sendInTurn } from "../sql/send-in-turn.ts";
import { SqlEngine } from "../sql/sql-engine.ts";
import { endStatements } from "../sql/statements.ts";
import type { StoredRows } from "../sql/stored-rows.ts";
import { type Borrowed, borrowClient } from "./borrow.ts";
import { cancelStatement } from "./cancel.ts";
import { type PostgresCatalog, readPostgresCatalog } from "./catalog.ts";
import { advanceCounters, reserveIds } from "./counters.ts";
import { checkDeferred, tableFailingDeferred } from "./deferred.ts";
import { emptyTables } from "./empty.ts";
import { fieldOf, translate, withRefusedColumn } from "./errors.ts";
import { catalogSettings, type LocalSettings, setLocally, transactionSettings } from "./settings.ts";
import { PostgresStoredRows } from "./stored.ts";
import type { PostgresTransaction } from "./transaction.ts";
import { decoder, POSTGRES_SYNTAX, quoteName } from "./values.ts";
import { type Copy, isWorthCopying, messagesOf } from "./write.ts";

/** "fixload" as a number: the advisory lock on which loads of one database wait for each other. */
const LOAD_LOCK = "28826613785256292";

const OLDEST_VERSION = 12;
const AS_TEXT = { getTypeParser: () => (text: string) => text };
const NO_ACTIVE_TRANSACTION = "25P01";

export async function openPostgres(options: EngineOptions): Promise<Engine> {
  return new PostgresEngine(
    await borrowClient(certain(options.connection ?? options.url, "the database"), options),
    options,
  );
}

class PostgresEngine extends SqlEngine implements Engine {
  readonly loadsCycles = true;
  readonly writesNontransactionalFirst = false;
  readonly stored: StoredRows = new PostgresStoredRows(this);
  readonly connection: ClientBase;
  protected readonly syntax = POSTGRES_SYNTAX;
  protected readonly decoder = decoder;
  readonly #release: () => Promise<void>;
  readonly #lockTimeoutSeconds: number;
  /** What the URL asks for. A pooler would refuse it as a parameter of the connection. */
  readonly #ownSettings: LocalSettings;
  #catalog: PostgresCatalog | undefined;
  /** Inside the user's transaction: the statements that put their settings back. */
  #restore: string[] | undefined;
  #wereChecksOff = false;
  #willCommit = false;
  /** The quickest answer so far, in milliseconds. */
  #roundTrip = Number.POSITIVE_INFINITY;

  constructor({ client, release, searchPath }: Borrowed, { lockTimeoutSeconds, catalog }: EngineOptions) {
    super();
    this.connection = client;
    this.#release = release;
    this.#ownSettings = searchPath === undefined ? {} : { search_path: searchPath };
    this.#lockTimeoutSeconds = lockTimeoutSeconds;
    this.#catalog = catalog as PostgresCatalog | undefined;
  }

  async readCatalog(): Promise<Catalog> {
    // Reading a locked table's defaults waits for the lock. The settings end with the message's own transaction.
    const limits = (await this.#isInTransaction()) ? {} : catalogSettings(this.#lockTimeoutSeconds);
    const settings = setLocally({ ...limits, ...this.#ownSettings });
    const select = async (sql: string): Promise<Cell[][]> => at(await this.run([...settings, sql]), settings.length);
    this.#catalog = await readPostgresCatalog(select, "search_path" in this.#ownSettings).catch((thrown) =>
      this.#explainOldServer(thrown),
    );
    return this.#catalog;
  }

  async close(): Promise<void> {
    await this.#release();
  }

  async withoutChecks(work: () => Promise<void>): Promise<boolean> {
    const areOff = await this.#switchChecksOff();
    await work();
    if (areOff) await this.run(["SET LOCAL session_replication_role = DEFAULT"]);
    return areOff;
  }

  empty(groups: readonly Emptying[], options: EmptyOptions): Promise<Table[]> {
    return emptyTables(this.#transaction, groups, options);
  }

  async apply(changes: readonly Change[], onApplied?: (count: number) => void): Promise<void> {
    const send = async (message: string[] | Copy): Promise<Sending> =>
      Array.isArray(message) ? { done: this.run(message) } : this.interruptibly(() => this.#copy(message));
    const messages = messagesOf(
      changes,
      this.syntax,
      (batch) => this.#mayCopy(batch.table) && isWorthCopying(batch, this.#roundTrip),
    );
    await sendInTurn(messages, send, onApplied).catch((thrown) => {
      const batches = changes.flatMap((change) => (change.kind === "insert" ? change.batches : change));
      throw batches.length === 1 ? withRefusedColumn(thrown, at(batches, 0)) : thrown;
    });
  }

  checkDeferred(): Promise<void> {
    return checkDeferred(this.#transaction);
  }

  tableFailingDeferred(): Promise<Table | undefined> {
    return tableFailingDeferred(this.#transaction);
  }

  override advanceCounters(tables: readonly Table[]): Promise<CounterBehind[]> {
    return advanceCounters(this.#transaction, tables);
  }

  override reserveIds(ids: readonly TakenId[]): Promise<void> {
    return reserveIds(this.#transaction, ids);
  }

  grant(rights: readonly Right[], table: Table): string {
    const shown = (name: string): string => (/^[a-z_][a-z0-9_]*$/.test(name) ? name : quoteName(name));
    const usage = this.#catalog?.raw.get(table)?.isReachable
      ? ""
      : `GRANT USAGE ON SCHEMA ${shown(table.schema)} TO ${this.#role}; `;
    return `${usage}GRANT ${rights.join(", ")} ON ${shown(table.schema)}.${shown(table.bareName)} TO ${this.#role};`;
  }

  protected async startTransaction({ purpose, wantsChecksOff }: BeginOptions): Promise<boolean> {
    const settings = { ...transactionSettings(this.#lockTimeoutSeconds), ...this.#ownSettings };
    let start = `BEGIN ISOLATION LEVEL ${purpose === "read" ? "REPEATABLE READ READ ONLY" : "READ COMMITTED"}`;
    this.#restore = undefined;
    this.#wereChecksOff = false;
    this.#willCommit = purpose === "write";
    if (await this.#isInTransaction()) {
      const changed = [...Object.keys(settings), ...(wantsChecksOff ? ["session_replication_role"] : [])];
      const before = await this.run(changed.map((name) => `SHOW ${name}`));
      this.#restore = changed.flatMap((name, index) => setLocally({ [name]: String(before[index]?.[0]?.[0]) }));
      start = "SAVEPOINT fixload";
    }
    const lock = purpose === "read" ? [] : [`SELECT pg_advisory_xact_lock(${LOAD_LOCK})`];
    await this.run([start, ...setLocally(settings), ...lock]);
    const areOff = wantsChecksOff && (await this.#switchChecksOff());
    if (wantsChecksOff && !areOff) this.#restore?.pop();
    return areOff;
  }

  protected async endTransaction(outcome: "commit" | "rollback"): Promise<void> {
    const restore = outcome === "commit" ? (this.#restore ?? []) : [];
    await this.run([...restore, ...endStatements(outcome, this.#restore !== undefined)]);
  }

  /** The embedded database runs in one thread, and so hears nothing while it works. */
  protected async cancel(): Promise<void> {
    if (!this.#catalog?.isEmbedded) await cancelStatement(this.connection as object);
  }

  protected async execute(sql: readonly string[]): Promise<Cell[][][]> {
    const sent = performance.now();
    try {
      const result: QueryArrayResult<Cell[]> | QueryArrayResult<Cell[]>[] = await this.connection.query({
        text: sql.join(";\n"),
        rowMode: "array",
        types: AS_TEXT,
      });
      this.#roundTrip = Math.min(this.#roundTrip, performance.now() - sent);
      return [result].flat().map(({ rows }) => rows);
    } catch (thrown) {
      throw translate(thrown, this.#role, this.#lockTimeoutSeconds);
    }
  }

  protected async beginBare(): Promise<boolean> {
    if (await this.#isInTransaction()) return false;
    await this.run(["BEGIN", ...setLocally(this.#ownSettings)]);
    return true;
  }

  /** The version is asked for only after a failure, so that it costs no round trip. */
  async #explainOldServer(thrown: unknown): Promise<never> {
    if (!(thrown instanceof Rejection) || (await this.#isInTransaction())) throw thrown;
    const version = String((await this.run(["SHOW server_version"]))[0]?.[0]?.[0]);
    if (Number.parseInt(version, 10) >= OLDEST_VERSION) throw thrown;
    throw cannotRun(
      `this is PostgreSQL ${version}, and Fixload needs ${OLDEST_VERSION} or later`,
      "Use a newer server.",
    );
  }

  get #role(): string {
    return this.#catalog?.role ?? "CURRENT_USER";
  }

  async #isInTransaction(): Promise<boolean> {
    // The user's own pg may be too old to say.
    const status = this.connection.getTransactionStatus?.();
    if (status === "I") return false;
    try {
      await this.connection.query("SAVEPOINT fixload_probe; RELEASE SAVEPOINT fixload_probe");
      return true;
    } catch (thrown) {
      if (fieldOf(thrown, "code") === NO_ACTIVE_TRANSACTION) return false;
      throw translate(thrown, this.#role, this.#lockTimeoutSeconds);
    }
  }

  get #transaction(): PostgresTransaction {
    const catalog = certain(this.#catalog, "the catalog");
    const isNested = this.#restore !== undefined;
    return {
      ...this.sql,
      catalog,
      isNested,
      wereChecksOff: this.#wereChecksOff,
      mayTruncate: this.#willCommit && !isNested,
      idOf: (table) => certain(catalog.raw.get(table), `the oid of ${table.name}`).id,
      probe: (sql) => this.attempt(() => this.run([sql]), false),
      tryWithoutWaiting: (work) => this.#tryWithoutWaiting(work),
    };
  }

  async #tryWithoutWaiting(work: () => Promise<boolean>): Promise<boolean> {
    const rejection = await this.attempt(async () => {
      const isDone = await work().catch((thrown) => (thrown instanceof LockTimeout ? false : Promise.reject(thrown)));
      if (!isDone) throw new Rejection("the work was given up", { kind: "other" });
    });
    return rejection === undefined;
  }

  /** Managed services grant this in ways that no catalog shows, so it is tried. */
  async #switchChecksOff(): Promise<boolean> {
    const rejection = await this.attempt(() => this.run(["SET LOCAL session_replication_role = replica"]));
    this.#wereChecksOff ||= rejection === undefined;
    return rejection === undefined;
  }

  /** COPY is refused under row-level security, and would skip a table's rules. */
  #mayCopy(table: Table): boolean {
    return !this.#catalog?.isEmbedded && !table.hidesRows && !this.#catalog?.raw.get(table)?.hasRules;
  }

  async #copy({ statement, chunks }: Copy): Promise<Sending> {
    const { default: copyStreams } = await import("pg-copy-streams");
    const stream = this.connection.query(copyStreams.from(statement));
    const done = new Promise((resolve, reject) => {
      stream.on("finish", resolve);
      stream.on("error", (thrown) => reject(translate(thrown, this.#role, this.#lockTimeoutSeconds)));
    });
    const sent = new Promise((resolve) => stream.write(Buffer.concat(chunks), () => setImmediate(resolve)));
    stream.end();
    return { sent, done };
  }
}
