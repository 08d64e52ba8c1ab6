import type { Dialect } from "../../../engines/dialect.ts";
import { type Finding, finding, type Place } from "../../../findings/finding.ts";
import type { Ability, Adapter } from "../adapters/adapter.ts";
import type { Schema, Table } from "../schema.ts";
import { originOfSchema, originOfSql } from "./origin.ts";
import { portableSql } from "./portable-sql.ts";

/** The translation of one schema: the adapter that it comes from, the one that gets it, and what had to change. */
export class Translation {
  /** Undefined when nothing shows it. */
  readonly origin: Adapter | undefined;
  readonly target: Adapter;
  /** Whether the schema is known to come from the target's engine. */
  readonly isNative: boolean;
  /** Whether it is known to come from another. */
  readonly isForeign: boolean;
  readonly #changes = new Map<string, { place: Place; count: number }>();
  readonly #findings: Finding[] = [];

  /** `configured` is the dialect that the application's database.yml names. */
  constructor(schema: Schema, target: Adapter, configured: Dialect | undefined) {
    this.origin = originOfSchema(schema, target) ?? (configured === target.dialect ? target : undefined);
    this.target = target;
    this.isNative = this.origin?.dialect === target.dialect;
    this.isForeign = !this.isNative && (this.origin ?? configured) !== undefined;
  }

  /** Whether the target has an ability. */
  has(ability: Ability): boolean {
    return this.target.abilities.has(ability);
  }

  /** Whether a piece of the schema's own SQL can go to the target as it is. */
  accepts(sql: string): boolean {
    return (this.#originOf(sql) ?? this.target).dialect === this.target.dialect;
  }

  /** An expression over a table's columns as the target takes it. Undefined if only another engine understands it. */
  expression(sql: string, table: Table): string | undefined {
    const origin = this.#originOf(sql);
    if (origin?.dialect === this.target.dialect) return sql;
    return portableSql(sql, table, origin, this.target) ?? (origin === undefined ? sql : undefined);
  }

  /**
   * Notes a change, such as "unsigned: is dropped". All changes with the same words make one notice. It gives
   * undefined, so that a caller can note and drop a thing in one expression.
   */
  note(change: string, place: Place): undefined {
    const known = this.#changes.get(change) ?? { place, count: 0 };
    this.#changes.set(change, { ...known, count: known.count + 1 });
  }

  report(found: Finding): void {
    this.#findings.push(found);
  }

  findings(): Finding[] {
    const notices = Array.from(this.#changes, ([change, { place, count }]) => {
      const others = count === 1 ? "" : ` (here and in ${count - 1} more ${count === 2 ? "place" : "places"})`;
      const help = "Use the engine that the schema was dumped from to have it exactly as written.";
      return finding("schema-adapted", `on ${this.target.title}, ${change}${others}`, place, { help });
    });
    return [...this.#findings, ...notices];
  }

  #originOf(sql: string): Adapter | undefined {
    return originOfSql(sql, this.target) ?? this.origin;
  }
}
