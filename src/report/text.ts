import type { Finding } from "../findings/finding.ts";
import type { Report } from "../findings/report.ts";
import { closingLine, fixHint, type ReportedCommand } from "./closing-line.ts";
import { renderFinding } from "./code-frame.ts";
import { paletteFor } from "./palette.ts";
import { renderPlan } from "./plan.ts";
import { printable } from "./printable.ts";
import { counted } from "./quantities.ts";
import { mostUrgentFirst } from "./spread.ts";

export interface TextOptions {
  readonly command: ReportedCommand;
  readonly colour?: boolean;
  /** The URL of docs/rules.md. */
  readonly rulesPage?: string;
  /** All are shown unless it is given. */
  readonly maxFindings?: number;
}

/** For a terminal or a log: the order if it was asked for, the findings, and a closing line. */
export function renderText(report: Report, options: TextOptions): string {
  const { command, colour = false, rulesPage, maxFindings = Number.POSITIVE_INFINITY } = options;
  const palette = paletteFor(colour);
  const shown = chooseShown(report.findings, maxFindings);
  const hidden = report.findings.length - shown.length;
  const closing = [
    hidden > 0 && `${counted(hidden, "more finding")} not shown. To see all, set max-findings: --max-findings all`,
    fixHint(report, command),
    report.started && `Started ${printable(report.started)}.`,
    palette[report.ok ? "success" : "error"](closingLine(report, command)),
  ];
  const blocks = [
    ...(command === "plan" && report.tables.length > 0 ? [renderPlan(report.tables, palette)] : []),
    ...shown.map((found) => renderFinding(found, palette, rulesPage)),
    closing.filter(Boolean).join("\n"),
  ];
  return `${blocks.join("\n\n")}\n`;
}

/** The most urgent findings, in the order of their places. */
function chooseShown(findings: readonly Finding[], most: number): readonly Finding[] {
  if (findings.length <= most) return findings;
  const chosen = new Set(mostUrgentFirst(findings).slice(0, most));
  return findings.filter((found) => chosen.has(found));
}
