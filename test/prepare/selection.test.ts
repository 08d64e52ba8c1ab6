import { describe, expect, it } from "vitest";
import { brief, project } from "../support/project.ts";

const POST = "hello: {id: 1, user: ann}";

describe.each([
  ["under a foreign key", "user_id bigint -> users"],
  ["without a foreign key", "user_id bigint"],
])("a label in a set that is left out, %s", (_, column) => {
  async function blog(users: string) {
    const made = await project(
      "sqlite",
      { users: "id ID; age int", posts: `id ID; ${column}` },
      { "users.yml": users, "posts.yml": POST },
    );
    await made.query("INSERT INTO users VALUES (5, 1); INSERT INTO posts VALUES (9, 5)");
    return made;
  }

  it.each([
    ["cannot be parsed", "ann: {id: 5}\nbob: [oops", "yaml-syntax"],
    ["has no row under the label", "ann: oops", "invalid-fixture"],
    ["gives the row a bad key", "ann: {id: five}", "invalid-value"],
    ["misspells the key's name", "ann: {idd: 5}", "unknown-column"],
  ])("fails the load, and keeps the old rows, if that set %s", async (_, users, rule) => {
    const { run, rows } = await blog(users);
    for (const options of [{ only: "posts" }, { exclude: "users" }, { fixtures: "fixtures/posts.yml" }]) {
      expect((await run("load", options)).findings).toMatchObject([
        { severity: "error", rule, file: "fixtures/users.yml" },
      ]);
      expect(await rows("SELECT * FROM posts")).toEqual(["9|5"]);
    }
  });

  it("passes over the mistakes that do not hide the key", async () => {
    const { load, rows } = await blog("ann: {id: 5, age: old}\nbob: {id: six}\ncy: oops");
    expect(brief(await load({ only: "posts" }))).toEqual([]);
    expect(await rows("SELECT * FROM posts")).toEqual(["1|5"]);
  });
});

it("follows a key through several sets that are left out, and reports a mistake at the end of the chain", async () => {
  const blog = await project(
    "sqlite",
    {
      users: "id ID",
      profiles: "user_id bigint PRIMARY KEY -> users",
      photos: "id ID; profile_id bigint -> profiles (user_id)",
    },
    { "users.yml": "ann: {id: 5}", "profiles.yml": "hers: {user: ann}", "photos.yml": "face: {profile: hers}" },
  );
  await blog.load();
  await blog.load({ only: "photos" });
  expect(await blog.rows("SELECT profile_id FROM photos")).toEqual(["5"]);
  blog.write({ "users.yml": "ann: {id: five}" });
  expect(brief(await blog.run("load", { only: "photos" }))).toEqual(["invalid-value users.yml:1:11"]);
});

it("reports an unreadable file that may hold rows of a selected table, unless it is excluded", async () => {
  const blog = await project("sqlite", { posts: "id ID" }, { "posts.yml": "- id: 1", "more.yml": "posts: [oops" });
  expect((await blog.run("load", { only: "posts" })).findings).toMatchObject([{ rule: "yaml-syntax" }]);
  await blog.load({ exclude: "more" });
});

it("warns when a reference without a foreign key names a row that is not loaded", async () => {
  const blog = await project(
    "sqlite",
    { users: "id ID", posts: "id ID; user_id bigint" },
    { "users.yml": "ann: {}", "posts.yml": POST },
  );
  expect(brief(await blog.load({ only: "posts" }))).toEqual(["warning missing-parent posts.yml:1:22"]);
});

it("warns of an entry of `sets` that names nothing, and of no other", async () => {
  const config =
    "sets:\n  usres: {timestamps: false}\n  Users: {plain: true}\n  posts: {plain: true}\n  staff: {table: users}";
  const blog = await project(
    "sqlite",
    { users: "id ID", posts: "id ID" },
    { "users.yml": "ann: {}", "staff/a.yml": "bob: {}", "/fixload.yml": config },
  );
  expect((await blog.load()).findings).toMatchObject([
    { severity: "warning", rule: "invalid-config", line: 2, help: "Did you mean users?" },
    { severity: "warning", rule: "invalid-config", line: 3, help: "Did you mean users?" },
  ]);
});

it("skips the fixture of a migration tool's table only where Fixload took the tool's place", async () => {
  const files = { "goose_db_version.yml": "- id: 1", "/migrations/1_pots.sql": "CREATE TABLE pots (id int);" };
  const garden = await project("sqlite", "", files);
  expect(brief(await garden.load({ schema: "migrations" }))).toEqual([
    "notice schema-skipped goose_db_version.yml:1:1",
  ]);
  expect(brief(await garden.run("check"))).toEqual(["unknown-table goose_db_version.yml:1:1"]);
});
