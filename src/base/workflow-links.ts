import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Host } from "./host.ts";

/** Inside a GitHub workflow, the URL of the repository's files at the commit that is checked out. */
export function filesAtCommit({ env, root }: Pick<Host, "env" | "root">): string | undefined {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = env;
  const commit = detachedCommit(root) ?? env.GITHUB_SHA;
  return server && repository && commit ? `${server}/${repository}/blob/${commit}` : undefined;
}

/** A workflow may check out another commit than the one that it runs for, such as the head of a pull request. */
function detachedCommit(root: string): string | undefined {
  const head = join(root, ".git/HEAD");
  return existsSync(head) ? /^[\da-f]{40,}/.exec(readFileSync(head, "utf8"))?.[0] : undefined;
}
