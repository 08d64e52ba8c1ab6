import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import type { Environment, Host } from "./host.ts";

/** The host of this process. The root follows an overridden `cwd`, which may be relative. */
export function processHost(overrides: Partial<Host> = {}): Host {
  const cwd = resolve(overrides.cwd ?? ".");
  const env = overrides.env ?? process.env;
  return {
    ...overrides,
    cwd,
    env,
    root: overrides.root ?? repositoryAbove(cwd) ?? workspaceAround(cwd, env) ?? cwd,
    temporaryFolder: overrides.temporaryFolder ?? (env.RUNNER_TEMP || tmpdir()),
  };
}

function repositoryAbove(start: string): string | undefined {
  for (let folder = start; ; folder = dirname(folder)) {
    if (existsSync(join(folder, ".git"))) return folder;
    if (dirname(folder) === folder) return undefined;
  }
}

/** actions/checkout leaves no .git when the runner has no Git and it downloads an archive. */
function workspaceAround(cwd: string, env: Environment): string | undefined {
  if (!env.GITHUB_WORKSPACE) return undefined;
  const path = relative(env.GITHUB_WORKSPACE, cwd);
  return path.split(sep)[0] === ".." || isAbsolute(path) ? undefined : resolve(env.GITHUB_WORKSPACE);
}
