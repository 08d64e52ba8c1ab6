import { expect, it } from "vitest";
import { brief, project } from "../support/project.ts";
import { createDatabase, ENGINES, need } from "../support/servers.ts";

/** The role has no right in the other database, so the server shows it neither the table nor its key. */
async function withUnseenChild(context, action) {
  need(context, "a MySQL server", ENGINES.includes("mysql"));
  const blog = await project("mysql", { users: "id ID; name text" }, { "users.yml": "- {id: 1, name: new}" });
  await blog.query("INSERT INTO users VALUES (1, 'old')");
  const key = `FOREIGN KEY (user_id) REFERENCES ${blog.name}.users (id) ON DELETE ${action}`;
  const other = await createDatabase(
    "mysql",
    `CREATE TABLE bills (user_id bigint, ${key}); INSERT INTO bills VALUES (1)`,
  );
  const state = () => blog.rows(`SELECT name FROM users; SELECT user_id FROM ${other.name}.bills`);
  return { ...blog, state };
}

it.for(["CASCADE", "SET NULL"])(
  "ON DELETE %s does not reach a table that the role cannot see",
  async (action, context) => {
    const blog = await withUnseenChild(context, action);
    await blog.load();
    expect(await blog.state()).toEqual(["new", "1"]);
  },
);

it("a table that the role cannot see still refuses to lose its parents", async (context) => {
  const blog = await withUnseenChild(context, "RESTRICT");
  expect(brief(await blog.run("load"))).toEqual(["rows-outside-fixtures"]);
  expect(await blog.state()).toEqual(["old", "1"]);
});
