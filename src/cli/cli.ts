import type { Host, Progress } from "../base/host.ts";
import { processHost } from "../base/process-host.ts";
import { copiesOf, joinUrls, perform } from "../commands/perform.ts";
import { cannotRun, messageOf } from "../findings/error.ts";
import { preventedRun } from "../findings/finding.ts";
import type { Report } from "../findings/report.ts";
import { resolveSettings } from "../options/resolve.ts";
import type { Copies } from "../provision/copies/numbered.ts";
import type { Database } from "../provision/database.ts";
import { provision } from "../provision/provision.ts";
import type { ReportedCommand } from "../report/closing-line.ts";
import { failureReport } from "../report/failure.ts";
import { formatIn, parseArguments, type Request } from "./arguments.ts";
import { Interruption } from "./interruption.ts";
import { Output } from "./output.ts";
import { limitYoungGeneration } from "./young-generation.ts";

const FINE = 0;
const ERRORS_FOUND = 1;
const COULD_NOT_RUN = 2;

/** Runs one command line and gives the exit status, once everything is printed and the database is stopped. */
export function runCli(argv: readonly string[]): Promise<number> {
  return new Invocation(argv).run();
}

class Invocation {
  readonly #argv: readonly string[];
  readonly #output = new Output(process.env);
  readonly #interruption = new Interruption();
  #command: ReportedCommand = "load";
  #format: string | undefined;
  #maxFindings: number | undefined;
  #database: Database | undefined;
  /** The copies of `run`. Those of `load` stay, as its rows do. */
  #copies: Copies | undefined;

  constructor(argv: readonly string[]) {
    this.#argv = argv;
    this.#format = formatIn(argv);
  }

  async run(): Promise<number> {
    try {
      const request = parseArguments(this.#argv);
      if (typeof request !== "string") return await this.#serve(request);
      process.stdout.write(request);
      return FINE;
    } catch (thrown) {
      const { signal, status } = this.#interruption;
      // What an interrupted step throws is only a consequence.
      this.#print(failureReport(signal.aborted ? signal.reason : thrown, performance.now()), true);
      return status ?? COULD_NOT_RUN;
    } finally {
      await this.#copies?.remove().catch((error) => {
        this.#output.onOutput(`The copies could not be removed: ${messageOf(error)}\n`);
      });
      await this.#database?.stop().catch((error) => {
        this.#output.onOutput(`The database could not be stopped: ${messageOf(error)}\n`);
      });
      await this.#output.flush();
    }
  }

  async #serve(request: Request): Promise<number> {
    const { onSecret, onOutput } = this.#output;
    const onProgress = (progress: Progress): void => {
      limitYoungGeneration(progress);
      this.#output.onProgress(progress);
    };
    const host = processHost({ onProgress, onSecret, onOutput, signal: this.#interruption.signal });
    this.#command = request.command === "run" ? "load" : request.command;
    const settings = await resolveSettings(request.given, host);
    this.#format = settings.format;
    this.#maxFindings = settings.maxFindings;
    if (settings.format === "mermaid" && request.command !== "plan") {
      throw cannotRun("only plan can print Mermaid", "Run fixload plan --format mermaid, or choose another format.");
    }
    // Not raced: it has to remove what it started before the process may end.
    const database = await provision(settings, host, { signal: this.#interruption.signal });
    this.#database = database;
    const task = request.command === "run" ? ({ command: "load" } as const) : request;
    const report = await this.#interruption.supervise(database, () => perform(task, settings, host, database));
    const copies = report.ok && task.command === "load" ? await copiesOf(database, settings, host) : undefined;
    if (request.command === "run" && report.ok) {
      this.#copies = copies;
      return this.#runAfter(report, request, host, database);
    }
    if (request.command === "load" && report.ok && database.isStarted) {
      onOutput("This database was started for this run and ends with it. To use one, see fixload run --help.\n");
    }
    this.#print(report, request.command === "run");
    if (report.ok) return FINE;
    return report.findings.some(preventedRun) ? COULD_NOT_RUN : ERRORS_FOUND;
  }

  async #runAfter(
    report: Report,
    request: Request & { command: "run" },
    host: Host,
    { url, clientUrl = url }: Database,
  ): Promise<number> {
    if (url === undefined || url.endsWith(":memory:")) {
      throw cannotRun(
        "another process cannot reach a database in memory",
        "Use --database sqlite, which makes a file.",
      );
    }
    const { runUserCommand } = await import("./user-command.ts");
    // A document comes last, so that there is just one even if the command cannot be started.
    const isDocument = this.#format === "json" || this.#format === "sarif";
    if (!isDocument) this.#print(report, true);
    await this.#output.flush();
    const copies = this.#copies && { FIXLOAD_DATABASE_URLS: joinUrls(this.#copies.clientUrls) };
    const command = { ...request, env: { DATABASE_URL: clientUrl, ...copies }, hasStandardOutput: !isDocument };
    const status = await runUserCommand(command, host, this.#interruption);
    this.#interruption.signal.throwIfAborted();
    if (isDocument) this.#print(report, true);
    return status;
  }

  #print(report: Report, isAside: boolean): void {
    this.#output.report(report, {
      command: this.#command,
      format: this.#format,
      maxFindings: this.#maxFindings,
      isAside,
    });
  }
}
