import { type ChildProcess, spawn } from "node:child_process";
import { dirname } from "node:path";
import type { Environment } from "../base/host.ts";

/**
 * Starts a script that learns of this process's end, however that comes, when its channel closes. It is in a process
 * group of its own, out of reach of Ctrl-C, and holds no pipe that a workflow's runner would wait for.
 */
export function startDaemon(script: string, env: Environment, args: readonly string[] = []): ChildProcess {
  return spawn(process.execPath, [script, ...args], {
    cwd: dirname(script),
    // The user's loaders and debugger are meant for their own code.
    env: { ...env, NODE_OPTIONS: undefined },
    stdio: ["ignore", "ignore", "ignore", "ipc"],
    detached: true,
    windowsHide: true,
  });
}

/** Lets this process end although the daemon runs. */
export function release(daemon: ChildProcess): void {
  daemon.unref();
  daemon.channel?.unref();
}
