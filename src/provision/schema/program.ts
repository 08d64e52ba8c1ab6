import { existsSync } from "node:fs";
import { StringDecoder } from "node:string_decoder";
import { exec } from "@actions/exec";
import type { Environment } from "../../base/host.ts";
import { foldersOnPath, programIn } from "../../engines/installed-programs.ts";

export interface Program {
  readonly file: string;
  readonly args: readonly string[];
  readonly cwd: string;
  readonly env: Environment;
  onStdout(text: string): void;
  onStderr(text: string): void;
}

/** @actions/exec would search this process's PATH, and not the host's. */
export function onPath(name: string, env: Environment): string | undefined {
  return foldersOnPath(env)
    .map((folder) => programIn(folder, name))
    .find((path) => existsSync(path));
}

/** Gives the exit status. */
export async function runProgram({ file, args, cwd, env, onStdout, onStderr }: Program): Promise<number> {
  const decoding = (listener: (text: string) => void): ((data: Buffer) => void) => {
    const decoder = new StringDecoder();
    return (data) => listener(decoder.write(data));
  };
  const status = await exec(`"${file}"`, [...args], {
    cwd,
    env: Object.fromEntries(Object.entries(env).filter((pair): pair is [string, string] => pair[1] !== undefined)),
    silent: true,
    ignoreReturnCode: true,
    windowsVerbatimArguments: file === "cmd",
    listeners: { stdout: decoding(onStdout), stderr: decoding(onStderr) },
  });
  // A signal leaves no status, whatever the types say.
  return status ?? 128;
}

/** The end of what a program printed, for a message. */
export function lastLines(output: string): string {
  return output.trim().split(/\r?\n/).slice(-20).join("\n").slice(-3000);
}
