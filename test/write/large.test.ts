import { describe, expect, it } from "vitest";
import { brief, project } from "../support/project.ts";
import { ENGINES } from "../support/servers.ts";

// Enough rows for COPY, and for several messages on MySQL.
const COUNT = 1200;
const rows = (row) => Array.from({ length: COUNT }, (_, index) => row(index + 1)).join("\n");
const SCHEMA = {
  users: "id ID; boss_id bigint -> users; name varchar(9) UNIQUE; about text",
  posts: "id ID; user_id bigint NOT NULL -> users; reply_id bigint",
  replies: "id ID; post_id bigint -> posts",
  posts_users: "post_id bigint -> posts; user_id bigint -> users",
  bills: "user_id bigint -> users ON DELETE CASCADE",
};
const FILES = {
  "users.yml": rows((id) => `u${id}: {id: ${id}, name: u${id}, about: ${"x".repeat(900)}}`),
  "posts.yml": rows((id) => `p${id}: {id: ${id}, user: u${id}}`),
  "replies.yml": rows((id) => `r${id}: {id: ${id}, post: p${id}}`),
};
const COUNTS = "SELECT count(*) FROM users; SELECT count(*) FROM posts; SELECT count(*) FROM replies";

describe.each(ENGINES)("large fixtures on %s", (dialect) => {
  it.each([
    ["as they are", {}, COUNTS, [COUNT, COUNT, COUNT]],
    [
      "with a label of a later table",
      { "posts/more.yml": "late: {user: u1, reply: r7}" },
      "SELECT max(reply_id) FROM posts",
      [7],
    ],
    [
      "with a row before its own table's parent",
      { "users/more.yml": "a: {boss: b}\nb: {id: 0}" },
      "SELECT max(boss_id) FROM users",
      [0],
    ],
    [
      "with a list",
      { "replies.yml": "", "posts/more.yml": "liked: {user: u1, users: [u1, u2]}" },
      "SELECT count(*) FROM posts_users",
      [2],
    ],
    [
      "with rows for an earlier table in a later file",
      { "replies.yml": "users:\n- {id: 0}\nreplies: []" },
      COUNTS,
      [COUNT + 1, COUNT, 0],
    ],
  ])("load and reload %s", async (_, files, query, expected) => {
    const blog = await project(dialect, SCHEMA, { ...FILES, ...files });
    const planned = (await blog.run("plan")).tables;
    for (let load = 0; load < 2; load++) {
      expect((await blog.load()).tables.map(({ milliseconds: _, ...table }) => table)).toEqual(planned);
      expect(await blog.rows(query)).toEqual(expected.map(String));
    }
  });

  it.each([
    ["a mistake in the last file", { "replies.yml": "a: {post: nobody}" }, "unknown-label replies.yml:1:11"],
    ["a mistake in the first file", { "users/more.yml": "a: {name: u1}" }, "duplicate-key users/more.yml:1:11"],
    [
      "a row that only the database refuses",
      { "users/more.yml": `a: {name: !sql "'u1'"}` },
      "duplicate-key users/more.yml:1:11",
    ],
  ])("change nothing with %s", async (_, files, expected) => {
    const blog = await project(dialect, SCHEMA, { ...FILES, ...files });
    await blog.query("INSERT INTO users (id) VALUES (1)");
    expect(brief(await blog.run("load"))).toEqual([expected]);
    expect(await blog.rows(COUNTS)).toEqual(["1", "0", "0"]);
  });

  it("are as safe as small ones", async () => {
    const blog = await project(dialect, SCHEMA, FILES, "large_blog");
    await blog.query("INSERT INTO users (id) VALUES (1)");
    expect(brief(await blog.run("load"))).toEqual(["unsafe-database"]);
    await blog.query("INSERT INTO bills VALUES (1)");
    const confirmDatabase = dialect === "sqlite" ? "large_blog.sqlite3" : "large_blog";
    expect(brief(await blog.run("load", { confirmDatabase }))).toEqual(["rows-outside-fixtures users.yml:1:1"]);
    expect(await blog.rows("SELECT count(*) FROM bills")).toEqual(["1"]);
  });

  it("keep the rows of a table whose name only a file has", async () => {
    const blog = await project(dialect, { ...SCHEMA, seeds: "id ID" }, { ...FILES, "seeds.yml": "bills: []" });
    await blog.query("INSERT INTO seeds VALUES (1)");
    await blog.load();
    expect(await blog.rows("SELECT id FROM seeds")).toEqual(["1"]);
  });
});
