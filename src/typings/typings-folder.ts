import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { replaceFile } from "../base/replace-file.ts";
import { cannotRun, FixloadError, messageOf } from "../findings/error.ts";
import { GENERATED_MARK } from "./mark.ts";

/** Writes the files, and removes the schemas that an earlier run wrote for sets that are gone. */
export function writeTypings(folder: string, files: ReadonlyMap<string, string>): void {
  const isGenerated = (name: string): boolean => {
    const path = join(folder, name);
    return statSync(path).isFile() && readFileSync(path, "utf8").slice(0, 500).includes(GENERATED_MARK);
  };
  try {
    const foreign = [...files.keys()].find((name) => existsSync(join(folder, name)) && !isGenerated(name));
    if (foreign !== undefined)
      throw cannotRun(`${join(folder, foreign)} is there, and Fixload did not write it`, "Give --out another folder.");
    mkdirSync(folder, { recursive: true });
    for (const [name, text] of files) replaceFile(join(folder, name), text);
    for (const name of readdirSync(folder))
      if (name.endsWith(".schema.json") && !files.has(name) && isGenerated(name)) rmSync(join(folder, name));
  } catch (thrown) {
    if (thrown instanceof FixloadError) throw thrown;
    throw cannotRun(
      `the types cannot be written: ${messageOf(thrown)}`,
      "Give --out a folder that this user may write.",
    );
  }
}
