import { constants } from "node:os";
import { setTimeout } from "node:timers/promises";
import { untilAborted } from "../base/until-aborted.ts";
import { descriptorOf } from "../engines/registry.ts";
import { cannotRun } from "../findings/error.ts";
import type { Database } from "../provision/database.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** npm passes on a Ctrl-C that the terminal has sent already. A later one kills, in case stopping hangs. */
const ECHO_MILLISECONDS = 2000;
const CANCEL_MILLISECONDS = 2000;

/** As a shell reports a process that a signal ended. */
export function statusOfSignal(signal: NodeJS.Signals): number {
  return 128 + constants.signals[signal];
}

/** Turns a signal or a crash into an abort, so that the database is stopped and a report is printed all the same. */
export class Interruption {
  readonly #controller = new AbortController();
  readonly signal: AbortSignal = this.#controller.signal;
  /** The exit status, once a signal has ended the run. */
  status: number | undefined;
  /** While set, signals are the business of the user's command. */
  delegate: ((signal: NodeJS.Signals) => void) | undefined;

  constructor() {
    this.#listen("on");
    process.on("uncaughtException", (error) => this.#controller.abort(error));
    process.once("beforeExit", () => this.#controller.abort(new Error("the run was left waiting for nothing")));
  }

  /**
   * Does a command's work on a database. After a signal the work has a moment to cancel its statement and roll back,
   * and is then abandoned.
   */
  async supervise<Result>(database: Database, work: () => Promise<Result>): Promise<Result> {
    this.signal.throwIfAborted();
    // Work on a file never yields to the event loop, so a handler would get its turn only after the commit.
    const mustBeKillable = descriptorOf(database.dialect).storage.kind === "file" && !database.isStarted;
    if (mustBeKillable) this.#listen("off");
    const working = work();
    try {
      return await untilAborted(working, this.signal).catch((thrown: unknown) => {
        if (!this.signal.aborted) throw thrown;
        return Promise.race([working, setTimeout(CANCEL_MILLISECONDS).then(() => Promise.reject(thrown))]);
      });
    } finally {
      if (mustBeKillable) this.#listen("on");
    }
  }

  #listen(how: "on" | "off"): void {
    for (const signal of SIGNALS) process[how](signal, this.#onSignal);
  }

  readonly #onSignal = (signal: NodeJS.Signals): void => {
    if (this.delegate !== undefined) {
      this.delegate(signal);
    } else if (this.status === undefined) {
      this.status = statusOfSignal(signal);
      this.#controller.abort(cannotRun(`interrupted by ${signal}`));
      void setTimeout(ECHO_MILLISECONDS, undefined, { ref: false }).then(() => this.#listen("off"));
    }
  };
}
