import type { Dialect } from "./dialect.ts";
import type { Hosting } from "./hosting.ts";
import { hosting as mysql } from "./mysql/hosting.ts";
import { hosting as postgres } from "./postgres/hosting.ts";
import { hosting as sqlite } from "./sqlite/hosting.ts";

export function hostingOf(dialect: Dialect): Hosting {
  return { postgres, mysql, sqlite }[dialect];
}
