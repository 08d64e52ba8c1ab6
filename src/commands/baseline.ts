import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Host } from "../base/host.ts";
import { type BaselineEntry, compareWithBaseline, entriesFor } from "../findings/baseline.ts";
import { Collector } from "../findings/collector.ts";
import { type Finding, finding, isError } from "../findings/finding.ts";
import type { Report } from "../findings/report.ts";
import type { Settings } from "../options/settings.ts";
import { type BaselineFile, readBaselineFile, writeBaselineFile } from "./baseline-file.ts";

/** Runs a command with the host that it is given. */
type Work = (host: Host) => Promise<Report>;

/** A load fails on every error, known or not, since the row could not be stored. Only known warnings are left out. */
export async function withoutKnownWarnings(settings: Settings, host: Host, work: Work): Promise<Report> {
  const { entries } = readBaselineFile(settings, host, false);
  const report = await work(host);
  const { fresh, knownCount } = compareWithBaseline(report.findings, entries, (found) => !isError(found));
  return knownCount === 0 ? report : { ...report, findings: fresh, known: knownCount };
}

/** A check that only new findings can fail. With `writes`, today's findings first become the known ones. */
export async function withBaseline(settings: Settings, host: Host, writes: boolean, check: Work): Promise<Report> {
  let baseline = readBaselineFile(settings, host, writes);
  if (baseline.entries.length === 0 && !writes) return check(host);
  const pathsRead = new Set<string>();
  const report = await check({ ...host, onFileRead: (path) => pathsRead.add(path) });
  const wasChecked = entryCoverage(report, pathsRead, settings, host);
  const isComplete = report.findings.filter(isError).every((found) => entriesFor([found]).length > 0);
  if (writes && isComplete) {
    const { unmatched } = compareWithBaseline(report.findings, baseline.entries, () => true);
    baseline = {
      ...baseline,
      entries: [...unmatched.filter((entry) => !wasChecked(entry)), ...entriesFor(report.findings)],
    };
    writeBaselineFile(baseline);
  }
  const { fresh, knownCount, unmatched } = compareWithBaseline(report.findings, baseline.entries, () => true);
  const staleCount = isComplete ? unmatched.filter(wasChecked).length : 0;
  const notices = new Collector(settings.rules, staleCount > 0 ? [staleBaseline(baseline, staleCount)] : []).all();
  const findings = [...notices, ...fresh];
  return { ...report, ok: !findings.some(isError), findings, known: knownCount };
}

/** Whether this run would have found an entry again. A run of some files or sets says nothing about the others. */
function entryCoverage(
  report: Report,
  pathsRead: ReadonlySet<string>,
  { only, exclude }: Settings,
  { root }: Host,
): (entry: BaselineEntry) => boolean {
  const tables = new Set<string | undefined>(report.tables.map(({ name }) => name));
  const isNarrowed = only.length + exclude.length > 0;
  return ({ file, table, rule }) => {
    const path = resolve(root, file);
    if (pathsRead.has(path)) return !isNarrowed || tables.has(table);
    // The schema is applied whichever fixtures are chosen.
    return rule.startsWith("schema-") || !existsSync(path);
  };
}

function staleBaseline({ name }: BaselineFile, count: number): Finding {
  const message = `${count} ${count === 1 ? "finding" : "findings"} in ${name} no longer ${count === 1 ? "occurs" : "occur"}`;
  return finding("stale-baseline", message, undefined, {
    help: "Run fixload check --write-baseline, so that a mended mistake cannot come back unnoticed.",
  });
}
