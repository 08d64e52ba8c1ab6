import type { Host } from "../../base/host.ts";
import type { Source } from "../../findings/source.ts";
import type { TemplateModel } from "../../model/application.ts";
import type { Rendering } from "../rendering.ts";
import { Erb } from "./erb.ts";
import type { TemplateSettings } from "./ruby-session.ts";

/** Renders templates in a Ruby of their own, which is stopped afterwards. */
export async function renderTemplates(
  sources: readonly Source[],
  settings: TemplateSettings,
  host: Host,
  models: readonly TemplateModel[] = [],
): Promise<Rendering[]> {
  const erb = new Erb(settings, host, { roots: [], timeZone: undefined, templateModels: () => models });
  try {
    return await erb.render(sources);
  } finally {
    await erb.stop();
  }
}
