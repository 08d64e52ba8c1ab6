import type { Location, Log, Message, ReportingDescriptor, Result } from "sarif";
import type { Finding, Place } from "../findings/finding.ts";
import { preventedRun } from "../findings/finding.ts";
import type { Report } from "../findings/report.ts";
import { RULES, type Rule, type Severity } from "../findings/rules.ts";
import { renderJson } from "./json.ts";
import { isWebPage, ruleLink } from "./rule-link.ts";

export interface SarifOptions {
  readonly version: string;
  readonly rulesPage?: string;
}

const LEVELS: Readonly<Record<Severity, Result.level>> = { error: "error", warning: "warning", notice: "note" };

/** SARIF 2.1.0. Code scanning refuses a result without a place, so such findings are the run's notifications. */
export function renderSarif({ findings }: Report, { version, rulesPage }: SarifOptions): string {
  const rules = [...new Set(findings.map(({ rule }) => rule))];
  const results = findings.flatMap((found): Result[] => {
    const { rule, severity, file, line = 1, column = 1, related } = found;
    if (file === undefined) return [];
    const result = {
      ruleId: rule,
      ruleIndex: rules.indexOf(rule),
      level: LEVELS[severity],
      message: messageOf(found),
      locations: [locationOf({ ...found, file, line, column })],
      relatedLocations: related && [{ id: 1, ...locationOf(related), message: messageOf(related) }],
    };
    return [result];
  });
  const invocation = {
    executionSuccessful: !findings.some(preventedRun),
    toolExecutionNotifications: findings
      .filter(({ file }) => file === undefined)
      .map((found) => ({
        level: LEVELS[found.severity],
        message: messageOf(found),
        associatedRule: { id: found.rule },
      })),
  };
  const log: Log = {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "Fixload", version, rules: rules.map((rule) => describeRule(rule, rulesPage)) } },
        columnKind: "utf16CodeUnits",
        invocations: [invocation],
        results,
      },
    ],
  };
  return renderJson(log);
}

function describeRule(rule: Rule, rulesPage: string | undefined): ReportingDescriptor {
  const { summary, severity } = RULES[rule];
  return {
    id: rule,
    shortDescription: { text: summary },
    fullDescription: { text: `${summary}.` },
    help: { text: `${summary}. See ${ruleLink(rule)} in Fixload's documentation.` },
    helpUri: isWebPage(rulesPage) ? ruleLink(rule, rulesPage) : undefined,
    defaultConfiguration: { level: LEVELS[severity] },
  };
}

/** Even in plain text SARIF reads `[text](target)` as a link and `{0}` as a placeholder. */
function messageOf({ message, help }: Pick<Finding, "message" | "help">): Message {
  const text = help === undefined ? message : `${message}\n${help}`;
  const unlinked = text.includes("](") ? text.replace(/[\\[\]]/g, "\\$&") : text;
  return { text: unlinked.replace(/\{\d+\}/g, "{$&}") };
}

function locationOf({ file, line, column, endColumn }: Place): Location {
  const uri = file.toWellFormed().split("/").map(encodeURIComponent).join("/");
  return {
    physicalLocation: {
      artifactLocation: { uri, uriBaseId: "%SRCROOT%" },
      region: { startLine: line, startColumn: column, endColumn },
    },
  };
}
