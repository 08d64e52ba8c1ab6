import { types } from "node:util";
import { FixloadError } from "../findings/error.ts";
import { finding } from "../findings/finding.ts";
import type { Settings } from "../options/settings.ts";

const NOT_FOR_THE_LIBRARY = new Map([
  ["copies", "Use `isolated: true`, which gives each handle a database of its own."],
  ["baseline", "It serves `fixload check`. Lower a rule with `rules` instead."],
]);

export interface LibraryOptions {
  /** Whatever was given as `database` and is not text. Provisioning refuses it unless it is a known connection. */
  readonly connection: object | undefined;
  readonly isolated: boolean;
  /** Those that the CLI has too, which are checked as its own are. */
  readonly shared: object;
}

/** A value that is not understood is an error. Taking the default for it could empty another database. */
export function readLibraryOptions(options: unknown): LibraryOptions {
  if (!isPlainObject(options))
    refuse("open() takes an object of options", "Write it as open({ database: url }), or open({ database: pool }).");
  const { database, cwd, isolated = false, ...shared } = options;
  if (typeof isolated !== "boolean") refuse("isolated must be true or false", "Use true or false.");
  if (cwd !== undefined && typeof cwd !== "string") refuse("cwd must be text", "Give the path of a folder.");
  if (database === null) refuse("database is null", "Give a URL or a connection, or leave the option out.");
  for (const [name, value] of Object.entries(shared)) {
    const help = value === undefined ? undefined : NOT_FOR_THE_LIBRARY.get(name);
    if (help) refuse(`${name} is not an option of the library`, help);
    if (!isData(value))
      refuse(`${name} has a value that is not understood`, "Give text, a number, a list or a plain object.");
  }
  const url = database instanceof URL ? database.href : database;
  return typeof url === "string"
    ? { connection: undefined, isolated, shared: { ...shared, database: url } }
    : { connection: database as object | undefined, isolated, shared };
}

export function readMatch(options: unknown, usual: Settings["match"]): Settings["match"] {
  const help = 'Write it as { match: "contains" } or { match: "exact" }.';
  if (!isPlainObject(options)) refuse("the options of verify() must be an object", help);
  const { match = usual, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) refuse(`verify() has no option "${unknown}"`, help);
  if (match !== "exact" && match !== "contains") refuse("match must be exact or contains", help);
  return match;
}

/** A function would be read as its source, and a Set, a Map or a promise as an empty mapping. */
function isData(value: unknown): boolean {
  if (Array.isArray(value)) return value.every(isData);
  if (isPlainObject(value)) return Object.values(value).every(isData);
  if (typeof value === "object") return value === null || types.isDate(value) || value instanceof URL;
  return typeof value !== "function" && typeof value !== "symbol";
}

/** Under Jest, a test's objects come from another realm, so their prototype is not this one's Object. */
function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function refuse(message: string, help: string): never {
  throw new FixloadError([finding("invalid-config", message, undefined, { help })]);
}
