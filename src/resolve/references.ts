import type { Column, Table } from "../engines/catalog.ts";
import type { Cell } from "../engines/cell.ts";
import { type Finding, finding } from "../findings/finding.ts";
import { isNull, isNullText, type Node, type Scalar } from "../fixtures/node.ts";
import type { Resolution } from "./context.ts";
import { unknownLabel } from "./explain.ts";
import type { Deferred } from "./fill.ts";
import { keyFromLabel } from "./label-key.ts";
import { type Load, labelIn, type Part } from "./load.ts";
import type { Loads } from "./loads.ts";
import type { ListMeaning, Pointer, ReferenceMeaning } from "./meaning.ts";
import { timestampsOf } from "./timestamps.ts";

/** A label that names no fixture, where no foreign key will tell. It is a mistake unless its table keeps rows. */
export interface LooseEnd {
  readonly parent: Table | undefined;
  readonly finding: Finding;
}

const TYPE_SUFFIX = /\s*\(([^)]*)\)\s*$/;
/** A key may come from a label whose row's key comes from a label in turn, and so on down this many tables. */
const DEEPEST_SHARED_KEY = 8;

/** Turns labels into keys, and lists of labels into rows of join tables. */
export class Linker {
  readonly looseEnds: LooseEnd[] = [];
  /** Tables in which some label was not found. */
  readonly searched = new Set<Table | undefined>();
  readonly #loads: Loads;
  readonly #context: Resolution;
  readonly #storedKeys = new Map<Column, Set<Cell>>();
  readonly #types = new Map<string, Table | undefined>();
  /** Loads that were linked early, and whose cells are final. */
  readonly #settled = new Set<Load>();
  readonly #referenced: ReadonlySet<Column>;
  /** While a load is linked early: whether all its labels so far were found in settled loads. */
  #early: { isSure: boolean } | undefined;
  #isFinal = false;

  constructor(loads: Loads, context: Resolution) {
    this.#loads = loads;
    this.#context = context;
    this.#referenced = new Set(
      context.schema.catalog.tables.flatMap((table) => table.foreignKeys.flatMap((key) => key.parentColumns)),
    );
  }

  /** Before all files are read. Unless it returns true, the same cells must be given to `link` later. */
  linkEarly(load: Load, deferred: readonly Deferred[]): boolean {
    const hasLists = deferred.some(({ part }) => part.allMeanings().some(({ kind }) => kind === "list"));
    if (hasLists || deferred.some((each) => this.#setsKey(each))) return false;
    const early = { isSure: true };
    this.#early = early;
    for (const each of deferred) this.#visit(each, "reference");
    this.#early = undefined;
    if (early.isSure) this.#settled.add(load);
    return early.isSure;
  }

  /** Only the labels that give a row its own key. */
  linkKeys(deferred: readonly Deferred[]): void {
    const sharing = deferred.filter((each) => this.#setsKey(each));
    for (let round = 0; round < Math.min(sharing.length, DEEPEST_SHARED_KEY); round++)
      for (const each of sharing) this.#visit(each, "reference");
  }

  link(deferred: readonly Deferred[]): void {
    this.linkKeys(deferred);
    this.#isFinal = true;
    for (const each of deferred) this.#visit(each, "reference");
    for (const each of deferred) this.#visit(each, "list");
  }

  /** Whether a label gives a column that other rows may take their value from. */
  #setsKey({ load, part }: Deferred): boolean {
    const isKey = (column: Column): boolean => this.#referenced.has(column) || load.table.primaryKey.includes(column);
    return part.allMeanings().some((meaning) => meaning.kind === "reference" && meaning.columns.some(isKey));
  }

  #visit({ load, part, places }: Deferred, kind: "reference" | "list"): void {
    const { rows } = part.fixture;
    for (let at = 0; at < places.length; at += 3) {
      const [row = 0, source = 0, cell = 0] = [places[at], places[at + 1], places[at + 2]];
      const meaning = part.meaning(source, rows.key(cell));
      if (meaning.kind !== kind) continue;
      if (meaning.kind === "reference") this.#reference(load, part, row, source, cell, meaning);
      else this.#list(load, part, row, source, rows.node(cell), meaning);
    }
  }

  #reference(load: Load, part: Part, row: number, source: number, cell: number, meaning: ReferenceMeaning): void {
    const { rows } = part.fixture;
    const value = rows.value(cell);
    if (typeof value !== "string" && value.kind !== "scalar") {
      this.#reject(
        load,
        part,
        row,
        value,
        meaning.columns,
        `${rows.keys[rows.key(cell)]} takes one label, not a ${value.kind}`,
      );
      return;
    }
    const text = typeof value === "string" ? value : value.text;
    // Rails drops a reference that is null or false.
    if (typeof value === "string" ? rows.isPlain(cell) && (isNullText(text) || text === "false") : isNull(value))
      return;
    let label = labelIn(text, rows.isPlain(cell), rows.labels[source] ?? "");
    let { parent } = meaning;
    if (meaning.typeColumn) {
      const type = TYPE_SUFFIX.exec(label);
      if (type) load.set(row, meaning.typeColumn, type[1]);
      label = label.slice(0, type?.index);
      parent ??= this.#tableOfType(load.cell(row, meaning.typeColumn));
    }
    const written =
      meaning.columns.length > 1 ? meaning.columns.filter((column) => isWritten(part, source, column)) : undefined;
    this.#point(load, row, parent === meaning.parent ? meaning : { ...meaning, parent }, label, written);
  }

  #point(load: Load, row: number, pointer: Pointer, label: string, written?: readonly Column[]): void {
    const { columns } = pointer;
    const parent = pointer.parent ?? (this.#isFinal ? this.#onlyTableWith(label, load, row, columns) : undefined);
    const parents = parent ? this.#loads.known(parent) : [];
    const parentColumns = pointer.parentColumns ?? parent?.primaryKey ?? [];
    let target: Load | undefined;
    let targetRow: number | undefined;
    for (let at = 0; at < parents.length && targetRow === undefined; at++) {
      target = parents[at];
      targetRow = target?.rowLabelled(label);
    }
    for (let position = 0; position < columns.length; position++) {
      const column = columns[position];
      if (column === undefined || written?.includes(column)) continue;
      // A reference of one column to a composite key means its id.
      const wanted =
        parentColumns.length === columns.length
          ? parentColumns[position]
          : parentColumns.find(({ name }) => name === "id");
      const parentColumn =
        wanted && (target?.table === parent ? wanted : target?.table.columns.find(({ name }) => name === wanted.name));
      const key = parentColumn && targetRow !== undefined ? target?.cell(targetRow, parentColumn) : undefined;
      load.set(row, column, key ?? keyFromLabel(label, column, position));
      // Rails gives the label's id for a row that has none, which will do unless a foreign key looks.
      if (
        target &&
        targetRow !== undefined &&
        parentColumn?.counter &&
        (key === null || (key === undefined && pointer.isChecked))
      ) {
        if (this.#early) this.#early.isSure = false;
        if (this.#isFinal) load.awaited.push({ row, column, parent: target, parentRow: targetRow, parentColumn });
      }
      if (
        key === undefined &&
        parentColumn &&
        targetRow !== undefined &&
        target?.lost.get(targetRow)?.has(parentColumn)
      )
        load.markBroken(row, [column]);
    }
    if (this.#early && (targetRow === undefined || !(target === load || (target && this.#settled.has(target)))))
      this.#early.isSure = false;
    if (targetRow === undefined && this.#isFinal) this.#miss(load, row, pointer, label, parents);
  }

  /** Where nothing names the parent table: the one whose fixtures have the label, if their keys would fit. */
  #onlyTableWith(label: string, own: Load, row: number, [column, ...more]: readonly Column[]): Table | undefined {
    const having = this.#loads.everyKnown().filter((load) => {
      const [key, ...others] = load.table.primaryKey;
      const found = load.rowLabelled(label);
      return (
        found !== undefined &&
        !(load === own && found === row) &&
        key?.type.kind === column?.type.kind &&
        others.length + more.length === 0
      );
    });
    return having.length === 1 ? having[0]?.table : undefined;
  }

  #miss(
    load: Load,
    row: number,
    { columns, parent, isChecked }: Pointer,
    label: string,
    parents: readonly Load[],
  ): void {
    if (parents.length === 0) this.searched.add(parent);
    if (isChecked || this.#loads.mayLack(parent, label)) return;
    const [column] = columns;
    const isFound = parent
      ? parents.some((each) => column && this.#keysOf(each).has(load.cell(row, column)))
      : this.#loads.everyKnown().some((each) => each.rowLabelled(label) !== undefined);
    if (!isFound)
      this.looseEnds.push({
        parent,
        finding: { ...unknownLabel(load, row, columns, label, parent, parents), severity: "warning" },
      });
  }

  /** A row may have the label's id without the label. */
  #keysOf(load: Load): Set<Cell> {
    const [column] = load.table.primaryKey;
    if (column === undefined) return new Set();
    const keys = this.#storedKeys.get(column) ?? new Set(load.cells[column.index]);
    this.#storedKeys.set(column, keys);
    return keys;
  }

  #tableOfType(type: Cell): Table | undefined {
    if (typeof type !== "string") return undefined;
    if (!this.#types.has(type)) {
      const { schema, application } = this.#context;
      this.#types.set(type, schema.table(application?.tableOf(type) ?? "") ?? schema.tableOfKind(type));
    }
    return this.#types.get(type);
  }

  #list(load: Load, part: Part, row: number, source: number, node: Node, { through, own, other }: ListMeaning): void {
    if (isNull(node) || this.#context.isExcluded(through)) return;
    const join = this.#loads.selected(through);
    if (!join.parts.includes(part)) join.parts.push(part);
    const ownKey = through.foreignKeys.find(({ columns }) => columns.length === 1 && columns[0] === own)
      ?.parentColumns[0];
    const keyColumn = load.table.columns.find((column) => column === ownKey) ?? load.table.primaryKey.at(-1);
    const label = part.fixture.rows.labels[source] ?? "";
    const timestamps = timestampsOf(through, true, this.#context);
    for (const item of node.kind === "list" ? node.items : node.kind === "scalar" ? splitAtCommas(node) : [node]) {
      const [column] = other.columns;
      if (item.kind !== "scalar" || column === undefined) {
        this.#reject(load, part, row, item, [], `a list for ${through.name} takes labels, not a ${item.kind}`);
        continue;
      }
      const joinRow = join.addRow(part, source);
      const target = labelIn(item.text, item.isPlain, label);
      join.listItems.set(joinRow, { node: item, label: target, column });
      join.set(joinRow, own, (keyColumn && load.cell(row, keyColumn)) ?? keyFromLabel(label, own, 0));
      if (keyColumn && load.lost.get(row)?.has(keyColumn)) join.markBroken(joinRow, [own]);
      for (const [timestamp, cell] of timestamps) join.set(joinRow, timestamp, cell);
      this.#point(join, joinRow, other, target);
    }
  }

  #reject(load: Load, part: Part, row: number, node: Node, lost: readonly Column[], problem: string): void {
    const place = part.fixture.place(node.start, node.end);
    this.#context.findings.add(
      finding("invalid-value", `${load.describe(row)}: ${problem}`, place, {
        help: "Write the label of the row that is meant.",
      }),
      problem,
    );
    load.markBroken(row, lost);
  }
}

function isWritten(part: Part, source: number, column: Column): boolean {
  const cell = part.fixture.rows.findCell(source, (key) => {
    const meaning = part.meaning(source, key);
    return meaning.kind === "column"
      ? meaning.column === column
      : meaning.kind === "reference" && meaning.columns.length === 1 && meaning.columns[0] === column;
  });
  return cell !== undefined;
}

function splitAtCommas(scalar: Scalar): Scalar[] {
  const isVerbatim = scalar.isPlain && scalar.isVerbatim && scalar.tag === undefined;
  return Array.from(scalar.text.matchAll(/[^,\s](?:[^,]*[^,\s])?/g), ({ 0: text, index }) =>
    isVerbatim
      ? { ...scalar, text, start: scalar.start + index, end: scalar.start + index + text.length }
      : { ...scalar, text },
  );
}
