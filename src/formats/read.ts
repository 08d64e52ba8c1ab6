import { certain } from "../base/certain.ts";
import { type Finding, finding } from "../findings/finding.ts";
import { RAILS_ROWS } from "../model/conventions.ts";
import type { Fixture, FixtureFile, Origin } from "../model/fixture.ts";
import { Rows } from "../model/packed-rows.ts";
import { ReadError } from "../text/read-error.ts";
import type { FixtureContext } from "./context.ts";
import { chosenCodePage, openFile, type WrittenFile } from "./open.ts";
import { formatOf } from "./registry.ts";
import { placeInTemplate, renderFiles, type Template } from "./render.ts";
import { goTemplateBehind, goTemplateInText } from "./unrendered.ts";

/** A file that is decoded and rendered, and can be parsed. */
export interface OpenedFile {
  readonly file: FixtureFile;
  /** Parsing adds to them. */
  readonly findings: readonly Finding[];
  /** A file that cannot be read gives a finding and an empty, incomplete fixture. */
  parse(): Promise<Fixture[]>;
}

/** Decodes the files and renders their templates. Throws FixloadError if an option that this needs is wrong. */
export async function readFiles(files: readonly FixtureFile[], context: FixtureContext): Promise<OpenedFile[]> {
  await chosenCodePage(context.settings);
  const written: WrittenFile[] = [];
  for (const file of files) written.push(await openFile(file, context));
  const templates = await renderFiles(written, context);
  return written.map((each) => {
    const findings = each.warning ? [each.warning] : [];
    const report = (found: Finding): void => void findings.push(found);
    return { file: each.file, findings, parse: () => parse(each, templates.get(each), context, report) };
  });
}

async function parse(
  { file, source, failure }: WrittenFile,
  template: Template | undefined,
  context: FixtureContext,
  report: (found: Finding) => void,
): Promise<Fixture[]> {
  const asWritten: Origin = { file, top: source.top, place: (start, end) => source.place(start, end) };
  const unreadable = (cause: Finding): Fixture[] => {
    report(cause);
    return [{ ...asWritten, set: file.set, conventions: RAILS_ROWS, rows: new Rows(), isIncomplete: true }];
  };
  if (failure) return unreadable(failure);
  const output = template?.rendering;
  if (output && "failure" in output) return unreadable(output.failure);
  output?.findings?.forEach(report);

  const format = certain(formatOf(file.path), `the format of ${file.path}`);
  const origin =
    template && output ? { ...asWritten, place: placeInTemplate(source, output, template.language) } : asWritten;
  const mayBeGoTemplate = format.takesTemplates && context.settings.templateData === undefined;
  const mistakes: Finding[] = [];
  try {
    const { text } = output ?? source;
    const fixtures = await format.read({ text, origin, names: context, report: (found) => mistakes.push(found) });
    mistakes.forEach(report);
    const quoted = mayBeGoTemplate && file.project?.loader === "testfixtures" && goTemplateInText(source);
    if (quoted) report(quoted);
    return output?.isIncomplete ? fixtures.map(withUnknownRows) : fixtures;
  } catch (thrown) {
    if (!(thrown instanceof ReadError)) throw thrown;
    // What was noted before such a mistake often follows from it, so it is reported alone.
    const place = origin.place(thrown.offset);
    const cause = mayBeGoTemplate ? goTemplateBehind(place, source) : undefined;
    return unreadable(cause ?? finding(thrown.rule, thrown.message, place, { help: thrown.help }));
  }
}

function withUnknownRows(fixture: Fixture): Fixture {
  return { ...fixture, isIncomplete: true, unreadLabels: undefined };
}
