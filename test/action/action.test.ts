import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { connect } from "node:net";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { findInstalledMysql } from "../../src/engines/mysql/local-server.ts";
import { connectPostgres } from "../../src/engines/postgres/connect.ts";
import { WITH_INSTALLED_SERVERS } from "../provision/project.ts";
import { createDatabase, ENGINES, need, ROLE_PASSWORD } from "../support/servers.ts";
import { CONNECT } from "../support/servers-process.ts";
import { queryAsText } from "../support/servers-query.ts";
import { ACTION, AUTHORS, SHOP, useAction } from "./runner.ts";

const newJob = useAction();

const BROKEN = { ...SHOP, "test/fixtures/posts.yml": "hello:\n  user: anne\n" };

describe.each(ENGINES)("with the URL of a %s database", (dialect) => {
  test("it loads the rows, sets the outputs, and starts and exports nothing", async () => {
    const { url, name, query } = await createDatabase(dialect, SHOP["db/schema.sql"]);
    const job = newJob(SHOP);
    const step = await job.uses({ database: url });
    expect(step.status, step.log).toBe(0);
    expect(await query(AUTHORS)).toEqual([["Ann"]]);
    expect(step.outputs).toMatchObject({ url, order: "users,posts", rows: "3", errors: "0", warnings: "0" });
    expect(step.outputs.database).toContain(name);
    expect(JSON.parse(readFileSync(step.outputs.report ?? "", "utf8"))).toMatchObject({ ok: true, findings: [] });
    expect(step.summary).toContain("Fixload load");
    expect([job.env.DATABASE_URL, step.state]).toEqual([undefined, {}]);
    expect(await step.post()).toMatchObject({ status: 0, log: "" });
    expect(await query(AUTHORS)).toEqual([["Ann"]]);
  });
});

test("with no inputs and no Docker, later steps have the embedded database until the post step", async () => {
  const job = newJob(SHOP);
  const step = await job.uses();
  expect(step.status, step.log).toBe(0);
  const { host, port, user, password, database, url } = step.outputs;
  // Only `copies` sets `urls`.
  expect([...Object.keys(step.outputs), "urls"].sort()).toEqual(Object.keys(ACTION.outputs).sort());
  const rest = `://${user}:${password}@${host}:${port}/${database}`;
  expect([url, job.env.DATABASE_URL]).toEqual([`postgres${rest}`, `postgresql${rest}`]);
  expect(step.commands).toEqual([`::add-mask::${password}`]);
  expect(await Promise.all([1, 2, 3].map(() => queryAsText(url ?? "", AUTHORS)))).toEqual(Array(3).fill([["Ann"]]));

  const again = await job.uses();
  expect([again.status, again.state, again.outputs.url], again.log).toEqual([0, {}, job.env.DATABASE_URL]);

  expect(await step.post()).toMatchObject({ status: 0, commands: [] });
  await expect(connectPostgres(url ?? "", { ...CONNECT, timeoutSeconds: 0 })).rejects.toThrow("ECONNREFUSED");
});

test("two uses of sqlite in one job have a file each, until their post steps", async () => {
  const job = newJob(SHOP);
  const [first, second] = [
    await job.uses({ database: "sqlite" }),
    await job.uses({ database: "sqlite", only: "users" }),
  ];
  expect(job.env.DATABASE_URL).toBe(second.outputs.url);
  expect(first.outputs.report).not.toBe(second.outputs.report);
  expect(await queryAsText(job.env.DATABASE_URL ?? "", AUTHORS)).toEqual([]);
  await second.post();
  expect(await queryAsText(first.outputs.url ?? "", AUTHORS)).toEqual([["Ann"]]);
  await first.post();
  for (const { outputs } of [first, second]) {
    expect(outputs.database).toContain(job.temporaryFolder);
    expect(existsSync(dirname(outputs.database ?? ""))).toBe(false);
  }
  expect(await first.postAgain()).toMatchObject({ status: 0, commands: [] });
});

test("a mistake is annotated from the repository's root, and the post step still cleans up", async () => {
  const job = newJob(Object.fromEntries(Object.entries(BROKEN).map(([path, text]) => [`apps/shop/${path}`, text])));
  const step = await job.uses({ database: "sqlite", "working-directory": "apps/shop" });
  expect(step.status).toBe(1);
  expect(step.commands).toEqual([
    expect.stringMatching(
      /^::error title=unknown-label,file=apps\/shop\/test\/fixtures\/posts.yml,line=2,col=9,.*::.*anne/,
    ),
  ]);
  expect(step.outputs).toMatchObject({ errors: "1" });
  expect(step.summary).toContain("unknown-label");
  await step.post();
  expect(existsSync(step.outputs.database ?? ".")).toBe(false);
});

test("an error in the schema is annotated at its line", async () => {
  const step = await newJob({ ...SHOP, "db/schema.sql": "\nCREATE TABEL users (id int);" }).uses({
    database: "sqlite",
  });
  expect(step.status).toBe(1);
  expect(step.commands).toEqual([
    expect.stringMatching(/^::error title=schema-error,file=db\/schema.sql,line=2,col=8/),
  ]);
});

test("mode check leaves no rows", async () => {
  const step = await newJob(SHOP).uses({ database: "sqlite", mode: "check" });
  expect([step.status, step.outputs.rows]).toEqual([0, "3"]);
  expect(await queryAsText(step.outputs.url ?? "", "SELECT count(*) FROM users")).toEqual([["0"]]);
});

test("an input beats fixload.yml, and a blank one does not", async () => {
  const job = newJob({ ...SHOP, "fixload.yml": "database: sqlite\nonly: posts\n" });
  const step = await job.uses({ only: "users", "keys-file": "keys.json" });
  expect(step.outputs).toMatchObject({ order: "users", url: expect.stringMatching(/^sqlite:/) });
  expect(readFileSync(join(job.workspace, "keys.json"), "utf8")).toContain("bob");
});

test.each([
  [{ mode: "plan" }, 'mode cannot be "plan"'],
  [{ "working-directory": "absent" }, 'working-directory "absent" is not a folder'],
  [{ integrity: "off" }, "integrity"],
  [{ database: "mysql:8.4" }, "cannot start mysql:8.4"],
])("%j fails with one annotation", async (inputs, words) => {
  const step = await newJob(SHOP).uses(inputs);
  expect([step.status, step.outputs.errors]).toEqual([2, "1"]);
  expect(step.commands).toEqual([expect.stringContaining(words)]);
  expect(await step.post()).toMatchObject({ status: 0 });
});

test("neither a fixture nor a command's output can give the runner a command", async () => {
  const job = newJob({
    ...SHOP,
    "test/fixtures/users.yml": 'ann:\n  name: Ann\n  "x\\n::add-mask::a ##[error]b": 1\n',
  });
  const schemaCommand = "echo '::warning::forged'; printf '##[error]forged' >&2";
  const step = await job.uses({ database: "sqlite", schema: "db/schema.sql", "schema-command": schemaCommand });
  expect(step.log).toContain("::warning::forged");
  expect(step.commands).toEqual([expect.stringMatching(/^::error title=unknown-column(?!.*##\[)/)]);
});

test("a password is masked before anything else, and stands nowhere else", async () => {
  const { ownerUrl } = await createDatabase("postgres", "");
  const step = await newJob(SHOP).uses({ database: ownerUrl, "schema-command": 'echo "$DATABASE_URL"; exit 1' });
  const [first, ...rest] = step.log.split("\n");
  expect([step.status, first]).toEqual([1, `::add-mask::${ROLE_PASSWORD}`]);
  expect([...rest, step.summary, readFileSync(step.outputs.report ?? "", "utf8")].join()).not.toContain(ROLE_PASSWORD);
});

test("a password that is an ordinary word is not masked, which would blank it all over the job", async () => {
  const { url } = await createDatabase("postgres", "");
  const step = await newJob(SHOP).uses({ database: url.replace(ROLE_PASSWORD, "postgres") });
  expect(step.commands).toEqual([expect.stringMatching(/^::error title=cannot-run::.*password authentication failed/)]);
});

test.for([
  { adapter: "postgresql", scheme: "postgres" },
  { adapter: "mysql2", scheme: "mysql" },
])(
  "a Rails application on $adapter gets an installed server and its copies, until the post step",
  async ({ adapter, scheme }, context) => {
    need(context, "an installed MySQL or MariaDB", scheme !== "mysql" || findInstalledMysql(process.env));
    const files = { ...SHOP, "config/database.yml": `test:\n  adapter: ${adapter}\n` };
    const job = newJob(files, WITH_INSTALLED_SERVERS);
    const step = await job.uses({ copies: "2" });
    expect(step.status, step.log).toBe(0);
    const { url, urls, report } = step.outputs;
    expect(JSON.parse(readFileSync(report, "utf8")).started).toMatch(/^a local .* \d+\.\d+/);
    expect([url.split(":")[0], job.env.DATABASE_URL]).toEqual([scheme, url.replace(scheme, adapter)]);
    expect(urls).toBe(`${url}_1 ${url}_2`);
    expect(job.env.FIXLOAD_DATABASE_URLS).toBe(`${job.env.DATABASE_URL}_1 ${job.env.DATABASE_URL}_2`);
    expect(await queryAsText(`${url}_2`, AUTHORS)).toEqual([["Ann"]]);

    const { path } = JSON.parse(step.state.started);
    expect(await step.post()).toMatchObject({ status: 0, commands: [] });
    expect(existsSync(path)).toBe(false);
    await expect(once(connect(Number(step.outputs.port), "127.0.0.1"), "connect")).rejects.toThrow("ECONNREFUSED");
    expect(await step.postAgain()).toMatchObject({ status: 0, commands: [] });
  },
);
