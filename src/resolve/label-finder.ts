import type { Finding } from "../findings/finding.ts";
import type { Column, Table } from "../model/catalog.ts";
import type { Cell } from "../model/cell.ts";
import { unknownLabel } from "./explain.ts";
import type { FixtureTables } from "./fixture-tables.ts";
import type { Pointer } from "./key-role.ts";
import { keyFromLabel } from "./label-key.ts";
import type { TableRows } from "./table-rows.ts";

/** A label that names no fixture, where no foreign key will tell. It is a mistake unless its table keeps rows. */
export interface LooseEnd {
  readonly parent: Table | undefined;
  readonly finding: Finding;
}

interface Target {
  readonly load: TableRows;
  readonly row: number;
}

/** Gives columns the key of the row that a label names. */
export class LabelFinder {
  readonly looseEnds: LooseEnd[] = [];
  /** Tables without fixtures in which a label was looked for. Undefined stands for any table. */
  readonly searched = new Set<Table | undefined>();
  /** Until all rows and keys are known, a label that is not found is no mistake yet. */
  isFinal = false;
  readonly #loads: FixtureTables;
  readonly #keys = new Map<TableRows, Set<Cell>>();

  constructor(loads: FixtureTables) {
    this.#loads = loads;
  }

  /** Returns the load whose row gave the key. Without one, the columns get the id that Rails derives from the label. */
  point(
    load: TableRows,
    row: number,
    pointer: Pointer,
    label: string,
    written?: readonly Column[],
  ): TableRows | undefined {
    const { columns, isChecked } = pointer;
    const parent = pointer.parent ?? (this.isFinal ? this.#onlyTableWith(label, { load, row }, columns) : undefined);
    const target = parent && this.#find(parent, label);
    let source = target?.load;
    for (const [position, column] of columns.entries()) {
      if (written?.includes(column)) continue;
      const parentColumn = target && keyColumn(pointer, position, parent, target.load.table);
      const key = parentColumn && target.load.cell(target.row, parentColumn);
      load.set(row, column, key ?? keyFromLabel(label, column, position));
      if (target === undefined || parentColumn === undefined || (key !== undefined && key !== null)) continue;
      source = undefined;
      if (target.load.lost.get(target.row)?.has(parentColumn)) load.markBroken(row, [column]);
      // Rails gives the label's id even for a row that has none, which will do unless a foreign key looks.
      else if (this.isFinal && parentColumn.counter && (key === null || isChecked)) {
        load.awaited.push({ row, column, parent: target.load, parentRow: target.row, parentColumn });
      }
    }
    if (target === undefined && this.isFinal) this.#noteMiss({ load, row }, pointer, label);
    return source;
  }

  #find(parent: Table, label: string): Target | undefined {
    for (const load of this.#loads.known(parent)) {
      const row = load.rowLabelled(label);
      if (row !== undefined) return { load, row };
    }
    return undefined;
  }

  /** Where nothing names the parent table: the one whose fixtures have the label, if its key would fit. */
  #onlyTableWith(label: string, own: Target, columns: readonly Column[]): Table | undefined {
    const fits = ({ primaryKey }: Table): boolean =>
      primaryKey.length === 1 && columns.length === 1 && primaryKey[0]?.type.kind === columns[0]?.type.kind;
    const having = this.#loads.everyKnown().filter((load) => {
      const row = load.rowLabelled(label);
      return row !== undefined && !(load === own.load && row === own.row) && fits(load.table);
    });
    return having.length === 1 ? having[0]?.table : undefined;
  }

  #noteMiss({ load, row }: Target, { columns, parent, isChecked }: Pointer, label: string): void {
    const parents = parent ? this.#loads.known(parent) : [];
    if (parents.length === 0) this.searched.add(parent);
    if (isChecked || this.#loads.mayLack(parent, label)) return;
    // A row may have the label's id without the label.
    const isFound = parent
      ? parents.some((each) => columns[0] && this.#keysOf(each).has(load.cell(row, columns[0])))
      : this.#loads.everyKnown().some((each) => each.rowLabelled(label) !== undefined);
    if (isFound) return;
    const found = unknownLabel(load, row, columns, label, parent, parents);
    this.looseEnds.push({ parent, finding: { ...found, severity: "warning" } });
  }

  #keysOf(load: TableRows): Set<Cell> {
    const keys = this.#keys.get(load) ?? new Set(load.cells[load.table.primaryKey[0]?.index ?? -1]);
    this.#keys.set(load, keys);
    return keys;
  }
}

/** The column of `holder`, which is the parent or a partition of it, that a pointer's column takes its value from. */
function keyColumn(pointer: Pointer, position: number, parent: Table, holder: Table): Column | undefined {
  const key = pointer.parentColumns ?? parent.primaryKey;
  // A reference of one column to a composite key means its id.
  const wanted = key.length === pointer.columns.length ? key[position] : key.find(({ name }) => name === "id");
  return holder === parent ? wanted : holder.columns.find(({ name }) => name === wanted?.name);
}
