import type { Column, ForeignKey } from "../../model/catalog.ts";
import type { Cell } from "../../model/cell.ts";
import type { ResolveContext } from "../context.ts";
import { keyFromLabel } from "../identify.ts";
import { keyColumnOf, type Pointer } from "../pointer.ts";
import type { DraftCell, DraftRow, TableDraft } from "../table-draft.ts";
import type { DanglingReferences } from "./dangling-references.ts";

/** One cell's taking of its value from another. */
export interface Copy {
  readonly to: DraftCell;
  readonly from: DraftCell;
  /** The label's id is taken if the other cell has no value. `position` is the column's in a composite key. */
  readonly label: string;
  readonly position: number;
  /** A foreign key will show it if the value is wrong. */
  readonly isChecked: boolean;
  /** The cell keeps its text if a row that stays in the parent table of this key has that text as its key. */
  readonly unlessStored?: ForeignKey;
}

/**
 * Gives references the keys of their rows. A key may itself come from a reference, through any number of rows. Each cell
 * copies only one other, so following each chain once reaches the fixed point in linear time.
 */
export class Linker {
  /** The columns that references fill. A copy from one of them must wait until all copies are known. */
  readonly #unfinished: ReadonlySet<Column>;
  readonly #waiting = new Map<TableDraft, Map<number, Copy>>();
  readonly #dangling: DanglingReferences;
  readonly #context: ResolveContext;

  constructor(unfinished: ReadonlySet<Column>, dangling: DanglingReferences, context: ResolveContext) {
    this.#unfinished = unfinished;
    this.#dangling = dangling;
    this.#context = context;
  }

  /** Without a target, the columns get the id that Rails derives from the label. `kept` are columns to leave alone. */
  link(from: DraftRow, pointer: Pointer, label: string, target: DraftRow | undefined, kept?: readonly Column[]): void {
    const { draft, row } = from;
    let position = -1;
    for (const column of pointer.columns) {
      position++;
      if (kept?.includes(column)) continue;
      const keyColumn = target && keyColumnOf(pointer, position, target.draft.table);
      const value =
        target && keyColumn
          ? this.#finalKey(target, keyColumn)
          : keyFromLabel(this.#context.identify, label, column, position);
      if (value !== undefined) {
        this.#forgetCopyTo(from, column);
        draft.set(row, column, value);
      } else if (target && keyColumn) {
        const [to, isChecked] = [{ draft, row, column }, pointer.key !== undefined];
        this.copy({ to, from: { ...target, column: keyColumn }, label, position, isChecked });
      }
    }
    if (target === undefined) this.#dangling.noteMiss(from, pointer, label);
  }

  /** A later copy to a cell replaces an earlier one. */
  copy(copy: Copy): void {
    const { draft, row, column } = copy.to;
    if (this.#unfinished.has(copy.from.column)) {
      const waiting = this.#waiting.get(draft) ?? new Map<number, Copy>();
      this.#waiting.set(draft, waiting.set(draft.cellNumber(row, column), copy));
    } else {
      this.#forgetCopyTo(copy.to, column);
      this.#transfer(copy);
    }
  }

  /** Makes the copies that had to wait, each after the one that it reads from. In a cycle, one reads what is there. */
  finishCopies(): void {
    const seen = new Set<Copy>();
    for (const copies of this.#waiting.values()) {
      for (const start of copies.values()) {
        const chain: Copy[] = [];
        for (let next: Copy | undefined = start; next && !seen.has(next); next = this.#copyTo(next.from)) {
          seen.add(next);
          chain.push(next);
        }
        for (const copy of chain.reverse()) this.#transfer(copy);
      }
    }
  }

  /** The key, in the usual case that it is known already and nothing needs saying about it. */
  #finalKey({ draft, row }: DraftRow, column: Column): string | undefined {
    const key = draft.cell(row, column);
    const isFinal = draft.isSelected && !this.#unfinished.has(column) && !draft.isLost(row, column);
    return isFinal && typeof key === "string" ? key : undefined;
  }

  #forgetCopyTo({ draft, row }: DraftRow, column: Column): void {
    this.#waiting.get(draft)?.delete(draft.cellNumber(row, column));
  }

  #copyTo({ draft, row, column }: DraftCell): Copy | undefined {
    return this.#waiting.get(draft)?.get(draft.cellNumber(row, column));
  }

  #transfer(copy: Copy): void {
    const { to, from, unlessStored } = copy;
    const key = from.draft.cell(from.row, from.column);
    const reason = from.draft.whyLost(from.row, from.column);
    if (reason) {
      // The mistakes of a set that is left out are reported only when a selected row needs a value that they hide.
      if (!from.draft.isSelected) to.draft.findings.add(reason);
      to.draft.lose(to.row, reason, [to.column]);
    }
    const isAwaited = reason === undefined && this.#passOnAwaited(copy, key);
    if (reason === undefined && !isAwaited) this.#dangling.noteCopy(copy, key);
    const isLeftOpen = isAwaited && this.#context.purpose === "compare";
    const value =
      key ?? (isLeftOpen ? undefined : keyFromLabel(this.#context.identify, copy.label, to.column, copy.position));
    const tentative = from.draft.tentativeAt(from.row, from.column);
    const [parentKey, cell] = [unlessStored ?? tentative?.key, tentative ? tentative.cell : value];
    if (parentKey) to.draft.addTentative({ row: to.row, column: to.column, key: parentKey, cell });
    if (unlessStored === undefined) to.draft.set(to.row, to.column, value);
  }

  /** Returns whether the key is known only later: when it is drawn, or when an expected row has found its stored one. */
  #passOnAwaited({ to, from, isChecked }: Copy, key: Cell): boolean {
    const root =
      from.draft.awaitedAt(from.row, from.column) ??
      (this.#comesLater(from, key, isChecked) && {
        parent: from.draft,
        parentRow: from.row,
        parentColumn: from.column,
      });
    if (root) to.draft.addAwaited({ ...root, row: to.row, column: to.column });
    return root !== false;
  }

  #comesLater({ draft, column }: DraftCell, key: Cell, isChecked: boolean): boolean {
    if ((key !== undefined && key !== null) || !draft.isSelected) return false;
    if (this.#context.purpose === "compare") return key === undefined;
    // Rails stores the label's id even for a row that gets another, and so does Fixload unless a foreign key forbids it.
    return column.counter !== undefined && (key === null || isChecked || !this.#context.isForRails);
  }
}
