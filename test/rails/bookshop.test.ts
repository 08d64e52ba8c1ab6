import { expect, test } from "vitest";
import { createDatabase, ENGINES } from "../support/servers.ts";
import { BOOKSHOP, loadIn } from "./application.ts";

const load = (options: object) => loadIn(BOOKSHOP, { now: "2026-01-15T12:00:00Z", ...options });

test.each([
  ["no option", {}, "sqlite"],
  ["the embedded database", { database: "embedded" }, "postgres"],
])("a Rails application loads with %s", async (_, options, dialect) => {
  const report = await load(options);
  expect(report.findings).toMatchObject([{ severity: "warning", rule: "stored-plain", line: 8 }]);
  expect(report).toMatchObject({ ok: true, dialect });
  expect(report.tables.reduce((sum, { rows }) => sum + rows, 0)).toBe(10);
});

test.each(ENGINES)("on %s the rows follow the models", async (dialect) => {
  const { ownerUrl, query } = await createDatabase(dialect, "SELECT 1");
  expect(await load({ database: ownerUrl, schema: "db/schema.rb" })).toMatchObject({ ok: true });
  expect(
    await query(`SELECT title, state, a.name, a.role, n.name FROM books
      JOIN members a ON a.id = written_by LEFT JOIN members n ON n.id = read_by ORDER BY title`),
  ).toEqual([
    ["Ferns in 80 Days", "1", "Ann", "10", null],
    ["Mosses", "0", "Bob", "0", "Ann"],
  ]);
  expect(await query("SELECT name FROM recommendations JOIN members m ON m.id = member_id ORDER BY 1")).toEqual([
    ["Ann"],
    ["Bob"],
  ]);
  expect(await query("SELECT name FROM books_genera JOIN genera ON id = genus_id")).toEqual([["Osmunda"]]);
  expect(await query("SELECT subject_type, state, noted_at FROM shop_notes JOIN books b ON b.id = subject_id")).toEqual(
    [["Book", "1", expect.stringMatching(/^2026-01-15 12:00:00/)]],
  );
  expect(await query("SELECT id, path, created_at FROM visits")).toEqual([["1", "/$LABEL", null]]);
});
