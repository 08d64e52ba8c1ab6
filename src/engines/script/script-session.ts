import type { ConnectOptions } from "../connection/connection.ts";

export interface Statement {
  readonly sql: string;
  /** Its offset in the script. */
  readonly start: number;
  /** The lines that follow a `COPY … FROM stdin`. */
  readonly rows?: string;
}

/** Why a statement was not applied. */
export interface Objection {
  /** True when the statement was about the server it was dumped from, and the script can go on without it. */
  readonly isHarmless: boolean;
  readonly message: string;
  readonly help?: string;
  /** In the statement's text. */
  readonly offset?: number;
  /** The database that the statement would have changed, where that is the reason. */
  readonly otherDatabase?: string;
}

export interface ScriptOptions extends ConnectOptions {
  /** Whether a script may change this other database. By default it may change none. */
  readonly mayWrite?: (database: string) => boolean;
}

/** A connection for running schema scripts, as the engine's own command-line client would. */
export interface ScriptSession {
  /** The name of the product that answered, such as `mariadb`. */
  readonly product: string;
  readonly isMariaDb?: boolean;
  /** Whether there were tables where a name without a schema leads. Tables of extensions do not count. */
  readonly hadTables: boolean;
  /** Whether other schemas had tables that these statements, or a command that follows them, would make or empty. */
  hadTablesElsewhere?(statements: readonly Statement[], hasCommand: boolean): boolean;
  split(script: string): Statement[];
  /** Reads all statements before the first is run. Gives the first that must not be, if that can be told already. */
  review?<Given extends Statement>(statements: readonly Given[]): [Given, Objection] | undefined;
  /** Starts a file. A transaction is given up at a statement that cannot run in one. */
  begin(wantsTransaction: boolean): Promise<void>;
  run(statement: Statement): Promise<Objection | undefined>;
  /** Ends a file that had no error. */
  commit(): Promise<Objection | undefined>;
  /** Rolls back what is not committed, and undoes what scripts have set, such as an emptied search path. */
  resetSettings(): Promise<void>;
  /** Asks the server to stop the statement that is running. An engine that runs in this process has no such thing. */
  cancel?(): Promise<void>;
  /** Leaves the user's own connection open. */
  close(): Promise<void>;
}

/** The command that prints a database's structure. The password is in its environment, which others cannot list. */
export interface DumpCommand {
  /** The first that is installed is used. */
  readonly programs: readonly string[];
  readonly args: readonly string[];
  readonly env: Readonly<Record<string, string>>;
  /** Texts that the program needs as files, each by the variable that must hold its path. */
  readonly files?: Readonly<Record<string, string>>;
}

/** For `USE`, `CREATE DATABASE` and the like, which are always left out. */
export const ABOUT_DATABASE: Objection = {
  isHarmless: true,
  message: "the schema goes into the database that Fixload was given",
};

export function writesElsewhere(database: string, offset?: number): Objection {
  return {
    isHarmless: false,
    message: `this statement would change ${database}, which is another database and not a test database`,
    help: `Take the statement out. If ${database} may be changed, set confirm-database to its name.`,
    offset,
    otherDatabase: database,
  };
}
