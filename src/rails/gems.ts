import { join } from "node:path";
import { readIfThere } from "../base/read-if-there.ts";

/** The version of each gem in the Gemfile.lock of these folders, by name. */
export async function lockedGems(roots: readonly string[]): Promise<Map<string, string>> {
  const locks = await Promise.all(roots.map((root) => readIfThere(join(root, "Gemfile.lock"))));
  // A gem is indented by four spaces, and what it depends on by six.
  const lines = locks.join("\n").matchAll(/^ {4}([\w.-]+) \((\d[^)]*)\)/gm);
  return new Map(Array.from(lines, ([, name = "", version = ""]) => [name, version]));
}
