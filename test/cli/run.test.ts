import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { blogWith, fixload, startFixload } from "./fixload.ts";

const RUN = ["run", "--database", "sqlite"];
const node = (script) => ["--", process.execPath, "--no-warnings", "-e", script];
const READ_NAME = `const file = process.env.DATABASE_URL.slice("sqlite:".length);
  console.log(new (require("node:sqlite").DatabaseSync)(file).prepare("SELECT name FROM users").get().name, file);`;

test("the command reads the fixtures, has standard output to itself and gives the status", async () => {
  const { status, stdout, stderr } = await fixload(blogWith(), [...RUN, ...node(`${READ_NAME} process.exitCode = 7`)]);
  const [, file] = /^Ann (.*)\n$/.exec(stdout);
  expect([status, existsSync(file)]).toEqual([7, false]);
  expect(stderr).toMatch(/^Started a SQLite database \(SQLite 3[\d.]+\)\.\nLoaded 2 rows/);
});

test("its arguments meet no shell", async () => {
  const { stdout } = await fixload(blogWith(), [...RUN, ...node("console.log(process.argv[1])"), "$HOME; *"]);
  expect(stdout).toBe("$HOME; *\n");
});

test("with --format json, standard output is the report's", async () => {
  const { stdout, stderr } = await fixload(blogWith(), [...RUN, "--format", "json", ...node(READ_NAME)]);
  expect(JSON.parse(stdout).ok).toBe(true);
  expect(stderr).toMatch(/^Ann /);
});

test("it is not run after a failed load", async () => {
  const cwd = blogWith({ "fixtures/users.yml": "ann: {nmae: Ann}" });
  expect(await fixload(cwd, [...RUN, ...node("console.log('ran')")])).toMatchObject({ status: 1, stdout: "" });
});

test.each([
  [[...RUN, "--format", "json", "--", "./absent"], "there is no such program"],
  [["run", "--database", "sqlite::memory:", "--format", "json", "--", "true"], "in memory"],
])("%j cannot run", async (words, message) => {
  const { status, stdout } = await fixload(blogWith(), words);
  expect([status, JSON.parse(stdout).findings]).toMatchObject([2, [{ message: expect.stringContaining(message) }]]);
});

test.each([
  ["SIGINT", 130],
  ["SIGTERM", 143],
])("%s ends the command and then the database", async (signal, status) => {
  const { child, printed, ended } = startFixload(blogWith(), [
    ...RUN,
    ...node(`${READ_NAME} setTimeout(() => {}, 60000)`),
  ]);
  const [, file] = await printed(/Ann (.*)\n/);
  expect(existsSync(file)).toBe(true);
  child.kill(signal);
  expect([(await ended).status, existsSync(file)]).toEqual([status, false]);
});

test("a command that catches the signal still has its database", async () => {
  const script = `process.on("SIGTERM", () => { ${READ_NAME} process.exit(3); }); console.log("ready"); setTimeout(() => {}, 60000)`;
  const { child, printed, ended } = startFixload(blogWith(), [...RUN, ...node(script)]);
  await printed(/ready/);
  child.kill("SIGTERM");
  expect(await ended).toMatchObject({ status: 3, stdout: expect.stringContaining("Ann ") });
});

test("Ctrl-C during start-up removes the database and still reports", async () => {
  const slow = ["--schema-command", 'echo "at $DATABASE_URL"; exec sleep 60', "--format", "json"];
  const { child, printed, ended } = startFixload(blogWith(), [...RUN, ...slow, "--", "true"]);
  const [, file] = await printed(/at sqlite:(.*)\n/);
  expect(existsSync(file)).toBe(true);
  child.kill("SIGINT");
  const { status, stdout } = await ended;
  expect([status, existsSync(file), JSON.parse(stdout).findings[0].message]).toEqual([
    130,
    false,
    "interrupted by SIGINT",
  ]);
});
