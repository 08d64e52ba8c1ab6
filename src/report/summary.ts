import { grouped } from "../base/grouped.ts";
import type { Finding } from "../findings/finding.ts";
import type { Report, TableReport } from "../findings/report.ts";
import { RULES, SEVERITIES } from "../findings/rules.ts";
import { closingLine, fixHint, type ReportedCommand } from "./closing-line.ts";
import { htmlCode, htmlRow, htmlTable, htmlText } from "./html.ts";
import type { Links } from "./links.ts";
import { type Diagram, isInCycle, renderMermaid } from "./mermaid.ts";
import { counted, duration } from "./quantities.ts";
import { mostUrgentFirst } from "./spread.ts";
import { ruleName, summaryFinding } from "./summary-findings.ts";

export interface SummaryOptions extends Links {
  /** What the step's summary already holds. */
  readonly usedBytes?: number;
}

/** GitHub drops a step's whole summary above 1 MiB. The rest of that is room for headings and closing notes. */
const MOST_BYTES = 1_030_000;
const MOST_TABLE_BYTES = 250_000;
/** These are Mermaid's own limits, past which it shows an error in place of the graph. */
const MOST_DIAGRAM_CHARACTERS = 45_000;
const MOST_EDGES = 500;
const LONGEST_OPEN_LIST = 30;

/** The job summary, in Markdown: the outcome, the findings, the tables and the load order. Empty if there is no room. */
export function renderSummary(report: Report, command: ReportedCommand, options: SummaryOptions = {}): string {
  const { findings, tables } = report;
  const head = [
    `## ${report.ok ? "✅" : "❌"} Fixload ${command}`,
    [closingLine(report, command).replace("<", "&lt;"), fixHint(report, command)?.replace("fixload fix", "`$&`")]
      .filter(Boolean)
      .join(" "),
    ...(report.started === undefined ? [] : [`<p>Started ${htmlText(report.started)}.</p>`]),
    ...(findings.length > 0 ? [ruleTable(findings, options)] : []),
  ];
  const tail = tables.length === 0 ? [] : [tableSection(tables), ...orderSection(tables, command)];
  const room = MOST_BYTES - (options.usedBytes ?? 0) - Buffer.byteLength([...head, ...tail].join(""));
  if (room < 0) return "";
  return `${[...head, ...(findings.length > 0 ? [findingSection(findings, room, options)] : []), ...tail].join("\n\n")}\n\n`;
}

function ruleTable(findings: readonly Finding[], links: Links): string {
  const rows = SEVERITIES.flatMap((severity) => {
    const rules = findings.filter((found) => found.severity === severity).map(({ rule }) => rule);
    return [...new Set(rules)].map((rule) => {
      const count = rules.filter((other) => other === rule).length;
      return htmlRow([ruleName(rule, links), RULES[rule].summary, { number: counted(count, severity) }]);
    });
  });
  return htmlTable(["Rule", "Meaning", "Found"], rows);
}

function findingSection(findings: readonly Finding[], room: number, links: Links): string {
  const fitted = fit(mostUrgentFirst(findings), (found) => summaryFinding(found, links), room);
  const shown = findings.flatMap((found) => fitted.get(found) ?? []);
  return section("Findings", shown.join("").trimEnd(), findings.length, shown.length);
}

function tableSection(tables: readonly TableReport[]): string {
  const rows = [...fit(tables, tableRow, MOST_TABLE_BYTES).values()];
  return section("Tables", htmlTable(["", "Table", "Rows", "Time", "Refers to"], rows), tables.length, rows.length);
}

function tableRow({ name, rows, milliseconds, after, note }: TableReport, index: number): string {
  const parents = new Set(after.map(({ table, cycle }) => htmlCode(table) + (cycle ? " (cycle)" : "")));
  return htmlRow([
    { number: String(index + 1) },
    htmlCode(name),
    { number: grouped(rows) },
    { number: milliseconds === undefined ? "" : htmlText(duration(milliseconds)) },
    [...parents].join(", ") + (note === undefined ? "" : `<br>${htmlText(note)}`),
  ]);
}

function orderSection(tables: readonly TableReport[], command: ReportedCommand): string[] {
  if (!["load", "check", "plan"].includes(command)) return [];
  const fits = ({ text, edges }: Diagram): boolean => text.length < MOST_DIAGRAM_CHARACTERS && edges < MOST_EDGES;
  const drawn = (caption: string, { text }: Diagram): string[] => [
    `### Load order\n\n${caption}\n\n\`\`\`mermaid\n${text}\`\`\``,
  ];
  const whole = renderMermaid(tables);
  if (fits(whole)) return drawn("Arrows lead from parent to child. Cycles are dotted and red.", whole);
  const cycles = renderMermaid(tables, isInCycle);
  if (cycles.edges > 0 && fits(cycles)) return drawn("The whole graph is too large to draw. Its cycles:", cycles);
  return ["The load order is too large to draw. The list of tables has it."];
}

/** The rows of as many items, from the first on, as fit in `bytes`. */
function fit<T>(items: readonly T[], render: (item: T, index: number) => string, bytes: number): Map<T, string> {
  const rows = new Map<T, string>();
  let left = bytes;
  for (const [index, item] of items.entries()) {
    const row = render(item, index);
    left -= Buffer.byteLength(row);
    if (left < 0) break;
    rows.set(item, row);
  }
  return rows;
}

function section(title: string, html: string, total: number, shown: number): string {
  const body =
    shown > LONGEST_OPEN_LIST ? `<details><summary>Show ${grouped(shown)}</summary>\n${html}\n</details>` : html;
  const rest = total > shown ? `\n\n${grouped(total - shown)} more do not fit here. The JSON report has all.` : "";
  return `### ${title}\n\n${body}${rest}`;
}
