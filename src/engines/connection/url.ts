import { cannotRun } from "../../findings/error.ts";
import type { Dialect } from "../dialect.ts";

/** The parts of a server's URL, decoded. A part that is left out is empty. */
export interface ServerUrl {
  readonly scheme: string;
  readonly user: string;
  readonly password: string;
  readonly host: string;
  readonly port: string;
  readonly database: string;
  readonly parameters: Readonly<Record<string, string>>;
}

const DIALECTS = new Map<string, Dialect>([
  ["postgres", "postgres"],
  ["postgresql", "postgres"],
  ["postgis", "postgres"],
  ["mysql", "mysql"],
  ["mysql2", "mysql"],
  ["trilogy", "mysql"],
  ["mariadb", "mysql"],
  ["sqlite", "sqlite"],
  ["sqlite3", "sqlite"],
]);

/** Of a URL scheme or a Rails adapter. */
export function dialectOfScheme(scheme: string): Dialect | undefined {
  return DIALECTS.get(scheme.toLowerCase());
}

/** Undefined for what is not a database URL, such as `postgres:17` or a path. */
export function dialectOfUrl(text: string): Dialect | undefined {
  // SQLAlchemy writes its driver after a plus.
  const [, scheme = "", slashes] = /^(\w+)(?:\+\w+)?:(\/\/)?/.exec(text) ?? [];
  const dialect = dialectOfScheme(scheme);
  return dialect === "sqlite" || slashes !== undefined ? dialect : undefined;
}

// WHATWG's parser refuses what libpq takes: an empty host after a user, and a # in a password.
const SERVER_URL =
  /^(?<scheme>\w+)(?:\+\w+)?:\/\/(?:(?<user>[^:/?]*)(?::(?<password>[^/?]*))?@)?(?:\[(?<ipv6>[^\]]+)\]|(?<host>[^:/?@,]*))(?::(?<port>\d*))?(?:\/(?<database>[^?@]*))?(?:\?(?<query>[^=@]*(?:=.*)?))?$/s;

export function parseServerUrl(url: string): ServerUrl {
  const parts = SERVER_URL.exec(url.trim())?.groups;
  if (parts === undefined) {
    // The URL is not quoted: there is no telling where its password ends.
    throw cannotRun(
      "the database URL cannot be read",
      "Write it as SCHEME://USER:PASSWORD@HOST:PORT/DATABASE, with one host. In a password, write / as %2F and ? as %3F.",
    );
  }
  const pairs = (parts.query ?? "").split("&").filter((pair) => pair !== "");
  return {
    scheme: decode(parts.scheme).toLowerCase(),
    user: decode(parts.user),
    password: decode(parts.password),
    host: decode(parts.ipv6 ?? parts.host),
    port: decode(parts.port),
    database: decode(parts.database),
    parameters: Object.fromEntries(
      pairs.map((pair) => {
        const [name, ...value] = pair.split("=");
        return [decode(name), decode(value.join("="))];
      }),
    ),
  };
}

export function formatServerUrl(parts: Partial<ServerUrl> & Pick<ServerUrl, "scheme">): string {
  const { scheme, user = "", password = "", host = "", port = "", database = "", parameters = {} } = parts;
  const encode = encodeURIComponent;
  const login = user + password === "" ? "" : `${encode(user)}${password && `:${encode(password)}`}@`;
  const address = (host.includes(":") ? `[${host}]` : encode(host)) + (port && `:${port}`);
  const query = Object.entries(parameters).map(([name, value]) => `${encode(name)}=${encode(value)}`);
  return `${scheme}://${login}${address}/${encode(database)}${query.length > 0 ? `?${query.join("&")}` : ""}`;
}

/** The password of a URL, wherever in it that stands. Empty if it has none. */
export function passwordOfUrl(url: string): string {
  if (dialectOfUrl(url) === "sqlite") return "";
  const { password, parameters } = parseServerUrl(url);
  return parameters.password || password;
}

/** A % that begins no escape stands for itself, as people write it in passwords. */
function decode(text = ""): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function portOf(given: string | number): number {
  const port = Number(given);
  if (!Number.isInteger(port) || port < 1 || port > 65535) throw cannotRun("the port must be from 1 to 65535");
  return port;
}
