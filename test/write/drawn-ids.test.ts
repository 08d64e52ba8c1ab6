import { describe, expect, it } from "vitest";
import { load } from "../../src/commands/load.ts";
import { project } from "../support/project.ts";
import { ENGINES } from "../support/servers.ts";
import { opened } from "./opened.ts";

describe.each(ENGINES)("on %s", (dialect) => {
  it("draws ids after the largest that stays, anew for each load of the same prepared fixtures", async () => {
    const blog = await project(
      dialect,
      { users: "id ID", posts: "id ID; user_id bigint -> users" },
      { "users.yml": "ann: {id: null}", "posts.yml": "hello: {id: null, user: ann}" },
    );
    await blog.query("INSERT INTO users VALUES (1), (5)");
    const [session, prepared] = await opened(blog, { clean: "none" });
    const cells = () => structuredClone(prepared.tables.all.map((tableRows) => tableRows.cells));
    const before = cells();
    for (let round = 0; round < 2; round++) expect((await load(session, prepared)).findings).toEqual([]);
    expect(await blog.rows("SELECT id, user_id FROM posts ORDER BY id")).toEqual(["1|6", "2|7"]);
    expect(cells()).toEqual(before);
  });
});
