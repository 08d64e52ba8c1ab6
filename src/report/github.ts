import type { Report } from "../findings/report.ts";
import { chooseAnnotations } from "./annotations.ts";
import { renderText, type TextOptions } from "./text.ts";
import { withoutCommands, workflowCommand } from "./workflow-commands.ts";

/** For a workflow's log: the whole text report, where it can forge nothing, and then the annotations. */
export function renderGithub(report: Report, options: TextOptions): string {
  const annotations = chooseAnnotations(report.findings, options.rulesPage).map(({ severity, message, properties }) => {
    const { title, file, startLine: line, startColumn: col, endColumn } = properties;
    return workflowCommand(severity, message, { title, file, line, col, endColumn });
  });
  return withoutCommands(renderText(report, options)) + annotations.join("");
}
