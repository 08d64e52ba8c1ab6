import * as core from "@actions/core";
import type { Resource } from "../provision/started.ts";

const STARTED = "started";

/** Tells the post step what to remove. */
export function saveStartedResource(resource: Resource): void {
  core.saveState(STARTED, JSON.stringify(resource));
}

export function startedResource(): Resource | undefined {
  const saved = core.getState(STARTED);
  return saved === "" ? undefined : JSON.parse(saved);
}
