import type { ClientBase, QueryArrayResult } from "pg";
import type { Catalog, Right, Table } from "../../model/catalog.ts";
import type { Cell } from "../../model/cell.ts";
import type { BeginOptions, Changes, Emptying, EmptyOptions, Engine, TableColumn } from "../engine.ts";
import type { EngineOptions } from "../open-engine.ts";
import { type Flight, relay } from "../sql/send-in-turn.ts";
import { SqlEngine } from "../sql/sql-engine.ts";
import { endStatements } from "../sql/statements.ts";
import { type Borrowed, borrowClient } from "./borrow.ts";
import { buildCatalog, type PostgresCatalog } from "./catalog.ts";
import { CATALOG_QUERY, type RawCatalog } from "./catalog-query.ts";
import { settle, type Transaction, unsettledTable } from "./deferred.ts";
import { fieldOf, translate } from "./errors.ts";
import { decoder, postgresSyntax, quoteName, quoteText } from "./values.ts";
import { advanceStatement, type Copy, emptyStatement, isWorthCopying, messagesOf } from "./write.ts";

/** "fixload" as a number: the advisory lock on which loads of one database wait for each other. */
const LOAD_LOCK = "28826613785256292";

const AS_TEXT = { getTypeParser: () => (text: string) => text };
const NO_ACTIVE_TRANSACTION = "25P01";

export async function openPostgres(options: EngineOptions): Promise<Engine> {
  return new PostgresEngine(await borrowClient(options.connection ?? options.url ?? "", options), options);
}

class PostgresEngine extends SqlEngine implements Engine {
  readonly loadsCycles = true;
  readonly isServer = true;
  readonly connection: ClientBase;
  protected readonly syntax = postgresSyntax((table) => this.#catalog?.raw.get(table)?.kind === "p");
  protected readonly decoder = decoder;
  readonly #release: () => Promise<void>;
  readonly #lockTimeoutSeconds: number;
  #catalog: PostgresCatalog | undefined;
  /** Inside the user's transaction: the statements that put their settings back. */
  #restore: string[] | undefined;
  #wereChecksOff = false;
  /** The quickest answer so far, in milliseconds. */
  #roundTrip = Number.POSITIVE_INFINITY;

  constructor({ client, release }: Borrowed, { lockTimeoutSeconds, catalog }: EngineOptions) {
    super();
    this.connection = client;
    this.#release = release;
    this.#lockTimeoutSeconds = lockTimeoutSeconds;
    this.#catalog = catalog as PostgresCatalog | undefined;
  }

  async readCatalog(): Promise<Catalog> {
    // Reading a locked table's defaults waits for the lock. The settings end with the message's own transaction.
    const settings = (await this.#isInTransaction())
      ? []
      : [setLocal("lock_timeout", this.#lockTimeout), setLocal("jit", "off")];
    const results = await this.run([...settings, CATALOG_QUERY]);
    this.#catalog = buildCatalog(JSON.parse(String(results.at(-1)?.[0]?.[0])) as RawCatalog);
    return this.#catalog;
  }

  async close(): Promise<void> {
    await this.#release();
  }

  async begin({ purpose, wantsChecksOff }: BeginOptions): Promise<boolean> {
    const settings = {
      lock_timeout: this.#lockTimeout,
      TimeZone: "UTC",
      DateStyle: "ISO",
      IntervalStyle: "postgres",
      bytea_output: "hex",
      extra_float_digits: "3",
      jit: "off",
    };
    const start = [`BEGIN ISOLATION LEVEL ${purpose === "read" ? "REPEATABLE READ" : "READ COMMITTED"}`];
    this.#restore = undefined;
    this.#wereChecksOff = false;
    if (await this.#isInTransaction()) {
      const changed = [...Object.keys(settings), ...(wantsChecksOff ? ["session_replication_role"] : [])];
      const before = await this.run(changed.map((name) => `SHOW ${name}`));
      this.#restore = changed.map((name, index) => setLocal(name, String(before[index]?.[0]?.[0])));
      start[0] = "SAVEPOINT fixload";
    }
    const lock = purpose === "read" ? [] : [`SELECT pg_advisory_xact_lock(${LOAD_LOCK})`];
    await this.run([...start, ...Object.entries(settings).map(([name, value]) => setLocal(name, value)), ...lock]);
    const areOff = wantsChecksOff && (await this.#switchChecksOff());
    if (wantsChecksOff && !areOff) this.#restore?.pop();
    return areOff;
  }

  async end(outcome: "commit" | "rollback"): Promise<void> {
    const restore = outcome === "commit" ? (this.#restore ?? []) : [];
    await this.run([...restore, ...endStatements(outcome, this.#restore !== undefined)]);
  }

  async withoutChecks(work: () => Promise<void>): Promise<boolean> {
    const areOff = await this.#switchChecksOff();
    await work();
    if (areOff) await this.run(["SET LOCAL session_replication_role = DEFAULT"]);
    return areOff;
  }

  async empty(groups: readonly Emptying[], { watched }: EmptyOptions): Promise<Table[]> {
    // The transaction's own statistics count what a cascade does to rows that the role cannot see.
    const counts = watched.map((table) => {
      const id = this.#catalog?.raw.get(table)?.id;
      return `SELECT pg_stat_get_xact_tuples_deleted(${id}) + pg_stat_get_xact_tuples_updated(${id})`;
    });
    const results = await this.run([
      ...counts,
      ...groups.map((group) => emptyStatement(this.syntax, group)),
      ...counts,
    ]);
    return watched.filter(
      (_, index) => results[index]?.[0]?.[0] !== results[counts.length + groups.length + index]?.[0]?.[0],
    );
  }

  async apply(changes: Changes, onApplied?: (count: number) => void): Promise<void> {
    const send = async (message: string[] | Copy): Promise<Flight> =>
      Array.isArray(message) ? { done: this.run(message) } : this.#copy(message);
    await relay(
      messagesOf(changes, this.syntax, (batch) => this.#mayCopy(batch.table) && isWorthCopying(batch, this.#roundTrip)),
      send,
      onApplied,
    );
  }

  async settle(): Promise<void> {
    if (this.#catalog) await settle(this.#transaction(this.#catalog));
  }

  async unsettledTable(): Promise<Table | undefined> {
    return this.#catalog && unsettledTable(this.#transaction(this.#catalog));
  }

  async advanceCounters(tables: readonly Table[]): Promise<(TableColumn & { grant: string })[]> {
    const drawn = tables.flatMap((table) =>
      table.columns.flatMap((column) => {
        const sequence = this.#catalog?.sequences.get(column);
        return sequence && !table.lacks.includes("SELECT") ? [{ table, column, sequence }] : [];
      }),
    );
    const behind = await this.run(
      drawn.map(({ table, column, sequence }) => advanceStatement(this.syntax.from(table), column, sequence)),
    );
    return drawn
      .filter(({ sequence }, index) => !sequence.maySet && behind[index]?.length)
      .map(({ table, column, sequence }) => ({
        table,
        column,
        grant: `GRANT USAGE, UPDATE ON SEQUENCE ${sequence.name} TO ${this.#role};`,
      }));
  }

  grant(rights: readonly Right[], table: Table): string {
    const shown = (name: string): string => (/^[a-z_][a-z0-9_]*$/.test(name) ? name : quoteName(name));
    const usage = this.#catalog?.raw.get(table)?.isReachable
      ? ""
      : `GRANT USAGE ON SCHEMA ${shown(table.schema)} TO ${this.#role}; `;
    return `${usage}GRANT ${rights.join(", ")} ON ${shown(table.schema)}.${shown(table.bareName)} TO ${this.#role};`;
  }

  protected async run(sql: readonly string[]): Promise<Cell[][][]> {
    if (sql.length === 0) return [];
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
    await this.run(["BEGIN"]);
    return true;
  }

  get #role(): string {
    return this.#catalog?.role ?? "";
  }

  get #lockTimeout(): string {
    return `${Math.ceil(this.#lockTimeoutSeconds * 1000)}ms`;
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

  #transaction(catalog: PostgresCatalog): Transaction {
    return {
      catalog,
      syntax: this.syntax,
      wereChecksOff: this.#wereChecksOff,
      isNested: this.#restore !== undefined,
      run: (sql) => this.run(sql),
      probe: (sql) => this.attempt(() => this.run([sql]), false),
    };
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

  async #copy({ statement, chunks }: Copy): Promise<Flight> {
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

function setLocal(name: string, value: string): string {
  return `SET LOCAL ${name} = ${quoteText(value)}`;
}
