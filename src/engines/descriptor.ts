import type { Catalog } from "../model/catalog.ts";
import type { ConnectOptions } from "./connection/connection.ts";
import type { Engine } from "./engine.ts";
import type { Hosting } from "./hosting.ts";
import type { DumpCommand, ScriptOptions, ScriptSession } from "./script/script-session.ts";

/**
 * All that the rest of Fixload knows about one kind of database. A descriptor is loaded on every run, so it imports
 * its driver, and whatever else is large, only inside the methods that need it.
 */
export interface Descriptor {
  /** For people, such as `PostgreSQL`. */
  readonly title: string;
  /** The schemes of its URLs and its Rails adapters, in lower case. Fixload writes the first. */
  readonly schemes: readonly [string, ...string[]];
  /** The programs that speak this dialect. The first is the one to start when nothing says which. */
  readonly products: readonly [Product, ...Product[]];
  readonly storage: ServerStorage | FileStorage;
  readonly hosting: Hosting;

  quoteName(name: string): string;
  quoteText(text: string): string;

  /** Tells a user's driver object by its methods, since it comes from their copy of the driver and not from ours. */
  acceptsConnection(connection: unknown): boolean;
  openEngine(options: EngineOptions): Promise<Engine>;
  /** The source is a URL or the user's own connection. */
  openScript(source: string | object, options: ScriptOptions): Promise<ScriptSession>;
  /** The script that makes the structure of a database, or the command that prints that script. */
  dumpStructure(url: string, options: ConnectOptions): Promise<string | DumpCommand>;
}

export interface Product {
  /** As the `database` option and its official image have it, such as `mariadb`. */
  readonly name: string;
  /** The words that mark a schema file as written for it, as in `schema.mariadb.sql`. The best comes first. */
  readonly fileMarks: readonly string[];
}

export interface ServerStorage {
  readonly kind: "server";
  readonly usualPort: number;
  readonly image: Image;
  /** The URL parameters that mean what these keys of a Rails database.yml do. */
  railsParameters(keys: Readonly<Record<string, string | undefined>>, host: string): Record<string, string>;
}

/** How to run an official image, or one that is built on it. */
export interface Image {
  readonly user: string;
  /** They trade safety in a crash for speed. */
  readonly flags: readonly string[];
  environment(password: string, database: string): Record<string, string>;
}

/** The database is a file, and the engine runs inside this process. */
export interface FileStorage {
  readonly kind: "file";
  /** For a file that Fixload makes, with its dot. */
  readonly extension: string;
  /** The absolute path that a URL names. Undefined for a database in memory. */
  pathOf(url: string, cwd: string): string | undefined;
  /** The URL of a path, or without one of a database in memory. */
  urlOf(path: string | undefined): string;
  /** Gives the driver's connection. A missing file is an error unless `create` is set. */
  open(url: string, options: ConnectOptions & { readonly create?: boolean }): Promise<{ close(): void }>;
}

export interface EngineOptions extends ConnectOptions {
  readonly url: string | undefined;
  /** Used in place of the URL, and left open. */
  readonly connection: object | undefined;
  readonly lockTimeoutSeconds: number;
  /** From an earlier engine on the same database, so that it is not read again. */
  readonly catalog?: Catalog;
}
