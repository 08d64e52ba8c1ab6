import type { Finding, Place } from "../findings/finding.ts";
import { editedLines } from "./edited-lines.ts";
import { excerptOf } from "./excerpt.ts";
import { ruleLink } from "./links.ts";
import { describeOtherPlaces } from "./other-places.ts";
import type { Paint, Palette } from "./palette.ts";
import { printable, printableLines } from "./printable.ts";

/** One finding as a compiler shows it: the problem, the line with the fault underlined, the other places, the remedy. */
export function renderFinding(found: Finding, palette: Palette, rulesPage?: string): string {
  const { severity, rule, file, line = 1, column = 1, related, help } = found;
  const edited = editedLines(found.edits);
  const others = describeOtherPlaces(found);
  const margin = " ".repeat(String(Math.max(line, related?.line ?? 1, ...edited.map((each) => each.line))).length);
  const gutter = (number: number, mark: string): string => `${String(number).padStart(margin.length)} ${mark}`;
  const [headline = "", ...details] = printableLines(found.message);

  const frame = (place: Place, mark: string, paint: Paint, label = ""): string[] => {
    const heading = `${margin}${palette.frame("-->")} ${describePlace(place)}`;
    const excerpt = excerptOf(place);
    if (excerpt === undefined) return [`${heading} ${label}`.trimEnd()];
    const underline = `${mark.repeat(excerpt.length)} ${label}`.trimEnd();
    return [
      heading,
      `${palette.frame(gutter(place.line, "|"))} ${excerpt.text}`.trimEnd(),
      `${margin} ${palette.frame("|")} ${" ".repeat(excerpt.indent)}${paint(underline)}`,
    ];
  };
  const note = (name: string, lines: readonly string[]): string[] =>
    lines.map((text, index) => `${margin} ${index === 0 ? `${palette.frame("=")} ${name}:` : "       "} ${text}`);

  return [
    `${palette[severity](`${severity}[${rule}]`)}${palette.strong(`: ${headline}`)}`,
    ...details.map((text) => `${margin}   ${text}`),
    ...(file === undefined ? [] : frame({ ...found, file, line, column }, "^", palette[severity])),
    ...(related === undefined ? [] : frame(related, "-", palette.frame, printable(related.message))),
    ...(others === undefined ? [] : note("also", [others])),
    ...(help === undefined ? [] : note(palette.strong("help"), printableLines(help))),
    ...edited.flatMap((each) => [
      palette.removed(`${gutter(each.line, "-")} ${each.before}`),
      palette.added(`${gutter(each.line, "+")} ${each.after}`),
    ]),
    ...note("docs", [palette.faint(printable(ruleLink(rule, rulesPage)))]),
  ].join("\n");
}

export function describePlace({ file, line, column }: Place): string {
  return `${printable(file)}:${line}:${column}`;
}
