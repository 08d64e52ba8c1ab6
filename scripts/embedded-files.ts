// Prints the path of a file with the embedded PostgreSQL's extensions and a data directory fresh from initdb.
// The file is made once, and kept in the temporary folder.
import crypto from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { brotliCompressSync, constants } from "node:zlib";
import { packFiles, readFiles } from "../src/engines/postgres/embedded/files.ts";
import { EMBEDDED_EXTENSIONS } from "./bundle-embedded.ts";
import { ROOT } from "./bundle-folder.ts";

const INPUTS = [
  "scripts/embedded-files.ts",
  "src/engines/postgres/embedded/files.ts",
  "node_modules/@electric-sql/pglite/package.json",
  ...EMBEDDED_EXTENSIONS,
];

/** initdb stores the time and some random bytes. With both fixed, WebAssembly gives the same bytes on any machine. */
function removeChance(): void {
  const fill = <View extends ArrayBufferView>(view: View): View => {
    new Uint8Array(view.buffer, view.byteOffset, view.byteLength).fill(1);
    return view;
  };
  Date.now = () => Date.UTC(2026, 0, 1);
  performance.now = () => 0;
  Object.assign(crypto, { randomFillSync: fill });
  Object.assign(globalThis.crypto, { getRandomValues: fill });
  syncBuiltinESMExports();
}

async function makeFiles(): Promise<Buffer> {
  removeChance();
  const { PGlite } = await import("@electric-sql/pglite");
  const ofPglite = readFiles((await PGlite.create({ noInitDb: true })).Module.FS, "/pglite");
  const pglite = await PGlite.create({
    extensions: Object.fromEntries(EMBEDDED_EXTENSIONS.map((path) => [path, pathToFileURL(join(ROOT, path))])),
    // With small segments that are not used again, next to nothing is left of the write-ahead log.
    initDbStartParams: ["--no-sync", "--wal-segsize=1", "--set", "wal_recycle=off"],
  });
  const { FS } = pglite.Module;
  await pglite.close();
  const added = [...readFiles(FS, "/pglite")].filter(([path]) => path.endsWith("/") || !ofPglite.has(path));
  const params = { [constants.BROTLI_PARAM_QUALITY]: 9, [constants.BROTLI_PARAM_LGWIN]: 24 };
  return brotliCompressSync(packFiles(new Map(added)), { params });
}

const digest = crypto.createHash("sha256");
for (const path of INPUTS) digest.update(readFileSync(join(ROOT, path)));
const file = join(tmpdir(), `fixload-build-${process.getuid?.() ?? "cache"}`, `${digest.digest("hex")}.br`);
if (!existsSync(file)) {
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  writeFileSync(`${file}.${process.pid}`, await makeFiles());
  renameSync(`${file}.${process.pid}`, file);
}
// PGlite leaves timers behind, and an exit status of its own.
process.stdout.write(file, () => process.exit(0));
