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

describe("the options of open()", () => {
  it.each([
    [{ database: () => {} }, "connection"],
    [{ database: 5432 }, "connection"],
    [{ database: null }, "database is null"],
    [{ isolated: "false" }, "isolated must be true or false"],
    [{ readOnly: new Set(["users"]) }, "readOnly has a value that is not understood"],
    [{ confirmDatabase: () => "app" }, "confirmDatabase has a value"],
    [{ rules: new Map() }, "rules has a value"],
    [{ copies: 2 }, "isolated: true"],
    ["sqlite::memory:", "an object of options"],
  ])("refuse %o", async (options, words) => {
    const { folder } = folderWith({ "/fixload.yml": "database: 'sqlite::memory:'" });
    await expect(open(typeof options === "string" ? options : { cwd: folder, ...options })).rejects.toThrow(words);
  });
});

describe("row()", () => {
  const rowsOf = async (dialect, schema, text) => {
    const { folder, url } = await project(dialect, schema, { "tokens.yml": text });
    const fixtures = await open({ cwd: folder, database: url });
    onTestFinished(() => fixtures.close());
    await fixtures.load();
    return (label) => fixtures.row("tokens", label);
  };
  const TOKENS = "CREATE TABLE tokens (id text PRIMARY KEY, name text, size int)";

  it("tells rows with computed keys apart by the exact values that they give", async () => {
    const key = (id) => `id: !sql "'${id}'"`;
    const row = await rowsOf(
      "sqlite",
      TOKENS,
      `c: {${key(3)}, name: Zoe}\na: {${key(1)}, name: Zoe, size: 1}\nb: {${key(2)}, name: zoë}`,
    );
    expect(["a", "b", "c"].map((label) => row(label).id)).toEqual(["1", "2", "3"]);
  });

  it("throws where nothing tells them apart", async () => {
    const row = await rowsOf("sqlite", TOKENS, `a: {id: !sql "'k2'", name: Zoe}\nb: {id: !sql "'k1'", name: Zoe}`);
    expect(() => row("a")).toThrow("cannot be told from another");
  });

  it("gives no other row for one that a trigger dropped", async () => {
    const schema = `CREATE TABLE tokens (name text, size int);
      CREATE TRIGGER tidy BEFORE INSERT ON tokens WHEN NEW.size = 0 BEGIN SELECT RAISE(IGNORE); END`;
    const row = await rowsOf("sqlite", schema, "a: {name: x, size: 0}\nb: {name: x, size: 1}");
    expect(row("b").size).toBe(1);
    expect(() => row("a")).toThrow("not in the database");
  });

  it("does not go by a key that a trigger has changed", async () => {
    const schema = `CREATE TABLE tokens (id int PRIMARY KEY, name text);
      CREATE FUNCTION turn() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN NEW.id := 3 - NEW.id; RETURN NEW; END $$;
      CREATE TRIGGER turn BEFORE INSERT ON tokens FOR EACH ROW EXECUTE FUNCTION turn()`;
    const row = await rowsOf("postgres", schema, "a: {id: 1, name: A}\nb: {id: 2, name: B}");
    expect(row("a")).toEqual({ id: 2, name: "A" });
  });

  it("knows an id that was drawn", async () => {
    const row = await rowsOf(
      "postgres",
      { tokens: "id ID; name text" },
      "a: {id: null, name: X}\nb: {id: null, name: X}",
    );
    expect([row("a").id, row("b").id]).toEqual([1, 2]);
  });
});

describe.each(ENGINES)("on %s", (dialect) => {
  it("changes() tells what was inserted, updated and deleted, with labels", async () => {
    const { fixtures, change } = await opened(dialect);
    await expect(fixtures.changes()).rejects.toThrow("not loaded yet");
    await fixtures.load();
    expect(await fixtures.changes()).toEqual({});
    await change(
      "UPDATE users SET admin = true WHERE name = 'Cy'; DELETE FROM likes WHERE stars = 2; DELETE FROM settings; INSERT INTO lands VALUES (10, 'b'), (9, 'a')",
    );
    const none = { inserted: [], updated: [], deleted: [] };
    expect(await fixtures.changes()).toStrictEqual({
      lands: {
        ...none,
        inserted: [
          { id: 9, name: "a" },
          { id: 10, name: "b" },
        ],
      },
      likes: { ...none, deleted: [{ label: "two", key: { post_id: identify("bye"), stars: 2 } }] },
      settings: { ...none, deleted: [{ key: { id: 1 } }] },
      users: { ...none, updated: [{ label: "cy", key: { id: CY }, from: { admin: false }, to: { admin: true } }] },
    });
  });

  it("verify() takes a path or rows, and sees a test's own transaction", async () => {
    const { blog, fixtures } = await opened(dialect);
    await fixtures.load();
    blog.write({ "/expected/lands.yml": "- name: Noreg" });
    await expect(fixtures.verify("expected")).rejects.toMatchObject({
      findings: [{ rule: "row-differs", file: "expected/lands.yml" }],
    });
    await fixtures.transaction(async (connection) => {
      await execute(connection, "UPDATE lands SET name = 'Noreg'");
      await fixtures.verify("expected");
    });
    await fixtures.verify("fixtures");
    await fixtures.verify({
      posts: [
        { user: "cy", title: /b.e/i },
        { title: "Hello", id: undefined },
      ],
      notes: [],
    });
    await fixtures.verify({ users: { ann: fixtures.row("users", "ann") } }, { match: "contains" });
    await expect(fixtures.verify({ users: [{ prefs: { tabs: 2 } }] })).rejects.toThrow("2 rows that are not expected");
    await expect(fixtures.verify({ posts: [{ title: "<%= 1 %>" }, {}] })).rejects.toThrow(
      'expects "<%= 1 %>" in title',
    );
    await expect(fixtures.verify({ users: [{ name: () => {} }] })).rejects.toThrow("not one that can be compared");
    await expect(fixtures.verify("expected", { match: "some" })).rejects.toThrow("exact or contains");
  });
});

it("gives each isolated handle a database of its own", async () => {
  const blog = await project("sqlite", SCHEMA, FILES);
  const handles = await Promise.all([0, 1].map(() => open({ cwd: blog.folder, database: blog.url, isolated: true })));
  onTestFinished(() => Promise.all(handles.map((each) => each.close())));
  await handles[0].load();
  await handles[0].verify({ lands: [{ name: "Norway" }] });
  await handles[1].verify({ lands: [] });
  expect(await blog.rows("SELECT count(*) FROM lands")).toEqual(["0"]);
});
