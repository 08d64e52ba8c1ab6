import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { DumpCommand } from "./script-session.ts";

/** Runs work with the variables that a dump command needs. The files that they name last until it ends. */
export async function withDumpVariables<Result>(
  { env, files = {} }: DumpCommand,
  temporaryFolder: string,
  work: (variables: Readonly<Record<string, string>>) => Promise<Result>,
): Promise<Result> {
  const folder = mkdtempSync(join(temporaryFolder, "fixload-dump-"));
  try {
    const variables = { ...env };
    for (const [name, text] of Object.entries(files)) {
      variables[name] = join(folder, name);
      writeFileSync(variables[name], text);
    }
    return await work(variables);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
