import { groupBy } from "../../base/group-by.ts";
import { isOrdinary } from "../../checks/ordinary-tables.ts";
import { mayHaveTriggers } from "../../checks/triggers.ts";
import type { RowSource } from "../../engines/sql/stored-selection.ts";
import type { Catalog, ForeignKey, Table } from "../../model/catalog.ts";
import { inDependencyOrder } from "../../order/graph.ts";
import { type Route, routeToParent } from "../follow-keys.ts";
import { isPartOfRoot, sourceOf, sourcesByTable } from "../sources.ts";

/** The tables that a reset looks after, and those that it must never change. */
export class Watched {
  readonly sources: readonly RowSource[];
  readonly sourceOf: ReadonlyMap<Table, RowSource>;
  /** Read-only tables, and those of other databases. */
  readonly untouchable: readonly Table[];
  /** Search indexes that hold no rows of their own. */
  readonly indexes: readonly Table[];
  readonly keys: readonly ForeignKey[];
  /** From children to parents. */
  readonly routes: readonly Route[];
  /** Parents first. The sources of a group refer to each other. */
  readonly groups: readonly (readonly RowSource[])[];
  readonly catalog: Catalog;
  readonly #keysByParent: ReadonlyMap<Table, readonly ForeignKey[]>;

  constructor(catalog: Catalog, loaded: readonly Table[], readOnly: ReadonlySet<Table>) {
    const rootOf = (table: Table): Table => (isPartOfRoot(table) && table.partitionOf) || table;
    const given = new Set(loaded.map(rootOf));
    const frozen = new Set([...readOnly].flatMap((table) => [table, ...table.descendants.filter(isPartOfRoot)]));
    const isUntouchable = (table: Table): boolean =>
      frozen.has(table) || (table.kind === "elsewhere" && !given.has(rootOf(table)));
    const isOwn = (table: Table): boolean =>
      given.has(table) ||
      table.virtual !== undefined ||
      (!isPartOfRoot(table) && isOrdinary(table.partitionOf ?? table));
    const own = catalog.tables.filter(
      (table) => isOwn(table) && !isUntouchable(table) && !table.lacks.includes("SELECT") && table.columns.length > 0,
    );
    this.catalog = catalog;
    this.untouchable = catalog.tables.filter(isUntouchable);
    this.indexes = own.filter(({ virtual }) => virtual?.storesRows === false);
    this.sources = own
      .filter((table) => !this.indexes.includes(table))
      .map((table) => sourceOf(table, (each) => !isPartOfRoot(each) || isUntouchable(each)));
    this.sourceOf = sourcesByTable(this.sources);
    this.keys = catalog.tables.flatMap(({ foreignKeys }) => foreignKeys);
    this.#keysByParent = groupBy(this.keys, ({ parent }) => parent);
    this.routes = this.keys.flatMap((key) => routeToParent(key, this.sourceOf) ?? []);
    // A trigger may make the rows of another table, so its own table comes as early as the keys allow.
    const triggeredFirst = this.sources.toSorted(
      (one, other) => Number(mayHaveTriggers(other.table)) - Number(mayHaveTriggers(one.table)),
    );
    this.groups = inDependencyOrder(triggeredFirst, ({ table }) =>
      [...table.foreignKeys, ...table.orderingKeys].flatMap(({ parent }) => this.sourceOf.get(parent) ?? []),
    );
  }

  /** The tables, and those that a change to their rows may cascade to. */
  cascadeFrom(tables: Iterable<Table>): Set<Table> {
    const reached = new Set(tables);
    for (const table of reached) {
      for (const descendant of table.descendants) reached.add(descendant);
      for (const key of this.keysTo(table)) if (cascades(key)) reached.add(key.table);
    }
    return reached;
  }

  keysTo(table: Table): readonly ForeignKey[] {
    return this.#keysByParent.get(table) ?? [];
  }

  /** Whether deleting its rows, to insert them again, loses no row that the snapshot lacks and no guard would miss. */
  isReplaceable({ table }: RowSource): boolean {
    const children = [table, ...table.descendants].flatMap((each) => this.keysTo(each).filter(cascades));
    return [...this.cascadeFrom(children.map((key) => key.table))].every(
      (each) => this.untouchable.includes(each) || (this.sourceOf.has(each) && !each.hidesRows),
    );
  }
}

export function cascades({ onDelete, onUpdate }: ForeignKey): boolean {
  return [onDelete, onUpdate].some((action) => action !== "no action" && action !== "restrict");
}
