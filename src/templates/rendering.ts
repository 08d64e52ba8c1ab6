import type { Finding } from "../findings/finding.ts";
import type { Source } from "../findings/source.ts";

export interface RenderedText {
  readonly text: string;
  /** The offset in the template of what gave this offset of `text`. A tag's output maps to the tag's start. */
  sourceOffset(offset: number): number;
  /** What is worth saying although the template gave its text, such as a value that needs the application. */
  readonly findings?: readonly Finding[];
  /** Rows may be missing from the text, because a part of the template could not be run. */
  readonly isIncomplete?: boolean;
}

/** A failure is mostly an error, but it is a warning where `check` can go on without the file. */
export type Rendering = RenderedText | { readonly failure: Finding };

export function isTemplate(text: string): boolean {
  return text.includes("<%");
}

/** A language in which a fixture file may be written before it is parsed. */
export interface TemplateLanguage {
  /** What opens and what closes a tag, such as `<%` and `%>`. A file without the first is not rendered. */
  readonly delimiters: readonly [open: string, close: string];
  /** Renders all of a run's templates in one call, so that an interpreter starts once. One result for each source. */
  render(sources: readonly Source[]): Promise<readonly Rendering[]>;
}
