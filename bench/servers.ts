import { rmSync } from "node:fs";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import type { Dialect } from "../src/engines/dialect.ts";
import { findInstalledMysql } from "../src/engines/mysql/local-server.ts";
import { startInstalledMysql } from "../test/support/servers-mysql.ts";
import { startPostgres } from "../test/support/servers-postgres.ts";
import { queryAsText } from "../test/support/servers-query.ts";

export interface Urls {
  readonly superuser: string;
  /** Owns the tables. Only on PostgreSQL is that another role than the superuser. */
  readonly owner: string;
  /** SELECT, INSERT, UPDATE and DELETE only. */
  readonly rowRights: string;
}

export interface BenchServer {
  readonly dialect: Dialect;
  readonly title: string;
  readonly urls: Urls;
  /** Every run gets a new database, so that none inherits another's dead rows or statistics. */
  recreate(schema: string): Promise<void>;
  stop(): Promise<void>;
}

const DATABASE = "bench_test";
const LOGIN = { username: "loader", password: "bench-password" };

function urlsOn(server: string): Urls {
  const superuser = Object.assign(new URL(server), { pathname: DATABASE }).href;
  return { superuser, owner: superuser, rowRights: Object.assign(new URL(superuser), LOGIN).href };
}

async function postgres(): Promise<BenchServer> {
  const { url, stop } = await startPostgres(() => [
    "max_wal_size=4GB",
    "max_locks_per_transaction=256",
    "autovacuum=off",
  ]);
  const urls = { ...urlsOn(url), owner: Object.assign(new URL(urlsOn(url).rowRights), { username: "keeper" }).href };
  const roles = ["loader", "keeper"].map((role) => `CREATE ROLE ${role} LOGIN PASSWORD '${LOGIN.password}';`);
  const version = await queryAsText(url, `${roles.join(" ")} SHOW server_version`);
  const recreate = async (schema: string): Promise<void> => {
    await queryAsText(url, `DROP DATABASE IF EXISTS ${DATABASE} WITH (FORCE)`);
    await queryAsText(url, `CREATE DATABASE ${DATABASE} OWNER keeper`);
    await queryAsText(
      urls.superuser,
      `SET ROLE keeper; ${schema}; RESET ROLE; GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA public TO loader;
       GRANT SELECT, UPDATE ON ALL SEQUENCES IN SCHEMA public TO loader; CHECKPOINT`,
    );
  };
  return { dialect: "postgres", title: `PostgreSQL ${version}`, urls, recreate, stop };
}

async function mariadb(): Promise<BenchServer> {
  // ActiveRecord sends a whole table in one packet.
  const flags = ["--max-allowed-packet=1G", "--innodb-buffer-pool-size=1G", "--innodb-log-file-size=512M"];
  const isMariaDb = findInstalledMysql(process.env)?.product === "mariadb";
  const server = isMariaDb ? await startInstalledMysql(flags) : undefined;
  if (server === undefined) throw new Error("MariaDB is not installed: apt-get install mariadb-server");
  const { url, stop } = server;
  const urls = urlsOn(url);
  const version = await queryAsText(
    url,
    `DELETE FROM mysql.global_priv WHERE user = ''; FLUSH PRIVILEGES; CREATE USER loader IDENTIFIED BY '${LOGIN.password}';
     GRANT SELECT, INSERT, UPDATE, DELETE ON ${DATABASE}.* TO loader; SELECT SUBSTRING_INDEX(VERSION(), '-', 1)`,
  );
  const recreate = async (schema: string): Promise<void> => {
    await queryAsText(
      url,
      `SET foreign_key_checks = 0; DROP DATABASE IF EXISTS ${DATABASE};
       CREATE DATABASE ${DATABASE} CHARACTER SET utf8mb4; USE ${DATABASE}; ${schema}`,
    );
  };
  return { dialect: "mysql", title: `MariaDB ${version}`, urls, recreate, stop };
}

async function sqlite(folder: string): Promise<BenchServer> {
  const file = join(folder, `${DATABASE}.sqlite3`);
  const stop = async (): Promise<void> => rmSync(file, { force: true });
  const recreate = async (schema: string): Promise<void> => {
    await stop();
    using database = new DatabaseSync(file);
    database.exec(`BEGIN; ${schema}; COMMIT`);
  };
  const urls = { superuser: `sqlite:${file}`, owner: `sqlite:${file}`, rowRights: `sqlite:${file}` };
  return { dialect: "sqlite", title: "SQLite", urls, recreate, stop };
}

export const SERVERS: Readonly<Record<string, (folder: string) => Promise<BenchServer>>> = {
  postgres,
  mariadb,
  sqlite,
};
