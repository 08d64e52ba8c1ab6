import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { formatIn, parseArguments } from "../../src/cli/arguments.ts";
import { COMMANDS } from "../../src/cli/commands.ts";
import { OPTIONS } from "../../src/options/declarations.ts";

const parse = (line) => parseArguments(line.split(" ").filter(Boolean));
const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");

test("every option is a flag under its library name", () => {
  const { given } = parseArguments(["load", ...OPTIONS.flatMap(({ name }) => [`--${name}`, "x"])]);
  expect(Object.keys(given)).toEqual(OPTIONS.map(({ key }) => key));
});

test("flags that are not given leave room for fixload.yml", () => {
  expect(parse("check")).toEqual({ command: "check", given: {} });
});

test("lists add up, and a PATH is taken whole", () => {
  expect(parse("load a,b --only x,y --fixtures c,{d,e} --only z -- --odd").given).toEqual({
    fixtures: ["a,b", "--odd", "c", "{d,e}"],
    only: ["x", "y", "z"],
  });
});

test("what follows the dashes of run is the command's", () => {
  const line = "run f --format text -- npm test -- --format json --help";
  expect(parse(line)).toEqual({
    command: "run",
    given: { fixtures: ["f"], format: "text" },
    program: "npm",
    arguments: ["test", "--", "--format", "json", "--help"],
  });
  expect(formatIn(line.split(" "))).toBe("text");
});

test("dump takes tables, a folder and leave to overwrite", () => {
  expect(parse("dump users --out d --overwrite")).toEqual({
    command: "dump",
    given: {},
    tables: ["users"],
    out: "d",
    overwrite: true,
  });
});

test.each([
  ["", /no known command.*load, check/s],
  ["laod", /unknown command 'laod'.*Did you mean load\?/s],
  ["load --databse x", /unknown option '--databse'.*Did you mean --database\?/s],
  ["load --database", /argument missing.*fixload load --help/s],
  ["--database x load", /options follow it/],
  ["run npm test", /fixload run -- npm test/],
  ["dump", /--out/],
  ["dump --out d --only users", /Name the tables/],
])("wrong usage: fixload %s", (line, message) => {
  expect(() => parse(line)).toThrow(message);
});

test.each(COMMANDS)("$name has help, examples that parse, and a place in docs/cli.md", ({ name, examples }) => {
  expect(parse("--help")).toMatch(new RegExp(`^  ${name} +[A-Z]`, "m"));
  expect(parse(`${name} --help`)).toMatch(
    new RegExp(`^Usage: fixload ${name} .*--database <database>.*Examples:`, "s"),
  );
  expect(parse(`help ${name}`)).toBe(parse(`${name} --help`));
  for (const example of examples) expect(parse(example.replace(/^fixload|>.*/g, "")).command).toBe(name);
  expect(read("docs/cli.md")).toContain(`| \`fixload ${name} `);
});

test("the version is the package's", () => {
  expect(parse("--version")).toBe(`${JSON.parse(read("package.json")).version}\n`);
});
