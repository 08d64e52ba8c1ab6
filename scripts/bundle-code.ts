import { basename, join, parse } from "node:path";
import { build, type Metafile } from "esbuild";
import { asCommonJs, asEntry } from "./bundle-commonjs.ts";
import { type Files, listFiles, ROOT } from "./bundle-folder.ts";

const LIBRARY = "index";

const FRONT_ENDS = {
  cli: "src/cli/main.ts",
  action: "src/action/main.ts",
  "action-post": "src/action/post.ts",
  [LIBRARY]: "src/index.ts",
};

/** Optional native add-ons, which their packages load inside a try. */
const LEFT_OUT = ["cpu-features", "pg-native", "*.node"];

/** Node prints the line that made an uncaught error above the error itself, unless the line has these words. */
const NO_EXCERPT = " // node-do-not-add-exception-line";
const MAKES_ERROR = /^.*(new [\w.]*FixloadError\d*\(|throw .*\bcannotRun\b).*$/gm;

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
    define: { __dirname: "import.meta.dirname", __filename: "import.meta.filename" },
    legalComments: "none",
    // Paths stand in the output, and must not depend on where a linked node_modules really is.
    preserveSymlinks: true,
    logOverride: { "direct-eval": "silent" },
    metafile: true,
    write: false,
  });
  const converted = outputFiles.map(async ({ path, text }): Promise<[string, string]> => {
    const name = basename(path, ".js");
    // Where most of the code is Fixload's own it keeps its lines, so that a stack trace can be followed.
    const isCompact = ownShare(metafile.outputs[`dist/${name}.js`]) < 0.2 && !text.includes("new FixloadError(");
    const isModule = name in entryPoints && name !== LIBRARY;
    const code = await (isModule ? asEntry : asCommonJs)(text, isCompact);
    const shebang = name === "cli" ? "#!/usr/bin/env node\n" : "";
    const marked = isCompact ? code : code.replace(MAKES_ERROR, `$&${NO_EXCERPT}`);
    return [`${name}.${isModule ? "js" : "cjs"}`, shebang + marked];
  });
  const isEntry = (name: string): number => Number(parse(name).name in entryPoints);
  const outputs = [...(await Promise.all(converted)), libraryAsModule(metafile.outputs[`dist/${LIBRARY}.js`].exports)];
  outputs.sort(([one], [other]) => isEntry(one) - isEntry(other));
  return {
    files: new Map(outputs.map(([name, text]) => [name, Buffer.from(text)])),
    inputs: Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs)),
  };
}

function ownShare({ bytes, inputs }: Metafile["outputs"][string]): number {
  const own = Object.entries(inputs).filter(([path]) => path.startsWith("src/"));
  return own.reduce((sum, [, { bytesInOutput }]) => sum + bytesInOutput, 0) / bytes;
}

/** `import` and `require` give the very same functions and classes. */
function libraryAsModule(names: readonly string[]): [string, string] {
  return [
    `${LIBRARY}.js`,
    `import library from "./${LIBRARY}.cjs";\n\nexport const { ${names.join(", ")} } = library;\n`,
  ];
}
