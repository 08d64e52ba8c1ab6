import type { Finding } from "../findings/finding.ts";

export interface RenderedText {
  readonly text: string;
  /** The offset in the template of what gave this offset of `text`. A tag's output maps to the tag's start. */
  sourceOffset(offset: number): number;
  /** What is worth saying although the template gave its text, such as a value that needs the application. */
  readonly findings?: readonly Finding[];
}

export type Rendering = RenderedText | { readonly failure: Finding };

export function isTemplate(text: string): boolean {
  return text.includes("<%");
}
