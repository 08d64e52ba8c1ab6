import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { glob } from "tinyglobby";
import { classKey } from "../../text/inflector.ts";
import type { Parser, RubyFile } from "../../text/ruby/parser.ts";

/** Where an application keeps engines, plugins and packs, each laid out like an application. */
const PARTS = "{engines,plugins,packs,components,gems,modules,vendor/engines,vendor/plugins,vendor/gems}/*";
const FOLDERS = ["app", "lib", "config/initializers"];
const PATTERNS = [
  "config/application.rb",
  "{test,spec}/{*_helper.rb,support/**/*.rb}",
  ...FOLDERS.flatMap((name) => [`${name}/**/*.rb`, `${PARTS}/${name}/**/*.rb`]),
];
const IGNORED = ["**/node_modules", "**/app/{assets,javascript,views}", "**/lib/generators"];

/** The start of a path, up to where its folders begin to name modules. */
const AUTOLOAD_ROOT = /^(?:(?:vendor\/)?[^/]+\/[^/]+\/)??(?:app\/[^/]+|lib)\/(?:concerns\/)?/;

const CONFIGURATION = /^config\/|\/config\/initializers\//;
const TEST_SET_UP = /^(test|spec)\//;
const MAY_PATCH = /(^|\/)(lib|app\/(overrides|decorators))\//;

/** Only a file with one of these can change a class from outside it, so no other is parsed for that. */
const PATCH_WORDS = /[A-Z]\w*\.(include|prepend|extend|send|class_eval|class_exec)[ ({]|on_load|isolate_namespace/;
const MODEL_WORDS = /< *(::)?(ActiveRecord::Base|ApplicationRecord)\b/;
const DEFINING_WORDS = /^\s*(class|module) /m;

/** The Ruby files of an application and of its engines, plugins and packs. */
export interface SourceFiles {
  /** All of app/models. */
  readonly models: readonly RubyFile[];
  /** The initializers and test helpers that may define or change a class. */
  readonly initializers: readonly RubyFile[];
  /** The files of lib/ and of the folders for overrides that may change a class. */
  readonly overrides: readonly RubyFile[];
  /** The files outside app/models whose path gives this `classKey`. Each is handed out once. */
  autoload(key: string): RubyFile[];
  /** Whether a file with this base name could not be read or parsed, and so may hide a model. */
  isUnreadable(key: string): boolean;
}

export async function findSourceFiles(roots: readonly string[], parse: Parser): Promise<SourceFiles> {
  const models: RubyFile[] = [];
  const initializers: RubyFile[] = [];
  const overrides: RubyFile[] = [];
  const pathsByKey = new Map<string, string[]>();
  const handedOut = new Set<string>();
  const unreadable = new Set<string>();
  /** Gives the file, unless it cannot be read or has none of the wanted words. */
  const read = (path: string, ...wanted: RegExp[]): RubyFile[] => {
    const text = readText(path);
    if (text !== undefined && wanted.length > 0 && !wanted.some((words) => words.test(text))) return [];
    const file = text === undefined ? undefined : parse(text);
    if (file && !file.error) return [file];
    unreadable.add(classKey(basename(path, ".rb")));
    return [];
  };
  for (const root of roots) {
    for (const name of (await glob(PATTERNS, { cwd: root, ignore: IGNORED })).sort()) {
      const path = join(root, name);
      if (`/${name}`.includes("/app/models/")) models.push(...read(path));
      else if (CONFIGURATION.test(name)) initializers.push(...read(path, PATCH_WORDS, DEFINING_WORDS));
      else if (TEST_SET_UP.test(name)) initializers.push(...read(path, MODEL_WORDS));
      else {
        if (MAY_PATCH.test(name)) overrides.push(...read(path, PATCH_WORDS));
        for (const key of keysOf(name)) pathsByKey.set(key, [...(pathsByKey.get(key) ?? []), path]);
      }
    }
  }
  return {
    models,
    initializers,
    overrides,
    autoload(key) {
      const paths = (pathsByKey.get(key) ?? []).filter((path) => !handedOut.has(path));
      for (const path of paths) handedOut.add(path);
      return paths.flatMap((path) => read(path));
    },
    isUnreadable: (key) => unreadable.has(key),
  };
}

/** Any folder may be on the load path, so a file's base name counts as well as its path. */
function keysOf(name: string): Set<string> {
  const names = [name.replace(AUTOLOAD_ROOT, ""), basename(name)];
  return new Set(names.map((one) => classKey(one.slice(0, -".rb".length))));
}

/** Undefined for a broken link, or a file that may not be read. The caller records it as unreadable. */
function readText(path: string): string | undefined {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return undefined;
  }
}
