import { getHeapSpaceStatistics, setFlagsFromString } from "node:v8";
import type { Progress } from "../base/host.ts";

/** Both halves of V8's young generation together. */
const BEST_BYTES = 16 * 1024 * 1024;

/**
 * Stops V8's young generation from growing once it has the size that suits a load. Rows live long, so V8 would keep
 * doubling it, and the fresh memory costs more than the collections that it saves: a fifth of the time that it takes
 * to read 100,000 rows. A running process cannot set the size itself, so this is called as the run makes progress.
 */
export function limitYoungGeneration({ phase }: Progress): void {
  if (phase !== "reading") return;
  const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === "new_space");
  if (young && young.space_size >= BEST_BYTES * 0.9) setFlagsFromString("--semi-space-growth-factor=1");
}
