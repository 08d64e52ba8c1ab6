import type { Host } from "../base/host.ts";
import type { Application } from "../model/application.ts";
import { railsRoots } from "./roots.ts";

/**
 * Reads the Rails application or engine in the host's folder, if there is one. Nothing of it is run, and Ruby's parser
 * is loaded only when there is something to parse.
 */
export async function readApplication({ cwd }: Pick<Host, "cwd">): Promise<Application | undefined> {
  const roots = railsRoots(cwd);
  if (roots.length === 0) return undefined;
  const { readModels } = await import("./models/read-models.ts");
  return readModels(roots);
}
