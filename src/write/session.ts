import type { Host } from "../base/host.ts";
import type { Engine } from "../engines/engine.ts";
import { descriptorOf } from "../engines/registry.ts";
import type { Settings } from "../options/settings.ts";
import type { Database } from "../provision/database.ts";
import { CatalogIndex } from "../resolve/catalog-index.ts";

/** An open database with its catalog, and the options of the run. */
export interface Session {
  readonly engine: Engine;
  readonly schema: CatalogIndex;
  readonly settings: Settings;
  readonly host: Host;
  /** Fixload started it, or it lives in memory. */
  readonly isThrowaway: boolean;
}

/** With the `known` schema of an earlier session, the catalog is not read again. */
export async function openSession(
  settings: Settings,
  host: Host,
  database: Database,
  known?: CatalogIndex,
): Promise<Session> {
  const engine = await descriptorOf(database.dialect).openEngine({
    url: database.url,
    connection: database.connection,
    env: host.env,
    cwd: host.cwd,
    timeoutSeconds: settings.connectTimeout,
    lockTimeoutSeconds: settings.lockTimeout,
    catalog: known?.catalog,
  });
  try {
    const schema = known ?? new CatalogIndex(await engine.readCatalog());
    return {
      engine,
      schema,
      settings,
      host,
      isThrowaway: database.isStarted || schema.catalog.databaseName === "",
    };
  } catch (thrown) {
    await engine.close();
    throw thrown;
  }
}
