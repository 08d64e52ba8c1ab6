import { appendFileSync, mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as core from "@actions/core";
import type { Host } from "../base/host.ts";
import { processHost } from "../base/process-host.ts";
import { filesAtCommit } from "../base/workflow-links.ts";
import { Interruption } from "../cli/interruption.ts";
import { limitYoungGeneration } from "../cli/young-generation.ts";
import { copiesOf, perform } from "../commands/perform.ts";
import type { Report } from "../findings/report.ts";
import { resolveSettings } from "../options/resolve.ts";
import { provision } from "../provision/provision.ts";
import { chooseAnnotations } from "../report/annotations.ts";
import { failureReport } from "../report/failure.ts";
import { renderJson } from "../report/json.ts";
import { renderSummary } from "../report/summary.ts";
import { renderText } from "../report/text.ts";
import { type Mode, readMode, readOptions, readWorkingDirectory } from "./inputs.ts";
import { Log } from "./log.ts";
import { publishCopies, publishDatabase, publishReport } from "./outputs.ts";
import { saveStartedResource } from "./state.ts";

const ANNOTATE = { error: core.error, warning: core.warning, notice: core.notice };

interface Showing {
  readonly command: Mode;
  readonly host: Host;
  readonly maxFindings?: number;
}

/** The main step. It gives the exit status: `core.setFailed` would spend one of the step's ten annotations. */
export async function runAction(): Promise<number> {
  const log = new Log();
  const interruption = new Interruption();
  const { signal } = interruption;
  let showing: Showing = { command: "load", host: processHost() };
  try {
    const command = readMode();
    const host = processHost({
      cwd: readWorkingDirectory(),
      onProgress: limitYoungGeneration,
      onSecret: log.mask,
      onOutput: log.write,
      signal,
    });
    showing = { command, host };
    const settings = await resolveSettings(readOptions(), host);
    // A database that is started stays for the rest of the job. The post step removes it.
    const database = await provision(settings, host, { handOver: saveStartedResource, signal });
    publishDatabase(database, host.cwd);
    const report = await interruption.supervise(database, () => perform({ command }, settings, host, database));
    const copies = report.ok && command === "load" ? await copiesOf(database, settings, host) : undefined;
    if (copies) publishCopies(copies);
    show(report, { ...showing, maxFindings: settings.maxFindings }, log);
    return report.ok ? 0 : 1;
  } catch (thrown) {
    show(failureReport(signal.aborted ? signal.reason : thrown, performance.now()), showing, log);
    return interruption.status ?? 2;
  }
}

function show(unscrubbed: Report, { command, host, maxFindings }: Showing, log: Log): void {
  const report = log.secrets.scrubReport(unscrubbed);
  const rulesPage = rulesPageOfAction();
  log.paragraph(renderText(report, { command, colour: !process.env.NO_COLOR, rulesPage, maxFindings }));
  log.resumeCommands();
  for (const { severity, message, properties } of chooseAnnotations(report.findings, rulesPage)) {
    ANNOTATE[severity](message, properties);
  }
  const path = join(mkdtempSync(join(host.temporaryFolder, "fixload-report-")), "report.json");
  writeFileSync(path, renderJson(report));
  publishReport(report, path);
  const summary = process.env.GITHUB_STEP_SUMMARY;
  if (summary)
    appendFileSync(summary, renderSummary(report, command, { rulesPage, filesAtCommit: filesAtCommit(host) }));
}

/** The runner names no repository for `uses: ./`. */
function rulesPageOfAction(): string | undefined {
  const { GITHUB_SERVER_URL: server, GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref } = process.env;
  return server && repository && ref ? `${server}/${repository}/blob/${ref}/docs/rules.md` : undefined;
}
