import { readFileSync } from "node:fs";
import { join } from "node:path";
import { glob } from "tinyglobby";
import { readIfThere } from "../../../base/read-if-there.ts";

const PARTS = "{engines,plugins,packs,components,gems,modules}/*";
const SUPPORT = "{test,spec}/{support,helpers,test_helpers,lib}/**/*.rb";
const CODE = ["app/**/*.rb", "lib/**/*.rb", `${PARTS}/{app,lib}/**/*.rb`];
/** Some gems have Rails load classes from a folder of config/. The folders that are left out hold scripts, not classes. */
const IN_CONFIG = ["config/*/**/*.rb", "!config/{deploy,environments,initializers,locales,routes}/**"];
const IGNORED = [
  "**/node_modules",
  "**/app/{assets,javascript}",
  "**/lib/{generators,templates}",
  "**/*_{test,spec}.rb",
];

/** A statement that adds load paths, with the further lines of a list. */
const LOAD_PATHS = /load(?:_once)?_paths.*(?:\n\s*(?:["']|#\{|Rails\.root|config\.root).*)*/g;
/** The first folder of a path in such a statement: after the application's root, or at the start of a text. */
const FIRST_FOLDER = /(?<=[}.]\/|[\s([]["'])[\w-]+/g;

/** The start of a path, up to where its folders begin to name modules. */
const AUTOLOAD_ROOT = /^(?:(?:test|spec)\/[^/]+|(?:[^/]+\/[^/]+\/)??(?:app\/[^/]+(?:\/concerns)?|lib))\//;

/**
 * The Ruby files of an application. They are listed here and not in Ruby, because the embedded Ruby is slow at it,
 * and on Windows cannot do it.
 */
export class ApplicationFiles {
  /** What Rails and the test suite run when they start, in that order. */
  readonly setup: string[] = [];
  /** The classes and modules under app/ and lib/, and in the folders that the application adds to those. */
  readonly code: string[] = [];
  /** The path of each file, by the `spelling` of its module and then of its own name. */
  readonly #modules = new Map<string, Map<string, string>>();
  readonly #texts = new Map<string, string>();

  static async find(roots: readonly string[], environment: string): Promise<ApplicationFiles> {
    const files = new ApplicationFiles();
    const configuration = ["application", `environments/${environment}`, "initializers/**/*"];
    for (const root of roots) {
      const [code, support, added] = await Promise.all([list(root, CODE), list(root, [SUPPORT]), addedCode(root)]);
      for (const path of [...code, ...support]) files.#index(root, path);
      files.code.push(...Array.from(new Set([...code, ...added]), (path) => join(root, path)));
      const patterns = [...configuration.map((name) => `config/${name}.rb`), "{test,spec}/{,fixtures/}*.rb"];
      const setup = await Promise.all(patterns.map((pattern) => list(root, [pattern])));
      files.setup.push(...[...setup.flat(), ...support].map((path) => join(root, path)));
    }
    return files;
  }

  /** The constants that have a file of their own in a module, as Zeitwerk finds them. The top level's name is empty. */
  constantsIn(module: string): [name: string, path: string][] {
    return Array.from(this.#modules.get(spelling(module)) ?? []).flatMap(([key, path]) => {
      // The file knows how its name is written (APIKey), which the path does not.
      const names = this.text(path).matchAll(/\b(?:class|module) +(?:\w*::)*([A-Z]\w*)(?![\w:])|\b([A-Z]\w*) *=[^=~]/g);
      const name = Array.from(names, ([, opened, assigned]) => opened ?? assigned).find(
        (found) => found !== undefined && spelling(found) === key,
      );
      return name === undefined ? [] : [[name, path]];
    });
  }

  /** Whether a folder stands for the module of this full name. */
  hasFolder(module: string): boolean {
    return this.#modules.has(spelling(module));
  }

  text(path: string): string {
    const text = this.#texts.get(path) ?? readFileSync(path, "utf8");
    this.#texts.set(path, text);
    return text;
  }

  #index(root: string, path: string): void {
    if (!AUTOLOAD_ROOT.test(path)) return;
    const names = path.replace(AUTOLOAD_ROOT, "").slice(0, -".rb".length).split("/").map(spelling);
    names.forEach((name, depth) => {
      const module = names.slice(0, depth).join("::");
      const files = this.#modules.get(module) ?? new Map<string, string>();
      this.#modules.set(module, files);
      if (depth === names.length - 1 && !files.has(name)) files.set(name, join(root, path));
    });
  }
}

/** The Ruby files in the folders that config/application.rb has Rails load, as in `autoload_paths << "#{root}/extras"`. */
async function addedCode(root: string): Promise<string[]> {
  const application = await readIfThere(join(root, "config/application.rb"));
  const settings = application.replace(/^\s*#(?!\{).*/gm, "").match(LOAD_PATHS) ?? [];
  const folders = settings.flatMap((setting) => setting.match(FIRST_FOLDER) ?? []);
  return list(root, [...folders.map((folder) => `${folder}/**/*.rb`), ...IN_CONFIG]);
}

/** What a constant's name and its file's have in common, whatever the application's acronyms. */
export function spelling(name: string): string {
  return name.replace(/[-_]/g, "").toLowerCase();
}

/** The paths from `root` that match, sorted. */
export async function list(root: string, patterns: readonly string[]): Promise<string[]> {
  return (await glob(patterns, { cwd: root, ignore: IGNORED })).sort();
}
