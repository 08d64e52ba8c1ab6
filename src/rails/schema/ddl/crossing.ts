import type { Dialect } from "../../../engines/dialect.ts";
import { type Finding, finding, type Place } from "../../../findings/finding.ts";
import type { Schema, Table } from "../schema.ts";
import { dialectOfSql, portableSql } from "./expression.ts";

const ENGINE_NAMES = { postgres: "PostgreSQL", mysql: "MySQL", sqlite: "SQLite" };

/** The way from the engine that a schema was dumped from to the one that gets it, and what is lost on the way. */
export class Crossing {
  /** Undefined when nothing in the schema shows it, as is usual for SQLite. */
  readonly origin: Dialect | undefined;
  readonly target: Dialect;
  readonly isMariaDb: boolean;
  readonly targetName: string;
  readonly #adaptations = new Map<string, { place: Place; count: number }>();
  readonly #findings: Finding[] = [];

  constructor(schema: Schema, target: Dialect, isMariaDb: boolean) {
    this.origin = commonest([...schema.signs, ...schema.tables.flatMap(sqlIn).map(dialectOfSql)]);
    this.target = target;
    this.isMariaDb = target === "mysql" && isMariaDb;
    this.targetName = this.isMariaDb ? "MariaDB" : ENGINE_NAMES[target];
  }

  /** Whether a piece of the schema's own SQL can go to the engine as it is. */
  isNative(sql: string): boolean {
    return (dialectOfSql(sql) ?? this.origin ?? this.target) === this.target;
  }

  /** An expression over a table's columns as the engine takes it; undefined if it is another engine's alone. */
  expression(sql: string, table: Table): string | undefined {
    const origin = dialectOfSql(sql) ?? this.origin;
    if (origin === this.target) return sql;
    return portableSql(sql, table, origin, this.target) ?? (origin === undefined ? sql : undefined);
  }

  /** Notes a change, such as "unsigned: is dropped". All changes with the same words make one notice. */
  adapt(change: string, place: Place): undefined {
    const known = this.#adaptations.get(change) ?? { place, count: 0 };
    this.#adaptations.set(change, { ...known, count: known.count + 1 });
  }

  report(found: Finding): void {
    this.#findings.push(found);
  }

  findings(): Finding[] {
    const notices = Array.from(this.#adaptations, ([change, { place, count }]) => {
      const others = count === 1 ? "" : ` (here and in ${count - 1} more ${count === 2 ? "place" : "places"})`;
      const help = "Use the engine that the schema was dumped from to have it exactly as written.";
      return finding("schema-adapted", `on ${this.targetName}, ${change}${others}`, place, { help });
    });
    return [...this.#findings, ...notices];
  }
}

function sqlIn({ columns, indexes, checks, options }: Table): string[] {
  return [
    options,
    ...columns.flatMap((column) => [
      column.generated?.sql,
      column.default && "sql" in column.default ? column.default.sql : undefined,
    ]),
    ...indexes.flatMap(({ expression, where }) => [expression, where]),
    ...checks.map(({ sql }) => sql),
  ].filter((sql) => sql !== undefined);
}

function commonest(signs: readonly (Dialect | undefined)[]): Dialect | undefined {
  const counts = new Map<Dialect, number>();
  for (const sign of signs) if (sign) counts.set(sign, (counts.get(sign) ?? 0) + 1);
  return [...counts].sort((one, other) => other[1] - one[1])[0]?.[0];
}
