import type { Engine } from "../../engines/engine.ts";
import type { IndexState } from "../../engines/sql/stored-selection.ts";
import type { Table } from "../../model/catalog.ts";
import { indexDiffers } from "./obstacle.ts";

/** The entries of the search indexes that hold no rows of their own, such as FTS5 with external content. */
export class SearchIndexes {
  readonly #states: Map<Table, IndexState>;

  private constructor(states: Map<Table, IndexState>) {
    this.#states = states;
  }

  static async take(engine: Engine, tables: readonly Table[]): Promise<SearchIndexes> {
    const states = new Map<Table, IndexState>();
    for (const table of tables) {
      const state = await engine.stored.indexState(table);
      if (state) states.set(table, state);
    }
    return new SearchIndexes(states);
  }

  async changed(engine: Engine): Promise<Table[]> {
    const tables: Table[] = [];
    for (const [table, known] of this.#states) {
      const state = await engine.stored.indexState(table, known);
      if (state?.entries === known.entries) this.#states.set(table, state);
      else tables.push(table);
    }
    return tables;
  }

  /** For indexes that no trigger has kept in step. The rows that they are about must be back already. */
  async refill(engine: Engine, tables: readonly Table[]): Promise<void> {
    for (const table of tables) {
      const how = this.#states.get(table)?.entries === "" ? "empty" : "rebuild";
      if (await engine.attempt(() => engine.stored.refillIndex(table, how))) throw indexDiffers(table);
    }
    const [wrong] = await this.changed(engine);
    if (wrong) throw indexDiffers(wrong);
  }
}
