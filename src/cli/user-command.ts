import { isatty } from "node:tty";
import spawn from "cross-spawn";
import type { Environment, Host } from "../base/host.ts";
import { cannotRun } from "../findings/error.ts";
import { type Interruption, statusOfSignal } from "./interruption.ts";

export interface UserCommand {
  readonly program: string;
  readonly arguments: readonly string[];
  /** The variables that it gets besides Fixload's own. */
  readonly env: Environment;
  /** False sends what it prints to standard error, where standard output is kept for a report. */
  readonly hasStandardOutput: boolean;
}

/** Runs the CMD of `fixload run`, without a shell, and gives its exit status. */
export function runUserCommand(command: UserCommand, host: Host, interruption: Interruption): Promise<number> {
  interruption.signal.throwIfAborted();
  const child = spawn(command.program, command.arguments, {
    cwd: host.cwd,
    env: { ...host.env, ...command.env },
    stdio: ["inherit", command.hasStandardOutput ? "inherit" : process.stderr, "inherit"],
  });
  const isOnTerminal = [0, 1, 2].some(isatty);
  // A terminal sends Ctrl-C to the command itself, and many programs take a second one as an order not to clean up.
  interruption.delegate = (signal) => {
    if (signal !== "SIGINT" || !isOnTerminal) child.kill(signal);
  };
  interruption.signal.addEventListener("abort", () => child.kill());
  return new Promise<number>((resolve, reject) => {
    child.once("exit", (status, signal) => resolve(signal === null ? (status ?? 1) : statusOfSignal(signal)));
    child.once("error", (error: NodeJS.ErrnoException) => {
      const reason = error.code === "ENOENT" ? "there is no such program" : error.message;
      const help = "The command is run without a shell. For pipes or variables, write -- sh -c '…'.";
      reject(cannotRun(`could not run "${command.program}": ${reason}`, help));
    });
  }).finally(() => {
    interruption.delegate = undefined;
  });
}
