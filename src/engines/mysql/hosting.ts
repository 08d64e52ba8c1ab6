import type { Hosting } from "../hosting.ts";
import { mysqlClientUrl } from "./client-url.ts";

export const hosting: Hosting = {
  clientUrl: mysqlClientUrl,
  identify: async (url, options) => (await import("./local-server.ts")).identifyMysql(url, options),
  openCopier: async (url, options) => (await import("./copies.ts")).openMysqlCopier(url, options),
  findInstalled: async (env) => (await import("./local-server.ts")).findInstalledMysql(env),
  howToInstall: "Install MySQL or MariaDB, or set MYSQLBIN to the folder of mysqld or mariadbd.",
};
