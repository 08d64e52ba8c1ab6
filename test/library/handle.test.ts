import { rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { identify } from "../../src/index.ts";
import { ENGINES } from "../support/servers.ts";
import { CY, EVERYTHING, execute, openBlog } from "./blog.ts";

describe.each(ENGINES)("on %s", (dialect) => {
  it.each([
    ["changed rows", "UPDATE users SET name = concat('x', name), admin = true; UPDATE settings SET name = 'changed'"],
    [
      "added rows, in tables without fixtures too",
      "INSERT INTO users (id) VALUES (1); INSERT INTO notes (user_id) VALUES (1); INSERT INTO settings VALUES (2, 'new')",
    ],
    ["rows lost to a cascade", `DELETE FROM users WHERE id = ${CY}`],
    ["a row that points at an added one", `INSERT INTO users (id) VALUES (1); UPDATE posts SET user_id = 1`],
    [
      "an added row with a deleted one's unique key",
      `DELETE FROM users WHERE id = ${CY}; INSERT INTO users (id, name) VALUES (1, 'Cy')`,
    ],
    [
      "swapped unique keys",
      "INSERT INTO settings VALUES (2, 'new'); UPDATE users SET name = 'x' WHERE name = 'Ann'; UPDATE users SET name = 'Ann' WHERE name = 'Bob'; UPDATE users SET name = 'Bob' WHERE name = 'x'",
    ],
    [
      "a deleted cycle",
      `INSERT INTO notes (user_id) VALUES (${CY}); UPDATE users SET boss_id = NULL; DELETE FROM users WHERE id <> ${CY}`,
    ],
  ])("reset() undoes %s, without reading a file", async (_, sql) => {
    const { blog, fixtures, change } = await openBlog(dialect);
    await fixtures.reset();
    rmSync(join(blog.folder, "fixtures"), { recursive: true });
    const loaded = await blog.rows(EVERYTHING);
    for (let round = 0; round < 2; round++) {
      await change(sql);
      expect(await blog.rows(EVERYTHING)).not.toEqual(loaded);
      await fixtures.reset();
      expect(await blog.rows(EVERYTHING)).toEqual(loaded);
    }
  });

  it("reset() leaves read-only tables alone", async () => {
    const { blog, fixtures, change } = await openBlog(dialect, { readOnly: ["lands"] });
    await fixtures.load();
    await change("UPDATE lands SET name = 'Noreg'");
    await fixtures.reset();
    expect(await blog.rows("SELECT name FROM lands")).toEqual(["Noreg"]);
  });

  it("reset() changes nothing outside a test database", async () => {
    const { blog, fixtures, change } = await openBlog(dialect, {}, "real_blog");
    await fixtures.load();
    await change("INSERT INTO settings VALUES (2, 'precious')");
    await expect(fixtures.reset()).rejects.toMatchObject({ findings: [{ rule: "unsafe-database" }] });
    expect(await blog.rows("SELECT count(*) FROM settings")).toEqual(["2"]);
  });

  it("rolls a test's transaction back, whether it passes or fails", async () => {
    const { blog, fixtures } = await openBlog(dialect);
    await fixtures.load();
    const wipe = async (connection) => execute(connection, "DELETE FROM likes");
    const failure = new Error("the test's own");
    const outcomes = await Promise.allSettled([
      fixtures.transaction((connection) => wipe(connection).then(() => fixtures.transaction(() => "nested"))),
      fixtures.transaction((connection) => wipe(connection).then(() => Promise.reject(failure))),
    ]);
    expect(outcomes.map(({ value, reason }) => value ?? reason)).toEqual(["nested", failure]);
    expect(await blog.rows("SELECT count(*) FROM likes")).toEqual(["2"]);
  });

  it("changes() tells what was inserted, updated and deleted, with labels", async () => {
    const { fixtures, change } = await openBlog(dialect);
    await expect(fixtures.changes()).rejects.toThrow("not loaded yet");
    await fixtures.load();
    expect(await fixtures.changes()).toEqual({});
    await change(
      "UPDATE users SET admin = true WHERE name = 'Cy'; DELETE FROM likes WHERE stars = 2; DELETE FROM settings; INSERT INTO lands VALUES (10, 'b'), (9, 'a')",
    );
    const none = { inserted: [], updated: [], deleted: [] };
    expect(await fixtures.changes()).toStrictEqual({
      lands: {
        ...none,
        inserted: [
          { id: 9, name: "a" },
          { id: 10, name: "b" },
        ],
      },
      likes: { ...none, deleted: [{ label: "two", key: { post_id: identify("bye"), stars: 2 } }] },
      settings: { ...none, deleted: [{ key: { id: 1 } }] },
      users: { ...none, updated: [{ label: "cy", key: { id: CY }, from: { admin: false }, to: { admin: true } }] },
    });
  });

  it("verify() takes a path or rows, and sees a test's own transaction", async () => {
    const { blog, fixtures } = await openBlog(dialect);
    await fixtures.load();
    blog.write({ "/expected/lands.yml": "- name: Noreg" });
    await expect(fixtures.verify("expected")).rejects.toMatchObject({
      findings: [{ rule: "row-differs", file: "expected/lands.yml" }],
    });
    await fixtures.transaction(async (connection) => {
      await execute(connection, "UPDATE lands SET name = 'Noreg'");
      await fixtures.verify("expected");
    });
    await fixtures.verify("fixtures");
    await fixtures.verify({
      posts: [
        { user: "cy", title: /b.e/i },
        { title: "Hello", id: undefined },
      ],
      notes: [],
    });
    await fixtures.verify({ users: { ann: fixtures.row("users", "ann") } }, { match: "contains" });
    await expect(fixtures.verify({ users: [{ prefs: { tabs: 2 } }] })).rejects.toThrow("2 rows that are not expected");
    await expect(fixtures.verify({ posts: [{ title: "<%= 1 %>" }, {}] })).rejects.toThrow(
      'expects "<%= 1 %>" in title',
    );
    await expect(fixtures.verify({ users: [{ name: () => {} }] })).rejects.toThrow("not one that can be compared");
    await expect(fixtures.verify("expected", { match: "some" })).rejects.toThrow("exact or contains");
  });
});
