import type { Engine } from "../engines/engine.ts";
import { openEngine } from "../engines/open-engine.ts";
import type { Host } from "../host.ts";
import type { Settings } from "../options/settings.ts";
import type { Database } from "../provision/database.ts";
import { Schema } from "../resolve/schema.ts";

/** An open database with its catalog, and the options of the run. */
export interface Session {
  readonly engine: Engine;
  readonly schema: Schema;
  readonly settings: Settings;
  readonly host: Host;
  /** Fixload started it, or it lives in memory. */
  readonly isThrowaway: boolean;
}

export async function openSession(settings: Settings, host: Host, database: Database): Promise<Session> {
  const engine = await openEngine(database.dialect, {
    url: database.url,
    connection: database.connection,
    env: host.env,
    cwd: host.cwd,
    timeoutSeconds: settings.connectTimeout,
    lockTimeoutSeconds: settings.lockTimeout,
  });
  try {
    const catalog = await engine.readCatalog();
    return {
      engine,
      schema: new Schema(catalog),
      settings,
      host,
      isThrowaway: database.isStarted || catalog.databaseName === "",
    };
  } catch (thrown) {
    await engine.close();
    throw thrown;
  }
}
