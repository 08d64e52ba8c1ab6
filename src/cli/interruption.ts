import { constants } from "node:os";
import { untilAborted } from "../base/until-aborted.ts";
import { cannotRun } from "../findings/error.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** npm passes on a Ctrl-C that the terminal has sent already. A later one kills, in case stopping hangs. */
const ECHO_MILLISECONDS = 2000;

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

  /** Settles as `work` does, or rejects as soon as the run is interrupted. */
  async race<T>(work: () => Promise<T>): Promise<T> {
    this.signal.throwIfAborted();
    return untilAborted(work(), this.signal);
  }

  /** For work that never yields to the event loop: a handler would get its turn only after the commit. */
  async killable<T>(work: () => Promise<T>): Promise<T> {
    this.#listen("off");
    try {
      return await this.race(work);
    } finally {
      this.#listen("on");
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
      setTimeout(() => this.#listen("off"), ECHO_MILLISECONDS).unref();
    }
  };
}
