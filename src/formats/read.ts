import { certain } from "../base/certain.ts";
import { type Finding, finding } from "../findings/finding.ts";
import { RAILS_ROWS } from "../model/conventions.ts";
import type { Fixture, FixtureFile } from "../model/fixture.ts";
import { Rows } from "../model/packed-rows.ts";
import { ReadError } from "../text/read-error.ts";
import type { FixtureContext } from "./context.ts";
import { FileBytes } from "./file-bytes.ts";
import { chosenCodePage, openFile, type WrittenFile } from "./open.ts";
import { formatOf } from "./registry.ts";
import { renderFiles, type Template } from "./render.ts";
import { goTemplateBehind, goTemplateInText } from "./unrendered.ts";

/** What a file holds. One that cannot be read gives a finding and one empty, incomplete fixture. */
export interface FileContents {
  readonly file: FixtureFile;
  readonly fixtures: readonly Fixture[];
  readonly findings: readonly Finding[];
}

/**
 * Decodes the files and renders their templates together, and then parses them one at a time. Throws FixloadError if an
 * option that this needs is wrong.
 */
export async function* readEach(files: readonly FixtureFile[], context: FixtureContext): AsyncGenerator<FileContents> {
  // A name that is no code page is an error even if every file is Unicode.
  await chosenCodePage(context.settings);
  const written = await openFiles(files, context);
  const templates = await renderFiles(written, context);
  let done = 0;
  const onProgress = (): void => context.host.onProgress?.({ phase: "reading", done, total: files.length });
  for (const each of written) {
    const contents = await parse(each, templates.get(each), context, onProgress);
    done++;
    onProgress();
    yield each.warning ? { ...contents, findings: [each.warning, ...contents.findings] } : contents;
  }
}

/** A function of its own, so that the bytes can be freed before the texts are parsed. */
async function openFiles(files: readonly FixtureFile[], context: FixtureContext): Promise<WrittenFile[]> {
  const written: WrittenFile[] = [];
  const reader = new FileBytes();
  for (const file of files) written.push(await openFile(file, context, reader));
  return written;
}

async function parse(
  written: WrittenFile,
  template: Template | undefined,
  context: FixtureContext,
  onProgress: () => void,
): Promise<FileContents> {
  const { file, source, failure } = written;
  if (failure) return unreadable(written, [failure]);
  if (template && "failure" in template) return unreadable(written, [template.failure]);
  const format = certain(formatOf(file.path), `the format of ${file.path}`);
  const origin = { file, top: source.top, place: template?.place ?? source.place.bind(source) };
  const mayBeGoTemplate = format.takesTemplates && context.settings.templateData === undefined;
  const ofTemplate = template?.findings ?? [];
  const findings = [...ofTemplate];
  try {
    const { text } = template ?? source;
    const report = (found: Finding): number => findings.push(found);
    const fixtures = await format.read({ text, origin, names: context, report, onProgress });
    const quoted = mayBeGoTemplate && file.project?.loader === "testfixtures" && goTemplateInText(source);
    if (quoted) findings.push(quoted);
    return { file, fixtures: template?.isIncomplete ? fixtures.map(withUnknownRows) : fixtures, findings };
  } catch (thrown) {
    if (!(thrown instanceof ReadError)) throw thrown;
    const place = origin.place(thrown.offset);
    const cause = mayBeGoTemplate ? goTemplateBehind(place, source) : undefined;
    // What the format reported before such a mistake often follows from it, and is left out.
    return unreadable(written, [
      ...ofTemplate,
      cause ?? finding(thrown.rule, thrown.message, place, { help: thrown.help }),
    ]);
  }
}

function unreadable({ file, source }: WrittenFile, findings: readonly Finding[]): FileContents {
  const origin = { file, top: source.top, place: source.place.bind(source) };
  const fixture = { ...origin, set: file.set, conventions: RAILS_ROWS, rows: new Rows(), isIncomplete: true };
  return { file, fixtures: [fixture], findings };
}

function withUnknownRows(fixture: Fixture): Fixture {
  return { ...fixture, isIncomplete: true, unreadLabels: undefined };
}
