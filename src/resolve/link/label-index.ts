import { at } from "../../base/certain.ts";
import { isWithinSlips } from "../../values/guess.ts";

/**
 * Finds the labels that are about one slip away from a text, without looking at the others. Two texts are that close
 * when leaving at most one character out of each makes them equal, so each label is filed under all such shortenings.
 */
export class LabelIndex {
  readonly #labels: readonly string[];
  /** A hash table in typed arrays, since there is an entry for every character of every label. */
  readonly #firstEntries: Int32Array;
  readonly #nextEntries: Int32Array;
  readonly #labelOfEntry: Int32Array;

  constructor(labels: readonly string[]) {
    const size = labels.reduce((sum, label) => sum + label.toLowerCase().length + 1, 1);
    this.#labels = labels;
    this.#firstEntries = new Int32Array(size).fill(-1);
    this.#nextEntries = new Int32Array(size);
    this.#labelOfEntry = new Int32Array(size);
    let entry = 0;
    for (const [position, label] of labels.entries()) {
      for (const hash of hashesOfShortenings(label.toLowerCase())) {
        this.#nextEntries[entry] = at(this.#firstEntries, hash % size);
        this.#labelOfEntry[entry] = position;
        this.#firstEntries[hash % size] = entry++;
      }
    }
  }

  /** In the order of the labels. */
  near(text: string): string[] {
    const wanted = text.toLowerCase();
    const found = new Set<number>();
    for (const hash of hashesOfShortenings(wanted)) {
      const first = at(this.#firstEntries, hash % this.#firstEntries.length);
      for (let entry = first; entry >= 0; entry = at(this.#nextEntries, entry))
        found.add(at(this.#labelOfEntry, entry));
    }
    return [...found]
      .sort((one, other) => one - other)
      .map((position) => at(this.#labels, position))
      .filter((label) => isWithinSlips(2, wanted, label.toLowerCase()));
  }
}

const FNV_PRIME = 0x01000193;

/** FNV-1a of the text itself, and of the text without each of its characters in turn. */
function hashesOfShortenings(text: string): number[] {
  const hashes: number[] = [];
  let ofStart = 0x811c9dc5;
  for (let omitted = 0; omitted <= text.length; omitted++) {
    let hash = ofStart;
    for (let index = omitted + 1; index < text.length; index++)
      hash = Math.imul(hash ^ text.charCodeAt(index), FNV_PRIME);
    hashes.push(hash >>> 1);
    ofStart = Math.imul(ofStart ^ text.charCodeAt(omitted), FNV_PRIME);
  }
  return hashes;
}
