import type { Host } from "../base/host.ts";
import { Collector } from "../findings/collector.ts";
import type { Report, TableReport } from "../findings/report.ts";
import type { Settings } from "../options/settings.ts";
import type { Database } from "../provision/database.ts";
import { openSession, type Session } from "../write/session.ts";

/** The steps of a command that only reads the database. */
export type Reading = (session: Session, findings: Collector) => Promise<TableReport[]>;

/** Runs them in a session of their own, unless the schema has failed. */
export function reportOnStoredRows(
  settings: Settings,
  host: Host,
  database: Database,
  steps: Reading,
): Promise<Report> {
  return reportOf(new Collector(settings.rules, database.findings), async (findings) => {
    if (findings.hasErrors) return [];
    const session = await openSession(settings, host, database);
    try {
      return await steps(session, findings);
    } finally {
      await session.engine.close();
    }
  });
}

export async function reportOf(
  findings: Collector,
  work: (findings: Collector) => Promise<TableReport[]>,
): Promise<Report> {
  const started = performance.now();
  const tables = await work(findings);
  const milliseconds = Math.round(performance.now() - started);
  return { ok: !findings.hasErrors, integrity: "kept", tables, findings: findings.all(), milliseconds };
}
