import { relative } from "node:path";
import { describe, expect, test } from "vitest";
import { inShell } from "../../src/provision/schema/command.ts";
import { findSchema } from "../../src/provision/schema/entries.ts";
import { createDatabase, ENGINES, need } from "../support/servers.ts";
import { makeFolder, makeProject } from "./project.ts";

const empty = (names) => Object.fromEntries(names.split(" ").map((name) => [name, ""]));

function order(files, schema = ["."]) {
  const cwd = makeFolder(files);
  const { entries, findings } = findSchema({ schema }, "postgres", false, cwd);
  return [entries.map(({ location }) => relative(cwd, location)).join(" "), ...findings.map(({ message }) => message)];
}

async function migrated(dialect, files, { before = "", query = "", env = {}, ...options } = {}) {
  const database = await createDatabase(dialect, before);
  const project = makeProject(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`m/${name}`, text])),
    env,
  );
  const { findings } = await project.provision({ database: database.superuserUrl + query, schema: "m", ...options });
  return { findings, rows: async (sql) => (await database.query(sql)).join(" ") };
}

describe("the order of migrations", () => {
  test("is Flyway's across folders, with repeatable ones and callbacks in their places", () => {
    const files = empty(
      "a/V1__a.sql a/V1_10__d.sql a/V2__e.sql a/R__2_view.sql a/afterMigrate.sql a/beforeClean.sql " +
        "b/V1.1__b.sql b/x/V1.2__c.sql b/R__10_view.sql b/U2__e.sql b/beforeMigrate.sql first.sql",
    );
    expect(order(files, ["first.sql", "a", "b"])).toEqual([
      "first.sql b/beforeMigrate.sql a/V1__a.sql b/V1.1__b.sql b/x/V1.2__c.sql a/V1_10__d.sql a/V2__e.sql " +
        "b/R__10_view.sql a/R__2_view.sql a/afterMigrate.sql",
    ]);
  });

  test("starts at Flyway's baseline, and keeps apart projects that have the same versions", () => {
    expect(order(empty("V1__a.sql V2__b.sql B2__all.sql V3__c.sql"))).toEqual(["B2__all.sql V3__c.sql"]);
    expect(order(empty("a/V1__a.sql a/V2__b.sql b/V1__a.sql"))).toEqual(["a/V1__a.sql a/V2__b.sql b/V1__a.sql"]);
  });

  test("is that of Drizzle's journal", () => {
    const journal = JSON.stringify({ entries: [{ tag: "0001_b" }, { tag: "0001_a" }] });
    expect(order({ ...empty("0001_a.sql 0001_b.sql"), "meta/_journal.json": journal })).toEqual([
      "0001_b.sql 0001_a.sql",
    ]);
  });

  test("starts at Atlas's checkpoint", () => {
    const [files] = order({ ...empty("1_a.sql 3_c.sql atlas.sum"), "2_all.sql": "-- atlas:checkpoint\n" });
    expect(files).toBe("2_all.sql 3_c.sql");
  });

  test("leaves out what goose would, and says so", () => {
    expect(order({ ...empty("schema.sql old/1_a.sql 2_b.go"), "1_a.sql": "-- +goose Up\n" })).toEqual([
      "1_a.sql",
      expect.stringMatching(/would not apply.*old\/1_a.sql, schema.sql$/),
      expect.stringMatching(/only schema-command can run: 2_b.go$/),
    ]);
  });

  test("has Pop's file for the engine", () => {
    const names = "1_a.up.sql 1_a.postgres.up.sql 1_a.cockroach.up.sql 2_b.mysql.up.sql 3_c.postgres.autocommit.up.sql";
    expect(order(empty(names))).toEqual(["1_a.postgres.up.sql 3_c.postgres.autocommit.up.sql"]);
  });
});

describe.each(ENGINES)("migrations on %s", (dialect) => {
  test("are applied without their undoing, wherever it stands, and split at Drizzle's breakpoints", async () => {
    const { findings, rows } = await migrated(
      dialect,
      {
        "1_a.sql": "-- +migrate Down\nDROP TABLE t;\n-- +migrate Up\nCREATE TABLE t (n int)",
        "2_b.sql":
          "INSERT INTO t VALUES (1);--> statement-breakpoint\nINSERT INTO t VALUES (2)\n--> statement-breakpoint\nINSERT INTO t VALUES (3)",
        "3_c.sql": "-- Up Migration\r\nINSERT INTO t VALUES (4);\r\n-- Down Migration\r\nDELETE FROM t;",
        "4_d.sql": "INSERT INTO t VALUES (5);\n---- create above / drop below ----\nDELETE FROM t;",
        "5_e.sql": "BEGIN; INSERT INTO t VALUES (6); COMMIT; INSERT INTO t VALUES (7); BEGIN; DELETE FROM t; ROLLBACK;",
        "6_f.sql": "-- +goose Up\n-- +goose ENVSUB ON\nINSERT INTO t VALUES ($EIGHT), ($\x7bNINE:-9});",
      },
      { env: { EIGHT: "8" } },
    );
    expect([findings, await rows("SELECT n FROM t ORDER BY n")]).toEqual([[], "1 2 3 4 5 6 7 8 9"]);
  });
});

test.each(ENGINES)("a migration on %s finds its tool's own table", async (dialect) => {
  const { findings, rows } = await migrated(dialect, {
    "V1__a.sql": "CREATE TABLE t AS SELECT installed_on FROM flyway_schema_history WHERE version = '1'",
    "V2__b.sql": "CREATE TABLE schema_migrations (own int); INSERT INTO schema_migrations VALUES (1)",
  });
  expect([findings, await rows("SELECT own FROM schema_migrations")]).toEqual([[], "1"]);
});

describe.each(["postgres", "sqlite"])("a migration that fails on %s", (dialect) => {
  test.each([
    ["-- +goose Up", "0"],
    ["-- +goose NO TRANSACTION\n-- +goose Up", "1"],
    ["-- migrate:up transaction:false", "1"],
    ["-- +migrate Up notransaction", "1"],
    ["-- atlas:txmode none", "1"],
  ])("after %j leaves %s of its rows", async (head, count) => {
    const { findings, rows } = await migrated(dialect, {
      "1_a.sql": "CREATE TABLE t (n int); VACUUM;",
      "2_b.sql": `${head}\nINSERT INTO t VALUES (1);\nNOT SQL;`,
    });
    expect(findings).toMatchObject([{ rule: "schema-error", file: "m/2_b.sql", column: 1 }]);
    expect(await rows("SELECT count(*) FROM t")).toBe(count);
  });
});

describe("migrations on PostgreSQL", () => {
  test("have a transaction each, and go on without one where they must", async () => {
    const { findings, rows } = await migrated("postgres", {
      "V1__a.sql": "CREATE TYPE mood AS ENUM ('a'); CREATE TABLE t (m mood); GRANT ALL ON t TO absent; LOCK TABLE t;",
      "V2__b.sql": "CREATE INDEX CONCURRENTLY ON t (m);",
      "V3__c.sql": "ALTER TYPE mood ADD VALUE 'b'; INSERT INTO t VALUES ('b');",
    });
    expect([findings, await rows("SELECT m FROM t")]).toMatchObject([[{ severity: "notice" }], "b"]);
  });

  test("may have savepoints, and comments in their own BEGIN and COMMIT", async () => {
    const { findings, rows } = await migrated("postgres", {
      "1_a.sql": `BEGIN -- all or nothing\n; CREATE TABLE t (n int); SAVEPOINT s; INSERT INTO t VALUES (1);
        ROLLBACK TO s; COMMIT -- done\n; INSERT INTO t VALUES (2)`,
    });
    expect([findings, await rows("SELECT n FROM t")]).toEqual([[], "2"]);
  });

  test("report a key that fails at the commit", async () => {
    const table = "CREATE TABLE t (id int PRIMARY KEY, up int REFERENCES t DEFERRABLE INITIALLY DEFERRED);";
    const { findings } = await migrated("postgres", { "1_a.up.sql": `${table} INSERT INTO t VALUES (1, 2)` });
    expect(findings).toMatchObject([{ rule: "schema-error", message: expect.stringContaining("foreign key") }]);
  });

  test.each([
    ["1_a.up.sql", "2_b.up.sql", "", "app"],
    ["1_a.up.sql", "2_b.up.sql", "-- PostgreSQL database dump\n", "public"],
    ["V1__a.sql", "V2__b.sql", "", "public"],
  ])("%s and %s, the first with %j, end in the schema %s", async (first, second, head, schema) => {
    const files = { [first]: `${head}CREATE SCHEMA app; SET search_path = app;`, [second]: "CREATE TABLE t ()" };
    const { rows } = await migrated("postgres", files);
    expect(await rows("SELECT schemaname FROM pg_tables WHERE tablename = 't'")).toBe(schema);
  });

  test("go into the schema that the URL names, which is made, whatever the others hold", async () => {
    const options = { before: "CREATE TABLE t ()", query: "?schema=myApp" };
    const { findings, rows } = await migrated("postgres", { "1_a/migration.sql": "CREATE TABLE t (n int)" }, options);
    expect([findings, await rows('SELECT count(n) FROM "myApp".t')]).toEqual([[], "0"]);
  });

  test.each([
    ["CREATE TABLE users (id int REFERENCES app.users)", false],
    ["CREATE SCHEMA app; CREATE TABLE app.other ()", false],
    ['CREATE TABLE IF NOT EXISTS "app".Users ()', true],
    ["SET search_path = app, public; CREATE TABLE users ()", true],
    ["DROP TABLE IF EXISTS other, app.users", true],
    ["DROP SCHEMA IF EXISTS app CASCADE", true],
  ])("beside a table app.users, %s is skipped: %s", async (sql, isSkipped) => {
    const before = "CREATE SCHEMA app; CREATE TABLE app.users (id int PRIMARY KEY)";
    const { findings } = await migrated("postgres", { "s.sql": sql }, { before });
    expect(findings.filter(({ rule }) => rule !== "schema-adapted").map(({ rule }) => rule)).toEqual(
      isSkipped ? ["schema-skipped"] : [],
    );
  });

  test.each([
    ["auth", "schema-error"],
    ["app", "schema-skipped"],
  ])("beside tables in %s, a failing command gives %s", async (schema, rule) => {
    const before = `CREATE SCHEMA ${schema}; CREATE TABLE ${schema}.users ()`;
    const { findings } = await migrated("postgres", { "s.sql": "" }, { before, schemaCommand: "exit 1" });
    expect(findings).toMatchObject([{ rule }]);
  });
});

test("goose's block is one statement on MySQL, and a migration without autocommit is committed", async (context) => {
  need(context, "MySQL", ENGINES.includes("mysql"));
  const { findings, rows } = await migrated("mysql", {
    "1_a.sql": `-- +goose Up\nCREATE TABLE t (n int);\n-- +goose StatementBegin
      CREATE TRIGGER doubled BEFORE INSERT ON t FOR EACH ROW IF NEW.n THEN SET NEW.n = NEW.n * 2; END IF;
      -- +goose StatementEnd\nSET autocommit = 0; INSERT INTO t VALUES (2);`,
  });
  expect([findings, await rows("SELECT n FROM t")]).toEqual([[], "4"]);
});

test("on Windows every line of schema-command runs, until one fails", () => {
  const { args } = inShell("npm ci\r\n\r\nREM the tables\r\nnpx prisma ^\r\n  migrate deploy\r\n", "win32");
  expect(args.at(-1)).toBe('"<NUL npm ci&& <NUL npx prisma   migrate deploy"');
});
