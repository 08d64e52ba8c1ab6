import { at } from "../base/certain.ts";
import type { Entry, Node, Scalar } from "./node.ts";

/** Each node is a head, its start and its end. The nodes inside a collection follow it. */
const NODE_WIDTH = 3;
/** The two lowest bits of a head. For a collection, the other bits count its items or entries. */
const PLAIN = 0;
const QUOTED = 1;
const LIST = 2;
const MAPPING = 3;

/**
 * Lists and mappings in cells, kept as numbers until they are asked for. As objects, a long list of small numbers
 * would take fifty times the memory of its text.
 */
export class PackedNodes {
  readonly #text: string;
  /** What cannot be sliced from the text: a whole node, or a quoted text. Its head is its index here, inverted. */
  readonly #whole: (Node | string)[] = [];
  #numbers = new Int32Array(0);
  #length = 0;
  #cursor = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** Returns the node's address. One that starts before its row comes from an alias, and stays shared. */
  add(node: Node, rowStart: number): number {
    const address = this.#length;
    if (node.tag !== undefined || node.start < rowStart) this.#keep(node, node);
    else if (node.kind === "scalar" && !node.isVerbatim) this.#keep(node.isPlain ? node : node.text, node);
    else if (node.kind === "scalar") this.#push(node.isPlain ? PLAIN : QUOTED, node);
    else if (node.kind === "list") {
      this.#push(node.items.length * 4 + LIST, node);
      for (const item of node.items) this.add(item, rowStart);
    } else {
      this.#push(node.entries.length * 4 + MAPPING, node);
      for (const { key, value } of node.entries) {
        this.add(key, rowStart);
        this.add(value, rowStart);
      }
    }
    return address;
  }

  get(address: number): Node {
    this.#cursor = address;
    return this.#next();
  }

  #next(): Node {
    const head = at(this.#numbers, this.#cursor++);
    const start = at(this.#numbers, this.#cursor++);
    const end = at(this.#numbers, this.#cursor++);
    if (head < 0) {
      const kept = at(this.#whole, ~head);
      if (typeof kept !== "string") return kept;
      return { kind: "scalar", text: kept, isPlain: false, isVerbatim: false, start, end, tag: undefined };
    }
    if (head === PLAIN || head === QUOTED) return verbatimScalar(this.#text, start, end, head === PLAIN);
    const count = { length: head >> 2 };
    return (head & 3) === LIST
      ? { kind: "list", items: Array.from(count, () => this.#next()), start, end, tag: undefined }
      : { kind: "mapping", entries: Array.from(count, () => this.#nextEntry()), start, end, tag: undefined };
  }

  #nextEntry(): Entry {
    const key = this.#next();
    if (key.kind !== "scalar") throw new Error("internal error: a packed key is no scalar");
    return { key, value: this.#next() };
  }

  #keep(kept: Node | string, node: Node): void {
    this.#push(~(this.#whole.push(kept) - 1), node);
  }

  #push(head: number, { start, end }: Node): void {
    if (this.#length === this.#numbers.length) this.#numbers = enlarged(this.#numbers, NODE_WIDTH);
    this.#numbers[this.#length++] = head;
    this.#numbers[this.#length++] = start;
    this.#numbers[this.#length++] = end;
  }
}

/** The scalar that stands between two offsets, which include its quotes if it has any. */
export function verbatimScalar(source: string, start: number, end: number, isPlain: boolean): Scalar {
  const text = isPlain ? source.slice(start, end) : source.slice(start + 1, end - 1);
  return { kind: "scalar", text, isPlain, isVerbatim: true, start, end, tag: undefined };
}

/** A copy with room for half as many records again. */
export function enlarged(numbers: Int32Array, width: number): Int32Array<ArrayBuffer> {
  // Room that is never written costs no memory, so a small array can afford long strides, and is copied less often.
  const factor = numbers.length < 1_000_000 ? 4 : 1.5;
  const larger = new Int32Array(Math.ceil((numbers.length / width) * factor + 64) * width);
  larger.set(numbers);
  return larger;
}
