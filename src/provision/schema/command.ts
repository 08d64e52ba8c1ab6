import { stripVTControlCharacters } from "node:util";
import type { Host } from "../../base/host.ts";
import { type Finding, finding } from "../../findings/finding.ts";
import { hidePasswords } from "../../options/passwords.ts";
import type { Settings } from "../../options/settings.ts";
import { lastLines, runProgram } from "./program.ts";

/** Runs `schema-command` in the system's shell. The URL reaches it as a variable, never as part of the command. */
export async function runSchemaCommand(
  command: string,
  url: string,
  settings: Settings,
  host: Host,
): Promise<Finding[]> {
  let output = "";
  const onOutput = (text: string): void => {
    output = (output + text).slice(-20_000);
    host.onOutput?.(text);
  };
  const status = await runProgram({
    ...inShell(command),
    cwd: host.cwd,
    env: { ...host.env, DATABASE_URL: url },
    onStdout: onOutput,
    onStderr: onOutput,
  });
  if (status === 0) return [];
  const ending = lastLines(hidePasswords(stripVTControlCharacters(output)));
  const message = `schema-command failed with status ${status}`;
  return [
    finding("schema-error", message, settings.places?.schemaCommand, {
      help: ending ? `Its output ends:\n${ending}` : undefined,
    }),
  ];
}

/**
 * The shell takes the input away, so that a command which asks a question does not hang. A command of several lines
 * fails when any of them does, as a workflow's `run` does.
 */
export function inShell(command: string, platform = process.platform): { file: string; args: string[] } {
  if (platform !== "win32") return { file: "/bin/sh", args: ["-ec", `exec </dev/null; ${command}`] };
  // cmd would stop at the first line break, and succeed. A comment would hide the lines that are joined to it.
  const lines = command
    .replace(/\^\r?\n/g, "")
    .split(/\r?\n/)
    .map((line) => line.trim())
    .filter((line) => !/^($|::|@?rem\b)/i.test(line));
  // cmd takes no redirection before `if` or `for`.
  const commands = lines.map((line) => (/^(@|(if|for)\s)/i.test(line) ? line : `<NUL ${line}`));
  return { file: "cmd", args: ["/d", "/s", "/c", `"${commands.join("&& ")}"`] };
}
