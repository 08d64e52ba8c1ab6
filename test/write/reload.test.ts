import { describe, expect, it, onTestFinished } from "vitest";
import { load } from "../../src/commands/load.ts";
import { connectPostgres } from "../../src/engines/postgres/connect.ts";
import { brief, project } from "../support/project.ts";
import { opened, trigger } from "./opened.ts";

describe("a reload on PostgreSQL", () => {
  const REFILL = `DELETE FROM posts; DELETE FROM users; INSERT INTO users SELECT generate_series(1, 3000);
    INSERT INTO posts SELECT id, id FROM users`;

  async function blogWith(more = "") {
    const blog = await project(
      "postgres",
      `CREATE TABLE users (id int PRIMARY KEY); CREATE TABLE posts (id int PRIMARY KEY, user_id int REFERENCES users);
       CREATE INDEX ON posts (user_id); CREATE TABLE likes (user_id int REFERENCES users); ${REFILL}; ${more}`,
      { "users.yml": "- {id: 1}", "posts.yml": "- {id: 1, user_id: 1}" },
    );
    const files = () =>
      blog.rows("SELECT relname, relfilenode FROM pg_class WHERE relname IN ('users', 'posts') ORDER BY 1");
    /** The tables that a load has truncated, which are those that got a new file. */
    const truncatedBy = async (work = () => blog.load({ database: blog.ownerUrl })) => {
      const before = await files();
      await work();
      expect(await blog.rows("SELECT id FROM ONLY users; SELECT id FROM ONLY posts")).toEqual(["1", "1"]);
      return (await files()).filter((file) => !before.includes(file)).map((file) => file.split("|")[0]);
    };
    return { ...blog, truncatedBy };
  }

  it("truncates large tables for their owner, and no small ones", async () => {
    const blog = await blogWith();
    expect(await blog.truncatedBy()).toEqual(["posts", "users"]);
    expect(await blog.truncatedBy()).toEqual([]);
  });

  it("deletes for a role with row rights", async () => {
    const blog = await blogWith();
    expect(await blog.truncatedBy(() => blog.load())).toEqual([]);
  });

  const ON_TRUNCATE = `CREATE FUNCTION never() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'truncated'; END $$;
    CREATE TRIGGER never BEFORE TRUNCATE ON likes EXECUTE FUNCTION never()`;

  it.each([
    ["a DELETE trigger on the child", trigger("postgres", "seen", "AFTER DELETE ON posts", "NULL"), []],
    ["a DELETE trigger on the parent", trigger("postgres", "seen", "AFTER DELETE ON users", "NULL"), ["posts"]],
    ["a TRUNCATE trigger on a table that refers to it", ON_TRUNCATE, ["posts"]],
    ["a rule", "CREATE RULE seen AS ON DELETE TO posts DO ALSO NOTIFY gone", []],
    [
      "a policy",
      "ALTER TABLE posts ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY; CREATE POLICY open ON posts USING (true)",
      [],
    ],
    ["a publication", "CREATE PUBLICATION feed FOR TABLE posts", []],
  ])("does not truncate what %s could tell", async (_, more, expected) => {
    expect(await (await blogWith(more)).truncatedBy()).toEqual(expected);
  });

  it("keeps the rows of a table that refers to it by NULL, and of one that inherits from it", async () => {
    const blog = await blogWith(
      "INSERT INTO likes VALUES (NULL); CREATE TABLE drafts () INHERITS (posts); INSERT INTO drafts VALUES (7)",
    );
    expect(await blog.truncatedBy()).not.toContain("users");
    expect(await blog.rows("SELECT count(*) FROM likes; SELECT id FROM drafts")).toEqual(["1", "7"]);
  });

  it("does not wait for a reader", async () => {
    const blog = await blogWith();
    const reader = await connectPostgres(blog.url, { env: {}, cwd: blog.folder, timeoutSeconds: 30 });
    onTestFinished(() => reader.end());
    await reader.query("BEGIN; SELECT FROM likes");
    expect(await blog.truncatedBy()).toEqual([]);
  });

  it("does not truncate inside the user's own transaction, and has the old rows back after an error", async () => {
    const blog = await blogWith();
    const [session, prepared] = await opened(blog, { database: blog.ownerUrl });
    const locks = await session.engine.isolate(async () => {
      await load(session, prepared);
      return session.engine.sql.run([
        "SELECT FROM pg_locks WHERE pid = pg_backend_pid() AND mode = 'AccessExclusiveLock'",
      ]);
    });
    expect(locks).toEqual([[]]);
    blog.write({ "posts.yml": "- {id: 1, user_id: !sql 2}" });
    expect(brief(await blog.run("load", { database: blog.ownerUrl }))).toEqual(["missing-parent posts.yml:1:20"]);
    expect(await blog.rows("SELECT count(*) FROM posts")).toEqual(["3000"]);
  });
});

it("lends an index to a self-referencing SQLite table while it is emptied, and leaves the schema as it was", async () => {
  const rows = Array.from({ length: 300 }, (_, id) => `- {id: ${id}, next_id: ${(id + 1) % 300}}`);
  const ring = await project("sqlite", { links: "id ID; next_id bigint -> links" }, { "links.yml": rows.join("\n") });
  await ring.query(`CREATE TABLE seen (event text, indexes int);
    ${["DELETE", "INSERT"].map((event) => trigger("sqlite", `on_${event}`, `AFTER ${event} ON links`, `INSERT INTO seen SELECT '${event}', count(*) FROM pragma_index_list('links')`)).join("")}`);
  const schema = await ring.rows("SELECT sql FROM sqlite_master");
  await ring.load();
  await ring.load();
  expect(await ring.rows("SELECT DISTINCT * FROM seen ORDER BY 1")).toEqual(["DELETE|1", "INSERT|1"]);
  expect(await ring.rows("SELECT sql FROM sqlite_master")).toEqual(schema);
});
