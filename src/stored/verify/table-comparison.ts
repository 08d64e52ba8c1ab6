import { at, certain } from "../../base/certain.ts";
import type { Tuple } from "../../engines/engine.ts";
import type { Column } from "../../model/catalog.ts";
import { type Cell, Sql } from "../../model/cell.ts";
import { type RowNumber, rowNumbers } from "../../model/row-number.ts";
import type { TableRows } from "../../resolve/table-rows.ts";
import { type Comparable, comparableOf } from "../comparable.ts";
import { byText, type Diff, diffRows, type Pairing } from "../diff.ts";
import { sortRows } from "../sort-rows.ts";
import { type Demand, findCandidates, type Kind, type Test } from "./candidates.ts";
import { matchMost } from "./matching.ts";
import { nearMatches } from "./near-matches.ts";

/** Values of which a column must hold one, if the rows that refer to its row are to match. */
export interface Hint {
  readonly id: string;
  readonly column: Column;
  readonly values: ReadonlySet<Cell>;
}

export interface ExpectedRow extends Demand {
  readonly number: RowNumber;
  /** By column, as they would be stored. */
  readonly cells: Cell[];
  readonly values: (Comparable | undefined)[];
  readonly hints: Set<Hint>;
}

/** The expected rows of one table beside its stored rows. In `found`, cells are in their comparable form. */
export class TableComparison {
  readonly expected: TableRows;
  readonly rows: readonly ExpectedRow[];
  readonly #found: readonly Tuple[];
  readonly #stored = new Map<Tuple, Tuple>();
  readonly #comparables: readonly ((cell: Cell) => Comparable)[];

  /** `linked` are the columns that rows refer to each other by, which count even where no row lists them. */
  constructor(expected: TableRows, stored: readonly Tuple[], linked: ReadonlySet<Column>) {
    const { table } = expected;
    this.expected = expected;
    this.#comparables = table.columns.map(comparableOf);
    this.rows = Array.from(rowNumbers(expected.count), (number) => this.#expectedRow(number));
    const readers = table.columns.map((column) =>
      expected.cells[column.index] || linked.has(column) || table.primaryKey.includes(column)
        ? at(this.#comparables, column.index)
        : undefined,
    );
    // In a fixed order, so that the outcome does not depend on how the database returned them.
    for (const row of sortRows(table, stored, (each) => each))
      this.#stored.set(
        readers.map((read, index) => read?.(row[index])),
        row,
      );
    this.#found = [...this.#stored.keys()];
  }

  storedRow(found: Tuple): Tuple {
    return certain(this.#stored.get(found), "a stored row");
  }

  /** For a cell whose value has become known only now. */
  expect(row: RowNumber, { index }: Column, cell: Cell): void {
    const { cells, values } = at(this.rows, row);
    cells[index] = cell;
    values[index] = at(this.#comparables, index)(cell);
  }

  candidates(): Kind<ExpectedRow>[] {
    return findCandidates(this.rows, (row) => this.#withHints(row), this.#found);
  }

  /** `pinned` rows keep the partners that they have. */
  diff(isExact: boolean, pinned: ReadonlyMap<ExpectedRow, Tuple> = new Map()): Diff<ExpectedRow> {
    const { table } = this.expected;
    const pairings = [() => pinned, ...this.#pairings(isExact)];
    const differingColumns = ({ number, values }: ExpectedRow, found: Tuple): Column[] =>
      table.columns.filter((column) => {
        const [value, pattern] = [values[column.index], this.expected.pattern(number, column)];
        return pattern ? !this.#matches(pattern, found, column) : value !== undefined && value !== found[column.index];
      });
    return diffRows(this.rows, this.#found, { pairings, differingColumns });
  }

  /** Rows that give a primary key pair by it alone. The others pair so that as many as possible match. */
  #pairings(isExact: boolean): Pairing<ExpectedRow>[] {
    const { primaryKey } = this.expected.table;
    const keyText = (row: Tuple | undefined): string | undefined => {
      const key = primaryKey.map(({ index }) => row?.[index]);
      return key.length === 0 || key.includes(undefined) || key.includes(null) ? undefined : JSON.stringify(key);
    };
    const isUnkeyed = ({ values }: ExpectedRow): boolean => keyText(values) === undefined;
    const hasHints = ({ hints }: ExpectedRow): boolean => hints.size > 0;
    const matching = (
      rows: readonly ExpectedRow[],
      found: readonly Tuple[],
      mostHints?: number,
    ): [ExpectedRow, Tuple][] => matchMost(findCandidates(rows, (row) => this.#withHints(row, mostHints), found));
    const ofUnkeyed: Pairing<ExpectedRow>[] = [
      byText((row) => keyText(this.#likelyRow(row)), keyText),
      matching,
      // Where hints cannot be met, the mistake is in a row that refers to this one, and is reported there.
      (rows, found) => matching(rows.filter(hasHints), found, 1),
      (rows, found) => matching(rows.filter(hasHints), found, 0),
      nearMatches,
      (rows, found) => (isExact && rows.length === 1 && found.length === 1 ? [[at(rows, 0), at(found, 0)]] : []),
    ];
    return [
      byText(({ values }) => keyText(values), keyText),
      ...ofUnkeyed.map(
        (pairing): Pairing<ExpectedRow> =>
          (rows, found) =>
            pairing(rows.filter(isUnkeyed), found),
      ),
    ];
  }

  #expectedRow(number: RowNumber): ExpectedRow {
    const { columns } = this.expected.table;
    const cells = columns.map((column) => this.expected.cell(number, column));
    const values = cells.map((cell, index) => (cell === undefined ? undefined : at(this.#comparables, index)(cell)));
    const tests = columns.flatMap((column): Test[] => {
      const pattern = this.expected.pattern(number, column);
      return pattern ? [{ id: `${column.index}${pattern}`, passes: (row) => this.#matches(pattern, row, column) }] : [];
    });
    return { number, cells, values, tests, hints: new Set() };
  }

  /** Just the key that the row has if it is the fixture of its label. */
  #likelyRow({ number }: ExpectedRow): Tuple | undefined {
    const key = this.expected.likelyKey(number);
    const { columns, primaryKey } = this.expected.table;
    return key && columns.map((column) => at(this.#comparables, column.index)(key[primaryKey.indexOf(column)]));
  }

  /** A hint of one value counts as a listed value, which is quicker to look up. */
  #withHints(row: ExpectedRow, most?: number): Demand {
    if (row.hints.size === 0) return row;
    const [values, tests] = [[...row.values], [...row.tests]];
    for (const { id, column, values: allowed } of [...row.hints].slice(0, most)) {
      const [only] = allowed;
      if (allowed.size === 1 && typeof only === "string" && values[column.index] === undefined)
        values[column.index] = only;
      else tests.push({ id, passes: (found) => allowed.has(found[column.index]) });
    }
    return { values, tests };
  }

  /** NULL has no text, and matches no pattern. */
  #matches(pattern: RegExp, found: Tuple, { index, type }: Column): boolean {
    const cell = this.storedRow(found)[index];
    if (cell === null || cell === undefined) return false;
    if (typeof cell !== "string")
      return pattern.test(cell instanceof Sql ? cell.expression : Buffer.from(cell).toString());
    return pattern.test(type.kind === "boolean" && /^[01]$/.test(cell) ? String(cell === "1") : cell);
  }
}
