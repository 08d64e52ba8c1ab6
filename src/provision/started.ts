import { randomBytes } from "node:crypto";
import { rm } from "node:fs/promises";
import type { Host } from "../base/host.ts";
import { codeOf } from "../findings/error.ts";

/** A database that was started. As plain data, so that another process can remove it. */
export type Resource =
  | { readonly kind: "container"; readonly name: string }
  | { readonly kind: "process"; readonly pid: number }
  | { readonly kind: "folder"; readonly path: string };

/** Given to keep a database beyond this process. It is told what to remove before that could be left behind. */
export type HandOver = (resource: Resource) => void;

/** What it takes to start a database. */
export interface Starting {
  readonly host: Host;
  readonly handOver: HandOver | undefined;
  readonly signal: AbortSignal | undefined;
  /** Takes the way to remove the database, as soon as there is one. It is also called if starting fails. */
  onStop(stop: () => Promise<void>): void;
}

export interface Started {
  readonly url: string;
  /** For people, such as `the embedded PostgreSQL`. */
  readonly description: string;
}

/** With the word test in it, so that a later run that is given only the URL may empty it too. */
export const DATABASE_NAME = "fixload_test";

export function newPassword(host: Host): string {
  const password = randomBytes(16).toString("hex");
  host.onSecret?.(password);
  return password;
}

/** What has gone already is no error. */
export async function removeResource(resource: Resource): Promise<void> {
  if (resource.kind === "folder") return rm(resource.path, { recursive: true, force: true, maxRetries: 3 });
  if (resource.kind === "container") return (await import("./container/docker.ts")).removeContainer(resource.name);
  try {
    process.kill(resource.pid, "SIGKILL");
  } catch (error) {
    if (codeOf(error) !== "ESRCH") throw error;
  }
}
