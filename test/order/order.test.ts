import { describe, expect, it } from "vitest";
import { brief, project } from "../support/project.ts";
import { ENGINES, need } from "../support/servers.ts";

const BLOG = { users: "id ID", articles: "id ID; user_id bigint -> users" };
const BLOG_FILES = { "users.yml": "ann: {id: 1}", "articles.yml": "hello:\n  id: 1\n  user_id: 1" };
const KNOT = {
  shops: "id ID; boss_id bigint NOT NULL -> staff ON DELETE RESTRICT",
  staff: "id ID; shop_id bigint NOT NULL -> shops ON DELETE RESTRICT",
};
const KNOT_FILES = { "shops.yml": "corner: {boss: ann}", "staff.yml": "ann: {shop: corner}\nbob: {shop: corner}" };
const chain = (count, row) => Array.from({ length: count }, (_, index) => row(index + 1)).join("\n");

describe.each(ENGINES)("on %s", (dialect) => {
  it("loads parents first, and says by which key", async () => {
    const blog = await project(dialect, BLOG, BLOG_FILES);
    const plan = await blog.run("plan");
    expect(plan.tables).toMatchObject([
      { name: "users" },
      { name: "articles", after: [{ table: "users", columns: ["user_id"], cycle: false }] },
    ]);
    expect(await blog.rows("SELECT id FROM users")).toEqual([]);
    await blog.load();
    await blog.load();
    expect(await blog.rows("SELECT id, user_id FROM articles")).toEqual(["1|1"]);
    expect((await blog.run("clean")).tables.map(({ name }) => name)).toEqual(["articles", "users"]);
    expect(await blog.rows("SELECT id FROM users")).toEqual([]);
  });

  it.each(["", " ON DELETE CASCADE"])("reloads a long chain that is written backwards%s", async (action) => {
    const rows = chain(1500, (id) => `- {id: ${id}, next_id: ${id < 1500 ? id + 1 : "null"}}`);
    const links = await project(dialect, { links: `id ID; next_id bigint -> links${action}` }, { "links.yml": rows });
    await links.load({ integrity: "keep" });
    await links.load({ integrity: "keep" });
    expect(await links.rows("SELECT count(*) FROM links WHERE next_id = id + 1")).toEqual(["1499"]);
  });

  it("reloads a chain of NOT NULL keys that goes back and forth between two tables", async () => {
    const zigzag = await project(
      dialect,
      { zigs: "id ID; zag_id bigint -> zags", zags: "id ID; zig_id bigint NOT NULL -> zigs" },
      {
        "zigs.yml": chain(100, (id) => `- {id: ${id}, zag_id: ${id > 1 ? id - 1 : "null"}}`),
        "zags.yml": chain(100, (id) => `- {id: ${id}, zig_id: ${id}}`),
      },
    );
    await zigzag.load({ integrity: "keep" });
    await zigzag.load({ integrity: "keep" });
    expect(await zigzag.rows("SELECT count(*) FROM zigs JOIN zags ON zags.id = zag_id")).toEqual(["99"]);
  });

  it("reloads a NOT NULL, RESTRICT cycle", async () => {
    const knot = await project(dialect, KNOT, KNOT_FILES);
    await knot.load();
    await knot.load();
    expect(await knot.rows("SELECT count(*) FROM staff JOIN shops ON shops.id = shop_id")).toEqual(["2"]);
  });

  it("honours an order that the rows allow, and refuses one that they do not", async () => {
    const blog = await project(dialect, BLOG, BLOG_FILES);
    const report = await blog.run("load", { order: "articles,users" });
    expect(brief(report)).toEqual(["wrong-order articles.yml:3:12"]);
    expect(report.findings[0].help).toContain("users,articles");
    blog.write({ "articles.yml": "hello: {id: 1}" });
    expect((await blog.load({ order: "articles,users" })).tables.map(({ name }) => name)).toEqual([
      "articles",
      "users",
    ]);
  });

  it("sees a wrong order through a table that it does not name", async () => {
    const blog = await project(
      dialect,
      { ...BLOG, notes: "id ID; article_id bigint -> articles" },
      { ...BLOG_FILES, "notes.yml": "- {article_id: 1}" },
    );
    expect(brief(await blog.run("plan", { order: "notes,users" }))).toEqual(["wrong-order notes.yml:1:16"]);
  });

  it("takes any order with checks off, and still finds orphans", async () => {
    const blog = await project(dialect, BLOG, BLOG_FILES);
    const options = { database: blog.superuserUrl, integrity: "disable", order: "articles,users" };
    expect(await blog.load(options)).toMatchObject({
      integrity: "disabled",
      tables: [{ name: "articles" }, { name: "users" }],
    });
    blog.write({ "articles.yml": "hello: {user_id: !sql 1 + 1}" });
    expect(brief(await blog.run("load", options))).toEqual(["missing-parent articles.yml:1:18"]);
  });

  it("lets a broken key through when the rule is a warning", async () => {
    const blog = await project(dialect, BLOG, { ...BLOG_FILES, "articles.yml": "a: {user_id: 9}\nb: {user_id: 1}" });
    const report = await blog.load({ database: blog.superuserUrl, rules: { "missing-parent": "warning" } });
    expect(brief(report)).toEqual(["warning missing-parent articles.yml:1:14"]);
    expect(await blog.rows("SELECT user_id FROM articles ORDER BY 1")).toEqual(["1", "9"]);
    expect(brief(await blog.run("load", { integrity: "keep", rules: { "missing-parent": "warning" } }))).toEqual([
      "missing-parent articles.yml:1:14",
    ]);
  });

  it("finds parents among the rows that stay", async () => {
    const blog = await project(dialect, BLOG, { "articles.yml": "- {user_id: 7}\n- {user_id: 8}" });
    await blog.query("INSERT INTO users VALUES (7)");
    expect(brief(await blog.run("check"))).toEqual(["missing-parent articles.yml:2:13"]);
    await blog.query("INSERT INTO users VALUES (8)");
    await blog.load();
  });

  it("numbers rows without an id around those with one, the same on every load", async () => {
    const tags = await project(
      dialect,
      { tags: "id ID; name text" },
      { "tags.yml": "- {name: a}\n- {id: 2, name: b}\n- {name: c}" },
    );
    await tags.load();
    await tags.load();
    await tags.query("INSERT INTO tags (name) VALUES ('new')");
    expect(await tags.rows("SELECT id, name FROM tags ORDER BY id")).toEqual(["1|a", "2|b", "3|c", "4|new"]);
  });

  it("loads quoted names, and a table without a primary key", async () => {
    const odd = await project(
      dialect,
      { '"Order Lines"': '"select" text; "Unit\'s" int' },
      { "Order Lines.yml": "a: {select: x, Unit's: 1}\nb: {select: x, Unit's: 1}" },
    );
    await odd.load();
    await odd.load();
    expect(await odd.rows(`SELECT * FROM ${dialect === "mysql" ? "`Order Lines`" : '"Order Lines"'}`)).toEqual([
      "x|1",
      "x|1",
    ]);
  });
});

it("keeps integrity with a notice when PostgreSQL's role may not switch it off", async () => {
  const blog = await project("postgres", BLOG, BLOG_FILES);
  const report = await blog.load({ integrity: "disable" });
  expect([report.integrity, ...brief(report)]).toEqual(["kept", "notice integrity-kept"]);
});

it("gives the path of a cycle that MySQL cannot load with checks kept", async (context) => {
  need(context, "a MySQL server", ENGINES.includes("mysql"));
  const knot = await project("mysql", KNOT, KNOT_FILES);
  const report = await knot.run("load", { integrity: "keep" });
  expect(report.findings).toMatchObject([
    { rule: "unloadable-cycle", help: expect.stringContaining("staff (row ann) → shops (row corner)") },
  ]);
  await knot.load();
  expect(brief(await knot.run("clean", { integrity: "keep" }))).toEqual(["unloadable-cycle"]);
});

it("sets a held-back reference on MySQL without touching ON UPDATE columns", async (context) => {
  need(context, "a MySQL server", ENGINES.includes("mysql"));
  const pairs = await project(
    "mysql",
    { pairs: "id ID; mate_id bigint -> pairs; seen datetime DEFAULT CURRENT_TIMESTAMP ON UPDATE CURRENT_TIMESTAMP" },
    { "pairs.yml": "a: {mate: b, seen: 2001-02-03}\nb: {mate: a, seen: 2001-02-03}" },
  );
  expect((await pairs.load({ integrity: "keep" })).integrity).toBe("kept");
  expect(await pairs.rows("SELECT seen FROM pairs WHERE mate_id IS NOT NULL")).toEqual([
    "2001-02-03 00:00:00",
    "2001-02-03 00:00:00",
  ]);
});
