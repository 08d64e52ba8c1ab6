import { build, type CommonOptions, type Plugin, transform } from "esbuild";

/**
 * esbuild splits only ES modules into chunks, and neither `require` on Node 20 nor Jest can load those. So each chunk
 * is turned into CommonJS afterwards, which both kinds of module can load, and the code is in the bundle only once.
 */
export async function asCommonJs(code: string, isCompact: boolean): Promise<string> {
  const result = await transform(renameChunks(code), {
    format: "cjs",
    platform: "node",
    // Jest refuses import() unless Node is started with a flag.
    supported: { "dynamic-import": false },
    define: {
      "import.meta.url": "__fileUrl",
      "import.meta.dirname": "__dirname",
      "import.meta.filename": "__filename",
    },
    banner: '"use strict";const __fileUrl=require("node:url").pathToFileURL(__filename).href;',
    // esbuild exports through getters, which would slow every call between chunks. Only a lazy module needs them.
    footer: /\b__esm\b/.test(code) ? "" : "module.exports={__esModule:true,...module.exports};",
    ...layout(isCompact),
  });
  return result.code;
}

/** The packages that are CommonJS expect `require`. */
const PRELUDE = 'import{createRequire as __requireFrom}from"node:module";const require=__requireFrom(import.meta.url);';

/** An entry stays an ES module, since it may await at its top level. */
export async function asEntry(code: string, isCompact: boolean): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: renameChunks(code) },
    bundle: true,
    format: "esm",
    platform: "node",
    plugins: [REQUIRE_CHUNKS],
    banner: { js: PRELUDE },
    logOverride: { "direct-eval": "silent" },
    write: false,
    ...layout(isCompact),
  });
  return outputFiles.map(({ text }) => text).join("");
}

/** To import a chunk by `import`, Node would first scan all its text for the names that it exports. */
const REQUIRE_CHUNKS: Plugin = {
  name: "require-chunks",
  setup(entry) {
    entry.onResolve({ filter: /./ }, ({ path, namespace }) =>
      path.endsWith(".cjs") && namespace !== "chunk" ? { path, namespace: "chunk" } : { path, external: true },
    );
    entry.onLoad({ filter: /./, namespace: "chunk" }, ({ path }) => ({
      contents: `module.exports = require(${JSON.stringify(path)});`,
    }));
  },
};

const CHUNK = /(?<="\.\/[\w.-]+-[A-Z\d]{8})\.js(?=")/g;

function renameChunks(code: string): string {
  return code.replace(CHUNK, ".cjs");
}

function layout(isCompact: boolean): CommonOptions {
  return { target: "node20", ...(isCompact && { minifyWhitespace: true, minifySyntax: true, lineLimit: 500 }) };
}
