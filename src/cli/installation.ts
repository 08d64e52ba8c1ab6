import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";

/** A file of the installed package, which is one folder above the bundle and two above the source. */
export function installedFile(path: string): string | undefined {
  return ["..", "../.."].map((up) => fileURLToPath(new URL(`${up}/${path}`, import.meta.url))).find(existsSync);
}

export function version(): string {
  const path = installedFile("package.json");
  return path === undefined ? "unknown" : JSON.parse(readFileSync(path, "utf8")).version;
}

/** The installed docs/rules.md, as a URL that a terminal can open. */
export function installedRulesPage(): string | undefined {
  const path = installedFile("docs/rules.md");
  return path === undefined ? undefined : pathToFileURL(path).href;
}
