import type { Dialect } from "../../../engines/dialect.ts";
import type { Column, Deferral, ForeignKey, Literal, Rows, Schema } from "../schema.ts";
import type { DdlStatement } from "./ddl.ts";
import { jsonText, quoteName, quoteText } from "./quoting.ts";

const ACTIONS = { cascade: "CASCADE", nullify: "SET NULL", restrict: "RESTRICT" };

/** Joins the parts of a clause that apply. */
export function words(...parts: (string | false | 0 | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}

/** The parts of DDL that the three engines write alike. */
export class Clauses {
  readonly #dialect: Dialect;

  constructor(dialect: Dialect) {
    this.#dialect = dialect;
  }

  name(name: string): string {
    return quoteName(name, this.#dialect);
  }

  names(names: readonly string[]): string {
    return `(${names.map((name) => this.name(name)).join(", ")})`;
  }

  /** Only on PostgreSQL does a dot part a schema from a name. */
  qualified(name: string): string {
    return (this.#dialect === "postgres" ? name.split(".") : [name]).map((part) => this.name(part)).join(".");
  }

  text(text: string): string {
    return quoteText(text, this.#dialect);
  }

  texts(texts: readonly string[]): string {
    return `(${texts.map((text) => this.text(text)).join(", ")})`;
  }

  literal(value: Literal, { type }: Column): string {
    if (type === "json" || type === "jsonb" || typeof value === "object") return this.text(jsonText(value));
    if (type === "boolean") return /^(0|f|false|off)$/i.test(String(value)) ? "FALSE" : "TRUE";
    if (type === "binary" && this.#dialect === "sqlite") return `x'${Buffer.from(String(value)).toString("hex")}'`;
    if (typeof value === "number" && Number.isSafeInteger(value) && type === "float") return value.toFixed(1);
    const isNumber = /^(integer|bigint|float|decimal)$/.test(type) && /^-?\d+(\.\d+)?$/.test(String(value));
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

  /** The engine's statements for the tables, between the schema's own SQL and before its rows. */
  around({ scripts, rows, place }: Schema, tables: readonly DdlStatement[]): DdlStatement[] {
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
