import type { Edit } from "../findings/edit.ts";
import { preventedRun } from "../findings/finding.ts";
import type { Command, Report } from "../findings/report.ts";
import { SEVERITIES } from "../findings/rules.ts";
import { counted, duration } from "./quantities.ts";

export type ReportedCommand = Command | "dump" | "fix" | "verify" | "types";

const NOTHING_DONE: Readonly<Record<ReportedCommand, string>> = {
  load: "Nothing was loaded",
  check: "The check failed",
  plan: "These fixtures cannot be loaded",
  clean: "Nothing was emptied",
  dump: "The dump failed",
  fix: "The check failed",
  verify: "The rows are not as expected",
  types: "No types were written",
};

/** The outcome in one sentence. It holds no text of the user's. */
export function closingLine(report: Report, command: ReportedCommand): string {
  return command === "fix" && report.edits
    ? `${editsMade(report.edits)} ${outcome(report, command)}`
    : outcome(report, command);
}

/** Tells of `fix` where it would help. */
export function fixHint({ findings }: Report, command: ReportedCommand): string | undefined {
  const count = findings.filter(({ edits }) => edits?.length).length;
  if (count === 0 || command === "fix" || command === "verify") return undefined;
  return `fixload fix can mend ${counted(count, "finding")}.`;
}

function editsMade(edits: readonly Edit[]): string {
  const files = new Set(edits.map(({ file }) => file));
  return edits.length === 0
    ? "No edit was made."
    : `Made ${counted(edits.length, "edit")} in ${counted(files.size, "file")}.`;
}

function outcome(report: Report, command: ReportedCommand): string {
  const counts = countsOf(report);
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
    fix: `Checked ${rows} for ${tables}`,
    verify: `Verified ${rows} in ${tables}`,
    types: `Wrote the types of ${tables}`,
  }[command];
  const checks = report.integrity === "disabled" ? ", with foreign-key checks off" : "";
  return `${done} in ${duration(report.milliseconds)}${checks}${counts && ` (${counts})`}.`;
}

export function rowCount({ tables }: Report): number {
  return tables.reduce((sum, { rows }) => sum + rows, 0);
}

function countsOf({ findings, known }: Report): string {
  const counts = SEVERITIES.flatMap((severity) => {
    const count = findings.filter((found) => found.severity === severity).length;
    return count === 0 ? [] : counted(count, severity);
  });
  return [...counts, ...(known ? [`${counted(known, "known finding")} in the baseline`] : [])].join(", ");
}
