import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { DatabaseSync } from "node:sqlite";
import mysql from "mysql2";
import pg from "pg";
import { describe, expect, onTestFinished, test } from "vitest";
import { schemaFiles, usualSchemaFiles } from "../../src/provision/schema/files.ts";
import { createDatabase, ENGINES, need } from "../support/servers.ts";
import { failureOf, makeFolder, makeProject } from "./project.ts";

const TABLE = "CREATE TABLE notes (id int);\n";

describe("the files of a schema", () => {
  const found = (names: string, pattern: string, engine: Parameters<typeof schemaFiles>[1]) => {
    const cwd = makeFolder(Object.fromEntries(names.split(" ").map((name) => [name, ""])));
    return schemaFiles(pattern, engine, cwd)
      .map((path) => relative(cwd, path))
      .join(" ");
  };

  test("are in natural order, without those that undo a migration", () => {
    const names = "m/10_c.up.sql m/10_c.down.sql m/2_b/up.sql m/2_b/down.sql m/1_countdown.sql m/U1__a.sql m/README.md";
    expect(found(names, "m", "postgres")).toBe("m/1_countdown.sql m/2_b/up.sql m/10_c.up.sql");
    expect(found(names, "m/*.sql", "postgres")).toBe("m/1_countdown.sql m/10_c.up.sql");
  });

  test.each([
    ["postgres", "s.sql"],
    ["mysql", "s.mysql.sql"],
    ["mariadb", "s.mariadb.sql"],
    ["sqlite", "s.sqlite.sql"],
  ] as const)("are picked for %s", (engine, file) => {
    for (const pattern of ["s.sql", "*.sql", "."]) {
      expect(found("s.sql s.mysql.sql s.mariadb.sql s.sqlite.sql", pattern, engine)).toBe(file);
    }
  });

  test.each([
    [{}, "db/structure.sql"],
    [{ "config/application.rb": "# config.active_record.schema_format = :sql" }, "db/schema.rb"],
    [{ "config/application.rb": "config.active_record.schema_format = :sql" }, "db/structure.sql"],
  ])("with %j default to %s", (files, file) => {
    const cwd = makeFolder({ "db/structure.sql": "", "db/schema.rb": "", ...files });
    expect(usualSchemaFiles("postgres", cwd)).toEqual([join(cwd, file)]);
  });

  test("need no plain file, and MariaDB takes MySQL's", () => {
    expect(found("s.mysql.sql s.postgres.sql", "s.sql", "mariadb")).toBe("s.mysql.sql");
    expect(found("s.mysql.sql s.postgres.sql", "s.sql", "sqlite")).toBe("");
  });
});

describe.each(ENGINES)("a schema on %s", (dialect) => {
  test("is applied file by file, without the parts that undo", async () => {
    const { ownerUrl, query } = await createDatabase(dialect, "");
    const project = makeProject({
      "db/2.sql": `\ufeff-- migrate:up\r\n${TABLE}-- migrate:down\r\nDROP TABLE notes;`,
      "db/10.sql": "INSERT INTO notes VALUES (1)",
    });
    expect(await project.provision({ database: ownerUrl, schema: "db" })).toMatchObject({
      findings: [],
      isStarted: false,
    });
    expect(await query("SELECT id FROM notes")).toEqual([["1"]]);
  });

  test("is not applied to a database with tables, and nor is the command run", async () => {
    const { url, query } = await createDatabase(dialect, `${TABLE} INSERT INTO notes VALUES (1)`);
    const project = makeProject({ "schema.sql": "DELETE FROM notes" });
    const { findings } = await project.provision({ database: url, schema: "schema.sql", schemaCommand: "exit 1" });
    expect(findings).toMatchObject([{ severity: "notice", message: expect.stringContaining("was not run") }]);
    expect(await query("SELECT id FROM notes")).toEqual([["1"]]);
  });

  test("has its first error at its line and column", async () => {
    const { ownerUrl } = await createDatabase(dialect, "");
    const project = makeProject({
      "s.sql": `${TABLE}CREATE TABLE b (\n  a int /* 🙂 */,\n  b int PRIMARY KEI\n);\nNOR THIS;`,
    });
    const { findings } = await project.provision({ database: ownerUrl, schema: "s.sql" });
    expect(findings).toMatchObject([
      { rule: "schema-error", file: "s.sql", help: expect.stringContaining("stay applied") },
    ]);
    expect(findings[0]).toMatchObject({ line: 4, column: 17, endColumn: 20 });
  });

  test("has an error without a position at its statement", async () => {
    const { ownerUrl } = await createDatabase(dialect, "");
    const project = makeProject({ "s.sql": `${TABLE}\n-- again\n  ${TABLE}` });
    const { findings } = await project.provision({ database: ownerUrl, schema: "s.sql" });
    expect(findings).toMatchObject([{ line: 4, column: 3, message: expect.stringContaining("already exists") }]);
  });

  test("may be a schema.rb", async () => {
    const { ownerUrl, query } = await createDatabase(dialect, "");
    const ruby =
      'ActiveRecord::Schema[7.2].define(version: 3) do\n  create_table "notes" do |t|\n    t.string "title"\n  end\nend\n';
    const { findings } = await makeProject({ "db/schema.rb": ruby }).provision({
      database: ownerUrl,
      schema: "db/schema.rb",
    });
    expect(findings).toEqual([]);
    expect(await query("SELECT count(title) FROM notes")).toEqual([["0"]]);
  });
});

describe("a dump from another server", () => {
  test("applies on PostgreSQL without its owners, database and search path", async () => {
    const { ownerUrl, query } = await createDatabase("postgres", "");
    const project = makeProject({
      "1.sql": `\\restrict abc\nCREATE DATABASE shop;\n\\connect shop\nSELECT pg_catalog.set_config('search_path', '', false);
        CREATE SCHEMA public;\nCREATE TABLE public.notes (id int);\nALTER TABLE public.notes OWNER TO absent;
        GRANT ALL ON public.notes TO absent;\nCOPY public.notes (id) FROM stdin;\n1\n\\.\n\\unrestrict abc\n`,
      "2.sql": "INSERT INTO notes VALUES (2);",
    });
    const { findings } = await project.provision({ database: ownerUrl, schema: "*.sql" });
    expect(findings.map(({ severity, line }) => `${severity} ${line}`)).toEqual(["notice 2", "notice 5", "notice 7"]);
    expect(await query("SELECT id FROM notes")).toEqual([["1"], ["2"]]);
  });

  test("may not include a file with psql's \\i", async () => {
    const { ownerUrl } = await createDatabase("postgres", "");
    const { findings } = await makeProject({ "s.sql": "\\i more.sql" }).provision({
      database: ownerUrl,
      schema: "s.sql",
    });
    expect(findings).toMatchObject([
      { severity: "error", message: expect.stringContaining("\\i is a command of psql") },
    ]);
  });

  test("applies on MySQL without its definers, and never in the database that it names", async (context) => {
    need(context, "MySQL", ENGINES.includes("mysql"));
    const [target, other] = [
      await createDatabase("mysql", ""),
      await createDatabase("mysql", `${TABLE} INSERT INTO notes VALUES (9)`),
    ];
    const dump = `/*M!999999\\- enable the sandbox mode */ \n/*!40000 DROP DATABASE IF EXISTS \`${other.name}\`*/;\nUSE \`${other.name}\`;
      SET @@GLOBAL.GTID_PURGED=/*!80000 '+'*/ '';\nDROP TABLE IF EXISTS notes;\n${TABLE}DELIMITER ;;
      /*!50003 CREATE*/ /*!50017 DEFINER=\`absent\`@\`%\`*/ /*!50003 TRIGGER doubled BEFORE INSERT ON notes FOR EACH ROW
      BEGIN SET NEW.id = NEW.id * 2; END */;;\nDELIMITER ;\n`;
    const { findings } = await makeProject({ "s.sql": dump }).provision({
      database: target.superuserUrl,
      schema: "s.sql",
    });
    expect(findings).toMatchObject([{ severity: "notice", line: 2 }]);
    expect(await target.query("INSERT INTO notes VALUES (2); SELECT id FROM notes")).toEqual([["4"]]);
    expect(await other.query("SELECT id FROM notes")).toEqual([["9"]]);
  });
});

describe("a SQLite file that is missing", () => {
  test("is created for a schema", async () => {
    const project = makeProject({ "s.sql": TABLE });
    const { url } = await project.provision({ database: "sqlite:db/new.db", schema: "s.sql" });
    expect(url).toBe(`sqlite:${join(project.host.cwd, "db/new.db")}`);
    expect(existsSync(join(project.host.cwd, "db/new.db"))).toBe(true);
  });

  test("is not left with half a schema, or with none", async () => {
    const project = makeProject({ "s.sql": `${TABLE}NOT SQL;` });
    expect((await project.provision({ database: "sqlite:new.db", schema: "s.sql" })).findings).toHaveLength(1);
    const failure = await failureOf(project.provision({ database: "sqlite:new.db", schema: "absent.sql" }));
    expect(failure.message).toContain("the schema absent.sql matches no file");
    expect(existsSync(join(project.host.cwd, "new.db"))).toBe(false);
  });
});

describe("the user's own connection gets the schema, and stays open with its settings", () => {
  test.each(["Client", "Pool"] as const)("a pg %s", async (kind) => {
    const { ownerUrl } = await createDatabase("postgres", "");
    const connection = new pg[kind]({ connectionString: ownerUrl, max: 1 });
    // A pool ends before its sockets have closed, so it may still hear that the database was dropped.
    connection.on("error", () => {});
    if (connection instanceof pg.Client) await connection.connect();
    onTestFinished(() => connection.end());
    await connection.query("SET TimeZone = 'Asia/Tokyo'");
    const project = makeProject({ "s.sql": `${TABLE} SET search_path = ''; SET TimeZone = 'UTC'` });
    await (await project.provision({ schema: "s.sql" }, { connection })).stop();
    const { rows } = await connection.query("SELECT count(*), current_setting('TimeZone') AS zone FROM notes");
    expect(rows).toEqual([{ count: "0", zone: "Asia/Tokyo" }]);
  });

  test.for(["connection", "pool", "promise connection", "promise pool"])("a mysql2 %s", async (kind, context) => {
    need(context, "MySQL", ENGINES.includes("mysql"));
    const config = { uri: (await createDatabase("mysql", "")).ownerUrl, allowPublicKeyRetrieval: true };
    const own = kind.endsWith("pool")
      ? mysql.createPool({ ...config, connectionLimit: 1 })
      : mysql.createConnection(config);
    onTestFinished(() => own.promise().end());
    const project = makeProject({ "s.sql": `SET foreign_key_checks = 0; ${TABLE}` });
    await project.provision({ schema: "s.sql" }, { connection: kind.startsWith("promise") ? own.promise() : own });
    const [rows] = await own
      .promise()
      .query("SELECT (SELECT count(*) FROM notes) AS count, @@foreign_key_checks AS checks");
    expect(rows).toEqual([{ count: 0, checks: 1 }]);
  });

  test("a pg Client, whose own transaction a migration neither commits nor spoils", async () => {
    const { ownerUrl, query } = await createDatabase("postgres", "");
    const connection = new pg.Client(ownerUrl);
    await connection.connect();
    onTestFinished(() => connection.end());
    await connection.query("BEGIN");
    const project = makeProject({ "1_a.sql": `BEGIN; ${TABLE} GRANT ALL ON notes TO absent; COMMIT;` });
    await project.provision({ schema: "1_a.sql" }, { connection });
    expect((await connection.query("SELECT * FROM notes")).rows).toEqual([]);
    expect(await query("SELECT to_regclass('notes')")).toEqual([[null]]);
  });

  test("a DatabaseSync", async () => {
    using connection = new DatabaseSync(":memory:");
    const project = makeProject({ "s.sql": `PRAGMA foreign_keys = OFF; ${TABLE}` });
    await (await project.provision({ schema: "s.sql" }, { connection })).stop();
    const row = connection.prepare("SELECT (SELECT count(*) FROM notes) AS count, * FROM pragma_foreign_keys").get();
    expect(row).toMatchObject({ count: 0, foreign_keys: 1 });
  });

  test("but not something else", async () => {
    expect((await failureOf(makeProject().provision({}, { connection: {} }))).message).toContain(
      "Give a pg Client or Pool",
    );
  });
});
