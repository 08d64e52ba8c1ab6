import type { Column } from "../../model/catalog.ts";
import type { EnumMapping } from "../../model/set-facts.ts";
import { Encoder } from "../../values/encoder.ts";
import type { Encoded } from "../../values/objection.ts";
import type { ResolveContext } from "../context.ts";
import type { ColumnRole } from "../key-role.ts";
import { labelIn, withOwnLabel } from "../labels.ts";
import type { Part } from "../part.ts";

/** Reads the values of one part as cells of its table's columns, with `$LABEL` and the names of enums replaced. */
export class CellReader {
  /** Its values are stored as Rails would store them. */
  readonly isForRails: boolean;
  readonly #part: Part;
  readonly #context: ResolveContext;
  readonly #encoders: Encoder[] = [];

  constructor(part: Part, context: ResolveContext) {
    this.isForRails = context.isForRails && part.fixture.conventions.hasRubyScalars;
    this.#part = part;
    this.#context = context;
  }

  read(source: number, cell: number, { column, enum: mapping }: ColumnRole): Encoded {
    const { rows } = this.#part.fixture;
    const encoder = this.encoderOf(column);
    const value = rows.value(cell);
    if (typeof value === "string") return this.#readText(encoder, value, rows.isPlain(cell), mapping, source);
    if (value.kind !== "scalar" || value.tag !== undefined) return encoder.node(value);
    return this.#readText(encoder, value.text, value.isPlain, mapping, source);
  }

  encoderOf(column: Column): Encoder {
    return this.#encoders[column.index] ?? this.#createEncoder(column);
  }

  #readText(
    encoder: Encoder,
    written: string,
    isPlain: boolean,
    mapping: EnumMapping | undefined,
    source: number,
  ): Encoded {
    const part = this.#part;
    const text = part.isFilledIn ? withOwnLabel(written, part.fixture.rows.labels[source]) : written;
    const name = mapping && labelIn(text, isPlain, undefined);
    if (mapping && name !== undefined && Object.hasOwn(mapping, name)) {
      const mapped = mapping[name];
      return mapped === null ? null : encoder.text(String(mapped), false);
    }
    return encoder.text(text, isPlain && text === written);
  }

  #createEncoder(column: Column): Encoder {
    const { conventions, delimiter, file } = this.#part.fixture;
    const { now, timeZone, readFile } = this.#context;
    const encoder = new Encoder(column.type, {
      conventions,
      isForRails: this.isForRails,
      now,
      timeZone,
      delimiter,
      typeName: column.typeName,
      siblings: () => this.#textsOf(column),
      readFile: (path, from) => readFile(path, from, file),
    });
    this.#encoders[column.index] = encoder;
    return encoder;
  }

  *#textsOf(column: Column): Generator<string> {
    const { rows } = this.#part.fixture;
    for (let source = 0; source < rows.count; source++) {
      const cell = this.#part.cellGiving(source, [column]);
      const node = cell === undefined ? undefined : rows.node(cell);
      if (node?.kind === "scalar") yield node.text;
    }
  }
}
