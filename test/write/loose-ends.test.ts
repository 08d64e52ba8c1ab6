import { describe, expect, it } from "vitest";
import { brief, project } from "../support/project.ts";
import { ENGINES } from "../support/servers.ts";

const WITHOUT_KEY = { users: "id ID", posts: "id ID; user_id bigint" };
/** The id that Rails derives from the label george. */
const GEORGE = 380982691;

describe.each(ENGINES)("a reference without a foreign key on %s", (dialect) => {
  it("gets a warning for an unknown label, unless a row that stays has its id", async () => {
    const blog = await project(dialect, WITHOUT_KEY, { "posts.yml": "one: {user: george}\ntwo: {user: nobody}" });
    await blog.query(`INSERT INTO users VALUES (${GEORGE})`);
    expect(brief(await blog.load())).toEqual(["warning unknown-label posts.yml:2:13"]);
  });

  it("gets one warning for the rows of a set that is left out, unless they are there", async () => {
    const files = {
      "users.yml": "a: {id: 1}\nb: {id: 2}\nc: {id: 3}",
      "posts.yml": "x: {user: a}\ny: {user: b}\nz: {user: c}",
    };
    const blog = await project(dialect, WITHOUT_KEY, files);
    await blog.query("INSERT INTO users VALUES (1)");
    expect(brief(await blog.load({ only: "posts" }))).toEqual(["warning missing-parent posts.yml:2:11"]);
    await blog.query("INSERT INTO users VALUES (2), (3)");
    expect(brief(await blog.load({ only: "posts" }))).toEqual([]);
  });
});
