import { execFile } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { processHost } from "../../src/base/process-host.ts";
import { connectMysql } from "../../src/engines/mysql/connect.ts";
import { containerObstacle } from "../../src/provision/container/availability.ts";
import type { Server } from "./global-setup.ts";
import { CONNECT, findProgram, freePort, runServer } from "./servers-process.ts";

/** TEST_MYSQL_URL, else this machine's MariaDB, else a container. */
export async function startMysql(): Promise<Server | undefined> {
  const given = process.env.TEST_MYSQL_URL;
  if (given) {
    const url = Object.assign(new URL(given), { pathname: "/mysql" }).href;
    // Better one failure here than a wait in every test.
    await (await connectMysql(url, CONNECT)).end();
    return { url, stop: async () => {} };
  }
  const server = (await startMariaDb()) ?? (await startMariaDbContainer());
  if (server !== undefined) return server;
  const reason = "MySQL is not tested: there is no mariadbd, no Docker and no TEST_MYSQL_URL.";
  if (process.env.CI) throw new Error(reason);
  console.warn(reason);
  return undefined;
}

/** Undefined where MariaDB is not installed. */
export async function startMariaDb(flags: readonly string[] = []): Promise<Server | undefined> {
  const mariadbd = findProgram("mariadbd");
  const install = findProgram("mariadb-install-db");
  if (mariadbd === undefined || install === undefined) return undefined;
  const folder = mkdtempSync(join(tmpdir(), "fixload-mariadb-"));
  const common = [
    "--no-defaults",
    `--datadir=${join(folder, "data")}`,
    // Servers that share a temporary folder delete each other's tables as they start.
    `--tmpdir=${folder}`,
    "--innodb-log-file-size=16M",
    "--innodb-flush-log-at-trx-commit=0",
    "--innodb-flush-method=nosync",
    "--debug-no-sync",
    ...(process.getuid?.() === 0 ? ["--user=root"] : []),
  ];
  await promisify(execFile)(install, [...common, "--auth-root-authentication-method=normal", "--skip-test-db"]);
  const port = await freePort();
  const url = `mysql://root@127.0.0.1:${port}/mysql`;
  const listening = [`--port=${port}`, "--bind-address=127.0.0.1", `--socket=${join(folder, "socket")}`];
  const stop = await runServer({
    folder,
    command: [mariadbd, ...common, ...listening, ...flags],
    stopSignal: "SIGKILL",
    connect: () => connectMysql(url, CONNECT),
  });
  return { url, stop };
}

async function startMariaDbContainer(): Promise<Server | undefined> {
  if ((await containerObstacle(process.env)) !== undefined) return undefined;
  const { startContainer } = await import("../../src/provision/container/start.ts");
  const request = {
    server: "mariadb",
    image: process.env.TEST_MARIADB_IMAGE ?? "mariadb:11",
    timeoutSeconds: 120,
  } as const;
  let stop = async () => {};
  const starting = {
    host: processHost(),
    handOver: undefined,
    signal: undefined,
    onStop: (given: typeof stop) => (stop = given),
  };
  const { url } = await startContainer(request, starting);
  return { url, stop };
}
