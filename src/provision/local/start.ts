import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { formatServerUrl } from "../../engines/connection/url.ts";
import type { Dialect } from "../../engines/dialect.ts";
import { DATABASE_NAME, type InstalledServer } from "../../engines/hosting.ts";
import { descriptorOf } from "../../engines/registry.ts";
import { cannotRun, messageOf } from "../../findings/error.ts";
import { serverStorageOf, waitUntil } from "../server.ts";
import { newPassword, oneAttempt, type Started, type Starting } from "../started.ts";
import { isRunning } from "./processes.ts";
import { LocalSite } from "./site.ts";

const LOG_LINES = 20;
const PORT_ATTEMPTS = 3;

export interface LocalRequest {
  readonly dialect: Dialect;
  readonly installed: InstalledServer;
  readonly timeoutSeconds: number;
}

/** Starts a private server from installed programs, in a temporary folder and on a loopback port. */
export async function startLocal(request: LocalRequest, starting: Starting): Promise<Started> {
  const { dialect, installed } = request;
  const { host, signal } = starting;
  const login = { user: serverStorageOf(dialect).image.user, password: newPassword(host), database: DATABASE_NAME };
  const site = new LocalSite(installed, login, starting);
  try {
    await installed.initialise(site);
    const url = await serveOnFreePort(request, site, starting);
    const identity = await descriptorOf(dialect).hosting.identify(url, oneAttempt(host));
    return { url, description: `a local ${identity.name}`, started: { kind: "local", ...identity } };
  } catch (error) {
    signal?.throwIfAborted();
    const log = existsSync(site.logFile) ? readFileSync(site.logFile, "utf8").trim() : "";
    const ending = log.split("\n").slice(-LOG_LINES).join("\n").replaceAll(login.password, "***");
    throw cannotRun(
      `the ${descriptorOf(dialect).title} in ${installed.programs} did not start: ${messageOf(error)}`,
      ending === "" ? undefined : `Its output ends:\n${ending}`,
    );
  }
}

/** Another process may take a port between its being found free and the server's start. */
async function serveOnFreePort(request: LocalRequest, site: LocalSite, starting: Starting): Promise<string> {
  for (let attempt = 1; ; attempt++) {
    const port = await freePort();
    try {
      return await serve(request, site, port, starting);
    } catch (error) {
      const wasTaken = /already in use|only one usage/i.test(readFileSync(site.logFile, "utf8"));
      if (!wasTaken || attempt === PORT_ATTEMPTS) throw error;
    }
  }
}

async function serve(request: LocalRequest, site: LocalSite, port: number, starting: Starting): Promise<string> {
  const { dialect, installed, timeoutSeconds } = request;
  const program = installed.serve(site, port);
  const launched = await site.launch(program);
  let { pid } = launched;
  if (program.pidFile !== undefined) {
    if ((await launched.ended) !== 0) throw new Error("it could not be launched");
    pid = Number.parseInt(readFileSync(program.pidFile, "utf8"), 10);
    site.note(pid);
  }
  launched.release();
  const [scheme] = descriptorOf(dialect).schemes;
  const url = formatServerUrl({ scheme, ...site.login, host: "127.0.0.1", port: String(port) });
  const waiting = { isRunning: async () => isRunning(pid), timeoutSeconds, pause: 20, signal: starting.signal };
  await waitUntil(() => installed.finish(url, oneAttempt(starting.host)), waiting);
  return url;
}

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}
