import type { InstalledServer } from "../../src/engines/hosting.ts";
import { connectMysql } from "../../src/engines/mysql/connect.ts";
import { findInstalledMysql } from "../../src/engines/mysql/local-server.ts";
import { containerObstacle } from "../../src/provision/container/availability.ts";
import { startLocal } from "../../src/provision/local/start.ts";
import type { Server } from "./global-setup.ts";
import { CONNECT, runServer } from "./servers-process.ts";

/** TEST_MYSQL_URL, else this machine's MariaDB or MySQL, which MYSQLBIN chooses, else a container. */
export async function startMysql(): Promise<Server | undefined> {
  const given = process.env.TEST_MYSQL_URL;
  if (given) {
    const url = Object.assign(new URL(given), { pathname: "/mysql" }).href;
    // Better one failure here than a wait in every test.
    await (await connectMysql(url, CONNECT)).end();
    return { url, stop: async () => {} };
  }
  const server = (await startInstalledMysql()) ?? (await startMariaDbContainer());
  if (server !== undefined) return server;
  const reason = "MySQL is not tested: there is no mariadbd or mysqld, no Docker and no TEST_MYSQL_URL.";
  if (process.env.CI) throw new Error(reason);
  console.warn(reason);
  return undefined;
}

/** Undefined where neither MariaDB nor MySQL is installed. */
export async function startInstalledMysql(flags: readonly string[] = []): Promise<Server | undefined> {
  const found = findInstalledMysql(process.env);
  if (found === undefined) return undefined;
  const installed: InstalledServer = {
    ...found,
    serve(site, port) {
      const { file, args } = found.serve(site, port);
      return { file, args: [...args, ...flags] };
    },
  };
  return runServer((starting) => startLocal({ dialect: "mysql", installed, timeoutSeconds: 0 }, starting), "mysql");
}

async function startMariaDbContainer(): Promise<Server | undefined> {
  if ((await containerObstacle(process.env)) !== undefined) return undefined;
  const { startContainer } = await import("../../src/provision/container/start.ts");
  const image = process.env.TEST_MARIADB_IMAGE ?? "mariadb:11";
  return runServer((starting) => startContainer({ dialect: "mysql", image, timeoutSeconds: 0 }, starting), "mysql");
}
