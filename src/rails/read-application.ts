import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Host } from "../base/host.ts";
import type { Application } from "../model/application.ts";

/** Reads the models of the Rails application in the host's folder, if there is one. Nothing of it is run. */
export async function readApplication({ cwd }: Pick<Host, "cwd">): Promise<Application | undefined> {
  if (!existsSync(join(cwd, "app", "models"))) return undefined;
  const { readModels } = await import("./models/read-models.ts");
  return readModels(cwd);
}
