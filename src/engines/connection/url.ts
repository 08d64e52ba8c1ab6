import { cannotRun } from "../../findings/error.ts";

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

// WHATWG's parser refuses what libpq takes: an empty host after a user, and a # in a password.
const SERVER_URL =
  /^(?:jdbc:)?(?<scheme>\w+)(?:\+\w+)?:\/\/(?:(?<user>[^:/?]*)(?::(?<password>[^/?]*))?@)?(?:\[(?<ipv6>[^\]]+)\]|(?<host>[^:/?@,]*))(?::(?<port>\d*))?(?:\/(?<database>[^?@]*))?(?:\?(?<query>[^=@]*(?:=.*)?))?$/s;

export function parseServerUrl(url: string): ServerUrl {
  const parts = SERVER_URL.exec(withoutGoNetwork(url.trim()))?.groups;
  if (parts === undefined) {
    // The URL is not quoted: there is no telling where its password ends.
    throw cannotRun(
      "the database URL cannot be read",
      "Write it as SCHEME://USER@HOST:PORT/DATABASE, with one host, and :PASSWORD after the user. In a password, write / as %2F and ? as %3F.",
    );
  }
  return {
    scheme: decode(parts.scheme).toLowerCase(),
    user: decode(parts.user),
    password: decode(parts.password),
    host: decode(parts.ipv6 ?? parts.host),
    port: decode(parts.port),
    database: decode(parts.database),
    parameters: parseQuery(parts.query),
  };
}

/** Go's MySQL driver writes an address as `tcp(HOST:PORT)` or `unix(PATH)`. */
function withoutGoNetwork(url: string): string {
  return url
    .replace(/(?<=@|\/\/)tcp\(([^()/]*)\)(?=\/)/, "$1")
    .replace(/(?<=@|\/\/)unix\(([^()]*)\)(?=\/)/, (_, path: string) => encodeURIComponent(path));
}

export function parseQuery(query = ""): Record<string, string> {
  const pairs = query.split("&").filter((pair) => pair !== "");
  return Object.fromEntries(
    pairs.map((pair) => {
      const [name, ...value] = pair.split("=");
      return [decode(name), decode(value.join("="))];
    }),
  );
}

export function formatServerUrl(parts: Partial<ServerUrl> & Pick<ServerUrl, "scheme">): string {
  const { scheme, user = "", password = "", host = "", port = "", database = "", parameters = {} } = parts;
  const encode = encodeURIComponent;
  const login = user + password === "" ? "" : `${encode(user)}${password && `:${encode(password)}`}@`;
  const address = (host.includes(":") ? `[${host}]` : encode(host)) + (port && `:${port}`);
  const query = Object.entries(parameters).map(([name, value]) => `${encode(name)}=${encode(value)}`);
  return `${scheme}://${login}${address}/${encode(database)}${query.length > 0 ? `?${query.join("&")}` : ""}`;
}

/** Those of the named keys that have a value. */
export function givenKeys(
  keys: Readonly<Record<string, string | undefined>>,
  names: readonly string[],
): Record<string, string> {
  return Object.fromEntries(names.flatMap((name) => (keys[name] ? [[name, keys[name]]] : [])));
}

/** A % that begins no escape stands for itself, as people write it in passwords. */
export function decode(text = ""): string {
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
