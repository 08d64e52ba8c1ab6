import { DatabaseSync } from "node:sqlite";
import mysqlWithCallbacks from "mysql2";
import mysql from "mysql2/promise";
import pg from "pg";
import { describe, expect, it } from "vitest";
import { ENGINES, need } from "../support/servers.ts";
import { execute, openBlog } from "./blog.ts";

const POSTGRES_SETTINGS = [
  "SET TIME ZONE 'Asia/Tokyo'",
  "SELECT current_setting('TimeZone') AS zone, current_setting('lock_timeout') AS wait",
];
const MYSQL_SETTINGS = [
  "SET time_zone = '+09:00', sql_mode = 'NO_BACKSLASH_ESCAPES', foreign_key_checks = 0, NAMES latin1",
  "SELECT @@time_zone, @@sql_mode, @@foreign_key_checks, @@character_set_client",
];

describe.for([
  ["a pg Client", "postgres", (url) => new pg.Client(url).connect(), POSTGRES_SETTINGS],
  ["a pg Pool of one", "postgres", (url) => new pg.Pool({ connectionString: url, max: 1 }), POSTGRES_SETTINGS],
  [
    "a mysql2 connection",
    "mysql",
    (url) => mysql.createConnection({ uri: url, allowPublicKeyRetrieval: true }),
    MYSQL_SETTINGS,
  ],
  [
    "a mysql2 pool of one with callbacks",
    "mysql",
    (uri) => mysqlWithCallbacks.createPool({ uri, connectionLimit: 1, allowPublicKeyRetrieval: true }),
    MYSQL_SETTINGS,
  ],
  [
    "a DatabaseSync",
    "sqlite",
    (url) => new DatabaseSync(url.slice("sqlite:".length)),
    ["PRAGMA foreign_keys = OFF", "SELECT * FROM pragma_foreign_keys, pragma_busy_timeout"],
  ],
])("%s", ([, dialect, connect, [set, show]]) => {
  it("is left open and as it was found, inside its own transaction too", async (context) => {
    need(context, "a MySQL server", ENGINES.includes(dialect));
    const { blog, fixtures, database } = await openBlog(dialect, { connect });
    const read = async (sql) =>
      database.prepare && database.exec
        ? database.prepare(sql).all()
        : execute(database, sql).then((result) => result.rows ?? result[0]);
    await execute(database, set);
    const before = await read(show);
    await execute(database, "BEGIN");
    await fixtures.load();
    expect([await read(show), (await read("SELECT id FROM users")).length]).toEqual([before, 3]);
    await execute(database, "ROLLBACK");
    expect(await blog.rows("SELECT count(*) FROM users")).toEqual(["0"]);
    await fixtures.load();
    await fixtures.transaction((connection) => execute(connection, "DELETE FROM likes"));
    await fixtures.reset();
    await fixtures.close();
    expect([await read(show), await blog.rows("SELECT count(*) FROM likes")]).toEqual([before, ["2"]]);
    await (database.end?.() ?? database.close?.());
  });
});
