import { describe, expect, it } from "vitest";
import { check } from "../../src/commands/check.ts";
import { load } from "../../src/commands/load.ts";
import { finding } from "../../src/findings/finding.ts";
import { makePlan } from "../../src/write/plan.ts";
import { findScope } from "../../src/write/scope.ts";
import { transact } from "../../src/write/transact.ts";
import { writeRows } from "../../src/write/write.ts";
import { brief, project } from "../support/project.ts";
import { ENGINES, need } from "../support/servers.ts";
import { opened, trigger } from "./opened.ts";

const BLOG = { users: "id ID", posts: "id ID; user_id bigint -> users" };

async function tags(dialect) {
  const shop = await project(dialect, { tags: "name text" }, { "tags.yml": "- {name: a}\n- {name: b}" });
  await shop.query("INSERT INTO tags VALUES ('old')");
  return shop;
}

/** Runs the write path with a plan that `spoil` has changed, as a fault in planning would. */
function writeSpoilt(session, prepared, spoil) {
  return transact(session, "write", [], async (transaction) => {
    const scope = await findScope(transaction, prepared);
    const { pass } = await writeRows(transaction, scope, spoil(await makePlan(transaction, scope)));
    return { tables: [], pass };
  });
}

describe.each(ENGINES)("on %s", (dialect) => {
  it("commits nothing if the engine loses a row, doubles one, or leaves an old one", async () => {
    const shop = await tags(dialect);
    const [session, prepared] = await opened(shop);
    const { engine } = session;
    const apply = engine.apply.bind(engine);
    const messages = async () => (await load(session, prepared)).findings.map(({ message }) => message);
    const sending = (rows) => (changes) =>
      apply(changes.map((change) => ({ ...change, batches: [{ ...change.batches[0], rows }] })));

    engine.apply = sending([0]);
    expect(await messages()).toEqual([expect.stringMatching(/tags was given 2 rows, but has gained 1|dropped 1 row/)]);
    if (!session.schema.table("tags").hidesTriggers) {
      engine.apply = sending([0, 1, 1]);
      expect(await messages()).toEqual(["tags was given 2 rows, but has gained 3"]);
      expect(await shop.rows("SELECT name FROM tags")).toEqual(["old"]);
    }
    engine.apply = apply;
    engine.empty = async () => [];
    expect(await messages()).toEqual(["tags still has 1 row after it was emptied"]);
  });

  it("verifies a single step that went in with checks off", async () => {
    const posts = "a: {user: nobody, editor_id: !sql 4 + 4}\nb: {user_id: 1}";
    const blog = await project(
      dialect,
      { ...BLOG, posts: `${BLOG.posts}; editor_id bigint -> users` },
      { "users.yml": "- {id: 1}", "posts.yml": posts },
    );
    const report = await blog.run("load", { database: blog.superuserUrl, rules: { "unknown-label": "warning" } });
    expect(brief(report)).toEqual(["warning unknown-label posts.yml:1:11", "missing-parent posts.yml:1:30"]);
    expect(await blog.rows("SELECT id FROM posts")).toEqual([]);
  });

  it("loads no child without its parent because a file was misnamed and that rule is off", async () => {
    const blog = await project(dialect, BLOG, { "usres.yml": "- {id: 1}", "posts.yml": "- {id: 1, user_id: 1}" });
    await blog.query("INSERT INTO posts VALUES (9, NULL)");
    expect((await blog.run("load", { rules: { "unknown-table": "off" } })).ok).toBe(false);
    expect(await blog.rows("SELECT id FROM posts")).toEqual(["9"]);
  });
});

describe("a fault in the write path itself", () => {
  it.each([
    ["a step is lost", () => [], "neither stored nor reported"],
    ["a step is repeated", (steps) => [...steps, ...steps], "written twice"],
    ["a row is lost", ([step]) => [{ ...step, portions: [{ ...step.portions[0], rows: [0] }] }], "neither stored"],
  ])("stops the run if %s", async (_, change, message) => {
    const shop = await tags("sqlite");
    const spoil = (plan) => ({ ...plan, order: { ...plan.order, steps: change(plan.order.steps) } });
    await expect(writeSpoilt(...(await opened(shop)), spoil)).rejects.toThrow(message);
    expect(await shop.rows("SELECT name FROM tags")).toEqual(["old"]);
  });

  it("cannot leave a row out without an error in the report", async () => {
    const shop = await tags("sqlite");
    const leavingOut = (reason) => (plan) => {
      plan.statuses.leaveOut(0, "faulty", reason);
      return plan;
    };
    const open = await opened(shop);
    await expect(writeSpoilt(...open, leavingOut(finding("duplicate-label", "mild")))).rejects.toThrow(
      "without an error",
    );
    const report = await writeSpoilt(...open, leavingOut(finding("invalid-value", "never reported")));
    expect(report).toMatchObject({ ok: false, findings: [{ message: "never reported" }] });
    expect(await shop.rows("SELECT name FROM tags")).toEqual(["old"]);
  });

  it("cannot commit past the gate", async () => {
    const shop = await tags("sqlite");
    const [session] = await opened(shop);
    const work = async ({ engine }) => {
      await engine.sql.run(["DELETE FROM tags"]);
      return { tables: [] };
    };
    await expect(transact(session, "write", [], work)).rejects.toThrow("commit gate");
    expect(await shop.rows("SELECT name FROM tags")).toEqual(["old"]);
  });
});

it.each([
  ["postgres", "RETURN NULL"],
  ["sqlite", "SELECT RAISE(IGNORE)"],
])("refuses a load, a check and a clean on %s when a trigger keeps the old rows", async (dialect, body) => {
  const shop = await tags(dialect);
  await shop.query(trigger(dialect, "keep", "BEFORE DELETE ON tags", body));
  for (const command of ["load", "check", "clean"])
    expect(brief(await shop.run(command))).toEqual(["rejected-row tags.yml:1:1"]);
  expect(await shop.rows("SELECT name FROM tags")).toEqual(["old"]);
});

it.each(["mysql", "sqlite"].filter((dialect) => ENGINES.includes(dialect)))(
  "verifies the rows that a trigger adds on %s while checks are off",
  async (dialect) => {
    const blog = await project(dialect, BLOG, { "users.yml": "- {id: 1}", "posts.yml": "" });
    await blog.query(trigger(dialect, "greet", "AFTER INSERT ON users", "INSERT INTO posts VALUES (1, 99)"));
    expect(brief(await blog.run("load", { integrity: "disable" }))).toEqual(["missing-parent"]);
  },
);

it("refuses rows that row-level security hides, where the next load would double them", async () => {
  const notes = await project(
    "postgres",
    `CREATE TABLE notes (id int UNIQUE); ALTER TABLE notes ENABLE ROW LEVEL SECURITY;
     CREATE POLICY drop_box ON notes FOR INSERT WITH CHECK (true)`,
    { "notes.yml": "- {}" },
  );
  expect(brief(await notes.run("load"))).toEqual(["missing-privilege notes.yml:1:1"]);
  notes.write({ "notes.yml": "- {id: 1}" });
  expect(brief(await notes.run("load"))).toEqual(["warning missing-privilege notes.yml:1:1"]);
  expect(await notes.rows("SELECT id FROM notes")).toEqual(["1"]);
});

it("refuses keys that went in unchecked and that the role cannot verify", async (context) => {
  const blog = await project("postgres", BLOG, { "posts.yml": "- {user_id: 9}" });
  const role = new URL(blog.url).username;
  const [version] = await blog.rows("SHOW server_version_num");
  need(context, "PostgreSQL 15, to grant a setting", Number(version) >= 150_000);
  await blog.query(`REVOKE SELECT ON users FROM ${role}; GRANT SET ON PARAMETER session_replication_role TO ${role}`);
  expect(brief(await blog.run("load", { integrity: "disable" }))).toEqual(["missing-privilege posts.yml:1:1"]);
});

it("lets a check go on past a value that needs the application, and never stores it", async () => {
  const shop = await tags("sqlite");
  const [session, prepared] = await opened(shop);
  const needy = { ...prepared, findings: [finding("needs-application", "it needs a gem")] };
  expect(await check(session, needy)).toMatchObject({ ok: true, findings: [{ severity: "warning" }] });
  expect(await load(session, needy)).toMatchObject({ ok: false, findings: [{ severity: "error" }] });
  expect(await shop.rows("SELECT name FROM tags")).toEqual(["old"]);
});

describe("tables without transactions", () => {
  const SCHEMA = `CREATE TABLE tags (name varchar(9)) ENGINE = MyISAM; CREATE TABLE users (id int PRIMARY KEY);
    INSERT INTO tags VALUES ('old'); INSERT INTO users VALUES (9)`;
  const FILES = { "tags.yml": "- {name: new}", "users.yml": "- {id: 1}" };
  const BOTH = "SELECT name FROM tags; SELECT id FROM users";

  it("pass the gate too, and get their rows back when anything later fails", async (context) => {
    need(context, "a MySQL server", ENGINES.includes("mysql"));
    const shop = await project("mysql", SCHEMA, FILES);
    await expect(shop.run("load", { keysFile: "fixtures" })).rejects.toThrow("keys file");
    expect(await shop.rows(BOTH)).toEqual(["old", "9"]);
    const [session, prepared] = await opened(shop);
    const { engine } = session;
    const empty = engine.empty.bind(engine);
    let skips = 1;
    engine.empty = async (groups, options) =>
      groups[0].tables[0].name === "tags" && skips-- > 0 ? [] : empty(groups, options);
    expect(brief(await load(session, prepared))).toEqual(["rejected-row tags.yml:1:1"]);
    expect(await shop.rows(BOTH)).toEqual(["old", "9"]);
  });

  it("are written first on a server that enforces GTID consistency", async (context) => {
    need(context, "a MySQL server", ENGINES.includes("mysql"));
    const shop = await project("mysql", SCHEMA, { ...FILES, "users.yml": "- {id: 1}\n- {id: !sql 1}" });
    const loadAsOnSuchAServer = async () => {
      const [session, prepared] = await opened(shop);
      Object.defineProperty(session.engine, "writesNontransactionalFirst", { get: () => true, set: () => {} });
      const empty = session.engine.empty.bind(session.engine);
      const order = [];
      session.engine.empty = (groups, options) => {
        order.push(groups[0].tables[0].name);
        return empty(groups, options);
      };
      return [(await load(session, prepared)).ok, ...order.slice(0, 2)];
    };
    expect(await loadAsOnSuchAServer()).toEqual([false, "tags", "users"]);
    expect(await shop.rows(BOTH)).toEqual(["old", "9"]);
    shop.write(FILES);
    expect(await loadAsOnSuchAServer()).toEqual([true, "tags", "users"]);
    expect(await shop.rows(BOTH)).toEqual(["new", "1"]);
  });
});
