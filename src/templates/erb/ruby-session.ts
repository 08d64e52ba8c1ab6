import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { stripVTControlCharacters } from "node:util";
import type { Host } from "../../base/host.ts";
import { cannotRun } from "../../findings/error.ts";
import type { Finding } from "../../findings/finding.ts";
import { Source } from "../../findings/source.ts";
import type { Application } from "../../model/application.ts";
import type { Settings } from "../../options/settings.ts";
import { answererFor } from "./answers.ts";
import { describeFailure, describeRaised, type RubyFile } from "./failure.ts";
import { type Launch, launchesFor } from "./launches.ts";
import { type Outcome, RubyProcess } from "./ruby-process.ts";

export type TemplateSettings = Pick<
  Settings,
  "ruby" | "helpers" | "now" | "timeZone" | "isTimeZoneGiven" | "templateTimeout"
>;

export type TemplateApplication = Pick<Application, "roots" | "timeZone" | "templateModels">;

/** A Ruby process that has been told the settings and has loaded the helpers. */
export interface RubySession {
  readonly ruby: RubyProcess;
  readonly launch: Launch;
  readonly helpers: readonly RubyFile[];
  /** Set when a helpers file failed. Nothing more can be asked of this Ruby then. */
  readonly helpersFailure?: Finding;
}

/** Booting an application is no template's time. */
const START_SECONDS = 120;
const SHOWN_LINES = 8;
const SHOWN_WIDTH = 400;

/** Throws FixloadError when Ruby cannot be started or a helpers file is missing. */
export async function openSession(
  settings: TemplateSettings,
  host: Host,
  application: TemplateApplication | undefined,
): Promise<RubySession> {
  const sources = settings.helpers.map((path) => readHelpers(path, host));
  const { ruby, launch } = await startRuby(settings, host, application);
  const helpers = sources.map((source): RubyFile => ({ source, path: launch.pathOf(source.path), role: "helpers" }));
  for (const file of helpers) {
    const outcome = await ruby.request(["load", file.path], settings.templateTimeout);
    if (outcome.kind === "done") continue;
    return { ruby, launch, helpers, helpersFailure: describeFailure(outcome, file, helpers) };
  }
  return { ruby, launch, helpers };
}

function readHelpers(given: string, host: Host): Source {
  const path = resolve(host.cwd, given);
  const found = statSync(path, { throwIfNoEntry: false });
  if (found?.isFile()) return new Source(path, host.root, readFileSync(path, "utf8"));
  throw cannotRun(
    `the helpers file ${given} ${found === undefined ? "does not exist" : "is not a file"}`,
    `\`helpers\` lists Ruby files, by their paths from ${host.cwd}.`,
  );
}

/** A `ruby` on PATH may be too old, or a version manager's shim with nothing behind it: then the next is tried. */
async function startRuby(
  settings: TemplateSettings,
  host: Host,
  application: TemplateApplication | undefined,
): Promise<Pick<RubySession, "ruby" | "launch">> {
  const models = application?.templateModels() ?? [];
  const roots = application?.roots ?? [];
  const environment = host.env.RAILS_ENV || "test";
  let problem = "";
  for (const launch of launchesFor(settings.ruby, host)) {
    const ruby = new RubyProcess(launch, host, answererFor({ models, roots, environment, pathOf: launch.pathOf }));
    const start = {
      folder: launch.pathOf(host.cwd),
      roots: roots.map(launch.pathOf),
      models: models.map(({ name }) => name),
      now: settings.now,
      localZone: settings.timeZone,
      givenZone: settings.isTimeZoneGiven || settings.timeZone !== "UTC" ? settings.timeZone : "",
      applicationZone: application?.timeZone ?? "UTC",
      seconds: String(settings.templateTimeout),
    };
    const fields = Object.entries(start).flatMap(([name, value]) => [name, [value].flat().join("\n")]);
    const outcome = await ruby.request(["start", ...fields], Math.max(START_SECONDS, settings.templateTimeout));
    if (outcome.kind === "done") return { ruby, launch };
    await ruby.stop();
    problem = [`${launch.name} ${failedStart(outcome)}`, ...lastWords(ruby.lastPrinted)].join("\n");
  }
  throw cannotRun(
    problem,
    "`ruby` is auto, embedded, off, or a command that runs the Ruby script named after it, such as `bin/rails runner`.",
  );
}

function failedStart(outcome: Exclude<Outcome, { kind: "done" }>): string {
  if (outcome.kind === "timeout") return `did not start within ${outcome.seconds} seconds`;
  if (outcome.kind === "ended") return `ended before it rendered anything (${outcome.how})`;
  return `could not be prepared for templates: ${describeRaised(outcome.fields)}`;
}

/** Ruby prints the cause first and then a long backtrace, which is left out. */
function lastWords(printed: string): string[] {
  const lines = stripVTControlCharacters(printed).split(/\r?\n/);
  const telling = lines.filter((line) => line.trim() !== "" && !/^\s+(from|at) /.test(line));
  return telling.slice(-SHOWN_LINES).map((line) => line.slice(0, SHOWN_WIDTH));
}
