import type { Node } from "@ruby/prism/src/nodes.js";

/** Adds code to a Ruby file. Nothing that is added has a line break, so every line keeps its number. */
export class Insertions {
  readonly #bytes: Buffer;
  readonly #added: { readonly at: number; readonly order: number; readonly code: string }[] = [];

  constructor(text: string) {
    this.#bytes = Buffer.from(text);
  }

  /** What is wrapped later lies inside what was wrapped earlier. */
  wrap({ location }: Pick<Node, "location">, before: string, after = ""): void {
    const order = this.#added.length + 1;
    this.#added.push({ at: location.startOffset, order, code: before });
    this.#added.push({ at: location.startOffset + location.length, order: -order, code: after });
  }

  toString(): string {
    let copied = 0;
    const parts = this.#added
      .toSorted((one, other) => one.at - other.at || one.order - other.order)
      .map(({ at, code }) => {
        const text = this.#bytes.toString("utf8", copied, at);
        copied = at;
        return text + code;
      });
    return parts.join("") + this.#bytes.toString("utf8", copied);
  }
}
