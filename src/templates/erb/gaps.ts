import { groupBy } from "../../base/group-by.ts";
import type { Finding, Place } from "../../findings/finding.ts";
import type { Source } from "../../findings/source.ts";
import type { RenderedText } from "../rendering.ts";
import { describeGap, placeOfTags } from "./failure.ts";
import { withoutUnknownRows } from "./unknown-rows.ts";

/** Something that a template could not compute without the application, as ruby/recorder.rb reports it. */
export interface Gap {
  readonly reason: string;
  /** Of the template. */
  readonly line: number;
  /** What was written in place of the value, if the gap is in one tag that writes. */
  readonly standIn: string | null;
  /** The line of the application's code that met it, as `app/models/user.rb:7`. */
  readonly origin: string | null;
  /** Whether a newer Ruby might have got further. */
  readonly mayBeRubyVersion: boolean;
}

/** Adds a warning for each reason, and takes out the stand-ins that stand for more than a value. */
export function withGaps(rendered: RenderedText, source: Source, gaps: readonly Gap[]): RenderedText {
  const placeOf = ({ standIn, line }: Gap): Place => {
    const offset = standIn === null ? -1 : rendered.text.indexOf(standIn);
    const start = offset < 0 ? -1 : rendered.sourceOffset(offset);
    if (start < 0 || !source.text.startsWith("<%=", start)) return placeOfTags(source, line);
    return source.place(start, source.text.indexOf("%>", start) + "%>".length);
  };
  const findings = Array.from(groupBy(gaps, ({ reason }) => reason).values()).map(([first, ...later]): Finding => {
    const found = describeGap(first.reason, placeOf(first), first.origin);
    const others = later.map((gap) => ({ ...placeOf(gap), message: found.message }));
    return others.length === 0 ? found : { ...found, count: others.length + 1, others };
  });
  return { ...rendered, ...withoutUnknownRows(rendered.text), findings };
}
