import { refuseOtherHandle, unknownConnection } from "./connection/other-handles.ts";
import { parseServerUrl } from "./connection/url.ts";
import type { Descriptor, Product } from "./descriptor.ts";
import type { Dialect } from "./dialect.ts";
import { mysql } from "./mysql/descriptor.ts";
import { postgres } from "./postgres/descriptor.ts";
import { sqlite } from "./sqlite/descriptor.ts";

/** The one list of engines. A new one is a folder beside these, and its name here. */
export const ENGINES = { postgres, mysql, sqlite } satisfies Record<string, Descriptor>;

export const DIALECTS = Object.keys(ENGINES) as readonly Dialect[];

export function descriptorOf(dialect: Dialect): Descriptor {
  return ENGINES[dialect];
}

export const PRODUCTS: readonly Product[] = DIALECTS.flatMap((dialect) => descriptorOf(dialect).products);

function findDialect(fits: (descriptor: Descriptor) => boolean): Dialect | undefined {
  return DIALECTS.find((dialect) => fits(descriptorOf(dialect)));
}

/** Of a product's name, such as `mariadb`. */
export function dialectOfProduct(name: string): Dialect | undefined {
  return findDialect(({ products }) => products.some((product) => product.name === name));
}

/** Of a URL scheme or a Rails adapter. */
export function dialectOfScheme(scheme: string): Dialect | undefined {
  return findDialect(({ schemes }) => schemes.includes(scheme.toLowerCase()));
}

/** Undefined for what is not a database URL, such as `postgres:17` or a path. */
export function dialectOfUrl(text: string): Dialect | undefined {
  // SQLAlchemy writes its driver after a plus, and Java puts jdbc: in front.
  const [, scheme, slashes] = /^(?:jdbc:)?(\w+)(?:\+\w+)?:(\/\/)?/.exec(text) ?? [];
  const dialect = scheme === undefined ? undefined : dialectOfScheme(scheme);
  return dialect && (slashes !== undefined || descriptorOf(dialect).storage.kind === "file") ? dialect : undefined;
}

/** Throws on anything but a connection of a driver that Fixload can use. */
export function dialectOfConnection(connection: unknown): Dialect {
  refuseOtherHandle(connection);
  const dialect = findDialect((descriptor) => descriptor.acceptsConnection(connection));
  if (dialect === undefined) throw unknownConnection();
  return dialect;
}

/** The password of a URL, wherever in it that stands. Empty if it has none. */
export function passwordOfUrl(url: string): string {
  const dialect = dialectOfUrl(url);
  if (dialect === undefined || descriptorOf(dialect).storage.kind === "file") return "";
  const { password, parameters } = parseServerUrl(url);
  return parameters.password || password;
}
