import { describe, expect, it } from "vitest";
import { processHost } from "../../src/base/process-host.ts";
import { verify } from "../../src/commands/verify.ts";
import { resolveSettings } from "../../src/options/resolve.ts";
import { provision } from "../../src/provision/provision.ts";
import { brief, project } from "../support/project.ts";
import { ENGINES } from "../support/servers.ts";

/** `differences` writes expected files, verifies them, and gives the findings in brief. */
async function seeded(dialect, schema, seed, files = {}) {
  const shop = await project(dialect, schema, files);
  if (Object.keys(files).length > 0) await shop.load();
  await shop.query(seed);
  let count = 0;
  const report = async (expected, options = {}) => {
    const folder = `e${count++}`;
    shop.write(Object.fromEntries(Object.entries(expected).map(([name, text]) => [`/${folder}/${name}`, text])));
    const host = processHost({ cwd: shop.folder, root: shop.folder });
    const settings = await resolveSettings({ database: shop.url, fixtures: folder, ...options }, host);
    return verify(settings, host, await provision(settings, host));
  };
  const differences = async (...given) => brief(await report(...given)).map((line) => line.replace(/e\d+\//, ""));
  return { ...shop, report, differences };
}

const TYPES = {
  "decimal(8,2)": ["5.5", "5.499", "5.51"],
  float4: ["0.1", "1e-1", "0.1000001"],
  bigint: ["9007199254740993", "9_007_199_254_740_993", "9007199254740992"],
  boolean: ["true", "yes", "no"],
  "char(5)": ["'ab'", "ab", "AB"],
  "varchar(5)": ["'1.0'", "1.0", "1"],
  MOMENT: ["'2026-01-02 03:04:05.25'", "2026-01-02T05:04:05.250+02:00", "2026-01-02 03:04:05"],
  date: ["'2026-01-02'", "2026-1-2", "2026-01-03"],
  DOCUMENT: [
    `'{"b": [1.0, "2"],  "a": 12345678901234567}'`,
    "{a: 12345678901234567, b: [1, '2']}",
    "{a: 12345678901234568, b: [1, '2']}",
  ],
  BYTES: ["'hi'", "!binary aGk=", "!binary aGo="],
  int: ["NULL", "null", "0"],
  smallint: ["3", "!sql 1 + 2", "!sql 1 + 1"],
};
const OWN_TYPES = {
  postgres: {
    interval: ["'1 day 02:00'", "P1DT2H", "1 day"],
    "numeric[]": ["'{1.50,NULL}'", "[1.5, null]", "[1.5]"],
    uuid: [
      "'a0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11'",
      "A0EEBC99-9C0B-4EF8-BB6D-6BB9BD380A11",
      "b0eebc99-9c0b-4ef8-bb6d-6bb9bd380a11",
    ],
  },
  mysql: { "set('x','y')": ["'x,y'", "[y, x]", "x"], "bit(4)": ["5", "5", "4"] },
  sqlite: {
    datetime: ["1767323045000", "2026-01-02 03:04:05", "2026-01-02 03:04:06"],
    timestamp: ["'2026-01-02T05:04:05+02:00'", "2026-01-02 03:04:05", "2026-01-02 05:04:05"],
    "": ["1.50", "1.5", "2"],
  },
};

describe.each(ENGINES)("on %s", (dialect) => {
  it("compares by the column's type", async () => {
    const types = Object.entries({ ...TYPES, ...OWN_TYPES[dialect] });
    const { differences } = await seeded(
      dialect,
      { things: ["id ID", ...types.map(([type], at) => `c${at} ${type}`)].join("; ") },
      `INSERT INTO things VALUES (1, ${types.map(([, [stored]]) => stored)})`,
    );
    const file = (which) => ({
      "things.yml": `- id: 1\n${types.map(([, texts], at) => `  c${at}: ${texts[which]}\n`).join("")}`,
    });
    expect(await differences(file(1))).toEqual([]);
    expect((await differences(file(2))).map((line) => line.replace(/:\d+$/, ""))).toEqual(
      types.map((_, at) => `row-differs things.yml:${at + 2}`),
    );
  });

  it("points at the cell that differs, the missing row, and line 1 for the rest", async () => {
    const { report, differences } = await seeded(
      dialect,
      { orders: "id ID; total decimal(8,2); code varchar(9)" },
      "INSERT INTO orders VALUES (1, 5.5, 'A-17'), (2, 7, NULL), (4, 1, 'x')",
    );
    const expected = {
      "orders.yml": "# Orders\n- {id: 1, code: !regex 'A-\\d'}\n- {id: 2, code: !regex '.*'}\n- {id: 3}",
    };
    expect((await report(expected)).findings.map(({ line, message, field }) => [line, field, message])).toEqual([
      [1, undefined, "orders has a row that is not expected: (id = 4)"],
      [2, "code", 'row 1 of orders expects a match of its pattern in code, but the database has "A-17"'],
      [3, "code", "row 2 of orders expects a match of its pattern in code, but the database has NULL"],
      [4, undefined, "row 3 of orders is not in the database"],
    ]);
    const some = { "orders.csv": "total,code\n5.50,A-17" };
    expect(await differences(some, { match: "contains" })).toEqual([]);
    expect(await differences(some)).toEqual(["row-differs orders.csv:1:1"]);
    expect(await differences({ "orders.yml": "" })).toEqual(["row-differs orders.yml:1:1"]);
    expect(await differences({ "orders.yml": "- {id: 1, total: !sql nonsense}" })).toEqual([
      expect.stringMatching(/^invalid-value orders.yml:1/),
    ]);
  });
});

describe("with labels", () => {
  const BLOG = {
    users: "id ID; name text; boss_id bigint -> users; created_at MOMENT",
    posts: "id ID; user_id bigint -> users; title text",
  };

  it("takes them from the fixtures, and makes up no id or time", async () => {
    const { differences } = await seeded(
      "sqlite",
      BLOG,
      "UPDATE users SET name = 'Anna' WHERE id = 7; INSERT INTO posts VALUES (50, 7, 'New')",
      { "users.yml": "ann: {id: 7, name: Ann}\nbob: {name: Bob}" },
    );
    expect(
      await differences({ "posts.yml": "new: {user: ann, title: New}", "users.yml": "ann: {name: Anna}\nbob: {}" }),
    ).toEqual([]);
    expect(await differences({ "posts.yml": "new: {user: bob, title: New}" })).toEqual(["row-differs posts.yml:1:13"]);
    expect(await differences({ "users.yml": "ann: {name: Bob}\nbob: {name: Anna}" })).toHaveLength(2);
  });

  it("follows references to rows whose keys the database chose, although those rows look alike", async () => {
    const { differences } = await seeded(
      "sqlite",
      BLOG,
      `INSERT INTO users (id, name, boss_id) VALUES (1, 'X', NULL), (2, 'X', 3), (3, 'X', NULL);
       INSERT INTO posts VALUES (1, 3, 'a'), (2, 2, 'b')`,
    );
    const posts = "a: {user: one, title: a}\nb: {user: two, title: b}";
    const users = (second) => `one: {name: X}\ntwo: {name: X, boss: ${second}}`;
    expect(await differences({ "posts.yml": posts, "users.yml": users("one") }, { match: "contains" })).toEqual([]);
    expect(await differences({ "posts.yml": posts, "users.yml": users("two") }, { match: "contains" })).not.toEqual([]);
    const bothByOne = { "posts.yml": posts.replace("two", "one"), "users.yml": "one: {name: X}" };
    expect(await differences(bothByOne, { match: "contains" })).toEqual([
      expect.stringContaining("row-differs posts.yml"),
    ]);
  });
});

it("reads Rider's regex: only under its conventions", async () => {
  const { differences } = await seeded("sqlite", { users: "id ID; name text" }, "INSERT INTO users VALUES (1, 'Ann')");
  const expected = { "all.yml": 'users:\n  - {id: "regex:\\\\d+", name: "regex:A.*"}' };
  expect(await differences(expected, { conventions: "dbunit" })).toEqual([]);
  expect(await differences({ "users.yml": '- {name: "regex:A.*"}' })).toEqual(["row-differs users.yml:1:10"]);
});

it("does not pass when there is nothing to compare", async () => {
  const { report } = await seeded("sqlite", { users: "id ID" }, "SELECT 1");
  await expect(report({ "notes.txt": "" })).rejects.toThrow("no expected rows");
});
