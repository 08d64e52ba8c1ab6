import { describe, it } from "vitest";
import { ENGINES } from "../support/servers.ts";
import { playScenario } from "./scenario.ts";

// For a long run: MODEL_SEEDS=1000-3000 npm test -- test/model-based
const [first, last = first] = (process.env.MODEL_SEEDS ?? "1-20").split("-").map(Number);
const seeds = Array.from({ length: last - first + 1 }, (_, index) => first + index);

describe.each(seeds)("seed %i", (seed) => {
  it.each(ENGINES)("leaves both databases as the model says on %s", (dialect) => playScenario(dialect, seed));
});
