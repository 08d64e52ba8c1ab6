import type pg from "pg";
import { READ_SETTINGS, restoreSettings, type SessionSettings } from "./script-settings.ts";

export interface SessionStart {
  readonly settings: SessionSettings;
  readonly isInTransaction: boolean;
  /** Another program stands in front of the server, and may give each transaction a different session. */
  readonly isPooled: boolean;
}

/**
 * The transactions and settings of a session that runs scripts. Behind a pooler nothing outlasts a transaction, and a
 * setting that is left behind reaches other clients. So there every file runs in one, which takes up the settings
 * where the last left off, and puts them back before it commits.
 */
export class ScriptTransactions {
  readonly #client: pg.ClientBase;
  readonly #start: SessionStart;
  /** The settings that a script finds. */
  readonly #initial: SessionSettings;
  #carried: SessionSettings;
  #owner: "user" | "script" | "fixload" | undefined;

  constructor(client: pg.ClientBase, start: SessionStart, searchPath: string | undefined) {
    this.#client = client;
    this.#start = start;
    this.#initial = searchPath === undefined ? start.settings : [...start.settings, ["search_path", searchPath]];
    this.#carried = this.#initial;
    this.#owner = start.isInTransaction ? "user" : undefined;
  }

  get isPooled(): boolean {
    return this.#start.isPooled;
  }

  /** Who began the open transaction, if there is one. */
  get owner(): "user" | "script" | "fixload" | undefined {
    return this.#owner;
  }

  async begin(statement = "BEGIN", owner: "script" | "fixload" = "fixload"): Promise<void> {
    if (this.#owner !== undefined) return;
    await this.#send([statement, ...(this.isPooled ? restoreSettings(this.#carried) : [])]);
    this.#owner = owner;
  }

  async commit(): Promise<void> {
    if (this.#owner === undefined || this.#owner === "user") return;
    if (this.isPooled) {
      // Deferred triggers must still find the script's search path.
      await this.#send(["SET CONSTRAINTS ALL IMMEDIATE"]);
      this.#carried = JSON.parse((await this.#client.query(READ_SETTINGS)).rows[0].settings);
      await this.#send(restoreSettings(this.#start.settings));
    }
    this.#owner = undefined;
    await this.#send(["COMMIT"]);
  }

  async rollBack(): Promise<void> {
    if (this.#owner === undefined || this.#owner === "user") return;
    this.#owner = undefined;
    await this.#send(["ROLLBACK"]);
  }

  async reset(): Promise<void> {
    await this.rollBack();
    this.#carried = this.#initial;
    if (!this.isPooled) await this.#send(restoreSettings(this.#initial));
  }

  /** Runs work so that its failure, or its giving a result, undoes it and leaves the transaction usable. */
  async attempt<Result>(work: () => Promise<Result | undefined>): Promise<Result | undefined> {
    if (this.#owner === undefined) return work();
    await this.#send(["SAVEPOINT fixload_statement"]);
    const result = await work();
    const undo = result === undefined ? [] : ["ROLLBACK TO SAVEPOINT fixload_statement"];
    await this.#send([...undo, "RELEASE SAVEPOINT fixload_statement"]);
    return result;
  }

  async #send(statements: readonly string[]): Promise<void> {
    // A script's own BEGIN may end in a comment.
    await this.#client.query(statements.join("\n; "));
  }
}
