import type { Environment } from "../../base/host.ts";
import { cannotRun } from "../../findings/error.ts";
import type { Dialect } from "../dialect.ts";

export interface ConnectOptions {
  readonly env: Environment;
  /** Relative paths of database and certificate files start here. */
  readonly cwd: string;
  /** How long to keep trying while the server starts. */
  readonly timeoutSeconds: number;
}

/** Tells a user's driver object by its methods, since it comes from their copy of the driver and not from ours. */
export function dialectOfConnection(connection: object): Dialect {
  const has = (...methods: string[]): boolean =>
    methods.every((method) => typeof Reflect.get(connection, method) === "function");
  if (has("prepare", "exec")) return "sqlite";
  if (has("query", "execute")) return "mysql";
  if (has("query", "connect")) return "postgres";
  throw cannotRun(
    "the connection is not one that Fixload knows",
    "Give a pg Client or Pool, a mysql2 connection or pool, or a DatabaseSync of node:sqlite.",
  );
}
