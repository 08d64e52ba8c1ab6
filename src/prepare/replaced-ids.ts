import { at } from "../base/certain.ts";
import { type Identify, type IdType, identifyAsRails } from "../resolve/identify.ts";
import type { Erb } from "../templates/erb/erb.ts";

/**
 * The ids of an application that has its own `FixtureSet.identify`. Resolving cannot wait for Ruby, so it runs once
 * to learn which labels it needs, and again with Ruby's answers.
 */
export class ReplacedIds {
  readonly #erb: Erb;
  readonly #answers: Record<IdType, Map<string, string>> = { integer: new Map(), uuid: new Map(), string: new Map() };
  readonly #questions = new Map<IdType, Set<string>>();

  constructor(erb: Erb) {
    this.#erb = erb;
  }

  readonly identify: Identify = (label, type) => {
    const answer = this.#answers[type].get(label);
    if (answer !== undefined) return answer;
    this.#questions.set(type, (this.#questions.get(type) ?? new Set<string>()).add(label));
    return identifyAsRails(label, type);
  };

  /** Asks Ruby for the ids that had to be guessed, and returns whether there were any. */
  async ask(): Promise<boolean> {
    const questions = [...this.#questions];
    this.#questions.clear();
    for (const [type, asked] of questions) {
      const labels = [...asked];
      const ids = await this.#erb.identify(labels, type);
      for (const [index, label] of labels.entries()) this.#answers[type].set(label, at(ids, index));
    }
    return questions.length > 0;
  }
}
