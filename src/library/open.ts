import { AsyncLocalStorage } from "node:async_hooks";
import type { Host } from "../base/host.ts";
import { execute } from "../commands/execute.ts";
import { Rejection } from "../engines/rejection.ts";
import { cannotRun, FixloadError, messageOf } from "../findings/error.ts";
import { type Finding, finding, isError } from "../findings/finding.ts";
import type { Report } from "../findings/report.ts";
import { resolveSettings } from "../options/resolve.ts";
import { prepareFixtures } from "../prepare/prepare.ts";
import type { Database } from "../provision/database.ts";
import { provision } from "../provision/provision.ts";
import { openSession, type Session } from "../write/session.ts";
import { refusedLoad } from "../write/tracer.ts";
import type { Fixtures, Lent, OpenOptions } from "./api.ts";
import { Loaded } from "./loaded.ts";

export async function openFixtures<Connection>(
  { database: given, cwd: _, ...options }: OpenOptions<Connection>,
  host: Host,
): Promise<Fixtures<Connection>> {
  let database: Database | undefined;
  let session: Session | undefined;
  try {
    const settings = await resolveSettings(
      { ...options, database: typeof given === "string" ? given : undefined },
      host,
    );
    database = await provision(settings, host, { connection: typeof given === "object" ? given : undefined });
    if (database.findings.some(isError)) throw new FixloadError(database.findings);
    session = await openSession(settings, host, database);
    const prepared = await prepareFixtures(session, database.findings);
    const { ok, findings } = await execute("plan", session, prepared);
    if (!ok) throw new FixloadError(findings);
    if (database.connection) await session.engine.close();
    return new OpenFixtures(database, session, new Loaded(prepared, session.schema), findings);
  } catch (thrown) {
    await session?.engine.close();
    await database?.stop();
    throw asFixloadError(thrown);
  }
}

function asFixloadError(thrown: unknown): FixloadError {
  if (thrown instanceof FixloadError) return thrown;
  return new FixloadError(
    [thrown instanceof Rejection ? refusedLoad(thrown) : finding("cannot-run", messageOf(thrown))],
    { cause: thrown },
  );
}

function rethrow(thrown: unknown): never {
  throw asFixloadError(thrown);
}

/** A call that has its turn on the connection. */
interface Turn {
  readonly session: Session;
  isOver: boolean;
}

class OpenFixtures<Connection> implements Fixtures<Connection> {
  readonly url: string | undefined;
  readonly findings: readonly Finding[];
  readonly #database: Database;
  readonly #session: Session;
  readonly #loaded: Loaded;
  readonly #test = new AsyncLocalStorage<Turn>();
  #queue: Promise<unknown> = Promise.resolve();
  #closing: Promise<void> | undefined;

  constructor(database: Database, session: Session, loaded: Loaded, findings: readonly Finding[]) {
    this.url = database.url;
    this.findings = findings;
    this.#database = database;
    this.#session = session;
    this.#loaded = loaded;
  }

  load(): Promise<Report> {
    return this.#inTurn((session) => this.#loaded.load(session).catch(rethrow));
  }

  reset(): Promise<void> {
    return this.#inTurn((session) => this.#loaded.reset(session).catch(rethrow));
  }

  row<Shape extends object>(set: string, label: string): Shape {
    const { rows } = this.#loaded;
    if (rows === undefined) throw cannotRun("the fixtures are not loaded yet", "Await load() or reset() first.");
    return rows.find(set, label) as Shape;
  }

  transaction<Result>(test: (connection: Lent<Connection>) => Result | Promise<Result>): Promise<Result> {
    return this.#inTurn((session) => {
      const turn = { session, isOver: false };
      const run = async (): Promise<Result> =>
        this.#test.run(turn, () => test(session.engine.connection as Lent<Connection>));
      return session.engine.isolate(run).finally(() => {
        turn.isOver = true;
      });
    });
  }

  close(): Promise<void> {
    this.#closing ??= this.#queue.then(async () => {
      if (this.#database.connection === undefined) await this.#session.engine.close();
      await this.#database.stop();
    });
    return this.#closing;
  }

  /** One connection serves one call at a time. A call from inside a test's transaction is part of that turn. */
  #inTurn<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    const turn = this.#test.getStore();
    if (turn && !turn.isOver) return work(turn.session);
    if (this.#closing) return Promise.reject(cannotRun("the fixtures have been closed", "Open them again."));
    const result = this.#queue.then(() => this.#withSession(work));
    this.#queue = result.catch(() => undefined);
    return result;
  }

  /** The user's pool lends a connection for one call only, so that even a pool of one still serves their code. */
  async #withSession<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    if (this.#database.connection === undefined) return work(this.#session);
    const { settings, host, schema } = this.#session;
    const session = await openSession(settings, host, this.#database, schema).catch(rethrow);
    try {
      return await work(session);
    } finally {
      await session.engine.close();
    }
  }
}
