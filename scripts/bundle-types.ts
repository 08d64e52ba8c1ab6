import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import { promisify } from "node:util";
import { type Files, ROOT } from "./bundle-folder.ts";

const IMPORT = /(^(?:import|export)\b.*\bfrom "|^import "|\bimport\(")([^"]+)"/gm;

/** The declarations that src/index.ts needs. They may import no package, since users install none with Fixload. */
export async function collectTypes(): Promise<Files> {
  const folder = mkdtempSync(join(tmpdir(), "fixload-types-"));
  try {
    const flags = ["--declaration", "--emitDeclarationOnly", "--noCheck", "--newLine", "lf", "--outDir", folder];
    await promisify(execFile)(process.execPath, ["node_modules/typescript/bin/tsc", ...flags], { cwd: ROOT });
    const files: Files = new Map();
    const needed = new Set(["index.d.ts"]);
    for (const path of needed) {
      const text = readFileSync(join(folder, path), "utf8").replace(IMPORT, (whole, before: string, module: string) => {
        if (module.startsWith("node:")) return whole;
        if (!module.startsWith(".")) throw new Error(`The public types need the package ${module}, through ${path}`);
        needed.add(posix.join(posix.dirname(path), module.replace(/\.ts$/, ".d.ts")));
        return `${before}${module.replace(/\.ts$/, ".cjs")}"`;
      });
      files.set(`types/${path.replace(/\.ts$/, ".cts")}`, Buffer.from(text));
    }
    // One set of declarations serves `require` and `import`, so that what a project adds to them holds for both.
    files.set("types/index.d.ts", Buffer.from('export * from "./index.cjs";\n'));
    return files;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
