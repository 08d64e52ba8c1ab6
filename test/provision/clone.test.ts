import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import tls from "node:tls";
import { describe, expect, test } from "vitest";
import { programIn } from "../../src/engines/installed-programs.ts";
import { mysqlDumpCommand } from "../../src/engines/mysql/script-dump.ts";
import { certificate, withTls } from "../engines/certificate.ts";
import { createDatabase, ENGINES, need } from "../support/servers.ts";
import { postgresPrograms, startPostgres } from "../support/servers-postgres.ts";
import { findProgram } from "../support/servers-process.ts";
import { queryAsText } from "../support/servers-query.ts";
import { failureOf, makeFolder, makeProject } from "./project.ts";

const TABLES = `
  CREATE TABLE users (id int PRIMARY KEY, name varchar(20) DEFAULT 'a;b');
  CREATE TABLE posts (id int PRIMARY KEY, user_id int, FOREIGN KEY (user_id) REFERENCES users (id));
  CREATE VIEW names AS SELECT name FROM users;
  INSERT INTO users VALUES (9, 'not cloned');`;

const SCHEMAS = {
  postgres: `${TABLES}
    CREATE FUNCTION add_post() RETURNS trigger AS $$ BEGIN INSERT INTO posts VALUES (1, NEW.id); RETURN NEW; END $$ LANGUAGE plpgsql;
    CREATE TRIGGER first_post AFTER INSERT ON users FOR EACH ROW EXECUTE FUNCTION add_post()`,
  mysql: `${TABLES} CREATE TRIGGER first_post AFTER INSERT ON users FOR EACH ROW BEGIN INSERT INTO posts VALUES (1, NEW.id); END`,
  sqlite: `${TABLES} CREATE TRIGGER first_post AFTER INSERT ON users BEGIN INSERT INTO posts VALUES (1, NEW.id); END;
    CREATE TABLE counted (id integer PRIMARY KEY AUTOINCREMENT); CREATE VIRTUAL TABLE search USING fts5(body); ANALYZE`,
};
const USE_IT = "INSERT INTO users (id) VALUES (2); SELECT name FROM names; SELECT user_id FROM posts";

/** pg_dump refuses a server that is newer than itself, so it is the one beside the tests' server. */
const PROGRAMS = postgresPrograms();
const HAS_PG_DUMP = existsSync(programIn(PROGRAMS, "pg_dump"));

describe("cloning", () => {
  test("copies a PostgreSQL database's structure and no rows", async (context) => {
    need(context, "an installed PostgreSQL with pg_dump", HAS_PG_DUMP);
    const server = await startPostgres();
    context.onTestFinished(server.stop);
    await queryAsText(server.url, SCHEMAS.postgres);
    const project = makeProject({}, { PATH: PROGRAMS });
    const { url, findings } = await project.provision({ database: "embedded", schema: server.url });
    expect(findings).toEqual([]);
    expect(await queryAsText(url, USE_IT)).toEqual([["a;b"], ["2"]]);
    expect(project.secrets).toContain(new URL(server.url).password);
  });

  test.for(["mysql", "sqlite"] as const)("copies a %s database's structure and no rows", async (dialect, context) => {
    if (dialect === "mysql")
      need(context, "MySQL and mysqldump", ENGINES.includes("mysql") && findProgram("mysqldump"));
    const [source, target] = [await createDatabase(dialect, SCHEMAS[dialect]), await createDatabase(dialect, "")];
    const { findings } = await makeProject().provision({ database: target.superuserUrl, schema: source.superuserUrl });
    expect(findings).toEqual([]);
    expect(await target.query(USE_IT)).toEqual([["a;b"], ["2"]]);
  });

  test("verifies a PostgreSQL server against the authorities that Node trusts", async (context) => {
    need(context, "an installed PostgreSQL with pg_dump", HAS_PG_DUMP);
    const { crt, key } = certificate(context);
    const server = await startPostgres(withTls({ "server.crt": crt, "server.key": key }));
    context.onTestFinished(server.stop);
    await queryAsText(server.url, TABLES);
    const { ownerUrl, query } = await createDatabase("postgres", "");
    const project = makeProject({}, { PATH: PROGRAMS });
    const clone = () => project.provision({ database: ownerUrl, schema: `${server.url}?sslmode=verify-ca` });
    await expect(clone()).rejects.toThrow("certificate verify failed");
    const trusted = tls.getCACertificates();
    context.onTestFinished(() => tls.setDefaultCACertificates(trusted));
    tls.setDefaultCACertificates([readFileSync(crt, "utf8")]);
    await clone();
    expect([await query("SELECT * FROM names"), readdirSync(project.host.temporaryFolder)]).toEqual([[], []]);
  });

  test.each([
    ["", false],
    ["?ssl-mode=REQUIRED", false],
    ["?ssl-mode=REQUIRED&ssl-ca=ca.pem", true],
    ["?ssl-mode=VERIFY_CA", true],
  ])("from mysql://h/d%s lets MariaDB's tool verify the server: %s", (query, mayVerify) => {
    const { args } = mysqlDumpCommand(`mysql://h/d${query}`, { env: {} });
    expect(args.includes("--loose-skip-ssl-verify-server-cert")).toBe(!mayVerify);
  });

  test("points a MySQL trigger that names its database at the clone", async (context) => {
    need(context, "MySQL and mysqldump", ENGINES.includes("mysql") && findProgram("mysqldump"));
    const [source, target] = [await createDatabase("mysql", TABLES), await createDatabase("mysql", "")];
    await source.query(
      `CREATE TRIGGER first_post AFTER INSERT ON users FOR EACH ROW INSERT INTO ${source.name}.posts VALUES (1, NULL)`,
    );
    await makeProject().provision({ database: target.superuserUrl, schema: source.superuserUrl });
    expect(await target.query("INSERT INTO users (id) VALUES (2); SELECT id FROM posts")).toEqual([["1"]]);
    expect(await source.query("SELECT id FROM posts")).toEqual([]);
  });

  test("gives the tool's complaint", async (context) => {
    need(context, "pg_dump", findProgram("pg_dump"));
    const { ownerUrl } = await createDatabase("postgres", "");
    const schema = ownerUrl.replace(/:[^:]+@/, ":wrong-secret@");
    const { message } = await failureOf(makeProject().provision({ database: ownerUrl, schema }));
    expect(message).toMatch(/pg_dump could not read.*password authentication failed/s);
    expect(message).not.toContain("wrong-secret");
  });

  test("names the tool that is missing", async () => {
    const { ownerUrl } = await createDatabase("postgres", "");
    const project = makeProject({}, { PATH: makeFolder() });
    expect((await failureOf(project.provision({ database: ownerUrl, schema: ownerUrl }))).message).toContain(
      "needs pg_dump",
    );
  });

  test("does not cross engines", async () => {
    const { url } = await createDatabase("postgres", "");
    const { message } = await failureOf(makeProject().provision({ database: "sqlite", schema: url }));
    expect(message).toContain("a postgres database's schema cannot be cloned into sqlite");
  });
});

test.for([".schema", ".dump users posts names"])("what sqlite3 prints for %s applies", async (command, context) => {
  need(context, "sqlite3", findProgram("sqlite3"));
  const source = await createDatabase("sqlite", SCHEMAS.sqlite);
  const project = makeProject({ "schema.sql": execFileSync("sqlite3", [source.url.replace("sqlite:", ""), command]) });
  const { url, findings } = await project.provision({ database: "sqlite" });
  expect(findings).toEqual([]);
  expect(await queryAsText(url, USE_IT)).toContainEqual(["a;b"]);
});
