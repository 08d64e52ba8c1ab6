import type { BeginOptions, Engine } from "../engines/engine.ts";

/** Runs work in one transaction, which is committed only if `shouldCommit` says so of its result. */
export async function inTransaction<Result>(
  engine: Engine,
  options: BeginOptions,
  work: (areChecksOff: boolean) => Promise<Result>,
  shouldCommit: (result: Result) => boolean,
): Promise<Result> {
  options.signal?.throwIfAborted();
  let result: Result;
  try {
    result = await work(await engine.begin(options));
  } catch (thrown) {
    // With the connection lost, the server rolls back by itself, and the first failure is the one to tell.
    await engine.end("rollback").catch(() => undefined);
    throw thrown;
  }
  await engine.end(shouldCommit(result) ? "commit" : "rollback");
  return result;
}

/** Runs work in one snapshot. It can write nothing, and takes no lock against loads. */
export function reading<Result>(engine: Engine, work: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
  return inTransaction(engine, { purpose: "read", wantsChecksOff: false, signal }, work, () => false);
}
