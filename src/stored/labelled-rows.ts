import { certain } from "../base/certain.ts";
import type { Tuple } from "../engines/engine.ts";
import { FixloadError } from "../findings/error.ts";
import { finding } from "../findings/finding.ts";
import { nearest } from "../findings/nearest.ts";
import type { Table } from "../model/catalog.ts";
import { rowNumbers } from "../model/row-number.ts";
import { answersTo } from "../prepare/selection.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import { identifyRows } from "./identify-rows.ts";
import { textOf } from "./row-text.ts";
import { type Row, valuesOf } from "./row-values.ts";

/** The rows that a load gave to one table, and those that the table then held. */
export interface LoadedTable {
  /** With the ids that were drawn. */
  readonly given: TableRows;
  /** The table through which the rows were read: the same, or the one that it is a partition of. */
  readonly holder: Table;
  storedRows(): readonly Tuple[];
}

/** Finds stored rows by set and label, and labels by stored row. */
export class LabelledRows {
  readonly #tables: readonly LoadedTable[];
  readonly #identified = new Map<LoadedTable, readonly (Tuple | undefined)[]>();
  readonly #labels = new Map<Table, ReadonlyMap<string, string>>();

  constructor(tables: readonly LoadedTable[]) {
    this.#tables = tables;
  }

  find(set: string, label: string): Row {
    const sets = this.#tables.flatMap((table) =>
      Array.from(table.given.labels, ([name, labels]) => ({ table, name, labels })),
    );
    const named = sets.filter(({ name }) => name === set);
    const meant =
      named.length > 0 ? named : sets.filter(({ name, table }) => answersTo(set, name, table.given.table.name));
    if (meant.length === 0)
      throw notFound(
        "unknown-table",
        `there is no fixture set ${set}`,
        suggestion(
          set,
          sets.map(({ name }) => name),
        ),
      );
    const [found, other] = meant.filter(({ labels }) => labels.has(label));
    if (found === undefined) {
      const labels = meant.flatMap(({ labels }) => [...labels.keys()]);
      throw notFound("unknown-label", `${set} has no row labelled ${label}`, suggestion(label, labels));
    }
    if (other)
      throw notFound(
        "unknown-label",
        `both ${found.name} and ${other.name} have a row labelled ${label}`,
        "Name one of the two sets.",
      );
    const row = this.#rowsOf(found.table)[certain(found.labels.get(label), "a labelled row")];
    if (row !== undefined) return valuesOf(found.table.holder, row);
    const help =
      "A trigger may have dropped or changed it. If the database chooses its key, give it a value that no other row has.";
    throw notFound(
      "unknown-label",
      `the row ${label} of ${set} is not in the database, or cannot be told from another`,
      help,
    );
  }

  /** For a row as it was loaded. Of rows that are the same in every column, one label stands for all. */
  labelOf(holder: Table, row: Tuple): string | undefined {
    const labels = this.#labels.get(holder) ?? new Map(this.#labelsByText(holder));
    this.#labels.set(holder, labels);
    return labels.get(textOf(row, holder.columns));
  }

  *#labelsByText(holder: Table): Generator<[string, string]> {
    for (const table of this.#tables.filter((each) => each.holder === holder)) {
      for (const [label, number] of [...table.given.labels.values()].flatMap((labels) => [...labels])) {
        const row = this.#rowsOf(table)[number];
        if (row) yield [textOf(row, holder.columns), label];
      }
    }
  }

  #rowsOf(table: LoadedTable): readonly (Tuple | undefined)[] {
    const rows = this.#identified.get(table) ?? identifyRows(table.holder, givenRows(table), table.storedRows());
    this.#identified.set(table, rows);
    return rows;
  }
}

/** A partition may have its columns in another order than its root. */
function givenRows({ given, holder }: LoadedTable): Tuple[] {
  const columns = holder.columns.map(({ name }) => given.table.columns.find((column) => column.name === name));
  return Array.from(rowNumbers(given.count), (row) => columns.map((column) => column && given.cell(row, column)));
}

function suggestion(name: string, names: readonly string[]): string | undefined {
  const near = nearest(name, names);
  return near && `Did you mean ${near}?`;
}

function notFound(rule: "unknown-table" | "unknown-label", message: string, help: string | undefined): FixloadError {
  return new FixloadError([finding(rule, message, undefined, { help })]);
}
