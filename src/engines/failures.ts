import { cannotRun, FixloadError, messageOf } from "../findings/error.ts";

/** Another client holds a lock that the run needs. */
export class LockTimeout extends FixloadError {
  constructor(seconds: number) {
    const { findings } = cannotRun(
      `another client held a lock for more than ${seconds} ${seconds === 1 ? "second" : "seconds"}, so nothing was changed`,
      "End its transaction (a test, a console or another load), or raise lock-timeout.",
    );
    super(findings);
  }
}

export function lockTimedOut(seconds: number): FixloadError {
  return new LockTimeout(seconds);
}

export function databaseFailed(thrown: unknown): FixloadError {
  return cannotRun(
    `the database stopped the run: ${messageOf(thrown)}`,
    "What was not committed is rolled back. If the connection was lost, the server's log says why.",
  );
}
