import type { Finding } from "../findings/finding.ts";
import type { Report } from "../findings/report.ts";
import type { Options } from "../options/options.ts";

/** The options of the CLI in camelCase, and where to start from. */
export interface OpenOptions<Connection = unknown> extends Omit<Options, "database"> {
  /**
   * A URL, a database to start (`embedded`, `postgres:17`, `sqlite::memory:`), or your own pg Client or Pool,
   * mysql2 connection or pool, or DatabaseSync of node:sqlite. Your own is left open, and as it was found.
   */
  readonly database?: string | (Connection & object);
  /** Where relative paths and fixload.yml are looked for. The default is the process's own. */
  readonly cwd?: string;
}

/**
 * A stored value. Integers are numbers, or bigints where a number could not hold them; decimals, dates and times
 * are text, with times in UTC; JSON is parsed; binary is bytes.
 */
export type Value =
  null | boolean | number | bigint | string | Uint8Array | readonly Value[] | { readonly [key: string]: Value };

export type Row = Readonly<Record<string, Value>>;

/** What a test is handed: your own connection, or one that your pool lent. */
export type Lent<Connection> = Connection extends { getConnection(): Promise<infer One> }
  ? One
  : Connection extends { readonly totalCount: number; connect(): Promise<infer One>; connect(callback: never): void }
    ? One
    : Connection;

/** Fixtures that have been read and checked, with their database. Calls take turns. */
export interface Fixtures<Connection = unknown> {
  /** For other clients. Undefined for your own connection. */
  readonly url: string | undefined;
  /** The warnings and notices from opening. */
  readonly findings: readonly Finding[];

  /** Empties the fixtures' tables and loads them. */
  load(): Promise<Report>;

  /**
   * Puts every table back as it was after `load()`, without reading a file, and leaves `read-only` tables alone.
   * The first call loads, if nothing has yet.
   */
  reset(): Promise<void>;

  /** A row as it was stored by `load()`, with its id and defaults: `users(:ann)` in Rails. */
  row<Shape extends object = Row>(set: string, label: string): Shape;

  /** Runs a test in a transaction, and rolls it back. Its queries must use the connection that it is handed. */
  transaction<Result>(test: (connection: Lent<Connection>) => Result | Promise<Result>): Promise<Result>;

  /** Disconnects, and stops a database that was started. */
  close(): Promise<void>;
}
