import { lastAtOrBefore } from "../../base/binary-search.ts";
import { at } from "../../base/certain.ts";
import { LIMITS, megabytes } from "../../text/limits.ts";
import { ReadError } from "../../text/read-error.ts";
import type { RenderedText } from "../rendering.ts";

/** What a template writes, and where in the template each part comes from. */
export class Output {
  readonly #parts: string[] = [];
  readonly #starts: number[] = [];
  /** For the template's own text, where it starts. For what an action wrote, the action's start, inverted. */
  readonly #origins: number[] = [];
  #length = 0;

  copy(source: string, start: number, end: number): void {
    this.#add(source.slice(start, end), start);
  }

  write(text: string, actionStart: number): void {
    this.#add(text, ~actionStart);
  }

  finish(): RenderedText {
    const [starts, origins] = [Int32Array.from(this.#starts), Int32Array.from(this.#origins)];
    return {
      text: this.#parts.join(""),
      sourceOffset: (offset) => {
        if (starts.length === 0) return 0;
        const part = lastAtOrBefore(starts, offset);
        const origin = at(origins, part);
        return origin < 0 ? ~origin : origin + offset - at(starts, part);
      },
    };
  }

  #add(text: string, origin: number): void {
    if (text === "") return;
    this.#parts.push(text);
    this.#starts.push(this.#length);
    this.#origins.push(origin);
    this.#length += text.length;
    if (this.#length <= LIMITS.fileBytes) return;
    const message = `the template writes more than ${megabytes(LIMITS.fileBytes)}`;
    throw new ReadError(message, origin < 0 ? ~origin : origin, "Make its loops shorter.", "limit-exceeded");
  }
}
