import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import type { Host } from "../base/host.ts";
import type { FileStorage } from "../engines/descriptor.ts";
import type { Dialect } from "../engines/dialect.ts";
import { DATABASE_NAME } from "../engines/hosting.ts";
import { descriptorOf } from "../engines/registry.ts";
import { cannotRun, type FixloadError } from "../findings/error.ts";
import type { Settings } from "../options/settings.ts";
import { dialectOfChoice, EMBEDDED, LOCAL, type StartChoice } from "./choice.ts";
import { containerObstacle } from "./container/availability.ts";
import { startEmbedded } from "./embedded/start.ts";
import { oneAttempt, removeResource, type Started, type Starting } from "./started.ts";

/** One way to start a database. */
export interface Way {
  /** The product that it starts, such as `mariadb`. */
  readonly product: string;
  start(starting: Starting): Promise<Started>;
}

/** The best way that this machine has for a choice, and after an installed server perhaps the embedded one. */
export async function waysToStart(choice: StartChoice, settings: Settings, host: Host): Promise<[Way, Way?]> {
  const { start, image, askedBy } = choice;
  const dialect = dialectOfChoice(choice);
  const { storage } = descriptorOf(dialect);
  const embedded = { product: dialect, start: startEmbedded };
  if (storage.kind === "file") return [{ product: start, start: (starting) => startFile(dialect, storage, starting) }];
  if (start === EMBEDDED) return [embedded];
  if (start.startsWith(LOCAL)) {
    const local = await localWay(dialect, settings, host);
    if (local === undefined) throw notInstalled(start, dialect);
    return [local];
  }
  const obstacle = await containerObstacle(host.env);
  if (obstacle === undefined) return [containerWay(choice, dialect, settings)];
  const canBeEmbedded = descriptorOf(dialect).hosting.embeddedDaemon !== undefined && image === undefined;
  // A Rails application asks for an engine. It is the user who asks for a product or an image.
  const canBeLocal = canBeEmbedded || (askedBy !== undefined && settings.image === undefined);
  const local = canBeLocal ? await localWay(dialect, settings, host) : undefined;
  if (canBeEmbedded) return local === undefined ? [embedded] : [local, embedded];
  if (local === undefined) throw noContainer(choice, dialect, obstacle);
  return [local];
}

function containerWay({ start, image = start }: StartChoice, dialect: Dialect, settings: Settings): Way {
  const request = { dialect, image, timeoutSeconds: settings.connectTimeout };
  return {
    product: start,
    start: async (starting) => (await import("./container/start.ts")).startContainer(request, starting),
  };
}

async function localWay(dialect: Dialect, settings: Settings, host: Host): Promise<Way | undefined> {
  const installed = await descriptorOf(dialect).hosting.findInstalled?.(host.env, host.cwd);
  if (installed === undefined) return undefined;
  const request = { dialect, installed, timeoutSeconds: settings.connectTimeout };
  return {
    product: installed.product,
    start: async (starting) => (await import("./local/start.ts")).startLocal(request, starting),
  };
}

async function startFile(dialect: Dialect, storage: FileStorage, starting: Starting): Promise<Started> {
  const { host, handOver, onStop } = starting;
  const path = mkdtempSync(join(host.temporaryFolder, "fixload-"));
  handOver?.({ kind: "folder", path });
  onStop(() => removeResource({ kind: "folder", path }));
  const url = storage.urlOf(join(path, DATABASE_NAME + storage.extension));
  (await storage.open(url, { ...oneAttempt(host), create: true })).close();
  const identity = await descriptorOf(dialect).hosting.identify(url, oneAttempt(host));
  return { url, description: `a ${identity.name} database`, started: { kind: "file", ...identity } };
}

function notInstalled(start: string, dialect: Dialect): FixloadError {
  const { title } = descriptorOf(dialect);
  return cannotRun(
    `cannot start ${start}: no ${title} server was found on this machine`,
    `${descriptorOf(dialect).hosting.howToInstall} Or set database to ${dialect} where Docker runs, or to the URL of a server.`,
  );
}

function noContainer({ start, image, askedBy }: StartChoice, dialect: Dialect, obstacle: string): FixloadError {
  const wanted = `${image ?? start}${askedBy === undefined ? "" : `, which ${askedBy} asks for`}`;
  const { title } = descriptorOf(dialect);
  const withNothingInstalled = descriptorOf(dialect).hosting.embeddedDaemon
    ? `or to embedded, a ${title} that needs no Docker`
    : "or, with a db/schema.rb or a schema file for that engine, to embedded or sqlite, which need no Docker";
  const help = [
    "Run where Docker is, such as on ubuntu-latest. Colima, Rancher Desktop and Podman need DOCKER_HOST to name their",
    "socket, and the user must have the right to open it.",
    `Otherwise set database to the URL of a running server, to ${LOCAL}${dialect} where one is installed,`,
    `${withNothingInstalled}.`,
  ];
  return cannotRun(`cannot start ${wanted}: ${obstacle}`, help.join(" "));
}
