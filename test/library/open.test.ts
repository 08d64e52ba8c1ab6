import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { FixloadError, identify, open } from "../../src/index.ts";
import { folderWith, project } from "../support/project.ts";
import { FILES, SCHEMA } from "./blog.ts";

it("starts SQLite in memory, and writes the keys for other languages", async () => {
  const { folder } = folderWith({
    "/schema.sql": "CREATE TABLE users (id integer PRIMARY KEY)",
    "users.yml": "ann: {}\nbig: {id: 9007199254740993}",
  });
  const fixtures = await open({
    cwd: folder,
    database: "sqlite::memory:",
    schema: "schema.sql",
    keysFile: "out/keys.json",
  });
  await fixtures.load();
  expect(await fixtures.transaction((database) => database.prepare("SELECT count(*) AS n FROM users").get().n)).toBe(2);
  const keys = readFileSync(join(folder, "out/keys.json"), "utf8");
  expect([JSON.parse(keys).users.ann, keys.includes("9007199254740993")]).toEqual([{ id: identify("ann") }, true]);
  await fixtures.close();
  await expect(fixtures.load()).rejects.toThrow("closed");
});

it("throws one type of error, which carries the findings", async () => {
  const blog = await project("sqlite", SCHEMA, { "users.yml": "ann: {nam: Ann}\nbob: {big: many}" });
  const errors = await Promise.all(
    [{}, { integrity: "off" }, { database: "sqlite:none.db" }].map((options) =>
      open({ cwd: blog.folder, database: blog.url, ...options }).catch((error) => error),
    ),
  );
  expect(errors.map((error) => error instanceof FixloadError && error.findings.map(({ rule }) => rule))).toEqual([
    ["unknown-column", "invalid-value"],
    ["invalid-config"],
    ["cannot-run"],
  ]);
  expect(errors[0].message).toContain("fixtures/users.yml:1:7");
});

describe("the options of open()", () => {
  it.each([
    [{ database: () => {} }, "connection"],
    [{ database: 5432 }, "connection"],
    [{ database: null }, "database is null"],
    [{ isolated: "false" }, "isolated must be true or false"],
    [{ readOnly: new Set(["users"]) }, "readOnly has a value that is not understood"],
    [{ confirmDatabase: () => "app" }, "confirmDatabase has a value"],
    [{ rules: new Map() }, "rules has a value"],
    [{ copies: 2 }, "isolated: true"],
    ["sqlite::memory:", "an object of options"],
  ])("refuse %o", async (options, words) => {
    const { folder } = folderWith({ "/fixload.yml": "database: 'sqlite::memory:'" });
    await expect(open(typeof options === "string" ? options : { cwd: folder, ...options })).rejects.toThrow(words);
  });
});

it("gives each isolated handle a database of its own", async () => {
  const blog = await project("sqlite", SCHEMA, FILES);
  const handles = await Promise.all([0, 1].map(() => open({ cwd: blog.folder, database: blog.url, isolated: true })));
  onTestFinished(() => Promise.all(handles.map((each) => each.close())));
  await handles[0].load();
  await handles[0].verify({ lands: [{ name: "Norway" }] });
  await handles[1].verify({ lands: [] });
  expect(await blog.rows("SELECT count(*) FROM lands")).toEqual(["0"]);
});
