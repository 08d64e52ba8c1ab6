import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { makeFolder } from "../provision/project.ts";

const ROOT = join(import.meta.dirname, "../..");
const LARGEST_DOWNLOAD = 20_000_000;

const PROJECT = {
  "package.json": '{ "name": "consumer", "private": true, "type": "module" }',
  "db/schema.sql": "CREATE TABLE users (id bigint PRIMARY KEY, name text NOT NULL);",
  "test/fixtures/users.yml": "<% 3.times do |n| %>\nuser_<%= n %>:\n  name: <%= RUBY_PLATFORM %>\n<% end %>\n",
  "tsconfig.json": JSON.stringify({
    compilerOptions: { module: "nodenext", target: "es2023", strict: true, types: [], skipLibCheck: false },
    files: ["use.ts"],
  }),
  "use.ts": `
    import { FixloadError, identify, open } from "fixload";
    const fixtures = await open({ database: "embedded", ruby: "embedded" });
    await fixtures.load();
    const { name } = fixtures.row("users", "user_2");
    await fixtures.close();
    // @ts-expect-error The types know the options.
    const failure = await open({ integrity: "off" }).catch((error) => error);
    console.log(name, identify("george"), failure instanceof FixloadError);`,
};

/** This Node, and Node 20 from further along the PATH. */
function nodeOf(major: string): string | undefined {
  const nodes = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "node"));
  return nodes.find((node) => existsSync(node) && String(execFileSync(node, ["-v"])).startsWith(`v${major}.`));
}

function pack(folder: string): string {
  execFileSync("npm", ["pack", "--silent", "--pack-destination", folder], { cwd: ROOT });
  return join(folder, readdirSync(folder).find((name) => name.endsWith(".tgz")) ?? "");
}

describe.each([
  ["npm pack", pack],
  ["a git URL", () => `git+${pathToFileURL(ROOT)}`],
])("installed from %s", (_name, source) => {
  const cwd = mkdtempSync(join(tmpdir(), "fixload-consumer-"));
  afterAll(() => rmSync(cwd, { recursive: true, force: true }));

  beforeAll(() => {
    for (const [path, text] of Object.entries(PROJECT)) {
      mkdirSync(dirname(join(cwd, path)), { recursive: true });
      writeFileSync(join(cwd, path), text);
    }
    // Offline and with an empty cache, so it can neither fetch nor build anything.
    const flags = ["--offline", "--no-audit", "--no-fund", "--cache", join(cwd, ".npm")];
    execFileSync("npm", ["install", ...flags, source(cwd)], { cwd });
  });

  test("it is one package, with the licences of what it bundles", () => {
    expect(readdirSync(join(cwd, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["fixload"]);
    const licences = readFileSync(join(cwd, "node_modules/fixload/dist/licenses.txt"), "utf8");
    for (const name of ["pg", "mysql2", "js-yaml", "testcontainers", "@electric-sql/pglite", "@ruby/3.4-wasm-wasi"]) {
      expect(licences).toMatch(new RegExp(`^${name} \\d`, "m"));
    }
  });

  describe.each(["24", "20"])("on Node %s", (major) => {
    const node = nodeOf(major);
    const run = (command: string, ...args: string[]) =>
      spawnSync(command, args, { cwd, encoding: "utf8", env: { PATH: dirname(node ?? "") } });
    const fixload = (...args: string[]) => run(join(cwd, "node_modules/.bin/fixload"), ...args);

    beforeAll(() => expect(node, `Node ${major} must be on the PATH`).toBeDefined());

    test("the CLI loads a template with the embedded database and Ruby", () => {
      const { status, stdout, stderr } = fixload(
        "load",
        "--database",
        "embedded",
        "--ruby",
        "embedded",
        "--format",
        "json",
      );
      expect([status, stderr], stdout).toEqual([0, expect.not.stringContaining("Warning")]);
      expect(JSON.parse(stdout).tables).toMatchObject([{ name: "users", rows: 3 }]);
    });

    test("the library compiles against its types, and runs", () => {
      const compiled = spawnSync(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc")], {
        cwd,
        encoding: "utf8",
      });
      expect([compiled.status, compiled.stdout]).toEqual([0, ""]);
      expect(run("node", "use.js")).toMatchObject({ status: 0, stdout: "wasm32-wasi 380982691 true\n", stderr: "" });
    });

    test("require works, and an uncaught error shows its findings and no line of the bundle", () => {
      const script = 'require("fixload").open({ integrity: "off" })';
      const { status, stderr } = run("node", "--no-experimental-require-module", "--input-type=commonjs", "-e", script);
      expect([status, stderr]).toEqual([1, expect.stringMatching(/integrity must be keep.*\n +at /s)]);
      expect(Math.max(...stderr.split("\n").map((line) => line.length))).toBeLessThan(200);
    });

    if (major !== "20") return;
    test.each([
      ["sqlite", "SQLite needs Node 22.13 or later"],
      ["postgres:17", "containers need Node 22.22 or later"],
    ])("%s says which Node it needs", (database, words) => {
      const { status, stdout } = fixload("load", "--database", database, "--format", "json");
      expect([status, JSON.parse(stdout).findings[0].message]).toEqual([2, expect.stringContaining(words)]);
    });
  });
});

test.each([
  ["publint", "node_modules/publint/src/cli.js", "--strict"],
  ["arethetypeswrong", "node_modules/@arethetypeswrong/cli/dist/index.js", "--no-definitely-typed"],
])("%s finds no fault in the package", (_, program, flag) => {
  const tarball = pack(makeFolder());
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(ROOT, program), tarball, flag], {
    encoding: "utf8",
  });
  expect(status, stdout + stderr).toBe(0);
});

test("the archive that a runner downloads is under 20 MB", () => {
  const { length } = execFileSync("git", ["archive", "--format=tar.gz", "HEAD"], { cwd: ROOT, maxBuffer: 2 ** 30 });
  expect(length).toBeLessThan(LARGEST_DOWNLOAD);
});
