import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { notePid } from "../../src/provision/local/processes.ts";
import { type Resource, removeResource } from "../../src/provision/started.ts";
import { isListening, makeFolder } from "./project.ts";

/** It has several threads and much memory to give back, as a database has, so its end takes a while. */
const SLOW_TO_END = `
  const memory = Buffer.alloc(300_000_000, 1);
  const server = require("node:net").createServer(() => memory.length);
  server.listen(0, "127.0.0.1", () => console.log(server.address().port));`;

async function startListener() {
  const child = spawn(process.execPath, ["-e", SLOW_TO_END], { detached: true });
  onTestFinished(() => void child.kill("SIGKILL"));
  const port = String(await once(child.stdout, "data")).trim();
  return { pid: child.pid, url: `tcp://127.0.0.1:${port}` };
}

function serverOf(pid: number): Resource {
  const path = makeFolder();
  notePid(path, pid);
  return { kind: "server", path, stopSignal: "SIGKILL" };
}

test.each([
  ["server", serverOf],
  ["process", (pid: number): Resource => ({ kind: "process", pid })],
])("the port of a %s is free as soon as it has been removed", async (_, resourceOf) => {
  const { pid, url } = await startListener();
  await removeResource(resourceOf(pid));
  expect(await isListening(url)).toBe(false);
});

test("removing what has gone already is no error", async () => {
  const { pid } = await startListener();
  const server = serverOf(pid);
  await removeResource({ kind: "process", pid });
  await removeResource({ kind: "process", pid });
  await removeResource(server);
  await removeResource(server);
  expect(existsSync(server.path)).toBe(false);
});
