import { describe, expect, it } from "vitest";
import { brief, project } from "../support/project.ts";
import { ENGINES, IS_MARIADB } from "../support/servers.ts";
import { trigger } from "./opened.ts";

const counts = ({ tables }) => Object.fromEntries(tables.map(({ name, rows }) => [name, rows]));

async function signUp(dialect, profiles, insert, files, more = {}) {
  const site = await project(
    dialect,
    { users: "id ID", profiles, ...more },
    { "users.yml": "ann: {id: 1}\nbob: {id: 2}", ...files },
  );
  await site.query(trigger(dialect, "welcome", "AFTER INSERT ON users", insert));
  return site;
}

describe.each(ENGINES)("on %s", (dialect) => {
  it("a fixture row takes the place of a trigger's row, and what refers to that row stays", async () => {
    const site = await signUp(
      dialect,
      "id bigint PRIMARY KEY -> users; bio text; plan varchar(9) NOT NULL",
      "INSERT INTO profiles VALUES (NEW.id, 'none', 'free'); INSERT INTO perks VALUES (NEW.id)",
      { "profiles.yml": "ann: {id: 1, bio: hello}", "perks.yml": "" },
      { perks: "profile_id bigint -> profiles" },
    );
    for (let load = 0; load < 2; load++) {
      const report = await site.load();
      expect([...brief(report), counts(report).profiles]).toEqual(["warning trigger-effect profiles.yml:1:1", 1]);
      expect(await site.rows("SELECT * FROM profiles ORDER BY id; SELECT count(*) FROM perks")).toEqual([
        "1|hello|free",
        "2|none|free",
        "2",
      ]);
    }
  });

  it("does so by a unique key too, whichever ids the trigger's rows drew", async () => {
    const site = await signUp(
      dialect,
      "id ID; user_id bigint UNIQUE -> users; bio text",
      "INSERT INTO profiles (user_id) VALUES (NEW.id)",
      { "profiles.yml": "- {id: 2, user_id: 1, bio: ann}\n- {id: 1, user_id: 2, bio: bob}" },
    );
    await site.load();
    expect(await site.rows("SELECT * FROM profiles ORDER BY id")).toEqual(["1|2|bob", "2|1|ann"]);
    site.write({ "profiles.yml": "- {id: 70, user_id: 1, bio: ann}" });
    await site.load();
    expect(await site.rows("SELECT id, bio FROM profiles WHERE user_id = 1; SELECT count(*) FROM profiles")).toEqual([
      "70|ann",
      "2",
    ]);
  });

  it("does so where no key puts the trigger's table first", async () => {
    const site = await signUp(dialect, "id bigint PRIMARY KEY; bio text", "INSERT INTO profiles (id) VALUES (NEW.id)", {
      "profiles.yml": "- {id: 2, bio: hello}",
    });
    expect((await site.load()).tables.map(({ name }) => name)).toEqual(["users", "profiles"]);
    expect(await site.rows("SELECT * FROM profiles ORDER BY id")).toEqual(["1|NULL", "2|hello"]);
  });

  it("does so along a chain of triggers, against the order of the names and of other keys", async () => {
    const site = await signUp(
      dialect,
      "id bigint PRIMARY KEY; bio text",
      "INSERT INTO profiles (id) VALUES (NEW.id)",
      { "profiles.yml": "- {id: 2, bio: hello}", "perks.yml": "- {id: 2, kind: gold}", "notes.yml": "- {perk_id: 2}" },
      { perks: "id bigint PRIMARY KEY; kind text", notes: "perk_id bigint -> perks" },
    );
    await site.query(trigger(dialect, "perk", "AFTER INSERT ON profiles", "INSERT INTO perks (id) VALUES (NEW.id)"));
    // MariaDB does not say in which table a key is repeated, so there the order must be given.
    const options = dialect === "mysql" && IS_MARIADB ? { order: "users,profiles,perks" } : {};
    for (let load = 0; load < 2; load++) {
      await site.load(options);
      expect(await site.rows("SELECT * FROM profiles ORDER BY id")).toEqual(["1|NULL", "2|hello"]);
      expect(await site.rows("SELECT * FROM perks ORDER BY id; SELECT * FROM notes")).toEqual([
        "1|NULL",
        "2|gold",
        "2",
      ]);
    }
  });

  it.each(["audits,users", "users,audits"])(
    "a trigger draws no id that a fixture has, in the order %s",
    async (order) => {
      const site = await project(
        dialect,
        { users: "id ID", audits: "id ID; what text" },
        { "users.yml": "- {id: 1}", "audits.yml": "- {id: 1, what: fixture}" },
      );
      await site.query(
        trigger(dialect, "audit", "AFTER INSERT ON users", "INSERT INTO audits (what) VALUES ('trigger')"),
      );
      expect(brief(await site.load({ order }))).toEqual([]);
      expect(await site.rows("SELECT what FROM audits ORDER BY id")).toEqual(["fixture", "trigger"]);
    },
  );

  it("replaces a row whose trigger gave it the id, although that column has a counter", async () => {
    const site = await signUp(dialect, "id ID; bio text", "INSERT INTO profiles (id) VALUES (NEW.id)", {
      "profiles.yml": "- {id: 1, bio: hello}",
    });
    await site.load();
    expect(await site.rows("SELECT * FROM profiles ORDER BY id")).toEqual(["1|hello", "2|NULL"]);
  });

  it("never takes the place of another fixture, or of a row that was there before", async () => {
    const site = await signUp(dialect, "id bigint PRIMARY KEY; bio text", "INSERT INTO profiles (id) VALUES (NEW.id)", {
      "profiles.yml": "- {id: 1}\n- {id: 7}\n- {id: !sql 7}",
    });
    const errors = async (options) =>
      brief(await site.run("load", { order: "users,profiles", ...options })).filter(
        (each) => !each.startsWith("warning"),
      );
    expect(await errors({})).toEqual(["duplicate-key profiles.yml:3:8"]);
    site.write({ "profiles.yml": "- {id: 1}\n- {id: 7, bio: new}" });
    await site.query("INSERT INTO profiles VALUES (7, 'old')");
    expect(await errors({ clean: "none" })).toEqual(["duplicate-key profiles.yml:2:8"]);
    expect(await site.rows("SELECT * FROM profiles")).toEqual(["7|old"]);
  });

  it("tells of a row that another table's trigger deletes, though a row of its own makes up the number", async () => {
    const site = await signUp(
      dialect,
      "id bigint PRIMARY KEY",
      "DELETE FROM profiles WHERE id = NEW.id + 7; INSERT INTO profiles VALUES (NEW.id)",
      { "profiles.yml": "- {id: 8}\n- {id: 9}\n- {id: 10}" },
    );
    const report = await site.load();
    expect([...brief(report), counts(report).profiles]).toEqual(["warning trigger-effect profiles.yml:1:3", 1]);
  });
});

it.each([
  ["postgres", "IF NEW.body = 'darn' THEN RETURN NULL; END IF"],
  ["sqlite", "SELECT RAISE(IGNORE) WHERE NEW.body = 'darn'"],
])("counts on %s what was stored, and points at a row that a trigger dropped", async (dialect, body) => {
  const forum = await project(
    dialect,
    { words: "id ID; body text" },
    { "words.yml": "a: {body: fine}\nb: {body: darn}" },
  );
  await forum.query(trigger(dialect, "tidy", "BEFORE INSERT ON words", body));
  const report = await forum.load();
  expect([...brief(report), counts(report).words]).toEqual(["warning trigger-effect words.yml:2:1", 1]);
  forum.write({ "words.yml": "a: {body: darn}" });
  expect((await forum.run("load", { rules: { "trigger-effect": "error" } })).ok).toBe(false);
  expect(await forum.rows("SELECT body FROM words")).toEqual(["fine"]);
});

describe("on PostgreSQL", () => {
  const READINGS = "CREATE TABLE readings (n int); CREATE TABLE readings_new () INHERITS (readings);";
  const ROUTE = "INSERT INTO readings_new VALUES (NEW.*)";

  it.each([
    ["a trigger", trigger("postgres", "route", "BEFORE INSERT ON readings", `${ROUTE}; RETURN NULL`)],
    ["a rule", `CREATE RULE route AS ON INSERT TO readings DO INSTEAD ${ROUTE}`],
  ])("a reload does not double rows that %s routes to an inheriting table", async (_, router) => {
    const log = await project("postgres", READINGS + router, { "readings.yml": "- {n: 1}\n- {n: 2}" });
    await log.load();
    const report = await log.load();
    expect([brief(report), counts(report)]).toEqual([[], { readings: 2 }]);
    expect(await log.rows("SELECT n FROM readings_new ORDER BY n")).toEqual(["1", "2"]);
  });

  it("routing that the trigger's code does not show is refused until its table is emptied too", async () => {
    const mover = `CREATE FUNCTION moved(n int) RETURNS readings LANGUAGE sql AS
      'INSERT INTO readings_new VALUES (n); SELECT NULL::readings';`;
    const router = trigger("postgres", "route", "BEFORE INSERT ON readings", "RETURN moved(NEW.n)");
    const log = await project("postgres", READINGS + mover + router, { "readings.yml": "- {n: 1}" });
    expect(brief(await log.run("load"))).toEqual(["rejected-row readings.yml:1:1"]);
    log.write({ "readings_new.yml": "" });
    await log.load();
    expect(brief(await log.load())).toEqual([]);
    expect(await log.rows("SELECT n FROM readings")).toEqual(["1"]);
  });
});
