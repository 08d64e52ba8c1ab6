import { dialectOfConnection } from "../engines/connection.ts";
import { dialectOfUrl } from "../engines/connection-url.ts";
import { cannotRun } from "../findings/error.ts";
import type { Host } from "../host.ts";
import type { Settings } from "../options/settings.ts";
import type { Database } from "./database.ts";

export interface ProvisionOptions {
  /** The user's own driver connection. */
  readonly connection?: object;
}

/** Finds the database. */
export async function provision(settings: Settings, host: Host, options: ProvisionOptions = {}): Promise<Database> {
  const { connection } = options;
  const found = { isStarted: false, findings: [], stop: async () => {} };
  if (connection !== undefined)
    return { ...found, dialect: dialectOfConnection(connection), url: undefined, connection };
  const url = settings.database ?? host.env.DATABASE_URL ?? "";
  const dialect = dialectOfUrl(url);
  if (dialect === undefined) throw cannotRun("The database is not a URL");
  return { ...found, dialect, url };
}
