import { describe, expect, it, vi } from "vitest";
import { StoredRows } from "../../src/engines/sql/stored-rows.ts";
import { ENGINES } from "../support/servers.ts";
import { opened } from "./opened.ts";

const ROWS = 6000;
const values = (cells) => Array.from({ length: ROWS }, (_, n) => `(${cells(n)})`).join();

/** How many rows leave the database while the work runs. */
async function rowsRead(work) {
  const select = vi.spyOn(StoredRows.prototype, "select");
  await work();
  const counts = select.mock.settledResults.map(({ value }) => value.flat().length);
  select.mockRestore();
  return counts.reduce((sum, count) => sum + count, 0);
}

describe.each(ENGINES)("on %s, a large table", (dialect) => {
  it.each([
    ["a number", "id ID; part varchar(9); name text", (n) => `${n + 1}, 'p', 'row ${n}'`],
    [
      "two columns",
      "id bigint NOT NULL; part varchar(9) NOT NULL; name text; PRIMARY KEY (part, id)",
      (n) => `${n + 1}, 'p', 'row ${n}'`,
    ],
  ])("whose key is %s is read only where it has changed", async (_, things, cells) => {
    const { fixtures, change, contents } = await opened(
      dialect,
      { things },
      { seed: `INSERT INTO things VALUES ${values(cells)}` },
    );
    const loaded = await contents("things");
    for (let round = 0; round < 2; round++) {
      expect(await rowsRead(() => fixtures.reset())).toBe(0);
      await change("UPDATE things SET name = 'x' WHERE id = 1001; DELETE FROM things WHERE id = 1500");
      expect(await rowsRead(() => fixtures.reset())).toSatisfy((count) => count > 0 && count < ROWS);
      expect(await contents("things")).toEqual(loaded);
    }
  });

  it("shows the smallest change", async () => {
    const things = "id ID; a varchar(9); b varchar(9); n int; m int; f double precision; d BYTES";
    const seed = `INSERT INTO things (id, a, b, n, f) VALUES ${values((n) => `${n + 1}, 'a,', '', 1, 0.3`)}`;
    const { fixtures, change } = await opened(dialect, { things }, { seed });
    const changes = [
      "a = 'A,'",
      "a = 'a, '",
      "a = 'a', b = ','",
      "b = NULL",
      "n = NULL, m = 1",
      "f = 0.30000000000000004",
      "d = ''",
      "id = 0",
    ];
    for (const assignment of changes) {
      await change(`UPDATE things SET ${assignment} WHERE id = 3000`);
      expect(Object.keys(await fixtures.changes()), assignment).toEqual(["things"]);
      await fixtures.reset();
      expect(await fixtures.changes()).toEqual({});
    }
  });

  it("without a key is restored too", async () => {
    const { fixtures, change, contents } = await opened(
      dialect,
      { things: "n int" },
      { seed: `INSERT INTO things VALUES ${values((n) => n % 2000)}` },
    );
    const loaded = await contents("things");
    expect(await rowsRead(() => fixtures.reset())).toBe(0);
    await change("UPDATE things SET n = 8 WHERE n = 7");
    await fixtures.reset();
    expect(await contents("things")).toEqual(loaded);
  });
});

it.each([
  ["VACUUM FULL", ["DELETE FROM things WHERE id = 1", "VACUUM FULL things"]],
  [
    "VACUUM, which frees a place for a new row",
    ["DELETE FROM things WHERE id = 1", "VACUUM FREEZE things", "INSERT INTO things VALUES (1, 'new')"],
  ],
  [
    "CLUSTER",
    ["UPDATE things SET name = 'x' WHERE id = 1", "CREATE INDEX back ON things (id DESC)", "CLUSTER things USING back"],
  ],
  ["a new heir", ["CREATE TABLE more () INHERITS (things)", "INSERT INTO more VALUES (0, 'new')"]],
])("on PostgreSQL, a large table is restored after %s", async (_, statements) => {
  const seed = `INSERT INTO things VALUES ${values((n) => `${n + 1}, 'row'`)}`;
  const { fixtures, change, contents } = await opened("postgres", { things: "id ID; name text" }, { seed });
  const loaded = await contents("things");
  for (const statement of statements) await change(statement);
  await fixtures.reset();
  expect(await contents("things")).toEqual(loaded);
});

it("on PostgreSQL, a large partitioned table is read only where it has changed", async () => {
  const { fixtures, change, contents } = await opened(
    "postgres",
    `CREATE TABLE things (id int PRIMARY KEY, n int) PARTITION BY HASH (id);
     CREATE TABLE even PARTITION OF things FOR VALUES WITH (MODULUS 2, REMAINDER 0);
     CREATE TABLE odd PARTITION OF things FOR VALUES WITH (MODULUS 2, REMAINDER 1);
     INSERT INTO things SELECT n, n FROM generate_series(1, ${ROWS}) n`,
  );
  const loaded = await contents("things");
  await change("DELETE FROM things WHERE id = 7");
  expect(await rowsRead(() => fixtures.reset())).toBeLessThan(ROWS);
  expect(await contents("things")).toEqual(loaded);
});
