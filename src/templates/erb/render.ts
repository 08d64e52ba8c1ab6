import type { Host } from "../../base/host.ts";
import type { Source } from "../../findings/source.ts";
import type { Rendering } from "../rendering.ts";
import { Erb } from "./erb.ts";
import type { TemplateSettings } from "./ruby-session.ts";

/** Renders templates that are no fixtures, such as database.yml, in a Ruby of their own and without the application. */
export async function renderTemplates(
  sources: readonly Source[],
  settings: TemplateSettings,
  host: Host,
): Promise<Rendering[]> {
  const erb = new Erb(settings, host);
  try {
    return await erb.render(sources);
  } finally {
    await erb.stop();
  }
}
