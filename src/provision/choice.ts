import { statSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Host } from "../base/host.ts";
import { dialectOfScheme, dialectOfUrl } from "../engines/connection/url.ts";
import { cannotRun } from "../findings/error.ts";
import { nearest } from "../findings/nearest.ts";
import type { Settings } from "../options/settings.ts";
import { badOption } from "./bad-option.ts";
import type { Server } from "./container/images.ts";

export interface StartChoice {
  readonly start: Server | "sqlite" | "embedded";
  /** Undefined when any version will do. */
  readonly image?: string;
  /** The Rails file that the engine was read from. */
  readonly askedBy?: string;
}

export type Choice = { readonly url: string } | StartChoice;

const STARTS = ["postgres", "mysql", "mariadb", "sqlite", "embedded"] as const;
const ALIASES = new Map([
  ["postgresql", "postgres"],
  ["sqlite3", "sqlite"],
]);
const POSTGIS_IMAGE = "postgis/postgis:17-3.5";
const FORMS =
  "Give a postgres://, mysql:// or mariadb:// URL, sqlite:FILE or a Rails database.yml, " +
  "or start one with postgres[:TAG], mysql[:TAG], mariadb[:TAG], sqlite or embedded.";

/** What the `database` option, or the lack of it, asks for. */
export async function chooseDatabase(settings: Settings, host: Host): Promise<Choice> {
  if (settings.database !== undefined) return readOption(settings.database, settings, host);
  const url = host.env.DATABASE_URL?.trim();
  if (url && dialectOfUrl(url) === undefined) throw cannotRun("DATABASE_URL is not a URL that Fixload knows", FORMS);
  return url ? { url } : chooseDefault(settings, host);
}

async function readOption(text: string, settings: Settings, host: Host): Promise<Choice> {
  if (dialectOfUrl(text) !== undefined) return { url: text };
  const [, name = "", tag] = /^(\w+)(?::(\w[\w.-]*(?:@sha256:\w+)?))?$/.exec(text) ?? [];
  const start = STARTS.find((known) => known === (ALIASES.get(name) ?? name));
  if (start !== undefined && !(start === "embedded" && tag)) {
    return { start, image: settings.image ?? (tag && `${start}:${tag}`) };
  }
  const [, file, selector] = /^(.+\.ya?ml(?:\.\w+)*)(?:#(.*))?$/.exec(text) ?? [];
  if (file !== undefined && !file.includes("://")) {
    const { configuredUrl } = await import("./rails/configured-url.ts");
    return { url: await configuredUrl(resolve(host.cwd, file), selector || "test", settings, host) };
  }
  // Anything longer than a name or a path may hold a password.
  const quoted = /^[\w./-]+(:[\d.]+)?$/.test(text) ? `"${text}"` : "the value of database";
  const guess = /\.(db|sqlite3?)$/.test(text) && quoted.startsWith('"') ? `sqlite:${text}` : nearest(name, STARTS);
  const help = guess === undefined ? FORMS : `Did you mean ${guess}? ${FORMS}`;
  throw badOption(settings, "database", `${quoted} is not a database that Fixload knows`, help);
}

async function chooseDefault(settings: Settings, host: Host): Promise<StartChoice> {
  const { image } = settings;
  const named = image && STARTS.find((start) => image.includes(start));
  if (named === "postgres" || named === "mysql" || named === "mariadb") return { start: named, image };
  if (!statSync(join(host.cwd, "config"), { throwIfNoEntry: false })?.isDirectory())
    return { start: "postgres", image };
  const found = await (await import("./rails/adapter.ts")).applicationAdapter(settings, host);
  if (found === undefined) return { start: "postgres", image };
  const { adapter, file } = found;
  // Wrappers such as postgresql_makara keep the name of what they wrap.
  const start = adapter.split("_").map(dialectOfScheme).find(Boolean);
  if (start === undefined) throw cannotRun(`${file} names the adapter ${adapter}, which Fixload does not know`, FORMS);
  return { start, image: image ?? (adapter === "postgis" ? POSTGIS_IMAGE : undefined), askedBy: file };
}
