import type { Finding } from "../findings/finding.ts";
import { preventedRun } from "../findings/finding.ts";
import type { Command, Report } from "../findings/report.ts";
import type { Severity } from "../findings/rules.ts";
import { counted, duration } from "./quantities.ts";

export type ReportedCommand = Command | "dump";

export const SEVERITIES: readonly Severity[] = ["error", "warning", "notice"];

const NOTHING_DONE: Readonly<Record<ReportedCommand, string>> = {
  load: "Nothing was loaded",
  check: "The check failed",
  plan: "These fixtures cannot be loaded",
  clean: "Nothing was emptied",
  dump: "The dump failed",
};

/** The outcome in one sentence. It holds no text of the user's. */
export function closingLine(report: Report, command: ReportedCommand): string {
  const counts = countsOf(report.findings);
  if (!report.ok) {
    const couldNotRun = report.findings.some(preventedRun);
    return `${couldNotRun ? "Fixload could not run" : NOTHING_DONE[command]}: ${counts}.`;
  }
  const rows = counted(rowCount(report), "row");
  const tables = counted(report.tables.length, "table");
  const done = {
    load: `Loaded ${rows} into ${tables}`,
    check: `Checked ${rows} for ${tables}`,
    plan: `Planned ${rows} for ${tables}`,
    clean: `Emptied ${tables}`,
    dump: `Dumped ${rows} from ${tables}`,
  }[command];
  const checks = report.integrity === "disabled" ? ", with foreign-key checks off" : "";
  return `${done} in ${duration(report.milliseconds)}${checks}${counts && ` (${counts})`}.`;
}

export function rowCount({ tables }: Report): number {
  return tables.reduce((sum, { rows }) => sum + rows, 0);
}

function countsOf(findings: readonly Finding[]): string {
  return SEVERITIES.flatMap((severity) => {
    const count = findings.filter((found) => found.severity === severity).length;
    return count === 0 ? [] : counted(count, severity);
  }).join(", ");
}
