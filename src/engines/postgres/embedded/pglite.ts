import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { brotliDecompress } from "node:zlib";
import { type Extension, PGlite } from "@electric-sql/pglite";
import { assetPath } from "../../../base/assets.ts";
import { DATA_FOLDER, type FileSystem, type Files, unpackFiles, writeFiles } from "./files.ts";
import { EMBEDDED_SQL } from "./sql.ts";

/** The name of the one database that initdb makes. */
const FIRST_NAME = "postgres";
const ROOM_FOR_FILES = 16 * 1024 * 1024;

const SETTINGS = [
  // PGlite's own search path leaves out the user's schema, unlike a server's.
  'search_path="$user", public',
  // The files are in memory already, so a larger cache would only take longer to set up.
  "shared_buffers=32MB",
];

/** The data of a database, and the name that it has in that data. */
export interface Contents {
  readonly name: string;
  readonly files: Files;
}

/** Opens a PostgreSQL in memory, whose one database has this name. It is empty unless `contents` are given. */
export type OpenPglite = (name: string, contents?: Contents) => Promise<PGlite>;

/** Loads what all instances share. */
export async function loadPglite(): Promise<OpenPglite> {
  const [initial, program, shared] = await Promise.all([
    readInitialFiles(),
    readFile(assetPath("node_modules/@electric-sql/pglite/dist/pglite.wasm")).then(WebAssembly.compile),
    readFile(assetPath("node_modules/@electric-sql/pglite/dist/pglite.data")),
  ]);
  const extensions = [...initial].filter(([path]) => !path.startsWith(`${DATA_FOLDER}/`));
  return async (name, contents) => {
    const files = contents === undefined ? initial : new Map([...extensions, ...contents.files]);
    const pglite = await PGlite.create({
      pgliteWasmModule: program,
      // initdb never runs, but PGlite would look for its file unless it is given some module.
      initdbWasmModule: program,
      fsBundle: new Blob([shared]),
      database: contents?.name ?? FIRST_NAME,
      extensions: { files: startingWith(files) },
      startParams: [...PGlite.defaultStartParams, ...SETTINGS.flatMap((setting) => ["-c", setting])],
    });
    await pglite.query(EMBEDDED_SQL.rename, [name]);
    return pglite;
  };
}

/** The extensions, and the data directory that initdb made when the bundle was built. */
async function readInitialFiles(): Promise<Files> {
  const bundled = new URL("./assets/embedded-files.br", import.meta.url);
  // Run from the sources, this asks the script that makes the file for the bundle.
  const script = fileURLToPath(new URL("../../../../scripts/embedded-files.ts", import.meta.url));
  const file = existsSync(bundled) ? bundled : execFileSync(process.execPath, [script], { encoding: "utf8" });
  return unpackFiles(await promisify(brotliDecompress)(await readFile(file), { chunkSize: ROOM_FOR_FILES }));
}

/** PGlite lets an extension act before the server starts. */
function startingWith(files: Files): Extension {
  const write = ({ FS }: { FS: FileSystem }): void => writeFiles(FS, files);
  return {
    name: "files",
    setup: async (_, options) => ({ emscriptenOpts: { ...options, preRun: [...options.preRun, write] } }),
  };
}
