import { execFileSync, spawnSync } from "node:child_process";
import { appendFileSync, cpSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { listFiles, ROOT } from "../../scripts/bundle-folder.ts";
import { makeFolder } from "../provision/project.ts";

test("the bundle is the same from any folder, holds no path of this machine, and is known to be stale", () => {
  const copy = makeFolder();
  for (const path of ["src", "scripts", "package.json", "tsconfig.json"]) {
    cpSync(join(ROOT, path), join(copy, path), { recursive: true });
  }
  symlinkSync(join(ROOT, "node_modules"), join(copy, "node_modules"));
  const dist = join(makeFolder(), "dist");
  execFileSync(process.execPath, [join(ROOT, "scripts/bundle.ts"), dist]);
  const check = () =>
    spawnSync(process.execPath, [join(copy, "scripts/bundle.ts"), "--check", dist], { encoding: "utf8" });

  expect(check()).toMatchObject({ status: 0, stderr: "" });
  expect(listFiles(dist).filter((path) => readFileSync(join(dist, path)).includes(`${ROOT}/`))).toEqual([]);
  expect(statSync(join(dist, "cli.js")).mode & 0o100).not.toBe(0);

  appendFileSync(join(copy, "src/action/post.ts"), 'core.info("changed");');
  expect(check()).toMatchObject({ status: 1, stderr: expect.stringContaining("action-post.js") });
});
