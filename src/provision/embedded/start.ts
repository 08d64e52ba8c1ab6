import { entryPath } from "../../base/entries.ts";
import { formatServerUrl } from "../../engines/connection/url.ts";
import { cannotRun } from "../../findings/error.ts";
import { release, startDaemon } from "../daemon.ts";
import { DATABASE_NAME, newPassword, type Started, type Starting } from "../started.ts";
import type { DaemonAnswer, DaemonRequest } from "./embedded-daemon.ts";

/** PGlite runs in a process of its own, so that it answers while this one is busy or waits for a command. */
export async function startEmbedded({ host, handOver, onStop }: Starting): Promise<Started> {
  const login = { user: "postgres", password: newPassword(host), database: DATABASE_NAME };
  const daemon = startDaemon(entryPath("src/provision/embedded/embedded-daemon.ts"), host.env);
  const ended = new Promise<DaemonAnswer>((resolve) => {
    daemon.on("error", (error) => resolve({ failure: error.message }));
    daemon.on("exit", (status, signal) => resolve({ failure: `its process ended with ${signal ?? status}` }));
  });
  onStop(async () => {
    daemon.ref();
    daemon.kill("SIGKILL");
    await ended;
  });
  if (daemon.pid !== undefined) {
    handOver?.({ kind: "process", pid: daemon.pid });
    daemon.send({ login, outlives: handOver !== undefined } satisfies DaemonRequest);
  }
  const answer = await Promise.race([ended, new Promise<DaemonAnswer>((resolve) => daemon.once("message", resolve))]);
  if ("failure" in answer) throw cannotRun(`the embedded database did not start: ${answer.failure}`);
  release(daemon);
  const url = formatServerUrl({ scheme: "postgres", ...login, host: "127.0.0.1", port: String(answer.port) });
  return { url, description: "the embedded PostgreSQL" };
}
