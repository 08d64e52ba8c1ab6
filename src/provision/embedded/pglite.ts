import { readFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { PGlite } from "@electric-sql/pglite";
import { assetPath } from "../../base/assets.ts";
import { EMBEDDED_SQL } from "../../engines/postgres/script-embedded.ts";

const EXTENSIONS = [
  assetPath("node_modules/@electric-sql/pglite/dist/btree_gin.tar.gz"),
  assetPath("node_modules/@electric-sql/pglite/dist/btree_gist.tar.gz"),
  assetPath("node_modules/@electric-sql/pglite/dist/citext.tar.gz"),
  assetPath("node_modules/@electric-sql/pglite/dist/cube.tar.gz"),
  assetPath("node_modules/@electric-sql/pglite/dist/earthdistance.tar.gz"),
  assetPath("node_modules/@electric-sql/pglite/dist/fuzzystrmatch.tar.gz"),
  assetPath("node_modules/@electric-sql/pglite/dist/hstore.tar.gz"),
  assetPath("node_modules/@electric-sql/pglite/dist/intarray.tar.gz"),
  assetPath("node_modules/@electric-sql/pglite/dist/ltree.tar.gz"),
  assetPath("node_modules/@electric-sql/pglite/dist/pg_stat_statements.tar.gz"),
  assetPath("node_modules/@electric-sql/pglite/dist/pg_trgm.tar.gz"),
  assetPath("node_modules/@electric-sql/pglite/dist/pgcrypto.tar.gz"),
  assetPath("node_modules/@electric-sql/pglite/dist/tablefunc.tar.gz"),
  assetPath("node_modules/@electric-sql/pglite/dist/unaccent.tar.gz"),
  assetPath("node_modules/@electric-sql/pglite/dist/uuid-ossp.tar.gz"),
  assetPath("node_modules/@electric-sql/pglite-pgvector/dist/vector.tar.gz"),
];

/** A new PostgreSQL in memory, whose one database has this name. */
export async function openPglite(database: string): Promise<PGlite> {
  const compile = async (path: string): Promise<WebAssembly.Module> => WebAssembly.compile(await readFile(path));
  const [pgliteWasmModule, initdbWasmModule, files] = await Promise.all([
    compile(assetPath("node_modules/@electric-sql/pglite/dist/pglite.wasm")),
    compile(assetPath("node_modules/@electric-sql/pglite/dist/initdb.wasm")),
    readFile(assetPath("node_modules/@electric-sql/pglite/dist/pglite.data")),
  ]);
  const pglite = await PGlite.create({
    pgliteWasmModule,
    initdbWasmModule,
    fsBundle: new Blob([files]),
    extensions: Object.fromEntries(EXTENSIONS.map((path) => [path, pathToFileURL(path)])),
    initDbStartParams: ["--no-sync"],
    // PGlite's own search path leaves out the user's schema, unlike a server's.
    startParams: [...PGlite.defaultStartParams, "-c", 'search_path="$user", public'],
  });
  await pglite.query(EMBEDDED_SQL.rename, [database]);
  return pglite;
}
