import { at } from "../../base/certain.ts";
import type { Column, Table } from "../../model/catalog.ts";
import type { Cell } from "../../model/cell.ts";
import { batchOf, type Engine, type Tuple } from "../engine.ts";
import { type Syntax, slices } from "./statements.ts";
import { comparisons, isAmong, isInRange, whereClause } from "./stored-conditions.ts";
import type {
  Digest,
  IndexState,
  Range,
  RowSource,
  RowTransfer,
  RowUpdate,
  RowWrite,
  Selection,
  SourceRanges,
} from "./stored-selection.ts";

const KEYS_PER_STATEMENT = 500;
const RANGES_PER_STATEMENT = 32;
const WHOLE_ROWS = new WeakMap<Table, string>();

/** Reads and restores stored rows. This is the part that is the same in every dialect. */
export abstract class StoredRows {
  protected readonly engine: Engine;

  constructor(engine: Engine) {
    this.engine = engine;
  }

  /** The columns by which the source can be cut into ranges. With none it is one range; undefined, it has no digests. */
  abstract positionOf(source: RowSource): readonly Column[] | undefined;

  /** For each table, a text that changes when this transaction changes its rows. */
  abstract fingerprints(tables: readonly Table[]): Promise<string[]>;

  /** Runs work with the tables' triggers off, as far as the role may. They are on again before the transaction ends. */
  abstract withoutTriggers(tables: readonly Table[], work: () => Promise<void>): Promise<void>;

  /** An aggregate over the rows of a range. */
  protected abstract digestOf(source: RowSource): string;

  /** An expression that tells a row of a table without a key from the rows that differ from it. */
  protected abstract addressOf(table: Table): string;

  /** Whether the table's fingerprint is had without reading its rows. */
  countsWrites(_table: Table): boolean {
    return false;
  }

  /** Undefined unless the table is a search index whose entries cannot be read as rows. */
  async indexState(_table: Table, _known?: IndexState): Promise<IndexState | undefined> {
    return undefined;
  }

  /** Empties such an index, or makes it again from the table that it is about. */
  async refillIndex(table: Table, _how: "empty" | "rebuild"): Promise<void> {
    throw new Error(`internal error: ${table.name} is no search index`);
  }

  /** The rows of each selection. Those of a table without a key end with one more cell, by which they are deleted. */
  async select(selections: readonly Selection[]): Promise<Tuple[][]> {
    const results = await this.#runEach(selections.map((selection) => this.#selectStatements(selection)));
    return results.map((rows, index) => this.engine.sql.decode(rows, at(selections, index).source.table.columns));
  }

  /** For each source, the position of every row, in order. */
  async positions(sources: readonly RowSource[]): Promise<Tuple[][]> {
    const statements = sources.map((source) => {
      const position = this.positionOf(source);
      if (position === undefined) return [];
      const order = position.map((column) => this.reference(source.table, column)).join(", ");
      const from = this.from(source, this.rangeRequirements());
      return [
        order ? `SELECT ${this.#readables(source.table, position)} ${from} ORDER BY ${order}` : `SELECT 1 ${from}`,
      ];
    });
    const results = await this.#runEach(statements);
    return results.map((rows, index) => this.engine.sql.decode(rows, this.positionOf(at(sources, index)) ?? []));
  }

  /** For each source, a digest of each of its ranges. No row leaves the server. */
  async digests(requests: readonly SourceRanges[]): Promise<Digest[][]> {
    const statements = requests.map(({ source, ranges }) => {
      const digest = this.digestOf(source);
      const selects = ranges.map(
        (range, index) =>
          `SELECT ${index} AS n, ${digest} AS digest ${this.from(source, this.#isInRange(source, range))}`,
      );
      return slices(selects, RANGES_PER_STATEMENT).map((some) => some.join(" UNION ALL "));
    });
    return (await this.#runEach(statements)).map((rows) =>
      rows.sort(([one], [other]) => Number(one) - Number(other)).map(([, cell]) => this.toDigest(cell)),
    );
  }

  /** The cells as the column would give them back. SQL expressions are computed. */
  async evaluate(column: Column, cells: readonly Cell[]): Promise<Cell[]> {
    const values = cells.map((cell) => this.syntax.readable(column, this.typed(cell, column)));
    const results = await this.engine.sql.run(values.map((value) => `SELECT ${value}`));
    return this.engine.sql.decode(results.flat(), [column]).map(([cell]) => cell);
  }

  /** In the order given, with foreign keys checked after each. */
  async write(writes: readonly RowWrite[]): Promise<void> {
    let waiting: string[] = [];
    for (const write of writes) {
      if (write.kind === "insert") {
        await this.engine.sql.run(waiting);
        waiting = [];
        await this.engine.apply([
          { kind: "insert", batches: [batchOf(write.source.table, write.rows)], isCycle: false },
        ]);
      } else {
        waiting = waiting.concat(write.kind === "update" ? this.updateStatements(write) : this.deleteStatements(write));
      }
    }
    await this.engine.sql.run(waiting);
  }

  /** In the order given, but foreign keys need hold only at the end. They may go unchecked, so the caller verifies them. */
  async writeAtOnce(writes: readonly RowWrite[]): Promise<void> {
    await this.engine.withoutChecks(() => this.write(writes));
  }

  protected get syntax(): Syntax {
    return this.engine.sql.syntax;
  }

  /** The source as a statement names it, and the conditions that keep the rows of other tables out. */
  protected target({ table }: RowSource): { name: string; conditions: string[] } {
    return { name: this.syntax.table(table), conditions: [] };
  }

  /** Conditions on the server. Where they fail, no table is cut into ranges. */
  protected rangeRequirements(): string[] {
    return [];
  }

  protected toDigest(cell: Cell): Digest {
    return typeof cell === "string" ? cell : undefined;
  }

  /** A cell as an expression of the column's type. */
  protected typed(cell: Cell, column: Column): string {
    return this.syntax.literal(cell, column);
  }

  protected from(source: RowSource, more: readonly string[] = []): string {
    const { name, conditions } = this.target(source);
    return `FROM ${name}${whereClause([...conditions, ...more])}`;
  }

  /** With the table's name, since SQLite takes a quoted name alone for text once the column is gone. */
  protected reference(table: Table, column: Column): string {
    return `${this.syntax.name(table.bareName)}.${this.syntax.name(column.name)}`;
  }

  protected updateStatements({ source, rows, key, columns }: RowUpdate): string[] {
    const { table } = source;
    const equalities = (some: readonly Column[], row: Tuple): string[] =>
      comparisons(this.syntax, some, "=", cellsOf(row, some));
    // Assigning such a column stops MySQL's ON UPDATE CURRENT_TIMESTAMP.
    const assigned = table.columns.filter((column) => column.isTouchedByUpdate || columns.includes(column));
    return rows.map(
      (row) =>
        `UPDATE ${this.syntax.table(table)} SET ${equalities(assigned, row).join(", ")}${whereClause(equalities(key, row))}`,
    );
  }

  protected deleteStatements({ source, rows }: RowTransfer): string[] {
    const { table } = source;
    const key = table.primaryKey;
    const isOneOf = (some: readonly Tuple[]): string =>
      hasKey(table)
        ? isAmong(
            this.syntax,
            key,
            some.map((row) => cellsOf(row, key)),
          )
        : `${this.addressOf(table)} IN (${some.map((row) => this.syntax.literal(row.at(-1), ADDRESS))})`;
    return slices(rows, KEYS_PER_STATEMENT).map((some) => `DELETE ${this.from(source, [isOneOf(some)])}`);
  }

  #selectStatements({ source, range = {}, where = [], among }: Selection): string[] {
    // The line break ends a comment in the user's condition.
    const conditions = [...this.#isInRange(source, range), ...where.map((condition) => `(${condition}\n)`)];
    const select = (more: readonly string[]): string =>
      `SELECT ${this.#wholeRow(source.table)} ${this.from(source, [...conditions, ...more])}`;
    if (among === undefined) return [select([])];
    return slices(among.tuples, KEYS_PER_STATEMENT).map((some) => select([isAmong(this.syntax, among.columns, some)]));
  }

  /** It is kept, since each reset reads each small table twice. */
  #wholeRow(table: Table): string {
    let list = WHOLE_ROWS.get(table);
    if (list === undefined) {
      list = this.#readables(table, table.columns) + (hasKey(table) ? "" : `, ${this.addressOf(table)} AS address`);
      WHOLE_ROWS.set(table, list);
    }
    return list;
  }

  #isInRange(source: RowSource, range: Range): string[] {
    return isInRange(this.syntax, this.positionOf(source) ?? [], range);
  }

  #readables(table: Table, columns: readonly Column[]): string {
    return columns
      .map((column, index) => `${this.syntax.readable(column, this.reference(table, column))} AS c${index}`)
      .join(", ");
  }

  /** Runs all the lists of statements together, and gives the rows of each list. */
  async #runEach(lists: readonly (readonly string[])[]): Promise<Cell[][][]> {
    const results = await this.engine.sql.run(lists.flat());
    let end = 0;
    return lists.map(({ length }) => {
      end += length;
      return length === 1 ? at(results, end - 1) : results.slice(end - length, end).flat();
    });
  }
}

/** SQLite lets a primary key be NULL, and such a key does not single out a row. */
export function hasKey({ primaryKey }: Table): boolean {
  return primaryKey.length > 0 && primaryKey.every(({ isNullable }) => !isNullable);
}

export function cellsOf(row: Tuple, columns: readonly Column[]): Tuple {
  return columns.map(({ index }) => row[index]);
}

/** A column that the engine gives every row, and that the catalog does not list. */
export function systemColumn(name: string): Column {
  const facts = { isNullable: false, hasDefault: false, isGenerated: true, comparesByText: true };
  return { name, index: -1, type: { kind: "other" }, typeName: "", ...facts };
}

const ADDRESS = systemColumn("address");
