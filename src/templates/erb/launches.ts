import { realpathSync } from "node:fs";
import { join, parse } from "node:path";
import { assetPath } from "../../base/assets.ts";
import { entryPath } from "../../base/entries.ts";
import type { Environment, Host } from "../../base/host.ts";

/** One way to run the renderer script. */
export interface Launch {
  /** For messages. */
  readonly name: string;
  readonly file: string;
  readonly args: readonly string[];
  readonly shell?: boolean;
  readonly env?: Environment;
  /** A file's path as this Ruby spells it. */
  readonly pathOf: (path: string) => string;
}

const IS_WINDOWS = process.platform === "win32";
const EMBEDDED_LIBRARY = "/usr/local/lib/ruby";

/** The ways to try for a value of the `ruby` option, best first. */
export function launchesFor(ruby: string, host: Host): Launch[] {
  const script = join(assetPath("src/templates/erb/ruby"), "main.rb");
  if (ruby === "embedded") return [embedded(script, host)];
  if (ruby === "auto") return [system(script), embedded(script, host)];
  return [command(ruby, script, host)];
}

/** Whether a value of the `ruby` option is the user's own command. */
export function isCommand(ruby: string): boolean {
  return !["auto", "embedded", "off"].includes(ruby);
}

function system(script: string): Launch {
  // RubyGems is most of Ruby's start-up time. The script loads it if a template wants a gem.
  return { name: "ruby", file: "ruby", args: ["--disable-gems", script], pathOf: withSlashes };
}

function embedded(script: string, host: Host): Launch {
  const main = entryPath("src/templates/erb/ruby-worker.ts");
  const wasm = assetPath("node_modules/@ruby/3.4-wasm-wasi/dist/ruby+stdlib.wasm");
  const pathOf = (path: string): string => (IS_WINDOWS ? `/${withSlashes(path)}` : path);
  const folders = foldersToOpen([host.root, host.cwd, script]);
  const preopens = Object.fromEntries(folders.map((folder) => [pathOf(folder).replace(/(.)\/$/, "$1"), folder]));
  const args = ["--no-warnings", main, wasm, pathOf(script), JSON.stringify(preopens)];
  return { name: "the embedded Ruby", file: process.execPath, args, pathOf };
}

/** The machine's whole file system. The module has a /usr of its own, so what is needed under it is opened by name. */
function foldersToOpen(paths: readonly string[]): string[] {
  if (IS_WINDOWS) return paths.map((path) => parse(path).root);
  const hidden = paths.map((path) => /^\/usr(?:\/local(?:\/lib)?)?\/[^/]+/.exec(realpathSync(path))?.[0] ?? "/");
  return ["/", ...hidden.filter((folder) => !`${EMBEDDED_LIBRARY}/`.startsWith(`${folder}/`))];
}

function command(text: string, script: string, host: Host): Launch {
  const quoted = IS_WINDOWS ? `"${script}"` : `'${script.replaceAll("'", "'\\''")}'`;
  const env = { RAILS_ENV: host.env.RAILS_ENV ?? "test" };
  const name = `the Ruby command ${JSON.stringify(text)}`;
  return { name, file: `${text.trim()} ${quoted}`, args: [], shell: true, env, pathOf: withSlashes };
}

function withSlashes(path: string): string {
  return IS_WINDOWS ? path.replaceAll("\\", "/") : path;
}
