import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { commandsIn } from "../report/samples.ts";
import { createDatabase, ROLE_PASSWORD } from "../support/servers.ts";
import { blogWith, fixload, SCHEMA, startFixload } from "./fixload.ts";

const BROKEN = { "fixtures/posts.yml": "hello:\n  user: anne\n" };
const IN_SQLITE = ["--database", "sqlite"];

test("check, plan, load, dump and clean in turn", async () => {
  const database = await createDatabase("postgres", SCHEMA);
  const cwd = blogWith();
  const run = async (...words) => {
    const { status, stdout, stderr } = await fixload(cwd, words, { DATABASE_URL: database.url });
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    return stdout;
  };
  const titles = () => database.query("SELECT name, title FROM posts JOIN users ON users.id = user_id");

  expect(await run("check")).toMatch(/^Checked 2 rows for 2 tables in .*\.\n$/);
  expect(await run("plan")).toContain("2. posts  1 row\n     after users by user_id (posts_user_id_fkey)\n");
  expect(await run("plan", "--format", "mermaid")).toMatch(/^flowchart LR\n.*t1 -->\|"user_id"\| t2\n$/s);
  expect(await titles()).toEqual([]);
  expect(await run("load")).toMatch(/^Loaded 2 rows into 2 tables/);
  expect(await titles()).toEqual([["Ann", "Hello"]]);

  expect(await run("dump", "--out", "dumped", "users")).toMatch(/^Dumped 1 row from 1 table/);
  expect(readFileSync(join(cwd, "dumped/users.yml"), "utf8")).toContain("name: Ann");
  expect((await fixload(cwd, ["dump", "--out", "dumped", "--database", database.url])).status).toBe(2);
  expect(await run("dump", "--out", "dumped", "--overwrite")).toMatch(/^Dumped 2 rows/);

  expect(await run("clean")).toMatch(/^Emptied 2 tables/);
  expect(await titles()).toEqual([]);
});

test("a mistake is a code frame and status 1, in colour only where that is wanted", async () => {
  const cwd = blogWith(BROKEN);
  const plain = await fixload(cwd, ["check", ...IN_SQLITE], { NO_COLOR: "1", FORCE_COLOR: "1" });
  expect(plain.status).toBe(1);
  expect(plain.stdout).toContain(" --> fixtures/posts.yml:2:9\n2 |   user: anne\n  |         ^^^^\n");
  expect((await fixload(cwd, ["check", ...IN_SQLITE], { FORCE_COLOR: "1" })).stdout).toContain("\x1b[1;31merror");
});

test("a load into a database that will not last says so", async () => {
  expect((await fixload(blogWith(), ["load", ...IN_SQLITE])).stderr).toContain("ends with it");
});

test("what stops a run goes to standard error with status 2", async () => {
  expect(await fixload(blogWith(), ["load", "--format", "mermaid"])).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining("only plan can print Mermaid"),
  });
});

describe("--format json prints one object", () => {
  test.each([
    ["a load", ["load", ...IN_SQLITE], {}, 0, []],
    ["a mistake", ["load", ...IN_SQLITE], BROKEN, 1, ["unknown-label"]],
    ["wrong usage", ["load", "--nonsense"], {}, 2, ["cannot-run"]],
    ["no command", [], {}, 2, ["cannot-run"]],
    [
      "a wrong fixload.yml",
      ["load"],
      { "fixload.yml": "clean: some\nonyl: a" },
      2,
      ["invalid-config", "invalid-config"],
    ],
  ])("after %s", async (_, words, files, status, rules) => {
    const result = await fixload(blogWith(files), [...words, "--format=json"]);
    const { ok, findings } = JSON.parse(result.stdout);
    expect([result.status, ok, findings.map(({ rule }) => rule)]).toEqual([status, status === 0, rules]);
  });

  test("after a crash", async () => {
    const crash = 'process.once("SIGUSR2", () => { throw new Error("A slip"); });';
    const words = ["load", ...IN_SQLITE, "--schema-command", "echo waiting; exec sleep 60", "--format", "json"];
    const { child, printed, ended } = startFixload(blogWith({ "crash.cjs": crash }), words, {
      NODE_OPTIONS: "--require ./crash.cjs",
    });
    await printed(/waiting/);
    child.kill("SIGUSR2");
    const { status, stdout } = await ended;
    expect([status, JSON.parse(stdout).findings]).toMatchObject([2, [{ rule: "cannot-run", message: "A slip" }]]);
  });

  test("whole, although it is far larger than a pipe", async () => {
    const rules = Array.from({ length: 3000 }, (_, index) => `  rule${index}: off\n`).join("");
    const { stdout } = await fixload(blogWith({ "fixload.yml": `rules:\n${rules}` }), ["load", "--format", "json"]);
    expect(JSON.parse(stdout).findings).toHaveLength(3000);
  });
});

test("fixload.yml may choose the format", async () => {
  const { stdout } = await fixload(blogWith({ ...BROKEN, "fixload.yml": "format: sarif\ndatabase: sqlite" }), [
    "check",
  ]);
  expect(JSON.parse(stdout).runs[0].results).toMatchObject([{ ruleId: "unknown-label" }]);
});

test("a reader that closes the pipe does not change the status", async () => {
  const { child, ended } = startFixload(blogWith(), ["plan", ...IN_SQLITE]);
  child.stdout.destroy();
  expect(await ended).toMatchObject({ status: 0, stderr: "" });
});

test("a password is not shown by wrong usage or by a schema command", async () => {
  const { ownerUrl } = await createDatabase("postgres", "SELECT 1");
  const usage = await fixload(blogWith(), ["load", `--databse=${ownerUrl}`]);
  expect(usage.stderr).toContain("unknown option '--databse=postgres://owner_");
  const [head, tail] = [ROLE_PASSWORD.slice(0, 5), ROLE_PASSWORD.slice(5)];
  const command = `printf 'it is ${head}'; sleep 0.1; echo ${tail}`;
  const schema = await fixload(blogWith(), ["load", "--database", ownerUrl, "--schema-command", command]);
  expect(schema.stderr).toContain("it is ***\n");
  expect(JSON.stringify([usage, schema])).not.toContain(ROLE_PASSWORD);
});

describe("inside a workflow", () => {
  const FORGING = { "app/fixtures/posts.yml": 'hello:\n  user: "x\\n::warning::forged ##[warning]forged"\n' };
  const inWorkflow = async (...words) => {
    const { url } = await createDatabase("postgres", SCHEMA);
    const root = blogWith({ ...FORGING, "app/fixtures/users.yml": "ann: {name: Ann}" });
    const summary = join(root, "summary.md");
    const env = { GITHUB_ACTIONS: "true", GITHUB_WORKSPACE: root, GITHUB_STEP_SUMMARY: summary, DATABASE_URL: url };
    return { summary, ...(await fixload(join(root, "app"), ["check", ...words], env)) };
  };

  test("the default is annotations from the repository's root, a summary and a masked password", async () => {
    const { stdout, stderr, summary } = await inWorkflow();
    expect(commandsIn(stdout)).toMatchObject([{ name: "error", file: "app/fixtures/posts.yml", line: "2", col: "9" }]);
    expect(commandsIn(stderr)).toEqual([{ name: "add-mask", message: ROLE_PASSWORD }]);
    expect(readFileSync(summary, "utf8")).toContain("<code>app/fixtures/posts.yml:2</code>");
  });

  test.each(["text", "json", "sarif"])("%s forges no command", async (format) => {
    const { stdout } = await inWorkflow("--format", format);
    expect(stdout).toContain("forged");
    expect(commandsIn(stdout)).toEqual([]);
  });

  test("nor does a schema command", async () => {
    const words = ["load", ...IN_SQLITE, "--schema-command", "echo ' ::warning::forged'; printf 'a ##[error]forged'"];
    const { stderr } = await fixload(blogWith(), words, { GITHUB_ACTIONS: "true" });
    expect(stderr).toContain(" : :warning::forged\na ## [error]forged\n");
  });
});
