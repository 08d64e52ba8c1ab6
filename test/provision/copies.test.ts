import { spawn } from "node:child_process";
import { once } from "node:events";
import { globSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import pg from "pg";
import { describe, expect, onTestFinished, test } from "vitest";
import { withDatabase } from "../../src/engines/copier.ts";
import { connectPostgres } from "../../src/engines/postgres/connect.ts";
import { makeCopies } from "../../src/provision/copies/numbered.ts";
import { createDatabase, ENGINES, IS_MARIADB, need } from "../support/servers.ts";
import { CONNECT } from "../support/servers-process.ts";
import { queryAsText } from "../support/servers-query.ts";
import { failureOf, makeProject, WITH_INSTALLED_SERVERS } from "./project.ts";

const SEEDED = `CREATE TABLE lamps (id int PRIMARY KEY, name varchar(20)); INSERT INTO lamps VALUES (1, 'seed');`;
const NAMES = "SELECT name FROM lamps ORDER BY id";
const ISOLATED = { isolated: true };

type Project = ReturnType<typeof makeProject>;

/** A database of each kind, with a role that may copy it. */
async function original(kind: string, project: Project, schema = SEEDED): Promise<string> {
  if (kind !== "embedded") return (await createDatabase(kind, schema)).superuserUrl;
  const { url } = await project.provision({ database: "embedded", schemaCommand: "exit 0" });
  if (schema !== "") await queryAsText(url, schema);
  return url;
}

function isThere(url: string): Promise<boolean> {
  return queryAsText(url, "SELECT 1").then(
    () => true,
    (error) => (/does not exist|Unknown database/.test(error.message) ? false : Promise.reject(error)),
  );
}

async function copiesOf(project: Project, database: string, copies: number) {
  const settings = await project.settings({ database, copies });
  const made = await makeCopies(await project.provision({ database }), settings, project.host);
  onTestFinished(made.remove);
  return made;
}

const templateOf = (url: string) => url.replace(/(?<=fixload_test_\w{12})_\w{12}/, "");

describe.each([...ENGINES, "embedded"])("on %s", (kind) => {
  test("isolated databases, opened at once, have the seeded rows and share nothing", async () => {
    const project = makeProject();
    const database = await original(kind, project);
    const copies = await Promise.all([1, 2, 3].map(() => project.provision({ database }, ISOLATED)));
    for (const [index, { url }] of copies.entries())
      await queryAsText(url, `INSERT INTO lamps VALUES (2, 'n${index}')`);
    for (const [index, { url, isStarted }] of copies.entries()) {
      expect([isStarted, await queryAsText(url, NAMES)]).toEqual([true, [["seed"], [`n${index}`]]]);
    }
    expect(await queryAsText(database, NAMES)).toEqual([["seed"]]);

    await queryAsText(database, "UPDATE lamps SET name = 'changed'");
    expect(await queryAsText((await project.provision({ database }, ISOLATED)).url, NAMES)).toEqual([["changed"]]);

    await copies[0].stop();
    expect(await Promise.all(copies.map(({ url }) => isThere(url)))).toEqual([false, true, true]);
  });

  test("a schema is applied once for all, not to the named database, and again when it has changed", async () => {
    const project = makeProject({ "schema.sql": SEEDED });
    const given = { database: await original(kind, project, ""), schema: "schema.sql", schemaCommand: "echo >> runs" };
    const copies = await Promise.all([1, 2, 3].map(() => project.provision(given, ISOLATED)));
    for (const { url } of copies) expect(await queryAsText(url, NAMES)).toEqual([["seed"]]);
    expect(readFileSync(join(project.host.cwd, "runs"), "utf8")).toBe("\n");
    await expect(queryAsText(given.database, NAMES)).rejects.toThrow(/lamps/);

    writeFileSync(join(project.host.cwd, "schema.sql"), SEEDED.replace("seed", "newer"));
    expect(await queryAsText((await project.provision(given, ISOLATED)).url, NAMES)).toEqual([["newer"]]);

    expect(await isThere(templateOf(copies[0].url))).toBe(true);
    for (const copy of copies) await copy.stop();
    expect(await isThere(templateOf(copies[0].url))).toBe(false);
  });

  test("the copy of a killed process is collected, and that of a living one is not", async () => {
    const project = makeProject();
    const database = await original(kind, project);
    const source = (path: string) => JSON.stringify(new URL(`../../src/${path}`, import.meta.url));
    const script = `
      import { resolveSettings } from ${source("options/resolve.ts")};
      import { provision } from ${source("provision/provision.ts")};
      const host = ${JSON.stringify(project.host)};
      const settings = await resolveSettings({ database: ${JSON.stringify(database)} }, host);
      globalThis.copy = await provision(settings, host, { isolated: true });
      console.log(copy.url);
      setInterval(() => {}, 1000);`;
    const owner = spawn(process.execPath, ["--input-type=module", "-e", script], {
      stdio: ["ignore", "pipe", "inherit"],
    });
    onTestFinished(() => void owner.kill("SIGKILL"));
    const left = String(await once(owner.stdout, "data")).trim();
    const isThereAfterAnother = async () => {
      await (await project.provision({ database }, ISOLATED)).stop();
      return isThere(left);
    };
    expect(await isThereAfterAnother()).toBe(true);
    owner.kill("SIGKILL");
    await expect.poll(isThereAfterAnother, { timeout: 60_000 }).toBe(false);
  });

  test("numbered copies have the rows, replace those of an earlier run, and can be removed", async () => {
    const project = makeProject();
    const database = await original(kind, project);
    const earlier = await copiesOf(project, database, 3);
    expect(earlier.urls).toEqual([1, 2, 3].map((number) => database.replace(/(\.sqlite3)?$/, `_${number}$1`)));
    await queryAsText(earlier.urls[0], "DELETE FROM lamps");
    expect(await queryAsText(earlier.urls[1], NAMES)).toEqual([["seed"]]);

    await queryAsText(database, "UPDATE lamps SET name = 'again'");
    const { urls, remove } = await copiesOf(project, database, 2);
    for (const url of urls) expect(await queryAsText(url, NAMES)).toEqual([["again"]]);
    expect(await isThere(earlier.urls[2])).toBe(false);
    await remove();
    expect(await Promise.all([database, ...urls].map(isThere))).toEqual([true, false, false]);
  });
});

describe.each(ENGINES.filter((dialect) => dialect !== "sqlite"))("on a %s server", (dialect) => {
  test("a database that only has a copy's name is neither replaced nor collected", async () => {
    const project = makeProject();
    const { name, superuserUrl: database } = await createDatabase(dialect, SEEDED);
    const digits = name.slice(-12);
    const others = [
      await createDatabase(dialect, SEEDED, { name: `${name}_2` }),
      await createDatabase(dialect, SEEDED, { name: `fixload_test_${digits}_${digits}` }),
    ];
    expect((await failureOf(copiesOf(project, database, 2))).message).toContain(`${name}_2 exists and is not a copy`);
    expect(await isThere(withDatabase(database, `${name}_1`))).toBe(false);
    await (await project.provision({ database }, ISOLATED)).stop();
    for (const { query } of others) expect(await query(NAMES)).toEqual([["seed"]]);
  });

  test("a role that may not create databases is told a grant that is enough", async () => {
    const { ownerUrl: database, query } = await createDatabase(dialect, SEEDED);
    const { findings } = await failureOf(makeProject().provision({ database }, ISOLATED));
    expect(findings).toMatchObject([{ rule: "missing-privilege", message: expect.stringContaining("may not create") }]);
    await query(findings[0].help.replace("Have an administrator run: ", ""));
    const copy = await makeProject().provision({ database }, ISOLATED);
    expect(await queryAsText(copy.url, NAMES)).toEqual([["seed"]]);
  });
});

test("an open connection cannot be isolated", async () => {
  const connection = await connectPostgres((await createDatabase("postgres", "")).url, CONNECT);
  onTestFinished(() => connection.end());
  expect((await failureOf(makeProject().provision({}, { connection, isolated: true }))).message).toContain("URL");
});

test("a mistake in the schema of an isolated database is reported at its line", async () => {
  const { superuserUrl: database } = await createDatabase("postgres", "");
  const project = makeProject({ "schema.sql": "\nCREATE TABEL lamps (id int);" });
  const { findings } = await failureOf(project.provision({ database, schema: "schema.sql" }, ISOLATED));
  expect(findings).toMatchObject([{ rule: "schema-error", file: "schema.sql", line: 2 }]);
});

test("a client that is leaving a PostgreSQL copy is not thrown out, and one that stays is", async () => {
  const project = makeProject();
  const database = await original("postgres", project);
  const errorsOf = async (leave) => {
    const copy = await project.provision({ database }, ISOLATED);
    const client = new pg.Client(copy.url);
    const errors = [];
    client.on("error", ({ code }) => errors.push(code));
    await client.connect();
    await Promise.all([copy.stop(), leave(client)]);
    expect(await isThere(copy.url)).toBe(false);
    return errors;
  };
  expect(await errorsOf((client) => client.query("SELECT pg_sleep(0.1)").then(() => client.end()))).toEqual([]);
  expect(await errorsOf((client) => once(client, "error"))).toContain("57P01");
});

test("a PostgreSQL copy has the settings of its original", async () => {
  const { name, superuserUrl: database, query } = await createDatabase("postgres", "");
  await query(
    `ALTER DATABASE ${name} SET search_path = "My App", public; ALTER DATABASE ${name} SET app.tenant = 'a=b'`,
  );
  const { url } = await makeProject().provision({ database }, ISOLATED);
  expect(await queryAsText(url, "SHOW search_path; SHOW app.tenant")).toEqual([['"My App", public'], ["a=b"]]);
});

test("a PostgreSQL database with a client is copied by pg_dump, once while it stays the same", async (context) => {
  need(context, "Debian's PostgreSQL", globSync("/usr/lib/postgresql/*/bin/initdb")[0]);
  const project = makeProject({ "schema.sql": SEEDED }, WITH_INSTALLED_SERVERS);
  const { url: database } = await project.provision({ database: "local-postgres" });
  const client = await connectPostgres(`${database}?application_name=console`, CONNECT);
  onTestFinished(() => client.end());
  const [first, second] = [
    await project.provision({ database }, ISOLATED),
    await project.provision({ database }, ISOLATED),
  ];
  expect(templateOf(first.url)).toBe(templateOf(second.url));
  expect(await isThere(templateOf(first.url))).toBe(true);
  await client.query("INSERT INTO lamps VALUES (2, 'later')");
  const third = await project.provision({ database }, ISOLATED);
  expect([await queryAsText(second.url, NAMES), await queryAsText(third.url, NAMES)]).toEqual([
    [["seed"]],
    [["seed"], ["later"]],
  ]);
});

test("a MySQL copy has views, routines and triggers that stay inside it", async (context) => {
  need(context, "a MySQL server", ENGINES.includes("mysql"));
  const { name, superuserUrl: database, query } = await createDatabase("mysql", "");
  await query(`SET sql_mode = 'NO_AUTO_VALUE_ON_ZERO';
    CREATE TABLE lamps (id int AUTO_INCREMENT PRIMARY KEY, name varchar(40), loud varchar(40) AS (upper(name)));
    CREATE TABLE log (line varchar(80), lamp int, FOREIGN KEY (lamp) REFERENCES lamps (id));
    INSERT INTO lamps (id, name) VALUES (0, 'zero'), (7, 'gone'); DELETE FROM lamps WHERE id = 7;
    CREATE FUNCTION twice(n int) RETURNS int DETERMINISTIC RETURN 2 * n;
    CREATE VIEW z_inner AS SELECT twice(id) AS id, loud FROM ${name}.lamps; CREATE VIEW a_outer AS SELECT * FROM z_inner;
    CREATE TRIGGER noted AFTER INSERT ON lamps FOR EACH ROW INSERT INTO ${name}.log VALUES ('${name}.log', NEW.id)`);
  const { url } = await makeProject().provision({ database }, ISOLATED);
  const seen = "INSERT INTO lamps (name) VALUES ('new'); SELECT * FROM a_outer ORDER BY id; SELECT * FROM log";
  expect(await queryAsText(url, seen)).toEqual([
    ["0", "ZERO"],
    ["16", "NEW"],
    [`${name}.log`, "8"],
  ]);
  await expect(queryAsText(url, "INSERT INTO log VALUES ('', 99)")).rejects.toThrow("foreign key");
  expect(await query("SELECT count(*) FROM log")).toEqual([["0"]]);
});

test("a copy on mysql draws from a sequence or counter of its own, which goes on from the original's", async (context) => {
  need(context, "a MySQL server", ENGINES.includes("mysql"));
  const { superuserUrl: database, query } = await createDatabase("mysql", "");
  const table = IS_MARIADB
    ? "CREATE SEQUENCE s NOCACHE; CREATE TABLE t (id int DEFAULT NEXTVAL(s)) WITH SYSTEM VERSIONING"
    : "CREATE TABLE t (id int AUTO_INCREMENT PRIMARY KEY)";
  await query(`${table}; INSERT INTO t VALUES (); INSERT INTO t VALUES (); DELETE FROM t WHERE id = 2`);
  const { url } = await makeProject().provision({ database }, ISOLATED);
  expect(await queryAsText(url, "INSERT INTO t VALUES (); SELECT id FROM t")).toEqual([["1"], ["3"]]);
  expect(await query("INSERT INTO t VALUES (); SELECT id FROM t")).toEqual([["1"], ["3"]]);
});

test("an embedded copy has the rows of unlogged tables, and the extensions", async () => {
  const project = makeProject();
  const schema =
    "CREATE EXTENSION citext; CREATE UNLOGGED TABLE t (id serial, name citext); INSERT INTO t (name) VALUES ('A')";
  const { url } = await project.provision({ database: await original("embedded", project, schema) }, ISOLATED);
  expect(await queryAsText(url, "INSERT INTO t (name) VALUES ('a'); SELECT id FROM t WHERE name = 'a'")).toEqual([
    ["1"],
    ["2"],
  ]);
});

test("a SQLite file that has taken the place of a copy is not replaced, and nothing is left beside it", async () => {
  const project = makeProject();
  const { url: database } = await createDatabase("sqlite", SEEDED);
  const file = (await copiesOf(project, database, 2)).urls[1].replace("sqlite:", "");
  rmSync(file);
  writeFileSync(file, "mine");
  expect((await failureOf(copiesOf(project, database, 2))).message).toContain("exists and is not a copy");
  expect(readFileSync(file, "utf8")).toBe("mine");
  expect(readdirSync(dirname(file)).filter((name) => name.includes("_1."))).toEqual([]);
});
