import type { Dialect } from "../../../engines/dialect.ts";
import type { Adapter } from "./adapter.ts";
import { MARIADB, MYSQL } from "./mysql.ts";
import { POSTGRES } from "./postgres.ts";
import { SQLITE } from "./sqlite.ts";

const BY_DIALECT: Readonly<Record<Dialect, Adapter>> = { postgres: POSTGRES, mysql: MYSQL, sqlite: SQLITE };

/** One for each dialect. */
export const ADAPTERS: readonly Adapter[] = Object.values(BY_DIALECT);

export interface Server {
  readonly isMariaDb: boolean;
}

export function adapterFor(dialect: Dialect, { isMariaDb }: Server): Adapter {
  return isMariaDb && dialect === MARIADB.dialect ? MARIADB : BY_DIALECT[dialect];
}
