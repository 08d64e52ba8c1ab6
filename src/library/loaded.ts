import { certain } from "../base/certain.ts";
import { load } from "../commands/load.ts";
import type { Engine } from "../engines/engine.ts";
import { cannotRun, FixloadError } from "../findings/error.ts";
import type { Report } from "../findings/report.ts";
import type { Prepared } from "../prepare/prepare.ts";
import type { CatalogIndex } from "../resolve/catalog-index.ts";
import type { TableRows } from "../resolve/table-rows.ts";
import { type Changes, describeChanges } from "../stored/changes.ts";
import { LabelledRows } from "../stored/labelled-rows.ts";
import { type LoadedState, restore } from "../stored/reset/restore.ts";
import { SearchIndexes } from "../stored/reset/search-indexes.ts";
import { Watched } from "../stored/reset/watched.ts";
import type { Row } from "../stored/row-values.ts";
import { Snapshot } from "../stored/snapshot.ts";
import type { Session } from "../write/session.ts";
import { reading } from "../write/transaction.ts";

interface Memory extends LoadedState {
  readonly labels: LabelledRows;
}

/** Loads the fixtures, and remembers the database as the load left it. Only another load replaces that memory. */
export class Loaded {
  readonly #prepared: Prepared;
  readonly #watched: Watched;
  #memory: Memory | undefined;

  constructor(prepared: Prepared, schema: CatalogIndex) {
    this.#prepared = prepared;
    this.#watched = new Watched(
      schema.catalog,
      prepared.tables.all.map(({ table }) => table),
      prepared.readOnly,
    );
  }

  async load(session: Session): Promise<Report> {
    let memory: Memory | undefined;
    const report = await load(session, this.#prepared, {
      beforeCommit: async (tables) => {
        memory = await this.#memorize(session.engine, tables);
      },
    });
    if (!report.ok) throw new FixloadError(report.findings);
    this.#memory = certain(memory, "the snapshot of a load");
    return report;
  }

  async reset(session: Session): Promise<void> {
    await (this.#memory ? restore(session, this.#memory) : this.load(session));
  }

  row(set: string, label: string): Row {
    return this.#recall().labels.find(set, label);
  }

  async changes({ engine }: Session): Promise<Changes> {
    const { snapshot, watched, labels } = this.#recall();
    return describeChanges(await reading(engine, () => snapshot.compare(engine, watched.sources)), labels);
  }

  async #memorize(engine: Engine, tables: readonly TableRows[]): Promise<Memory> {
    const watched = this.#watched;
    const indexes = await SearchIndexes.take(engine, watched.indexes);
    // A read-only table is not reset, but `row()` must know the rows that its fixtures name.
    const loaded = tables
      .filter(({ table }) => !table.lacks.includes("SELECT"))
      .map((given) => ({ given, source: watched.sourceOf.get(given.table) ?? { table: given.table, without: [] } }));
    const snapshot = await Snapshot.take(engine, [
      ...new Set([...watched.sources, ...loaded.map(({ source }) => source)]),
    ]);
    const labels = new LabelledRows(
      loaded.map(({ given, source }) => ({ given, holder: source.table, storedRows: () => snapshot.rowsOf(source) })),
    );
    return { watched, snapshot, indexes, labels };
  }

  #recall(): Memory {
    if (this.#memory) return this.#memory;
    throw cannotRun("the fixtures are not loaded yet", "Await load() or reset() first.");
  }
}
