import { Collector } from "../findings/collector.ts";
import { type Finding, isError } from "../findings/finding.ts";
import type { Table } from "../model/catalog.ts";
import type { Fixture } from "../model/fixture.ts";
import { sharesRows } from "./catalog-index.ts";
import type { ResolveContext } from "./context.ts";
import { TableDraft } from "./table-draft.ts";
import type { TableRows } from "./table-rows.ts";

/** The rows of a run, by table. */
export interface FixtureTables {
  /** The tables that the run fills, in the order of their files. */
  readonly all: readonly TableRows[];
  /** The error of a file that could not be read, and may have held any table's rows. */
  readonly unreadFile: Finding | undefined;
  /** Tables that a file was probably meant for, though its name matches none, each with that error. */
  readonly misnamed: ReadonlyMap<Table, Finding>;
  /** The rows that are, or may be, rows of this table. Those of sets that were only consulted are among them. */
  known(table: Table): readonly TableRows[];
  /**
   * The finding that may be why a row of this table is missing: an error, or the `needs-application` of a template
   * that could not write all its rows. Undefined for the table stands for any table.
   */
  whyLacking(table: Table | undefined, label?: string): Finding | undefined;
}

/** The same while the rows are resolved. */
export class Drafts implements FixtureTables {
  unreadFile: Finding | undefined;
  readonly misnamed = new Map<Table, Finding>();
  readonly findings: Collector;
  readonly #context: ResolveContext;
  readonly #selected = new Map<Table, TableDraft>();
  readonly #consulted = new Map<Table, TableDraft>();
  readonly #known = new Map<Table, TableDraft[]>();

  constructor(context: ResolveContext) {
    this.findings = new Collector(context.rules);
    this.#context = context;
  }

  get all(): TableDraft[] {
    return [...this.#selected.values()];
  }

  get allKnown(): TableDraft[] {
    return [...this.#selected.values(), ...this.#consulted.values()];
  }

  /** The mistakes of a set that is only consulted go to a collector of their own, which nobody reads. */
  draftOf(table: Table, isSelected: boolean): TableDraft {
    const drafts = isSelected ? this.#selected : this.#consulted;
    let draft = drafts.get(table);
    if (draft === undefined) {
      draft = new TableDraft(table, isSelected, isSelected ? this.findings : new Collector(this.#context.rules));
      drafts.set(table, draft);
      this.#known.clear();
    }
    return draft;
  }

  known(table: Table): readonly TableDraft[] {
    let drafts = this.#known.get(table);
    if (drafts === undefined) {
      drafts = this.allKnown.filter((draft) => sharesRows(draft.table, table));
      this.#known.set(table, drafts);
    }
    return drafts;
  }

  whyLacking(table: Table | undefined, label?: string): Finding | undefined {
    // A set that is only consulted gives keys to labels, and no rows to the database.
    const drafts = (table ? this.known(table) : this.all).filter((draft) => draft.isSelected || label !== undefined);
    const incomplete = drafts
      .flatMap(({ records }) => records.parts)
      .map(({ fixture }) => fixture)
      .find(
        ({ isIncomplete, unreadLabels }) => isIncomplete && (label === undefined || unreadLabels?.has(label) !== false),
      );
    if (incomplete) return this.whyIncomplete(incomplete);
    if (table === undefined) return this.unreadFile ?? this.misnamed.values().next().value;
    return this.misnamed.get(table) ?? (drafts.length === 0 ? this.unreadFile : undefined);
  }

  whyIncomplete({ file }: Fixture): Finding | undefined {
    const findings = this.#context.findingsOf(file);
    return findings.find(isError) ?? findings.find(({ rule }) => rule === "needs-application");
  }
}
