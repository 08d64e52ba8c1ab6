import type { Column, Table } from "../../model/catalog.ts";
import type { Cell } from "../../model/cell.ts";
import { type RowNumber, rowNumber } from "../../model/row-number.ts";
import type { ResolveContext } from "../context.ts";
import type { Drafts } from "../fixture-tables.ts";
import { keyColumnOf, type Pointer } from "../pointer.ts";
import type { DraftCell, DraftRow, TableDraft } from "../table-draft.ts";

/** Finds the row that a label names. */
export class LabelFinder {
  /** Tables whose sets that are left out might have a label that was not found. Undefined stands for any table. */
  readonly searched = new Set<Table | undefined>();
  readonly #drafts: Drafts;
  readonly #context: ResolveContext;
  readonly #rowsByKey = new Map<TableDraft, Map<Column, Map<Cell, RowNumber>>>();

  constructor(drafts: Drafts, context: ResolveContext) {
    this.#drafts = drafts;
    this.#context = context;
  }

  /** `from` is the row that has the reference. */
  find({ parent, columns }: Pointer, label: string, from: DraftRow): DraftRow | undefined {
    const found = parent ? this.findIn(this.#drafts.known(parent), label) : this.#onlyRowWith(label, columns, from);
    if (found === undefined && (parent === undefined || this.mayKeepRows(parent))) this.searched.add(parent);
    return found;
  }

  findIn(drafts: readonly TableDraft[], label: string): DraftRow | undefined {
    for (const draft of drafts) {
      const row = draft.rowLabelled(label);
      if (row !== undefined) return { draft, row };
    }
    return undefined;
  }

  /** The cell of a parent row that has this key. `spell` makes keys equal that a collation may take for equal. */
  findByKey(pointer: Pointer, key: Cell, spell?: (text: string) => string): DraftCell | undefined {
    for (const draft of pointer.parent ? this.rowsOf(pointer.parent) : []) {
      const column = keyColumnOf(pointer, 0, draft.table);
      if (column === undefined) continue;
      const rows = this.#indexOf(draft, column, spell);
      const row = rows.get(key) ?? (spell && typeof key === "string" ? rows.get(spell(key)) : undefined);
      if (row !== undefined) return { draft, row, column };
    }
    return undefined;
  }

  rowsOf(parent: Table): readonly TableDraft[] {
    return this.#drafts.known(parent);
  }

  hasLabelledRows(parent: Table): boolean {
    return this.rowsOf(parent).some(({ records }) =>
      records.parts.some(
        ({ fixture }) => fixture.conventions.usesLabels && (fixture.rows.count > 0 || fixture.isIncomplete),
      ),
    );
  }

  /** Whether the table may hold other rows, after the run, than those of its selected fixtures. */
  mayKeepRows(parent: Table): boolean {
    return this.#context.mayKeepRows(parent) || !this.rowsOf(parent).some(({ isSelected }) => isSelected);
  }

  /** Where nothing names the parent table: the one whose fixtures have the label, if its key would fit. */
  #onlyRowWith(label: string, columns: readonly Column[], from: DraftRow): DraftRow | undefined {
    const fits = ({ primaryKey }: Table): boolean =>
      primaryKey.length === 1 && columns.length === 1 && primaryKey[0]?.type.kind === columns[0]?.type.kind;
    const found = this.#drafts.allKnown
      .flatMap((draft) => (fits(draft.table) && this.findIn([draft], label)) || [])
      .filter(({ draft, row }) => draft !== from.draft || row !== from.row);
    return found.every(({ draft }) => draft.table === found[0]?.draft.table) ? found[0] : undefined;
  }

  #indexOf(draft: TableDraft, column: Column, spell?: (text: string) => string): Map<Cell, RowNumber> {
    const indexes = this.#rowsByKey.get(draft) ?? new Map<Column, Map<Cell, RowNumber>>();
    let rows = indexes.get(column);
    if (rows === undefined) {
      const keys = Array.from(draft.cells[column.index] ?? [], (key, row) => [key, rowNumber(row)] as const);
      const loose = spell ? keys.map(([key, row]) => [typeof key === "string" ? spell(key) : key, row] as const) : [];
      rows = new Map([...loose, ...keys]);
      this.#rowsByKey.set(draft, indexes.set(column, rows));
    }
    return rows;
  }
}
