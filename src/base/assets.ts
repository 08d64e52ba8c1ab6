import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

/**
 * A file that is read at run time, by its path from the project's root.
 * The bundle copies each to dist/assets/ under the same path, less any leading `node_modules/` or `src/`.
 */
export function assetPath(path: string): string {
  const bundled = fileURLToPath(new URL(`./assets/${path.replace(/^(node_modules|src)\//, "")}`, import.meta.url));
  return existsSync(bundled) ? bundled : fileURLToPath(new URL(`../../${path}`, import.meta.url));
}
