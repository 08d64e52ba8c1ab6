import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { brotliDecompressSync } from "node:zlib";
import pg from "pg";
import { from as copyFrom } from "pg-copy-streams";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { processHost } from "../../src/base/process-host.ts";
import { connectPostgres } from "../../src/engines/postgres/connect.ts";
import { startEmbedded } from "../../src/provision/embedded/start.ts";
import { CONNECT } from "../support/servers-process.ts";
import { queryAsText } from "../support/servers-query.ts";
import { makeFolder } from "./project.ts";

let url = "";
let stop = async () => {};

beforeAll(async () => {
  const onStop = (given: typeof stop) => (stop = given);
  ({ url } = await startEmbedded({ host: processHost(), handOver: undefined, signal: undefined, onStop }));
});
afterAll(() => stop());

async function connect(target = url): Promise<pg.Client> {
  const client = await connectPostgres(target, CONNECT);
  onTestFinished(() => client.end());
  return client;
}

async function value(client: pg.Client, query: string | pg.QueryConfig): Promise<unknown> {
  return Object.values((await client.query(query)).rows[0])[0];
}

test("it is a test database by name, and says that it is PGlite", async () => {
  expect(await queryAsText(url, "SELECT current_database(), version() ~ 'PGlite'")).toEqual([["fixload_test", "t"]]);
});

test("it lets in no other password, user or database", async () => {
  await expect(connect(url.replace(/:\w+@/, ":wrong@"))).rejects.toThrow("password authentication failed");
  await expect(connect(url.replace("//postgres", "//ann"))).rejects.toThrow("password authentication failed");
  await expect(connect(`${url}2`)).rejects.toThrow('database "fixload_test2" does not exist');
  expect(await value(await connect(`${url}?sslmode=prefer`), "SELECT 1")).toBe(1);
});

test.each(
  "btree_gin btree_gist citext cube earthdistance fuzzystrmatch hstore intarray ltree pg_stat_statements pg_trgm pgcrypto tablefunc unaccent uuid-ossp vector".split(
    " ",
  ),
)("it has the extension %s", async (name) => {
  const sql = `CREATE EXTENSION "${name}" CASCADE; SELECT count(*) FROM pg_extension WHERE extname = '${name}'`;
  expect(await queryAsText(url, sql)).toEqual([["1"]]);
});

test("a pool's concurrent queries each get their own answer, errors among them", async () => {
  const pool = new pg.Pool({ connectionString: url, max: 8 });
  onTestFinished(() => pool.end());
  const numbers = Array.from({ length: 200 }, (_, index) => index);
  const answers = await Promise.all(
    numbers.map((number) =>
      pool.query(`SELECT ${number} * $1::int / $1::int AS n`, [number % 10]).then(
        ({ rows }) => rows[0].n,
        (error) => error.message,
      ),
    ),
  );
  expect(answers).toEqual(numbers.map((number) => (number % 10 === 0 ? "division by zero" : number)));
});

test("a connection goes on in step after an error in a query with parameters", async () => {
  const client = await connect();
  for (const text of ["SELECT 1 / $1::int", "SELEC $1"]) {
    const failed = client.query(text, [0]).catch((error) => error.code);
    expect(await failed).toMatch(/22012|42601/);
    expect(await value(client, { text: "SELECT $1::int", values: [7] })).toBe(7);
  }
});

test("each connection has its own settings and prepared statements", async () => {
  const [one, other] = [
    await connect(),
    await connect(`${url}?options=-c%20unknown%3D1%20-c%20search_path%3Delsewhere`),
  ];
  await one.query("SET TimeZone = 'Asia/Tokyo'");
  for (let round = 0; round < 2; round++) {
    expect(await value(one, { name: "a1", text: "SELECT current_setting('TimeZone')" })).toBe("Asia/Tokyo");
    expect(await value(other, { name: "a1", text: "SELECT current_setting('search_path')" })).toBe("elsewhere");
    expect(await value(other, "SHOW TimeZone")).not.toBe("Asia/Tokyo");
    expect(await value(one, "SHOW search_path")).toBe('"$user", public');
  }
});

test("others wait for a transaction, which is rolled back when its client goes", async () => {
  const [writer, reader] = [await connect(), await connect()];
  await writer.query("CREATE TABLE drafts (id int)");
  await writer.query("BEGIN; INSERT INTO drafts VALUES (1)");
  const count = value(reader, "SELECT count(*)::int FROM drafts");
  await connect();
  writer.connection.stream.destroy();
  expect(await count).toBe(0);
});

test("a client that is kept waiting by an open transaction is told why, and can go on afterwards", async () => {
  const [holder, plain, withValues] = [await connect(), await connect(), await connect()];
  await holder.query("BEGIN");
  const refusal = { code: "55P03", message: expect.stringMatching(/one transaction at a time.*local-postgres/) };
  await Promise.all([
    expect(plain.query("SELECT 1")).rejects.toMatchObject(refusal),
    expect(withValues.query("SELECT $1::int", [1])).rejects.toMatchObject(refusal),
  ]);
  await holder.query("COMMIT");
  expect([await value(plain, "SELECT 1"), await value(withValues, "SELECT 2")]).toEqual([1, 2]);
});

test("what it starts from is the same when it is made again, in another time zone", () => {
  const script = join(import.meta.dirname, "../../scripts/embedded-files.ts");
  const contents = (env) => brotliDecompressSync(readFileSync(execFileSync(process.execPath, [script], { env })));
  expect(contents({ TMPDIR: makeFolder(), TZ: "Asia/Tokyo" }).equals(contents(process.env))).toBe(true);
});

test("COPY FROM STDIN works alone, and is an ordinary error among other statements", async () => {
  const client = await connect();
  await client.query("CREATE TABLE copied (id int)");
  const copy = (sql: string, rows: string) => pipeline(Readable.from([rows]), client.query(copyFrom(sql)));
  await copy("COPY copied FROM STDIN", "1\n2\n");
  await expect(copy("COPY copied FROM STDIN", "x\n")).rejects.toThrow("invalid input syntax");
  await expect(copy("COPY nowhere FROM STDIN", "1\n")).rejects.toThrow("does not exist");
  await expect(client.query("SELECT 1; COPY copied FROM STDIN")).rejects.toThrow("a simple query of its own");
  expect(await value(client, "SELECT sum(id)::int FROM copied")).toBe(3);
});

test("it carries a message of many megabytes", async () => {
  const text = "é".repeat(5_000_000);
  expect((await value(await connect(), { text: "SELECT $1::text", values: [text] })) === text).toBe(true);
});

test("it ends when the process that started it is killed", async () => {
  const script = `
    import { startEmbedded } from "${new URL("../../src/provision/embedded/start.ts", import.meta.url)}";
    console.log((await startEmbedded({ host: { env: {} }, onStop() {} })).url);
    setInterval(() => {}, 1000);`;
  const owner = spawn(process.execPath, ["--input-type=module", "-e", script], { cwd: makeFolder() });
  onTestFinished(() => void owner.kill("SIGKILL"));
  const client = await connect(String(await once(owner.stdout, "data")).trim());
  const ended = new Promise((resolve) => client.on("end", () => resolve("ended")));
  owner.kill("SIGKILL");
  expect(await ended).toBe("ended");
});
