import type { PGlite } from "@electric-sql/pglite";
import { READ_SETTINGS, restoreSettings, type SessionSettings } from "../script-settings.ts";
import { DATA_FOLDER, type Files, readFiles } from "./files.ts";
import { EMBEDDED_SQL } from "./sql.ts";
import { Turns } from "./turns.ts";
import { encode, errorMessage, IDLE, SYNC, stringsOf, typeOf } from "./wire.ts";

/** What is put aside for a client while others have the backend. */
export interface Session {
  settings: SessionSettings;
  /** The Parse message of each prepared statement, by name. */
  readonly statements: Map<string, Buffer>;
}

const LONGEST_WAIT_SECONDS = 5;

export const NO_TURN = errorMessage(
  "ERROR",
  "55P03",
  `the embedded database runs one transaction at a time, and another connection has kept one open for ${LONGEST_WAIT_SECONDS} s. ` +
    "End that transaction first, or give Fixload a real server: set database to local-postgres, or to postgres:17 with Docker",
);

/** The opening message of a client that asks for nothing special. */
const OPENING = encode("-", "\0\x03\0\0user\0postgres\0\0").subarray(1);

/** A copy starts as a server does after a crash, which would empty each unlogged table that has an `_init` file. */
const NOT_FOR_A_COPY = /_init$|\/postmaster\.pid$/;

/**
 * PGlite is one session of PostgreSQL. Clients take turns in it, a transaction at a time, as behind a pooler,
 * and each finds its own settings and prepared statements.
 */
export class Backend {
  /** What a server says to a client that it has let in. */
  readonly greeting: Buffer;
  readonly #pglite: PGlite;
  readonly #turns = new Turns<object>();
  /** Its settings and statements are in PGlite now. */
  #resident: Session | undefined;

  private constructor(pglite: PGlite, greeting: Buffer) {
    this.#pglite = pglite;
    this.greeting = greeting;
  }

  static async start(pglite: PGlite): Promise<Backend> {
    return new Backend(pglite, await exchange(pglite, [OPENING]));
  }

  /** Gives the answer to a client's messages, or undefined if its turn did not come in time. */
  async send(session: Session, messages: readonly Buffer[]): Promise<Buffer | undefined> {
    if (!(await this.#turns.take(session, LONGEST_WAIT_SECONDS))) return undefined;
    if (this.#resident !== session) await this.#moveIn(session);
    for (const message of messages) {
      if (typeOf(message) === "P") session.statements.set(stringsOf(message, 1).join(), Buffer.from(message));
      else if (typeOf(message) === "Q") session.statements.delete("");
    }
    const answer = await exchange(this.#pglite, messages);
    if (answer.subarray(-IDLE.length).equals(IDLE)) this.#turns.pass();
    return answer;
  }

  /** Rolls back what a client left unfinished. After the last client, temporary tables and locks go too. */
  async leave(session: Session, isLast: boolean): Promise<void> {
    if (this.#resident === session) this.#resident = undefined;
    const { owner } = this.#turns;
    if (owner !== session && !(isLast && owner === undefined)) return;
    await this.#turns.take(session);
    // After an error the backend ignores all but a Sync, and a Sync alone would commit.
    const rollBack = query(EMBEDDED_SQL.rollBack);
    await exchange(this.#pglite, [rollBack, SYNC, rollBack, ...(isLast ? [query(EMBEDDED_SQL.forgetSession)] : [])]);
    this.#turns.pass();
  }

  /** The data directory between two transactions, or undefined if the turn did not come in time. */
  async readData(): Promise<Files | undefined> {
    if (!(await this.#turns.take({}, LONGEST_WAIT_SECONDS))) return undefined;
    try {
      // The last client may have taken a role that cannot write a checkpoint.
      await this.#moveIn({ settings: [], statements: new Map() });
      await this.#pglite.exec(EMBEDDED_SQL.writeEverything);
      return new Map(
        [...readFiles(this.#pglite.Module.FS, DATA_FOLDER)].filter(([path]) => !NOT_FOR_A_COPY.test(path)),
      );
    } finally {
      this.#turns.pass();
    }
  }

  async #moveIn(session: Session): Promise<void> {
    if (this.#resident !== undefined) await this.#putAside(this.#resident);
    this.#resident = session;
    const parses = [...session.statements.values()].flatMap((parse) => [parse, SYNC]);
    // One query each, so that a setting which the server refuses does not undo the others.
    const queries = [EMBEDDED_SQL.forgetStatements, ...restoreSettings(session.settings)].map(query);
    await exchange(this.#pglite, [...queries, ...parses]);
  }

  async #putAside(session: Session): Promise<void> {
    const [settings, statements] = await this.#pglite.exec(`${READ_SETTINGS}; ${EMBEDDED_SQL.listStatements}`);
    session.settings = JSON.parse(String(settings?.rows[0]?.settings));
    const prepared = new Set(["", ...(statements?.rows ?? []).map((row) => row.name)]);
    for (const name of session.statements.keys()) if (!prepared.has(name)) session.statements.delete(name);
  }
}

async function exchange(pglite: PGlite, messages: readonly Buffer[]): Promise<Buffer> {
  const chunks: Buffer[] = [];
  const onRawData = (data: Uint8Array): void => void chunks.push(Buffer.from(data));
  await pglite.execProtocolRawStream(Buffer.concat(messages), { onRawData, syncToFs: false });
  return Buffer.concat(chunks);
}

function query(sql: string): Buffer {
  return encode("Q", `${sql}\0`);
}
