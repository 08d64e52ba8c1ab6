import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { load } from "js-yaml";
import { expect, it } from "vitest";
import { collectTypes } from "../../scripts/bundle-types.ts";
import { brief, project } from "../support/project.ts";

const ROOT = join(import.meta.dirname, "../..");
const TYPES = { command: "types", out: "types" } as const;

const SCHEMA = `CREATE TYPE mood AS ENUM ('glad', 'sad');
  CREATE TABLE users (id serial PRIMARY KEY, name text NOT NULL, age int, mood mood, role int, prefs jsonb, tags text[],
    "it's ""odd""" boolean, twice int GENERATED ALWAYS AS (age * 2) STORED);
  CREATE TABLE admin_posts (id serial PRIMARY KEY, author_id int REFERENCES users);
  CREATE TABLE teams (id serial PRIMARY KEY);
  CREATE TABLE teams_users (team_id int REFERENCES teams, user_id int REFERENCES users)`;
const FILES = {
  "/fixload.yml": "sets: {users: {enums: {role: [member, owner]}}}",
  "users.yml": "ann: {name: Ann, teams: red}\n'*/ \"bob\"': {name: Bob, age: old}",
  "teams.yml": "red: {}",
  "admin/posts.yml": "hello: {author: ann}",
};

async function withTypes() {
  const blog = await project("postgres", SCHEMA, FILES);
  expect(await blog.perform(TYPES)).toMatchObject({ ok: true, findings: [] });
  const validator = (name) => {
    const validate = new Ajv().compile(JSON.parse(blog.read(`/types/${name}.schema.json`)));
    return (yaml) => validate(load(yaml));
  };
  return { ...blog, validator };
}

it("lets the compiler check sets, labels and columns, under import and under require", async () => {
  const blog = await withTypes();
  const use = `import { open } from "fixload";
    export async function test() {
      const fixtures = await open();
      const ann = fixtures.row("users", "ann");
      const typed: [number, string, number | null, "glad" | "sad" | null, readonly (string | null)[] | null] =
        [ann.id, ann.name, ann.age, ann.mood, ann.tags];
      fixtures.row("users", '*/ "bob"')["it's \\"odd\\""];
      fixtures.row("admin/posts", "hello").author_id;
      // @ts-expect-error
      fixtures.row("usrs", "ann");
      // @ts-expect-error
      fixtures.row("users", "nobody");
      // @ts-expect-error
      ann.nmae;
      // @ts-expect-error
      const age: number = ann.age;
      return [typed, age];
    }`;
  const compilerOptions = { module: "nodenext", strict: true, noEmit: true, types: [] };
  blog.write({
    ...Object.fromEntries(
      Array.from(await collectTypes(), ([path, text]) => [`/node_modules/fixload/dist/${path}`, text]),
    ),
    "/node_modules/fixload/package.json": readFileSync(join(ROOT, "package.json")),
    "/tsconfig.json": JSON.stringify({ compilerOptions, include: ["use.ts", "types"] }),
    "/use.ts": use,
  });
  for (const type of ["module", "commonjs"]) {
    blog.write({ "/package.json": JSON.stringify({ type }) });
    const { status, stdout } = spawnSync(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc")], {
      cwd: blog.folder,
      encoding: "utf8",
    });
    expect([type, stdout, status]).toEqual([type, "", 0]);
  }
});

it("gives each set a schema that knows its columns, enums, labels and lists", async () => {
  const { validator } = await withTypes();
  const [users, posts] = [validator("users"), validator("admin.posts")];
  const valid = [
    "DEFAULTS: &d {anything: 1}\ncy: {<<: *d, name: Cy, age: 3, mood: sad, role: owner, teams: [red], prefs: {a: 1}}",
    "- {id: 1, name: 7, age: '12', role: 1, mood: null}",
    "cy: {name: $LABEL, age: '<%= 1 + 1 %>', role: ':owner', teams: 'red, red'}",
  ];
  const invalid = ["nmae: Cy", "mood: gald", "role: king", "age: old", "name: null", "teams: [blue]", "twice: 2"];
  expect(valid.filter((yaml) => !users(yaml))).toEqual([]);
  expect(invalid.filter((cell) => users(`cy: {${cell}}`))).toEqual([]);
  expect(
    ["author: ann", "author_id: ann", "author_id: 7", "author: anne"].map((cell) => posts(`a: {${cell}}`)),
  ).toEqual([true, true, true, false]);
});

it("gives fixload.yml a schema that takes the manual's example and refuses mistakes", async () => {
  const config = (await withTypes()).validator("fixload.yml");
  expect(config(/```yaml\n(.*?)```/s.exec(readFileSync(join(ROOT, "docs/options.md"), "utf8"))[1])).toBe(true);
  const wrong = ["integrety: keep", "clean: some", "rules: {yaml-syntax: warning}", "sets: {users: {tabel: a}}"];
  expect(wrong.filter((yaml) => config(yaml))).toEqual([]);
});

it("removes its own file of a set that is gone, and touches no other file", async () => {
  const blog = await withTypes();
  blog.write({ "/types/mine.schema.json": "{}" });
  rmSync(join(blog.folder, "fixtures/admin"), { recursive: true });
  await blog.perform(TYPES);
  expect(readdirSync(join(blog.folder, "types")).sort()).toEqual([
    "fixload.yml.schema.json",
    "fixtures.d.ts",
    "mine.schema.json",
    "teams.schema.json",
    "users.schema.json",
  ]);
  blog.write({ "/types/fixtures.d.ts": "// Mine." });
  await expect(blog.perform(TYPES)).rejects.toThrow(/fixtures\.d\.ts is there, and Fixload did not write it/);
  await expect(blog.perform({ ...TYPES, out: "fixtures/types" })).rejects.toThrow(/would be taken for fixtures/);
});

it("keeps the old types while a file cannot be read", async () => {
  const blog = await withTypes();
  const before = blog.read("/types/fixtures.d.ts");
  blog.write({ "teams.yml": "red: [" });
  expect(brief(await blog.perform(TYPES))).toEqual([expect.stringMatching(/^yaml-syntax teams.yml/)]);
  expect(blog.read("/types/fixtures.d.ts")).toBe(before);
});
