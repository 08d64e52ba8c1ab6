import { appendFileSync, statSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import type { Environment, Progress } from "../base/host.ts";
import { processHost } from "../base/process-host.ts";
import { filesAtCommit } from "../base/workflow-links.ts";
import { messageOf } from "../findings/error.ts";
import type { Report } from "../findings/report.ts";
import type { ReportedCommand } from "../report/closing-line.ts";
import { renderGithub } from "../report/github.ts";
import { renderJson } from "../report/json.ts";
import { renderMermaid } from "../report/mermaid.ts";
import { printableLines } from "../report/printable.ts";
import { renderSarif } from "../report/sarif.ts";
import { Secrets } from "../report/secrets.ts";
import { renderSummary } from "../report/summary.ts";
import { renderText } from "../report/text.ts";
import { defused, workflowCommand } from "../report/workflow-commands.ts";
import { installedRulesPage, version } from "./installation.ts";
import { ProgressLine } from "./progress-line.ts";

export interface Printing {
  readonly command: ReportedCommand;
  /** Undefined, or one that is not known, gives the default. */
  readonly format: string | undefined;
  readonly maxFindings: number | undefined;
  /** Text goes to standard error: the run failed, or standard output belongs to the user's command. */
  readonly isAside: boolean;
}

/** All that the CLI prints passes through here, to lose its passwords and its power to forge workflow commands. */
export class Output {
  readonly #env: Environment;
  readonly #isInWorkflow: boolean;
  readonly #secrets = new Secrets();
  readonly #progress: ProgressLine | undefined;
  #unfinishedLine = "";

  constructor(env: Environment) {
    this.#env = env;
    this.#isInWorkflow = env.GITHUB_ACTIONS === "true";
    this.#progress = process.stderr.isTTY && env.TERM !== "dumb" ? new ProgressLine(process.stderr) : undefined;
    // A reader that has had enough, such as head, closes the pipe. The run still has to end in order.
    for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});
  }

  readonly onProgress = (progress: Progress): void => this.#progress?.update(progress);

  readonly onSecret = (secret: string): void => {
    // The runner reads both streams, and standard output may hold nothing but the report.
    if (this.#secrets.add(secret) && this.#isInWorkflow) process.stderr.write(workflowCommand("add-mask", secret));
  };

  /** Only whole lines are shown, since a password or a workflow command may be split between two chunks. */
  readonly onOutput = (text: string): void => {
    const end = text.lastIndexOf("\n") + 1;
    if (end > 0) {
      const lines = stripVTControlCharacters(this.#unfinishedLine + text.slice(0, end));
      this.#unfinishedLine = "";
      this.#progress?.erase();
      process.stderr.write(this.#guarded(`${printableLines(this.#secrets.scrub(lines)).join("\n")}\n`));
    }
    this.#unfinishedLine += text.slice(end);
  };

  /** Ends the progress line and the output of child processes, before a report or the user's command. */
  endLines(): void {
    this.#progress?.end();
    if (this.#unfinishedLine !== "") this.onOutput("\n");
  }

  report(unscrubbed: Report, { command, format, maxFindings, isAside }: Printing): void {
    this.endLines();
    const report = this.#secrets.scrubReport(unscrubbed);
    const isDocument = format === "json" || format === "sarif";
    if (report.patch && !isDocument) this.#printPatch(report.patch);
    const stream = isAside || format === "mermaid" || report.patch !== undefined ? process.stderr : process.stdout;
    // Whoever reads a workflow's log cannot open a file of the runner.
    const rulesPage = this.#isInWorkflow ? undefined : installedRulesPage();
    const options = { command, colour: this.#hasColour(stream), rulesPage, maxFindings };
    if (format === "json") {
      process.stdout.write(renderJson(report));
    } else if (format === "sarif") {
      process.stdout.write(renderSarif(report, { version: version() }));
    } else if (format === "mermaid") {
      if (report.tables.length > 0) process.stdout.write(renderMermaid(report.tables).text);
      if (report.findings.length > 0) stream.write(this.#guarded(renderText({ ...report, tables: [] }, options)));
    } else if (format === "github" || (format !== "text" && this.#isInWorkflow)) {
      stream.write(renderGithub(report, options));
      this.#appendSummary(report, command);
    } else {
      stream.write(this.#guarded(renderText(report, options)));
    }
  }

  /** A pipe takes text in pieces, and exiting would drop the rest. */
  async flush(): Promise<void> {
    this.endLines();
    await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write("", done))));
  }

  /** A pipe gets the text as it is, so that the patch applies. A terminal must not obey a fixture's control characters. */
  #printPatch(patch: string): void {
    process.stdout.write(this.#guarded(process.stdout.isTTY ? `${printableLines(patch).join("\n")}\n` : patch));
  }

  #guarded(text: string): string {
    return this.#isInWorkflow ? defused(text) : text;
  }

  #hasColour(stream: NodeJS.WriteStream): boolean {
    const { NO_COLOR, FORCE_COLOR, TERM } = this.#env;
    if (NO_COLOR) return false;
    if (FORCE_COLOR !== undefined) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
    return stream.isTTY === true && TERM !== "dumb";
  }

  #appendSummary(report: Report, command: ReportedCommand): void {
    const path = this.#env.GITHUB_STEP_SUMMARY;
    if (!path) return;
    try {
      const usedBytes = statSync(path, { throwIfNoEntry: false })?.size;
      appendFileSync(path, renderSummary(report, command, { usedBytes, filesAtCommit: filesAtCommit(processHost()) }));
    } catch (error) {
      this.onOutput(`The job summary could not be written: ${messageOf(error)}\n`);
    }
  }
}
