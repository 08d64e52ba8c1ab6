import { existsSync, readFileSync } from "node:fs";
import { dirname, isAbsolute, posix, relative, resolve, sep } from "node:path";
import type { Host } from "../base/host.ts";
import { messageOf } from "../findings/error.ts";
import { type Finding, finding, type Place } from "../findings/finding.ts";
import { Source } from "../findings/source.ts";
import type { Node } from "../model/node.ts";
import { decodeText } from "../text/decode.ts";
import { ReadError } from "../text/read-error.ts";
import { parseYaml } from "../text/yaml/parse.ts";
import { OPTIONS, type OptionKey } from "./declarations.ts";
import { isUrl } from "./lists.ts";
import { type Layer, readOptions } from "./read-options.ts";
import { Reader } from "./reader.ts";

export interface ConfigFile {
  readonly options: Layer;
  readonly findings: readonly Finding[];
}

const DEFAULT_NAMES = ["fixload.yml", "fixload.yaml"];

/** Reads the named file, or else fixload.yml if there is one. Its paths come back relative to `host.cwd`. */
export function readConfigFile(given: string | undefined, host: Host): ConfigFile {
  const name = given ?? DEFAULT_NAMES.find((candidate) => existsSync(resolve(host.cwd, candidate)));
  if (name === undefined) return { options: {}, findings: [] };
  const path = resolve(host.cwd, name);
  let source: Source;
  try {
    source = new Source(path, host.root, decodeText(readFileSync(path)).text);
  } catch (error) {
    const problem = existsSync(path) ? `cannot be read: ${messageOf(error)}` : "does not exist";
    const help = `Give config the path of a YAML file, from ${host.cwd}.`;
    const found = finding("invalid-config", `the configuration file ${name} ${problem}`, undefined, { help });
    return { options: {}, findings: [found] };
  }
  const reader = new Reader(source);
  const options = rebased(readSource(source, reader), relative(host.cwd, dirname(path)).replaceAll(sep, "/"));
  return { options, findings: reader.findings };
}

function readSource(source: Source, reader: Reader): Layer {
  let root: Node | undefined;
  try {
    root = parseYaml(source.text);
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    const help = "Check the indentation, and quote text that begins with *, & or a bracket.";
    reader.reject({ start: error.offset, end: error.offset }, `this is not valid YAML: ${error.message}`, help);
  }
  if (root === undefined) return {};
  const places: Partial<Record<OptionKey, Place>> = {};
  const setPlaces = new Map<string, Place>();
  for (const { key, value } of root.kind === "mapping" ? root.entries : []) {
    for (const set of key.text === "sets" && value.kind === "mapping" ? value.entries : []) {
      const place = reader.place(set.key);
      if (place) setPlaces.set(set.key.text, place);
    }
    const option = OPTIONS.find(({ name }) => name === key.text);
    if (option?.key === "config") {
      reader.reject(key, "a configuration file cannot name another one", "Give config as a flag or an input.");
    } else if (option !== undefined) {
      places[option.key] = reader.place(value);
    }
  }
  return { ...readOptions(root, reader), places, setPlaces };
}

function rebased(options: Layer, folder: string): Layer {
  if (folder === "") return options;
  const moved = OPTIONS.flatMap(({ key, holdsPaths }): [OptionKey, unknown][] => {
    const value = options[key];
    if (!holdsPaths || value === undefined) return [];
    if (Array.isArray(value)) return [[key, value.map((path) => rebasedPath(path, folder))]];
    return [[key, (key === "database" ? rebasedDatabase : rebasedPath)(String(value), folder)]];
  });
  return { ...options, ...Object.fromEntries(moved) };
}

function rebasedPath(path: string, folder: string): string {
  if (path.startsWith("!")) return `!${rebasedPath(path.slice(1), folder)}`;
  if (/^sqlite3?:/.test(path)) return rebasedDatabase(path, folder);
  return isUrl(path) || isAbsolute(path) ? path : posix.join(folder, path);
}

/** Only `sqlite:FILE` and a database.yml name files. */
function rebasedDatabase(database: string, folder: string): string {
  const [, scheme, file] = /^(sqlite3?:)([^:/].*)$/.exec(database) ?? [];
  if (file !== undefined) return scheme + (isAbsolute(file) ? file : posix.join(folder, file));
  return /^[^:]*\.ya?ml(\.\w+)?(#.*)?$/.test(database) ? rebasedPath(database, folder) : database;
}
