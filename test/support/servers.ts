import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, inject, onTestFinished, type TestContext } from "vitest";
import type { Dialect } from "../../src/engines/dialect.ts";
import { connectMysql } from "../../src/engines/mysql/connect.ts";
import { connectPostgres } from "../../src/engines/postgres/connect.ts";
import { openSqlite } from "../../src/engines/sqlite/connect.ts";
import { CONNECT } from "./servers-process.ts";
import { queryAsText, type TextRows } from "./servers-query.ts";

export interface TestDatabase {
  readonly name: string;
  /** A role with SELECT, INSERT, UPDATE and DELETE only, and the sequences. */
  readonly url: string;
  readonly ownerUrl: string;
  readonly superuserUrl: string;
  /** Runs statements as the superuser, on a new connection. Gives the rows of all of them. */
  query(sql: string): Promise<TextRows>;
}

type Created = Omit<TestDatabase, "name" | "query">;
type Defer = (cleanUp: () => unknown) => void;

/** The password of `url` and `ownerUrl`. */
export const ROLE_PASSWORD = "s3cret-of-the-role";

const servers = inject("serverUrls");

/** The dialects that can be tested on this machine. */
export const ENGINES: readonly Dialect[] = servers.mysql ? ["postgres", "mysql", "sqlite"] : ["postgres", "sqlite"];

/** Whether the server of the `mysql` dialect is MariaDB, and not MySQL itself. */
export const IS_MARIADB =
  servers.mysql !== undefined && /MariaDB/.test(String(await queryAsText(servers.mysql, "SELECT VERSION()")));

/** Whether a role with row rights is shown no triggers. */
export const HIDES_TRIGGERS = { postgres: false, mysql: !IS_MARIADB, sqlite: false };

/** Skips a test that needs what this machine lacks. Under CI it fails instead. */
export function need(context: Pick<TestContext, "skip">, what: string, isThere: unknown): asserts isThere {
  if (isThere) return;
  if (process.env.CI) throw new Error(`This test needs ${what}`);
  context.skip(`needs ${what}`);
}

const afterFile: (() => unknown)[] = [];
afterAll(async () => {
  for (const cleanUp of afterFile.splice(0).reverse()) await cleanUp();
});

const defer: Defer = (cleanUp) => {
  try {
    onTestFinished(async () => void (await cleanUp()));
  } catch {
    // There is no test while a beforeAll hook runs.
    afterFile.push(cleanUp);
  }
};

/** A new database, removed after the test. The owner applies the schema; on MySQL without foreign-key checks. */
export async function createDatabase(
  dialect: Dialect,
  schemaSql: string,
  options: { name?: string } = {},
): Promise<TestDatabase> {
  const id = randomBytes(6).toString("hex");
  const name = options.name ?? `test_${id}`;
  const created = await { postgres, mysql, sqlite }[dialect](name, id, schemaSql);
  return { ...created, name, query: (sql) => queryAsText(created.superuserUrl, sql) };
}

function urls(server: string, name: string, id: string): Created {
  const as = (login: object): string =>
    Object.assign(new URL(server), { pathname: `/${encodeURIComponent(name)}`, ...login }).href;
  return {
    url: as({ username: `rows_${id}`, password: ROLE_PASSWORD }),
    ownerUrl: as({ username: `owner_${id}`, password: ROLE_PASSWORD }),
    superuserUrl: as({}),
  };
}

/** Tests that ask for one name take turns, by a lock that is held until the database is dropped. */
async function postgres(name: string, id: string, schemaSql: string): Promise<Created> {
  const server = servers.postgres ?? "";
  const admin = await connectPostgres(server, CONNECT);
  const database = admin.escapeIdentifier(name);
  const version = Number.parseInt((await admin.query("SHOW server_version")).rows[0].server_version, 10);
  const since = (first: number, sql: string) => (version >= first ? sql : "");
  defer(async () => {
    if (version < 13)
      await admin.query("SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = $1", [name]);
    await admin.query(`DROP DATABASE IF EXISTS ${database} ${since(13, "WITH (FORCE)")}`);
    await admin.end();
  });
  await admin.query("SELECT pg_advisory_lock(hashtext($1))", [name]);
  // Few rounds of hashing make each login quick.
  await admin.query(`${since(16, "SET scram_iterations = 1;")}
    CREATE ROLE rows_${id} LOGIN PASSWORD '${ROLE_PASSWORD}';
    CREATE ROLE owner_${id} LOGIN PASSWORD '${ROLE_PASSWORD}'`);
  await admin.query(`CREATE DATABASE ${database} OWNER owner_${id} ${since(15, "STRATEGY FILE_COPY")}`);
  const created = urls(server, name, id);
  await queryAsText(
    created.ownerUrl,
    `ALTER DEFAULT PRIVILEGES GRANT SELECT, INSERT, UPDATE, DELETE ON TABLES TO rows_${id};
     ALTER DEFAULT PRIVILEGES GRANT ALL ON SEQUENCES TO rows_${id};
     ALTER DEFAULT PRIVILEGES GRANT USAGE ON SCHEMAS TO rows_${id};
     ${schemaSql}`,
  );
  return created;
}

async function mysql(name: string, id: string, schemaSql: string): Promise<Created> {
  if (servers.mysql === undefined) throw new Error("There is no MySQL server: choose dialects from ENGINES");
  const admin = await connectMysql(servers.mysql, CONNECT);
  const database = admin.escapeId(name, true);
  const users = `rows_${id}, owner_${id}`;
  defer(async () => {
    const sessions = await queryAsText(
      servers.mysql ?? "",
      `SELECT id FROM information_schema.processlist WHERE db = ${admin.escape(name)}`,
    );
    for (const [session] of sessions) await admin.query(`KILL ${session}`).catch(() => {});
    await admin.query(`SET foreign_key_checks = 0; DROP DATABASE IF EXISTS ${database}; DROP USER IF EXISTS ${users}`);
    await admin.end();
  });
  await admin.query(`DO GET_LOCK(${admin.escape(name)}, 600);
    CREATE DATABASE ${database} CHARACTER SET utf8mb4;
    CREATE USER rows_${id} IDENTIFIED BY '${ROLE_PASSWORD}', owner_${id} IDENTIFIED BY '${ROLE_PASSWORD}';
    GRANT SELECT, INSERT, UPDATE, DELETE ON ${database}.* TO rows_${id};
    GRANT ALL ON ${database}.* TO owner_${id}`);
  const created = urls(servers.mysql, name, id);
  // With MySQL 8's binary log on, only a superuser may create a trigger.
  await queryAsText(created.superuserUrl, `SET foreign_key_checks = 0; ${schemaSql}`);
  return created;
}

async function sqlite(name: string, _id: string, schemaSql: string): Promise<Created> {
  const folder = mkdtempSync(join(tmpdir(), "fixload-sqlite-"));
  defer(() => rmSync(folder, { recursive: true, force: true }));
  const url = `sqlite:${join(folder, `${name}.sqlite3`)}`;
  const database = await openSqlite(url, { ...CONNECT, create: true });
  try {
    database.exec(`PRAGMA synchronous = OFF; PRAGMA foreign_keys = OFF; ${schemaSql}`);
  } finally {
    database.close();
  }
  return { url, ownerUrl: url, superuserUrl: url };
}
