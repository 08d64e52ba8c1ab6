import { existsSync, readFileSync } from "node:fs";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";

/** A file of the installed package, which is one folder above the bundle and two above the source. */
function installedFile(path: string): string | undefined {
  return ["..", "../.."].map((up) => fileURLToPath(new URL(`${up}/${path}`, import.meta.url))).find(existsSync);
}

export function version(): string {
  const path = installedFile("package.json");
  return path === undefined ? "unknown" : JSON.parse(readFileSync(path, "utf8")).version;
}

/** The installed docs/rules.md, by a path that a terminal can open. */
export function rulesPage(cwd: string): string | undefined {
  const path = installedFile("docs/rules.md");
  if (path === undefined) return undefined;
  const near = relative(cwd, path);
  return near.length < path.length ? near : path;
}
