import type { Host } from "../../base/host.ts";
import { FixloadError } from "../../findings/error.ts";
import { finding } from "../../findings/finding.ts";
import type { Source } from "../../findings/source.ts";
import type { Rendering, TemplateLanguage } from "../rendering.ts";
import { describeFailure, describeIdentifyFailure } from "./failure.ts";
import { type Gap, withGaps } from "./gaps.ts";
import { isCommand } from "./launches.ts";
import { mapOutput } from "./output-map.ts";
import { openSession, type RubySession, type TemplateApplication, type TemplateSettings } from "./ruby-session.ts";

/**
 * Runs ERB as Rails does for fixtures. Ruby starts when it is first needed, serves all templates, and is started
 * again if one takes it down. Whoever creates this must call `stop`.
 *
 * Each method throws FixloadError when Ruby cannot be started or a helpers file is missing.
 */
export class Erb implements TemplateLanguage {
  readonly delimiters = ["<%", "%>"] as const;
  readonly #settings: TemplateSettings;
  readonly #host: Host;
  readonly #application: TemplateApplication | undefined;
  #session: RubySession | undefined;
  #embedded: Erb | undefined;
  #hasReportedHelpers = false;

  constructor(settings: TemplateSettings, host: Host, application?: TemplateApplication) {
    this.#settings = settings;
    this.#host = host;
    this.#application = application;
  }

  /** A template that fails gives a finding and leaves the others alone. */
  async render(sources: readonly Source[]): Promise<Rendering[]> {
    if (this.#settings.ruby === "off") return sources.map(refusal);
    const renderings: Rendering[] = [];
    for (const source of sources) renderings.push(await this.#renderOne(source));
    return renderings;
  }

  /** Whether a helpers file or the Rails command has its own `FixtureSet.identify`. Without them no Ruby starts. */
  async replacesIdentify(): Promise<boolean> {
    const { ruby, helpers } = this.#settings;
    if (ruby === "off" || (helpers.length === 0 && !isCommand(ruby))) return false;
    const { helpersFailure } = await this.#open();
    if (helpersFailure === undefined) return String(await this.#askAboutIds(["replaces-identify"])) === "true";
    if (this.#hasReportedHelpers) return false;
    throw new FixloadError([helpersFailure]);
  }

  /** The id that Ruby's `FixtureSet.identify` gives each label, for a key column of this type. */
  async identify(labels: readonly string[], type: "integer" | "uuid" | "string"): Promise<string[]> {
    return JSON.parse(String(await this.#askAboutIds(["identify", type, JSON.stringify(labels)])));
  }

  async stop(): Promise<void> {
    await Promise.all([this.#session?.ruby.stop(), this.#embedded?.stop()]);
    this.#session = undefined;
  }

  async #open(): Promise<RubySession> {
    this.#session ??= await openSession(this.#settings, this.#host, this.#application);
    return this.#session;
  }

  async #renderOne(source: Source): Promise<Rendering> {
    const { ruby, launch, helpers, helpersFailure } = await this.#open();
    if (helpersFailure !== undefined) {
      this.#hasReportedHelpers = true;
      return { failure: helpersFailure };
    }
    const path = launch.pathOf(source.path);
    const outcome = await ruby.request(["render", path, source.text], this.#settings.templateTimeout);
    if (outcome.kind !== "done") {
      if (outcome.kind !== "raised") await this.stop();
      return { failure: describeFailure(outcome, { source, path, role: "template" }, helpers) };
    }
    const rendering = mapOutput(source, outcome.fields);
    const gaps: Gap[] = JSON.parse(String(outcome.fields.at(-1)));
    if (gaps.length === 0 || "failure" in rendering) return rendering;
    const newer = gaps.some((gap) => gap.mayBeRubyVersion) ? await this.#renderWithEmbedded(source) : undefined;
    return newer ?? withGaps(rendering, source, gaps);
  }

  /** The machine's Ruby is often older than the one that the application was written for. */
  async #renderWithEmbedded(source: Source): Promise<Rendering | undefined> {
    if (this.#settings.ruby !== "auto") return undefined;
    this.#embedded ??= new Erb({ ...this.#settings, ruby: "embedded" }, this.#host, this.#application);
    const rendering = await this.#embedded.#renderOne(source);
    return "failure" in rendering ? undefined : rendering;
  }

  async #askAboutIds(request: readonly string[]): Promise<readonly Buffer[]> {
    const { ruby, helpers } = await this.#open();
    const outcome = await ruby.request(request, this.#settings.templateTimeout);
    if (outcome.kind === "done") return outcome.fields;
    throw new FixloadError([describeIdentifyFailure(outcome, helpers)]);
  }
}

function refusal(source: Source): Rendering {
  const { line } = source.place(source.text.indexOf("<%"));
  const message = `the file holds ERB (first on line ${line}), and \`ruby\` is off`;
  const help = "Write the values out, or set `ruby: auto` if the file may run code.";
  return { failure: finding("template-error", message, source.placeOfLine(1), { help }) };
}
