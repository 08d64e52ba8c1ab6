import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { rm } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { codeOf } from "../../findings/error.ts";

const PID_FILE = "pid";
const LONGEST_STOP_MILLISECONDS = 10_000;

/** Notes the process that works in a server's folder, so that another process can end it. */
export function notePid(folder: string, pid: number): void {
  writeFileSync(join(folder, PID_FILE), String(pid));
}

export function forgetPid(folder: string): void {
  rmSync(join(folder, PID_FILE), { force: true });
}

export async function removeServer(folder: string, stopSignal: NodeJS.Signals): Promise<void> {
  const file = join(folder, PID_FILE);
  const pid = existsSync(file) ? Number(readFileSync(file, "utf8")) : 0;
  if (pid > 0) {
    // Each program leads a process group, and an installer that is a script has a server of its own in it.
    if (process.platform === "win32") signalProcess(pid, "SIGKILL");
    else signalProcess(-pid, stopSignal);
    if (!(await endsInTime(pid))) await killProcess(pid);
  }
  // On Windows the server's children keep their files for a moment after it has gone.
  await rm(folder, { recursive: true, force: true, maxRetries: 10 });
}

/** A signal only begins the end of a process, which keeps its ports and files until it is over. So this waits. */
export async function killProcess(pid: number): Promise<void> {
  signalProcess(pid, "SIGKILL");
  if (!(await endsInTime(pid))) throw new Error(`the database's process ${pid} still runs after it was killed`);
}

async function endsInTime(pid: number): Promise<boolean> {
  const deadline = Date.now() + LONGEST_STOP_MILLISECONDS;
  while (isRunning(pid)) {
    if (Date.now() > deadline) return false;
    await sleep(5);
  }
  return true;
}

/** Gives whether there was such a process. */
function signalProcess(pid: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(pid, signal);
  } catch (error) {
    if (codeOf(error) !== "ESRCH") throw error;
    return false;
  }
}

/**
 * In a container without an init process, an orphan that has ended stays in the list of processes for good, as a
 * zombie. Linux calls a process a zombie as soon as its first thread ends, though the others still hold its ports.
 */
export function isRunning(pid: number): boolean {
  if (process.platform !== "linux") return signalProcess(pid, 0);
  try {
    const status = readFileSync(`/proc/${pid}/status`, "utf8");
    return !(/^State:\s+Z/m.test(status) && /^Threads:\s+1$/m.test(status));
  } catch {
    return signalProcess(pid, 0);
  }
}
