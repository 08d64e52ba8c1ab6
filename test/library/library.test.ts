import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import mysqlWithCallbacks from "mysql2";
import mysql from "mysql2/promise";
import pg from "pg";
import { describe, expect, it, onTestFinished } from "vitest";
import { FixloadError, identify, open } from "../../src/index.ts";
import { folderWith, project } from "../support/project.ts";
import { ENGINES, need } from "../support/servers.ts";

const SCHEMA = {
  lands: "id ID; name varchar(20)",
  users:
    "id ID; name varchar(20) UNIQUE; admin boolean DEFAULT false; big bigint; prefs DOCUMENT; boss_id bigint -> users",
  posts: "id ID; user_id bigint NOT NULL -> users ON DELETE CASCADE; title text",
  likes: "post_id bigint -> posts ON DELETE CASCADE; stars int",
  notes: "id ID; user_id bigint -> users",
  settings: "id ID; name text",
};
const FILES = {
  "lands.yml": "norway: {name: Norway}",
  "users.yml":
    "ann: {name: Ann, big: 9007199254740993, prefs: {tabs: 2}, boss: bob}\nbob: {name: Bob, boss: ann}\ncy: {name: Cy}",
  "posts.yml": "hello: {user: ann, title: Hello}\nbye: {user: cy, title: Bye}",
  "likes.yml": "one: {post: hello, stars: 1}\ntwo: {post: bye, stars: 2}",
};
const EVERYTHING = Object.keys(SCHEMA)
  .map((table) => `SELECT * FROM ${table} ORDER BY 1`)
  .join(";\n");
const CY = identify("cy");

async function opened(dialect, options = {}, name = undefined) {
  const blog = await project(dialect, SCHEMA, FILES, name);
  await blog.query("INSERT INTO settings VALUES (1, 'seeded')");
  const database = (await options.connect?.(blog.url)) ?? blog.url;
  const { connect: _, ...rest } = options;
  const fixtures = await open({ cwd: blog.folder, database, ...rest });
  onTestFinished(() => fixtures.close());
  const change = (sql) => blog.query(dialect === "sqlite" ? `PRAGMA foreign_keys = ON; ${sql}` : sql);
  return { blog, fixtures, database, change };
}

const execute = (connection, sql) =>
  connection.exec ? connection.exec(sql) : (connection.promise?.() ?? connection).query(sql);

describe.each(ENGINES)("on %s", (dialect) => {
  it("gives a row by set and label, as it is stored", async () => {
    const { fixtures } = await opened(dialect);
    expect(() => fixtures.row("users", "ann")).toThrow("not loaded yet");
    await fixtures.load();
    expect(fixtures.row("users", "ann")).toEqual({
      id: identify("ann"),
      name: "Ann",
      admin: false,
      big: 9007199254740993n,
      prefs: { tabs: 2 },
      boss_id: identify("bob"),
    });
    expect(fixtures.row("likes", "two").stars).toBe(2);
    expect(() => fixtures.row("users", "anne")).toThrow("Did you mean ann?");
    expect(() => fixtures.row("user", "ann")).toThrow("Did you mean users?");
  });

  it.each([
    ["changed rows", "UPDATE users SET name = concat('x', name), admin = true; UPDATE settings SET name = 'changed'"],
    [
      "added rows, in tables without fixtures too",
      "INSERT INTO users (id) VALUES (1); INSERT INTO notes (user_id) VALUES (1); INSERT INTO settings VALUES (2, 'new')",
    ],
    ["rows lost to a cascade", `DELETE FROM users WHERE id = ${CY}`],
    ["a row that points at an added one", `INSERT INTO users (id) VALUES (1); UPDATE posts SET user_id = 1`],
    [
      "an added row with a deleted one's unique key",
      `DELETE FROM users WHERE id = ${CY}; INSERT INTO users (id, name) VALUES (1, 'Cy')`,
    ],
    [
      "swapped unique keys",
      "INSERT INTO settings VALUES (2, 'new'); UPDATE users SET name = 'x' WHERE name = 'Ann'; UPDATE users SET name = 'Ann' WHERE name = 'Bob'; UPDATE users SET name = 'Bob' WHERE name = 'x'",
    ],
    [
      "a deleted cycle",
      `INSERT INTO notes (user_id) VALUES (${CY}); UPDATE users SET boss_id = NULL; DELETE FROM users WHERE id <> ${CY}`,
    ],
  ])("reset() undoes %s, without reading a file", async (_, sql) => {
    const { blog, fixtures, change } = await opened(dialect);
    await fixtures.reset();
    rmSync(join(blog.folder, "fixtures"), { recursive: true });
    const loaded = await blog.rows(EVERYTHING);
    for (let round = 0; round < 2; round++) {
      await change(sql);
      expect(await blog.rows(EVERYTHING)).not.toEqual(loaded);
      await fixtures.reset();
      expect(await blog.rows(EVERYTHING)).toEqual(loaded);
    }
  });

  it("reset() leaves read-only tables alone", async () => {
    const { blog, fixtures, change } = await opened(dialect, { readOnly: ["lands"] });
    await fixtures.load();
    await change("UPDATE lands SET name = 'Noreg'");
    await fixtures.reset();
    expect(await blog.rows("SELECT name FROM lands")).toEqual(["Noreg"]);
  });

  it("reset() changes nothing outside a test database", async () => {
    const { blog, fixtures, change } = await opened(dialect, {}, "real_blog");
    await fixtures.load();
    await change("INSERT INTO settings VALUES (2, 'precious')");
    await expect(fixtures.reset()).rejects.toMatchObject({ findings: [{ rule: "unsafe-database" }] });
    expect(await blog.rows("SELECT count(*) FROM settings")).toEqual(["2"]);
  });

  it("rolls a test's transaction back, whether it passes or fails", async () => {
    const { blog, fixtures } = await opened(dialect);
    await fixtures.load();
    const wipe = async (connection) => execute(connection, "DELETE FROM likes");
    const failure = new Error("the test's own");
    const outcomes = await Promise.allSettled([
      fixtures.transaction((connection) => wipe(connection).then(() => fixtures.transaction(() => "nested"))),
      fixtures.transaction((connection) => wipe(connection).then(() => Promise.reject(failure))),
    ]);
    expect(outcomes.map(({ value, reason }) => value ?? reason)).toEqual(["nested", failure]);
    expect(await blog.rows("SELECT count(*) FROM likes")).toEqual(["2"]);
  });
});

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
  ["a mysql2 connection", "mysql", (url) => mysql.createConnection(url), MYSQL_SETTINGS],
  [
    "a mysql2 pool of one with callbacks",
    "mysql",
    (uri) => mysqlWithCallbacks.createPool({ uri, connectionLimit: 1 }),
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
    const { blog, fixtures, database } = await opened(dialect, { connect });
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

it("starts SQLite in memory, and writes the keys for other languages", async () => {
  const { folder } = folderWith({
    "/schema.sql": "CREATE TABLE users (id integer PRIMARY KEY)",
    "users.yml": "ann: {}\nbig: {id: 9007199254740993}",
  });
  const fixtures = await open({
    cwd: folder,
    database: "sqlite::memory:",
    schema: "schema.sql",
    keysFile: "out/keys.json",
  });
  await fixtures.load();
  expect(await fixtures.transaction((database) => database.prepare("SELECT count(*) AS n FROM users").get().n)).toBe(2);
  const keys = readFileSync(join(folder, "out/keys.json"), "utf8");
  expect([JSON.parse(keys).users.ann, keys.includes("9007199254740993")]).toEqual([{ id: identify("ann") }, true]);
  await fixtures.close();
  await expect(fixtures.load()).rejects.toThrow("closed");
});

it("throws one type of error, which carries the findings", async () => {
  const blog = await project("sqlite", SCHEMA, { "users.yml": "ann: {nam: Ann}\nbob: {big: many}" });
  const errors = await Promise.all(
    [{}, { integrity: "off" }, { database: "sqlite:none.db" }].map((options) =>
      open({ cwd: blog.folder, database: blog.url, ...options }).catch((error) => error),
    ),
  );
  expect(errors.map((error) => error instanceof FixloadError && error.findings.map(({ rule }) => rule))).toEqual([
    ["unknown-column", "invalid-value"],
    ["invalid-config"],
    ["cannot-run"],
  ]);
  expect(errors[0].message).toContain("fixtures/users.yml:1:7");
});
