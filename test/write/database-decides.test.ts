import { describe, expect, it } from "vitest";
import { brief, project } from "../support/project.ts";
import { ENGINES, need } from "../support/servers.ts";

const plpgsql = (name, body) =>
  `CREATE FUNCTION ${name}() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN ${body}; RETURN NEW; END $$;`;

/** A trigger that refuses a negative amount. MySQL 5.7 ignores CHECK, so this serves every engine. */
const NO_DEBTS = {
  postgres: `${plpgsql("no_debts", "IF NEW.amount < 0 THEN RAISE 'no debts'; END IF")} CREATE TRIGGER no_debts BEFORE INSERT ON sums FOR EACH ROW EXECUTE FUNCTION no_debts()`,
  mysql:
    "CREATE TRIGGER no_debts BEFORE INSERT ON sums FOR EACH ROW BEGIN IF NEW.amount < 0 THEN SIGNAL SQLSTATE '45000' SET MESSAGE_TEXT = 'no debts'; END IF; END",
  sqlite:
    "CREATE TRIGGER no_debts BEFORE INSERT ON sums WHEN NEW.amount < 0 BEGIN SELECT RAISE(ABORT, 'no debts'); END",
};

async function sums(dialect, rows, files = {}, trigger = NO_DEBTS[dialect]) {
  const bank = await project(
    dialect,
    { sums: "id ID; amount int; next_id bigint -> sums", notes: "id ID; sum_id bigint -> sums" },
    { "sums.yml": rows.join("\n"), ...files },
  );
  await bank.query(trigger);
  return bank;
}

describe.each(ENGINES)("on %s", (dialect) => {
  it.each(["check", "load"])(
    "%s traces each refused row, beside other mistakes, and blames no child",
    async (command) => {
      const rows = Array.from({ length: 500 }, (_, id) => `s${id}: {amount: ${id % 200 === 7 ? -1 : id}}`);
      const bank = await sums(dialect, rows, { "notes.yml": "a: {sum: s7}\nb: {sun: s8}" });
      const report = await bank.run(command);
      expect(brief(report)).toEqual([
        "unknown-column notes.yml:2:5",
        "rejected-row sums.yml:8:1",
        "rejected-row sums.yml:208:1",
        "rejected-row sums.yml:408:1",
      ]);
      expect(report.findings[1].message).toMatch(/row s7: .*no debts/);
      expect(await bank.rows("SELECT id FROM sums")).toEqual([]);
    },
  );

  it("traces a refused row inside a cycle", async () => {
    const bank = await sums(dialect, [
      "a: {next: b}",
      "b: {next: c, amount: -1}",
      "c: {next: a}",
      "d: {next: e}",
      "e: {next: d, amount: -1}",
    ]);
    expect(brief(await bank.run("check"))).toEqual(["rejected-row sums.yml:2:1", "rejected-row sums.yml:5:1"]);
  });

  it("stops tracing at a hundred rows, and says so", async () => {
    const bank = await sums(
      dialect,
      Array.from({ length: 130 }, (_, id) => `s${id}: {amount: -1}`),
    );
    const found = brief(await bank.run("check"));
    expect([found[0], found.length]).toEqual(["notice limit-exceeded", 101]);
  });

  it("reports a suspected mistake once the database agrees", async () => {
    const bank = await sums(dialect, ["a: {id: 1}", "b: {id: 1}", "c: {next: nobody}", "d: {next: e}", "e: {next: d}"]);
    expect(brief(await bank.run("check"))).toEqual(["duplicate-key sums.yml:2:9", "unknown-label sums.yml:3:11"]);
  });

  it("raises no alarm for a parent that a trigger adds", async () => {
    const blog = await project(
      dialect,
      { users: "id ID", homes: "id ID", rooms: "id ID; home_id bigint -> homes" },
      { "users.yml": "- {id: 4}", "homes.yml": "", "rooms.yml": "- {home_id: 4}" },
    );
    const insert = "INSERT INTO homes VALUES (NEW.id)";
    await blog.query(
      dialect === "postgres"
        ? `${plpgsql("house", insert)} CREATE TRIGGER house AFTER INSERT ON users FOR EACH ROW EXECUTE FUNCTION house()`
        : `CREATE TRIGGER house AFTER INSERT ON users FOR EACH ROW BEGIN ${insert}; END`,
    );
    await blog.load();
    expect(await blog.rows("SELECT home_id FROM rooms")).toEqual(["4"]);
  });

  it("lets the collation say which keys are equal", async () => {
    const prelude =
      dialect === "postgres"
        ? "CREATE COLLATION nocase (provider = icu, locale = 'und-u-ks-level2', deterministic = false);"
        : "";
    const type = `varchar(9) COLLATE ${dialect === "mysql" ? "utf8mb4_general_ci" : "nocase"}`;
    const tags = await project(
      dialect,
      `${prelude} CREATE TABLE tags (name ${type} PRIMARY KEY, above ${type}, FOREIGN KEY (above) REFERENCES tags (name))`,
      {
        "tags.yml": "- {name: leaf, above: ROOT}\n- {name: root}",
      },
    );
    await tags.load();
    tags.write({ "tags.yml": "- {name: root}\n- {name: Root}\n- {name: leaf, above: stem}" });
    const report = await tags.run("check");
    expect(brief(report)).toEqual(["duplicate-key tags.yml:2:10", "missing-parent tags.yml:3:23"]);
    expect(report.findings[0].related.line).toBe(1);
  });
});

describe.each(["postgres", "sqlite"])("on %s", (dialect) => {
  it("lets a partial index say which rows repeat", async () => {
    const users = await project(
      dialect,
      "CREATE TABLE users (mail text, gone int); CREATE UNIQUE INDEX live ON users (mail) WHERE gone = 0",
      {
        "users.yml": "- {mail: a, gone: 0}\n- {mail: a, gone: 1}",
      },
    );
    await users.load();
    users.write({ "users.yml": "- {mail: a, gone: 0}\n- {mail: a, gone: 0}" });
    expect(brief(await users.run("check"))).toEqual(["duplicate-key users.yml:2:10"]);
  });

  it("traces a deferred foreign key in a check", async () => {
    const blog = await project(
      dialect,
      { users: "id ID", posts: "id ID; user_id bigint -> users DEFERRABLE INITIALLY DEFERRED" },
      {
        "users.yml": "- {id: RAW=0 + 1}",
        "posts.yml": "- {user_id: 1}\n- {user_id: 2}",
      },
    );
    expect(brief(await blog.run("check"))).toEqual(["missing-parent posts.yml:2:13"]);
  });
});

it.for(["postgres", "mysql"])("raises no alarm on %s for a value that a trigger fills in", async (dialect, context) => {
  need(context, "a MySQL server", ENGINES.includes(dialect));
  const pages = await project(
    dialect,
    { pages: "id ID; slug varchar(9) NOT NULL; title varchar(9) NOT NULL" },
    { "pages.yml": "a: {title: Home}\nb: {title: Shop, slug: s}" },
  );
  await pages.query(
    dialect === "postgres"
      ? `${plpgsql("slug", "NEW.slug := 'x'")} CREATE TRIGGER slug BEFORE INSERT ON pages FOR EACH ROW EXECUTE FUNCTION slug()`
      : "CREATE TRIGGER slug BEFORE INSERT ON pages FOR EACH ROW SET NEW.slug = 'x'",
  );
  await pages.load();
  pages.write({ "pages.yml": "a: {title: Home}\nb: {}" });
  expect((await pages.run("check")).findings).toMatchObject([
    { rule: "missing-value", line: 2, message: expect.stringContaining("title") },
  ]);
});

it("traces exclusion constraints and deferred triggers on PostgreSQL", async () => {
  const hotel = await project(
    "postgres",
    `CREATE TABLE stays (id int PRIMARY KEY, nights int4range, EXCLUDE USING gist (nights WITH &&));
     CREATE TABLE guests (stay_id int REFERENCES stays, age int);
     ${plpgsql("needs_guest", "IF NOT EXISTS (SELECT FROM guests WHERE stay_id = NEW.id) THEN RAISE 'a stay needs a guest'; END IF")}
     CREATE CONSTRAINT TRIGGER needs_guest AFTER INSERT ON stays DEFERRABLE INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION needs_guest()`,
    {
      "stays.yml":
        "a: {nights: '[1,3)'}\nb: {nights: '[2,4)'}\nc: {nights: '[5,6)'}\nd: {nights: '[6,7)'}\ne: {nights: '[7,8)'}\nf: {nights: '[8,9)'}",
      "guests.yml": "a: {stay: a}\nb: {stay: b}\nd: {stay: d}\nf: {stay: f, age: old}",
    },
  );
  expect(brief(await hotel.run("check"))).toEqual([
    "invalid-value guests.yml:4:19",
    "rejected-row stays.yml:2:1",
    "rejected-row stays.yml:3:1",
    "rejected-row stays.yml:5:1",
  ]);
});

it("goes on after a SQLite trigger that rolls back the whole transaction", async () => {
  const bank = await sums(
    "sqlite",
    ["a: {amount: -1}", "b: {amount: 1}", "c: {amount: -1}"],
    {},
    NO_DEBTS.sqlite.replace("ABORT", "ROLLBACK"),
  );
  await bank.query("INSERT INTO sums (id) VALUES (9)");
  expect(brief(await bank.run("load"))).toEqual(["rejected-row sums.yml:1:1", "rejected-row sums.yml:3:1"]);
  expect(await bank.rows("SELECT id FROM sums")).toEqual(["9"]);
});

describe.each(ENGINES)("on %s", (dialect) => {
  it("finds all of a row's broken references in spite of an unrelated trigger", async () => {
    const bank = await sums(dialect, ["a: {next: nobody}"], {
      "notes.yml": "a: {sum: a}\nb: {sum: nothing, colour: 1}",
    });
    expect(brief(await bank.run("check"))).toEqual([
      "unknown-label notes.yml:2:10",
      "unknown-column notes.yml:2:19",
      "unknown-label sums.yml:1:11",
    ]);
  });

  it("empties a table again that a DELETE trigger has written to", async () => {
    const blog = await project(
      dialect,
      { users: "id ID", visits: "id ID; user_id bigint -> users" },
      { "users.yml": "- {id: 1}", "visits.yml": "" },
    );
    const insert = "INSERT INTO visits (id) VALUES (7)";
    await blog.query(
      dialect === "postgres"
        ? `${plpgsql("note", insert)} CREATE TRIGGER note AFTER DELETE ON users FOR EACH ROW EXECUTE FUNCTION note()`
        : `CREATE TRIGGER note AFTER DELETE ON users FOR EACH ROW BEGIN ${insert}; END`,
    );
    await blog.load();
    await blog.load();
    expect(await blog.rows("SELECT id FROM visits")).toEqual([]);
  });
});

it.each(["postgres", "sqlite"])("finds a broken CHECK on %s in a row whose parent is broken", async (dialect) => {
  const blog = await project(
    dialect,
    { users: "id ID; age int", posts: "id ID; user_id bigint -> users; stars int CHECK (stars < 6)" },
    {
      "users.yml": "ann: {age: old}",
      "posts.yml": "good: {user: ann}\nbad: {user: ann, stars: 9}",
    },
  );
  expect(brief(await blog.run("check"))).toEqual(["rejected-row posts.yml:2:25", "invalid-value users.yml:1:12"]);
});

it("checks a deferrable unique key although PostgreSQL's checks are off", async () => {
  const shop = await project(
    "postgres",
    { prices: "amount numeric UNIQUE DEFERRABLE" },
    { "prices.yml": "- {amount: 1.0}\n- {amount: 1.00}" },
  );
  expect(brief(await shop.run("load", { database: shop.superuserUrl, integrity: "disable" }))).toEqual([
    "duplicate-key prices.yml:2:12",
  ]);
});

it("loads a cycle on MySQL whose stand-in NULL is refused", async (context) => {
  need(context, "a MySQL server", ENGINES.includes("mysql"));
  const bank = await sums(
    "mysql",
    ["a: {next: b}", "b: {next: a}"],
    {},
    NO_DEBTS.mysql.replace("NEW.amount < 0", "NEW.next_id IS NULL"),
  );
  expect((await bank.load()).integrity).toBe("disabled");
  expect(await bank.rows("SELECT count(next_id) FROM sums")).toEqual(["2"]);
});
