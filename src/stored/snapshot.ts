import { at, certain } from "../base/certain.ts";
import type { Engine, Tuple } from "../engines/engine.ts";
import { hasKey } from "../engines/sql/stored-rows.ts";
import type { Digest, Range, RowSource } from "../engines/sql/stored-selection.ts";
import type { Column, Table } from "../model/catalog.ts";
import { byText, type Comparison, type Difference, diffRows, isEmpty } from "./diff.ts";
import { isSame, keyTextOf, textOf } from "./row-text.ts";

/** A smaller table is read again sooner than it is digested. */
const FEWEST_ROWS_TO_DIGEST = 100;
const FEWEST_ROWS_IN_RANGE = 1000;
const MOST_RANGES = 256;

/** One range of a table, with the rows that it has whenever it has this digest. */
interface Part {
  readonly range: Range;
  digest: Digest;
  rows: readonly Tuple[];
}

interface Copy {
  readonly source: RowSource;
  readonly isDigested: boolean;
  readonly parts: readonly Part[];
}

export interface TableDifference extends Difference<Tuple> {
  readonly source: RowSource;
  /** The ranges that had to be read. */
  readonly ranges: readonly Range[];
}

/**
 * The rows of some tables at one moment. A large table is kept in ranges, each with a digest that the server
 * computes, so that a comparison reads only the ranges that have changed.
 */
export class Snapshot {
  readonly #copies: ReadonlyMap<RowSource, Copy>;

  private constructor(copies: readonly Copy[]) {
    this.#copies = new Map(copies.map((copy) => [copy.source, copy]));
  }

  static async take(engine: Engine, sources: readonly RowSource[]): Promise<Snapshot> {
    const positions = await engine.stored.positions(sources);
    const copies = sources.map((source, index): Copy => {
      const own = at(positions, index);
      const ranges = engine.stored.positionOf(source)?.length ? rangesOf(own) : [{}];
      const parts = ranges.map((range) => ({ range, digest: undefined, rows: [] }));
      return { source, isDigested: own.length >= FEWEST_ROWS_TO_DIGEST, parts };
    });
    for (const readings of await readChangedParts(engine, copies)) remember(readings);
    return new Snapshot(copies);
  }

  rowsOf(source: RowSource): Tuple[] {
    return this.#copyOf(source).parts.flatMap(({ rows }) => rows);
  }

  /**
   * How the sources differ from the snapshot now. `mayHaveChanged` spares a large table's digests where the caller
   * knows better.
   */
  async compare(
    engine: Engine,
    sources: readonly RowSource[],
    mayHaveChanged: (source: RowSource, range: Range) => boolean = () => true,
  ): Promise<TableDifference[]> {
    const copies = sources.map((source) => {
      const copy = this.#copyOf(source);
      return copy.isDigested
        ? { ...copy, parts: copy.parts.filter(({ range }) => mayHaveChanged(source, range)) }
        : copy;
    });
    const differences: TableDifference[] = [];
    for (const [index, readings] of (await readChangedParts(engine, copies)).entries()) {
      const difference = differenceOf(at(sources, index), readings);
      if (difference) differences.push(difference);
      else remember(readings);
    }
    return differences;
  }

  #copyOf(source: RowSource): Copy {
    return certain(this.#copies.get(source), `the snapshot of ${source.table.name}`);
  }
}

/** The keys by which a stored row is known to be the same row after a change. */
export function identifyingKeys({ primaryKey, uniqueKeys }: Table): (readonly Column[])[] {
  return primaryKey.length > 0 ? [primaryKey] : uniqueKeys.map(({ columns }) => columns);
}

function differenceOf(source: RowSource, readings: readonly Reading[]): TableDifference | undefined {
  if (readings.every(({ part, rows }) => areSameInOrder(part.rows, rows))) return undefined;
  const before = readings.flatMap(({ part }) => part.rows);
  const now = readings.flatMap(({ rows }) => rows);
  const difference = diffRows(before, now, comparisonOf(source.table));
  return isEmpty(difference) ? undefined : { ...difference, source, ranges: readings.map(({ part }) => part.range) };
}

function comparisonOf(table: Table): Comparison<Tuple> {
  const columns = table.columns.filter(({ isGenerated }) => !isGenerated);
  const wholeText = (row: Tuple): string => textOf(row, columns);
  const byKeys = identifyingKeys(table).map((key) => {
    const keyText = (row: Tuple): string | undefined => keyTextOf(row, key);
    return byText(keyText, keyText);
  });
  // A table's key does not bind the tables that inherit from it, so it may repeat among them.
  const isKeyEnough = hasKey(table) && table.descendants.length === 0;
  return {
    pairings: isKeyEnough ? byKeys : [byText(wholeText, wholeText), ...byKeys],
    differingColumns: (wanted, found) => columns.filter(({ index }) => !isSame(wanted[index], found[index])),
  };
}

/** The usual outcome, which needs no pairing. Every small table passes through here twice in each reset. */
function areSameInOrder(before: readonly Tuple[], now: readonly Tuple[]): boolean {
  if (before.length !== now.length) return false;
  for (let position = 0; position < before.length; position++) {
    const [one, other] = [at(before, position), at(now, position)];
    for (let index = 0; index < one.length; index++) if (!isSame(one[index], other[index])) return false;
  }
  return true;
}

function rangesOf(positions: readonly Tuple[]): Range[] {
  const size = Math.max(FEWEST_ROWS_IN_RANGE, Math.ceil(positions.length / MOST_RANGES));
  const edges = positions.filter((_, index) => index > 0 && index % size === 0);
  return [undefined, ...edges].map((from, index) => ({ from, before: edges[index] }));
}

/** What a part holds now. */
interface Reading {
  readonly part: Part;
  readonly digest: Digest;
  readonly rows: readonly Tuple[];
}

/** For each copy, the parts whose digests are not the known ones. */
async function readChangedParts(engine: Engine, copies: readonly Copy[]): Promise<Reading[][]> {
  const digested = copies.filter(({ isDigested, parts }) => isDigested && parts.length > 0);
  const digests = await engine.stored.digests(
    digested.map(({ source, parts }) => ({ source, ranges: parts.map(({ range }) => range) })),
  );
  const digestsOf = new Map(digested.map((copy, index) => [copy, at(digests, index)]));
  const changed = copies.map((copy) =>
    copy.parts
      .map((part, index) => ({ source: copy.source, part, digest: digestsOf.get(copy)?.[index] }))
      .filter(({ part, digest }) => digest === undefined || digest !== part.digest),
  );
  const rows = await engine.stored.select(changed.flat().map(({ source, part }) => ({ source, range: part.range })));
  let next = 0;
  return changed.map((parts) => parts.map(({ part, digest }) => ({ part, digest, rows: at(rows, next++) })));
}

/** Together the readings hold the snapshot's own rows, though these may have moved between the parts. */
function remember(readings: readonly Reading[]): void {
  for (const { part, digest, rows } of readings) Object.assign(part, { digest, rows });
}
