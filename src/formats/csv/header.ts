const DELIMITERS = [",", ";", "\t", "|"];
/** How far down the header may be, below titles and empty lines. */
const HEADER_SEARCH_LINES = 20;

export interface Header {
  readonly start: number;
  readonly delimiter: string;
  /** A space follows each delimiter, and is no part of the cell. */
  readonly isSpaced: boolean;
}

/**
 * The line and delimiter that give the most column names. A line below the first counts only if the lines above it
 * look like titles: they have fewer cells, or are prose. Where the header does not show the delimiter, it is `usual`.
 */
export function findHeader(text: string, usual: string, isColumn: (name: string) => boolean): Header {
  const lines: RegExpExecArray[] = [];
  for (const line of text.matchAll(/[^\r\n]+/g))
    if (/[^ ]/.test(line[0]) && lines.push(line) === HEADER_SEARCH_LINES) break;
  const candidates = [...new Set([usual, ...DELIMITERS])].flatMap((delimiter) => {
    const split = lines.map(({ 0: line, index: start }) => {
      const names = line.split(delimiter);
      const width = names.filter((name) => name.trim() !== "").length;
      const known = names.filter((name) => isColumn(name.replaceAll('"', ""))).length;
      const isSpaced = names.length > 1 && names.slice(1).every((name) => name.startsWith(" "));
      return { start, delimiter, isSpaced, width, known, isProse: known === 0 && line.trim().includes(" ") };
    });
    return split.filter(({ width, known }, position) =>
      split
        .slice(0, position)
        .every((above) => known > 0 && (above.width < width || (known === width && above.isProse))),
    );
  });
  candidates.sort((one, other) => other.known - one.known || one.start - other.start || other.width - one.width);
  return candidates[0] ?? { start: 0, delimiter: usual, isSpaced: false };
}
