import { existsSync, rmSync } from "node:fs";
import type { Host } from "../base/host.ts";
import { untilAborted } from "../base/until-aborted.ts";
import { dialectOfConnection } from "../engines/connection/connection.ts";
import { dialectOfUrl, passwordOfUrl } from "../engines/connection/url.ts";
import { IN_MEMORY, openSqlite, sqliteFile } from "../engines/sqlite/connect.ts";
import { isError } from "../findings/finding.ts";
import type { Settings } from "../options/settings.ts";
import { chooseDatabase } from "./choice.ts";
import type { Database } from "./database.ts";
import type { HandOver, Starting } from "./started.ts";

export interface ProvisionOptions {
  /** The user's own driver connection, in place of the `database` option. */
  readonly connection?: object;
  /** Keeps a started database beyond this process. Without it, a server ends with the process at the latest. */
  readonly handOver?: HandOver;
  /** When it aborts, what was started is removed and the promise is rejected with its reason. */
  readonly signal?: AbortSignal;
}

type Found = Omit<Database, "findings" | "stop"> & { readonly newFile?: string };

/** Finds or starts the database, and applies the schema. If it throws, nothing is left to stop. */
export async function provision(settings: Settings, host: Host, options: ProvisionOptions = {}): Promise<Database> {
  const { connection, handOver, signal } = options;
  let remove: (() => Promise<void>) | undefined;
  let stopping: Promise<void> | undefined;
  const stop = async (): Promise<void> => (stopping ??= remove?.());
  const onStop = (given: () => Promise<void>): void => {
    remove = given;
  };
  const prepare = async (): Promise<Database> => {
    const found: Found =
      connection === undefined
        ? await find(settings, { host, handOver, signal, onStop })
        : { dialect: dialectOfConnection(connection), url: undefined, connection, isStarted: false };
    return { ...(await withSchema(found, settings, host, signal)), stop };
  };
  // After an abort the work may go on a little, and start something yet.
  const prepared = prepare().finally(() => signal?.aborted && stop());
  try {
    return await untilAborted(prepared, signal);
  } catch (error) {
    await stop();
    throw error;
  }
}

async function find(settings: Settings, starting: Starting): Promise<Found> {
  const { host, signal, onStop } = starting;
  tellSecrets(settings.schema, host);
  const choice = await chooseDatabase(settings, host);
  if ("start" in choice) {
    host.onProgress?.({ phase: "starting" });
    const [{ startDatabase }, { checkSchemaExists }] = await Promise.all([
      import("./start.ts"),
      import("./schema/apply.ts"),
    ]);
    const engine = choice.start === "embedded" ? "postgres" : choice.start;
    checkSchemaExists(settings, engine, host);
    signal?.throwIfAborted();
    const started = await startDatabase(choice, settings, starting);
    return { ...started, dialect: engine === "mariadb" ? "mysql" : engine, isStarted: true };
  }
  const { url } = choice;
  const dialect = dialectOfUrl(url) ?? "sqlite";
  tellSecrets([url], host);
  if (dialect !== "sqlite") return { dialect, url, isStarted: false };
  const file = sqliteFile(url, host.cwd);
  if (file !== IN_MEMORY) {
    return { dialect, url: `sqlite:${file}`, isStarted: false, ...(!existsSync(file) && { newFile: file }) };
  }
  const connection = await openSqlite(url, { env: host.env, cwd: host.cwd, timeoutSeconds: 0 });
  onStop(async () => connection.close());
  return {
    dialect,
    url: `sqlite:${IN_MEMORY}`,
    connection,
    isStarted: true,
    description: "a SQLite database in memory",
  };
}

async function withSchema(
  { newFile, ...database }: Found,
  settings: Settings,
  host: Host,
  signal: AbortSignal | undefined,
): Promise<Omit<Database, "stop">> {
  const isWanted = database.isStarted || settings.schema.length > 0 || settings.schemaCommand !== undefined;
  if (!isWanted) return { ...database, findings: [] };
  let isApplied = false;
  try {
    const { applySchema } = await import("./schema/apply.ts");
    const isThrowaway = database.isStarted || newFile !== undefined;
    const findings = await applySchema({ ...database, isThrowaway }, settings, host, signal);
    isApplied = !findings.some(isError);
    return { ...database, findings };
  } finally {
    // With half a schema in it, the file would pass for a finished one next time.
    if (newFile !== undefined && !isApplied) rmSync(newFile, { force: true });
  }
}

function tellSecrets(urls: readonly string[], host: Host): void {
  const passwords = urls.filter(dialectOfUrl).map(passwordOfUrl);
  for (const secret of [...passwords, host.env.PGPASSWORD, host.env.MYSQL_PWD]) if (secret) host.onSecret?.(secret);
}
