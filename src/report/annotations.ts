import type { Finding } from "../findings/finding.ts";
import { SEVERITIES, type Severity } from "../findings/rules.ts";
import { describePlace } from "./code-frame.ts";
import { isWebPage, ruleLink } from "./links.ts";
import { describeOtherPlaces } from "./other-places.ts";
import { printableLines, shortened } from "./printable.ts";
import { counted } from "./quantities.ts";
import { spread } from "./spread.ts";
import { defused } from "./workflow-commands.ts";

/** The arguments of `core[severity](message, properties)`. */
export interface Annotation {
  readonly severity: Severity;
  readonly message: string;
  readonly properties: {
    readonly title: string;
    readonly file?: string;
    readonly startLine?: number;
    readonly startColumn?: number;
    readonly endColumn?: number;
  };
}

/** GitHub shows no more of one severity for a step. `core.setFailed` would take one of them. */
const SHOWN = 10;
/** The runner cuts a message at 4,096 characters, so each part gets a share and the remedy is never lost. */
const LONGEST_PART = 1150;

/** Up to ten of each severity, spread across files and rules. The last of ten counts those that are left out. */
export function chooseAnnotations(findings: readonly Finding[], rulesPage?: string): Annotation[] {
  return SEVERITIES.flatMap((severity) => {
    const all = findings.filter((found) => found.severity === severity);
    const chosen = new Set(spread(all).slice(0, SHOWN));
    const more = `The job summary has ${counted(all.length - SHOWN, `more ${severity}`)}.`;
    return all
      .filter((found) => chosen.has(found))
      .map((found, index) => annotate(found, rulesPage, all.length > SHOWN && index === SHOWN - 1 ? more : undefined));
  });
}

function annotate(found: Finding, rulesPage: string | undefined, footnote: string | undefined): Annotation {
  const { severity, rule, message, help, related, file, line, column, endColumn } = found;
  const others = describeOtherPlaces(found);
  const parts = [
    message,
    others && `Also ${others}.`,
    related && `${describePlace(related)}: ${related.message}`,
    help,
    isWebPage(rulesPage) ? ruleLink(rule, rulesPage) : undefined,
    footnote,
  ].flatMap((part) => (part === undefined ? [] : shortened(printableLines(part).join("\n"), LONGEST_PART)));
  const lastColumn = endColumn === undefined ? undefined : endColumn - 1;
  return {
    severity,
    message: defused(parts.join("\n")),
    properties: { title: rule, file, startLine: line, startColumn: column, endColumn: lastColumn },
  };
}
