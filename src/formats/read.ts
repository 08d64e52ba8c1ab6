import { readFileSync, statSync } from "node:fs";
import type { Host } from "../base/host.ts";
import { messageOf } from "../findings/error.ts";
import { type Finding, finding, type Place } from "../findings/finding.ts";
import { Source } from "../findings/source.ts";
import { RAILS_ROWS } from "../model/conventions.ts";
import type { Fixture, FixtureFile } from "../model/fixture.ts";
import { Rows } from "../model/packed-rows.ts";
import { isTemplate, type RenderedText, type Rendering } from "../templates/rendering.ts";
import { decodeText } from "../text/decode.ts";
import { LIMITS, megabytes } from "../text/limits.ts";
import { YamlError } from "../text/yaml/yaml-error.ts";
import { readShapes } from "./yaml/shapes.ts";

export interface ReadContext {
  readonly host: Host;
  /** Whether the file's table has a column of this name. */
  isColumn(name: string, file: FixtureFile): boolean;
  render(templates: readonly Source[]): Promise<readonly Rendering[]>;
}

/** A file's text, decoded and rendered. */
export interface OpenedFile {
  readonly file: FixtureFile;
  readonly length: number;
  /** Parsing adds to them. */
  readonly findings: readonly Finding[];
  /** A file that cannot be read gives a finding and an empty, incomplete fixture. */
  parse(): Promise<Fixture[]>;
}

/** All templates are rendered together, so that Ruby starts once. */
export async function openFiles(files: readonly FixtureFile[], context: ReadContext): Promise<OpenedFile[]> {
  const opened = files.map((file) => ({ file, ...open(file, context.host) }));
  const templates = opened
    .filter(({ file, source }) => file.format === "yaml" && isTemplate(source.text))
    .map(({ source }) => source);
  const rendered = templates.length > 0 ? await context.render(templates) : [];
  const renderings = new Map(templates.map((source, index) => [source, rendered[index]]));
  return opened.map(({ file, source, failure, warning }) => {
    const rendering = failure ? { failure } : renderings.get(source);
    const findings = warning ? [warning] : [];
    if (rendering && "failure" in rendering) {
      return {
        file,
        length: 0,
        findings: [...findings, rendering.failure],
        parse: async () => [unreadable(file, source)],
      };
    }
    findings.push(...(rendering?.findings ?? []));
    return {
      file,
      length: (rendering ?? source).text.length,
      findings,
      parse: () => parse(file, source, rendering, context, findings),
    };
  });
}

function open(file: FixtureFile, host: Host): { source: Source; failure?: Finding; warning?: Finding } {
  const empty = new Source(file.path, host.root, "");
  try {
    const { size } = statSync(file.path);
    if (size > LIMITS.fileBytes) {
      const message = `the file has ${megabytes(size)}, and the limit is ${megabytes(LIMITS.fileBytes)}`;
      const help = "Spread the set over a folder of smaller files.";
      return { source: empty, failure: finding("limit-exceeded", message, empty.top, { help }) };
    }
    const { text, guess } = decodeText(readFileSync(file.path));
    const source = new Source(file.path, host.root, text);
    if (guess === undefined) return { source };
    const message = `the file is not valid UTF-8, and was read as ${guess}`;
    return {
      source,
      warning: finding("guessed-encoding", message, source.top, {
        help: "Save it as UTF-8, so that nothing is guessed.",
      }),
    };
  } catch (thrown) {
    const help = "Check that it exists and that this user may read it.";
    return {
      source: empty,
      failure: finding("invalid-fixture", `the file cannot be read: ${messageOf(thrown)}`, empty.top, { help }),
    };
  }
}

async function parse(
  file: FixtureFile,
  source: Source,
  rendering: RenderedText | undefined,
  context: ReadContext,
  all: Finding[],
): Promise<Fixture[]> {
  const text = rendering?.text ?? source.text;
  const place = rendering
    ? placeInTemplate(source, rendering)
    : (start: number, end?: number): Place => source.place(start, end);
  const origin = { file, place, top: source.top };
  const findings: Finding[] = [];
  try {
    const fixtures =
      file.format === "csv"
        ? [(await import("./csv/csv.ts")).readCsv(text, origin, findings, (name) => context.isColumn(name, file))]
        : readShapes(text, origin, findings);
    for (const found of findings) all.push(found);
    return fixtures;
  } catch (thrown) {
    if (!(thrown instanceof YamlError)) throw thrown;
    const at = place(thrown.offset);
    all.push(goTemplate(file, source, at) ?? finding(thrown.rule, thrown.message, at, { help: thrown.help }));
    return [unreadable(file, source)];
  }
}

function placeInTemplate(source: Source, rendering: RenderedText): Fixture["place"] {
  return (start, end = start) => {
    const from = rendering.sourceOffset(start);
    const tagEnd = source.text.startsWith("<%", from) ? source.text.indexOf("%>", from) + 2 : 0;
    return source.place(from, Math.max(tagEnd, end > start ? rendering.sourceOffset(end - 1) + 1 : from));
  };
}

/** `{{ … }}` is never valid as a row or a value, so where parsing failed it is the likely cause. */
function goTemplate(file: FixtureFile, source: Source, failure: Place): Finding | undefined {
  const action = file.format === "yaml" ? /(?<=^[ \t]*|[:-] +)\{\{.*?\}\}/m.exec(source.text) : null;
  if (action === null) return undefined;
  const place = source.place(action.index, action.index + action[0].length);
  if (place.line > failure.line) return undefined;
  const help = "Write it in ERB (<%= … %>), or render the file first. Quote the value if the braces are text.";
  return finding("invalid-fixture", "this is a Go template, which Fixload does not run", place, { help });
}

function unreadable(file: FixtureFile, source: Source): Fixture {
  return {
    set: file.set,
    file,
    shape: "labelled",
    conventions: RAILS_ROWS,
    rows: new Rows(),
    isIncomplete: true,
    top: source.top,
    place: (start, end) => source.place(start, end),
  };
}
