import { readdirSync, readFileSync } from "node:fs";
import { join, posix, sep } from "node:path";
import { expect, it } from "vitest";

const SOURCE = join(import.meta.dirname, "../src");

/** A folder may import only the folders before it. */
const LAYERS = [
  ...["base", "findings", "model", "text", "values", "options", "templates", "formats", "engines", "rails"],
  ...[
    "provision",
    "resolve",
    "prepare",
    "typings",
    "order",
    "checks",
    "write",
    "stored",
    "commands",
    "report",
    "library",
  ],
  ...["cli", "action", "index.ts"],
];

const FILES = readdirSync(SOURCE, { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith(".ts"))
  .map((path) => ({ path: path.replaceAll(sep, "/"), text: readFileSync(join(SOURCE, path), "utf8") }));

function importsOf({ path, text }) {
  return Array.from(text.matchAll(/(?:from |import\(|import )"(\.[^"]+)"/g), ([, target]) =>
    posix.join(posix.dirname(path), target),
  );
}

const layerOf = (path) => LAYERS.indexOf(path.split("/")[0]);

it("has nothing at the top of src/ but the layers and the entry", () => {
  expect(readdirSync(SOURCE).sort()).toEqual(LAYERS.toSorted());
});

it("imports only from earlier layers, types included", () => {
  const backwards = FILES.flatMap((file) =>
    importsOf(file)
      .filter((target) => layerOf(target) > layerOf(file.path))
      .map((target) => `${file.path} imports ${target}`),
  );
  expect(backwards).toEqual([]);
});

it("reaches an engine's own folder only through the registry", () => {
  const direct = FILES.filter(({ path }) => !path.startsWith("engines/")).flatMap((file) =>
    importsOf(file)
      .filter((target) => /^engines\/(postgres|mysql|sqlite)\//.test(target))
      .map((target) => `${file.path} imports ${target}`),
  );
  expect(direct).toEqual([]);
});

it("tests a dialect's name only in engines/", () => {
  const test = /(?:[!=]== |case )"(?:postgres|mysql|mariadb|sqlite)"/;
  expect(
    FILES.filter(({ path, text }) => !path.startsWith("engines/") && test.test(text)).map(({ path }) => path),
  ).toEqual([]);
});
