import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { connectPostgres } from "../../src/engines/postgres/connect.ts";
import { chooseDatabase } from "../../src/provision/choice.ts";
import type { Resource } from "../../src/provision/started.ts";
import { CONNECT } from "../support/servers-process.ts";
import { queryAsText } from "../support/servers-query.ts";
import { failureOf, makeProject } from "./project.ts";

const SCHEMA = { "db/schema.sql": "CREATE TABLE notes (id int);" };

describe("the database option", () => {
  test.each([
    [{}, { start: "postgres" }],
    [{ database: "mysql:8.4" }, { start: "mysql", image: "mysql:8.4" }],
    [{ database: "postgresql:17-alpine" }, { start: "postgres", image: "postgres:17-alpine" }],
    [
      { database: "postgres:17", image: "postgis/postgis:17-3.5" },
      { start: "postgres", image: "postgis/postgis:17-3.5" },
    ],
    [{ image: "mirror.example/mariadb:11" }, { start: "mariadb", image: "mirror.example/mariadb:11" }],
    [{ database: "sqlite:a.db" }, { url: "sqlite:a.db" }],
  ])("%j chooses %j", async (given, choice) => {
    const project = makeProject();
    expect(await chooseDatabase(await project.settings(given), project.host)).toEqual(choice);
  });

  test("is DATABASE_URL when not given, whose password is told and which is not connected to yet", async () => {
    const project = makeProject(SCHEMA, { DATABASE_URL: "mysql://u:p%40ssword@127.0.0.1:1/d" });
    expect(await project.provision()).toMatchObject({ dialect: "mysql", isStarted: false, findings: [] });
    expect(project.secrets).toEqual(["p@ssword"]);
  });

  test.each([
    ["postgress:17", '"postgress:17" is not a database that Fixload knows\n  Did you mean postgres?'],
    ["db/test.sqlite3", "Did you mean sqlite:db/test.sqlite3?"],
    ["oracle://u:secret@h/d", "the value of database is not a database"],
    ["host=h password=secret", "the value of database is not a database"],
  ])("%s is refused", async (database, words) => {
    const { message } = await failureOf(makeProject().provision({ database }));
    expect(message).toContain(words);
    expect(message).not.toContain("secret");
  });

  test("is refused at its line in fixload.yml", async () => {
    const { findings } = await failureOf(makeProject({ "fixload.yml": "\ndatabase: oracle\n" }).provision());
    expect(findings).toMatchObject([{ rule: "invalid-config", file: "fixload.yml", line: 2 }]);
  });
});

describe("without Docker", () => {
  test("PostgreSQL is the embedded one, with the usual schema, until it is stopped", async () => {
    const project = makeProject(SCHEMA);
    const database = await project.provision();
    expect(database).toMatchObject({ dialect: "postgres", isStarted: true, description: "the embedded PostgreSQL" });
    expect(project.secrets).toEqual([new URL(database.url).password]);
    expect(await queryAsText(database.url, "SELECT count(*) FROM notes")).toEqual([["0"]]);
    await Promise.all([database.stop(), database.stop()]);
    await expect(connectPostgres(database.url, { ...CONNECT, timeoutSeconds: 0 })).rejects.toThrow("ECONNREFUSED");
  });

  test.each([
    ["postgres:17", /cannot start postgres:17: there is no Docker engine.*DOCKER_HOST.*or to embedded/s],
    ["mysql", /cannot start mysql: .*URL of a running server.*embedded or sqlite/s],
  ])("%s says what to do", async (database, words) => {
    expect((await failureOf(makeProject(SCHEMA).provision({ database }))).message).toMatch(words);
  });
});

test("sqlite is a test file in the temporary folder, until it is stopped", async () => {
  const project = makeProject(SCHEMA);
  const database = await project.provision({ database: "sqlite" });
  expect(database.url).toMatch(new RegExp(`^sqlite:${project.host.temporaryFolder}/.*/fixload_test.sqlite3$`));
  await database.stop();
  expect(readdirSync(project.host.temporaryFolder)).toEqual([]);
});

test("sqlite::memory: is a connection with the usual schema", async () => {
  const { connection, isStarted } = await makeProject(SCHEMA).provision({ database: "sqlite::memory:" });
  expect([isStarted, connection.prepare("SELECT * FROM notes").all()]).toEqual([true, []]);
});

test("nothing is started without a schema", async () => {
  const started: Resource[] = [];
  const provisioning = makeProject().provision(
    { database: "embedded" },
    { handOver: (resource) => started.push(resource) },
  );
  expect((await failureOf(provisioning)).message).toMatch(/no schema for the new database.*db\/structure.sql/s);
  expect(started).toEqual([]);
});

test("an abort ends the database that was starting", async () => {
  const controller = new AbortController();
  let pid = 0;
  const handOver = (resource: Resource) => {
    if (resource.kind === "process") pid = resource.pid;
    setImmediate(() => controller.abort(new Error("Interrupted")));
  };
  const provisioning = makeProject(SCHEMA).provision({ database: "embedded" }, { handOver, signal: controller.signal });
  await expect(provisioning).rejects.toThrow("Interrupted");
  expect(() => process.kill(pid, 0)).toThrow("ESRCH");
});

describe("schema-command", () => {
  test("runs in the project with DATABASE_URL, in place of the usual schema", async () => {
    const project = makeProject(SCHEMA);
    const { url, findings } = await project.provision({
      database: "sqlite",
      schemaCommand: 'cat; echo "$DATABASE_URL" | tee url',
    });
    expect(findings).toEqual([]);
    expect([readFileSync(join(project.host.cwd, "url"), "utf8"), project.output.join("")]).toEqual([
      `${url}\n`,
      `${url}\n`,
    ]);
    await expect(queryAsText(url, "SELECT * FROM notes")).rejects.toThrow("no such table");
  });

  test("fails at its first failing line, with the end of its output", async () => {
    const project = makeProject();
    const schemaCommand = "echo cannot reach postgres://u:secret@h/d >&2\nsh -c 'exit 3'\ntouch later";
    expect((await project.provision({ database: "sqlite", schemaCommand })).findings).toMatchObject([
      {
        rule: "schema-error",
        message: "schema-command failed with status 3",
        help: expect.stringContaining("u:******@h"),
      },
    ]);
    expect(existsSync(join(project.host.cwd, "later"))).toBe(false);
  });

  test("cannot reach a database in memory", async () => {
    const provisioning = makeProject().provision({ database: "sqlite::memory:", schemaCommand: "true" });
    expect((await failureOf(provisioning)).message).toContain("needs a database with a URL");
  });
});
