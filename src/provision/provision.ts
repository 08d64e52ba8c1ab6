import { setTimeout } from "node:timers/promises";
import type { Host } from "../base/host.ts";
import { untilAborted } from "../base/until-aborted.ts";
import { dialectOfConnection, passwordOfUrl } from "../engines/registry.ts";
import { cannotRun } from "../findings/error.ts";
import type { Settings } from "../options/settings.ts";
import { chooseDatabase } from "./choice.ts";
import type { Database, Ready } from "./database.ts";
import { findNamed, withSchema } from "./named.ts";
import type { Provisioning } from "./start.ts";
import type { HandOver } from "./started.ts";

const CANCEL_MILLISECONDS = 1000;

export interface ProvisionOptions {
  /** The user's own driver connection, in place of the `database` option. */
  readonly connection?: object;
  /** Gives a database that nobody else has: a copy of the one that is named, which stopping drops. */
  readonly isolated?: boolean;
  /** Keeps a started database beyond this process. Without it, a server ends with the process at the latest. */
  readonly handOver?: HandOver;
  /** When it aborts, what was started is removed and the promise is rejected with its reason. By default the host's. */
  readonly signal?: AbortSignal;
}

/** Finds or starts the database, and applies the schema. If it throws, nothing is left to stop. */
export async function provision(settings: Settings, host: Host, options: ProvisionOptions = {}): Promise<Database> {
  const { handOver, signal = host.signal } = options;
  let remove: (() => Promise<void>) | undefined;
  let stopping: Promise<void> | undefined;
  const stop = async (): Promise<void> => (stopping ??= remove?.());
  const onStop = (given: () => Promise<void>): void => {
    remove = given;
    stopping = undefined;
  };
  // After an abort the work may go on a little, and start something yet.
  const ready = prepare(settings, options, { host, handOver, signal, onStop, stop }).finally(
    () => signal?.aborted && stop(),
  );
  try {
    return { ...(await untilAborted(ready, signal)), stop };
  } catch (error) {
    // A server that is not Fixload's own outlives the run, so a statement of the schema gets a moment to be cancelled.
    if (signal?.aborted && remove === undefined)
      await Promise.race([Promise.allSettled([ready]), setTimeout(CANCEL_MILLISECONDS)]);
    await stop();
    throw error;
  }
}

async function prepare(settings: Settings, options: ProvisionOptions, provisioning: Provisioning): Promise<Ready> {
  const { host } = provisioning;
  const { connection, isolated } = options;
  tellSecrets(settings.schema, host);
  if (connection !== undefined) {
    const help = "Give the database's URL in its place, and connect to the `url` of the fixtures.";
    if (isolated) throw cannotRun("an open connection cannot be moved to a database of its own", help);
    const own = { dialect: dialectOfConnection(connection), url: undefined, connection, isStarted: false };
    return withSchema(own, settings, provisioning);
  }
  const choice = await chooseDatabase(settings, host);
  // A database that is started is nobody else's.
  if ("start" in choice) return (await import("./start.ts")).startDatabase(choice, settings, provisioning);
  tellSecrets([choice.url], host);
  const named = await findNamed(choice.url, settings, provisioning);
  if (!isolated || named.isStarted) return withSchema(named, settings, provisioning);
  return (await import("./copies/isolate.ts")).isolate(named, settings, provisioning);
}

function tellSecrets(urls: readonly string[], host: Host): void {
  for (const secret of [...urls.map(passwordOfUrl), host.env.PGPASSWORD, host.env.MYSQL_PWD]) {
    if (secret) host.onSecret?.(secret);
  }
}
