import type { Finding } from "../findings/finding.ts";

export interface RenderedText {
  readonly text: string;
  /** The offset in the template of what gave this offset of `text`. A tag's output maps to the tag's start. */
  sourceOffset(offset: number): number;
}

export type Rendering = RenderedText | { readonly failure: Finding };

export function isTemplate(text: string): boolean {
  return text.includes("<%");
}
