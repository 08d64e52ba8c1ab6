import { cannotRun, type FixloadError, messageOf } from "../findings/error.ts";

export function lockTimedOut(seconds: number): FixloadError {
  return cannotRun(
    `another client held a lock for more than ${seconds} ${seconds === 1 ? "second" : "seconds"}, so nothing was changed`,
    "End its transaction (a test, a console or another load), or raise lock-timeout.",
  );
}

export function databaseFailed(thrown: unknown): FixloadError {
  return cannotRun(
    `the database stopped the run: ${messageOf(thrown)}`,
    "What was not committed is rolled back. If the connection was lost, the server's log says why.",
  );
}
