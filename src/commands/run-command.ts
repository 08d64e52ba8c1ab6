import type { Host } from "../base/host.ts";
import { Collector } from "../findings/collector.ts";
import type { Command, Report } from "../findings/report.ts";
import type { Settings } from "../options/settings.ts";
import { prepareFixtures } from "../prepare/prepare.ts";
import type { Database } from "../provision/database.ts";
import { openSession } from "../write/session.ts";
import { execute } from "./execute.ts";
import { writeKeysFile } from "./keys-file.ts";

/** One command from files to report. Throws FixloadError when it cannot run at all. */
export async function runCommand(
  command: Command,
  settings: Settings,
  host: Host,
  database: Database,
): Promise<Report> {
  const started = performance.now();
  const elapsed = (): number => Math.round(performance.now() - started);
  const ofSchema = new Collector(settings.rules, database.findings);
  if (ofSchema.hasErrors)
    return { ok: false, integrity: "kept", tables: [], findings: ofSchema.all(), milliseconds: elapsed() };
  const session = await openSession(settings, host, database);
  try {
    const prepared = await prepareFixtures(session, database.findings);
    const afterLoad = async (): Promise<void> => writeKeysFile(session, prepared.loads.all);
    const report = await execute(command, session, prepared, { afterLoad });
    return { ...report, milliseconds: elapsed() };
  } finally {
    await session.engine.close();
  }
}
