import { nearest } from "../../findings/nearest.ts";
import type { Node } from "../../model/node.ts";
import { LIMITS, megabytes } from "../limits.ts";
import { ReadError } from "../read-error.ts";
import { tooDeep } from "./syntax-errors.ts";

interface Anchor {
  readonly node: Node;
  /** About how long it would be if its aliases were written out. */
  readonly weight: number;
  /** How many levels it has below itself. */
  readonly height: number;
}

/** A cell that is an alias, or a merge, shares one value. Below that, each alias is written out anew. */
const CELL_DEPTH = 2;

/** A file's anchors, and the count of what their aliases add to it. */
export class Anchors {
  readonly #byName = new Map<string, Anchor>();
  #addedToFile = 0;
  #addedToRow = 0;
  #addedToValues = 0;

  define(name: string, anchor: Anchor): void {
    this.#byName.set(name, anchor);
  }

  beginRow(): void {
    this.#addedToRow = 0;
  }

  /** The anchor of the alias at `start`. Throws ReadError if there is none, or if it would pass a limit. */
  use(name: string, start: number, depth: number): Anchor {
    const anchor = this.#byName.get(name);
    if (anchor === undefined) {
      const near = nearest(name, this.#byName.keys());
      const help = near
        ? `Did you mean *${near}?`
        : "An anchor (&name) must be complete before its alias. Quote text that starts with *.";
      throw new ReadError(`the alias *${name} names no anchor`, start, help);
    }
    if (depth + anchor.height > LIMITS.nesting) throw tooDeep(start);
    this.#addedToRow += anchor.weight;
    this.#addedToFile += anchor.weight;
    if (depth > CELL_DEPTH) this.#addedToValues += anchor.weight * (depth - CELL_DEPTH);
    const inValues = LIMITS.aliasBytesInValues + start * LIMITS.aliasGrowth;
    if (this.#addedToValues > inValues) throw tooManyAliases("file's lists and mappings", inValues, start);
    if (this.#addedToRow > LIMITS.aliasBytesInRow) throw tooManyAliases("row", LIMITS.aliasBytesInRow, start);
    if (this.#addedToFile > LIMITS.aliasBytesInFile) throw tooManyAliases("file", LIMITS.aliasBytesInFile, start);
    return anchor;
  }
}

function tooManyAliases(scope: string, limit: number, offset: number): ReadError {
  const message = `aliases expand this ${scope} by more than ${megabytes(limit)}`;
  const help = "Look for anchors that hold aliases of other anchors: they multiply.";
  return new ReadError(message, offset, help, "limit-exceeded");
}
