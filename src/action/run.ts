import { appendFileSync, mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as core from "@actions/core";
import { processHost } from "../base/process-host.ts";
import { runCommand } from "../commands/run-command.ts";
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
import { publishDatabase, publishReport } from "./outputs.ts";
import { saveStartedResource } from "./state.ts";

const ANNOTATE = { error: core.error, warning: core.warning, notice: core.notice };

/** The main step. It gives the exit status: `core.setFailed` would spend one of the step's ten annotations. */
export async function runAction(): Promise<number> {
  const log = new Log();
  let mode: Mode = "load";
  try {
    mode = readMode();
    const report = await perform(mode, log);
    show(report, mode, log);
    return report.ok ? 0 : 1;
  } catch (thrown) {
    show(failureReport(thrown, performance.now()), mode, log);
    return 2;
  }
}

/** A database that is started stays for the rest of the job. The post step removes it. */
async function perform(mode: Mode, log: Log): Promise<Report> {
  const host = processHost({ cwd: readWorkingDirectory(), onSecret: log.mask, onOutput: log.write });
  const settings = await resolveSettings(readOptions(), host);
  const database = await provision(settings, host, { handOver: saveStartedResource });
  publishDatabase(database, host.cwd);
  if (database.description !== undefined) log.paragraph(`Started ${database.description}.`);
  return runCommand(mode, settings, host, database);
}

function show(unscrubbed: Report, command: Mode, log: Log): void {
  const report = log.secrets.scrubReport(unscrubbed);
  const rulesPage = rulesPageOfAction();
  log.paragraph(renderText(report, { command, colour: !process.env.NO_COLOR, rulesPage }));
  log.resumeCommands();
  for (const { severity, message, properties } of chooseAnnotations(report.findings, rulesPage)) {
    ANNOTATE[severity](message, properties);
  }
  const path = join(mkdtempSync(join(processHost().temporaryFolder, "fixload-report-")), "report.json");
  writeFileSync(path, renderJson(report));
  publishReport(report, path);
  const summary = process.env.GITHUB_STEP_SUMMARY;
  if (summary) appendFileSync(summary, renderSummary(report, command, { rulesPage }));
}

/** The runner names no repository for `uses: ./`. */
function rulesPageOfAction(): string | undefined {
  const { GITHUB_SERVER_URL: server, GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref } = process.env;
  return server && repository && ref ? `${server}/${repository}/blob/${ref}/docs/rules.md` : undefined;
}
