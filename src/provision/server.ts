import { setTimeout as sleep } from "node:timers/promises";
import type { ServerStorage } from "../engines/descriptor.ts";
import type { Dialect } from "../engines/dialect.ts";
import { descriptorOf } from "../engines/registry.ts";
import { messageOf } from "../findings/error.ts";

/** MySQL's image starts twice, and takes most of a minute on a busy runner. */
const SHORTEST_WAIT_SECONDS = 120;

export interface Waiting {
  isRunning(): Promise<boolean>;
  readonly timeoutSeconds: number;
  /** In milliseconds. */
  readonly pause: number;
  readonly signal: AbortSignal | undefined;
}

/** Asks a server that is starting again and again, until it answers, stops or has taken too long. */
export async function waitUntil<Answer>(ask: () => Promise<Answer>, waiting: Waiting): Promise<Answer> {
  const seconds = Math.max(waiting.timeoutSeconds, SHORTEST_WAIT_SECONDS);
  const deadline = Date.now() + seconds * 1000;
  for (;;) {
    try {
      return await ask();
    } catch (error) {
      if (!(await waiting.isRunning())) throw new Error("it stopped before it answered");
      const [reason] = messageOf(error).split("\n");
      if (Date.now() > deadline) throw new Error(`it did not answer in ${seconds} s (${reason})`);
      await sleep(waiting.pause, undefined, { signal: waiting.signal });
    }
  }
}

export function serverStorageOf(dialect: Dialect): ServerStorage {
  const { storage, title } = descriptorOf(dialect);
  if (storage.kind !== "server") throw new Error(`internal error: ${title} has no server`);
  return storage;
}
