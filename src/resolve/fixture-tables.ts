import type { Table } from "../model/catalog.ts";
import { sharesRows } from "./catalog-index.ts";
import { Load } from "./table-rows.ts";

/** The loads of a run, by table. */
export class Loads {
  /** Some file that may have held any table's rows could not be read. */
  hasUnreadFile = false;
  /** Tables that a file was probably meant for, though its name matches none. */
  readonly misnamed = new Set<Table>();
  readonly #selected = new Map<Table, Load>();
  /** Sets left out of this run. They are read only to learn which key a label stands for. */
  readonly #consulted = new Map<Table, Load>();
  readonly #known = new Map<Table, Load[]>();

  get all(): Load[] {
    return [...this.#selected.values()];
  }

  sort(rankOf: (load: Load) => number): void {
    const sorted = this.all.sort((one, other) => rankOf(one) - rankOf(other));
    this.#selected.clear();
    for (const load of sorted) this.#selected.set(load.table, load);
  }

  selected(table: Table): Load {
    return this.#obtain(this.#selected, table);
  }

  consulted(table: Table): Load {
    return this.#obtain(this.#consulted, table);
  }

  /** Those whose rows are, or may be, rows of this table. */
  known(table: Table): readonly Load[] {
    let loads = this.#known.get(table);
    if (loads === undefined) {
      loads = this.everyKnown().filter((load) => sharesRows(load.table, table));
      this.#known.set(table, loads);
    }
    return loads;
  }

  everyKnown(): Load[] {
    return [...this.#selected.values(), ...this.#consulted.values()];
  }

  /** Whether a row of this table may be missing only because of a mistake that has its own finding. */
  mayLack(table: Table | undefined, label?: string): boolean {
    const isLacking = ({ parts }: Load): boolean =>
      parts.some(
        ({ fixture: { isIncomplete, unreadLabels } }) =>
          isIncomplete && (label === undefined || unreadLabels?.has(label) !== false),
      );
    if (table === undefined) return this.hasUnreadFile || this.misnamed.size > 0 || this.all.some(isLacking);
    const loads = this.known(table);
    return this.misnamed.has(table) || (loads.length === 0 ? this.hasUnreadFile : loads.some(isLacking));
  }

  #obtain(loads: Map<Table, Load>, table: Table): Load {
    let load = loads.get(table);
    if (load === undefined) {
      load = new Load(table);
      loads.set(table, load);
      this.#known.clear();
    }
    return load;
  }
}
