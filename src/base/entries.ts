import { basename } from "node:path";
import { fileURLToPath } from "node:url";

/**
 * A module that runs as a thread or process of its own, by its path from the project's root.
 * The bundle makes each `*-worker.ts` and `*-daemon.ts` a file of the same name in dist/.
 */
export function entryPath(path: string): string {
  const isBundled = !import.meta.url.endsWith(".ts");
  return fileURLToPath(new URL(isBundled ? `./${basename(path, ".ts")}.js` : `../../${path}`, import.meta.url));
}
