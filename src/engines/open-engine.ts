import type { Catalog } from "../model/catalog.ts";
import type { ConnectOptions } from "./connection/connection.ts";
import type { Dialect } from "./dialect.ts";
import type { Engine } from "./engine.ts";

export interface EngineOptions extends ConnectOptions {
  readonly url: string | undefined;
  /** Used in place of the URL, and left open. */
  readonly connection: object | undefined;
  readonly lockTimeoutSeconds: number;
  /** From an earlier engine on the same database, so that it is not read again. */
  readonly catalog?: Catalog;
}

/** Loads one driver only. */
export async function openEngine(dialect: Dialect, options: EngineOptions): Promise<Engine> {
  if (dialect === "postgres") return (await import("./postgres/engine.ts")).openPostgres(options);
  if (dialect === "mysql") return (await import("./mysql/engine.ts")).openMysql(options);
  return (await import("./sqlite/engine.ts")).openSqliteEngine(options);
}
