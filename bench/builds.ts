import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";

/** A built Fixload: a folder with its dist/. */
export interface Build {
  readonly title: string;
  readonly folder: string;
}

export const ROOT = join(import.meta.dirname, "..");
export const TODAY: Build = { title: "Fixload", folder: ROOT };

/** The build that was committed at an earlier commit, unpacked from the history. */
export function earlierBuild(commit: string, scratch: string): Build {
  const folder = join(scratch, "earlier");
  mkdirSync(folder);
  const archive = execFileSync("git", ["archive", commit, "dist", "package.json"], { cwd: ROOT, maxBuffer: 2 ** 30 });
  execFileSync("tar", ["-xC", folder], { input: archive });
  return { title: `Fixload at ${commit}`, folder };
}

export function cliOf({ folder }: Build): string[] {
  return [process.execPath, join(folder, "dist/cli.js")];
}
