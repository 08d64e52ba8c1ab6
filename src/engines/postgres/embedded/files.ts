import type { PGlite } from "@electric-sql/pglite";

export type FileSystem = PGlite["Module"]["FS"];

/** Files in PGlite's memory, by absolute path. A folder's path ends with a slash, and comes before what is in it. */
export type Files = ReadonlyMap<string, Uint8Array>;

export const DATA_FOLDER = "/pglite/data";

export function readFiles(system: FileSystem, folder: string): Files {
  const files = new Map<string, Uint8Array>();
  const visit = (path: string): void => {
    if (!system.isDir(system.stat(path).mode)) return void files.set(path, system.readFile(path));
    files.set(`${path}/`, new Uint8Array());
    for (const name of system.readdir(path).sort()) if (name !== "." && name !== "..") visit(`${path}/${name}`);
  };
  visit(folder);
  return files;
}

export function writeFiles(system: FileSystem, files: Files): void {
  for (const [path, contents] of files) {
    if (path.endsWith("/")) system.mkdirTree(path, 0o700);
    else system.writeFile(path, contents);
  }
}

/** A line of JSON with each file's path, start and end, and then the contents. Equal files are stored once. */
export function packFiles(files: Files): Buffer {
  const starts = new Map<string, number>();
  let length = 0;
  const index = Array.from(files, ([path, contents]) => {
    const text = Buffer.from(contents).toString("latin1");
    const start = starts.get(text) ?? length;
    if (!starts.has(text)) length += text.length;
    starts.set(text, start);
    return [path, start, start + text.length];
  });
  return Buffer.from(`${JSON.stringify(index)}\n${[...starts.keys()].join("")}`, "latin1");
}

export function unpackFiles(packed: Buffer): Files {
  const index: [string, number, number][] = JSON.parse(packed.toString("latin1", 0, packed.indexOf("\n")));
  // The slice of a Buffer is no copy, and PGlite counts on getting one.
  const contents = new Uint8Array(packed.buffer, packed.byteOffset, packed.length).subarray(packed.indexOf("\n") + 1);
  return new Map(index.map(([path, start, end]) => [path, contents.subarray(start, end)]));
}
