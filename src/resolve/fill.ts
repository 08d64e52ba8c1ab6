import { finding } from "../findings/finding.ts";
import type { Column } from "../model/catalog.ts";
import type { Cell } from "../model/cell.ts";
import type { Fixture } from "../model/fixture.ts";
import { placeOfKey } from "../model/fixture.ts";
import { isNull, type Node } from "../model/node.ts";
import type { ClassFacts, EnumMapping, SetFacts } from "../model/set-facts.ts";
import { Encoder } from "../values/encoder.ts";
import { type Encoded, Objection } from "../values/objection.ts";
import type { Binding } from "./bind.ts";
import type { Resolution } from "./context.ts";
import { givenTwice, idTooLarge, invalidValue, likelyColumn, unknownColumn } from "./explain.ts";
import { type ColumnMeaning, type KeyRole, meaningOf, type UnknownMeaning } from "./key-role.ts";
import { keyFromLabel } from "./label-key.ts";
import { labelIn, type Part, type TableRows, withOwnLabel } from "./table-rows.ts";
import { timestampsOf } from "./timestamps.ts";

/** Cells whose values are labels, kept until every row has its key. */
export interface Deferred {
  readonly load: TableRows;
  readonly part: Part;
  /** Three numbers for each: the row in the load, the row in the fixture, and the cell. */
  readonly places: number[];
}

/** One of them. */
export interface LabelCell {
  readonly load: TableRows;
  readonly part: Part;
  readonly row: number;
  readonly source: number;
  readonly cell: number;
}

const KINDS_WITH_IDS = new Set(["integer", "uuid", "text", "decimal", "untyped", "other"]);

/** Reads one fixture's rows into its table's columns: values, enums, `$LABEL`, ids from labels and timestamps. */
export class Filler implements Part {
  readonly fixture: Fixture;
  readonly set: string;
  readonly deferred: Deferred;
  readonly #load: TableRows;
  readonly #facts: SetFacts;
  readonly #context: Resolution;
  /** Rails fills nothing in for a set without a model, and go-testfixtures never does. */
  readonly #followsRails: boolean;
  readonly #meanings = new Map<ClassFacts, KeyRole[]>();
  readonly #encoders: Encoder[] = [];
  readonly #idColumns: readonly Column[];
  readonly #timestamps: readonly (readonly [Column, Cell])[];

  constructor(fixture: Fixture, { set, table, facts }: Binding, load: TableRows, context: Resolution) {
    this.fixture = fixture;
    this.set = set;
    this.deferred = { load, part: this, places: [] };
    this.#load = load;
    this.#facts = facts;
    this.#context = context;
    this.#followsRails = fixture.shape === "labelled" && facts.plain !== true;
    const key = (facts.primaryKey && context.schema.columns(table, facts.primaryKey)) || table.primaryKey;
    this.#idColumns = this.#followsRails ? key : [];
    this.#timestamps = this.#followsRails ? timestampsOf(table, facts.timestamps, context) : [];
  }

  meaning(source: number, key: number): KeyRole {
    return this.#meaningsIn(source)[key] ?? { kind: "unknown", candidates: [] };
  }

  allMeanings(): KeyRole[] {
    return [...this.#meanings.values()].flat();
  }

  /** Returns the row's number in the load. */
  fill(source: number): number {
    const { rows } = this.fixture;
    const load = this.#load;
    const row = load.addRow(this, source);
    const meanings = this.#meaningsIn(source);
    const label = rows.labels[source];
    for (let cell = rows.firstCell(source), end = rows.firstCell(source + 1); cell < end; cell++) {
      const meaning = meanings[rows.key(cell)];
      if (meaning?.kind === "column") this.#fillColumn(row, cell, meaning, label);
      else if (meaning?.kind === "unknown") this.#rejectKey(row, cell, meaning);
      else this.deferred.places.push(row, source, cell);
    }
    if (label !== undefined) this.#fillOmitted(row, label);
    return row;
  }

  #meaningsIn(source: number): KeyRole[] {
    const facts = this.#facts.inheritance ? this.#classOf(source) : this.#facts;
    let meanings = this.#meanings.get(facts);
    if (meanings === undefined) {
      const hasLabels = this.fixture.shape === "labelled";
      meanings = this.fixture.rows.keys.map((key) =>
        meaningOf(key, this.#load.table, facts, hasLabels, this.#context.schema),
      );
      this.#meanings.set(facts, meanings);
    }
    return meanings;
  }

  #classOf(source: number): ClassFacts {
    const { rows } = this.fixture;
    const { column, classes = {} } = this.#facts.inheritance ?? {};
    const cell = rows.findCell(source, (key) => rows.keys[key] === column);
    const node = cell === undefined ? undefined : rows.node(cell);
    const name = node?.kind === "scalar" ? node.text.replace(/^:+/, "") : "";
    return (Object.hasOwn(classes, name) && classes[name]) || this.#facts;
  }

  #fillColumn(row: number, cell: number, meaning: ColumnMeaning, label: string | undefined): void {
    const { rows } = this.fixture;
    const { column } = meaning;
    if ((column.isGenerated || meaning.isEncrypted) && !this.#admit(row, cell, meaning)) return;
    if (this.#load.cell(row, column) !== undefined) {
      this.#context.findings.add(givenTwice(this.#load, row, cell, column, this.fixture), column.name);
      this.#load.markBroken(row);
    }
    const encoder = this.#encoders[column.index] ?? this.#createEncoder(column);
    const value = rows.value(cell);
    let encoded: Encoded;
    if (typeof value === "string") encoded = this.#encodeText(encoder, value, rows.isPlain(cell), meaning.enum, label);
    else if (value.kind === "scalar" && value.tag === undefined)
      encoded = this.#encodeText(encoder, value.text, value.isPlain, meaning.enum, label);
    else encoded = encoder.node(value);
    if (typeof encoded === "string" || !(encoded instanceof Objection)) this.#load.set(row, column, encoded);
    else {
      const found = invalidValue(this.#load, row, meaning, encoded, rows.node(cell), this, this.#followsRails);
      if (this.#context.findings.add(found, column.name) && encoded.cell === undefined)
        this.#load.markBroken(row, [column]);
      else this.#load.set(row, column, encoded.cell);
    }
  }

  #encodeText(
    encoder: Encoder,
    written: string,
    isPlain: boolean,
    mapping: EnumMapping | undefined,
    label: string | undefined,
  ): Encoded {
    const text = this.#followsRails && label !== undefined ? withOwnLabel(written, label) : written;
    const name = mapping && labelIn(text, isPlain, "");
    if (mapping && name !== undefined && Object.hasOwn(mapping, name)) {
      const mapped = mapping[name];
      return mapped === null ? null : encoder.text(String(mapped), false);
    }
    return encoder.text(text, isPlain && text === written);
  }

  /** Whether a value for a generated or encrypted column is to be stored. */
  #admit(row: number, cell: number, { column }: ColumnMeaning): boolean {
    const { rows } = this.fixture;
    const place = placeOfKey(this.fixture, cell);
    const name = `${this.#load.table.name}.${column.name}`;
    if (column.isGenerated) {
      const message = `${this.#load.describe(row)} gives a value for ${name}, which the database computes`;
      if (!isNull(rows.node(cell)))
        this.#context.findings.add(
          finding("generated-column", message, place, { help: `Remove ${column.name} from the row.` }),
          column.name,
        );
      return false;
    }
    if (!isNull(rows.node(cell)) && !this.#context.warnedPlain.has(column)) {
      this.#context.warnedPlain.add(column);
      const help = "Set config.active_record.encryption.support_unencrypted_data in tests, so that Rails can read it.";
      this.#context.findings.add(
        finding("stored-plain", `the application encrypts ${name}, but its fixtures are stored as plain text`, place, {
          help,
        }),
      );
    }
    return true;
  }

  #rejectKey(row: number, cell: number, meaning: UnknownMeaning): void {
    const found = unknownColumn(this.#load, row, cell, meaning, this);
    if (!this.#context.findings.add(found, "")) return;
    const likely = likelyColumn(this.fixture.rows.keyText(cell), this.#load.table, this.fixture.shape);
    this.#load.markBroken(row, likely ? [likely.column] : []);
  }

  #fillOmitted(row: number, label: string): void {
    const load = this.#load;
    for (const [position, column] of this.#idColumns.entries()) {
      if (load.cell(row, column) !== undefined || column.isGenerated || !KINDS_WITH_IDS.has(column.type.kind)) continue;
      if (load.lost.get(row)?.has(column)) continue;
      const encoded = (this.#encoders[column.index] ?? this.#createEncoder(column)).text(
        keyFromLabel(label, column, position),
        true,
      );
      if (!(encoded instanceof Objection)) load.set(row, column, encoded);
      else if (!this.#givesByLabel(row, column)) {
        this.#context.findings.add(idTooLarge(load, row, column, this.set), column.name);
        load.markBroken(row, [column]);
      }
    }
    for (const [column, cell] of this.#timestamps)
      if (load.cell(row, column) === undefined) load.set(row, column, cell);
  }

  #givesByLabel(row: number, column: Column): boolean {
    return this.#load.labelGiving(row, [column]) !== undefined;
  }

  #createEncoder(column: Column): Encoder {
    const { fixture } = this;
    const encoder = new Encoder(column.type, {
      shape: fixture.shape,
      format: fixture.file.format,
      delimiter: fixture.delimiter,
      timeZone: this.#context.timeZone,
      readFile: (path) => this.#context.readFile(path, fixture.file.path),
      siblings: () => this.#textsOf(column),
    });
    this.#encoders[column.index] = encoder;
    return encoder;
  }

  *#textsOf(column: Column): Generator<string> {
    const { rows } = this.fixture;
    for (let source = 0; source < rows.count; source++) {
      const cell = rows.findCell(source, (key) => {
        const meaning = this.meaning(source, key);
        return meaning.kind === "column" && meaning.column === column;
      });
      const node: Node | undefined = cell === undefined ? undefined : rows.node(cell);
      if (node?.kind === "scalar") yield node.text;
    }
  }
}
