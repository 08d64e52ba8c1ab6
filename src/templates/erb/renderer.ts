import { readFileSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import type { Host } from "../../base/host.ts";
import { cannotRun } from "../../findings/error.ts";
import type { Finding } from "../../findings/finding.ts";
import { Source } from "../../findings/source.ts";
import type { TemplateModel } from "../../model/application.ts";
import type { Settings } from "../../options/settings.ts";
import type { Rendering } from "../rendering.ts";
import { answerQuestion } from "./answers.ts";
import { describeFailure, describeRaised, type RubyFile } from "./failure.ts";
import { type Launch, launchesFor } from "./launches.ts";
import { mapOutput } from "./output-map.ts";
import { type Outcome, RubyProcess } from "./ruby-process.ts";

export type TemplateSettings = Pick<Settings, "ruby" | "helpers" | "now" | "timeZone" | "templateTimeout">;

/** Booting an application is no template's time. */
const START_SECONDS = 120;
const SHOWN_LINES = 8;
const SHOWN_WIDTH = 400;

interface Session {
  readonly ruby: RubyProcess;
  readonly launch: Launch;
  readonly helpers: readonly RubyFile[];
  readonly helpersFailure: Finding | undefined;
}

/** Keeps one Ruby process for all templates, and starts another when a template takes it down. */
export class Renderer {
  readonly #settings: TemplateSettings;
  readonly #host: Host;
  readonly #models: readonly TemplateModel[];
  #session: Session | undefined;

  /** `settings.helpers` holds absolute paths. */
  constructor(settings: TemplateSettings, host: Host, models: readonly TemplateModel[]) {
    this.#settings = settings;
    this.#host = host;
    this.#models = models;
  }

  async render(source: Source): Promise<Rendering> {
    this.#session ??= await this.#open();
    const { ruby, launch, helpers, helpersFailure } = this.#session;
    if (helpersFailure !== undefined) return { failure: helpersFailure };
    const path = launch.pathOf(source.path);
    const outcome = await ruby.request(["render", path, source.text], this.#settings.templateTimeout);
    if (outcome.kind === "done") return mapOutput(source, outcome.fields);
    if (outcome.kind !== "raised") await this.stop();
    return { failure: describeFailure(outcome, { source, path, role: "template" }, helpers) };
  }

  async stop(): Promise<void> {
    await this.#session?.ruby.stop();
    this.#session = undefined;
  }

  async #open(): Promise<Session> {
    const texts = this.#settings.helpers.map((path) => new Source(path, this.#host.root, readFileSync(path, "utf8")));
    const { ruby, launch } = await this.#start();
    const helpers = texts.map((source): RubyFile => ({ source, path: launch.pathOf(source.path), role: "helpers" }));
    for (const file of helpers) {
      const outcome = await ruby.request(["load", file.path], this.#settings.templateTimeout);
      if (outcome.kind === "done") continue;
      return { ruby, launch, helpers, helpersFailure: describeFailure(outcome, file, helpers) };
    }
    return { ruby, launch, helpers, helpersFailure: undefined };
  }

  /** A `ruby` on PATH may be too old, or a version manager's shim with nothing behind it: then the next is tried. */
  async #start(): Promise<Pick<Session, "ruby" | "launch">> {
    const { now, timeZone, templateTimeout } = this.#settings;
    const names = this.#models.map(({ name }) => name).join(" ");
    let problem = "";
    for (const launch of launchesFor(this.#settings.ruby, this.#host)) {
      const ruby = new RubyProcess(launch, this.#host, (question) => answerQuestion(question, this.#models));
      const request = ["start", launch.pathOf(this.#host.cwd), now, timeZone, String(templateTimeout), names];
      const outcome = await ruby.request(request, Math.max(START_SECONDS, templateTimeout));
      if (outcome.kind === "done") return { ruby, launch };
      await ruby.stop();
      problem = [`${launch.name} ${failedStart(outcome)}`, ...lastWords(ruby.lastPrinted)].join("\n");
    }
    throw cannotRun(
      problem,
      "`ruby` is auto, embedded, off, or a command that runs the Ruby script named after it, such as `bin/rails runner`.",
    );
  }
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
