import { basename, join } from "node:path";
import { build } from "esbuild";
import { type Files, listFiles, ROOT } from "./bundle-folder.ts";

const FRONT_ENDS = {
  cli: "src/cli/main.ts",
  action: "src/action/main.ts",
  "action-post": "src/action/post.ts",
  index: "src/index.ts",
};

/** Optional native add-ons, which their packages load inside a try. */
const LEFT_OUT = ["cpu-features", "pg-native", "*.node"];

/** The packages that are CommonJS expect `require`. */
const PRELUDE = 'import{createRequire as __requireFrom}from"node:module";const require=__requireFrom(import.meta.url);';

/** Gives the files, entries last, and the paths of the sources that went into them. */
export async function bundleCode(): Promise<{ files: Files; inputs: string[] }> {
  const children = listFiles(join(ROOT, "src")).filter((path) => /-(worker|daemon)\.ts$/.test(path));
  const entryPoints = {
    ...FRONT_ENDS,
    ...Object.fromEntries(children.map((path) => [basename(path, ".ts"), `src/${path}`])),
  };
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints,
    outdir: "dist",
    chunkNames: "[name]-[hash]",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    external: LEFT_OUT,
    banner: { js: PRELUDE },
    define: { __dirname: "import.meta.dirname", __filename: "import.meta.filename" },
    // Names stay, so that a stack trace can be read.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 500,
    legalComments: "none",
    // Paths stand in the output, and must not depend on where a linked node_modules really is.
    preserveSymlinks: true,
    logOverride: { "direct-eval": "silent" },
    metafile: true,
    write: false,
  });
  const isEntry = (name: string): number => Number(basename(name, ".js") in entryPoints);
  const outputs = outputFiles.map(({ path, text }): [string, Buffer] => {
    const name = basename(path);
    return [name, Buffer.from(name === "cli.js" ? `#!/usr/bin/env node\n${text}` : text)];
  });
  return {
    files: new Map(outputs.sort(([one], [other]) => isEntry(one) - isEntry(other))),
    inputs: Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs)),
  };
}
