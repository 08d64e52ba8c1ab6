import { statSync } from "node:fs";
import { resolve } from "node:path";
import type { Host } from "../../base/host.ts";
import { cannotRun } from "../../findings/error.ts";
import { finding } from "../../findings/finding.ts";
import type { Source } from "../../findings/source.ts";
import type { TemplateModel } from "../../model/application.ts";
import type { Rendering } from "../rendering.ts";
import { Renderer, type TemplateSettings } from "./renderer.ts";

/**
 * Runs each source as ERB, in order and in one Ruby process. A template that fails gives a finding and leaves the
 * others alone. Throws FixloadError when Ruby cannot be started or a helpers file is missing.
 */
export async function renderTemplates(
  sources: readonly Source[],
  settings: TemplateSettings,
  host: Host,
  models: readonly TemplateModel[],
): Promise<Rendering[]> {
  if (sources.length === 0) return [];
  if (settings.ruby === "off") return sources.map(refusal);
  const helpers = settings.helpers.map((path) => findHelpers(path, host));
  const renderer = new Renderer({ ...settings, helpers }, host, models);
  try {
    const renderings: Rendering[] = [];
    for (const source of sources) renderings.push(await renderer.render(source));
    return renderings;
  } finally {
    await renderer.stop();
  }
}

function refusal(source: Source): Rendering {
  const { line } = source.place(source.text.indexOf("<%"));
  const message = `the file holds ERB (first on line ${line}), and \`ruby\` is off`;
  const help = "Write the values out, or set `ruby: auto` if the file may run code.";
  return { failure: finding("template-error", message, source.placeOfLine(1), { help }) };
}

function findHelpers(given: string, host: Host): string {
  const path = resolve(host.cwd, given);
  const found = statSync(path, { throwIfNoEntry: false });
  if (found?.isFile()) return path;
  throw cannotRun(
    `the helpers file ${given} ${found === undefined ? "does not exist" : "is not a file"}`,
    `\`helpers\` lists Ruby files, by their paths from ${host.cwd}.`,
  );
}
