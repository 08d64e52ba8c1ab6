import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { brotliDecompressSync } from "node:zlib";

export const ROOT = dirname(import.meta.dirname);

/** Contents by path, with forward slashes. */
export type Files = Map<string, Buffer>;

/** The files under a folder, by their paths from it, in an order that no locale changes. */
export function listFiles(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
    .sort();
}

export function differences(folder: string, files: Files): { changed: string[]; stale: string[] } {
  const present = new Set(listFiles(folder));
  const isSame = (path: string, contents: Buffer): boolean => {
    if (!present.has(path)) return false;
    const found = readFileSync(join(folder, path));
    // Another version of Node may compress the same bytes in another way.
    return found.equals(contents) || (path.endsWith(".br") && holdsTheSame(found, contents));
  };
  return {
    changed: [...files].filter(([path, contents]) => !isSame(path, contents)).map(([path]) => path),
    stale: [...present].filter((path) => !files.has(path)),
  };
}

function holdsTheSame(found: Buffer, wanted: Buffer): boolean {
  try {
    return brotliDecompressSync(found).equals(brotliDecompressSync(wanted));
  } catch {
    // A damaged file is one more that differs.
    return false;
  }
}

/** Touches only what differs, a whole file at a time, so that the bundle can be run while it is replaced. */
export function writeFolder(folder: string, files: Files): void {
  const { changed, stale } = differences(folder, files);
  if (stale.length > 0 && !existsSync(join(folder, "licenses.txt"))) {
    throw new Error(`${folder} holds files, and they are not a bundle`);
  }
  for (const [path, contents] of files) {
    if (!changed.includes(path)) continue;
    const target = join(folder, path);
    const draft = `${target}.${process.pid}`;
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(draft, contents, { mode: contents.toString("latin1", 0, 2) === "#!" ? 0o755 : 0o644 });
    renameSync(draft, target);
  }
  for (const path of stale) rmSync(join(folder, path), { force: true });
}
