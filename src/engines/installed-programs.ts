import { existsSync, readdirSync, realpathSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import type { Environment } from "../base/host.ts";

export function programIn(folder: string, name: string): string {
  return join(folder, process.platform === "win32" ? `${name}.exe` : name);
}

export function foldersOnPath(env: Environment): string[] {
  return (env.PATH ?? env.Path ?? "").split(delimiter).filter((folder) => folder !== "");
}

/** The folders in `parent` whose names match, the highest version first, each with `inner` appended. */
export function versionedFolders(parent: string, name: RegExp, inner = "bin"): string[] {
  if (!existsSync(parent)) return [];
  return readdirSync(parent)
    .filter((entry) => name.test(entry))
    .sort((one, other) => other.localeCompare(one, "en", { numeric: true }))
    .map((entry) => join(parent, entry, inner));
}

/** Homebrew does not link a formula with a version in its name into the PATH. */
export function homebrewFolders(formula: RegExp, env: Environment): string[] {
  const prefixes = [env.HOMEBREW_PREFIX, "/opt/homebrew", "/usr/local", "/home/linuxbrew/.linuxbrew"];
  return prefixes.flatMap((prefix) => (prefix ? versionedFolders(join(prefix, "opt"), formula) : []));
}

/** The real folders of a program, of those among these that have it or a link to it. */
export function foldersWith(name: string, folders: readonly string[]): string[] {
  return folders
    .map((folder) => programIn(folder, name))
    .filter((file) => existsSync(file))
    .map((file) => dirname(realpathSync(file)));
}
