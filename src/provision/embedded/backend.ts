import type { PGlite } from "@electric-sql/pglite";
import { EMBEDDED_SQL } from "../../engines/postgres/script-embedded.ts";
import { READ_SETTINGS, restoreSettings, type SessionSettings } from "../../engines/postgres/script-settings.ts";
import { encode, SYNC, stringsOf, typeOf } from "./wire.ts";

/** What is put aside for a client while others have the backend. */
export interface Session {
  settings: SessionSettings;
  /** The Parse message of each prepared statement, by name. */
  readonly statements: Map<string, Buffer>;
}

export const LONGEST_WAIT_SECONDS = 60;

/**
 * PGlite is one session of PostgreSQL. Clients take turns in it, a transaction at a time, as behind a pooler,
 * and each finds its own settings and prepared statements.
 */
export class Backend {
  readonly #pglite: PGlite;
  readonly #waiting = new Map<Session, () => void>();
  /** It has the turn. */
  #owner: Session | undefined;
  /** Its settings and statements are in PGlite now. */
  #resident: Session | undefined;

  constructor(pglite: PGlite) {
    this.#pglite = pglite;
  }

  /** Gives the answer to a client's messages, or undefined if its turn did not come in time. */
  async send(session: Session, messages: readonly Buffer[]): Promise<Buffer | undefined> {
    if (!(await this.#takeTurn(session))) return undefined;
    if (this.#resident !== session) await this.#moveIn(session);
    for (const message of messages) {
      if (typeOf(message) === "P") session.statements.set(stringsOf(message, 1).join(), Buffer.from(message));
      else if (typeOf(message) === "Q") session.statements.delete("");
    }
    const answer = await this.exchange(messages);
    const isReady = answer.length >= 6 && answer.toString("latin1", answer.length - 6) === "Z\0\0\0\x05I";
    if (isReady) this.#passTurn();
    return answer;
  }

  /** Rolls back what a client left unfinished. After the last client, temporary tables and locks go too. */
  async leave(session: Session, isLast: boolean): Promise<void> {
    if (this.#resident === session) this.#resident = undefined;
    if (this.#owner !== session && !(isLast && this.#owner === undefined)) return;
    this.#owner = session;
    // After an error the backend ignores all but a Sync, and a Sync alone would commit.
    const rollBack = query(EMBEDDED_SQL.rollBack);
    await this.exchange([rollBack, SYNC, rollBack, ...(isLast ? [query(EMBEDDED_SQL.forgetSession)] : [])]);
    this.#passTurn();
  }

  async exchange(messages: readonly Buffer[]): Promise<Buffer> {
    const chunks: Buffer[] = [];
    const onRawData = (data: Uint8Array): void => void chunks.push(Buffer.from(data));
    await this.#pglite.execProtocolRawStream(Buffer.concat(messages), { onRawData, syncToFs: false });
    return Buffer.concat(chunks);
  }

  async #takeTurn(session: Session): Promise<boolean> {
    this.#owner ??= session;
    if (this.#owner === session) return true;
    return new Promise((resolve) => {
      const timer = setTimeout(() => resolve(!this.#waiting.delete(session)), LONGEST_WAIT_SECONDS * 1000);
      this.#waiting.set(session, () => {
        clearTimeout(timer);
        resolve(true);
      });
    });
  }

  #passTurn(): void {
    const [[session, wake] = []] = this.#waiting;
    this.#owner = session;
    if (session !== undefined) this.#waiting.delete(session);
    wake?.();
  }

  async #moveIn(session: Session): Promise<void> {
    if (this.#resident !== undefined) await this.#putAside(this.#resident);
    this.#resident = session;
    const parses = [...session.statements.values()].flatMap((parse) => [parse, SYNC]);
    // One query each, so that a setting which the server refuses does not undo the others.
    const queries = [EMBEDDED_SQL.forgetStatements, ...restoreSettings(session.settings)].map(query);
    await this.exchange([...queries, ...parses]);
  }

  async #putAside(session: Session): Promise<void> {
    const [settings, statements] = await this.#pglite.exec(`${READ_SETTINGS}; ${EMBEDDED_SQL.listStatements}`);
    session.settings = JSON.parse(String(settings?.rows[0]?.settings));
    const prepared = new Set(["", ...(statements?.rows ?? []).map((row) => row.name)]);
    for (const name of session.statements.keys()) if (!prepared.has(name)) session.statements.delete(name);
  }
}

function query(sql: string): Buffer {
  return encode("Q", `${sql}\0`);
}
