import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { identify } from "../../../src/index.ts";
import { brief, project } from "../../support/project.ts";

const sqlite = (schema, files) => project("sqlite", schema, files);
const RAILS = { "/app/models/application_record.rb": "class ApplicationRecord < ActiveRecord::Base\nend" };
const NODES = {
  nodes:
    "tenant_id bigint; id bigint; parent_id bigint; PRIMARY KEY (tenant_id, id); (tenant_id, parent_id) -> nodes (tenant_id, id)",
};

describe("keys that come from references", () => {
  it("reach the end of a chain that is deeper than the stack, children first", async () => {
    const rows = Array.from(
      { length: 15_000 },
      (_, n) => `n${n}: {id: ${n}, ${n ? `parent: n${n - 1}` : "tenant_id: 7"}}`,
    );
    const tree = await sqlite(NODES, { "nodes.yml": rows.reverse().join("\n") });
    await tree.load();
    expect(await tree.rows("SELECT tenant_id, count(*) FROM nodes GROUP BY 1")).toEqual(["7|15000"]);
  });

  it("are those of the root in any forest, in any order of the rows", async () => {
    const forests = fc.array(fc.record({ parent: fc.option(fc.nat(), { freq: 4 }), rank: fc.nat() }), {
      minLength: 1,
      maxLength: 20,
    });
    for (const forest of fc.sample(forests, { seed: 1, numRuns: 15 })) {
      const parentOf = (n) => (n === 0 || forest[n].parent === null ? undefined : forest[n].parent % n);
      const rootOf = (n) => (parentOf(n) === undefined ? n : rootOf(parentOf(n)));
      const line = (n) =>
        `n${n}: {id: ${n}, ${parentOf(n) === undefined ? `tenant_id: ${n}` : `parent: n${parentOf(n)}`}}`;
      const shuffled = [...forest.keys()].sort((one, other) => forest[one].rank - forest[other].rank);
      const tree = await sqlite(NODES, { "nodes.yml": shuffled.map(line).join("\n") });
      await tree.load();
      expect(await tree.rows("SELECT tenant_id FROM nodes ORDER BY id")).toEqual(
        forest.map((_, n) => String(rootOf(n))),
      );
    }
  });

  it("agree with each other in a cycle", async () => {
    const ring = await sqlite(NODES, {
      "nodes.yml": "a: {id: 1, parent: b}\nb: {id: 2, parent: c}\nc: {id: 3, parent: a}",
    });
    await ring.load();
    expect(await ring.rows("SELECT count(DISTINCT tenant_id), count(*) FROM nodes")).toEqual(["1|3"]);
  });

  it("pass on an id that is drawn, to shared keys and to join rows", async () => {
    const club = await sqlite(
      {
        users: "id ID",
        profiles: "user_id bigint PRIMARY KEY -> users",
        photos: "id ID; profile_id bigint -> profiles (user_id)",
        teams: "id ID",
        profiles_teams: "profile_id bigint; team_id bigint",
      },
      {
        "users.yml": "ann: {id: 1}\nbob: {id: null}",
        "profiles.yml": "his: {user: bob, teams: red}",
        "photos.yml": "face: {profile: his}",
        "teams.yml": "red: {id: null}",
      },
    );
    expect(brief(await club.load())).toEqual([]);
    expect(await club.rows("SELECT user_id, photos.profile_id, j.* FROM profiles, photos, profiles_teams j")).toEqual([
      "2|2|2|1",
    ]);
  });
});

it("warns of an unchecked reference to a row whose key only the database knows", async () => {
  const shop = await sqlite(
    { users: "id text PRIMARY KEY", posts: "id ID; user_id text" },
    {
      "users.yml": "ann: {id: !sql hex(randomblob(4))}\nbob: {id: !sql \"'b'\"}",
      "posts.yml": "a: {user: ann}\nb: {user: bob}",
    },
  );
  expect(brief(await shop.load())).toEqual(["warning missing-parent posts.yml:1:11"]);
});

describe("a label in the foreign-key column itself", () => {
  const LANDS = { lands: "code varchar(9) PRIMARY KEY", towns: "id ID; land varchar(9) -> lands (code)" };

  it("stands for its row's key, while a number stays a number", async () => {
    const blog = await sqlite(
      { users: "id ID", posts: "id ID; created_by bigint -> users; userId bigint" },
      {
        "users.yml": "ann: {id: 1}\n1: {id: 2}",
        "posts.yml": "a: {id: 1, created_by: :ann, userId: ann}\nb: {id: 2, created_by: 1, userId: 2}",
      },
    );
    await blog.load();
    await blog.load({ only: "posts" });
    expect(await blog.rows("SELECT * FROM posts")).toEqual(["1|1|1", "2|1|2"]);
    blog.write({ "posts.yml": "a: {created_by: anm}\nb: {created_by: 1.5}\nc: {created_by: !!str ann}" });
    expect(brief(await blog.run("check")).map((line) => line.split(" ")[0])).toEqual([
      "unknown-label",
      "invalid-value",
      "invalid-value",
    ]);
  });

  it("gives way to a real key of the same text", async () => {
    const map = await sqlite(LANDS, {
      "lands.yml": "se: {code: fi}\nother: {code: se}\nnorway: {code: 'no'}",
      "towns.yml": "a: {id: 1, land: se}\nb: {id: 2, land: norway}",
    });
    await map.load();
    expect(await map.rows("SELECT land FROM towns")).toEqual(["se", "no"]);
  });

  it.each([{ only: "towns" }, { clean: "none" }])(
    "gives way to a key that only the database has (%o)",
    async (options) => {
      const map = await sqlite(LANDS, {
        "lands.yml": "se: {code: fi}\nnorway: {code: 'no'}",
        "towns.yml": "a: {id: 1, land: se}\nb: {id: 2, land: norway}",
      });
      await map.query(`INSERT INTO lands VALUES ('se')${options.only ? ", ('no')" : ""}`);
      await map.load(options);
      expect(await map.rows("SELECT land FROM towns")).toEqual(["se", "no"]);
    },
  );

  it("is followed through a shared key, whichever file comes first", async () => {
    const blog = await sqlite(
      {
        users: "id text PRIMARY KEY",
        profiles: "id text PRIMARY KEY -> users",
        avatars: "id ID; owner text -> profiles",
      },
      {
        "users.yml": "ann: {id: u1}",
        "profiles.yml": "hers: {id: ann}",
        "avatars.yml": "a: {owner: hers}\nb: {owner: ann}",
      },
    );
    await blog.load();
    expect(await blog.rows("SELECT owner FROM avatars")).toEqual(["u1", "u1"]);
  });

  it("is text where the parent's key is generated", async () => {
    const blog = await sqlite(
      {
        users: "id ID; name text; slug text AS (lower(name)) STORED UNIQUE",
        posts: "id ID; author text -> users (slug)",
      },
      { "users.yml": "ann: {name: Ann}", "posts.yml": "a: {author: ann}" },
    );
    await blog.load();
    expect(await blog.rows("SELECT author FROM posts")).toEqual(["ann"]);
  });

  it("is text where no foreign key says otherwise, and in a list", async () => {
    const blog = await sqlite(
      { users: "id text PRIMARY KEY", posts: "id ID; user_id text", notes: "id ID; user_id text -> users" },
      { "users.yml": "ann: {id: u1}", "posts.yml": "a: {user_id: ann}" },
    );
    await blog.load();
    expect(await blog.rows("SELECT user_id FROM posts")).toEqual(["ann"]);
    blog.write({ "notes.yml": "- user_id: ann" });
    expect(brief(await blog.run("check"))).toEqual(["missing-parent notes.yml:1:12"]);
  });

  it("is a mistake in a Rails application, which would not read it so", async () => {
    const blog = await sqlite(
      { users: "id ID", posts: "id ID; user_id bigint -> users" },
      {
        ...RAILS,
        "/app/models/post.rb": "class Post < ApplicationRecord\nend",
        "users.yml": "ann: {id: 1}",
        "posts.yml": "a: {user_id: ann}",
      },
    );
    expect((await blog.run("check")).findings).toMatchObject([
      { rule: "invalid-value", help: expect.stringContaining("write user: ann") },
    ]);
    await blog.load({ sets: { posts: { references: { user_id: { column: "user_id" } } } } });
    expect(await blog.rows("SELECT user_id FROM posts")).toEqual(["1"]);
  });
});

it("fills other frameworks' timestamps only where the row could not be stored without them", async () => {
  const blog = await sqlite(
    {
      users: "id ID; createdAt MOMENT NOT NULL; UpdatedAt MOMENT; inserted_at text NOT NULL",
      teams: "id ID; createdAt MOMENT NOT NULL DEFAULT '2000-01-01'",
      memberships: "userId bigint -> users; teamId bigint -> teams; updatedAt integer NOT NULL",
    },
    { "users.yml": "ann: {id: 1, teams: red}", "teams.yml": "red: {id: 2}" },
  );
  await blog.load({ now: "2026-01-15T12:00:00Z" });
  expect(await blog.rows("SELECT * FROM users; SELECT * FROM teams; SELECT * FROM memberships")).toEqual([
    "1|2026-01-15 12:00:00|NULL|2026-01-15T12:00:00.000Z",
    "2|2000-01-01",
    "1|2|1768478400",
  ]);
});

it("finds a join table that is named after both sides, whatever it calls its own", async () => {
  const lab = await sqlite(
    { projects: "id ID", file_versions: "id ID", file_versions_projects: "project_id int; version_id int" },
    { "projects.yml": "apollo: {id: 1}", "file_versions.yml": "first: {id: 2, projects: [apollo]}" },
  );
  await lab.load();
  expect(await lab.rows("SELECT * FROM file_versions_projects")).toEqual(["1|2"]);
});

it("takes a set with a reference for one whose model is in a gem", async () => {
  const shop = await sqlite(
    { plants: "id ID", stickers: "id ID; plant_id bigint" },
    { ...RAILS, "plants.yml": "fern: {id: 4}\nivy: {}", "stickers.yml": "ann: {plant: fern}" },
  );
  await shop.load();
  expect(await shop.rows("SELECT * FROM stickers; SELECT min(id) FROM plants")).toEqual([`${identify("ann")}|4`, "1"]);
});

it("takes ids, composite keys and references from a replaced identify", async () => {
  const farm = await sqlite(
    { farms: "id ID", barns: "a int; b int; farm_id bigint -> farms; PRIMARY KEY (a, b)" },
    {
      "/ids.rb":
        "def (ActiveRecord::FixtureSet).identify(label, _type = :integer) = label.to_s.delete_prefix('the_').length",
      "farms.yml": "hill: {}",
      "barns.yml": "red: {farm: the_hill}",
    },
  );
  await farm.load({ helpers: "ids.rb" });
  expect(await farm.rows("SELECT * FROM barns")).toEqual(["3|6|4"]);
});
