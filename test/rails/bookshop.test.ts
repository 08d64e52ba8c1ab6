import { expect, test } from "vitest";
import { processHost } from "../../src/base/process-host.ts";
import { runCommand } from "../../src/commands/run-command.ts";
import { resolveSettings } from "../../src/options/resolve.ts";
import { provision } from "../../src/provision/provision.ts";
import { createDatabase, ENGINES } from "../support/servers.ts";
import { BOOKSHOP } from "./application.ts";

async function load(options: object) {
  const host = processHost({ cwd: BOOKSHOP, env: { PATH: process.env.PATH } });
  const settings = await resolveSettings({ now: "2026-01-15T12:00:00Z", ...options }, host);
  const database = await provision(settings, host);
  try {
    return { dialect: database.dialect, ...(await runCommand("load", settings, host, database)) };
  } finally {
    await database.stop();
  }
}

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
