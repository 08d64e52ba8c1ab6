import { AsyncLocalStorage } from "node:async_hooks";
import { refusedChange } from "../checks/refusals.ts";
import { verifyRows } from "../commands/verify.ts";
import { Rejection } from "../engines/rejection.ts";
import { Collector } from "../findings/collector.ts";
import { cannotRun, FixloadError, messageOf } from "../findings/error.ts";
import { type Finding, finding } from "../findings/finding.ts";
import type { Report } from "../findings/report.ts";
import type { Database } from "../provision/database.ts";
import { reportOf } from "../stored/reading-command.ts";
import { openSession, type Session } from "../write/session.ts";
import type { Changes, Fixtures, Lent } from "./api.ts";
import { expectedSources } from "./expected-rows.ts";
import type { Loaded } from "./loaded.ts";
import { readMatch } from "./read-options.ts";

/** The library throws one type of error. What a test throws inside `transaction()` is the test's own, and stays so. */
export function rethrow(thrown: unknown): never {
  if (thrown instanceof FixloadError) throw thrown;
  const found = thrown instanceof Rejection ? refusedChange(thrown) : finding("cannot-run", messageOf(thrown));
  throw new FixloadError([found], { cause: thrown });
}

/** A call that has its turn on the connection. */
interface Turn {
  readonly session: Session;
  isOver: boolean;
}

/** What `open()` gives. */
export class Handle<Connection> implements Fixtures<Connection> {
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
    return this.#loaded.row(set, label) as Shape;
  }

  changes(): Promise<Changes> {
    return this.#inTurn((session) => this.#loaded.changes(session).catch(rethrow));
  }

  verify(expected: unknown, options: unknown = {}): Promise<Report> {
    return this.#inTurn(async (session) => {
      const { fixtures, match, rules } = session.settings;
      const settings = { ...session.settings, projectFixtures: fixtures, match: readMatch(options, match) };
      const report = await reportOf(new Collector(rules), (findings) =>
        verifyRows(expectedSources(expected), { ...session, settings }, findings),
      ).catch(rethrow);
      if (!report.ok) throw new FixloadError(report.findings);
      return report;
    });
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
      try {
        if (this.#database.connection === undefined) await this.#session.engine.close();
      } finally {
        await this.#database.stop();
      }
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
