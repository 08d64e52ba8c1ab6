import { join } from "node:path";
import { expect, test } from "vitest";
import { processHost } from "../../src/base/process-host.ts";
import { makeFolder } from "../provision/project.ts";

test("the root is the nearest repository, also a worktree checked out below the workspace", () => {
  const workspace = makeFolder({ ".git/HEAD": "", "app/.git": "gitdir: elsewhere", "app/api/file": "" });
  const { root } = processHost({ cwd: join(workspace, "app/api"), env: { GITHUB_WORKSPACE: workspace } });
  expect(root).toBe(join(workspace, "app"));
});

test("without a repository it is the workspace, if the working directory is inside it", () => {
  const folder = makeFolder({ "work/api/file": "", "work-too/file": "" });
  const env = { GITHUB_WORKSPACE: join(folder, "work") };
  expect(processHost({ cwd: join(folder, "work/api"), env }).root).toBe(join(folder, "work"));
  expect(processHost({ cwd: join(folder, "work-too"), env }).root).toBe(join(folder, "work-too"));
});
