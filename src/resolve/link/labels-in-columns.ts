import type { Column } from "../../model/catalog.ts";
import { loosely } from "../../values/loosely.ts";
import type { ResolveContext } from "../context.ts";
import type { ColumnRole } from "../key-role.ts";
import { labelIn } from "../labels.ts";
import { entryOf } from "../names.ts";
import type { Part } from "../part.ts";
import { keyColumnOf, type Pointer } from "../pointer.ts";
import type { DraftCell, DraftRow, WrittenCell } from "../table-draft.ts";
import { guessLabel } from "../unknown-label.ts";
import type { LabelFinder } from "./label-finder.ts";
import type { Copy, Linker } from "./linker.ts";

/** Text with a letter, other than a number with an exponent or most of a UUID. Those are mistyped keys, not labels. */
const LIKE_A_LABEL = /^(?![-+]?[\d.]+e[-+]?\d+$|\{?[\da-f]{6,}-[\da-f]{3,}-|\{\{).*\p{L}/iu;

/** Rails never takes a column's own value for a label, so in its fixtures only `sets` can ask for that. */
export function takesLabels({ set }: Part, { name }: Column, { isForRails, sets }: ResolveContext): boolean {
  return !isForRails || entryOf(entryOf(sets, set)?.references, name) !== undefined;
}

/** The label that the cell would be. A tag says that it is none. */
function labelInCell({ part, source, cell }: WrittenCell): string | undefined {
  const { rows } = part.fixture;
  const node = rows.node(cell);
  return node.kind === "scalar" && node.tag === undefined
    ? labelIn(node.text, node.isPlain, rows.labels[source])
    : undefined;
}

/** Takes a value that cannot be a key, such as `ann` in an integer column, for a label if the parent has labelled rows. */
export function takeWordAsLabel(
  at: WrittenCell,
  role: ColumnRole,
  finder: LabelFinder,
  context: ResolveContext,
): boolean {
  const { reference, column } = role;
  const label = labelInCell(at);
  if (reference === undefined || label === undefined || role.enum || !takesLabels(at.part, column, context))
    return false;
  const isLabel =
    finder.find(reference, label, at) !== undefined ||
    (reference.typeColumn !== undefined && label.endsWith(")")) ||
    (reference.key !== undefined && LIKE_A_LABEL.test(label) && finder.hasLabelledRows(reference.key.parent));
  if (isLabel) at.draft.records.labelsInColumns.add(at.draft.cellNumber(at.row, column));
  return isLabel;
}

/** Decides, for each text in a foreign key's own column, whether it is a real key, which stays, or a label. */
export function linkKeysOrLabels(
  cells: readonly WrittenCell[],
  finder: LabelFinder,
  linker: Linker,
  context: ResolveContext,
): void {
  // All are decided before any is changed, so that the order of the files does not matter.
  const copies = cells.flatMap((at) => copyFor(at, finder, context) ?? []);
  for (const copy of copies) linker.copy(copy);
}

function copyFor(at: WrittenCell, finder: LabelFinder, context: ResolveContext): Copy | undefined {
  const { draft, part, row, source, cell } = at;
  const role = part.roleOfCell(source, cell);
  const label = labelInCell(at);
  if (role.kind !== "column" || role.reference?.parent === undefined || label === undefined) return undefined;
  const { column, reference } = role;
  const { parent } = role.reference;
  const text = draft.cell(row, column);
  const copy = { to: { draft, row, column }, label, position: 0, isChecked: reference.key !== undefined };
  const holder = finder.findByKey(reference, text, column.comparesByText ? undefined : loosely);
  // The parent's own key may be a label in turn, and then this cell follows it.
  if (holder) return holder.draft.cell(holder.row, holder.column) === text ? { ...copy, from: holder } : undefined;
  const target = finder.find(reference, label, at);
  const from = target && writtenKeyOf(target, reference);
  const mayBeStored = finder.mayKeepRows(parent);
  // Text that is neither keeps its value. If it is like a label, the check of its key names that label.
  const isMisspelt = (): boolean =>
    !mayBeStored &&
    !draft.findings.tolerates("missing-parent") &&
    guessLabel(label, finder.rowsOf(parent)) !== undefined;
  if (from || (!target && isMisspelt())) draft.records.labelsInColumns.add(draft.cellNumber(row, column));
  const unlessStored = mayBeStored && context.purpose === "store" ? reference.key : undefined;
  return from && { ...copy, from, unlessStored };
}

/** A key that the database computes, such as a generated slug, may be the very text of the label. */
function writtenKeyOf({ draft, row }: DraftRow, pointer: Pointer): DraftCell | undefined {
  const column = keyColumnOf(pointer, 0, draft.table);
  const isWritten = column && (draft.cell(row, column) !== undefined || draft.isLost(row, column));
  return isWritten ? { draft, row, column } : undefined;
}
