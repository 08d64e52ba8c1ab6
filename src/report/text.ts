import type { Report } from "../findings/report.ts";
import { closingLine, type ReportedCommand } from "./closing-line.ts";
import { renderFinding } from "./code-frame.ts";
import { paletteFor } from "./palette.ts";
import { renderPlan } from "./plan.ts";

export interface TextOptions {
  readonly command: ReportedCommand;
  readonly colour?: boolean;
  /** The path or URL of docs/rules.md. */
  readonly rulesPage?: string;
}

/** For a terminal or a log: the order if it was asked for, every finding, and one closing line. */
export function renderText(report: Report, { command, colour = false, rulesPage }: TextOptions): string {
  const palette = paletteFor(colour);
  const blocks = [
    ...(command === "plan" && report.tables.length > 0 ? [renderPlan(report.tables, palette)] : []),
    ...report.findings.map((found) => renderFinding(found, palette, rulesPage)),
    palette[report.ok ? "success" : "error"](closingLine(report, command)),
  ];
  return `${blocks.join("\n\n")}\n`;
}
