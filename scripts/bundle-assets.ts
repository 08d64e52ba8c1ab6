import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { type Files, listFiles, ROOT } from "./bundle-folder.ts";

const MENTION = /\bassetPath\(\s*(?:"([^"]+)"|(?!path: string))/g;

/** The files and folders that the sources ask `assetPath` for, where it will look for them. */
export function collectAssets(sources: readonly string[]): { files: Files; inputs: string[] } {
  const own = [...new Set(sources)].filter((source) => source.startsWith("src/"));
  const inputs = own.flatMap(assetsOf).flatMap((path) => {
    if (statSync(join(ROOT, path)).isFile()) return [path];
    return listFiles(join(ROOT, path)).map((file) => `${path.replace(/\/$/, "")}/${file}`);
  });
  const files = inputs.map((path): [string, Buffer] => [
    `assets/${path.replace(/^(node_modules|src)\//, "")}`,
    readFileSync(join(ROOT, path)),
  ]);
  return { files: new Map(files), inputs };
}

function assetsOf(source: string): string[] {
  return Array.from(readFileSync(join(ROOT, source), "utf8").matchAll(MENTION), ([, path]) => {
    if (path === undefined) throw new Error(`${source}: give assetPath a string literal, or it cannot be bundled`);
    return path;
  });
}
