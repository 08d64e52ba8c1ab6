import { processHost } from "../../src/base/process-host.ts";
import { dump } from "../../src/commands/dump.ts";
import { resolveSettings } from "../../src/options/resolve.ts";
import { provision } from "../../src/provision/provision.ts";

export async function dumpIn(folder, request, options, more = {}) {
  const host = processHost({ cwd: folder, root: folder, ...more });
  const settings = await resolveSettings(options, host);
  const database = await provision(settings, host);
  return dump({ out: "fixtures", tables: [], overwrite: true, ...request }, settings, host, database).finally(
    database.stop,
  );
}
