import type { Finding } from "../findings/finding.cjs";
import type { Report } from "../findings/report.cjs";
import type { Options, TextList } from "../options/options.cjs";
import type { Changes } from "../stored/changes.cjs";
import type { Row } from "../stored/row-values.cjs";
export type { Changes, KnownRow, TableChanges, UpdatedRow } from "../stored/changes.cjs";
export type { Row, Value } from "../stored/row-values.cjs";
/** The options of the CLI in camelCase, and those that only the library has. */
export interface OpenOptions<Connection = unknown> extends Omit<Options, "database" | "copies" | "baseline"> {
    /**
     * A URL, a database to start (`embedded`, `postgres:17`, `sqlite::memory:`), or your own pg Client or Pool,
     * mysql2 connection or pool, or DatabaseSync of node:sqlite. Your own is left open, and as it was found.
     */
    readonly database?: string | (Connection & object);
    /** Where relative paths and fixload.yml are looked for. The default is the process's own. */
    readonly cwd?: string;
    /**
     * Gives this handle a database of its own, with the structure and the rows of the one that is named. That one is
     * left unchanged, and `close()` drops the copy.
     *
     * @example
     * const fixtures = await open({ database: process.env.DATABASE_URL, isolated: true });
     * const pool = new pg.Pool({ connectionString: fixtures.url });
     */
    readonly isolated?: boolean;
}
/**
 * The project's fixture sets, by name. It is empty until the file that `fixload types` writes adds to it. From then
 * on, `row()` takes only these sets and their labels.
 *
 * @example
 * declare module "fixload" {
 *   interface FixtureSets {
 *     users: { labels: "ann" | "bob"; row: { id: number; name: string } };
 *   }
 * }
 */
export interface FixtureSets {
}
type PartOfSet<Name extends keyof FixtureSets, Part extends string> = FixtureSets[Name] extends Record<Part, infer Found> ? Found : never;
type UntypedRow = <Shape extends object = Row>(set: string, label: string) => Shape;
type TypedRow = <Name extends keyof FixtureSets>(set: Name, label: PartOfSet<Name, "labels">) => PartOfSet<Name, "row">;
/**
 * The columns to compare, and references by label. A value is what `row()` gives, a Date, or a RegExp that the whole
 * of the cell's text must match. A column that is undefined is not compared.
 */
export type ExpectedRow = object;
/** By set or table: a list of rows, or rows by label. */
export type ExpectedRows = Readonly<Record<string, readonly ExpectedRow[] | Readonly<Record<string, ExpectedRow>>>>;
export interface VerifyOptions {
    /** Whether a table must hold just the expected rows, or at least those. It beats the `match` of `open()`. */
    readonly match?: "exact" | "contains";
}
/** What a test is handed: your own connection, or one that your pool lent. */
export type Lent<Connection> = Connection extends {
    getConnection(): Promise<infer One>;
} ? One : Connection extends {
    readonly totalCount: number;
    connect(): Promise<infer One>;
    connect(callback: never): void;
} ? One : Connection;
/** Fixtures that have been read and checked, with their database. Calls take turns. */
export interface Fixtures<Connection = unknown> {
    /** For other clients. Undefined for your own connection. */
    readonly url: string | undefined;
    /** The warnings and notices from opening. */
    readonly findings: readonly Finding[];
    /** Empties the fixtures' tables and loads them. `reset()` and `changes()` go by what the database then holds. */
    load(): Promise<Report>;
    /**
     * Puts every table back exactly as it was after `load()`, or throws. It reads no file, and never changes a
     * `read-only` table. The first call loads, if nothing has yet.
     *
     * @example
     * beforeEach(() => fixtures.reset());
     */
    reset(): Promise<void>;
    /**
     * A row as `load()` stored it, with its id and defaults. It throws if there is no such row.
     *
     * @example
     * const ann = fixtures.row("users", "ann");
     */
    row: [keyof FixtureSets] extends [never] ? UntypedRow : TypedRow;
    /**
     * What has been inserted, updated and deleted since the load, by table.
     *
     * @example
     * await rename(ann.id, "Anna");
     * expect(await fixtures.changes()).toMatchSnapshot();
     */
    changes(): Promise<Changes>;
    /**
     * Compares the database with expected rows, and throws if they differ. Only the listed columns are compared.
     *
     * @example
     * await fixtures.verify("test/expected/checkout");
     * await fixtures.verify({ orders: [{ user: "ann", total: 5.5, code: /A-\d+/ }] }, { match: "contains" });
     */
    verify(expected: TextList | ExpectedRows, options?: VerifyOptions): Promise<Report>;
    /**
     * Runs a test in a transaction, and rolls it back. Its queries must use the connection that it is handed.
     *
     * @example
     * await fixtures.transaction((client) => client.query("DELETE FROM posts"));
     */
    transaction<Result>(test: (connection: Lent<Connection>) => Result | Promise<Result>): Promise<Result>;
    /** Disconnects. It stops a database that was started, and drops an isolated one. */
    close(): Promise<void>;
}
