import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { makeFolder } from "../provision/project.ts";
import { brief, project } from "../support/project.ts";
import { need, ROLE_PASSWORD } from "../support/servers.ts";
import { findProgram, freePort } from "../support/servers-process.ts";
import { queryAsText } from "../support/servers-query.ts";

/** A PgBouncer in front of a database, which gives each transaction the session that has waited longest. */
async function pooled(context, direct: string, settings = "") {
  const program = findProgram("pgbouncer");
  need(context, "pgbouncer", program);
  const { hostname, port, username, pathname } = new URL(direct);
  const ownPort = await freePort();
  const folder = makeFolder({
    "pgbouncer.ini": `[databases]
${pathname.slice(1)} = host=${hostname} port=${port} user=${username} password=${ROLE_PASSWORD}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${ownPort}
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = 3
server_round_robin = 1
${settings}
`,
  });
  chmodSync(folder, 0o755);
  // It refuses to run as root.
  const user = process.getuid?.() === 0 ? ["--user", "nobody"] : [];
  const pooler = spawn(program, [...user, join(folder, "pgbouncer.ini")], { stdio: "ignore" });
  const ended = once(pooler, "exit");
  onTestFinished(async () => void (pooler.kill("SIGQUIT") && (await ended)));
  const url = Object.assign(new URL(direct), { host: `127.0.0.1:${ownPort}` }).href;
  /** Opens all three sessions, and gives the search path of each. */
  const searchPaths = async () => {
    const asked = [1, 2, 3].map(() => queryAsText(url, "SELECT current_setting('search_path') FROM pg_sleep(0.1)"));
    return [...new Set((await Promise.all(asked)).flat(2))];
  };
  await searchPaths();
  return { url, searchPaths };
}

test.for([
  ["refuses", ""],
  ["ignores", "ignore_startup_parameters = options"],
])(
  "the schema that the URL names is loaded through a pooler that %s start-up options",
  async ([, settings], context) => {
    const shop = await project(
      "postgres",
      `CREATE SCHEMA "myApp"; CREATE TABLE "myApp".users (id serial PRIMARY KEY);
     CREATE TABLE users (id int); INSERT INTO users VALUES (9)`,
      { "users.yml": "- id: 1" },
    );
    const { url, searchPaths } = await pooled(context, shop.url, settings);
    await shop.load({ database: `${url}?schema=myApp&pgbouncer=true`, clean: "all" });
    expect(await shop.rows('SELECT id FROM "myApp".users; SELECT id FROM users')).toEqual(["1", "9"]);
    expect(await searchPaths()).toEqual(['"$user", public']);
  },
);

test("scripts keep their settings through a pooler, and leave none behind for other clients", async (context) => {
  const shop = await project("postgres", "", {
    "/m/1_users.up.sql": `CREATE TABLE users (id int PRIMARY KEY); CREATE INDEX CONCURRENTLY ON users (id);
      CREATE SCHEMA audit; SET search_path = audit; BEGIN; CREATE TABLE first (); COMMIT; VACUUM; CREATE TABLE second ();`,
    "/m/2_more.up.sql": "CREATE TABLE third ()",
    "/dump.sql": `SELECT pg_catalog.set_config('search_path', '', false); CREATE TABLE app.notes (id int);
      ALTER TABLE app.notes OWNER TO absent;\nCOPY app.notes FROM stdin;\n7\n\\.\n`,
    "users.yml": "- id: 1",
  });
  const { url, searchPaths } = await pooled(context, shop.ownerUrl);
  const report = await shop.load({ database: `${url}?schema=app`, schema: ["m", "dump.sql"] });
  expect(brief(report)).toEqual(["notice schema-adapted dump.sql:2:7"]);
  expect(await shop.rows("SELECT id FROM app.users; SELECT id FROM app.notes")).toEqual(["1", "7"]);
  expect(await shop.rows("SELECT count(*) FROM pg_tables WHERE schemaname = 'audit'")).toEqual(["3"]);
  expect(await searchPaths()).toEqual(['"$user", public']);
});

test("options that a pooler refuses get the remedy", async (context) => {
  const shop = await project("postgres", "");
  const { url } = await pooled(context, shop.url);
  await expect(queryAsText(`${url}?options=-c%20geqo%3Doff`, "")).rejects.toThrow("Take options out of the URL");
});
