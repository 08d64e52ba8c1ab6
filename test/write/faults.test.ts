import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { connect, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { describe, expect, it, onTestFinished } from "vitest";
import { load } from "../../src/commands/load.ts";
import { descriptorOf } from "../../src/engines/registry.ts";
import { project } from "../support/project.ts";
import { ENGINES, need } from "../support/servers.ts";
import { opened } from "./opened.ts";

const CLI = fileURLToPath(new URL("../../src/cli/main.ts", import.meta.url));
const SCHEMA = { users: "id ID; name text", posts: "id ID; user_id bigint NOT NULL -> users; body text" };
const MARK = "the moment of the fault";

function filesOf(name, body = "text") {
  const ids = Array.from({ length: 500 }, (_, index) => index + 1);
  return {
    "users.yml": ids.map((id) => `- {id: ${id}, name: ${name}}`).join("\n"),
    "posts.yml": ids.map((id) => `- {id: ${id}, user_id: ${id}, body: ${id === 500 ? body : name}}`).join("\n"),
  };
}

async function loaded(dialect) {
  const blog = await project(dialect, SCHEMA, filesOf("old"));
  await blog.load();
  const state = () => blog.rows("SELECT name, count(*) FROM users JOIN posts ON user_id = users.id GROUP BY name");
  const expectIntact = async () => {
    expect(await state()).toEqual(["old|500"]);
    await expect(
      blog.query(
        "PRAGMA foreign_keys = ON; INSERT INTO posts VALUES (999, 999, '')".slice(dialect === "sqlite" ? 0 : 26),
      ),
    ).rejects.toThrow(/foreign key/i);
  };
  return { ...blog, state, expectIntact };
}

/** Passes traffic to the server until the marked row has been sent, and then calls `strike`. */
async function proxyTo(url, strike) {
  const target = new URL(url);
  const server = createServer((client) => {
    const upstream = connect(Number(target.port), target.hostname);
    for (const socket of [client, upstream])
      socket.on("error", () => {}).on("close", () => [client, upstream].map((each) => each.destroy()));
    upstream.pipe(client);
    client.on("data", (data) => {
      upstream.write(data);
      if (!data.includes(MARK)) return;
      upstream.unpipe(client);
      strike(client);
    });
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  const proxied = Object.assign(new URL(url), { hostname: "127.0.0.1", port: String(server.address().port) });
  proxied.searchParams.set(
    url.startsWith("postgres") ? "sslmode" : "ssl-mode",
    url.startsWith("postgres") ? "disable" : "disabled",
  );
  return proxied.href;
}

function start(folder, url, ...more) {
  return spawn(process.execPath, [CLI, "load", "--database", url, ...more], { cwd: folder, stdio: "ignore" });
}

describe.each(ENGINES.filter((dialect) => dialect !== "sqlite"))("on %s", (dialect) => {
  it("a connection that is cut in mid-load leaves rows and keys as they were", async () => {
    const blog = await loaded(dialect);
    blog.write(filesOf("new", MARK));
    const database = await proxyTo(blog.url, (client) => client.destroy());
    await expect(blog.run("load", { database })).rejects.toThrow("the database stopped the run");
    await blog.expectIntact();
  });

  it("a process that is killed in mid-load leaves rows and keys as they were", async () => {
    const blog = await loaded(dialect);
    blog.write(filesOf("new", MARK));
    const child = start(blog.folder, await proxyTo(blog.url, () => child.kill("SIGKILL")));
    expect(await once(child, "exit")).toEqual([null, "SIGKILL"]);
    await blog.expectIntact();
  });
});

it("a process that is killed in mid-load leaves a SQLite file as it was", async () => {
  const blog = await loaded("sqlite");
  blog.write(
    filesOf("new", "!sql 'WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT max(i) FROM n'"),
  );
  const child = start(blog.folder, blog.url);
  while (child.exitCode === null && !existsSync(`${blog.url.slice("sqlite:".length)}-journal`)) await sleep(10);
  child.kill("SIGKILL");
  expect(await once(child, "exit")).toEqual([null, "SIGKILL"]);
  await blog.expectIntact();
});

describe.each(ENGINES)("on %s", (dialect) => {
  it("loads at once leave one whole set", async () => {
    const blog = await loaded(dialect);
    const names = ["red", "green", "blue"];
    for (const name of names)
      for (const [file, text] of Object.entries(filesOf(name))) blog.write({ [`/${name}/${file}`]: text });
    const exits = await Promise.all(names.map((name) => once(start(blog.folder, blog.url, name), "exit")));
    expect(exits.map(([status]) => status)).toEqual([0, 0, 0]);
    const [winner] = (await blog.state())[0].split("|");
    expect(await blog.state()).toEqual([`${winner}|500`]);
    expect(await blog.rows(`SELECT count(*) FROM posts WHERE body = '${winner}'`)).toEqual(["499"]);
  });

  it("another client's lock ends in a message", async () => {
    const blog = await loaded(dialect);
    const other = await descriptorOf(dialect).openEngine({
      url: blog.url,
      env: {},
      cwd: blog.folder,
      timeoutSeconds: 5,
      lockTimeoutSeconds: 5,
    });
    const { tables } = await other.readCatalog();
    await other.isolate(async () => {
      await other.empty([{ tables: tables.filter(({ name }) => name === "posts"), keys: [] }], { watched: [] });
      await expect(blog.run("load", { lockTimeout: 1 })).rejects.toThrow(
        "another client held a lock for more than 1 second",
      );
    });
    await other.close();
    await blog.expectIntact();
  });
});

const WAITING = {
  postgres: "SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'PgSleep'",
  mysql: "SELECT 1 FROM information_schema.processlist WHERE db = DATABASE() AND state = 'User sleep'",
};

it.each(ENGINES.filter((dialect) => dialect !== "sqlite"))(
  "a signal cancels the running statement on %s",
  async (dialect) => {
    const blog = await loaded(dialect);
    blog.write(filesOf("new", `!sql ${dialect === "mysql" ? "SLEEP" : "pg_sleep"}(600)`));
    const interruption = new AbortController();
    const outcome = blog.perform({ command: "load" }, {}, { signal: interruption.signal }).catch((thrown) => thrown);
    while ((await blog.rows(WAITING[dialect])).length === 0) await sleep(20);
    interruption.abort("interrupted");
    expect(await outcome).toBe("interrupted");
    expect(await blog.rows(WAITING[dialect])).toEqual([]);
    await blog.expectIntact();
  },
);

it("waits for another client's change on MariaDB, although the session has snapshot isolation", async (context) => {
  need(context, "a MySQL server", ENGINES.includes("mysql"));
  const blog = await loaded("mysql");
  // MySQL never ends a transaction for this reason, and has no such setting.
  const hasSetting = (await blog.rows("SHOW VARIABLES LIKE 'innodb_snapshot_isolation'")).length > 0;
  blog.write(filesOf("new"));
  const [session, prepared] = await opened(blog);
  const { engine } = session;
  if (hasSetting) await engine.sql.run(["SET innodb_snapshot_isolation = ON"]);
  const empty = engine.empty.bind(engine);
  engine.empty = async (...given) => {
    engine.empty = empty;
    await blog.query("UPDATE posts SET body = 'changed' WHERE id = 1; DELETE FROM posts WHERE id = 2");
    return empty(...given);
  };
  expect((await load(session, prepared)).findings).toEqual([]);
  expect(await blog.state()).toEqual(["new|500"]);
  if (hasSetting) expect(await engine.sql.run(["SELECT @@innodb_snapshot_isolation"])).toEqual([[["1"]]]);
});

it.each(ENGINES.filter((dialect) => dialect !== "sqlite"))(
  "a signal cancels a statement of the schema on %s",
  async (dialect) => {
    const blog = await project(dialect, "", {
      "/slow.sql": `SELECT ${dialect === "mysql" ? "SLEEP" : "pg_sleep"}(600);`,
    });
    const words = [CLI, "load", "--schema", "slow.sql", "--database", blog.ownerUrl];
    const child = spawn(process.execPath, words, { cwd: blog.folder, stdio: "ignore" });
    const ended = once(child, "exit");
    while (child.exitCode === null && (await blog.rows(WAITING[dialect])).length === 0) await sleep(20);
    child.kill("SIGTERM");
    expect(await ended).toEqual([143, null]);
    expect(await blog.rows(WAITING[dialect])).toEqual([]);
  },
);
