import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { glob } from "tinyglobby";
import { classKey } from "../../text/inflector.ts";
import type { Parser, RubyFile } from "../../text/ruby/parser.ts";

const PARTS = "{engines,plugins,packs,components,gems,modules}/*";
const PATTERNS = ["app/**/*.rb", "lib/**/*.rb", `${PARTS}/app/**/*.rb`, `${PARTS}/lib/**/*.rb`];
const IGNORED = ["**/node_modules", "**/app/{assets,javascript,views}"];

/** The start of a path, up to where its folders begin to name modules. */
const AUTOLOAD_ROOT = /^(?:[^/]+\/[^/]+\/)??(?:app\/[^/]+|lib)\/(?:concerns\/)?/;

/** The Ruby files of an application and of its engines, plugins and packs. */
export interface SourceFiles {
  /** All of app/models. */
  readonly models: readonly RubyFile[];
  /** The other files whose path gives this `classKey`. Each is handed out once. */
  autoload(key: string): RubyFile[];
  /** Whether a file with this base name could not be read or parsed, and so may hide a model. */
  isUnreadable(key: string): boolean;
}

export async function findSourceFiles(roots: readonly string[], parse: Parser): Promise<SourceFiles> {
  const models: RubyFile[] = [];
  const others = new Map<string, string[]>();
  const done = new Set<string>();
  const unreadable = new Set<string>();
  const read = (path: string): RubyFile[] => {
    if (done.has(path)) return [];
    done.add(path);
    const text = readText(path);
    const file = text === undefined ? undefined : parse(text);
    if (file && !file.error) return [file];
    unreadable.add(classKey(basename(path, ".rb")));
    return [];
  };
  for (const root of roots) {
    for (const path of (await glob(PATTERNS, { cwd: root, ignore: IGNORED })).sort()) {
      if (`/${path}`.includes("/app/models/")) {
        models.push(...read(join(root, path)));
        continue;
      }
      // Any folder may be on the load path, so the base name counts too.
      for (const name of [path.replace(AUTOLOAD_ROOT, ""), basename(path)]) {
        const key = classKey(name.slice(0, -".rb".length));
        others.set(key, [...(others.get(key) ?? []), join(root, path)]);
      }
    }
  }
  return {
    models,
    autoload: (key) => (others.get(key) ?? []).flatMap(read),
    isUnreadable: (key) => unreadable.has(key),
  };
}

function readText(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return undefined;
  }
}
