import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";

/** A file that a folder, a file's name or a glob leads to. */
export interface FoundPath {
  /** Absolute. */
  readonly path: string;
  /** Its path from the fixture folder. */
  readonly name: string;
  /** Its path from the folder that the user named, which may lie inside the fixture folder. */
  readonly shortName: string;
  readonly foundBy: "name" | "glob" | "folder";
}

/** The files of one entry of `fixtures`, by name. `homes` are the usual fixture folders, from which sets are named. */
export async function findPaths(given: string, cwd: string, homes: readonly string[]): Promise<FoundPath[]> {
  const isGlob = !existsSync(resolve(cwd, given));
  const pattern = withForwardSlashes(given, sep);
  const globBase = isGlob ? resolve(cwd, pattern.replace(/[^/]*[*?[{].*$/s, "")) : undefined;
  const matches = isGlob ? await expand(pattern, cwd) : [resolve(cwd, given)];
  const found = matches.flatMap((match): FoundPath[] => {
    const home = homes.find((folder) => match.startsWith(folder + sep));
    if (!statSync(match).isDirectory()) {
      const name = relative(home ?? globBase ?? dirname(match), match);
      return [{ path: match, name, shortName: basename(match), foundBy: isGlob ? "glob" : "name" }];
    }
    return walk(match, new Set()).map((path) => ({
      path,
      name: relative(home ?? match, path),
      shortName: relative(match, path),
      foundBy: "folder",
    }));
  });
  // Rails keeps the files that tests upload in files/.
  return found.filter(({ name, foundBy }) => foundBy === "name" || !name.startsWith(`files${sep}`));
}

/** In a glob a backslash escapes the next character, but on Windows people write it between folders. */
export function withForwardSlashes(pattern: string, separator: string): string {
  return pattern.replaceAll(separator, "/");
}

async function expand(pattern: string, cwd: string): Promise<string[]> {
  const { glob } = await import("tinyglobby");
  const matches = await glob(pattern, { cwd, absolute: true, onlyFiles: false, expandDirectories: false });
  return matches.map((match) => resolve(match)).sort();
}

/** A folder's own files come first, as Rails reads users.yml before users/more.yml. */
function walk(folder: string, visited: Set<string>): string[] {
  const real = realpathSync(folder);
  if (visited.has(real)) return [];
  visited.add(real);
  const files: string[] = [];
  const folders: string[] = [];
  for (const name of readdirSync(folder).sort()) {
    // Spreadsheets keep a lock file named ~$… beside an open file.
    if (name.startsWith(".") || name.startsWith("~$") || name === "node_modules") continue;
    const path = join(folder, name);
    (statSync(path, { throwIfNoEntry: false })?.isDirectory() ? folders : files).push(path);
  }
  return [...files, ...folders.flatMap((path) => walk(path, visited))];
}
