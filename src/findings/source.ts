import { relative, sep } from "node:path";
import { lastAtOrBefore } from "../base/binary-search.ts";
import { at } from "../base/certain.ts";
import type { Place } from "./finding.ts";

const LONGEST_EXCERPT = 2000;

/** A file's text as written. The one place where offsets become lines and columns. */
export class Source {
  /** Absolute. */
  readonly path: string;
  /** From the repository's root. */
  readonly name: string;
  readonly text: string;
  #lineStarts: number[] | undefined;

  constructor(path: string, root: string, text: string) {
    this.path = path;
    this.name = relative(root, path).replaceAll(sep, "/");
    this.text = text;
  }

  /** For what is the whole file's fault. Unlike `place`, it does not index the lines. */
  get top(): Place {
    return { file: this.name, line: 1, column: 1, excerpt: /^[^\r\n]*/.exec(this.text.slice(0, LONGEST_EXCERPT))?.[0] };
  }

  /** Offsets count UTF-16 units of `text`, from 0. */
  place(start: number, end = start): Place {
    const starts = this.#starts();
    const offset = Math.max(0, Math.min(start, this.text.length));
    const index = lastAtOrBefore(starts, offset);
    const lineStart = at(starts, index);
    const lineEnd = starts[index + 1] ?? this.text.length;
    const line = this.text.slice(lineStart, lineEnd);
    const length = line.length - (line.endsWith("\r\n") ? 2 : /[\r\n]/.test(line.slice(-1)) ? 1 : 0);
    const column = offset - lineStart + 1;
    const endColumn = Math.min(end - lineStart, length) + 1;
    const excerpt = line.slice(0, Math.min(length, LONGEST_EXCERPT));
    return { file: this.name, line: index + 1, column, ...(endColumn > column && { endColumn }), excerpt };
  }

  /** The text of a line (from 1), without its indentation. */
  placeOfLine(line: number): Place {
    const starts = this.#starts();
    const index = Math.max(0, Math.min(line, starts.length) - 1);
    const start = at(starts, index);
    const end = starts[index + 1] ?? this.text.length;
    return this.place(start + Math.max(0, this.text.slice(start, end).search(/\S/)), end);
  }

  /** The reverse of `place`. */
  offsetOf(line: number, column: number): number {
    return at(this.#starts(), line - 1) + column - 1;
  }

  #starts(): number[] {
    this.#lineStarts ??= [0, ...Array.from(this.text.matchAll(/\r\n?|\n/g), (match) => match.index + match[0].length)];
    return this.#lineStarts;
  }
}
