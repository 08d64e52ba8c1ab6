import { at } from "../../base/certain.ts";
import { type Finding, finding, type Place } from "../../findings/finding.ts";
import type { Source } from "../../findings/source.ts";
import type { Outcome } from "./ruby-process.ts";

/** A file that Ruby runs. */
export interface RubyFile {
  readonly source: Source;
  /** As it appears in Ruby's backtraces. */
  readonly path: string;
  readonly role: "template" | "helpers";
}

const OWN_RUBY = "set `ruby` to the application's own, such as `bin/rails runner`";
const REMEDIES = `Define what is missing in a Ruby file listed in \`helpers\`, or ${OWN_RUBY}.`;
const GENERAL_HELP = `Correct the Ruby. If it needs the application, define that part in a \`helpers\` file, or ${OWN_RUBY}.`;
const TRIM_HELP = "Rails reads fixtures without ERB's trim mode: write <% and %> in place of <%- and -%>.";

/** The finding for a file that Ruby did not get to the end of. */
export function describeFailure(
  outcome: Exclude<Outcome, { kind: "done" }>,
  file: RubyFile,
  helpers: readonly RubyFile[],
): Finding {
  const subject = file.role === "template" ? "the template" : "the helpers file";
  const top = file.source.placeOfLine(1);
  if (outcome.kind === "timeout") {
    const seconds = `${outcome.seconds} second${outcome.seconds === 1 ? "" : "s"}`;
    const help = "Look for a loop that never ends, or raise `template-timeout`.";
    return finding("limit-exceeded", `${subject} was stopped after ${seconds}`, top, { help });
  }
  if (outcome.kind === "ended") {
    return finding("template-error", `${subject} ended the Ruby process (${outcome.how})`, top, { help: GENERAL_HELP });
  }

  const { kind, message, suggestion, frames } = readRaised(outcome.fields);
  if (kind === "limit") {
    const help = "Look for a loop that never ends, or spread the rows over several files.";
    return finding("limit-exceeded", `${subject} ${message}`, top, { help });
  }
  const place = placeIn([file], frames) ?? top;
  if (kind === "gap" && file.role === "template") return describeGap(message, place);
  const origin = placeIn([file, ...helpers], frames);
  const isTrimmed = kind === "syntax" && file.role === "template" && /<%-|-%>/.test(file.source.text);
  const remedy = isTrimmed ? TRIM_HELP : kind === "missing" || kind === "gap" ? REMEDIES : GENERAL_HELP;
  return finding("template-error", `${subject} failed: ${message}`, place, {
    help: suggestion ? `Did you mean \`${suggestion}\`?\n${remedy}` : remedy,
    ...(origin !== undefined && origin.file !== place.file && { related: { ...origin, message: "raised here" } }),
  });
}

/** The finding for what cannot be computed. `origin` is the line of the application's code that needed it. */
export function describeGap(reason: string, place: Place, origin: string | null = null): Finding {
  const help = `\`check\` goes on without the value, and \`load\` cannot. ${REMEDIES}`;
  return finding("needs-application", `the template needs the application: ${reason}`, place, {
    help: origin === null ? help : `It is needed at ${origin}.\n${help}`,
  });
}

/** The finding for a replaced `FixtureSet.identify` that gave no ids. */
export function describeIdentifyFailure(
  outcome: Exclude<Outcome, { kind: "done" }>,
  helpers: readonly RubyFile[],
): Finding {
  const subject = "the replaced FixtureSet.identify";
  const help = "It is called with each label and the type of the key, and must return the id.";
  if (outcome.kind === "timeout") {
    return finding("limit-exceeded", `${subject} was stopped after ${outcome.seconds} seconds`, undefined, { help });
  }
  if (outcome.kind === "ended") {
    return finding("template-error", `${subject} ended the Ruby process (${outcome.how})`, undefined, { help });
  }
  const { message, frames } = readRaised(outcome.fields);
  return finding("template-error", `${subject} failed: ${message}`, placeIn(helpers, frames), { help });
}

/** Ruby's own words, from the fields of a `raised` message. */
export function describeRaised(fields: readonly Buffer[]): string {
  return readRaised(fields).message;
}

/** The fields that ruby/failure.rb sends. */
function readRaised(fields: readonly Buffer[]): {
  kind: string;
  message: string;
  suggestion: string;
  frames: string[];
} {
  const text = (index: number): string => String(at(fields, index));
  return { kind: text(0), message: text(1), suggestion: text(2), frames: text(3).split("\n") };
}

/** The innermost frame that lies in one of the files. */
function placeIn(files: readonly RubyFile[], frames: readonly string[]): Place | undefined {
  for (const frame of frames) {
    const file = files.find(({ path }) => frame.startsWith(`${path}:`));
    if (file !== undefined) return placeOfCode(file, Number.parseInt(frame.slice(file.path.length + 1), 10) || 1);
  }
  return undefined;
}

function placeOfCode({ source, role }: RubyFile, line: number): Place {
  // A missing `end` is reported past the last line.
  const existing = Math.min(line, source.place(source.text.trimEnd().length).line);
  return role === "template" ? placeOfTags(source, existing) : source.placeOfLine(existing);
}

/** Ruby names only the line, so a template's place spans the tags on it. */
export function placeOfTags(source: Source, line: number): Place {
  const place = source.placeOfLine(line);
  const tags = place.excerpt === undefined ? null : /<%.*%>|<%.*/.exec(place.excerpt);
  return tags === null ? place : { ...place, column: tags.index + 1, endColumn: tags.index + tags[0].length + 1 };
}
