import { setTimeout as sleep } from "node:timers/promises";

/** A server ignores a request to cancel that comes while it is still reading the statement, so it is repeated. */
const REPEAT_MILLISECONDS = 250;

/** Cancels the running statement when a signal aborts, from the start of a transaction to its end. */
export class Cancellation {
  readonly signal: AbortSignal;
  readonly #cancel: () => Promise<void>;
  readonly #ended = new AbortController();
  #cancelling: Promise<void> | undefined;

  constructor(signal: AbortSignal, cancel: () => Promise<void>) {
    this.signal = signal;
    this.#cancel = cancel;
    const start = (): void => {
      this.#cancelling = this.#cancelUntilEnded();
    };
    signal.addEventListener("abort", start, { signal: this.#ended.signal });
  }

  /** Resolves when no request is on its way any more, so that none can hit the rollback. */
  async end(): Promise<void> {
    this.#ended.abort();
    await this.#cancelling;
  }

  async #cancelUntilEnded(): Promise<void> {
    try {
      for (;;) {
        await this.#cancel();
        await sleep(REPEAT_MILLISECONDS, undefined, { signal: this.#ended.signal, ref: false });
      }
    } catch {
      // The transaction has ended, or the server cannot be reached. The run fails with the signal's reason either way.
    }
  }
}
