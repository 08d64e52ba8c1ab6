import type { Host } from "../base/host.ts";
import { byPlace } from "../findings/collector.ts";
import type { Edit } from "../findings/edit.ts";
import type { Finding } from "../findings/finding.ts";
import { unifiedDiff } from "../findings/patch.ts";
import type { Report } from "../findings/report.ts";
import type { Settings } from "../options/settings.ts";
import { type Editing, editFiles, saveEditedFile } from "./fix-files.ts";

/** One mend can bring another mistake to light: a value is judged only once its key names a column. */
const MOST_ROUNDS = 10;

type Check = (host: Host) => Promise<Report>;

/** Checks, and makes the certain edits, until there are none. The report is that of the last check. */
export async function fix(check: Check, settings: Settings, host: Host): Promise<Report> {
  const made: Edit[] = [];
  for (let round = 0; ; round++) {
    const { report, files, refusals } = await checkAndEdit(check, settings, host);
    if (files.length === 0 || round === MOST_ROUNDS) return withRefusals({ ...report, edits: made }, refusals);
    for (const file of files) {
      host.signal?.throwIfAborted();
      const refusal = saveEditedFile(file);
      if (refusal) refusals.push(refusal);
      else for (const edit of file.edits) made.push(edit);
    }
    // A file that someone else is changing must not be read and edited again behind their back.
    if (refusals.length > 0) return withRefusals({ ...(await check(host)), edits: made }, refusals);
  }
}

/** Writes nothing, and so knows only the first round's edits. The report has them as a patch. */
export async function previewFix(check: Check, settings: Settings, host: Host): Promise<Report> {
  const { report, files, refusals } = await checkAndEdit(check, settings, host);
  const patch = files.map(({ name, oldText, newText }) => unifiedDiff(name, oldText, newText)).join("");
  return withRefusals({ ...report, patch }, refusals);
}

async function checkAndEdit(check: Check, settings: Settings, host: Host): Promise<{ report: Report } & Editing> {
  const bytesRead = new Map<string, Uint8Array>();
  const onFileRead = (path: string, bytes: Uint8Array): void => {
    bytesRead.set(path, Buffer.from(bytes));
    host.onFileRead?.(path, bytes);
  };
  const report = await check({ ...host, onFileRead });
  const edits = report.findings.flatMap((found) => found.edits ?? []);
  return { report, ...(await editFiles(edits, bytesRead, settings, host)) };
}

function withRefusals(report: Report, refusals: readonly Finding[]): Report {
  return refusals.length === 0
    ? report
    : { ...report, ok: false, findings: [...refusals, ...report.findings].sort(byPlace) };
}
