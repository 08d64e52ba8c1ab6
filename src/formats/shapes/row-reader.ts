import { type Entry, isNull, type Mapping, type Node, type Scalar } from "../../model/node.ts";
import { Rows } from "../../model/packed-rows.ts";
import type { CollectionReader } from "../../text/yaml/parse.ts";
import type { FileCount } from "../file-count.ts";

const ROW_HELP = "A row is a mapping of column to value. Write {} for a row with no values.";

/** Something that stands where a row should, kept without its value. */
export interface Mistake {
  readonly message: string;
  readonly start: number;
  readonly end: number;
  readonly help: string;
}

/** Gathers the rows of one set, from the items of a list or the entries of a mapping. */
export class RowReader implements CollectionReader {
  readonly rows: Rows;
  readonly mistakes: Mistake[] = [];
  readonly #count: FileCount;

  constructor(text: string, count: FileCount) {
    this.rows = new Rows(text);
    this.#count = count;
  }

  item(value: Node): void {
    if (value.kind === "mapping") this.add(undefined, value.start, value);
    else this.reject("this item of the list is not a row", value);
  }

  entry(key: Scalar, value: Node): void {
    if (value.kind === "mapping") this.add(key.text, key.start, value);
    else this.reject(notARow({ key, value }), key);
  }

  add(label: string | undefined, start: number, row: Mapping): void {
    this.#count.addRow(start);
    this.rows.add(label, start, row.entries);
  }

  reject(message: string, { start, end }: Node, help = ROW_HELP): void {
    this.#count.addOther(start);
    this.mistakes.push({ message, start, end, help });
  }
}

export function notARow({ key, value }: Entry): string {
  if (isNull(value)) return `${key.text} has no columns`;
  return `${key.text} is ${value.kind === "list" ? "a list" : "text"}, not a row`;
}
