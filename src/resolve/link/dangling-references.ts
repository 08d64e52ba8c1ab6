import { at } from "../../base/certain.ts";
import { type Finding, finding } from "../../findings/finding.ts";
import type { Column, Table } from "../../model/catalog.ts";
import { type Cell, Sql } from "../../model/cell.ts";
import type { ResolveContext } from "../context.ts";
import type { Drafts } from "../fixture-tables.ts";
import { keyColumnOf, type Pointer } from "../pointer.ts";
import type { DraftRow } from "../table-draft.ts";
import { unknownLabel } from "../unknown-label.ts";
import type { LabelFinder } from "./label-finder.ts";
import type { Copy } from "./linker.ts";

/** A reference that no foreign key checks, to a row that the run does not store. It dangles unless that row stays. */
export interface LooseEnd {
  readonly parent: Table | undefined;
  /** The parent's column, and the value that the reference has for it. Undefined where the column is not known. */
  readonly key: { readonly column: Column; readonly cell: Cell } | undefined;
  /** Loose ends of one cause get one finding between them. */
  readonly cause: object;
  explain(): Finding;
}

interface Miss extends DraftRow {
  readonly pointer: Pointer;
  readonly label: string;
}

/** Finds the references that may match no row. Those under a foreign key are left to the check of that key. */
export class DanglingReferences {
  readonly #drafts: Drafts;
  readonly #finder: LabelFinder;
  readonly #context: ResolveContext;
  readonly #misses: Miss[] = [];
  /** References to rows whose fixtures are left out. */
  readonly #unloaded: LooseEnd[] = [];

  constructor(drafts: Drafts, finder: LabelFinder, context: ResolveContext) {
    this.#drafts = drafts;
    this.#finder = finder;
    this.#context = context;
  }

  /** A label names no row. If its row may be in a file that could not be read, that file's finding is the reason. */
  noteMiss({ draft, row }: DraftRow, pointer: Pointer, label: string): void {
    const reason = this.#drafts.whyLacking(pointer.parent, label);
    if (reason) {
      draft.findings.add(reason);
      draft.lose(row, reason, pointer.columns);
    } else if (draft.isSelected && (pointer.key === undefined || this.#context.purpose === "compare")) {
      this.#misses.push({ draft, row, pointer, label });
    }
  }

  /** A label names a row, whose cell holds `key`. */
  noteCopy({ to, from, label, isChecked }: Copy, key: Cell): void {
    const isStoring = this.#context.purpose === "store";
    if ((isChecked && isStoring) || !to.draft.isSelected) return;
    const { table } = from.draft;
    const warning = (problem: string, help: string): Finding =>
      finding("missing-parent", `${to.draft.describe(to.row)}: ${problem}`, to.draft.place(to.row, [to.column]), {
        severity: "warning",
        help,
        ...to.draft.about(to.row, to.column),
      });
    if (key === undefined || key === null || (key instanceof Sql && key.expression.includes("("))) {
      const problem = `the ${from.column.name} of ${label} in ${table.name} is left to the database, so this may match no row`;
      const help = `Give the row ${label} its own ${from.column.name}, so that its label can stand for it.`;
      to.draft.findings.add(warning(problem, help), "");
    } else if (isStoring && !from.draft.isSelected) {
      const explain = (): Finding =>
        warning(`the row ${label} of ${table.name} is not loaded`, `Load the fixtures of ${table.name} too.`);
      this.#unloaded.push({ parent: table, key: { column: from.column, cell: key }, cause: table, explain });
    }
  }

  /** It needs every key to be final. */
  looseEnds(): LooseEnd[] {
    const unknown = this.#misses
      .filter((miss) => !this.#isMatchedAnyway(miss))
      .map((miss): LooseEnd => {
        const { draft, row, pointer, label } = miss;
        const { columns, parent } = pointer;
        const column = parent && keyColumnOf(pointer, 0, parent);
        const explain = (): Finding => ({
          ...unknownLabel(draft, row, columns, label, parent, parent ? this.#drafts.known(parent) : []),
          severity: "warning",
        });
        return { parent, key: column && { column, cell: draft.cell(row, at(columns, 0)) }, cause: miss, explain };
      });
    return [...unknown, ...this.#unloaded];
  }

  /** A row may have the label's id without the label. Where the table is not known, any row with the label will do. */
  #isMatchedAnyway({ draft, row, pointer, label }: Miss): boolean {
    if (pointer.parent === undefined) return this.#finder.findIn(this.#drafts.allKnown, label) !== undefined;
    return pointer.columns.slice(0, 1).some((column) => this.#finder.findByKey(pointer, draft.cell(row, column)));
  }
}
