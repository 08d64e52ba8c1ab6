import { certain } from "../../base/certain.ts";
import type { ConnectOptions } from "../connection/connection.ts";
import type { Dialect } from "../dialect.ts";
import { descriptorOf } from "../registry.ts";

export interface Statement {
  readonly sql: string;
  /** Its offset in the script. */
  readonly start: number;
  /** The lines that follow a `COPY … FROM stdin`. */
  readonly rows?: string;
}

export interface Objection {
  /** True when the statement was about the server it was dumped from, and the script can go on without it. */
  readonly isHarmless: boolean;
  readonly message: string;
  readonly help?: string;
  /** In the statement's text. */
  readonly offset?: number;
}

/** A connection for running schema scripts, as the engine's own command-line client would. */
export interface ScriptSession {
  /** The name of the product that answered, such as `mariadb`. */
  readonly product: string;
  readonly isMariaDb: boolean;
  /** As it was when the session opened. Tables of extensions do not count. */
  readonly hadTables: boolean;
  split(script: string): Statement[];
  run(statement: Statement): Promise<Objection | undefined>;
  /** Undoes what scripts have set, such as an emptied search path. */
  resetSettings(): Promise<void>;
  /** Leaves the user's own connection open. */
  close(): Promise<void>;
}

export interface ScriptTarget {
  readonly dialect: Dialect;
  readonly url: string | undefined;
  readonly connection?: object;
}

/** The command that prints a database's structure. The password is in its environment, which others cannot list. */
export interface DumpCommand {
  /** The first that is installed is used. */
  readonly programs: readonly string[];
  readonly args: readonly string[];
  readonly env: Readonly<Record<string, string>>;
}

export function openScriptSession(target: ScriptTarget, options: ConnectOptions): Promise<ScriptSession> {
  const source = certain(target.connection ?? target.url, "the database's URL or connection");
  return descriptorOf(target.dialect).openScript(source, options);
}

export const OTHER_DATABASE: Objection = {
  isHarmless: true,
  message: "the schema goes into the database that Fixload was given",
};
