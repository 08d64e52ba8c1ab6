import { describe, expect, it, onTestFinished } from "vitest";
import { identify, open } from "../../src/index.ts";
import { project } from "../support/project.ts";
import { ENGINES } from "../support/servers.ts";
import { openBlog } from "./blog.ts";

describe.each(ENGINES)("on %s", (dialect) => {
  it("gives a row by set and label, as it is stored", async () => {
    const { fixtures } = await openBlog(dialect);
    expect(() => fixtures.row("users", "ann")).toThrow("not loaded yet");
    await fixtures.load();
    expect(fixtures.row("users", "ann")).toEqual({
      id: identify("ann"),
      name: "Ann",
      admin: false,
      big: 9007199254740993n,
      prefs: { tabs: 2 },
      boss_id: identify("bob"),
    });
    expect(fixtures.row("likes", "two").stars).toBe(2);
    expect(() => fixtures.row("users", "anne")).toThrow("Did you mean ann?");
    expect(() => fixtures.row("user", "ann")).toThrow("Did you mean users?");
  });
});

describe("row()", () => {
  const rowsOf = async (dialect, schema, text) => {
    const { folder, url } = await project(dialect, schema, { "tokens.yml": text });
    const fixtures = await open({ cwd: folder, database: url });
    onTestFinished(() => fixtures.close());
    await fixtures.load();
    return (label) => fixtures.row("tokens", label);
  };
  const TOKENS = "CREATE TABLE tokens (id text PRIMARY KEY, name text, size int)";

  it("tells rows with computed keys apart by the exact values that they give", async () => {
    const key = (id) => `id: !sql "'${id}'"`;
    const row = await rowsOf(
      "sqlite",
      TOKENS,
      `c: {${key(3)}, name: Zoe}\na: {${key(1)}, name: Zoe, size: 1}\nb: {${key(2)}, name: zoë}`,
    );
    expect(["a", "b", "c"].map((label) => row(label).id)).toEqual(["1", "2", "3"]);
  });

  it("throws where nothing tells them apart", async () => {
    const row = await rowsOf("sqlite", TOKENS, `a: {id: !sql "'k2'", name: Zoe}\nb: {id: !sql "'k1'", name: Zoe}`);
    expect(() => row("a")).toThrow("cannot be told from another");
  });

  it("gives no other row for one that a trigger dropped", async () => {
    const schema = `CREATE TABLE tokens (name text, size int);
      CREATE TRIGGER tidy BEFORE INSERT ON tokens WHEN NEW.size = 0 BEGIN SELECT RAISE(IGNORE); END`;
    const row = await rowsOf("sqlite", schema, "a: {name: x, size: 0}\nb: {name: x, size: 1}");
    expect(row("b").size).toBe(1);
    expect(() => row("a")).toThrow("not in the database");
  });

  it("does not go by a key that a trigger has changed", async () => {
    const schema = `CREATE TABLE tokens (id int PRIMARY KEY, name text);
      CREATE FUNCTION turn() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN NEW.id := 3 - NEW.id; RETURN NEW; END $$;
      CREATE TRIGGER turn BEFORE INSERT ON tokens FOR EACH ROW EXECUTE FUNCTION turn()`;
    const row = await rowsOf("postgres", schema, "a: {id: 1, name: A}\nb: {id: 2, name: B}");
    expect(row("a")).toEqual({ id: 2, name: "A" });
  });

  it("knows an id that was drawn", async () => {
    const row = await rowsOf(
      "postgres",
      { tokens: "id ID; name text" },
      "a: {id: null, name: X}\nb: {id: null, name: X}",
    );
    expect([row("a").id, row("b").id]).toEqual([1, 2]);
  });
});
