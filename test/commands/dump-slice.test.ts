import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { project } from "../support/project.ts";
import { ENGINES } from "../support/servers.ts";

describe.each(ENGINES)("a slice on %s", (dialect) => {
  const BLOG = {
    teams: "id ID",
    lands: "a bigint NOT NULL; b varchar(3) NOT NULL; PRIMARY KEY (a, b)",
    users: "id ID; boss_id bigint -> users; team_id bigint -> teams; a bigint; b varchar(3); (a, b) -> lands (a, b)",
    posts: "id ID; user_id bigint -> users",
  };
  const SEED = `INSERT INTO teams VALUES (1); INSERT INTO lands VALUES (1, 'x'), (1, 'y');
    INSERT INTO users VALUES (1, NULL, NULL, 1, 'y'), (2, 1, NULL, NULL, NULL), (3, 2, NULL, NULL, NULL), (4, 1, 1, 1, 'x');
    UPDATE users SET boss_id = 3 WHERE id = 1; INSERT INTO posts VALUES (1, 4), (2, 3), (3, NULL), (4, 4)`;
  const counts = ({ tables }) => Object.fromEntries(tables.map(({ name, rows }) => [name, rows]));

  it("brings the parents of its rows, and no other row", async () => {
    const [blog, copy] = [await project(dialect, BLOG), await project(dialect, BLOG)];
    await blog.query(SEED);
    const report = await blog.dump({
      tables: ["posts"],
      where: ["posts: posts.id > 1 -- later", "posts: id < 4 OR ';' = ''"],
      parents: true,
    });
    expect([counts(report), report.findings]).toEqual([{ posts: 2, users: 3, lands: 1 }, []]);
    await copy.load({ fixtures: join(blog.folder, "fixtures") });
    expect(await copy.rows("SELECT id, boss_id, b FROM users ORDER BY id")).toEqual(["1|3|y", "2|1|NULL", "3|2|NULL"]);
  });

  it("says so when it leaves parents out, and refuses a condition that is wrong or writes", async () => {
    const blog = await project(dialect, BLOG);
    await blog.query(SEED);
    const { findings } = await blog.dump({ where: ["users: id <> 4"] });
    expect(findings).toMatchObject([{ severity: "warning", rule: "missing-parent", table: "posts", field: "user_id" }]);
    const refused = (where) => expect(blog.dump({ out: "other", tables: ["posts"], where: [where] })).rejects;
    await refused("id = 2").toThrow("not a table and a condition");
    await refused("users: id = 2").toThrow("not being dumped");
    await refused("posts: nonsense = 2").toThrow("refuses the condition on posts");
    await refused("posts: 1 = 1); COMMIT; DELETE FROM posts WHERE (1 = 1").toThrow("more than one statement");
    expect(existsSync(join(blog.folder, "other"))).toBe(false);
  });
});

it("runs a condition in a transaction that cannot write", async () => {
  const blog = await project(
    "postgres",
    "CREATE TABLE posts (id int); INSERT INTO posts VALUES (1); CREATE FUNCTION wipe() RETURNS boolean LANGUAGE sql AS 'DELETE FROM posts RETURNING true'",
  );
  await expect(blog.dump({ where: ["posts: wipe()"] })).rejects.toThrow("read-only");
});
