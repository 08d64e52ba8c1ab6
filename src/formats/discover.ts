import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, extname, join, relative, resolve, sep } from "node:path";
import { cannotRun, FixloadError } from "../findings/error.ts";
import { finding, type Place } from "../findings/finding.ts";
import type { FixtureFile, Format } from "../model/fixture.ts";

const DEFAULT_FOLDERS = ["test/fixtures", "spec/fixtures", "testdata/fixtures", "db/fixtures", "fixtures"];
const FORMATS = new Map<string, Format>([
  [".yml", "yaml"],
  [".yaml", "yaml"],
  [".json", "json"],
  [".csv", "csv"],
  [".tsv", "csv"],
]);
const FORMAT_HELP = "Fixtures are .yml, .yaml, .json, .csv or .tsv files.";

/** The fixture files under folders, files and globs: each once, in the order given and then by name. */
export async function discoverFiles(patterns: readonly string[], cwd: string, place?: Place): Promise<FixtureFile[]> {
  const defaults = DEFAULT_FOLDERS.map((folder) => resolve(cwd, folder));
  const files = new Map<string, FixtureFile>();
  for (const pattern of patterns.length > 0 ? patterns : [defaultFolder(cwd)]) {
    const path = resolve(cwd, pattern);
    const isGlob = !existsSync(path);
    const globBase = resolve(cwd, pattern.replace(/[^/]*[*?[{].*$/s, ""));
    const found = (isGlob ? await expand(pattern, cwd) : [path]).flatMap((match): FixtureFile[] => {
      const isFolder = statSync(match).isDirectory();
      const base =
        defaults.find((folder) => match.startsWith(folder + sep)) ?? (isFolder ? match : isGlob ? globBase : undefined);
      return (isFolder ? walk(match, new Set()) : [match]).flatMap((file) => {
        const name = base === undefined ? basename(file) : relative(base, file).replaceAll(sep, "/");
        const format = FORMATS.get(extname(file).toLowerCase());
        if (format === undefined || (name.startsWith("files/") && (isFolder || isGlob))) return [];
        const [set = "", shortSet = ""] = [
          name,
          relative(isFolder ? match : dirname(file), file).replaceAll(sep, "/"),
        ].map((each) => setOfFileName(each.slice(0, -extname(file).length)));
        return [{ path: file, set, shortSet, format, isNamed: !isFolder && !isGlob }];
      });
    });
    if (found.length === 0 && (isGlob || !statSync(path).isDirectory())) {
      const help = `Paths start at the working directory. ${FORMAT_HELP}`;
      throw new FixloadError([finding("cannot-run", `no fixture file matches ${pattern}`, place, { help })]);
    }
    for (const file of found) if (!files.has(file.path)) files.set(file.path, file);
  }
  return [...files.values()];
}

/** The fixtures that lie with files which were named one by one. */
export async function discoverSiblings(files: readonly FixtureFile[], cwd: string): Promise<FixtureFile[]> {
  const folders = DEFAULT_FOLDERS.map((folder) => resolve(cwd, folder));
  const homes = folders.filter((folder) => files.some(({ path, isNamed }) => isNamed && path.startsWith(folder + sep)));
  return homes.length === 0 ? [] : discoverFiles(homes, cwd);
}

/** A table's name may hold what a file's cannot, so that is written as in a URL. */
export function fileNameOfSet(set: string): string {
  return set.replace(
    /^[.~]|[\\/:*?"<>|%]|[^ -\uffff]/g,
    (special) => `%${special.charCodeAt(0).toString(16).padStart(2, "0").toUpperCase()}`,
  );
}

function setOfFileName(name: string): string {
  return name.replace(/%([0-7][\dA-F])/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
}

function defaultFolder(cwd: string): string {
  const found = DEFAULT_FOLDERS.find((folder) => existsSync(resolve(cwd, folder)));
  if (found !== undefined) return found;
  throw cannotRun(
    "no fixture folder was found",
    `Name one with \`fixtures\`, or create one of ${DEFAULT_FOLDERS.join(", ")}.`,
  );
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
