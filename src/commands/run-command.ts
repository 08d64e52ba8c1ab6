import type { Host } from "../base/host.ts";
import { Collector } from "../findings/collector.ts";
import type { Command, Report } from "../findings/report.ts";
import type { Settings } from "../options/settings.ts";
import { prepareFixtures } from "../prepare/prepare.ts";
import type { Database } from "../provision/database.ts";
import { openSession } from "../write/session.ts";
import { check } from "./check.ts";
import { clean } from "./clean.ts";
import { load } from "./load.ts";
import { plan } from "./plan.ts";

const COMMANDS = { load, check, plan, clean };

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
    const report = await COMMANDS[command](session, prepared);
    return { ...report, milliseconds: elapsed() };
  } finally {
    await session.engine.close();
  }
}
