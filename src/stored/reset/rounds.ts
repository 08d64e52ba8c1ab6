import { at } from "../../base/certain.ts";
import { mayHaveTriggers } from "../../checks/triggers.ts";
import type { Engine } from "../../engines/engine.ts";
import type { Range, RowSource, RowWrite } from "../../engines/sql/stored-selection.ts";
import type { Column, ForeignKey, Table } from "../../model/catalog.ts";
import { followRoutes } from "../follow-keys.ts";
import type { Snapshot, TableDifference } from "../snapshot.ts";
import type { Guard } from "./guard.ts";
import { keepsChanging } from "./obstacle.ts";
import { cascades, type Watched } from "./watched.ts";
import { asReplacement, deletesOf, insertsOf, stepsAside, transfer, updatesOf } from "./writes.ts";

export interface Method {
  /**
   * - `in-turn`: plain statements, parents first.
   * - `at-once`: foreign keys need hold only at the end, which serves for trees and cycles.
   * - `in-stages`: wrong rows go first, with all that refers to them. Then each table is compared again just before
   *   it is written, since a trigger of an earlier one may have made its rows.
   */
  readonly order: "in-turn" | "at-once" | "in-stages";
  /** Changed rows are deleted and inserted from the first round on, for a table that refuses every UPDATE. */
  readonly replacesFirst?: boolean;
}

/** Two rounds of updates settle what triggers do in answer. Rows that still differ are replaced in the third. */
const ROUNDS_IN_CYCLE = 3;
const MOST_ROUNDS = 3 * ROUNDS_IN_CYCLE;

/** Writes and compares in turn, in one transaction, until the tables are as the snapshot has them. */
export class Rounds {
  /** The tables that were given rows. */
  readonly refilled = new Set<Table>();
  readonly #engine: Engine;
  readonly #watched: Watched;
  readonly #snapshot: Snapshot;
  readonly #guard: Guard;
  readonly #areChecksOff: boolean;

  constructor(engine: Engine, watched: Watched, snapshot: Snapshot, guard: Guard, areChecksOff: boolean) {
    this.#engine = engine;
    this.#watched = watched;
    this.#snapshot = snapshot;
    this.#guard = guard;
    this.#areChecksOff = areChecksOff;
  }

  /** Resolves only when a comparison has found no difference. */
  async undo(found: readonly TableDifference[], { order, replacesFirst = false }: Method): Promise<void> {
    let differences = this.#parentsFirst(found);
    for (let round = 0; differences.length > 0; round++) {
      if (round === MOST_ROUNDS)
        throw keepsChanging(differences.find(({ changed }) => changed.length > 0) ?? at(differences, 0));
      const replaces = round % ROUNDS_IN_CYCLE === (replacesFirst ? 0 : ROUNDS_IN_CYCLE - 1);
      const isReplaced = ({ source }: TableDifference): boolean =>
        replaces && (replacesFirst || mayHaveTriggers(source.table)) && this.#isReplaceable(source);
      const planned = differences.map((each) => (isReplaced(each) ? asReplacement(each) : each));
      const isPlain = order === "in-turn" && !replaces;
      if (isPlain) await this.#writeInTurn(planned);
      else if (order === "in-stages") await this.#writeInStages(planned);
      else await this.#writeAtOnce(planned);
      // A deferred trigger may write too, and must do so before the tables are compared.
      await this.#engine.checkDeferred();
      const reach = isPlain ? this.#rangesReached(planned) : undefined;
      differences = this.#parentsFirst(await this.#snapshot.compare(this.#engine, this.#watched.sources, reach));
    }
  }

  /** Added rows go last, since a changed row may still refer to one. */
  async #writeInTurn(differences: readonly TableDifference[]): Promise<void> {
    const deletes = differences.toReversed().flatMap(deletesOf);
    await this.#write([...differences.flatMap(insertsOf), ...differences.flatMap(updatesOf), ...deletes], false);
  }

  /** Added rows go first, since one may hold a unique value that another row needs. */
  async #writeAtOnce(differences: readonly TableDifference[]): Promise<void> {
    const deletes = differences.toReversed().flatMap(deletesOf);
    await this.#write(
      differences.flatMap((each) => stepsAside(each, () => [...this.#snapshot.rowsOf(each.source), ...each.added])),
      false,
    );
    await this.#write([...deletes, ...differences.flatMap(updatesOf), ...differences.flatMap(insertsOf)], true);
  }

  async #writeInStages(differences: readonly TableDifference[]): Promise<void> {
    const { routes, groups } = this.#watched;
    const toChildren = routes
      .filter(({ from }) => this.#isReplaceable(from.source))
      .map(({ from, to }) => ({ from: to, to: from }));
    const leaving = await followRoutes(
      this.#engine,
      new Map(differences.map(({ source, added }) => [source, added])),
      toChildren,
    );
    const childrenFirst = groups.flat().toReversed();
    await this.#write(
      childrenFirst.flatMap((source) => transfer("delete", source, leaving.get(source) ?? [])),
      true,
    );
    for (const group of groups.filter((sources) => sources.some((source) => leaving.has(source))))
      await this.#writeAtOnce(await this.#snapshot.compare(this.#engine, group));
  }

  async #write(writes: readonly RowWrite[], isAtOnce: boolean): Promise<void> {
    if (writes.length === 0) return;
    await this.#guard.beforeWriting(writes, isAtOnce || this.#areChecksOff);
    await (isAtOnce ? this.#engine.stored.writeAtOnce(writes) : this.#engine.stored.write(writes));
    for (const { kind, source } of writes) if (kind === "insert") this.refilled.add(source.table);
  }

  /** Where plain writes can have changed rows. Undefined for anywhere, as when a trigger or a cascade may have run. */
  #rangesReached(written: readonly TableDifference[]): ((source: RowSource, range: Range) => boolean) | undefined {
    if (written.some((difference) => this.#mayReachOtherRows(difference))) return undefined;
    const ranges = new Map(written.map(({ source, ranges }) => [source, ranges]));
    const isCutByKey = (source: RowSource): boolean =>
      this.#engine.stored.positionOf(source)?.every((column) => source.table.primaryKey.includes(column)) === true;
    return (source, range) =>
      ranges.has(source) && (!isCutByKey(source) || ranges.get(source)?.includes(range) === true);
  }

  /** No row of the snapshot refers to an added row's primary key, but one may to its other unique values. */
  #mayReachOtherRows({ source: { table }, added, changed }: TableDifference): boolean {
    const isOwnKey = (column: Column): boolean => column.comparesByText && table.primaryKey.includes(column);
    const keys = [table, ...table.descendants].flatMap((each) => this.#watched.keysTo(each).filter(cascades));
    const mayMove = (key: ForeignKey): boolean =>
      key.parentColumns.length < table.primaryKey.length || !key.parentColumns.every(isOwnKey);
    return mayHaveTriggers(table) || (added.length + changed.length > 0 && keys.some(mayMove));
  }

  #isReplaceable(source: RowSource): boolean {
    return this.#areChecksOff || this.#watched.isReplaceable(source);
  }

  #parentsFirst(differences: readonly TableDifference[]): TableDifference[] {
    const bySource = new Map(differences.map((difference) => [difference.source, difference]));
    return this.#watched.groups.flat().flatMap((source) => bySource.get(source) ?? []);
  }
}
