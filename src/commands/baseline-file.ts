import { existsSync, readFileSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import type { Host } from "../base/host.ts";
import { replaceFile } from "../base/replace-file.ts";
import { type BaselineEntry, lineOf } from "../findings/baseline.ts";
import { cannotRun, FixloadError, messageOf } from "../findings/error.ts";
import { finding } from "../findings/finding.ts";
import type { Settings } from "../options/settings.ts";

const DEFAULT_NAME = "fixload-baseline.json";
const VERSION = 1;

export interface BaselineFile {
  readonly path: string;
  /** From the working directory, for messages. */
  readonly name: string;
  readonly entries: readonly BaselineEntry[];
}

/** A file that was named must exist, unless it is about to be written. */
export function readBaselineFile(settings: Settings, host: Host, mayBeNew: boolean): BaselineFile {
  const path = resolve(host.cwd, settings.baseline ?? DEFAULT_NAME);
  const name = relative(host.cwd, path).replaceAll(sep, "/");
  const unusable = (problem: string, help: string): FixloadError =>
    new FixloadError([
      finding("invalid-config", `the baseline ${name} ${problem}`, settings.places?.baseline, { help }),
    ]);
  if (!existsSync(path)) {
    if (mayBeNew || settings.baseline === undefined) return { path, name, entries: [] };
    throw unusable("does not exist", "Write it with fixload check --write-baseline.");
  }
  try {
    return { path, name, entries: entriesIn(readFileSync(path, "utf8")) };
  } catch (thrown) {
    const help = "Mend it, or delete it and run fixload check --write-baseline.";
    throw unusable(`cannot be read: ${messageOf(thrown)}`, help);
  }
}

/** One sorted line for each entry, so that two branches that mend different rows merge without a conflict. */
export function writeBaselineFile({ path, name, entries }: BaselineFile): void {
  const lines = entries.map((entry) => `\n    ${lineOf(entry)}`).sort();
  try {
    replaceFile(path, `{\n  "version": ${VERSION},\n  "findings": [${lines.join(",")}\n  ]\n}\n`);
  } catch (thrown) {
    throw cannotRun(
      `the baseline ${name} cannot be written: ${messageOf(thrown)}`,
      "Give baseline a path that this user may write, in a folder that exists.",
    );
  }
}

function entriesIn(text: string): BaselineEntry[] {
  if (/^(<{7}|>{7}) /m.test(text)) throw new Error("it has the marks of a merge conflict");
  // A merge that removes the last entry leaves a comma behind the one before it.
  const document: unknown = JSON.parse(text.replace(/^\ufeff/, "").replace(/,(?=\s*\]\s*\}\s*$)/, ""));
  const { version, findings } = Object(document);
  if (version !== VERSION)
    throw new Error(`its version is ${JSON.stringify(version)}, and this release reads ${VERSION}`);
  if (!Array.isArray(findings)) throw new Error('it has no list named "findings"');
  const wrong = findings.findIndex((entry) => !isEntry(entry));
  if (wrong >= 0) throw new Error(`entry ${wrong + 1} needs a file and a rule, and text for its other keys`);
  return findings;
}

function isEntry(value: unknown): boolean {
  const { file, rule, table = "", row = "", column = "" } = Object(value);
  return [file, rule, table, row, column].every((part) => typeof part === "string");
}
