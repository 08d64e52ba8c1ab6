import { randomBytes } from "node:crypto";
import { rm } from "node:fs/promises";
import { entryPath } from "../base/entries.ts";
import type { Host } from "../base/host.ts";
import type { ConnectOptions } from "../engines/connection/connection.ts";
import { release, startDaemon } from "./daemon.ts";
import type { StartedFacts } from "./database.ts";
import { killProcess, removeServer } from "./local/processes.ts";

/** A database that was started. As plain data, so that another process can remove it. */
export type Resource =
  | { readonly kind: "container"; readonly name: string }
  | { readonly kind: "process"; readonly pid: number }
  | { readonly kind: "folder"; readonly path: string }
  | { readonly kind: "server"; readonly path: string; readonly stopSignal: NodeJS.Signals };

/**
 * Given to keep a database beyond this process. It is told what to remove before that could be left behind. If it is
 * told again, the earlier resource is gone.
 */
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
  readonly started: StartedFacts;
}

export function newPassword(host: Host): string {
  const password = randomBytes(16).toString("hex");
  host.onSecret?.(password);
  return password;
}

/** For a single try at a server that was just started. The user's variables are about some other server. */
export function oneAttempt(host: Host): ConnectOptions {
  return { env: {}, cwd: host.cwd, timeoutSeconds: 0 };
}

/**
 * Sees to it that a resource is removed however this process ends: it is handed over, or else a reaper waits for the
 * end. `isThere` is false while the resource may still be on its way, and then the reaper stays.
 */
export function ensureRemoval(resource: Resource, starting: Starting, isThere = (): boolean => true): void {
  const { host, handOver, onStop } = starting;
  handOver?.(resource);
  const script = entryPath("src/provision/reaper-daemon.ts");
  const reaper = handOver ? undefined : startDaemon(script, host.env, [JSON.stringify(resource)]);
  if (reaper !== undefined) release(reaper);
  onStop(async () => {
    await removeResource(resource);
    if (isThere()) reaper?.kill("SIGKILL");
  });
}

/** What has gone already is no error. */
export async function removeResource(resource: Resource): Promise<void> {
  if (resource.kind === "folder") return rm(resource.path, { recursive: true, force: true, maxRetries: 3 });
  if (resource.kind === "container") return (await import("./container/docker.ts")).removeContainer(resource.name);
  if (resource.kind === "server") return removeServer(resource.path, resource.stopSignal);
  return killProcess(resource.pid);
}
