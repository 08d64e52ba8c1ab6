import type { Column, Table } from "../model/catalog.ts";
import type { Cell } from "../model/cell.ts";
import { isNull } from "../model/node.ts";
import type { Resolution } from "./context.ts";
import { notALabel } from "./explain.ts";
import type { Deferred, LabelCell } from "./fill.ts";
import type { FixtureTables } from "./fixture-tables.ts";
import { addJoinRows } from "./join-rows.ts";
import type { KeyRole, ReferenceMeaning } from "./key-role.ts";
import { LabelFinder } from "./label-finder.ts";
import { labelIn, type TableRows } from "./table-rows.ts";

const TYPE_SUFFIX = /\s*\(([^)]*)\)\s*$/;
/** A key may come from a label whose row's key comes from a label in turn, and so on down this many tables. */
const DEEPEST_SHARED_KEY = 8;

/** Resolves the cells that hold labels, in an order that has each key ready when it is needed. */
export class Linker {
  readonly finder: LabelFinder;
  readonly #loads: FixtureTables;
  readonly #context: Resolution;
  readonly #types = new Map<string, Table | undefined>();
  /** Loads that were linked early, and whose cells are final. */
  readonly #settled = new Set<TableRows>();
  readonly #referenced: ReadonlySet<Column>;

  constructor(loads: FixtureTables, context: Resolution) {
    this.finder = new LabelFinder(loads);
    this.#loads = loads;
    this.#context = context;
    const keys = context.schema.catalog.tables.flatMap((table) => table.foreignKeys);
    this.#referenced = new Set(keys.flatMap((key) => key.parentColumns));
  }

  /** Before all files are read. Unless it returns true, the same cells must be given to `link` later. */
  linkEarly(load: TableRows, deferred: readonly Deferred[]): boolean {
    const hasLists = deferred.some(({ part }) => part.allMeanings().some(({ kind }) => kind === "list"));
    if (hasLists || deferred.some((each) => this.#setsKey(each))) return false;
    const sources = [...this.#linkReferences(deferred)];
    const isSure = sources.every((source) => source === load || (source !== undefined && this.#settled.has(source)));
    if (isSure) this.#settled.add(load);
    return isSure;
  }

  /** Only the labels that give a row its own key. */
  linkKeys(deferred: readonly Deferred[]): void {
    const sharing = deferred.filter((each) => this.#setsKey(each));
    for (let round = 0; round < Math.min(sharing.length, DEEPEST_SHARED_KEY); round++) this.#linkReferences(sharing);
  }

  link(deferred: readonly Deferred[]): void {
    this.linkKeys(deferred);
    this.finder.isFinal = true;
    this.#linkReferences(deferred);
    forEachCell(deferred, (at, meaning) => {
      if (meaning.kind === "list") addJoinRows(at, meaning, this.#loads, this.finder, this.#context);
    });
  }

  /** Whether a label gives a column that other rows may take their value from. */
  #setsKey({ load, part }: Deferred): boolean {
    const isKey = (column: Column): boolean => this.#referenced.has(column) || load.table.primaryKey.includes(column);
    return part.allMeanings().some((meaning) => meaning.kind === "reference" && meaning.columns.some(isKey));
  }

  /** Returns the loads that keys were taken from, with undefined among them if a label gave none. */
  #linkReferences(deferred: readonly Deferred[]): Set<TableRows | undefined> {
    const sources = new Set<TableRows | undefined>();
    forEachCell(deferred, (at, meaning) => {
      if (meaning.kind === "reference") sources.add(this.#linkReference(at, meaning));
    });
    return sources;
  }

  #linkReference(at: LabelCell, meaning: ReferenceMeaning): TableRows | undefined {
    const { load, part, row, source, cell } = at;
    const node = part.fixture.rows.node(cell);
    if (node.kind !== "scalar") {
      this.#context.findings.add(notALabel(load, row, node, part.fixture), "");
      load.markBroken(row, meaning.columns);
      return undefined;
    }
    // Rails drops a reference that is null or false, so the row needs none but itself.
    if (isNull(node) || (node.isPlain && node.text === "false")) return load;
    const label = labelIn(node.text, node.isPlain, part.fixture.rows.labels[source] ?? "");
    const { columns, typeColumn } = meaning;
    const written = columns.length > 1 ? columns.filter((column) => isWritten(at, column)) : undefined;
    if (typeColumn === undefined) return this.finder.point(load, row, meaning, label, written);
    const type = TYPE_SUFFIX.exec(label);
    if (type) load.set(row, typeColumn, type[1]);
    const parent = meaning.parent ?? this.#tableOfType(load.cell(row, typeColumn));
    return this.finder.point(load, row, { ...meaning, parent }, label.slice(0, type?.index), written);
  }

  #tableOfType(type: Cell): Table | undefined {
    if (typeof type !== "string") return undefined;
    if (!this.#types.has(type)) {
      const { schema, application } = this.#context;
      this.#types.set(type, schema.table(application?.tableOf(type) ?? "") ?? schema.tableOfKind(type));
    }
    return this.#types.get(type);
  }
}

function forEachCell(deferred: readonly Deferred[], visit: (at: LabelCell, meaning: KeyRole) => void): void {
  for (const { load, part, places } of deferred) {
    for (let index = 0; index < places.length; index += 3) {
      const at = { load, part, row: places[index] ?? 0, source: places[index + 1] ?? 0, cell: places[index + 2] ?? 0 };
      visit(at, part.meaning(at.source, part.fixture.rows.key(at.cell)));
    }
  }
}

/** Whether the row gives this column by itself, so that a composite reference must leave it. */
function isWritten({ part, source }: LabelCell, column: Column): boolean {
  const cell = part.fixture.rows.findCell(source, (key) => {
    const meaning = part.meaning(source, key);
    if (meaning.kind === "column") return meaning.column === column;
    return meaning.kind === "reference" && meaning.columns.length === 1 && meaning.columns[0] === column;
  });
  return cell !== undefined;
}
