import { at } from "../base/certain.ts";
import { groupBy } from "../base/group-by.ts";
import type { Finding } from "../findings/finding.ts";
import type { Source } from "../findings/source.ts";
import type { Fixture } from "../model/fixture.ts";
import type { RenderedText, TemplateLanguage } from "../templates/rendering.ts";
import type { FixtureContext } from "./context.ts";
import type { WrittenFile } from "./open.ts";
import { formatOf } from "./registry.ts";

/** A template's output, with the way back from its offsets to the template. */
export type Template = (RenderedText & Pick<Fixture, "place">) | { readonly failure: Finding };

/** Renders the files that are templates, all of one language together. */
export async function renderFiles(
  files: readonly WrittenFile[],
  context: FixtureContext,
): Promise<Map<WrittenFile, Template>> {
  const languages = await languagesOf(context);
  const languageOf = ({ file, source, failure }: WrittenFile): TemplateLanguage | undefined =>
    failure === undefined && formatOf(file.path)?.takesTemplates
      ? languages.find(({ delimiters: [open] }) => source.text.includes(open))
      : undefined;
  const templates = new Map<WrittenFile, Template>();
  for (const [language, group] of groupBy(files, languageOf)) {
    if (language === undefined) continue;
    const renderings = await language.render(group.map(({ source }) => source));
    for (const [index, file] of group.entries()) {
      const output = at(renderings, index);
      templates.set(
        file,
        "failure" in output ? output : { ...output, place: placeInTemplate(file.source, output, language) },
      );
    }
  }
  return templates;
}

/** Places offsets of a template's output in the template. What a tag wrote is placed at the whole tag. */
function placeInTemplate(source: Source, output: RenderedText, language: TemplateLanguage): Fixture["place"] {
  const [open, close] = language.delimiters;
  return (start, end = start) => {
    const from = output.sourceOffset(start);
    const tagEnd = source.text.startsWith(open, from) ? source.text.indexOf(close, from) + close.length : 0;
    return source.place(from, Math.max(tagEnd, end > start ? output.sourceOffset(end - 1) + 1 : from));
  };
}

/** A file is written in the first of these whose tags it has. To go-testfixtures and DBUnit, ERB is text. */
async function languagesOf({ settings, host, renderErb }: FixtureContext): Promise<TemplateLanguage[]> {
  const languages: TemplateLanguage[] = [];
  if (settings.templateData !== undefined) {
    const { goTemplates } = await import("../templates/go/language.ts");
    languages.push(await goTemplates(settings.templateData, host, settings.places?.templateData));
  }
  if (settings.conventions === "auto" || settings.conventions === "rails")
    languages.push({ delimiters: ["<%", "%>"], render: renderErb });
  return languages;
}
