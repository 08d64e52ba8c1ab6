import { existsSync, globSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

const ROOT = join(import.meta.dirname, "../..");
const PAGES = globSync(["README.md", "docs/**/*.md", "examples/**/README.md"], { cwd: ROOT });

const proseOf = (path) => readFileSync(path, "utf8").replace(/^```.*?^```/gms, "");

/** As GitHub makes them from the headings. */
function anchorsOf(path) {
  return Array.from(proseOf(path).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
}

test("every link in the manual leads to a file, and to a heading that it has", () => {
  const links = PAGES.flatMap((page) =>
    Array.from(proseOf(join(ROOT, page)).matchAll(/\]\((?!https?:)([^)\s]+)\)/g), ([, link]) => ({ page, link })),
  );
  const broken = links.filter(({ page, link }) => {
    const [file, anchor] = link.split("#");
    const path = join(ROOT, file ? join(dirname(page), file) : page);
    return !existsSync(path) || (anchor !== undefined && !anchorsOf(path).includes(anchor));
  });
  expect([links.length > 100, broken]).toEqual([true, []]);
});

test("the README lists every page", () => {
  const readme = readFileSync(join(ROOT, "README.md"), "utf8");
  expect(
    globSync("docs/**/*.md", { cwd: ROOT }).filter((page) => !readme.includes(`(${page.replaceAll("\\", "/")})`)),
  ).toEqual([]);
});
