import { stripVTControlCharacters } from "node:util";
import { type Finding, finding } from "../../findings/finding.ts";
import type { Host } from "../../host.ts";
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
    ...(process.platform === "win32"
      ? { file: "cmd", args: ["/d", "/s", "/c", `"${command}"`] }
      : // With -e, a command of several lines fails when any of them does, as a workflow's `run` does.
        { file: "/bin/sh", args: ["-ec", command] }),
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
