import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { brief, project } from "../support/project.ts";

const SCHEMA = { users: "id ID; age int; name text", posts: "id ID; stars int CHECK (stars <= 5)" };
const WRITE = { command: "check", writesBaseline: true } as const;
const CHECK = { command: "check" } as const;
const FILE = "/fixload-baseline.json";

async function withKnown(files) {
  const blog = await project("sqlite", SCHEMA, files);
  expect(await blog.perform(WRITE)).toMatchObject({ ok: true, findings: [] });
  return blog;
}

it("records a sorted line for each row and column, and no line number", async () => {
  const blog = await withKnown({
    "users.yml": "zoe: {colour: red}\nann: {age: old, colour: blue}",
    "posts.yml": "- {id: 7, stars: 6}",
  });
  expect(blog.read(FILE)).toBe(`{
  "version": 1,
  "findings": [
    {"file":"fixtures/posts.yml","table":"posts","row":"id=7","column":"stars","rule":"rejected-row"},
    {"file":"fixtures/users.yml","table":"users","row":"ann","column":"age","rule":"invalid-value"},
    {"file":"fixtures/users.yml","table":"users","row":"ann","column":"colour","rule":"unknown-column"},
    {"file":"fixtures/users.yml","table":"users","row":"zoe","column":"colour","rule":"unknown-column"}
  ]
}
`);
});

it("fails for new findings alone, also where they share their cause with known ones", async () => {
  const blog = await withKnown({ "users.yml": "ann: {age: old, colour: red}" });
  blog.write({ "users.yml": "# Moved down.\nann: {colour: red, age: older}" });
  expect(await blog.perform(CHECK)).toMatchObject({ ok: true, findings: [], known: 2 });
  blog.write({ "users.yml": "ann: {age: old, colour: red}\nbob: {colour: red}\ncy: {colour: red}" });
  const report = await blog.perform(CHECK);
  expect([report.ok, brief(report)]).toEqual([false, ["unknown-column users.yml:2:7"]]);
  expect(report.findings[0]).toMatchObject({ row: "bob", count: 2, others: [{ line: 3, row: "cy" }] });
});

it("counts the entries that no longer occur, but not those of files that were not checked", async () => {
  const blog = await withKnown({ "users.yml": "ann: {age: old}\nbob: {age: old}", "posts.yml": "one: {stars: 6}" });
  for (const options of [{ only: "posts" }, { fixtures: "fixtures/posts.yml" }]) {
    expect(await blog.perform(CHECK, options)).toMatchObject({ ok: true, findings: [], known: 1 });
    await blog.perform(WRITE, options);
    expect(JSON.parse(blog.read(FILE)).findings).toHaveLength(3);
  }
  blog.write({ "users.yml": "ann: {age: 3}" });
  expect(await blog.perform(CHECK)).toMatchObject({
    ok: true,
    findings: [
      { severity: "notice", rule: "stale-baseline", message: "2 findings in fixload-baseline.json no longer occur" },
    ],
  });
  await blog.perform(WRITE);
  expect(JSON.parse(blog.read(FILE)).findings).toHaveLength(1);
});

it("never lets a load go on past a known error, and spares it the known warnings", async () => {
  const blog = await withKnown({ "users.yml": "ann: {age: old}\nbob: {age: nil}" });
  await blog.query("INSERT INTO users (id) VALUES (9)");
  const report = await blog.perform({ command: "load" });
  expect([report.ok, brief(report)]).toEqual([false, ["invalid-value users.yml:1:12"]]);
  expect(await blog.rows("SELECT id FROM users")).toEqual(["9"]);
});

it("records nothing from a check that could not try the rows", async () => {
  const blog = await project("sqlite", SCHEMA, { "users.yml": "ann: {age: old}" }, "blog");
  await blog.query("INSERT INTO users (id) VALUES (9)");
  const report = await blog.perform(WRITE);
  expect(report.findings.map(({ rule }) => rule)).toEqual(["unsafe-database", "invalid-value"]);
  expect([report.ok, existsSync(join(blog.folder, FILE))]).toEqual([false, false]);
});

it("reads a file whose last entry was merged away", async () => {
  const blog = await withKnown({ "users.yml": "ann: {age: old}\nbob: {age: old}" });
  blog.write({ [FILE]: blog.read(FILE).replace(/.*"bob".*\n/, ""), "users.yml": "ann: {age: old}" });
  expect(await blog.perform(CHECK)).toMatchObject({ ok: true, findings: [], known: 1 });
});

it.each([
  ["<<<<<<< HEAD\n", /merge conflict/],
  ['{"version": 2, "findings": []}', /its version is 2/],
  ['{"version": 1, "findings": [{"file": "a"}]}', /entry 1 needs a file and a rule/],
  [undefined, /known\.json does not exist/],
])("refuses the baseline %j before a load changes anything", async (text, message) => {
  const blog = await project("sqlite", SCHEMA, { "users.yml": "ann: {}", ...(text && { "/known.json": text }) });
  await expect(blog.perform({ command: "load" }, { baseline: "known.json" })).rejects.toThrow(message);
  expect(await blog.rows("SELECT id FROM users")).toEqual([]);
});
