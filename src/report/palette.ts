import type { Severity } from "../findings/rules.ts";

export type Paint = (text: string) => string;
export type Palette = Readonly<
  Record<Severity | "success" | "strong" | "frame" | "faint" | "removed" | "added", Paint>
>;

export function paletteFor(hasColour: boolean): Palette {
  const paint = (code: string): Paint => (hasColour ? (text) => `\x1b[${code}m${text}\x1b[0m` : (text) => text);
  return {
    error: paint("1;31"),
    warning: paint("1;33"),
    notice: paint("1;36"),
    success: paint("1;32"),
    strong: paint("1"),
    frame: paint("1;34"),
    faint: paint("2"),
    removed: paint("31"),
    added: paint("32"),
  };
}
