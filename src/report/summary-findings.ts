import type { Finding, Place } from "../findings/finding.ts";
import type { Rule, Severity } from "../findings/rules.ts";
import { editedLines } from "./edited-lines.ts";
import { excerptOf } from "./excerpt.ts";
import { htmlBlock, htmlCode, htmlLink, htmlText } from "./html.ts";
import { isWebPage, type Links, lineLink, ruleLink } from "./links.ts";
import { describeOtherPlaces } from "./other-places.ts";

const MARKS: Readonly<Record<Severity, string>> = { error: "❌", warning: "⚠️", notice: "ℹ️" };

/** One finding of the job summary, as HTML with no blank line: its place, the problem, the remedy and the line. */
export function summaryFinding(found: Finding, links: Links): string {
  const { severity, rule, message, help, related, file, line = 1, column = 1 } = found;
  const place = file === undefined ? undefined : { ...found, file, line, column };
  const heading = [MARKS[severity], place && placeLink(place, links), `${severity}: ${ruleName(rule, links)}`];
  const others = describeOtherPlaces(found);
  const words = [
    heading.filter(Boolean).join(" "),
    `<b>${htmlText(message)}</b>${others === undefined ? "" : ` <i>Also ${others}.</i>`}`,
    help && htmlText(help),
  ];
  const blocks = [
    words.filter(Boolean).join("<br>"),
    diffOf(found) ?? (place && underlined(place)),
    related && `${placeLink(related, links)} ${htmlText(related.message)}${underlined(related) ?? ""}`,
  ];
  return `${blocks.map((block) => (block ? `<div>${block}</div>` : "")).join("")}${place ? "" : "<br>"}\n`;
}

export function ruleName(rule: Rule, { rulesPage }: Links): string {
  return isWebPage(rulesPage) ? htmlLink(htmlCode(rule), ruleLink(rule, rulesPage)) : htmlCode(rule);
}

function placeLink(place: Place, links: Links): string {
  const name = htmlCode(`${place.file}:${place.line}`);
  const url = lineLink(place, links);
  return url === undefined ? name : htmlLink(name, url);
}

function underlined(place: Place): string | undefined {
  const excerpt = excerptOf(place);
  if (excerpt === undefined || excerpt.text.trim() === "") return undefined;
  return htmlBlock([excerpt.text, " ".repeat(excerpt.indent) + "^".repeat(excerpt.length)]);
}

function diffOf({ edits }: Finding): string | undefined {
  const lines = editedLines(edits).flatMap(({ before, after }) => [`- ${before}`, `+ ${after}`]);
  return lines.length === 0 ? undefined : htmlBlock(lines, "diff");
}
