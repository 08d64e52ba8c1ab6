import { type SpawnOptions, spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, existsSync, openSync, readFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import { type AddressInfo, createServer } from "node:net";
import { delimiter, join } from "node:path";

export const CONNECT = { env: {}, cwd: process.cwd(), timeoutSeconds: 60 };

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

export function findProgram(name: string): string | undefined {
  const folders = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"];
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

interface ServerProcess {
  /** Holds its data and log, and is removed with it. */
  readonly folder: string;
  readonly command: readonly [string, ...string[]];
  readonly options?: SpawnOptions;
  readonly stopSignal: NodeJS.Signals;
  connect(): Promise<{ end(): Promise<void> }>;
}

/** Resolves once the server answers, with the function that stops it. */
export async function runServer({ folder, command, options, stopSignal, connect }: ServerProcess) {
  const logFile = join(folder, "log");
  const log = openSync(logFile, "w");
  const server = spawn(command[0], command.slice(1), { ...options, cwd: folder, stdio: ["ignore", log, log] });
  closeSync(log);
  const ended = once(server, "exit");
  const kill = () => server.kill(stopSignal);
  process.once("exit", kill);
  const stop = async () => {
    kill();
    await ended;
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  };
  const connection = await Promise.race([connect().catch(() => undefined), ended.then(() => undefined)]);
  if (connection === undefined) {
    const output = readFileSync(logFile, "utf8");
    await stop();
    throw new Error(`${command[0]} did not start:\n${output}`);
  }
  await connection.end();
  return stop;
}
