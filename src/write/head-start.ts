import { findDraws } from "../checks/counters.ts";
import { keysFromOutside, tablesToEmpty } from "../checks/safety.ts";
import type { Change } from "../engines/engine.ts";
import { Rejection } from "../engines/rejection.ts";
import type { ForeignKey, Table } from "../model/catalog.ts";
import { inDependencyOrder } from "../order/graph.ts";
import { needsParent } from "../order/row-space.ts";
import { orderEmptying } from "../order/tables.ts";
import type { Preparation } from "../prepare/prepare.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import type { Plan } from "./plan.ts";
import { isHidden, mayDelete, type Scope } from "./scope.ts";
import type { Session } from "./session.ts";
import { Stopwatch } from "./stopwatch.ts";
import { emptyRefilled } from "./write.ts";

/** With less to read than this, there is too little to gain. */
const FEWEST_BYTES = 1024 * 1024;

/**
 * Lets the server write one table while the next file is read, before anything has been checked. It is a guess:
 * every check still runs afterwards, and unless all agree, the caller undoes it and takes the ordinary way.
 */
export class HeadStart {
  readonly emptied: ReadonlySet<Table>;
  readonly milliseconds = new Map<TableRows, number>();
  readonly #session: Session;
  readonly #preparation: Preparation;
  readonly #tables: readonly Table[];
  /** With the number of rows that each had then. */
  readonly #sent = new Map<TableRows, number>();

  /** Undefined where a wrong guess could leave a trace, or the options make guessing too hard. */
  static of(session: Session, preparation: Preparation): HeadStart | undefined {
    const { engine, settings, schema } = session;
    const { only, exclude, order, readOnly, clean } = settings;
    if (!engine.isServer || clean === "none" || [only, exclude, order, readOnly].some((names) => names.length > 0))
      return undefined;
    const tables = preparation.length < FEWEST_BYTES ? undefined : preparation.expectedTables();
    const emptied = tablesToEmpty(clean, tables ?? [], new Set(), schema.catalog);
    const isPlain = (table: Table): boolean =>
      table.isTransactional && table.triggers !== "some" && table.lacks.length === 0 && !table.partitionOf;
    return tables && [...emptied].every(isPlain) ? new HeadStart(session, preparation, tables, emptied) : undefined;
  }

  private constructor(
    session: Session,
    preparation: Preparation,
    tables: readonly Table[],
    emptied: ReadonlySet<Table>,
  ) {
    this.#session = session;
    this.#preparation = preparation;
    this.#tables = tables;
    this.emptied = emptied;
  }

  /** Empties the tables, and sends those that are ready as they are read. Throws Rejection to be undone. */
  async run(): Promise<void> {
    const { engine, schema, settings } = this.#session;
    const deleted = await engine.occupied([...this.emptied]);
    const outside = keysFromOutside(new Set(deleted), this.emptied, schema.catalog);
    if ((deleted.length > 0 && !mayDelete(this.#session)) || outside.some(({ table }) => isHidden(table)))
      throw wrongGuess();
    if ((await engine.inUse(outside)).length > 0) throw wrongGuess();
    await engine.empty(orderEmptying(deleted), { maySwitchChecksOff: settings.integrity !== "keep", watched: [] });
    if (deleted.length > 0) await emptyRefilled(this.#session, this.emptied);
    const stopwatch = new Stopwatch(this.milliseconds);
    let counted = 0;
    await engine.apply(this.#changes(), (count) => {
      stopwatch.lap([...this.#sent].slice(counted, count));
      counted = count;
    });
  }

  /** What is left of the plan. Throws Rejection if what was done is not what the plan would have done. */
  remainderOf(plan: Plan, scope: Scope): Plan {
    const { findings, links } = plan.verdicts;
    const sent = this.#sent;
    const isRight =
      !findings.hasErrors &&
      scope.deleted.size === 0 &&
      [...this.emptied].every((table) => scope.emptied.has(table)) &&
      [...sent].every(([load, count]) => load.count === count) &&
      links.every(
        (link) => !sent.has(link.child) || link.parentLoads.every((load) => sent.has(load)) || !needsParent(link),
      );
    if (!isRight) throw wrongGuess();
    return { ...plan, steps: plan.steps.filter(({ portions }) => !portions.some(({ load }) => sent.has(load))) };
  }

  async *#changes(): AsyncGenerator<Change> {
    const waiting = new Set(this.#tables);
    for (const table of inDependencyOrder(this.#tables, ({ foreignKeys }) =>
      foreignKeys.map(({ parent }) => parent),
    ).flat()) {
      const load = await this.#preparation.readEarly(table);
      if (load === undefined || load.count === 0 || findDraws([load]).length > 0) continue;
      const open = table.foreignKeys.filter((key) => waiting.has(key.parent) && isUsed(key, load));
      if (open.some(({ parent }) => parent !== table || !this.#session.engine.loadsCycles)) continue;
      waiting.delete(table);
      this.#sent.set(load, load.count);
      const rows = Array.from({ length: load.count }, (_, row) => row);
      yield { kind: "insert", batches: [{ table, cells: load.cells, rows }], isCycle: open.length > 0 };
    }
  }
}

function isUsed({ columns }: ForeignKey, load: TableRows): boolean {
  return columns.every(
    (column) => column.hasDefault || load.cells[column.index]?.some((cell) => cell !== null && cell !== undefined),
  );
}

function wrongGuess(): Rejection {
  return new Rejection("the head start does not hold", { kind: "other" });
}
