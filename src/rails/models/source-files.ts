import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { glob } from "tinyglobby";
import { classKey } from "../inflector.ts";
import type { Parser, RubyFile } from "../ruby/parser.ts";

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
  /** Whether a file with this base name may define a model that was not seen. */
  mayHide(key: string): boolean;
}

export async function findSourceFiles(root: string, parse: Parser): Promise<SourceFiles> {
  const models: RubyFile[] = [];
  const others = new Map<string, string[]>();
  const unseen = new Set<string>();
  const read = (path: string): RubyFile[] => {
    const text = readText(join(root, path));
    const file = text === undefined ? undefined : parse(text);
    if (file && !file.error) return [file];
    unseen.add(classKey(basename(path, ".rb")));
    return [];
  };
  for (const path of (await glob(PATTERNS, { cwd: root, ignore: IGNORED })).sort()) {
    if (`/${path}`.includes("/app/models/")) {
      models.push(...read(path));
      continue;
    }
    const key = classKey(path.replace(AUTOLOAD_ROOT, "").slice(0, -".rb".length));
    others.set(key, [...(others.get(key) ?? []), path]);
    // A folder such as lib/models is often put on the load path.
    if (path.includes("/models/")) unseen.add(classKey(basename(path, ".rb")));
  }
  return {
    models,
    autoload(key) {
      const paths = others.get(key) ?? [];
      others.delete(key);
      return paths.flatMap(read);
    },
    mayHide: (key) => unseen.has(key),
  };
}

function readText(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return undefined;
  }
}
