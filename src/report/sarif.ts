import type { ArtifactLocation, Fix, Location, Log, Message, Region, ReportingDescriptor, Result } from "sarif";
import { groupBy } from "../base/group-by.ts";
import type { Edit } from "../findings/edit.ts";
import type { Finding, Place } from "../findings/finding.ts";
import { preventedRun } from "../findings/finding.ts";
import type { Report } from "../findings/report.ts";
import { RULES, type Rule, type Severity } from "../findings/rules.ts";
import { renderJson } from "./json.ts";
import { encodePath, isWebPage, ruleLink } from "./links.ts";

export interface SarifOptions {
  readonly version: string;
  readonly rulesPage?: string;
}

const LEVELS: Readonly<Record<Severity, Result.level>> = { error: "error", warning: "warning", notice: "note" };

/** SARIF 2.1.0. Code scanning refuses a result without a place, so such findings are the run's notifications. */
export function renderSarif({ findings }: Report, { version, rulesPage }: SarifOptions): string {
  const rules = [...new Set(findings.map(({ rule }) => rule))];
  const results = findings.flatMap((found): Result[] => {
    const { rule, severity, file, line = 1, column = 1, related, others = [], edits = [], count } = found;
    if (file === undefined) return [];
    const otherPlaces = [...(related ? [related] : []), ...others];
    const result = {
      ruleId: rule,
      ruleIndex: rules.indexOf(rule),
      level: LEVELS[severity],
      message: messageOf(found),
      locations: [locationOf({ ...found, file, line, column })],
      relatedLocations:
        otherPlaces.length === 0
          ? undefined
          : otherPlaces.map((place, index) => ({ id: index + 1, ...locationOf(place), message: messageOf(place) })),
      occurrenceCount: count,
      fixes: edits.length === 0 ? undefined : [fixOf(edits)],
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
    help: { text: `${summary}. For more, see: ${ruleLink(rule, rulesPage)}` },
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

function fixOf(edits: readonly Edit[]): Fix {
  const artifactChanges = Array.from(
    groupBy(edits, ({ file }) => file),
    ([file, ofFile]) => ({
      artifactLocation: artifactOf(file),
      replacements: ofFile.map((edit) => ({ deletedRegion: regionOf(edit), insertedContent: { text: edit.after } })),
    }),
  );
  return { description: { text: "The edit that fixload fix makes" }, artifactChanges };
}

function locationOf(place: Place): Location {
  return { physicalLocation: { artifactLocation: artifactOf(place.file), region: regionOf(place) } };
}

function artifactOf(file: string): ArtifactLocation {
  return { uri: encodePath(file), uriBaseId: "%SRCROOT%" };
}

function regionOf({ line, column, endColumn }: Place): Region {
  return { startLine: line, startColumn: column, endColumn };
}
