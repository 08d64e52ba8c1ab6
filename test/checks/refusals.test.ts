import { describe, expect, it } from "vitest";
import { brief, project } from "../support/project.ts";
import { ENGINES, HIDES_TRIGGERS, need } from "../support/servers.ts";
import { trigger } from "../write/opened.ts";

describe.each(ENGINES)("on %s", (dialect) => {
  it("shows the condition of a CHECK, at its column if it has just one", async () => {
    const blog = await project(
      dialect,
      {
        posts:
          "id ID; state varchar(9) CHECK (state IN ('draft', 'live')); low int; high int; CONSTRAINT span CHECK (low < high)",
      },
      { "posts.yml": "a:\n  state: lve\nb:\n  low: 2\n  high: 1" },
    );
    const report = await blog.run("check");
    expect(brief(report)).toEqual(["rejected-row posts.yml:2:10", "rejected-row posts.yml:3:1"]);
    expect(report.findings).toMatchObject([
      { table: "posts", row: "a", field: "state", help: expect.stringContaining("draft") },
      { table: "posts", row: "b", help: expect.stringMatching(/low.? < .?high/) },
    ]);
  });

  it("tells of a repeated key although the earlier row is left out, beside a trigger that leaves the key alone", async () => {
    const blog = await project(
      dialect,
      { users: "id ID; email varchar(9) UNIQUE; age int", audits: "id ID" },
      { "users.yml": "ann: {email: a, age: old}\nbob: {email: a}" },
    );
    // MySQL hides triggers from this role, so there it is as if every table had one.
    if (dialect !== "mysql")
      await blog.query(trigger(dialect, "audit", "AFTER INSERT ON users", "INSERT INTO audits VALUES (NEW.id)"));
    expect(brief(await blog.run("check"))).toEqual(["invalid-value users.yml:1:22", "duplicate-key users.yml:2:14"]);
  });

  it("gives one finding for a column that many rows leave out", async () => {
    const blog = await project(
      dialect,
      { posts: "id ID; title text NOT NULL" },
      { "posts.yml": "a: {}\nb: {}\nc: {}" },
    );
    const missing = { rule: "missing-value", field: "title", others: [{ line: 2 }, { line: 3 }] };
    const withRowRights = { ...missing, severity: HIDES_TRIGGERS[dialect] ? "warning" : "error" };
    expect((await blog.run("plan")).findings).toMatchObject([withRowRights]);
    for (const database of [blog.ownerUrl, blog.superuserUrl])
      expect((await blog.run("plan", { database })).findings).toMatchObject([{ ...missing, severity: "error" }]);
    expect((await blog.run("check")).findings).toMatchObject([{ ...missing, severity: "error" }]);
  });
});

it("gives the remedy for well-known text in a spatial column", async (context) => {
  need(context, "a MySQL server", ENGINES.includes("mysql"));
  const map = await project("mysql", { places: "id ID; spot point" }, { "places.yml": "home: {spot: POINT(1 2)}" });
  const report = await map.run("load");
  expect(brief(report)).toEqual(["invalid-value places.yml:1:14"]);
  map.write({ "places.yml": `home:\n  spot: ${/!sql .*\)/.exec(report.findings[0].help)[0]}` });
  await map.load();
  expect(await map.rows("SELECT ST_AsText(spot) FROM places")).toEqual(["POINT(1 2)"]);
});

it("keeps a value that only the database refuses an error, though its rule is lowered", async () => {
  const net = await project("postgres", { hosts: "id ID; address inet" }, { "hosts.yml": "a: {address: nowhere}" });
  const report = await net.run("load", { rules: { "invalid-value": "warning" } });
  expect(brief(report)).toEqual(["invalid-value hosts.yml:1:14"]);
});

it("says that a DBUnit project's datasets may be alternatives", async () => {
  const rows = "users:\n- {id: 1}";
  const shop = await project("sqlite", { users: "id ID" }, { "one.yml": rows, "other.yml": rows });
  const { findings } = await shop.run("check", { conventions: "dbunit" });
  expect(findings).toMatchObject([{ rule: "duplicate-key", help: expect.stringContaining("files of one test") }]);
});
