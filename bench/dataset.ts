import { crc32 } from "node:zlib";
import type { Dialect } from "../src/engines/dialect.ts";
import type { Workload } from "./workloads.ts";

export const REFERENCES = ["owner", "source"] as const;
export const COLUMNS = ["id", "name", "email", "quantity", "price", "active", "created_at", "owner_id", "source_id"];

export interface Table {
  readonly name: string;
  readonly index: number;
  /** The tables that `owner` and `source` refer to. */
  readonly parents: readonly [string, string];
}

/** A workload's tables, parents first, and the rows that each must end with. Every table has the same labels. */
export class Dataset {
  readonly workload: Workload;
  readonly tables: readonly Table[];
  readonly labels: readonly string[];
  readonly #ids: readonly number[];

  constructor(workload: Workload) {
    const { tables, rows, shape, style } = workload;
    const name = (index: number): string => `items_${String(index).padStart(3, "0")}`;
    const parent = (index: number): string =>
      name(shape === "ring" ? (index + 2 * tables) % tables : Math.max(0, index));
    this.workload = workload;
    this.tables = Array.from({ length: tables }, (_, index) => ({
      name: name(index),
      index,
      parents: [parent(index - 1), parent(index - 2)],
    }));
    this.labels = distinctLabels(rows / tables);
    this.#ids = this.labels.map((label, row) => (style === "labels" || style === "erb" ? identify(label) : row + 1));
  }

  /** The rows that a row's two references name. */
  parentRows({ index }: Table, row: number): (number | undefined)[] {
    const count = this.labels.length;
    if (this.workload.shape === "ring") return [index === 0 ? (row + 1) % count : row, row];
    if (this.workload.shape === "chain") return row === 0 ? [undefined, undefined] : [row - 1, row >> 1];
    return index === 0 ? [undefined, undefined] : [(row * 7) % count, (row * 13) % count];
  }

  /** In the order of COLUMNS. The ERB loop in files.ts computes the same values. */
  cells(table: Table, row: number): (string | null)[] {
    return [
      String(this.#ids[row]),
      `Item ${row} of ${table.name}, as good as new`,
      `buyer.${row}@example.com`,
      String(row % 1000),
      `${row % 500}.25`,
      String(row % 2),
      `2026-01-${10 + (row % 20)} 12:30:00`,
      ...this.parentRows(table, row).map((parent) => (parent === undefined ? null : String(this.#ids[parent]))),
    ];
  }

  schema(dialect: Dialect): string {
    const key = { postgres: "bigserial", mysql: "bigint AUTO_INCREMENT", sqlite: "integer" }[dialect];
    const reference = this.workload.shape === "ring" ? "bigint NOT NULL" : "bigint";
    const foreignKeys = ({ parents }: Table): string[] =>
      REFERENCES.map((name, index) => `FOREIGN KEY (${name}_id) REFERENCES ${parents[index]} (id)`);
    const created = this.tables.flatMap((table) => [
      `CREATE TABLE ${table.name} (id ${key} PRIMARY KEY, name varchar(100) NOT NULL, email varchar(100), quantity integer,
        price decimal(10, 2), active boolean, created_at ${dialect === "postgres" ? "timestamp" : "datetime"},
        owner_id ${reference}, source_id ${reference}${dialect === "postgres" ? "" : `, ${foreignKeys(table).join(", ")}`})`,
      ...(this.workload.isUnindexed ? [] : REFERENCES).map(
        (name) => `CREATE INDEX ${table.name}_${name} ON ${table.name} (${name}_id)`,
      ),
    ]);
    // PostgreSQL alone cannot refer to a table that is yet to be created.
    const added = this.tables.map((table) => `ALTER TABLE ${table.name} ADD ${foreignKeys(table).join(", ADD ")}`);
    return [...created, ...(dialect === "postgres" ? added : [])].join(";\n");
  }
}

/** Rails' id for a label, computed apart from Fixload so that it checks Fixload's. */
function identify(label: string): number {
  return crc32(label) % (2 ** 30 - 1);
}

/** Ids are hashes, so among very many labels two may share one. */
function distinctLabels(count: number): string[] {
  const taken = new Set<number>();
  return Array.from({ length: count }, (_, row) => {
    let label = `record_${row}`;
    while (taken.has(identify(label))) label += "x";
    taken.add(identify(label));
    return label;
  });
}
