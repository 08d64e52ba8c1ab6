import type { Descriptor } from "../../../engines/descriptor.ts";
import { descriptorOf } from "../../../engines/registry.ts";
import type { Place } from "../../../findings/finding.ts";
import type { Adapter } from "../adapters/adapter.ts";
import type { Column, Deferral, ForeignKey, Literal, Rows, Schema } from "../schema.ts";
import { jsonText } from "./json-text.ts";

export interface DdlStatement {
  readonly sql: string;
  /** The line of the schema that it comes from. */
  readonly place: Place;
}

const ACTIONS = { cascade: "CASCADE", nullify: "SET NULL", restrict: "RESTRICT" };

/** Joins the parts of a clause that apply. */
export function words(...parts: (string | false | 0 | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}

/** The parts of DDL that the three engines write alike. */
export class Clauses {
  readonly #adapter: Adapter;
  readonly #engine: Descriptor;

  constructor(adapter: Adapter) {
    this.#adapter = adapter;
    this.#engine = descriptorOf(adapter.dialect);
  }

  name(name: string): string {
    return this.#engine.quoteName(name);
  }

  names(names: readonly string[]): string {
    return `(${names.map((name) => this.name(name)).join(", ")})`;
  }

  /** A dot parts a namespace from a name only where there are namespaces. */
  qualified(name: string): string {
    return (this.#adapter.abilities.has("namespaces") ? name.split(".") : [name])
      .map((part) => this.name(part))
      .join(".");
  }

  text(text: string): string {
    return this.#engine.quoteText(text);
  }

  texts(texts: readonly string[]): string {
    return `(${texts.map((text) => this.text(text)).join(", ")})`;
  }

  literal(value: Literal, { type }: Column): string {
    if (type === "json" || type === "jsonb" || typeof value === "object") return this.text(jsonText(value));
    const { spellings } = this.#adapter;
    if (type === "boolean") return /^(0|f|false|off)$/i.test(String(value)) ? spellings.false : spellings.true;
    if (type === "binary" && spellings.bytes) return spellings.bytes(Buffer.from(String(value)).toString("hex"));
    if (type === "float" && /^-?\d+$/.test(String(value))) return `${value}.0`;
    const isNumber = /^(integer|bigint|float|decimal|money)$/.test(type) && /^-?\d+(\.\d+)?$/.test(String(value));
    return isNumber ? String(value) : this.text(String(value));
  }

  /** `decimal(10, 2)`, or the bare type where there are no sizes. */
  sized(type: string, ...sizes: (number | string | undefined)[]): string {
    return sizes[0] === undefined ? type : `${type}(${sizes.filter((size) => size !== undefined).join(",")})`;
  }

  deferral(deferrable: Deferral | undefined): string | undefined {
    return deferrable && `DEFERRABLE INITIALLY ${deferrable.toUpperCase()}`;
  }

  foreignKey(key: ForeignKey): string {
    return words(
      `CONSTRAINT ${this.name(key.name)} FOREIGN KEY ${this.names(key.columns)}`,
      `REFERENCES ${this.qualified(key.parent)} ${this.names(key.parentColumns)}`,
      key.onDelete && `ON DELETE ${ACTIONS[key.onDelete]}`,
      key.onUpdate && `ON UPDATE ${ACTIONS[key.onUpdate]}`,
      this.deferral(key.deferrable),
    );
  }

  check({ name, sql }: { name: string; sql: string }): string {
    return `CONSTRAINT ${this.name(name)} CHECK (${sql})`;
  }

  createTable(name: string, parts: readonly (string | false)[], ...options: Parameters<typeof words>): string {
    return words(`CREATE TABLE ${this.qualified(name)} (\n  ${parts.filter(Boolean).join(",\n  ")}\n)`, ...options);
  }

  /** All statements in order: the schema's functions, these tables, the rest of its own SQL, and its rows. */
  script({ scripts, rows, place }: Schema, tables: readonly DdlStatement[]): DdlStatement[] {
    const own = (isEarly: boolean): DdlStatement[] =>
      scripts.filter(({ isBeforeTables }) => isBeforeTables === isEarly).map(({ sql, place }) => ({ sql, place }));
    return [...own(true), ...tables, ...own(false), ...rows.map((some) => ({ sql: this.#insert(some), place }))];
  }

  #insert({ table, columns, values }: Rows): string {
    return `INSERT INTO ${this.qualified(table)} ${this.names(columns)} VALUES ${values.map((row) => this.texts(row)).join(", ")}`;
  }
}

/** The labels of a column's enum type, if the schema creates it. */
export function enumValues({ enumType }: Column, { enums }: Schema): readonly string[] | undefined {
  const bare = (name: string | undefined): string | undefined => name?.replace(/^public\./, "");
  return enums.find(({ name }) => bare(name) === bare(enumType))?.values;
}
