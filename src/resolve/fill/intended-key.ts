import type { Column } from "../../model/catalog.ts";
import { isNull, withoutColon } from "../../model/node.ts";
import type { ClassFacts } from "../../model/set-facts.ts";
import { guessName } from "../../values/guess.ts";
import { Objection } from "../../values/objection.ts";
import type { ResolveContext } from "../context.ts";
import { columnsOf, type KeyRole } from "../key-role.ts";
import { labelIn } from "../labels.ts";
import type { LabelFinder } from "../link/label-finder.ts";
import { takesLabels } from "../link/labels-in-columns.ts";
import { withoutId } from "../names.ts";
import type { WrittenCell } from "../table-draft.ts";
import { timestampsOf } from "../timestamps.ts";
import type { FilledPart } from "./fill-written.ts";

/** The key that an unknown one was probably meant to be. */
export interface IntendedKey {
  readonly name: string;
  readonly columns: readonly Column[];
  /** It is no misspelling, but the one NOT NULL column that the row lacks. */
  readonly isRename: boolean;
  readonly isCertain: boolean;
}

/** Works out what the unknown keys of one part were meant to be. */
export class IntendedKeys {
  readonly #filled: FilledPart;
  readonly #finder: LabelFinder;
  readonly #context: ResolveContext;
  /** The columns that a row must give itself. */
  readonly #required: readonly Column[];
  /** For each class and unknown key, the known keys that are like it. */
  readonly #similar = new Map<ClassFacts, Map<string, Map<string, KeyRole>>>();

  constructor(filled: FilledPart, finder: LabelFinder, context: ResolveContext) {
    const { table, idColumns, isFilledIn, facts } = filled.part;
    const timestamps = timestampsOf(table, isFilledIn && facts.timestamps, context.now);
    this.#filled = filled;
    this.#finder = finder;
    this.#context = context;
    this.#required = (context.purpose === "store" ? table.columns : [])
      .filter(
        ({ isNullable, hasDefault, isGenerated, counter }) => !isNullable && !hasDefault && !isGenerated && !counter,
      )
      .filter((column) => !idColumns.includes(column) && !timestamps.has(column));
  }

  /** For the unknown keys of one row. A certain misspelling comes before a rename, and that before a mere likeness. */
  ofRow(cells: readonly WrittenCell[]): (IntendedKey | undefined)[] {
    const likenesses = cells.map((at) => this.#likeness(at));
    const spokenFor = likenesses.flatMap((likeness) => (likeness?.isCertain ? likeness.columns : []));
    const renames = cells.map((at, index) => (likenesses[index]?.isCertain ? undefined : this.#rename(at, spokenFor)));
    const isOnlyRename = renames.filter(Boolean).length === 1;
    const intended = likenesses.map((likeness, index) => (isOnlyRename && renames[index]) || likeness);
    const hasRival = (key: IntendedKey): boolean =>
      intended.some(
        (other) =>
          other !== key && (other?.name === key.name || other?.columns.some((each) => key.columns.includes(each))),
      );
    return intended.map((key) => (key && hasRival(key) ? { ...key, isCertain: false } : key));
  }

  #likeness(at: WrittenCell): IntendedKey | undefined {
    const written = withoutColon(at.part.fixture.rows.keyText(at.cell));
    const similar = this.#similarTo(written, at.part.factsOf(at.source));
    const free = [...similar].filter(([, role]) => !this.#isGiven(at, role));
    const fitting = free.filter(([, role]) => this.#fits(at, role));
    // `user` and `user_id` are one column, and the value shows which of the two spellings is meant.
    const rivals = free.filter(
      (key) => fitting.includes(key) || !fitting.some(([, role]) => columnsOf(role)[0] === columnsOf(key[1])[0]),
    );
    const guess =
      guessName(
        written,
        rivals.map(([name]) => name),
      ) ?? guessName(written, [...similar.keys()]);
    const role = guess && similar.get(guess.name);
    if (!guess || !role) return undefined;
    const isCertain = guess.isCertain && fitting.some(([name]) => name === guess.name);
    return { name: guess.name, columns: columnsOf(role), isRename: false, isCertain };
  }

  #rename(at: WrittenCell, spokenFor: readonly Column[]): IntendedKey | undefined {
    const { part, source, cell } = at;
    const [column, second] = this.#required.filter(
      (each) => !spokenFor.includes(each) && part.cellGiving(source, [each]) === undefined,
    );
    if (column === undefined || second || isNull(part.fixture.rows.node(cell))) return undefined;
    const name = [withoutId(column.name), column.name].find((each) => {
      const role = each === undefined ? undefined : part.roleOfKey(each, part.factsOf(source));
      return role && columnsOf(role).includes(column) && this.#fits(at, role) && this.#namesRow(at, role);
    });
    // A trigger may fill the column, and then the row lacks nothing.
    return name === undefined
      ? undefined
      : { name, columns: [column], isRename: true, isCertain: part.table.triggers !== "some" };
  }

  #similarTo(written: string, facts: ClassFacts): Map<string, KeyRole> {
    const ofClass = this.#similar.get(facts) ?? new Map<string, Map<string, KeyRole>>();
    let similar = ofClass.get(written);
    if (similar === undefined) {
      const { part } = this.#filled;
      const names = [
        ...part.table.columns.flatMap(({ name }) => [name, withoutId(name) ?? name]),
        ...Object.keys({ ...facts.references, ...facts.lists }),
        ...this.#context.schema.catalog.tables.map(({ bareName }) => bareName),
      ].filter((name) => guessName(written, [name]));
      const roles = names.map((name) => [name, part.roleOfKey(name, facts)] as const);
      similar = new Map(roles.filter(([, role]) => role.kind !== "unknown"));
      this.#similar.set(facts, ofClass.set(written, similar));
    }
    return similar;
  }

  #isGiven({ part, source }: WrittenCell, role: KeyRole): boolean {
    // A row may give the first columns of a composite reference itself, and the type of a polymorphic one.
    if (role.kind === "reference") return part.cellGiving(source, role.columns.slice(-1)) !== undefined;
    if (role.kind !== "list") return part.cellGiving(source, columnsOf(role)) !== undefined;
    return part.findCell(source, (other) => other.kind === "list" && other.through === role.through) !== undefined;
  }

  /** A value with a slip of its own that can be mended fits too. */
  #fits(at: WrittenCell, role: KeyRole): boolean {
    const node = at.part.fixture.rows.node(at.cell);
    if (role.kind !== "column") return node.kind === "scalar" ? !/^\d+$/.test(node.text) : role.kind === "list";
    if (role.column.isGenerated) return false;
    const encoded = this.#filled.reader.read(at.source, at.cell, role);
    if (!(encoded instanceof Objection) || encoded.rule !== "invalid-value" || encoded.correction) return true;
    return (
      role.reference !== undefined &&
      takesLabels(at.part, role.column, this.#context) &&
      this.#namesRow(at, role.reference)
    );
  }

  /** Any word fits a reference, so a rename to one needs a word that is a label there. */
  #namesRow(at: WrittenCell, role: KeyRole): boolean {
    if (role.kind !== "reference") return true;
    const { rows } = at.part.fixture;
    const node = rows.node(at.cell);
    const label = node.kind === "scalar" ? labelIn(node.text, node.isPlain, rows.labels[at.source]) : undefined;
    return label !== undefined && this.#finder.find(role, label, at) !== undefined;
  }
}
