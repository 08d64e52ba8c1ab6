import type { Table } from "../model/catalog.ts";
import { sharesRows } from "./catalog-index.ts";
import { TableRows } from "./table-rows.ts";

/** The loads of a run, by table. */
export class FixtureTables {
  /** Some file that may have held any table's rows could not be read. */
  hasUnreadFile = false;
  /** Tables that a file was probably meant for, though its name matches none. */
  readonly misnamed = new Set<Table>();
  readonly #selected = new Map<Table, TableRows>();
  /** Sets left out of this run. They are read only to learn which key a label stands for. */
  readonly #consulted = new Map<Table, TableRows>();
  readonly #known = new Map<Table, TableRows[]>();

  get all(): TableRows[] {
    return [...this.#selected.values()];
  }

  sort(rankOf: (load: TableRows) => number): void {
    const sorted = this.all.sort((one, other) => rankOf(one) - rankOf(other));
    this.#selected.clear();
    for (const load of sorted) this.#selected.set(load.table, load);
  }

  selected(table: Table): TableRows {
    return this.#obtain(this.#selected, table);
  }

  consulted(table: Table): TableRows {
    return this.#obtain(this.#consulted, table);
  }

  /** Those whose rows are, or may be, rows of this table. */
  known(table: Table): readonly TableRows[] {
    let loads = this.#known.get(table);
    if (loads === undefined) {
      loads = this.everyKnown().filter((load) => sharesRows(load.table, table));
      this.#known.set(table, loads);
    }
    return loads;
  }

  everyKnown(): TableRows[] {
    return [...this.#selected.values(), ...this.#consulted.values()];
  }

  /** Whether a row of this table may be missing only because of a mistake that has its own finding. */
  mayLack(table: Table | undefined, label?: string): boolean {
    const isLacking = ({ parts }: TableRows): boolean =>
      parts.some(
        ({ fixture: { isIncomplete, unreadLabels } }) =>
          isIncomplete && (label === undefined || unreadLabels?.has(label) !== false),
      );
    if (table === undefined) return this.hasUnreadFile || this.misnamed.size > 0 || this.all.some(isLacking);
    const loads = this.known(table);
    return this.misnamed.has(table) || (loads.length === 0 ? this.hasUnreadFile : loads.some(isLacking));
  }

  #obtain(loads: Map<Table, TableRows>, table: Table): TableRows {
    let load = loads.get(table);
    if (load === undefined) {
      load = new TableRows(table);
      loads.set(table, load);
      this.#known.clear();
    }
    return load;
  }
}
