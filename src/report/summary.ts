import type { Finding } from "../findings/finding.ts";
import type { Report, TableReport } from "../findings/report.ts";
import { RULES } from "../findings/rules.ts";
import { closingLine, type ReportedCommand, SEVERITIES } from "./closing-line.ts";
import { describePlace } from "./code-frame.ts";
import { htmlCode, htmlLink, htmlRow, htmlTable, htmlText } from "./html.ts";
import { type Diagram, isInCycle, renderMermaid } from "./mermaid.ts";
import { counted, duration, grouped } from "./quantities.ts";
import { isWebPage, ruleLink } from "./rule-link.ts";
import { spread } from "./spread.ts";

export interface SummaryOptions {
  /** The URL of docs/rules.md. */
  readonly rulesPage?: string;
  /** What the step's summary already holds. */
  readonly usedBytes?: number;
}

/** GitHub drops a step's whole summary above 1 MiB. The rest of that is room for headings and closing notes. */
const MOST_BYTES = 1_030_000;
const MOST_TABLE_BYTES = 250_000;
/** Mermaid's own limits, past which it shows an error in place of the graph. */
const MOST_DIAGRAM_CHARACTERS = 45_000;
const MOST_EDGES = 500;
const LONGEST_OPEN_LIST = 30;

/** The job summary, in Markdown: the outcome, the findings, the tables and the load order. Empty if there is no room. */
export function renderSummary(report: Report, command: ReportedCommand, options: SummaryOptions = {}): string {
  const { findings, tables } = report;
  const head = [
    `## ${report.ok ? "✅" : "❌"} Fixload ${command}`,
    closingLine(report, command).replace("<", "&lt;"),
    ...(findings.length > 0 ? [ruleTable(findings, options.rulesPage)] : []),
  ];
  const tail = tables.length === 0 ? [] : [tableSection(tables), ...orderSection(tables, command)];
  const room = MOST_BYTES - (options.usedBytes ?? 0) - Buffer.byteLength([...head, ...tail].join(""));
  if (room < 0) return "";
  return `${[...head, ...(findings.length > 0 ? [findingSection(findings, room)] : []), ...tail].join("\n\n")}\n\n`;
}

function ruleTable(findings: readonly Finding[], rulesPage: string | undefined): string {
  const rows = SEVERITIES.flatMap((severity) => {
    const rules = findings.filter((found) => found.severity === severity).map(({ rule }) => rule);
    return [...new Set(rules)].map((rule) => {
      const name = isWebPage(rulesPage) ? htmlLink(htmlCode(rule), ruleLink(rule, rulesPage)) : htmlCode(rule);
      const count = rules.filter((other) => other === rule).length;
      return htmlRow([name, RULES[rule].summary, { number: counted(count, severity) }]);
    });
  });
  return htmlTable(["Rule", "Meaning", "Found"], rows);
}

function findingSection(findings: readonly Finding[], room: number): string {
  const byNeed = SEVERITIES.flatMap((severity) => spread(findings.filter((found) => found.severity === severity)));
  const fitted = fit(byNeed, findingRow, room);
  const rows = findings.flatMap((found) => fitted.get(found) ?? []);
  return section("Findings", htmlTable(["Place", "Rule", "Problem and remedy"], rows), findings.length, rows.length);
}

function findingRow({ severity, rule, message, help, related, file, line }: Finding): string {
  const text = [
    htmlText(message),
    ...(related === undefined ? [] : [`${htmlCode(describePlace(related))} ${htmlText(related.message)}`]),
    ...(help === undefined ? [] : [`<b>Help:</b> ${htmlText(help)}`]),
  ];
  return htmlRow([
    file === undefined ? "" : htmlCode(`${file}:${line ?? 1}`),
    `${severity}: ${rule}`,
    text.join("<br>"),
  ]);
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
  if (command === "clean" || command === "dump") return [];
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

function section(title: string, table: string, total: number, shown: number): string {
  const body =
    shown > LONGEST_OPEN_LIST ? `<details><summary>Show ${grouped(shown)}</summary>\n${table}\n</details>` : table;
  const rest =
    total > shown ? `\n\n${grouped(total - shown)} more do not fit here. The log or the JSON report has all.` : "";
  return `### ${title}\n\n${body}${rest}`;
}
