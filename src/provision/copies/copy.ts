import type { Host } from "../../base/host.ts";
import type { CopierOptions } from "../../engines/hosting.ts";
import type { Settings } from "../../options/settings.ts";
import { clientUrlOf } from "../client-url.ts";
import type { Database } from "../database.ts";

export function copierOptions(settings: Settings, { env, cwd, temporaryFolder }: Host): CopierOptions {
  return { env, cwd, temporaryFolder, timeoutSeconds: settings.connectTimeout };
}

/** Where the original's URL is passed on as the user wrote it, so is a copy's. */
export async function clientUrlOfCopy(
  url: string,
  original: Pick<Database, "dialect" | "clientUrl">,
  settings: Settings,
  host: Host,
): Promise<string> {
  return original.clientUrl === undefined ? url : clientUrlOf(url, original.dialect, settings, host);
}
