import { at, certain } from "../../base/certain.ts";
import type { Column } from "../../model/catalog.ts";
import type { Cell } from "../../model/cell.ts";
import { isNull, type Node, type Scalar } from "../../model/node.ts";
import type { ResolveContext } from "../context.ts";
import { notALabel } from "../fill/invalid-value.ts";
import type { Drafts } from "../fixture-tables.ts";
import { keyFromLabel } from "../identify.ts";
import { labelIn } from "../labels.ts";
import type { ListRole } from "../list-role.ts";
import type { WrittenCell } from "../table-draft.ts";
import { timestampsOf } from "../timestamps.ts";
import type { LabelFinder } from "./label-finder.ts";
import type { Linker } from "./linker.ts";

/** Turns lists of labels into rows of their join tables. */
export function addJoinRows(
  lists: readonly WrittenCell[],
  drafts: Drafts,
  finder: LabelFinder,
  linker: Linker,
  context: ResolveContext,
): void {
  const timestamps = new Map<ListRole, Map<Column, Cell>>();
  for (const list of lists) {
    const { draft, part, row, source, cell } = list;
    const role = part.roleOfCell(source, cell);
    const node = part.fixture.rows.node(cell);
    if (role.kind !== "list" || isNull(node) || context.isExcluded(role.through)) continue;
    const { through, own, other } = role;
    const join = drafts.draftOf(through, true);
    join.addPart(part);
    const ownLabel = certain(part.fixture.rows.labels[source], "the label of a row with a list");
    const keyColumn = keyColumnFor(role, list);
    const filled = timestamps.get(role) ?? timestampsOf(through, context.purpose === "store", context.now);
    timestamps.set(role, filled);
    const items = itemsOf(node);
    for (const item of items) if (item.kind !== "scalar") draft.reject(row, notALabel(list, item), "");
    const scalars = items.filter((item) => item.kind === "scalar");
    const labelsOfList = scalars.map(({ text, isPlain }) => labelIn(text, isPlain, ownLabel));
    for (const [index, item] of scalars.entries()) {
      const joinRow = { draft: join, row: join.addRow(part, source) };
      const label = at(labelsOfList, index);
      join.records.listItems.set(joinRow.row, { node: item, label, labelsOfList, column: at(other.columns, 0) });
      for (const [column, now] of filled) join.set(joinRow.row, column, now);
      if (keyColumn) {
        const from = { draft, row, column: keyColumn };
        linker.copy({ to: { ...joinRow, column: own }, from, label: ownLabel, position: 0, isChecked: true });
      } else join.set(joinRow.row, own, keyFromLabel(context.identify, ownLabel, own, 0));
      linker.link(joinRow, other, label, finder.find(other, label, joinRow));
    }
  }
}

/** The column of the list's own row that the join table refers to. */
function keyColumnFor({ through, own }: ListRole, { draft: { table } }: WrittenCell): Column | undefined {
  const key = through.foreignKeys.find(({ columns }) => columns.length === 1 && columns[0] === own);
  return table.columns.find((column) => column === key?.parentColumns[0]) ?? table.primaryKey.at(-1);
}

/** A list may also be written as labels with commas between. */
function itemsOf(node: Node): readonly Node[] {
  if (node.kind === "list") return node.items;
  return node.kind === "scalar" ? splitAtCommas(node) : [node];
}

function splitAtCommas(scalar: Scalar): Scalar[] {
  const isInPlace = scalar.isVerbatim && scalar.tag === undefined;
  // An item keeps the convention that a quoted scalar starts one character before its text, and ends one after it.
  const quotes = scalar.isPlain ? 0 : 2;
  return Array.from(scalar.text.matchAll(/[^,\s](?:[^,]*[^,\s])?/g), ({ 0: text, index }) => {
    const start = scalar.start + index;
    return isInPlace ? { ...scalar, text, start, end: start + text.length + quotes } : { ...scalar, text };
  });
}
