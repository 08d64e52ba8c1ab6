import { statSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Host } from "../base/host.ts";
import type { Dialect } from "../engines/dialect.ts";
import {
  DIALECTS,
  descriptorOf,
  dialectOfProduct,
  dialectOfScheme,
  dialectOfUrl,
  PRODUCTS,
} from "../engines/registry.ts";
import { cannotRun } from "../findings/error.ts";
import { nearest } from "../findings/nearest.ts";
import type { Settings } from "../options/settings.ts";
import { isRailsProject } from "../rails/roots.ts";
import { badOption } from "./bad-option.ts";

export interface StartChoice {
  /** A product such as `mariadb`, `local-` and a dialect, or `embedded`. */
  readonly start: string;
  /** Undefined when any version will do. */
  readonly image?: string;
  /** The Rails file that the engine was read from. */
  readonly askedBy?: string;
}

export type Choice = { readonly url: string } | StartChoice;

/** It is started when nothing names an engine, and the embedded database is one. */
export const DEFAULT_DIALECT: Dialect = "postgres";
export const EMBEDDED = "embedded";
export const LOCAL = "local-";

const PRODUCT_NAMES = PRODUCTS.map(({ name }) => name);
const LOCAL_NAMES = DIALECTS.filter((dialect) => descriptorOf(dialect).hosting.findInstalled).map(
  (dialect) => LOCAL + dialect,
);
const STARTS = [...PRODUCT_NAMES, EMBEDDED, ...LOCAL_NAMES];
const ALIASES = new Map([
  ["postgresql", "postgres"],
  ["sqlite3", "sqlite"],
  ["local-postgresql", "local-postgres"],
]);
const POSTGIS_IMAGE = "postgis/postgis:17-3.5";
const FORMS =
  "Give a postgres://, mysql:// or mariadb:// URL, sqlite:FILE or a Rails database.yml, " +
  "or start one with postgres[:TAG], mysql[:TAG], mariadb[:TAG], local-postgres, local-mysql, sqlite or embedded.";

/** What the `database` option, or the lack of it, asks for. */
export async function chooseDatabase(settings: Settings, host: Host): Promise<Choice> {
  if (settings.database !== undefined) return readOption(settings.database, settings, host);
  const url = host.env.DATABASE_URL?.trim();
  if (url && dialectOfUrl(url) === undefined) throw cannotRun("DATABASE_URL is not a URL that Fixload knows", FORMS);
  return url ? { url } : chooseDefault(settings, host);
}

/** The dialect of what is to be started. */
export function dialectOfChoice({ start }: StartChoice): Dialect {
  return dialectOfProduct(start.replace(LOCAL, "")) ?? DEFAULT_DIALECT;
}

async function readOption(text: string, settings: Settings, host: Host): Promise<Choice> {
  if (dialectOfUrl(text) !== undefined) return { url: text };
  const [, name = text, tag] = /^([\w-]+)(?::(\w[\w.-]*(?:@sha256:\w+)?))?$/.exec(text) ?? [];
  const start = ALIASES.get(name) ?? name;
  if (PRODUCT_NAMES.includes(start)) return { start, image: settings.image ?? (tag && `${start}:${tag}`) };
  if (STARTS.includes(start) && tag === undefined) return { start };
  const [, file, selector] = /^(.+\.ya?ml(?:\.\w+)*)(?:#(.*))?$/.exec(text) ?? [];
  if (file !== undefined && !file.includes("://")) {
    const { configuredUrl } = await import("./rails/configured-url.ts");
    return { url: await configuredUrl(resolve(host.cwd, file), selector || "test", settings, host) };
  }
  // Anything longer than a name or a path may hold a password.
  const isQuotable = /^[\w./-]+(:[\d.]+)?$/.test(text);
  const guess = isQuotable && /\.(db|sqlite3?)$/.test(text) ? `sqlite:${text}` : nearest(name, STARTS);
  const help = guess === undefined ? FORMS : `Did you mean ${guess}? ${FORMS}`;
  const what = isQuotable ? `"${text}"` : "the value of database";
  throw badOption(settings, "database", `${what} is not a database that Fixload knows`, help);
}

async function chooseDefault(settings: Settings, host: Host): Promise<StartChoice> {
  const { image } = settings;
  const withImages = DIALECTS.map(descriptorOf).filter(({ storage }) => storage.kind === "server");
  const named = withImages.flatMap(({ products }) => products).find(({ name }) => image?.includes(name));
  if (named !== undefined) return { start: named.name, image };
  const found = await railsAdapter(settings, host);
  if (found === undefined) return { start: DEFAULT_DIALECT, image };
  const { adapter, file } = found;
  // Wrappers such as postgresql_makara keep the name of what they wrap.
  const start = adapter.split("_").map(dialectOfScheme).find(Boolean);
  if (start === undefined) throw cannotRun(`${file} names the adapter ${adapter}, which Fixload does not know`, FORMS);
  return { start, image: image ?? (adapter === "postgis" ? POSTGIS_IMAGE : undefined), askedBy: file };
}

const adapters = new WeakMap<Settings, ReturnType<typeof readRailsAdapter>>();

/** Read once for a run, since it may take running the ERB of database.yml. */
export function railsAdapter(settings: Settings, host: Host): ReturnType<typeof readRailsAdapter> {
  const adapter = adapters.get(settings) ?? readRailsAdapter(settings, host);
  adapters.set(settings, adapter);
  return adapter;
}

async function readRailsAdapter(
  settings: Settings,
  host: Host,
): Promise<{ adapter: string; file: string } | undefined> {
  const hasConfig = statSync(join(host.cwd, "config"), { throwIfNoEntry: false })?.isDirectory();
  if (!hasConfig && !isRailsProject(host.cwd)) return undefined;
  return (await import("./rails/adapter.ts")).applicationAdapter(settings, host);
}
