import { certain } from "../../base/certain.ts";
import type { EmbeddedAnswer, EmbeddedRequest } from "../../engines/hosting.ts";
import { descriptorOf } from "../../engines/registry.ts";
import { cannotRun } from "../../findings/error.ts";
import { DEFAULT_DIALECT } from "../choice.ts";
import { release, startDaemon } from "../daemon.ts";
import { newPassword, type Started, type Starting } from "../started.ts";

/** It runs in a process of its own, so that it answers while this one is busy or waits for a command. */
export async function startEmbedded({ host, handOver, onStop }: Starting): Promise<Started> {
  const request: EmbeddedRequest = { password: newPassword(host), outlives: handOver !== undefined };
  const daemon = startDaemon(
    certain(descriptorOf(DEFAULT_DIALECT).hosting.embeddedDaemon, "the embedded server"),
    host.env,
  );
  const ended = new Promise<EmbeddedAnswer>((resolve) => {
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
    daemon.send(request);
  }
  const answer = await Promise.race([ended, new Promise<EmbeddedAnswer>((resolve) => daemon.once("message", resolve))]);
  if ("failure" in answer) throw cannotRun(`the embedded database did not start: ${answer.failure}`);
  release(daemon);
  const { url, identity } = answer;
  return { url, description: `the embedded ${identity.name}`, started: { kind: "embedded", ...identity } };
}
