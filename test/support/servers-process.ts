import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { processHost } from "../../src/base/process-host.ts";
import type { Started, Starting } from "../../src/provision/started.ts";
import type { Server } from "./global-setup.ts";

export { freePort } from "../../src/provision/local/start.ts";

export const CONNECT = { env: {}, cwd: process.cwd(), timeoutSeconds: 60 };

export function findProgram(name: string): string | undefined {
  const folders = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"];
  return folders.map((folder) => join(folder, name)).find((path) => existsSync(path));
}

/** Starts a server with Fixload's own code. The URL names `database`, which every such server has. */
export async function runServer(start: (starting: Starting) => Promise<Started>, database: string): Promise<Server> {
  let stop = async () => {};
  const onStop = (given: typeof stop) => (stop = given);
  try {
    const { url } = await start({ host: processHost(), handOver: undefined, signal: undefined, onStop });
    return { url: Object.assign(new URL(url), { pathname: `/${database}` }).href, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
